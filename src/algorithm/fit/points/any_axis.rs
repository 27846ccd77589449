//! The choice among all rotations: the best one or, in a tie, the smallest of the best. The three
//! cases are those of the [solver](crate::algorithm::fit::solver).

use super::across::Across;
use super::choice::{Choice, covariance_is_enough};
use super::landing::LandingCheck;
use super::lever::Gap;
use super::moments::Moments;
use super::precise::MAX_CANCELLATION;
use super::source::Source;
use crate::algorithm::fit::cross_section::TwistSum;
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

    let best = Choice::unique(candidates.best(twist), Gap::Known(twist.length()));
    if twist.length() > across.twist_noise {
        return best;
    }

    // Take the tie that leaves the most open, and yet loses nothing that the points show.
    let greatest_tie = candidates.tie(across.score_noise);
    let mut check = LandingCheck::new(best.rotation, moments, source);
    for tie in [Tie::All, Tie::Three, Tie::Two] {
        if tie <= greatest_tie {
            let rotation = candidates.smallest(tie, across.score_noise);
            if check.lands_as_well(rotation) {
                return Choice::tied(rotation, tie);
            }
        }
    }
    best
}
