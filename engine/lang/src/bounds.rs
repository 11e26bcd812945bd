//! Evaluation of a program for many members at once, whose given values lie within intervals.
//!
//! A slot's interval holds every value that a [`Frame`](crate::Frame) could find for any of those members, and
//! may hold more. So it can show that a check passes for none of them, and never that it passes.

use crate::interval::Interval;
use crate::program::{Body, Call, Case, Check, Expr, Function, Part, PartCase, Program, Requirement, SlotId};
use crate::solver::Parameter;
use crate::syntax::{Arithmetic, Relation};

pub trait Enclosures {
    /// Narrows the outputs of a solver, which start as [`Interval::ANY`], to what arguments within these can give.
    fn enclose(&mut self, solver: usize, arguments: &[Interval], outputs: &mut [Interval]);
}

/// What the members are given for one slot.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Supply {
    Nothing,
    Within(Interval),
    /// Any value, or none.
    Unknown,
}

pub struct Bounds<'p, S> {
    program: &'p Program,
    pub solvers: S,
    supplies: Vec<Supply>,
    values: Vec<Option<Interval>>,
    outputs: Vec<Interval>,
    /// True of the varied slots, and of those that read them.
    varies: Vec<bool>,
    /// The slots that [`Self::vary`] has named.
    varied: Vec<SlotId>,
    is_varied: Vec<bool>,
    /// The values to forget at the next call of `vary`. All others are worked out once.
    stale: Vec<SlotId>,
    read_varying: bool,
}

impl<'p, S: Enclosures> Bounds<'p, S> {
    /// `fixed` are the values that all the members share. The last for a slot prevails.
    pub fn new(program: &'p Program, solvers: S, fixed: impl IntoIterator<Item = (SlotId, f64)>) -> Self {
        let count = program.slots.len();
        let mut supplies = vec![Supply::Nothing; count];
        fixed.into_iter().for_each(|(id, value)| supplies[id.index()] = Supply::Within(value.into()));
        Self {
            program,
            solvers,
            supplies,
            values: vec![None; count],
            outputs: vec![Interval::ANY; program.output_count],
            varies: vec![false; count],
            varied: Vec::new(),
            is_varied: vec![false; count],
            stale: Vec::new(),
            read_varying: false,
        }
    }

    /// Moves to other members. A slot that an earlier call named and this one does not is no longer given.
    pub fn vary(&mut self, supplies: &[(SlotId, Supply)]) {
        self.stale.drain(..).for_each(|id| self.values[id.index()] = None);
        self.varied.iter().for_each(|id| self.supplies[id.index()] = Supply::Nothing);
        for &(id, supply) in supplies {
            if !std::mem::replace(&mut self.is_varied[id.index()], true) {
                // What has read this slot took it as fixed.
                self.values.fill(None);
                self.varies[id.index()] = true;
                self.varied.push(id);
            }
            self.supplies[id.index()] = supply;
        }
    }

    /// Whether a value that has been asked for rests on any that varies.
    pub fn varies(&self, id: SlotId) -> bool {
        self.varies[id.index()]
    }

    #[inline]
    pub fn value(&mut self, id: SlotId) -> Interval {
        let value = self.values[id.index()].unwrap_or_else(|| self.settle(id));
        self.read_varying |= self.varies[id.index()];
        value
    }

    #[inline(never)]
    fn settle(&mut self, id: SlotId) -> Interval {
        let index = id.index();
        let outer = std::mem::replace(&mut self.read_varying, self.varies[index]);
        let mut value = self.unvalidated(id);
        // The conditions may name the slot itself.
        (self.values[index], self.varies[index]) = (Some(value), self.read_varying);
        if !self.program.slot(id).valid.iter().all(|condition| self.eval(condition).may_hold()) {
            value = Interval::EMPTY;
            self.values[index] = Some(value);
        }
        self.varies[index] = std::mem::replace(&mut self.read_varying, outer);
        self.stale.extend(self.varies[index].then_some(id));
        value
    }

    /// False only if the check is sure neither to pass nor to be inapplicable.
    pub fn may_pass(&mut self, check: &Check) -> bool {
        let applies = self.condition(check.applies.as_ref());
        if applies.may_fail() || applies.is_empty() {
            return applies.may_fail();
        }
        match &check.requirement {
            Requirement::Condition(condition) => self.eval(condition).may_hold(),
            Requirement::Capacity { demand, limit, strict } => {
                let (demand, limit) = (self.eval(demand), self.eval(limit));
                let relation = if *strict { Relation::Less } else { Relation::AtMost };
                limit.high > 0.0 && demand.compare(relation, limit).may_hold()
            }
        }
    }

    /// Whether all the members have this part, and this case of it if one is named.
    pub fn all_have(&mut self, part: &Part, case: Option<&PartCase>) -> bool {
        let when = case.map_or(&part.when, |case| &case.when);
        !self.condition(when.as_ref()).may_fail()
    }

    fn condition(&mut self, condition: Option<&Expr>) -> Interval {
        condition.map_or(Interval::point(1.0), |condition| self.eval(condition))
    }

