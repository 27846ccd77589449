//! Decides whether the rotation from the covariance is accurate enough, so that the fit needs no
//! extra pass over the pairs.
//!
//! The rounding error of the covariance is a few u times its norm, unless its terms cancel. (If
//! they do, an `f64` fit has already recomputed it by compensated summation, and an `f32` fit has
//! precision to spare.) It causes an error of a few u · norm / gap radians in the twist about the
//! principal axis. (The *gap* and the *principal axis* are defined in
//! [`solver`](crate::algorithm::fit::solver).) The rotation is accepted if all of these conditions
//! hold:
//!
//! - The gap is larger than the error from the rounding of the input, so there is no tie.
//! - The error in the twist is small.
//! - The error in the twist has no visible effect on the residuals.

use super::moments::Moments;
use super::twist_from_points::input_error_bound;
use crate::algorithm::numeric::eigen;
use crate::algorithm::numeric::float::Float;
use crate::algorithm::numeric::matrix;

/// The smallest accepted gap, relative to the norm of the covariance. The error in the twist is
/// then at most about 1e-12 rad, which is invisible in `f32`. For a smaller gap, the solver's fast
/// method fails anyway, so this limit matters only for a fit about an axis.
const MIN_GAP: f64 = eigen::MIN_GAP;

/// If the gap is above this fraction of the norm of the covariance, the error in the twist is too
/// small to be visible even in `f64`. This value is not derived: only the accuracy tests support
/// it.
const WIDE_GAP: f64 = 1.0 / 8.0;

/// If the score is below its highest possible value by more than this fraction, the two sets are
/// treated as an inexact match.
///
/// The highest possible score is the product of the norms of the two sets, and sets that match
/// exactly reach it. If the score is lower by this fraction, the residuals are at least 1e-5 times
/// the size of the sets. The error in the twist is negligible compared with such residuals.
const CLEAR_MISMATCH: f64 = 1e-10;

/// Returns true if the rotation from the covariance can be accepted. `score` is the score of that
/// rotation, and `gap` is the gap or a lower bound on it.
pub(super) fn covariance_is_enough<S: Float>(moments: &Moments, score: f64, gap: f64) -> bool {
    let covariance_norm = matrix::norm(moments.covariance);
    let may_be_tie = gap <= input_error_bound::<S>(moments);
    let twist_error_may_be_large = gap < MIN_GAP * covariance_norm;
    if may_be_tie || twist_error_may_be_large {
        return false;
    }

    let has_spare_precision = S::IS_F32 || gap > WIDE_GAP * covariance_norm;
    let residuals_are_large =
        score < (1.0 - CLEAR_MISMATCH) * moments.from.norm() * moments.to.norm();
    has_spare_precision | residuals_are_large
}
