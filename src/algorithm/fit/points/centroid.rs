//! A centroid in double-double precision.
//!
//! If the points are far from the origin, the error from rounding their centroid to `f64` can be as
//! large as the distance between the points. So the rounding error is stored too.

use crate::algorithm::numeric::double_double::two_sum;
use crate::algorithm::numeric::lanes::Lanes;
use crate::algorithm::numeric::vector::{Vector, subtract};

/// The point `high + low`.
#[derive(Clone, Copy)]
pub(super) struct Centroid {
    pub(super) high: Vector,
    pub(super) low: Vector,
}

impl Centroid {
    /// Returns `reference + mean`, without rounding error.
    pub(super) fn new(reference: Vector, mean: Vector) -> Self {
        let mut high = [0.0; 3];
        let mut low = [0.0; 3];
        for axis in 0..3 {
            (high[axis], low[axis]) = two_sum(reference[axis], mean[axis]);
        }
        Self { high, low }
    }

    /// Returns `point` minus the centroid. The error is at most 2 u times the length of the result.
    #[inline(always)]
    pub(super) fn offset_of<L: Lanes>(&self, point: Vector<L>) -> Vector<L> {
        offset(offset(point, self.high), self.low)
    }
}

/// Subtracts the same `reference` from the point in each lane.
#[inline(always)]
pub(super) fn offset<L: Lanes>(point: Vector<L>, reference: Vector) -> Vector<L> {
    subtract(point, point[0].splat_each(reference))
}
