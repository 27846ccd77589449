//! `tests/jobs/view.rs` runs the same lines in each library, and in `f64`.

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
fn miss(view: Mat4, exact: DMat4, point: Vec3) -> f64 {
    let point = point.as_dvec3();
    let seen = view.as_dmat4().transform_point3(point);
    seen.distance(exact.transform_point3(point))
}

mod from_a_rotation {
    use super::miss;
    use crate::camera;
    use glam::{DMat4, DQuat, EulerRot};
    use support::generate::Generator;
    recipe!("A view from a rotation");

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
            worst_of_recipe = worst_of_recipe.max(miss(view(rotation, eye), exact, ahead));
            worst_of_inverse = worst_of_inverse.max(miss(inverse, exact, ahead));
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
    recipe!("A view that is never NaN");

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

mod shadow {
    use super::turn_between;
    use crate::assert_points;
    recipe!("A shadow view for the sun");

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
