//! The one conversion between a caller's types and the arrays that the maths works on.

use super::float::{Float, narrow, widen};

/// A caller's type that stands for `N` floats: a quaternion (x, y, z, w), a vector, or an angle in
/// radians.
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

/// A caller's value as `f64`s.
#[inline(always)]
pub(crate) fn to_f64s<S: Float, const N: usize>(value: impl Components<S, N>) -> [f64; N] {
    widen(value.into_components())
}

/// `f64`s, rounded to a caller's value.
#[inline(always)]
pub(crate) fn from_f64s<S: Float, T: Components<S, N>, const N: usize>(values: [f64; N]) -> T {
    T::from_components(narrow(values))
}

/// A caller's angle, in radians.
#[inline(always)]
pub(crate) fn to_radians<S: Float>(angle: impl Components<S, 1>) -> f64 {
    let [radians] = to_f64s(angle);
    radians
}
