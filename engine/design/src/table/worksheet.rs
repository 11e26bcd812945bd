//! The rows of one sheet of a workbook.

use std::sync::Arc;

use calcsheet_lang::diagnostic::Fault;
use quick_xml::events::BytesStart;

use super::package::{Part, Token, attribute, damaged, name};
use super::workbook::{Format, Workbook};
use super::{Batch, MAX_COLUMNS, MAX_ROW_BYTES, Source, too_large_a_row};

const MAX_SHEET_BYTES: u64 = 2 << 30;

pub struct Worksheet {
    workbook: Arc<Workbook>,
    part: Part,
    row: usize,
    stored: String,
}

#[derive(Default)]
struct Cell {
    column: Option<usize>,
    style: usize,
    kind: Kind,
}

#[derive(Default, PartialEq)]
enum Kind {
    #[default]
    Number,
    Shared,
    Truth,
    Text,
}

impl Cell {
    fn of(tag: &BytesStart) -> Self {
        let mut cell = Self::default();
        for attribute in tag.attributes().with_checks(false).flatten() {
            match (attribute.key.into_inner(), &*attribute.value) {
                ("r", place) => {
                    let letters = place.bytes().take_while(u8::is_ascii_uppercase).take(4);
                    cell.column = letters.fold(0, |sum, letter| 26 * sum + usize::from(letter - b'@')).checked_sub(1);
                }
                ("s", style) => cell.style = style.parse().unwrap_or(0),
                ("t", "s") => cell.kind = Kind::Shared,
                ("t", "b") => cell.kind = Kind::Truth,
                ("t", other) if other != "n" => cell.kind = Kind::Text,
                _ => {}
            }
        }
        cell
    }
}

impl Worksheet {
    pub fn open(workbook: &Arc<Workbook>, sheet: usize) -> Result<Self, Fault> {
        let (_, path) = workbook.sheets.get(sheet).ok_or_else(|| damaged("it has no such sheet"))?;
        let part = workbook.package.part(path, MAX_SHEET_BYTES)?;
        Ok(Self { workbook: Arc::clone(workbook), part, row: 0, stored: String::new() })
    }

    fn read_cells(&mut self, batch: &mut Batch) -> Result<(), Fault> {
        let (start, mut next) = (batch.text.len(), 0);
        loop {
            let (cell, has_content, is_cell) = match self.part.next(None)? {
                Token::Open(tag, has_content) => (Cell::of(&tag), has_content, name(&tag) == "c"),
                Token::Other => continue,
                Token::Close | Token::End => return Ok(()),
            };
            self.stored.clear();
            let formula = has_content && self.part.content(&mut self.stored)?;
            let column = cell.column.unwrap_or(next);
            next = column + 1;
            let is_unknown = || self.stored.is_empty() || (self.workbook.uncalculated && self.stored == "0");
            if formula && cell.kind == Kind::Number && is_unknown() {
                "#FORMULA never calculated".clone_into(&mut self.stored);
            }
            if self.stored.is_empty() || !is_cell {
                continue;
            }
            if column >= MAX_COLUMNS || batch.text.len() - start > MAX_ROW_BYTES {
                return Err(too_large_a_row());
            }
            let gap = column.checked_sub(batch.open_cells()).ok_or_else(|| damaged("its cells are out of order"))?;
            (0..gap).for_each(|_| batch.push_cell(""));
            match cell.kind {
                Kind::Text => batch.push_cell(&self.stored),
                Kind::Truth => batch.push_cell(if self.stored == "0" { "false" } else { "true" }),
                Kind::Shared => {
                    let text = self.stored.parse().ok().and_then(|index| self.workbook.string(index));
                    batch.push_cell(text.ok_or_else(|| damaged("a cell names a string that it lacks"))?);
                }
                Kind::Number => {
                    let format = self.workbook.formats.get(cell.style).copied().unwrap_or(Format::Plain);
                    batch.push_cell(shown(&self.stored, format).as_deref().unwrap_or(&self.stored));
                }
            }
        }
    }
}

/// A number as its owner typed it, where that is not how it is stored.
fn shown(stored: &str, format: Format) -> Option<String> {
    if format == Format::Plain && stored.len() < 16 {
        return None;
    }
    // Spreadsheets keep 15 digits and store 17, so that 1256.6 is 1256.5999999999999.
    let typed = |value: f64| format!("{value:.14e}").parse::<f64>().ok();
    let value: f64 = stored.parse().ok()?;
    Some(match format {
        Format::Padded(digits) if value.fract() == 0.0 => format!("{value:0digits$}"),
        Format::Percent => format!("{}%", typed(100.0 * value)?),
        Format::Date => format!("#DATE {stored}"),
        _ if stored.contains(['e', 'E']) => format!("{:e}", typed(value)?),
        _ if stored.contains('.') => typed(value)?.to_string(),
        _ => return None,
    })
}

impl Source for Worksheet {
    fn read(&mut self, batch: &mut Batch) -> Result<bool, Fault> {
        loop {
            match self.part.next(None)? {
                Token::Open(tag, has_cells) if name(&tag) == "row" => {
                    let stated = attribute(&tag, "r").and_then(|number| number.parse::<u32>().ok());
                    self.row = stated.map_or(self.row + 1, |number| number as usize);
                    if has_cells {
                        self.read_cells(batch)?;
                    }
                    batch.end_row(self.row);
                    return Ok(true);
                }
                Token::End => return Ok(false),
                _ => {}
            }
        }
    }

    fn row(&self) -> usize {
        self.row.max(1)
    }

    fn fraction_read(&self) -> f64 {
        self.part.fraction_read()
    }
}
