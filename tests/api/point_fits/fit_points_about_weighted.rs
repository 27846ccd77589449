//! `fit_points_about` and `fit_points_about_weighted`.

use super::SLANTED;
use crate::common::{error_for, vector};
use glam::{DQuat, DVec3};
use rotation_arc::{Error, RotationArcExt};
use std::f64::consts::PI;
use support::generate::{Generator, shifted};
use support::library::Library;
use support::measure::{assert_within_budget, fault};
use support::points::{Cloud, Weighted, errors_about, residuals, weighted_fit};
use support::*;

in_both_precisions!(
    is_within_budget_with_scale_and_lever,
    exact_transforms_are_recovered_however_far_flat_or_thin,
    sets_that_no_rotation_about_the_axis_matches_are_within_budget,
    lengths_and_weights_at_both_ends_of_the_range,
    points_along_the_axis_give_the_identity,
    points_along_the_axis_give_the_identity_at_unrelated_heights,
    one_point_off_a_long_axis_keeps_the_turn,
    a_bad_axis_is_named_before_a_bad_pair,
);

in_every_library!(flat_sets_are_not_mirrored);

#[track_caller]
fn assert_fits<S: Real>(pairs: &[Weighted<S>], axis: [f64; 3]) {
    let errors = errors_about(pairs, Some(of(axis)));
    assert_eq!(fault::<S>(&errors), None, "about {axis:?}: {pairs:?}");
}

fn is_within_budget_with_scale_and_lever<S: Real>() {
    assert_within_budget::<S>(points::fit_points_about, 233, 8);
    assert_within_budget::<S>(points::fit_cloud_about, 234, 8);
    assert_within_budget::<S>(mismatched_rod::fit_points_about, 407, 8);
}

fn flat_sets_are_not_mirrored<Q: Library>() {
    let vector = vector::<Q>;
    let bent = |y| [[0.0; 3], [10.0, y, 0.0], [20.0, 0.0, 0.0]].map(vector);

    let fit = Q::fit_points_about(bent(0.01).into_iter().zip(bent(-0.01)), vector(Z)).unwrap();
    assert_eq!(wide(fit.rotation.xyzw()), IDENTITY);
    assert_near(Q::xyz(fit.translation), [0.0, -0.02 / 3.0, 0.0], 1.0);
    assert_near([fit.rms], [0.02 * 2_f64.sqrt() / 3.0], 1.0);

    let [origin, x] = [[0.0; 3], X].map(vector);
    let swapped = [(origin, x, Real::of(2.0)), (x, origin, Real::of(2.0))];
    let fit = Q::fit_points_about_weighted(swapped, vector(Z)).unwrap();
    assert_eq!(wide(fit.rotation.xyzw()), [0.0, 0.0, 1.0, 0.0]);
    assert_eq!((wide(Q::xyz(fit.translation)), fit.unique), (X, true));
    assert_near([fit.lever()], [0.5], 1.0);
}

/// The first side of each shape is along the axis.
fn exact_transforms_are_recovered_however_far_flat_or_thin<S: Real>() {
    let mut generator = Generator::new(235);
    let towers = [0.2, 1e-2, 1e-5, 1e-12].map(|side| [1.0, side, side]);
    for shape in [[0.0, 1.0, 1.0], [0.0, 1.0, 0.0]].into_iter().chain(towers) {
        for distances in [[0.0, 0.0], [1e3, 1e3], [0.0, 6e6]] {
            for (count, angle, axis) in [(2, 1.0, SLANTED), (3, PI, Z), (20, -2.0, SLANTED)] {
                let cloud = Cloud {
                    count,
                    shape,
                    distances,
                    angle,
                    axis: Some(axis),
                    ..Cloud::PLAIN
                };
                let (pairs, _) = cloud.pairs::<S>(&mut generator);
                assert_fits(&pairs, axis);
                let fit = weighted_fit(&pairs, Some(of(axis))).unwrap();
                assert_eq!(fault::<S>(&residuals(&pairs, fit)), None, "{cloud:?}");
            }
        }
    }
}

