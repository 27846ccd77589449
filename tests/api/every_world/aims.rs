//! `Aim` and `align_axes` give the rotation that geometry gives, however the axes are written.

use super::{AXES, Constant, MAX_ERROR, SPELLINGS, aims, assert_same_rotation, rounded, worlds};
use glam::{DQuat, DVec3};
use rotation_arc::RotationArcExt;
use std::f64::consts::{FRAC_PI_2, PI};
use support::*;

in_both_precisions!(
    at_angles_angles_and_angles_of_have_one_zero_yaw,
    at_try_at_at_each_at_iter_and_follow_are_upright,
    align_axes_and_look_at_are_upright,
    track_reverses_upright_with_any_max_roll,
    follow_and_track_keep_the_yaw_from_pole_to_pole,
    follow_takes_the_shortest_arc_between_the_poles_if_it_is_not_a_reversal,
    at_pitches_a_vertical_model_to_the_other_pole,
    track_rolls_to_upright_after_a_target_passes_overhead,
    an_aim_that_is_not_upright_ignores_how_forward_is_written,
);

/// Pairs of a yaw and a pitch.
const ANGLES: [(f64, f64); 4] = [(0.0, 0.0), (FRAC_PI_2, 0.0), (-2.0, 0.5), (3.0, -1.0)];

fn at_angles_angles_and_angles_of_have_one_zero_yaw<S: Real>() {
    for (world, aim) in aims::<S>() {
        for (yaw, pitch) in ANGLES {
            let pose = world.pose(yaw, pitch);
            assert_same_rotation(aim.at_angles(S::of(yaw), S::of(pitch)), pose, aim);

            let of_direction = aim.angles(Default::default(), world.direction(yaw, pitch));
            assert_near(of_direction.into(), [yaw, pitch], MAX_ERROR);
            assert_near(aim.angles_of(rounded(pose)).into(), [yaw, pitch], MAX_ERROR);
        }
    }
}

fn at_try_at_at_each_at_iter_and_follow_are_upright<S: Real>() {
    for (world, aim) in aims::<S>() {
        // There are enough directions to fill a SIMD register.
        let angles = [ANGLES, ANGLES.map(|(yaw, pitch)| (yaw + PI, -pitch))].concat();
        let directions: Vec<_> = angles
            .iter()
            .map(|&(yaw, pitch)| world.direction(yaw, pitch))
            .collect();
        let mut each = vec![of(IDENTITY); directions.len()];
        aim.at_each(&directions, &mut each).unwrap();
        assert!(
            aim.at_iter(directions.iter().copied())
                .eq(each.iter().copied())
        );

        for (((yaw, pitch), direction), q) in angles.into_iter().zip(directions).zip(each) {
            assert_same_rotation(q, world.pose(yaw, pitch), aim);
            assert_eq!(aim.at(direction), q);
            assert_eq!(aim.try_at(direction), Ok(q));
            assert_eq!(aim.follow(of(IDENTITY), direction), q);
        }
    }
}

fn align_axes_and_look_at_are_upright<S: Real>() {
    for world in worlds() {
        for spelling in SPELLINGS {
            let [forward, top, up] =
                [world.forward, world.top, world.up].map(|v| spelling.of::<S>(v));
            for (yaw, pitch) in ANGLES.into_iter().chain([(PI, 0.0)]) {
                let pose = world.pose(yaw, pitch);
                let direction = world.direction(yaw, pitch);
                let aligned = <[S; 4]>::align_axes((forward, direction), (top, up));
                assert_same_rotation(aligned, pose, (world, spelling));

                let has_axes_of_look_at = world.forward == DVec3::Z && world.top == DVec3::Y;
                if has_axes_of_look_at {
                    assert_same_rotation(<[S; 4]>::look_at(direction, up), pose, (world, spelling));
                }
            }
        }
    }
}

