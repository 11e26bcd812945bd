//! Water towers. The figures of the handout's tower, Bouzid (2025), were recomputed apart from this program.

use std::f64::consts::{PI, TAU};

use calcsheet_design::results::{ClaimStatus, MemberResult};
use calcsheet_design::{Input, Options, Verdict, example};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use crate::domes::{edited, part};
use crate::{ENGINE, assert_close, check, governing, try_check};

/// At the lowest position that has it.
fn value_in(tower: &MemberResult, name: &str, case: &str) -> f64 {
    let values = tower.values.iter().filter(|value| value.name == name && value.case.as_deref() == Some(case));
    let lowest = values.map(|value| (value.at.as_ref().unwrap().value, value.amount.value));
    lowest.min_by(|a, b| a.0.total_cmp(&b.0)).unwrap_or_else(|| panic!("no {name} in {case}")).1
}

/// A vessel on an upright shaft of radius 3 m, from 0 to 10 m, with these values at every station.
fn on_a_shaft(keys: &str, values: &[&str]) -> MemberResult {
    let text = format!(
        "code: bael:91-99\nmembers:\n  - {{id: T, kind: water-tower, z_head: 10 m, r_head: 3 m, shaft: {{t: 200 mm}}, \
         depth: 1 m, footing: {{b: 2 m, h: 1 m}}, q_wind: 1 kPa, {keys}}}"
    );
    let mut options = Options::default();
    options.only = vec!["stability".to_owned()];
    options.values = values.iter().map(|name| (*name).to_owned()).collect();
    ENGINE
        .check(&Input::new("design.yaml", text), &options)
        .unwrap_or_else(|errors| panic!("{errors}"))
        .members
        .remove(0)
}

#[test]
fn the_handouts_ring_fails_and_its_shaft_is_stiffer_than_claimed() {
    let tower = check(example("water-tower").unwrap()).members.remove(0);
    assert_eq!(tower.verdict, Verdict::Fail);
    assert_close(value_in(&tower, "T_membrane", "SLS full, cone-ring"), 137.79, 1e-4);
    let ring = governing(part(&tower, "cone-ring"), "direct-tension");
    assert_close(ring.utilisation.unwrap(), 13.779 / 12.566, 1e-4);
    assert!(ring.verdict == Verdict::Fail && ring.case.as_ref().unwrap().ends_with("membrane"));
    assert_close(value_in(&tower, "I_shaft", "SLS full wind"), 30.583, 2e-5);
    let status = |name: &str| tower.claims.iter().find(|claim| claim.name == name).unwrap().status;
    assert_eq!([status("I_shaft"), status("q_max")], [ClaimStatus::Safe, ClaimStatus::Unsafe]);
    // The handout checks neither the empty tower, which governs the kern, nor its inner wall under water from outside.
    assert!(governing(&tower, "kern").case.as_ref().unwrap().starts_with("SLS empty wind"));
    assert!(governing(part(&tower, "inner-wall/y"), "steel-stress").case.as_ref().unwrap().starts_with("SLS outer"));
}

#[test]
fn walls_on_a_massive_base_are_fixed() {
    // Thin-shell closed forms, with the water times 1.2: radius, thickness and depth; moment and shear at the foot.
    for (r, t, depth, moment, shear) in
        [(5.0, 110, 4.0, 6.6711, 25.381), (5.0, 90, 4.0, 5.5447, 23.126), (3.425, 80, 5.3, 4.745, 24.587)]
    {
        let top = 10.0 + depth;
        let keys = format!(
            "water_level: {top} m, gamma_Q: 1.2, unit_weight: 0.001 kN/m3, shells: [\
             {{id: wall, r_1: {r} m, z_1: 10 m, r_2: {r} m, z_2: {top} m, t: {t} mm}}, \
             {{id: a, r_1: 0 m, z_1: 10 m, r_2: 3 m, z_2: 10 m, t: 5 m}}, {{id: b, r_1: 3 m, z_1: 10 m, r_2: {r} m, z_2: 10 m, t: 0.8 m}}], \
             rings: [{{r: {r} m, z: 10 m, b: 6 m, h: 20 m}}]"
        );
        let tower = on_a_shaft(&keys, &["M_phi", "V_phi"]);
        assert_close(value_in(&tower, "M_phi", "ULS full, wall"), -moment, 0.005);
        assert_close(value_in(&tower, "V_phi", "ULS full, wall"), shear, 0.005);
    }
}

#[test]
fn the_inside_of_a_shell_is_its_wet_face() {
    // A floor that is all but flat sags, whichever way it falls, and so stretches its outside.
    for centre in [9.98, 10.0, 10.02] {
        let keys = format!(
            "water_level: 13 m, shells: [{{r_1: 3 m, z_1: 10 m, r_2: 3 m, z_2: 13 m, t: 200 mm}}, \
             {{id: floor, r_1: 0 m, z_1: {centre} m, r_2: 3 m, z_2: 10 m, t: 300 mm}}]"
        );
        let tower = on_a_shaft(&keys, &["M_theta"]);
        let moments = tower
            .values
            .iter()
            .filter(|value| value.name == "M_theta" && value.case.as_deref() == Some("SLS full, floor"));
        assert!(moments.map(|value| value.amount.value).fold(0.0, f64::max) > 25.0);
    }
}