/// The sets are related by a rotation about a different axis. They also have measurement noise, a
/// mirror image or weights.
fn sets_that_no_rotation_about_the_axis_matches_are_within_budget<S: Real>() {
    let mut generator = Generator::new(236);
    for shape in [[1.0; 3], [1.0, 1e-2, 1e-3]] {
        for (noise, scale) in [(1e-5, 25.4), (0.1, -1.0), (1e3, 1.0)] {
            for (count, weights) in [(2, 0), (12, 60), (140, 3)] {
                let cloud = Cloud {
                    count,
                    shape,
                    angle: 3.0,
                    scale,
                    noise,
                    weights,
                    ..Cloud::PLAIN
                };
                assert_fits::<S>(&cloud.pairs(&mut generator).0, SLANTED);
            }
        }
    }
}

fn lengths_and_weights_at_both_ends_of_the_range<S: Real>() {
    let (lowest, highest) = S::EXPONENTS;
    let cloud = Cloud {
        count: 5,
        noise: 0.1,
        weights: 3,
        ..Cloud::PLAIN
    };
    let (pairs, _) = cloud.pairs::<f64>(&mut Generator::new(237));

    let ends = [lowest + 4, 1, highest - 4];
    for [from_size, to_size] in ends.into_iter().flat_map(|from| ends.map(|to| [from, to])) {
        let resized = |v: [f64; 3], exponent| v.map(|x| shifted(x, exponent));
        for size in ends {
            let resized_pair = |&(from, to, weight): &Weighted<f64>| {
                (
                    of(resized(from, from_size)),
                    of(resized(to, to_size)),
                    S::of(shifted(weight, size)),
                )
            };
            let pairs: Vec<Weighted<S>> = pairs.iter().map(resized_pair).collect();
            assert_fits(&pairs, resized(SLANTED, size));
        }
    }
}

fn points_along_the_axis_give_the_identity<S: Real>() {
    let mut generator = Generator::new(238);
    for count in [1, 2, 3, 10, 150].repeat(4) {
        for distance in [0.0, 1.0, 1e3] {
            let axis = of::<S, 3>(generator.vector());
            let line = Cloud {
                count,
                shape: [1.0, 0.0, 0.0],
                distances: [distance; 2],
                axis: Some(wide(axis)),
                ..Cloud::PLAIN
            };
            let fit = weighted_fit(&line.pairs::<S>(&mut generator).0, Some(axis)).unwrap();
            assert_eq!(
                (wide(fit.rotation), fit.unique),
                (IDENTITY, false),
                "{line:?}"
            );
            assert_eq!(fit.lever().wide(), 0.0);
        }
    }
}

/// The rounding error of the covariance is then much larger than any component perpendicular to the
/// axis.
fn points_along_the_axis_give_the_identity_at_unrelated_heights<S: Real>() {
    let mut generator = Generator::new(241);
    for count in [3, 4, 10, 200].repeat(100) {
        let axis = of::<S, 3>(generator.vector());
        let mut point = || {
            let height = S::of(generator.signed());
            axis.map(|x| x * height)
        };
        let pairs: Vec<_> = (0..count).map(|_| (point(), point())).collect();
        let fit = <[S; 4]>::fit_points_about(pairs.iter().copied(), axis).unwrap();
        assert_eq!(
            (wide(fit.rotation), fit.unique),
            (IDENTITY, false),
            "{axis:?}: {pairs:?}"
        );
    }
}

/// The rounding errors of the other points could outweigh that one point, if they all had the same
/// sign.
fn one_point_off_a_long_axis_keeps_the_turn<S: Real>() {
    let mut pairs: Vec<Weighted<S>> = Vec::new();
    for step in 0..3000 {
        let point = SLANTED.map(|x| x / 7.0 * (1.0 + f64::from(step) / 3e4));
        pairs.push((of(point), of(point), S::of(1.0)));
    }
    // A half turn maps this point onto its partner.
    let off = [3.0, 2.0, 0.0].map(|x| 10.0 * S::EPSILON * x);
    let beside = |sign: f64| of([0, 1, 2].map(|i| SLANTED[i] / 7.0 * 1.05 + sign * off[i]));
    pairs.push((beside(1.0), beside(-1.0), S::of(1.0)));

    let fit = weighted_fit(&pairs, Some(of(SLANTED))).unwrap();
    assert!(fit.unique, "{fit:?}");
    assert_eq!(fault::<S>(&residuals(&pairs[2990..], fit)), None);
}

