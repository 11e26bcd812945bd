//! Tables of forces. The expected forces are those of a simple span and of a column with end moments, by statics.

use std::fmt::Write;
use std::path::PathBuf;

use calcsheet_design::forces::read_table;
use calcsheet_design::results::MemberResult;
use calcsheet_design::{Diagnostics, Engine, Input, Options, Results, RuleText, Verdict, example};

use crate::{BARS, BEAM, ENGINE, assert_close, beam, governing, member};

const COLUMN: &str = "kind: column, concrete: C30/37, steel: B500B, exposure: XC1, cover: 30 mm, b: 350 mm, h: 450 mm, \
                      bars: 8H20, links: 3H8 @ 200 mm, n_legs_y: 3, braced: true";
const CSI: &str = "Frame,Station,OutputCase,StepType,P,V2,V3,T,M2,M3\nText,m,Text,Text,KN,KN,KN,KN-m,KN-m,KN-m\n";
const PLAIN: &str = "id,case,x [m],N [kN],V [kN],M [kNm]\n";

fn path(name: &str) -> PathBuf {
    format!("{}/../../fixtures/forces/{name}", env!("CARGO_MANIFEST_DIR")).into()
}

fn sample(name: &str) -> Vec<u8> {
    std::fs::read(path(name)).unwrap()
}

fn text(name: &str) -> String {
    String::from_utf8(sample(name)).unwrap()
}

fn run(design: impl Into<Vec<u8>>, table: impl Into<Vec<u8>>, options: &Options) -> Result<Results, Diagnostics> {
    ENGINE.check_forces(&Input::new("design.yaml", design), Input::new("forces.csv", table).into(), options)
}

fn mapped(cases: [&str; 3], from: Option<&str>) -> Options {
    let mut options = Options::default();
    let states = ["uls", "characteristic", "quasi-permanent"].into_iter().zip(cases);
    options.forces.cases = states.map(|(state, cases)| format!("{state}={cases}")).collect();
    options.forces.from = from.map(str::to_owned);
    options
}

/// The ultimate checks alone, with `U*` as the ultimate cases.
fn try_strength(members: &[&str], forces: &str, table: &str) -> Result<Results, Diagnostics> {
    let cases = if forces.contains("cases") { "" } else { "cases: {uls: U*}, " };
    let members: String = members.iter().map(|keys| format!("  - {{{keys}}}\n")).collect();
    let mut options = Options::default();
    options.only = vec!["strength".to_owned()];
    options.forces.from = table.starts_with(PLAIN).then(|| "plain".to_owned());
    run(format!("code: en1992-1-1:2004\nforces: {{{cases}{forces}}}\nmembers:\n{members}"), table, &options)
}

fn strength(members: &[&str], forces: &str, table: &str) -> Results {
    try_strength(members, forces, table).unwrap_or_else(|errors| panic!("{errors}"))
}

fn b(keys: &str) -> String {
    format!("{BEAM}, {BARS}, {keys}")
}

/// A simple span of 6 m under this many kN/m.
fn span(id: &str, case: &str, load: f64, stations: &[f64]) -> String {
    stations
        .iter()
        .map(|x| format!("{id},{case},{x},0,{},{}\n", load * (3.0 - x), load * x * (6.0 - x) / 2.0))
        .collect()
}

fn demand(member: &MemberResult, check: &str) -> f64 {
    governing(member, check).demand.as_ref().unwrap().value
}

/// A force in the case that governs a check.
fn force(member: &MemberResult, check: &str, name: &str) -> Option<f64> {
    let case = &governing(member, check).case;
    member
        .inputs
        .iter()
        .find(|input| input.case == *case && input.name == name)?
        .amount
        .as_ref()
        .map(|amount| amount.value)
}

#[track_caller]
fn assert_says(results: &Results, verdict: Verdict, words: &str) {
    assert_eq!(results.verdict, verdict, "{words}");
    assert!(results.to_json().contains(words), "no `{words}` in {:#?}", results.forces.as_ref().unwrap().gaps);
}

#[track_caller]
fn assert_refused(results: Result<Results, Diagnostics>, words: &[&str]) {
    let errors = results.map(|results| results.verdict).unwrap_err().to_string();
    words.iter().for_each(|words| assert!(errors.contains(words), "no `{words}` in {errors}"));
}

