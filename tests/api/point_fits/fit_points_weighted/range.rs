//! Points and weights of extreme size, and first points that are a poor estimate of the centroid.

use super::{assert_fits, fit};
use crate::any_size::{assert_same_rotation, exponents, resized};
use rotation_arc::RotationArcExt;
use support::budget::RMS;
use support::generate::{Generator, shifted};
use support::measure::fault;
use support::points::{Cloud, Weighted};
use support::*;

in_both_precisions!(
    lengths_and_weights_at_both_ends_of_the_range,
    the_fit_with_scale_is_the_same_at_any_size,
    a_far_first_point_costs_no_digits,
    a_light_far_point_does_not_hide_a_poor_estimate_of_the_centroid,
);

/// The number of pairs from which a fit of points makes its first estimate of the centroids.
const SAMPLE: usize = 32;

const AT_ORIGIN: Cloud = Cloud {
    distances: [0.0; 2],
    ..Cloud::PLAIN
};

/// Scaling by powers of two changes only the size of the result, until the result overflows or
/// underflows.
fn lengths_and_weights_at_both_ends_of_the_range<S: Real>() {
    let mut generator = Generator::new(194);
    let (lowest, highest) = S::EXPONENTS;
    let ends = [
        lowest + 4,
        lowest / 2,
        -140 * highest / 1023,
        0,
        highest / 2,
        highest - 2,
    ];
    for (from, to) in ends.into_iter().flat_map(|from| ends.map(|to| (from, to))) {
        for weight in [lowest + 4, 0, highest - 4] {
            let (pairs, _) = Cloud {
                count: 9,
                noise: 0.1,
                weights: 3,
                ..Cloud::PLAIN
            }
            .pairs::<f64>(&mut generator);
            let resized = |v: [f64; 3], exponent| of(v.map(|x| shifted(x, exponent)));
            let resized = |&(a, b, w): &Weighted<f64>| {
                (resized(a, from), resized(b, to), S::of(shifted(w, weight)))
            };
            assert_fits::<S>(&pairs.iter().map(resized).collect::<Vec<_>>());
        }
    }
    let across_the_range = fit::<S>(&[(
        of([S::MAX, 0.0, 0.0]),
        of([-S::MAX, 1.0, 0.0]),
        S::of(S::MAX),
    )]);
    assert_eq!(
        (
            across_the_range.translation[0].wide(),
            across_the_range.rms.wide()
        ),
        (f64::NEG_INFINITY, 0.0)
    );
}

/// The squares of the heavy `from` points underflow, but their products with the `to` points do
/// not.
#[test]
fn with_scale_gives_no_nan_for_a_scale_beyond_the_range() {
    let origin = [0.0; 3];
    let near = [shifted(1.0, -740), 0.0, 0.0];
    let light = [
        ([0.0, shifted(1.0, -700), 0.0], origin, shifted(1.0, 753)),
        (Z, origin, shifted(1.0, -1074)),
    ];
    let fit = fit(&[[(origin, origin, f64::MAX), (near, X, f64::MAX)], light].concat());
    assert!(
        !format!("{fit:?} {:?}", fit.with_scale()).contains("NaN") && fit.rms == 0.5,
        "{fit:?}"
    );
}

fn the_fit_with_scale_is_the_same_at_any_size<S: Real>() {
    let near = Cloud {
        count: 5,
        noise: 0.1,
        ..Cloud::PLAIN
    };
    // The squares of this cloud's offsets are much smaller than the square of its distance, so they
    // underflow first.
    let far = Cloud {
        distances: [shifted(1.0, S::DIGITS - 12); 2],
        ..near
    };
    // This cloud's covariance is summed a second time, starting from a large bias. The bias
    // overflows first.
    let unrelated = Cloud {
        count: 40,
        scale: 0.0,
        ..near
    };
    for cloud in [near, far, unrelated] {
        assert_same_fit_at_any_size::<S>(cloud);
    }
}

