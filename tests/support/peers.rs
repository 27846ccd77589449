//! The libraries' own functions, on arrays, with any normalising that they ask for.

use super::Real;

pub type Function<S> = fn([S; 3], [S; 3]) -> [S; 4];
/// A library's name, and its function. nalgebra's `None` comes out as NaN.
pub type Peer<S> = (&'static str, Function<S>);

pub trait Peers: Real {
    const ARCS: [Peer<Self>; 3];
    const LOOK_ATS: [Peer<Self>; 3];
}

macro_rules! peers {
    ($scalar:ident, $vector:ident, $quaternion:ident, $camera:ident) => {
        impl Peers for $scalar {
            const ARCS: [Peer<Self>; 3] = [
                ("glam", |a, b| {
                    let [a, b] = [a, b].map(|v| glam::$vector::from(v).normalize());
                    glam::$quaternion::from_rotation_arc(a, b).into()
                }),
                ("nalgebra", |a, b| {
                    let [a, b] = [a, b].map(nalgebra::Vector3::from);
                    nalgebra::UnitQuaternion::rotation_between(&a, &b).map_or([Self::NAN; 4], |q| q.coords.into())
                }),
                ("cgmath", |a, b| {
                    let q = cgmath::Quaternion::from_arc(a.into(), b.into(), None);
                    [q.v.x, q.v.y, q.v.z, q.s]
                }),
            ];

            const LOOK_ATS: [Peer<Self>; 3] = [
                ("glam", |direction, up| {
                    let [direction, up] = [direction, up].map(|v| glam::$vector::from(v).normalize());
                    glam::$camera::model::look_to_quat(direction, up, glam::$vector::Z, glam::$vector::Y).into()
                }),
                ("nalgebra", |direction, up| {
                    let [direction, up] = [direction, up].map(nalgebra::Vector3::from);
                    nalgebra::UnitQuaternion::face_towards(&direction, &up).coords.into()
                }),
                ("cgmath", |direction, up| {
                    let view: cgmath::Quaternion<Self> = cgmath::Rotation::look_at(direction.into(), up.into());
                    [-view.v.x, -view.v.y, -view.v.z, view.s]
                }),
            ];
        }
    };
}

peers!(f32, Vec3, Quat, camera);
peers!(f64, DVec3, DQuat, dcamera);
