//! Tests that the results are bit-identical at every SIMD level that this machine supports.

use crate::algorithm::aim::steady::{SteadyArc, ToleranceCones};
use crate::algorithm::aim::upright::{Gimbal, Upright};
use crate::algorithm::arc::ShortestArc;
use crate::algorithm::batch::argument::Argument;
use crate::algorithm::look_at::LookAt;
use crate::algorithm::numeric::{float::Float, simd_lanes::MAX_LANES};
use crate::algorithm::{batch::simd, formula::Formula};
use fearless_simd::Level;
use support::generate::{Case, Generator, Kind, cases, cases_of};
use support::*;

in_both_precisions!(mixed_input, runs_of_degenerate_input, aims);

/// Returns each SIMD level that the processor supports, with its name. The best level is first.
fn levels() -> Vec<(&'static str, Level)> {
    let best = Level::new();
    #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
    let levels = [
        ("AVX-512", best.as_avx512().map(Level::Avx512)),
        ("AVX2", best.as_avx2().map(Level::Avx2)),
        ("SSE4.2", best.as_sse4_2().map(Level::Sse4_2)),
        ("SSE2", best.as_sse2().map(Level::Sse2)),
    ];
    #[cfg(not(any(target_arch = "x86", target_arch = "x86_64")))]
    let levels = [("native", Some(best))];
    let levels = levels
        .into_iter()
        .chain([("fallback", Some(Level::fallback()))]);
    levels
        .filter_map(|(name, level)| Some((name, level?)))
        .collect()
}

#[track_caller]
fn assert_matches_single_calls<S: Real + Float>(
    formula: impl Formula,
    a: impl Argument<S>,
    b: impl Argument<S>,
    len: usize,
) {
    for (name, level) in levels() {
        let mut out = vec![of::<S, 4>([f64::NAN; 4]); len];
        simd::evaluate_on_lanes(level, formula, a, b, &mut out);
        for (i, q) in out.into_iter().enumerate() {
            let (a, b) = (a.vector(i), b.vector(i));
            assert_eq!(
                bits(q),
                bits(formula.single(a, b)),
                "{name}, element {i} of {len}: {a:?}, {b:?}"
            );
        }
    }
}

fn assert_every_level_matches<S: Real + Float>(a: &[[S; 3]], b: &[[S; 3]]) {
    assert_matches_single_calls(ShortestArc, a, b, a.len());
    assert_matches_single_calls(ShortestArc, a[0], b, a.len());
    assert_matches_single_calls(LookAt, a, b, a.len());
    assert_matches_single_calls(LookAt, a, b[0], a.len());
}

fn mixed_input<S: Real + Float>() {
    let mut cases = cases::<S>(30, 3000);
    for len in (MAX_LANES..=41).chain([30_000]) {
        let (a, b): (Vec<_>, Vec<_>) = cases
            .by_ref()
            .take(len)
            .map(|case| (case.a, case.b))
            .unzip();
        assert_every_level_matches(&a, &b);
    }
}

/// The slow path reuses its result for a repeated degenerate element. It must not reuse the result
/// for a different element, even if only the sign of a zero differs.
fn runs_of_degenerate_input<S: Real + Float>() {
    let mut generator = Generator::new(31);
    let vectors = [
        Y,
        negated(Y),
        [0.0, -1.0, 0.0],
        X,
        negated(X),
        [0.0; 3],
        [f64::NAN; 3],
    ]
    .map(of::<S, 3>);
    let mut runs = |run: usize| -> Vec<_> {
        (0..600 / run)
            .flat_map(|_| vec![vectors[generator.integer(0, 6) as usize]; run])
            .collect()
    };
    assert_every_level_matches(&runs(3), &runs(5));
}

/// Every slice mixes directions inside the tolerance cones, near their boundaries, and elsewhere.
fn aims<S: Real + Float>() {
    let (mut generator, mut others) = (Generator::new(33), cases::<S>(34, 1000));
    let lengths = (MAX_LANES..=41).cycle().take(102).chain([3000]);
    for (
        len,
        Case {
            a: forward,
            b: top,
            d: up,
            ..
        },
    ) in lengths.zip(cases_of::<S>(&[Kind::Noisy], 35, 103))
    {
        let direction = |other: Case<S>| {
            let middle =
                [negated(forward), up, negated(up), other.c][generator.integer(0, 3) as usize];
            let size = if generator.integer(0, 4) == 0 {
                0.0
            } else {
                generator.spread(-16, -6)
            };
            middle.map(|x| S::of(x.wide() + generator.signed() * size))
        };
        let directions: Vec<_> = others.by_ref().take(len).map(direction).collect();
        let arc = SteadyArc::new::<S>(wide(forward), ToleranceCones::new(1e-3));
        assert_matches_single_calls(&arc, forward, &directions[..], len);
        if let Some(gimbal) = Gimbal::new(wide(forward), wide(top), wide(up)) {
            assert_matches_single_calls(
                Upright {
                    gimbal: &gimbal,
                    arc: &arc,
                },
                forward,
                &directions[..],
                len,
            );
        }
    }
}
