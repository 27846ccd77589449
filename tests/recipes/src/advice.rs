//! The one-line calls of the README, the front page and the index that run in every frame. Each one
//! goes through all the [`motions`], exactly as the pages print it.
//!
//! A call must have the same rotation after each lap of a loop, unless its row says that it drifts.

use crate::motions::{AROUND_THE_VERTICAL, Kind, Motion, loops, motions};
use crate::printed::{ALL_PAGES, INDEX, PLACE, advised};
use crate::worlds::World;
use crate::{DT, angle_between, apart, assert_points};
use glam::{Quat, Vec3};
use rotation_arc::RotationArcExt;

/// In radians per second.
const RATE: f32 = 3.0;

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
        motion
            .run(tracked)
            .is_on_target()
            .is_upright_except_after_an_overhead_pass()
            .keeps_its_heading_without_a_target()
            .steps_by_at_most(|swing| swing.hypot(3.0 * DT + 2.0 * swing))
            .repeats_in_each_lap();
    }
}

#[test]
fn facing_a_target() {
    for motion in motions() {
        let seen = motion.run(|world, mut q, direction| {
            let upright_aim = world.aim();
            advised!(ALL_PAGES, q = upright_aim.follow(q, direction));
            q
        });
        seen.is_on_target()
            .is_upright()
            .keeps_its_heading_without_a_target()
            .repeats_in_each_lap();
    }
}

/// A sprite's world is the XY plane, seen from either side. The screen does not turn.
#[test]
fn a_sprite() {
    let is_sprite = |Motion { world, .. }: &Motion| world.up.z != 0.0 && world.top == world.up;
    for motion in motions().filter(is_sprite).map(Motion::with_a_constant_up) {
        let upright_aim = Quat::aim(motion.world.forward).upright(Vec3::Z, Vec3::Z);
        let seen = motion.run_on_the_ground(|_, mut q, direction| {
            let velocity = direction.truncate();
            advised!(ALL_PAGES, q = upright_aim.follow(q, velocity.extend(0.0)));
            q
        });
        seen.is_on_target()
            .is_upright()
            .keeps_its_heading_without_a_target()
            .steps_by_at_most(|swing| swing)
            .repeats_in_each_lap();
    }
}

#[test]
fn a_character() {
    let rate = RATE;
    let dt = DT;
    for motion in motions() {
        let seen = motion.run_on_the_ground(|world, mut q, velocity| {
            let upright_aim = world.aim();
            advised!(
                ALL_PAGES,
                q = q.turn_toward(upright_aim.follow(q, velocity), rate * dt)
            );
            q
        });
        // If the ground turns, the character also rolls with it, so a step can exceed the swing.
        let max_step = |swing: f32| {
            if motion.turns_up() {
                rate * dt
            } else {
                swing.min(rate * dt)
            }
        };
        seen.ends_on_target()
            .is_upright()
            .keeps_its_heading_without_a_target()
            .steps_by_at_most(max_step)
            .repeats_in_each_lap();
    }
}

/// One frame of the advised missile or spotlight.
pub fn steered<Q: RotationArcExt<Angle = f32>>(
    forward: Q::Vector,
    mut q: Q,
    direction: Q::Vector,
    rate: f32,
) -> Q {
    let aim = Q::aim(forward);
    let dt = DT;
    advised!(
        ALL_PAGES,
        q = q.turn_toward(aim.follow(q, direction), rate * dt),
        warning: "drifts"
    );
    q
}

#[test]
fn a_missile() {
    for motion in motions() {
        motion
            .run(|world, q, direction| steered(world.forward, q, direction, RATE))
            .ends_on_target()
            .keeps_its_heading_without_a_target()
            .steps_by_at_most(|swing| swing.min(RATE * DT))
            .drifts_by_the_area_of_each_lap();
    }
}

#[test]
fn a_walker_on_a_planet() {
    for motion in motions() {
        let aim = Quat::aim(motion.world.forward);
        let seen = motion.run(|_, mut q, direction| {
            advised!(ALL_PAGES, q = aim.follow(q, direction), warning: "drifts");
            q
        });
        seen.is_on_target()
            .keeps_its_heading_without_a_target()
            .steps_by_at_most(|swing| swing)
            .drifts_by_the_area_of_each_lap();
    }
}

