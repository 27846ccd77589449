//! The best rotation for pairs of directions (Wahba's problem), and the test for whether the pairs
//! determine it.
//!
//! The terms *gap*, *principal axis* and *tie*, and the singular value s₁, are defined in
//! [`solver`](super::solver).
//!
//! The weight of a pair is |to| |from|, and W is the sum of the weights. Rounding the input changes
//! the gap by at most ε W. So if the gap is clearly larger than ε W, the rotation is unique, and
//! the first eigenvector is the result.
//!
//! If the gap is smaller, the pairs may still determine the twist about the principal axis. They do
//! so if the length of the [twist sum](super::twist_sum) is larger than its error. Otherwise there
//! is a tie. The error of the twist sum has three sources:
//!
//! - **Rounding of the input.** An error of δ in one vector of a pair changes the twist sum by δ
//!   times the distance of the other vector from its principal axis. So a relative error of δ in
//!   every vector changes the twist sum by at most δ times a sum over all pairs, which is called
//!   the [`sensitivity`]. Pairs that lie along the principal axes add almost no error, even if
//!   their terms cancel each other.
//! - **The solver's error in the principal axes.** Tilting an axis by the angle δ has the same
//!   effect as a relative error of δ in each vector of that set, so δ times the sensitivity bounds
//!   this error too. A second bound is about δ s₁, because the twist sum is a projection of the
//!   covariance. The smaller bound is used.
//! - **Rounding in the summation of the covariance.** See [`summing_error`]. This error limits how
//!   small the weight of an off-axis pair can be if that pair is to determine the twist.
//!
//! [`covariance_sum`] makes the single pass over the pairs. For each block, it calls [`block_sum`]
//! and updates the bound on the [`sensitivity`].

mod block_sum;
pub(crate) mod covariance_sum;
mod sensitivity;

use super::pair::Pair;
use super::solver::{Davenport, SOLVER_ERROR};
use super::twist_sum::TwistSum;
use crate::algorithm::numeric::double_double::DoubleDouble;
use crate::algorithm::numeric::float::Float;
use crate::algorithm::numeric::vector::Quaternion;
use covariance_sum::CovarianceSum;

/// The relative error in each input vector, in units of ε, that is treated as rounding error. This
/// is a chosen tolerance. It is larger than one rounding because the caller has usually computed
/// the directions in several steps.
const DIRECTION_ROUNDING: f64 = 4.0;

/// The largest number of pairs for which [`summing_error`] uses its smaller `f64` bound. This many
/// pairs fill a quarter of each column of a block.
pub(crate) const FEW_PAIRS: usize = 32;

/// Returns the error to assume in a twist sum because of the summation of the covariance. It is
/// relative to W.
///
/// These values are measured, not derived. `tests/internals/fit_error_bounds.rs` measures them.
/// The theoretical worst case is larger, but is not reached in practice. For `f32`, it would need
/// all 18 roundings (see [`sums`](super::sums)) in each of the nine sums to have the largest size
/// and the worst sign. For `f64`, the error comes from summing the low parts, and it grows with the
/// square of the length of a column.
pub(crate) const fn summing_error<S: Float>(pair_count: usize) -> f64 {
    const U: f64 = 0.5 * f64::EPSILON;
    if S::IS_F32 {
        16.0 * U
    } else if pair_count <= FEW_PAIRS {
        1024.0 * U * U
    } else {
        5120.0 * U * U
    }
}

/// A component of some pair is NaN or infinite.
pub(crate) struct NotFinite;

/// Returns the best rotation for the pairs in `first` and `rest`. Both pairs in `first` must have a
/// nonzero weight.
#[inline]
pub(crate) fn fit<S: Float>(
    first: [Pair<S>; 2],
    rest: impl Iterator<Item = Pair<S>>,
) -> Result<Quaternion, NotFinite> {
    let sum = CovarianceSum::new(first, rest)?;
    Ok(rotation::<S>(&sum))
}

fn rotation<S: Float>(sum: &CovarianceSum) -> Quaternion {
    let covariance = sum.covariance.map(|row| row.map(DoubleDouble::rounded));
    let davenport = Davenport::new(covariance);
    let score_error = S::EPS * sum.total_weight;

    match davenport.dominant() {
        Some(dominant) if dominant.gap_lower_bound > score_error => dominant.rotation,
        _ => with_small_gap::<S>(sum, &davenport, score_error),
    }
}

/// Returns the rotation when the gap is too small for the fast path. `score_error` is ε W.
#[cold]
fn with_small_gap<S: Float>(
    sum: &CovarianceSum,
    davenport: &Davenport,
    score_error: f64,
) -> Quaternion {
    let candidates = davenport.candidates();
    let planes = candidates.perpendicular_planes();

    // The entries of the covariance are of the size of s₁, which cancels in the twist sum. In
    // double-double precision, the twist sum is still accurate after that cancellation.
    let double_double_twist = TwistSum::from_covariance(sum.covariance, planes);
    let twist = TwistSum {
        real: double_double_twist.real.high,
        imaginary: double_double_twist.imaginary.high,
    };

    // `best_fit` guarantees that a gap above ε W determines the twist. So the error from the input
    // is limited to ε W here.
    let sensitivity = sum.sensitivity_bound.evaluate(planes);
    let input_error = score_error.min(DIRECTION_ROUNDING * S::EPS * sensitivity);
    let axis_error = SOLVER_ERROR * candidates.s1().min(sensitivity);
    let summation_error = summing_error::<S>(sum.pair_count) * sum.total_weight;
    let twist_error = input_error + axis_error + summation_error;

    if twist.length() > twist_error {
        return candidates.best(twist);
    }

    // `best_fit` also guarantees that scores do not tie if they differ by more than ε W. Therefore
    // `tie` gets that limit. There is no such guarantee for the span of the tied rotations.
    // Therefore `span_error` assumes the full `DIRECTION_ROUNDING` in both vectors of each pair.
    let tie = candidates.tie(score_error);
    let span_error = candidates.span_error(2.0 * DIRECTION_ROUNDING * score_error);
    candidates.smallest(tie, span_error)
}
