//! Each recipe that takes an `Aim`, at the wide tolerances that the pages recommend.

use glam::{Quat, Vec3};
use rotation_arc::Aim;

const TOLERANCES: [f32; 3] = [0.01, 0.05, 0.3];
/// The boundary of a tolerance cone may be off by 1%.
const BOUNDARY_SLACK: f32 = 1.01;

/// Directions inside and outside the tolerance cones, above and below, on all sides.
fn near_the_vertical(tolerance: f32) -> impl Iterator<Item = Vec3> {
    // This is not a whole number, so that no direction is exactly on the boundary of a cone.
    let steps_to_boundary = 9.7;
    (0..200_u8).map(move |step| {
        let side = if step < 100 { 1.0 } else { -1.0 };
        let from_vertical = tolerance * f32::from(step % 20) / steps_to_boundary;
        let in_plane = Vec3::new(from_vertical.sin(), side * from_vertical.cos(), 0.0);
        Quat::from_rotation_y(f32::from(step)) * in_plane * 10.0
    })
}

/// The angle between the camera's forward axis and `direction`.
fn angular_error(camera: Quat, direction: Vec3) -> f32 {
    crate::angle_between(camera * Vec3::NEG_Z, direction)
}

fn camera(tolerance: f32) -> Aim<Quat> {
    crate::camera().tolerance(tolerance)
}

/// A module with the recipe under that heading, and a test that runs the block at each tolerance.
macro_rules! at_each_tolerance {
    ($name:ident, $heading:literal, |$tolerance:ident| $body:block) => {
        #[allow(dead_code, reason = "a test may use only a part of its recipe")]
        mod $name {
            use super::*;
            recipe!($heading);

            #[test]
            fn at_each_tolerance() {
                for $tolerance in TOLERANCES $body
            }
        }
    };
}

at_each_tolerance!(face, "Face a point", |tolerance| {
    let mut rotation = Quat::IDENTITY;
    for target in near_the_vertical(tolerance) {
        rotation = face(&camera(tolerance), rotation, Vec3::ZERO, target);
        assert!(angular_error(rotation, target) < 1e-6);
    }
});

at_each_tolerance!(parent, "Aim under a parent", |tolerance| {
    let aim = camera(tolerance);
    let parent = Affine3A::IDENTITY;
    let mut rotation = Quat::IDENTITY;
    for target in near_the_vertical(tolerance) {
        rotation = face_under_parent(&aim, parent, rotation, Vec3::ZERO, target);
        assert!(angular_error(rotation, target) < 1e-6);
    }
});

at_each_tolerance!(track_target, "A camera on a moving target", |tolerance| {
    let overhead = |frame: i16| Vec3::new(f32::from(frame), 100.0, 0.1);
    let largest_swing = 0.01_f32;
    let largest_roll = ROLL_RATE * crate::DT + ROLL_PER_SWING * largest_swing;

    let mut rotation = crate::camera().at(overhead(-200));
    for to_target in (-199..=200).map(overhead) {
        let next = track_target(&camera(tolerance), rotation, to_target, crate::DT);
        assert!(angular_error(next, to_target) < 1e-6);
        assert!(crate::apart(next, rotation) < largest_swing.hypot(largest_roll) + 1e-5);
        rotation = next;
    }
    assert!(crate::tilt(rotation) < 1e-6);
});

at_each_tolerance!(barrel, "A barrel above its pivot", |tolerance| {
    let gun = camera(tolerance);
    let height = 0.5;
    for target in near_the_vertical(tolerance) {
        let (yaw, pitch) = aim_barrel(&gun, (1.0, 0.0), height, target).unwrap();
        let rotation = gun.at_angles(yaw, pitch);
        let from_barrel = target - rotation * Vec3::Y * height;
        assert!(angular_error(rotation, from_barrel) < 2.0 * BOUNDARY_SLACK * tolerance);
    }
});

at_each_tolerance!(orbit, "An orbit camera", |tolerance| {
    let almost_straight_down = 1e-4 - std::f32::consts::FRAC_PI_2;
    let view = |aim| orbit_view(&aim, Vec3::ONE, 16.0, 2.0, almost_straight_down);
    assert_eq!(view(camera(tolerance)), view(camera(0.0)));
});

