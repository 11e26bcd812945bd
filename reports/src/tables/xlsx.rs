//! A workbook: a summary, then the lines on as many sheets as they need. Text is stored as text, never as a formula.

use std::io::{self, BufWriter, Write};
use std::sync::mpsc::Receiver;

use calcsheet_design::Verdict;
use calcsheet_design::rows::{Cell, Line, Summary};
use calcsheet_design::table::column_letters;
use flate2::Compression;
use flate2::write::DeflateEncoder;
use rawzip::{CompressionMethod, ZipArchiveWriter};

use super::{Message, Piece, number, summary};

const DECLARATION: &str = "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n";
const MAIN: &str = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
const OFFICE: &str = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
const PACKAGE: &str = "http://schemas.openxmlformats.org/package/2006";
const STYLES: &str = include_str!("../../templates/styles.xml");
const MAX_CELL_CHARS: usize = 16_000;

// Positions among the `cellXfs` of the styles.
const PLAIN: &str = "0";
const BOLD: &str = "1";
const DECIMALS: &str = "2";

fn colour(verdict: Verdict, utilisation: Option<f64>) -> &'static str {
    match (verdict, utilisation) {
        (Verdict::NotApplicable, _) => PLAIN,
        (Verdict::Pass, Some(0.9..)) => "4",
        (Verdict::Pass, _) => "3",
        (Verdict::Warning, _) => "4",
        (Verdict::Incomplete | Verdict::OutOfScope, _) => "5",
        // Three decimals would show a failure as 1.000.
        (Verdict::Fail, Some(1.0..1.0005)) => "7",
        (Verdict::Fail, _) => "6",
    }
}

fn words(xml: &mut String, style: &str, text: &str) {
    if text.is_empty() {
        return xml.push_str("<c/>");
    }
    xml.extend(["<c s=\"", style, "\" t=\"inlineStr\"><is><t>"]);
    for (at, c) in text.char_indices().take(MAX_CELL_CHARS) {
        match c {
            '&' => xml.push_str("&amp;"),
            '<' => xml.push_str("&lt;"),
            '>' => xml.push_str("&gt;"),
            // A spreadsheet reads _x0041_ as A.
            '_' if text[at..].starts_with("_x") && text.as_bytes().get(at + 6) == Some(&b'_') => {
                xml.push_str("_x005F_")
            }
            '\0'..='\u{8}' | '\u{b}'..='\u{1f}' | '\u{fffe}' | '\u{ffff}' => xml.push('\u{fffd}'),
            _ => xml.push(c),
        }
    }
    xml.push_str("</t></is></c>");
}

fn figure(xml: &mut String, style: &str, value: Option<f64>) {
    xml.extend(["<c s=\"", style, "\">"]);
    if let Some(value) = value.filter(|value| value.is_finite()) {
        xml.push_str("<v>");
        number(xml, value);
        xml.push_str("</v>");
    }
    xml.push_str("</c>");
}

fn row(xml: &mut String, cells: impl FnOnce(&mut String)) {
    xml.push_str("<row>");
    cells(xml);
    xml.push_str("</row>");
}

pub fn line(xml: &mut String, line: Line) {
    let colour = colour(line.verdict, line.utilisation);
    row(xml, |xml| {
        words(xml, PLAIN, line.id);
        words(xml, PLAIN, line.case);
        words(xml, colour, line.verdict.name());
        figure(xml, colour, line.utilisation);
        words(xml, PLAIN, line.governing);
        for cell in line.values {
            match cell {
                Cell::Blank => figure(xml, PLAIN, None),
                Cell::Number(value) => figure(xml, if value.abs() < 1.0 { PLAIN } else { DECIMALS }, Some(*value)),
                Cell::Word(word) => words(xml, PLAIN, word),
            }
        }
    });
}

