//! An expression as a printed formula, in symbols or with the numbers put in. Both come from the
//! tree that is evaluated.

use crate::math::Math;
use crate::number::{FIGURES, show_to};
use crate::program::{Body, Expr, Function, Program, Slot, SlotId};
use crate::syntax::{Arithmetic, Relation};
use crate::units::Unit;
use crate::value::Type;

/// How tightly a printed part holds together, loosest first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Grip {
    Or,
    And,
    Comparison,
    Sum,
    /// Starts with a minus.
    Signed,
    Product,
    /// A fraction, a power or a number with a unit: safe as a factor, but not as a base.
    Factor,
    Atom,
}

/// The values to put in place of symbols.
#[derive(Clone, Copy)]
pub(crate) struct Numbers<'a> {
    pub slot: &'a dyn Fn(SlotId) -> Option<f64>,
    pub outputs: &'a [f64],
}

#[derive(Clone, Copy)]
pub(crate) struct Printer<'a> {
    pub program: &'a Program,
    pub numbers: Option<Numbers<'a>>,
    pub figures: u32,
}

pub(crate) fn measure(value: f64, unit: &Unit, figures: u32) -> Math {
    Math::measure(show_to(value / unit.factor, figures), &unit.text)
}

impl Slot {
    pub fn printed_symbol(&self) -> Math {
        Math::Symbol { name: self.name.clone(), symbol: self.symbol.clone() }
    }

    pub fn printed_value(&self, value: f64, figures: u32) -> Math {
        match &self.value_type {
            Type::Number(unit) => measure(value, unit, figures),
            other => Math::Word(other.show(value)),
        }
    }
}

impl Relation {
    pub(crate) fn spelling(self) -> &'static str {
        match self {
            Self::Less => "<",
            Self::AtMost => "<=",
            Self::Greater => ">",
            Self::AtLeast => ">=",
            Self::Equal => "==",
            Self::Unequal => "!=",
        }
    }

    pub(crate) fn opposite(self) -> Self {
        match self {
            Self::Less => Self::AtLeast,
            Self::AtMost => Self::Greater,
            Self::Greater => Self::AtMost,
            Self::AtLeast => Self::Less,
            Self::Equal => Self::Unequal,
            Self::Unequal => Self::Equal,
        }
    }
}

fn leaf(math: Math) -> (Math, Grip) {
    let grip = match &math {
        Math::Measure { digits, .. } if digits.starts_with('-') => Grip::Signed,
        Math::Measure { digits, unit } if !unit.is_empty() || digits.contains('e') => Grip::Factor,
        Math::Symbol { symbol, .. } if !symbol.prefix.is_empty() => Grip::Factor,
        _ => Grip::Atom,
    };
    (math, grip)
}

impl<'a> Printer<'a> {
    pub fn symbols(program: &'a Program) -> Self {
        Self { program, numbers: None, figures: FIGURES }
    }

    pub fn print(&self, expr: &Expr) -> Math {
        self.gripped(expr).0
    }

    fn at_least(&self, grip: Grip, expr: &Expr) -> Math {
        let (math, own) = self.gripped(expr);
        if own < grip { math.bracketed() } else { math }
    }

    /// A part that follows an operator. A leading minus there is bracketed too.
    fn following(&self, grip: Grip, expr: &Expr) -> Math {
        let (math, own) = self.gripped(expr);
        if own < grip || own == Grip::Signed { math.bracketed() } else { math }
    }

    fn number(&self, id: SlotId) -> Option<f64> {
        (self.numbers?.slot)(id)
    }

