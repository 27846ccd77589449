//! The choice of rotation among those about one axis.
//!
//! A turn about the axis leaves each point's part along it alone. So only the parts across it
//! count, and the best turn is by the angle of their [twist
//! sum](crate::algorithm::fit::cross_section).

use super::choice::Choice;
use super::fast_path::covariance_is_enough;
use super::lever::Gap;
use super::moments::Moments;
use super::source::Source;
use super::tie_check::first_acceptable_tie;
use super::twist_from_points::TwistFromPoints;
use crate::algorithm::fit::pair::FromTo;
use crate::algorithm::fit::solver::Tie;
use crate::algorithm::fit::twist_sum::{PlaneBasis, TwistSum};
use crate::algorithm::numeric::float::Float;
use crate::algorithm::numeric::matrix::{self, transform};
use crate::algorithm::numeric::vector::{IDENTITY, Vector, dot, normalize, quaternion, scale};
use crate::algorithm::quaternion::canonical;

/// The error in each component of a twist sum that is taken from a precise covariance, over that
/// covariance's norm: 16 u. A component adds two products bᵀ B a. The terms of each are at most the
/// norm in all, and go through eight roundings: one in B, three in each of two dot products, and
/// one in the addition.
const COMPENSATED_TWIST_ERROR: f64 = 8.0 * f64::EPSILON;

/// For a unit `axis`.
pub(super) fn choose<S: Float, const WEIGHTED: bool>(
    axis: Vector,
    moments: &Moments,
    source: &mut dyn Source<S, WEIGHTED>,
) -> Choice {
    let plane = PlaneBasis::new(axis);
    let planes = FromTo {
        from: plane,
        to: plane,
    };

    let from_covariance = TwistSum::from_covariance(moments.covariance, planes);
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
    let from_points = TwistFromPoints::new(planes, moments, source);
    let covariance_error = COMPENSATED_TWIST_ERROR * matrix::norm(moments.covariance);
    let covariance_is_accurate_enough =
        moments.covariance_is_compensated && covariance_error < from_points.twist_error;
    let twist = if covariance_is_accurate_enough {
        from_covariance
    } else {
        from_points.twist
    };

    let best = best_turn(axis, twist);
    if twist.length() > from_points.twist_error {
        return best;
    }

    let no_turn = Choice::tied(IDENTITY, Tie::All);
    first_acceptable_tie([no_turn], best.rotation, moments, source).unwrap_or(best)
}

fn best_turn(axis: Vector, twist: TwistSum) -> Choice {
    let half = twist.half_angle();
    let turn = quaternion(scale(axis, half.sin), half.cos);
    Choice::unique(normalize(canonical(turn)), Gap::Known(twist.length()))
}
