//! Bevy's own types, and Bevy's rows of `docs/migration.md`.

mod camera;
mod component;
mod use_cases;

use bevy_math::{DQuat, DVec3, Dir3, Dir3A, Quat, Vec3, Vec3A};
use bevy_transform::components::Transform;
use rotation_arc::RotationArcExt;
use std::f32::consts::PI;

fn apart(a: Quat, b: Quat) -> f32 {
    (a * b.inverse()).rotation_angle()
}

/// The block of a page that rustdoc does not run, because it needs Bevy.
fn ignored_code(page: &str) -> &str {
    let (_, from_code_on) = page.split_once("```rust,ignore\n").unwrap();
    let (code, _) = from_code_on.split_once("```").unwrap();
    code
}

fn main() {
    assert_eq!(Quat::rotation_arc(Vec3::X, Vec3::NEG_X) * Vec3::Y, Vec3::Y);
    assert_eq!(
        DQuat::rotation_arc(DVec3::X, DVec3::NEG_X) * DVec3::X,
        DVec3::NEG_X
    );
    any_vector_goes_in();
    transforms_are_filled_in_place();
    migration();
    top_down();
    use_cases::a_top_down_camera_keeps_its_offset();
    use_cases::an_orbit_follows_its_yaw_near_the_pole();
    use_cases::a_camera_with_a_zero_up_needs_y();
    aligned_upside_down();
    camera::is_what_the_manual_shows();
    camera::starts_upright_and_never_jumps();
    camera::is_upright_after_a_target_at_the_camera();
    camera::starts_level_with_z_up_if_it_is_set_level();
    camera::is_level_in_a_paused_game_and_a_fast_pass();
    component::is_what_the_manual_shows();
    component::is_saved_and_loaded();
    component::is_cloned_by_reflection();
    component::is_loaded_from_ron();
}

fn any_vector_goes_in() {
    let camera = Quat::aim(Dir3::NEG_Z).upright(Vec3A::Y, [0.0, 1.0, 0.0]);
    let rotation = camera.at(Vec3::X);
    assert_eq!(
        [
            camera.at(Dir3::X),
            camera.at(Vec3A::X),
            camera.at([1.0, 0.0, 0.0])
        ],
        [rotation; 3]
    );
    assert!((camera.track(rotation, Dir3::NEG_Y, 0.05) * Dir3::Y).abs_diff_eq(Vec3::X, 1e-6));
    assert_eq!(camera.at(*Dir3A::X), rotation);
    // Outside `Aim`, a `Dir3` must be dereferenced.
    assert_eq!(Quat::rotation_arc(*Dir3::NEG_Z, *Dir3::X), rotation);
    assert_eq!(
        Quat::rotation_arc(Vec3::NEG_Z, (*Dir3A::X).into()),
        rotation
    );
}

fn transforms_are_filled_in_place() {
    let normals: Vec<[f32; 3]> = (0..200_u8)
        .map(f32::from)
        .map(|i| [i.sin(), i.cos(), 0.0])
        .collect();
    let mut trees = vec![Transform::IDENTITY; normals.len()];
    for (tree, rotation) in trees
        .iter_mut()
        .zip(Quat::aim(Dir3::Y).at_iter(normals.iter().copied()))
    {
        tree.rotation = rotation;
    }
    assert!(
        trees
            .iter()
            .zip(normals)
            .all(|(tree, normal)| tree.up().abs_diff_eq(normal.into(), 1e-6))
    );
}

