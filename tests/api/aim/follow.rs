//! `Aim::follow`. The tests over many frames are in `animations`.

use super::{aim_along, bad_forwards_and_directions};
use crate::any_size::{assert_same_at_any_size, quaternion};
use crate::common::{bad_quaternions, radians, vector};
use glam::{DQuat, DVec3};
use rotation_arc::RotationArcExt;
use std::f64::consts::{FRAC_1_SQRT_2 as ROOT_HALF, TAU};
use support::exact::Vector;
use support::generate::{Case, Generator, Kind, aim_kinds, cases_of, shifted};
use support::library::Library;
use support::measure::assert_cases_within_budget;
use support::*;

in_both_precisions!(
    is_within_budget,
    is_within_budget_where_it_changes_its_formula,
    a_half_turn_is_within_budget_at_any_tolerance,
    scaling_by_a_power_of_two_changes_no_bit,
    is_the_same_at_any_size,
);

in_every_library!(
    follow_and_track_point_at_the_target_after_a_half_turn_with_no_tolerance,
    a_camera_keeps_its_heading_straight_up,
    a_bad_direction_or_forward_keeps_the_current_rotation,
    a_bad_quaternion_is_treated_as_the_identity,
);

fn is_within_budget<S: Real>() {
    assert_cases_within_budget::<S>(aim::follow, cases_of(&aim_kinds(), 112, 100));
}

/// The formula changes at a turn of 120° in `f64`, and at 150° in `f32`. The second is close to the
/// boundary of the widest tolerance cone.
fn is_within_budget_where_it_changes_its_formula<S: Real>() {
    let mut generator = Generator::new(125);
    for case in cases_of::<S>(&[Kind::Ordinary], 126, 300) {
        let forward = DVec3::from(wide(case.a));
        let is_at_the_f64_change = generator.integer(0, 1) == 0;
        let change = if is_at_the_f64_change { 120.0 } else { 150.0 };
        let degrees: f64 = change + 3.0 * generator.signed();
        let turn = DQuat::from_axis_angle(forward.any_orthonormal_vector(), degrees.to_radians());
        let with_the_widest_cone = Case {
            c: of((turn * forward).into()),
            t: S::of(-0.5),
            ..case
        };
        let errors = aim::follow(&with_the_widest_cone);
        assert_eq!(measure::fault::<S>(&errors), None, "{degrees}°, {case:?}");
    }
}

/// A quaternion of small whole numbers rotates `forward` exactly. So the direction is exactly
/// behind the model, or differs from that by one tiny component. The quaternion is then scaled,
/// which introduces rounding error.
fn a_half_turn_is_within_budget_at_any_tolerance<S: Real>() {
    let mut generator = Generator::new(116);
    for case in cases_of::<S>(&[Kind::WholeNumbers], 117, 1500).filter(|case| has_direction(case.b))
    {
        let whole = [case.b[0], case.b[1], case.b[2], case.d[0]].map(|x| x.wide().clamp(-2.0, 2.0));
        let squared = exact::big(-generate::dot(whole, whole));
        let behind = exact::rotate(whole, &Vector::new(case.a))
            .times(&squared)
            .floats()
            .map(f64::round);
        let off = generator.spread(-120, -10) * generator.integer(0, 1) as f64;
        let length = S::of(generator.spread(-1, 0));
        let direction = of(behind.map(|x| if x == 0.0 { off } else { x }));
        let case = Case {
            t: S::of(-generator.spread(-140, -20).abs()),
            ..case
        };
        let errors = aim::follow_from(&case, whole.map(|x| S::of(x) * length), direction);
        assert_eq!(
            measure::fault::<S>(&errors),
            None,
            "{whole:?} times {length:?}, {direction:?}, {case:?}"
        );
    }
}

