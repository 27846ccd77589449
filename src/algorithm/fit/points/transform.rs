//! The translation, the scale and the rms that go with a rotation.
//!
//! For the rotation's matrix M, the best scale is s = Σ w t · (M f) / Σ w |f|². One reading sums
//! the squared residuals at that scale. Taken together, those residuals are at right angles to the
//! M f. So any other scale s′ adds just (s′ − s)² Σ w |f|² to their sum, and nothing cancels.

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

/// What goes with a rotation, in the caller's units.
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

/// The motions of one rotation, at every scale. The numbers are in `units`.
pub(super) struct Transforms {
    /// The centroid of `from`, rotated, and the centroid of `to`.
    centroids: Pair,
    /// It may be negative.
    best_scale: f64,
    /// The rms of the residuals at the best scale.
    min_rms: f64,
    /// The rms distance of `from` from its centroid.
    from_radius: f64,
    prescaling: Prescaling,
}

impl Transforms {
    /// It takes one reading.
    pub(super) fn new<S: Float, const WEIGHTED: bool>(
        rotation: Quaternion,
        moments: &Moments,
        prescaling: Prescaling,
        source: &mut dyn Source<S, WEIGHTED>,
    ) -> Self {
        let matrix = to_matrix(rotation);
        let best_scale = moments.best_scale(matrix);
        let residual_squares = Residual::new(moments, matrix, best_scale).squares(source);

        // The roots are taken apart, because the quotient could leave the range.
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

    /// The motion whose scale is 1 for the caller.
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

    /// The best scale that is not negative.
    pub(super) fn allowed_scale(&self) -> f64 {
        self.best_scale.max(0.0)
    }

    /// The motion with the [allowed scale](Self::allowed_scale).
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

    /// `factors` apply the motion's scale, and bring both sides to one unit, of that `exponent`.
    fn translation(&self, factors: FromTo<f64>, exponent: i32) -> Vector {
        let start = scale(self.centroids.from, factors.from);
        let end = scale(self.centroids.to, factors.to);
        subtract(end, start).map(|x| ldexp(x, exponent))
    }

    /// With `factors` and `exponent` as for [`translation`](Self::translation).
    fn rms(&self, factors: FromTo<f64>, exponent: i32) -> f64 {
        let at_best_scale = self.min_rms * factors.to;
        let scale_error = factors.from - self.best_scale * factors.to;
        ldexp(
            length([at_best_scale, scale_error * self.from_radius]),
            exponent,
        )
    }
}