const NAMED: [&str; 3] = ["ULS*", "CHR1", "qp1"];
const NUMBERED: [&str; 3] = ["100..101", "102", "103"];
const BY_DIGIT: [&str; 3] = ["*1", "*2", "*3"];

#[test]
fn every_program_gives_a_sagging_beam_and_a_compressed_column() {
    let samples = [
        ("etabs.csv", NAMED),
        ("sap2000.csv", NAMED),
        ("robot.csv", NUMBERED),
        ("robot-fr.csv", NUMBERED),
        ("rfem.xlsx", BY_DIGIT),
        ("rfem-6", BY_DIGIT),
        ("saf.xlsx", NAMED),
        ("midas.csv", BY_DIGIT),
        ("staad.tsv", NUMBERED),
        ("staad-sections.tsv", NUMBERED),
        ("plain.csv", NAMED),
    ];
    for (name, cases) in samples {
        let options = mapped(cases, name.strip_suffix(".csv").filter(|name| *name == "plain"));
        let (design, table) = (Input::new("design.yaml", sample("design.yaml")), read_table(&path(name)).unwrap());
        let results = ENGINE.check_forces(&design, table.into(), &options).unwrap_or_else(|errors| panic!("{errors}"));
        let name = name.trim_end_matches("-6");
        let (source, [beam, column]) = (results.forces.as_ref().unwrap(), &results.members[..]) else { panic!() };
        assert_eq!((results.verdict, source.profile.as_str()), (Verdict::Pass, name.split('.').next().unwrap()));
        assert!(source.cautions.is_empty() && source.rows == source.rows_checked, "{name}");
        assert_eq!(force(beam, "bending-resistance", "M"), Some(180.0), "{name}");
        assert_eq!(force(beam, "crack-width", "M"), Some(90.0), "{name}");
        assert_eq!(demand(beam, "shear-resistance"), 120.0, "{name}");
        let forces = ["N", "M", "M_other"].map(|name| force(column, "squash-load", name).unwrap());
        assert!(forces == [1500.0, 60.0, -30.0] || forces == [1500.0, -30.0, 60.0], "{name}: {forces:?}");
    }
}

#[test]
fn a_reversed_convention_fails_and_is_pointed_out() {
    let results = run(sample("design.yaml"), sample("rfem.xlsx"), &mapped(BY_DIGIT, Some("rfem-z-up"))).unwrap();
    assert_says(&results, Verdict::Fail, "as if loaded upwards");
    let table = text("plain.csv").replace(",1500,", ",-1500,").replace(",1050,", ",-1050,");
    assert_says(
        &run(sample("design.yaml"), table, &mapped(NAMED, Some("plain"))).unwrap(),
        Verdict::Fail,
        "in tension",
    );
}

#[test]
fn an_unconfirmed_sign_that_the_table_belies_must_be_stated() {
    // A cantilever of 2 m under 10 kN/m, in a model whose local z points up.
    let table = "Member No.,Loading,Location [m],N [kN],Vz [kN],MT [kNm],My [kNm]\n\
                 B,U,0,0,-20,0,20\nB,U,1,0,-10,0,5\nB,U,2,0,0,0,0\n";
    assert_says(&strength(&[&b("id: B")], "", table), Verdict::Incomplete, "state the convention with --from");
    assert_says(&strength(&[&b("id: B")], "from: rfem", table), Verdict::Pass, "as if loaded upwards");
    let results = strength(&[&b("id: B")], "from: rfem-z-up", table);
    assert_eq!(force(&results.members[0], "bending-resistance", "M"), Some(-20.0));
}

#[test]
fn a_convention_is_never_guessed() {
    let table = "Member,Case,x [m],FX [kN],FY [kN],FZ [kN],MX [kNm],MY [kNm],MZ [kNm]\nB,U,0,0,1,2,0,30,-40\n";
    let id = b("id: B");
    assert_refused(try_strength(&[&id], "", table), &["cannot tell which program", "--from"]);
    for (from, moment) in [("robot", 30.0), ("STAAD", 40.0)] {
        let results = strength(&[&id], &format!("from: {from}"), table);
        assert_eq!(force(&results.members[0], "bending-resistance", "M"), Some(moment));
    }
    assert_refused(try_strength(&[&id], "from: staad", &table.replace("x [m]", "y")), &["no column for"]);
    assert_refused(try_strength(&[&id], "from: robt", table), &["did you mean `robot`"]);
    assert_refused(try_strength(&[&id], "from: robot", &text("staad.tsv")), &["STAAD.Pro, not of `robot`"]);
}

