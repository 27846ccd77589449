//! The fit against the oracle and against known answers.

use super::{assert_fits, assert_maps_exactly, fit};
use glam::{DQuat, DVec3};
use rotation_arc::RotationArcExt;
use std::f64::consts::PI;
use support::generate::{Generator, shifted};
use support::library::Library;
use support::measure::{assert_within_budget, fault};
use support::points::{Centered, Cloud};
use support::*;

in_both_precisions!(
    is_within_budget_with_scale_and_lever,
    far_flat_and_thin_sets_are_recovered_rigid_and_with_scale,
    noise_mirrors_and_weights_are_within_budget_rigid_and_with_scale,
    heavy_pairs_that_nearly_cancel_keep_the_bound,
    a_million_points_far_from_the_origin,
    a_weight_is_a_count,
    a_pair_of_zero_weight_does_not_end_the_pass,
);

in_every_library!(known_answers_rigid_and_with_scale);

fn is_within_budget_with_scale_and_lever<S: Real>() {
    assert_within_budget::<S>(points::fit_points, 190, 10);
    assert_within_budget::<S>(points::fit_cloud, 191, 15);
}

/// Each point is within rounding error of its partner after a rotation about Z. But the many points
/// at one end are paired with themselves, so they hold the least-squares fit near the identity. The
/// residual of the last point is then over the bound, although `rms` is not.
#[test]
fn the_bound_on_rms_does_not_hold_for_each_residual() {
    let near_end = [0.0625, -0.0625].map(|y| ([1.25, y, 0.0], [1.25, y, 0.0], 1.0));
    let mut pairs: Vec<([f32; 3], [f32; 3], f32)> = near_end.repeat(500);
    pairs.push(([-1.25, 0.0, 0.0], [-1.25, -2.25e-6, 0.0], 1.0));

    let errors = points::residuals(&pairs, fit(&pairs));
    let is_within = |(budget, error): &(budget::Budget, f64)| *error <= budget.limit::<f32>();
    let within: Vec<_> = errors
        .into_iter()
        .filter(is_within)
        .map(|(budget, _)| budget)
        .collect();
    assert_eq!(within, [budget::RMS]);
    assert_fits(&pairs);
}

/// The expected values come from SciPy.
fn known_answers_rigid_and_with_scale<Q: Library>() {
    let near = |ours: &[Q::Scalar], expected: &[f64]| {
        let is_near =
            |(a, b): (&Q::Scalar, &f64)| (a.wide() - b).abs() <= 1e-9 + 12.0 * Q::Scalar::EPSILON;
        assert!(
            ours.iter().zip(expected).all(is_near),
            "{ours:?} is not {expected:?}"
        );
    };
    let from = [[0.0; 3], X, [0.0, 2.0, 0.0], [0.0, 0.0, 3.0]].map(|v| Q::vector(of(v)));
    let to =
        [[5.0; 3], [5.0, 7.0, 5.1], [1.0, 5.0, 5.0], [5.1, 5.0, 11.0]].map(|v| Q::vector(of(v)));

    let fit = Q::fit_points(from.into_iter().zip(to)).unwrap();
    assert_rotation(
        fit.rotation.xyzw(),
        [0.005485015, 0.000875266, 0.708606633, 0.705581879],
    );
    near(
        &Q::xyz(fit.translation),
        &[4.519280828, 5.257035908, 5.768921358],
    );
    near(
        &Q::xyz(fit.with_scale().translation),
        &[5.012435872, 5.014625196, 5.014564774],
    );
    near(
        &[fit.rms, fit.with_scale().scale, fit.with_scale().rms],
        &[1.617314904, 1.997722381, 0.051491547],
    );
    assert!(fit.unique && fit != fit.with_scale() && format!("{fit:?}").contains("rms: 1.6173"));

    let fit =
        Q::fit_points_weighted((0..4).map(|i| (from[i], to[i], Real::of([4.0, 1.0, 1.0, 0.5][i]))))
            .unwrap();
    assert_rotation(
        fit.rotation.xyzw(),
        [0.005859304, -0.000576866, 0.707667016, 0.706521571],
    );
    near(
        &Q::xyz(fit.translation),
        &[4.69850936, 5.156460669, 5.242472308],
    );
    near(
        &[fit.rms, fit.with_scale().scale, fit.with_scale().rms],
        &[1.135491795, 1.999177217, 0.03902047],
    );

    let shifted = [[2.0; 3], [2.1, 2.2, 2.3]]
        .map(|[x, y, z]| (Q::vector(of([x, y, z])), Q::vector(of([x + 2.0, y, z]))));
    let fit = Q::fit_points(shifted).unwrap();
    assert!(
        apart(wide(fit.rotation.xyzw()), IDENTITY) < 1e-5 && !fit.unique,
        "{fit:?}"
    );
}

/// A distance of 6e6 is typical of map coordinates in metres, which are stored in `f64`.
fn far_flat_and_thin_sets_are_recovered_rigid_and_with_scale<S: Real>() {
    let mut generator = Generator::new(192);
    let thin = [1e-1, 3e-2, 2e-2, 1e-2, 1e-4, 1e-6, 1e-9, 1e-13, 0.0].map(|side| [1.0, side, side]);
    for shape in [[1.0; 3], [1.0, 1.0, 0.0]].into_iter().chain(thin) {
        for distances in [[0.0, 0.0], [1e3, 1e3], [0.0, 6e6]] {
            for (count, angle, scale) in [
                (2, 1.0, 1.0),
                (3, PI, 1.0),
                (9, 0.0, 1.0),
                (20, 3.0, 1.0),
                (9, 2.0, 25.4),
            ] {
                let (pairs, _) = Cloud {
                    count,
                    shape,
                    distances,
                    angle,
                    scale,
                    ..Cloud::PLAIN
                }
                .pairs::<S>(&mut generator);
                assert_fits(&pairs);
                let rigid = fit(&pairs);
                let result = if scale == 1.0 {
                    rigid
                } else {
                    rigid.with_scale()
                };
                assert_maps_exactly(&pairs, result);
            }
        }
    }
}

