//! Input that many rotations fit equally well. The result must be the smallest of them.

use super::{fit, random_vector};
use glam::{DQuat, DVec3};
use rotation_arc::RotationArcExt;
use std::f64::consts::FRAC_1_SQRT_2 as ROOT_HALF;
use support::exact::{Rotation, Vector};
use support::generate::{Generator, shifted};
use support::*;

in_both_precisions!(
    pairs_on_one_line_give_the_smallest_rotation,
    a_line_against_a_spread_gives_no_twist,
    a_heavy_and_a_light_pair_on_one_line_give_no_twist,
    ties_go_to_the_smallest_rotation_and_then_to_y,
    pairs_that_cancel_within_rounding_error_give_the_identity,
    a_mirror_image_ties_only_within_its_rounding,
);

fn pairs_on_one_line_give_the_smallest_rotation<S: Real>() {
    let mut generator = Generator::new(156);
    for (count, ulps) in [(2, 0), (2, 2), (3, 1), (10, 2), (300, 3)].repeat(40) {
        let a = random_vector(&mut generator);
        let b = random_vector(&mut generator);
        for b in [b, a, -a] {
            let pair = |_| {
                // With no ulps added, powers of two keep the pairs exactly on the line.
                let length = if ulps == 0 {
                    shifted(1.0, generator.integer(-2, 2))
                } else {
                    generator.spread(-2, 2)
                };
                [a, b]
                    .map(|v| {
                        of::<S, 3>((v * length).into())
                            .map(|x| x.step(generator.integer(-ulps, ulps).into()))
                    })
                    .into()
            };
            let pairs: Vec<_> = (0..count).map(pair).collect();
            let arc = oracle::arc(&Vector::new(a.into()), &Vector::new(b.into()));
            let error =
                Rotation::of(<[S; 4]>::best_fit(pairs.clone()).unwrap()).angle_to(&arc.rotation());
            // Rounding error moves the two lines, and near a half turn the arc magnifies that
            // error.
            let magnified = if b == -a {
                1.0 / a.normalize().cross(DVec3::Y).length()
            } else {
                1.0 / exact::float(&arc.cos)
            };
            assert!(error <= 16.0 * S::EPSILON * magnified, "{error}: {pairs:?}");
        }
    }
}

/// The `from` vectors are off their line only by rounding error. But in the covariance, each of
/// those errors is multiplied by the whole spread of the `to` vectors.
fn a_line_against_a_spread_gives_no_twist<S: Real>() {
    let mut generator = Generator::new(159);
    for (count, spread) in [(2, 1.0), (5, 1e-3), (300, 0.3), (300, 1e-4), (30_000, 1e-9)].repeat(10)
    {
        let a = random_vector(&mut generator);
        let b = random_vector(&mut generator);
        let pairs = (0..count).map(|_| {
            (
                a * generator.spread(-1, 1).abs(),
                b + random_vector(&mut generator) * spread,
            )
        });
        let q = DQuat::from_array(wide(fit::<S>(
            pairs.map(|(from, to)| (from.into(), to.into())),
        )));
        assert!(
            q.xyz().dot(a.normalize()).abs() < 16.0 * S::EPSILON,
            "it twists about {a}: {q}"
        );
    }
}

/// The `to` vectors are on one line within rounding error, so the twist is undetermined. The spread
/// of the `from` vectors is too small to show in their second moments.
#[test]
fn a_line_against_a_very_thin_spread_gives_no_twist() {
    let mut generator = Generator::new(406);
    for _ in 0..100 {
        let [from_line, to_line, side] = [(); 3].map(|()| generator.vector());
        let pair = |offset: f64, length: f64| {
            let from = [0, 1, 2].map(|i| from_line[i] + offset * side[i]);
            (from, to_line.map(|x| x * length))
        };
        // The heaviest pair is on the line, and the other two are symmetric about it.
        let pairs = [
            pair(0.0, 3.0),
            pair(3e-9, 0.7),
            pair(-3e-9, 0.7_f64.next_up()),
        ];

        let q = <[f64; 4]>::best_fit(pairs).unwrap();
        let smallest = <[f64; 4]>::rotation_arc(from_line, to_line);
        assert!(apart(q, smallest) < 1e-12, "{pairs:?}");
    }
}

/// The rounding error of a light pair is smaller than the error of adding that pair to the heavy
/// one. If many light pairs are equal, the errors of those additions all have the same sign.
fn a_heavy_and_a_light_pair_on_one_line_give_no_twist<S: Real>() {
    let mut generator = Generator::new(161);
    let light_pairs = [(1, 1e-3), (1, 1e-6), (1, 1e-12), (31, 1e-6), (127, 1e-6)];
    for (count, size) in light_pairs.repeat(100) {
        let [a, b] = [(); 2].map(|()| random_vector(&mut generator));
        let mut pairs = vec![(a.into(), b.into())];
        pairs.resize(1 + count, ((a * size).into(), (b * size).into()));
        let q = DQuat::from_array(wide(fit::<S>(pairs)));
        assert!(
            q.xyz().dot(a.normalize()).abs() < 16.0 * S::EPSILON,
            "it twists about {a}: {q}"
        );
    }
}

fn ties_go_to_the_smallest_rotation_and_then_to_y<S: Real>() {
    assert_eq!(wide(fit::<S>([(X, Y), (X, negated(Y))])), IDENTITY);
    assert_eq!(wide(fit::<S>([(X, X), (Y, Y), (Z, negated(Z))])), IDENTITY);
    assert_eq!(
        wide(fit::<S>([X, Y, Z].map(|v| (v, negated(v))))),
        [0.0, 1.0, 0.0, 0.0]
    );
    assert_rotation(
        fit::<S>([(Y, negated(Y)), ([1e-20, 2.0, 0.0], negated(Y))]),
        [1.0, 0.0, 0.0, 0.0],
    );
    let mut generator = Generator::new(157);
    assert_eq!(
        wide(fit::<S>(
            (0..200).map(|_| generator.vector()).map(|v| (v, v))
        )),
        IDENTITY
    );
}

fn pairs_that_cancel_within_rounding_error_give_the_identity<S: Real>() {
    let mut generator = Generator::new(160);
    for _ in 0..50 {
        let [a, b] = [(); 2].map(|()| random_vector(&mut generator));
        assert_eq!(
            wide(fit::<S>(
                [(a, b), (a * 3.0, b / -3.0)].map(|(a, b)| (a.into(), b.into()))
            )),
            IDENTITY
        );
    }
}

fn a_mirror_image_ties_only_within_its_rounding<S: Real>() {
    let mut generator = Generator::new(162);
    for _ in 0..100 {
        let axes = Rotation::of([
            generator.signed(),
            generator.signed(),
            generator.signed(),
            0.5,
        ])
        .0;
        assert_rotation(
            fit::<S>(axes.map(|v| (v.floats(), negated(v.floats())))),
            [0.0, 1.0, 0.0, 0.0],
        );
    }
    // The total weight is 11, so this difference is three times what rounding error could cause.
    let shorter = [0.0, 1.0 - 33.0 * S::EPSILON - 80.0 * f64::EPSILON, 0.0];
    assert_rotation(
        fit::<S>([([9.0, 0.0, 0.0], X), (Y, Z), (Z, shorter)]),
        [ROOT_HALF, 0.0, 0.0, ROOT_HALF],
    );
}
