//! What is known of a sheet as a whole: how it writes numbers, and how to name a place in it.

use calcsheet_lang::diagnostic::{Diagnostic, Fault};
use calcsheet_lang::units::{Measure, Unit};

use super::Batch;
use super::numbers::Marks;
use super::short_numbers::{Wanted, short_numbers};

#[derive(Debug, Clone)]
pub struct Sheet {
    pub file: String,
    /// Empty for text.
    pub name: String,
    pub(crate) marks: Marks,
}

impl Sheet {
    /// A cell of a column in `unit`, in base units. It has the bits that a design file would give, and a
    /// blank cell is a fault. A cell may state another unit of the same dimension.
    #[inline]
    pub fn number(&self, cell: &str, unit: &Unit) -> Result<f64, Fault> {
        self.marks.quickly(cell, unit).map_or_else(|| self.unusual_number(cell, unit), Ok)
    }

    /// Reads whole columns, sooner than cell by cell. NaN stands for a cell that takes more reading.
    pub(crate) fn short_numbers(&self, batch: &Batch, columns: &mut [Wanted]) {
        // No text holds this byte.
        short_numbers(batch, self.marks.decimal().unwrap_or(0xff), columns);
    }

    fn unusual_number(&self, cell: &str, unit: &Unit) -> Result<f64, Fault> {
        let measure = Measure::parse(&self.spelled(cell, &unit.text)?)
            .map_err(|fault| Fault::new(format!("cannot read `{cell}`: {}", fault.cause), fault.remedy))?;
        if measure.unit.dimension != unit.dimension {
            let cause = format!("`{cell}` is {}, but the column is {}", measure.unit.dimension, unit.dimension);
            return Err(Fault::new(cause, "write the number alone"));
        }
        Ok(measure.value)
    }

    /// A number as a design file would hold it: `1,250` in a column of `m` may become `1.250 m`.
    pub fn spelled(&self, cell: &str, unit: &str) -> Result<String, Fault> {
        // The round-off of analysis programs can have more places than a design file may.
        let tiny = cell.replace(',', ".").parse::<f64>().ok().filter(|value| *value != 0.0 && value.abs() < 1e-10);
        match tiny {
            Some(value) => Ok(format!("{value:.27} {unit}").trim_end().to_owned()),
            None => self.marks.spelled(cell, unit),
        }
    }

    /// "forces.xlsx, sheet Beams"
    pub fn title(&self) -> String {
        if self.name.is_empty() { self.file.clone() } else { format!("{}, sheet {}", self.file, self.name) }
    }

    pub fn row_error(&self, row: usize, fault: Fault) -> Diagnostic {
        Diagnostic::general(format!("{}, row {row}: {}", self.title(), fault.cause), fault.remedy)
    }

    /// "forces.csv, row 5, column K (V [kN]): the cell is blank". Columns count from 0.
    pub fn error(&self, row: usize, column: usize, heading: &str, fault: Fault) -> Diagnostic {
        let heading = if heading.is_empty() { String::new() } else { format!(" ({heading})") };
        let place = format!("{}, row {row}, column {}{heading}", self.title(), column_letters(column));
        Diagnostic::general(format!("{place}: {}", fault.cause), fault.remedy)
    }
}

/// A, B, ... Z, AA for the columns from 0.
pub fn column_letters(column: usize) -> String {
    let before = if column < 26 { String::new() } else { column_letters(column / 26 - 1) };
    format!("{before}{}", char::from(b'A' + (column % 26) as u8))
}

/// The name in a heading, and what stands in brackets at its end: `V [kN]`, `FX (kN)`, or `[kN]` alone.
pub fn heading(cell: &str) -> (&str, Option<&str>) {
    let bracketed = |open: char, close: char| cell.strip_suffix(close)?.split_once(open);
    match bracketed('[', ']').or_else(|| bracketed('(', ')')) {
        Some((name, unit)) => (name.trim_end(), Some(unit.trim())),
        None => (cell, None),
    }
}
