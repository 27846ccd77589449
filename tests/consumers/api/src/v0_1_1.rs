use crate::{is_comparable, is_plain_data};
use rotation_arc::{Aim, DragStyle, Error, RotationArcExt, Scalar, ScreenBall, Viewport};
use std::fmt::Debug;

pub fn methods<
    Q: RotationArcExt<Scalar = S, Vector = V, Angle = A>,
    S: Scalar,
    V,
    A,
    T: Into<V>,
>() {
    let _: fn(T) -> Aim<Q> = Q::aim;
    let _: fn(Q, Q, A) -> Q = Q::turn_toward;
    let _: fn(DragStyle<S>, ScreenBall<S>, [S; 2], [S; 2]) -> Q = Q::screen_drag;
    let _: fn(Vec<(V, V)>) -> Result<Q, Error> = Q::best_fit;
    let _: fn(Viewport<S>) -> ScreenBall<S> = Viewport::ball;

    let _: fn(Aim<Q>, T, V) -> Aim<Q> = Aim::upright;
    let _: fn(Aim<Q>, A) -> Aim<Q> = Aim::tolerance;
    let _: fn(&Aim<Q>, T) -> Q = Aim::at;
    let _: fn(&Aim<Q>, T) -> Result<Q, Error> = Aim::try_at;
    let _: fn(&Aim<Q>, &[V], &mut [Q]) -> Result<(), Error> = Aim::at_each;
    let _: fn(&Aim<Q>, Vec<T>) -> Option<Q> = |aim, directions| aim.at_iter(directions).next();
    let _: fn(&Aim<Q>, Q, T) -> Q = Aim::follow;
}

pub fn bounds<Q: RotationArcExt>() {
    fn printed<V: Debug, A: Debug + PartialOrd, Aim: Copy + Debug + Send + Sync>() {}
    printed::<Q::Vector, Q::Angle, Aim<Q>>();
}

pub fn types<S: Copy>(s: S) -> (ScreenBall<S>, [DragStyle<S>; 6], [Error; 2]) {
    use DragStyle::*;
    is_plain_data::<(Aim<[f32; 4]>, ScreenBall<f32>, DragStyle<f64>)>();
    is_comparable::<(ScreenBall<f32>, DragStyle<f64>)>();
    let styles = [
        DragStyle::default(),
        Sphere,
        Rounded,
        Arcball,
        Free,
        Turntable { up: [s; 3] },
    ];
    (
        ScreenBall {
            center: [s; 2],
            radius: s,
        },
        styles,
        [Error::TopParallelToForward, Error::NoPairWithWeight],
    )
}
