//! The input vectors of a formula that runs over a slice.

use crate::algorithm::numeric::components::Components;
use crate::algorithm::numeric::float::Float;
use crate::algorithm::numeric::vector::Vector;

/// One argument of a formula that computes a slice of results. It is either a slice with one vector
/// for each result, or a single vector that is used for all results.
pub(crate) trait Argument<S>: Copy {
    #[cfg(feature = "simd")]
    const SAME_FOR_ALL: bool = false;

    /// Returns the vectors for `count` results, starting at `start`. The compiler knows the length
    /// of the window, so a loop over it needs no bounds checks.
    fn window(self, start: usize, count: usize) -> Self;
    fn vector(self, index: usize) -> Vector<S>;
}

impl<S, V: Components<S, 3>> Argument<S> for &[V] {
    #[inline(always)]
    fn window(self, start: usize, count: usize) -> Self {
        &self[start..start + count]
    }

    #[inline(always)]
    fn vector(self, index: usize) -> Vector<S> {
        self[index].into_components()
    }
}

impl<S: Float> Argument<S> for Vector<S> {
    #[cfg(feature = "simd")]
    const SAME_FOR_ALL: bool = true;

    #[inline(always)]
    fn window(self, _: usize, _: usize) -> Self {
        self
    }

    #[inline(always)]
    fn vector(self, _: usize) -> Vector<S> {
        self
    }
}
