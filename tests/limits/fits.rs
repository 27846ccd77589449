//! The limits of the fits: on the size of their sums, and on when they read the pairs again.

use crate::any_size::{exponents, resized};
use rotation_arc::RotationArcExt;
use support::budget::{FIT, RMS};
use support::generate::{Generator, shifted};
use support::measure::fault;
use support::points::{Cloud, Weighted};
use support::*;

in_both_precisions!(
    best_fit_keeps_a_light_pair_at_any_size,
    a_fit_of_points_is_the_same_at_any_size,
    a_light_far_point_does_not_hide_a_poor_guess_at_the_centroid,
);

/// How many of the first pairs a fit of points takes for its guess at the centroids.
const SAMPLE: usize = 32;

const AT_ORIGIN: Cloud = Cloud {
    distances: [0.0; 2],
    ..Cloud::PLAIN
};

#[track_caller]
fn assert_same_rotation<S: Real>(q: [S; 4], expected: [S; 4], exponents: [i32; 2]) {
    let is_same = apart(q, expected) <= FIT.limit::<S>() * S::EPSILON;
    assert!(
        is_same,
        "at 2 to the {exponents:?}: {q:?}, and not {expected:?}"
    );
}

/// The pairs match exactly, by the turn that takes X to Y, Y to Z and Z to X.
fn best_fit_keeps_a_light_pair_at_any_size<S: Real>() {
    let pair = |[x, y, z]: [S; 3]| ([x, y, z], [z, x, y]);
    let heavy = pair(of([0.3, -0.7, 0.6]));
    let light = pair(of([-0.9, 0.2, 0.7].map(|x| shifted(x, -S::DIGITS / 2))));
    let expected = of([0.5; 4]);

    let resized_pair = |(from, to), [from_exponent, to_exponent]: [i32; 2]| {
        resized(from, from_exponent).zip(resized(to, to_exponent))
    };
    for k in exponents::<S>() {
        // The exponents of `from` and `to`, in the heavy pair and in the light one. None of these
        // changes the ratio of the two weights. In the last, the square of `to` underflows before
        // that of `from` overflows.
        let sizes = [
            [[k, k]; 2],
            [[k, 0]; 2],
            [[k, -k], [0, 0]],
            [[k, -k - 60], [0, -60]],
        ];
        for [of_heavy, of_light] in sizes {
            if let Some(pairs) = resized_pair(heavy, of_heavy).zip(resized_pair(light, of_light)) {
                let q = <[S; 4]>::best_fit(<[_; 2]>::from(pairs)).unwrap();
                assert_same_rotation(q, expected, of_heavy);
            }
        }
    }
}

fn a_fit_of_points_is_the_same_at_any_size<S: Real>() {
    let near = Cloud {
        count: 5,
        noise: 0.1,
        ..Cloud::PLAIN
    };
    // Its squares are far smaller than those of its distance, and underflow first.
    let far = Cloud {
        distances: [shifted(1.0, S::DIGITS - 12); 2],
        ..near
    };
    // Its covariance is summed again, from a bias, which overflows first.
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

/// The first pairs are the guess at the centroids. They are far off, and next to weightless. The
/// one after them outweighs their distance in the squares, but adds nothing to the covariance.
fn a_light_far_point_does_not_hide_a_poor_guess_at_the_centroid<S: Real>() {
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

/// The guess is too near for the covariance to call for another reading, but its distance would
/// cost the scale some digits.
#[test]
fn a_guess_that_is_some_way_off_costs_the_scale_no_digits() {
    let mut generator = Generator::new(405);
    for _ in 0..4 {
        let (heavy, _) = AT_ORIGIN.pairs::<f64>(&mut generator);
        let far_off = (generator.vector().map(|x| 300.0 * x), [0.0; 3], 1e-12);
        let pairs = [vec![far_off; SAMPLE], heavy].concat();
        assert_eq!(fault::<f64>(&points::errors(&pairs)), None);
    }
}

/// The `to` are on one line but for their rounding, so the twist is open. The `from` are spread by
/// less than their second moments can show.
#[test]
fn a_line_against_a_very_thin_spread_leaves_the_twist_open() {
    let mut generator = Generator::new(406);
    for _ in 0..100 {
        let [from_line, to_line, side] = [(); 3].map(|()| generator.vector());
        let pair = |offset: f64, length: f64| {
            let from = [0, 1, 2].map(|i| from_line[i] + offset * side[i]);
            (from, to_line.map(|x| x * length))
        };
        // The heaviest is on the line, and the others are on each side of it alike.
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
