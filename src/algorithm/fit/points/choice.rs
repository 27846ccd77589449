//! What the choice of a rotation gives, and when the covariance alone can make it.

use super::across::bound_on_noise;
use super::lever::Gap;
use super::moments::Moments;
use crate::algorithm::fit::solver::Tie;
use crate::algorithm::numeric::float::Float;
use crate::algorithm::numeric::matrix;
use crate::algorithm::numeric::vector::Quaternion;

/// For a result in `f64`, the least gap that the covariance's digits can serve, as a part of its
/// norm. Over a smaller gap, its rounding would show in where the points land.
const LEAST_CLEAR_GAP_IN_F64: f64 = 1.0 / 8.0;

/// The greatest score there can be is the product of the two sets' norms, for sets that match
/// exactly. A score that is short of that by this part means that the points miss by 1e-5 of their
/// spread or more. The covariance's rounding then cannot show in where they land.
const PLAIN_MISMATCH: f64 = 1e-10;

/// Whether the rotation that the covariance gives, with that score and at least that gap, can stand
/// without another reading of the pairs. The gap must be well over the covariance's own rounding:
/// the [least](crate::algorithm::numeric::eigen::LEAST_GAP) that the solver finds quickly will do.
pub(super) fn covariance_is_enough<S: Float>(moments: &Moments, score: f64, gap: f64) -> bool {
    if gap <= bound_on_noise::<S>(moments) {
        return false;
    }
    let has_digits_to_spare =
        S::IS_F32 || gap > LEAST_CLEAR_GAP_IN_F64 * matrix::norm(moments.covariance);
    let misses_anyway = score < (1.0 - PLAIN_MISMATCH) * moments.from.norm() * moments.to.norm();
    has_digits_to_spare | misses_anyway
}

pub(super) struct Choice {
    pub(super) rotation: Quaternion,
    /// `None` if the points settle the rotation.
    pub(super) tie: Option<Tie>,
    pub(super) gap: Gap,
}

impl Choice {
    pub(super) fn unique(rotation: Quaternion, gap: Gap) -> Self {
        Self {
            rotation,
            tie: None,
            gap,
        }
    }

    pub(super) fn tied(rotation: Quaternion, tie: Tie) -> Self {
        Self {
            rotation,
            tie: Some(tie),
            gap: Gap::Known(0.0),
        }
    }
}
