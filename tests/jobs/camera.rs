//! A camera that faces −Z, with Y at the top of its picture, is pointed afresh in each frame.

use crate::directions::{UPS, all_round, with_noise};
use crate::libraries::LOOK_ATS;
use crate::verdict::*;
use glam::{Quat, Vec3};
use rotation_arc::{Aim, RotationArcExt};
use std::f32::consts::FRAC_PI_2;

fn camera(up: Vec3) -> Aim<Quat> {
    Quat::aim(Vec3::NEG_Z).upright(Vec3::Y, up)
}

/// The camera is on target, and level. Exactly along `up`, any roll is level.
fn filming(directions: &[Vec3], up: Vec3, point: impl Fn(Vec3) -> Quat) -> Vec<Verdict> {
    judge(directions, |direction| {
        let rotation = point(direction);
        let right = direction.cross(up);
        let is_level = right == Vec3::ZERO || points(rotation, Vec3::X, right);
        points(rotation, Vec3::NEG_Z, direction) && is_level
    })
}

#[test]
fn a_camera_looks_any_way() {
    let directions: Vec<Vec3> = all_round().into_iter().flat_map(with_noise).collect();
    for up in UPS {
        let advised = filming(&directions, up, |d| Quat::look_at(-d, up));
        assert_always_right(&advised);

        let with_caps = filming(&directions, up, |d| camera(up).at(d));
        for look_at in LOOK_ATS {
            let theirs = filming(&directions, up, |d| look_at(-d, up));
            assert_never_worse(&theirs, &advised);
            assert_worse(&theirs, &with_caps);
        }
    }
}

#[test]
fn a_top_down_camera_keeps_the_offset_that_chooses_its_top() {
    let up = Vec3::Y;
    let eyes_and_tops = [
        (Vec3::new(0.01, 30.0, 0.0), Vec3::NEG_X),
        (Vec3::new(0.0, 20.0, -0.01), Vec3::Z),
    ];
    for (eye, top) in eyes_and_tops {
        let to_origin = -eye;
        for look_at in LOOK_ATS {
            assert!(points(look_at(-to_origin, up), Vec3::Y, top));
        }
        assert!(points(Quat::look_at(-to_origin, up), Vec3::Y, top));

        let with_small_caps = camera(up).tolerance(1e-5);
        assert!(points(with_small_caps.at(to_origin), Vec3::Y, top));
        assert!(points(camera(up).at(to_origin), Vec3::Y, Vec3::NEG_Z));
    }
}

#[test]
fn an_orbit_that_stops_just_short_of_the_pole_follows_its_yaw() {
    let up = Vec3::Y;
    let pitch = -(FRAC_PI_2 - 1e-4);
    let yaws = (0..360_u16).map(|degrees| f32::from(degrees).to_radians());
    let direction_at = |yaw: f32| {
        let level = Quat::from_rotation_y(yaw) * Vec3::NEG_Z;
        level * pitch.cos() + up * pitch.sin()
    };
    let directions: Vec<Vec3> = yaws.clone().map(direction_at).collect();
    let run = |point: &dyn Fn(Vec3) -> Quat| filming(&directions, up, point);

    let by_look_at = run(&|d| Quat::look_at(-d, up));
    assert_always_right(&by_look_at);
    assert_always_right(&run(&|d| camera(up).tolerance(1e-5).at(d)));
    for yaw in yaws {
        let by_angles = camera(up).at_angles(yaw, pitch);
        assert_always_right(&filming(&[direction_at(yaw)], up, |_| by_angles));
    }

    let start = Quat::look_at(-directions[0], up);
    for look_at in LOOK_ATS {
        let theirs = run(&|d| look_at(-d, up));
        assert_never_worse(&theirs, &by_look_at);
        assert_worse(&theirs, &run(&|d| camera(up).at(d)));
        assert_worse(&theirs, &run(&|d| camera(up).track(start, d, 1.0)));
    }
}
