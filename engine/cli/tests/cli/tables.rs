//! Tables in, and tables out.

use calcsheet_design::rows::{Finding, Lines, Summary, Tally};
use calcsheet_design::table::Table;
use calcsheet_design::{Engine, Input, Options, Verdict};
use calcsheet_reports::tables::{Format, Writer};

use crate::{Folder, contract, fixture};

const SHEAR: [&str; 6] = ["--code", "en1992-1-1:2004", "--kind", "beam", "--only", "shear-resistance"];

fn shear_rows() -> String {
    std::fs::read_to_string(fixture("contract/shear-rows.csv")).unwrap()
}

fn check<'a>(more: &[&'a str]) -> Vec<&'a str> {
    [&["check", "rows.csv"], &SHEAR[..], more].concat()
}

/// Each sheet's name, and its rows with `|` between the cells.
fn sheets(folder: &Folder, name: &str) -> Vec<(String, Vec<String>)> {
    let table = Table::open(&folder.path(name)).unwrap();
    let rows =
        |index| table.rows(index).unwrap().head().iter().map(|row| row.cells().collect::<Vec<_>>().join("|")).collect();
    table.sheets().iter().enumerate().map(|(index, name)| (name.to_string(), rows(index))).collect()
}

fn names(folder: &Folder) -> Vec<String> {
    let entries = std::fs::read_dir(folder.path("")).unwrap();
    let mut names: Vec<String> = entries.map(|entry| entry.unwrap().file_name().into_string().unwrap()).collect();
    names.sort();
    names
}

fn long_table(rows: usize) -> String {
    let clean = shear_rows();
    let (header, body) = clean.split_once('\n').unwrap();
    format!("{header}\n{}", body.repeat(rows / 3))
}

#[test]
fn the_command_of_the_contract_writes_every_form() {
    let folder = Folder::new();
    folder.write("rows.csv", shear_rows());
    let outputs = ["--values", "V_Rd_c,V_Rd_s,V_Rd_max", "-o", "out.csv", "-o", "out.xlsx"];
    folder.run(&check(&outputs)).expect(1, &["3 rows: 1 fail, 2 pass", "1.416", "Verdict: fail"]);
    let lines = &sheets(&folder, "out.csv")[0].1;
    assert_eq!(lines[0], "id|case|verdict|utilisation|governing|V_Rd_c [kN]|V_Rd_s [kN]|V_Rd_max [kN]");
    assert!(lines[1].starts_with("B1||pass|0.7294") && lines[1].contains("|en1992-1-1:2004/shear-resistance|86.23"));
    let workbook = sheets(&folder, "out.xlsx");
    assert_eq!((&*workbook[0].0, &*workbook[0].1[0]), ("Summary", "Verdict|fail"));
    assert!(workbook[1].1[0] == lines[0] && workbook[1].1[2].starts_with("B2||fail|1.416"));
    folder.run(&check(&["-o", "out.json", "-o", "out.html"])).expect(1, &[]);
    assert_eq!(folder.json("out.json")["members"][1]["verdict"], "fail");
    folder.run(&check(&["-o", "rows.csv"])).expect(2, &["would replace"]);
    folder.run(&["check", "rows.csv"]).expect(2, &["--code"]);
}

#[test]
fn a_design_file_gives_a_line_for_each_case() {
    let folder = Folder::new();
    folder.write("beam.yaml", contract());
    folder.run(&["check", "beam.yaml", "-o", "out.csv"]).expect(1, &[]);
    let lines = &sheets(&folder, "out.csv")[0].1;
    assert!(lines.len() == 6 && lines[1].starts_with("B1|ULS1|pass|") && lines[5].starts_with("B2|ULS2|fail|"));
}

#[test]
fn text_never_becomes_a_formula() {
    let folder = Folder::new();
    folder.write("rows.csv", shear_rows().replace("B1", "=1+1").replace("B2", "\"<a>;@b,\"\"\"").replace("B3", "007"));
    folder.run(&check(&["-o", "out.csv", "-o", "out.xlsx"])).expect(1, &[]);
    let ids = |name: &str| -> Vec<String> {
        sheets(&folder, name).pop().unwrap().1[1..].iter().map(|row| row.split('|').next().unwrap().into()).collect()
    };
    assert_eq!(ids("out.csv"), ["'=1+1", "<a>;'@b,\"", "007"]);
    assert_eq!(ids("out.xlsx"), ["=1+1", "<a>;@b,\"", "007"]);
}

#[test]
fn a_workbook_goes_on_to_further_sheets() {
    let (folder, format) = (Folder::new(), Format::Xlsx(4));
    let mut writer = Writer::new(format, &[], std::fs::File::create(folder.path("out.xlsx")).unwrap()).unwrap();
    for ids in [0..3, 3..3, 3..9, 9..12] {
        let mut lines = Lines::default();
        ids.for_each(|id| lines.push(&id.to_string(), "", Finding::of(Verdict::Pass), []));
        writer.write(format.render(&lines)).unwrap();
    }
    let results = Engine::built_in().check(&Input::new("beam.yaml", contract()), &Options::default()).unwrap();
    writer.finish(&Summary::of(&results, Tally::default())).unwrap();
    let workbook = sheets(&folder, "out.xlsx");
    let starts: Vec<_> = workbook[1..].iter().map(|(name, rows)| (&**name, rows.len(), &*rows[1])).collect();
    assert_eq!(starts, [("Results", 5, "0||pass"), ("Results 2", 5, "4||pass"), ("Results 3", 5, "8||pass")]);
}

#[test]
fn a_fault_in_the_last_row_replaces_nothing() {
    let folder = Folder::new();
    folder.write("rows.csv", long_table(3000) + "B4,300,550,502,30,500,1256.6,100.5,200,2.5,,0\n");
    folder.write("out.csv", "earlier");
    folder.run(&check(&["-o", "out.csv", "-o", "out.xlsx"])).expect(2, &["row 3002, column K (V [kN])"]);
    assert_eq!((folder.read("out.csv"), names(&folder).len()), (b"earlier".into(), 2));
}

#[cfg(unix)]
#[test]
fn a_write_that_fails_or_is_interrupted_leaves_nothing() {
    use std::os::unix::process::ExitStatusExt;
    let (folder, program) = (Folder::new(), env!("CARGO_BIN_EXE_calcsheet"));
    folder.write("rows.csv", long_table(300_000));
    // A limit on the size of files stands in for a full disk.
    for output in ["out.csv", "out.xlsx"] {
        let script = [&["-c", "ulimit -f 4; exec \"$0\" \"$@\"", program], &check(&["-o", output])[..]];
        folder.run_program("sh", &script.concat(), &[]).expect(2, &["cannot write", "the disk has room"]);
    }
    assert_eq!(names(&folder), ["rows.csv"]);

    let mut command = std::process::Command::new(program);
    let mut child = command.args(check(&["-o", "out.csv"])).current_dir(folder.path("")).spawn().unwrap();
    let has_begun = || names(&folder).iter().any(|name| name.starts_with('.') && folder.read(name).len() > 1000);
    while !has_begun() && child.try_wait().unwrap().is_none() {
        std::thread::sleep(std::time::Duration::from_millis(2));
    }
    folder.run_program("sh", &["-c", &format!("kill {}", child.id())], &[]);
    assert_eq!((child.wait().unwrap().signal(), names(&folder)), (Some(15), vec!["rows.csv".to_owned()]));
}
