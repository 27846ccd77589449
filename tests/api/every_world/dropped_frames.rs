//! Each call that is given the current state keeps it, for each kind of invalid input.

use super::{Constant, SPELLINGS, rounded, worlds};
use crate::common::NOT_POSITIVE;
use rotation_arc::RotationArcExt;
use support::*;

in_both_precisions!(
    follow_track_and_angles_keep_their_state,
    turn_toward_and_continuous_with_keep_their_state,
    rotation_arc_limited_and_rotation_arc_scaled_make_no_step,
);

const YAW: f64 = 4.0;
const PITCH: f64 = 0.5;
const STEPS: [f64; 5] = [0.0, 0.1, 4.0, f64::INFINITY, f64::NAN];

/// The model is rolled, so that a step toward upright would show.
fn follow_track_and_angles_keep_their_state<S: Real>() {
    let angles = (S::of(YAW), S::of(PITCH));
    for world in worlds() {
        let roll = glam::DQuat::from_axis_angle(world.forward, 1.0);
        let current = rounded::<S>(world.pose(YAW, PITCH) * roll);
        let upright = SPELLINGS.map(|spelling| world.aim([spelling; 3]));
        let plain = <[S; 4]>::aim(Constant.of(world.forward));

        for aim in upright.into_iter().chain([plain]) {
            for bad in without_direction::<S, 3>() {
                assert_eq!(aim.follow(current, bad), current, "{aim:?}, {bad:?}");
                assert_eq!(aim.angles(angles, bad), angles, "{aim:?}, {bad:?}");
                for max_roll in of(STEPS) {
                    assert_eq!(
                        aim.track(current, bad, max_roll),
                        current,
                        "{aim:?}, {bad:?}"
                    );
                }
            }
        }
    }
}

fn turn_toward_and_continuous_with_keep_their_state<S: Real>() {
    for world in worlds() {
        let current = rounded::<S>(world.pose(YAW, PITCH));
        for bad in without_direction::<S, 4>() {
            assert_eq!(bad.continuous_with(current), current, "{bad:?}");
            for max in of(STEPS) {
                assert_eq!(current.turn_toward(bad, max), current, "{bad:?}, {max:?}");
            }
        }
        let goal = rounded(world.pose(0.0, 0.0));
        for bad_step in of(NOT_POSITIVE) {
            assert_eq!(current.turn_toward(goal, bad_step), current);
        }
    }
}

/// These two are given the current direction, and return the step from it.
fn rotation_arc_limited_and_rotation_arc_scaled_make_no_step<S: Real>() {
    for world in worlds() {
        let heading = world.direction::<S>(YAW, PITCH);
        for bad in without_direction::<S, 3>() {
            for step in of(STEPS) {
                assert_eq!(
                    wide(<[S; 4]>::rotation_arc_limited(heading, bad, step)),
                    IDENTITY
                );
                assert_eq!(
                    wide(<[S; 4]>::rotation_arc_scaled(heading, bad, step)),
                    IDENTITY
                );
            }
        }
    }
}