fn noise_mirrors_and_weights_are_within_budget_rigid_and_with_scale<S: Real>() {
    let mut generator = Generator::new(193);
    for shape in [[1.0; 3], [1.0, 1.0, 0.0], [1.0, 1e-2, 1e-3]] {
        for (noise, scale) in [
            (1e-5, 1.0),
            (0.1, -1.0),
            (0.0, -1.0),
            (1e3, 1.0),
            (1e-3, 1e-3),
        ] {
            for (count, weights, distance) in
                [(3, 0, 1.0), (12, 3, 1e3), (12, 60, 1.0), (140, 0, 1e2)]
            {
                let cloud = Cloud {
                    count,
                    shape,
                    distances: [distance; 2],
                    scale,
                    noise,
                    weights,
                    ..Cloud::PLAIN
                };
                assert_fits::<S>(&cloud.pairs(&mut generator).0);
            }
        }
    }
}

/// The bound is relative to the singular values of the covariance, which are small here. So the
/// centred points must be more precise than the scalar type.
fn heavy_pairs_that_nearly_cancel_keep_the_bound<S: Real>() {
    let mut generator = Generator::new(195);
    for (bits, side) in [3, 6, S::DIGITS / 4, S::DIGITS / 2 - 4]
        .into_iter()
        .flat_map(|n| [1.0, 0.5, 0.1].map(|x| (n, x)))
    {
        let (mut pairs, _) = Cloud {
            count: 30,
            shape: [1.0, side, side],
            noise: 0.1,
            weights: 1,
            ..Cloud::PLAIN
        }
        .pairs::<S>(&mut generator);
        let [from, to] = [(); 2].map(|()| DVec3::from(generator.vector()) * shifted(1.0, bits));
        for (a, b) in [
            (1.0, 1.0),
            (-1.0, -1.0),
            (3.0, -1.0 / 3.0),
            (-3.0, 1.0 / 3.0),
        ] {
            pairs.push((of((from * a).into()), of((to * b).into()), S::of(0.7)));
        }
        assert_fits(&pairs);
    }
}

fn a_million_points_far_from_the_origin<S: Real>() {
    let turn = DQuat::from_rotation_z(0.5);
    let grid = (0..1_000_000)
        .map(|i| DVec3::from([i % 100, i / 100 % 100, i / 10_000].map(f64::from)) * 0.01 + 1000.0);
    let fit = <[S; 4]>::fit_points(grid.map(|v| (of(v.into()), of((turn * v).into())))).unwrap();
    assert!(
        apart(wide(fit.rotation), turn.into()) < 80.0 * S::EPSILON && fit.unique,
        "{fit:?}"
    );
    let distance_from_origin = 1732.0;
    assert!(
        fit.rms.wide() < 4.0 * S::EPSILON * distance_from_origin,
        "{fit:?}"
    );

    // The same few pairs are repeated, so their rounding errors do not average out.
    let (pairs, _) = Cloud {
        count: 4,
        distances: [1e3; 2],
        noise: 0.1,
        ..Cloud::PLAIN
    }
    .pairs::<S>(&mut Generator::new(197));
    let fit = <[S; 4]>::fit_points(
        pairs
            .iter()
            .map(|pair| (pair.0, pair.1))
            .cycle()
            .take(200_000),
    )
    .unwrap();
    assert_eq!(fault::<S>(&Centered::new(&pairs).errors(fit)), None);
}

fn a_weight_is_a_count<S: Real>() {
    let (mut pairs, _) = Cloud {
        count: 6,
        noise: 0.3,
        ..Cloud::PLAIN
    }
    .pairs::<S>(&mut Generator::new(201));
    pairs
        .iter_mut()
        .zip([0.0, 3.0, 1.0, -0.0, 200.0, 2.0])
        .for_each(|(pair, weight)| pair.2 = S::of(weight));
    (pairs[0].0, pairs[3].1) = (of([S::MAX; 3]), of([-S::MAX; 3]));
    let repeated = pairs
        .iter()
        .flat_map(|&(from, to, weight)| vec![(from, to); weight.wide() as usize]);
    assert_eq!(
        fault::<S>(&Centered::new(&pairs).errors(<[S; 4]>::fit_points(repeated).unwrap())),
        None
    );
    assert_eq!(fit(&pairs), fit(&[1, 2, 4, 5].map(|i| pairs[i])));
}

fn a_pair_of_zero_weight_does_not_end_the_pass<S: Real>() {
    let count = 1000;
    let masked = 200;
    let pair = |i: i32| {
        let weight = if i == masked { 0.0 } else { 1.0 };
        (of([0.0; 3]), of([i.into(), 0.0, 0.0]), S::of(weight))
    };
    let fit = <[S; 4]>::fit_points_weighted((0..count).map(pair)).unwrap();

    let sum_of_the_rest = count * (count - 1) / 2 - masked;
    let mean = f64::from(sum_of_the_rest) / f64::from(count - 1);
    assert_near(fit.translation, [mean, 0.0, 0.0], mean);
}
