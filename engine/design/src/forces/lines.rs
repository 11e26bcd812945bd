//! A line of results for each row of the table, in its order.

use std::collections::HashMap;

use calcsheet_lang::Verdict;
use calcsheet_lang::diagnostic::{Diagnostic, Diagnostics};
use serde::{Deserialize, Serialize};

use super::export::{At, ForceRow};
use super::join::Use;
use super::screen::Judged;
use super::sections::Sections;
use super::spool::Spool;
use super::{CHECKED, ForceRun};
use crate::member::Member;
use crate::rows::{Cell, Finding, Lines, Tally, add_lines, in_order};

const BATCH_ROWS: usize = 1024;

/// What one member, or none, made of one row.
#[derive(Serialize, Deserialize)]
struct Record<'a> {
    index: u32,
    element: u32,
    loading: u32,
    point: Option<u32>,
    at: At,
    #[serde(borrow)]
    taken: Option<Taken<'a>>,
}

#[derive(Serialize, Deserialize)]
struct Taken<'a> {
    pair: usize,
    /// The position among [`Verdict::ALL`].
    verdict: usize,
    utilisation: Option<f64>,
    #[serde(borrow)]
    rule: Option<(&'a str, &'a str)>,
    /// Each a number, a word or neither.
    #[serde(borrow)]
    values: Vec<(Option<f64>, Option<&'a str>)>,
}

impl<'a> Taken<'a> {
    fn new(pair: usize, (finding, values): &'a Judged<'a>) -> Self {
        let value = |cell: &'a Cell| match cell {
            Cell::Blank => (None, None),
            Cell::Number(number) => (Some(*number), None),
            Cell::Word(word) => (None, Some(word.as_str())),
        };
        let Finding { verdict, utilisation, rule } = *finding;
        Self { pair, verdict: verdict as usize, utilisation, rule, values: values.iter().map(value).collect() }
    }

    fn finding(&self) -> Finding<'a> {
        Finding { verdict: Verdict::ALL[self.verdict], utilisation: self.utilisation, rule: self.rule }
    }

    fn cells(&self) -> impl Iterator<Item = Cell> {
        let word = |word: Option<&str>| word.map_or(Cell::Blank, |word| Cell::Word(word.to_owned()));
        self.values.iter().map(move |(number, text)| number.map_or_else(|| word(*text), Cell::Number))
    }
}

#[derive(Default)]
pub struct Outcomes {
    /// A pile for each batch of rows.
    records: Spool,
    /// Of the cases that are not in the table.
    rest: Lines,
}

impl Outcomes {
    fn push(&mut self, row: &ForceRow, taken: Option<Taken>) -> Result<(), Diagnostic> {
        let ForceRow { index, element, loading, point, at, .. } = *row;
        self.records.push(index as usize / BATCH_ROWS, &Record { index, element, loading, point, at, taken })
    }

    /// `judged` holds the sections of the pair and then the member's own cases.
    pub fn add(
        &mut self,
        run: &ForceRun,
        (index, member): (usize, &Member),
        sections: &Sections,
        judged: &[Judged],
    ) -> Result<(), Diagnostic> {
        let pair = &run.joins.pairs[index];
        let mut is_taken = vec![false; sections.rows.len()];
        for (section, judged) in sections.list.iter().zip(judged) {
            is_taken[section.row] = true;
            self.push(&sections.rows[section.row], Some(Taken::new(index, judged)))?;
        }
        let rest = sections.rows.iter().zip(is_taken).filter(|(_, taken)| !taken).map(|(row, _)| row);
        rest.chain(&sections.unused).try_for_each(|row| self.push(row, None))?;
        // No row of the table would tell what is wrong with this member.
        if sections.list.is_empty() {
            add_lines(&run.loaded(member, pair, sections, []), &pair.id, &run.scope, &mut self.rest);
            return Ok(());
        }
        for (case, (finding, values)) in member.cases.iter().zip(&judged[sections.list.len()..]) {
            self.rest.push(&pair.id, &case.name, *finding, values.iter().cloned());
        }
        Ok(())
    }

    pub fn append(&mut self, later: &Self) -> Result<(), Diagnostic> {
        for line in later.rest.iter() {
            let (verdict, utilisation, rule) = (line.verdict, line.utilisation, line.governing.split_once('/'));
            self.rest.push(line.id, line.case, Finding { verdict, utilisation, rule }, line.values.iter().cloned());
        }
        self.records.append(&later.records)
    }

    pub fn write<P: Send>(
        mut self,
        run: &ForceRun,
        render: &(dyn Fn(&Lines) -> P + Sync),
        sink: &mut dyn FnMut(P, f64) -> Result<(), Diagnostics>,
    ) -> Result<Tally, Diagnostics> {
        for element in run.joins.unmatched.iter().chain(&run.joins.skipped) {
            run.export.rows_of(*element)?.iter().try_for_each(|row| self.push(row, None))?;
        }
        let (count, mut tally) = (run.export.row_count.div_ceil(BATCH_ROWS), Tally::default());
        let mut batches = 0..count;
        let work = |batch: usize| self.lines(run, batch).map(|lines| (render(&lines), Tally::of(&lines), batch));
        in_order(
            || Ok(batches.next()),
            work,
            |done| {
                let (piece, more, batch) = done?;
                tally.merge(more);
                sink(piece, CHECKED + (1.0 - CHECKED) * batch as f64 / count as f64)
            },
        )?;
        tally.merge(Tally::of(&self.rest));
        sink(render(&self.rest), 1.0).map(|()| tally)
    }

    fn lines(&self, run: &ForceRun, batch: usize) -> Result<Lines, Diagnostic> {
        let (mut lines, mut places, mut bytes) = (Lines::default(), HashMap::new(), Vec::new());
        let mut records: Vec<Record> = self.records.read(batch, &mut bytes)?;
        records.sort_by_key(|record| record.index);
        for of_row in records.chunk_by(|a, b| a.index == b.index) {
            let Record { element, loading, point, at, .. } = of_row[0];
            let key = (if let At::Distance(x) = at { Some(x.to_bits()) } else { None }, point);
            let place = places
                .entry(key)
                .or_insert_with(|| run.place(at, point).map(|place| format!(", {place}")).unwrap_or_default());
            let case = [run.export.loadings[loading as usize].name.as_str(), place.as_str()].concat();
            let takers = of_row.iter().filter_map(|record| record.taken.as_ref());
            if let Some(worst) = takers.reduce(|a, b| if a.finding().worse(b.finding()) == a.finding() { a } else { b })
            {
                lines.push(&run.joins.pairs[worst.pair].id, &case, worst.finding(), worst.cells());
                continue;
            }
            let element = element as usize;
            let (verdict, name) = match run.joins.uses[loading as usize] {
                _ if run.joins.skipped.binary_search(&element).is_ok() => (Verdict::NotApplicable, "skipped-member"),
                Use::Ignored => (Verdict::NotApplicable, "ignored-case"),
                Use::Unmapped => (Verdict::Incomplete, "unmapped-case"),
                Use::Unsigned => (Verdict::Incomplete, "unsigned-case"),
                Use::States(_) => (Verdict::Incomplete, "unmatched-member"),
            };
            let finding = Finding { rule: Some(("forces", name)), ..Finding::of(verdict) };
            let blanks = run.options.values.iter().map(|_| Cell::Blank);
            lines.push(&run.export.elements[element].name, &case, finding, blanks);
        }
        Ok(lines)
    }
}
