//! Aqueducts. Alloz is from Sehlström, Olsson and Williams (2022); its figures were recomputed apart from this program.

use calcsheet_design::Verdict;
use calcsheet_design::results::{ClaimStatus, MemberResult};

use crate::domes::edited;
use crate::{assert_close, check, file, governing, member, try_check, value};

/// A trough without bars, which has all its statics.
const TROUGH: &str = "kind: aqueduct, t_wall: 0.15 m, span: 20 m, E_cm: 30 GPa";

fn checked(name: &str, edits: &[(&str, &str)]) -> MemberResult {
    check(edited(name, edits)).members.remove(0)
}

fn failures(member: &MemberResult) -> Vec<&str> {
    let failing = member.worked.iter().filter(|worked| member.checks[worked.governing].verdict == Verdict::Fail);
    failing.map(|worked| worked.rule.name.as_str()).collect()
}

/// Over a support of the full trough, from the invert to the edge.
fn round_the_wall(member: &MemberResult, name: &str) -> Vec<f64> {
    let here = |value: &&calcsheet_design::results::Value| {
        value.name == name && value.at.is_some() && value.case.as_deref() == Some("Full, support")
    };
    member.values.iter().filter(here).map(|value| value.amount.value).collect()
}

#[test]
fn alloz_has_the_recomputed_values_and_fails_only_when_empty() {
    let alloz = checked("aqueduct", &[]);
    let expected =
        [("P_sigma", 1.6913), ("P_tau", 16.754), ("P_m", 19.058), ("m_invert", 30.329), ("F_tie_req", 53.755)];
    expected.into_iter().for_each(|(name, expected)| assert_close(value(&alloz, name), expected, 1e-4));
    assert_eq!(failures(&alloz), ["no-tension"]);
    let tension = alloz.checks.iter().find(|check| check.verdict == Verdict::Fail).unwrap();
    assert_eq!((tension.case.as_deref(), tension.part.as_deref()), (Some("Empty, support"), Some("invert")));
    assert_close(tension.demand.as_ref().unwrap().value - tension.limit.as_ref().unwrap().value, 1.0004, 1e-4);
    assert_eq!(alloz.members[0].verdict, Verdict::Warning);

    let disputed =
        alloz.claims.iter().filter(|claim| !matches!(claim.status, ClaimStatus::Agrees | ClaimStatus::Rounding));
    let disputed: Vec<&str> = disputed.map(|claim| claim.name.as_str()).collect();
    assert_eq!(disputed, ["P_tau", "sigma_flange_tau", "mu_tau", "delta_tip_m"]);
}

#[test]
fn membrane_theory_refuses_the_cubic_and_stepped_tendons_do_not_relieve_its_wall() {
    let stepped = "tendons: stepped\n    P_span: 846 kN\n    l_step: 4 m";
    let as_built = checked("aqueduct", &[("shape: catenary", "shape: cubic"), ("tendons: proportional", stepped)]);
    assert_eq!(governing(&as_built, "membrane-edge").verdict, Verdict::OutOfScope);
    assert_close(value(&as_built, "P_sigma"), 1.7103, 1e-4);
    assert_close(value(&as_built, "m_invert"), value(&as_built, "m_bare"), 1e-12);
    assert!(failures(&as_built).contains(&"water-face"));
}

#[test]
fn the_continuous_trough_passes_until_its_prestress_is_lost_or_its_bars_are_thinned() {
    assert_eq!(checked("continuous-aqueduct", &[]).verdict, Verdict::Pass);
    let weakened =
        checked("continuous-aqueduct", &[("loss: 18 %", "loss: 60 %"), ("hoops: H12 @ 150", "hoops: H6 @ 200")]);
    assert!(failures(&weakened).contains(&"no-tension"));
    assert_eq!(weakened.members[0].verdict, Verdict::Fail);
}

#[test]
fn new_tendons_and_factored_water_crush_a_flange_together() {
    // By the force method, with 1.35 on the loads and no loss. The empty trough has 6.139 MPa.
    let trough = checked("continuous-aqueduct", &[]);
    assert_close(governing(&trough, "flange-crushing").demand.as_ref().unwrap().value, 6.9815, 1e-4);
}

#[test]
fn water_that_bends_a_wall_against_its_weight_is_factored_alone() {
    let alloz = checked("aqueduct", &[]);
    let bending = governing(&alloz.members[0].members[0], "bending-resistance");
    assert!(bending.case.as_ref().unwrap().starts_with("ULS full light, drawn down"), "{bending:?}");
}