at_each_tolerance!(yaw_only, "Yaw only", |tolerance| {
    let model = camera(tolerance);
    let toward_minus_x = |angle: f32| Vec3::new(-angle.sin(), angle.cos(), 0.0) * 10.0;
    assert_eq!(
        yaw_toward(&model, 0.3, toward_minus_x(0.9 * tolerance)),
        0.3
    );

    let outside = yaw_toward(&model, 0.3, toward_minus_x(1.1 * tolerance));
    assert!((outside.to_degrees() - 90.0).abs() < 1e-4);
});

at_each_tolerance!(heading, "A heading in 2D", |tolerance| {
    let sprite = Quat::aim(Vec3::X).upright(Vec3::Z, Vec3::Z);
    let angle = heading(&sprite.tolerance(tolerance), 3.0, Vec2::from_angle(3.135));
    assert!((angle - 3.135).abs() < 1e-6);
});

at_each_tolerance!(damping, "Damping", |tolerance| {
    let aim = camera(tolerance);
    let mut damped = Damped::new(&aim, Vec3::NEG_Z);
    for target in near_the_vertical(tolerance) {
        let at_rest = damped.update(&aim, target, 40.0 * HALF_LIFE);
        assert!(angular_error(at_rest, target) < 2.0 * BOUNDARY_SLACK * tolerance);
        assert!(crate::tilt(at_rest) < 1e-6);
    }
});

at_each_tolerance!(mouse_look, "Mouse look", |tolerance| {
    let aim = camera(tolerance);
    for direction in near_the_vertical(tolerance) {
        let start = camera(0.0).at(direction);
        let rotation = MouseLook::new(&aim, start).update(&aim, Vec2::ZERO);
        assert!(crate::apart(rotation, start) < 1e-3);
    }
});

at_each_tolerance!(head, "A head with limits", |tolerance| {
    let mut head = Head::default();
    let mut rotation = Quat::IDENTITY;
    for target in near_the_vertical(tolerance) {
        let next = head.update(&camera(tolerance), target, crate::DT);
        assert!(crate::apart(next, rotation) < TURN_RATE * crate::DT + 1e-6);
        rotation = next;
    }
});

at_each_tolerance!(steer, "Steer at a limited rate", |tolerance| {
    let robot = camera(tolerance);
    let max_turn = 0.01;
    let courses = near_the_vertical(tolerance).step_by(23);
    for (start, course) in near_the_vertical(tolerance).step_by(19).zip(courses) {
        for course in [course, Vec3::X] {
            let mut body = camera(0.0).at(start) * Quat::from_rotation_z(2.0);
            for _ in 0..1000 {
                let next = steer(&robot, body, course, max_turn);
                assert!(crate::apart(next, body) < max_turn + 1e-6);
                body = next;
            }
            assert!(angular_error(body, course) < 2.0 * BOUNDARY_SLACK * tolerance);
            assert!(crate::apart(steer(&robot, body, course, max_turn), body) < 1e-4);
        }
    }
});

at_each_tolerance!(stand, "Stand on a surface", |tolerance| {
    let model = Quat::aim(Vec3::Y).tolerance(tolerance);
    for normal in near_the_vertical(tolerance) {
        crate::assert_points(stand(&model, normal, 1.0) * Vec3::Y, normal, 1e-6);
    }
});

at_each_tolerance!(walk, "Walk around a planet", |tolerance| {
    let model = Quat::aim(Vec3::Y).tolerance(tolerance);
    let step = 0.01;
    let mut walker = Quat::IDENTITY;
    for frame in 1..700_u16 {
        let position = Quat::from_rotation_z(step * f32::from(frame)) * Vec3::Y;
        let next = walk(&model, walker, position, Vec3::ZERO);
        assert!(crate::apart(next, walker) < step + 1e-5);
        walker = next;
    }
});

at_each_tolerance!(tube, "Frames along a tube", |tolerance| {
    let points = [Vec3::ZERO, Vec3::X, Vec3::ONE, Vec3::Z * 2.0, Vec3::NEG_Y];
    let frames_with = |tolerance| {
        let tube = Quat::aim(Vec3::Z).tolerance(tolerance);
        frames(&tube, Quat::IDENTITY, &points, true)
    };
    assert_eq!(frames_with(tolerance), frames_with(0.0));
});

at_each_tolerance!(instances, "Many instances", |tolerance| {
    let normals: Vec<_> = near_the_vertical(tolerance).collect();
    let model = Quat::aim(Vec3::Y).tolerance(tolerance);
    for (rotation, normal) in rotations(&model, &normals).into_iter().zip(normals) {
        crate::assert_points(rotation * Vec3::Y, normal, 1e-6);
    }
});
