//! Jobs that turn the last frame's rotation: `q = arc(q * axis, direction) * q`.

use super::directions::{AXES, UPS, all_round, headings, with_noise};
use super::heading::Model;
use super::libraries::{ARCS, Call, glam_arc};
use super::verdict::*;
use super::{Quat, Scalar, Vec3};
use rotation_arc::RotationArcExt;
use support::Real;

/// A frame's step by `arc`, from a rotation and a direction. For `None` or NaN, it stays put.
fn piling_up(arc: Call, axis: Vec3) -> impl Fn(Quat, Vec3) -> Quat {
    move |q, direction| {
        let turn = arc(q * axis, direction);
        if turn.is_nan() { q } else { turn * q }
    }
}

/// In each frame, `axis` should land on the direction, or stay put if there is none. `roll` takes
/// the rotation and where the axis should be.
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
            miss: miss(rotation, axis, goal),
            roll: roll(rotation, goal),
        }
    })
}

fn with_any_roll(_: Quat, _: Vec3) -> f64 {
    0.0
}

#[test]
fn a_slow_turn_keeps_its_length() {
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
        assert!(drift(&piling_up(glam_arc, Vec3::Y)) < limit_of_is_normalized);
        assert!(drift(&piling_up(Quat::rotation_arc, Vec3::Y)) > limit_of_is_normalized);
    }
}

/// Each direction, then its opposite, and then none.
fn back_and_forth(directions: &[Vec3]) -> Vec<Vec3> {
    let three_frames = |&direction: &Vec3| [direction, -direction, Vec3::ZERO];
    directions.iter().flat_map(three_frames).collect()
}

#[test]
fn a_model_with_no_up_follows_any_direction() {
    let in_order: Vec<Vec3> = all_round().into_iter().flat_map(with_noise).collect();
    let with_reversals = back_and_forth(&in_order);
    for axis in AXES {
        let follow = |q, direction| Quat::aim(axis).follow(q, direction);
        for directions in [&in_order, &with_reversals] {
            assert_exact(&carrying(axis, directions, follow, with_any_roll));
        }
        for arc in ARCS {
            let step = piling_up(arc, axis);
            assert_only_mostly_right(&carrying(axis, &in_order, step, with_any_roll));
        }
    }
}

/// With Z up, the model is also a sprite.
#[test]
fn a_model_with_a_top_follows_its_heading_upright() {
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
            assert_only_mostly_right(&run(&in_order, &piling_up(arc, forward)));
        }
    }
}
