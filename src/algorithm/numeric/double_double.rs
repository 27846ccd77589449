//! Numbers with twice the digits of `f64`, each kept as a rounded value and what the rounding lost.

use super::float::Arithmetic;
use super::product::{MIN_EXACT_PRODUCT, product_error};
use core::ops::{Add, Mul, Sub};

/// The rounded sum, and what the rounding lost: Knuth's two-sum.
#[inline(always)]
pub(crate) fn two_sum<T: Arithmetic>(a: T, b: T) -> (T, T) {
    let sum = a + b;
    let b_kept = sum - a;
    let a_kept = sum - b_kept;
    (sum, (a - a_kept) + (b - b_kept))
}

/// The number `high + low`. An operation is good to a few u² of its operands' size.
#[derive(Clone, Copy)]
pub(crate) struct DoubleDouble {
    pub(crate) high: f64,
    pub(crate) low: f64,
}

impl DoubleDouble {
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

    /// Exactly `a * b`, unless that overflows or is under [`LEAST_EXACT_PRODUCT`].
    #[inline]
    pub(crate) fn product(a: f64, b: f64) -> Self {
        let high = a * b;
        // An error that underflows would differ with and without FMA.
        let low = if high.abs() < MIN_EXACT_PRODUCT {
            0.0
        } else {
            product_error(a, b)
        };
        Self { high, low }
    }

    /// This number times a power of two.
    #[inline]
    pub(crate) fn scaled(self, factor: f64) -> Self {
        Self {
            high: self.high * factor,
            low: self.low * factor,
        }
    }

    #[inline]
    pub(crate) fn rounded(self) -> f64 {
        self.high + self.low
    }
}

impl From<f64> for DoubleDouble {
    #[inline]
    fn from(high: f64) -> Self {
        Self { high, low: 0.0 }
    }
}

impl Add for DoubleDouble {
    type Output = Self;

    #[inline]
    fn add(self, other: Self) -> Self {
        let Self { high, low } = Self::sum(self.high, other.high);
        Self::sum(high, low + (self.low + other.low))
    }
}

impl Sub for DoubleDouble {
    type Output = Self;

    #[inline]
    fn sub(self, other: Self) -> Self {
        self.add(Self {
            high: -other.high,
            low: -other.low,
        })
    }
}

impl Mul for DoubleDouble {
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
