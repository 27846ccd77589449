//! The one-line calls of the README, the front page and the index that run in every frame. Each one
//! goes through all the [`motions`], exactly as the pages print it.

use crate::motions::{Motion, motions};
use crate::worlds::World;
use crate::{DT, angle_between, apart};
use glam::{Quat, Vec3};
use rotation_arc::RotationArcExt;
use std::sync::Once;

const README: &str = include_str!("../../../README.md");
const FRONT_PAGE: &str = include_str!("../../../src/lib.rs");
const INDEX: &str = include_str!("../../../docs/recipes.md");
const ALL_PAGES: [&str; 3] = [README, FRONT_PAGE, INDEX];

/// In radians per second.
const RATE: f32 = 3.0;

/// Runs the code, and checks that each of the pages prints it.
macro_rules! advised {
    ($pages:expr, $code:expr) => {{
        static CHECK: Once = Once::new();
        CHECK.call_once(|| assert_printed(&$pages, stringify!($code)));
        $code
    }};
}

fn assert_printed(pages: &[&str], code: &str) {
    let without_spaces = |text: &str| text.split_whitespace().collect::<String>();
    let span = format!("`{}`", without_spaces(code));
    for page in pages {
        let title = page.lines().next().unwrap();
        assert!(
            without_spaces(page).contains(&span),
            "{span} is not in {title}"
        );
    }
}

/// One frame of the advised camera.
fn tracked(world: World, mut q: Quat, direction: Vec3) -> Quat {
    let upright_aim = world.aim();
    let forward = world.forward;
    let dt = DT;
    let swing = advised!(
        ALL_PAGES,
        Quat::rotation_arc(q * forward, direction).rotation_angle()
    );
    advised!(
        ALL_PAGES,
        q = upright_aim.track(q, direction, 3.0 * dt + 2.0 * swing)
    );
    q
}

#[test]
fn a_camera() {
    for motion in motions() {
        let seen = motion.run(|q, direction| tracked(motion.world, q, direction));
        seen.is_on_target()
            .is_upright_except_after_an_overhead_pass()
            .keeps_its_heading_without_a_target()
            .steps_by_at_most(|swing| swing.hypot(3.0 * DT + 2.0 * swing));
    }
}

#[test]
fn facing_a_target() {
    for motion in motions() {
        let upright_aim = motion.world.aim();
        let seen = motion.run(|mut q, direction| {
            advised!(ALL_PAGES, q = upright_aim.follow(q, direction));
            q
        });
        seen.is_on_target()
            .is_upright()
            .keeps_its_heading_without_a_target();
    }
}

/// A sprite's world is the XY plane, seen from either side.
#[test]
fn a_sprite() {
    let is_sprite = |Motion { world, .. }: &Motion| world.up.z != 0.0 && world.top == world.up;
    for motion in motions().filter(is_sprite) {
        let upright_aim = Quat::aim(motion.world.forward).upright(Vec3::Z, Vec3::Z);
        let seen = motion.run_on_the_ground(|mut q, direction| {
            let velocity = direction.truncate();
            advised!(ALL_PAGES, q = upright_aim.follow(q, velocity.extend(0.0)));
            q
        });
        seen.is_on_target()
            .is_upright()
            .keeps_its_heading_without_a_target()
            .steps_by_at_most(|swing| swing);
    }
}

#[test]
fn a_character() {
    let rate = RATE;
    let dt = DT;
    for motion in motions() {
        let upright_aim = motion.world.aim();
        let seen = motion.run_on_the_ground(|mut q, velocity| {
            advised!(
                ALL_PAGES,
                q = q.turn_toward(upright_aim.follow(q, velocity), rate * dt)
            );
            q
        });
        seen.ends_on_target()
            .is_upright()
            .keeps_its_heading_without_a_target()
            .steps_by_at_most(|swing| swing.min(rate * dt));
    }
}

#[test]
fn a_missile() {
    let rate = RATE;
    let dt = DT;
    for motion in motions() {
        let forward = motion.world.forward;
        let seen = motion.run(|mut q, direction| {
            advised!(
                ALL_PAGES,
                q = (Quat::rotation_arc_limited(q * forward, direction, rate * dt) * q).normalize()
            );
            q
        });
        seen.ends_on_target()
            .keeps_its_heading_without_a_target()
            .steps_by_at_most(|swing| swing.min(rate * dt));
    }
}

#[test]
fn a_walker_on_a_planet() {
    for motion in motions() {
        let aim = Quat::aim(motion.world.forward);
        let seen = motion.run(|mut q, normal| {
            advised!(ALL_PAGES, q = aim.follow(q, normal));
            q
        });
        seen.is_on_target()
            .keeps_its_heading_without_a_target()
            .steps_by_at_most(|swing| swing);
    }
}

/// The second direction is the world's up vector here. `second_axis` makes it move.
#[test]
fn a_limb() {
    let rate = RATE;
    let dt = DT;
    for motion in motions() {
        let World {
            forward,
            top,
            up: second,
            ..
        } = motion.world;
        let aim = Quat::aim(forward);
        let seen = motion.run(|mut q, direction| {
            advised!(
                [INDEX],
                q = aim
                    .upright(top, second)
                    .tolerance(0.2)
                    .track(q, direction, rate * dt)
            );
            q
        });
        seen.is_on_target()
            .is_upright_except_after_an_overhead_pass()
            .keeps_its_heading_without_a_target()
            .steps_by_at_most(|swing| swing + rate * dt);
    }
}