fn assert_same_fit_at_any_size<S: Real>(cloud: Cloud) {
    let (pairs, _) = cloud.pairs::<S>(&mut Generator::new(403));
    assert_eq!(fault::<S>(&points::errors(&pairs)), None);

    let fit_at = |[from_exponent, to_exponent]: [i32; 2]| {
        let resize = |&(from, to, _): &Weighted<S>| {
            resized(from, from_exponent).zip(resized(to, to_exponent))
        };
        let pairs: Vec<_> = pairs.iter().map(resize).collect::<Option<_>>()?;
        Some(<[S; 4]>::fit_points(pairs).unwrap().with_scale())
    };
    let expected = fit_at([0, 0]).unwrap();

    for exponents in exponents::<S>().flat_map(|k| [[k, k], [k, 0], [0, k], [k, -k]]) {
        let Some(fit) = fit_at(exponents) else {
            continue;
        };
        assert_same_rotation(fit.rotation, expected.rotation, exponents);

        let [_, to_exponent] = exponents;
        let expected_rms = shifted(expected.rms.wide(), to_exponent);
        let smallest_float = shifted(1.0, S::EXPONENTS.0);
        let allowed = RMS.limit::<S>() * S::EPSILON * expected_rms + smallest_float;
        let error = (fit.rms.wide() - expected_rms).abs();
        assert!(error <= allowed, "at 2 to the {exponents:?}: {fit:?}");
    }
}

fn a_far_first_point_costs_no_digits<S: Real>() {
    let mut generator = Generator::new(196);
    for bits in [4, 20, 60, 120.max(S::EXPONENTS.1 / 5)].repeat(3) {
        let (mut pairs, _) = Cloud {
            shape: [1.0, 1e-2, 1e-2],
            weights: 2,
            ..Cloud::PLAIN
        }
        .pairs::<S>(&mut generator);
        let [from, to] = [(); 2].map(|()| of(generator.vector().map(|x| shifted(x, bits))));
        pairs.insert(
            0,
            (
                from,
                to,
                S::of(shifted(1.0, (-2 * bits - 20).max(S::EXPONENTS.0))),
            ),
        );
        assert_fits(&pairs);
        // Now only the first `from` point is far away. It dominates the sum of squares, but adds
        // little to the covariance.
        (pairs[0].1, pairs[0].2) = (pairs[1].1, S::of(shifted(1.0, -bits * 9 / 10)));
        assert_fits(&pairs);
    }
    let far = of([-3.3730546e38, -1.5106675e38, -4.1637804e37]);
    let a = of([2e-3, 3e-3, -1e-3]);
    let b = of([-1e-4, 3e-5, -2e-4]);
    for light in [1e-33, 3e-33, 7.7639896e-33, 2e-32] {
        assert_fits(
            &[
                (far, a, light),
                (of([0.0; 3]), b, 1.0),
                (a, far, 1e-4),
                (b, far, 1.0),
            ]
            .map(|(a, b, w)| (a, b, S::of(w))),
        );
    }
}

/// The first pairs give the estimate of the centroids. They are far away and have almost no weight.
/// The next pair is further still, so it dominates the sum of squares, but it adds nothing to the
/// covariance.
fn a_light_far_point_does_not_hide_a_poor_estimate_of_the_centroid<S: Real>() {
    let (heavy, _) = AT_ORIGIN.pairs::<S>(&mut Generator::new(404));
    let light = |distance: f64| {
        let from = [0.3, -0.7, 0.6].map(|x| x * distance);
        (of(from), of([0.0; 3]), S::of(1e-36))
    };

    let mut pairs = vec![light(1e13); SAMPLE];
    pairs.push(light(1e33));
    pairs.extend(heavy);
    assert_eq!(fault::<S>(&points::errors(&pairs)), None);
}

/// The estimate is close enough that the covariance needs no further pass, but its error would cost
/// the scale some digits.
#[test]
fn with_scale_loses_no_digits_to_a_poor_estimate_of_the_centroid() {
    let mut generator = Generator::new(405);
    for _ in 0..4 {
        let (heavy, _) = AT_ORIGIN.pairs::<f64>(&mut generator);
        let far_off = (generator.vector().map(|x| 300.0 * x), [0.0; 3], 1e-12);
        let pairs = [vec![far_off; SAMPLE], heavy].concat();
        assert_eq!(fault::<f64>(&points::errors(&pairs)), None);
    }
}
