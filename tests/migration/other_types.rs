//! The rows for types that are made from a quaternion: matrices and isometries.

use rotation_arc::RotationArcExt;
use support::migration::pairs;

const ROUNDING: f64 = 1e-14;

/// `Affine3A` has no `f64` version, so `use_cases` tests `Affine3` instead.
#[test]
fn glam_affine3a() {
    use glam::camera::{lh::view as lh, rh::view as rh};
    use glam::{Affine3A, Quat, Vec3};

    /// The view matrix from each function. `top` takes the direction of the camera's +Z axis, and
    /// returns the up vector to use.
    fn views(eye: Vec3, target: Vec3, top: impl Fn(Vec3) -> Vec3) -> [Affine3A; 4] {
        let d = (target - eye).normalize();
        [
            rh::look_at_affine3a(eye, target, top(eye - target)),
            lh::look_at_affine3a(eye, target, top(target - eye)),
            rh::look_to_affine3a(eye, d, top(-d)),
            lh::look_to_affine3a(eye, d, top(d)),
        ]
    }
    let theirs = |eye, target, up: Vec3| views(eye, target, |_| up);
    let advised = |eye, target, up| views(eye, target, |z| Quat::look_at(z, up) * Vec3::Y);

    let eye = Vec3::new(1.0, 2.0, 3.0);
    for [d, up] in pairs().map(|pair| pair.map(|v| v.as_vec3())) {
        let target = eye + d;
        for (before, after) in theirs(eye, target, up)
            .into_iter()
            .zip(advised(eye, target, up))
        {
            assert!(before.abs_diff_eq(after, 2e-6), "{before} and {after}");
        }
    }

    let below = eye - Vec3::Y;
    assert!(theirs(eye, below, Vec3::Y).iter().all(Affine3A::is_nan));
    let ahead_in_each = [Vec3::NEG_Z, Vec3::Z, Vec3::NEG_Z, Vec3::Z];
    let below_in_each = advised(eye, below, Vec3::Y).map(|view| view.transform_point3(below));
    assert_eq!(below_in_each, ahead_in_each);
}

#[test]
fn nalgebra_rotation3_and_isometry3() {
    use nalgebra::{Isometry3, Point3, Rotation3, Vector3};
    type Q = nalgebra::UnitQuaternion<f64>;

    let eye = Point3::new(1.0, 2.0, 3.0);
    let facing = |target, up| Isometry3::from_parts(eye.into(), Q::look_at(target - eye, up));

    for [a, b] in pairs().map(|pair| pair.map(|v| Vector3::from(v.to_array()))) {
        let rows: [(Rotation3<f64>, Rotation3<f64>); 5] = [
            (
                Rotation3::rotation_between(&a, &b).unwrap(),
                Q::rotation_arc(a, b).into(),
            ),
            (
                Rotation3::scaled_rotation_between(&a, &b, 0.3).unwrap(),
                Q::rotation_arc_scaled(a, b, 0.3).into(),
            ),
            (Rotation3::face_towards(&a, &b), Q::look_at(a, b).into()),
            (
                Rotation3::look_at_lh(&a, &b),
                Q::look_at(a, b).inverse().into(),
            ),
            (
                Rotation3::look_at_rh(&a, &b),
                Q::look_at(-a, b).inverse().into(),
            ),
        ];
        for (theirs, ours) in rows {
            approx::assert_abs_diff_eq!(theirs, ours, epsilon = ROUNDING);
        }

        let theirs = Isometry3::face_towards(&eye, &(eye + a), &b).to_matrix();
        approx::assert_abs_diff_eq!(theirs, facing(eye + a, b).to_matrix(), epsilon = ROUNDING);
    }

    let up = Vector3::y();
    let above = eye + up;
    let one_ahead = Point3::new(0.0, 0.0, 1.0);
    assert!(
        (Isometry3::face_towards(&eye, &above, &up) * one_ahead)
            .x
            .is_nan()
    );
    approx::assert_abs_diff_eq!(facing(above, up) * one_ahead, above, epsilon = ROUNDING);
}

#[test]
fn nalgebra_2d_types_need_no_replacement() {
    use nalgebra::{Rotation2, UnitComplex, Vector2};

    let from = Vector2::<f32>::x();
    for offset in [0.0, 1e-7, 1e-4, -1e-4] {
        for to in [Vector2::new(1.0, offset), Vector2::new(-1.0, offset)] {
            let by_matrix = Rotation2::rotation_between(&from, &to) * from;
            let by_complex = UnitComplex::rotation_between(&from, &to) * from;
            approx::assert_abs_diff_eq!(by_matrix, to, epsilon = 2.0 * f32::EPSILON);
            approx::assert_abs_diff_eq!(by_complex, to, epsilon = 2.0 * f32::EPSILON);
        }
    }
}

#[test]
fn cgmath_basis3() {
    use cgmath::{Basis3, Vector3, prelude::*};
    type Q = cgmath::Quaternion<f64>;

    for [a, b] in pairs().map(|pair| pair.map(|v| Vector3::from(v.to_array()))) {
        let rows: [(Basis3<f64>, Basis3<f64>); 2] = [
            (Basis3::between_vectors(a, b), Q::rotation_arc(a, b).into()),
            (
                Basis3::look_at(a, b),
                Q::look_rotation(a, b).invert().into(),
            ),
        ];
        for (theirs, ours) in rows {
            cgmath::assert_abs_diff_eq!(theirs, ours, epsilon = ROUNDING);
        }
    }
}
