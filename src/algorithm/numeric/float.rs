//! The two scalar types that callers use, and helpers for binary exponents.
//!
//! Almost every formula computes in `f64` for both types, and rounds once at the end.

use super::hardware;
use core::ops::{Add, Div, Mul, Sub};

/// The caller's scalar type, `f32` or `f64`. In function names, *wide* means `f64`, and to *narrow*
/// a value is to round it to the caller's type.
pub(crate) trait Float: Copy + PartialOrd + Arithmetic + Div<Output = Self> {
    const ZERO: Self;
    /// The type's `EPSILON`.
    const EPS: f64;
    /// True for `f32`. A formula can then take shortcuts, because `f64` has precision to spare. The
    /// product of two `f32` values is exact in `f64`, and the rounding errors of a formula are
    /// negligible when its result is rounded to `f32`.
    const IS_F32: bool;

    fn to_wide(self) -> f64;
    fn from_wide(value: f64) -> Self;
    fn square_root(self) -> Self;
    /// Compares the bit patterns. Unlike `==`, this distinguishes −0 from 0, and a NaN equals
    /// itself.
    #[cfg(feature = "simd")]
    fn same_bits(self, other: Self) -> bool;
}

/// The operations that sums and products of vectors need.
pub(crate) trait Arithmetic:
    Copy + Add<Output = Self> + Sub<Output = Self> + Mul<Output = Self>
{
}

impl<T> Arithmetic for T where T: Copy + Add<Output = T> + Sub<Output = T> + Mul<Output = T> {}

macro_rules! impl_float {
    ($float:ty, $sqrt:path, is_f32: $is_f32:literal) => {
        impl Float for $float {
            const ZERO: Self = 0.0;
            const EPS: f64 = <$float>::EPSILON as f64;
            const IS_F32: bool = $is_f32;

            #[inline(always)]
            fn to_wide(self) -> f64 {
                self as f64
            }

            #[inline(always)]
            fn from_wide(value: f64) -> Self {
                value as Self
            }

            #[inline(always)]
            fn square_root(self) -> Self {
                $sqrt(self)
            }

            #[cfg(feature = "simd")]
            #[inline(always)]
            fn same_bits(self, other: Self) -> bool {
                self.to_bits() == other.to_bits()
            }
        }
    };
}

impl_float!(f32, hardware::sqrtf, is_f32: true);
impl_float!(f64, hardware::sqrt, is_f32: false);

/// Converts the values to `f64`, which is exact.
#[inline(always)]
pub(crate) fn widen<S: Float, const N: usize>(values: [S; N]) -> [f64; N] {
    values.map(S::to_wide)
}

/// Rounds the values to the caller's type.
#[inline(always)]
pub(crate) fn narrow<S: Float, const N: usize>(values: [f64; N]) -> [S; N] {
    values.map(S::from_wide)
}

/// The number of bits in the fraction field of an `f64`.
pub(crate) const FRACTION_BITS: u32 = f64::MANTISSA_DIGITS - 1;

/// The bias that is added to the exponent of an `f64` when it is stored.
pub(crate) const EXPONENT_BIAS: i32 = f64::MAX_EXP - 1;

/// The exponent of the smallest subnormal number: −1074.
pub(crate) const MIN_SUBNORMAL_EXPONENT: i32 = f64::MIN_EXP - f64::MANTISSA_DIGITS as i32;

/// The value that [`exponent`] returns for zero.
pub(crate) const EXPONENT_OF_ZERO: i32 = MIN_SUBNORMAL_EXPONENT - 1;

/// The largest exponent, of either sign, that [`ldexp`] can apply by multiplying with two normal
/// powers of two.
const MAX_LDEXP_EXPONENT: i32 = 2 * (EXPONENT_BIAS - 1);

/// Returns 2^`exponent`. The exponent must be from −1022 to 1023.
#[inline]
pub(crate) const fn power_of_two(exponent: i32) -> f64 {
    debug_assert!(-EXPONENT_BIAS < exponent && exponent <= EXPONENT_BIAS);
    f64::from_bits(((EXPONENT_BIAS + exponent) as u64) << FRACTION_BITS)
}

/// Returns `x` · 2^`exponent`. The exponent is clamped to ±[`MAX_LDEXP_EXPONENT`], which is already
/// enough to make a number near 1 overflow or underflow.
#[inline]
pub(crate) fn ldexp(x: f64, exponent: i32) -> f64 {
    if exponent.abs() < EXPONENT_BIAS {
        return x * power_of_two(exponent);
    }
    let exponent = exponent.clamp(-MAX_LDEXP_EXPONENT, MAX_LDEXP_EXPONENT);
    let half = exponent / 2;
    x * power_of_two(half) * power_of_two(exponent - half)
}

/// Returns ⌊log₂ |x|⌋, or [`EXPONENT_OF_ZERO`] if `x` is zero.
#[inline]
pub(crate) fn exponent(x: f64) -> i32 {
    let bits = x.abs().to_bits();
    let stored_exponent = (bits >> FRACTION_BITS) as i32;
    if stored_exponent != 0 {
        return stored_exponent - EXPONENT_BIAS;
    }
    // A subnormal number equals its bits, read as an integer, times the smallest subnormal number.
    let digits = u64::BITS - bits.leading_zeros();
    EXPONENT_OF_ZERO + digits as i32
}
