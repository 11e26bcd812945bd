//! A value for each of many rows, and loops over them in the widest instructions that the processor has.
//!
//! The operations are IEEE's own, so the width changes no bit.

use std::rc::Rc;

use fearless_simd::{Level, dispatch};

/// A value for each row. NaN stands for none.
#[derive(Debug, Clone)]
pub enum Column {
    Same(f64),
    Each(Rc<[f64]>),
}

impl Column {
    /// `None` where the row has no value.
    #[inline]
    pub fn at(&self, row: usize) -> Option<f64> {
        let value = match self {
            Self::Same(value) => *value,
            Self::Each(values) => values[row],
        };
        Some(value).filter(|value| !value.is_nan())
    }

    /// Whether every row has a value.
    pub fn is_whole(&self) -> bool {
        !self.any(f64::is_nan)
    }

    /// `test` sees the rows that have no value too. It does not stop early, so that it can be vectorised.
    pub fn any(&self, test: impl Fn(f64) -> bool) -> bool {
        match self {
            Self::Same(value) => test(*value),
            Self::Each(values) => dispatch!(Level::new(), _ => {
                let mut found = false;
                for value in values.iter() {
                    found |= test(*value);
                }
                found
            }),
        }
    }

    /// `f` sees the rows that have no value too. A column that nothing else holds is changed where it lies.
    fn each(mut self, f: impl Fn(f64) -> f64) -> Self {
        match &mut self {
            Self::Same(value) => *value = f(*value),
            Self::Each(values) => {
                let values = Rc::make_mut(values);
                dispatch!(Level::new(), _ => for value in values {
                    *value = f(*value);
                });
            }
        }
        self
    }

    pub(crate) fn map(self, f: impl Fn(f64) -> f64) -> Self {
        self.each(move |value| if value.is_nan() { value } else { f(value) })
    }

    /// `f` sees the rows that have no value too.
    pub(crate) fn zip(self, other: Self, f: impl Fn(f64, f64) -> f64) -> Self {
        match (self, other) {
            (Self::Same(a), other) => other.each(move |b| f(a, b)),
            (this, Self::Same(b)) => this.each(move |a| f(a, b)),
            (Self::Each(mut values), Self::Each(others)) => {
                let (each, others) = (Rc::make_mut(&mut values), &*others);
                dispatch!(Level::new(), _ => for (a, b) in each.iter_mut().zip(others) {
                    *a = f(*a, *b);
                });
                Self::Each(values)
            }
        }
    }

    /// For an operation that needs both its operands.
    pub(crate) fn with(self, other: Self, f: impl Fn(f64, f64) -> f64) -> Self {
        self.zip(other, move |a, b| if a.is_nan() | b.is_nan() { f64::NAN } else { f(a, b) })
    }

    pub(crate) fn finite(self) -> Self {
        if self.any(f64::is_infinite) { self.map(finite) } else { self }
    }

    /// No value in the rows where `broken` is true of the condition.
    pub(crate) fn unless(self, condition: &Self, broken: impl Fn(f64) -> bool) -> Self {
        match condition.any(&broken) {
            true => self.zip(condition.clone(), |value, holds| if broken(holds) { f64::NAN } else { value }),
            false => self,
        }
    }
}

#[inline]
pub(crate) fn finite(value: f64) -> f64 {
    if value.abs() < f64::INFINITY { value } else { f64::NAN }
}
