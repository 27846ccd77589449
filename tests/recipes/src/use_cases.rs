//! Examples that the tables name for a one-line call, on the input that is typical of each.

use crate::advice::{leaning, rolled_toward_up, steered};
use crate::printed::{INDEX, YAW_AND_PITCH, advised};
use crate::worlds::WORLDS;
use crate::{DT, a_minute, angle_between, apart, assert_points};
use glam::{Quat, Vec3};
use nalgebra::UnitQuaternion;
use rotation_arc::RotationArcExt;
use std::f32::consts::{PI, TAU};
use std::iter::repeat_n;

/// The tool's axis is Z, and it circles 0.2 rad from straight down.
#[test]
fn a_robot_s_tool_does_not_wind_its_wrist_as_it_does_with_the_call_for_a_beam() {
    let rest = Quat::from_rotation_x(PI);
    let direction = |degrees: u16| {
        let (sin, cos) = f32::from(degrees).to_radians().sin_cos();
        Vec3::new(0.2 * cos, 0.2 * sin, -0.98)
    };
    let turns_of_the_wrist = |tool: &dyn Fn(Vec3) -> Quat| {
        let wrist = |degrees| rest.inverse() * tool(direction(degrees));
        let angle = |degrees| wrist(degrees).twist_angle(Vec3::Z);
        let within_a_half_turn = |angle: f32| (angle + PI).rem_euclid(TAU) - PI;
        let step = |degrees| within_a_half_turn(angle(degrees + 1) - angle(degrees));
        (0..360).map(|degrees| step(degrees).abs()).sum::<f32>() / TAU
    };

    assert!(turns_of_the_wrist(&|to| leaning(rest, Vec3::NEG_Z, to)) < 1e-4);
    assert!((turns_of_the_wrist(&|to| Quat::rotation_arc(Vec3::Z, to)) - 2.0).abs() < 1e-4);
}

/// The fish swims in circles, and then reverses, climbs, dives and stops.
#[test]
fn a_fish_stays_in_the_screen_s_plane_with_its_belly_down() {
    let fish = advised!(
        [YAW_AND_PITCH],
        Quat::aim(Vec3::X).upright(Vec3::Y, Vec3::Y)
    );
    let circling = a_minute().map(|time| Quat::from_rotation_z(time) * Vec3::X);
    let jumps = [Vec3::X, Vec3::NEG_X, Vec3::Y, Vec3::NEG_Y, Vec3::ZERO];

    let mut q = Quat::IDENTITY;
    for velocity in circling.chain(jumps) {
        q = fish.follow(q, velocity);
        assert!((q * Vec3::Z).truncate().length() < 1e-6, "{velocity}");
        assert!((q * Vec3::Y).y > -1e-3, "{velocity}");
    }
}

/// The two targets are 2 atan(1/5) = 0.395 rad apart, which takes 11.8 frames at 2 rad/s.
#[test]
fn a_spotlight_takes_the_shortest_path_through_the_vertical() {
    let forward = Vec3::NEG_Z;
    let target = Vec3::new(-1.0, 0.0, -5.0);
    let start = Quat::rotation_arc(forward, Vec3::new(1.0, 0.0, -5.0));
    let end = (0..12).fold(start, |q, _| steered(forward, q, target, 2.0));
    assert_points(end * forward, target, 1e-6);
}

const MISSILE_RATE: f32 = 4.0;

/// The missile reverses, so the last bits of its rotation could decide which way it turns.
fn missile_targets() -> impl Iterator<Item = [f32; 3]> {
    repeat_n([1.0, 2.0, 3.0], 120).chain(repeat_n([-1.0, -2.0, -3.0], 120))
}

/// Arrays have no operators, so the call cannot depend on how a library was built.
#[test]
fn a_missile_has_the_same_bits_with_every_library() {
    let forward = [0.0, 0.0, 1.0];
    let mut array = [0.0, 0.0, 0.0, 1.0];
    let mut glam = Quat::IDENTITY;
    let mut nalgebra = UnitQuaternion::identity();
    for target in missile_targets() {
        array = steered(forward, array, target, MISSILE_RATE);
        glam = steered(forward.into(), glam, target.into(), MISSILE_RATE);
        nalgebra = steered(forward.into(), nalgebra, target.into(), MISSILE_RATE);
        for q in [glam.to_array(), nalgebra.coords.into()] {
            assert_eq!(q.map(f32::to_bits), array.map(f32::to_bits));
        }
    }
    assert_points(glam * Vec3::Z, Vec3::new(-1.0, -2.0, -3.0), 1e-6);
}

/// The target moves faster than the missile can turn.
#[test]
fn a_missile_takes_the_same_path_as_with_rotation_arc_limited() {
    let rate = 1.0;
    let mut q = Quat::IDENTITY;
    for time in a_minute() {
        let target = Vec3::new((3.0 * time).sin(), (2.0 * time).cos(), time.cos());
        let by_arc = Quat::rotation_arc_limited(q * Vec3::Z, target, rate * DT) * q;
        q = steered(Vec3::Z, q, target, rate);
        assert!(apart(q, by_arc) < 1e-5, "{time} s");
    }
}

/// The track is a corkscrew, so the car is often upside down, and its normal moves in loops.
#[test]
fn a_car_on_a_looping_track_does_not_drift() {
    for world in WORLDS {
        let start = world.pose(0.0, 0.0);
        let axis = world.target(1.0, 0.0).normalize();
        let mut q = start;
        for time in a_minute() {
            let turn = Quat::from_axis_angle(axis, 2.0 * time);
            let on_the_track = world.turned(turn);
            q = rolled_toward_up(on_the_track, q, on_the_track.ahead);
            assert!(apart(q, turn * start) < 1e-5, "{time} s in {world:?}");
        }
    }
}

#[test]
fn a_plane_is_levelled_by_a_small_turn_whichever_sign_its_normal_has() {
    let up = Vec3::Z;
    let fitted = Vec3::new(0.02, -0.01, -1.0);
    let slope = angle_between(-fitted, up);
    for normal in [fitted, -fitted] {
        let q;
        advised!([INDEX], q = Quat::rotation_arc_colinear(normal, up));
        assert_points(q * -fitted.normalize(), up, 1e-6);
        assert!((q.rotation_angle() - slope).abs() < 1e-6);
    }
}
