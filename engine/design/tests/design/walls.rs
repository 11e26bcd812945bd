//! Retaining walls. The figures of the handout's wall, Bouzid (2025), were recomputed apart from this program.

use calcsheet_design::results::{ClaimStatus, MemberResult, NoteKind};
use calcsheet_design::{Verdict, example};

use crate::{assert_close, check, demand, failures, file, governing, member, try_check, value};

const SIMPLIFICATIONS: [&str; 3] = ["stem_load: full-height", "heel_reaction: false", "toe_load: gross-uniform"];
const GROUND: [(&str, &str); 2] = [("# delta_base", "delta_base"), ("# q_allow", "q_allow")];

/// A wall without bars, which has all its statics.
const WALL: &str = "kind: retaining-wall, H: 5 m, t_stem: 0.45 m, t_base: 0.45 m, L_toe: 0.9 m, \
                    gamma_soil: 18 kN/m3, phi_soil: 32 deg, delta_base: 30 deg, q_allow: 200 kPa";

fn edited(name: &str, edits: &[(&str, &str)]) -> String {
    edits.iter().fold(example(name).unwrap().to_owned(), |text, (from, to)| {
        assert!(text.contains(from), "{from}");
        text.replace(from, to)
    })
}

fn handout(edits: &[(&str, &str)]) -> MemberResult {
    check(edited("retaining-wall", edits)).members.remove(0)
}

/// The handout's wall under another code, whose parts do not know the names in its claims.
fn unclaimed(edits: &[(&str, &str)]) -> MemberResult {
    let text = edited("retaining-wall", edits);
    let lines: Vec<&str> = text.lines().filter(|line| !line.contains("claims:") && !line.contains("{name:")).collect();
    check(lines.join("\n")).members.remove(0)
}

fn wall(keys: &str) -> MemberResult {
    member(&format!("{WALL}, {keys}"))
}

fn part<'a>(wall: &'a MemberResult, id: &str) -> &'a MemberResult {
    wall.members.iter().find(|part| part.id == id).unwrap_or_else(|| panic!("no part {id}"))
}

fn in_case(member: &MemberResult, case: &str, name: &str) -> f64 {
    let found = member.values.iter().find(|value| value.name == name && value.case.as_deref() == Some(case));
    found.unwrap_or_else(|| panic!("no value {name} in {case}")).amount.value
}

#[test]
fn the_handouts_wall_has_the_recomputed_values() {
    let wall = handout(&[]);
    for (case, name, expected) in [
        ("ULS1", "M_stem", 106.67),
        ("ULS1", "V_stem", 71.869),
        ("ULS1", "M_heel", -140.96),
        ("ULS1", "M_a", 283.31),
        ("ULS1", "N_base", 251.37),
        ("ULS1", "sigma_M", 111.52),
        ("ULS1", "M_toe", 29.714),
        ("SLS1", "sigma_34", 84.625),
        ("SLS2", "F_overturning", 3.3616),
        ("ULS2", "e_base", 0.41351),
    ] {
        assert_close(in_case(&wall, case, name), expected, 5e-5);
    }
    for (id, steel, stress) in [("stem", 1013.6, 248.28), ("heel", 1358.5, 258.93)] {
        assert_close(in_case(part(&wall, id), "ULS1", "A_s_req"), steel, 5e-5);
        assert_close(demand(part(&wall, id), "steel-stress"), stress, 5e-5);
    }
    assert_close(demand(part(&wall, "toe"), "bending-resistance"), 29.714, 5e-5);
}

#[test]
fn the_handouts_wall_fails_in_steel_stress_and_under_en_1992_in_the_heels_shear() {
    let wall = handout(&[]);
    assert_eq!(wall.verdict, Verdict::Fail);
    assert!(failures(&wall).is_empty() && failures(part(&wall, "toe")).is_empty());
    assert_eq!(["stem", "heel"].map(|id| failures(part(&wall, id))), [["steel-stress"], ["steel-stress"]]);
    // 150 mm is only 6.67 bars in a metre.
    assert!(failures(part(&handout(&[("7T16/m", "T16 @ 150 mm")]), "heel")).contains(&"bending-resistance"));

    let wall =
        unclaimed(&[("bael:91-99", "en1992-1-1:2004"), ("FeE400", "B400B"), ("cracking: harmful", "exposure: XC2")]);
    for (id, verdict, resistance) in [("stem", Verdict::Pass, 138.90), ("heel", Verdict::Fail, 151.83)] {
        let shear = governing(part(&wall, id), "shear-resistance");
        assert_eq!([shear.verdict, governing(part(&wall, id), "steel-stress").verdict], [verdict, Verdict::Pass]);
        assert_close(shear.limit.as_ref().unwrap().value, resistance, 5e-5);
    }
}

