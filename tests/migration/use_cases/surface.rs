//! Jobs in which any roll will do: a decal or a bone along a normal, a tangent frame, and a single
//! alignment.

use super::directions::{AXES, all_round, lap, with_noise};
use super::libraries::{ARCS, glam_arc};
use super::verdict::*;
use super::{Quat, Vec3};
use rotation_arc::RotationArcExt;
use support::apart;

/// A model should stand on its face, and the same way round on any that is parallel but for noise.
fn standing(axis: Vec3, stand: impl Fn(Vec3) -> Quat) -> Vec<Frame> {
    let mut normals = all_round();
    normals.retain(|&normal| normal != Vec3::ZERO);
    judge(&normals, |normal| {
        let rotation = stand(normal);
        let turn_to = |other: Vec3| apart(rotation.to_array(), stand(other).to_array());
        Errors {
            miss: miss(rotation, axis, normal),
            roll: with_noise(normal).map(turn_to).fold(0.0, f64::max),
        }
    })
}

#[test]
fn a_model_stands_on_a_normal() {
    for axis in AXES {
        let aim = Quat::aim(axis);
        assert_exact_but_for_noise_in_the_roll(&standing(axis, |normal| aim.at(normal)));
        assert_eq!(aim.at(Vec3::ZERO), Quat::IDENTITY);
        for arc in ARCS {
            assert_only_mostly_right(&standing(axis, |normal| arc(axis, normal)));
        }

        let theirs = standing(axis, |normal| glam_arc(axis, normal));
        let plain_swap = standing(axis, |normal| Quat::rotation_arc(axis, normal));
        assert_worse(&theirs, &plain_swap);
    }
}

fn aligning(from: Vec3, arc: impl Fn(Vec3, Vec3) -> Quat) -> Vec<Frame> {
    let targets: Vec<Vec3> = all_round().into_iter().flat_map(with_noise).collect();
    judge(&targets, |to| {
        Errors::with_any_roll(miss(arc(from, to), from, to))
    })
}

#[test]
fn one_direction_is_aligned_with_another() {
    for from in AXES {
        assert_exact(&aligning(from, Quat::rotation_arc));
        for arc in ARCS {
            assert_only_mostly_right(&aligning(from, arc));
        }
    }
}

#[test]
fn a_direction_that_is_normalised_or_zero_needs_the_general_arc() {
    let to = Vec3::ZERO.normalize_or_zero();
    assert_eq!(Quat::from_rotation_arc(Vec3::Y, to), Quat::IDENTITY);
    assert_eq!(Quat::rotation_arc(Vec3::Y, to), Quat::IDENTITY);

    let plain_swap = std::panic::catch_unwind(|| Quat::rotation_arc_unit(Vec3::Y, to));
    assert_eq!(plain_swap.is_err(), cfg!(debug_assertions));
}

#[test]
fn a_tangent_and_a_bitangent_are_steady_on_any_wall() {
    let advised = |normal: Vec3| {
        let frame = Quat::aim(Vec3::Z).at(normal);
        (frame * Vec3::X, frame * Vec3::Y)
    };
    let most_moved_by_noise = |pair: &dyn Fn(Vec3) -> (Vec3, Vec3), normal: Vec3| {
        let (tangent, bitangent) = pair(normal);
        let moved = |(other_tangent, other_bitangent)| {
            let by_tangent = distance(wide(tangent), wide(other_tangent));
            by_tangent.max(distance(wide(bitangent), wide(other_bitangent)))
        };
        with_noise(normal).map(pair).map(moved).fold(0.0, f64::max)
    };

    // The bound and the rounding of the library's product, on each of two frames.
    let steady = 2.0 * exact();
    for normal in lap(Vec3::X, Vec3::Z) {
        let (tangent, bitangent) = advised(normal);
        assert!(distance(wide(tangent.cross(bitangent)), wide(normal)) <= steady);
        assert!(most_moved_by_noise(&advised, normal) <= steady, "{normal}");
    }
    assert!(most_moved_by_noise(&Vec3::any_orthonormal_pair, Vec3::X) > 1.9);
}
