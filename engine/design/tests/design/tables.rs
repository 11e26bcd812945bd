//! Flat tables give what design files give.

use calcsheet_design::rows::{Cell, Lines, Summary};
use calcsheet_design::table::Table;
use calcsheet_design::{Input, Options, Results, Verdict, example, examples};
use calcsheet_lang::trace::Tracer;
use calcsheet_lang::value::Type;
use calcsheet_lang::{Column, Columns, Frame, SlotId};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use crate::{CONTRACT, ENGINE, assert_close, check};

const SHEAR: &str = include_str!("../../../../fixtures/contract/shear-rows.csv");
const BEAM: &str = "id,concrete,steel,exposure,b [mm],h [mm],cover [mm],bottom,top,links,case,state,M [kNm],V [kN]";
const B1: &str = "B1,C30/37,B500B,XC1,300,550,30,4H20,2H12,2H8 @ 200 mm";

fn options(only: &str) -> Options {
    let mut options = Options::default();
    (options.code, options.kind) = (Some("en1992-1-1:2004".into()), Some("beam".into()));
    options.only = only.split_terminator(',').map(str::to_owned).collect();
    options.values = if only == "shear-resistance" { vec!["V_Rd_c".into()] } else { Vec::new() };
    options
}

#[derive(Debug, Clone, PartialEq)]
struct Found {
    id: String,
    verdict: Verdict,
    utilisation: Option<f64>,
    governing: String,
    values: Vec<Cell>,
}

fn found(lines: &Lines) -> Vec<Found> {
    let found = |line: calcsheet_design::rows::Line| Found {
        id: line.id.to_owned(),
        verdict: line.verdict,
        utilisation: line.utilisation,
        governing: line.governing.to_owned(),
        values: line.values.to_vec(),
    };
    lines.iter().map(found).collect()
}

fn stream(text: &str, options: &Options) -> Result<(Vec<Found>, Summary), String> {
    let (table, mut all) = (Table::of(&Input::new("t.csv", text)).unwrap(), Vec::new());
    let run = ENGINE.table(&table, options).map_err(|errors| errors.to_string())?;
    let summary = run.run(found, |lines, _| {
        all.extend(lines);
        Ok(())
    });
    Ok((all, summary.map_err(|errors| errors.to_string())?))
}

fn shear(text: &str) -> Result<Vec<Found>, String> {
    stream(text, &options("shear-resistance")).map(|(lines, _)| lines)
}

/// The worst line of each member must have the member's verdict and, to the bit, its utilisation.
#[track_caller]
fn assert_same(lines: &[Found], results: &Results) {
    for member in &results.members {
        let own = || lines.iter().filter(|line| line.id.split('/').next() == Some(&member.id));
        assert_eq!(own().map(|line| line.verdict).max(), Some(member.verdict), "{} {}", results.file, member.id);
        let ratio =
            |line: &Found| line.utilisation.unwrap_or(if line.verdict > Verdict::Pass { f64::MAX } else { -1.0 });
        let worst = own().filter(|line| line.verdict == member.verdict).max_by(|a, b| ratio(a).total_cmp(&ratio(b)));
        assert_eq!(worst.unwrap().utilisation, member.utilisation, "{} {}", results.file, member.id);
    }
}

#[track_caller]
fn both_ways(text: &str, options: &Options) -> Vec<Found> {
    let (lines, _) = stream(text, options).unwrap_or_else(|errors| panic!("{errors}"));
    assert_same(&lines, &ENGINE.check(&Input::new("t.csv", text), options).unwrap());
    lines
}

/// The contract's table with one more column.
fn with_column(heading: &str, cell: &str) -> String {
    SHEAR.lines().enumerate().map(|(row, line)| format!("{line},{}\n", if row == 0 { heading } else { cell })).collect()
}

