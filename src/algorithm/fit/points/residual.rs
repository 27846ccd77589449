//! The residual of a pair: the difference between its `to` point and its transformed `from` point.
//!
//! For a rotation matrix M and a scale s, the residual is t − s M f. The centered points f and t
//! are defined in [`points`](super).

use super::centroid::offset;
use super::moments::Moments;
use super::source::{Source, sum};
use crate::algorithm::fit::pair::{Pair, WeightedPair};
use crate::algorithm::fit::sums::Terms;
use crate::algorithm::numeric::float::Float;
use crate::algorithm::numeric::lanes::{Lanes, Register};
use crate::algorithm::numeric::matrix::{Matrix3, transform};
use crate::algorithm::numeric::vector::{Vector, dot, scale, subtract};

pub(super) struct Residual {
    /// The matrix s M.
    matrix: Matrix3,
    /// The centroids, rounded to `f64`.
    rounded_centroids: Pair,
    /// The error that each residual would have because `rounded_centroids` omits the low parts of
    /// the centroids. It is subtracted from each residual.
    correction: Vector,
}

impl Residual {
    pub(super) fn new(moments: &Moments, rotation: Matrix3, factor: f64) -> Self {
        let from_centroid = moments.from.centroid;
        let to_centroid = moments.to.centroid;
        let matrix = rotation.map(|row| scale(row, factor));
        Self {
            matrix,
            rounded_centroids: Pair {
                from: from_centroid.high,
                to: to_centroid.high,
            },
            correction: subtract(to_centroid.low, transform(matrix, from_centroid.low)),
        }
    }

    #[inline(always)]
    pub(super) fn of<L: Lanes>(&self, pair: Pair<L>) -> Vector<L> {
        let from = offset(pair.from, self.rounded_centroids.from);
        let to = offset(pair.to, self.rounded_centroids.to);

        let [x, y, z] = self.matrix;
        let lanes = from[0];
        let matrix = [
            lanes.splat_each(x),
            lanes.splat_each(y),
            lanes.splat_each(z),
        ];
        subtract(offset(to, self.correction), transform(matrix, from))
    }

    /// Returns Σ w |residual|². This makes one pass over the pairs.
    pub(super) fn squares<S: Float, const WEIGHTED: bool>(
        &self,
        source: &mut dyn Source<S, WEIGHTED>,
    ) -> f64 {
        let [squares] = sum(self, source);
        squares
    }
}

impl Terms<1> for Residual {
    #[inline(always)]
    fn terms<L: Register>(&self, WeightedPair { pair, weight }: WeightedPair<L>) -> [L; 1] {
        let residual = self.of(pair);
        [dot(scale(residual, weight), residual)]
    }
}
