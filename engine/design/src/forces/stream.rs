//! A large model as lines and their summary, with neither its rows nor its results held in memory.

use std::path::Path;

use calcsheet_lang::diagnostic::Diagnostics;

use super::ForceRun;
use super::files::Files;
use super::join::Pair;
use super::lines::Outcomes;
use super::screen::screen;
use crate::engine::Engine;
use crate::file::{Input, Options};
use crate::rows::{Lines, Summary};
use crate::run::MOST_TRACED;

/// A design and a table of forces, read and joined, from which no sheet can be made.
pub struct ForceStream<'a>(ForceRun<'a>);

impl Engine {
    /// `None` for a model so small that its results can be kept, or with claims, which need them. `table` is a file
    /// or a folder, and `progress` is told what fraction of the work is done.
    pub fn stream_forces<'a>(
        &'a self,
        input: &'a Input,
        table: &Path,
        options: &'a Options,
        progress: &mut dyn FnMut(f64),
    ) -> Result<Option<ForceStream<'a>>, Diagnostics> {
        let (design, schedule) = self.to_join(input, options)?;
        if design.members.iter().any(|member| !member.claims.is_empty() || !member.parts.is_empty()) {
            return Ok(None);
        }
        let run = ForceRun::new(self, input, options, (design, schedule), Files::open(table)?, progress)?;
        Ok((run.joins.pairs.len() > MOST_TRACED).then_some(ForceStream(run)))
    }
}

impl ForceStream<'_> {
    /// Of the values asked for.
    pub fn headings(&self) -> Vec<String> {
        self.0.headings()
    }

    /// As [`ForceRun::with_lines`]. The notes of the summary are those of the members that it names.
    pub fn run<P: Send>(
        &self,
        render: &(dyn Fn(&Lines) -> P + Sync),
        sink: &mut dyn FnMut(P, f64) -> Result<(), Diagnostics>,
        progress: &mut dyn FnMut(f64),
    ) -> Result<Summary, Diagnostics> {
        let (run, mut outcomes) = (&self.0, Outcomes::default());
        let (_, findings) = run.screen_all(Some(&mut outcomes), progress, |_, _, _, _, _| ())?;
        let (tally, source) = (outcomes.write(run, render, sink)?, run.source(findings));
        let named: Vec<String> = tally.worst.iter().map(|worst| worst.id.clone()).collect();
        let mut summary = Summary {
            file: run.input.file_name().to_owned(),
            code: run.design.code.id.clone(),
            annex: run.design.annex.clone(),
            only: run.options.only.clone(),
            verdict: tally.verdict().max(source.verdict()),
            tally,
            unread: Vec::new(),
            forces: Some(source),
            notes: Vec::new(),
        };
        let tells_of_columns =
            |pair: &Pair| run.schedule.is_some() && !run.design.members[pair.member].unused.is_empty();
        let first = run.joins.pairs.chunk_by(|a, b| a.member == b.member).map(|pairs| &pairs[0]);
        let with_columns = first.filter(|pair| tells_of_columns(pair)).take(MOST_TRACED);
        for pair in run.joins.pairs.iter().filter(|pair| named.contains(&pair.id)).chain(with_columns) {
            let member = run.member(pair.member)?;
            let sections = run.sections(&member, pair)?;
            let (result, _) = run.brief(&member, pair, &sections, &screen(&member, &sections, &run.scope, false));
            summary.learn(&result, |worst| worst.id == pair.id);
        }
        Ok(summary)
    }
}
