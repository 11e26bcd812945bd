//! What each operator and function does to plain numbers, for every way of evaluating.

use crate::number::{at_most, same, snap};
use crate::program::Function;
use crate::syntax::{Arithmetic, Relation};

pub(crate) const THIRD: f64 = 1.0 / 3.0;

/// The exponents that codes use most are several times cheaper than the general case.
#[inline]
pub(crate) fn power(base: f64, exponent: f64) -> f64 {
    match exponent {
        2.0 => base * base,
        3.0 => base * base * base,
        0.5 => base.sqrt(),
        1.5 => base * base.sqrt(),
        THIRD if base >= 0.0 => libm::cbrt(base),
        _ => libm::pow(base, exponent),
    }
}

/// The nearest float to a cube root, as libm gives it, but with no branch. NaN where that is not certain.
#[inline(always)]
pub(crate) fn usual_cube_root(x: f64) -> f64 {
    // A third of the exponent is within 6 %, and each of Halley's steps triples the digits.
    let guess = f64::from_bits(((((x.to_bits() >> 32) * 0x5555_5556) >> 32) + 0x2a9f_7893) << 32);
    let halley = |y: f64| y * (y * y * y + 2.0 * x) / (2.0 * y * y * y + x);
    let y = halley(halley(guess));
    let square = y * y;
    let excess = (square.mul_add(y, -x) + y.mul_add(y, -square) * y) / (3.0 * square);
    let (low, high) = (y - (excess + 1e-21 * y), y - (excess - 1e-21 * y));
    if (low == high) & (x > 1e-30) & (x < 1e30) { low } else { f64::NAN }
}

/// `f64::min` leaves the sign of a zero to the instruction that is chosen.
#[inline]
pub(crate) fn lesser(a: f64, b: f64) -> f64 {
    if b < a { b } else { a }
}

#[inline]
pub(crate) fn greater(a: f64, b: f64) -> f64 {
    if b > a { b } else { a }
}

impl Arithmetic {
    #[inline]
    pub(crate) fn apply(self, a: f64, b: f64) -> f64 {
        match self {
            Self::Add => a + b,
            Self::Subtract => a - b,
            Self::Multiply => a * b,
            Self::Divide => a / b,
        }
    }
}

impl Relation {
    #[inline]
    pub(crate) fn holds(self, a: f64, b: f64) -> bool {
        match self {
            Self::AtMost => at_most(a, b),
            Self::AtLeast => at_most(b, a),
            Self::Less => !at_most(b, a),
            Self::Greater => !at_most(a, b),
            Self::Equal => same(a, b),
            Self::Unequal => !same(a, b),
        }
    }
}

impl Function {
    pub(crate) fn apply(self, x: f64) -> f64 {
        // In floating point cos 90° is 6e-17, which would print as such and make tan 90° finite.
        let exact_zero = |value: f64| if x.abs() > 1.0 && value.abs() < 1e-15 { 0.0 } else { value };
        let (sin, cos) = (|| exact_zero(libm::sin(x)), || exact_zero(libm::cos(x)));
        match self {
            Self::Min | Self::Max => x,
            Self::Abs => x.abs(),
            Self::Sqrt => x.sqrt(),
            Self::Exp => libm::exp(x),
            Self::Ln => libm::log(x),
            Self::Log10 => libm::log10(x),
            Self::Floor => snap(x).floor(),
            Self::Ceil => snap(x).ceil(),
            Self::Round => (snap(2.0 * x) / 2.0).round(),
            Self::Sin => sin(),
            Self::Cos => cos(),
            Self::Tan => sin() / cos(),
            Self::Cot => cos() / sin(),
            Self::Asin => libm::asin(x),
            Self::Acos => libm::acos(x),
            Self::Atan => libm::atan(x),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_usual_cube_root_is_that_of_libm() {
        let spread = (1..200_000_u64)
            .map(|at| f64::from_bits((930 << 52) + at.wrapping_mul(0x9e37_79b9_7f4a_7c15) % (190 << 52)));
        let (mut sure, cubes) = (0, (1..1000).map(|root| f64::from(root * root * root)));
        for (x, root) in spread.chain(cubes).map(|x| (x, usual_cube_root(x))).filter(|(_, root)| !root.is_nan()) {
            assert_eq!(root, libm::cbrt(x), "{x}");
            sure += 1;
        }
        assert!(sure > 200_000, "{sure}");
        assert!([0.0, -8.0, 1e-310, f64::INFINITY].into_iter().all(|x| usual_cube_root(x).is_nan()));
    }
}
