//! Silos. The figures of the handout's silo, Bouzid (2025), were recomputed apart from this program.

use std::f64::consts::PI;

use calcsheet_design::results::{ClaimStatus, MemberResult, Value};
use calcsheet_design::{Verdict, example};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use crate::{assert_close, check, file, governing, member, try_check};

const CONTRACT: &str = include_str!("../../../../fixtures/contract/silo.yaml");

const WHEAT: &str = "kind: silo, solid: wheat, wall_surface: D2, d_c: 6 m, h_c: 15 m, t: 250 mm";
const MATERIALS: &str = "concrete: C35/45, steel: B500B, exposure: XC2, cover: 35 mm";
const WALL: &str = "wall: {hoops: H16 @ 150 mm, vertical: H16 @ 150 mm}";
const SLAB: &str = "slab: {t: 600 mm, mesh_below: H25 @ 150 mm, mesh_above: H20 @ 150 mm}";

fn edited(name: &str, edits: &[(&str, &str)]) -> String {
    edits.iter().fold(example(name).unwrap().to_owned(), |text, (from, to)| {
        assert!(text.contains(from), "{from}");
        text.replace(from, to)
    })
}

/// The handout's silo, with Ø12 at 150 mm down to this depth.
fn handout_down_to(depth: &str, extra: &str) -> MemberResult {
    let text = edited("silo", &[("to: 11 m", &format!("to: {depth}")), ("C_op: 0.5", extra)]);
    let lines: Vec<&str> = text.lines().filter(|line| !line.contains("claims:") && !line.contains("{name:")).collect();
    check(lines.join("\n")).members.remove(0)
}

fn flat(extra: &str) -> String {
    file(&format!("{WHEAT}, {MATERIALS}, {WALL}, {SLAB}, {extra}"))
}

fn part<'a>(silo: &'a MemberResult, path: &str) -> &'a MemberResult {
    path.split('/').fold(silo, |member, id| member.members.iter().find(|part| part.id == id).expect(path))
}

/// A reported value at its greatest position.
fn at_the_transition(silo: &MemberResult, name: &str) -> f64 {
    let placed = silo.values.iter().filter(|value| value.name == name && value.at.is_some());
    let reported = placed.filter(|value| value.case.as_ref().is_some_and(|case| case.starts_with(char::is_lowercase)));
    let position = |value: &&Value| value.at.as_ref().unwrap().value;
    reported.max_by(|a, b| position(a).total_cmp(&position(b))).expect(name).amount.value
}

fn refusal(text: String) -> String {
    try_check(text).map(|_| ()).unwrap_err().to_string()
}

#[test]
fn the_contract_reports_its_actions_under_either_code() {
    for code in ["en1992-1-1:2004", "en1991-4:2006"] {
        let results = check(CONTRACT.replace("en1992-1-1:2004", code));
        assert_eq!(results.verdict, Verdict::Incomplete);
        let json = serde_json::to_value(&results).unwrap();
        let values = json["members"][0]["values"].as_array().unwrap();
        for name in ["p_hf", "p_wf", "p_vf", "p_he", "p_we", "p_nf", "p_ne"] {
            let placed = values.iter().filter(|value| value["name"] == name && value["at"]["unit"] == "m");
            assert!(placed.count() >= 11, "{name}");
        }
        assert!(values.iter().any(|value| value["name"] == "p_vft" && value["unit"] == "kPa"));
        // Janssen, with K = 1.2 × 0.54 and μ = 0.46 / 1.07.
        assert_close(at_the_transition(&results.members[0], "p_hf"), 53.853, 1e-4);
    }
}

#[test]
fn without_a_hopper_the_bottom_is_flat() {
    let silo = check(CONTRACT.replace("hopper: {shape: cone, beta: 25 deg}", "")).members.remove(0);
    assert_eq!(silo.members.iter().map(|part| part.id.as_str()).collect::<Vec<_>>(), ["wall", "slab"]);
    assert_close(crate::value(&silo, "p_nf"), at_the_transition(&silo, "p_vf"), 1e-9);
}

