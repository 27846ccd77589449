//! The error of a call in each frame, and the error that is allowed. Errors are measured in `f64`.

use super::{Quat, Scalar, Vec3};
use glam::{DQuat, DVec3};
use support::Real;
use support::budget::{AIM_ANGULAR_ERROR, LENGTH};

pub const EPSILON: f64 = <Scalar as Real>::EPSILON;

/// The default radius of the tolerance cones of an `Aim`.
const CONE_RADIUS: f64 = 1e-3;

/// The largest roll that an ulp of rounding error in a direction can cause. It occurs on the
/// boundary of a tolerance cone.
const ROLL_FROM_ROUNDING: f64 = 2.0 * EPSILON / CONE_RADIUS;

/// The error allowed for this crate's calls. It is the bound on the angular error, plus the effect
/// of the quaternion's length error on a rotated vector. That is 3 ε in `f32`, and 24 ε in `f64`.
pub fn exact() -> f64 {
    let epsilons = AIM_ANGULAR_ERROR.limit::<Scalar>() + 2.0 * LENGTH.limit::<Scalar>();
    epsilons * EPSILON
}

/// The error allowed for the libraries' calls. It covers their snapping thresholds, which are about
/// 2 √ε.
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

/// The angle between `direction` and a model's unit `axis` after `rotation`. If `direction` is
/// zero, the axis should stay where it is.
pub fn angular_error(rotation: Quat, axis: Vec3, direction: Vec3) -> f64 {
    let rotation = DQuat::from_array(support::wide(rotation.to_array()));
    let goal = wide(direction).normalize_or(wide(axis));
    distance(rotation * wide(axis), goal)
}

/// Whether `rotation` points `axis` along `direction`, with an error too small to see.
pub fn points(rotation: Quat, axis: Vec3, direction: Vec3) -> bool {
    const UNSEEN: f64 = 5e-3;
    angular_error(rotation, axis, direction) < UNSEEN
}

/// The errors of one frame, in radians.
#[derive(Clone, Copy, Debug)]
pub struct Errors {
    /// The error of the direction in which the model points.
    pub direction: f64,
    /// The error of the model's roll about that direction.
    pub roll: f64,
}

impl Errors {
    pub fn with_any_roll(direction: f64) -> Self {
        Self {
            direction,
            roll: 0.0,
        }
    }

    pub fn worst(self) -> f64 {
        self.direction.max(self.roll)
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

/// The assertion for an aim that is not upright, on directions that have an ulp of rounding error.
#[track_caller]
pub fn assert_exact_except_for_rounding_in_the_roll(ours: &[Frame]) {
    assert_each(ours, |errors| {
        errors.direction <= exact() && errors.roll <= ROLL_FROM_ROUNDING
    });
}

#[track_caller]
pub fn assert_roughly_right(theirs: &[Frame]) {
    assert_each(theirs, Errors::is_roughly_right);
}

/// Asserts that the library's call is roughly right in most frames, which shows that it suits the
/// use case. Also asserts that in some frame its error is too large to be rounding error, which
/// shows that the advised call is an improvement.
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

/// Asserts that in some frame the library's call is roughly right and its direct replacement is
/// not.
#[track_caller]
pub fn assert_worse(theirs: &[Frame], direct_replacement: &[Frame]) {
    let is_lost = |(theirs, swapped): (&Frame, &Frame)| {
        theirs.errors.is_roughly_right() && !swapped.errors.is_roughly_right()
    };
    assert!(theirs.iter().zip(direct_replacement).any(is_lost));
}
