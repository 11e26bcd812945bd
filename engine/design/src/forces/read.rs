//! Reading the rows of a table of forces by its profile.

use std::collections::HashSet;

use calcsheet_lang::diagnostic::{Diagnostic, Diagnostics, Fault};
use calcsheet_lang::dimension::Dimension;
use calcsheet_lang::units::Unit;

use super::export::{At, Export, ForceRow};
use super::files::Files;
use super::header::{Header, may_be_header};
use super::mapping::Mapping;
use super::profile::{Profile, Role};
use super::units::{Fallback, Units, states_units};
use super::{DIMENSIONS, M, N};
use crate::pattern::{Pattern, plain};
use crate::table::{Batch, Row, Sheet, Table};

const MAX_ERRORS: usize = 100;
const MAX_ROWS: usize = 20_000_000;
/// Forces in N, and moments in N m, that are only the round-off of the analysis.
const ROUND_OFF: f64 = 1e-5;

/// A header with its units. A sheet may hold several tables, one below another.
struct Block {
    header: Header,
    /// Once the row below the header has been seen.
    units: Option<Units>,
    /// Those of the row above.
    member: String,
    case: String,
    last: Option<ForceRow>,
    in_totals: bool,
}

struct Reader<'a> {
    profile: &'a Profile,
    named: bool,
    fallback: Fallback,
    export: Export,
    errors: Diagnostics,
    /// Set by an error that every further row would only repeat.
    stopped: bool,
    /// For end actions: a start that awaits its end, and the elements and loadings that have had both.
    start: Option<ForceRow>,
    paired: HashSet<(u32, u32)>,
}

pub fn read(
    files: &Files,
    profile: &Profile,
    mapping: &Mapping,
    progress: &mut dyn FnMut(f64),
) -> Result<Export, Diagnostics> {
    let mut reader = Reader {
        profile,
        named: mapping.from.is_some(),
        fallback: Fallback::default(),
        export: Export::default(),
        errors: Diagnostics::default(),
        stopped: false,
        start: None,
        paired: HashSet::new(),
    };
    let sheets = files.sheets();
    for (index, (table, sheet)) in sheets.iter().enumerate() {
        if *sheet == 0 {
            reader.fallback = Fallback::of(table, profile, &mapping.units)?;
        }
        reader.sheet(table, *sheet, &mut |fraction| progress((index as f64 + fraction) / sheets.len() as f64))?;
    }
    let Reader { export, mut errors, .. } = reader;
    if errors.is_empty() && export.row_count == 0 {
        errors.push(Diagnostic::general(format!("{} has a header and no forces", files.input.name), "export it again"));
    }
    // `or` would sort them by their text, and they are in the order of the rows.
    if errors.is_empty() { Ok(export) } else { Err(errors) }
}

