//! What a sheet must say, and what it may leave out.

use calcsheet_design::figure::{Content, Shape};
use calcsheet_design::{Input, Options, example};
use calcsheet_reports::{html, sheet};

use crate::{ENGINE, check};

/// The words of a sheet, with no markup and no spaces.
fn words(design: &str) -> String {
    let page = html(&sheet(&check(design)));
    let body = page.split("<main>").nth(1).unwrap();
    let text: String = body.split('<').filter_map(|piece| Some(piece.split_once('>')?.1)).collect();
    text.replace("&lt;", "<").replace(char::is_whitespace, "")
}

fn says(words: &str, text: &str) -> bool {
    words.contains(&text.replace(' ', ""))
}

fn beam_with(old: &str, new: &str) -> String {
    words(&example("beam").unwrap().replace(old, new))
}

#[test]
fn a_truth_states_the_comparison_that_decided_it() {
    // l_0 / i = 5573 mm / (450 mm / sqrt(12)).
    assert!(says(&words(example("column").unwrap()), "slender = false as λ = 42.9 < λlim"));
}

#[test]
fn a_wall_with_no_through_crack_shows_its_compression_zone() {
    let page = words(example("liquid-retaining").unwrap());
    assert!(says(&page, "through crack = false as xtight =") && says(&page, "≥ xtight,min = 50 mm"));
}

#[test]
fn what_was_given_is_not_listed_as_assumed() {
    let page = words(example("tie").unwrap());
    assert!(!says(&page, "No links") && !says(&page, "Cover to the outermost bars or links:"));
    let page = beam_with("V: 205 kN", "V: 205 kN, N: 10 kN");
    assert!(says(&page, "No axial force, where a case does not say otherwise"));
}

#[test]
fn the_gap_between_layers_is_listed_as_assumed() {
    let assumption = "Layers of bars lie as close as 8.2 allows";
    assert!(says(&beam_with("bottom: 3H25", "bottom: [3H25, 2H16]"), assumption));
    assert!(!says(&words(example("beam").unwrap()), assumption));
}

#[test]
fn a_resistance_is_worked_unless_nothing_acts_on_it() {
    assert!(says(&beam_with("V: 205 kN", "V: 1 kN"), "Resistance of the links"));
    let page = beam_with("V: 205 kN", "V: 0 kN");
    assert!(!says(&page, "Resistance of the links") && says(&page, "no demand"));
}

#[test]
fn a_second_case_that_fails_has_its_row() {
    let more =
        "Worst: {state: uls, M: 400 kNm, V: 9 kN}\n      Next: {state: uls, M: 350 kNm, V: 9 kN}\n      Long-term:";
    // 350 kNm over the 318.4 kNm of the section.
    assert!(says(&beam_with("Long-term:", more), "Next 350 kNm 318.4 kNm 1.099 Fail"));
}

#[test]
fn an_edge_beam_is_drawn_with_its_flange_on_one_side() {
    let results = check(example("edge-beam").unwrap());
    let Content::Drawing(shapes) = &results.members[0].figures[0].content else { panic!("no section") };
    let Shape::Area(outline, _) = &shapes[0] else { panic!("no outline") };
    let sides = [f64::min, f64::max].map(|extreme| outline.iter().map(|[x, _]| x.round()).fold(0.0, extreme));
    // A web of 350 mm, and an outstand of 0.2 x 2400 mm + 0.1 x 5100 mm.
    assert_eq!(sides.map(|side| side as i32), [-175 - 990, 175]);
}

#[test]
fn bars_that_do_not_fit_are_reported_in_the_units_of_the_file() {
    let design = example("aashto-beam").unwrap().replace("5 #9", "15 #9");
    let errors = ENGINE.check(&Input::new("design.yaml", design), &Options::default()).unwrap_err().to_string();
    assert!(errors.contains("do not fit in a width of 18 in"), "{errors}");
}