#[test]
fn what_cannot_be_read_is_named_and_never_zero() {
    let id = b("id: B");
    let faults = [
        ("B,0,U,,0,10,0,0,0,\n", "row 3, column J (M3): the cell is blank"),
        ("B,0,U,,0,n/a,0,0,0,5\n", "row 3, column F (V2): `n/a` is not a number"),
        ("B,0,U,,0,10,0,0,0,5,5\n", "11 cells"),
        ("B,,U,,0,10,0,0,0,5\n", "column B (Station)"),
        (",0,U,,0,10,0,0,0,5\n", "column A (Frame)"),
        ("B,0,U,,0,10,0,0,0,5\nB\n", "row 4"),
        ("", "no forces"),
    ];
    for (rows, words) in faults {
        assert_refused(try_strength(&[&id], "", &format!("{CSI}{rows}")), &[words]);
    }
    let extremes = "Bar/Node/Case;FX (kN);FZ (kN);MY (kNm)\nB/ 2/ U;1,2>>;3,0;4,0\n";
    assert_refused(try_strength(&[&id], "", extremes), &["row 2, column B", "not their envelope"]);
    let tabs = format!("{CSI}B,0,U,,0,1,0,0,0,1.500\n").replace(',', "\t");
    assert_refused(try_strength(&[&id], "", &tabs), &["row 3, column J (M3): `1.500` is ambiguous"]);
    let settled = strength(&[&id], "", &tabs.replace("\t1\t", "\t1.25\t"));
    assert_eq!(demand(&settled.members[0], "bending-resistance"), 1.5);
    let tons = format!("{}B,0,U,,0,1,0,0,0,5", CSI.replace("KN", "Ton"));
    assert_refused(try_strength(&[&id], "", &tons), &["`Ton` is not the unit of"]);
    let bare = "Elem,Load,Part,Axial,Shear-z,Moment-y\nB,U,I,0,1,10\n";
    assert_refused(try_strength(&[&id], "", bare), &["states no unit", "--table-units"]);
    let results = strength(&[&id], "units: [tf, tf*m]", bare);
    assert_close(demand(&results.members[0], "bending-resistance"), 98.0665, 1e-12);
    assert_says(&results, Verdict::Pass, "no column for T, V_y, M_z");
    assert_refused(
        try_strength(&[&id], "", &format!("{}B,0,U,,0,1,0,0,0,5", CSI.replace("KN-m\n", "KN\n"))),
        &["not the unit of"],
    );
    assert_refused(
        try_strength(&[&id], "cases: {ulls: U}", &text("etabs.csv")),
        &["design.yaml:2", "did you mean `uls`"],
    );
    assert_refused(try_strength(&[&id], "negligible: {M: 1 kNm}", &text("etabs.csv")), &["`M` cannot be neglected"]);
}

#[test]
fn whatever_is_not_joined_or_mapped_makes_the_run_incomplete() {
    let rows = |id: &str, case: &str| span(id, case, 10.0, &[0.0, 3.0, 6.0]);
    let (one, two) = (b("id: B1"), b("id: B2"));
    let table = format!("{PLAIN}{}{}", rows("B1", "U1"), rows("B2", "U1"));
    assert_says(&strength(&[&one], "", &table), Verdict::Incomplete, "the design lacks: B2");
    assert_says(&strength(&[&one], "skip: B*", &table), Verdict::Pass, "the members B2");
    assert_says(&strength(&[&one, &two, &b("id: B3")], "", &table), Verdict::Incomplete, "no rows in the table: B3");
    assert_says(
        &strength(&[&b("id: A, elements: [B1, B2, B4]")], "", &table),
        Verdict::Incomplete,
        "not in the table: B4",
    );
    assert_says(
        &strength(&[&one, &two], "cases: {uls: [U1, U2]}", &table),
        Verdict::Incomplete,
        "not in the table: U2",
    );
    let more = format!("{table}{}{}", rows("B1", "Dead"), rows("B2", "Dead"));
    assert_says(&strength(&[&one, &two], "", &more), Verdict::Incomplete, "no limit state: Dead");
    assert_says(&strength(&[&one, &two], "cases: {uls: U1, ignore: '*'}", &more), Verdict::Pass, "the cases Dead");
    assert_says(
        &strength(&[&one, &two], "", &(table + &rows("B1", "U2"))),
        Verdict::Incomplete,
        "no rows under the case U2",
    );
    assert_says(
        &strength(&[&b("id: 7")], "", &format!("{PLAIN}{}", rows("007", "U"))),
        Verdict::Incomplete,
        "lacks: 007",
    );
}

