use crate::{is_comparable, is_plain_data};
use rotation_arc::{Error, RotationArcExt, Scalar, Trackball, Viewport};
use std::fmt::Debug;
use std::hash::Hash;
use std::ops::{Add, Div, Mul, Neg, Sub};

pub fn methods<Q: RotationArcExt<Scalar = S, Vector = V, Angle = A>, S, V, A>() {
    let _: [fn(V, V) -> Q; 5] = [
        Q::rotation_arc,
        Q::rotation_arc_unit,
        Q::rotation_arc_colinear,
        Q::look_at,
        Q::look_rotation,
    ];
    let _: [fn(V, V) -> Result<Q, Error>; 2] = [Q::try_rotation_arc, Q::try_look_at];
    let _: fn((V, V), (V, V)) -> Q = Q::align_axes;
    let _: fn(&[V], &[V], &mut [Q]) -> Result<(), Error> = Q::rotation_arc_pairs;
    let _: fn(V, &[V], &mut [Q]) -> Result<(), Error> = Q::rotation_arc_each;
    let _: fn(&[V], V, &mut [Q]) -> Result<(), Error> = Q::look_at_each;
    let _: [fn(V, V, V) -> Q; 2] = [Q::rotation_arc_with_fallback, Q::rotation_arc_about];
    let _: fn(V, V, S) -> Q = Q::rotation_arc_scaled;
    let _: fn(V, V, A) -> Q = Q::rotation_arc_limited;
    let _: fn(V, A) -> Q = Q::rotation_from_axis_angle;
    let _: fn(Q) -> A = Q::rotation_angle;
    let _: fn(Q) -> Option<V> = Q::rotation_axis;
    let _: fn(Q, V) -> A = Q::twist_angle;
    let _: fn(Q, V) -> (Q, Q) = Q::swing_twist;
    let _: fn(Trackball<V, S>, V, V) -> Q = Q::trackball;
    let _: fn(Viewport<S>, [S; 2], [S; 2]) -> Q = Q::screen_trackball;
}

pub fn bounds<Q: RotationArcExt>() {
    fn copy<Q: Copy, V: Copy, A: Copy>() {}
    fn scalar<S: Scalar + Copy + Debug + PartialOrd + Send + Sync + 'static>() {}
    fn arithmetic<
        S: Add<Output = S> + Sub<Output = S> + Mul<Output = S> + Div<Output = S> + Neg<Output = S>,
    >() {
    }
    copy::<Q, Q::Vector, Q::Angle>();
    scalar::<Q::Scalar>();
    arithmetic::<Q::Scalar>();
}

pub fn implementations<S: Scalar>() {
    methods::<[S; 4], S, [S; 3], S>();
    methods::<glam::Quat, f32, glam::Vec3, f32>();
    methods::<glam::DQuat, f64, glam::DVec3, f64>();
    methods::<nalgebra::UnitQuaternion<S>, S, nalgebra::Vector3<S>, S>();
    methods::<cgmath::Quaternion<S>, S, cgmath::Vector3<S>, cgmath::Rad<S>>();
    methods::<mint::Quaternion<S>, S, mint::Vector3<S>, S>();
    let _: fn(Viewport<S>, [S; 2], S) -> [S; 3] = Viewport::ray;
}

pub fn types<V: Copy, S: Copy>(v: V, s: S) -> (Trackball<V, S>, Viewport<S>, [Error; 4]) {
    fn is_error<E: std::error::Error + Eq + Hash>() {}
    is_error::<Error>();
    is_plain_data::<(Error, Trackball<[f32; 3], f32>, Viewport<f64>)>();
    is_comparable::<(Trackball<[f32; 3], f32>, Viewport<f64>)>();
    let errors = [
        Error::ZeroLength { argument: "" },
        Error::NotFinite { argument: "" },
        Error::UpParallelToDirection,
        Error::LengthMismatch {
            first: "",
            first_len: 0_usize,
            second: "",
            second_len: 0_usize,
        },
    ];
    (
        Trackball {
            eye: v,
            center: v,
            radius: s,
        },
        Viewport {
            width: s,
            height: s,
        },
        errors,
    )
}
