//! Use cases that turn toward a heading at a limited rate.

use super::directions::{UPS, headings};
use super::errors::*;
use super::heading::Model;
use super::libraries::glam_arc;
use super::{Quat, Scalar, Vec3};
use rotation_arc::RotationArcExt;

/// The most that a model may turn in a frame, in radians.
const MAX_TURN: Scalar = 0.1;
/// Enough frames for a half turn, and a few more at rest.
const FRAMES: usize = 40;

/// `step` takes a rotation and a heading. The model should arrive, and be upright all of the way.
fn steering(model: Model, step: impl Fn(Quat, Vec3) -> Quat) -> Vec<Frame> {
    let Model { forward, up } = model;
    judge(&headings(forward, up), |heading| {
        let mut rotation = Quat::IDENTITY;
        let mut worst_tilt = 0.0_f64;
        for _ in 0..FRAMES {
            rotation = step(rotation, heading);
            worst_tilt = worst_tilt.max(angular_error(rotation, up, up));
        }
        Errors {
            direction: angular_error(rotation, forward, heading),
            roll: worst_tilt,
        }
    })
}

#[test]
fn turn_toward_steers_a_model_upright() {
    for model in UPS.into_iter().flat_map(Model::all) {
        let Model { forward, up } = model;
        let aim = Quat::aim(forward).upright(up, up);
        assert_exact(&steering(model, |q, heading| {
            q.turn_toward(aim.at(heading), MAX_TURN)
        }));
        assert_only_mostly_right(&steering(model, |q, heading| {
            q.rotate_towards(glam_arc(forward, heading), MAX_TURN)
        }));
    }
}

/// `step` takes a velocity and a heading. The velocity should arrive, and be level all of the way.
fn steering_a_velocity(model: Model, step: impl Fn(Vec3, Vec3) -> Vec3) -> Vec<Frame> {
    let Model { forward, up } = model;
    judge(&headings(forward, up), |heading| {
        let mut velocity = forward;
        let mut worst_climb = 0.0_f64;
        for _ in 0..FRAMES {
            velocity = step(velocity, heading);
            worst_climb = worst_climb.max(wide(velocity).dot(wide(up)).abs());
        }
        let goal = wide(heading).normalize_or(wide(forward));
        Errors {
            direction: distance(wide(velocity).normalize(), goal),
            roll: worst_climb,
        }
    })
}

#[test]
fn rotation_arc_about_and_turn_toward_steer_a_velocity_in_its_plane() {
    for model in UPS.into_iter().flat_map(Model::all) {
        assert_exact(&steering_a_velocity(model, |a, b| {
            let whole_turn = Quat::rotation_arc_about(a, b, model.up);
            Quat::IDENTITY.turn_toward(whole_turn, MAX_TURN) * a
        }));

        // glam panics on a goal of zero.
        let theirs =
            steering_a_velocity(model, |a, b| a.rotate_towards(b.normalize_or(a), MAX_TURN));
        assert_only_mostly_right(&theirs);

        if model.up == Vec3::Z {
            let limited = |a, b| Quat::rotation_arc_limited(a, b, MAX_TURN) * a;
            assert_worse(&theirs, &steering_a_velocity(model, limited));
        }
    }
}