fn migration() {
    let (eye, d, up) = (
        Vec3::new(5.0, 6.0, 7.0),
        Vec3::new(1.0, 2.0, -3.0),
        Vec3::new(0.2, 1.0, 0.1),
    );
    let (bevy, camera) = (Transform::from_translation(eye), |up| {
        Quat::aim(Vec3::NEG_Z).upright(Vec3::Y, up)
    });
    let same = |theirs: Transform, ours: Quat| {
        assert!(apart(theirs.rotation, ours) < 1e-5, "{theirs:?}, {ours}")
    };

    same(bevy.looking_to(d, up), camera(up).at(d));
    same(bevy.looking_to(d, up), Quat::look_at(-d, up));
    assert!(apart(bevy.looking_to(d, up).rotation, Quat::look_at(d, up)) > PI - 1e-5);
    let target = eye + d;
    same(bevy.looking_at(target, up), Quat::look_at(eye - target, up));
    same(bevy.looking_at(target, up), camera(up).at(d));
    same(
        bevy.aligned_by(Vec3::X, d, Vec3::Z, up),
        Quat::align_axes((Vec3::X, d), (Vec3::Z, up)),
    );

    // Bevy replaces a vector that has no direction by an axis. This crate ignores it.
    same(bevy.looking_to(Vec3::ZERO, up), camera(up).at(Vec3::NEG_Z));
    same(bevy.looking_to(d, Vec3::ZERO), camera(Vec3::Y).at(d));
    assert_eq!(
        [camera(up).at(Vec3::ZERO), camera(Vec3::ZERO).at(d)],
        [Quat::IDENTITY, Quat::rotation_arc(Vec3::NEG_Z, d)]
    );
    same(
        bevy.aligned_by(Vec3::ZERO, d, Vec3::ZERO, up),
        Quat::align_axes((Vec3::X, d), (Vec3::Y, up)),
    );
    // Straight down, Bevy's heading depends on rounding error.
    let [a, b] = [Vec3::new(1e-7, -1.0, 0.0), Vec3::new(-1e-7, -1.0, 0.0)];
    assert!(
        apart(
            bevy.looking_to(a, Vec3::Y).rotation,
            bevy.looking_to(b, Vec3::Y).rotation
        ) > 3.0
    );
    assert!(apart(camera(Vec3::Y).at(a), camera(Vec3::Y).at(b)) < 1e-6);
}

/// A camera at (0, 10, 0) looks at the origin.
fn top_down() {
    let bevy = Transform::from_xyz(0.0, 10.0, 0.0).looking_at(Vec3::ZERO, Vec3::Y);
    assert!(bevy.up().abs_diff_eq(Vec3::NEG_X, 1e-6));

    let camera = Quat::aim(Vec3::NEG_Z).upright(Vec3::Y, Vec3::Y);
    assert!((camera.at(Vec3::NEG_Y) * Vec3::Y).abs_diff_eq(Vec3::NEG_Z, 1e-6));

    let as_before = Quat::aim(Vec3::NEG_Z).upright(Vec3::Y, Vec3::NEG_X);
    assert!(apart(as_before.at(Vec3::NEG_Y), bevy.rotation) < 1e-6);
    assert!(apart(Quat::look_at(Vec3::Y, Vec3::NEG_X), bevy.rotation) < 1e-6);
    assert!((Quat::look_at(Vec3::Y, Vec3::Y) * Vec3::Y).abs_diff_eq(Vec3::NEG_Z, 1e-6));
    assert!(apart(camera.at_angles(PI / 2.0, -PI / 2.0), bevy.rotation) < 1e-6);
    assert!(apart(camera.follow(bevy.rotation, Vec3::NEG_Y), bevy.rotation) < 1e-6);
}

/// The model should face +X, upside down.
fn aligned_upside_down() {
    let bevy = Transform::IDENTITY.aligned_by(Vec3::NEG_Z, Vec3::X, Vec3::Y, Vec3::NEG_Y);
    assert!(bevy.forward().abs_diff_eq(Vec3::NEG_X, 1e-6));

    let ours = Quat::align_axes((Vec3::NEG_Z, Vec3::X), (Vec3::Y, Vec3::NEG_Y));
    assert!((ours * Vec3::NEG_Z).abs_diff_eq(Vec3::X, 1e-6));
    assert!((ours * Vec3::Y).abs_diff_eq(Vec3::NEG_Y, 1e-6));
}
