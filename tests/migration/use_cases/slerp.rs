//! A direction that is part of the way from one to another.

use super::consts::PI;
use super::directions::random_directions;
use super::errors::*;
use super::{Quat, Scalar, Vec3};
use nalgebra::{Unit, Vector3};
use rotation_arc::RotationArcExt;
use support::Real;
use support::exact::{Vector, big};
use support::oracle::{self, Turn};

/// A function of two directions and a fraction.
type Slerp = fn(Vec3, Vec3, Scalar) -> Vec3;

const ADVISED: Slerp = |a, b, t| Quat::rotation_arc_scaled(a, b, t) * a;

const ADVISED_IN_2D: Slerp = |a, b, t| {
    let angle = Quat::rotation_arc_about(a, b, Vec3::Z).twist_angle(Vec3::Z);
    Quat::rotation_from_axis_angle(Vec3::Z, t * angle) * a
};

const THEIRS: [Slerp; 3] = [
    Vec3::slerp,
    |a, b, t| from_unit(unit(a).slerp(&unit(b), t)),
    |a, b, t| {
        let blend = unit(a).try_slerp(&unit(b), t, Scalar::EPSILON);
        blend.map_or(Vec3::NAN, from_unit)
    },
];

fn unit(v: Vec3) -> Unit<Vector3<Scalar>> {
    Unit::new_normalize(v.to_array().into())
}

fn from_unit(v: Unit<Vector3<Scalar>>) -> Vec3 {
    Vec3::from_array(v.into_inner().into())
}

/// The largest error of `slerp`, for unit vectors that are `angle` apart.
fn worst_error(slerp: Slerp, angle: Scalar) -> f64 {
    let t = 0.375;
    let error_from = |a: Vec3| {
        let b = Quat::from_axis_angle(a.any_orthonormal_vector(), angle) * a;
        let [exact_a, exact_b] = [a, b].map(|v| Vector::new(v.to_array()));
        let arc = oracle::arc(&exact_a, &exact_b);
        let part = Turn::new(&arc.axis, &(arc.angle() * big(t))).rotation();
        distance(wide(slerp(a, b, t)), part.apply(&exact_a).floats().into())
    };
    let starts = random_directions().into_iter().take(12);
    starts.map(error_from).fold(0.0, f64::max)
}

#[test]
fn rotation_arc_scaled_matches_slerp_and_stays_accurate_near_opposite() {
    // In `f32`, this is 1e-3 rad from opposite, just outside the libraries' snapping thresholds.
    let nearly_opposite = PI - 3.0 * Scalar::EPSILON.sqrt();
    for angle in [1.0, nearly_opposite] {
        assert!(worst_error(ADVISED, angle) <= exact());
    }
    for theirs in THEIRS {
        assert!(worst_error(theirs, 1.0) <= rough());
        assert!(worst_error(theirs, nearly_opposite) > 0.01);
    }
}

#[test]
fn rotation_arc_scaled_keeps_the_first_length_where_glam_blends_the_two() {
    let a = Vec3::X * 2.0;
    let b = Vec3::Y * 4.0;
    let error_in_length =
        |slerp: Slerp, length: f64| wide(slerp(a, b, 0.5)).length() / length - 1.0;
    assert!(error_in_length(ADVISED, 2.0).abs() <= exact());
    assert!(error_in_length(ADVISED_IN_2D, 2.0).abs() <= exact());
    assert!(error_in_length(Vec3::slerp, 3.0).abs() <= rough());
}

#[test]
fn in_2d_only_rotation_arc_about_stays_in_the_plane() {
    let half_way = |slerp: Slerp| wide(slerp(Vec3::X, Vec3::NEG_X, 0.5));
    assert!(distance(half_way(ADVISED), wide(Vec3::NEG_Z)) <= exact());
    assert!(distance(half_way(ADVISED_IN_2D), wide(Vec3::Y)) <= exact());

    let at_angle = |angle: f64| narrow(glam::DVec2::from_angle(angle).extend(0.0));
    for whole_angle in [0.0, 1e-4, -2.0, PI.wide() - 1e-4, 1e-4 - PI.wide()] {
        for tenths in 0..=10_u8 {
            let t = Scalar::from(tenths) / 10.0;
            let blend = ADVISED_IN_2D(Vec3::X, at_angle(whole_angle), t);
            let expected = at_angle(whole_angle * t.wide());
            assert!(distance(wide(blend), wide(expected)) <= exact(), "{blend}");
        }
    }
}