#[test]
fn the_closest_pattern_takes_an_element() {
    let table = "Story,Beam,Unique Name,Output Case,Station [m],P [kN],V2 [kN],M3 [kNm]\n\
                 Roof,B7,1,U,0,0,1,10\nFirst,B7,2,U,0,0,1,20\nSecond,B7,3,U,0,0,1,30\nFirst,B8,4,U,0,0,1,40\nFirst,C,5,U,0,0,1,50";
    let members = [b("id: B*"), b("id: B7"), b("id: b7@roof"), b("id: X, elements: 5..9")];
    let results = strength(&members.each_ref().map(String::as_str), "", table);
    let found: Vec<_> =
        results.members.iter().map(|member| (member.id.as_str(), demand(member, "bending-resistance"))).collect();
    assert_eq!(found, [("B8@First", 40.0), ("B7@First", 20.0), ("B7@Second", 30.0), ("b7@roof", 10.0), ("X", 50.0)]);
}

#[test]
fn a_peak_between_stations_is_never_missed() {
    let moment =
        |rows: &str| demand(&strength(&[&b("id: B")], "", &format!("{PLAIN}{rows}")).members[0], "bending-resistance");
    assert_close(moment(&span("B", "U", 40.0, &[6.0, 0.0, 2.0, 4.0])), 180.0, 1e-12);
    assert_close(moment(&span("B", "U", 40.0, &[0.0, 1.0, 6.0])), 180.0, 1e-12);
    // 100 kN at midspan, with either sign of shear.
    assert_close(moment("B,U,0,0,50,0\nB,U,2,0,50,100\nB,U,4,0,-50,100\nB,U,6,0,-50,0\n"), 150.0, 1e-12);
    assert_close(moment("B,U,0,0,-50,0\nB,U,2,0,-50,100\nB,U,4,0,50,100\nB,U,6,0,50,0\n"), 150.0, 1e-12);
    let ends = format!("{PLAIN}{}", span("B", "U", 100.0, &[0.0, 6.0]));
    assert_says(
        &strength(&[&b("id: B, cot_theta: 2.5").replace("200 mm", "100 mm")], "", &ends),
        Verdict::Incomplete,
        "may peak between",
    );

    // A propped cantilever of 8 m under 10 kN/m peaks at 9 w l² / 128, and its table has no distances.
    let mut table = "Elem,Load,Part,Axial (kN),Shear-z (kN),Moment-y (kN*m)\n".to_owned();
    for (part, x) in ["I[1]", "1/4", "2/4", "3/4", "J[2]"].into_iter().zip([0.0, 2.0, 4.0, 6.0, 8.0]) {
        writeln!(table, "B,U,{part},0,{},{}", 10.0 * x - 30.0, 30.0 * x - 5.0 * x * x).unwrap();
    }
    let results = strength(&[&b("id: B").replace("2H12", "4H25").replace("4H20", "2H12")], "", &table);
    assert_close(demand(&results.members[0], "bending-resistance"), 45.0, 1e-12);
}

/// The bounds of an envelope at each station, from x, V and M in each of its combinations.
fn envelope(combinations: &[&dyn Fn(f64) -> [f64; 2]], stations: &[f64]) -> String {
    let mut table = CSI.to_owned();
    for (step, pick) in [("Max", f64::max as fn(f64, f64) -> f64), ("Min", f64::min)] {
        for x in stations {
            let [shear, moment] = [0, 1].map(|force| combinations.iter().map(|at| at(*x)[force]).fold(f64::NAN, pick));
            writeln!(table, "B,{x},U,{step},0,{shear},0,0,0,{moment}").unwrap();
        }
    }
    table
}

