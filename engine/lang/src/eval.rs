//! Evaluation: lazy, each slot at most once, with no allocation. The trace is read from the same
//! frame afterwards, so a traced and an untraced run cannot differ.

use crate::operators::{greater, lesser, power};
use crate::program::{
    Body, Call, Case, Check, Expr, Function, Omission, OwnCase, Part, PartCase, Program, Report, Requirement, SlotId,
};
use crate::rule::Role;
use crate::solver::{Failure, MAX_ARGUMENTS, Parameter, Solvers};
use crate::syntax::Relation;
use crate::verdict::Verdict;

/// Why there is no value. Where several reasons meet, the later one here prevails.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Stop {
    Missing,
    /// A solver found no answer, or a formula has no finite value.
    Unsolved,
    OutOfScope,
    /// A solver showed that no answer exists.
    Impossible,
}

impl Stop {
    pub fn verdict(self) -> Verdict {
        match self {
            Self::Missing | Self::Unsolved => Verdict::Incomplete,
            Self::OutOfScope => Verdict::OutOfScope,
            Self::Impossible => Verdict::Fail,
        }
    }
}

pub(crate) type Value = Result<f64, Stop>;

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Outcome {
    pub verdict: Verdict,
    /// In base units, for a check of demand against capacity.
    pub demand: Option<f64>,
    pub limit: Option<f64>,
    /// `None` also at zero or negative capacity.
    pub utilisation: Option<f64>,
}

impl Outcome {
    #[inline]
    pub fn of(verdict: Verdict) -> Self {
        Self { verdict, demand: None, limit: None, utilisation: None }
    }

