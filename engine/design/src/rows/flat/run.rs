//! Checking a table of any length, as a stream.

use std::collections::HashMap;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::ops::Range;
use std::sync::Arc;

use calcsheet_lang::Program;
use calcsheet_lang::diagnostic::{Diagnostic, Diagnostics};

use super::layout::{FIRST_STATE, Layout, Use};
use super::{Flat, Group, no_rows, sheets};
use crate::engine::Engine;
use crate::file::Options;
use crate::results::NoteKind;
use crate::rows::{Lines, Scope, Summary, Tally, in_order};
use crate::table::{Batch, Row, Table, column_letters};

/// The limit states of this many members are remembered. The rows of any others must be adjacent.
const MOST_REMEMBERED: usize = 800_000;
const MOST_ERRORS: usize = 20;

/// The bits of the limit states of each member, by a hash of its id and its cells.
type States = HashMap<u64, u64>;

pub struct TableRun<'a> {
    engine: &'a Engine,
    table: &'a Table,
    options: &'a Options,
    sheets: Vec<(Flat<'a>, States)>,
    unread: Vec<String>,
    scope: Scope,
}

impl Engine {
    /// Reads the header of a flat table, ready to go through its rows.
    pub fn table<'a>(&'a self, table: &'a Table, options: &'a Options) -> Result<TableRun<'a>, Diagnostics> {
        let (flats, unread) = sheets(self, table, options)?;
        let mut unread: Vec<String> = unread.iter().map(|name| format!("sheet {name}")).collect();
        let states = flats.iter().map(|flat| flat.survey(table)).collect::<Result<Vec<_>, _>>()?;
        let mut programs: Vec<Arc<Program>> = Vec::new();
        for flat in &flats {
            for layout in flat.met() {
                programs.push(Arc::clone(&layout.program));
                programs.extend(flat.reader.programs_of_parts(&layout.program));
            }
            let is_unread = |column: usize| flat.met().any(|layout| matches!(layout.uses[column], Use::PassedOver));
            for (column, heading) in flat.header.columns.iter().enumerate().filter(|(column, _)| is_unread(*column)) {
                unread.push(format!("column {} {}", column_letters(column), heading.written).trim_end().to_owned());
            }
        }
        if programs.is_empty() {
            return Err(no_rows(table));
        }
        let scope = Scope::new(&programs.iter().map(|program| &**program).collect::<Vec<_>>(), options)?;
        Ok(TableRun { engine: self, table, options, sheets: flats.into_iter().zip(states).collect(), unread, scope })
    }
}

impl TableRun<'_> {
    /// Of the values asked for.
    pub fn headings(&self) -> Vec<String> {
        self.scope.headings()
    }

    /// Checks every row. `render` gets the lines a batch at a time, on any thread; `sink` gets what it makes of
    /// them in the order of the table, with the fraction of the work that is done.
    pub fn run<T: Send>(
        &self,
        render: impl Fn(&Lines) -> T + Sync,
        mut sink: impl FnMut(T, f64) -> Result<(), Diagnostics>,
    ) -> Result<Summary, Diagnostics> {
        let mut tally = Tally::default();
        let mut origins: HashMap<usize, (&Flat, Batch)> = HashMap::new();
        for (position, (flat, states)) in self.sheets.iter().enumerate() {
            let mut rows = flat.rows(self.table)?;
            in_order(
                || Ok(rows.next_batch(Some(flat.header.id))?.map(|batch| (batch, rows.fraction_read()))),
                |(batch, fraction)| {
                    let groups = flat.groups(&batch)?;
                    let lines = flat.lines(&batch, &groups, states, &self.scope)?;
                    let tally = Tally::of(&lines);
                    // Only these rows outlive the batch, whose memory this thread will use again at once.
                    let members = tally.worst.iter().map(|worst| (worst.line, rows_near(&batch, &groups, worst.line)));
                    Ok((render(&lines), members.collect(), tally, fraction))
                },
                |done: Result<(_, HashMap<usize, Batch>, _, _), Diagnostics>| {
                    let (rendered, mut members, more, fraction) = done?;
                    for index in tally.merge(more) {
                        origins.extend(members.remove(&tally.worst[index].line).map(|rows| (index, (flat, rows))));
                    }
                    sink(rendered, (position as f64 + fraction) / self.sheets.len() as f64)
                },
            )?;
        }
        let reader = &self.sheets[0].0.reader;
        let mut summary = Summary {
            file: self.table.name().rsplit(['/', '\\']).next().unwrap_or_default().to_owned(),
            code: reader.code.id.clone(),
            annex: reader.annex.to_owned(),
            only: self.options.only.clone(),
            verdict: tally.verdict(),
            tally,
            unread: self.unread.clone(),
            forces: None,
            notes: Vec::new(),
        };
        for index in 0..summary.tally.worst.len() {
            let (flat, batch) = &origins[&index];
            self.explain(flat, batch, index, &mut summary)?;
        }
        Ok(summary)
    }

    /// Works the member of one line of the tally in full, for its reason and its notes.
    fn explain(&self, flat: &Flat, batch: &Batch, index: usize, summary: &mut Summary) -> Result<(), Diagnostics> {
        let (id, rows) = (summary.tally.worst[index].id.clone(), batch.iter().collect::<Vec<_>>());
        let member = flat.member(flat.layout(rows[0])?, &rows, true)?;
        let mut result = self.engine.check_member(&member, self.options);
        // These differ from row to row.
        result.notes.iter_mut().filter(|note| note.kind == NoteKind::Given).for_each(|note| note.value = None);
        summary.learn(&result, |worst| worst.id == id);
        Ok(())
    }
}

