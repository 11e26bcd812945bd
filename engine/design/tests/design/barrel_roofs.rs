//! Barrel roofs. Martínez et al. (2022) give no example, so the figures were recomputed apart from this program.

use calcsheet_design::Verdict;
use calcsheet_design::results::MemberResult;

use crate::domes::{edited, part};
use crate::{assert_close, check, file, governing, member, try_check, value};

const ROOF: &str = "kind: barrel-roof, concrete: C30/37, steel: B500B, exposure: XC1, cover: 25 mm";

fn checked(name: &str, edits: &[(&str, &str)]) -> MemberResult {
    check(edited(name, edits)).members.remove(0)
}

fn in_service(member: &MemberResult, name: &str) -> f64 {
    let found = member.values.iter().find(|value| value.name == name && value.case.as_deref() == Some("SLS"));
    found.unwrap_or_else(|| panic!("no value {name}")).amount.value
}

fn verdicts(member: &MemberResult) -> Vec<Verdict> {
    member.members.iter().map(|part| part.verdict).collect()
}

#[test]
fn the_single_barrel_has_the_recomputed_values_and_takes_its_bars_from_its_beam() {
    let roof = checked("barrel-roof", &[]);
    assert_eq!((roof.verdict, verdicts(&roof)), (Verdict::Warning, vec![Verdict::Pass; 2]));
    assert_close(value(&roof, "I"), 0.92675, 1e-5);
    assert_close(in_service(&roof, "M"), 3118.9, 2e-5);
    assert_close(in_service(&roof, "delta_e"), 9.57, 1e-3);
    // Ten bars of 25 mm in five layers, 25 mm apart.
    assert_close(value(&roof, "A_s1"), 4908.74, 1e-5);
    assert_close(value(&roof, "d_1"), 1.2 - 0.038 - 0.1125, 1e-9);
}

#[test]
fn too_little_steel_fails_in_the_beams_and_in_the_shell() {
    let roof = checked("barrel-roof", &[("[2H25, 2H25, 2H25, 2H25, 2H25]", "2H25"), ("H6 @ 80 mm", "H6 @ 150 mm")]);
    assert_eq!(governing(&roof, "main-steel").verdict, Verdict::Fail);
    assert_eq!(verdicts(&roof), [Verdict::Fail; 2]);
}

#[test]
fn snow_that_relieves_the_crown_is_not_counted_on_in_service() {
    let crown = |snow: &str| {
        let roof = checked("barrel-roof", &[("q_k: 0.75 kPa", snow)]);
        governing(part(&roof, "shell/x"), "linear-creep").utilisation.unwrap()
    };
    assert_close(crown("q_k: 0.75 kPa"), crown("q_k: 0 kPa"), 1e-9);
}

#[test]
fn steel_of_class_a_fails_in_the_mesh_or_in_a_beam() {
    for block in ["    shell:\n", "    edge_beam:\n"] {
        let roof = checked("barrel-roof", &[(block, &format!("{block}      steel: B500A\n"))]);
        assert_eq!(governing(&roof, "ductile-steel").verdict, Verdict::Fail);
    }
}

#[test]
fn a_sawtooth_passes_with_its_posts_and_is_refused_without_them() {
    assert_eq!(checked("sawtooth-roof", &[]).verdict, Verdict::Pass);
    let unpropped = checked("sawtooth-roof", &[("s_post:", "# s_post:"), ("    post:", "    # post:")]);
    assert_eq!(unpropped.verdict, Verdict::OutOfScope);
}

/// Scordelis and Lo (1964), with feet read as metres.
#[test]
fn the_scordelis_lo_roof_has_its_deflection_and_no_beam_method() {
    let roof = member(&format!(
        "{ROOF}, R: 25 m, half_angle: 40 deg, t_shell: 0.25 m, span: 50 m, edge_beams: false, gamma_concrete: 0 kN/m3, \
         g_k: 90 Pa, q_k: 0 kPa, E_cm: 432 MPa, poisson: 0, shell: {{hoops: H12 @ 150 mm, along: H12 @ 150 mm}}"
    ));
    assert_close(in_service(&roof, "delta_e"), 300.6, 1e-3);
    assert_eq!(roof.verdict, Verdict::OutOfScope);
    assert!(roof.values.iter().all(|value| value.name != "M"));
}

#[test]
fn a_roof_without_its_loads_or_its_beams_is_incomplete() {
    for keys in ["g_k: 0 kPa, q_k: 1 kPa", "edge_beams: false, g_k: 0 kPa"] {
        let roof = member(&format!("{ROOF}, R: 8 m, half_angle: 35 deg, t_shell: 80 mm, span: 40 m, {keys}"));
        assert_eq!(roof.verdict, Verdict::Incomplete, "{keys}");
    }
}

#[test]
fn impossible_roofs_are_input_errors() {
    for (keys, cause) in [
        ("R: 0 m", "`R`"),
        ("R: 8 m, t_shell: 9 m", "impossible"),
        ("half_angle: 120 deg", "impossible"),
        ("type: sawtooth, half_angle: 30 deg", "impossible"),
        ("type: sawtooth, angle_valley: 30 deg, angle_top: 40 deg", "impossible"),
        ("s_post: 3 m", "impossible"),
        ("poisson: 0.7", "impossible"),
        ("edge_beams: false, h_1: 1 m", "impossible"),
        ("h_1: 1.6 m, edge_beam: {b: 200 mm, h: 1200 mm}", "reads `h_1` from `edge_beam`"),
        ("edge_beam: {b: 200 mm, h: 100 mm, bottom: [2H25, 2H25]}", "do not fit"),
    ] {
        let errors = try_check(file(&format!("{ROOF}, {keys}"))).err().unwrap_or_else(|| panic!("{keys}")).to_string();
        assert!(errors.contains(cause) && errors.contains("design.yaml:3"), "{keys}: {errors}");
    }
}