/// One frame of the advised limb. The second direction is the up vector of `world`.
pub fn rolled_toward_up(world: World, mut q: Quat, direction: Vec3) -> Quat {
    let aim = Quat::aim(world.forward);
    let top = world.top;
    let second = world.up;
    let rate = RATE;
    let dt = DT;
    advised!(
        ALL_PAGES,
        q = aim.upright(top, second).tolerance(0.2).track(q, direction, rate * dt),
        warning: "drifts"
    );
    q
}

/// `second_axis` tests this call with noise.
#[test]
fn a_limb() {
    for motion in motions() {
        let seen = motion.run(rolled_toward_up);
        seen.is_on_target()
            .keeps_its_heading_without_a_target()
            .steps_by_at_most(|swing| swing + RATE * DT);

        let stays_within_the_tolerance = motion.kind == Kind::Loops(AROUND_THE_VERTICAL);
        if stays_within_the_tolerance {
            seen.drifts_by_the_area_of_each_lap();
        } else {
            seen.is_upright_except_after_an_overhead_pass()
                .repeats_in_each_lap();
        }
    }
}

/// Each yaw is used with the up vector that it was measured with. `planet` tests a yaw that is kept
/// while the up vector turns.
#[test]
fn the_angles_of_a_direction_and_mouse_look() {
    for motion in motions() {
        let Motion {
            mut yaw, mut pitch, ..
        } = motion;
        let seen = motion.run(|world, _, direction| {
            let upright_aim = world.aim();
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
            .keeps_its_heading_without_a_target()
            .repeats_in_each_lap();
    }
}

/// The rotation is that of the camera, which is rolled after an overhead pass.
#[test]
fn the_angles_of_a_rotation() {
    for motion in motions() {
        let mut q = motion.world.pose(motion.yaw, motion.pitch);
        let seen = motion.run(|world, _, direction| {
            let upright_aim = world.aim();
            let yaw;
            let pitch;
            q = tracked(world, q, direction);
            advised!(ALL_PAGES, (yaw, pitch) = upright_aim.angles_of(q));

            // The direction whose yaw is 0 does not turn with the world, as `pose` would assume.
            if motion.turns_up() {
                upright_aim.at_angles(yaw, pitch)
            } else {
                world.pose(yaw, pitch)
            }
        });
        seen.is_on_target()
            .keeps_its_heading_without_a_target()
            .repeats_in_each_lap();
    }
}

/// A frame without a target has a key that is NaN.
#[test]
fn keyframes() {
    for motion in motions() {
        let seen = motion.run(|world, mut q, direction| {
            let key = direction
                .try_normalize()
                .map_or(Quat::NAN, |d| world.aim().at(d));
            advised!([INDEX], q = key.continuous_with(q));
            q
        });
        seen.is_on_target()
            .keeps_its_heading_without_a_target()
            .repeats_in_each_lap();
        assert!(
            seen.frames
                .iter()
                .all(|frame| frame.before.dot(frame.after) > -1e-6)
        );
    }
}

#[test]
fn a_beam() {
    for motion in motions() {
        let forward = motion.world.forward;
        let seen = motion.run(|_, _, direction| {
            let q;
            advised!(ALL_PAGES, q = Quat::rotation_arc(forward, direction));
            q
        });
        seen.is_on_target()
            .without_a_target_is(|_| Quat::IDENTITY)
            .repeats_in_each_lap();
    }
}

/// One frame of the advised leaf, which points along `d0` at its rest rotation `q0`.
pub fn leaning(q0: Quat, d0: Vec3, direction: Vec3) -> Quat {
    let q;
    advised!(ALL_PAGES, q = Quat::rotation_arc(d0, direction) * q0);
    q
}

/// The leaf is never further from its rest pose than its direction is, so it gains no roll.
#[test]
fn a_leaf() {
    for motion in motions() {
        let q0 = motion.world.pose(motion.yaw, motion.pitch);
        let d0 = q0 * motion.world.forward;
        let seen = motion.run(|_, _, direction| leaning(q0, d0, direction));
        seen.is_on_target()
            .without_a_target_is(|_| q0)
            .repeats_in_each_lap();
        for frame in seen.frames_with_a_target() {
            let sway = angle_between(d0, frame.direction);
            assert!(
                apart(frame.after, q0) < sway + 1e-5,
                "{frame:?} in {motion:?}"
            );
        }
    }
}

/// One frame of the advised vehicle, whose rotation on flat ground is `level`.
pub fn on_terrain(up: Vec3, level: Quat, normal: Vec3) -> Quat {
    let q;
    advised!(
        ALL_PAGES.into_iter().chain([PLACE]),
        q = Quat::rotation_arc(up, normal) * level
    );
    q
}

/// The direction is the normal of the ground. The vehicle is never further from its rotation on
/// flat ground than that normal is from the up vector, so it does not steer itself.
#[test]
fn a_vehicle() {
    for motion in motions() {
        let on_flat_ground = |world: World| world.pose(motion.yaw, 0.0);
        let seen =
            motion.run(|world, _, normal| on_terrain(world.up, on_flat_ground(world), normal));
        seen.without_a_target_is(|frame| on_flat_ground(frame.world))
            .repeats_in_each_lap();
        for frame in seen.frames_with_a_target() {
            assert_points(frame.after * frame.world.top, frame.direction, 1e-5);
            let slope = angle_between(frame.world.up, frame.direction);
            let lean = apart(frame.after, on_flat_ground(frame.world));
            assert!(lean < slope + 1e-5, "{frame:?} in {motion:?}");
        }
    }
}

/// The decal moves over the surfaces, as a cursor does.
#[test]
fn a_decal() {
    for motion in motions() {
        let seen = motion.run(|world, _, normal| {
            let upright_aim = world.aim();
            let q;
            advised!(ALL_PAGES, q = upright_aim.tolerance(0.05).at(normal));
            q
        });
        seen.is_on_target()
            .without_a_target_is(|_| Quat::IDENTITY)
            .repeats_in_each_lap();
        if !motion.passes_overhead() {
            seen.is_upright();
        }
    }
}

/// Straight overhead, the two directions are parallel, and the index says that the roll flips.
#[test]
fn two_axes() {
    for motion in motions() {
        let seen = motion.run(|world, _, to| {
            let World {
                forward: from,
                top: from2,
                up: to2,
                ..
            } = world;
            let q;
            advised!([INDEX], q = Quat::align_axes((from, to), (from2, to2)));
            q
        });
        seen.is_on_target()
            .is_upright()
            .without_a_target_is(|_| Quat::IDENTITY)
            .repeats_in_each_lap();
    }
}

/// The camera tracks one billboard, and has another on each side of it. None may lean on the
/// screen.
#[test]
fn billboards() {
    let has_camera_axes = |motion: &Motion| motion.world.top == Vec3::Y;
    for motion in motions().filter(has_camera_axes) {
        for frame in motion.run(tracked).frames {
            let camera = frame.after;
            let to_camera = [-0.1, 0.0, 0.1].map(|x| camera * Vec3::new(x, 0.0, 1.0));
            let billboards = advised!(
                [INDEX],
                Quat::aim(Vec3::Z)
                    .upright(Vec3::Y, camera * Vec3::Y)
                    .at_iter(to_camera)
            );
            for (billboard, to_camera) in billboards.zip(to_camera) {
                assert_points(billboard * Vec3::Z, to_camera, 1e-5);
                assert_points(billboard * Vec3::Y, camera * Vec3::Y, 1e-5);
            }
        }
    }
}

fn shadow_map_up(world: World, light: Vec3) -> Vec3 {
    let World {
        up, ahead: north, ..
    } = world;
    advised!([INDEX], Quat::rotation_arc(-up, light) * north)
}

/// The target is the sun. Its light never shines straight up, so the map never flips.
#[test]
fn a_shadow_map() {
    for motion in motions().filter(|motion| !motion.loops()) {
        let north = motion.world.ahead;
        let map_up = |light| shadow_map_up(motion.world, light);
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

#[test]
fn a_shadow_map_is_the_same_on_each_day() {
    for motion in loops() {
        let seen = motion.run(|world, _, to_sun| {
            let map_up = shadow_map_up(world, -to_sun);
            assert!(map_up.dot(to_sun.normalize()).abs() < 1e-5, "{motion:?}");
            Quat::align_axes((world.forward, to_sun), (world.top, map_up))
        });
        seen.repeats_in_each_lap();
    }
}
