//! Arithmetic on intervals. Each result holds every finite value that the operation can give on numbers within its operands.

use std::ops::{Add, Div, Mul, Neg, Sub};

use crate::operators::power;
use crate::program::Function;
use crate::syntax::Relation;

/// Both ends are finite and included. A truth is 0 or 1.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Interval {
    pub low: f64,
    pub high: f64,
}

impl Interval {
    pub const ANY: Self = Self { low: f64::MIN, high: f64::MAX };
    pub const EMPTY: Self = Self { low: f64::MAX, high: f64::MIN };

    /// Empty for a number that is not finite, since such a number is no value.
    pub fn point(value: f64) -> Self {
        if value.is_finite() { Self { low: value, high: value } } else { Self::EMPTY }
    }

    /// Anything at all if either is not a number.
    #[inline]
    pub fn between(a: f64, b: f64) -> Self {
        let (low, high) = if a < b { (a, b) } else { (b, a) };
        if f64::MIN <= low && high <= f64::MAX && low <= high {
            Self { low, high }
        } else if low <= high {
            Self { low: low.clamp(f64::MIN, f64::MAX), high: high.clamp(f64::MIN, f64::MAX) }
        } else {
            Self::ANY
        }
    }

    pub fn is_empty(self) -> bool {
        self.low > self.high
    }

    /// Its one number, if it holds no other.
    pub fn only(self) -> Option<f64> {
        (self.low == self.high).then_some(self.low)
    }

    #[inline]
    pub fn hull(self, other: Self) -> Self {
        let low = if self.low < other.low { self.low } else { other.low };
        Self { low, high: if self.high > other.high { self.high } else { other.high } }
    }

    pub fn meet(self, other: Self) -> Self {
        Self { low: self.low.max(other.low), high: self.high.min(other.high) }
    }

    /// Wider at each end by this share of it, for what is computed only nearly.
    pub fn widened(self, share: f64) -> Self {
        self.with(self, |a, _| Self::between(a.low - share * a.low.abs(), a.high + share * a.high.abs()))
    }

    pub(crate) fn truth(may_hold: bool, may_fail: bool) -> Self {
        let one = |may: bool, value: f64| if may { Self::point(value) } else { Self::EMPTY };
        one(may_hold, 1.0).hull(one(may_fail, 0.0))
    }

    pub(crate) fn may_hold(self) -> bool {
        !self.is_empty() && self.only() != Some(0.0)
    }

    pub(crate) fn may_fail(self) -> bool {
        self.low <= 0.0 && 0.0 <= self.high
    }

    /// An operation has no value unless both its operands have one.
    fn with(self, other: Self, operate: impl FnOnce(Self, Self) -> Self) -> Self {
        if self.is_empty() || other.is_empty() { Self::EMPTY } else { operate(self, other) }
    }

    /// For an operation that rises or falls with each operand while the other stays still.
    fn corners(self, other: Self, operate: impl Fn(f64, f64) -> f64) -> Self {
        let row = |a: f64| Self::between(operate(a, other.low), operate(a, other.high));
        row(self.low).hull(row(self.high))
    }

    pub(crate) fn min(self, other: Self) -> Self {
        self.with(other, |a, b| Self { low: a.low.min(b.low), high: a.high.min(b.high) })
    }

    pub(crate) fn max(self, other: Self) -> Self {
        self.with(other, |a, b| Self { low: a.low.max(b.low), high: a.high.max(b.high) })
    }

    pub(crate) fn compare(self, relation: Relation, other: Self) -> Self {
        self.with(other, |a, b| {
            let (least, most) = (relation.holds(a.low, b.high), relation.holds(a.high, b.low));
            let overlap = Relation::AtMost.holds(a.low, b.high) && Relation::AtMost.holds(b.low, a.high);
            match relation {
                Relation::Equal => Self::truth(overlap, !(least && most)),
                Relation::Unequal => Self::truth(least || most, overlap),
                _ => Self::truth(least || most, !(least && most)),
            }
        })
    }

    pub(crate) fn power(self, exponent: Self) -> Self {
        self.with(exponent, |base, exponent| match (base.only(), exponent.only()) {
            (Some(base), Some(exponent)) => Self::point(power(base, exponent)),
            _ if base.low > 0.0 => base.corners(exponent, power),
            (_, Some(only)) if only > 0.0 && base.high < 0.0 => base.corners(exponent, power),
            (_, Some(only)) if only > 0.0 => base.corners(exponent, power).hull(Self::point(0.0)),
            _ => Self::ANY,
        })
    }

