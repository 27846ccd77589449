//! How far off a call is, frame by frame, and how far off it may be. It is measured in `f64`.

use super::{Quat, Scalar, Vec3};
use glam::{DQuat, DVec3};
use support::Real;
use support::budget::{AIM_LANDING, LENGTH};

pub const EPSILON: f64 = <Scalar as Real>::EPSILON;

/// The radius of an aim's caps, unless it is set.
const CAP: f64 = 1e-3;

/// The most that an ulp of noise in a direction can roll an arc, which it does on the rim of a cap.
const ROLL_BY_NOISE: f64 = 2.0 * EPSILON / CAP;

/// What our calls are held to: the bound on where an axis lands, plus what the bound on a result's
/// length does to a vector that it turns. That is 3 ε in `f32`, and 24 ε in `f64`.
pub fn exact() -> f64 {
    let epsilons = AIM_LANDING.limit::<Scalar>() + 2.0 * LENGTH.limit::<Scalar>();
    epsilons * EPSILON
}

/// What the libraries are held to. It takes in their dead zones, which are some 2 √ε wide.
pub fn rough() -> f64 {
    8.0 * EPSILON.sqrt()
}

pub fn wide(v: Vec3) -> DVec3 {
    support::wide(v.to_array()).into()
}

pub fn narrow(v: DVec3) -> Vec3 {
    support::of(v.to_array()).into()
}

/// The distance, or infinity for NaN. Between unit vectors that are near, it is their angle.
pub fn distance(a: DVec3, b: DVec3) -> f64 {
    a.distance(b).min(f64::INFINITY)
}

/// How far `rotation` puts a model's unit `axis` from `direction`. With no direction, the axis
/// should stay where it is.
pub fn miss(rotation: Quat, axis: Vec3, direction: Vec3) -> f64 {
    let rotation = DQuat::from_array(support::wide(rotation.to_array()));
    let goal = wide(direction).normalize_or(wide(axis));
    distance(rotation * wide(axis), goal)
}

/// Whether `rotation` points `axis` along `direction`, as far as the eye can tell.
pub fn points(rotation: Quat, axis: Vec3, direction: Vec3) -> bool {
    const UNSEEN: f64 = 5e-3;
    miss(rotation, axis, direction) < UNSEEN
}

/// How far off one frame is, in radians.
#[derive(Clone, Copy, Debug)]
pub struct Errors {
    /// Of the way that the model points.
    pub miss: f64,
    /// Of the model's turn about that way.
    pub roll: f64,
}

impl Errors {
    pub fn with_any_roll(miss: f64) -> Self {
        Self { miss, roll: 0.0 }
    }

    pub fn worst(self) -> f64 {
        self.miss.max(self.roll)
    }

    pub fn is_exact(self) -> bool {
        self.worst() <= exact()
    }

    pub fn is_roughly_right(self) -> bool {
        self.worst() <= rough()
    }
}

#[derive(Debug)]
pub struct Frame {
    direction: Vec3,
    errors: Errors,
}

/// One frame for each direction, in order.
pub fn judge(directions: &[Vec3], mut errors: impl FnMut(Vec3) -> Errors) -> Vec<Frame> {
    let frame = |&direction: &Vec3| Frame {
        direction,
        errors: errors(direction),
    };
    directions.iter().map(frame).collect()
}

#[track_caller]
fn assert_each(frames: &[Frame], is_right: impl Fn(Errors) -> bool) {
    for Frame { direction, errors } in frames {
        assert!(is_right(*errors), "toward {direction}: {errors:?}");
    }
}

#[track_caller]
pub fn assert_exact(ours: &[Frame]) {
    assert_each(ours, Errors::is_exact);
}

/// For an aim that is not upright, and directions with an ulp of noise.
#[track_caller]
pub fn assert_exact_but_for_noise_in_the_roll(ours: &[Frame]) {
    assert_each(ours, |errors| {
        errors.miss <= exact() && errors.roll <= ROLL_BY_NOISE
    });
}

#[track_caller]
pub fn assert_roughly_right(theirs: &[Frame]) {
    assert_each(theirs, Errors::is_roughly_right);
}

/// The library's call is for this job, since it is roughly right in most frames. And ours is a
/// gain, since in some frame the library is further off than any rounding explains.
#[track_caller]
pub fn assert_only_mostly_right(theirs: &[Frame]) {
    let errors = || theirs.iter().map(|frame| frame.errors);

    let right = errors().filter(|errors| errors.is_roughly_right()).count();
    let all = theirs.len();
    assert!(2 * right > all, "it is right in {right} of {all} frames");

    let past_rounding = 100.0 * exact();
    let worst = errors().map(Errors::worst).fold(0.0, f64::max);
    assert!(worst > past_rounding, "it is off by only {worst}");
}

/// In some frame, the library is roughly right, and the plain swap is not.
#[track_caller]
pub fn assert_worse(theirs: &[Frame], plain_swap: &[Frame]) {
    let is_lost = |(theirs, swapped): (&Frame, &Frame)| {
        theirs.errors.is_roughly_right() && !swapped.errors.is_roughly_right()
    };
    assert!(theirs.iter().zip(plain_swap).any(is_lost));
}
