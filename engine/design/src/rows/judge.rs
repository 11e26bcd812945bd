//! The verdict of a member in one case after another, with what depends on the member alone worked once.

use std::sync::Arc;

use calcsheet_lang::rule::Rule;
use calcsheet_lang::{Check, Outcome, SlotId, Verdict};

use super::scope::Plan;
use super::{Cell, Scope};
use crate::member::{Case, Member, MemberFrame};
use crate::run::handed_over;

/// The worst that some checks came to.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Finding<'a> {
    pub verdict: Verdict,
    pub utilisation: Option<f64>,
    /// The code and the name of the rule that governs.
    pub rule: Option<(&'a str, &'a str)>,
}

impl<'a> Finding<'a> {
    pub const NONE: Self = Self::of(Verdict::NotApplicable);

    pub const fn of(verdict: Verdict) -> Self {
        Self { verdict, utilisation: None, rule: None }
    }

    /// Advice that is met says nothing about how near the member is to failing.
    #[inline]
    pub(crate) fn of_check(check: &'a Check, outcome: Outcome) -> Self {
        match outcome.verdict {
            Verdict::NotApplicable => Self::NONE,
            Verdict::Pass if check.advisory => Self::of(Verdict::Pass),
            verdict => Self { verdict, utilisation: outcome.utilisation, ..Self::incomplete(&check.rule) },
        }
    }

    #[inline]
    fn incomplete(rule: &'a Rule) -> Self {
        Self { rule: Some((&rule.code, &rule.name)), ..Self::of(Verdict::Incomplete) }
    }

    /// Of two that are equally bad, the first.
    #[inline]
    #[must_use]
    pub fn worse(self, other: Self) -> Self {
        if other.is_worse_than(&self) { other } else { self }
    }

    #[inline(always)]
    pub(crate) fn is_worse_than(&self, other: &Self) -> bool {
        let outcome = |finding: &Self| Outcome { utilisation: finding.utilisation, ..Outcome::of(finding.verdict) };
        outcome(self).severity(&outcome(other)).then(self.rule.is_some().cmp(&other.rule.is_some())).is_gt()
    }
}

pub struct Judge<'m> {
    member: &'m Member,
    scope: &'m Scope,
    plan: Arc<Plan>,
    pub frame: MemberFrame<'m>,
    /// Whether each check applied in the current case.
    made: Vec<bool>,
}

impl<'m> Judge<'m> {
    pub fn new(member: &'m Member, scope: &'m Scope) -> Self {
        let made = vec![false; member.program.checks.len()];
        Self { member, scope, plan: scope.plan(&member.program), frame: member.frame(), made }
    }