    /// Orders outcomes from best to worst. A breach with no ratio is worse than any with one.
    #[inline]
    pub fn severity(&self, other: &Self) -> std::cmp::Ordering {
        let ratio = |outcome: &Self| match outcome.utilisation {
            Some(ratio) => ratio,
            None if outcome.verdict > Verdict::Pass => f64::INFINITY,
            None => f64::NEG_INFINITY,
        };
        self.verdict.cmp(&other.verdict).then(ratio(self).total_cmp(&ratio(other)))
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum State {
    Unknown,
    /// Given, and not yet held against its validity range.
    Pending,
    Known,
    Stopped(Stop),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Giver {
    Nobody,
    Member,
    Case,
}

/// The values of one member under one load case. Reuse it from row to row.
pub struct Frame<'p, S> {
    pub(crate) program: &'p Program,
    pub solvers: S,
    pub(crate) values: Vec<f64>,
    pub(crate) states: Vec<State>,
    givers: Vec<Giver>,
    /// What the member gave, which a case may hide.
    member_values: Vec<Option<f64>>,
    pub(crate) outputs: Vec<f64>,
    pub(crate) failures: Vec<&'static str>,
}

impl<'p, S: Solvers> Frame<'p, S> {
    pub fn new(program: &'p Program, solvers: S) -> Self {
        let count = program.slots.len();
        Self {
            program,
            solvers,
            values: vec![0.0; count],
            states: vec![State::Unknown; count],
            givers: vec![Giver::Nobody; count],
            member_values: vec![None; count],
            outputs: vec![0.0; program.output_count],
            failures: vec![""; count],
        }
    }

    pub fn program(&self) -> &'p Program {
        self.program
    }

    /// Forgets everything, ready for the next member.
    pub fn clear(&mut self) {
        self.states.fill(State::Unknown);
        self.givers.fill(Giver::Nobody);
    }

    /// Gives a value of the member. Call it before anything is evaluated.
    #[inline]
    pub fn give(&mut self, id: SlotId, value: f64) {
        self.set(id, value, Giver::Member);
    }

    /// Gives a per-case slot its value for the current case, before the case is evaluated.
    #[inline]
    pub fn give_for_case(&mut self, id: SlotId, value: f64) {
        let index = id.index();
        if self.givers[index] != Giver::Case {
            self.member_values[index] = (self.givers[index] == Giver::Member).then_some(self.values[index]);
        }
        self.set(id, value, Giver::Case);
    }

    #[inline]
    fn set(&mut self, id: SlotId, value: f64, giver: Giver) {
        self.values[id.index()] = value;
        self.states[id.index()] = State::Pending;
        self.givers[id.index()] = giver;
    }

    /// Forgets the current case, and keeps all that depends on the member alone.
    pub fn next_case(&mut self) {
        for &id in &self.program.per_case {
            let index = id.index();
            match (self.givers[index], self.member_values[index]) {
                (Giver::Member, _) => self.states[index] = State::Pending,
                (Giver::Case, Some(value)) => self.set(id, value, Giver::Member),
                _ => (self.states[index], self.givers[index]) = (State::Unknown, Giver::Nobody),
            }
        }
    }

    pub fn is_given(&self, id: SlotId) -> bool {
        self.givers[id.index()] != Giver::Nobody
    }

    /// Whether it is given, or stands under a binding for a value that is.
    pub fn follows_given(&self, id: SlotId) -> bool {
        let slot = self.program.slot(id);
        self.is_given(id) || (slot.follows_plain && slot.plain.is_some_and(|plain| self.is_given(plain)))
    }

    /// The value as it was given, whether or not it is valid.
    pub fn given(&self, id: SlotId) -> Option<f64> {
        self.is_given(id).then(|| self.values[id.index()])
    }

    /// Whether anything has asked for this slot.
    pub fn was_used(&self, id: SlotId) -> bool {
        matches!(self.states[id.index()], State::Known | State::Stopped(_))
    }

    /// The value if it has been asked for and found.
    pub fn known(&self, id: SlotId) -> Option<f64> {
        (self.states[id.index()] == State::Known).then(|| self.values[id.index()])
    }

    /// The value in base units.
    #[inline]
    pub fn value(&mut self, id: SlotId) -> Value {
        match self.states[id.index()] {
            State::Known => Ok(self.values[id.index()]),
            State::Stopped(stop) => Err(stop),
            State::Unknown | State::Pending => self.settle(id),
        }
    }

    fn settle(&mut self, id: SlotId) -> Value {
        let result = self.unvalidated(id).and_then(|value| self.validate(id, value));
        if let Err(stop) = result {
            self.states[id.index()] = State::Stopped(stop);
        }
        result
    }

    pub(crate) fn unvalidated(&mut self, id: SlotId) -> Value {
        if self.is_given(id) {
            return finite(self.values[id.index()]);
        }
        let slot = self.program.slot(id);
        // A binding must never quietly undo what the user has stated.
        if let Some(plain) = slot.plain.filter(|plain| self.is_given(*plain)) {
            return if slot.follows_plain { Ok(self.values[plain.index()]) } else { Err(Stop::Missing) };
        }
        let uncovered = if slot.rule.role == Role::Input { Stop::Missing } else { Stop::OutOfScope };
        match &slot.body {
            Body::Absent => Err(Stop::Missing),
            Body::Cases(cases) => {
                let case = &cases[self.choose(cases)?.ok_or(uncovered)?];
                finite(self.eval(&case.then)? * case.scale)
            }
            Body::Table(table) => {
                let row = self.eval(&table.axes[0].key);
                let (row, column) = both(row, table.axes.get(1).map_or(Ok(0.0), |axis| self.eval(&axis.key)))?;
                table.look_up(row, column).ok_or(uncovered)
            }
            Body::Method(call) => self.call(id, call),
        }
    }

    /// The first case whose condition holds. An unknown condition stops the search.
    pub(crate) fn choose(&mut self, cases: &[Case]) -> Result<Option<usize>, Stop> {
        for (index, case) in cases.iter().enumerate() {
            if case.when.as_ref().map_or(Ok(true), |when| self.holds(when))? {
                return Ok(Some(index));
            }
        }
        Ok(None)
    }

    fn validate(&mut self, id: SlotId, value: f64) -> Value {
        // The conditions may name the slot itself.
        self.values[id.index()] = value;
        self.states[id.index()] = State::Known;
        let slot = self.program.slot(id);
        let mut result = Ok(value);
        for condition in &slot.valid {
            let inside = self.holds(condition).and_then(|holds| if holds { Ok(value) } else { Err(Stop::OutOfScope) });
            result = both(result, inside).map(|_| value);
        }
        for condition in &slot.possible {
            if self.holds(condition) == Ok(false) {
                result = both(result, Err(Stop::OutOfScope)).map(|_| value);
            }
        }
        result
    }

    /// What a method passes to its solver, for a figure that shows more of the answer than the outputs do.
    pub fn arguments_of(&mut self, method: &str) -> Option<Vec<f64>> {
        let call = self.program.slots.iter().find_map(|slot| match &slot.body {
            Body::Method(call) if slot.name == method => Some(call),
            _ => None,
        })?;
        Some(self.arguments(call).ok()?[..call.signature.parameters.len()].to_vec())
    }

    fn arguments(&mut self, call: &Call) -> Result<[f64; MAX_ARGUMENTS], Stop> {
        let mut arguments = [0.0; MAX_ARGUMENTS];
        let mut all = Ok(0.0);
        for ((argument, expr), (_, parameter)) in
            arguments.iter_mut().zip(&call.arguments).zip(call.signature.parameters)
        {
            let value = self.eval(expr);
            all = both(all, value).map(|_| 0.0);
            *argument = match (value.unwrap_or(0.0), parameter) {
                (bit, Parameter::Choice(_)) => f64::from((bit as u64).trailing_zeros()),
                (number, _) => number,
            };
        }
        let passed = call.signature.parameters.len();
        call.arguments[passed..].iter().fold(all, |all, read| both(all, self.eval(read)).map(|_| 0.0))?;
        Ok(arguments)
    }

    fn call(&mut self, id: SlotId, call: &Call) -> Value {
        let (arguments, passed) = (self.arguments(call)?, call.signature.parameters.len());
        let outputs = &mut self.outputs[call.first_output..][..call.signature.outputs.len()];
        outputs.fill(f64::NAN);
        let (stop, reason) = match self.solvers.solve(call.solver, &arguments[..passed], outputs) {
            Ok(()) => return Ok(0.0),
            Err(Failure::Impossible(reason)) => (Stop::Impossible, reason),
            Err(Failure::Unsolved(reason)) => (Stop::Unsolved, reason),
        };
        self.failures[id.index()] = reason;
        Err(stop)
    }

    #[inline]
    pub(crate) fn holds(&mut self, condition: &Expr) -> Result<bool, Stop> {
        self.eval(condition).map(|value| value != 0.0)
    }

    /// Leaves are settled here, without a call, since most nodes are leaves.
    #[inline(always)]
    pub(crate) fn eval(&mut self, expr: &Expr) -> Value {
        match expr {
            Expr::Constant(value, _) => Ok(*value),
            Expr::Slot(id) => self.value(*id),
            _ => self.operate(expr),
        }
    }

    fn operate(&mut self, expr: &Expr) -> Value {
        match expr {
            Expr::Constant(value, _) => Ok(*value),
            Expr::Slot(id) => self.value(*id),
            Expr::InUnit(id, factor) => Ok(self.value(*id)? / factor),
            Expr::Output { method, index } => self.value(*method).and_then(|_| finite(self.outputs[*index])),
            Expr::Given(rule) => Ok(truth(self.is_given(self.program.plain[*rule]))),
            Expr::In(id, options) => Ok(truth(self.value(*id)? as u64 & options != 0)),
            Expr::Negate(operand) => Ok(0.0 - self.eval(operand)?),
            Expr::Not(operand) => Ok(truth(!self.holds(operand)?)),
            Expr::Arithmetic(operator, a, b) => {
                both(self.eval(a), self.eval(b)).and_then(|(a, b)| finite(operator.apply(a, b)))
            }
            Expr::Power(a, b) => both(self.eval(a), self.eval(b)).and_then(|(a, b)| finite(power(a, b))),
            Expr::Compare(relation, a, b) => both(self.eval(a), self.eval(b)).map(|(a, b)| truth(relation.holds(a, b))),
            Expr::And(a, b) => self.logic(a, b, false),
            Expr::Or(a, b) => self.logic(a, b, true),
            Expr::Call(function, arguments) => {
                let mut result = self.eval(&arguments[0]);
                for argument in &arguments[1..] {
                    result = both(result, self.eval(argument))
                        .map(|(a, b)| if *function == Function::Min { lesser(a, b) } else { greater(a, b) });
                }
                finite(function.apply(result?))
            }
        }
    }

    /// Kleene's logic: one side equal to `decisive` settles it, whatever became of the other.
    fn logic(&mut self, a: &Expr, b: &Expr, decisive: bool) -> Value {
        let decisive = Ok(truth(decisive));
        let left = self.eval(a);
        if left == decisive {
            return left;
        }
        let right = self.eval(b);
        if right == decisive { right } else { both(left, right).map(|(left, _)| left) }
    }

    pub fn applies(&mut self, check: &Check) -> Result<bool, Stop> {
        check.applies.as_ref().map_or(Ok(true), |condition| self.holds(condition))
    }

    pub fn check(&mut self, check: &Check) -> Outcome {
        match self.applies(check) {
            Ok(true) => {}
            Ok(false) => return Outcome::of(Verdict::NotApplicable),
            Err(stop) => return Outcome::of(stop.verdict()),
        }
        match &check.requirement {
            Requirement::Condition(condition) => {
                Outcome::of(self.holds(condition).map_or_else(Stop::verdict, |met| check.verdict(met)))
            }
            Requirement::Capacity { demand, limit, strict } => {
                check.weigh(self.eval(demand), self.eval(limit), *strict)
            }
        }
    }

    /// Works out the further values that a check shows.
    pub fn work_shown(&mut self, check: &Check) {
        check.shows.iter().for_each(|id| self.ask(*id));
    }

    /// Works a value out for the record, whether or not there is one.
    pub fn ask(&mut self, id: SlotId) {
        let _ = self.value(id);
    }

    /// Whether this force is given, is not zero, and must be taken up by a check in this case.
    pub fn needs_taking_up(&mut self, action: SlotId) -> bool {
        self.is_given(action) && self.values[action.index()] != 0.0 && self.acts(action)
    }

    /// Whether some check must take this force up in this case, should it be there.
    pub fn acts(&mut self, action: SlotId) -> bool {
        let condition = self.program.actions.iter().find(|(id, _)| *id == action);
        condition.is_some_and(|(_, when)| self.holds(when) != Ok(false))
    }

    /// An omission is listed unless it is known not to concern the member.
    pub fn concerns(&mut self, omission: &Omission) -> bool {
        self.may_hold(omission.when.as_ref())
    }

    /// A part or a case is dropped only when its condition is known to be false.
    pub fn has_part(&mut self, part: &Part) -> bool {
        self.may_hold(part.when.as_ref())
    }

    pub fn has_part_case(&mut self, case: &PartCase) -> bool {
        self.may_hold(case.when.as_ref())
    }

    pub fn has_case(&mut self, case: &OwnCase) -> bool {
        self.may_hold(case.when.as_ref())
    }

    pub fn has_report(&mut self, report: &Report) -> bool {
        self.may_hold(report.when.as_ref())
    }

    fn may_hold(&mut self, condition: Option<&Expr>) -> bool {
        condition.is_none_or(|condition| self.holds(condition) != Ok(false))
    }
}

impl Check {
    #[inline]
    pub(crate) fn verdict(&self, met: bool) -> Verdict {
        match met {
            true => Verdict::Pass,
            false if self.advisory => Verdict::Warning,
            false => Verdict::Fail,
        }
    }

    #[inline]
    pub(crate) fn weigh(&self, demand: Value, limit: Value, strict: bool) -> Outcome {
        let relation = if strict { Relation::Less } else { Relation::AtMost };
        let sides = both(demand, limit);
        Outcome {
            verdict: sides.map_or_else(Stop::verdict, |(demand, limit)| {
                self.verdict(limit > 0.0 && relation.holds(demand, limit))
            }),
            demand: demand.ok(),
            limit: limit.ok(),
            utilisation: sides
                .ok()
                .filter(|(_, limit)| *limit > 0.0)
                .and_then(|(demand, limit)| finite(demand / limit).ok()),
        }
    }
}

#[inline]
fn both(a: Value, b: Value) -> Result<(f64, f64), Stop> {
    match (a, b) {
        (Ok(a), Ok(b)) => Ok((a, b)),
        (Err(a), Err(b)) => Err(a.max(b)),
        (Err(stop), _) | (_, Err(stop)) => Err(stop),
    }
}

#[inline]
fn finite(value: f64) -> Value {
    if value.is_finite() { Ok(value) } else { Err(Stop::Unsolved) }
}

#[inline]
pub(crate) fn truth(holds: bool) -> f64 {
    f64::from(u8::from(holds))
}