#[test]
fn the_handouts_silo_fails_and_its_claim_is_unsafe() {
    let silo = check(example("silo").unwrap()).members.remove(0);
    assert_eq!(silo.verdict, Verdict::Fail);
    // A shallow hopper has the same pressure in discharge, and a friction of 0.28679 in place of 0.36397.
    for (name, expected) in [("p_vf", 155.97), ("p_he", 76.484), ("p_nf", 149.01), ("p_ne", 149.01), ("p_tf", 42.736)] {
        assert_close(at_the_transition(&silo, name), expected, 1e-4);
    }
    assert_eq!(governing(part(&silo, "wall-1"), "membrane-steel-x").verdict, Verdict::Fail);
    let claim = &part(&silo, "hopper").claims[0];
    assert_eq!((claim.text.as_str(), claim.status), ("1380 mm2/m", ClaimStatus::Unsafe));
    assert_close(claim.computed.as_ref().unwrap().value, 2272.0, 1e-4);
}

#[test]
fn the_handouts_hoops_fail_below_9_92_m_and_higher_up_with_the_patch() {
    let verdict = |silo: &MemberResult, path, name| governing(part(silo, path), name).verdict;
    assert_eq!(verdict(&handout_down_to("9.95 m", "C_op: 0.5"), "wall-1", "membrane-steel-x"), Verdict::Fail);
    assert_eq!(verdict(&handout_down_to("9.90 m", "C_op: 0.5"), "wall-1", "membrane-steel-x"), Verdict::Pass);
    assert_eq!(verdict(&handout_down_to("8 m", "C_op: 0.5"), "wall-1/x", "bending-resistance"), Verdict::Fail);
    assert_ne!(verdict(&handout_down_to("8 m", "C_op: 0.001"), "wall-1/x", "bending-resistance"), Verdict::Fail);
}

#[test]
fn bad_input_is_refused_with_its_line() {
    let height = refusal(edited("silo", &[("shape: cone", "shape: cone\n      h_h: 3 m")]));
    for expected in ["impossible", "design.yaml:", "either `beta`"] {
        assert!(height.contains(expected), "{height}");
    }
    for (from, to, cause) in [
        ("to: 6 m", "to: 19 m", "does not lie between"),
        ("to: 6 m, ", "", "does not say where it ends"),
        ("d_c: 6 m", "d_c: 0 m", "d_c"),
        ("roofed: true", "n_columns: 2.5", "impossible"),
        ("roofed: true", "slab: {mesh_below: H12 @ 150 mm}", "has no part `slab`"),
    ] {
        let message = refusal(edited("cement-silo", &[(from, to)]));
        assert!(message.contains(cause), "{message}");
    }
}

#[test]
fn a_missing_size_is_named() {
    let silo = member(&WHEAT.replace("h_c: 15 m, ", ""));
    assert_eq!(silo.verdict, Verdict::Incomplete);
    assert!(silo.checks.iter().any(|check| check.needs == ["h_c"]));
}

#[test]
fn what_is_required_and_not_worked_never_passes() {
    assert_eq!(check(flat("")).verdict, Verdict::Pass);
    assert_eq!(check(flat("heated: true")).verdict, Verdict::Incomplete);
    assert_eq!(check(flat("n_columns: 6")).verdict, Verdict::Incomplete);
    assert_eq!(check(flat("patch_load: uniform")).verdict, Verdict::OutOfScope);
}

#[test]
fn a_flow_channel_governs_the_wall() {
    let silo = check(flat("e_o: 2 m")).members.remove(0);
    assert_eq!(silo.verdict, Verdict::Fail);
    let bending = governing(part(&silo, "wall/x"), "bending-resistance");
    assert!(bending.case.as_ref().unwrap().starts_with("ULS channel"));
}

