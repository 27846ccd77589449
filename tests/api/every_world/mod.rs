//! The rules that hold for every method, whatever the axes of the model and the world are:
//!
//! - No world is special. Where several results are equally right, the caller's up vector or axis
//!   decides.
//! - It does not matter how an axis was written: as a constant, with negative zeros, or as the
//!   result of a quarter turn.
//! - A call that is given the current state keeps it when its new input is invalid.
//!
//! Rounding error in an axis can still decide a result where that result flips anyway: at the
//! directions that the README lists, and between the two ways round a half turn. So a computed axis
//! must give the same *rotation*, and only a negative zero must give the same *quaternion*.

mod aims;
mod dropped_frames;
mod half_turns;
mod negative_zeros;

use glam::{DMat3, DQuat, DVec3};
use rotation_arc::{Aim, RotationArcExt};
use std::f64::consts::FRAC_PI_2;
use std::fmt::Debug;
use support::*;

const AXES: [DVec3; 6] = [
    DVec3::X,
    DVec3::Y,
    DVec3::Z,
    DVec3::NEG_X,
    DVec3::NEG_Y,
    DVec3::NEG_Z,
];

/// The largest error that the rounding of the axes and the directions can explain, in ε.
const MAX_ERROR: f64 = 32.0;

fn axes_across(axis: DVec3) -> impl Iterator<Item = DVec3> {
    AXES.into_iter().filter(move |other| other.dot(axis) == 0.0)
}

/// How a program writes a coordinate axis.
#[derive(Clone, Copy, Debug)]
enum Spelling {
    Constant,
    NegativeZeros,
    /// The result of a quarter turn from one of the four perpendicular axes.
    TurnedFrom(usize),
}

use Spelling::{Constant, NegativeZeros, TurnedFrom};

const SPELLINGS: [Spelling; 6] = [
    Constant,
    NegativeZeros,
    TurnedFrom(0),
    TurnedFrom(1),
    TurnedFrom(2),
    TurnedFrom(3),
];

impl Spelling {
    fn of<S: Real>(self, axis: DVec3) -> [S; 3] {
        match self {
            Constant => with_zeros(0.0, of(axis.into())),
            NegativeZeros => with_zeros(-0.0, of(axis.into())),
            TurnedFrom(index) => {
                let start = axes_across(axis).nth(index).unwrap();
                let (sin, cos) = S::of(FRAC_PI_2).wide().sin_cos();
                of((start * cos + axis * sin).into())
            }
        }
    }
}

fn with_zeros<S: Real, const N: usize>(zero: f64, values: [S; N]) -> [S; N] {
    values.map(|x| if x.wide() == 0.0 { S::of(zero) } else { x })
}

/// The exact axes of a model and its world.
#[derive(Clone, Copy, Debug)]
struct World {
    forward: DVec3,
    top: DVec3,
    up: DVec3,
}

/// All 24 pairs of `forward` and `top`, each with all 6 up vectors.
fn worlds() -> impl Iterator<Item = World> {
    let models = AXES
        .into_iter()
        .flat_map(|forward| axes_across(forward).map(move |top| (forward, top)));
    models.flat_map(|(forward, top)| AXES.map(|up| World { forward, top, up }))
}

/// Each world, with an upright aim for each way to write one of its three axes, or all of them.
fn aims<S: Real>() -> impl Iterator<Item = (World, Aim<[S; 4]>)> {
    let spellings = SPELLINGS.into_iter().flat_map(|spelling| {
        [
            [spelling, Constant, Constant],
            [Constant, spelling, Constant],
            [Constant, Constant, spelling],
            [spelling; 3],
        ]
    });
    spellings.flat_map(|spellings| worlds().map(move |world| (world, world.aim(spellings))))
}

impl World {
    fn aim<S: Real>(self, [forward, top, up]: [Spelling; 3]) -> Aim<[S; 4]> {
        <[S; 4]>::aim(forward.of(self.forward)).upright(top.of(self.top), up.of(self.up))
    }

    /// The level direction whose yaw is 0. A vertical model gets there by pitching.
    fn ahead(self) -> DVec3 {
        match self.forward.dot(self.up) {
            0.0 => self.forward,
            height => self.top * -height,
        }
    }

    /// The upright rotation with those angles, by glam alone.
    fn pose(self, yaw: f64, pitch: f64) -> DQuat {
        let frame = |a: DVec3, b: DVec3| DQuat::from_mat3(&DMat3::from_cols(a, b, a.cross(b)));
        let level = frame(self.ahead(), self.up) * frame(self.forward, self.top).inverse();
        let right = self.ahead().cross(self.up);
        DQuat::from_axis_angle(self.up, yaw) * DQuat::from_axis_angle(right, pitch) * level
    }

    fn direction<S: Real>(self, yaw: f64, pitch: f64) -> [S; 3] {
        of((self.pose(yaw, pitch) * self.forward).into())
    }
}

fn rounded<S: Real>(q: DQuat) -> [S; 4] {
    of(q.into())
}

#[track_caller]
fn assert_same_rotation<S: Real>(q: [S; 4], expected: DQuat, input: impl Debug) {
    let error = apart(wide(q), expected.into());
    assert!(
        error <= MAX_ERROR * S::EPSILON,
        "{q:?} is not {expected} for {input:?}"
    );
}
