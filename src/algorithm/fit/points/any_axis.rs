//! Chooses the best of all rotations, for `fit_points`. If several rotations fit equally well, it
//! chooses the smallest of them.
//!
//! The code follows the three cases that [`solver`](crate::algorithm::fit::solver) describes: a
//! large gap, a small gap, and a tie.

use super::choice::Choice;
use super::fast_path::covariance_is_enough;
use super::lever::Gap;
use super::moments::Moments;
use super::source::Source;
use super::tie_check::first_acceptable_tie;
use super::twist_from_points::TwistFromPoints;
use crate::algorithm::fit::solver::{Davenport, SOLVER_ERROR, Tie};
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
    let by_points = TwistFromPoints::new(candidates.perpendicular_planes(), moments, source);

    let solver_error = SOLVER_ERROR * candidates.s1();
    let twist = by_points.more_accurate_twist(candidates.twist_sum(), solver_error, moments);

    let best = Choice::unique(candidates.best(twist), Gap::Known(twist.length()));
    if twist.length() > by_points.twist_error {
        return best;
    }

    // Try the ties in order, from the most degrees of freedom to the fewest.
    let largest_tie = candidates.tie(by_points.score_error);
    let span_error = candidates.span_error(by_points.score_error);
    let ties = [Tie::All, Tie::Three, Tie::Two]
        .into_iter()
        .filter(|&tie| tie <= largest_tie)
        .map(|tie| Choice::tied(candidates.smallest(tie, span_error), tie));
    first_acceptable_tie(ties, best.rotation, moments, source).unwrap_or(best)
}