#[test]
fn the_contract_table_has_its_recomputed_utilisations() {
    let lines = both_ways(SHEAR, &options("shear-resistance"));
    for (line, expected) in lines.iter().zip([0.7294, 1.416, 0.7816]) {
        assert_close(line.utilisation.unwrap(), expected, 2e-4);
        assert_eq!(line.governing, "en1992-1-1:2004/shear-resistance");
    }
    let verdicts: Vec<Verdict> = both_ways(SHEAR, &options("")).iter().map(|line| line.verdict).collect();
    assert_eq!(verdicts, [Verdict::Incomplete, Verdict::Fail, Verdict::Incomplete]);
}

#[test]
fn other_ways_of_writing_it_change_nothing() {
    let (header, body) = SHEAR.split_once('\n').unwrap();
    let parts = |index: usize| -> Vec<&str> {
        header.split(',').map(|cell| cell.trim_end_matches(']').split(" [").nth(index).unwrap_or("")).collect()
    };
    let variants = [
        SHEAR.to_uppercase(),
        format!("{}\n{body}", header.to_lowercase()),
        format!("Office block\n\n{}\n{}\n\n{body}", parts(0).join(","), parts(1).join(",")),
        SHEAR.replace(',', ";").replace('.', ",").replace("1256,6", "1 256,6"),
        SHEAR.lines().map(|line| line.rsplit(',').collect::<Vec<_>>().join("\t") + "\r\n").collect(),
        SHEAR.replace(" [", " (").replace(']', ")").replace(",300,", ",0.3 m,"),
        with_column("comment", "as drawn"),
        with_column("# N_Ed [kN]", "5"),
        with_column("T [kNm]", "0"),
        with_column("state", "ULS"),
    ];
    for variant in variants {
        assert_eq!(shear(&variant), shear(SHEAR), "{variant}");
    }
    let (_, summary) = stream(&with_column("comment", "x"), &options("shear")).unwrap();
    assert_eq!(summary.unread, ["column M comment"]);
}

#[test]
fn faults_name_their_row_and_column() {
    let faults = [
        (SHEAR.replace(",90,0", ",90,"), "t.csv, row 3, column L (N [kN]): the cell is blank"),
        (SHEAR.replace(",180,", ",,"), "row 2, column K (V [kN]): the cell is blank"),
        (SHEAR.replace(",410,", ",#REF!,"), "row 4, column K (V [kN]): `#REF!` is not a number"),
        (SHEAR.replace(",404,", ",504,"), "row 3, column D (d [mm]): this is impossible"),
        (SHEAR.replace(",400,", ",-400,"), "row 4, column B (b [mm]): `b` must be greater than zero"),
        (SHEAR.replace("603.2", "603,2"), "row 3, column M: this cell has no heading"),
        (SHEAR.replace("B2", ""), "row 3, column A (id): the cell is blank"),
        (SHEAR.replace("V [kN]", "V"), "column K (V): `V` has no unit"),
        (SHEAR.replace("V [kN]", "V [kNm]"), "`V` must be a force"),
        (SHEAR.replace("N [kN]", "N_Ed [kN]"), "did you mean `N`?"),
        (SHEAR.replace("f_ck", "fck"), "did you mean `f_ck`?"),
        (with_column("Fz [kN]", "5"), "`Fz`"),
        (with_column("Limit state", "frequent"), "did you mean `state`?"),
        (with_column("Z [m]", "0.3"), "did you mean `z`?"),
        (with_column("V [N]", "1"), "a second column gives `V`"),
        (with_column("kind", "baem"), "row 2, column M (kind)"),
        (with_column("annex", "FR"), "a table cannot give `annex`"),
        (SHEAR.lines().next().unwrap().to_owned(), "no rows below the header"),
        (String::new(), "no row is a header"),
    ];
    for (text, words) in faults {
        let errors = shear(&text).unwrap_err();
        assert!(errors.contains(words), "no `{words}` in {errors}");
        assert!(ENGINE.check(&Input::new("t.csv", text), &options("shear-resistance")).is_err(), "{words}");
    }
}

