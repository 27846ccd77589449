//! The styles that keep the model level: `Turntable` and `Orbit`.

use super::{drag, orbit, pixel};
use glam::{DQuat, DVec3};
use rotation_arc::DragStyle::Turntable;
use std::f64::consts::{FRAC_PI_2, PI, TAU};
use support::generate::Generator;
use support::*;

in_both_precisions!(
    a_turntable_stays_level,
    an_orbit_keeps_its_limits_over_many_drags,
    an_orbit_that_starts_outside_only_comes_back,
    an_orbit_that_starts_outside_uses_the_nearer_limit,
    an_orbit_just_inside_one_limit_is_not_treated_as_past_the_other,
    unusual_orbit_limits_give_the_documented_result,
);

fn a_turntable_stays_level<S: Real>() {
    let mut generator = Generator::new(144);
    let mut model = DQuat::from_rotation_x(0.4);
    for count in 1..=1000 {
        let style = Turntable {
            up: of((model * DVec3::Y).into()),
        };
        let turn = DQuat::from_array(wide(drag::<S>(
            style,
            pixel(&mut generator),
            pixel(&mut generator),
        )));
        model = DQuat::from_array(wide(of::<S, 4>((turn * model).into()))).normalize();
        assert!(
            (model * DVec3::Y).x.abs() <= 100.0 * S::EPSILON,
            "after {count} drags: {model}"
        );
    }
}

/// The expected pitch and yaw are stored as two numbers, as in a camera that does not use
/// quaternions.
fn an_orbit_keeps_its_limits_over_many_drags<S: Real>() {
    let mut generator = Generator::new(147);
    for limits @ [min, max] in [
        [-FRAC_PI_2, FRAC_PI_2],
        [0.1, 1.2],
        [0.3, 0.3],
        [0.0, PI],
        [-PI, -1.0],
        [2.0, 4.0],
    ] {
        let mut model = DQuat::from_rotation_x(min);
        let mut pitch = min;
        let mut yaw = 0.0;
        for count in 1..=1000 {
            let [from, to] = [(); 2].map(|()| pixel(&mut generator));
            let turn =
                DQuat::from_array(wide(drag::<S>(orbit(model * DVec3::Y, limits), from, to)));
            model = DQuat::from_array(wide(of::<S, 4>((turn * model).into()))).normalize();
            pitch = (pitch + (to[1] - from[1]) / 300.0).clamp(min, max);
            yaw = (yaw + (to[0] - from[0]) / 300.0) % (2.0 * PI);
            let expected = DQuat::from_rotation_x(pitch) * DQuat::from_rotation_y(yaw);
            assert!(
                apart(model.into(), expected.to_array()) <= 300.0 * S::EPSILON,
                "{limits:?}, drag {count}"
            );
        }
    }
}

fn an_orbit_that_starts_outside_only_comes_back<S: Real>() {
    for sign in [1.0, -1.0] {
        let style = orbit::<S>(DQuat::from_rotation_x(2.0 * sign) * DVec3::Y, [-1.0, 1.0]);
        for (down, turned) in [
            (1.0, 0.0),
            (0.0, 0.0),
            (-0.25, -0.25),
            (-2.0, -2.0),
            (-5.0, -3.0),
        ] {
            let q = drag(style, [0.0; 2], [0.0, 300.0 * down * sign]);
            assert_rotation(q, DQuat::from_rotation_x(turned * sign).into());
        }
    }
}

fn an_orbit_that_starts_outside_uses_the_nearer_limit<S: Real>() {
    let ranges = [
        [0.0, PI],
        [-PI, 0.0],
        [1.0, 3.0],
        [2.0, 7.0],
        [-14.0, -13.0],
    ];
    for [min, max] in ranges {
        let forbidden_arc = 2.0 * PI - (max - min);
        // The first is a pitch of 3.15, for limits of 0 and π.
        for beyond in [3.15 - PI, 0.2 * forbidden_arc, 0.49 * forbidden_arc] {
            for (pitch, outward) in [(max + beyond, 1.0), (min - beyond, -1.0)] {
                let style = orbit::<S>(DQuat::from_rotation_x(pitch) * DVec3::Y, [min, max]);
                let further_out = drag(style, [0.0; 2], [0.0, 150.0 * outward]);
                let back = drag(style, [0.0; 2], [0.0, -150.0 * outward]);
                assert_eq!(wide(further_out), IDENTITY, "{pitch} for {min} to {max}");
                assert_rotation(back, DQuat::from_rotation_x(-0.5 * outward).into());
            }
        }
    }
}

/// The forbidden range between the two limits is 2e-4 rad wide, and the pitch is 3e-4 rad inside
/// one limit.
fn an_orbit_just_inside_one_limit_is_not_treated_as_past_the_other<S: Real>() {
    let limit = PI - 1e-4;
    for sign in [1.0, -1.0] {
        let up = DQuat::from_rotation_x(sign * (limit - 3e-4)) * DVec3::Y;
        let style = orbit::<S>(up, [-limit, limit]);
        for (down, turned) in [(1.0, 3e-4), (-1.0, -1.0)] {
            let q = drag(style, [0.0; 2], [0.0, 300.0 * down * sign]);
            let expected = DQuat::from_rotation_x(turned * sign);
            assert!(apart(wide(q), expected.into()) < 8.0 * S::EPSILON, "{q:?}");
        }
    }
}

/// The pitch of −0.5 must not be treated as τ − 0.5, because the upper limit would then stop the
/// drag.
#[test]
fn limits_a_full_turn_apart_count_the_pitch_from_minus_pi() {
    let style = orbit::<f64>(DQuat::from_rotation_x(-0.5) * DVec3::Y, [0.0, TAU]);
    let down_one_radius = drag(style, [0.0; 2], [0.0, 300.0]);
    assert_rotation(down_one_radius, DQuat::from_rotation_x(1.0).into());
}

fn unusual_orbit_limits_give_the_documented_result<S: Real>() {
    let up = DVec3::new(0.1, 0.8, 0.6);
    let infinity = f64::INFINITY;
    for to in [[200.0, 3000.0], [200.0, -3000.0]] {
        let after = |style| bits(drag::<S>(style, [0.0; 2], to));
        for none in [
            [-infinity, infinity],
            [infinity; 2],
            [-infinity; 2],
            [-20.0, 20.0],
        ] {
            assert_eq!(
                after(orbit(up, none)),
                after(Turntable { up: of(up.into()) }),
                "{none:?}"
            );
        }
        for bad in [
            [f64::NAN, 1.0],
            [-1.0, f64::NAN],
            [1.0, 0.9],
            [infinity, -infinity],
        ] {
            assert_eq!(after(orbit(up, bad)), bits(IDENTITY), "{bad:?}");
        }
    }
    // With only one limit, or with limits more than a full turn apart, the pitch is measured from
    // −π to π.
    for limits in [[-infinity, 0.5], [-10.0, 0.5]] {
        assert_eq!(
            wide(drag::<S>(orbit(up, limits), [0.0; 2], [0.0, 100.0])),
            IDENTITY,
            "{limits:?}"
        );
    }
}
