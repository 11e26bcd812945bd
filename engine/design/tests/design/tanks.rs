//! Tanks. The fixed walls are those of the water tower of Bouzid (2025), recomputed by the thin-shell solution.

use calcsheet_design::results::MemberResult;
use calcsheet_design::{Verdict, example};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use crate::domes::{along, edited, part};
use crate::{assert_close, check, governing, try_check};

fn file(keys: &str) -> String {
    format!("code: en1992-3:2006\nmembers:\n  - {{id: T, kind: tank, {keys}}}\n")
}

fn tank(keys: &str) -> MemberResult {
    check(file(keys)).members.remove(0)
}

fn greatest(values: Vec<f64>) -> f64 {
    values.into_iter().fold(f64::MIN, f64::max)
}

#[test]
fn walls_with_a_fixed_foot_agree_with_the_thin_shell_solution() {
    for (diameter, height, thickness, expected) in [
        (10.0, 4.0, 110, [240.0, -6.6711, 25.381, 162.16, 1.6259]),
        (10.0, 4.0, 90, [240.0, -5.5447, 23.126, 169.34, 1.3289]),
        (6.85, 5.3, 80, [217.83, -4.7450, 24.587, 181.07, 1.0689]),
    ] {
        // That solution has no weight, whose Poisson effect adds about 0.4 % at the foot.
        let keys = format!("D: {diameter} m, H: {height} m, h_liquid: {height} m, t: {thickness} mm, base: fixed");
        let wall = tank(&format!("{keys}, gamma_concrete: 0.001 kN/m3"));
        let of = |name| along(&wall, "ULS full", name);
        let found =
            [of("N_theta")[0], of("M_phi")[0], of("V_phi")[0], greatest(of("N_theta_b")), greatest(of("M_phi"))];
        found.into_iter().zip(expected).for_each(|(found, expected)| assert_close(found, expected, 0.001));
    }
}

#[test]
fn a_floor_needs_its_cover_against_the_ground() {
    for (keys, least) in [("toe: 300 mm", 40.0), ("toe: 300 mm\n      cast_against: soil", 75.0)] {
        let tank = check(edited("tank", &[("toe: 300 mm", keys)])).members.remove(0);
        assert_close(governing(part(&tank, "floor/x"), "cover-ground").utilisation.unwrap(), least / 40.0, 1e-9);
    }
    let tank = check(edited("rectangular-tank", &[("K_0: 0.5", "K_0: 0.5\n    cast_against: soil")])).members.remove(0);
    assert_close(governing(part(&tank, "floor/x"), "cover-ground").utilisation.unwrap(), 70.0 / 40.0, 1e-9);
}

#[test]
fn too_few_hoops_leak_and_high_water_floats_the_tank() {
    let edits = [("hoops: H16 @ 125 mm", "hoops: H12 @ 150 mm"), ("h_water: 1.2 m", "h_water: 2.4 m")];
    let tank = check(edited("tank", &edits)).members.remove(0);
    assert_eq!(governing(part(&tank, "wall-1/x"), "through-crack-width").verdict, Verdict::Fail);
    assert_eq!(governing(&tank, "flotation").verdict, Verdict::Fail);
}

#[test]
fn tightness_is_never_left_out() {
    let rectangle = example("rectangular-tank").unwrap();
    let walls = &check(rectangle).members[0];
    assert_eq!(governing(part(walls, "long_walls/x"), "tank-steel-stress").verdict, Verdict::Pass);
    assert_eq!(governing(part(walls, "floor/y"), "tank-concrete-tension").verdict, Verdict::Pass);
    for code in ["en1992-1-1:2004", "en1992-3:2006"] {
        let text = rectangle.replace("bael:91-99", code).replace("steel: FeE500", "steel: B500B\n    exposure: XC2");
        assert_eq!(check(text).verdict, Verdict::Incomplete, "{code}");
    }
}

#[test]
fn impossible_tanks_are_refused_and_incomplete_ones_never_pass() {
    for keys in [
        "D: 10 m, h_liquid: 4.1 m",
        "D: -10 m",
        "D: 10 m, a: 6 m",
        "a: 4 m, b: 6 m",
        "a: 6 m, b: 4 m, roof: {t: 100 mm, f: 1 m}",
        "a: 9 m, b: 4 m, method: vertical-frame, base: hinged",
        "D: 10 m, method: plates",
        "D: 10 m, h_earth: 5 m, floor: {t: 300 mm}",
        "D: 10 m, t_top: 300 mm",
        "D: 10 m, parts_code: bael",
    ] {
        let errors = try_check(file(&format!("H: 4 m, t: 200 mm, {keys}"))).expect_err(keys);
        assert!(errors.to_string().contains("design.yaml:3"), "{errors}");
    }
    for keys in
        ["H: 4 m", "a: 4 m", "D: 10 m, H: 4 m, t: 200 mm, h_liquid: 4 m", "D: 1e9 m, H: 1e9 m, t: 1 mm, h_liquid: 1 m"]
    {
        assert_ne!(tank(&format!("base: hinged, {keys}")).verdict, Verdict::Pass);
    }
}

proptest! {
    #![proptest_config(Config { cases: 4, rng_seed: RngSeed::Fixed(3), failure_persistence: None, ..Config::default() })]

    /// On very soft ground the floor sinks evenly, so its pressure gives the whole reaction.
    #[test]
    fn the_ground_carries_concrete_and_liquid(base in 0..4usize, joint in 0..3usize, diameter in 5.0..14.0f64, depth in 1.0..4.0f64) {
        let (base, joint) = (["continuous", "fixed", "hinged", "free"][base], ["monolithic", "hinged", "sliding"][joint]);
        let tank = tank(&format!(
            "D: {diameter} m, H: 4 m, h_liquid: {depth} m, t: 200 mm, base: {base}, q_allow: 1 MPa, \
             floor: {{t: 400 mm, k_subgrade: 0.003 MN/m3}}, roof: {{t: 200 mm, q: 2 kPa, joint: {joint}}}"
        ));
        let disc = |margin: f64| std::f64::consts::PI * (diameter / 2.0 + margin) * (diameter / 2.0 + margin);
        let load = 10.0 * depth * disc(0.0) + 100.0 * (disc(0.2) - disc(0.0)) + 7.0 * disc(0.1) + 10.0 * disc(0.2);
        assert_close(governing(&tank, "ground-pressure").demand.as_ref().unwrap().value, load / disc(0.2), 0.002);
    }
}
