//! Each recipe on the kinds of input that break code in a game:
//!
//! - a first frame that is far from its goal
//! - input that decays to zero
//! - points that are repeated, or nearly so
//! - a value outside its range
//! - a target that hovers on a limit, or overhead
//! - NaN
//! - the wide tolerances that the pages recommend, in `wide_tolerances`
//! - a world whose up is not Y, in `axes`
//! - a target or an up vector that goes round a loop many times, in `laps`
//!
//! `advice` does the same for the one-line calls of the README and the index.

#![cfg(test)]

/// Brings in the code under that heading. Its own `main` runs as a test of the documentation.
macro_rules! recipe {
    ($heading:literal) => {
        include!(concat!(env!("OUT_DIR"), "/", $heading, ".rs"));
        const _: fn() = main;
    };
}

mod advice;
mod aim;
mod axes;
mod blend;
mod drag;
mod fit;
mod joints;
mod laps;
mod measure;
mod motions;
mod place;
mod planet;
mod printed;
mod second_axis;
mod seen;
mod standard_views;
mod surfaces;
mod types;
mod use_cases;
mod view;
mod wide_tolerances;
mod worlds;
mod yaw_and_pitch;

use glam::{Quat, Vec3};
use rotation_arc::{Aim, RotationArcExt};

const DT: f32 = 1.0 / 60.0;

/// Vectors that have no direction.
const NO_DIRECTION: [Vec3; 3] = [Vec3::ZERO, Vec3::NAN, Vec3::INFINITY];

fn camera() -> Aim<Quat> {
    Quat::aim(Vec3::NEG_Z).upright(Vec3::Y, Vec3::Y)
}

fn apart(a: Quat, b: Quat) -> f32 {
    assert!(a.is_normalized() && b.is_normalized(), "{a} and {b}");
    support::apart(a.to_array(), b.to_array()) as f32
}

/// Unlike glam's method of this name, this is accurate near 0° and 180°.
fn angle_between(a: Vec3, b: Vec3) -> f32 {
    a.cross(b).length().atan2(a.dot(b))
}

/// The sine of the angle by which a camera's horizon is off level.
fn tilt(camera: Quat) -> f32 {
    (camera * Vec3::X).y.abs()
}

/// The time of each frame of one minute.
fn a_minute() -> impl Iterator<Item = f32> {
    (0..3600_u16).map(|frame| f32::from(frame) * DT)
}

/// A target that circles overhead, `radius` from the vertical at a height of 50.
fn hovering(radius: f32) -> impl Iterator<Item = Vec3> {
    a_minute().map(move |time| {
        let (sin, cos) = (2.0 * time).sin_cos();
        Vec3::new(radius * sin, 50.0, radius * cos)
    })
}

/// A target 10 below, which circles 0.005 rad from the vertical.
fn circling_below() -> impl Iterator<Item = Vec3> {
    hovering(0.05).map(|target| target.with_y(-10.0))
}

/// How many full turns those rotations make about Y, in all.
fn full_turns(rotations: &[Quat]) -> f32 {
    let turn = |two: &[Quat]| (two[1] * two[0].inverse()).twist_angle(Vec3::Y).abs();
    rotations.windows(2).map(turn).sum::<f32>() / std::f32::consts::TAU
}

const DESTINATION: Vec3 = Vec3::new(100.0, 2.0, 100.0);
const APPROACH: Vec3 = Vec3::new(5.0, 0.0, 0.5);

/// Positions that ease along [`APPROACH`] toward [`DESTINATION`], until only rounding is left.
fn arriving() -> impl Iterator<Item = Vec3> {
    let ease = |position: &Vec3| Some(position + (DESTINATION - position) * 0.1);
    std::iter::successors(Some(DESTINATION - APPROACH), ease).take(400)
}

#[track_caller]
fn assert_points(forward: Vec3, direction: Vec3, tolerance: f32) {
    let error = forward.distance(direction.normalize());
    assert!(error <= tolerance, "{forward} is not along {direction}");
}
