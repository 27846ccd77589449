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

/// With a gap over this, the covariance settles the rotation, and the pairs need not be read for
/// it.
pub(super) fn clear_gap<S: Float>(moments: &Moments) -> f64 {
    let noise = bound_on_noise::<S>(moments);
    if S::IS_F32 {
        noise
    } else {
        noise.max(LEAST_CLEAR_GAP_IN_F64 * matrix::norm(moments.covariance))
    }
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
