//! The result of choosing a rotation, which `any_axis` and `about_axis` both return.

use super::lever::Gap;
use crate::algorithm::fit::solver::Tie;
use crate::algorithm::numeric::vector::Quaternion;

/// A rotation, and how well the points determine it.
pub(super) struct Choice {
    pub(super) rotation: Quaternion,
    /// `None` if the points determine the rotation uniquely.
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