    fn gripped(&self, expr: &Expr) -> (Math, Grip) {
        let symbol = |id: SlotId| self.program.slot(id).printed_symbol();
        match expr {
            Expr::Constant(_, printed) => leaf(Math::clone(printed)),
            Expr::Slot(id) => leaf(
                self.number(*id)
                    .map_or_else(|| symbol(*id), |value| self.program.slot(*id).printed_value(value, self.figures)),
            ),
            Expr::InUnit(id, factor) => leaf(
                self.number(*id)
                    .map_or_else(|| symbol(*id), |value| Math::measure(show_to(value / factor, self.figures), "")),
            ),
            Expr::Output { method, index } => leaf(self.output(*method, *index)),
            Expr::Given(rule) => (Math::Call("given", vec![symbol(self.program.plain[*rule])]), Grip::Atom),
            Expr::In(id, options) => (self.membership(*id, *options, false), Grip::Comparison),
            Expr::Negate(operand) => {
                let row = [Math::Minus].into_iter().chain(self.at_least(Grip::Product, operand).into_row());
                (Math::Row(row.collect()), Grip::Signed)
            }
            Expr::Not(operand) => match **operand {
                Expr::In(id, options) => (self.membership(id, options, true), Grip::Comparison),
                _ => (
                    Math::Row(vec![Math::Word("not ".to_owned()), self.at_least(Grip::Atom, operand)]),
                    Grip::Comparison,
                ),
            },
            Expr::Arithmetic(operator, a, b) => self.arithmetic(*operator, a, b),
            Expr::Power(base, exponent) => {
                (Math::Power(Box::new(self.at_least(Grip::Atom, base)), Box::new(self.print(exponent))), Grip::Factor)
            }
            Expr::Compare(relation, a, b) => {
                (Math::joined(self.print(a), relation.spelling(), self.print(b)), Grip::Comparison)
            }
            Expr::And(a, b) => {
                (Math::joined(self.at_least(Grip::And, a), "and", self.at_least(Grip::And, b)), Grip::And)
            }
            Expr::Or(a, b) => (Math::joined(self.print(a), "or", self.print(b)), Grip::Or),
            Expr::Call(Function::Sqrt, arguments) => (Math::Root(Box::new(self.print(&arguments[0]))), Grip::Factor),
            Expr::Call(Function::Abs, arguments) => (Math::Abs(Box::new(self.print(&arguments[0]))), Grip::Atom),
            Expr::Call(function, arguments) => (
                Math::Call(function.name(), arguments.iter().map(|argument| self.print(argument)).collect()),
                Grip::Factor,
            ),
        }
    }

    fn arithmetic(&self, operator: Arithmetic, a: &Expr, b: &Expr) -> (Math, Grip) {
        match operator {
            Arithmetic::Add => (Math::joined(self.print(a), "+", self.following(Grip::Product, b)), Grip::Sum),
            Arithmetic::Subtract => (Math::joined(self.print(a), "-", self.following(Grip::Product, b)), Grip::Sum),
            Arithmetic::Divide => (Math::Fraction(Box::new(self.print(a)), Box::new(self.print(b))), Grip::Factor),
            Arithmetic::Multiply => {
                let (left, grip) = self.gripped(a);
                let left = if grip < Grip::Signed { left.bracketed() } else { left };
                (
                    Math::joined(left, "*", self.following(Grip::Product, b)),
                    if grip == Grip::Signed { grip } else { Grip::Product },
                )
            }
        }
    }

    fn membership(&self, id: SlotId, options: u64, negated: bool) -> Math {
        let slot = self.program.slot(id);
        let names: Vec<&str> =
            if let Type::Choice(choice) = &slot.value_type { choice.names(options).collect() } else { Vec::new() };
        let (operator, listed) = match (names.len(), negated) {
            (1, false) => ("==", names.concat()),
            (1, true) => ("!=", names.concat()),
            _ => (if negated { "not in" } else { "in" }, format!("[{}]", names.join(", "))),
        };
        Math::joined(slot.printed_symbol(), operator, Math::Word(listed))
    }

    fn output(&self, method: SlotId, index: usize) -> Math {
        let slot = self.program.slot(method);
        let Body::Method(call) = &slot.body else { return slot.printed_symbol() };
        let (name, unit) = call.signature.outputs[index - call.first_output];
        let value = self.numbers.filter(|_| self.number(method).is_some()).map(|numbers| numbers.outputs[index]);
        match value.filter(|value| value.is_finite()) {
            Some(value) => measure(value, &self.program.units.unit(unit), self.figures),
            None => {
                let bindings: Vec<String> = slot.name.split('@').skip(1).map(str::to_owned).collect();
                Math::Symbol {
                    name: format!("{}.{name}", slot.name),
                    symbol: crate::math::Symbol::new(name, &bindings),
                }
            }
        }
    }
}
