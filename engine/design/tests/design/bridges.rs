//! Slab and girder bridges. The figures of the handout's slab, Bouzid (2025), and those of the T-beam were
//! recomputed apart from this program, with envelopes by stepping.

use calcsheet_design::results::{ClaimStatus, MemberResult};
use calcsheet_design::{Verdict, example};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::{ENGINE, assert_close, check, demand, failures, governing, try_check};

fn edited(name: &str, edits: &[(&str, &str)]) -> String {
    edits.iter().fold(example(name).unwrap().to_owned(), |text, (from, to)| {
        assert!(text.contains(from), "{from}");
        text.replace(from, to)
    })
}

fn bridge(name: &str, edits: &[(&str, &str)]) -> MemberResult {
    let text = edited(name, edits);
    // Claims name the stations of the example's own spans.
    let lines: Vec<&str> = text.lines().filter(|line| !line.contains("claims:") && !line.contains("{name:")).collect();
    check(lines.join("\n")).members.remove(0)
}

fn part<'a>(bridge: &'a MemberResult, id: &str) -> &'a MemberResult {
    bridge.members.iter().find(|part| part.id == id).unwrap_or_else(|| panic!("no part {id}"))
}

#[test]
fn the_handouts_slab_has_the_recomputed_values_at_midspan() {
    let slab = check(example("slab-bridge").unwrap()).members.remove(0);
    let claim =
        |member: &'_ MemberResult, name: &str| member.claims.iter().find(|claim| claim.name == name).unwrap().clone();
    let (interior, edge) = (part(&slab, "interior"), part(&slab, "edge"));
    for (member, name, expected) in
        [(&slab, "E_interior", 3287.4), (interior, "M_u", 511.38), (edge, "M_u", 576.01), (interior, "f_s", 248.09)]
    {
        assert_close(claim(member, name).computed.unwrap().value, expected, 2e-5);
    }
    assert_eq!(claim(edge, "M_u").status, ClaimStatus::Safe);
    // The true peak lies off midspan.
    assert_close(demand(interior, "bending-resistance"), 512.27, 2e-5);
}

#[test]
fn the_handouts_top_shrinkage_steel_fails_only_under_1994() {
    let slab = bridge("slab-bridge", &[]);
    assert!(slab.members.iter().all(|strip| failures(strip) == ["shrinkage-across"]));
    assert_eq!(bridge("slab-bridge", &[("No. 13 @ 300", "No. 13 @ 290")]).verdict, Verdict::Pass);
    let later = check(edited("slab-bridge", &[("code: aashto-lrfd:1994", "code: aashto-lrfd:2020")])).members.remove(0);
    assert!(later.members.iter().all(|strip| !failures(strip).contains(&"shrinkage-across")));
}

#[test]
fn the_t_beam_has_the_recomputed_forces() {
    let tee = bridge("girder-bridge", &[]);
    assert_eq!(tee.verdict, Verdict::Pass);
    for (id, name, expected) in [
        ("interior-1", "bending-resistance", 1431.3),
        ("interior-2", "bending-resistance", 1553.4),
        ("interior-2", "shear-resistance", 223.10),
        ("exterior-2", "bending-resistance", 1547.5),
        ("exterior-3", "shear-resistance", 149.63),
    ] {
        assert_close(demand(part(&tee, id), name), expected, 5e-4);
    }
    assert_eq!(tee.figures.len(), 8);
}

/// Recomputed by the flexibility method, with vehicles stepped by 0.05 ft.
#[test]
fn unequal_spans_under_four_lanes_have_the_recomputed_forces() {
    let text = r##"
format: 1
code: aashto-lrfd:2020
units: US
members:
  - {id: B, kind: girder-bridge, spans: [30 ft, 85 ft, 62 ft], skew: 40 deg, bearing: 10 in, N_b: 6, S: 9.5 ft,
     overhang: 4.75 ft, h: 66 in, b_w: 18 in, t_s: 8.5 in, b_barrier: 1.25 ft, w_barrier: 0.5 klf, t_wearing: 3 in,
     eta_I: 1.05, f_c: 5 ksi, steel: Grade 60, cover: 2 in,
     interior: &girder {bottom: ["4 #11", "4 #11"], top: "14 #10", b_top: 90 in, side: "7 #5", links: "2 #5 @ 7 in"},
     exterior: *girder, deck: {bottom: "#5 @ 6 in", top: "#6 @ 6 in"}}
"##;
    let tee = check(text).members.remove(0);
    assert_eq!(failures(&tee), ["no-uplift"]);
    for (id, name, expected) in [
        ("interior", "shear-resistance", 342.2),
        ("exterior", "shear-resistance", 377.4),
        ("interior", "bending-resistance", 2918.0),
        ("exterior", "bending-resistance", 3550.2),
        ("deck", "bending-resistance", 19.46),
    ] {
        assert_close(demand(part(&tee, id), name), expected, 2e-3);
    }
}

#[test]
fn top_bars_that_stop_short_of_the_pier_fail() {
    let tee = bridge("girder-bridge", &[("to: 35 ft", "to: 44 ft")]);
    assert!(failures(part(&tee, "interior-1")).contains(&"bending-resistance"));
    assert_eq!(part(&tee, "interior-3").verdict, Verdict::Pass);
}

#[test]
fn a_factor_outside_its_range_is_out_of_scope() {
    let one_span = [("spans: [26 m]", "spans: [17 m]")];
    assert_eq!(bridge("box-bridge", &one_span).verdict, Verdict::OutOfScope);
    let wider_than_the_deck = [("top: 2 No. 19", "top: 2 No. 19\n      b_eff: 5 m")];
    assert_eq!(bridge("box-bridge", &wider_than_the_deck).verdict, Verdict::OutOfScope);
    let skewed = [("bearing: 400 mm", "skew: 65 deg")];
    assert_eq!(bridge("box-bridge", &skewed).verdict, Verdict::OutOfScope);
}

