//! Tests the documented error bounds of the trigonometric functions against the oracle (the
//! high-precision reference). The angles are random, or near the middle or the edge of a sector.

use crate::algorithm::numeric::float::Float;
use crate::algorithm::numeric::trig::{SinCos, atan2, sin_cos};
use std::f64::consts::{FRAC_PI_8, PI};
use support::exact::{Big, float};
use support::generate::Generator;
use support::{Real, in_both_precisions};

in_both_precisions!(
    sine_and_cosine_are_within_bounds,
    the_angle_of_a_point_is_within_bounds
);

fn big(x: f64) -> Big {
    support::exact::big(x).with_precision(128).value()
}

fn sine_and_cosine_are_within_bounds<S: Real + Float>() {
    let (mut generator, bound) = (
        Generator::new(160),
        if S::IS_F32 { 2e-10 } else { 2.0 * f64::EPSILON },
    );
    for _ in 0..1500 {
        let edge = generator.spread(0, 21).round() * (PI / 64.0) + generator.spread(-60, -1);
        for angle in [edge, 4.0 * generator.signed(), generator.spread(-60, 24)] {
            let SinCos { sin, cos } = sin_cos::<S>(angle);
            let exact = big(angle).sin_cos();
            let errors = [
                float(&(big(sin) - exact.0)) / angle.abs().min(1.0),
                float(&(big(cos) - exact.1)),
            ];
            assert!(
                errors.iter().all(|error| error.abs() <= bound),
                "{angle}: {errors:?}"
            );
        }
    }
}

fn the_angle_of_a_point_is_within_bounds<S: Real + Float>() {
    let (mut generator, bound) = (
        Generator::new(161),
        if S::IS_F32 { 2e-10 } else { 2.0 * f64::EPSILON },
    );
    for _ in 0..2000 {
        let edge = f64::from(generator.integer(0, 8)) * FRAC_PI_8 + generator.spread(-60, -3);
        for angle in [edge, PI * generator.signed()] {
            let radius = generator.spread(-200, 200);
            let (y, x) = ((radius * angle.sin()).abs(), radius * angle.cos());
            let exact = big(y).atan2(&big(x));
            let error = float(&(big(atan2::<S>(y, x)) - &exact)).abs();
            assert!(error <= bound * float(&exact), "({x}, {y}): {error}");
        }
    }
}
