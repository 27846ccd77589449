//! The last check before a [tie](crate::algorithm::fit::solver) is accepted. It compares the
//! largest residual of the tie's rotation with that of the best rotation.
//!
//! Suppose that many points lie on a line, and a few points lie off that line. The rounding error
//! of the many points can be larger than the contribution of the few points to the sums. The sums
//! then indicate a tie, although only the best rotation maps the few points onto their targets.
//! Such a tie must be rejected.
//!
//! Small residuals are expected only for sets that match exactly, apart from rounding. For all
//! other sets the tie is accepted, however large its residuals are.

use super::choice::Choice;
use super::moments::Moments;
use super::residual::Residual;
use super::source::Source;
use crate::algorithm::numeric::float::Float;
use crate::algorithm::numeric::lanes::Lanes;
use crate::algorithm::numeric::vector::{Quaternion, dot, scale};
use crate::algorithm::quaternion::to_matrix;

/// The residual up to which a tie is accepted without a comparison with the best rotation. It is in
/// units of ε times the largest distance of a point from the origin. The documented bound on the
/// rms residual is 4 for `f32` and 32 for `f64`. These values are lower, to leave a margin for the
/// rounding of the transform itself. The margin is chosen, not derived.
///
/// A tie with a larger residual is still accepted if the best rotation is not significantly better.
/// So this function does not enforce the documented bound: only the accuracy tests support it.
const fn allowed_residual<S: Float>() -> f64 {
    if S::IS_F32 { 2.5 } else { 16.0 }
}

/// One residual is significantly larger than another if their ratio is above this value. A smaller
/// difference is treated as rounding error.
const SIGNIFICANT_RATIO: f64 = 2.0;

/// Returns the first of `ties` that is acceptable. Returns `None` if every tie leaves a large
/// residual that the `best` rotation avoids.
///
/// This makes one pass for each tie that it tries. If the residual of any tie is above the allowed
/// value, it makes one more pass for the `best` rotation.
pub(super) fn first_acceptable_tie<S: Float, const WEIGHTED: bool>(
    ties: impl IntoIterator<Item = Choice>,
    best: Quaternion,
    moments: &Moments,
    source: &mut dyn Source<S, WEIGHTED>,
) -> Option<Choice> {
    let best_scale = moments.best_scale(to_matrix(best));
    let mut residuals_of = |rotation| LargestResidual::new(rotation, best_scale, moments, source);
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

/// The largest residual of a transform, and the size to compare it with. Both are in the units of
/// the `to` points.
struct LargestResidual {
    /// The length of the longest residual.
    max_residual: f64,
    /// The largest distance from the origin of a `to` point or a scaled `from` point.
    largest_length: f64,
}

impl LargestResidual {
    /// Measures the residuals for `rotation` and the scale `factor`. This makes one pass over the
    /// pairs.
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
