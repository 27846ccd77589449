//! How firmly the points hold the rotation.
//!
//! The rotation is held least about its *weakest axis*. For a free fit, that is the solver's
//! [main axis](crate::algorithm::fit::solver): the main axis of `to` for a turn that follows the
//! rotation, or that of `from` for one that comes before it. For a fit about an axis, it is that
//! axis, and the gap is the length of the twist sum.
//!
//! Turning the best rotation by θ about its weakest axis takes (1 − cos θ) times the gap from its
//! score. At a scale s, that adds
//!
//! ```text
//! 2 s (1 − cos θ) gap / Σ w = (2 · lever · sin ½θ)²,    with lever = √(s · gap / Σ w),
//! ```
//!
//! to the mean squared residual.

use super::prescaling::Prescaling;
use crate::algorithm::fit::solver::Davenport;
use crate::algorithm::numeric::float::{Float, ldexp};
use crate::algorithm::numeric::matrix::Matrix3;

#[derive(Clone, Copy)]
pub(super) enum Gap {
    Known(f64),
    /// The fit needed only to know that the gap was clear. It is worked out if someone asks.
    OfCovariance(Matrix3),
}

/// All that the lever needs, in `units`.
#[derive(Clone, Copy)]
pub(crate) struct Lever {
    pub(super) gap: Gap,
    /// Σ w.
    pub(super) total_weight: f64,
    /// The best scale that is not negative.
    pub(super) scale: f64,
    pub(super) prescaling: Prescaling,
}

impl Lever {
    /// At a scale of 1 for the caller.
    pub(crate) fn rigid(&self) -> f64 {
        // The root's unit has half of this exponent, so an odd one leaves a factor of 2 under the
        // root.
        let exponent = self.prescaling.from + self.prescaling.to;
        let odd_factor = ldexp(1.0, exponent.rem_euclid(2));
        ldexp(self.at_scale(odd_factor), exponent.div_euclid(2))
    }

    /// At the best scale.
    pub(crate) fn scaled(&self) -> f64 {
        ldexp(self.at_scale(self.scale), self.prescaling.to)
    }

    fn at_scale(&self, scale: f64) -> f64 {
        let gap = match self.gap {
            Gap::Known(gap) => gap,
            Gap::OfCovariance(covariance) => Davenport::new(covariance).candidates().gap(),
        };
        // The roots are taken apart, because the product could leave the range.
        scale.square_root() * (gap.square_root() / self.total_weight.square_root())
    }
}
