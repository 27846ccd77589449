//! Use cases that update the previous frame's rotation: `q = arc(q * axis, direction) * q`.

use super::directions::{AXES, UPS, all_round, headings, with_rounding_error};
use super::errors::*;
use super::heading::Model;
use super::libraries::{ARCS, Call, glam_arc};
use super::{Quat, Scalar, Vec3};
use rotation_arc::RotationArcExt;
use support::Real;

/// Returns a function that updates a rotation for one frame with `arc`. If `arc` returns `None` or
/// NaN, the rotation does not change.
fn accumulating(arc: Call, axis: Vec3) -> impl Fn(Quat, Vec3) -> Quat {
    move |q, direction| {
        let turn = arc(q * axis, direction);
        if turn.is_nan() { q } else { turn * q }
    }
}

/// In each frame, `axis` should point along the direction, or stay where it is if the direction is
/// zero. `roll` takes the rotation and the direction that `axis` should have.
fn carrying(
    axis: Vec3,
    directions: &[Vec3],
    step: impl Fn(Quat, Vec3) -> Quat,
    roll: impl Fn(Quat, Vec3) -> f64,
) -> Vec<Frame> {
    let mut rotation = Quat::IDENTITY;
    let mut goal = axis;
    judge(directions, |direction| {
        if direction != Vec3::ZERO {
            goal = direction;
        }
        rotation = step(rotation, direction);
        Errors {
            direction: angular_error(rotation, axis, goal),
            roll: roll(rotation, goal),
        }
    })
}

fn with_any_roll(_: Quat, _: Vec3) -> f64 {
    0.0
}

#[test]
fn follow_keeps_unit_length_in_a_slow_turn() {
    let normal = |frame: u16| {
        let (sin, cos) = (3e-4 * Scalar::from(frame)).sin_cos();
        Vec3::new(sin, cos, 0.0)
    };
    let normals: Vec<Vec3> = (0..10_000).map(normal).collect();
    let drift = |step: &dyn Fn(Quat, Vec3) -> Quat| {
        let last = normals.iter().copied().fold(Quat::IDENTITY, step);
        (last.length().wide() - 1.0).abs()
    };

    let follow = |q, normal| Quat::aim(Vec3::Y).follow(q, normal);
    assert_exact(&carrying(Vec3::Y, &normals, follow, with_any_roll));

    // In `f64`, these frames are too few for a drift to show.
    if Scalar::NAME == "f32" {
        let limit_of_is_normalized = 1e-4;
        assert!(drift(&accumulating(glam_arc, Vec3::Y)) < limit_of_is_normalized);
        assert!(drift(&accumulating(Quat::rotation_arc, Vec3::Y)) > limit_of_is_normalized);
    }
}

/// Each direction is followed by its opposite, and then by zero.
fn back_and_forth(directions: &[Vec3]) -> Vec<Vec3> {
    let three_frames = |&direction: &Vec3| [direction, -direction, Vec3::ZERO];
    directions.iter().flat_map(three_frames).collect()
}

#[test]
fn follow_points_a_model_with_no_up_axis_in_any_direction() {
    let in_order: Vec<Vec3> = all_round()
        .into_iter()
        .flat_map(with_rounding_error)
        .collect();
    let with_reversals = back_and_forth(&in_order);
    for axis in AXES {
        let follow = |q, direction| Quat::aim(axis).follow(q, direction);
        for directions in [&in_order, &with_reversals] {
            assert_exact(&carrying(axis, directions, follow, with_any_roll));
        }
        for arc in ARCS {
            let step = accumulating(arc, axis);
            assert_only_mostly_right(&carrying(axis, &in_order, step, with_any_roll));
        }
    }
}

/// With Z up, the model is also a sprite.
#[test]
fn follow_keeps_a_model_with_an_up_axis_upright() {
    for model in UPS.into_iter().flat_map(Model::all) {
        let Model { forward, up } = model;
        let in_order = headings(forward, up);
        let with_reversals = back_and_forth(&in_order);
        let run = |directions: &[Vec3], step: &dyn Fn(Quat, Vec3) -> Quat| {
            carrying(forward, directions, step, |q, goal| model.bank(q, goal))
        };

        let aim = Quat::aim(forward).upright(up, up);
        for directions in [&in_order, &with_reversals] {
            assert_exact(&run(directions, &|q, heading| aim.follow(q, heading)));
        }
        for arc in ARCS {
            assert_only_mostly_right(&run(&in_order, &accumulating(arc, forward)));
        }
    }
}
