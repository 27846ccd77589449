//! When the rotation that the covariance gives can stand, without another reading of the pairs.
//!
//! The covariance is rounded by some u of its norm, which twists that rotation by some
//! u · norm / gap. The rotation stands if three things hold:
//!
//! 1. The gap is over the points' own noise, so there is no tie.
//! 2. The twist is small in itself.
//! 3. The twist does not show in where the points land.

use super::moments::Moments;
use super::twist_from_points::input_error_bound;
use crate::algorithm::numeric::eigen;
use crate::algorithm::numeric::float::Float;
use crate::algorithm::numeric::matrix;

/// The least gap, as a part of the covariance's norm. The twist is then some 1e-12 rad at most,
/// which `f32` cannot show. A free fit gets no quick rotation from the solver under this anyway.
const MIN_GAP: f64 = eigen::MIN_GAP;

/// With a gap over this part of the norm, the twist is too small to show in `f64` either.
const WIDE_GAP: f64 = 1.0 / 8.0;

/// The greatest score there can be is the product of the two sets' norms, for sets that match
/// exactly. A score that is short of it by this part means that the points miss by 1e-5 of their
/// spread or more. Beside such a miss, the twist cannot show.
const CLEAR_MISMATCH: f64 = 1e-10;

/// For a rotation with that score, and at least that gap.
pub(super) fn covariance_is_enough<S: Float>(moments: &Moments, score: f64, gap: f64) -> bool {
    let covariance_norm = matrix::norm(moments.covariance);
    let may_be_tie = gap <= input_error_bound::<S>(moments);
    let twist_may_be_large = gap < MIN_GAP * covariance_norm;
    if may_be_tie || twist_may_be_large {
        return false;
    }

    let has_spare_precision = S::IS_F32 || gap > WIDE_GAP * covariance_norm;
    let residuals_are_large =
        score < (1.0 - CLEAR_MISMATCH) * moments.from.norm() * moments.to.norm();
    has_spare_precision | residuals_are_large
}