#[test]
fn a_full_semicircle_under_its_membrane_prestress_has_the_same_forces_by_both_theories() {
    // P = a² (γ_w r + 2 γ_c t)
    let keys = "shape: circular, B: 3 m, H: 1.5 m, overhang: 10 m, tendons: proportional, P: 2250 kN, loss: 0 %";
    let trough = member(&format!("{TROUGH}, {keys}"));
    assert!(round_the_wall(&trough, "m_s").iter().all(|moment| moment.abs() < 1e-3));
    for (name, scale) in [("sigma_x", 5.0), ("n_xs", 200.0), ("n_s", 30.0)] {
        let [beam, membrane] = [name, &format!("{name}_m")].map(|name| round_the_wall(&trough, name));
        assert!(beam.len() > 8 && beam.len() == membrane.len(), "{name}");
        assert!(beam.iter().zip(&membrane).all(|(a, b)| (a - b).abs() < 1e-4 * scale), "{beam:?} {membrane:?}");
    }
}

#[test]
fn a_box_is_also_checked_at_the_level_that_bends_its_floor_most() {
    // The floor's moment from water is near γ (h b²/8 - h³/6) less the relief of the shear flow, which peaks part full.
    let keys = "points: [{y: 2 m, z: 0 m}, {y: 2 m, z: 3 m}], overhang: 10 m, P: 0 kN, concrete: C30/37, steel: B500B, \
                cover: 30 mm, wall: {inside: H25 @ 100 mm, outside: H12 @ 150 mm, along: H12 @ 150 mm}";
    let trough = member(&format!("{TROUGH}, {keys}"));
    let bending = governing(&trough.members[0].members[0], "bending-resistance");
    assert!(bending.case.as_ref().unwrap().contains("drawn down to"), "{bending:?}");
}

#[test]
fn what_beam_theory_does_not_cover_is_out_of_scope_and_what_is_missing_is_incomplete() {
    for (keys, verdict) in [
        ("B: 11 m, H: 2 m, overhang: 10 m, P: 0 kN", Verdict::OutOfScope),
        ("B: 2 m, H: 0.7 m, overhang: 10 m, P: 0 kN", Verdict::OutOfScope),
        ("B: 2 m, H: 2 m, overhang: 5 m, P: 0 kN, tendons: proportional", Verdict::OutOfScope),
        ("B: 2 m, H: 2 m, overhang: 10 m", Verdict::Incomplete),
        ("B: 2 m, H: 2 m, overhang: 10 m, P: 900 kN", Verdict::Incomplete),
        ("B: 2 m, H: 2 m, P: 0 kN", Verdict::Incomplete),
    ] {
        assert_eq!(
            governing(&member(&format!("{TROUGH}, shape: cubic, {keys}")), "span-deflection").verdict,
            verdict,
            "{keys}"
        );
    }
}

#[test]
fn a_trough_that_closes_over_its_water_is_as_wide_as_its_widest_point() {
    let points = "points: [{y: 6 m, z: 0 m}, {y: 6 m, z: 1 m}, {y: 1 m, z: 2 m}]";
    let trough = member(&format!("{TROUGH}, {points}, overhang: 5 m, P: 0 kN"));
    assert_eq!(governing(&trough, "span-deflection").verdict, Verdict::OutOfScope);
}

#[test]
fn a_tight_trough_hands_its_head_of_water_to_its_wall() {
    let edits =
        [("code: en1992-1-1:2004", "code: en1992-3:2006"), ("exposure: XC4", "exposure: XC4\n    tightness_class: 1")];
    assert!([Verdict::Pass, Verdict::Fail].contains(&checked("continuous-aqueduct", &edits).verdict));
}

#[test]
fn impossible_troughs_are_input_errors() {
    for (keys, cause) in [
        ("shape: cubic, B: 2 m, H: 2 m, h_water: 2.1 m", "impossible"),
        ("shape: cubic, B: 0.1 m, H: 2 m", "impossible"),
        ("shape: cubic, B: -2 m, H: 2 m", "`B`"),
        ("n_spans: 2.5", "impossible"),
        ("n_spans: 1000", "impossible"),
        ("loss: 100 %", "impossible"),
        ("overhang: 3 m, P: 900 kN, P_span: 400 kN, l_step: 4 m", "impossible"),
        ("shape: points", "needs `points`"),
        ("points: []", "no trough"),
        ("points: [{y: 1 m, z: 0 m}]", "no trough"),
        ("points: [{y: 1 m, z: 1 m}, {y: 2 m, z: 0.5 m}]", "does not continue"),
        ("points: [{y: 1 m, z: 1 m}], H: 2 m", "settle the shape"),
    ] {
        let errors =
            try_check(file(&format!("{TROUGH}, {keys}"))).err().unwrap_or_else(|| panic!("{keys}")).to_string();
        assert!(errors.contains(cause) && errors.contains("design.yaml:3"), "{keys}: {errors}");
    }
}
