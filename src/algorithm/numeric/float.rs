//! The two precisions that callers use. Nearly every formula works in `f64` for both, and rounds
//! once at the end.

use super::hardware;
use core::ops::{Add, Div, Mul, Sub};

/// `f32` or `f64`.
pub(crate) trait Float: Copy + PartialOrd + Arithmetic + Div<Output = Self> {
    /// The type's `EPSILON`.
    const EPS: f64;
    /// Whether `f64` has digits to spare: products of two values are exact, and its roundings
    /// vanish in the last.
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
    ($float:ty, $sqrt:path, narrow: $narrow:literal) => {
        impl Float for $float {
            const EPS: f64 = <$float>::EPSILON as f64;
            const IS_F32: bool = $narrow;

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

impl_float!(f32, hardware::sqrtf, narrow: true);
impl_float!(f64, hardware::sqrt, narrow: false);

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

/// 2 to the power `exponent`, for −1022 to 1023.
#[inline]
pub(crate) const fn power_of_two(exponent: i32) -> f64 {
    f64::from_bits(((1023 + exponent) as u64) << 52)
}

/// `x` times 2 to the power `exponent`, which may be twice as large as one float can hold.
#[inline]
pub(crate) fn shift(x: f64, exponent: i32) -> f64 {
    if exponent.abs() < 1023 {
        return x * power_of_two(exponent);
    }
    x * power_of_two(exponent / 2) * power_of_two(exponent - exponent / 2)
}

/// ⌊log₂ |x|⌋, and −1075 for zero.
#[inline]
pub(crate) fn exponent(x: f64) -> i32 {
    let bits = x.abs().to_bits();
    if bits >> 52 != 0 {
        (bits >> 52) as i32 - 1023
    } else {
        -1011 - bits.leading_zeros() as i32
    }
}
