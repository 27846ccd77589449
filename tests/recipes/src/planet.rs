//! The calls for a planet that turns, for gravity that reverses and for mouse look on walls, which
//! follow the recipe "Walk around a planet".

use crate::motions::loops;
use crate::printed::{PLACE, advised};
use crate::worlds::{WORLDS, World};
use crate::{angle_between, apart, assert_points};
use glam::{Quat, Vec3};
use rotation_arc::RotationArcExt;
use std::f32::consts::{FRAC_PI_4, PI};

/// The walker's rotation in the planet's space. It stands still at a latitude of 45°.
fn on_the_planet(world: World) -> Quat {
    world.pose(0.0, -FRAC_PI_4)
}

fn planet_at(world: World, degrees: u16) -> Quat {
    Quat::from_axis_angle(world.up, f32::from(degrees % 360).to_radians())
}

/// The planet makes ten turns.
#[test]
fn a_walker_that_moves_with_its_planet_does_not_turn_on_the_spot() {
    for world in WORLDS {
        let stand = Quat::aim(world.top);
        let start = on_the_planet(world);
        let mut q = start;
        for degrees in 1..=3600 {
            let previous_planet = planet_at(world, degrees - 1);
            let planet = planet_at(world, degrees);
            let normal = planet * start * world.top;

            advised!([PLACE], q = planet * previous_planet.inverse() * q);
            q = stand.follow(q, normal);
            assert!(apart(q, planet * start) < 1e-4, "{world:?}");
        }
    }
}

/// Like Foucault's pendulum, the walker turns by 360° times the sine of its latitude in each turn
/// of the planet.
#[test]
fn follow_alone_would_turn_the_walker_on_the_spot() {
    let angle_per_day = 254.56_f32.to_radians();
    for world in WORLDS {
        let stand = Quat::aim(world.top);
        let start = on_the_planet(world);
        let normal = start * world.top;
        let normals = (1..=360).map(|degrees| planet_at(world, degrees) * normal);
        let end = normals.fold(start, |q, normal| stand.follow(q, normal));

        let turn = Quat::from_axis_angle(normal, -angle_per_day);
        assert!(apart(end, turn * start) < 1e-3);
    }
}

#[test]
fn a_walker_keeps_its_heading_when_gravity_reverses() {
    for world in WORLDS {
        let World { forward, top, .. } = world;
        let side = world.ahead.cross(world.up);
        let tilts = [Vec3::ZERO, side, world.ahead, side + world.ahead].map(|v| v * 0.002);
        for yaw in [0.0, 2.0] {
            for tilt in tilts {
                let new_up = tilt - world.up;
                let before = world.pose(yaw, 0.0);
                let mut q = before;
                advised!(
                    [PLACE],
                    q = Quat::align_axes((top, new_up), (forward, q * forward))
                );
                assert_points(q * top, new_up, 1e-6);
                assert!(angle_between(q * forward, before * forward) < tilt.length() + 1e-6);
            }
        }
    }
}

/// The mouse does not move, so the camera must turn only as far as the up vector does.
#[test]
fn mouse_look_on_a_body_turns_with_the_ground() {
    for motion in loops().filter(|motion| motion.turns_up()) {
        let World { forward, top, .. } = motion.world;
        let yaw = motion.yaw;
        let pitch = motion.pitch;
        let head;
        advised!([PLACE], head = Quat::aim(forward).upright(top, top));

        let mut body = motion.world.pose(0.0, 0.0);
        let seen = motion.run(|World { up, .. }, _, _| {
            let q;
            advised!([PLACE], body = Quat::aim(top).follow(body, up));
            advised!([PLACE], q = body * head.at_angles(yaw, pitch));
            q
        });
        seen.is_upright();

        let mut previous_up = motion.world.up;
        for frame in seen.frames {
            let step_of_up = angle_between(previous_up, frame.world.up);
            let step = apart(frame.before, frame.after);
            assert!((step - step_of_up).abs() < 1e-5, "{frame:?} in {motion:?}");
            previous_up = frame.world.up;
        }
    }
}

/// The up vector passes through `forward`, by a step of 0.02 rad.
#[test]
fn mouse_look_with_a_changing_up_would_spin() {
    for world in WORLDS {
        let [before, after] = [0.01, -0.01].map(|tilt| {
            let up = world.forward + world.top * tilt;
            World { up, ..world }.aim().at_angles(0.0, 0.0)
        });
        assert!(apart(before, after) > PI - 0.02);
    }
}