/// The covariance alone gives the rotation to too few digits, and the points match so well that the
/// residuals would show the error.
#[test]
fn a_thin_tower_that_matches_exactly_is_recovered() {
    let mut generator = Generator::new(260);
    for width in [0.011, 0.015].repeat(200) {
        let axis = DVec3::from(generator.vector()).normalize();
        let across = axis.any_orthonormal_vector() * width;
        let turn = DQuat::from_axis_angle(axis, 3.0 * generator.signed());

        let corners = [axis + across, axis - across, across - axis, -across - axis];
        let pairs = corners.map(|corner| (corner.into(), (turn * corner).into(), 1.0));
        let fit = weighted_fit(&pairs, Some(axis.into())).unwrap();
        assert_eq!(fault::<f64>(&residuals(&pairs, fit)), None, "{pairs:?}");
    }
}

/// The terms that determine the rotation are smaller than the rounding error of the covariance, but
/// 1e9 times larger than the rounding error of the points.
#[test]
fn a_very_thin_tower_keeps_its_turn_where_its_heights_do_not_match() {
    let axis = DVec3::from(SLANTED).normalize();
    let across = axis.any_orthonormal_vector() * 1e-7;
    let turn = DQuat::from_axis_angle(axis, 1.0);

    // Each row has the height of a point, the height of its partner, and the side of the axis that
    // both are on.
    let storeys = [
        (-1.0, -1.0, 1.0),
        (-0.3, -0.5, -1.0),
        (0.3, 0.5, -1.0),
        (1.0, 1.0, 1.0),
    ];
    let pairs = storeys.map(|(from_height, to_height, side)| {
        let from = axis * from_height + across * side;
        let to = axis * to_height + turn * across * side;
        (from.into(), to.into())
    });

    let fit = <[f64; 4]>::fit_points_about(pairs, SLANTED).unwrap();
    assert!(apart(fit.rotation, turn.into()) < 1e-8, "{fit:?}");
}

/// The four far pairs cancel exactly, but in a plain sum their rounding error is larger than the
/// terms of the near pairs.
#[test]
fn far_pairs_that_cancel_leave_the_turn_to_the_near_ones() {
    let far = [1e4, 0.0, 0.0];
    let near = ([0.003, 0.0, 0.0], [0.004, 0.003, 0.0]);
    let mut pairs: Vec<Weighted<f64>> = Vec::new();
    for (from, to) in [(far, far), (far, negated(far)), near, (Z, Z)] {
        pairs.push((from, to, 1.0));
        pairs.push((negated(from), negated(to), 1.0));
    }

    let fit = weighted_fit(&pairs, Some(Z)).unwrap();
    let turn = DQuat::from_rotation_z(0.003_f64.atan2(0.004));
    assert_rotation(fit.rotation, turn.into());
    assert_eq!(fault::<f64>(&errors_about(&pairs, Some(Z))), None);
}

fn a_bad_axis_is_named_before_a_bad_pair<S: Real>() {
    for axis in without_direction::<S, 3>() {
        let expected = error_for(axis, "axis");
        assert_eq!(
            <[S; 4]>::fit_points_about([(of(X), of(Y))], axis),
            Err(expected)
        );
        assert_eq!(<[S; 4]>::fit_points_about_weighted([], axis), Err(expected));
    }
    assert_eq!(
        <[S; 4]>::fit_points_about([], of(Z)),
        Err(Error::NoPairWithWeight)
    );
    let negative = [(of(X), of(Y), S::of(-1.0))];
    assert_eq!(
        <[S; 4]>::fit_points_about_weighted(negative, of(Z)),
        Err(Error::NegativeWeight)
    );
}
