//! A view matrix as the manual prints it, in each library's own types, beside that library's call.
//!
//! A view matrix is made once a frame, so the input is smooth.

use crate::Table;
use crate::input::Sequence;
use crate::race::looped;
use crate::versus::versus;
use rotation_arc::RotationArcExt;
use std::hint::black_box;

/// A function that adds the rows for one precision.
macro_rules! views {
    ($name:ident, $scalar:ty, $camera:ident, $mat4:ident, $quat:ident, $vec3:ident) => {
        pub fn $name(table: &mut Table) {
            let eyes = Sequence::Smooth.vectors::<$scalar>(1);
            let targets = Sequence::Smooth.vectors::<$scalar>(2);
            let world_up: [$scalar; 3] = black_box([0.0, 1.0, 0.0]);
            {
                use glam::$camera::rh::view::look_at_mat4;
                use glam::{$mat4 as Mat4, $quat as Quat, $vec3 as Vec3};

                let eye = &converted::<_, Vec3>(&eyes);
                let target = &converted::<_, Vec3>(&targets);
                let up = Vec3::from(world_up);
                versus! { table,
                    [
                        "glam's `Mat4`" => looped!(|eye, target| {
                            look_at_mat4(eye, target, Quat::look_at(eye - target, up) * Vec3::Y)
                        }),
                        "The recipe that is never NaN" => looped!(|eye, target| {
                            let camera = Quat::look_at(eye - target, up);
                            Mat4::from_quat(camera.inverse()) * Mat4::from_translation(-eye)
                        }),
                    ],
                    ["glam" => looped!(|eye, target| look_at_mat4(eye, target, up))]
                }
            }
            {
                use nalgebra::{Isometry3, Point3, UnitQuaternion, Vector3};

                let eye = &converted::<_, Point3<_>>(&eyes);
                let target = &converted::<_, Point3<_>>(&targets);
                let up = Vector3::from(world_up);
                versus! { table,
                    [
                        "nalgebra's `Isometry3`" => looped!(|eye, target| {
                            let top = UnitQuaternion::look_at(eye - target, up) * Vector3::y();
                            Isometry3::look_at_rh(&eye, &target, &top)
                        }),
                    ],
                    ["nalgebra" => looped!(|eye, target| Isometry3::look_at_rh(&eye, &target, &up))]
                }
            }
            {
                use cgmath::{Matrix4, Point3, Quaternion, Vector3};

                // The output needs a default value, which cgmath's matrix lacks.
                let view = |eye, target, up| -> [[$scalar; 4]; 4] {
                    Matrix4::look_at_rh(eye, target, up).into()
                };
                let eye = &converted::<_, Point3<_>>(&eyes);
                let target = &converted::<_, Point3<_>>(&targets);
                let up = Vector3::from(world_up);
                versus! { table,
                    [
                        "cgmath's `Matrix4`" => looped!(|eye, target| {
                            let camera = Quaternion::look_rotation(eye - target, up);
                            view(eye, target, camera * Vector3::unit_y())
                        }),
                    ],
                    ["cgmath" => looped!(|eye, target| view(eye, target, up))]
                }
            }
        }
    };
}

views!(in_f32, f32, camera, Mat4, Quat, Vec3);
views!(in_f64, f64, dcamera, DMat4, DQuat, DVec3);

fn converted<T: Copy, U: From<T>>(values: &[T]) -> Vec<U> {
    values.iter().copied().map(U::from).collect()
}
