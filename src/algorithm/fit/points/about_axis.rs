//! The choice of rotation among those about one axis.
//!
//! A turn about the axis leaves each point's part along it alone. So only the parts across it
//! count, and the best turn is by the angle of their [twist
//! sum](crate::algorithm::fit::cross_section).

use super::across::Across;
use super::choice::{Choice, covariance_is_enough};
use super::landing::LandingCheck;
use super::lever::Gap;
use super::moments::Moments;
use super::precise::covariance_cancels;
use super::source::Source;
use crate::algorithm::fit::cross_section::{CrossSection, TwistSum};
use crate::algorithm::fit::pair::Sides;
use crate::algorithm::fit::solver::{SOLVER_NOISE, Tie};
use crate::algorithm::numeric::eigen::LEAST_GAP;
use crate::algorithm::numeric::float::Float;
use crate::algorithm::numeric::matrix::{self, transform};
use crate::algorithm::numeric::vector::{IDENTITY, Vector, dot, normalize, quaternion, scale};
use crate::algorithm::quaternion::canonical;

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
    let score = dot(axis, transform(moments.covariance, axis)) + gap;
    let covariance_norm = matrix::norm(moments.covariance);
    if gap > LEAST_GAP * covariance_norm && covariance_is_enough::<S>(moments, score, gap) {
        return best_turn(axis, from_covariance);
    }

    // The points' own parts across the axis keep digits that the covariance loses to their parts
    // along it. The exception is a covariance that was summed with twice the digits, and whose own
    // rounding is under the noise.
    let across = Across::new(sections, moments, source);
    let is_sharpened = !S::IS_F32 && covariance_cancels(moments);
    let covariance_is_finer = is_sharpened && SOLVER_NOISE * covariance_norm < across.twist_noise;
    let twist = if covariance_is_finer {
        from_covariance
    } else {
        across.twist
    };

    let best = best_turn(axis, twist);
    if twist.length() > across.twist_noise {
        return best;
    }

    let mut check = LandingCheck::new(best.rotation, moments, source);
    if check.lands_as_well(IDENTITY) {
        Choice::tied(IDENTITY, Tie::All)
    } else {
        best
    }
}

fn best_turn(axis: Vector, twist: TwistSum) -> Choice {
    let half = twist.half_angle();
    let turn = quaternion(scale(axis, half.sin), half.cos);
    Choice::unique(normalize(canonical(turn)), Gap::Known(twist.length()))
}
