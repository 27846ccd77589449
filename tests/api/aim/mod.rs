//! `RotationArcExt::aim` and the methods of `Aim`.

mod angles_and_at_angles;
mod angles_of;
mod animations;
mod at;
mod batches;
mod construction;
mod follow;
mod stability;
mod tolerance;
mod track;
mod upright;

use crate::common::{error_for, vector};
use glam::{DQuat, DVec3, EulerRot};
use rotation_arc::{Aim, Error, RotationArcExt};
use support::generate::shifted;
use support::library::Library;
use support::*;

fn aim_along<Q: Library>(forward: [f64; 3]) -> Aim<Q> {
    Q::aim(vector::<Q>(forward))
}

/// An aim that faces −Z, with Y as its local up axis and as the world's up vector.
fn camera<S: Real>() -> Aim<[S; 4]> {
    <[S; 4]>::aim(of(negated(Z))).upright(of(Y), of(Y))
}

/// The direction of `camera` at that yaw and pitch, computed by glam.
fn camera_direction<S: Real>(yaw: f64, pitch: f64) -> [S; 3] {
    of((DQuat::from_euler(EulerRot::YXZ, yaw, pitch, 0.0) * DVec3::NEG_Z).into())
}

/// Each has an aim and a direction, one of which is bad, and the error that `try_at` returns.
fn bad_forwards_and_directions<Q: Library>() -> Vec<(Aim<Q>, Q::Vector, Option<Error>)> {
    let [y, z] = [Y, Z].map(vector::<Q>);
    let mut rows = Vec::new();
    for bad in without_direction::<Q::Scalar, 3>() {
        for (forward, direction, argument) in [
            (z, Q::vector(bad), "direction"),
            (Q::vector(bad), z, "forward"),
        ] {
            for aim in [Q::aim(forward), Q::aim(forward).upright(y, y)] {
                rows.push((aim, direction, Some(error_for(bad, argument))));
            }
        }
    }
    rows
}

/// Eight lengths for each power of two.
fn finely_spaced_lengths() -> impl Iterator<Item = f64> {
    let exponents = -600..0;
    exponents.flat_map(|exponent| {
        (8..16).map(move |eighths| shifted(f64::from(eighths) / 8.0, exponent))
    })
}
