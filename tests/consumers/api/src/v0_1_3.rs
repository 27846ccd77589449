use rotation_arc::{
    Aim, DragStyle, Error, PointFit, RotationArcExt, Scalar, ScreenBall, Trackball, Viewport,
};
use serde::{Serialize, de::DeserializeOwned};

pub fn yaw_and_pitch<Q: RotationArcExt<Vector = V, Angle = A>, V, A, T: Into<V>>() {
    let _: fn(&Aim<Q>, (A, A), T) -> (A, A) = Aim::angles;
    let _: fn(&Aim<Q>, A, A) -> Q = Aim::at_angles;
}

pub fn fits<Q: RotationArcExt<Scalar = S, Vector = V>, S: Clone, V: Clone>() -> Error {
    let _: fn(Vec<(V, V)>, V) -> Result<PointFit<Q>, Error> = Q::fit_points_about;
    let _: fn(Vec<(V, V, S)>, V) -> Result<PointFit<Q>, Error> = Q::fit_points_about_weighted;
    let _: fn(&PointFit<Q>) -> S = PointFit::lever;
    Error::PairsChanged
}

/// `S: Scalar` is an upgrade step of version 0.1.7.
pub fn stored<Q: RotationArcExt<Scalar = S>, S: Scalar + Serialize + DeserializeOwned>() {
    fn is_storable<T: Serialize + DeserializeOwned>() {}
    is_storable::<Aim<Q>>();
    is_storable::<(
        DragStyle<S>,
        ScreenBall<S>,
        Trackball<[S; 3], S>,
        Viewport<S>,
    )>();
}
