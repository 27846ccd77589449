//! `Aim::track`. The tests over many frames are in `animations`.

use super::{aim_along, bad_forwards_and_directions, finely_spaced_lengths};
use crate::common::{SMALLEST_F32_STEP, bad_quaternions, radians, rolled, vector};
use glam::{DQuat, DVec3};
use rotation_arc::RotationArcExt;
use support::generate::{Case, Kind, aim_kinds, cases_of, normalized, shifted};
use support::library::Library;
use support::measure::assert_cases_within_budget;
use support::*;

in_both_precisions!(
    is_within_budget,
    a_max_roll_of_a_half_turn_or_more_reaches_any_roll,
    keeps_its_limit_at_any_length_and_after_a_half_turn,
    tiny_rolls_move_down_to_the_stated_size,
);

in_every_library!(
    is_the_same_as_follow_where_it_cannot_roll,
    a_bad_direction_or_forward_keeps_the_current_rotation,
    a_bad_quaternion_is_treated_as_the_identity,
);

fn is_within_budget<S: Real>() {
    assert_cases_within_budget::<S>(aim::track, cases_of(&aim_kinds(), 118, 40));
}

/// If `max_roll` is just over a full turn, its sine and cosine are those of a tiny angle.
fn a_max_roll_of_a_half_turn_or_more_reaches_any_roll<S: Real>() {
    let camera = <[S; 4]>::aim(of(Z)).upright(of(Y), of(Y));
    let max_rolls = (32..140).map(|tenths| f64::from(tenths) / 10.0);
    for max_roll in max_rolls {
        for roll in [0.5, 2.0, 3.0, 3.13, -3.13] {
            let rolled = of(DQuat::from_rotation_z(roll).into());
            let tracked = camera.track(rolled, of(Z), S::of(max_roll));
            assert_eq!(wide(tracked), IDENTITY, "{roll} rad, by {max_roll}");
        }
    }
}

fn tiny_rolls_move_down_to_the_stated_size<S: Real>() {
    for Case { a, b, c, d, t } in cases_of::<S>(&[Kind::Ordinary], 404, 20_000) {
        let aim = <[S; 4]>::aim(a).upright(b, d);
        let pose = normalized([c[0], c[1], c[2], t]);
        let direction = DQuat::from_array(wide(pose)) * DVec3::from(wide(a));
        let direction = of(direction.into());
        let on_target = aim.track(pose, direction, S::of(0.0));
        let rolled = aim.track(on_target, direction, S::of(SMALLEST_F32_STEP));
        assert_ne!(rolled, on_target, "{aim:?}");
    }
}

fn is_the_same_as_follow_where_it_cannot_roll<Q: Library>() {
    let plain = aim_along::<Q>(Z);
    let y = vector::<Q>(Y);
    let current = Q::quaternion(of([0.5, -0.5, 0.5, -0.5]));
    let camera = plain.upright(y, y);
    let aside = [1.0, 2.0, 3.0];
    let no_roll = [0.0, -1.0, f64::NAN].map(|max| (camera, aside, max));
    for (aim, to, max) in no_roll
        .into_iter()
        .chain([(plain, aside, 1.0), (camera, [1e-4, 1.0, 0.0], 1.0)])
    {
        let tracked = aim.track(current, vector::<Q>(to), radians::<Q>(max));
        assert_eq!(
            bits(tracked.xyzw()),
            bits(plain.follow(current, vector::<Q>(to)).xyzw()),
            "{aim:?}, {max}"
        );
    }
    let unlimited = camera.track(current, vector::<Q>(aside), radians::<Q>(f64::INFINITY));
    assert_eq!(
        bits(unlimited.xyzw()),
        bits(camera.at(vector::<Q>(aside)).xyzw())
    );
}

/// This covers two cases that the fast test of the roll could get wrong. Near the direction
/// behind the model, the twist of the rotation to the upright pose is unreliable. And at extreme
/// lengths, the squares in that test overflow or underflow.
fn keeps_its_limit_at_any_length_and_after_a_half_turn<S: Real>() {
    let (lowest, highest) = S::EXPONENTS;
    let sizes = [lowest / 2 - 1, 0, highest / 2 + 1].map(|exponent| shifted(1.0, exponent));
    for (size, length) in sizes
        .into_iter()
        .flat_map(|size| [size, 1.0 / size, 1.0, 1.9, 6.0].map(|length| (size, length)))
    {
        let case = Case {
            a: of([size, 0.0, 0.0]),
            b: of(Z),
            c: of(X),
            d: of(Z),
            t: S::of(-0.45),
        };
        let rolled = of([0.06, 0.0, 0.0, 1.0].map(|x| x * length));
        for (current, direction) in [
            (rolled, X),
            (of(IDENTITY.map(|x| x * length)), [-1.0, 0.3, 0.0]),
            (of(IDENTITY.map(|x| x * length)), [-1.0, 0.0, 0.3]),
        ] {
            let errors = aim::track_from(&case, current, of(direction), S::of(0.1));
            assert_eq!(
                measure::fault::<S>(&errors),
                None,
                "{size}, {current:?}, {direction:?}"
            );
        }
    }
}

/// To decide whether the roll is within its limit, `track` compares products of squared lengths. At
/// some lengths, only one side of that comparison overflows.
#[test]
fn keeps_its_limit_at_every_power_of_two() {
    for exponent in -1000..=1020 {
        let length = shifted(1.5, exponent);
        let lengths = [1.0, 1.9, 1e15].map(|other| [(length, other), (other, length)]);
        for (forward_length, current_length) in lengths.into_iter().flatten() {
            let camera = <[f64; 4]>::aim([0.0, 0.0, forward_length]).upright(Y, Y);
            let current = rolled(0.2).map(|x| x * current_length);
            assert_rotation(camera.track(current, Z, 0.01), rolled(0.19));
        }
    }
}

/// To decide whether the roll is within its limit, `track` compares squares. Each of them
/// underflows at a different length.
#[test]
fn keeps_its_limit_where_the_roll_is_just_over_it() {
    let roll = 0.11;
    let max_roll = 0.1;
    let aim = |length: f64| <[f64; 4]>::aim([0.0, 0.0, length]).upright(Y, Y);
    let ordinary_aim = aim(1.0);

    for length in finely_spaced_lengths() {
        let short_current = rolled(roll).map(|x| x * length);
        assert_rotation(
            ordinary_aim.track(short_current, Z, max_roll),
            rolled(roll - max_roll),
        );
        assert_rotation(
            aim(length).track(rolled(roll), Z, max_roll),
            rolled(roll - max_roll),
        );
    }
}

fn a_bad_direction_or_forward_keeps_the_current_rotation<Q: Library>() {
    let current = Q::quaternion(of([0.5, -0.5, 0.5, -0.5]));
    for (aim, direction, _) in bad_forwards_and_directions::<Q>() {
        let q = aim.track(current, direction, radians::<Q>(0.1));
        assert_eq!(q.xyzw(), current.xyzw(), "{aim:?}, {direction:?}");
    }
}

fn a_bad_quaternion_is_treated_as_the_identity<Q: Library>() {
    let [y, direction] = [Y, [1.0; 3]].map(vector::<Q>);
    let aim = aim_along::<Q>(Z).upright(y, y);
    let track = |current| aim.track(current, direction, radians::<Q>(0.1)).xyzw();
    let expected = track(Q::quaternion(of(IDENTITY)));
    for bad in bad_quaternions::<Q>() {
        assert_eq!(track(bad), expected, "{:?}", bad.xyzw());
    }
}