#[test]
fn without_its_simplifications_the_handouts_wall_passes() {
    let wall = handout(&[&SIMPLIFICATIONS.map(|option| (option, ""))[..], &GROUND].concat());
    assert_eq!(wall.verdict, Verdict::Pass);
    assert_close(demand(part(&wall, "stem"), "steel-stress"), 193.76, 5e-5);
    assert_close(in_case(&wall, "ULS1", "M_toe"), 26.954, 5e-5);
    assert_close(in_case(&wall, "ULS1", "M_heel"), -56.326, 5e-5);
    assert_close(in_case(&wall, "ULS2", "M_heel"), -59.474, 5e-5);
    assert_close(in_case(&wall, "SLS2", "M_heel"), -40.594, 5e-5);
}

#[test]
fn the_audit_leads_the_toe_back_to_the_unfactored_thrust() {
    let wall = handout(&[]);
    let faults = wall.claims.iter().filter(|claim| claim.status == ClaimStatus::Unsafe);
    let found: Vec<_> = faults.map(|claim| (claim.name.as_str(), claim.carried_from.as_deref())).collect();
    let carried = ["M_a", "x_R", "sigma_M", "M_toe"].map(|name| (name, Some("M_earth_d")));
    assert_eq!((found[0], &found[1..]), (("M_earth_d", None), &carried[..]));
    assert_eq!(part(&wall, "toe").claims.last().unwrap().carried_from.as_deref(), Some("M_earth_d"));
}

#[test]
fn sliding_and_bearing_wait_for_their_soil_data() {
    let (without, with) = (handout(&[]), handout(&GROUND));
    for (name, needs) in [("sliding", "delta_base"), ("ground-pressure", "q_allow")] {
        assert_eq!(governing(&without, name).verdict, Verdict::Incomplete);
        assert_eq!(governing(&without, name).needs, [needs]);
        assert_eq!(governing(&with, name).verdict, Verdict::Pass);
    }
    assert_close(in_case(&handout(&[("# delta_base: 30", "delta_base: 35")]), "SLS2", "F_sliding"), 2.2770, 5e-5);
}

#[test]
fn the_base_needs_the_cover_of_concrete_cast_on_the_ground() {
    let wall = check(edited("counterfort-wall", &[("cover: 40 mm", "cover: 35 mm")])).members.remove(0);
    for id in ["toe", "heel"] {
        assert_eq!(failures(part(&wall, id)), ["cover-ground"]);
        assert_close(demand(part(&wall, id), "cover-ground"), 40.0, 1e-12);
    }
    assert!(failures(part(&wall, "stem")).is_empty());
    let on_soil = handout(&[("cover: 30 mm", "cast_against: soil\n    cover: 30 mm")]);
    assert_eq!(failures(part(&on_soil, "toe")), ["cover-ground"]);
}

#[test]
fn a_given_coefficient_serves_a_gravity_wall_but_does_not_excuse_friction_over_a_long_heel() {
    let gravity = check(edited("gravity-wall", &[("phi_soil: 32 deg", "K_a: 0.3126")])).members.remove(0);
    assert_eq!(gravity.verdict, Verdict::Pass);
    let rough = WALL.replace("phi_soil: 32 deg", "K_a: 0.28, theory: coulomb, delta_wall: 20 deg");
    // The plane of slip clears the stem from a heel of 4.55 m × √0.28 = 2.41 m.
    let sliding = |heel: f64| governing(&member(&format!("{rough}, L_heel: {heel} m")), "sliding").verdict;
    assert_eq!([2.3, 2.5].map(sliding), [Verdict::Pass, Verdict::OutOfScope]);
}

#[test]
fn a_part_thicker_than_the_wall_says_so_on_the_first_page() {
    let given = |depth: &str| {
        let wall = wall(&format!("L_heel: 2.4 m, toe: {{h: {depth}}}"));
        part(&wall, "toe").notes.iter().filter(|note| note.kind == NoteKind::Given).count()
    };
    assert_eq!(["0.45 m", "0.9 m"].map(given), [0, 1]);
}

#[test]
fn a_resultant_outside_the_base_fails_for_that_reason() {
    let wall = wall("L_heel: 0.2 m, surcharge: 20 kPa");
    let found = governing(&wall, "resultant-within-base");
    assert_eq!([wall.verdict, found.verdict], [Verdict::Fail; 2]);
    assert_eq!(wall.governing.as_ref(), Some(&found.rule));
    assert!(found.title.to_string().contains("outside the base"));
    assert_eq!(governing(&wall, "ground-pressure").verdict, Verdict::OutOfScope);
}

