//! A [`Formula`] over slices.

use super::float::{Components, Float};
use super::formula::Formula;
use super::vector::Vector;
use crate::Error;

/// One argument of a formula across a slice of results: a slice of vectors, or one vector for all.
pub(crate) trait Argument<S>: Copy {
    #[cfg(feature = "simd")]
    const SAME_FOR_ALL: bool = false;

    /// The vectors for `count` results, from `start` on.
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

/// Checks that two of the caller's slices, each given with its name, are equally long.
#[inline]
pub(crate) fn same_length<A, B>(
    (first, a): (&'static str, &[A]),
    (second, b): (&'static str, &[B]),
) -> Result<(), Error> {
    if a.len() == b.len() {
        return Ok(());
    }
    Err(Error::LengthMismatch { first, first_len: a.len(), second, second_len: b.len() })
}

/// Fills `out` with what single calls would give. Slices among the arguments are as long as `out`.
#[inline]
pub(crate) fn fill<F: Formula, S: Float>(a: impl Argument<S>, b: impl Argument<S>, out: &mut [impl Components<S, 4>]) {
    #[cfg(feature = "simd")]
    if out.len() >= super::simd::WIDEST {
        return super::simd::fill::<F, S>(fearless_simd::Level::new(), a, b, out);
    }
    fill_singly::<F, S>(a, b, out);
}

/// [`fill`], an element at a time.
#[inline]
pub(crate) fn fill_singly<F: Formula, S: Float>(
    a: impl Argument<S>,
    b: impl Argument<S>,
    out: &mut [impl Components<S, 4>],
) {
    let (a, b) = (a.window(0, out.len()), b.window(0, out.len()));
    for (index, q) in out.iter_mut().enumerate() {
        *q = Components::from_components(F::single(a.vector(index), b.vector(index)));
    }
}
