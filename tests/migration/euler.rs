//! The rows for `to_euler` and `euler_angles`, and the expression that gives the roll.

use glam::{DQuat, DVec3, EulerRot, Quat, Vec3};
use rotation_arc::RotationArcExt;
use std::f32::consts::FRAC_PI_2;
use support::apart;
use support::migration::pairs;

const ROUNDING: f64 = 1e-13;

#[test]
fn angles_of_and_twist_angle_match_glam() {
    let aim = DQuat::aim(DVec3::NEG_Z).upright(DVec3::Y, DVec3::Y);
    for q in pairs().map(|[a, b]| DQuat::from_scaled_axis((a + b) * 2.0)) {
        let (yaw, pitch) = aim.angles_of(q);
        let roll = (aim.at_angles(yaw, pitch).inverse() * q).twist_angle(DVec3::Z);
        let theirs = DVec3::from(q.to_euler(EulerRot::YXZ));
        assert!(theirs.abs_diff_eq(DVec3::new(yaw, pitch, roll), ROUNDING));
    }
}

#[test]
fn angles_of_and_twist_angle_match_nalgebra() {
    use nalgebra::{UnitQuaternion, Vector3};

    let aim = UnitQuaternion::aim(Vector3::x()).upright(Vector3::z(), Vector3::z());
    for [a, b] in pairs() {
        let q = UnitQuaternion::from_scaled_axis(Vector3::from(((a + b) * 2.0).to_array()));
        let (yaw, pitch) = aim.angles_of(q);
        let roll = (aim.at_angles(yaw, pitch).inverse() * q).twist_angle(Vector3::x());
        let theirs = DVec3::from(q.euler_angles());
        assert!(theirs.abs_diff_eq(DVec3::new(roll, -pitch, yaw), ROUNDING));
    }
}

/// Yaws, with pitches from 0.1 rad short of straight down to straight down.
fn steep_angles() -> impl Iterator<Item = (f32, f32)> {
    let pitches = (10..=80_u8).map(|tenths| 10_f32.powf(-0.1 * f32::from(tenths)) - FRAC_PI_2);
    pitches.flat_map(|pitch| (-30..=30_i8).map(move |tenths| (0.1 * f32::from(tenths), pitch)))
}

#[test]
fn angles_of_keeps_a_steep_camera_that_glam_moves_when_its_roll_is_dropped() {
    let aim = Quat::aim(Vec3::NEG_Z).upright(Vec3::Y, Vec3::Y);
    let mut worst_of_glam = 0.0_f64;
    for (yaw, pitch) in steep_angles() {
        let view = Quat::from_euler(EulerRot::YXZ, yaw, pitch, 0.0);
        let moved_by = |(yaw, pitch)| apart(aim.at_angles(yaw, pitch).into(), view.into());

        // The bound is the rounding error of the rotation, divided by the radius of the tolerance
        // cone. The error is largest on the cone's boundary.
        assert!(moved_by(aim.angles_of(view)) <= 2.0 * f64::from(f32::EPSILON) / 1e-3);

        let (glam_yaw, glam_pitch, _) = view.to_euler(EulerRot::YXZ);
        worst_of_glam = worst_of_glam.max(moved_by((glam_yaw, glam_pitch)));
    }
    assert!(worst_of_glam > 0.05, "{worst_of_glam}");
}

#[test]
fn straight_down_angles_of_keeps_the_heading_that_nalgebra_puts_in_its_roll() {
    use nalgebra::{UnitQuaternion, Vector3};

    let aim = UnitQuaternion::aim(Vector3::x()).upright(Vector3::z(), Vector3::z());
    let left_and_straight_down = UnitQuaternion::new_unchecked([-0.5, 0.5, 0.5, 0.5].into());
    assert_eq!(
        aim.angles_of(left_and_straight_down),
        (FRAC_PI_2, -FRAC_PI_2)
    );
    assert_eq!(
        left_and_straight_down.euler_angles(),
        (-FRAC_PI_2, FRAC_PI_2, 0.0)
    );
}

#[test]
fn with_no_tolerance_angles_of_and_twist_angle_give_any_steep_rotation_back() {
    let aim = Quat::aim(Vec3::NEG_Z).upright(Vec3::Y, Vec3::Y);
    let worst_with = |aim: rotation_arc::Aim<Quat>| {
        let moved = |(yaw, pitch)| {
            let q = Quat::from_euler(EulerRot::YXZ, yaw, pitch, 2.0);
            let (yaw, pitch) = aim.angles_of(q);
            let roll = (aim.at_angles(yaw, pitch).inverse() * q).twist_angle(Vec3::Z);
            apart(
                Quat::from_euler(EulerRot::YXZ, yaw, pitch, roll).into(),
                q.into(),
            )
        };
        steep_angles().map(moved).fold(0.0, f64::max)
    };
    // The bound is twice the smallest radius of the tolerance cones, plus rounding error.
    assert!(worst_with(aim.tolerance(0.0)) < 3e-6);
    assert!(worst_with(aim) > 1e-3);
}
