//! The header of a flat table, and its row of units.

use calcsheet_lang::diagnostic::{Diagnostic, Fault};
use calcsheet_lang::units::Unit;

use crate::table::{Row, Rows, Sheet, heading};

/// What people write for "no unit".
const NO_UNIT: [&str; 9] = ["", "-", "–", "—", "1", "text", "unitless", "unit", "units"];

pub struct Header {
    pub sheet: Sheet,
    /// The number of its row.
    pub row: usize,
    /// The rows above the first member, blank ones aside.
    pub height: usize,
    pub columns: Vec<Heading>,
    pub id: usize,
    pub case: Option<usize>,
    pub kind: Option<usize>,
}

pub struct Heading {
    pub written: String,
    pub name: String,
    /// Empty if there is none.
    pub unit: String,
}

impl Header {
    /// The first row with a cell `id`, or else `member`, and at least one other.
    pub fn find(rows: &Rows) -> Result<Option<Self>, Diagnostic> {
        let head = rows.head();
        let found = head.iter().enumerate().filter(|(_, row)| row.width() > 1).find_map(|(index, row)| {
            let column = |name: &str| row.cells().position(|cell| heading(cell).0.eq_ignore_ascii_case(name));
            Some((index, row, column("id").or_else(|| column("member"))?))
        });
        let Some((index, row, id)) = found else { return Ok(None) };
        let columns = row.cells().map(Heading::of).collect();
        let sheet = rows.sheet.clone();
        let mut header = Self { sheet, row: row.number, height: index + 1, columns, id, case: None, kind: None };
        header.case = ["case", "load case", "combination"].iter().find_map(|name| header.column(name));
        header.kind = header.column("kind");
        let has_number = |row: &Row| {
            row.cells()
                .any(|cell| cell.contains(|c: char| c.is_ascii_digit()) && Unit::parse(&unit_text(cell)).is_err())
        };
        let is_units = |row: &Row| unit_text(row.cell(id)).is_empty() && !has_number(row);
        if let Some(units) = head.iter().nth(index + 1).filter(is_units) {
            header.take_units(units)?;
        }
        if let Some((above, below)) = index.checked_sub(1).zip(head.iter().nth(header.height)) {
            header.refuse_above(head.row(above), below)?;
        }
        Ok(Some(header))
    }

    /// Sorting a table in a spreadsheet can carry its header down among its rows, and those above would be lost.
    fn refuse_above(&self, row: Row, below: Row) -> Result<(), Diagnostic> {
        let is_number = |cell: &str| cell.trim_start_matches(['-', '−', '+']).starts_with(|c: char| c.is_ascii_digit());
        let both = row.cells().zip(below.cells()).filter(|(above, below)| !above.is_empty() && !below.is_empty());
        let alike: Vec<_> = both.filter(|(above, below)| is_number(above) == is_number(below)).collect();
        let numbers_columns = row.cells().zip(1_usize..).all(|(cell, number)| cell.parse() == Ok(number));
        let filled = below.cells().filter(|cell| !cell.is_empty()).count();
        if 4 * alike.len() >= 3 * filled && alike.iter().any(|(cell, _)| is_number(cell)) && !numbers_columns {
            let remedy = "move the header to the top; if this row is only a title, remove it";
            return Err(self
                .sheet
                .row_error(row.number, Fault::new("this row of values stands above the header", remedy)));
        }
        Ok(())
    }

    fn take_units(&mut self, row: Row) -> Result<(), Diagnostic> {
        self.height += 1;
        for column in 0..self.columns.len() {
            let (above, below) = (&self.columns[column].unit, unit_text(row.cell(column)));
            if !above.is_empty() && !below.is_empty() && *above != below {
                let fault = Fault::new(format!("the heading says `{above}`, and this cell `{below}`"), "keep one");
                return Err(self.error(row.number, column, fault));
            }
            if above.is_empty() {
                self.columns[column].unit = below;
            }
        }
        Ok(())
    }

    pub fn column(&self, name: &str) -> Option<usize> {
        self.columns.iter().position(|column| column.name.eq_ignore_ascii_case(name))
    }

    #[inline]
    pub fn case_of<'a>(&self, row: Row<'a>) -> &'a str {
        self.case.map_or("", |column| row.cell(column))
    }

    #[inline(always)]
    pub fn admit(&self, row: Row) -> Result<(), Diagnostic> {
        if row.width() > self.columns.len() || row.bytes(self.id).is_empty() { Err(self.refusal(row)) } else { Ok(()) }
    }

    #[cold]
    fn refusal(&self, row: Row) -> Diagnostic {
        if row.width() > self.columns.len() {
            let remedy = "head the column; if commas part the cells, write decimals with a point";
            return self.error(row.number, row.width() - 1, Fault::new("this cell has no heading", remedy));
        }
        self.error(row.number, self.id, Fault::new("the cell is blank", "give every row an id"))
    }

    pub fn error(&self, row: usize, column: usize, fault: Fault) -> Diagnostic {
        self.sheet.error(row, column, self.columns.get(column).map_or("", |column| &column.written), fault)
    }
}

impl Heading {
    /// `V [kN]`, `V (kN)` or `V kN`.
    fn of(cell: &str) -> Self {
        let written = cell.split_whitespace().collect::<Vec<_>>().join(" ");
        let (name, unit) = match heading(&written) {
            (name, Some(unit)) => (name, unit),
            (name, None) => name.split_once(' ').filter(|(_, unit)| Unit::parse(unit).is_ok()).unwrap_or((name, "")),
        };
        Self { name: name.to_owned(), unit: unit_text(unit), written }
    }
}

/// A unit without its brackets, and in its proper letter case if it is not known as it stands.
fn unit_text(cell: &str) -> String {
    let written = match heading(cell) {
        ("", Some(inside)) => inside,
        _ => cell,
    };
    let lower = written.to_lowercase();
    if NO_UNIT.contains(&lower.as_str()) {
        return String::new();
    }
    let newtons = lower.replace("mn", "MN").replace('n', "N");
    let spellings = [written.to_owned(), lower.replace("gpa", "GPa"), newtons];
    spellings.into_iter().find(|text| Unit::parse(text).is_ok()).unwrap_or_else(|| written.to_owned())
}