#[test]
fn the_angles_of_a_direction_and_mouse_look() {
    for motion in motions() {
        let upright_aim = motion.world.aim();
        let Motion {
            mut yaw, mut pitch, ..
        } = motion;
        let seen = motion.run(|_, direction| {
            let q;
            advised!(
                [INDEX],
                (yaw, pitch) = upright_aim.angles((yaw, pitch), direction)
            );
            advised!(ALL_PAGES, q = upright_aim.at_angles(yaw, pitch));
            q
        });
        seen.is_on_target()
            .is_upright()
            .keeps_its_heading_without_a_target();
    }
}

/// The rotation is that of the camera, which is rolled after an overhead pass.
#[test]
fn the_angles_of_a_rotation() {
    for motion in motions() {
        let upright_aim = motion.world.aim();
        let mut q = motion.world.pose(motion.yaw, motion.pitch);
        let seen = motion.run(|_, direction| {
            let yaw;
            let pitch;
            q = tracked(motion.world, q, direction);
            advised!(ALL_PAGES, (yaw, pitch) = upright_aim.angles_of(q));
            motion.world.pose(yaw, pitch)
        });
        seen.is_on_target().keeps_its_heading_without_a_target();
    }
}

/// A frame without a target has a key that is NaN.
#[test]
fn keyframes() {
    for motion in motions() {
        let upright_aim = motion.world.aim();
        let seen = motion.run(|mut q, direction| {
            let key = direction
                .try_normalize()
                .map_or(Quat::NAN, |d| upright_aim.at(d));
            advised!([INDEX], q = key.continuous_with(q));
            q
        });
        seen.is_on_target().keeps_its_heading_without_a_target();
        assert!(
            seen.frames
                .iter()
                .all(|frame| frame.before.dot(frame.after) > -1e-6)
        );
    }
}

#[test]
fn a_cylinder() {
    for motion in motions() {
        let forward = motion.world.forward;
        let seen = motion.run(|_, direction| {
            let q;
            advised!(ALL_PAGES, q = Quat::rotation_arc(forward, direction));
            q
        });
        seen.is_on_target().without_a_target_is(|_| Quat::IDENTITY);
    }
}

/// The leaf is never further from its rest pose than its direction is, so it gains no roll.
#[test]
fn a_leaf() {
    for motion in motions() {
        let q0 = motion.world.pose(motion.yaw, motion.pitch);
        let d0 = q0 * motion.world.forward;
        let seen = motion.run(|_, direction| {
            let q;
            advised!(ALL_PAGES, q = Quat::rotation_arc(d0, direction) * q0);
            q
        });
        seen.is_on_target().without_a_target_is(|_| q0);
        for frame in seen.frames_with_a_target() {
            let sway = angle_between(d0, frame.direction);
            assert!(
                apart(frame.after, q0) < sway + 1e-5,
                "{frame:?} in {motion:?}"
            );
        }
    }
}

/// Straight overhead, the two directions are parallel, and the index says that the roll flips.
#[test]
fn two_axes() {
    for motion in motions() {
        let World {
            forward: from,
            top: from2,
            up: to2,
            ..
        } = motion.world;
        let seen = motion.run(|_, to| {
            let q;
            advised!([INDEX], q = Quat::align_axes((from, to), (from2, to2)));
            q
        });
        seen.is_on_target()
            .is_upright()
            .without_a_target_is(|_| Quat::IDENTITY);
    }
}

/// The camera tracks one billboard, and has another on each side of it. None may lean on the
/// screen.
#[test]
fn billboards() {
    let has_camera_axes = |motion: &Motion| motion.world.top == Vec3::Y;
    for motion in motions().filter(has_camera_axes) {
        let seen = motion.run(|q, direction| tracked(motion.world, q, direction));
        for frame in seen.frames {
            let camera = frame.after;
            let to_camera = [-0.1, 0.0, 0.1].map(|x| camera * Vec3::new(x, 0.0, 1.0));
            let billboards = advised!(
                [INDEX],
                Quat::aim(Vec3::Z)
                    .upright(Vec3::Y, camera * Vec3::Y)
                    .at_iter(to_camera)
            );
            for (billboard, to_camera) in billboards.zip(to_camera) {
                crate::assert_points(billboard * Vec3::Z, to_camera, 1e-5);
                crate::assert_points(billboard * Vec3::Y, camera * Vec3::Y, 1e-5);
            }
        }
    }
}

/// The target is the sun. Its light never shines straight up, so the map never flips.
#[test]
fn a_shadow_map() {
    for motion in motions() {
        let World {
            up, ahead: north, ..
        } = motion.world;
        let map_up = |light: Vec3| advised!([INDEX], Quat::rotation_arc(-up, light) * north);
        let mut previous_light = -motion.world.target(motion.yaw, motion.pitch).normalize();

        for to_sun in motion.directions() {
            let Some(light) = (-to_sun).try_normalize() else {
                assert_eq!(map_up(-to_sun), north);
                continue;
            };
            assert!(map_up(light).dot(light).abs() < 1e-5, "{motion:?}");
            let step = map_up(light).distance(map_up(previous_light));
            assert!(step <= 1.5 * light.distance(previous_light), "{motion:?}");
            previous_light = light;
        }
    }
}
