//! The libraries' own calls, on glam's types. nalgebra's `None` is returned as NaN.

use super::{Quat, Scalar, Vec3};
use support::peers::{Function, Peers};

pub type Call = fn(Vec3, Vec3) -> Quat;

pub const ARCS: [Call; 4] = [glam_arc, nalgebra_arc, cgmath_arc, cgmath_between_vectors];

/// Each points +Z along its first argument, with the second as up.
pub const LOOK_ATS: [Call; 3] = [
    |direction, up| on_vectors(Scalar::glam_look_at, direction, up),
    |direction, up| on_vectors(Scalar::nalgebra_look_at, direction, up),
    |direction, up| on_vectors(Scalar::cgmath_look_at, direction, up),
];

/// `from` is a unit vector.
pub fn glam_arc(from: Vec3, to: Vec3) -> Quat {
    Quat::from_rotation_arc(from, to.normalize_or_zero())
}

pub fn nalgebra_arc(from: Vec3, to: Vec3) -> Quat {
    on_vectors(Scalar::nalgebra_arc, from, to)
}

pub fn cgmath_arc(from: Vec3, to: Vec3) -> Quat {
    on_vectors(Scalar::cgmath_arc, from, to)
}

fn cgmath_between_vectors(from: Vec3, to: Vec3) -> Quat {
    on_vectors(Scalar::cgmath_between_vectors, from, to)
}

pub fn cgmath_with_fallback(from: Vec3, to: Vec3, axis: Vec3) -> Quat {
    let rotation = Scalar::cgmath_with_fallback(from.into(), to.into(), axis.into());
    Quat::from_array(rotation)
}

fn on_vectors(function: Function<Scalar>, a: Vec3, b: Vec3) -> Quat {
    Quat::from_array(function(a.into(), b.into()))
}