#[test]
fn no_combination_of_an_envelope_peaks_above_what_is_checked() {
    let uniform = |load: f64| move |x: f64| [load * (x - 3.0), load * x * (6.0 - x) / 2.0];
    let moment = |table: String| force(&strength(&[&b("id: B")], "", &table).members[0], "bending-resistance", "M");
    // 60 kN/m gives 270 kNm at midspan. The tangents at 2 m and 4 m meet at 240 + 60 × 1.
    assert_eq!(moment(envelope(&[&uniform(60.0), &uniform(30.0)], &[0.0, 2.0, 4.0, 6.0])), Some(300.0));
    assert_eq!(moment(envelope(&[&uniform(-60.0), &uniform(-30.0)], &[0.0, 2.0, 4.0, 6.0])), Some(-300.0));
    assert_eq!(moment(envelope(&[&uniform(60.0), &uniform(30.0)], &[0.0, 1.5, 3.0, 4.5, 6.0])), Some(270.0));
    // 120 kN at midspan gives 180 kNm, whatever lighter combination lies beside it.
    let point = |x: f64| [60.0 * (x - 3.0).signum(), 60.0 * x.min(6.0 - x)];
    assert_eq!(moment(envelope(&[&point, &uniform(0.0)], &[0.0, 2.0, 4.0, 6.0])), Some(180.0));
    // Sway alone gives straight diagrams, with nothing between their ends.
    let sway = |sense: f64| move |x: f64| [sense * 10.0, sense * (30.0 - 10.0 * x)];
    assert_eq!(moment(envelope(&[&sway(1.0), &sway(-1.0)], &[0.0, 2.0, 4.0, 6.0])), Some(-30.0));
}

#[test]
fn rows_that_a_table_has_lost_do_not_leave_a_pass() {
    let check = |table: &str| strength(&[&b("id: B*")], "", table);
    let whole = "B,0,U1,,0,-90,0,0,0,0\nB,3,U1,,0,0,0,0,0,135\nB,6,U1,,0,90,0,0,0,0\n";
    assert_says(&check(&format!("{CSI}{whole}B,0,U2,,0,-200,0,0,0,0\n")), Verdict::Incomplete, "of U2 stop short");
    let upper = whole.replace(",,", ",Max,");
    assert_says(&check(&format!("{CSI}{upper}")), Verdict::Incomplete, "U1 Max is one side of an envelope");
    assert_says(&check(&format!("{CSI}{upper}B,0,U1,Min,0,-90,0,0,0,0\n")), Verdict::Incomplete, "U1 Min stop short");
    let nodes = "Bar/Node/Case;FX (kN);FZ (kN);MY (kNm)\nB/1/U1;0;5;0\nB/2/U1;0;5;10\n";
    assert_says(&check(&format!("{nodes}B/1/U2;0;50;0\n")), Verdict::Incomplete, "of U2 stop short");
    assert_says(&check(&nodes.replace("U1", "ULS+")), Verdict::Incomplete, "ULS+ is one side");
    let sorted = format!("B0,3,U1,,0,0,0,0,0,935\n{CSI}{whole}");
    assert_refused(try_strength(&[&b("id: B*")], "", &sorted), &["row 1: this row of forces stands above the header"]);
    let torsion = "Frame,OutputCase,Station [m],P [kN],V2 [kN],M3 [kNm],T_Ed [kNm]\nB,U,0,0,10,10,500\n";
    assert_says(&check(torsion), Verdict::Incomplete, "not read: T_Ed [kNm]");
}

#[test]
fn a_station_is_checked_as_the_same_case_in_a_design_file_is() {
    let results = strength(&[&b("id: B")], "", &format!("{PLAIN}{}", span("B", "U", 40.0, &[0.0, 1.5, 3.0, 6.0])));
    let by_hand = member(&beam("M: 135 kNm, V: 60 kN, M_peak: 180 kNm", ""));
    let [found, expected] =
        [&results.members[0], &by_hand].map(|member| governing(member, "shifted-moment").utilisation);
    assert_eq!(found, expected);
}