impl Reader<'_> {
    fn sheet(&mut self, table: &Table, index: usize, progress: &mut dyn FnMut(f64)) -> Result<(), Diagnostic> {
        let mut rows = table.rows(index)?;
        let sheet = rows.sheet.clone();
        if fits(&self.profile.not_read, name_of(&sheet)) {
            self.export.sheets_not_read.push(name_of(&sheet).to_owned());
            return Ok(());
        }
        let mut block: Option<Block> = None;
        // A row of text is at fault only if no header follows it, so it is judged one row late.
        let (mut above, mut pending) = (Batch::default(), None);
        while let Some(batch) = rows.next_batch(None)? {
            progress(rows.fraction_read());
            for row in batch.iter() {
                if self.stopped || self.errors.count() >= MAX_ERRORS {
                    return Ok(());
                }
                let outcome = match block.as_mut() {
                    Some(block) => self.row(&sheet, block, row),
                    None => Err(None),
                };
                let Err(error) = outcome else {
                    self.errors.keep(pending.take().map_or(Ok(()), Err::<(), Diagnostic>));
                    above = Batch::default();
                    continue;
                };
                let header =
                    may_be_header(row).then(|| Header::new(self.profile, row, above.iter().next(), self.named));
                match header.filter(|header| header.is_attempt() && header.names_members()) {
                    Some(header) => {
                        header.fault(self.profile).map_or(Ok(()), |fault| Err(sheet.row_error(row.number, fault)))?;
                        above
                            .iter()
                            .filter(|_| block.is_none())
                            .try_for_each(|row| refuse_above(&sheet, &header, row))?;
                        let (member, case) = Default::default();
                        block = Some(Block { header, units: None, member, case, last: None, in_totals: false });
                        let of_header = self.profile.two_header_rows && above.iter().all(may_be_header);
                        self.errors.keep(pending.take().filter(|_| !of_header).map_or(Ok(()), Err));
                    }
                    None => drop(self.errors.keep(std::mem::replace(&mut pending, error).map_or(Ok(()), Err))),
                }
                above = Batch::default();
                above.push(row.number, row.cells());
            }
        }
        self.errors.keep(pending.map_or(Ok(()), Err));
        if let Some(start) = self.start.take().filter(|_| self.errors.is_empty()) {
            return Err(self.unpaired(&sheet, &start));
        }
        self.export.sheets_not_read.extend(block.is_none().then(|| name_of(&sheet).to_owned()));
        Ok(())
    }

    fn stop(&mut self, error: Diagnostic) {
        self.errors.push(error);
        self.stopped = true;
    }

    /// `Err(None)` for a caption.
    fn row(&mut self, sheet: &Sheet, block: &mut Block, row: Row) -> Result<(), Option<Diagnostic>> {
        if block.units.is_none() {
            let has_units = states_units(&block.header, row);
            let below = has_units.then_some(row);
            block.units =
                Some(self.fallback.units(sheet, &block.header, row.number, below, &mut self.export, &mut self.errors));
            if has_units {
                return Ok(());
            }
        }
        if is_caption(row) {
            self.export.captions += 1;
            return Err(None);
        }
        let Block { header, units: Some(units), member, case, last, in_totals } = block else { return Ok(()) };
        let fault = |column: usize, fault| sheet.error(row.number, column, &header.headings[column].text, fault);
        if row.width() > header.headings.len() {
            let cause = format!("the row has {} cells and the header {}", row.width(), header.headings.len());
            let remedy = "look for a decimal comma, or a comma in a name, that needs quotation marks";
            return Err(Some(sheet.row_error(row.number, Fault::new(cause, remedy))));
        }
        let cell = |role| header.one(role).map_or("", |column| row.cell(column));
        let first = |role| header.all(role).iter().map(|column| row.cell(*column)).find(|cell| !cell.is_empty());

        let named = first(Role::Member).unwrap_or_default();
        *in_totals = (*in_totals || fits(&self.profile.totals, named)) && cell(Role::Position).is_empty();
        if *in_totals {
            self.export.captions += 1;
            return Ok(());
        }

        let chosen = Some(cell(Role::CaseChosenBy)).filter(|name| !name.is_empty());
        let chosen =
            chosen.and_then(|name| header.all(Role::Case).iter().find(|column| header.headings[**column].is(name)));
        let [in_member, point, in_case] = match header.one(Role::Packed) {
            Some(column) => unpack(row.cell(column)).map_err(|cause| fault(column, cause))?,
            None => [
                if fits(&self.profile.same_member, named) { "" } else { named },
                cell(Role::Point),
                match header.one(Role::Case) {
                    Some(_) => chosen.map(|column| row.cell(*column)).or_else(|| first(Role::Case)).unwrap_or_default(),
                    None => case_of_sheet(sheet, &self.profile.case_before),
                },
            ],
        };
        for (kept, text, role) in [(&mut *member, in_member, Role::Member), (&mut *case, in_case, Role::Case)] {
            if !text.is_empty() {
                text.clone_into(kept);
            } else if kept.is_empty() || !self.profile.carry_down {
                let column = header.one(role).or(header.one(Role::Packed)).unwrap_or_default();
                return Err(Some(fault(
                    column,
                    Fault::new("the cell is blank", "every row needs its member and its case"),
                )));
            }
        }

        let mut forces = [f64::NAN; 6];
        for (force, (columns, unit)) in header.forces.iter().zip(&*units).enumerate() {
            let Some((&column, unit)) = columns.first().zip(unit.as_ref()) else { continue };
            if row.cell(column).ends_with(['<', '>']) {
                let cause = "this table marks extremes with `>>` and `<<`, and leaves out the other rows";
                self.stop(fault(
                    column,
                    Fault::new(cause, "export the values in every combination, and not their envelope"),
                ));
                return Ok(());
            }
            let value = sheet.number(row.cell(column), unit).map_err(|cause| fault(column, cause))?;
            let least = if DIMENSIONS[force] == Dimension::MOMENT { 1000.0 * ROUND_OFF } else { ROUND_OFF };
            let reversed =
                (force == N && self.profile.tension_positive) || (force == M && self.profile.hogging_positive);
            forces[force] = if value.abs() < least {
                0.0
            } else if reversed {
                -value
            } else {
                value
            };
        }
        let steps = header.all(Role::Step).iter().map(|column| row.cell(*column));
        let element = self.export.element(member, cell(Role::Storey), cell(Role::Alias));
        let loading = self.export.loading(self.profile, case, cell(Role::CaseType), steps);
        // The rows of an envelope at one station may state it only once.
        let carries = self.profile.carry_down && self.export.loadings[loading as usize].envelope;
        let above = last.filter(|above| carries && (above.element, above.loading) == (element, loading));
        let at = match (header.one(Role::Position).zip(units[6].as_ref()), above) {
            (Some((column, _)), Some(above)) if row.cell(column).is_empty() => above.at,
            (Some((column, unit)), _) => {
                At::Distance(sheet.number(row.cell(column), unit).map_err(|cause| fault(column, cause))?)
            }
            (None, _) => self.place(point, units[6].as_ref()),
        };
        let point = (!point.is_empty() && !matches!(at, At::Distance(_))).then(|| self.export.point(point));
        let row = *last.insert(ForceRow { index: 0, element, loading, point, number: row.number as u32, at, forces });
        if let Err(error) = self.keep(sheet, row) {
            self.stop(error);
        }
        Ok(())
    }

    /// Actions on the two ends of a member become forces in its sections.
    fn keep(&mut self, sheet: &Sheet, row: ForceRow) -> Result<(), Diagnostic> {
        if self.export.row_count >= MAX_ROWS {
            let cause = Fault::new(format!("the table passes the limit of {MAX_ROWS} rows"), "split it by member");
            return Err(sheet.row_error(row.number as usize, cause));
        }
        if !self.profile.end_actions {
            return self.export.push(row);
        }
        let Some(start) = self.start.take() else {
            self.start = Some(row);
            return Ok(());
        };
        let key = (row.element, row.loading);
        if (start.element, start.loading) == key && start.point != row.point && self.paired.insert(key) {
            self.export.push(ForceRow { at: At::Start, ..start })?;
            return self.export.push(ForceRow { at: At::End, forces: row.forces.map(|force| 0.0 - force), ..row });
        }
        // A row that could not be read has been reported, and has left its fellow alone.
        if self.errors.is_empty() { Err(self.unpaired(sheet, &start)) } else { Ok(()) }
    }

    fn unpaired(&self, sheet: &Sheet, row: &ForceRow) -> Diagnostic {
        let (member, case) = (&self.export.elements[row.element as usize], &self.export.loadings[row.loading as usize]);
        let fault = Fault::new(
            format!("member {} under {} does not have one row for each end", member.name, case.name),
            "export the table whole and unsorted: the signs depend on the start coming before the end",
        );
        sheet.row_error(row.number as usize, fault)
    }

    /// A node number says nothing of where it is.
    fn place(&self, point: &str, length: Option<&Unit>) -> At {
        let point = plain(point);
        let number = |text: &str| text.trim().replace(',', ".").parse::<f64>().ok().filter(|value| value.is_finite());
        let distance = || Some(number(point.split_once("x=")?.1.split('(').next()?)? * length?.factor);
        let share = || point.split_once('/').and_then(|(above, below)| Some(number(above)? / number(below)?));
        if self.profile.start.iter().any(|pattern| pattern.matches(&point)) {
            At::Start
        } else if self.profile.end.iter().any(|pattern| pattern.matches(&point)) {
            At::End
        } else {
            let share = || share().filter(|share| (0.0..=1.0).contains(share)).map(At::Share);
            distance().map(At::Distance).or_else(share).unwrap_or(At::Unknown)
        }
    }
}

