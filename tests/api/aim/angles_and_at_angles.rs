//! `Aim::angles` and `Aim::at_angles`, which convert a direction to a yaw and a pitch, and those
//! two angles to a rotation.

use super::{camera, camera_direction};
use crate::any_size::{ORDINARY, assert_same_at_any_size};
use crate::common::{NOT_FINITE, radians, vector};
use glam::{DQuat, DVec3, EulerRot};
use rotation_arc::{Aim, RotationArcExt};
use std::f64::consts::{FRAC_PI_2, FRAC_PI_4, PI, TAU};
use support::generate::{Generator, aim_kinds, cases_of};
use support::library::Library;
use support::measure::assert_cases_within_budget;
use support::*;

in_both_precisions!(
    angles_are_within_budget,
    at_angles_is_within_budget,
    a_camera_has_the_same_angles_as_in_glam,
    the_two_together_give_the_rotation_of_at,
    a_thousand_full_turns_are_counted_without_drift,
    straight_behind_is_the_greater_yaw,
    in_the_cone_the_yaw_is_kept_and_the_error_is_within_twice_the_tolerance,
    a_vertical_model_is_unrotated_at_its_own_pitch,
    a_tilt_decides_the_zero_yaw_only_above_a_fixed_angle,
    a_vertical_model_may_have_a_top_that_is_nearly_along_forward,
    an_aim_that_is_not_upright_falls_back_to_y_and_then_z,
    are_the_same_at_any_size,
    bad_input_gives_the_documented_result,
);

in_every_library!(known_answers);

fn angles_are_within_budget<S: Real>() {
    assert_cases_within_budget::<S>(angles::angles, cases_of(&aim_kinds(), 210, 20));
}

fn at_angles_is_within_budget<S: Real>() {
    assert_cases_within_budget::<S>(angles::at_angles, cases_of(&aim_kinds(), 211, 15));
}

fn known_answers<Q: Library>() {
    let vector = vector::<Q>;
    let radians = radians::<Q>;
    let camera = Q::aim(vector(negated(Z))).upright(vector(Y), vector(Y));

    let (yaw, pitch) = camera.angles((radians(0.0), radians(0.0)), vector([-1.0, 1.0, 0.0]));
    assert_near([yaw, pitch].map(Q::in_radians), [FRAC_PI_2, FRAC_PI_4], 2.0);
    let expected = [0.27059805, 0.653281482, -0.27059805, 0.653281482];
    assert_rotation(camera.at_angles(yaw, pitch).xyzw(), expected);

    let before = (radians(179_f64.to_radians()), radians(0.0));
    let (yaw, _) = camera.angles(
        before,
        Q::vector(camera_direction(181_f64.to_radians() - TAU, 0.0)),
    );
    assert_near([Q::in_radians(yaw)], [181_f64.to_radians()], 4.0);
}

fn a_camera_has_the_same_angles_as_in_glam<S: Real>() {
    let mut generator = Generator::new(212);
    for _ in 0..200 {
        let [yaw, pitch] = [10.0, 4.0].map(|range| S::of(range * generator.signed()));
        let expected = DQuat::from_euler(EulerRot::YXZ, yaw.wide(), pitch.wide(), 0.0);
        assert_rotation(camera().at_angles(yaw, pitch), expected.into());
    }
}

fn the_two_together_give_the_rotation_of_at<S: Real>() {
    let mut generator = Generator::new(213);
    for _ in 0..200 {
        let [forward, top, up, direction] = [(); 4].map(|()| of::<S, 3>(generator.vector()));
        let aim = <[S; 4]>::aim(forward).upright(top, up);
        let (yaw, pitch) = aim.angles(Default::default(), direction);
        let error = apart(aim.at_angles(yaw, pitch), aim.at(direction));
        assert!(
            error < 4.0 * S::EPSILON + 16.0 * f64::EPSILON,
            "{aim:?}, {direction:?}"
        );
    }
}

fn a_thousand_full_turns_are_counted_without_drift<S: Real>() {
    let camera = camera::<S>();
    for step in [3.0, -3.0] {
        let mut angles = Default::default();
        for frame in 1..=2100 {
            let heading = step * f64::from(frame);
            angles = camera.angles(angles, camera_direction(heading, 0.3));
            assert_near([angles.0], [heading], 2.0 * heading.abs());
        }
    }
}

fn straight_behind_is_the_greater_yaw<S: Real>() {
    let mut generator = Generator::new(214);
    for _ in 0..500 {
        let [forward, top, up] = [(); 3].map(|()| of::<S, 3>(generator.vector()));
        let aim = <[S; 4]>::aim(forward).upright(top, up);
        let (yaw, _) = aim.angles(Default::default(), negated(forward));
        assert_near([yaw], [PI], 16.0);
    }
    for (x, current, expected) in [
        (0.0, 0.0, PI),
        (-0.0, 0.0, PI),
        (0.0, -0.01, -PI),
        (1e-6, 0.0, 1e-6 - PI),
    ] {
        let (yaw, _) = camera::<S>().angles((S::of(current), S::of(0.0)), of([x, 0.0, 1.0]));
        assert_near([yaw], [expected], 4.0);
    }
}