impl Flat<'_> {
    /// Meets the kinds of the sheet and, if it has a column for them, the limit states of each member.
    fn survey(&self, table: &Table) -> Result<States, Diagnostics> {
        let (mut rows, mut states) = (self.rows(table)?, States::new());
        self.groups(rows.head())?;
        if self.header.kind.is_none() && self.header.column("state").is_none() {
            return Ok(states);
        }
        in_order(
            || Ok(rows.next_batch(None)?),
            |batch| {
                let found = |group: &Group| (key(group.layout, batch.row(group.rows.start)), group.states(&batch));
                Ok(self.groups(&batch)?.iter().filter(|group| group.layout.state.is_some()).map(found).collect())
            },
            |found: Result<Vec<(u64, u64)>, Diagnostics>| -> Result<(), Diagnostics> {
                for (key, bits) in found? {
                    if states.len() < MOST_REMEMBERED || states.contains_key(&key) {
                        *states.entry(key).or_default() |= bits;
                    }
                }
                Ok(())
            },
        )?;
        Ok(states)
    }

    fn lines(&self, batch: &Batch, groups: &[Group], remembered: &States, scope: &Scope) -> Result<Lines, Diagnostics> {
        let mut states = vec![FIRST_STATE as u64; batch.len()];
        for group in groups.iter().filter(|group| group.layout.state.is_some() || !group.layout.has_cases) {
            let elsewhere =
                group.layout.state.and_then(|_| remembered.get(&key(group.layout, batch.row(group.rows.start))));
            states[group.rows.clone()].fill(group.states(batch) | elsewhere.unwrap_or(&0));
        }
        let plan = scope.plan(&groups[0].layout.program);
        let swept = self.sweep(batch, groups, &states, &plan);
        let (mut lines, mut errors) = (Lines::default(), Vec::<Diagnostic>::new());
        let add_swept = |rows: Range<usize>, lines: &mut Lines| {
            swept.iter().for_each(|swept| self.add_swept(swept, batch, rows.clone(), scope, &plan, lines));
        };
        let mut next = 0;
        for group in groups.iter().filter(|group| !swept.as_ref().is_some_and(|swept| swept.settles(group))) {
            add_swept(next..group.rows.start, &mut lines);
            next = group.rows.end;
            let rows: Vec<Row> = group.rows.clone().map(|index| batch.row(index)).collect();
            let found = self.judge(group.layout, &rows, states[group.rows.start], scope, &mut lines).err();
            for error in found.iter().flat_map(Diagnostics::iter) {
                if errors.len() < MOST_ERRORS && errors.iter().all(|known| known.cause != error.cause) {
                    errors.push(error.clone());
                }
            }
        }
        add_swept(next..batch.len(), &mut lines);
        if errors.is_empty() { Ok(lines) } else { Err(errors.into_iter().collect()) }
    }
}

impl Group<'_> {
    /// The bits of the limit states of its rows.
    #[inline]
    fn states(&self, batch: &Batch) -> u64 {
        let Some((column, slot)) = self.layout.state else { return u64::from(self.layout.has_cases) };
        let slot = self.layout.program.slot(slot);
        let bit = |cell: &str| match cell {
            "" => FIRST_STATE as u64,
            _ => slot.value_type.read(&slot.name, cell, slot.sign).map_or(0, |bit| bit as u64),
        };
        self.rows.clone().fold(0, |bits, row| bits | bit(batch.row(row).cell(column)))
    }
}

/// Those of one row's member that are near enough to it to be worth working in full.
fn rows_near(batch: &Batch, groups: &[Group], row: usize) -> Batch {
    const MOST_CASES: usize = 200;
    let (group, mut near) = (&groups[groups.partition_point(|group| group.rows.end <= row)], Batch::default());
    let rows = group.rows.clone().filter(|other| other.abs_diff(row) < MOST_CASES);
    rows.map(|index| batch.row(index)).for_each(|row| near.push(row.number, row.cells()));
    near
}

fn key(layout: &Layout, row: Row) -> u64 {
    let mut hasher = DefaultHasher::new();
    layout.program.kind.hash(&mut hasher);
    layout.identity.iter().for_each(|column| row.cell(*column).hash(&mut hasher));
    hasher.finish()
}
