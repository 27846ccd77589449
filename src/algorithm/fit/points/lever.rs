//! Computes `PointFit::lever`, a length that measures how well the points determine the rotation.
//!
//! The rotation is least well determined about one axis, its *weakest axis*:
//!
//! - For an unconstrained fit, the weakest axis is the
//!   [principal axis](crate::algorithm::fit::solver). That is the principal axis of `to` for a
//!   twist that is applied after the rotation, or the principal axis of `from` for a twist that is
//!   applied before it.
//! - For a fit about a given axis, the weakest axis is that axis, and the gap is the length of the
//!   twist sum.
//!
//! Twisting the best rotation by the angle θ about its weakest axis lowers its score by
//! (1 − cos θ) · gap. For a transform with the scale s, and weights w, this increases the mean
//! squared residual by
//!
//! ```text
//! 2 s (1 − cos θ) gap / Σ w = (2 · lever · sin ½θ)²,    where lever = √(s · gap / Σ w).
//! ```

use super::prescaling::Prescaling;
use crate::algorithm::fit::solver::Davenport;
use crate::algorithm::numeric::float::{Float, ldexp};
use crate::algorithm::numeric::matrix::Matrix3;

/// The [gap](crate::algorithm::fit::solver), or the data that is needed to compute it.
#[derive(Clone, Copy)]
pub(super) enum Gap {
    Known(f64),
    /// The fit needed only a lower bound on the gap. The gap itself is computed from this
    /// covariance when the caller asks for the lever.
    OfCovariance(Matrix3),
}

/// The data from which the lever is computed on demand. The values refer to the
/// [prescaled](Prescaling) points and weights.
#[derive(Clone, Copy)]
pub(crate) struct Lever {
    pub(super) gap: Gap,
    /// Σ w.
    pub(super) total_weight: f64,
    /// The best scale, or zero if the best scale is negative.
    pub(super) scale: f64,
    pub(super) prescaling: Prescaling,
}

impl Lever {
    /// Returns the lever of the rigid transform, whose scale is 1 in the caller's units.
    pub(crate) fn rigid(&self) -> f64 {
        // The gap must be multiplied by 2^`exponent`, so its square root must be multiplied by
        // 2^(`exponent` / 2). If the exponent is odd, one factor of 2 stays under the root.
        let exponent = self.prescaling.from + self.prescaling.to;
        let odd_factor = ldexp(1.0, exponent.rem_euclid(2));
        ldexp(self.at_scale(odd_factor), exponent.div_euclid(2))
    }

    /// Returns the lever of the transform with the best scale.
    pub(crate) fn scaled(&self) -> f64 {
        ldexp(self.at_scale(self.scale), self.prescaling.to)
    }

    fn at_scale(&self, scale: f64) -> f64 {
        let gap = match self.gap {
            Gap::Known(gap) => gap,
            Gap::OfCovariance(covariance) => Davenport::new(covariance).candidates().gap(),
        };
        // Take the square roots separately, because the product could overflow or underflow.
        scale.square_root() * (gap.square_root() / self.total_weight.square_root())
    }
}
