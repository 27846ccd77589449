//! The best rotation for pairs of directions, and the rule for when they leave its twist open.
//!
//! A pair's weight is |to| |from|, and W is the sum of the weights. Rounding the pairs by ε moves
//! the [gap](super::solver) by at most ε W. A gap that is clearly over that settles the rotation.
//!
//! A smaller gap may settle it too, if the twist sum is over the three things that can move it:
//!
//! - **The input's rounding.** An error of δ in one vector moves the twist sum by δ times its
//!   partner's part across the main axis. Over all pairs, that is δ times the *leverage*, which the
//!   [`spread`] bounds. So pairs that lie along the axis add next to no noise, even if they cancel.
//! - **The solver's error in the main axes.** Tilting an axis by δ is the same as an error of δ in
//!   each vector of that side, and so has the same bound. The twist sum is also a part of the
//!   covariance, so a tilt moves it by no more than about δ s₁.
//! - **The covariance's own [error](summing_error).** This sets how light a pair across the axis
//!   can be, and still settle the twist.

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

/// Directions that were computed carry several roundings. Up to this many ε in each vector count as
/// noise.
const DIRECTION_ROUNDING: f64 = 4.0;

/// Up to this many pairs fill no more than a quarter of each column of a block.
pub(crate) const FEW_PAIRS: usize = 32;

/// How far the rounding of the covariance's sums can move a twist sum, as a part of W.
///
/// The values are measured, by the tests in `internals/fit_noise.rs`. None is a worst case: for
/// `f32`, that would have all 18 roundings of each of the nine sums as large as can be, and of the
/// worst sign. For `f64`, the error is in the sums of the low parts, and grows with the square of a
/// column's length.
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

/// The best rotation for the pairs in `first`, which have weight, and those in `rest`.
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

/// `score_noise` is ε W.
#[cold]
fn with_small_gap<S: Float>(
    sum: &CovarianceSum,
    davenport: &Davenport,
    score_error: f64,
) -> Quaternion {
    let candidates = davenport.candidates();
    let planes = candidates.perpendicular_planes();

    // With twice the digits, s₁ cancels out of the covariance and leaves the twist sum whole.
    let precise_twist = TwistSum::from_covariance(sum.covariance, planes);
    let twist = TwistSum {
        real: precise_twist.real.high,
        imaginary: precise_twist.imaginary.high,
    };

    // A gap over ε W is promised to settle the twist, so the input's noise counts for no more.
    let sensitivity = sum.sensitivity_bound.evaluate(planes);
    let from_input = score_error.min(DIRECTION_ROUNDING * S::EPS * sensitivity);
    let from_principal_axes = SOLVER_ERROR * candidates.s1().min(sensitivity);
    let from_summing = summing_error::<S>(sum.pair_count) * sum.total_weight;
    let twist_error = from_input + from_principal_axes + from_summing;

    if twist.length() > twist_error {
        return candidates.best(twist);
    }

    // Scores that differ by more than ε W are promised not to tie. The tilt has no such promise to
    // keep, so it allows for the whole `DIRECTION_NOISE`, in both of a pair's vectors.
    let tie = candidates.tie(score_error);
    let span_error = candidates.span_error(2.0 * DIRECTION_ROUNDING * score_error);
    candidates.smallest(tie, span_error)
}