#[test]
fn a_row_above_the_header_is_not_lost_and_a_row_of_totals_hides_nothing() {
    let mut rows: Vec<&str> = SHEAR.lines().collect();
    rows[..3].rotate_right(1);
    assert!(shear(&rows.join("\n")).unwrap_err().contains("row 1: this row of values stands above the header"));
    for title in ["Job,1234,Revision,2,Date,2026-03-31", "1,2,3,4,5,6,7,8,9,10,11,12"] {
        assert_eq!(shear(&format!("{title}\n{SHEAR}")), shear(SHEAR));
    }
    let with_total = shear(&format!("{SHEAR}Total,,,,,,,,,,680,-120\n")).unwrap();
    assert_eq!((&with_total[..3], with_total[3].verdict), (&shear(SHEAR).unwrap()[..], Verdict::Incomplete));
}

#[test]
fn a_force_that_nothing_takes_up_or_a_missing_limit_state_is_no_pass() {
    let lines = both_ways(&with_column("V_y [kN]", "5"), &options("shear-resistance"));
    assert!(lines[0].verdict == Verdict::Incomplete && lines[0].governing.ends_with("/V_y"));
    let lines = both_ways(&with_column("state", "characteristic"), &options("shear-resistance"));
    assert!(lines.iter().all(|line| line.verdict == Verdict::Incomplete));
    let (lines, summary) = stream(&format!("{BEAM}\n{B1},ULS1,uls,220,180\n"), &options("")).unwrap();
    assert_eq!(lines[0].verdict, Verdict::Incomplete);
    assert!(summary.tally.worst[0].reason.as_ref().unwrap().starts_with("needs a case with state"));
}

#[test]
fn rows_in_any_order_make_the_member_of_the_design_file() {
    let other = B1.replace("B1", "B2");
    let cases = ["ULS1,uls,220,180", "CHR1,characteristic,155,", "QP1,quasi-permanent,115,"];
    let rows: String = cases.iter().map(|case| format!("{B1},{case}\n{other},{case}\n")).collect();
    let lines = both_ways(&format!("{BEAM}\n{rows}"), &options(""));
    assert!(lines.iter().all(|line| line.verdict == Verdict::Pass));
    assert_same(&lines, &check(CONTRACT.split("  - id: B2").next().unwrap()));
    // A case of another section does not stand in for one of this.
    let (lines, _) = stream(&format!("{BEAM}\n{}", rows.replacen("4H20", "4H25", 1)), &options("")).unwrap();
    assert_eq!(lines[0].verdict, Verdict::Incomplete);
}

#[test]
fn kinds_may_be_mixed_and_may_have_parts() {
    let text =
        "id;kind;concrete;steel;exposure;b [mm];h [mm];cover [mm];bars;links;l_0 [m];bottom;N [kN];M [kNm];V [kN]
        C1;column;C35/45;B500B;XC1;400;400;35;8H25;3H10 @ 200 mm;4;;1500;90;40
        B1;Beam;C30/37;B500B;XC1;300;550;30;;2H8 @ 200 mm;;4H20;0;400;40";
    let lines = both_ways(text, &options("strength"));
    assert_eq!([lines[0].verdict, lines[1].verdict], [Verdict::Pass, Verdict::Fail]);
    let text = "id,kind,concrete,steel,exposure,h [mm],cover [mm],bottom,M [kNm/m],V [kN/m]
        S1,slab,C30/37,B500B,XC1,200,25,H12 @ 150 mm,30,40";
    assert_eq!(both_ways(text, &options("strength"))[0].verdict, Verdict::Pass);
    let text = "id,kind,concrete,steel,exposure,h [mm],cover [mm],bottom,bottom_y,M_x [kNm/m],M_y [kNm/m],V_x [kN/m],V_y [kN/m]
        S1,slab,C30/37,B500B,XC1,200,25,H12 @ 150 mm,H12 @ 150 mm,30,20,0,0
        S1,slab,C30/37,B500B,XC1,200,25,H12 @ 150 mm,H12 @ 150 mm,30,120,0,0";
    let lines = both_ways(text, &options("bending"));
    assert!(lines[0].verdict < Verdict::Fail && lines[1].verdict == Verdict::Fail);
}

