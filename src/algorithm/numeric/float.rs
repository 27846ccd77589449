//! The two precisions that callers use. Nearly every formula works in `f64` for both, and rounds
//! once at the end.

use super::hardware;
use core::ops::{Add, Div, Mul, Sub};

/// `f32` or `f64`. Here *wide* always means "as an `f64`", and *narrow* "in this type".
pub(crate) trait Float: Copy + PartialOrd + Arithmetic + Div<Output = Self> {
    const ZERO: Self;
    /// The type's `EPSILON`.
    const EPS: f64;
    /// For `f32`, `f64` has digits to spare: a product of two values is exact, and the roundings of
    /// a formula vanish when its result is narrowed.
    const IS_F32: bool;

    fn to_wide(self) -> f64;
    fn from_wide(value: f64) -> Self;
    fn square_root(self) -> Self;
    /// Equality that tells −0 from 0, and holds for a NaN and itself.
    #[cfg(feature = "simd")]
    fn same_bits(self, other: Self) -> bool;
}

/// What sums and products of vectors need.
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

/// The same values in `f64`, exactly.
#[inline(always)]
pub(crate) fn widen<S: Float, const N: usize>(values: [S; N]) -> [f64; N] {
    values.map(S::to_wide)
}

/// The values rounded to the caller's precision.
#[inline(always)]
pub(crate) fn narrow<S: Float, const N: usize>(values: [f64; N]) -> [S; N] {
    values.map(S::from_wide)
}

/// How many bits of an `f64` lie below its exponent.
pub(crate) const FRACTION_BITS: u32 = f64::MANTISSA_DIGITS - 1;

/// What an `f64` adds to its exponent to store it.
pub(crate) const EXPONENT_BIAS: i32 = f64::MAX_EXP - 1;

/// The exponent of the smallest subnormal number: −1074.
pub(crate) const MIN_SUBNORMAL_EXPONENT: i32 = f64::MIN_EXP - f64::MANTISSA_DIGITS as i32;

/// What [`exponent`] gives for zero.
pub(crate) const EXPONENT_OF_ZERO: i32 = MIN_SUBNORMAL_EXPONENT - 1;

/// The furthest that two normal powers of two can shift a number, in either direction.
const MAX_LDEXP_EXPONENT: i32 = 2 * (EXPONENT_BIAS - 1);

/// 2 to the power `exponent`, for −1022 to 1023.
#[inline]
pub(crate) const fn power_of_two(exponent: i32) -> f64 {
    debug_assert!(-EXPONENT_BIAS < exponent && exponent <= EXPONENT_BIAS);
    f64::from_bits(((EXPONENT_BIAS + exponent) as u64) << FRACTION_BITS)
}

/// `x` times 2 to the power `exponent`. An exponent beyond [`MAX_SHIFT`] counts as that, which
/// already takes a number near 1 out of the range.
#[inline]
pub(crate) fn ldexp(x: f64, exponent: i32) -> f64 {
    if exponent.abs() < EXPONENT_BIAS {
        return x * power_of_two(exponent);
    }
    let exponent = exponent.clamp(-MAX_LDEXP_EXPONENT, MAX_LDEXP_EXPONENT);
    let half = exponent / 2;
    x * power_of_two(half) * power_of_two(exponent - half)
}

/// ⌊log₂ |x|⌋, or [`EXPONENT_OF_ZERO`].
#[inline]
pub(crate) fn exponent(x: f64) -> i32 {
    let bits = x.abs().to_bits();
    let stored_exponent = (bits >> FRACTION_BITS) as i32;
    if stored_exponent != 0 {
        return stored_exponent - EXPONENT_BIAS;
    }
    // The bits of a subnormal number count how many times it holds the smallest one.
    let digits = u64::BITS - bits.leading_zeros();
    EXPONENT_OF_ZERO + digits as i32
}