#[test]
fn keys_reach_the_strips_that_use_them_and_no_others() {
    // `k_1` is a flow channel's here, and a factor on the crack spacing in a strip.
    let silo = check(flat("w_max: 0.05 mm, k_1: 0.3")).members.remove(0);
    let strip = part(&silo, "wall/x");
    assert_eq!(governing(strip, "crack-width").limit.as_ref().unwrap().value, 0.05);
    assert!(strip.inputs.iter().all(|input| input.name != "k_1"));
}

#[test]
fn bael_checks_the_same_silo() {
    let materials = "f_c28: 30 MPa, steel: FeE500, cracking: harmful, cover: 35 mm";
    let silo = check(flat("").replace("en1992-1-1:2004", "bael:91-99").replace(MATERIALS, materials)).members.remove(0);
    // Janssen at 15 m: 1.5 × 1.15 × 35.426 kPa × 3 m, over 500 / 1.15 MPa.
    let hoops = governing(part(&silo, "wall"), "membrane-steel-x");
    assert_close(hoops.demand.as_ref().unwrap().value, 421.66, 1e-4);
}

proptest! {
    #![proptest_config(Config { cases: 4, rng_seed: RngSeed::Fixed(1991), failure_persistence: None, ..Config::default() })]

    #[test]
    fn wall_friction_and_the_bottom_carry_the_stored_weight(width in 3.0..12.0_f64, k in 0.3..0.6_f64, mu in 0.25..0.5_f64, long in 1.0..2.0_f64) {
        let length = long * width;
        let plans = [
            (format!("d_c: {width} m"), PI * width * width / 4.0, PI * width),
            (format!("plan: rectangular, a: {length} m, b: {width} m"), length * width, 2.0 * (length + width)),
        ];
        for ((plan, area, perimeter), height) in plans.iter().flat_map(|plan| [0.7, 1.5, 4.0].map(|ratio| (plan, ratio * width))) {
            let keys = format!("kind: silo, solid: wheat, K: {k}, mu: {mu}, h_c: {height} m, {plan}");
            let silo = check(file(&keys).replace("en1992-1-1:2004", "en1991-4:2006")).members.remove(0);
            let carried = at_the_transition(&silo, "n_zSk") * perimeter + at_the_transition(&silo, "p_vf") * area;
            assert_close(carried, 9.0 * area * height, 1e-9);
        }
    }

    #[test]
    fn the_columns_carry_all_the_weights(width in 5.0..9.0_f64, ratio in 1.2..4.0_f64, beta in 15.0..55.0_f64, outlet in 0.0..1.0_f64) {
        let (height, radius) = (ratio * width, width / 2.0);
        let silo = member(&format!(
            "kind: silo, solid: cement, wall_surface: D2, d_c: {width} m, h_c: {height} m, t: 200 mm, g_roof: 10 kN/m, n_columns: 6, \
             patch_load: uniform, roofed: true, hopper: {{shape: cone, beta: {beta} deg, d_outlet: {outlet} m}}, ring: {{b: 0.5 m, h: 0.8 m}}"
        ));
        let (sine, cosine) = libm::sincos(beta.to_radians());
        // The gate bears the solid down to the apex.
        let solid = 16.0 * PI * radius * radius * (height + radius * cosine / sine / 3.0);
        let area = PI * width * height + PI * (radius * radius - outlet * outlet / 4.0) / sine;
        let concrete = 25.0 * (1.0 + 0.2 / width) * (0.2 * area + 0.4 * PI * width);
        let shear = part(&silo, "ring").inputs.iter().find(|input| {
            input.name == "V" && input.case.as_ref().is_some_and(|case| case.starts_with("ULS bottom"))
        });
        assert_close(12.0 * shear.unwrap().amount.as_ref().unwrap().value, 1.5 * solid + concrete + 10.0 * PI * width, 2e-3);
    }
}
