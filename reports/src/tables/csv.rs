//! UTF-8, commas and decimal points, for programs to read.

use std::io::{self, Write};
use std::sync::mpsc::Receiver;

use calcsheet_design::Verdict;
use calcsheet_design::rows::{Cell, Lines};

use super::Message;
use super::digits::Digits;

/// The bytes that put a cell in quotation marks.
const IS_SPECIAL: [bool; 256] = {
    let (mut table, mut byte) = ([false; 256], 0);
    while byte < 128 {
        table[byte as usize] = matches!(byte, 0..b' ' | b',' | b';' | b'"');
        byte += 1;
    }
    table
};

pub fn write(mut file: impl Write, headings: &[String], messages: &Receiver<Message>) -> io::Result<()> {
    let mut header = Vec::new();
    for heading in headings {
        words(&mut header, heading);
        header.push(b',');
    }
    header.pop();
    header.push(b'\n');
    file.write_all(&header)?;
    while let Ok(Message::Lines(piece)) = messages.recv() {
        file.write_all(&piece.text)?;
    }
    file.flush()
}

pub fn lines(lines: &Lines) -> Vec<u8> {
    let number = |cell: &Cell| if let Cell::Number(value) = cell { *value } else { 0.0 };
    let utilisations = Digits::of(lines.utilisations().map(Option::unwrap_or_default).collect());
    let numbers = Digits::of(lines.cells().iter().map(number).collect());
    let (mut text, mut cells) = (Vec::with_capacity(160 * lines.iter().len()), 0);
    let verdicts = Verdict::ALL.map(|verdict| format!(",{verdict:16}"));
    let (mut rule, mut rule_cell) = ("", vec![b',']);
    for (index, line) in lines.iter().enumerate() {
        words(&mut text, line.id);
        text.push(b',');
        words(&mut text, line.case);
        // A copy of fixed length is the quicker.
        let end = text.len() + 1 + line.verdict.name().len();
        text.extend_from_slice(&verdicts[line.verdict as usize].as_bytes()[..16]);
        text.truncate(end);
        match line.utilisation {
            Some(_) => utilisations.write(index, &mut text),
            None => text.push(b','),
        }
        if !std::ptr::eq(rule, line.governing) {
            rule = line.governing;
            rule_cell.truncate(1);
            words(&mut rule_cell, rule);
        }
        text.extend_from_slice(&rule_cell);
        for cell in line.values {
            match cell {
                Cell::Number(_) => numbers.write(cells, &mut text),
                Cell::Blank => text.push(b','),
                Cell::Word(word) => {
                    text.push(b',');
                    words(&mut text, word);
                }
            }
            cells += 1;
        }
        text.push(b'\n');
    }
    text
}

#[inline(always)]
fn words(text: &mut Vec<u8>, cell: &str) {
    let Some(first) = cell.bytes().next() else { return };
    let needs_quotes = cell.bytes().fold(false, |found, byte| found | IS_SPECIAL[usize::from(byte)]);
    match !needs_quotes && first.is_ascii_alphanumeric() {
        true => text.extend_from_slice(cell.as_bytes()),
        false => text.extend_from_slice(guarded(cell, if needs_quotes { "\"" } else { "" }).as_bytes()),
    }
}

/// An apostrophe goes before whatever a spreadsheet could take for a formula, wherever it may start a cell.
fn guarded(cell: &str, quote: &str) -> String {
    let mut text = quote.to_owned();
    let mut may_start = true;
    for c in cell.chars() {
        if may_start && matches!(c, '=' | '+' | '-' | '@' | '＝' | '＋' | '－' | '＠') {
            text.push('\'');
        }
        text.extend((c == '"').then_some('"').into_iter().chain([c]));
        may_start = matches!(c, ';' | '\t' | '\n' | '\r') || (may_start && (c == '"' || c.is_whitespace()));
    }
    text + quote
}