fn sheet_start(view: &str, widths: impl IntoIterator<Item = usize>) -> String {
    let column =
        |(width, at): (usize, usize)| format!(r#"<col min="{at}" max="{at}" width="{width}" customWidth="1"/>"#);
    let columns: String = widths.into_iter().zip(1..).map(column).collect();
    format!(
        r#"<worksheet xmlns="{MAIN}"><sheetViews><sheetView workbookViewId="0">{view}</sheetView></sheetViews><cols>{columns}</cols><sheetData>"#
    )
}

fn summary_sheet(summary: &Summary) -> String {
    let mut xml = sheet_start("", [28, 18, 48, 12, 16, 16, 60]);
    let fact = |xml: &mut String, label: &str, style: &str, text: &str| {
        row(xml, |xml| [(BOLD, label), (style, text)].iter().for_each(|(style, text)| words(xml, style, text)));
    };
    fact(&mut xml, "Verdict", colour(summary.verdict, None), summary.verdict.name());
    let facts = [("File", &summary.file[..]), ("Code", &summary.code), ("Annex", &summary.annex)];
    for (label, text) in facts.into_iter().chain([("calcsheet", env!("CARGO_PKG_VERSION")), ("", "")]) {
        fact(&mut xml, label, PLAIN, text);
    }
    for (verdict, count) in summary::counts(summary) {
        row(&mut xml, |xml| {
            words(xml, colour(verdict, None), verdict.name());
            figure(xml, PLAIN, Some(count as f64));
        });
    }
    row(&mut xml, |_| {});
    row(&mut xml, |xml| summary::HEADINGS.iter().for_each(|heading| words(xml, BOLD, heading)));
    for worst in summary::worst(summary) {
        let (verdict, utilisation) = (worst.outcome.verdict, worst.outcome.utilisation);
        row(&mut xml, |xml| {
            figure(xml, PLAIN, Some(worst.count as f64));
            words(xml, colour(verdict, utilisation), verdict.name());
            words(xml, PLAIN, &worst.governing);
            figure(xml, colour(verdict, utilisation), utilisation);
            let reason = worst.reason.as_deref().unwrap_or_default();
            [&worst.id, &worst.case, reason].iter().for_each(|text| words(xml, PLAIN, text));
        });
    }
    row(&mut xml, |_| {});
    summary::remarks(summary).iter().for_each(|(label, text)| fact(&mut xml, label, PLAIN, text));
    xml + "</sheetData></worksheet>"
}

/// The lines that are still to be written.
struct Pending<'a> {
    messages: &'a Receiver<Message>,
    piece: Piece,
    written: usize,
    summary: Option<Box<Summary>>,
}

impl Pending<'_> {
    fn has_more(&mut self) -> io::Result<bool> {
        while self.written == self.piece.ends.len() && self.summary.is_none() {
            match self.messages.recv().map_err(|_| io::ErrorKind::BrokenPipe)? {
                Message::Lines(piece) => (self.piece, self.written) = (piece, 0),
                Message::End(summary) => self.summary = Some(summary),
            }
        }
        Ok(self.summary.is_none())
    }

    /// Returns how many it wrote.
    fn write(&mut self, most: usize, out: &mut dyn Write) -> io::Result<usize> {
        let mut count = 0;
        while count < most && self.has_more()? {
            let taken = (self.piece.ends.len() - self.written).min(most - count);
            let start = self.written.checked_sub(1).map_or(0, |before| self.piece.ends[before]);
            (self.written, count) = (self.written + taken, count + taken);
            out.write_all(&self.piece.text[start..self.piece.ends[self.written - 1]])?;
        }
        Ok(count)
    }
}

fn part<T>(
    archive: &mut ZipArchiveWriter<impl Write>,
    path: &str,
    content: impl FnOnce(&mut dyn Write) -> io::Result<T>,
) -> io::Result<T> {
    let (mut entry, config) =
        archive.new_file(path).compression_method(CompressionMethod::DEFLATE).start().map_err(cause)?;
    let mut writer = config.wrap(DeflateEncoder::new(&mut entry, Compression::new(2)));
    writer.write_all(DECLARATION.as_bytes())?;
    let result = content(&mut writer)?;
    let (encoder, descriptor) = writer.finish().map_err(cause)?;
    encoder.finish()?;
    entry.finish(descriptor).map_err(cause)?;
    Ok(result)
}

fn cause(error: rawzip::Error) -> io::Error {
    match error.kind() {
        rawzip::ErrorKind::IO(inner) => inner.kind().into(),
        _ => io::Error::other(error.to_string()),
    }
}

