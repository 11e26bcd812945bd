//! Evaluation of many rows at once, one operation at a time, so that walking the formulas costs next to nothing.
//!
//! Each row gets the bits that a [`crate::Frame`] would give it, or NaN where a frame would stop. Why it
//! stopped is not kept, and solvers are not called: such rows are for a frame to go through.

use crate::column::{Column, finite};
use crate::eval::{Outcome, truth};
use crate::operators::{THIRD, greater, lesser, power, usual_cube_root};
use crate::program::{Body, Case, Check, Expr, Function, Program, Requirement, SlotId};
use crate::syntax::{Arithmetic, Relation};
use crate::verdict::Verdict;

const NONE: Column = Column::Same(f64::NAN);

#[inline]
fn is_true(value: f64) -> bool {
    value.abs() > 0.0
}

/// The common exponents are named, so that each has a loop with no branch in it.
fn raised(base: Column, exponent: Column) -> Column {
    match exponent {
        Column::Same(2.0) => base.map(|base| finite(power(base, 2.0))),
        Column::Same(3.0) => base.map(|base| finite(power(base, 3.0))),
        Column::Same(0.5) => base.map(|base| finite(power(base, 0.5))),
        Column::Same(1.5) => base.map(|base| finite(power(base, 1.5))),
        Column::Same(THIRD) => {
            let roots = base.clone().map(usual_cube_root);
            let or_slowly = |root: f64, base| if root.is_nan() { finite(power(base, THIRD)) } else { root };
            if roots.is_whole() { roots } else { roots.zip(base, or_slowly) }
        }
        _ => base.with(exponent, |base, exponent| finite(power(base, exponent))),
    }
}

fn compared(relation: Relation, a: Column, b: Column) -> Column {
    match relation {
        Relation::AtMost => a.with(b, |a, b| truth(Relation::AtMost.holds(a, b))),
        Relation::Less => a.with(b, |a, b| truth(Relation::Less.holds(a, b))),
        Relation::AtLeast => compared(Relation::AtMost, b, a),
        Relation::Greater => compared(Relation::Less, b, a),
        Relation::Equal => a.with(b, |a, b| truth(Relation::Equal.holds(a, b))),
        Relation::Unequal => a.with(b, |a, b| truth(Relation::Unequal.holds(a, b))),
    }
}

/// Rows that all give the same slots, each with its own values.
pub struct Columns<'p> {
    program: &'p Program,
    given: Vec<Option<Column>>,
    known: Vec<Option<Column>>,
    of_case: Vec<SlotId>,
    met_solver: bool,
}

impl<'p> Columns<'p> {
    /// All columns must be of one length.
    pub fn new(program: &'p Program, of_member: &[(SlotId, Column)]) -> Self {
        let known = vec![None; program.slots.len()];
        let mut given = known.clone();
        of_member.iter().for_each(|(id, column)| given[id.index()] = Some(column.clone()));
        Self { program, given, known, of_case: Vec::new(), met_solver: false }
    }

    /// Moves to a case, whose slots the member must not give, and keeps all that depends on the member alone.
    pub fn enter(&mut self, case: &[(SlotId, Column)]) {
        self.of_case.drain(..).for_each(|id| self.given[id.index()] = None);
        self.program.per_case.iter().for_each(|id| self.known[id.index()] = None);
        for (id, column) in case {
            self.given[id.index()] = Some(column.clone());
            self.of_case.push(*id);
        }
    }

    /// Whether some row has needed a solver, after which nothing here is to be trusted.
    pub fn met_solver(&self) -> bool {
        self.met_solver
    }

    pub fn value(&mut self, id: SlotId) -> Column {
        if let Some(known) = &self.known[id.index()] {
            return known.clone();
        }
        let mut value = self.unvalidated(id);
        // The conditions may name the slot itself.
        self.known[id.index()] = Some(value.clone());
        let slot = self.program.slot(id);
        for condition in &slot.valid {
            value = value.unless(&self.eval(condition), |holds| !is_true(holds));
        }
        for condition in &slot.possible {
            value = value.unless(&self.eval(condition), |holds| holds == 0.0);
        }
        self.known[id.index()] = Some(value.clone());
        value
    }

    fn unvalidated(&mut self, id: SlotId) -> Column {
        if let Some(given) = &self.given[id.index()] {
            return given.clone().finite();
        }
        let slot = self.program.slot(id);
        if let Some(plain) = slot.plain.and_then(|plain| self.given[plain.index()].clone()) {
            return if slot.follows_plain { plain } else { NONE };
        }
        match &slot.body {
            Body::Absent => NONE,
            Body::Cases(cases) => self.choose(cases),
            Body::Table(table) => {
                let column = table.axes.get(1).map_or(Column::Same(0.0), |axis| self.eval(&axis.key));
                self.eval(&table.axes[0].key).with(column, |row, column| table.look_up(row, column).unwrap_or(f64::NAN))
            }
            Body::Method(_) => {
                self.met_solver = true;
                NONE
            }
        }
    }

