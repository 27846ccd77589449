//! `turn_toward`.

use crate::any_size::{assert_same_at_any_size, quaternion};
use crate::common::{
    NOT_POSITIVE, ORDINARY_NUMBER, SMALLEST_F32_STEP, assert_bit_identical, assert_identity,
    bad_quaternions, radians, rolled,
};
use rotation_arc::RotationArcExt;
use support::exact::Rotation;
use support::generate::{Case, Kind, cases_of, dot, normalized};
use support::library::Library;
use support::measure::{assert_within_budget, fault};
use support::*;

in_both_precisions!(
    is_within_budget,
    a_step_of_exactly_the_remaining_angle_reaches_the_goal,
    nearly_a_half_turn_away_the_step_goes_the_short_way,
    tiny_steps_move_down_to_the_stated_size,
    a_quaternion_is_untouched_only_within_the_stated_length,
    is_the_same_at_any_size,
);

in_every_library!(
    a_goal_that_differs_in_roll_is_reached,
    a_bad_goal_does_not_move_and_a_bad_start_is_the_identity,
    a_bad_step_does_not_move_and_an_infinite_step_arrives,
);

fn is_within_budget<S: Real>() {
    assert_within_budget::<S>(aim::turn_toward, 113, 60);
}

fn a_step_of_exactly_the_remaining_angle_reaches_the_goal<S: Real>() {
    for Case { a, b, t, .. } in cases_of::<S>(&[Kind::Ordinary, Kind::NearlyParallel], 123, 60) {
        let [current, goal] = [a, b].map(|[x, y, z]| generate::normalized([x, y, z, x * t]));
        let (_, angle) = Rotation::of(goal)
            .after(&Rotation::of(current).inverse())
            .axis_angle();
        let angle = exact::float(&angle);
        for max in [
            S::of(angle).step(1),
            S::of((angle - 20.0 * S::EPSILON).max(0.0)),
        ] {
            assert_eq!(
                measure::fault::<S>(&aim::turn_from(current, goal, max)),
                None,
                "{current:?}, {goal:?}, {max:?}"
            );
        }
    }
}

/// The two quaternions are perpendicular in four dimensions, except for one tiny term that a
/// rounded dot product loses.
fn nearly_a_half_turn_away_the_step_goes_the_short_way<S: Real>() {
    for Case { a: [x, y, z], .. } in cases_of::<S>(&[Kind::Ordinary], 124, 20) {
        for tiny in [1e-20, -1e-20].map(S::of) {
            let current = [x, z, y, S::of(0.0)];
            let goal = [y, tiny, -x, z];
            assert_eq!(
                measure::fault::<S>(&aim::turn_from(current, goal, S::of(0.5))),
                None,
                "{current:?}, {goal:?}"
            );
        }
    }
}

#[test]
fn goes_the_short_way_where_the_rounded_dot_product_has_the_wrong_sign() {
    for Case { a, c, d, t, .. } in cases_of::<f64>(&[Kind::Ordinary], 402, 1000) {
        let current = normalized([a[0], a[1], a[2], t]);
        let other = [c[0], c[1], c[2], d[0]];
        let along = dot(current, other);
        let a_half_turn_away = [0, 1, 2, 3].map(|i| other[i] - along * current[i]);
        let errors = aim::turn_from(current, a_half_turn_away, 0.5);
        assert_eq!(fault::<f64>(&errors), None);
    }
}

fn a_goal_that_differs_in_roll_is_reached<Q: Library>() {
    let mut q = Q::quaternion(of(IDENTITY));
    let goal = Q::quaternion(of(negated(rolled(1.1))));
    for step in 1..=4 {
        q = q.turn_toward(goal, radians::<Q>(0.25));
        assert_near(q.xyzw(), rolled(0.25 * f64::from(step)), 4.0);
    }
    assert_eq!(
        bits(q.turn_toward(goal, radians::<Q>(0.25)).xyzw()),
        bits(goal.xyzw())
    );
}

fn tiny_steps_move_down_to_the_stated_size<S: Real>() {
    let start = of::<S, 4>([0.5; 4]);
    let goal = of([0.1, 0.7, 0.1, 0.7]);
    let moved = |step: f64| {
        apart(
            start,
            (0..1000).fold(start, |q, _| q.turn_toward(goal, S::of(step))),
        )
    };
    assert!(moved(2e-7) > 1e-4);

    let smaller_step_is_lost = moved(2e-8) == 0.0;
    assert_eq!(smaller_step_is_lost, S::NAME == "f32");

    for Case { a, b, c, .. } in cases_of::<S>(&[Kind::Ordinary], 403, 20_000) {
        let pose = normalized([a[0], a[1], a[2], c[0]]);
        let goal = normalized([b[0], b[1], b[2], c[1]]);
        assert_ne!(pose.turn_toward(goal, S::of(SMALLEST_F32_STEP)), pose);
    }
}

fn a_quaternion_is_untouched_only_within_the_stated_length<S: Real>() {
    for (excess, is_untouched) in [(1.9e-4, true), (2.1e-4, false)] {
        for squared_length in [1.0 + excess, 1.0 - excess] {
            let q = of::<S, 4>([0.0, 0.0, 0.0, f64::sqrt(squared_length)]);
            let expected = if is_untouched { q } else { of(IDENTITY) };
            assert_eq!(q.turn_toward(q, S::of(0.0)), expected);
        }
    }
}

fn is_the_same_at_any_size<S: Real>() {
    let max = S::of(ORDINARY_NUMBER);
    assert_same_at_any_size(|[a, b]| quaternion(a).turn_toward(quaternion(b), max));
}

const THIRD_OF_A_TURN: [f64; 4] = [0.5, 0.5, -0.5, -0.5];

fn a_bad_goal_does_not_move_and_a_bad_start_is_the_identity<Q: Library>() {
    let [identity, q] = [IDENTITY, THIRD_OF_A_TURN].map(|q| Q::quaternion(of(q)));
    for bad in bad_quaternions::<Q>() {
        for max in [0.0, 0.1, 3.0, 4.0].map(radians::<Q>) {
            assert_bit_identical(q.turn_toward(bad, max), q, bad.xyzw());
            let from_identity = identity.turn_toward(q, max);
            assert_bit_identical(bad.turn_toward(q, max), from_identity, bad.xyzw());
            assert_identity(bad.turn_toward(bad, max), bad.xyzw());
        }
    }
}

fn a_bad_step_does_not_move_and_an_infinite_step_arrives<Q: Library>() {
    let [identity, q] = [IDENTITY, THIRD_OF_A_TURN].map(|q| Q::quaternion(of(q)));
    let after = |max| q.turn_toward(identity, radians::<Q>(max)).xyzw();
    assert_eq!(NOT_POSITIVE.map(after), [q.xyzw(); 5]);
    assert_eq!(wide(after(f64::INFINITY)), IDENTITY);
}
