//! Double-double arithmetic. A number is stored as the sum of two `f64` values, which gives about
//! twice the precision of `f64`.

use super::float::Arithmetic;
use super::product::{MIN_EXACT_PRODUCT, product_error};
use core::ops::{Add, Mul, Sub};

/// Returns the rounded sum and its exact rounding error. This is Knuth's TwoSum algorithm.
#[inline(always)]
pub(crate) fn two_sum<T: Arithmetic>(a: T, b: T) -> (T, T) {
    let sum = a + b;
    let b_kept = sum - a;
    let a_kept = sum - b_kept;
    (sum, (a - a_kept) + (b - b_kept))
}

/// The number `high + low`. The error of an operation is a few u² times the size of its operands.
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

    /// Returns `a + b`, without rounding error.
    #[inline]
    pub(crate) fn sum(a: f64, b: f64) -> Self {
        let (high, low) = two_sum(a, b);
        Self { high, low }
    }

    /// Returns `a * b`. The result is exact unless it overflows or is below [`MIN_EXACT_PRODUCT`].
    #[inline]
    pub(crate) fn product(a: f64, b: f64) -> Self {
        let high = a * b;
        // If the rounding error underflows, its value depends on whether the processor has a fused
        // multiply-add. Use zero, so that all processors give the same result.
        let low = if high.abs() < MIN_EXACT_PRODUCT {
            0.0
        } else {
            product_error(a, b)
        };
        Self { high, low }
    }

    /// Multiplies by `factor`, which must be a power of two.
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
