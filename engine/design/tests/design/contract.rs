//! The figures are those stated at the head of `fixtures/contract/beam.yaml`.

use calcsheet_design::results::NoteKind;
use calcsheet_design::{Verdict, example, examples, schemas};
use calcsheet_lang::diagnostic::Diagnostics;
use calcsheet_lang::schema::{Schema, to_json};
use calcsheet_lang::source::Source;
use calcsheet_lang::yaml;

use crate::{CONTRACT, ENGINE, assert_close, check, governing, value};

#[test]
fn the_contract_beams_have_their_stated_results() {
    let results = check(CONTRACT);
    let [b1, b2] = &results.members[..] else { panic!() };
    assert_eq!([b1.verdict, b2.verdict, results.verdict], [Verdict::Pass, Verdict::Fail, Verdict::Fail]);
    for (name, expected, tolerance) in [
        ("d", 502.0, 0.0),
        ("V_Rd_c", 86.23, 1e-4),
        ("V_Rd_s", 246.8, 2e-4),
        ("V_Rd_max", 493.6, 1e-4),
        ("cot_theta", 2.5, 0.0),
        ("M_Rd", 249.4, 0.01),
    ] {
        assert_close(value(b1, name), expected, tolerance);
    }
    assert_close(governing(b1, "shear-resistance").utilisation.unwrap(), 0.7292, 1e-4);
    assert_eq!(b2.governing.as_deref(), Some("en1992-1-1:2004/bending-resistance"));
    assert_eq!(governing(b2, "bending-resistance").case.as_deref(), Some("ULS2"));
}

#[test]
fn every_default_that_the_beam_rests_on_is_listed() {
    let b1 = &check(CONTRACT).members[0];
    let listed = |kind: NoteKind| {
        b1.notes
            .iter()
            .filter(|note| note.kind == kind)
            .map(|note| note.text.to_string())
            .collect::<Vec<_>>()
            .join("; ")
    };
    for words in [
        "aggregate",
        "working life",
        "allowance on cover",
        "Indoor creep",
        "z = 0.9d",
        "Links of the same steel",
        "peak moment",
        "No axial force",
        "No torsion",
    ] {
        assert!(listed(NoteKind::Assumed).contains(words), "{words}");
    }
    assert!(
        ["Deflection", "Anchorage"].iter().all(|words| listed(NoteKind::NotChecked).contains(words)),
        "{}",
        listed(NoteKind::NotChecked)
    );
}

fn assert_valid(schema: &Schema, name: &str, text: &str) {
    let mut errors = Diagnostics::default();
    let root = yaml::parse(&Source::new(name, text), &mut errors).unwrap();
    schema.validate(&root, &mut errors);
    assert!(errors.is_empty(), "{errors}");
}

#[test]
fn every_example_has_its_verdict_and_suits_the_published_schemas() {
    let (design, results) = (Schema::new(schemas::design(&ENGINE).unwrap()), Schema::new(schemas::results()));
    assert_valid(&design, "contract", CONTRACT);
    for (name, _) in examples() {
        let found = check(example(name).unwrap());
        // Published designs are there to show an audit. Those that do not pass say so in their heading.
        let stated = |verdict: &Verdict| example(name).unwrap().contains(&format!("\n# Verdict: {verdict}"));
        assert_eq!(found.verdict, Verdict::ALL.into_iter().find(stated).unwrap_or(Verdict::Pass), "{name}");
        assert_valid(&design, name, example(name).unwrap());
        assert_valid(&results, name, &found.to_json());
    }
}

#[test]
fn results_carry_an_annex_that_changes_none_of_their_rules() {
    let input = calcsheet_design::Input::new("design.yaml", example("gravity-wall").unwrap());
    let results = ENGINE.check(&input, &Default::default()).unwrap();
    let again = calcsheet_design::Engine::from_texts(&results.rules).unwrap().check(&input, &results.options).unwrap();
    assert_eq!((results.annex.as_str(), results.to_json()), ("FR", again.to_json()));
}

#[test]
fn every_shipped_file_reads_the_same_through_serde_yaml() {
    let rules = Schema::new(schemas::rules());
    calcsheet_rules::rules().iter().for_each(|file| assert_valid(&rules, file.name, file.text));
    for file in calcsheet_rules::rules()
        .iter()
        .chain(calcsheet_rules::worked_examples())
        .chain(calcsheet_rules::design_examples())
    {
        let mut theirs: serde_yaml::Value = serde_yaml::from_str(file.text).unwrap();
        merge(&mut theirs);
        let ours = to_json(&yaml::parse(&Source::new(file.name, file.text), &mut Diagnostics::default()).unwrap());
        assert!(trimmed(ours) == trimmed(serde_json::to_value(theirs).unwrap()), "{}", file.name);
    }
}

/// serde_yaml resolves one level of `<<` at a time.
fn merge(value: &mut serde_yaml::Value) {
    loop {
        let before = value.clone();
        value.apply_merge().unwrap();
        if *value == before {
            return;
        }
    }
}

/// Also writes a key that is a number in one way, as serde_yaml forgets how it was written.
fn trimmed(value: serde_json::Value) -> serde_json::Value {
    let plain = |key: String| key.parse::<f64>().map_or(key, |number| number.to_string());
    match value {
        serde_json::Value::String(text) => text.trim().into(),
        serde_json::Value::Array(items) => items.into_iter().map(trimmed).collect(),
        serde_json::Value::Object(fields) => {
            fields.into_iter().map(|(key, field)| (plain(key), trimmed(field))).collect()
        }
        other => other,
    }
}

#[test]
fn every_member_of_a_long_design_file_has_its_values() {
    let members: String =
        (0..250).map(|id| format!("  - {{id: B{id}, {}}}\n", crate::beam("M: 220 kNm, V: 180 kN", ""))).collect();
    let results = check(format!("code: en1992-1-1:2004\nmembers:\n{members}"));
    crate::assert_close(crate::value(&results.members[249], "V_Rd_c"), 86.23, 1e-4);
}
