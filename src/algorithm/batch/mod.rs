//! Batch processing: evaluates any [`Formula`] over slices and iterators. This module also has the
//! SIMD dispatch that the fits use. Nothing here depends on a specific formula.

pub(crate) mod argument;
pub(crate) mod buffer;
pub(crate) mod kernel;
mod one_by_one;
pub(crate) mod read_ahead;
#[cfg(feature = "simd")]
pub(crate) mod simd;
#[cfg(feature = "simd")]
mod swizzle_tables;
#[cfg(feature = "simd")]
mod transpose;

use super::formula::Formula;
use super::numeric::components::Components;
use super::numeric::float::Float;
use argument::Argument;

/// Fills `out` with the same results as single calls of `formula`. An argument that is a slice must
/// have the same length as `out`.
#[inline]
pub(crate) fn evaluate<S: Float>(
    formula: impl Formula,
    a: impl Argument<S>,
    b: impl Argument<S>,
    out: &mut [impl Components<S, 4>],
) {
    #[cfg(feature = "simd")]
    if out.len() >= super::numeric::simd_lanes::MAX_LANES {
        return simd::evaluate_on_lanes(fearless_simd::Level::new(), formula, a, b, out);
    }
    one_by_one::evaluate_one_by_one(formula, a, b, out);
}