    /// A case is worked for all the rows if any row takes it.
    fn choose(&mut self, cases: &[Case]) -> Column {
        let Some((case, later)) = cases.split_first() else { return NONE };
        let when = case.when.as_ref().map_or(Column::Same(1.0), |when| self.eval(when));
        let then = if when.any(is_true) { self.eval(&case.then) } else { NONE };
        let then = if case.scale == 1.0 { then } else { then.map(|value| value * case.scale) };
        let then = then.finite().unless(&when, |holds| !is_true(holds));
        if !when.any(|holds| holds == 0.0) {
            return then;
        }
        let otherwise = self.choose(later).unless(&when, |holds| holds != 0.0);
        then.zip(otherwise, |then, otherwise| if then.is_nan() { otherwise } else { then })
    }

    fn eval(&mut self, expr: &Expr) -> Column {
        match expr {
            Expr::Constant(value, _) => Column::Same(*value),
            // A method has no value here, and so no outputs.
            Expr::Slot(id) | Expr::Output { method: id, .. } => self.value(*id),
            Expr::InUnit(id, factor) => self.value(*id).map(move |value| value / factor),
            Expr::Given(rule) => Column::Same(truth(self.given[self.program.plain[*rule].index()].is_some())),
            Expr::In(id, options) => self.value(*id).map(|value| truth(value as u64 & options != 0)),
            Expr::Negate(operand) => self.eval(operand).map(|value| 0.0 - value),
            Expr::Not(operand) => self.eval(operand).map(|value| truth(value == 0.0)),
            Expr::Arithmetic(operator, a, b) => {
                let (a, b) = (self.eval(a), self.eval(b));
                // A loop for each operator, which the compiler can vectorise.
                match operator {
                    Arithmetic::Add => a.zip(b, |a, b| finite(a + b)),
                    Arithmetic::Subtract => a.zip(b, |a, b| finite(a - b)),
                    Arithmetic::Multiply => a.zip(b, |a, b| finite(a * b)),
                    Arithmetic::Divide => a.zip(b, |a, b| finite(a / b)),
                }
            }
            Expr::Power(a, b) => raised(self.eval(a), self.eval(b)),
            Expr::Compare(relation, a, b) => compared(*relation, self.eval(a), self.eval(b)),
            Expr::And(a, b) => self.logic(a, b, 0.0),
            Expr::Or(a, b) => self.logic(a, b, 1.0),
            Expr::Call(function, arguments) => {
                let mut result = self.eval(&arguments[0]);
                for argument in &arguments[1..] {
                    let next = self.eval(argument);
                    result =
                        if *function == Function::Min { result.with(next, lesser) } else { result.with(next, greater) };
                }
                match function {
                    Function::Min | Function::Max => result.finite(),
                    Function::Abs => result.map(|value| finite(value.abs())),
                    Function::Sqrt => result.map(|value| finite(value.sqrt())),
                    _ => result.map(|value| finite(function.apply(value))),
                }
            }
        }
    }

    /// Kleene's logic, as in a frame.
    fn logic(&mut self, a: &Expr, b: &Expr, decisive: f64) -> Column {
        let left = self.eval(a);
        if !left.any(|left| left != decisive) {
            return Column::Same(decisive);
        }
        left.zip(
            self.eval(b),
            |left, right| {
                if left != decisive && (right == decisive || right.is_nan()) { right } else { left }
            },
        )
    }

    /// 0 where the check is known not to apply.
    pub fn applies(&mut self, check: &Check) -> Column {
        check.applies.as_ref().map_or(Column::Same(1.0), |condition| self.eval(condition))
    }

    /// 0 where this force need not be taken up by a check.
    pub fn acts(&mut self, action: SlotId) -> Column {
        let condition = self.program.actions.iter().find(|(id, _)| *id == action);
        condition.map_or(Column::Same(0.0), |(_, when)| self.eval(when))
    }

    /// The outcome in any row, or `None` where a frame must tell why there is none.
    pub fn check<'c>(&mut self, check: &'c Check) -> impl Fn(usize) -> Option<Outcome> + use<'c> {
        let applies = self.applies(check);
        let (left, right) = match &check.requirement {
            _ if !applies.any(is_true) => (NONE, NONE),
            Requirement::Condition(condition) => (self.eval(condition), NONE),
            Requirement::Capacity { demand, limit, .. } => (self.eval(demand), self.eval(limit)),
        };
        move |row| {
            Some(match check.requirement {
                _ if applies.at(row)? == 0.0 => Outcome::of(Verdict::NotApplicable),
                Requirement::Condition(_) => Outcome::of(check.verdict(left.at(row)? != 0.0)),
                Requirement::Capacity { strict, .. } => check.weigh(Ok(left.at(row)?), Ok(right.at(row)?), strict),
            })
        }
    }
}
