//! `best_fit` against the oracle and against known answers.

use super::{fit, random_vector};
use glam::{DQuat, DVec3};
use rotation_arc::RotationArcExt;
use std::f64::consts::PI;
use support::fit::{Pair, Sum};
use support::generate::{Case, Generator, cases, shifted};
use support::library::Library;
use support::measure::{assert_within_budget, fault};
use support::*;

in_both_precisions!(
    is_within_budget,
    every_angle_noise_and_shape_is_within_budget,
    lengths_of_every_size_mix_in_one_call,
    heavy_pairs_that_nearly_cancel_keep_the_bound,
    a_million_pairs_keep_the_bound,
    one_pair_is_bit_identical_to_the_shortest_arc,
);

in_every_library!(known_answers);

/// Returns `count` pairs. Each `from` is a point in a box of that `shape`, and each `to` is its
/// image under `map` plus measurement noise.
fn cloud<S: Real>(
    generator: &mut Generator,
    count: usize,
    shape: DVec3,
    noise: f64,
    map: impl Fn(DVec3) -> DVec3,
) -> Vec<Pair<S>> {
    let tilt = DQuat::from_scaled_axis(random_vector(generator));
    let pair = |_| {
        let from = tilt * (random_vector(generator) * shape);
        (
            of(from.into()),
            of((map(from) + random_vector(generator) * noise).into()),
        )
    };
    (0..count).map(pair).collect()
}

#[track_caller]
fn assert_fits<S: Real>(pairs: &[Pair<S>]) {
    assert_eq!(fault::<S>(&fit::errors(pairs)), None, "{pairs:?}");
}

fn is_within_budget<S: Real>() {
    assert_within_budget::<S>(fit::best_fit, 150, 30);
}

/// The expected values come from SciPy.
fn known_answers<Q: Library>() {
    let fit = |pairs: &[([f64; 3], [f64; 3])]| {
        Q::best_fit(
            pairs
                .iter()
                .map(|&(from, to)| (Q::vector(of(from)), Q::vector(of(to)))),
        )
        .unwrap()
        .xyzw()
    };
    let noisy = fit(&[(X, [0.0, 1.0, 0.1]), (Y, negated(X)), (Z, [0.1, 0.0, 1.0])]);
    assert_rotation(noisy, [0.03533318, 0.0, 0.707546931, 0.705782478]);
    let weighted = fit(&[([2.0, 0.0, 0.0], [2.0, 0.0, 0.0]), (Y, [1.0, 1.0, 0.0])]);
    assert_rotation(weighted, [0.0, 0.0, -0.098537618, 0.995133327]);
    let mirrored = fit(&[
        ([3.0, 0.0, 0.0], [3.0, 0.0, 0.0]),
        ([0.0, 2.0, 0.0], [0.0, 2.0, 0.0]),
        (Z, negated(Z)),
    ]);
    assert_eq!(wide(mirrored), IDENTITY);
}

fn every_angle_noise_and_shape_is_within_budget<S: Real>() {
    let mut generator = Generator::new(151);
    let solid_flat_and_thin = [[1.0; 3], [1.0, 1.0, 0.0], [1.0, 1e-2, 1e-3]].map(DVec3::from);
    for angle in [0.0, 1e-9, 1e-3, 1.0, PI / 2.0, 3.0, PI - 1e-6, PI] {
        for (noise, shape) in [0.0, 1e-5, 0.1, 1e3]
            .into_iter()
            .flat_map(|x| solid_flat_and_thin.map(|shape| (x, shape)))
        {
            for (count, mirror) in [(2, 1.0), (3, -1.0), (9, 1.0), (20, -1.0)] {
                let turn = DQuat::from_axis_angle(random_vector(&mut generator).normalize(), angle);
                assert_fits::<S>(&cloud(&mut generator, count, shape, noise, |v| {
                    turn * v * mirror
                }));
            }
        }
    }
}

/// The input has runs of pairs of equal weight. The weight is divided in any proportion between the
/// lengths of `from` and `to`. Runs end both inside blocks and between them.
fn lengths_of_every_size_mix_in_one_call<S: Real>() {
    let mut generator = Generator::new(152);
    let (lowest, highest) = S::EXPONENTS;
    for base in [
        2 * lowest + 4,
        lowest,
        -305,
        -100,
        0,
        140,
        highest,
        2 * highest - 4,
    ]
    .repeat(3)
    {
        let mut pairs = Vec::new();
        for _ in 0..4 {
            let count = generator.integer(1, 140);
            let drop = [0, 3, 30, 3000][generator.integer(0, 3) as usize];
            let weight = (base - drop).clamp(2 * lowest, 2 * highest - 4);
            let evenly = generator.signed() > 0.0;
            for _ in 0..count {
                let any =
                    generator.integer(lowest.max(weight - highest), highest.min(weight - lowest));
                let from = if evenly { weight / 2 } else { any };
                let [from, to] = [from, weight - from]
                    .map(|exponent| of(generator.vector().map(|x| shifted(x, exponent))));
                pairs.push((from, to));
            }
        }
        assert_fits::<S>(&pairs);
    }
}

/// The bound is relative to the singular values of the covariance, which are small here. So the
/// products must be more precise than the scalar type.
fn heavy_pairs_that_nearly_cancel_keep_the_bound<S: Real>() {
    let mut generator = Generator::new(153);
    for _ in 0..20 {
        let mut pairs = cloud::<S>(&mut generator, 150, DVec3::ONE, 0.1, |v| {
            DQuat::from_rotation_x(1.0) * v
        });
        let [from, to] =
            [(); 2].map(|()| random_vector(&mut generator) * shifted(1.0, S::DIGITS / 2 - 2));
        pairs.insert(0, (of(from.into()), of(to.into())));
        pairs.push((of((from * 3.0).into()), of((to / -3.0).into())));
        assert_fits(&pairs);
    }
}

/// The same few pairs are repeated, so their rounding errors do not average out.
fn a_million_pairs_keep_the_bound<S: Real>() {
    let pairs = cloud::<S>(&mut Generator::new(154), 5, DVec3::ONE, 0.3, |v| {
        DQuat::from_rotation_y(2.0) * v
    });
    let q = <[S; 4]>::best_fit(pairs.iter().copied().cycle().take(1_000_000)).unwrap();
    assert_eq!(fault::<S>(&Sum::of(&pairs, 200_000.0).errors(q)), None);
}

fn one_pair_is_bit_identical_to_the_shortest_arc<S: Real>() {
    let zero = of([0.0; 3]);
    for Case { a, b, .. } in
        cases::<S>(155, 200).filter(|case| has_direction(case.a) && has_direction(case.b))
    {
        for pairs in [&[(a, b)][..], &[(zero, b), (a, b), (a, zero), (zero, zero)]] {
            assert_eq!(
                <[S; 4]>::best_fit(pairs.to_vec()).map(bits),
                Ok(bits(<[S; 4]>::rotation_arc(a, b))),
                "{pairs:?}"
            );
        }
    }
}