    fn supply(&mut self, id: SlotId) -> Supply {
        self.read_varying |= self.varies[id.index()];
        self.supplies[id.index()]
    }

    fn unvalidated(&mut self, id: SlotId) -> Interval {
        let slot = self.program.slot(id);
        match (self.supply(id), slot.plain.map_or(Supply::Nothing, |plain| self.supply(plain))) {
            (Supply::Within(value), _) => value,
            (Supply::Unknown, _) | (_, Supply::Unknown) => Interval::ANY,
            (_, Supply::Within(value)) if slot.follows_plain => value,
            (_, Supply::Within(_)) => Interval::EMPTY,
            (Supply::Nothing, Supply::Nothing) => match &slot.body {
                Body::Absent => Interval::EMPTY,
                Body::Cases(cases) => self.cases(cases),
                Body::Table(table) => {
                    let row = self.eval(&table.axes[0].key).only();
                    match row.zip(table.axes.get(1).map_or(Some(0.0), |axis| self.eval(&axis.key).only())) {
                        Some((row, column)) => table.look_up(row, column).map_or(Interval::EMPTY, Interval::point),
                        None => {
                            table.cells.iter().flatten().fold(Interval::EMPTY, |all, cell| all.hull((*cell).into()))
                        }
                    }
                }
                Body::Method(call) => self.call(call),
            },
        }
    }

    fn cases(&mut self, cases: &[Case]) -> Interval {
        let mut value = Interval::EMPTY;
        for case in cases {
            let when = self.condition(case.when.as_ref());
            if when.may_hold() {
                let then = self.eval(&case.then);
                value = value.hull(if case.scale == 1.0 { then } else { then * case.scale });
            }
            if !when.may_fail() {
                break;
            }
        }
        value
    }

    fn call(&mut self, call: &Call) -> Interval {
        // A solver may know more of the members than its arguments say.
        self.read_varying = true;
        let argument = |(expr, (_, parameter)): (&Expr, &(&str, Parameter))| match (self.eval(expr), parameter) {
            (bits, Parameter::Choice(_)) => {
                bits.only().map_or(Interval::ANY, |bit| f64::from((bit as u64).trailing_zeros()).into())
            }
            (number, _) => number,
        };
        let arguments: Vec<Interval> = call.arguments.iter().zip(call.signature.parameters).map(argument).collect();
        if arguments.iter().any(|argument| argument.is_empty()) {
            return Interval::EMPTY;
        }
        let outputs = &mut self.outputs[call.first_output..][..call.signature.outputs.len()];
        outputs.fill(Interval::ANY);
        self.solvers.enclose(call.solver, &arguments, outputs);
        Interval::point(0.0)
    }

    fn eval(&mut self, expr: &Expr) -> Interval {
        match expr {
            Expr::Constant(value, _) => Interval::point(*value),
            Expr::Slot(id) => self.value(*id),
            Expr::InUnit(id, factor) => self.value(*id) / *factor,
            Expr::Output { method, .. } if self.value(*method).is_empty() => Interval::EMPTY,
            Expr::Output { index, .. } => self.outputs[*index],
            Expr::Given(rule) => {
                let supply = self.supply(self.program.plain[*rule]);
                Interval::truth(supply != Supply::Nothing, !matches!(supply, Supply::Within(_)))
            }
            Expr::In(id, options) => {
                let choice = self.value(*id);
                let holds = choice.only().map(|bits| bits as u64 & options != 0);
                Interval::truth(holds.unwrap_or(!choice.is_empty()), !holds.unwrap_or(choice.is_empty()))
            }
            Expr::Negate(operand) => -self.eval(operand),
            Expr::Not(operand) => {
                let operand = self.eval(operand);
                Interval::truth(operand.may_fail(), operand.may_hold())
            }
            Expr::Arithmetic(operator, a, b) => {
                let (a, b) = (self.eval(a), self.eval(b));
                match operator {
                    Arithmetic::Add => a + b,
                    Arithmetic::Subtract => a - b,
                    Arithmetic::Multiply => a * b,
                    Arithmetic::Divide => a / b,
                }
            }
            Expr::Power(a, b) => self.eval(a).power(self.eval(b)),
            Expr::Compare(relation, a, b) => self.eval(a).compare(*relation, self.eval(b)),
            Expr::And(a, b) => match self.eval(a) {
                a if a.only() == Some(0.0) => a,
                a => {
                    let b = self.eval(b);
                    Interval::truth(a.may_hold() && b.may_hold(), a.may_fail() || b.may_fail())
                }
            },
            Expr::Or(a, b) => match self.eval(a) {
                a if a.only() == Some(1.0) => a,
                a => {
                    let b = self.eval(b);
                    Interval::truth(a.may_hold() || b.may_hold(), a.may_fail() && b.may_fail())
                }
            },
            Expr::Call(function, arguments) => {
                let first = self.eval(&arguments[0]);
                let pick = if *function == Function::Min { Interval::min } else { Interval::max };
                arguments[1..].iter().fold(first, |all, argument| pick(all, self.eval(argument))).apply(*function)
            }
        }
    }
}
