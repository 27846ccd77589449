//! Jobs in which any roll will do: a decal or a bone along a normal, and a single alignment.

use crate::directions::{AXES, all_round, with_noise};
use crate::libraries::{ARCS, glam_arc};
use crate::verdict::*;
use glam::{Quat, Vec3};
use rotation_arc::RotationArcExt;
use support::apart;

/// A model stands on its face, and the same way round on any that is parallel but for noise.
fn standing(axis: Vec3, stand: impl Fn(Vec3) -> Quat) -> Vec<Verdict> {
    judge(&all_round(), |normal| {
        let rotation = stand(normal);
        let is_alike = |other: Vec3| apart(rotation.into(), stand(other).into()) < UNSEEN.into();
        let is_steady = normal == Vec3::ZERO || with_noise(normal).all(is_alike);
        points(rotation, axis, normal) && is_steady
    })
}

#[test]
fn a_model_stands_on_a_normal() {
    for axis in AXES {
        let advised = standing(axis, |normal| Quat::aim(axis).at(normal));
        assert_always_right(&advised);
        for arc in ARCS {
            assert_never_worse(&standing(axis, |normal| arc(axis, normal)), &advised);
        }

        let theirs = standing(axis, |normal| glam_arc(axis, normal));
        let plain_swap = standing(axis, |normal| Quat::rotation_arc(axis, normal));
        assert_worse(&theirs, &plain_swap);
    }
}

fn aligning(from: Vec3, arc: impl Fn(Vec3, Vec3) -> Quat) -> Vec<Verdict> {
    let targets: Vec<Vec3> = all_round().into_iter().flat_map(with_noise).collect();
    judge(&targets, |to| points(arc(from, to), from, to))
}

#[test]
fn one_direction_is_aligned_with_another() {
    for from in AXES {
        let advised = aligning(from, Quat::rotation_arc);
        assert_always_right(&advised);
        for arc in ARCS {
            assert_never_worse(&aligning(from, arc), &advised);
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
