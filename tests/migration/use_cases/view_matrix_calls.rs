//! Each library's functions that make a view matrix, and the advised code in that library's own
//! types. All of them take glam's vectors and return a matrix in `f64`.

use super::errors::wide;
use super::{Mat4, Quat, Scalar, Vec3, glam_camera};
use glam::DMat4;
use rotation_arc::RotationArcExt;

/// A function of an eye, a target and an up vector.
pub type LookAt = fn(Vec3, Vec3, Vec3) -> DMat4;

pub struct Library {
    pub name: &'static str,
    pub right_handed: &'static [LookAt],
    pub left_handed: &'static [LookAt],
    /// `look_at(direction, up) * Y`.
    pub screen_up: fn(Vec3, Vec3) -> Vec3,
    /// The right-handed view matrix of a camera, from its rotation and its position.
    pub from_rotation: fn(Quat, Vec3) -> DMat4,
}

pub const LIBRARIES: [Library; 3] = [in_glam::LIBRARY, in_nalgebra::LIBRARY, in_cgmath::LIBRARY];

fn from_columns(columns: [[Scalar; 4]; 4]) -> DMat4 {
    DMat4::from_cols_array_2d(&columns.map(support::wide))
}

/// The whole view matrix, for a function that returns only its rotation.
fn with_eye(rotation: DMat4, eye: Vec3) -> DMat4 {
    rotation * DMat4::from_translation(-wide(eye))
}

mod in_glam {
    use super::glam_camera::{lh::view as lh, rh::view as rh};
    use super::*;

    fn matrix(view: impl Into<Mat4>) -> DMat4 {
        from_columns(view.into().to_cols_array_2d())
    }

    pub const LIBRARY: Library = Library {
        name: "glam",
        right_handed: &[
            |eye, target, up| matrix(rh::look_at_mat4(eye, target, up)),
            |eye, target, up| matrix(rh::look_at_affine3(eye, target, up)),
            |eye, target, up| matrix(rh::look_to_mat4(eye, (target - eye).normalize(), up)),
            |eye, target, up| matrix(rh::look_to_affine3(eye, (target - eye).normalize(), up)),
        ],
        left_handed: &[
            |eye, target, up| matrix(lh::look_at_mat4(eye, target, up)),
            |eye, target, up| matrix(lh::look_at_affine3(eye, target, up)),
            |eye, target, up| matrix(lh::look_to_mat4(eye, (target - eye).normalize(), up)),
            |eye, target, up| matrix(lh::look_to_affine3(eye, (target - eye).normalize(), up)),
        ],
        screen_up: |direction, up| Quat::look_at(direction, up) * Vec3::Y,
        from_rotation: |q, eye| matrix(Mat4::from_quat(q.inverse()) * Mat4::from_translation(-eye)),
    };
}

mod in_nalgebra {
    use super::*;
    use nalgebra::{Isometry3, Matrix4, Point3, Rotation3, UnitQuaternion, Vector3};

    fn vector(v: Vec3) -> Vector3<Scalar> {
        v.to_array().into()
    }

    fn point(v: Vec3) -> Point3<Scalar> {
        v.to_array().into()
    }

    fn matrix(view: impl Into<Matrix4<Scalar>>) -> DMat4 {
        from_columns(view.into().into())
    }

    pub const LIBRARY: Library = Library {
        name: "nalgebra",
        right_handed: &[
            |eye, target, up| {
                matrix(Isometry3::look_at_rh(
                    &point(eye),
                    &point(target),
                    &vector(up),
                ))
            },
            |eye, target, up| {
                matrix(Matrix4::look_at_rh(
                    &point(eye),
                    &point(target),
                    &vector(up),
                ))
            },
            |eye, target, up| {
                let rotation = Rotation3::look_at_rh(&vector(target - eye), &vector(up));
                with_eye(matrix(rotation), eye)
            },
        ],
        left_handed: &[
            |eye, target, up| {
                matrix(Isometry3::look_at_lh(
                    &point(eye),
                    &point(target),
                    &vector(up),
                ))
            },
            |eye, target, up| {
                matrix(Matrix4::look_at_lh(
                    &point(eye),
                    &point(target),
                    &vector(up),
                ))
            },
            |eye, target, up| {
                let rotation = Rotation3::look_at_lh(&vector(target - eye), &vector(up));
                with_eye(matrix(rotation), eye)
            },
        ],
        screen_up: |direction, up| {
            let screen_up = UnitQuaternion::look_at(vector(direction), vector(up)) * Vector3::y();
            Vec3::from_array(screen_up.into())
        },
        from_rotation: |q, eye| {
            let q = UnitQuaternion::new_unchecked(q.to_array().into());
            matrix(Matrix4::from(q.inverse()) * Matrix4::new_translation(&-vector(eye)))
        },
    };
}

mod in_cgmath {
    use super::*;
    use cgmath::{Matrix3, Matrix4, Point3, Quaternion, Rotation, Vector3};

    fn vector(v: Vec3) -> Vector3<Scalar> {
        v.to_array().into()
    }

    fn point(v: Vec3) -> Point3<Scalar> {
        v.to_array().into()
    }

    fn matrix(view: impl Into<Matrix4<Scalar>>) -> DMat4 {
        from_columns(view.into().into())
    }

    pub const LIBRARY: Library = Library {
        name: "cgmath",
        right_handed: &[
            |eye, target, up| matrix(Matrix4::look_at_rh(point(eye), point(target), vector(up))),
            |eye, target, up| {
                matrix(Matrix4::look_to_rh(
                    point(eye),
                    vector(target - eye),
                    vector(up),
                ))
            },
            |eye, target, up| {
                let rotation = Matrix3::look_to_rh(vector(target - eye), vector(up));
                with_eye(matrix(rotation), eye)
            },
        ],
        left_handed: &[
            |eye, target, up| matrix(Matrix4::look_at_lh(point(eye), point(target), vector(up))),
            |eye, target, up| {
                matrix(Matrix4::look_to_lh(
                    point(eye),
                    vector(target - eye),
                    vector(up),
                ))
            },
            |eye, target, up| {
                let rotation = Matrix3::look_to_lh(vector(target - eye), vector(up));
                with_eye(matrix(rotation), eye)
            },
        ],
        screen_up: |direction, up| {
            let screen_up =
                Quaternion::look_rotation(vector(direction), vector(up)) * Vector3::unit_y();
            Vec3::from_array(screen_up.into())
        },
        from_rotation: |q, eye| {
            let q = Quaternion::from(q.to_array());
            matrix(Matrix4::from(q.invert()) * Matrix4::from_translation(-vector(eye)))
        },
    };
}
