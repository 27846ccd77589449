//! `Aim::at` and `Aim::try_at`, for an aim that is not upright.

use super::bad_forwards_and_directions;
use crate::any_size::assert_same_at_any_size;
use crate::common::assert_identity;
use rotation_arc::RotationArcExt;
use support::generate::{aim_kinds, cases_of, shifted};
use support::library::Library;
use support::measure::assert_cases_within_budget;
use support::*;

in_both_precisions!(
    at_and_try_at_are_within_budget,
    a_half_turn_has_its_axis_however_small_a_component_is,
    is_the_same_at_any_size,
);

in_every_library!(
    a_bad_direction_or_forward_gives_the_identity,
    try_at_names_a_bad_direction_or_forward,
);

fn at_and_try_at_are_within_budget<S: Real>() {
    assert_cases_within_budget::<S>(aim::at, cases_of(&aim_kinds(), 110, 150));
}

/// The axis is found without rescaling, unless a component is of extreme size.
fn a_half_turn_has_its_axis_however_small_a_component_is<S: Real>() {
    let sizes = (-1070..1020).map(|exponent| S::of(shifted(1.0, exponent)).wide());
    for size in sizes.filter(|size| size.is_normal()) {
        // Of the perpendiculars to (x, y, 0), the nearest to Y is (−y, x, 0). Within 1e-3 rad of Y,
        // the one nearest to X is used, which is its negative.
        let sign = if size < 1e-3 { -1.0 } else { 1.0 };
        let forward = of::<S, 3>([size, 1.0, 0.0]);
        let length = size.hypot(1.0);
        let half_turn = [-sign / length, sign * size / length, 0.0, 0.0];

        let q = <[S; 4]>::aim(forward).at(negated(forward));
        assert_near(q, half_turn, 2.0);
    }
}

fn is_the_same_at_any_size<S: Real>() {
    assert_same_at_any_size(|[forward, direction]| <[S; 4]>::aim(forward).at(direction));
}

fn a_bad_direction_or_forward_gives_the_identity<Q: Library>() {
    for (aim, direction, _) in bad_forwards_and_directions::<Q>() {
        assert_identity(aim.at(direction), (aim, direction));
    }
}

fn try_at_names_a_bad_direction_or_forward<Q: Library>() {
    for (aim, direction, error) in bad_forwards_and_directions::<Q>() {
        assert_eq!(aim.try_at(direction).err(), error);
    }
}
