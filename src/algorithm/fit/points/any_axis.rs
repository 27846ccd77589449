//! The choice among all rotations: the best one or, in a tie, the smallest of the best. The three
//! cases are those of the [solver](crate::algorithm::fit::solver).

use super::across::Across;
use super::choice::Choice;
use super::landing::first_tie_that_stands;
use super::lever::Gap;
use super::moments::Moments;
use super::precise::MAX_CANCELLATION;
use super::shortcut::covariance_is_enough;
use super::source::Source;
use crate::algorithm::fit::solver::{Davenport, Tie};
use crate::algorithm::numeric::float::Float;

pub(super) fn choose<S: Float, const WEIGHTED: bool>(
    moments: &Moments,
    source: &mut dyn Source<S, WEIGHTED>,
) -> Choice {
    let davenport = Davenport::new(moments.covariance);
    match davenport.dominant() {
        Some(best) if covariance_is_enough::<S>(moments, best.score, best.least_gap) => {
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
    let across = Across::new(candidates.cross_sections(), moments, source);

    // The twist sum can come from the points, or from K. From the points, it is rounded by some u
    // of its terms, and from K by some u of s₁. In a rod, the terms are far smaller than s₁. In
    // sets that do not match, they can be far larger. For `f32`, either has digits to spare.
    let points_keep_digits = S::IS_F32 || across.twist_terms <= MAX_CANCELLATION * candidates.s1();
    let twist = if points_keep_digits {
        across.twist
    } else {
        candidates.twist_sum()
    };

    let best = Choice::unique(candidates.best(twist), Gap::Known(twist.length()));
    if twist.length() > across.twist_noise {
        return best;
    }

    // The tie that leaves the most open is tried first.
    let greatest_tie = candidates.tie(across.score_noise);
    let tilt = candidates.tilt_by(across.score_noise);
    let ties = [Tie::All, Tie::Three, Tie::Two]
        .into_iter()
        .filter(|&tie| tie <= greatest_tie)
        .map(|tie| Choice::tied(candidates.smallest(tie, tilt), tie));
    first_tie_that_stands(ties, best.rotation, moments, source).unwrap_or(best)
}
