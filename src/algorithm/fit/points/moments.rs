//! The centroids of the two sets of points, and their second moments about those.

use super::centroid::Centroid;
use crate::algorithm::numeric::float::Float;
use crate::algorithm::numeric::matrix::{Matrix3, entries};
use crate::algorithm::numeric::vector::{dot, scale};

/// A point is rounded by ε of its distance from the origin, and points that were computed carry
/// several roundings. Up to this many ε count as noise.
pub(super) const POINT_ROUNDING: f64 = 2.0;

pub(super) struct Moments {
    /// W = Σ w.
    pub(super) total_weight: f64,
    pub(super) from: PointSet,
    pub(super) to: PointSet,
    /// B = Σ w t fᵀ.
    pub(super) covariance: Matrix3,
    /// Whether B was summed [with twice the digits](super::precise). Its error is then u of its own
    /// size. Otherwise it is some u of its terms' size.
    pub(super) covariance_is_compensated: bool,
}

/// The points of one side.
pub(super) struct PointSet {
    pub(super) centroid: Centroid,
    /// Σ w |point − centroid|².
    pub(super) squares: f64,
}

impl PointSet {
    /// The root of Σ w |point − centroid|².
    pub(super) fn norm(&self) -> f64 {
        self.squares.square_root()
    }

    /// The root of Σ w |point|².
    pub(super) fn norm_about_origin(&self, total_weight: f64) -> f64 {
        let centroid = self.centroid.high;
        let centroid_squares = dot(scale(centroid, total_weight), centroid);
        (self.squares + centroid_squares).square_root()
    }

    /// Whether the points coincide but for their rounding.
    pub(super) fn is_one_point<S: Float>(&self, total_weight: f64) -> bool {
        self.norm() <= POINT_ROUNDING * S::EPS * self.norm_about_origin(total_weight)
    }
}

impl Moments {
    /// By Cauchy and Schwarz, this is at least Σ w |t| |f|, and so bounds the covariance's terms.
    pub(super) fn product_of_norms(&self) -> f64 {
        self.from.norm() * self.to.norm()
    }

    /// Σ w t · (M f), for a rotation's matrix M.
    fn score(&self, rotation: Matrix3) -> f64 {
        dot(entries(self.covariance), entries(rotation))
    }

    /// The scale that leaves the least residual after that rotation. It may be negative.
    pub(super) fn best_scale(&self, rotation: Matrix3) -> f64 {
        if self.from.squares > 0.0 {
            self.score(rotation) / self.from.squares
        } else {
            0.0
        }
    }
}
