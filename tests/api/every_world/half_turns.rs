//! An exact half turn about the caller's axis is anticlockwise, whichever axis that is. A step of
//! `turn_toward` shows the direction.

use super::{
    AXES, Constant, NegativeZeros, SPELLINGS, assert_same_rotation, axes_across, with_zeros, worlds,
};
use glam::{DQuat, DVec3};
use rotation_arc::RotationArcExt;
use std::f64::consts::{FRAC_PI_2, PI};
use std::fmt::Debug;
use support::generate::{Case, Kind, cases_of};
use support::*;

in_both_precisions!(
    rotation_arc_about_and_rotation_arc_with_fallback,
    rotation_arc_about_a_slanted_axis,
    fit_points_about_and_fit_points_about_weighted,
    swing_twist_and_twist_angle,
    at_follow_track_angles_and_angles_of_about_up,
    track_from_exactly_upside_down,
);

#[track_caller]
fn assert_anticlockwise<S: Real>(half_turn: [S; 4], axis: DVec3, input: impl Debug) {
    let half_way = of::<S, 4>(IDENTITY).turn_toward(half_turn, S::of(FRAC_PI_2));
    assert_same_rotation(half_way, DQuat::from_axis_angle(axis, FRAC_PI_2), input);
}

/// Vectors that are perpendicular to `axis`, such as (3, 4, 0) for Z.
fn vectors_across(axis: DVec3) -> impl Iterator<Item = DVec3> {
    axes_across(axis).flat_map(move |first| [first, 3.0 * first + 4.0 * axis.cross(first)])
}

fn rotation_arc_about_and_rotation_arc_with_fallback<S: Real>() {
    for axis in AXES {
        for (from, written) in vectors_across(axis).flat_map(|v| SPELLINGS.map(|s| (v, s.of(axis))))
        {
            for to in [Constant.of::<S>(-from), NegativeZeros.of(-3.0 * from)] {
                let from = Constant.of(from);
                let input = (from, to, written);
                assert_anticlockwise(<[S; 4]>::rotation_arc_about(from, to, written), axis, input);
                let with_fallback = <[S; 4]>::rotation_arc_with_fallback(from, to, written);
                assert_anticlockwise(with_fallback, axis, input);
            }
        }
    }
}

/// The two vectors have different lengths, so their products with the axis round differently.
fn rotation_arc_about_a_slanted_axis<S: Real>() {
    for Case { a, b, c, d, .. } in cases_of::<S>(&[Kind::Opposite], 408, 500) {
        let axis = [c[1], d[2], c[0]];
        let half_turn = <[S; 4]>::rotation_arc_about(a, b, axis);
        assert_anticlockwise(half_turn, DVec3::from(wide(axis)).normalize(), (a, b, axis));
    }
}

fn fit_points_about_and_fit_points_about_weighted<S: Real>() {
    for axis in AXES {
        for point in vectors_across(axis) {
            let [left, right] = [point, -point].map(|v| Constant.of::<S>(v));
            let swapped = [(left, right), (right, left)];
            let weighted = swapped.map(|(from, to)| (from, to, S::of(2.0)));
            for written in SPELLINGS.map(|spelling| spelling.of(axis)) {
                let fits = [
                    <[S; 4]>::fit_points_about(swapped, written),
                    <[S; 4]>::fit_points_about_weighted(weighted, written),
                ];
                for fit in fits {
                    assert_anticlockwise(fit.unwrap().rotation, axis, (left, written));
                }
            }
        }
    }
}

fn swing_twist_and_twist_angle<S: Real>() {
    for axis in AXES {
        for (sign, zero) in [(1.0, 0.0), (1.0, -0.0), (-1.0, 0.0), (-1.0, -0.0)] {
            let half_turn = with_zeros(zero, of::<S, 4>((axis * sign).extend(0.0).into()));
            for written in SPELLINGS.map(|spelling| spelling.of(axis)) {
                let (_swing, twist) = half_turn.swing_twist(written);
                assert_anticlockwise(twist, axis, (half_turn, written));
                assert_eq!(half_turn.twist_angle(written), S::of(PI));
            }
        }
    }
}

/// These models are upright before they are rotated.
fn at_follow_track_angles_and_angles_of_about_up<S: Real>() {
    for world in worlds().filter(|world| world.top == world.up) {
        for spelling in [Constant, NegativeZeros] {
            let aim = world.aim::<S>([spelling; 3]);
            for behind in [Constant, NegativeZeros].map(|spelling| spelling.of(-world.forward)) {
                let half_turn = aim.at(behind);
                assert_anticlockwise(half_turn, world.up, aim);
                assert_eq!(aim.follow(of(IDENTITY), behind), half_turn);
                assert_eq!(aim.track(of(IDENTITY), behind, S::of(0.05)), half_turn);

                let (yaw, _pitch) = aim.angles(Default::default(), behind);
                assert_near([yaw], [PI], 4.0);
                let (yaw, _pitch) = aim.angles_of(half_turn);
                assert_near([yaw], [PI], 4.0);
            }
        }
    }
}

/// The roll is a half turn about `forward`.
fn track_from_exactly_upside_down<S: Real>() {
    for world in worlds().filter(|world| world.top == -world.up) {
        for spelling in [Constant, NegativeZeros] {
            let aim = world.aim::<S>([spelling; 3]);
            let rolled = aim.track(of(IDENTITY), spelling.of(world.forward), S::of(0.5));
            assert_same_rotation(rolled, DQuat::from_axis_angle(world.forward, 0.5), aim);
        }
    }
}
