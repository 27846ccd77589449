//! Numbers with twice the digits of `f64`, each kept as a rounded value and what the rounding lost.

use super::product::product_error;
use core::ops::{Add, Mul, Sub};

/// An operation is good to a few u² of its operands' size.
#[derive(Clone, Copy)]
pub(crate) struct Double {
    pub(crate) high: f64,
    pub(crate) low: f64,
}

impl Double {
    pub(crate) const ZERO: Self = Self { high: 0.0, low: 0.0 };

    /// Exactly `a + b`.
    #[inline]
    pub(crate) fn sum(a: f64, b: f64) -> Self {
        let (high, low) = sum_and_error(a, b);
        Self { high, low }
    }
}

impl From<f64> for Double {
    #[inline]
    fn from(high: f64) -> Self {
        Self { high, low: 0.0 }
    }
}

impl Add for Double {
    type Output = Self;

    #[inline]
    fn add(self, other: Self) -> Self {
        let (sum, lost) = sum_and_error(self.high, other.high);
        Self::sum(sum, lost + (self.low + other.low))
    }
}

impl Sub for Double {
    type Output = Self;

    #[inline]
    fn sub(self, other: Self) -> Self {
        self.add(Self { high: -other.high, low: -other.low })
    }
}

impl Mul for Double {
    type Output = Self;

    #[inline]
    fn mul(self, other: Self) -> Self {
        let low = product_error(self.high, other.high) + (self.high * other.low + self.low * other.high);
        Self { high: self.high * other.high, low }
    }
}

/// The rounded sum, and exactly what the rounding lost.
#[inline]
pub(crate) fn sum_and_error(a: f64, b: f64) -> (f64, f64) {
    let sum = a + b;
    let b_part = sum - a;
    (sum, (a - (sum - b_part)) + (b - b_part))
}
