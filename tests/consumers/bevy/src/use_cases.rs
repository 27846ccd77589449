//! The camera use case of `docs/migration.md`, beside Bevy's own `looking_at`.

use crate::apart;
use bevy_math::{Quat, Vec3};
use bevy_transform::components::Transform;
use rotation_arc::RotationArcExt;
use std::f32::consts::FRAC_PI_2;

/// Rotations that are this near, in radians, give the same picture.
const SAME: f32 = 1e-5;

/// Each of these three cameras looks from `eye` at the origin.
fn by_bevy(eye: Vec3, up: Vec3) -> Quat {
    Transform::from_translation(eye)
        .looking_at(Vec3::ZERO, up)
        .rotation
}

fn as_advised(eye: Vec3, up: Vec3) -> Quat {
    let to_target = -eye;
    Quat::look_at(-to_target, up)
}

fn with_tolerance_cones(eye: Vec3, up: Vec3) -> Quat {
    Quat::aim(Vec3::NEG_Z).upright(Vec3::Y, up).at(-eye)
}

pub fn a_top_down_camera_keeps_its_offset() {
    for eye in [Vec3::new(0.01, 30.0, 0.0), Vec3::new(0.0, 20.0, -0.01)] {
        let theirs = by_bevy(eye, Vec3::Y);
        assert!(apart(theirs, as_advised(eye, Vec3::Y)) < SAME);
        assert!(apart(theirs, with_tolerance_cones(eye, Vec3::Y)) > 1.5);
    }
}

pub fn an_orbit_follows_its_yaw_near_the_pole() {
    let (sin, cos) = (FRAC_PI_2 - 1e-4).sin_cos();
    for up in [Vec3::Y, Vec3::Z] {
        let first_eye = (Vec3::X * cos + up * sin) * 10.0;
        let eye_at = |yaw: u16| Quat::from_axis_angle(up, f32::from(yaw).to_radians()) * first_eye;
        let frames_as_in_bevy = |camera: fn(Vec3, Vec3) -> Quat| {
            let is_as_in_bevy = |&eye: &Vec3| apart(by_bevy(eye, up), camera(eye, up)) < SAME;
            (0..360).map(eye_at).filter(is_as_in_bevy).count()
        };
        assert_eq!(frames_as_in_bevy(as_advised), 360);
        assert!(frames_as_in_bevy(with_tolerance_cones) <= 1);
    }
}

pub fn a_camera_with_a_zero_up_needs_y() {
    let eye = Vec3::new(5.0, 10.0, 5.0);
    let theirs = by_bevy(eye, Vec3::ZERO);
    assert!(apart(theirs, as_advised(eye, Vec3::Y)) < SAME);
    assert!(apart(theirs, as_advised(eye, Vec3::ZERO)) > 0.4);
    assert!(apart(theirs, with_tolerance_cones(eye, Vec3::ZERO)) > 0.4);
}