fn in_the_cone_the_yaw_is_kept_and_the_error_is_within_twice_the_tolerance<S: Real>() {
    let current = (S::of(7.0), S::of(0.0));
    for (tolerance, sign) in [(1e-3, 1.0), (1e-3, -1.0), (0.3, 1.0), (0.0, -1.0)] {
        let camera = camera::<S>().tolerance(S::of(tolerance));
        for heading in [0.0, 2.0, 7.0 - PI] {
            let off = 0.98 * tolerance;
            let target = of([
                off.sin() * -f64::sin(heading),
                sign * off.cos(),
                off.sin() * -f64::cos(heading),
            ]);
            let (yaw, pitch) = camera.angles(current, target);
            assert_eq!(yaw, current.0);
            assert_near([pitch], [sign * (FRAC_PI_2 - off)], 4.0);

            let error =
                measure::angular_error(camera.at_angles(yaw, pitch), of(negated(Z)), target);
            assert!(error <= 2.0 * tolerance / S::EPSILON + 4.0, "{error}");
        }
    }
}

fn a_vertical_model_is_unrotated_at_its_own_pitch<S: Real>() {
    let up = [1.0, 2.0, -3.0];
    for (forward, pitch) in [(up, FRAC_PI_2), (negated(up), -FRAC_PI_2)] {
        for top in [X, negated(Y), [3.0, 1.0, 2.0]] {
            let rocket = <[S; 4]>::aim(of(forward)).upright(of(top), of(up));
            assert_rotation(rocket.at_angles(S::of(0.0), S::of(pitch)), IDENTITY);

            let turned = DQuat::from_array(wide(rocket.at_angles(S::of(1.0), S::of(0.5))));
            let rotated_forward = of((turned * DVec3::from(forward)).into());
            assert_near(
                rocket.angles(Default::default(), rotated_forward).into(),
                [1.0, 0.5],
                16.0,
            );
        }
    }
}

fn an_aim_that_is_not_upright_falls_back_to_y_and_then_z<S: Real>() {
    let results = |aim: Aim<[S; 4]>| {
        let (yaw, pitch) = aim.angles(Default::default(), of([1.0, 2.0, 3.0]));
        (yaw, pitch, aim.at_angles(yaw, pitch))
    };
    let along_y = [Y, negated(Y), [0.0, 1.0, -4.4e-8]].map(|forward| (forward, Z));
    let others = [X, [1.0, 5.0, 2.0], [0.0, 1.0, 0.01]].map(|forward| (forward, Y));
    for (forward, up) in [along_y, others].concat() {
        let plain = <[S; 4]>::aim(of(forward));
        let expected = results(plain.upright(of(up), of(up)));
        assert_eq!(results(plain), expected);
        assert_eq!(results(plain.upright(of(forward), of(X))), expected);
        assert_eq!(results(plain.upright(of(Z), of([0.0; 3]))), expected);
    }
}

/// The direction's component perpendicular to `up` is of ordinary size, but the square of its
/// component along `up` overflows.
#[test]
fn a_direction_that_is_huge_only_along_up_has_its_pitch() {
    for sign in [1.0, -1.0] {
        let angles = camera::<f64>().angles((0.3, 0.0), [1.0, sign * 1e300, 0.0]);
        assert_eq!(angles, (0.3, sign * FRAC_PI_2));
    }
}

fn are_the_same_at_any_size<S: Real>() {
    let [forward, top, up, _] = ORDINARY.map(of::<S, 3>);
    let upright = <[S; 4]>::aim(forward).upright(top, up);
    assert_same_at_any_size(|[direction]| {
        let (yaw, pitch) = upright.angles(Default::default(), direction);
        upright.at_angles(yaw, pitch)
    });
}

fn bad_input_gives_the_documented_result<S: Real>() {
    let camera = camera::<S>();
    let [zero, one] = of([0.0, 1.0]);
    let current = (S::of(9.0), S::of(-4.0));
    for bad in without_direction::<S, 3>() {
        assert_eq!(camera.angles(current, bad), current);
        let no_forward = <[S; 4]>::aim(bad).upright(of(Y), of(Y));
        assert_eq!(no_forward.angles(current, of(X)), current);
        assert_eq!(wide(no_forward.at_angles(one, one)), IDENTITY);
    }
    for bad in of::<S, 3>(NOT_FINITE) {
        for target in [X, Y, [0.0; 3]].map(of) {
            assert_eq!(
                camera.angles((bad, bad), target),
                camera.angles((zero, zero), target)
            );
        }
        assert_eq!(camera.at_angles(bad, one), camera.at_angles(zero, one));
        assert_eq!(camera.at_angles(one, bad), camera.at_angles(one, zero));
    }
    let largest = S::of(S::MAX);
    assert_eq!(camera.angles((largest, zero), of(X)).0, largest);
}

/// The model faces up, so it pitches down to −Z. A tilt of `up` toward X would make that −X.
fn a_tilt_decides_the_zero_yaw_only_above_a_fixed_angle<S: Real>() {
    let tilts = [(0.0, Z), (1e-7, Z), (9e-4, Z), (1.1e-3, X), (0.01, X)];
    for (tilt, behind) in tilts {
        for tolerance in [0.0, 1e-3, 0.5] {
            let rocket = <[S; 4]>::aim(of(Y))
                .tolerance(S::of(tolerance))
                .upright(of(Z), of([tilt, 1.0, 0.0]));
            let level = DQuat::from_array(wide(rocket.at_angles(S::of(0.0), S::of(0.0))));
            let error = (level * DVec3::Y).distance(-DVec3::from(behind));
            assert!(error < tilt + 1e-6, "{rocket:?}");
        }
    }
}

/// `top` is exactly along `up`, but its part that is perpendicular to `forward` is along −X.
fn a_vertical_model_may_have_a_top_that_is_nearly_along_forward<S: Real>() {
    let rocket = <[S; 4]>::aim(of([1e-4, 1.0, 0.0])).upright(of(Y), of(Y));
    let (yaw, pitch) = rocket.angles(Default::default(), of(X));
    assert_near([yaw, pitch], [0.0; 2], 2.0);
}
