//! The crate's own use case tests run the same lines in each library, and in `f64`.

use glam::{DMat4, Mat4, Vec3};

/// The most that two views differ in where they put a unit vector.
fn turn_between(a: Mat4, b: Mat4) -> f32 {
    assert!(a.is_finite() && b.is_finite(), "{a} and {b}");
    let along = |axis| {
        a.transform_vector3(axis)
            .distance(b.transform_vector3(axis))
    };
    Vec3::AXES.map(along).into_iter().fold(0.0, f32::max)
}

/// How far `view` puts `point` from where `exact` does.
fn position_error(view: Mat4, exact: DMat4, point: Vec3) -> f64 {
    let point = point.as_dvec3();
    let seen = view.as_dmat4().transform_point3(point);
    seen.distance(exact.transform_point3(point))
}

mod orbit {
    use super::turn_between;
    use crate::assert_points;
    use glam::camera::rh::view::look_at_mat4;
    use std::f32::consts::FRAC_PI_2;
    recipe!("An orbit camera");

    const DISTANCE: f32 = 16.0;
    const TARGETS: [Vec3; 2] = [Vec3::ZERO, Vec3::new(123.0, 0.0, -77.0)];

    /// The yaw keeps moving while the pitch runs into its clamp at a pole, and rests there.
    #[test]
    fn it_follows_its_angles_without_a_jump_at_either_pole() {
        let yaw_step = 0.01_f32;
        for up in [Vec3::Y, Vec3::Z] {
            let camera = Quat::aim(Vec3::NEG_Z).upright(Vec3::Y, up);
            for (target, pitch_step) in TARGETS.into_iter().zip([-0.004_f32, 0.004]) {
                let view_in = |frame: u16| {
                    let yaw = f32::from(frame) * yaw_step;
                    let pitch = (f32::from(frame) * pitch_step).clamp(-FRAC_PI_2, FRAC_PI_2);
                    orbit_view(&camera, target, DISTANCE, yaw, pitch)
                };
                for frame in 0..600 {
                    let step = turn_between(view_in(frame), view_in(frame + 1));
                    assert!(step < yaw_step.hypot(pitch_step) + 1e-5);
                    // A rotation moves one of the three axes by at least √(2/3) of its angle.
                    assert!(step > 0.8 * yaw_step);

                    let target_in_view = view_in(frame).transform_point3(target);
                    assert_points(target_in_view / DISTANCE, Vec3::NEG_Z, 1e-5);
                }
            }
        }
    }

    #[test]
    fn away_from_the_poles_it_is_the_library_s_view_matrix() {
        let yaw = 2.0_f32;
        let elevation = 0.5_f32;
        let level = Vec3::new(yaw.sin(), 0.0, yaw.cos());
        let offset = (level * elevation.cos() + Vec3::Y * elevation.sin()) * DISTANCE;
        for target in TARGETS {
            let ours = orbit_view(&crate::camera(), target, DISTANCE, yaw, -elevation);
            assert!(ours.abs_diff_eq(look_at_mat4(target + offset, target, Vec3::Y), 1e-3));
        }
    }

    /// The reason for the recipe: a stable `up` removes NaN from `look_at_rh`, but not the flip.
    #[test]
    fn a_view_matrix_from_the_eye_s_position_flips_at_the_pole() {
        let [before, after] = [1.57, FRAC_PI_2].map(|elevation| {
            let eye = Vec3::new(0.0, elevation.sin(), elevation.cos()) * DISTANCE;
            look_at_mat4(eye, Vec3::ZERO, Quat::look_at(eye, Vec3::Y) * Vec3::Y)
        });
        assert!(turn_between(before, after) > 1.99);
    }
}

mod from_a_rotation {
    use super::position_error;
    use crate::camera;
    use glam::{DMat4, DQuat, EulerRot};
    use support::generate::Generator;
    recipe!("A view matrix from a rotation");

    #[test]
    fn far_from_the_origin_it_is_more_accurate_than_an_inverse() {
        let mut generator = Generator::new(380);
        let mut worst_of_recipe = 0.0_f64;
        let mut worst_of_inverse = 0.0_f64;
        for _ in 0..5000 {
            let eye = Vec3::from(support::of(generator.vector())).normalize() * 1e5;
            let [yaw, pitch, _] = support::of::<f32, 3>(generator.vector());
            let rotation = camera().at_angles(yaw, pitch);
            let ahead = eye + rotation * Vec3::NEG_Z * 10.0;

            let exact_rotation = DQuat::from_euler(EulerRot::YXZ, yaw.into(), pitch.into(), 0.0);
            let exact = DMat4::from_rotation_translation(exact_rotation, eye.as_dvec3()).inverse();
            let inverse = Mat4::from_rotation_translation(rotation, eye).inverse();
            worst_of_recipe =
                worst_of_recipe.max(position_error(view(rotation, eye), exact, ahead));
            worst_of_inverse = worst_of_inverse.max(position_error(inverse, exact, ahead));
        }
        let rounding_of_the_eye = 1e5 * f64::from(f32::EPSILON);
        assert!(worst_of_recipe < 2.0 * rounding_of_the_eye);
        assert!(worst_of_recipe < worst_of_inverse);
    }
}