fn follow_and_track_point_at_the_target_after_a_half_turn_with_no_tolerance<Q: Library>() {
    let forward = [1.0, 3.0, 5.0];
    let direction = [-5.0, -3.0, 1.0];
    let aim = aim_along::<Q>(forward).tolerance(radians::<Q>(0.0));
    let current = Q::quaternion(of([0.0, ROOT_HALF, 0.0, ROOT_HALF]));
    let to = vector::<Q>(direction);
    let upright = aim.upright(vector::<Q>(Y), vector::<Q>(Y));
    for q in [
        aim.follow(current, to),
        upright.track(current, to, radians::<Q>(0.1)),
    ] {
        assert!(
            measure::angular_error(q.xyzw(), of(forward), of(direction))
                <= budget::AIM_ANGULAR_ERROR.limit::<Q::Scalar>()
        );
    }
}

fn a_camera_keeps_its_heading_straight_up<Q: Library>() {
    let v = vector::<Q>;
    let (sin, cos) = 89_f64.to_radians().sin_cos();
    let camera = aim_along::<Q>(negated(Z)).upright(v(Y), v(Y));
    let before = camera.at(v([-cos, sin, 0.0]));
    let after = camera.follow(before, v(Y));
    assert_rotation(after.xyzw(), [0.5, 0.5, -0.5, 0.5]);
    assert!((apart(before.xyzw(), after.xyzw()).to_degrees() - 1.0).abs() < 1e-4);
}

fn scaling_by_a_power_of_two_changes_no_bit<S: Real>() {
    let (lowest, highest) = S::EXPONENTS;
    for Case { a, b, c, t, .. } in cases_of::<S>(&[Kind::Ordinary], 127, 200) {
        let current = [b[0], b[1], b[2], t];
        let expected = bits(<[S; 4]>::aim(a).follow(current, c));
        for exponent in [lowest / 2, -30, 30, highest - 1] {
            let resized = |x: S| S::of(shifted(x.wide(), exponent));
            let aim = <[S; 4]>::aim(a.map(resized));
            assert_eq!(
                bits(aim.follow(current.map(resized), c.map(resized))),
                expected
            );
        }
    }
}

fn is_the_same_at_any_size<S: Real>() {
    assert_same_at_any_size(|[forward, direction, current]| {
        <[S; 4]>::aim(forward).follow(quaternion(current), direction)
    });
}

fn a_bad_direction_or_forward_keeps_the_current_rotation<Q: Library>() {
    let current = Q::quaternion(of([0.5, -0.5, 0.5, -0.5]));
    for (aim, direction, _) in bad_forwards_and_directions::<Q>() {
        let q = aim.follow(current, direction);
        assert_eq!(q.xyzw(), current.xyzw(), "{aim:?}, {direction:?}");
    }
}

fn a_bad_quaternion_is_treated_as_the_identity<Q: Library>() {
    let identity = Q::quaternion(of(IDENTITY));
    for direction in [X, [0.0; 3]].map(vector::<Q>) {
        let follow = |current| aim_along::<Q>(Z).follow(current, direction).xyzw();
        for bad in bad_quaternions::<Q>() {
            assert_eq!(follow(bad), follow(identity), "{:?}", bad.xyzw());
        }
    }
}

/// The direction circles −Y. The cone that it sweeps has the solid angle 2π (1 − cos sway).
#[test]
fn a_loop_leaves_a_roll_of_its_solid_angle() {
    let sway = 0.2_f64;
    let steps = 2000_u16;
    let direction = |step| {
        let around = DQuat::from_rotation_y(TAU * f64::from(step) / f64::from(steps));
        around * DVec3::new(sway.sin(), -sway.cos(), 0.0)
    };
    let aim = DQuat::aim(DVec3::Y);
    let start = aim.at(direction(0));
    let end = (1..=steps).fold(start, |leaf, step| aim.follow(leaf, direction(step)));

    let solid_angle = TAU * (1.0 - sway.cos());
    assert!((start.angle_between(end) - solid_angle).abs() < 1e-6);
}
