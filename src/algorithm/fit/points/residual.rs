//! What is left between each `to` and its moved `from`: the residual t − s M f, for a rotation's
//! matrix M and a scale s.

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
    /// s M.
    matrix: Matrix3,
    /// The high parts of the centroids.
    rounded_centroids: Pair,
    /// What every residual gains because `centers` leaves out the centroids' low parts.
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

    /// Σ w |residual|². It takes one reading.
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
