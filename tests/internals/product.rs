//! Tests the exact products against the oracle (the high-precision reference).

use crate::algorithm::numeric::product::product_error;
use support::Real;
use support::exact::{big, float};
use support::generate::{Generator, shifted};

/// The code without a fused multiply-add (FMA) gives the same result as FMA, because both are
/// exact. This also holds for subnormal factors and near `MAX`.
#[test]
fn a_product_s_rounding_error_is_exact() {
    let mut generator = Generator::new(32);
    for _ in 0..30_000 {
        let low = [
            generator.integer(-1074, -1010),
            generator.integer(-1074, 1023),
            1023,
        ];
        let exponent = low[generator.integer(0, 2) as usize];
        let mut factor = |low, high| match generator.integer(0, 2) {
            0 => shifted(
                2.0.step(-i64::from(generator.integer(1, 3))),
                generator.integer(low, high),
            ),
            _ => generator.spread(low, high),
        };
        let (a, b) = (
            factor(exponent, exponent),
            factor((-966 - exponent).max(-1074), (1022 - exponent).min(1023)),
        );
        let exact = float(&(big(a) * big(b) - big(a * b)));
        assert_eq!(
            [product_error(a, b), product_error(b, a)],
            [exact; 2],
            "{a:e} times {b:e}"
        );
    }
}