#[test]
fn the_hoops_of_a_shaft_are_checked_just_clear_of_its_foot() {
    // Pi bending lengths up, at 1.18 m: the shear flow of wind and lean, and the overshoot of the foot's hoop force.
    let (weight, sway) = (12_500.0, 1.012);
    let shear = sway * (1.5 * (80.53 + 7.524 * 18.82) + weight / 200.0) / (PI * 3.7);
    let overshoot = 0.2 * 550.0 * libm::exp(-PI);
    let tower = check(example("intze-tower").unwrap()).members.remove(0);
    let tension = governing(part(&tower, "shaft/x"), "axial-tension");
    assert_close(tension.demand.as_ref().unwrap().value, shear + overshoot, 0.01);
}

#[test]
fn a_raft_needs_its_cover_against_the_ground_and_a_dry_roof_is_no_tank_wall() {
    let edits = [
        ("cover: 50 mm", "cover: 35 mm, exposure: XC2"),
        ("t: 150 mm", "t: 110 mm"),
        ("hoops: H10 @ 150 mm, meridional:", "hoops_central: H10 @ 100 mm, meridional_central:"),
    ];
    let tower = check(edited("intze-tower", &edits)).members.remove(0);
    assert_close(governing(part(&tower, "raft/x"), "cover-ground").utilisation.unwrap(), 40.0 / 35.0, 1e-9);
    assert_eq!(part(&tower, "roof").verdict, Verdict::Pass);
}

#[test]
fn a_thin_wet_floor_cracks_under_fascicule_74() {
    // 39 kPa on a disc of radius 3 m gives up to 44 kNm/m at a held edge, and 4.4 MPa allows 24 kNm/m in 180 mm.
    let tower = check(edited("column-tower", &[("t: 280 mm", "t: 180 mm")])).members.remove(0);
    assert_eq!(governing(part(&tower, "floor/y"), "tank-concrete-tension").verdict, Verdict::Fail);
}

#[test]
fn bad_input_is_refused_with_its_line() {
    for (name, from, to, cause) in [
        ("intze-tower", "water_level: 26.2 m", "water_level: 26.6 m", "above the rim"),
        ("intze-tower", "water_level: 26.2 m", "water_level: 40 m", "above the rim"),
        ("intze-tower", "water_level: 26.2 m", "water_level: 4.4 m", "below its floor"),
        ("intze-tower", "r_2: 0 m, z_2: 21.2 m", "r_2: 0.5 m, z_2: 21.2 m", "the vessel is open"),
        ("intze-tower", "id: wall, r_1: 5.5 m, z_1: 21.8 m", "id: wall, r_1: 5.5 m, z_1: 21.9 m", "does not meet"),
        ("intze-tower", "id: waist, r: 5.5 m", "id: waist, r: 5.3 m", "does not meet"),
        ("intze-tower", "r_head: 3.7 m", "r_head: 3.5 m", "does not meet"),
        ("intze-tower", "z_2: 21.2 m, t: 200 mm,", "z_2: 21.2 m,", "has no `t`"),
        ("intze-tower", "z_2: 21.2 m, t: 200 mm", "z_2: 20 m, t: 200 mm", "no rise"),
        ("intze-tower", "z_2: 21.2 m, t: 200 mm", "z_2: 1e9 m, t: 200 mm", "over 1000 m"),
        ("intze-tower", "t: 300 mm", "t: 0 mm", "zero"),
        ("intze-tower", "q_wind: 1.1 kPa", "water_level_inner: 25 m", "inner compartment"),
        ("intze-tower", "q_wind: 1.1 kPa", "walls: ribbed", "not supported"),
        ("intze-tower", "foundation: raft", "foundation: piles", "not supported"),
        ("intze-tower", "en1992-3:2006", "en1992-1-1:2004", "impossible"),
        ("water-tower", "water_level_inner: 22.30 m", "", "second compartment"),
        ("water-tower", "water_level_inner: 22.30 m", "water_level_inner: 22.62 m", "above the rim"),
        ("water-tower", "r_2: 3.4875 m, z_2: 22.58 m", "r_2: 3.4875 m, z_2: 22.5 m", "above the rim"),
        ("water-tower", "r_2: 3.4875 m, z_2: 22.58 m", "r_2: 6 m, z_2: 22.58 m", "runs into"),
        ("column-tower", "q_wind: 0.9 kPa", "tightness_class: 3", "impossible"),
        ("column-tower", "count: 6", "count: 1e9", "impossible"),
        ("column-tower", "id: girder, r: 3 m, z: 12 m", "id: girder, r: 3 m, z: 15.8 m", "no ring beam"),
        ("column-tower", "L: 2.2 m, B: 2.2 m", "L: 4 m, B: 4 m", "impossible"),
        ("rectangular-tower", "water_level: 9.45 m", "water_level: 9.8 m", "impossible"),
    ] {
        let errors = try_check(edited(name, &[(from, to)])).map(|_| ()).expect_err(to).to_string();
        assert!(errors.contains(cause) && errors.contains("design.yaml:"), "{to}: {errors}");
        assert!(!errors.contains("has no case"), "{errors}");
    }
}

