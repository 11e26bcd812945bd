//! Flat tables: a member and one of its cases in each row.
//!
//! A member is read by the reader of design files, from a block that is made of its cells. Two short cuts give
//! the same bits sooner: cases go straight into the member's frame, and rows of plain values go by columns.

mod block;
mod design;
mod header;
mod layout;
mod members;
mod names;
mod run;
mod sweep;

use std::sync::OnceLock;

use calcsheet_lang::System;
use calcsheet_lang::diagnostic::{Diagnostic, Diagnostics, Fault, one_of};
use calcsheet_lang::library::RECOMMENDED;

pub(crate) use design::{Schedule, design};
pub use run::TableRun;

use crate::engine::Engine;
use crate::file::members::Reader;
use crate::file::{Options, system};
use crate::kinds::refined;
use crate::table::{Batch, Row, Rows, Table};
use header::Header;
use layout::Layout;

/// A sheet of a table, with its header read.
struct Flat<'e> {
    reader: Reader<'e>,
    /// Its position in the table.
    sheet: usize,
    header: Header,
    /// For rows that state none.
    kind: Option<String>,
    /// For each kind of the code, made when it is first met.
    layouts: Vec<(String, OnceLock<Result<Layout, Diagnostics>>)>,
}

/// Adjacent rows that are the cases of one member.
struct Group<'f> {
    rows: std::ops::Range<usize>,
    layout: &'f Layout,
}

fn general(fault: Fault) -> Diagnostic {
    Diagnostic::general(fault.cause, fault.remedy)
}

fn reader<'e>(engine: &'e Engine, options: &Options) -> Result<Reader<'e>, Diagnostic> {
    let unnamed = || Diagnostic::general("a table names no design code", "add one, as in --code en1992-1-1:2004");
    let code = engine.library.code(options.code.as_ref().ok_or_else(unnamed)?).map_err(general)?;
    let annex = options.annex.as_ref().map_or(Ok(RECOMMENDED), |annex| engine.library.annex(code, annex));
    let units = options.units.as_ref().map_or(Ok(System::Si), |units| system(units)).map_err(general)?;
    Ok(Reader { engine, code, annex: annex.map_err(general)?, units, written_in: units, accepted: &[], combine: &[] })
}

/// The sheets that have a header, and the names of the others that hold anything.
fn sheets<'e>(
    engine: &'e Engine,
    table: &Table,
    options: &Options,
) -> Result<(Vec<Flat<'e>>, Vec<String>), Diagnostic> {
    let (mut flats, mut unread) = (Vec::new(), Vec::new());
    for sheet in 0..table.sheets().len() {
        let rows = table.rows(sheet)?;
        let Some(header) = Header::find(&rows)? else {
            unread.extend((!rows.head().is_empty()).then(|| rows.sheet.name.clone()));
            continue;
        };
        let reader = reader(engine, options)?;
        let codes = engine.library.with_structures(reader.code);
        let layouts = codes.iter().flat_map(|code| &code.kinds).map(|kind| (kind.clone(), OnceLock::new())).collect();
        flats.push(Flat { reader, sheet, header, kind: options.kind.clone(), layouts });
    }
    if flats.is_empty() {
        return Err(Diagnostic::general(
            format!("{}: no row is a header with an `id` column", table.name()),
            "head the columns as in `id,b [mm],V [kN]`; an export of forces goes after --forces",
        ));
    }
    Ok((flats, unread))
}

fn no_rows(table: &Table) -> Diagnostics {
    Diagnostic::general(format!("{}: there are no rows below the header", table.name()), "add a row for each case")
        .into()
}

impl Flat<'_> {
    /// From the first row below the header.
    fn rows(&self, table: &Table) -> Result<Rows, Diagnostic> {
        let mut rows = table.rows(self.sheet)?;
        rows.skip(self.header.height);
        Ok(rows)
    }

    fn layout(&self, row: Row) -> Result<&Layout, Diagnostics> {
        let header = &self.header;
        let stated = header.kind.map(|column| row.cell(column)).filter(|kind| !kind.is_empty());
        let kind = stated.or(self.kind.as_deref()).unwrap_or_default();
        let kind = refined(kind, |key| header.column(key).is_some_and(|column| !row.cell(column).is_empty()));
        if let Some((kind, layout)) = self.layouts.iter().find(|(name, _)| name.eq_ignore_ascii_case(kind)) {
            return layout.get_or_init(|| Layout::new(&self.reader, kind, header)).as_ref().map_err(Clone::clone);
        }
        let kinds: Vec<&String> = self.layouts.iter().map(|(name, _)| name).collect();
        let fault = match kind {
            "" => Fault::new("the kind of member is not stated", "add a `kind` column, or --kind, as in --kind beam"),
            _ => Fault::new(
                format!("`{}` has no rules for the kind `{kind}`", self.reader.code.id),
                one_of(kind, &kinds),
            ),
        };
        let column = header.kind.filter(|_| stated.is_some() || kind.is_empty());
        Err(column
            .map_or_else(|| general(fault.clone()), |column| header.error(row.number, column, fault.clone()))
            .into())
    }

    fn groups(&self, batch: &Batch) -> Result<Vec<Group<'_>>, Diagnostics> {
        let mut groups: Vec<Group> = Vec::with_capacity(batch.len());
        let stated = self.kind.as_deref().unwrap_or_default();
        let is_one_kind =
            self.header.kind.is_none() && refined(stated, |key| self.header.column(key).is_some()) == stated;
        let mut last_id: &[u8] = &[];
        for (index, row) in batch.iter().enumerate() {
            self.header.admit(row)?;
            let layout = match groups.last() {
                Some(group) if is_one_kind => group.layout,
                _ => self.layout(row)?,
            };
            let continues = |group: &&mut Group| {
                let first = batch.row(group.rows.start);
                std::ptr::eq(group.layout, layout)
                    && layout.identity.iter().all(|column| first.bytes(*column) == row.bytes(*column))
            };
            // Ids that are numbered differ at their ends, which is soon seen.
            let id = row.bytes(self.header.id);
            let may_continue = std::mem::replace(&mut last_id, id).last() == id.last();
            match groups.last_mut().filter(|group| may_continue && continues(group)) {
                Some(group) => group.rows.end += 1,
                None => groups.push(Group { rows: index..index + 1, layout }),
            }
        }
        Ok(groups)
    }

    /// The layouts of the kinds that have been met.
    fn met(&self) -> impl Iterator<Item = &Layout> {
        self.layouts.iter().filter_map(|(_, layout)| layout.get()?.as_ref().ok())
    }
}
