//! `check --forces`.

use crate::{Folder, fixture};

const CASES: [&str; 6] = ["--cases", "uls=ULS*", "--cases", "characteristic=CHR1", "--cases", "quasi-permanent=QP1"];

fn folder() -> Folder {
    let folder = Folder::new();
    for name in ["design.yaml", "schedule.csv", "etabs.csv", "plain.csv"] {
        folder.write(name, std::fs::read(fixture(&format!("forces/{name}"))).unwrap());
    }
    folder
}

#[test]
fn the_exit_status_tells_what_became_of_the_table() {
    let folder = folder();
    let check = |arguments: &[&str]| folder.run(&[&["check", "design.yaml", "--forces"], arguments, &CASES].concat());
    check(&["etabs.csv"]).expect(0, &["from ETABS", "Verdict: pass"]);
    check(&["plain.csv"]).expect(2, &["--from"]);
    check(&["plain.csv", "--from", "plain"]).expect(0, &["as the user states"]);
    folder.run(&["check", "design.yaml", "--forces", "etabs.csv"]).expect(3, &["no limit state: ULS1, CHR1, QP1"]);
}

#[test]
fn a_schedule_gives_a_line_for_each_row_in_the_order_of_the_table() {
    let folder = folder();
    let table = String::from_utf8(folder.read("plain.csv")).unwrap().replacen(
        "1,CHR1",
        "9,ULS1,0,0,0,0,0,0,0\n1,Wind,0,0,0,0,0,0,0\n1,CHR1",
        1,
    );
    folder.write("more.csv", &table);
    let check = ["check", "schedule.csv", "--code", "en1992-1-1:2004", "--forces", "more.csv", "--from", "plain"];
    folder
        .run(&[&check[..], &CASES, &["--values", "M", "-o", "out.csv", "-o", "out.xlsx"]].concat())
        .expect(3, &["1 (beam): pass", "2 (column): pass"]);
    // The beam passes over the columns of the column, but they are blank in its row.
    folder.run(&[&check[..], &["-o", "out.json"]].concat()).expect(3, &[]);
    assert!(!folder.json("out.json").to_string().contains(r#""unused""#));
    let written = String::from_utf8(folder.read("out.csv")).unwrap();
    let lines: Vec<&str> = written.lines().collect();
    assert_eq!(lines.len(), table.lines().count());
    assert!(lines[3].starts_with("1,\"ULS1, x = 3 m\",pass,") && lines[3].ends_with(",180.0"), "{written}");
    assert_eq!(lines[6], "9,\"ULS1, x = 0 m\",incomplete,,forces/unmatched-member,");
    assert_eq!(lines[7], "1,\"Wind, x = 0 m\",incomplete,,forces/unmapped-case,");
    folder.run(&[&check[..], &["-o", "more.csv"]].concat()).expect(2, &["would replace"]);
}

#[test]
fn a_streamed_model_has_the_lines_and_the_status_of_one_that_is_kept() {
    let folder = folder();
    let mut schedule = "id,concrete,steel,exposure,cover [mm],b [mm],h [mm],bottom,top,links\n".to_owned();
    schedule.extend((0..=201).map(|id| format!("B{id},C30/37,B500B,XC1,30,300,{},4H20,2H12,2H8 @ 200 mm\n", 500 + id)));
    folder.write("beams.csv", &schedule);
    // B0 has rows only in the case that is ignored.
    let rows = |case: &'static str, first| (first..=201).rev().map(move |id| format!("B{id},{case},0,50,{}\n", id / 2));
    let table: String = rows("U1", 1).chain(rows("Dead", 0)).chain(rows("U2", 1)).collect();
    folder.write("many.csv", format!("id,case,N [kN],V [kN],M [kNm]\n{table}"));
    let check = "check beams.csv --code en1992-1-1:2004 --kind beam --only strength --forces many.csv --from plain \
                 --cases uls=U* --cases ignore=Dead --values M -o";
    let check: Vec<&str> = check.split(' ').collect();
    folder.run(&[&check[..], &["streamed.csv"]].concat()).expect(3, &["605 rows", "no rows under the case U1"]);
    folder.run(&[&check[..], &["kept.csv", "-o", "kept.json"]].concat()).expect(3, &["202 members"]);
    let written = String::from_utf8(folder.read("streamed.csv")).unwrap();
    assert_eq!(written.as_bytes(), folder.read("kept.csv"));
    assert!(written.lines().nth(1).is_some_and(|line| line.starts_with("B201,U1,pass,") && line.ends_with(",100.0")));
    assert!(written.ends_with("B0,,incomplete,,forces/table,\n"), "{written}");
}

#[cfg(feature = "pdf")]
#[test]
fn a_signed_sheet_carries_its_table_and_its_profile() {
    let folder = folder();
    let check =
        ["check", "design.yaml", "--forces", "etabs.csv", "--only", "squash-load", "--member", "2", "-o", "a.pdf"];
    folder.run(&[&check[..], &CASES].concat()).expect(0, &[]);
    folder.run(&["keygen", "--name", "Trial", "-o", "key.pem"]).expect(0, &[]);
    folder.run(&["sign", "a.pdf", "--key", "key.pem", "-o", "b.pdf"]).expect(0, &[]);
    folder
        .run(&["verify", "b.pdf", "--extract", "out"])
        .expect(0, &["reproduce exactly", "byte for byte", "same as today's"]);
    assert_eq!(folder.read("out/etabs.csv"), folder.read("etabs.csv"));
    assert!(folder.path("out/rules/profiles/etabs.profile.yaml").is_file());
}
