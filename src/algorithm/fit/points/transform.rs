//! Computes the translation, the scale and the rms (root mean square) residual for a given
//! rotation.
//!
//! Let M be the rotation matrix. The symbols w, f and t are defined in [`points`](super). The best
//! scale is
//!
//! ```text
//! s = Σ w t · (M f) / Σ w |f|².
//! ```
//!
//! One pass sums the squared residuals at the scale s. As in any least-squares fit, those residuals
//! are orthogonal to the fitted vectors: Σ w (t − s M f) · (M f) = 0. So for any other scale s′,
//! the sum of the squared residuals is larger by exactly (s′ − s)² Σ w |f|². The rms for a scale of
//! 1 therefore needs no second pass, and its formula has no cancellation.

use super::moments::Moments;
use super::prescaling::Prescaling;
use super::residual::Residual;
use super::source::Source;
use crate::algorithm::fit::pair::{FromTo, Pair};
use crate::algorithm::numeric::direction::length;
use crate::algorithm::numeric::float::{Float, ldexp, narrow};
use crate::algorithm::numeric::matrix::transform;
use crate::algorithm::numeric::vector::{Quaternion, Vector, scale, subtract};
use crate::algorithm::quaternion::to_matrix;

/// The parts of a fit other than its rotation, in the caller's units.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Transform<T = f64> {
    pub(crate) translation: Vector<T>,
    pub(crate) scale: T,
    pub(crate) rms: T,
}

impl Transform {
    #[inline]
    pub(crate) fn narrow<S: Float>(self) -> Transform<S> {
        Transform {
            translation: narrow(self.translation),
            scale: S::from_wide(self.scale),
            rms: S::from_wide(self.rms),
        }
    }
}

/// The data from which the [`Transform`] for one rotation and any scale can be computed. The values
/// refer to the [prescaled](Prescaling) points.
pub(super) struct Transforms {
    /// The rotated centroid of the `from` points, and the centroid of the `to` points.
    centroids: Pair,
    /// The scale that minimizes the residuals. It may be negative.
    best_scale: f64,
    /// The rms of the residuals at the best scale.
    min_rms: f64,
    /// The rms distance of the `from` points from their centroid.
    from_radius: f64,
    prescaling: Prescaling,
}

impl Transforms {
    /// Makes one pass over the pairs, to sum the squared residuals.
    pub(super) fn new<S: Float, const WEIGHTED: bool>(
        rotation: Quaternion,
        moments: &Moments,
        prescaling: Prescaling,
        source: &mut dyn Source<S, WEIGHTED>,
    ) -> Self {
        let matrix = to_matrix(rotation);
        let best_scale = moments.best_scale(matrix);
        let residual_squares = Residual::new(moments, matrix, best_scale).squares(source);

        // Take the square roots separately, because the quotient could overflow or underflow.
        let root_of_weight = moments.total_weight.square_root();
        Self {
            centroids: Pair {
                from: transform(matrix, moments.from.centroid.high),
                to: moments.to.centroid.high,
            },
            best_scale,
            min_rms: residual_squares.square_root() / root_of_weight,
            from_radius: moments.from.norm() / root_of_weight,
            prescaling,
        }
    }

    /// Returns the rigid transform, whose scale is 1 in the caller's units.
    pub(super) fn rigid(&self) -> Transform {
        let larger_exponent = self.prescaling.from.max(self.prescaling.to);
        let factors = FromTo {
            from: ldexp(1.0, self.prescaling.from - larger_exponent),
            to: ldexp(1.0, self.prescaling.to - larger_exponent),
        };
        Transform {
            translation: self.translation(factors, larger_exponent),
            scale: 1.0,
            rms: self.rms(factors, larger_exponent),
        }
    }

    /// Returns the best scale, or zero if the best scale is negative.
    pub(super) fn allowed_scale(&self) -> f64 {
        self.best_scale.max(0.0)
    }

    /// Returns the transform with the [allowed scale](Self::allowed_scale).
    pub(super) fn scaled(&self) -> Transform {
        let scale = self.allowed_scale();
        let factors = FromTo {
            from: scale,
            to: 1.0,
        };
        Transform {
            translation: self.translation(factors, self.prescaling.to),
            scale: ldexp(scale, self.prescaling.to - self.prescaling.from),
            rms: self.rms(factors, self.prescaling.to),
        }
    }

    /// Returns the translation in the caller's units.
    ///
    /// Multiplying each set by its entry in `factors` applies the scale of the transform, and
    /// converts both sets to a common unit. That unit is 2^`exponent` times the caller's unit.
    fn translation(&self, factors: FromTo<f64>, exponent: i32) -> Vector {
        let start = scale(self.centroids.from, factors.from);
        let end = scale(self.centroids.to, factors.to);
        subtract(end, start).map(|x| ldexp(x, exponent))
    }

    /// Returns the rms residual in the caller's units. `factors` and `exponent` have the same
    /// meaning as in [`translation`](Self::translation).
    fn rms(&self, factors: FromTo<f64>, exponent: i32) -> f64 {
        let at_best_scale = self.min_rms * factors.to;
        let scale_error = factors.from - self.best_scale * factors.to;
        ldexp(
            length([at_best_scale, scale_error * self.from_radius]),
            exponent,
        )
    }
}
