//! Results as one line for each member and case, with no working: for tables of any length.

pub(crate) mod flat;
mod judge;
mod lines;
mod ordered;
mod scope;
mod tally;

use calcsheet_lang::diagnostic::Diagnostics;

pub use flat::TableRun;
pub use judge::Finding;
pub(crate) use judge::Judge;
pub use lines::{Cell, Line, Lines};
pub(crate) use ordered::in_order;
pub(crate) use scope::Scope;
pub use tally::{Summary, Tally, Worst};

use crate::engine::Engine;
use crate::member::Member;
use crate::{Results, Verdict, file};

impl Engine {
    /// Results as lines, with the headings of the values asked for. A part is named as `S1/wall`. The lines of a
    /// table of forces come from [`Engine::forces`].
    pub fn lines(&self, results: &Results) -> Result<(Vec<String>, Lines), Diagnostics> {
        if results.forces.is_some() {
            let remedy = "use `ForceRun::with_lines`";
            return Err(
                crate::Diagnostic::general("results do not keep the rows of their table of forces", remedy).into()
            );
        }
        let mut design = file::read(self, &results.input, &results.options)?;
        crate::forces::await_table(&mut design);
        let scope = Scope::new(&design.programs(), &results.options)?;
        let mut lines = Lines::default();
        design.members.iter().for_each(|member| add_lines(member, &member.id, &scope, &mut lines));
        Ok((scope.headings(), lines))
    }
}

pub(crate) fn add_lines(member: &Member, id: &str, scope: &Scope, lines: &mut Lines) {
    let mut judge = Judge::new(member, scope);
    let own = judge.own(member.states());
    let cases = member.cases.iter().map(Some).chain(member.cases.is_empty().then_some(None));
    let rows: Vec<_> = cases.map(|case| (case, own.worse(judge.written(case)), judge.values())).collect();
    let nothing = rows.iter().all(|(_, finding, _)| finding.verdict == Verdict::NotApplicable);
    for (case, finding, values) in rows {
        // A structure that leaves all checking to its parts has no line of its own.
        if !nothing || member.parts.is_empty() || !values.is_empty() {
            let finding = if nothing && member.parts.is_empty() { scope.for_nothing() } else { finding };
            lines.push(id, case.map_or("", |case| &case.name), finding, values);
        }
    }
    member.parts.iter().for_each(|part| add_lines(part, &format!("{id}/{}", part.id), scope, lines));
}
