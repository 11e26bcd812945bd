//! Ways in which a design could pass without deserving to.

use calcsheet_design::Verdict::{Fail, Incomplete, OutOfScope, Pass};
use calcsheet_design::results::{MemberResult, NoteKind};
use calcsheet_design::{Input, Options};

use crate::{BARS, BEAM, ENGINE, SERVICE, beam, check, file, governing, member};

#[test]
fn a_missing_force_is_not_zero() {
    let beam = member(&beam("M: 220 kNm", ""));
    assert_eq!((beam.verdict, &governing(&beam, "shear-resistance").needs[..]), (Incomplete, &["V".to_owned()][..]));
}

#[test]
fn a_missing_limit_state_is_named() {
    let beam = member(&format!("{BEAM}, {BARS}, cases: {{U: {{state: uls, M: 220 kNm, V: 180 kN}}}}"));
    assert_eq!(beam.verdict, Incomplete);
    assert_eq!(governing(&beam, "crack-width").needs, ["quasi-permanent"]);
    assert_eq!(
        governing(&member(&format!("{BEAM}, {BARS}, cases: {{{SERVICE}}}")), "bending-resistance").needs,
        ["uls"]
    );
    assert_eq!(member(&format!("{BEAM}, {BARS}")).verdict, Incomplete);
}

#[test]
fn a_force_that_no_check_takes_up_is_incomplete() {
    assert_eq!(member(&beam("M: 220 kNm, V: 180 kN, M_z: 0 kNm", "")).verdict, Pass);
    for force in ["M_z: 5 kNm", "V_y: -5 kN"] {
        let beam = member(&beam(&format!("M: 220 kNm, V: 180 kN, {force}"), ""));
        assert_eq!(beam.verdict, Incomplete);
        assert!(beam.governing_check.unwrap().reason.unwrap().to_string().contains("no check takes up"));
    }
}

#[test]
fn an_axial_force_past_the_squash_load_fails_with_that_reason() {
    let bending = governing(&member(&beam("M: 10 kNm, V: 0 kN, N: 9000 kN", "")), "bending-resistance").clone();
    assert_eq!((bending.verdict, bending.utilisation), (Fail, None));
    assert!(bending.reason.unwrap().to_string().contains("squash load"));
}

#[test]
fn a_value_outside_a_clause_is_out_of_scope_and_names_the_limit() {
    let beam = member(&beam("M: 220 kNm, V: 180 kN", "cot_theta: 3"));
    assert_eq!(beam.verdict, OutOfScope);
    assert!(governing(&beam, "shear-resistance").reason.as_ref().unwrap().to_string().contains("2.5"));
}

#[test]
fn a_value_given_directly_reaches_the_solver_and_is_listed() {
    let shallow = member(&beam("M: 220 kNm, V: 180 kN", "d: 400 mm"));
    assert_eq!(governing(&shallow, "bending-resistance").verdict, Fail);
    assert!(
        shallow
            .notes
            .iter()
            .any(|note| note.kind == NoteKind::Given && note.value.as_ref().unwrap().to_string() == "d = 400 mm")
    );
    assert_eq!(governing(&member(&beam("M: 220 kNm, V: 180 kN", "s_min: 100 mm")), "bar-gap").verdict, Fail);
}

#[test]
fn only_narrows_the_checks_but_cannot_hide_that_none_was_made() {
    let narrowed = |only: &str| {
        let mut options = Options::default();
        options.only = vec![only.to_owned()];
        ENGINE
            .check(&Input::new("a.yaml", file(&beam("M: 900 kNm, V: 180 kN", ""))), &options)
            .map(|results| results.verdict)
            .ok()
    };
    assert_eq!(
        ["shear-resistance", "bending", "axial-tension", "sheer"].map(narrowed),
        [Some(Pass), Some(Fail), Some(Incomplete), None]
    );
}

#[test]
fn an_unconfirmed_value_is_marked_when_it_is_used() {
    let unconfirmed = |annex: &str| {
        let results = check(format!("annex: {annex}\n{}", file(&beam("M: 200 kNm, V: 180 kN", ""))));
        results.members[0]
            .notes
            .iter()
            .any(|note| note.kind == NoteKind::Unconfirmed && note.text.to_string() == "Limit on crack width")
    };
    assert_eq!(["recommended", "FR"].map(unconfirmed), [false, true]);
}

#[test]
fn cover_never_falls_as_the_class_or_the_exposure_rises() {
    let cover = |class: u32, exposure: &str| {
        let arguments = [format!("structural_class={class}"), format!("exposure={exposure}")];
        match ENGINE.eval("en1992-1-1:2004", None, "c_min_dur", &arguments).unwrap() {
            calcsheet_design::query::Answer::Value {
                value: Ok(calcsheet_design::query::Found::Number(amount)),
                ..
            } => amount.value,
            other => panic!("{other:?}"),
        }
    };
    for exposures in [
        ["X0", "XC1", "XC2", "XC3", "XC4", "XD1", "XD2", "XD3"],
        ["X0", "XC1", "XC2", "XC3", "XC4", "XS1", "XS2", "XS3"],
    ] {
        (1..=6).for_each(|class| assert!(exposures.map(|exposure| cover(class, exposure)).is_sorted()));
        exposures.iter().for_each(|exposure| assert!((1..=6).map(|class| cover(class, exposure)).is_sorted()));
    }
}

#[test]
fn a_value_written_for_a_part_is_never_quietly_replaced() {
    let shell = "kind: shell, concrete: C30/37, steel: B500B, exposure: XC1, h: 250 mm, cover: 30 mm, x: {f_cd: 2 MPa}";
    let errors = crate::try_check(file(shell)).unwrap_err().to_string();
    assert!(errors.contains("the member works out `f_cd` for `x` in each case"), "{errors}");
}

fn aashto_beam(forces: &str) -> MemberResult {
    let keys = format!(
        "kind: beam, f_c: 28 MPa, f_y: 420 MPa, b: 400 mm, h: 700 mm, cover: 50 mm, bottom: 4H25, top: 3H16, \
         side: 2H12, links: 2H12 @ 200 mm, {forces}"
    );
    check(format!("code: aashto-lrfd:2020\nmembers:\n  - {{id: B, {keys}}}\n")).members.remove(0)
}

#[test]
fn an_other_extreme_outside_fatigue_is_not_dropped() {
    for (extreme, verdict) in [(100, Pass), (-900, Incomplete), (900, Incomplete)] {
        let strength = format!("U: {{state: uls, M: 300 kNm, M_min: {extreme} kNm, V: 200 kN}}");
        let cases = format!("cases: {{{strength}, S: {{state: characteristic, M: 180 kNm}}}}");
        assert_eq!(aashto_beam(&cases).verdict, verdict, "{extreme}");
    }
    let loads = "loads: {DC: {category: DC, M: 100 kNm, V: 10 kN}, \
                 LL: {category: LL, M: 50 kNm, M_min: -500 kNm, V: 1 kN}}";
    assert_eq!(aashto_beam(loads).verdict, Incomplete);
}

#[test]
fn a_case_in_a_state_that_the_code_lacks_is_listed_as_not_checked() {
    let listed = |extra: &str| {
        let cases = "U: {state: uls, M: 300 kNm, V: 200 kN}, S: {state: characteristic, M: 180 kNm}";
        let notes = aashto_beam(&format!("cases: {{{cases}{extra}}}")).notes;
        notes.iter().filter(|note| note.kind == NoteKind::NotChecked).count()
    };
    assert_eq!(listed(", Q: {state: quasi-permanent, M: 900 kNm}"), listed("") + 1);
}
