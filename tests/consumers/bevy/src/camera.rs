//! The camera of the README.

/// Stands in for the whole engine, which would take minutes to build.
mod bevy {
    pub mod prelude {
        pub use bevy_ecs::prelude::*;
        pub use bevy_math::prelude::*;
        pub use bevy_time::prelude::*;
        pub use bevy_transform::prelude::*;
    }
}

use bevy::prelude::*;
use rotation_arc::{Aim, RotationArcExt};

#[derive(Component)]
struct Watcher(Aim<Quat>);

#[derive(Component)]
struct Target;

fn watcher() -> Watcher {
    let (camera_forward, camera_top, world_up) = (Vec3::NEG_Z, Vec3::Y, Vec3::Y);
    Watcher(Quat::aim(camera_forward).upright(camera_top, world_up))
}

fn watch(
    camera: Single<(&mut Transform, Ref<Watcher>)>,
    target: Single<&Transform, (With<Target>, Without<Watcher>)>,
    time: Res<Time>,
) {
    let (mut camera, watcher) = camera.into_inner();
    let to_target = target.translation - camera.translation;
    let roll_rate = 3.0; // radians a second, back to upright after the target passes overhead
    let max_roll = roll_rate * time.delta_secs();

    camera.rotation = if watcher.is_added() {
        watcher.0.at(to_target)
    } else {
        watcher.0.track(camera.rotation, to_target, max_roll)
    };
}

pub fn is_what_the_readme_shows() {
    let code = crate::ignored_code(include_str!("../../../../README.md"));
    assert!(include_str!("camera.rs").contains(code));
}

/// The target starts behind the camera, and flies right over it.
pub fn starts_upright_and_never_jumps() {
    let mut world = World::new();
    let mut time = Time::<()>::default();
    time.advance_by(std::time::Duration::from_secs(1) / 60);
    world.insert_resource(time);
    let camera = world.spawn((Transform::IDENTITY, watcher())).id();
    let target = world.spawn((Transform::IDENTITY, Target)).id();
    let system = world.register_system(watch);

    let mut frames = Vec::new();
    for z in (-200..=200_i16).rev() {
        let position = Vec3::new(0.0, 100.0, z.into());
        world.get_mut::<Transform>(target).unwrap().translation = position;
        world.run_system(system).unwrap();

        let transform = *world.get::<Transform>(camera).unwrap();
        assert!(transform.forward().abs_diff_eq(position.normalize(), 1e-6));
        frames.push(transform);
    }

    for end in [frames[0], frames[400]] {
        assert!(end.right().y.abs() < 1e-6 && end.up().y > 0.0);
    }
    assert!(
        frames
            .windows(2)
            .all(|two| crate::apart(two[0].rotation, two[1].rotation) < 0.052)
    );
}
