//! The drag recipes from the six standard views of a viewer, in each world. In those views, some
//! components of the up vector in view space are only rounding error.

use crate::drag::BALL;
use crate::worlds::{WORLDS, World};
use glam::{Quat, Vec3};
use std::f32::consts::{FRAC_PI_2, PI};

/// Each test repeats its drag this many times, so that the rounding errors vary.
const DRAGS: usize = 200;

/// The world's up vector and the camera's rotation, for the four sides, the top and the bottom.
fn standard_views() -> impl Iterator<Item = (Vec3, Quat)> {
    let sides = [0.0, FRAC_PI_2, PI, -FRAC_PI_2].map(|yaw| (yaw, 0.0));
    let poles = [-FRAC_PI_2, FRAC_PI_2].map(|pitch| (0.0, pitch));
    WORLDS.into_iter().flat_map(move |world| {
        let camera = World {
            forward: Vec3::NEG_Z,
            top: Vec3::Y,
            ..world
        };
        let view = move |(yaw, pitch)| (world.up, camera.aim().at_angles(yaw, pitch));
        sides.into_iter().chain(poles).map(view)
    })
}

/// Asserts that a drag has turned the scene by `expected`, in view space.
#[track_caller]
fn assert_turned(before: Quat, after: Quat, expected: Quat) {
    let error = crate::apart(after, expected * before);
    assert!(error < 1e-4, "{error} rad from {before}");
}

mod spin {
    use super::{BALL, DRAGS, assert_turned, standard_views};
    recipe!("Spin an object");

    /// A drag by half of the radius turns by 30°.
    #[test]
    fn the_near_side_follows_the_pointer() {
        let drags = [
            ([550.0, 300.0], Quat::from_rotation_y(30_f32.to_radians())),
            ([400.0, 450.0], Quat::from_rotation_x(30_f32.to_radians())),
        ];
        for (_up, camera) in standard_views() {
            let mut rotation = Quat::IDENTITY;
            for (pointer, turn) in drags.into_iter().cycle().take(DRAGS) {
                let press = Press {
                    ball: BALL,
                    pointer: BALL.center,
                    rotation,
                };
                rotation = dragged(&press, camera, pointer);
                let view = camera.inverse();
                assert_turned(view * press.rotation, view * rotation, turn);
            }
        }
    }
}

mod turntable {
    use super::{BALL, DRAGS, assert_turned, standard_views};
    recipe!("A turntable that may be upside down");

    /// A drag by a third of the radius turns by a third of a radian.
    #[test]
    fn every_drag_to_the_right_turns_the_same_way() {
        for (top, camera) in standard_views() {
            let mut rotation = camera.inverse();
            let turn = Quat::from_axis_angle(rotation * top, 1.0 / 3.0);
            for _ in 0..DRAGS {
                let at_press = rotation;
                rotation = turned(top, at_press, BALL, [400.0, 500.0], [500.0, 500.0]);
                assert_turned(at_press, rotation, turn);
            }
        }
    }
}

mod orbit {
    use super::{BALL, DRAGS, assert_turned, standard_views};
    recipe!("Orbit with a level horizon");

    #[test]
    fn every_drag_to_the_right_turns_the_same_way() {
        for (up, view) in standard_views() {
            let mut camera = level(view, up);
            assert_turned(view, camera, Quat::IDENTITY);

            let turn = Quat::from_axis_angle(view.inverse() * up, 1.0 / 3.0);
            for _ in 0..DRAGS {
                let before = camera;
                camera = orbit(before, up, BALL, [400.0, 500.0], [500.0, 500.0]);
                assert_turned(before.inverse(), camera.inverse(), turn);
            }
        }
    }

    #[test]
    fn a_vertical_drag_stops_only_at_a_pole() {
        for (up, camera) in standard_views() {
            // In a standard view, this is 1 from the top, −1 from the bottom, and 0 from a side.
            let up_toward_viewer = (camera.inverse() * up).z.round();
            let pitch = up_toward_viewer * FRAC_PI_2;
            for down in [100.0, -100.0] {
                let new_pitch = (pitch + down / BALL.radius).clamp(-FRAC_PI_2, FRAC_PI_2);
                let turn = Quat::from_rotation_x(new_pitch - pitch);
                let after = orbit(camera, up, BALL, [0.0; 2], [0.0, down]);
                assert_turned(camera.inverse(), after.inverse(), turn);
            }
        }
    }
}
