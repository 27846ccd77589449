//! Jobs that turn the last frame's rotation: `q = arc(q * axis, direction) * q`.

use crate::directions::{AXES, UPS, all_round, headings, with_noise};
use crate::heading::Model;
use crate::libraries::{ARCS, Call, glam_arc};
use crate::verdict::*;
use glam::{Quat, Vec3};
use rotation_arc::RotationArcExt;

/// A frame's step by `arc`, from a rotation and a direction.
fn piling_up(arc: Call, axis: Vec3) -> impl Fn(Quat, Vec3) -> Quat {
    move |q, direction| arc(q * axis, direction) * q
}

/// In each frame, `axis` lands on the direction, or stays put if there is none. The rotation is
/// normalised as glam and Bevy ask, and passes `is_also_right`.
fn carrying(
    axis: Vec3,
    directions: &[Vec3],
    step: impl Fn(Quat, Vec3) -> Quat,
    is_also_right: impl Fn(Quat) -> bool,
) -> Vec<Verdict> {
    let mut rotation = Quat::IDENTITY;
    judge(directions, |direction| {
        let goal = direction.normalize_or(rotation * axis);
        rotation = step(rotation, direction);
        points(rotation, axis, goal) && rotation.is_normalized() && is_also_right(rotation)
    })
}

fn with_any_roll(_: Quat) -> bool {
    true
}

#[test]
fn a_slow_turn_keeps_its_length() {
    let normal = |frame: u16| {
        let (sin, cos) = (3e-4 * f32::from(frame)).sin_cos();
        Vec3::new(sin, cos, 0.0)
    };
    let normals: Vec<Vec3> = (0..10_000).map(normal).collect();
    let run = |step: &dyn Fn(Quat, Vec3) -> Quat| carrying(Vec3::Y, &normals, step, with_any_roll);

    let theirs = run(&piling_up(glam_arc, Vec3::Y));
    let advised = run(&|q, normal| Quat::aim(Vec3::Y).follow(q, normal));
    assert_always_right(&advised);
    assert_never_worse(&theirs, &advised);
    assert_worse(&theirs, &run(&piling_up(Quat::rotation_arc, Vec3::Y)));
}

/// Each direction, then its opposite, and then none.
fn back_and_forth(directions: impl IntoIterator<Item = Vec3>) -> Vec<Vec3> {
    let three_frames = |direction: Vec3| [direction, -direction, Vec3::ZERO];
    directions.into_iter().flat_map(three_frames).collect()
}

#[test]
fn a_model_with_no_up_follows_any_direction() {
    let directions = back_and_forth(all_round().into_iter().flat_map(with_noise));
    for axis in AXES {
        let follow = |q, direction| Quat::aim(axis).follow(q, direction);
        let advised = carrying(axis, &directions, follow, with_any_roll);
        assert_always_right(&advised);
        for arc in ARCS {
            let theirs = carrying(axis, &directions, piling_up(arc, axis), with_any_roll);
            assert_never_worse(&theirs, &advised);
        }
    }
}

/// With Z up, the model is also a sprite.
#[test]
fn a_model_with_a_top_follows_its_heading_upright() {
    for model in UPS.into_iter().flat_map(Model::all) {
        let Model { forward, up } = model;
        let directions = back_and_forth(headings(forward, up));
        let run = |step: &dyn Fn(Quat, Vec3) -> Quat| {
            carrying(forward, &directions, step, |q| model.is_upright(q))
        };

        let aim = Quat::aim(forward).upright(up, up);
        let advised = run(&|q, heading| aim.follow(q, heading));
        assert_always_right(&advised);
        for arc in ARCS {
            assert_never_worse(&run(&piling_up(arc, forward)), &advised);
        }
    }
}
