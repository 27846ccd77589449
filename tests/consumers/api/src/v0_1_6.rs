use rotation_arc::{Aim, RotationArcExt};

pub fn reading_back<Q: RotationArcExt<Vector = V, Angle = A>, V, A>() {
    let _: fn(&Aim<Q>) -> V = Aim::forward;
    let _: fn(&Aim<Q>, Q) -> (A, A) = Aim::angles_of;
}
