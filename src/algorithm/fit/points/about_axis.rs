//! Chooses the best rotation about a given axis, for `fit_points_about`.
//!
//! A rotation about the axis does not change the component of a point along the axis. So only the
//! perpendicular components matter, and the best angle is the argument of their
//! [twist sum](crate::algorithm::fit::twist_sum). For this fit, the *gap* is the length of the
//! twist sum.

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
use crate::algorithm::numeric::signed_zero::with_positive_zeros;
use crate::algorithm::numeric::vector::{IDENTITY, Vector, dot, normalize, quaternion, scale};

/// A bound on the error in each component of a twist sum that is computed from a compensated
/// covariance B. It is relative to the norm of B, and equals 16 u.
///
/// Each component is the sum of two products of the form bᵀ B a, for unit vectors a and b. The
/// absolute values of the terms of each product add up to at most the norm of B. Each term goes
/// through eight roundings: one in B, three in each of the two dot products, and one in the final
/// addition.
const COMPENSATED_TWIST_ERROR: f64 = 8.0 * f64::EPSILON;

/// Chooses the rotation about `axis`, which must have unit length.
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

    let covariance_twist = TwistSum::from_covariance(moments.covariance, planes);
    let gap = covariance_twist.length();
    let score_along_axis = dot(axis, transform(moments.covariance, axis));
    let score = score_along_axis + gap;
    if covariance_is_enough::<S>(moments, score, gap) {
        return best_twist(axis, covariance_twist);
    }

    let by_points = TwistFromPoints::new(planes, moments, source);
    let covariance_error = COMPENSATED_TWIST_ERROR * matrix::norm(moments.covariance);
    let twist = by_points.more_accurate_twist(covariance_twist, covariance_error, moments);

    let best = best_twist(axis, twist);
    if twist.length() > by_points.twist_error {
        return best;
    }

    let identity = Choice::tied(IDENTITY, Tie::All);
    first_acceptable_tie([identity], best.rotation, moments, source).unwrap_or(best)
}

fn best_twist(axis: Vector, twist: TwistSum) -> Choice {
    let half = twist.half_angle();
    let rotation = with_positive_zeros(quaternion(scale(axis, half.sin), half.cos));
    Choice::unique(normalize(rotation), Gap::Known(twist.length()))
}
