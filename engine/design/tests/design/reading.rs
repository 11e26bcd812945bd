//! Tables as people save them read as clean ones do.

use std::io::Write;

use calcsheet_design::Input;
use calcsheet_design::table::Table;
use calcsheet_lang::units::{Measure, Unit};
use proptest::prelude::*;

fn cells(bytes: impl Into<Vec<u8>>) -> Result<Vec<(usize, Vec<String>)>, String> {
    let mut rows = Table::of(&Input::new("t.csv", bytes)).and_then(|table| table.rows(0)).map_err(|e| e.cause)?;
    let mut all = Vec::new();
    while let Some(batch) = rows.next_batch(None).map_err(|error| error.cause)? {
        all.extend(batch.iter().map(|row| (row.number, row.cells().map(str::to_owned).collect())));
    }
    Ok(all)
}

fn texts(bytes: impl Into<Vec<u8>>) -> Vec<String> {
    cells(bytes).unwrap().into_iter().map(|(_, row)| row.join("/")).collect()
}

/// The last cell of the file, in newtons if it is in kN.
fn last_number(file: &str) -> Result<f64, String> {
    let rows = Table::of(&Input::new("t.csv", file)).unwrap().rows(0).unwrap();
    let cell = rows.head().iter().last().unwrap().cells().last().unwrap();
    rows.sheet.number(cell, &Unit::parse("kN").unwrap()).map_err(|fault| fault.cause)
}

