//! `best_fit` against the oracle, and on the data that trips other solvers.

use glam::{DQuat, DVec3};
use rotation_arc::{Error, RotationArcExt};
use std::f64::consts::{FRAC_1_SQRT_2 as ROOT_HALF, PI};
use support::exact::{Rotation, Vector};
use support::fit::{Pair, Sum};
use support::generate::{Case, Generator, cases, shifted};
use support::library::Library;
use support::measure::{assert_within_budget, fault};
use support::*;

in_both_precisions!(
    it_is_within_budget,
    every_angle_noise_and_shape_is_within_budget,
    lengths_of_every_size_mix_in_one_call,
    heavy_pairs_that_nearly_cancel_keep_the_bound,
    a_million_pairs_keep_the_bound,
    one_pair_with_weight_has_the_arc_s_bits,
    pairs_on_one_line_give_the_smallest_rotation,
    a_light_second_pair_settles_the_twist,
    a_light_pair_settles_the_twist_down_to_the_stated_floor,
    pairs_that_cancel_along_the_main_axis_keep_the_twist,
    a_line_against_a_spread_leaves_the_twist_open,
    ties_go_to_the_smallest_rotation_and_then_to_y,
    pairs_that_cancel_but_for_rounding_give_the_identity,
    a_heavy_and_a_light_pair_on_one_line_leave_the_twist_open,
    a_mirror_image_ties_only_within_its_rounding,
    far_lighter_pairs_before_add_no_noise,
    bad_input_is_named_wherever_it_is,
);
in_every_library!(known_answers);

fn fit<S: Real>(pairs: impl IntoIterator<Item = ([f64; 3], [f64; 3])>) -> [S; 4] {
    <[S; 4]>::best_fit(pairs.into_iter().map(|(from, to)| (of(from), of(to)))).unwrap()
}

fn vector(generator: &mut Generator) -> DVec3 {
    generator.vector().into()
}

/// `count` pairs: points of a box of that `shape`, and where `map` and the noise put them.
fn cloud<S: Real>(
    generator: &mut Generator,
    count: usize,
    shape: DVec3,
    noise: f64,
    map: impl Fn(DVec3) -> DVec3,
) -> Vec<Pair<S>> {
    let tilt = DQuat::from_scaled_axis(vector(generator));
    let pair = |_| {
        let from = tilt * (vector(generator) * shape);
        (
            of(from.into()),
            of((map(from) + vector(generator) * noise).into()),
        )
    };
    (0..count).map(pair).collect()
}

#[track_caller]
fn assert_fits<S: Real>(pairs: &[Pair<S>]) {
    assert_eq!(fault::<S>(&fit::errors(pairs)), None, "{pairs:?}");
}

fn it_is_within_budget<S: Real>() {
    assert_within_budget::<S>(fit::best_fit, 150, 30);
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
                let turn = DQuat::from_axis_angle(vector(&mut generator).normalize(), angle);
                assert_fits::<S>(&cloud(&mut generator, count, shape, noise, |v| {
                    turn * v * mirror
                }));
            }
        }
    }
}

