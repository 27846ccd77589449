//! A centroid with twice the digits of `f64`.
//!
//! Far from the origin, the nearest `f64` to the centroid can be off by as much as the points are
//! apart. So what its rounding lost is kept too.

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
    /// Exactly `center + mean`.
    pub(super) fn new(reference: Vector, mean: Vector) -> Self {
        let mut high = [0.0; 3];
        let mut low = [0.0; 3];
        for axis in 0..3 {
            (high[axis], low[axis]) = two_sum(reference[axis], mean[axis]);
        }
        Self { high, low }
    }

    /// `point` less the centroid, to 2 u of the difference's own length.
    #[inline(always)]
    pub(super) fn offset_of<L: Lanes>(&self, point: Vector<L>) -> Vector<L> {
        offset(offset(point, self.high), self.low)
    }
}

/// The point in each lane, less the one `center`.
#[inline(always)]
pub(super) fn offset<L: Lanes>(point: Vector<L>, reference: Vector) -> Vector<L> {
    subtract(point, point[0].splat_each(reference))
}