mod never_nan {
    use super::turn_between;
    use crate::{DESTINATION, NO_DIRECTION, arriving, assert_points};
    use glam::camera::rh::view::look_at_mat4;
    recipe!("A view matrix that is never NaN");

    #[test]
    fn it_is_the_library_s_view_as_the_eye_arrives_and_is_finite_there() {
        for up in [Vec3::Y, Vec3::Z] {
            for eye in arriving().take(100) {
                let theirs = look_at_mat4(eye, DESTINATION, up);
                assert!(turn_between(view(eye, DESTINATION, up), theirs) < 1e-6);
            }
            let arrived = view(DESTINATION, DESTINATION, up);
            assert_eq!(arrived, Mat4::from_translation(-DESTINATION));
        }
    }

    #[test]
    fn it_is_on_target_along_up_and_for_a_bad_up() {
        let eye = Vec3::new(1.0, 5.0, 7.0);
        for up in NO_DIRECTION.into_iter().chain([eye, -eye.normalize()]) {
            let target_in_view = view(eye, Vec3::ZERO, up).transform_point3(Vec3::ZERO);
            assert_points(target_in_view / eye.length(), Vec3::NEG_Z, 1e-6);
        }
    }
}

/// The advice for a viewer's standard views.
mod standard_views {
    use crate::assert_points;
    use glam::{Quat, Vec3};
    use rotation_arc::RotationArcExt;
    use std::f32::consts::FRAC_PI_2;

    #[test]
    fn the_top_and_the_bottom_view_have_x_on_the_right() {
        for up in [Vec3::Y, Vec3::Z] {
            let camera = Quat::aim(Vec3::NEG_Z).upright(Vec3::Y, up);
            for pitch in [-FRAC_PI_2, FRAC_PI_2] {
                assert_points(camera.at_angles(0.0, pitch) * Vec3::X, Vec3::X, 1e-6);
            }
        }
        let from_below = Quat::look_at(Vec3::NEG_Z, Vec3::Z);
        assert_points(from_below * Vec3::X, Vec3::NEG_X, 1e-6);
    }
}

/// The README's advice for the view matrix of a camera that uses `track`.
mod tracking {
    use super::turn_between;
    use crate::assert_points;
    use glam::camera::rh::view::look_at_mat4;
    use glam::{Quat, Vec3};
    use rotation_arc::RotationArcExt;

    #[test]
    fn the_view_does_not_flip_as_the_target_passes_straight_overhead() {
        let camera_top = Vec3::Y;
        let eye = Vec3::new(3.0, 2.0, 1.0);
        let max_roll = 0.05;
        // The target moves this far in each frame, at a height of 1.
        let step = 0.01;
        for up in [Vec3::Y, Vec3::Z] {
            let aim = Quat::aim(Vec3::NEG_Z).upright(camera_top, up);
            let target_in = |frame: i16| eye + up + Vec3::X * step * f32::from(frame);
            let mut rotation = aim.at(target_in(-100) - eye);
            let mut previous_view = look_at_mat4(eye, target_in(-100), up);
            for target in (-99..100).map(target_in) {
                rotation = aim.track(rotation, target - eye, max_roll);
                let view = look_at_mat4(eye, target, rotation * camera_top);
                assert!(turn_between(previous_view, view) < step + max_roll);
                let target_in_view = view.transform_point3(target);
                assert_points(target_in_view.normalize(), Vec3::NEG_Z, 1e-5);
                previous_view = view;
            }
        }
    }
}

mod shadow {
    use super::turn_between;
    use crate::assert_points;
    recipe!("A shadow map for the sun");

    /// The sun circles the pole of the sky, from the equator, where it passes overhead, to the
    /// Arctic. On the horizon, the map turns √2 times as fast as the sun at most.
    #[test]
    fn it_is_on_the_light_and_never_jumps_from_dawn_to_dusk() {
        let step = 0.05_f32.to_radians();
        for (up, north) in [(Vec3::Y, Vec3::NEG_Z), (Vec3::Z, Vec3::Y)] {
            for latitude in [0_f32, 0.01, 5.0, 50.0, 89.0].map(f32::to_radians) {
                let pole = north * latitude.cos() + up * latitude.sin();
                let at_noon = north * latitude.sin() - up * latitude.cos();
                let view_in = |frame: i16| {
                    let light = Quat::from_axis_angle(pole, f32::from(frame) * step) * at_noon;
                    let view = shadow_view(Vec3::splat(1e5), light, up, north);
                    assert_points(view.transform_vector3(light), Vec3::NEG_Z, 1e-6);
                    view
                };
                for frame in -1800..1800 {
                    assert!(turn_between(view_in(frame), view_in(frame + 1)) < 1.42 * step);
                }
            }
        }
    }

    #[test]
    fn it_jumps_as_a_light_passes_straight_up() {
        let [before, after] = [-1e-4, 1e-4].map(|x| {
            let light = Vec3::new(x, 1.0, 1e-4);
            shadow_view(Vec3::ZERO, light, Vec3::Y, Vec3::NEG_Z)
        });
        assert!(turn_between(before, after) > 1.9);
    }
}