/// Runs of pairs of one weight, each shared out in any way between `from` and `to`. Runs end within
/// and between blocks.
fn lengths_of_every_size_mix_in_one_call<S: Real>() {
    let (mut generator, (lowest, highest)) = (Generator::new(152), S::EXPONENTS);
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
            let (count, drop) = (
                generator.integer(1, 140),
                [0, 3, 30, 3000][generator.integer(0, 3) as usize],
            );
            let (weight, evenly) = (
                (base - drop).clamp(2 * lowest, 2 * highest - 4),
                generator.signed() > 0.0,
            );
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

/// The bound is in the sum's own singular values, so the products must keep digits that are beyond
/// the scalar's.
fn heavy_pairs_that_nearly_cancel_keep_the_bound<S: Real>() {
    let mut generator = Generator::new(153);
    for _ in 0..20 {
        let mut pairs = cloud::<S>(&mut generator, 150, DVec3::ONE, 0.1, |v| {
            DQuat::from_rotation_x(1.0) * v
        });
        let [from, to] = [(); 2].map(|()| vector(&mut generator) * shifted(1.0, S::DIGITS / 2 - 2));
        pairs.insert(0, (of(from.into()), of(to.into())));
        pairs.push((of((from * 3.0).into()), of((to / -3.0).into())));
        assert_fits(&pairs);
    }
}

/// A few pairs, over and over: their rounding errors do not average out.
fn a_million_pairs_keep_the_bound<S: Real>() {
    let pairs = cloud::<S>(&mut Generator::new(154), 5, DVec3::ONE, 0.3, |v| {
        DQuat::from_rotation_y(2.0) * v
    });
    let q = <[S; 4]>::best_fit(pairs.iter().copied().cycle().take(1_000_000)).unwrap();
    assert_eq!(fault::<S>(&Sum::of(&pairs, 200_000.0).errors(q)), None);
}

fn one_pair_with_weight_has_the_arc_s_bits<S: Real>() {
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

fn pairs_on_one_line_give_the_smallest_rotation<S: Real>() {
    let mut generator = Generator::new(156);
    for (count, ulps) in [(2, 0), (2, 2), (3, 1), (10, 2), (300, 3)].repeat(40) {
        let (a, b) = (vector(&mut generator), vector(&mut generator));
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
            // The noise moves the two lines, and near a half turn the arc magnifies that.
            let magnified = if b == -a {
                1.0 / a.normalize().cross(DVec3::Y).length()
            } else {
                1.0 / exact::float(&arc.cos)
            };
            assert!(error <= 16.0 * S::EPSILON * magnified, "{error}: {pairs:?}");
        }
    }
}

/// Gravity in m/s², and the magnetic field in tesla: their weights are 4e10 to 1.
fn a_light_second_pair_settles_the_twist<S: Real>() {
    let turn = DQuat::from_scaled_axis(DVec3::new(0.3, -1.0, 2.0));
    let q = fit::<S>(
        [DVec3::new(0.0, 0.0, -9.8), DVec3::new(2e-5, 0.0, -4.6e-5)]
            .map(|v| (v.into(), (turn * v).into())),
    );
    assert!(apart(wide(q), turn.into()) < 1e-3, "{q:?}");
}

/// X to X, and a light Y to Z, as they are and in a world that is turned, so that no product is
/// exact.
fn a_light_pair_settles_the_twist_down_to_the_stated_floor<S: Real>() {
    let (mut generator, quarter_turn) = (Generator::new(158), DQuat::from_rotation_x(PI / 2.0));
    let floors = if S::NAME == "f32" {
        [2e-15, 1e-12]
    } else {
        [1e-28, 2e-21]
    };
    let scenes = [
        (1, 0, floors[0]),
        (1, 100, floors[0]),
        (2, 0, floors[1]),
        (300, 0, floors[1]),
    ];
    for (heavy, weightless, floor) in scenes {
        for (trial, times) in [1.0, 1.0, 1.0, 10.0, 1e3, 1e6]
            .into_iter()
            .cycle()
            .take(60)
            .enumerate()
        {
            let [before, after] = [(); 2]
                .map(|()| DQuat::from_scaled_axis(vector(&mut generator) * f64::from(trial > 5)));
            let light = (1.25 * times * floor * f64::from(heavy)).sqrt();
            let pairs = (0..heavy)
                .map(|_| (DVec3::X, DVec3::X))
                .chain([(DVec3::Y * light, DVec3::Z * light)])
                .chain(vec![(DVec3::ZERO, DVec3::ZERO); weightless]);
            let q = fit::<S>(pairs.map(|(from, to)| ((before * from).into(), (after * to).into())));
            let error = apart(wide(q), (after * quarter_turn * before.inverse()).into());
            assert!(
                error < if trial > 5 { 0.2 } else { 2.0 * S::EPSILON },
                "{error}: {heavy}, {times}, trial {trial}"
            );
        }
    }
}

/// The value is SciPy's.
fn pairs_that_cancel_along_the_main_axis_keep_the_twist<S: Real>() {
    let pairs = [
        ([2.0, 0.0, 0.0], [2.0, 0.0, 0.0]),
        ([1.0, 5e-4, 0.0], [-1.0, 0.0, 5e-4]),
    ];
    for count in [2, 1000] {
        let q = fit::<S>(pairs.into_iter().cycle().take(count));
        assert!(
            apart(wide(q), [ROOT_HALF, -1.1785e-4, 1.1785e-4, ROOT_HALF]) < 1e-7 + 2.0 * S::EPSILON,
            "{q:?}"
        );
    }
}

/// Only the rounding of `from` is across its line, but each error counts times the whole spread of
/// `to`.
fn a_line_against_a_spread_leaves_the_twist_open<S: Real>() {
    let mut generator = Generator::new(159);
    for (count, spread) in [(2, 1.0), (5, 1e-3), (300, 0.3), (300, 1e-4), (30_000, 1e-9)].repeat(10)
    {
        let (a, b) = (vector(&mut generator), vector(&mut generator));
        let pairs = (0..count).map(|_| {
            (
                a * generator.spread(-1, 1).abs(),
                b + vector(&mut generator) * spread,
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

fn pairs_that_cancel_but_for_rounding_give_the_identity<S: Real>() {
    let mut generator = Generator::new(160);
    for _ in 0..50 {
        let [a, b] = [(); 2].map(|()| vector(&mut generator));
        assert_eq!(
            wide(fit::<S>(
                [(a, b), (a * 3.0, b / -3.0)].map(|(a, b)| (a.into(), b.into()))
            )),
            IDENTITY
        );
    }
}

/// A light pair's own noise is less than that of adding it to the heavy one. Where many are alike,
/// those roundings go the same way.
fn a_heavy_and_a_light_pair_on_one_line_leave_the_twist_open<S: Real>() {
    let mut generator = Generator::new(161);
    let light_pairs = [(1, 1e-3), (1, 1e-6), (1, 1e-12), (31, 1e-6), (127, 1e-6)];
    for (count, size) in light_pairs.repeat(100) {
        let [a, b] = [(); 2].map(|()| vector(&mut generator));
        let mut pairs = vec![(a.into(), b.into())];
        pairs.resize(1 + count, ((a * size).into(), (b * size).into()));
        let q = DQuat::from_array(wide(fit::<S>(pairs)));
        assert!(
            q.xyz().dot(a.normalize()).abs() < 16.0 * S::EPSILON,
            "it twists about {a}: {q}"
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
    // The weight is 11, so this is three times what rounding could do.
    let shorter = [0.0, 1.0 - 33.0 * S::EPSILON - 80.0 * f64::EPSILON, 0.0];
    assert_rotation(
        fit::<S>([([9.0, 0.0, 0.0], X), (Y, Z), (Z, shorter)]),
        [ROOT_HALF, 0.0, 0.0, ROOT_HALF],
    );
}

fn far_lighter_pairs_before_add_no_noise<S: Real>() {
    let (mut generator, tiny) = (Generator::new(163), shifted(1.0, S::EXPONENTS.0 / 2));
    let dust = (0..128)
        .map(|_| (vector(&mut generator) * tiny).to_array())
        .map(|v| (v, v));
    let light = S::EPSILON.sqrt() / 100.0;
    let q = fit::<S>(dust.chain([(X, X), ([0.0, light, 0.0], [0.0, 0.0, light])]));
    assert_rotation(q, [ROOT_HALF, 0.0, 0.0, ROOT_HALF]);
}

fn bad_input_is_named_wherever_it_is<S: Real>() {
    let (good, zero) = ((of::<S, 3>(X), of::<S, 3>(Y)), of([0.0; 3]));
    for bad in without_direction::<S, 3>()
        .into_iter()
        .filter(|&bad| bad != zero)
    {
        for (position, pair) in [0, 1, 2, 127, 128, 299]
            .into_iter()
            .flat_map(|i| [(i, (bad, zero)), (i, (good.0, bad))])
        {
            let pairs = (0..300).map(|i| if i == position { pair } else { good });
            assert_eq!(
                <[S; 4]>::best_fit(pairs),
                Err(Error::NotFinite { argument: "pairs" }),
                "{pair:?} at {position}"
            );
        }
    }
    for pairs in [vec![], vec![(zero, good.1), (good.0, zero)]] {
        let message = <[S; 4]>::best_fit(pairs).unwrap_err().to_string();
        assert_eq!(
            message,
            "no pair has weight: `pairs` is empty, or each has a zero vector or a zero weight"
        );
    }
    let padded = [good, (good.1, good.0)]
        .into_iter()
        .chain([(zero, good.0); 300]);
    assert_eq!(
        <[S; 4]>::best_fit(padded),
        <[S; 4]>::best_fit([good, (good.1, good.0)])
    );
}

/// The values are SciPy's.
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

/// The lengths are about that of a block, which is 128.
#[test]
fn an_iterator_is_not_read_again_once_it_has_ended() {
    for len in [1, 2, 3, 63, 127, 128, 129] {
        let q = <[f64; 4]>::best_fit(ending_once(vec![(X, Y); len])).unwrap();
        assert_rotation(q, [0.0, 0.0, ROOT_HALF, ROOT_HALF]);
    }
}