#[test]
fn a_load_that_is_left_out_is_not_taken_as_zero() {
    for key in ["w_barrier:", "t_wearing:", "b_barrier:", " W:"] {
        let slab = bridge("slab-bridge", &[("No. 13 @ 300", "No. 13 @ 290"), (key, "# ")]);
        assert_eq!(slab.verdict, Verdict::Incomplete, "{key}");
    }
}

#[test]
fn a_box_that_lacks_a_size_asks_for_it() {
    for key in [" S:", "t_bottom:"] {
        assert_eq!(bridge("box-bridge", &[(key, "# ")]).verdict, Verdict::Incomplete, "{key}");
    }
}

#[test]
fn a_load_modifier_under_combine_reaches_the_bridge() {
    let tee = bridge("girder-bridge", &[("units: US", "units: US\ncombine: {eta_I: 1.05}")]);
    assert_close(demand(part(&tee, "interior-2"), "bending-resistance"), 1.05 * 1553.4, 5e-4);
}

#[test]
fn shear_in_a_slab_is_checked_on_request() {
    let asked = bridge("slab-bridge", &[("n: 8", "strip_method: false")]);
    assert!(governing(part(&asked, "edge"), "shear-resistance").utilisation.is_some());
    let in_the_part = ("bottom: No. 25 @ 150 mm", "bottom: No. 25 @ 150 mm\n      strip_method: false");
    let unloaded = bridge("slab-bridge", &[in_the_part]);
    assert_eq!(governing(part(&unloaded, "interior"), "shear-resistance").verdict, Verdict::Incomplete);
}

#[test]
fn bad_input_is_refused_with_its_cause() {
    for (from, to, cause) in [
        ("spans: [26 m]", "", "needs its `spans`"),
        ("[26 m]", "[]", "must list 1 to 20"),
        ("[26 m]", "[26 m, -3 m]", "spans"),
        ("[26 m]", "[26 mm]", "between 1 m and 300 m"),
        ("[26 m]", "[26]", "unit"),
        ("N_b: 5 ", "N_b: 4.5 ", "impossible"),
        ("S: 2.5 m", "S: 0.2 m", "impossible"),
        ("t_s: 200 mm", "t_s: 2 m", "impossible"),
        ("type: box", "type: t-beam", "impossible"),
        ("bearing: 400 mm", "N_spans: 2", "follows from `spans`"),
        ("top: 2 No. 19", "h: 2 m", "follows from the shape"),
        ("top: 2 No. 19", "b_bot: 5 m", "follows from the shape"),
        ("top: 2 No. 19", "f_c: 50 MPa", "of one concrete"),
        ("bearing: 400 mm", "b_eff_int: 5 m", "impossible"),
        ("bearing: 400 mm", "b_eff: 1 m", "`b_eff`"),
        ("format: 1", "format: 1\ncombine: {eta_i: 1.05}", "eta_I"),
        ("bearing: 400 mm", "g_M: 0", "`g_M`"),
        ("cover_top: 65 mm\n      bottom: 18", "cover_top: 1600 mm\n      bottom: 18", "do not fit"),
    ] {
        let errors = try_check(edited("box-bridge", &[(from, to)])).expect_err(to).to_string();
        assert!(errors.contains(cause) && errors.contains("design.yaml:"), "{errors}");
    }
}

#[test]
fn each_edition_answers_for_the_rules_of_its_bridges() {
    for (code, expected) in [("aashto-lrfd:1994", "145"), ("aashto-lrfd:2020", "142.3")] {
        let answer = format!("{:?}", ENGINE.eval(code, None, "P_rear", &[]).unwrap());
        assert!(answer.contains(&format!("value: {expected}")), "{code}");
    }
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 4, rng_seed: RngSeed::Fixed(7), failure_persistence: None, ..ProptestConfig::default()
    })]

    #[test]
    fn a_bridge_is_the_same_from_either_end(first in 6.0..14.0, second in 6.0..14.0) {
        let [forwards, backwards] = [[first, second], [second, first]].map(|[left, right]: [f64; 2]| {
            bridge("slab-bridge", &[("[9.15 m]", &format!("[{left} m, {right} m]")), ("top: No. 13 @ 250", "top: No. 29 @ 150")])
        });
        for (one, other) in forwards.members.iter().zip(&backwards.members) {
            for name in ["bending-resistance", "steel-stress", "bar-fatigue"] {
                assert_close(demand(one, name), demand(other, name), 1e-3);
            }
        }
    }
}

#[test]
fn a_flange_width_written_in_a_girder_takes_the_place_of_the_bridges() {
    let tee = bridge("girder-bridge", &[("cover_top: 2.625 in", "cover_top: 2.625 in\n      b_eff: 60 in")]);
    let widths = part(&tee, "interior-1").inputs.iter().filter(|input| input.name == "b_eff");
    assert_eq!(widths.map(|input| input.text.as_str()).collect::<Vec<_>>(), ["60 in"]);
}

#[test]
fn a_girder_that_is_left_out_is_incomplete_and_does_not_fail() {
    let bridge = bridge("girder-bridge", &[("exterior: *girder", "")]);
    assert_eq!(bridge.verdict, Verdict::Incomplete);
    let exterior = bridge.members.iter().find(|part| part.id == "exterior").unwrap();
    assert_eq!(governing(exterior, "bending-resistance").needs, ["A_s_bottom"]);
}