#[test]
fn what_is_missing_or_too_weak_never_passes() {
    for (name, from, to, verdict) in [
        ("column-tower", "q_wind: 0.9 kPa", "", Verdict::Incomplete),
        ("column-tower", "depth: 1.8 m", "", Verdict::Incomplete),
        ("column-tower", "levels: 2,", "", Verdict::Incomplete),
        ("column-tower", "ties: {", "# {", Verdict::Incomplete),
        ("column-tower", "q_wind: 0.9 kPa", "q_wind: 3 kPa", Verdict::Fail),
        ("column-tower", "e_z: -200 mm", "e_z: -200 mm, e_r: 400 mm", Verdict::Fail),
        ("column-tower", "depth: 1.8 m", "depth: 1.8 m\n    z_wind: 2 m", Verdict::OutOfScope),
        ("column-tower", "bracing: {", "# {", Verdict::Fail),
        ("rectangular-tower", "tightness_class: 1", "", Verdict::Incomplete),
    ] {
        assert_eq!(check(edited(name, &[(from, to)])).verdict, verdict, "{from}");
    }
}

#[test]
fn a_column_is_checked_by_allowable_stresses() {
    let text = "code: allowable-stress\nmembers:\n  - {id: C, kind: column, b: 300 mm, h: 300 mm, cover: 30 mm, bars: 4H20, \
                links: 2H8 @ 200 mm, l_0: 3 m, cases: {S: {state: characteristic, N: 600 kN}}}";
    let column = check(text).members.remove(0);
    assert_eq!(column.verdict, Verdict::Pass);
    let stress = 600e3 / (300.0 * 300.0 + 15.0 * 400.0 * PI);
    assert_close(governing(&column, "concrete-stress").utilisation.unwrap(), stress / 6.0, 1e-3);
}

proptest! {
    #![proptest_config(Config { cases: 6, rng_seed: RngSeed::Fixed(8), failure_persistence: None, ..Config::default() })]

    /// A dome or bowl, a cone, a quarter of a torus and a wall, with an inner wall on the support.
    #[test]
    fn the_reaction_is_the_weight_of_structure_and_water(
        rise in 0.3..1.5_f64, bowl: bool, run in 0.5..3.0_f64, drop in 0.5..2.0_f64, arc in 0.5..1.5_f64, wall in 1.0..4.0_f64, less in 0.0..0.9_f64,
    ) {
        let crown = if bowl { -rise } else { rise };
        let (r, z) = (3.0 + run, 10.0 + drop);
        let (outer, top) = (r + arc, z + arc + wall);
        let shell = |[r_1, z_1, r_2, z_2]: [f64; 4], shape: &str| format!("{{r_1: {r_1} m, z_1: {z_1} m, r_2: {r_2} m, z_2: {z_2} m, t: 200 mm, {shape}}}");
        let shells = [
            shell([3.0, 10.0, 0.0, 10.0 + crown], "shape: sphere"),
            shell([r, z, 3.0, 10.0], ""),
            shell([r, z, outer, z + arc], &format!("shape: torus, R: {arc} m, convex: down")),
            shell([outer, top, outer, z + arc], ""),
            shell([3.0, 10.0, 3.0, top], ""),
        ];
        let keys = format!("water_level: {top} m, water_level_inner: {} m, shells: [{}]", top - less * (top - 11.5), shells.join(", "));
        let tower = on_a_shaft(&keys, &["N_phi", "N_support"]);
        let area = PI * (9.0 + rise * rise) + PI * (3.0 + r) * libm::hypot(run, drop) + PI * arc * (PI * r + 2.0 * arc)
            + TAU * (outer * wall + 3.0 * top);
        let inner = 9.0 * PI * (top - less * (top - 11.5) - 10.0) - PI * crown * (27.0 + rise * rise) / 6.0;
        let around = PI * drop * (9.0 + 3.0 * r + r * r) / 3.0 + PI * arc * (r * r + PI * r * arc / 2.0 + 2.0 * arc * arc / 3.0)
            + PI * outer * outer * wall - 9.0 * PI * (top - 10.0);
        for (case, water) in [("SLS empty", 0.0), ("SLS full", inner + around)] {
            assert_close(-value_in(&tower, "N_phi", case) * 6.0 * PI, 5.0 * area + 10.0 * water, 1e-4);
            assert_close(value_in(&tower, "N_support", case), 5.0 * area + 10.0 * water, 1e-4);
        }
        assert_close(crate::value(&tower, "W_inner"), 10.0 * inner, 1e-4);
    }
}