/// The target is exactly behind the model, or is elsewhere in the tolerance cone behind it.
fn track_reverses_upright_with_any_max_roll<S: Real>() {
    for (world, aim) in aims::<S>() {
        for (yaw, pitch) in [(0.0, 0.0), (-2.0, 0.5)] {
            let start = rounded(world.pose(yaw, pitch));
            for (offset, max_roll) in [(0.0, 0.05), (5e-4, 0.05), (0.0, 0.0)] {
                let goal = world.pose(yaw + PI + offset, offset - pitch);
                let behind = of((goal * world.forward).into());
                assert_same_rotation(aim.track(start, behind, S::of(max_roll)), goal, aim);
            }
        }
    }
}

fn follow_and_track_keep_the_yaw_from_pole_to_pole<S: Real>() {
    for (world, aim) in aims::<S>() {
        for (yaw, side) in [(0.0, 1.0), (2.0, -1.0)] {
            let start = rounded(world.pose(yaw, -side * FRAC_PI_2));
            let goal = world.pose(yaw, side * FRAC_PI_2);
            let pole = Constant.of(world.up * side);
            assert_same_rotation(aim.follow(start, pole), goal, aim);
            assert_same_rotation(aim.track(start, pole, S::of(0.05)), goal, aim);
        }
    }
}

/// Both directions are within the tolerance of the vertical, but they are 1.2e-3 rad from opposite.
/// The shortest arc passes the model's side, so it reverses the yaw.
fn follow_takes_the_shortest_arc_between_the_poles_if_it_is_not_a_reversal<S: Real>() {
    const OFFSET: f64 = 6e-4;
    for world in worlds() {
        let aim = world.aim::<S>([Constant; 3]);
        let beside = world.ahead().cross(world.up) * OFFSET;
        let straight_down = rounded(world.pose(0.0, -FRAC_PI_2));
        let start = aim.follow(straight_down, Constant.of(beside - world.up));
        let end = aim.follow(start, Constant.of(beside + world.up));

        let reversed = world.pose(PI, FRAC_PI_2);
        assert!(apart(wide(end), reversed.into()) < 2.0 * OFFSET, "{aim:?}");
    }
}

fn at_pitches_a_vertical_model_to_the_other_pole<S: Real>() {
    let vertical = aims::<S>().filter(|(world, _)| world.forward.dot(world.up) != 0.0);
    for (world, aim) in vertical {
        for side in [1.0, -1.0] {
            let q = aim.at(Constant.of(world.up * side));
            assert_same_rotation(q, world.pose(0.0, side * FRAC_PI_2), aim);
        }
    }
}

/// The target passes beside the vertical, so the model has a shorter way to roll.
fn track_rolls_to_upright_after_a_target_passes_overhead<S: Real>() {
    const MAX_ROLL: f64 = 0.5;
    const MAX_SWING: f64 = 0.25;
    for (world, aim) in aims::<S>() {
        let beside = world.ahead().cross(world.up) * 0.01;
        let target = |frame: i32| {
            let behind = world.ahead() * -MAX_SWING * f64::from(frame);
            of((world.up + beside + behind).into())
        };
        let mut rotation = aim.at(target(-2));
        for frame in -1..=7 {
            let next = aim.track(rotation, target(frame), S::of(MAX_ROLL));
            assert!(apart(rotation, next) < MAX_ROLL + MAX_SWING, "{aim:?}");
            rotation = next;
        }
        assert_eq!(rotation, aim.at(target(7)), "{aim:?}");
    }
}

fn an_aim_that_is_not_upright_ignores_how_forward_is_written<S: Real>() {
    for forward in AXES {
        let is_along_y = forward.y != 0.0;
        let half_turn_axis = if is_along_y { DVec3::X } else { DVec3::Y };
        let half_turn = DQuat::from_axis_angle(half_turn_axis, PI);
        let up = if is_along_y { DVec3::Z } else { DVec3::Y };

        for spelling in SPELLINGS {
            let aim = <[S; 4]>::aim(spelling.of(forward));
            for behind in SPELLINGS.map(|spelling| spelling.of(-forward)) {
                assert_same_rotation(aim.at(behind), half_turn, aim);
                assert_same_rotation(aim.follow(of(IDENTITY), behind), half_turn, aim);
            }
            let yawed = aim.at_angles(S::of(1.0), S::of(0.0));
            assert_same_rotation(yawed, DQuat::from_axis_angle(up, 1.0), aim);
        }
    }
}
