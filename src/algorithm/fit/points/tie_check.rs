//! The last check on a tie: whether it loses a point that the best rotation lands.
//!
//! The noise of many points on a line can drown out a few that are off it. The sums then show a
//! tie, but only the best rotation lands those few. Landing is promised only for sets that match
//! but for rounding, so between any others a tie stands, however far it misses.

use super::choice::Choice;
use super::moments::Moments;
use super::residual::Residual;
use super::source::Source;
use crate::algorithm::numeric::float::Float;
use crate::algorithm::numeric::lanes::Lanes;
use crate::algorithm::numeric::vector::{Quaternion, dot, scale};
use crate::algorithm::quaternion::to_matrix;

/// How far a point may land from its partner, in ε of the points' largest length. It is what is
/// promised, 4 in `f32` and 32 in `f64`, less room for rounding the motion itself.
const fn allowed_residual<S: Float>() -> f64 {
    if S::IS_F32 { 2.5 } else { 16.0 }
}

/// How many times further than another a miss must be, for the difference to be more than rounding.
const SIGNIFICANT_RATIO: f64 = 2.0;

/// `None` if each of `ties` loses a point that the `best` rotation lands. It takes one reading for
/// each tie that it tries, and one more if any of those misses.
pub(super) fn first_acceptable_tie<S: Float, const WEIGHTED: bool>(
    ties: impl IntoIterator<Item = Choice>,
    best: Quaternion,
    moments: &Moments,
    source: &mut dyn Source<S, WEIGHTED>,
) -> Option<Choice> {
    let best_scale = moments.best_scale(to_matrix(best));
    let mut residuals_of = |rotation| Residuals::new(rotation, best_scale, moments, source);
    let mut cached_best_residual = None;

    ties.into_iter().find(|tie| {
        let residuals = residuals_of(tie.rotation);
        let allowed = allowed_residual::<S>() * S::EPS * residuals.largest_length;
        if residuals.max_residual <= allowed {
            return true;
        }

        let best_residual =
            *cached_best_residual.get_or_insert_with(|| residuals_of(best).max_residual);
        let sets_do_not_match = best_residual > SIGNIFICANT_RATIO * allowed;
        let is_about_as_good = residuals.max_residual <= SIGNIFICANT_RATIO * best_residual;
        sets_do_not_match || is_about_as_good
    })
}

/// How well a motion lands the points, in the units of `to`.
struct Residuals {
    /// The length of the longest residual.
    max_residual: f64,
    /// The furthest that a point is from the origin.
    largest_length: f64,
}

impl Residuals {
    /// For that rotation, at a scale of `factor`. It takes one reading.
    #[cold]
    fn new<S: Float, const WEIGHTED: bool>(
        rotation: Quaternion,
        factor: f64,
        moments: &Moments,
        source: &mut dyn Source<S, WEIGHTED>,
    ) -> Self {
        let residual = Residual::new(moments, to_matrix(rotation), factor);
        let mut residual_squared = 0.0_f64;
        let mut length_squared = 0.0_f64;
        source.read(&mut |block| {
            for pair in block.pairs() {
                let difference = residual.of(pair);
                residual_squared = residual_squared.larger(dot(difference, difference));

                let scaled_from = scale(pair.from, factor);
                length_squared = length_squared.larger(dot(scaled_from, scaled_from));
                length_squared = length_squared.larger(dot(pair.to, pair.to));
            }
        });
        Self {
            max_residual: residual_squared.square_root(),
            largest_length: length_squared.square_root(),
        }
    }
}