    pub(crate) fn apply(self, function: Function) -> Self {
        let ends = |from: f64| Self::between(function.apply(from), function.apply(self.high));
        self.with(self, |x, _| match (x.only(), function) {
            (Some(only), _) => Self::point(function.apply(only)),
            (_, Function::Abs) if x.may_fail() => ends(x.low).hull(Self::point(0.0)),
            (_, Function::Sqrt | Function::Ln | Function::Log10) => ends(x.low.max(0.0)),
            (_, Function::Sin | Function::Cos) => Self::between(-1.0, 1.0),
            (_, Function::Tan | Function::Cot) => Self::ANY,
            _ => ends(x.low),
        })
    }
}

impl From<f64> for Interval {
    fn from(value: f64) -> Self {
        Self::point(value)
    }
}

impl Neg for Interval {
    type Output = Self;
    fn neg(self) -> Self {
        Self { low: 0.0 - self.high, high: 0.0 - self.low }
    }
}

impl<T: Into<Interval>> Add<T> for Interval {
    type Output = Self;
    fn add(self, other: T) -> Self {
        self.with(other.into(), |a, b| Self::between(a.low + b.low, a.high + b.high))
    }
}

impl<T: Into<Interval>> Sub<T> for Interval {
    type Output = Self;
    fn sub(self, other: T) -> Self {
        self.with(other.into(), |a, b| Self::between(a.low - b.high, a.high - b.low))
    }
}

impl<T: Into<Interval>> Mul<T> for Interval {
    type Output = Self;
    fn mul(self, other: T) -> Self {
        self.with(other.into(), |a, b| match a.low >= 0.0 && b.low >= 0.0 {
            true => Self::between(a.low * b.low, a.high * b.high),
            false => a.corners(b, |a, b| a * b),
        })
    }
}

impl<T: Into<Interval>> Div<T> for Interval {
    type Output = Self;
    fn div(self, other: T) -> Self {
        // Dividing by zero gives no value, so a divisor that ends at zero stops just short of it.
        let tiny = f64::from_bits(1);
        self.with(other.into(), |a, b| match b {
            _ if a.low >= 0.0 && b.low > 0.0 => Self::between(a.low / b.high, a.high / b.low),
            _ if b.only() == Some(0.0) => Self::EMPTY,
            _ if b.low >= 0.0 => a.corners(Self { low: b.low.max(tiny), ..b }, |a, b| a / b),
            _ if b.high <= 0.0 => a.corners(Self { high: b.high.min(-tiny), ..b }, |a, b| a / b),
            _ => Self::ANY,
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const NUMBERS: [f64; 9] = [-7.0, -2.0, -0.5, 0.0, 0.3, 1.0, 2.0, 3.0, 11.5];

    /// Every interval between two of the numbers, with each number that it holds.
    fn samples() -> Vec<(Interval, f64)> {
        let within = |low: usize, high: usize| {
            NUMBERS[low..=high].iter().map(move |x| (Interval::between(NUMBERS[low], NUMBERS[high]), *x))
        };
        (0..NUMBERS.len()).flat_map(|high| (0..=high).flat_map(move |low| within(low, high))).collect()
    }

    #[track_caller]
    fn assert_holds(result: Interval, value: f64) {
        assert!(!value.is_finite() || (result.low <= value && value <= result.high), "{value} is not in {result:?}");
    }

    #[test]
    fn a_result_holds_that_of_any_numbers_within_the_operands() {
        use Relation::{AtLeast, AtMost, Equal, Greater, Less, Unequal};
        let samples = samples();
        for &(a, x) in &samples {
            assert_holds(-a, -x);
            Function::NAMES.iter().for_each(|&(_, function)| assert_holds(a.apply(function), function.apply(x)));
            for &(b, y) in &samples {
                assert_holds(a + b, x + y);
                assert_holds(a - b, x - y);
                assert_holds(a * b, x * y);
                assert_holds(a / b, x / y);
                assert_holds(a.power(b), power(x, y));
                assert_holds(a.min(b), x.min(y));
                assert_holds(a.max(b), x.max(y));
                for relation in [AtMost, AtLeast, Less, Greater, Equal, Unequal] {
                    assert_holds(a.compare(relation, b), f64::from(u8::from(relation.holds(x, y))));
                }
            }
        }
    }
}
