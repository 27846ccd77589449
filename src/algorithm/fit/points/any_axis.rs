//! The choice among all rotations: the best one or, in a tie, the smallest of the best. The three
//! cases are those of the [solver](crate::algorithm::fit::solver).

use super::choice::Choice;
use super::compensated::MAX_CANCELLATION;
use super::fast_path::covariance_is_enough;
use super::lever::Gap;
use super::moments::Moments;
use super::source::Source;
use super::tie_check::first_acceptable_tie;
use super::twist_from_points::TwistFromPoints;
use crate::algorithm::fit::solver::{Davenport, Tie};
use crate::algorithm::numeric::float::Float;

pub(super) fn choose<S: Float, const WEIGHTED: bool>(
    moments: &Moments,
    source: &mut dyn Source<S, WEIGHTED>,
) -> Choice {
    let davenport = Davenport::new(moments.covariance);
    match davenport.dominant() {
        Some(best) if covariance_is_enough::<S>(moments, best.score, best.gap_lower_bound) => {
            Choice::unique(best.rotation, Gap::OfCovariance(moments.covariance))
        }
        _ => with_small_gap(&davenport, moments, source),
    }
}

fn with_small_gap<S: Float, const WEIGHTED: bool>(
    davenport: &Davenport,
    moments: &Moments,
    source: &mut dyn Source<S, WEIGHTED>,
) -> Choice {
    let candidates = davenport.candidates();
    let from_points = TwistFromPoints::new(candidates.perpendicular_planes(), moments, source);

    // The twist sum can come from the points, or from K. From the points, it is rounded by some u
    // of its terms, and from K by some u of s₁. In a rod, the terms are far smaller than s₁. In
    // sets that do not match, they can be far larger. For `f32`, either has digits to spare.
    let points_are_accurate_enough =
        S::IS_F32 || from_points.sum_of_abs_terms <= MAX_CANCELLATION * candidates.s1();
    let twist = if points_are_accurate_enough {
        from_points.twist
    } else {
        candidates.twist_sum()
    };

    let best = Choice::unique(candidates.best(twist), Gap::Known(twist.length()));
    if twist.length() > from_points.twist_error {
        return best;
    }

    // The tie that leaves the most open is tried first.
    let largest_tie = candidates.tie(from_points.score_error);
    let span_error = candidates.span_error(from_points.score_error);
    let ties = [Tie::All, Tie::Three, Tie::Two]
        .into_iter()
        .filter(|&tie| tie <= largest_tie)
        .map(|tie| Choice::tied(candidates.smallest(tie, span_error), tie));
    first_acceptable_tie(ties, best.rotation, moments, source).unwrap_or(best)
}
