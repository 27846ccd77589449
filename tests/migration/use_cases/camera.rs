//! A camera that faces −Z, and whose local +Y is screen up.

use super::consts::{FRAC_PI_2, PI};
use super::directions::{UPS, all_round, with_rounding_error};
use super::errors::*;
use super::libraries::LOOK_ATS;
use super::{Quat, Scalar, Vec3};
use glam::{DQuat, DVec3};
use rotation_arc::{Aim, RotationArcExt};
use support::Real;

pub fn camera(up: Vec3) -> Aim<Quat> {
    Quat::aim(Vec3::NEG_Z).upright(Vec3::Y, up)
}

/// The camera should point at the target and be level. If it looks exactly along `up`, any roll
/// counts as level.
fn errors(rotation: Quat, direction: Vec3, up: Vec3) -> Errors {
    let right = direction.cross(up);
    Errors {
        direction: angular_error(rotation, Vec3::NEG_Z, direction),
        roll: if right == Vec3::ZERO {
            0.0
        } else {
            angular_error(rotation, Vec3::X, right)
        },
    }
}

fn filming(directions: &[Vec3], up: Vec3, point: impl Fn(Vec3) -> Quat) -> Vec<Frame> {
    judge(directions, |d| errors(point(d), d, up))
}

#[test]
fn look_at_points_a_camera_in_any_direction_without_a_previous_rotation() {
    let directions: Vec<Vec3> = all_round()
        .into_iter()
        .flat_map(with_rounding_error)
        .collect();
    for up in UPS {
        assert_exact(&filming(&directions, up, |d| Quat::look_at(-d, up)));

        let with_cones = filming(&directions, up, |d| camera(up).at(d));
        for look_at in LOOK_ATS {
            let theirs = filming(&directions, up, |d| look_at(-d, up));
            assert_only_mostly_right(&theirs);
            assert_worse(&theirs, &with_cones);
        }
    }
}

#[test]
fn look_at_keeps_the_offset_that_chooses_screen_up_for_a_top_down_camera() {
    let up = Vec3::Y;
    let eyes_and_screen_ups = [
        (Vec3::new(0.01, 30.0, 0.0), Vec3::NEG_X),
        (Vec3::new(0.0, 20.0, -0.01), Vec3::Z),
    ];
    for (eye, screen_up) in eyes_and_screen_ups {
        let to_origin = -eye;
        for look_at in LOOK_ATS {
            assert!(points(look_at(-to_origin, up), Vec3::Y, screen_up));
        }
        assert!(errors(Quat::look_at(-to_origin, up), to_origin, up).is_exact());

        let with_small_cones = camera(up).tolerance(1e-5);
        assert!(errors(with_small_cones.at(to_origin), to_origin, up).is_exact());
        assert!(points(camera(up).at(to_origin), Vec3::Y, Vec3::NEG_Z));
    }
}

#[test]
fn look_at_track_and_at_angles_follow_an_orbit_just_short_of_the_pole() {
    let up = Vec3::Y;
    let pitch = -(FRAC_PI_2 - 1e-4);
    let yaws = (0..360_u16).map(|degrees| Scalar::from(degrees).to_radians());
    let direction_at = |yaw: Scalar| {
        let level = DQuat::from_rotation_y(yaw.wide()) * DVec3::NEG_Z;
        let (sin, cos) = pitch.wide().sin_cos();
        narrow(level * cos + wide(up) * sin)
    };
    let directions: Vec<Vec3> = yaws.clone().map(direction_at).collect();
    let run = |point: &dyn Fn(Vec3) -> Quat| filming(&directions, up, point);

    assert_exact(&run(&|d| Quat::look_at(-d, up)));
    assert_exact(&run(&|d| camera(up).tolerance(1e-5).at(d)));
    for yaw in yaws {
        let by_angles = camera(up).at_angles(yaw, pitch);
        assert_exact(&filming(&[direction_at(yaw)], up, |_| by_angles));
    }

    let start = Quat::look_at(-directions[0], up);
    assert_exact(&run(&|d| camera(up).tolerance(1e-5).track(start, d, PI)));
    for look_at in LOOK_ATS {
        let theirs = run(&|d| look_at(-d, up));
        assert_roughly_right(&theirs);
        assert_worse(&theirs, &run(&|d| camera(up).at(d)));
        assert_worse(&theirs, &run(&|d| camera(up).track(start, d, 1.0)));
    }
}

#[test]
fn track_stays_on_a_target_that_passes_overhead() {
    const MAX_ROLL: Scalar = 0.05;
    /// The most that the target moves in a frame, in radians.
    const MAX_SWING: Scalar = 0.01;

    let largest_step = |rotations: &[Quat]| {
        let step = |two: &[Quat]| support::apart(two[0].to_array(), two[1].to_array());
        rotations.windows(2).map(step).fold(0.0, f64::max)
    };

    for up in UPS {
        // The target is exactly overhead between two frames, so the libraries never return NaN.
        let aircraft = |frame: i16| up + Vec3::X * (Scalar::from(frame) + 0.5) * MAX_SWING;
        let directions: Vec<Vec3> = (-200..200).map(aircraft).collect();

        let mut rotation = Quat::look_at(-directions[0], up);
        let mut tracked = Vec::new();
        for &d in &directions {
            rotation = camera(up).track(rotation, d, MAX_ROLL);
            assert!(angular_error(rotation, Vec3::NEG_Z, d) <= exact(), "{d}");
            tracked.push(rotation);
        }
        assert!(largest_step(&tracked) <= MAX_ROLL.hypot(MAX_SWING).wide() + exact());
        assert!(errors(rotation, *directions.last().unwrap(), up).is_exact());

        for look_at in LOOK_ATS {
            let theirs: Vec<Quat> = directions.iter().map(|&d| look_at(-d, up)).collect();
            assert!(largest_step(&theirs).to_degrees() > 179.0);
        }
    }
}
