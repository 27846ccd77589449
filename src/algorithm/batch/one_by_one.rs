//! Evaluates a [`Formula`] over slices without SIMD, one element at a time.

use super::argument::Argument;
use crate::algorithm::formula::Formula;
use crate::algorithm::numeric::components::Components;
use crate::algorithm::numeric::float::Float;

/// Fills `out` with one single call of `formula` for each element.
#[inline]
pub(super) fn evaluate_one_by_one<S: Float>(
    formula: impl Formula,
    a: impl Argument<S>,
    b: impl Argument<S>,
    out: &mut [impl Components<S, 4>],
) {
    let a = a.window(0, out.len());
    let b = b.window(0, out.len());
    for (index, q) in out.iter_mut().enumerate() {
        *q = Components::from_components(formula.single(a.vector(index), b.vector(index)));
    }
}