#[test]
fn deflection_goes_by_the_peak_of_the_span() {
    let design = text("design.yaml").replace("kind: beam", "kind: beam, span: 6 m, support: simple");
    let results = run(design, sample("etabs.csv"), &mapped(NAMED, None)).unwrap();
    let check = governing(&results.members[0], "span-depth");
    assert_eq!((check.verdict, check.case.as_deref()), (Verdict::Pass, Some("ULS1, x = 3 m")));
}

#[test]
fn stretches_must_cover_every_station_and_reach_past_their_ends() {
    let table = format!("{PLAIN}{}", span("E", "U", 40.0, &[0.0, 1.5, 3.0, 4.5, 6.0]));
    let (left, rest) = (b("id: L, elements: E, between: 0 m to 1 m"), b("id: R, elements: E, between: 1 m to end"));
    let results = strength(&[&left, &rest], "", &table);
    assert_eq!((results.verdict, demand(&results.members[0], "bending-resistance")), (Verdict::Pass, 135.0));
    assert_eq!(demand(&results.members[1], "shear-resistance"), 120.0);
    assert_says(&strength(&[&left], "", &table), Verdict::Incomplete, "no member's stretch covers: E");
}

#[test]
fn a_column_has_the_relief_of_its_end_moments_only_if_it_is_whole_and_unloaded() {
    let ends = |keys: &str, rows: &str| {
        let results = strength(&[&format!("id: C, {COLUMN}, {keys}")], "", &format!("{PLAIN}{rows}"));
        ["M", "M_other", "M_z"].map(|name| force(&results.members[0], "squash-load", name))
    };
    let linear = "C,U,0,900,-30,60\nC,U,3,800,-30,-30\n";
    assert_eq!(ends("length: 3 m", linear), [Some(60.0), Some(-30.0), None]);
    assert_eq!(ends("length: 6 m", linear), [Some(60.0), None, None]);
    assert_eq!(ends("length: 3 m", "C,U,0,900,30,0\nC,U,1.5,850,0,22.5\nC,U,3,800,-30,0\n"), [Some(22.5), None, None]);
    assert_eq!(ends("length: 3 m, axes: turned", linear), [None, None, Some(60.0)]);
    assert_refused(
        try_strength(&[&b("id: C, axes: turned")], "", &format!("{PLAIN}{linear}")),
        &["cannot be `turned`"],
    );
}

#[test]
fn envelopes_and_lesser_forces_are_reported() {
    let column = format!("id: C, {COLUMN}, length: 3 m");
    let table = format!("{CSI}C,0,U,Max,-500,5,0,0,0,40\nC,0,U,Min,-900,-5,0,0,0,-30\n");
    let results = strength(&[&column], "", &table);
    assert_says(&results, Verdict::Pass, "do not act together");
    assert_eq!(results.forces.unwrap().envelope_members, ["C"]);
    let unsigned = "Elem,Load,Part,Axial (kN),Shear-z (kN),Moment-y (kN*m)\nC,U1,I,-9,0,9\nC,U2(all),I,9,0,9\n";
    assert_says(&strength(&[&column], "", unsigned), Verdict::Incomplete, "signs are lost");

    let sideways = format!("{CSI}B,0,U,,0,10,0,0,0.6,50\n");
    assert_says(&strength(&[&b("id: B")], "", &sideways), Verdict::Incomplete, "no check takes up M_z");
    assert_says(
        &strength(&[&b("id: B")], "negligible: {M_z: 0.5 kNm}", &sideways),
        Verdict::Incomplete,
        "takes up M_z",
    );
    assert_says(&strength(&[&b("id: B")], "negligible: {M_z: 1 kNm}", &sideways), Verdict::Pass, "|M_z| ≤ 1 kNm");
}

#[test]
fn end_actions_out_of_order_do_not_pass() {
    let header = "Beam\tL/C\tNode\tFx kip\tFy kip\tMz kip-ft\n";
    let (start, end) = ("B\tU\t1\t0\t5\t20\n", "B\tU\t2\t0\t-5\t0\n");
    let results = strength(&[&b("id: B")], "", &format!("{header}{start}{end}"));
    assert_close(force(&results.members[0], "bending-resistance", "M").unwrap(), -27.116, 1e-4);
    assert_says(
        &strength(&[&b("id: B")], "", &format!("{header}{end}{start}")),
        Verdict::Incomplete,
        "start must come",
    );
    assert_refused(try_strength(&[&b("id: B")], "", &format!("{header}{start}")), &["one row for each end"]);
}