fn workbook(rows: &str) -> Vec<u8> {
    let links = [("worksheet", "worksheets/s.xml"), ("sharedStrings", "/xl/strings.xml"), ("styles", "styles.xml")]
        .map(|(kind, path)| format!(r#"<Relationship Id="{kind}" Type="x/{kind}" Target="{path}"/>"#));
    let parts = [
        ("xl/_rels/workbook.xml.rels", format!("<Relationships>{}</Relationships>", links.concat())),
        (
            "xl/workbook.xml",
            r#"<workbook><sheets><sheet name="A &amp; B" r:id="worksheet"/></sheets><calcPr fullCalcOnLoad="1"/></workbook>"#.into(),
        ),
        (
            "xl/strings.xml",
            "<sst><si/><si><r><t>B&amp;</t></r><r><t>&#49;</t></r><rPh><t>x</t></rPh></si></sst>".into(),
        ),
        (
            "xl/styles.xml",
            r#"<s><numFmt numFmtId="164" formatCode="000"/><cellStyleXfs><xf numFmtId="14"/></cellStyleXfs>
               <cellXfs><xf/><xf numFmtId="164"/><xf numFmtId="10"/><xf numFmtId="14"/></cellXfs></s>"#
                .into(),
        ),
        ("xl/worksheets/s.xml", format!("<worksheet><sheetData>{rows}</sheetData></worksheet>")),
    ];
    let mut archive = rawzip::ZipArchiveWriter::new(Vec::new());
    for (path, text) in parts {
        let (mut entry, config) = archive.new_file(path).start().unwrap();
        let mut writer = config.wrap(&mut entry);
        writer.write_all(text.as_bytes()).unwrap();
        let (_, descriptor) = writer.finish().unwrap();
        entry.finish(descriptor).unwrap();
    }
    archive.finish().unwrap()
}

#[test]
fn encodings_separators_and_line_ends_make_no_difference() {
    let clean = "id,Nœud,V\n007,é,180\n";
    let utf16 = |unit: fn(u16) -> [u8; 2], text: &str| text.encode_utf16().flat_map(unit).collect::<Vec<u8>>();
    let variants = [
        format!("\u{feff}{clean}").into_bytes(),
        utf16(u16::to_le_bytes, &format!("\u{feff}{clean}")),
        utf16(u16::to_be_bytes, clean),
        b"id,N\x9cud,V\r\n007,\xe9,180\x1a".to_vec(),
        clean.replace(',', ";").replace('\n', "\r").into_bytes(),
        clean.replace(',', " \t\u{a0}").into_bytes(),
        format!("sep=|\n{}", clean.replace(',', "|")).into_bytes(),
        "\n,,\n\"id\", \"Nœud\",V,,\n\n=\"007\",é,\"180\"".into(),
    ];
    for variant in variants {
        assert_eq!(texts(variant), ["id/Nœud/V", "007/é/180"]);
    }
    assert_eq!(texts("a,\"b,\"\"c\"\"\nd\",12\""), ["a/b,\"c\"\nd/12\""]);
}

#[test]
fn rows_keep_their_numbers_over_many_blocks() {
    let mut file = "1,2,3\r\n\r\n".repeat(20_000).into_bytes();
    file.extend(b"caf\xe9,2,3");
    let rows = cells(file).unwrap();
    assert!(rows.iter().enumerate().all(|(index, (number, _))| *number == 2 * index + 1));
    assert_eq!((rows.len(), rows[20_000].1[0].as_str()), (20_001, "café"));
}

#[test]
fn every_kind_of_row_reads_the_same_far_into_a_file() {
    let kinds: [(&str, &[&str]); 8] = [
        ("a;1;2", &["a", "1", "2"]),
        (" a\u{a0};\t; é ;;", &["a", "", "é"]),
        (";;x", &["", "", "x"]),
        (";;", &[]),
        (" ", &[]),
        ("b", &["b"]),
        (
            "1;2;3;4;5;6;7;8;9;0;1;2;3;4;5;6;7;8",
            &["1", "2", "3", "4", "5", "6", "7", "8", "9", "0", "1", "2", "3", "4", "5", "6", "7", "8"],
        ),
        ("\"q;\";r", &["q;", "r"]),
    ];
    for (kinds, ends) in [(&kinds[..], &["\n", "\r\n", "\r"][..]), (&kinds[..7], &["\r\n"]), (&kinds[5..7], &["\r"])] {
        let (mut text, mut expected) = (String::new(), Vec::new());
        for number in 1..30_000_usize {
            let (line, row) = kinds[(number * number / 7) % kinds.len()];
            text.extend([line, ends[number / 5 % ends.len()]]);
            expected.extend((!row.is_empty()).then(|| (number, row.iter().map(|cell| cell.to_string()).collect())));
        }
        assert!(cells(text.as_str()).unwrap() == expected, "{ends:?}");
        let too_wide = cells(format!("{text}{}\nb\n", "1;".repeat(1025))).unwrap_err();
        assert!(too_wide.contains("row 30000: the row passes the limit"), "{too_wide}");
    }
}

#[test]
fn what_is_not_a_table_is_refused_with_its_row() {
    let cause = |bytes: &[u8]| cells(bytes).unwrap_err();
    assert_eq!(cause(b"a,b\n1,\"2\n3,4\n"), "t.csv, row 2: a quotation mark is never closed");
    assert!(cause(b"a,b\n\xc1\xe0\xeb\xea\xe0,2\n").starts_with("t.csv, row 2: this is not readable"));
    assert!(cause("x".repeat(1 << 17).as_bytes()).contains("row 1: the row passes the limit"));
    assert!(cause("x,".repeat(2000).as_bytes()).contains("1024 columns"));
    assert!(cause(b"\xd0\xcf\x11\xe0\xa1").contains("old .xls"));
    assert!(cause(b"PK\x03\x04 and no more").contains("not a readable .xlsx"));
}

#[test]
fn the_file_settles_what_a_mark_means_or_the_number_is_refused() {
    for (file, value) in [
        ("a;b\n2,5;1,250", 1250.0),
        ("a;b\n2,5;-1 250,5", -1_250_500.0),
        ("a;b\n1.256,6;1.250", 1_250_000.0),
        ("a,b\n2.5,\"1,250\"", 1_250_000.0),
        ("a,b\n2,1.250", 1250.0),
        ("a;b\n2;−1\u{202f}250", -1_250_000.0),
        ("a;b\n2;1,5E+02", 150_000.0),
        ("a,b\n2,5 daN", 50.0),
        ("a,b\n2,1.2345678901234567E-45", 0.0),
    ] {
        assert_eq!(last_number(file), Ok(value), "{file}");
    }
    for file in ["a;b\n2;1,250", "a;b\n2;1.250", "a;b\n2,5;1.250"] {
        assert!(last_number(file).unwrap_err().contains("ambiguous"), "{file}");
    }
    for cell in ["-", ".", "NaN", "inf", "#N/A", "1.2.3", "12 34", "5 m", "1e400", "18O"] {
        assert!(last_number(&format!("a,b\n2,{cell}")).is_err(), "{cell}");
    }
}

#[test]
fn a_workbook_gives_its_cells_as_they_are_shown() {
    let rows = r#"<row r="3"><c r="A3" t="s"><v>1</v></c><c r="C3" s="1"><v>7</v></c><c><v>1256.5999999999999</v></c>
        <c s="2"><v>0.07</v></c><c s="3"><v>46026</v></c><c><f>A1</f></c><c><f>2*3</f><v>6</v></c>
        <c t="inlineStr"><is><t> x </t></is></c><c t="b"><v>1</v></c><c r="XFD3" s="1"/></row><row/>"#;
    assert_eq!(texts(workbook(rows)), ["B&1//007/1256.6/7%/#DATE 46026/#FORMULA never calculated/6/x/true"]);
    assert_eq!(cells(workbook(rows)).unwrap()[0].0, 3);
    // As XlsxWriter stores a formula that it is given no result for, a plain zero, and text.
    let rows =
        r#"<row><c><f>45*2</f><v>0</v></c><c><v>0</v></c><c t="str"><v>a_x000D_b_x005F_x0041_ M_x</v></c></row>"#;
    assert_eq!(texts(workbook(rows)), ["#FORMULA never calculated/0/a\rb_x0041_ M_x"]);
    assert_eq!(Table::of(&Input::new("t.xlsx", workbook(""))).unwrap().sheets(), ["A & B"]);
}

#[test]
fn a_workbook_that_is_damaged_or_inflates_is_refused() {
    let sound = workbook("<row><c><v>123456</v></c></row>");
    let find = |wanted: &[u8]| sound.windows(wanted.len()).rposition(|bytes| bytes == wanted).unwrap();
    let mut altered = sound.clone();
    altered[find(b"123456")] = b'9';
    assert!(cells(altered).unwrap_err().contains("not a readable .xlsx"));
    // The last entry of the directory is the sheet's, and holds its inflated size.
    for (size, cause) in [(0xf000_0000_u32, "inflates to more than the limit"), (20, "not a readable .xlsx")] {
        let mut altered = sound.clone();
        altered[find(b"PK\x01\x02") + 24..][..4].copy_from_slice(&size.to_le_bytes());
        assert!(cells(altered).unwrap_err().contains(cause));
    }
    assert!(cells(workbook(&" ".repeat(3 << 20))).unwrap_err().contains("longer than 1 MiB"));
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: proptest::test_runner::RngSeed::Fixed(1), ..Default::default() })]

    #[test]
    fn a_cell_has_the_bits_of_a_design_file(
        cell in "-?[0-9]{1,9}(\\.[0-9]{1,9})?",
        unit in prop::sample::select(vec!["", "%", "m", "kNm", "cm2/m", "kPa", "kip-ft", "psi", "deg", "kN/m3"]),
    ) {
        let sheet = Table::of(&Input::new("t.csv", "a,b")).unwrap().rows(0).unwrap().sheet;
        let value = sheet.number(&cell, &Unit::parse(unit).unwrap()).unwrap();
        prop_assert_eq!(value.to_bits(), Measure::parse(&format!("{cell} {unit}")).unwrap().value.to_bits());
    }
}
