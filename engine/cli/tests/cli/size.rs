//! `size`.

use super::{Folder, fixture};

const SMALL: [&str; 8] = ["--diameters", "25", "--link-diameters", "10", "--link-spacings", "225", "--legs", "2"];

fn example() -> String {
    std::fs::read_to_string(fixture("examples/beam.yaml")).unwrap()
}

/// A folder that holds `beam.yaml`: the example, with its bottom bars and links to be chosen.
fn with_beam(change: impl Fn(String) -> String) -> Folder {
    let folder = Folder::new();
    let auto =
        example().replace("bottom: 3H25", "bottom: auto").replace("links: 2H10 @ 225 mm", "links: auto         ");
    folder.write("beam.yaml", change(auto));
    folder
}

fn names(folder: &Folder) -> Vec<String> {
    let entries = std::fs::read_dir(folder.path("")).unwrap();
    let mut names: Vec<String> = entries.map(|entry| entry.unwrap().file_name().into_string().unwrap()).collect();
    names.sort();
    names
}

#[test]
fn the_output_keeps_comments_and_order_and_passes_check() {
    let folder = with_beam(|text| text);
    folder.run(&["check", "beam.yaml"]).expect(2, &["calcsheet size"]);
    // Two bars of 25 mm give about 982 mm2 x 435 MPa x 0.5 m = 213 kNm, so the 285 kNm needs the example's three.
    let run = folder.run(&[&["size", "beam.yaml", "-o", "sized.yaml"], &SMALL[..]].concat());
    run.expect(0, &["the lightest in the catalogue", "3H25", "sized.yaml was written"]);
    assert_eq!(String::from_utf8(folder.read("sized.yaml")).unwrap(), example());
    folder.run(&["check", "sized.yaml"]).expect(0, &["Verdict: pass"]);
    assert_eq!(names(&folder), ["beam.yaml", "sized.yaml"]);
}

#[test]
fn without_an_output_the_bars_are_only_listed() {
    let folder = with_beam(|text| text);
    folder.run(&["size", "beam.yaml", "--code", "en1992-1-1:2004", "--annex", "UK"]).expect(0, &["annex UK", "links:"]);
    assert_eq!(names(&folder), ["beam.yaml"]);
}

#[test]
fn where_nothing_passes_the_governing_check_is_named_and_no_file_is_touched() {
    let folder = with_beam(|text| text.replace("V: 205 kN", "V: 2050 kN"));
    folder.write("sized.yaml", "earlier");
    let run = folder.run(&["size", "beam.yaml", "-o", "sized.yaml"]);
    run.expect(1, &["no bars in the catalogue pass", "sized.yaml was not written"]);
    let first = run.text.lines().find(|line| line.trim_start().starts_with("fail")).unwrap();
    assert!(first.contains("shear-resistance"), "{}", run.text);
    assert_eq!(folder.read("sized.yaml"), b"earlier");
    assert_eq!(names(&folder), ["beam.yaml", "sized.yaml"]);
}

#[test]
fn a_catalogue_can_be_too_small() {
    let folder = with_beam(|text| text);
    let run = folder.run(&[&["size", "beam.yaml", "--counts", "2", "--layers", "1"], &SMALL[..]].concat());
    run.expect(1, &["no bars in the catalogue pass", "2H25", "bending-resistance"]);
}

#[test]
fn a_users_rule_bears_on_the_choice() {
    let folder = with_beam(|text| text);
    let check = "checks: {four-bars: {meaning: Four bars at least, kinds: beam, require: n_bottom >= 4}}";
    folder.write("office/bars.yaml", format!("code: en1992-1-1:2004\nclause: Office 1\ntitle: Bars\n{check}\n"));
    folder.run(&[&["size", "beam.yaml", "--rules", "office"], &SMALL[..]].concat()).expect(0, &["4H25"]);
}

#[test]
fn bad_arguments_exit_2_and_write_nothing() {
    let folder = with_beam(|text| text);
    let before = folder.read("beam.yaml");
    for (arguments, words) in [
        (&["-o", "beam.yaml"][..], "would replace the design file"),
        (&["-o", "sized.pdf"], "is not a name for this design file"),
        (&["-o", "sized.yaml", "--diameters", "16,big"], "--diameters"),
        (&["-o", "sized.yaml", "--link-spacings", "5"], "--link-spacings"),
        (&["-o", "sized.yaml", "--layers", "0"], "--layers"),
        (&["-o", "beam.yaml/sized.yaml"], "sized.yaml"),
    ] {
        folder.run(&[&["size", "beam.yaml"], arguments].concat()).expect(2, &[words]);
    }
    assert_eq!((names(&folder), folder.read("beam.yaml")), (vec!["beam.yaml".to_owned()], before));
}
