//! With the processor set to flush subnormal numbers to zero, as some engines run it.

use crate::every_method;
use rotation_arc::{Error, RotationArcExt};
use std::arch::asm;
use std::hint::black_box;
use support::generate::{Case, Generator, Kind, cases_of, cross, dot, shifted, unit};
use support::*;

in_both_precisions!(
    a_subnormal_vector_counts_as_zero,
    every_result_is_still_a_rotation,
    the_angular_error_is_still_small
);

/// Sets the floating-point control register, and gives what it held.
fn swap_mode(mode: u64) -> u64 {
    let mut before = 0_u64;
    // SAFETY: this touches only that register and the two variables. The compiler assumes the
    // default mode, so the tests hide their input from it.
    unsafe {
        #[cfg(target_arch = "x86_64")]
        asm!("stmxcsr [{}]", "ldmxcsr [{}]", in(reg) &raw mut before, in(reg) &raw const mode);
        #[cfg(target_arch = "aarch64")]
        asm!("mrs {}, fpcr", "msr fpcr, {}", out(reg) before, in(reg) mode);
    }
    before
}

/// `work(input)`, with subnormal operands and results flushed.
fn flushing<T, R>(input: T, work: impl FnOnce(T) -> R) -> R {
    let before = swap_mode(if cfg!(target_arch = "x86_64") {
        0x9fc0
    } else {
        1 << 24
    });
    let result = black_box(work(black_box(input)));
    swap_mode(before);
    result
}

fn smallest_normal<S: Real>() -> f64 {
    shifted(1.0, S::EXPONENTS.0 + S::DIGITS - 1)
}

/// Cases of extreme size, and an equal number in which every vector is close to the smallest normal
/// number.
fn extremes<S: Real>() -> Vec<Case<S>> {
    let mut generator = Generator::new(171);
    let mut tiny = |v: [S; 3]| {
        let exponent = generator.integer(-8, 30);
        v.map(|x| S::of(shifted(x.wide(), exponent) * smallest_normal::<S>()))
    };
    let small = cases_of::<S>(
        &[Kind::Ordinary, Kind::NearlyOpposite, Kind::Noisy],
        172,
        1000,
    )
    .map(|Case { a, b, c, d, t }| Case {
        a: tiny(a),
        b: tiny(b),
        c: tiny(c),
        d: tiny(d),
        t,
    });
    small
        .chain(cases_of(
            &[Kind::AnyLength, Kind::WildComponents, Kind::AnyBits],
            173,
            1000,
        ))
        .collect()
}

fn a_subnormal_vector_counts_as_zero<S: Real>() {
    let v = of::<S, 3>([smallest_normal::<S>() / 200.0, 0.0, 0.0]);
    let y = of(Y);
    assert_eq!(
        wide(flushing(v, |v| <[S; 4]>::rotation_from_axis_angle(
            v,
            S::of(1.0)
        ))),
        IDENTITY
    );
    assert_eq!(
        flushing(v, |v| <[S; 4]>::try_rotation_arc(v, y)),
        Err(Error::ZeroLength { argument: "from" })
    );
    assert_eq!(
        flushing(v, |v| <[S; 4]>::try_look_at(y, v)),
        Err(Error::ZeroLength { argument: "up" })
    );
    assert_eq!(
        flushing(v, |v| <[S; 4]>::aim(y).try_at(v)),
        Err(Error::ZeroLength {
            argument: "direction"
        })
    );
    assert_eq!(
        flushing(v, |v| <[S; 4]>::best_fit([(v, y); 3])),
        Err(Error::NoPairWithWeight)
    );
}

fn every_result_is_still_a_rotation<S: Real>() {
    let mut results = Vec::new();
    flushing(extremes::<S>(), |cases| {
        every_method::call_on(
            &mut |name, values| results.push((name, values.to_vec())),
            &cases,
            &cases,
        );
    });
    for (name, values) in results.into_iter().filter(|result| result.0 != "the input") {
        assert!(
            values.iter().all(|x| x.wide().is_finite()),
            "{name}: {values:?}"
        );
        for &q in values
            .as_chunks::<4>()
            .0
            .iter()
            .filter(|q| has_direction(**q))
        {
            assert!(
                (dot(wide(q), wide(q)) - 1.0).abs() <= 16.0 * S::EPSILON,
                "{name}: {q:?}"
            );
        }
    }
}

/// Flushing may change each component by the smallest normal number. It must cause no other error.
fn the_angular_error_is_still_small<S: Real>() {
    let largest = |v: [S; 3]| wide(v).iter().fold(0.0, |largest, x| x.abs().max(largest));
    for case @ Case { a, b, .. } in extremes::<S>()
        .into_iter()
        .filter(|case| has_direction(case.a) && has_direction(case.b))
    {
        let results = flushing(case, |Case { a, b, c, d, .. }| {
            let aim = <[S; 4]>::aim(a).upright(c, d);
            let whole = <[S; 4]>::rotation_arc_scaled(a, b, S::of(1.0));
            let arc = <[S; 4]>::try_rotation_arc(a, b).ok()?;
            Some([
                arc,
                whole,
                <[S; 4]>::align_axes((a, b), (c, d)),
                aim.at(b),
                aim.follow([c[0], c[1], c[2], d[0]], b),
            ])
        });
        let flushed = smallest_normal::<S>() / largest(a).min(largest(b));
        assert_eq!(results.is_none(), flushed > 1.0, "{case:?}");
        let [from, to] = [a, b].map(|v| unit(wide(v)).unwrap());
        for [x, y, z, w] in results.into_iter().flatten().map(wide) {
            let t = cross([x, y, z], from);
            let tt = cross([x, y, z], cross([x, y, z], from));
            let error = [0, 1, 2].map(|i| from[i] + 2.0 * (w * t[i] + tt[i]) - to[i]);
            assert!(
                dot(error, error).sqrt() <= 32.0 * S::EPSILON + 4.0 * flushed,
                "{results:?}: {case:?}"
            );
        }
    }
}
