//! The centroids of the two point sets, and the second moments about those centroids.
//!
//! The symbols w, f and t are defined in [`points`](super).

use super::centroid::Centroid;
use crate::algorithm::numeric::float::Float;
use crate::algorithm::numeric::matrix::{Matrix3, entries};
use crate::algorithm::numeric::vector::{dot, scale};

/// The error in each input point that is treated as rounding error, in units of ε times the
/// distance of the point from the origin. This is a chosen tolerance. It is larger than one
/// rounding because the caller has usually computed the points in several steps.
pub(super) const POINT_ROUNDING: f64 = 2.0;

/// The sums that describe the two point sets.
pub(super) struct Moments {
    /// The total weight, W = Σ w.
    pub(super) total_weight: f64,
    pub(super) from: PointSet,
    pub(super) to: PointSet,
    /// The covariance, B = Σ w t fᵀ.
    pub(super) covariance: Matrix3,
    /// True if B was computed by [compensated](super::compensated) summation. The error of B is
    /// then u times the size of B. Otherwise the error is a few u times the sum of the absolute
    /// terms.
    pub(super) covariance_is_compensated: bool,
}

/// The moments of one point set: either all `from` points or all `to` points.
pub(super) struct PointSet {
    pub(super) centroid: Centroid,
    /// Σ w |point − centroid|².
    pub(super) squares: f64,
}

impl PointSet {
    /// Returns √(Σ w |point − centroid|²), which these files call the norm of the set.
    pub(super) fn norm(&self) -> f64 {
        self.squares.square_root()
    }

    /// Returns √(Σ w |point|²).
    pub(super) fn norm_about_origin(&self, total_weight: f64) -> f64 {
        let centroid = self.centroid.high;
        let centroid_squares = dot(scale(centroid, total_weight), centroid);
        (self.squares + centroid_squares).square_root()
    }

    /// Returns true if all points coincide within rounding error.
    pub(super) fn is_one_point<S: Float>(&self, total_weight: f64) -> bool {
        self.norm() <= POINT_ROUNDING * S::EPS * self.norm_about_origin(total_weight)
    }
}

impl Moments {
    /// Returns an upper bound on Σ w |t| |f|, and therefore on the absolute terms of the
    /// covariance. The bound follows from the Cauchy–Schwarz inequality.
    pub(super) fn product_of_norms(&self) -> f64 {
        self.from.norm() * self.to.norm()
    }

    /// Returns the score Σ w t · (M f) of the rotation matrix M.
    fn score(&self, rotation: Matrix3) -> f64 {
        dot(entries(self.covariance), entries(rotation))
    }

    /// Returns the scale that minimizes the squared residuals for the given rotation. It may be
    /// negative.
    pub(super) fn best_scale(&self, rotation: Matrix3) -> f64 {
        if self.from.squares > 0.0 {
            self.score(rotation) / self.from.squares
        } else {
            0.0
        }
    }
}