/// Words alone in a row, such as the title of the next table. A name alone is a row that has lost its forces.
fn is_caption(row: Row) -> bool {
    let mut filled = row.cells().filter(|cell| !cell.is_empty());
    let is_prose = |cell: &str| {
        cell.starts_with(|c: char| !c.is_ascii_digit()) && (cell.contains(':') || cell.split_whitespace().count() > 2)
    };
    filled.next().is_some_and(|cell| cell.starts_with("TABLE:") || (filled.next().is_none() && is_prose(cell)))
}

fn fits(patterns: &[Pattern], text: &str) -> bool {
    patterns.iter().any(|pattern| pattern.matches(&plain(text)))
}

/// Sorting a table in a spreadsheet can carry its header down among its rows.
fn refuse_above(sheet: &Sheet, header: &Header, row: Row) -> Result<(), Diagnostic> {
    let is_number =
        |cell: &str| cell.trim_start_matches(['-', '−', '+', '.']).starts_with(|c: char| c.is_ascii_digit());
    if header.forces.iter().flatten().all(|column| is_number(row.cell(*column))) {
        let fault = Fault::new("this row of forces stands above the header", "move the header to the top");
        return Err(sheet.row_error(row.number, fault));
    }
    Ok(())
}

/// That of the file, for text.
fn name_of(sheet: &Sheet) -> &str {
    if sheet.name.is_empty() { sheet.file.rsplit(['/', '\\']).next().unwrap_or_default() } else { &sheet.name }
}

/// `CO3` of `CO3 - 4.1 Members - Internal Forces`.
fn case_of_sheet<'s>(sheet: &'s Sheet, before: &[String]) -> &'s str {
    let name = name_of(sheet);
    let name = name.rsplit_once('.').filter(|_| sheet.name.is_empty()).map_or(name, |(stem, _)| stem);
    let cuts = before.iter().map(String::as_str).chain([" - "]).filter_map(|cut| name.find(cut));
    name[..cuts.min().unwrap_or(name.len())].trim()
}

/// The point may hold `+/-`, and the case any number of slashes.
fn unpack(cell: &str) -> Result<[&str; 3], Fault> {
    let parts = cell.split_once('/').and_then(|(member, rest)| {
        let (at, _) =
            rest.match_indices('/').find(|(at, _)| !(rest[..*at].ends_with('+') && rest[*at..].starts_with("/-")))?;
        Some([member, &rest[..at], &rest[at + 1..]].map(str::trim))
    });
    parts.ok_or_else(|| {
        Fault::new(
            format!("`{cell}` is not a member, a point and a case"),
            "keep the column as text, as in 12/31/104: a spreadsheet may have taken it for a date",
        )
    })
}