    /// What holds in every case: the checks of the member alone, what could not be set up, and any limit
    /// state that is needed and is not among these bits.
    pub fn own(&mut self, states: u64) -> Finding<'m> {
        self.member.enter(&mut self.frame, None);
        let checked = self.check(false, |_, _| {});
        let obstacles = self.member.obstacles.iter();
        let obstructed = obstacles
            .map(|obstacle| Finding { rule: obstacle.rule.split_once('/'), ..Finding::of(obstacle.verdict) })
            .reduce(Finding::worse);
        checked.worse(obstructed.or_else(|| self.missing_state(states)).unwrap_or(Finding::NONE))
    }

    /// A check needs a case in the first limit state to which it could apply.
    fn missing_state(&mut self, present: u64) -> Option<Finding<'m>> {
        let mut open: Vec<(usize, &Check)> = self.plan.checks(&self.member.program, true).collect();
        let Some((state, count)) = self.plan.state else {
            return open.first().filter(|_| present == 0).map(|(_, check)| Finding::incomplete(&check.rule));
        };
        let mut missing = Vec::new();
        for bit in (0..count).map(|position| 1_u64 << position) {
            self.member.enter(&mut self.frame, None);
            self.frame.give_for_case(state, bit as f64);
            if self.frame.value(state).is_ok() {
                let settled = open.extract_if(.., |(_, check)| self.frame.applies(check) != Ok(false));
                missing.extend(settled.filter(|_| present & bit == 0));
            }
        }
        missing.iter().min_by_key(|(index, _)| *index).map(|(_, check)| Finding::incomplete(&check.rule))
    }

    /// A case that the member does not hold. Its parts, if it has any, know nothing of it.
    pub fn case(&mut self, given: &[(SlotId, f64)]) -> Finding<'m> {
        self.watched(given, |_, _| {})
    }

    /// The same, telling `seen` of each check that applies by its position. A force that none takes up has a
    /// position after them all, and its size in place of a utilisation.
    pub fn watched(&mut self, given: &[(SlotId, f64)], seen: impl FnMut(usize, Outcome)) -> Finding<'m> {
        self.member.enter(&mut self.frame, None);
        given.iter().for_each(|(id, value)| self.frame.give_for_case(*id, *value));
        self.current_case(&[], seen)
    }

    /// One of the member's own cases, or none.
    pub fn written(&mut self, case: Option<&Case>) -> Finding<'m> {
        self.member.enter(&mut self.frame, case);
        if case.is_none() {
            return Finding::NONE;
        }
        let handed = handed_over(self.member, &mut self.frame, true);
        self.current_case(&self.member.program.closure(&handed), |_, _| {})
    }

    fn current_case(&mut self, handed: &[SlotId], mut seen: impl FnMut(usize, Outcome)) -> Finding<'m> {
        let mut worst = self.check(true, &mut seen);
        for (position, (action, takers)) in self.plan.takers.iter().enumerate() {
            let is_taken = || takers.iter().any(|index| self.made[*index]) || handed.contains(action);
            if self.frame.needs_taking_up(*action) && !is_taken() {
                let utilisation = self.frame.given(*action).map(f64::abs);
                seen(self.made.len() + position, Outcome { utilisation, ..Outcome::of(Verdict::Incomplete) });
                worst = worst.worse(Finding::incomplete(&self.member.program.slot(*action).rule));
            }
        }
        worst
    }

    fn check(&mut self, per_case: bool, mut seen: impl FnMut(usize, Outcome)) -> Finding<'m> {
        let mut worst = Finding::NONE;
        for (index, check) in self.plan.checks(&self.member.program, per_case).filter(|_| !self.member.undescribed) {
            let outcome = self.frame.check(check);
            self.made[index] = outcome.verdict != Verdict::NotApplicable;
            if self.made[index] {
                seen(index, outcome);
            }
            worst = worst.worse(Finding::of_check(check, outcome));
        }
        worst
    }

    /// The values asked for, in the current case.
    pub fn values(&mut self) -> Vec<Cell> {
        let mut cells = vec![Cell::Blank; self.plan.asked.len()];
        for (index, (cell, id)) in cells.iter_mut().zip(&self.plan.asked).enumerate() {
            let value = id.and_then(|id| self.frame.value(id).ok());
            self.scope.set_cells(&self.plan, index, value.map(|value| (cell, value)).into_iter());
        }
        cells
    }

    /// What holds in every case, and then what each case of the member adds, with all its parts taken in.
    /// `elsewhere` holds the bits of any further limit states that the member has.
    pub fn whole(&mut self, elsewhere: u64) -> (Finding<'m>, Vec<Finding<'m>>) {
        let member = self.member;
        let mut own = self.own(member.states() | elsewhere);
        let mut cases: Vec<Finding> = member.cases.iter().map(|case| self.written(Some(case))).collect();
        for part in &member.parts {
            let (part_own, part_cases) = Judge::new(part, self.scope).whole(0);
            own = own.worse(part_own);
            for (case, finding) in part.cases.iter().zip(part_cases) {
                let worst = case.parent.and_then(|parent| cases.get_mut(parent)).unwrap_or(&mut own);
                *worst = worst.worse(finding);
            }
        }
        if cases.iter().chain([&own]).all(|finding| *finding == Finding::NONE) {
            own = self.scope.for_nothing();
        }
        (own, cases)
    }
}