#[test]
fn impossible_walls_and_unsupported_types_are_input_errors() {
    for keys in [
        "t_top: 0.5 m",
        "t_top: 0.3 m, batter: 0.2 m",
        "h_key: 0.5 m, t_key: 0.4 m, x_key: 3.5 m",
        "h_toe_soil: 5 m",
        "slope: 33 deg",
        "K_a: 1.2",
        "delta_wall: 20 deg",
        "theory: coulomb, delta_wall: 33 deg",
        "h_water: 5.5 m",
        "h_water: 1 m, gamma_sat: 9 kN/m3",
        "h_water_front: 0.2 m",
        "s_counterfort: 3 m",
        "type: counterfort, s_counterfort: 0.3 m, t_counterfort: 0.4 m",
        "q_Rd: 300 kPa",
        "type: sheet-pile",
        "type: anchored",
    ] {
        let errors = try_check(file(&format!("{WALL}, L_heel: 2.4 m, {keys}"))).expect_err(keys);
        let cause =
            if keys.starts_with("type: s") || keys.starts_with("type: a") { "not supported" } else { "impossible" };
        assert!(errors.to_string().contains(cause), "{keys}: {errors}");
    }
}

#[test]
fn the_ground_pressure_balances_the_loads_in_full_and_in_partial_contact() {
    let mut lifted = 0;
    for heel in [1.6, 2.4, 4.0] {
        let wall = wall(&format!(
            "L_heel: {heel} m, surcharge: 12 kPa, slope: 8 deg, t_top: 0.25 m, h_water: 1.5 m, gamma_sat: 20 kN/m3"
        ));
        for case in ["ULS1", "ULS2", "SLS2"] {
            let [toe, end, contact, force, moment] =
                ["sigma_toe", "sigma_heel", "L_contact", "N_base", "M_a"].map(|name| in_case(&wall, case, name));
            assert_close((toe + end) * contact / 2.0, force, 1e-12);
            assert_close((toe + 2.0 * end) * contact * contact / 6.0, moment, 1e-12);
            lifted += usize::from(end == 0.0);
        }
    }
    assert!((1..9).contains(&lifted));
}

#[test]
fn the_moments_of_stem_heel_and_toe_balance_at_their_joint() {
    // With a stem and a base too thin to matter, the three sections meet at one point.
    let thin = WALL.replace("0.45 m", "0.01 mm");
    for heel in [2.0, 3.5] {
        let wall = member(&format!("{thin}, L_heel: {heel} m, surcharge: 12 kPa, h_toe_soil: 0.5 m"));
        for case in ["ULS1", "ULS2", "ULS3", "ULS4", "SLS1"] {
            let [stem, heel, toe] = ["M_stem", "M_heel", "M_toe"].map(|name| in_case(&wall, case, name));
            assert_close(toe - heel, stem, 1e-4);
        }
    }
}

#[test]
fn the_general_formulas_meet_the_simple_ones_at_their_limits() {
    let statics = |keys: &str| {
        let wall = wall(&format!("L_heel: 2.4 m, surcharge: 12 kPa, {keys}"));
        ["M_stem", "V_stem", "M_heel", "V_heel", "M_toe", "V_toe", "e_base"].map(|name| in_case(&wall, "ULS1", name))
    };
    for (general, simple) in [
        ("theory: coulomb, delta_wall: 0 deg", ""),
        ("theory: coulomb, delta_wall: 15 deg, slope: 15 deg", "slope: 15 deg"),
        ("slope: 0.00001 deg", ""),
        ("t_top: 449.9999 mm, batter: 0.00005 mm", ""),
        ("h_water: 0.0001 mm, gamma_sat: 20 kN/m3", ""),
    ] {
        statics(general).into_iter().zip(statics(simple)).for_each(|(found, limit)| assert_close(found, limit, 1e-5));
    }
}

#[test]
fn a_narrow_panel_spans_between_its_counterforts_and_a_wide_one_is_a_cantilever() {
    let counterforts = |spacing: f64| {
        wall(&format!("L_heel: 4.6 m, type: counterfort, t_counterfort: 0.4 m, s_counterfort: {spacing} m"))
    };
    let wide = counterforts(40.0);
    assert_close(in_case(&wide, "SLS1", "M_stem_back"), in_case(&wide, "SLS1", "M_stem"), 0.02);
    // A strip with fixed ends takes p l²/12, and the base relieves the lowest strips.
    let narrow = counterforts(0.9);
    let strip = value(&narrow, "K_a") * 18.0 * 4.55 * 0.5 * 0.5 / 12.0;
    assert!((0.8..1.0).contains(&(in_case(&narrow, "SLS1", "M_span_back") / strip)));
}

#[test]
fn under_an_annex_the_factors_of_en_1997_are_not_guessed() {
    for annex in ["FR", "UK", "DE"] {
        let under = |keys: &str| {
            check(format!("annex: {annex}\n{}", file(&format!("{WALL}, L_heel: 3 m, {keys}")))).members.remove(0)
        };
        assert_eq!(governing(&under(""), "sliding").verdict, Verdict::Pass);
        assert_eq!(governing(&under("verification: DA2"), "sliding-resistance").verdict, Verdict::Incomplete);
    }
}
