//! A flat table as a design, for a sheet.

use std::collections::HashSet;

use calcsheet_lang::diagnostic::{Diagnostic, Diagnostics, Fault};
use indexmap::IndexMap;
use sha2::{Digest, Sha256};

use super::layout::{Layout, Use};
use super::{Flat, no_rows, sheets};
use crate::claims;
use crate::engine::Engine;
use crate::file::{Design, Input, Options};
use crate::member::Member;
use crate::results::Project;
use crate::run::hex;
use crate::table::{Batch, Row, Table};

/// Every member of a design is held in memory with its working.
const MAX_MEMBERS: usize = 20_000;
const MAX_ROWS: usize = 100_000;

/// The rows of each member, from which it can be read again. They take a small part of the memory that it does.
pub struct Schedule<'e> {
    flats: Vec<Flat<'e>>,
    /// With the position of their sheet among `flats`.
    rows: Vec<(usize, Batch)>,
}

impl<'e> Schedule<'e> {
    /// `cut` may take from each member whatever is not needed until [`Self::member`] is called.
    pub fn read(
        engine: &'e Engine,
        input: &Input,
        options: &Options,
        cut: impl Fn(&mut Member),
    ) -> Result<(Design, Self), Diagnostics> {
        let mut kept = Vec::new();
        let (design, flats) = read(engine, input, options, &mut |member, sheet, rows| {
            let mut batch = Batch::default();
            rows.iter().for_each(|row| batch.push(row.number, row.cells()));
            kept.push((sheet, batch));
            cut(member);
        })?;
        Ok((design, Self { flats, rows: kept }))
    }

    /// The whole of the member at this position in the design.
    pub fn member(&self, design: &Design, index: usize) -> Result<Member, Diagnostics> {
        let ((sheet, batch), cut) = (&self.rows[index], &design.members[index]);
        let (flat, rows) = (&self.flats[*sheet], batch.iter().collect::<Vec<_>>());
        let member = flat.member(flat.layout(rows[0])?, &rows, true)?;
        Ok(Member { id: cut.id.clone(), unused: cut.unused.clone(), ..member })
    }
}

pub fn design(engine: &Engine, input: &Input, options: &Options) -> Result<Design, Diagnostics> {
    read(engine, input, options, &mut |_, _, _| {}).map(|(design, _)| design)
}

/// `seen` gets each member, with the position of its sheet and its rows.
fn read<'e>(
    engine: &'e Engine,
    input: &Input,
    options: &Options,
    seen: &mut dyn FnMut(&mut Member, usize, &[Row]),
) -> Result<(Design, Vec<Flat<'e>>), Diagnostics> {
    let table = Table::of(input)?;
    let (flats, unread) = sheets(engine, &table, options)?;
    let (mut members, mut ids, mut errors) = (Vec::new(), HashSet::new(), Diagnostics::default());
    for (sheet, flat) in flats.iter().enumerate() {
        flat.read_members(&table, &mut members, &mut ids, &mut errors, |member, rows| seen(member, sheet, rows))?;
    }
    if members.is_empty() && errors.is_empty() {
        return Err(no_rows(&table));
    }
    if let Some(first) = members.first_mut() {
        first.unused.extend(unread.into_iter().map(|sheet| (input.file_name().to_owned(), sheet)));
    }
    let reader = &flats[0].reader;
    let design = Design {
        project: Project::default(),
        date: None,
        code: reader.code.clone(),
        annex: reader.annex.to_owned(),
        units: reader.units,
        claim_tolerance: claims::DEFAULT_TOLERANCE,
        members,
        forces: None,
        text: hex(Sha256::new_with_prefix(&input.bytes)),
    };
    errors.or((design, flats))
}

impl Flat<'_> {
    fn read_members(
        &self,
        table: &Table,
        members: &mut Vec<Member>,
        ids: &mut HashSet<String>,
        errors: &mut Diagnostics,
        mut seen: impl FnMut(&mut Member, &[Row]),
    ) -> Result<(), Diagnostics> {
        let too_long = || {
            Diagnostic::general(
                format!(
                    "{} has more than {MAX_MEMBERS} members or {MAX_ROWS} rows, too many for a sheet",
                    table.name()
                ),
                "write .csv or .xlsx, which have no limit, and make the sheet from the rows that matter",
            )
        };
        let (mut rows, mut batches, mut count) = (self.rows(table)?, Vec::new(), 0);
        while let Some(batch) = rows.next_batch(None)? {
            count += batch.len();
            batches.push(Some(batch).filter(|_| count <= MAX_ROWS).ok_or_else(too_long)?);
        }
        let mut gathered: IndexMap<_, (&Layout, Vec<Row>)> = IndexMap::new();
        for row in batches.iter().flat_map(|batch| batch.iter()) {
            self.header.admit(row)?;
            let layout = self.layout(row)?;
            let key = (
                layout.program.kind.as_str(),
                layout.identity.iter().map(|column| row.cell(*column)).collect::<Vec<_>>(),
            );
            gathered.entry(key).or_insert_with(|| (layout, Vec::new())).1.push(row);
        }
        if members.len() + gathered.len() > MAX_MEMBERS {
            return Err(too_long().into());
        }
        members.reserve_exact(gathered.len());
        let mut reported = HashSet::new();
        for (layout, rows) in gathered.values() {
            let Some(mut member) = errors.keep(self.member(layout, rows, true)) else { continue };
            if !ids.insert(member.id.clone()) {
                if !layout.has_cases {
                    let fault = Fault::new(format!("two members have the id `{}`", member.id), "give each its own id");
                    errors.push(self.header.error(rows[0].number, self.header.id, fault));
                }
                member.id = format!("{} ({})", member.id, rows[0].number);
            }
            // A column that one kind passes over may well be blank for it, and filled for another that reads it.
            for (column, heading) in self.header.columns.iter().enumerate() {
                let filled = || rows.iter().map(|row| row.cell(column)).find(|cell| !cell.is_empty());
                if matches!(layout.uses[column], Use::PassedOver)
                    && !heading.written.is_empty()
                    && let Some(cell) = filled().filter(|_| reported.insert(column))
                {
                    member.unused.push((heading.written.clone(), format!("{cell} …")));
                }
            }
            seen(&mut member, rows);
            members.push(member);
        }
        Ok(())
    }
}
