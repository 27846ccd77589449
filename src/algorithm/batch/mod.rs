//! A [`Formula`] or a sum, over slices and iterators. Nothing here knows which one it runs.

pub(crate) mod argument;
pub(crate) mod read_ahead;
#[cfg(feature = "simd")]
pub(crate) mod simd;
mod singly;
#[cfg(feature = "simd")]
mod transpose;

use super::formula::Formula;
use super::numeric::components::Components;
use super::numeric::float::Float;
use argument::Argument;

/// Fills `out` with what single calls would give. Slices among the arguments are as long as `out`.
#[inline]
pub(crate) fn fill<S: Float>(
    formula: impl Formula,
    a: impl Argument<S>,
    b: impl Argument<S>,
    out: &mut [impl Components<S, 4>],
) {
    #[cfg(feature = "simd")]
    if out.len() >= super::numeric::simd_lanes::MAX_LANES {
        return simd::fill(fearless_simd::Level::new(), formula, a, b, out);
    }
    singly::fill(formula, a, b, out);
}
