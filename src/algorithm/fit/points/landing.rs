//! The last check on a tie: whether its rotation lands the points as well as the best one does.
//!
//! The noise of many points on a line can drown out a few that are off it. The sums then show a
//! tie, but only the best rotation lands those few.

use super::moments::Moments;
use super::residual::{Landing, Residual};
use super::source::Source;
use crate::algorithm::numeric::float::Float;
use crate::algorithm::numeric::vector::Quaternion;
use crate::algorithm::quaternion::to_matrix;

/// How far a point may land from its partner, in ε of the points' largest length. It is what is
/// promised, 4 in `f32` and 32 in `f64`, less room for rounding the motion itself.
const fn allowed_miss<S: Float>() -> f64 {
    if S::IS_F32 { 2.5 } else { 16.0 }
}

/// How many times further than another a miss must be, for the difference to be more than rounding.
const CLEARLY_FURTHER: f64 = 2.0;

pub(super) struct LandingCheck<'a, S, const WEIGHTED: bool> {
    moments: &'a Moments,
    source: &'a mut dyn Source<S, WEIGHTED>,
    best: Quaternion,
    best_scale: f64,
    /// Measured when it is first needed.
    best_miss: Option<f64>,
}

impl<'a, S: Float, const WEIGHTED: bool> LandingCheck<'a, S, WEIGHTED> {
    pub(super) fn new(
        best: Quaternion,
        moments: &'a Moments,
        source: &'a mut dyn Source<S, WEIGHTED>,
    ) -> Self {
        Self {
            moments,
            source,
            best,
            best_scale: moments.best_scale(to_matrix(best)),
            best_miss: None,
        }
    }

    /// False only if the best rotation lands every point but for rounding, and `rotation` clearly
    /// does not.
    pub(super) fn lands_as_well(&mut self, rotation: Quaternion) -> bool {
        let landing = self.measure(rotation);
        let allowed = allowed_miss::<S>() * S::EPS * landing.largest_length;
        if landing.worst_miss <= allowed {
            return true;
        }

        let best_miss = match self.best_miss {
            Some(miss) => miss,
            None => self.measure(self.best).worst_miss,
        };
        self.best_miss = Some(best_miss);

        let best_misses_too = best_miss > CLEARLY_FURTHER * allowed;
        let is_about_as_near = landing.worst_miss <= CLEARLY_FURTHER * best_miss;
        best_misses_too || is_about_as_near
    }

    fn measure(&mut self, rotation: Quaternion) -> Landing {
        Residual::new(self.moments, to_matrix(rotation), self.best_scale).landing(self.source)
    }
}
