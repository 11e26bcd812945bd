//! UTF-8, commas and decimal points, for programs to read.

use std::io::{self, Write};
use std::sync::mpsc::Receiver;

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
    let (mut rule, mut rule_cell) = ("", Vec::new());
    for (index, line) in lines.iter().enumerate() {
        words(&mut text, line.id);
        text.push(b',');
        words(&mut text, line.case);
        text.push(b',');
        text.extend_from_slice(line.verdict.name().as_bytes());
        text.push(b',');
        if line.utilisation.is_some() {
            utilisations.write(index, &mut text);
        }
        text.push(b',');
        if !std::ptr::eq(rule, line.governing) {
            rule = line.governing;
            rule_cell.clear();
            words(&mut rule_cell, rule);
        }
        text.extend_from_slice(&rule_cell);
        for cell in line.values {
            text.push(b',');
            match cell {
                Cell::Blank => {}
                Cell::Number(_) => numbers.write(cells, &mut text),
                Cell::Word(word) => words(&mut text, word),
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
