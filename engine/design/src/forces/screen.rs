//! Every check in every section, with no working, to find the few sections that govern.

use calcsheet_lang::Outcome;

use super::sections::{Sections, TABLE_RULE};
use crate::member::Member;
use crate::rows::{Cell, Finding, Judge, Scope};

/// A sheet lists the governing case of a check and the next two.
const KEPT: usize = 3;

/// A line without its names.
pub type Judged<'m> = (Finding<'m>, Vec<Cell>);

pub struct Screened<'m> {
    /// For each check and then each force that none takes up, its worst sections in order.
    leaders: Vec<Vec<(Outcome, usize)>>,
    /// For each check, the number of sections that it applies to.
    pub applied: Vec<usize>,
    /// Where lines are wanted: for each section and then each case of the member's own, with the values asked for.
    pub findings: Vec<Judged<'m>>,
}

pub fn screen<'m>(member: &'m Member, sections: &Sections, scope: &'m Scope, for_lines: bool) -> Screened<'m> {
    let count = member.program.checks.len() + member.program.actions().count();
    let mut screened = Screened { leaders: vec![Vec::new(); count], applied: vec![0; count], findings: Vec::new() };
    let mut judge = Judge::new(member, scope);
    let own = for_lines.then(|| match sections.obstacles.first() {
        Some(obstacle) => {
            judge.own(u64::MAX).worse(Finding { rule: Some(TABLE_RULE), ..Finding::of(obstacle.verdict) })
        }
        None => judge.own(member.states() | sections.states),
    });
    let mut given = Vec::new();
    for (position, section) in sections.list.iter().enumerate() {
        given.clear();
        given.extend(sections.given(section));
        let finding = judge.watched(&given, |index, outcome| {
            screened.applied[index] += 1;
            lead(&mut screened.leaders[index], outcome, position);
        });
        screened.findings.extend(own.map(|own| (own.worse(finding), judge.values())));
    }
    for case in &member.cases {
        screened.findings.extend(own.map(|own| (own.worse(judge.written(Some(case))), judge.values())));
    }
    screened
}

fn lead(leaders: &mut Vec<(Outcome, usize)>, outcome: Outcome, position: usize) {
    let place = leaders.iter().rposition(|(known, _)| known.severity(&outcome).is_ge()).map_or(0, |last| last + 1);
    if place < KEPT {
        leaders.truncate(KEPT - 1);
        leaders.insert(place, (outcome, position));
    }
}

impl Screened<'_> {
    /// The sections that govern, with the runners-up if asked, and one in each limit state.
    pub fn governing(&self, sections: &Sections, runners_up: bool) -> Vec<usize> {
        let leaders = self.leaders.iter().flat_map(|leaders| leaders.iter().take(if runners_up { KEPT } else { 1 }));
        let mut kept: Vec<usize> = leaders.map(|(_, position)| *position).collect();
        let mut states: Vec<usize> = kept.iter().map(|position| sections.list[*position].state).collect();
        states.sort_unstable();
        states.dedup();
        for (position, section) in sections.list.iter().enumerate() {
            if !states.contains(&section.state) {
                states.push(section.state);
                kept.push(position);
            }
        }
        kept.sort_unstable();
        kept.dedup();
        kept
    }
}
