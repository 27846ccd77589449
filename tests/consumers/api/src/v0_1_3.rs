use rotation_arc::{Aim, RotationArcExt};

pub fn yaw_and_pitch<Q: RotationArcExt<Vector = V, Angle = A>, V, A, T: Into<V>>() {
    let _: fn(&Aim<Q>, (A, A), T) -> (A, A) = Aim::angles;
    let _: fn(&Aim<Q>, A, A) -> Q = Aim::at_angles;
}