#[test]
fn a_large_model_has_the_verdicts_of_its_members_checked_alone() {
    const MEMBERS: usize = 201;
    let mut seed = 7_u64;
    let mut next = |scale: f64| {
        seed = seed.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        ((seed >> 33) % 1000) as f64 / 1000.0 * scale
    };
    let header = "id,case,x [m],N [kN],V [kN],M [kNm],T [kNm],M_z [kNm]\n";
    let mut rows = |id: usize| {
        let (size, mut rows) = (0.3 + next(1.0), String::new());
        for case in ["U1", "U2", "U3", "U4", "C", "Q"] {
            let sideways = u8::from(id % 7 == 3 && case == "U3");
            let [axial, shear, moment, torsion] =
                [next(40.0), next(200.0), next(250.0) - 30.0, next(6.0)].map(|force| force * size);
            writeln!(rows, "B{id},{case},0,{axial:.1},{shear:.1},{moment:.1},{torsion:.1},{sideways}").unwrap();
        }
        rows
    };
    let tables: Vec<String> = (0..MEMBERS).map(&mut rows).collect();
    let design = format!("code: en1992-1-1:2004\nmembers: [{{{}}}]", b("id: B*"));
    let mut options = mapped(["U*", "C", "Q"], Some("plain"));
    let alone = |rows: &String| run(design.as_str(), format!("{header}{rows}"), &options).unwrap().members.remove(0);
    let alone: Vec<MemberResult> = tables.iter().take(40).map(alone).collect();
    options.members = vec!["B3".to_owned()];
    let results = run(design.as_str(), format!("{header}{}", tables.concat()), &options).unwrap();
    for (member, alone) in results.members.iter().zip(&alone) {
        assert_eq!(
            (member.verdict, member.utilisation, &member.governing),
            (alone.verdict, alone.utilisation, &alone.governing)
        );
        assert_eq!(member.shown, !member.brief);
    }
    let (overview, failing) =
        (results.overview.unwrap(), results.members.iter().filter(|member| member.verdict == Verdict::Fail).count());
    assert!(
        failing > 0 && overview.count(Verdict::Pass) > 0 && overview.total() == MEMBERS && results.members[3].shown
    );
    assert_eq!(overview.count(Verdict::Fail), failing);
}

#[test]
fn a_user_adds_a_profile_and_the_results_carry_it() {
    let profile = "name: ours\ntitle: Our program\ndetect_by: []\ncolumns: {member: Stab, case: Fall}\n\
                   forces: {N: Nx, V: Qz, M: Mb}\naxial: tension\nmoment: hogging\ndepth_along: z\n";
    let engine = |text: &str| {
        let own = RuleText { name: "ours.profile.yaml".to_owned(), built_in: false, text: text.to_owned() };
        Engine::from_texts(&[RuleText::built_in(), vec![own]].concat()).unwrap()
    };
    let design = Input::new("d.yaml", format!("code: en1992-1-1:2004\nmembers: [{{{}}}]", b("id: B")));
    let table = || Input::new("f.csv", "Stab;Fall;Nx [kN];Qz [kN];Mb [kNm]\nB;U;0;1,5;-100\n").into();
    let options = mapped(["U"; 3], None);
    let results = engine(profile).check_forces(&design, table(), &options).unwrap();
    assert_eq!((results.verdict, force(&results.members[0], "crack-width", "M")), (Verdict::Pass, Some(100.0)));
    assert_eq!(results.user_rules, ["ours.profile.yaml"]);
    assert_refused(
        engine(&profile.replace("hogging", "up")).check_forces(&design, table(), &options),
        &["ours.profile.yaml:7"],
    );
}

#[test]
fn the_example_passes_and_its_table_is_in_the_fingerprint() {
    let (design, table) = (example("model").unwrap(), example("model.csv").unwrap());
    let [results, changed] = [table.to_owned(), table.replacen("Dead", "dead", 1)]
        .map(|table| run(design, table, &Options::default()).unwrap());
    assert_eq!(results.verdict, Verdict::Pass);
    assert_ne!(results.fingerprint, changed.fingerprint);
}
