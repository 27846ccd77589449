//! Numbers with twice the digits of `f64`, each kept as a rounded value and what the rounding lost.

use super::float::{Arithmetic, power_of_two};
use super::product::product_error;
use core::ops::{Add, Mul, Sub};

/// The rounded sum, and what the rounding lost.
#[inline(always)]
pub(crate) fn two_sum<T: Arithmetic>(a: T, b: T) -> (T, T) {
    let high = a + b;
    let b_part = high - a;
    (high, (a - (high - b_part)) + (b - b_part))
}

/// An operation is good to a few u² of its operands' size.
#[derive(Clone, Copy)]
pub(crate) struct Double {
    pub(crate) high: f64,
    pub(crate) low: f64,
}

impl Double {
    pub(crate) const ZERO: Self = Self {
        high: 0.0,
        low: 0.0,
    };

    /// Exactly `a + b`.
    #[inline]
    pub(crate) fn sum(a: f64, b: f64) -> Self {
        let (high, low) = two_sum(a, b);
        Self { high, low }
    }

    /// Exactly `a * b`, unless that overflows or is under 2⁻⁹⁶⁸.
    #[inline]
    pub(crate) fn product(a: f64, b: f64) -> Self {
        // An error that underflows would differ with and without FMA.
        Self {
            high: a * b,
            low: if (a * b).abs() < power_of_two(-968) {
                0.0
            } else {
                product_error(a, b)
            },
        }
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
        let Self { high, low } = Self::sum(self.high, other.high);
        Self::sum(high, low + (self.low + other.low))
    }
}

impl Sub for Double {
    type Output = Self;

    #[inline]
    fn sub(self, other: Self) -> Self {
        self.add(Self {
            high: -other.high,
            low: -other.low,
        })
    }
}

impl Mul for Double {
    type Output = Self;

    #[inline]
    fn mul(self, other: Self) -> Self {
        let Self { high, low } = Self::product(self.high, other.high);
        Self {
            high,
            low: low + (self.high * other.low + self.low * other.high),
        }
    }
}
