//! The sheets of large models, and of designs under a table of forces.

use calcsheet_design::{Diagnostics, Input, Options, Results, Verdict, example};
use calcsheet_reports::{html, sheet, text};

use crate::ENGINE;

/// Beams of 248.7 kNm under 10, 20, 30... kNm, so that those past the 24th fail.
fn beams(count: usize) -> String {
    let beam = |id: usize| {
        format!(
            "  - {{id: B{id}, kind: beam, concrete: C30/37, steel: B500B, b: 300 mm, h: 550 mm, cover: 30 mm, bottom: 4H20, \
             top: 2H12, links: 2H8 @ 200 mm, cases: {{U: {{state: uls, M: {id}0 kNm, V: 0 kN}}}}}}\n"
        )
    };
    format!("code: en1992-1-1:2004\nmembers:\n{}", (1..=count).map(beam).collect::<String>())
}

fn check(design: &str, only: &[&str], members: &[&str]) -> Result<Results, Diagnostics> {
    let mut options = Options::default();
    options.only = only.iter().map(|&tag| tag.to_owned()).collect();
    options.members = members.iter().map(|&id| id.to_owned()).collect();
    ENGINE.check(&Input::new("design.yaml", design), &options)
}

/// The members with pages of their own. No link leads to any other.
fn worked(results: &Results) -> Vec<String> {
    let page = html(&sheet(results));
    let after = |mark: &'static str| page.split(mark).skip(1).filter_map(|rest| rest.split('"').next());
    let ids: std::collections::HashSet<&str> = after(" id=\"").collect();
    assert_eq!(after(" href=\"#").find(|link| !ids.contains(link)), None);
    let has_pages = |(index, _): &(usize, _)| ids.contains(format!("m{}", index + 1).as_str());
    results.all_members().into_iter().enumerate().filter(has_pages).map(|(_, (name, _))| name).collect()
}

#[test]
fn a_large_model_works_its_worst_failures_and_those_asked_for() {
    let results = check(&beams(50), &["bending-resistance"], &["b2"]).unwrap();
    let expected: Vec<String> = [2].into_iter().chain(31..=50).map(|id| format!("B{id}")).collect();
    assert_eq!(worked(&results), expected);
    assert!(html(&sheet(&results)).contains("Of the 26 that fail, only the 20 worst are worked in full."));
    assert!(text::summary(&results).contains("50 members: 26 fail, 24 pass"));
    let bars = results.overview.unwrap().histogram.map(|bar| bar.iter().sum::<usize>());
    assert_eq!(bars, [2, 2, 3, 2, 3, 2, 3, 2, 3, 2, 3, 2, 21, 0]);

    let mut options = results.options;
    options.failures = Some(30);
    let results = ENGINE.check(&Input::new("design.yaml", beams(50)), &options).unwrap();
    assert_eq!(worked(&results), [2].into_iter().chain(25..=50).map(|id| format!("B{id}")).collect::<Vec<_>>());
}

#[test]
fn asking_for_a_member_narrows_the_working_and_never_the_verdict() {
    let results = check(&beams(3).replace("30 kNm", "300 kNm"), &["bending-resistance"], &["B1"]).unwrap();
    assert_eq!((worked(&results), results.verdict), (vec!["B1".to_owned()], Verdict::Fail));
    assert!(check(&beams(3), &[], &["B4"]).unwrap_err().to_string().contains("no member is called `B4`"));

    let footing = example("footing").unwrap();
    let all = worked(&check(footing, &[], &[]).unwrap());
    assert_eq!(worked(&check(footing, &[], &[&all[1]]).unwrap()), [all[1].clone()]);
    assert!(worked(&check(footing, &[], &[&all[0]]).unwrap()).contains(&all[1]));
}

#[test]
fn the_sheet_states_the_program_its_units_and_its_signs() {
    let table = example("model.csv").unwrap().replace("Dead", "Wind");
    let page = |language: &str| {
        let mut options = Options::default();
        options.lang = Some(language.to_owned());
        let design = Input::new("model.yaml", example("model").unwrap());
        html(&sheet(&ENGINE.check_forces(&design, Input::new("model.csv", table.as_str()).into(), &options).unwrap()))
    };
    let (english, french) = (page("en"), page("fr"));
    for words in ["ETABS, detected", "kN, kN-m, m", "P is positive in tension", "N = −P", "no limit state: Wind"] {
        assert!(english.contains(words), "{words}");
    }
    assert!(french.contains("P est positif en traction") && !french.contains(" the "));
}
