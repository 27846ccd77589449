use crate::{is_comparable, is_plain_data};
use rotation_arc::{Aim, DragStyle, Error, PointFit, RotationArcExt};
use std::fmt::Debug;

pub fn methods<
    Q: RotationArcExt<Scalar = S, Vector = V, Angle = A>,
    S: Clone,
    V: Clone,
    A,
    T: Into<V>,
>() {
    let _: fn(&Aim<Q>, Q, T, A) -> Q = Aim::track;
    let _: fn(Q, Q) -> Q = Q::continuous_with;
    let _: fn(Vec<(V, V)>) -> Result<PointFit<Q>, Error> = Q::fit_points;
    let _: fn(Vec<(V, V, S)>) -> Result<PointFit<Q>, Error> = Q::fit_points_weighted;
    let _: fn(PointFit<Q>) -> PointFit<Q> = PointFit::with_scale;
    let _: fn(PointFit<Q>) -> (Q, V, S, S, bool) = |fit| {
        (
            fit.rotation,
            fit.translation,
            fit.scale,
            fit.rms,
            fit.unique,
        )
    };
}

pub fn bounds<Q: RotationArcExt>() {
    fn printed<T: Copy + Debug>() {}
    printed::<PointFit<Q>>();
    is_comparable::<(Aim<Q>, PointFit<Q>)>();
}

pub fn types<S: Copy>(s: S) -> (DragStyle<S>, Error) {
    is_plain_data::<PointFit<[f32; 4]>>();
    (
        DragStyle::Orbit {
            up: [s; 3],
            min_pitch: s,
            max_pitch: s,
        },
        Error::NegativeWeight,
    )
}
