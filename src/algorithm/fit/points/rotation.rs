//! The choice of rotation for two sets of points: the best one or, in a tie, the smallest of the
//! best. The three cases are those of the [solver](crate::algorithm::fit::solver).

use super::across::{Across, bound_on_noise};
use super::moments::Moments;
use super::precise::MAX_CANCELLATION;
use super::residual::{Landing, Residual};
use super::source::Source;
use crate::algorithm::fit::cross_section::TwistSum;
use crate::algorithm::fit::solver::{Davenport, Tie};
use crate::algorithm::numeric::float::Float;
use crate::algorithm::numeric::matrix;
use crate::algorithm::numeric::vector::Quaternion;
use crate::algorithm::quaternion::to_matrix;

/// For a result in `f64`, the least gap that K's digits can serve, as a part of the covariance's
/// norm. Over a smaller gap, K's rounding would show in where the points land.
const LEAST_CLEAR_GAP_IN_F64: f64 = 1.0 / 8.0;

/// How far a point may land from its partner, in ε of the points' largest length. It is what is
/// promised, 4 in `f32` and 32 in `f64`, less room for rounding the motion itself.
const fn allowed_miss<S: Float>() -> f64 {
    if S::IS_F32 { 2.5 } else { 16.0 }
}

/// How many times further than another a miss must be, for the difference to be more than rounding.
const CLEARLY_FURTHER: f64 = 2.0;

pub(super) struct Choice {
    pub(super) rotation: Quaternion,
    /// `None` if the points settle the rotation.
    tie: Option<Tie>,
}

impl Choice {
    fn unique(rotation: Quaternion) -> Self {
        Self {
            rotation,
            tie: None,
        }
    }

    pub(super) fn is_unique(&self) -> bool {
        self.tie.is_none()
    }

    pub(super) fn leaves_all_open(&self) -> bool {
        self.tie == Some(Tie::All)
    }
}

pub(super) fn choose<S: Float, const WEIGHTED: bool>(
    moments: &Moments,
    source: &mut dyn Source<S, WEIGHTED>,
) -> Choice {
    let davenport = Davenport::new(moments.covariance);

    let mut required_gap = bound_on_noise::<S>(moments);
    if !S::IS_F32 {
        required_gap = required_gap.max(LEAST_CLEAR_GAP_IN_F64 * matrix::norm(moments.covariance));
    }

    match davenport.clear_best(required_gap) {
        Some(best) => Choice::unique(best),
        None => with_small_gap(&davenport, moments, source),
    }
}

fn with_small_gap<S: Float, const WEIGHTED: bool>(
    davenport: &Davenport,
    moments: &Moments,
    source: &mut dyn Source<S, WEIGHTED>,
) -> Choice {
    let candidates = davenport.candidates();
    let across = Across::new(candidates.cross_sections(), moments, source);

    // If the twist sum's terms cancel, K has the better digits, and its first candidate stands.
    let twist_keeps_digits = S::IS_F32 || across.twist_terms <= MAX_CANCELLATION * candidates.s1();
    let twist = if twist_keeps_digits {
        across.twist
    } else {
        TwistSum {
            real: candidates.gap(),
            imaginary: 0.0,
        }
    };

    let best = candidates.best(twist);
    if twist.length() > across.twist_noise {
        return Choice::unique(best);
    }

    // Take the tie that leaves the most open, and yet loses nothing that the points show.
    let greatest_tie = candidates.tie(across.score_noise);
    let mut check = LandingCheck::new(best, moments, source);
    for tie in [Tie::All, Tie::Three, Tie::Two] {
        if tie <= greatest_tie {
            let rotation = candidates.smallest(tie, across.score_noise);
            if check.lands_as_well(rotation) {
                return Choice {
                    rotation,
                    tie: Some(tie),
                };
            }
        }
    }
    Choice::unique(best)
}

/// Compares where other rotations land the points with where the best one does.
///
/// The noise of many points on a line can drown out a few that are off it. The sums then show a
/// tie, but only the best rotation lands those few.
struct LandingCheck<'a, S, const WEIGHTED: bool> {
    moments: &'a Moments,
    source: &'a mut dyn Source<S, WEIGHTED>,
    best: Quaternion,
    best_scale: f64,
    /// Measured when it is first needed.
    best_miss: Option<f64>,
}

impl<'a, S: Float, const WEIGHTED: bool> LandingCheck<'a, S, WEIGHTED> {
    fn new(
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
    fn lands_as_well(&mut self, rotation: Quaternion) -> bool {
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
