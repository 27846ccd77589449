//! The choice of rotation among those about one axis.
//!
//! A turn about the axis leaves each point's part along it alone. So only the parts across it
//! count, and the best turn is by the angle of their [twist
//! sum](crate::algorithm::fit::cross_section).

use super::across::Across;
use super::choice::Choice;
use super::landing::first_tie_that_stands;
use super::lever::Gap;
use super::moments::Moments;
use super::shortcut::covariance_is_enough;
use super::source::Source;
use crate::algorithm::fit::cross_section::{CrossSection, TwistSum};
use crate::algorithm::fit::pair::Sides;
use crate::algorithm::fit::solver::Tie;
use crate::algorithm::numeric::float::Float;
use crate::algorithm::numeric::matrix::{self, transform};
use crate::algorithm::numeric::vector::{IDENTITY, Vector, dot, normalize, quaternion, scale};
use crate::algorithm::quaternion::canonical;

/// The error in each component of a twist sum that is taken from a precise covariance, over that
/// covariance's norm: 16 u. A component adds two products bᵀ B a. The terms of each are at most the
/// norm in all, and go through eight roundings: one in B, three in each of two dot products, and
/// one in the addition.
const PRECISE_TWIST_ERROR: f64 = 8.0 * f64::EPSILON;

/// For a unit `axis`.
pub(super) fn choose<S: Float, const WEIGHTED: bool>(
    axis: Vector,
    moments: &Moments,
    source: &mut dyn Source<S, WEIGHTED>,
) -> Choice {
    let section = CrossSection::new(axis);
    let sections = Sides {
        from: section,
        to: section,
    };

    let from_covariance = TwistSum::from_covariance(moments.covariance, sections);
    let gap = from_covariance.length();
    let score_along_axis = dot(axis, transform(moments.covariance, axis));
    let score = score_along_axis + gap;
    if covariance_is_enough::<S>(moments, score, gap) {
        return best_turn(axis, from_covariance);
    }

    // The twist sum can come from the points, or from the covariance. The points keep digits which
    // the covariance loses to their parts along the axis, as in a thin tower. But their sum is a
    // plain one, and loses digits where far points cancel. A precise covariance keeps those digits,
    // so it is used if its error is under the noise, and therefore cannot hide a tie.
    let across = Across::new(sections, moments, source);
    let covariance_error = PRECISE_TWIST_ERROR * matrix::norm(moments.covariance);
    let covariance_is_finer =
        moments.covariance_is_precise && covariance_error < across.twist_noise;
    let twist = if covariance_is_finer {
        from_covariance
    } else {
        across.twist
    };

    let best = best_turn(axis, twist);
    if twist.length() > across.twist_noise {
        return best;
    }

    let no_turn = Choice::tied(IDENTITY, Tie::All);
    first_tie_that_stands([no_turn], best.rotation, moments, source).unwrap_or(best)
}

fn best_turn(axis: Vector, twist: TwistSum) -> Choice {
    let half = twist.half_angle();
    let turn = quaternion(scale(axis, half.sin), half.cos);
    Choice::unique(normalize(canonical(turn)), Gap::Known(twist.length()))
}
