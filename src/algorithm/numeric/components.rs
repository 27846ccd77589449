//! Conversions between the caller's types and the arrays that the algorithms use.

use super::float::{Float, narrow, widen};

/// A type of the caller that consists of `N` floats: a quaternion (x, y, z, w), a vector, or an
/// angle in radians.
pub(crate) trait Components<S, const N: usize>: Copy {
    fn into_components(self) -> [S; N];
    fn from_components(components: [S; N]) -> Self;
}

impl<S: Float, const N: usize> Components<S, N> for [S; N] {
    #[inline(always)]
    fn into_components(self) -> Self {
        self
    }

    #[inline(always)]
    fn from_components(components: Self) -> Self {
        components
    }
}

/// Converts a value of the caller's type to an array of `f64`.
#[inline(always)]
pub(crate) fn to_f64s<S: Float, const N: usize>(value: impl Components<S, N>) -> [f64; N] {
    widen(value.into_components())
}

/// Rounds an array of `f64` to `S`, and converts it to the caller's type.
#[inline(always)]
pub(crate) fn from_f64s<S: Float, T: Components<S, N>, const N: usize>(values: [f64; N]) -> T {
    T::from_components(narrow(values))
}

/// Converts an angle of the caller's type to radians.
#[inline(always)]
pub(crate) fn to_radians<S: Float>(angle: impl Components<S, 1>) -> f64 {
    let [radians] = to_f64s(angle);
    radians
}
