//! A design checked under the forces that an analysis program has exported.
//!
//! The table is read by a profile and joined to the members. All its rows are then screened with no working, and
//! those that govern become the cases of an ordinary member, which settles the verdict and the sheet.

mod check;
mod diagram;
mod export;
mod files;
mod header;
mod join;
mod lines;
pub(crate) mod mapping;
pub(crate) mod profile;
mod read;
mod screen;
mod sections;
mod source;
mod spool;
mod stream;
mod units;
mod whole;

use std::borrow::Cow;
use std::sync::Arc;

use calcsheet_lang::diagnostic::Diagnostics;
use calcsheet_lang::dimension::Dimension;
use calcsheet_lang::{Verdict, phrase};

pub use files::read_table;
pub use mapping::ForceOptions;
pub use source::ForceSource;
pub use stream::ForceStream;

use crate::engine::Engine;
use crate::file::{self, Design, Input, Options};
use crate::member::Member;
use crate::results::Results;
use crate::rows::flat::Schedule;
use crate::rows::{Lines, Scope, Summary};
use crate::table::Table;
use export::Export;
use files::Files;
use join::{Joins, Use, cut_to_outline, wants_forces};
use lines::Outcomes;
use mapping::Mapping;
use profile::Profile;
use sections::obstacle;

/// The largest table of forces that is read.
pub const MAX_TABLE_BYTES: usize = 1 << 30;

const FORCES: [&str; 6] = ["N", "V", "M", "T", "V_y", "M_z"];
const DIMENSIONS: [Dimension; 6] =
    [Dimension::FORCE, Dimension::FORCE, Dimension::MOMENT, Dimension::MOMENT, Dimension::FORCE, Dimension::MOMENT];
const N: usize = 0;
const V: usize = 1;
const M: usize = 2;
const T: usize = 3;
const V_Y: usize = 4;
const M_Z: usize = 5;

/// The shares of the work that are done when the table has been read, and when its members have been checked.
const READ: f64 = 0.1;
const CHECKED: f64 = 0.95;

/// A design and a table of forces, read and joined.
pub struct ForceRun<'a> {
    engine: &'a Engine,
    input: &'a Input,
    options: &'a Options,
    table: Arc<Input>,
    sha256: String,
    design: Design,
    /// If there is one, the design holds only the outlines of its members.
    schedule: Option<Schedule<'a>>,
    scope: Scope,
    profile: Profile,
    mapping: Mapping,
    export: Export,
    joins: Joins,
    /// The cases that every element must have.
    mapped_cases: Vec<usize>,
}

/// A design that speaks of a table of forces must not pass without it.
pub(crate) fn await_table(design: &mut Design) {
    let awaits = |member: &&mut Member| wants_forces(member) && (design.forces.is_some() || member.join.span.is_some());
    for member in design.members.iter_mut().filter(awaits) {
        member.obstruct(&obstacle(phrase!("not given; name it with --forces")));
    }
}

impl Engine {
    /// Checks a design file or a schedule of members under the forces in a table.
    pub fn check_forces(&self, input: &Input, table: Arc<Input>, options: &Options) -> Result<Results, Diagnostics> {
        self.forces(input, table, options)?.results(&mut |_| {})
    }

    pub fn forces<'a>(
        &'a self,
        input: &'a Input,
        table: Arc<Input>,
        options: &'a Options,
    ) -> Result<ForceRun<'a>, Diagnostics> {
        ForceRun::new(self, input, options, self.to_join(input, options)?, Files::of(table)?, &mut |_| {})
    }

    fn to_join(&self, input: &Input, options: &Options) -> Result<(Design, Option<Schedule<'_>>), Diagnostics> {
        if Table::is_named(&input.name) {
            return Schedule::read(self, input, options, cut_to_outline).map(|(design, rows)| (design, Some(rows)));
        }
        Ok((file::read(self, input, options)?, None))
    }
}

impl<'a> ForceRun<'a> {
    fn new(
        engine: &'a Engine,
        input: &'a Input,
        options: &'a Options,
        (design, schedule): (Design, Option<Schedule<'a>>),
        files: Files,
        progress: &mut dyn FnMut(f64),
    ) -> Result<Self, Diagnostics> {
        let scope = Scope::new(&design.programs(), options)?;
        let mapping = Mapping::read(design.forces.as_ref(), &options.forces)?;
        let profile = header::choose(&engine.profiles()?, &files, mapping.from.as_deref())?.clone();
        let export = read::read(&files, &profile, &mapping, &mut |fraction| progress(READ * fraction))?;
        let joins = Joins::new(&design.members, &export, &mapping)?;
        let mapped = export.loadings.iter().zip(&joins.uses).filter(|(_, uses)| matches!(uses, Use::States(_)));
        let mut mapped_cases: Vec<usize> = mapped.map(|(loading, _)| loading.case).collect();
        mapped_cases.dedup();
        let Files { input: table, sha256, .. } = files;
        Ok(Self {
            engine,
            input,
            options,
            table,
            sha256,
            design,
            schedule,
            scope,
            profile,
            mapping,
            export,
            joins,
            mapped_cases,
        })
    }

    fn member(&self, index: usize) -> Result<Cow<'_, Member>, Diagnostics> {
        match &self.schedule {
            Some(schedule) => schedule.member(&self.design, index).map(Cow::Owned),
            None => Ok(Cow::Borrowed(&self.design.members[index])),
        }
    }

    /// Of the values asked for.
    pub fn headings(&self) -> Vec<String> {
        self.scope.headings()
    }

    /// `progress` is told what fraction of the work is done.
    pub fn results(self, progress: &mut dyn FnMut(f64)) -> Result<Results, Diagnostics> {
        let checked = self.check(None, progress)?;
        self.engine.results(self.design, checked, self.input, self.options)
    }

    /// The results, and a line for each row of the table. `render` takes the lines on any thread, and `sink` takes
    /// what it makes of them in order.
    pub fn with_lines<P: Send>(
        self,
        render: &(dyn Fn(&Lines) -> P + Sync),
        sink: &mut dyn FnMut(P, f64) -> Result<(), Diagnostics>,
        progress: &mut dyn FnMut(f64),
    ) -> Result<(Results, Summary), Diagnostics> {
        let mut outcomes = Outcomes::default();
        let checked = self.check(Some(&mut outcomes), progress)?;
        let tally = outcomes.write(&self, render, sink)?;
        let results = self.engine.results(self.design, checked, self.input, self.options)?;
        let summary = Summary::of(&results, tally);
        Ok((results, summary))
    }
}

impl ForceSource {
    /// What the table adds to the verdict of a run.
    pub(crate) fn verdict(&self) -> Verdict {
        if self.gaps.is_empty() { Verdict::NotApplicable } else { Verdict::Incomplete }
    }
}
