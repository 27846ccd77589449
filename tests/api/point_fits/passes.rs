//! How many passes a fit of points makes over its iterator, and what it does if the pairs change
//! between passes.

use rotation_arc::{Error, RotationArcExt};
use std::cell::Cell;
use std::sync::mpsc;
use support::generate::{Generator, cases, shifted};
use support::measure::fault;
use support::points::{Centered, Weighted};
use support::*;

in_both_precisions!(
    fit_points_weighted_and_fit_points_about_weighted_reject_a_channel,
    fit_points_detects_a_change_in_any_pass,
    fit_points_weighted_makes_at_most_twelve_passes,
);

/// Sets of up to this many pairs fit in one block.
const ONE_BLOCK: usize = 127;

/// The documented limit.
const MAX_PASSES: usize = 12;

fn some_pairs<S: Real>(count: usize) -> Vec<([S; 3], [S; 3])> {
    let mut generator = Generator::new(230);
    (0..count)
        .map(|_| (of(generator.vector()), of(generator.vector())))
        .collect()
}

fn fit_points_weighted_and_fit_points_about_weighted_reject_a_channel<S: Real>() {
    for count in [1, 3, ONE_BLOCK, ONE_BLOCK + 1, 1000] {
        for (last, weight) in [(1.0, 1.0), (f64::NAN, 1.0), (1.0, 0.0), (S::MAX, 1.0)] {
            let (sender, receiver) = mpsc::channel();
            let refilled = || {
                let mut pairs = some_pairs::<S>(count);
                pairs[count - 1].0 = of([last; 3]);
                pairs
                    .into_iter()
                    .for_each(|pair| sender.send(pair).unwrap());
                std::iter::from_fn(|| receiver.try_recv().ok())
            };
            let weighted = || refilled().map(|(from, to)| (from, to, S::of(weight)));
            let results = [
                <[S; 4]>::fit_points(refilled()),
                <[S; 4]>::fit_points_about(refilled(), of(Z)),
                <[S; 4]>::fit_points_weighted(weighted()),
                <[S; 4]>::fit_points_about_weighted(weighted(), of(Z)),
            ];
            assert_eq!(results, [Err(Error::PairsChanged); 4], "{count} pairs");
        }
    }
    assert!(Error::PairsChanged.to_string().contains("collect"));
}

/// A filter drops the first pair in exactly one of the passes.
fn fit_points_detects_a_change_in_any_pass<S: Real>() {
    for count in [3, 300] {
        let pairs = some_pairs::<S>(count);
        for odd_pass in 1.. {
            let pass = Cell::new(0);
            let filtered = pairs.iter().copied().filter(|pair| {
                let is_first = *pair == pairs[0];
                pass.set(pass.get() + usize::from(is_first));
                !(is_first && pass.get() == odd_pass)
            });
            let result = <[S; 4]>::fit_points(filtered);
            if pass.get() < odd_pass {
                assert!(result.is_ok() && pass.get() >= 2);
                break;
            }
            assert_eq!(result, Err(Error::PairsChanged), "pass {odd_pass}");
        }
    }
}

/// The number of passes that a fit makes, if each pair is repeated `copies` times.
fn count_passes<S: Real>(pairs: &[Weighted<S>], copies: usize) -> usize {
    let reads = Cell::new(0_usize);
    let repeated = pairs
        .iter()
        .flat_map(|&pair| std::iter::repeat_n(pair, copies));
    let _ = <[S; 4]>::fit_points_weighted(repeated.inspect(|_| reads.set(reads.get() + 1)));
    reads.get().div_ceil(pairs.len() * copies)
}

/// The centroid is half way between two floats. Measured from either float, the other one appears
/// to be nearer to it.
#[test]
fn fit_points_weighted_does_not_alternate_between_two_centers() {
    let epsilon = f64::EPSILON;
    let pairs = [
        ([1024.0, 1.0, 0.0], [0.0; 3], 0.1),
        ([1024.0 * (1.0 + epsilon), 1.0 + 5.0 * epsilon, 0.0], X, 0.1),
    ];
    for copies in [1, 64, 100, ONE_BLOCK + 1] {
        assert!(count_passes(&pairs, copies) <= MAX_PASSES);
    }
    let fit = <[f64; 4]>::fit_points_weighted(pairs).unwrap();
    assert_eq!(fault::<f64>(&Centered::new(&pairs).errors(fit)), None);
}

fn fit_points_weighted_makes_at_most_twelve_passes<S: Real>() {
    let mut generator = Generator::new(231);
    let (lowest, highest) = S::EXPONENTS;
    for case in cases::<S>(232, 20) {
        let weight = S::of(generator.spread(-4, 4).abs());
        let mut jiggled = |v: [S; 3]| v.map(|x| x.step(generator.integer(0, 5).into()));
        let ulps_apart = vec![
            (case.a, case.b, weight),
            (jiggled(case.a), jiggled(case.b), weight),
        ];

        let any = vec![
            (case.a, case.c, case.size(1.0)),
            (case.b, case.d, weight),
            (case.c, case.a, weight),
        ];

        let exponent = generator.integer(0, highest - 1);
        let far = of(generator.vector().map(|x| shifted(x, exponent)));
        let light = S::of(shifted(1.0, (-2 * exponent - 20).max(lowest)));
        let far_and_light_first = [&[(far, far, light)], &ulps_apart[..]].concat();

        for pairs in [ulps_apart, any, far_and_light_first] {
            let passes = count_passes(&pairs, ONE_BLOCK + 1);
            assert!(passes <= MAX_PASSES, "{passes} passes of {pairs:?}");
        }
    }
}

/// A fit reads blocks of 128 pairs, so these lengths include those close to 128.
#[test]
fn fit_points_weighted_does_not_read_an_iterator_that_has_ended() {
    for len in [1, 3, 63, 127, 128, 129] {
        let plain = <[f64; 4]>::fit_points(ending_once(vec![(X, Y); len]));
        let weighted = <[f64; 4]>::fit_points_weighted(ending_once(vec![(X, Y, 2.0); len]));
        assert_eq!(plain.unwrap().translation, [-1.0, 1.0, 0.0]);
        assert_eq!(weighted.unwrap().translation, [-1.0, 1.0, 0.0]);
    }
}