#[test]
fn a_long_table_keeps_its_order() {
    let (header, body) = SHEAR.split_once('\n').unwrap();
    let rows: String = (0..3000).map(|index| body.replace('B', &format!("{index:04}-"))).collect();
    let (lines, short) = (shear(&format!("{header}\n{rows}")).unwrap(), shear(SHEAR).unwrap());
    assert_eq!(lines.len(), 9000);
    for (index, line) in lines.into_iter().enumerate() {
        assert_eq!(line, Found { id: format!("{:04}-{}", index / 3, index % 3 + 1), ..short[index % 3].clone() });
    }
}

#[test]
fn the_lines_of_each_example_agree_with_its_results() {
    for (name, _) in examples() {
        let results = ENGINE.check(&Input::new(format!("{name}.yaml"), example(name).unwrap()), &Options::default());
        let results = results.unwrap();
        assert_same(&found(&ENGINE.lines(&results).unwrap().1), &results);
    }
}

/// Rows in which some values are out of range, zero or left out.
fn shear_rows() -> impl Strategy<Value = Vec<String>> {
    let links = prop_oneof![6 => "[1-3][0-9]{2}\\.[0-9]", 1 => "0", 1 => ""];
    let state = prop_oneof![6 => "uls", 1 => "accidental", 1 => "frequent"];
    let row =
        (200..600, 300..500, 10..100, links, 8..28, -900..900, -2000..6000, state, prop_oneof![5 => "0", 1 => "9"]);
    let text = |(b, d, f_ck, links, cot, v, n, state, t)| {
        format!("{b},550,{d},{f_ck},500,900,{links},150,{cot}e-1,{v},{n},{state},{t}")
    };
    prop::collection::vec(row.prop_map(text), 12)
}

proptest! {
    #![proptest_config(Config { cases: 6, rng_seed: RngSeed::Fixed(10), failure_persistence: None, ..Config::default() })]

    #[test]
    fn streamed_rows_have_the_bits_of_a_traced_run(rows in shear_rows(), only in "shear-resistance|shear|") {
        let rows: String = rows.iter().enumerate().map(|(id, row)| format!("{id},{row}\n")).collect();
        both_ways(&format!("{},state,T [kNm]\n{rows}", SHEAR.lines().next().unwrap()), &options(&only));
    }

    /// Any inputs at all, most of them absurd, in any rule of any code.
    #[test]
    fn columns_have_the_bits_of_a_traced_frame(draws in prop::collection::vec(0..1000_u32, 997)) {
        for (code, kind) in [("en1992-1-1:2004", "beam"), ("en1992-1-1:2004", "column"), ("bael:91-99", "beam"), ("aashto-lrfd:2020", "slab")] {
            let program = ENGINE.compiled(code, "recommended", kind).unwrap();
            let mut draws = draws.iter().cycle().copied();
            let mut given: Vec<(SlotId, Column)> = Vec::new();
            for (id, slot) in program.values() {
                if draws.next().unwrap() < if slot.is_derived() { 100 } else { 700 } {
                    let value = |draw: u32| match &slot.value_type {
                        Type::Number(unit) => f64::from(draw.saturating_sub(50)) / f64::from(1 << (draw % 7)) * unit.factor,
                        Type::Boolean => f64::from(draw % 2),
                        Type::Choice(choice) => (1_u64 << (draw as usize % choice.options.len())) as f64,
                    };
                    given.push((id, Column::Each(draws.by_ref().take(4).map(value).collect())));
                }
            }
            // With no solvers a frame stops where the columns do.
            let mut columns = Columns::new(&program, &given);
            for row in 0..4 {
                let mut frame = Frame::new(&program, ());
                given.iter().for_each(|(id, column)| frame.give(*id, column.at(row).unwrap()));
                for check in &program.checks {
                    Tracer::new(&mut frame).check(check);
                    prop_assert!(columns.check(check)(row).is_none_or(|outcome| outcome == frame.check(check)));
                }
                for (id, slot) in program.values() {
                    let bits = columns.value(id).at(row).map(f64::to_bits);
                    prop_assert_eq!(bits, frame.value(id).ok().map(f64::to_bits), "{} {}", code, &slot.name);
                }
            }
        }
    }
}
