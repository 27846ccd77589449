//! Use cases in which any roll is acceptable: a decal or a bone along a normal, a tangent frame,
//! and a single alignment.

use super::directions::{AXES, all_round, full_turn, with_rounding_error};
use super::errors::*;
use super::libraries::{ARCS, glam_arc};
use super::{Quat, Vec3};
use rotation_arc::RotationArcExt;
use support::apart;

/// The model's `axis` should point along each normal. Its roll should be the same for normals that
/// differ only by rounding error.
fn standing(axis: Vec3, stand: impl Fn(Vec3) -> Quat) -> Vec<Frame> {
    let mut normals = all_round();
    normals.retain(|&normal| normal != Vec3::ZERO);
    judge(&normals, |normal| {
        let rotation = stand(normal);
        let turn_to = |other: Vec3| apart(rotation.to_array(), stand(other).to_array());
        Errors {
            direction: angular_error(rotation, axis, normal),
            roll: with_rounding_error(normal).map(turn_to).fold(0.0, f64::max),
        }
    })
}

#[test]
fn aim_at_stands_a_model_on_a_normal() {
    for axis in AXES {
        let aim = Quat::aim(axis);
        assert_exact_except_for_rounding_in_the_roll(&standing(axis, |normal| aim.at(normal)));
        assert_eq!(aim.at(Vec3::ZERO), Quat::IDENTITY);
        for arc in ARCS {
            assert_only_mostly_right(&standing(axis, |normal| arc(axis, normal)));
        }

        let theirs = standing(axis, |normal| glam_arc(axis, normal));
        let direct_replacement = standing(axis, |normal| Quat::rotation_arc(axis, normal));
        assert_worse(&theirs, &direct_replacement);
    }
}

fn aligning(from: Vec3, arc: impl Fn(Vec3, Vec3) -> Quat) -> Vec<Frame> {
    let targets: Vec<Vec3> = all_round()
        .into_iter()
        .flat_map(with_rounding_error)
        .collect();
    judge(&targets, |to| {
        Errors::with_any_roll(angular_error(arc(from, to), from, to))
    })
}

#[test]
fn rotation_arc_aligns_one_direction_with_another() {
    for from in AXES {
        assert_exact(&aligning(from, Quat::rotation_arc));
        for arc in ARCS {
            assert_only_mostly_right(&aligning(from, arc));
        }
    }
}

#[test]
fn a_direction_that_may_be_zero_cannot_use_rotation_arc_unit() {
    let to = Vec3::ZERO.normalize_or_zero();
    assert_eq!(Quat::from_rotation_arc(Vec3::Y, to), Quat::IDENTITY);
    assert_eq!(Quat::rotation_arc(Vec3::Y, to), Quat::IDENTITY);

    let direct_replacement = std::panic::catch_unwind(|| Quat::rotation_arc_unit(Vec3::Y, to));
    assert_eq!(direct_replacement.is_err(), cfg!(debug_assertions));
}

#[test]
fn aim_at_gives_a_stable_tangent_and_bitangent_on_any_wall() {
    let advised = |normal: Vec3| {
        let frame = Quat::aim(Vec3::Z).at(normal);
        (frame * Vec3::X, frame * Vec3::Y)
    };
    let most_moved_by_rounding = |pair: &dyn Fn(Vec3) -> (Vec3, Vec3), normal: Vec3| {
        let (tangent, bitangent) = pair(normal);
        let moved = |(other_tangent, other_bitangent)| {
            let by_tangent = distance(wide(tangent), wide(other_tangent));
            by_tangent.max(distance(wide(bitangent), wide(other_bitangent)))
        };
        with_rounding_error(normal)
            .map(pair)
            .map(moved)
            .fold(0.0, f64::max)
    };

    // Each of the two rotations has this crate's error and the rounding error of the library's
    // product.
    let steady = 2.0 * exact();
    for normal in full_turn(Vec3::X, Vec3::Z) {
        let (tangent, bitangent) = advised(normal);
        assert!(distance(wide(tangent.cross(bitangent)), wide(normal)) <= steady);
        assert!(
            most_moved_by_rounding(&advised, normal) <= steady,
            "{normal}"
        );
    }
    assert!(most_moved_by_rounding(&Vec3::any_orthonormal_pair, Vec3::X) > 1.9);
}
