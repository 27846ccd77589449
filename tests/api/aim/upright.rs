//! `Aim::upright`, and what it changes in `at`, `try_at` and `follow`.

use super::aim_along;
use crate::any_size::{ORDINARY, assert_same_at_any_size};
use crate::common::{error_for, vector};
use rotation_arc::{Error, RotationArcExt};
use support::generate::{aim_kinds, cases_of};
use support::library::Library;
use support::measure::assert_cases_within_budget;
use support::*;

in_both_precisions!(
    at_try_at_and_follow_are_within_budget,
    at_is_the_same_at_any_size,
);

in_every_library!(at_and_follow_ignore_a_bad_top_or_up_and_try_at_names_it);

fn at_try_at_and_follow_are_within_budget<S: Real>() {
    assert_cases_within_budget::<S>(aim::upright_at, cases_of(&aim_kinds(), 111, 150));
}

fn at_is_the_same_at_any_size<S: Real>() {
    let [forward, top, up, _] = ORDINARY.map(of::<S, 3>);
    let upright = <[S; 4]>::aim(forward).upright(top, up);
    assert_same_at_any_size(|[direction]| upright.at(direction));
}

fn at_and_follow_ignore_a_bad_top_or_up_and_try_at_names_it<Q: Library>() {
    let [y, direction] = [Y, [1.0, 2.0, -3.0]].map(vector::<Q>);
    let plain = aim_along::<Q>(Z);
    let bad = without_direction::<Q::Scalar, 3>()
        .into_iter()
        .flat_map(|bad| {
            [
                (Q::vector(bad), y, Some(error_for(bad, "top"))),
                (y, Q::vector(bad), Some(error_for(bad, "up"))),
            ]
        });
    let along = [2.0, -1.0].map(|z| {
        (
            vector::<Q>([0.0, 0.0, z]),
            y,
            Some(Error::TopParallelToForward),
        )
    });
    for (top, up, error) in bad.chain(along) {
        let aim = plain.upright(top, up);
        let current = plain.at(y);
        assert_eq!(
            aim.at(direction).xyzw(),
            plain.at(direction).xyzw(),
            "{aim:?}"
        );
        assert_eq!(
            aim.follow(current, direction).xyzw(),
            plain.follow(current, direction).xyzw(),
            "{aim:?}"
        );
        assert_eq!(aim.try_at(direction).err(), error);
    }
}
