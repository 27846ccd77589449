//! The Bevy camera of `docs/recipes/aim.md`.

/// Stands in for the whole engine, which would take minutes to build.
mod bevy {
    pub mod prelude {
        pub use bevy_ecs::prelude::*;
        pub use bevy_math::prelude::*;
        pub use bevy_time::prelude::*;
        pub use bevy_transform::prelude::*;
    }
}

use std::time::Duration;

use bevy::prelude::*;
use rotation_arc::{Aim, RotationArcExt};

#[derive(Component)]
struct Watcher(Aim<Quat>);

#[derive(Component)]
struct Target;

fn watcher() -> Watcher {
    let camera_forward = Vec3::NEG_Z;
    let camera_top = Vec3::Y;
    let world_up = Vec3::Y;
    Watcher(Quat::aim(camera_forward).upright(camera_top, world_up))
}

fn watch(
    camera: Single<(&mut Transform, &Watcher)>,
    target: Single<&Transform, (With<Target>, Without<Watcher>)>,
    time: Res<Time>,
) {
    let (mut camera, Watcher(aim)) = camera.into_inner();
    let to_target = target.translation - camera.translation;
    camera.rotation = track_target(aim, camera.rotation, to_target, time.delta_secs());
}

/// How fast the camera may roll back to upright, in radians per second.
const ROLL_RATE: f32 = 3.0;
/// The extra roll that is allowed per radian of swing. It is the tangent of 63°.
const ROLL_PER_SWING: f32 = 2.0;
/// For a target that is closer than this, the direction would be mostly rounding error.
const MIN_DISTANCE: f32 = 0.01;

/// The camera's rotation in this frame. `dt` is the duration of the frame, in seconds.
fn track_target(camera: &Aim<Quat>, previous: Quat, to_target: Vec3, dt: f32) -> Quat {
    if to_target.length() > MIN_DISTANCE {
        let swing = Quat::rotation_arc(previous * camera.forward(), to_target).rotation_angle();
        let max_roll = ROLL_RATE * dt + ROLL_PER_SWING * swing;
        camera.track(previous, to_target, max_roll)
    } else {
        previous
    }
}

pub fn is_what_the_manual_shows() {
    let page = include_str!("../../../../docs/recipes/aim.md");
    let this_file = include_str!("camera.rs");
    assert!(this_file.contains(crate::ignored_code(page)));

    let recipe_start = page.find("const ROLL_RATE").unwrap();
    let (recipe, _) = page[recipe_start..].split_once("fn main").unwrap();
    assert!(this_file.contains(recipe));
}

/// The camera's transform in each frame, for a target at those positions.
fn film(frame_time: Duration, positions: impl IntoIterator<Item = Vec3>) -> Vec<Transform> {
    film_with((Transform::IDENTITY, watcher()), frame_time, positions)
}

fn film_with(
    camera: (Transform, Watcher),
    frame_time: Duration,
    positions: impl IntoIterator<Item = Vec3>,
) -> Vec<Transform> {
    let mut world = World::new();
    let mut time = Time::<()>::default();
    time.advance_by(frame_time);
    world.insert_resource(time);
    let camera = world.spawn(camera).id();
    let target = world.spawn((Transform::IDENTITY, Target)).id();
    let system = world.register_system(watch);

    let frame = |position: Vec3| {
        world.get_mut::<Transform>(target).unwrap().translation = position;
        world.run_system(system).unwrap();

        let transform = *world.get::<Transform>(camera).unwrap();
        if let Some(direction) = position.try_normalize() {
            assert!(transform.forward().abs_diff_eq(direction, 1e-6));
        }
        transform
    };
    positions.into_iter().map(frame).collect()
}

const FRAME_TIME: Duration = Duration::from_nanos(1_000_000_000 / 60);

fn is_upright(camera: &Transform) -> bool {
    camera.right().y.abs() < 1e-6 && camera.up().y > 0.0
}

/// The target starts behind the camera, and flies right over it.
pub fn starts_upright_and_never_jumps() {
    let overhead = |z: i16| Vec3::new(0.0, 100.0, z.into());
    let frames = film(FRAME_TIME, (-200..=200).rev().map(overhead));
    assert!(is_upright(&frames[0]) && is_upright(&frames[400]));

    // The swing is largest overhead. The roll that `watch` then allows is at right angles to it.
    let largest_swing = 0.01_f32;
    let largest_roll = 3.0 / 60.0 + 2.0 * largest_swing;
    let largest_step = largest_swing.hypot(largest_roll);
    for two in frames.windows(2) {
        assert!(crate::apart(two[0].rotation, two[1].rotation) < largest_step + 1e-5);
    }
}

pub fn is_upright_after_a_target_at_the_camera() {
    let frames = film(FRAME_TIME, [Vec3::ZERO, Vec3::new(0.0, -5.0, 10.0)]);
    assert!(frames.iter().all(is_upright));
}

/// With Z up, the default transform looks straight down.
pub fn starts_level_with_z_up_if_it_is_set_level() {
    let aim = Quat::aim(Vec3::NEG_Z).upright(Vec3::Y, Vec3::Z);
    let is_level_at_once = |start: Quat| {
        let camera = (Transform::from_rotation(start), Watcher(aim));
        let first_frame = film_with(camera, FRAME_TIME, [Vec3::new(0.0, -5.0, -10.0)])[0];
        first_frame.right().z.abs() < 1e-6 && first_frame.up().z > 0.0
    };
    assert!(is_level_at_once(aim.at_angles(0.0, 0.0)));
    assert!(!is_level_at_once(Quat::IDENTITY));
}

pub fn is_level_in_a_paused_game_and_a_fast_pass() {
    let below = Quat::from_rotation_x(-30_f32.to_radians()) * Vec3::NEG_Z;
    let round = |degrees: u8| Quat::from_rotation_y(f32::from(degrees).to_radians()) * below;
    let paused = film(Duration::ZERO, (0..=90).map(round));
    assert!(paused.iter().all(is_upright));

    let car = |frame: i8| Vec3::new(30.0 * f32::from(frame) / 60.0, -1.5, 2.0);
    assert!(film(FRAME_TIME, (-60..=60).map(car)).iter().all(is_upright));
}
