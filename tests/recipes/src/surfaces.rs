//! The calls for a vehicle and for a decal, which follow the recipe "Stand on a surface".

use crate::advice::on_terrain;
use crate::printed::{PLACE, advised};
use crate::worlds::{WORLDS, World};
use crate::{a_minute, angle_between, apart, assert_points};
use glam::{Quat, Vec3};
use rotation_arc::RotationArcExt;

/// The normals under a vehicle that drives at 10 m/s for a minute. The ground always has the same
/// slope, but the direction of the slope makes a full turn in every 4π metres.
fn rolling_ground(world: World, slope: f32) -> impl Iterator<Item = Vec3> {
    a_minute().map(move |time| {
        let distance = 10.0 * time;
        let downhill = Quat::from_axis_angle(world.up, distance / 2.0) * world.ahead;
        world.up + downhill * slope.tan()
    })
}

/// The angle between the headings of two rotations, seen from above, in degrees.
fn heading_error(world: World, q: Quat, level: Quat) -> f32 {
    let heading = (q * world.forward).reject_from_normalized(world.up);
    angle_between(heading, level * world.forward).to_degrees()
}

#[test]
fn a_vehicle_keeps_its_heading_on_rolling_ground() {
    for world in WORLDS {
        let level = world.pose(2.0, 0.0);
        for (slope, max_error) in [(11.3_f32, 0.6), (15.0, 1.0), (30.0, 4.2)] {
            for normal in rolling_ground(world, slope.to_radians()) {
                let q = on_terrain(world.up, level, normal);
                assert_points(q * world.top, normal, 1e-6);
                assert!(heading_error(world, q, level) < max_error, "{world:?}");
            }
        }
    }
}

/// In 10 s, the normal makes 50 / 2π laps, and each lap encloses 2π (1 − cos 11.3°). That is 55.6°.
#[test]
fn follow_would_steer_the_vehicle() {
    for world in WORLDS {
        let level = world.pose(2.0, 0.0);
        let stand = Quat::aim(world.top);
        let last_frame = 600;
        let normals = rolling_ground(world, 0.2_f32.atan()).take(last_frame + 1);
        let q = normals.fold(level, |q, normal| stand.follow(q, normal));
        assert!((heading_error(world, q, level) - 55.6).abs() < 1.0);
    }
}

fn decal_on(up: Vec3, normal: Vec3) -> Quat {
    let decal;
    let q;
    advised!(
        [PLACE],
        decal = Quat::aim(Vec3::Z).upright(Vec3::Y, up).tolerance(0.05)
    );
    advised!([PLACE], q = decal.at(normal));
    q
}

#[test]
fn a_decal_is_upright_on_every_wall() {
    for world in WORLDS {
        for degrees in (0..360_u16).step_by(15) {
            for lean in [0.0, 0.01, -0.01] {
                let wall = world.pose(f32::from(degrees).to_radians(), lean);
                let decal = decal_on(world.up, wall * world.forward);
                assert_points(decal * Vec3::Z, wall * world.forward, 1e-6);
                assert_points(decal * Vec3::Y, wall * world.top, 1e-6);
            }
        }
    }
}

/// Within the tolerance, the decal takes the shortest arc from +Z. If that arc is a quarter turn, a
/// small move of its end changes the rotation by up to √2 times as much.
#[test]
fn a_decal_has_one_roll_on_floors_and_on_ceilings_that_are_nearly_level() {
    for world in WORLDS {
        for vertical in [world.up, -world.up] {
            let on_level = decal_on(world.up, vertical);
            for yaw in [0.0, 1.0, 2.0, 3.0, 4.0, 5.0] {
                let slope = 0.04;
                let normal = vertical + world.target(yaw, 0.0).normalize() * slope;
                let change = apart(decal_on(world.up, normal), on_level);
                assert!(change < 1.5 * slope, "{world:?}");
            }
        }
    }
}
