//! The same bits at every SIMD level that this machine has.
//!
//! The crate has no public way to choose a level, so this file compiles its own copy of the algorithm.

#![cfg(feature = "simd")]

#[expect(dead_code, reason = "only the slice forms are called")]
#[path = "../src/algorithm/mod.rs"]
mod algorithm;
#[path = "support/levels.rs"]
mod levels;
mod support;

use algorithm::{arc::Arc, float::Float, look_at::LookAt, product::product_error, simd};
use rotation_arc::{Error, RotationArcExt};
use support::exact::{big, float};
use support::generate::{Generator, cases, shifted};
use support::*;

in_both_precisions!(mixed_input, runs_of_degenerate_input);

fn assert_every_level_matches<S: Real + Float>(a: &[[S; 3]], b: &[[S; 3]]) {
    for (name, level) in levels::levels() {
        let mut out = [(); 4].map(|()| vec![of::<S, 4>([f64::NAN; 4]); a.len()]);
        simd::fill::<Arc, S>(level, a, b, &mut out[0]);
        simd::fill::<Arc, S>(level, a[0], b, &mut out[1]);
        simd::fill::<LookAt, S>(level, a, b, &mut out[2]);
        simd::fill::<LookAt, S>(level, a, b[0], &mut out[3]);
        for i in 0..a.len() {
            let (arc, look_at) = (<[S; 4]>::rotation_arc, <[S; 4]>::look_at);
            let singly = [arc(a[i], b[i]), arc(a[0], b[i]), look_at(a[i], b[i]), look_at(a[i], b[0])];
            let input = [a[i], b[i], a[0], b[0]];
            assert_eq!(out.each_ref().map(|out| bits(out[i])), singly.map(bits), "{name}, element {i}: {input:?}");
        }
    }
}

fn mixed_input<S: Real + Float>() {
    let mut cases = cases::<S>(30, 3000);
    for len in (simd::WIDEST..=41).chain([30_000]) {
        let (a, b): (Vec<_>, Vec<_>) = cases.by_ref().take(len).map(|case| (case.a, case.b)).unzip();
        assert_every_level_matches(&a, &b);
    }
}

/// A repeated degenerate element reuses its result. One that differs, if only in the sign of a zero, must not.
fn runs_of_degenerate_input<S: Real + Float>() {
    let mut generator = Generator::new(31);
    let vectors = [Y, negated(Y), [0.0, -1.0, 0.0], X, negated(X), [0.0; 3], [f64::NAN; 3]].map(of::<S, 3>);
    let mut runs = |run: usize| -> Vec<_> {
        (0..600 / run).flat_map(|_| vec![vectors[generator.integer(0, 6) as usize]; run]).collect()
    };
    assert_every_level_matches(&runs(3), &runs(5));
}

/// The route without FMA gives what FMA gives, because both are exact: for subnormal factors and near `MAX` too.
#[test]
fn a_product_s_rounding_error_is_exact() {
    let mut generator = Generator::new(32);
    for _ in 0..30_000 {
        let low = [generator.integer(-1074, -1010), generator.integer(-1074, 1023), 1023];
        let exponent = low[generator.integer(0, 2) as usize];
        let mut factor = |low, high| match generator.integer(0, 2) {
            0 => shifted(2.0.step(-i64::from(generator.integer(1, 3))), generator.integer(low, high)),
            _ => generator.spread(low, high),
        };
        let (a, b) = (factor(exponent, exponent), factor((-966 - exponent).max(-1074), (1022 - exponent).min(1023)));
        let exact = float(&(big(a) * big(b) - big(a * b)));
        assert_eq!([product_error(a, b), product_error(b, a)], [exact; 2], "{a:e} times {b:e}");
    }
}
