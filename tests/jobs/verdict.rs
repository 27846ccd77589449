//! Comparing two calls on one job, frame by frame.

use glam::{Quat, Vec3};

/// An error of under this many radians does not show. It takes in the libraries' dead zones.
pub const UNSEEN: f32 = 5e-3;

/// Whether a call did its job for that direction.
#[derive(Debug)]
pub struct Verdict {
    direction: Vec3,
    is_right: bool,
}

/// One frame for each direction, in order.
pub fn judge(directions: &[Vec3], mut is_right: impl FnMut(Vec3) -> bool) -> Vec<Verdict> {
    let verdict = |&direction: &Vec3| Verdict {
        direction,
        is_right: is_right(direction),
    };
    directions.iter().map(verdict).collect()
}

/// Whether `rotation` points a model's `axis` along `direction`. With no direction, the axis must
/// stay where it is.
pub fn points(rotation: Quat, axis: Vec3, direction: Vec3) -> bool {
    let goal = direction.normalize_or(axis);
    (rotation * axis).distance(goal) < UNSEEN
}

/// The directions for which `theirs` is right, and `ours` is not.
fn lost(theirs: &[Verdict], ours: &[Verdict]) -> Vec<Vec3> {
    assert_eq!(theirs.len(), ours.len());
    let frames = theirs.iter().zip(ours);
    frames
        .filter(|(theirs, ours)| theirs.is_right && !ours.is_right)
        .map(|(theirs, _)| theirs.direction)
        .collect()
}

#[track_caller]
pub fn assert_never_worse(theirs: &[Verdict], ours: &[Verdict]) {
    let library_does_the_job = theirs.iter().any(|verdict| verdict.is_right);
    assert!(library_does_the_job, "there is nothing to compare with");
    assert_eq!(lost(theirs, ours), []);
}

#[track_caller]
pub fn assert_worse(theirs: &[Verdict], plain_swap: &[Verdict]) {
    assert_ne!(lost(theirs, plain_swap), []);
}

#[track_caller]
pub fn assert_always_right(verdicts: &[Verdict]) {
    let first_wrong = verdicts.iter().find(|verdict| !verdict.is_right);
    assert!(first_wrong.is_none(), "{first_wrong:?}");
}