pub fn write(file: impl Write, headings: &[String], most: usize, messages: &Receiver<Message>) -> io::Result<()> {
    let mut archive = ZipArchiveWriter::new(BufWriter::new(file));
    let mut pending = Pending { messages, piece: Piece::default(), written: 0, summary: None };
    let frozen = r#"<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/>"#;
    let widths = [16, 16, 15, 13, 44].into_iter().chain(headings[5..].iter().map(|heading| heading.len().max(10) + 4));
    let mut start = sheet_start(frozen, widths);
    row(&mut start, |xml| headings.iter().for_each(|heading| words(xml, BOLD, heading)));
    let last = column_letters(headings.len() - 1);
    // The number of the last row of each sheet of lines.
    let mut heights = Vec::new();
    while pending.has_more()? || heights.is_empty() {
        heights.push(part(&mut archive, &format!("xl/worksheets/sheet{}.xml", heights.len() + 2), |out| {
            out.write_all(start.as_bytes())?;
            let height = 1 + pending.write(most, out)?;
            write!(out, r#"</sheetData><autoFilter ref="A1:{last}{height}"/></worksheet>"#)?;
            Ok(height)
        })?);
    }
    let first = pending.summary.map(|summary| ("xl/worksheets/sheet1.xml", summary_sheet(&summary)));
    for (path, xml) in first.into_iter().chain(index(&heights, &last)) {
        part(&mut archive, path, |out| out.write_all(xml.as_bytes()))?;
    }
    archive.finish().map_err(cause)?.flush()
}

/// The parts that say what the others are.
fn index(heights: &[usize], last: &str) -> [(&'static str, String); 5] {
    let name = |number: usize| match number {
        1 => "Summary".to_owned(),
        2 => "Results".to_owned(),
        _ => format!("Results {}", number - 1),
    };
    let each = |form: &dyn Fn(usize) -> String| (1..=heights.len() + 1).map(form).collect::<String>();
    let link = |kind: &str, id: usize, path: &str| {
        format!(r#"<Relationship Id="rId{id}" Type="{OFFICE}/{kind}" Target="{path}"/>"#)
    };
    let links = |links: String| format!(r#"<Relationships xmlns="{PACKAGE}/relationships">{links}</Relationships>"#);
    let typed = |path: &str, kind: &str| {
        format!(
            r#"<Override PartName="/xl/{path}.xml" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.{kind}+xml"/>"#
        )
    };
    let types = [
        r#"<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>"#,
        r#"<Default Extension="xml" ContentType="application/xml"/>"#,
        &typed("workbook", "sheet.main"),
        &typed("styles", "styles"),
        &each(&|number| typed(&format!("worksheets/sheet{number}"), "worksheet")),
    ]
    .concat();
    let sheets = each(&|number| format!(r#"<sheet name="{}" sheetId="{number}" r:id="rId{number}"/>"#, name(number)));
    let filter = |(height, position): (&usize, usize)| {
        let range = format!("'{}'!$A$1:${last}${height}", name(position + 1));
        format!(
            r#"<definedName name="_xlnm._FilterDatabase" localSheetId="{position}" hidden="1">{range}</definedName>"#
        )
    };
    let filters: String = heights.iter().zip(1..).map(filter).collect();
    let to_sheets = each(&|number| link("worksheet", number, &format!("worksheets/sheet{number}.xml")));
    [
        ("[Content_Types].xml", format!(r#"<Types xmlns="{PACKAGE}/content-types">{types}</Types>"#)),
        ("_rels/.rels", links(link("officeDocument", 1, "xl/workbook.xml"))),
        ("xl/_rels/workbook.xml.rels", links(to_sheets + &link("styles", heights.len() + 2, "styles.xml"))),
        ("xl/styles.xml", STYLES.to_owned()),
        (
            "xl/workbook.xml",
            format!(
                r#"<workbook xmlns="{MAIN}" xmlns:r="{OFFICE}"><bookViews><workbookView/></bookViews><sheets>{sheets}</sheets><definedNames>{filters}</definedNames></workbook>"#
            ),
        ),
    ]
}
