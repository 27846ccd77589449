//! `fit_points` against the oracle, and on the points that trip the obvious way.

use glam::{DQuat, DVec3};
use rotation_arc::{Error, PointFit, RotationArcExt};
use std::f64::consts::PI;
use support::exact::{Rotation, Vector};
use support::generate::{Generator, shifted};
use support::library::Library;
use support::measure::{assert_within_budget, fault};
use support::points::{Centered, Cloud, Weighted};
use support::*;

in_both_precisions!(
    it_is_within_budget,
    exact_motions_land_however_far_flat_or_thin,
    noise_mirrors_scales_and_weights_are_within_budget,
    lengths_and_weights_at_both_ends_of_the_range,
    heavy_pairs_that_nearly_cancel_keep_the_bound,
    a_rod_among_pairs_that_cancel_keeps_its_twist,
    a_far_first_point_costs_no_digits,
    a_million_points_far_from_the_origin,
    points_on_a_line_give_the_smallest_rotation,
    a_thin_rod_keeps_its_twist,
    one_point_off_a_long_line_keeps_the_twist,
    a_marker_beside_a_long_line_lands,
    heavy_points_do_not_hide_a_light_one,
    points_that_coincide_give_the_identity_and_no_scale,
    a_mirror_image_that_ties_is_not_settled_by_its_worst_point,
    a_weight_is_a_count,
    bad_input_is_named_wherever_it_is,
);
in_every_library!(known_answers);

fn fit<S: Real>(pairs: &[Weighted<S>]) -> PointFit<[S; 4]> {
    <[S; 4]>::fit_points_weighted(pairs.iter().copied()).unwrap()
}

#[track_caller]
fn assert_fits<S: Real>(pairs: &[Weighted<S>]) {
    assert_eq!(fault::<S>(&points::errors(pairs)), None, "{pairs:?}");
}

#[track_caller]
fn assert_lands<S: Real>(pairs: &[Weighted<S>], fit: PointFit<[S; 4]>) {
    assert_eq!(
        fault::<S>(&points::landing(pairs, fit)),
        None,
        "{fit:?}: {pairs:?}"
    );
}

fn it_is_within_budget<S: Real>() {
    assert_within_budget::<S>(points::fit_points, 190, 10);
    assert_within_budget::<S>(points::fit_cloud, 191, 15);
}

/// In `f64`, 6e6 is a map's coordinates in metres.
fn exact_motions_land_however_far_flat_or_thin<S: Real>() {
    let mut generator = Generator::new(192);
    let thin = [1e-1, 3e-2, 2e-2, 1e-2, 1e-4, 1e-6, 1e-9, 1e-13, 0.0].map(|side| [1.0, side, side]);
    for shape in [[1.0; 3], [1.0, 1.0, 0.0]].into_iter().chain(thin) {
        for distances in [[0.0, 0.0], [1e3, 1e3], [0.0, 6e6]] {
            for (count, angle, scale) in [
                (2, 1.0, 1.0),
                (3, PI, 1.0),
                (9, 0.0, 1.0),
                (20, 3.0, 1.0),
                (9, 2.0, 25.4),
            ] {
                let (pairs, _) = Cloud {
                    count,
                    shape,
                    distances,
                    angle,
                    scale,
                    ..Cloud::PLAIN
                }
                .pairs::<S>(&mut generator);
                assert_fits(&pairs);
                assert_lands(
                    &pairs,
                    if scale == 1.0 {
                        fit(&pairs)
                    } else {
                        fit(&pairs).with_scale()
                    },
                );
            }
        }
    }
}

fn noise_mirrors_scales_and_weights_are_within_budget<S: Real>() {
    let mut generator = Generator::new(193);
    for shape in [[1.0; 3], [1.0, 1.0, 0.0], [1.0, 1e-2, 1e-3]] {
        for (noise, scale) in [
            (1e-5, 1.0),
            (0.1, -1.0),
            (0.0, -1.0),
            (1e3, 1.0),
            (1e-3, 1e-3),
        ] {
            for (count, weights, distance) in
                [(3, 0, 1.0), (12, 3, 1e3), (12, 60, 1.0), (140, 0, 1e2)]
            {
                let cloud = Cloud {
                    count,
                    shape,
                    distances: [distance; 2],
                    scale,
                    noise,
                    weights,
                    ..Cloud::PLAIN
                };
                assert_fits::<S>(&cloud.pairs(&mut generator).0);
            }
        }
    }
}

/// Powers of two change nothing but the size of the answer, until that leaves the range.
fn lengths_and_weights_at_both_ends_of_the_range<S: Real>() {
    let (mut generator, (lowest, highest)) = (Generator::new(194), S::EXPONENTS);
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

/// The bound is in the sum's own singular values, so the centred points must keep digits beyond the
/// scalar's.
fn heavy_pairs_that_nearly_cancel_keep_the_bound<S: Real>() {
    let mut generator = Generator::new(195);
    for (bits, side) in [3, 6, S::DIGITS / 4, S::DIGITS / 2 - 4]
        .into_iter()
        .flat_map(|n| [1.0, 0.5, 0.1].map(|x| (n, x)))
    {
        let (mut pairs, _) = Cloud {
            count: 30,
            shape: [1.0, side, side],
            noise: 0.1,
            weights: 1,
            ..Cloud::PLAIN
        }
        .pairs::<S>(&mut generator);
        let [from, to] = [(); 2].map(|()| DVec3::from(generator.vector()) * shifted(1.0, bits));
        for (a, b) in [
            (1.0, 1.0),
            (-1.0, -1.0),
            (3.0, -1.0 / 3.0),
            (-3.0, 1.0 / 3.0),
        ] {
            pairs.push((of((from * a).into()), of((to * b).into()), S::of(0.7)));
        }
        assert_fits(&pairs);
    }
}

/// The squares of the heavy `from` underflow, and their products with `to` do not.
#[test]
fn a_scale_beyond_the_range_gives_no_nan() {
    let (origin, near) = ([0.0; 3], [shifted(1.0, -740), 0.0, 0.0]);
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

/// The rod's gap is small, so its twist is summed from the points. But the large pairs cancel only
/// in exact arithmetic, and their rounding would swamp that sum.
fn a_rod_among_pairs_that_cancel_keeps_its_twist<S: Real>() {
    // A third of a turn about the diagonal.
    let turned = |point: DVec3| DVec3::new(point.z, point.x, point.y);
    let along = DVec3::new(1.0, 2.0, 3.0);
    let across = DVec3::new(2.0, -1.0, 0.0) / 256.0;
    let large_from = DVec3::new(1001.0, -2003.0, 507.0);
    let large_to = DVec3::new(-1511.0, 703.0, 1207.0);

    let halves = [
        (along, turned(along)),
        (across, turned(across)),
        (large_from * 3.0, large_to),
        (large_from, large_to * -3.0),
    ];
    // With each pair's negative, both centroids are at the origin.
    let pairs: Vec<Weighted<S>> = halves
        .into_iter()
        .flat_map(|(from, to)| [(from, to), (-from, -to)])
        .map(|(from, to)| (of(from.into()), of(to.into()), S::of(1.0)))
        .collect();
    assert_fits(&pairs);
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
        // On one side alone, it outweighs the others' squares, and yet adds little to the sum.
        (pairs[0].1, pairs[0].2) = (pairs[1].1, S::of(shifted(1.0, -bits * 9 / 10)));
        assert_fits(&pairs);
    }
    let (far, a, b) = (
        of([-3.3730546e38, -1.5106675e38, -4.1637804e37]),
        of([2e-3, 3e-3, -1e-3]),
        of([-1e-4, 3e-5, -2e-4]),
    );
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

fn a_million_points_far_from_the_origin<S: Real>() {
    let turn = DQuat::from_rotation_z(0.5);
    let grid = (0..1_000_000)
        .map(|i| DVec3::from([i % 100, i / 100 % 100, i / 10_000].map(f64::from)) * 0.01 + 1000.0);
    let fit = <[S; 4]>::fit_points(grid.map(|v| (of(v.into()), of((turn * v).into())))).unwrap();
    assert!(
        apart(wide(fit.rotation), turn.into()) < 80.0 * S::EPSILON && fit.unique,
        "{fit:?}"
    );
    assert!(fit.rms.wide() < 4.0 * S::EPSILON * 1732.0, "{fit:?}");

    // A few pairs, over and over: their rounding errors do not average out.
    let (pairs, _) = Cloud {
        count: 4,
        distances: [1e3; 2],
        noise: 0.1,
        ..Cloud::PLAIN
    }
    .pairs::<S>(&mut Generator::new(197));
    let fit = <[S; 4]>::fit_points(
        pairs
            .iter()
            .map(|pair| (pair.0, pair.1))
            .cycle()
            .take(200_000),
    )
    .unwrap();
    assert_eq!(fault::<S>(&Centered::new(&pairs).errors(fit)), None);
}

fn points_on_a_line_give_the_smallest_rotation<S: Real>() {
    let mut generator = Generator::new(198);
    for (count, distance) in [2, 3, 4, 10, 300]
        .into_iter()
        .flat_map(|n| [0.0, 1.0, 1e3].map(|far| (n, far)))
        .cycle()
        .take(150)
    {
        let [a, b, here, there] = [(); 4].map(|()| DVec3::from(generator.vector()).normalize());
        for b in [b, a, -a] {
            // In the scalar's own arithmetic, as a program would make them.
            let point = |start: DVec3, along: DVec3, t: f64| {
                [0, 1, 2].map(|i| S::of(start[i] * distance) + S::of(along[i]) * S::of(t))
            };
            let steps = (0..count).map(|i| f64::from(i) / f64::from(count - 1) - 0.3);
            let fit = <[S; 4]>::fit_points(steps.map(|t| (point(here, a, t), point(there, b, t))))
                .unwrap();
            let arc = oracle::arc(&Vector::new(a.into()), &Vector::new(b.into()));
            // The noise moves the two lines, and near a half turn the arc magnifies that.
            let magnified = 1.0
                / if b == -a {
                    a.cross(DVec3::Y).length()
                } else {
                    exact::float(&arc.cos)
                };
            let error =
                Rotation::of(fit.rotation).angle_to(&arc.rotation()) / S::EPSILON / magnified;
            assert!(
                !fit.unique && error <= 16.0 + 2.0 * distance,
                "{error}: {count} at {distance}, {a}, {b}: {fit:?}"
            );
        }
    }
}

fn a_thin_rod_keeps_its_twist<S: Real>() {
    let mut generator = Generator::new(199);
    for (distance, roundings) in [(1.0, 30.0), (1e3, 30.0), (1.0, 1e4), (0.0, 1e3)].repeat(5) {
        let side = roundings * S::EPSILON * f64::max(distance, 1.0);
        let rod = Cloud {
            count: 50,
            shape: [1.0, side, side],
            distances: [distance; 2],
            angle: 2.0,
            ..Cloud::PLAIN
        };
        let (pairs, turn) = rod.pairs::<S>(&mut generator);
        let fit = fit(&pairs);
        assert!(
            fit.unique && Rotation::of(fit.rotation).angle_to(&turn) < 1.0 / roundings,
            "{rod:?}: {fit:?}"
        );
    }
}

/// The rounding of the rest could outweigh it, if all of that went one way.
fn one_point_off_a_long_line_keeps_the_twist<S: Real>() {
    let (along, across) = (
        DVec3::new(2.0, 3.0, 6.0) / 7.0,
        DVec3::new(3.0, -6.0, 2.0) / 7.0,
    );
    let off = across * 30.0 * S::EPSILON;
    let line = (0..3000)
        .map(|i| (along * (1.0 + f64::from(i) / 3e4), DVec3::ZERO))
        .chain([(along * 1.05, off)]);
    let pairs: Vec<Weighted<S>> = line
        .map(|(v, off)| (of((v + off).into()), of((v - off).into()), S::of(1.0)))
        .collect();
    // With a quarter turn between the sets, their roundings are not alike.
    let pairs: Vec<_> = pairs
        .into_iter()
        .map(|(from, [x, y, z], w)| (from, [-y, x, z], w))
        .collect();
    assert!(fit(&pairs).unique);
    assert_lands(&pairs[2990..], fit(&pairs));
}

/// The twist rests on one point in a thousand, so the sum's last digits must not set it.
fn a_marker_beside_a_long_line_lands<S: Real>() {
    let (mut generator, line) = (
        Generator::new(202),
        Cloud {
            shape: [1.0, 0.0, 0.0],
            distances: [0.0; 2],
            ..Cloud::PLAIN
        },
    );
    for _ in 0..10 {
        let (mut pairs, turn) = line.pairs::<S>(&mut generator);
        pairs.iter_mut().for_each(|pair| pair.2 = S::of(50.0));
        let marker = of(generator.vector());
        pairs.push((
            marker,
            of(turn.apply(&Vector::new(marker)).floats()),
            S::of(1.0),
        ));
        assert_lands(&pairs, fit(&pairs));
    }
}

/// A pivot that is pinned by its weight, and then a hinge.
fn heavy_points_do_not_hide_a_light_one<S: Real>() {
    let mut generator = Generator::new(200);
    for heavy in [&[1e30][..], &[S::MAX / 1e8], &[1e18, 1e18]].repeat(5) {
        let (mut pairs, turn) = Cloud {
            count: 4,
            ..Cloud::PLAIN
        }
        .pairs::<S>(&mut generator);
        pairs
            .iter_mut()
            .rev()
            .zip(heavy)
            .for_each(|(pair, &weight)| pair.2 = S::of(weight));
        let fit = fit(&pairs);
        // A hinge's two points are across its axis by a rounding each, and that counts times their
        // weight.
        let bound = 100.0 * S::EPSILON
            + heavy
                .get(1)
                .map_or(0.0, |weight| weight * f64::EPSILON * f64::EPSILON);
        assert!(
            fit.unique && Rotation::of(fit.rotation).angle_to(&turn) < bound,
            "{fit:?}: {pairs:?}"
        );
        assert!(
            (fit.with_scale().scale.wide() - 1.0).abs() < 100.0 * S::EPSILON,
            "{fit:?}"
        );
        // Also where the light ones fit badly.
        pairs[0].1 = of(X);
        assert!(self::fit(&pairs).unique, "{pairs:?}");
    }
}

fn points_that_coincide_give_the_identity_and_no_scale<S: Real>() {
    let (point, one) = (of::<S, 3>([0.1, 0.2, 0.3]), S::of(1.0));
    let spread = [[4.0, 0.0, 0.0], [0.0, 4.0, 0.0], [0.0, 0.0, 4.0], [0.0; 3]].map(of::<S, 3>);
    for ulps in [0, 1] {
        let jiggled = |i: usize| {
            [
                point[0].step(ulps * (i as i64 % 2)),
                point[1],
                point[2].step(ulps * (i as i64 / 2)),
            ]
        };
        let from_one = fit(&[0, 1, 2, 3].map(|i| (jiggled(i), spread[i], one)));
        assert_eq!(
            (
                wide(from_one.rotation),
                from_one.unique,
                from_one.with_scale()
            ),
            (IDENTITY, false, from_one)
        );
        assert_near(from_one.translation, [0.9, 0.8, 0.7], 2.0);
        assert_near([from_one.rms], [3.0], 4.0);

        let to_one = fit(&[0, 1, 2, 3].map(|i| (spread[i], jiggled(i), one)));
        assert_eq!((wide(to_one.rotation), to_one.unique), (IDENTITY, false));
        assert_near(
            [to_one.with_scale().scale, to_one.with_scale().rms],
            [0.0; 2],
            1.0,
        );
    }
    // In `f64`, so near that the squares of their offsets underflow.
    let (far, near) = (S::MAX.powf(0.4), S::MAX.powf(-0.35));
    let all_but_one = fit::<S>(&[1.0, -1.0].map(|sign| {
        (
            of([far, sign * near, 0.0]),
            of([far, -sign * near, 0.0]),
            one,
        )
    }));
    assert_eq!(
        (wide(all_but_one.rotation), all_but_one.with_scale().scale),
        (IDENTITY, one)
    );
    let at_the_origin = fit(&[(spread[3], spread[3], one)]).with_scale();
    assert_eq!(
        (
            wide(at_the_origin.translation),
            at_the_origin.scale,
            at_the_origin.rms.wide()
        ),
        ([0.0; 3], one, 0.0)
    );
    // Every half turn takes a cube to its mirror image as badly, and the nearest Y is taken.
    let corners = [X, Y, Z]
        .into_iter()
        .flat_map(|v| [v, negated(v)])
        .map(|v| (of(v), of(negated(v))));
    let mirrored = <[S; 4]>::fit_points(corners).unwrap();
    assert_eq!(
        (wide(mirrored.rotation), mirrored.unique),
        ([0.0, 1.0, 0.0, 0.0], false)
    );
}

/// The second moments along Y and Z are equal but for rounding, so every twist about X is as good.
fn a_mirror_image_that_ties_is_not_settled_by_its_worst_point<S: Real>() {
    let half = [
        ([10.0, 0.0, 0.0], 1.0),
        (Y, 9.0),
        ([0.0, 0.0, 3.0 + 2.0 * S::EPSILON], 1.0),
    ];
    let points = half
        .into_iter()
        .flat_map(|(v, weight)| [(v, weight), (negated(v), weight)]);
    let pairs: Vec<_> = points
        .map(|([x, y, z], weight)| (of([x, y, z]), of([x, y, -z]), S::of(weight)))
        .collect();
    assert_eq!(
        (wide(fit(&pairs).rotation), fit(&pairs).unique),
        (IDENTITY, false)
    );
}

fn a_weight_is_a_count<S: Real>() {
    let (mut pairs, _) = Cloud {
        count: 6,
        noise: 0.3,
        ..Cloud::PLAIN
    }
    .pairs::<S>(&mut Generator::new(201));
    pairs
        .iter_mut()
        .zip([0.0, 3.0, 1.0, -0.0, 200.0, 2.0])
        .for_each(|(pair, weight)| pair.2 = S::of(weight));
    (pairs[0].0, pairs[3].1) = (of([S::MAX; 3]), of([-S::MAX; 3]));
    let repeated = pairs
        .iter()
        .flat_map(|&(from, to, weight)| vec![(from, to); weight.wide() as usize]);
    assert_eq!(
        fault::<S>(&Centered::new(&pairs).errors(<[S; 4]>::fit_points(repeated).unwrap())),
        None
    );
    assert_eq!(fit(&pairs), fit(&[1, 2, 4, 5].map(|i| pairs[i])));
}

fn bad_input_is_named_wherever_it_is<S: Real>() {
    let good @ (x, y, one) = (of::<S, 3>(X), of::<S, 3>(Y), S::of(1.0));
    let components = without_direction::<S, 3>()
        .into_iter()
        .skip(2)
        .flat_map(|bad| [(bad, y, one), (x, bad, S::of(0.0))]);
    let components = components.map(|pair| (pair, "`pairs` has a NaN or infinite component"));
    let weights = [f64::NAN, f64::INFINITY, f64::NEG_INFINITY]
        .map(|bad| (bad, "a weight in `pairs` is NaN or infinite"));
    let weights = weights
        .into_iter()
        .chain([(-1e-30, "a weight in `pairs` is negative")]);
    for (pair, message) in
        components.chain(weights.map(|(bad, message)| ((x, y, S::of(bad)), message)))
    {
        for position in [0, 1, 127, 128, 138] {
            let pairs = (0..139).map(|i| if i == position { pair } else { good });
            assert_eq!(
                <[S; 4]>::fit_points_weighted(pairs.clone())
                    .unwrap_err()
                    .to_string(),
                message,
                "{pair:?}"
            );
            let unweighted = <[S; 4]>::fit_points(pairs.map(|(from, to, _)| (from, to))).err();
            assert_eq!(
                unweighted,
                message
                    .contains("component")
                    .then_some(Error::NotFinite { argument: "pairs" })
            );
        }
    }
    assert_eq!(<[S; 4]>::fit_points([]), Err(Error::NoPairWithWeight));
    assert_eq!(
        <[S; 4]>::fit_points_weighted([(x, y, S::of(0.0))]),
        Err(Error::NoPairWithWeight)
    );
}

/// The values are SciPy's.
fn known_answers<Q: Library>() {
    let near = |ours: &[Q::Scalar], expected: &[f64]| {
        let is_near =
            |(a, b): (&Q::Scalar, &f64)| (a.wide() - b).abs() <= 1e-9 + 12.0 * Q::Scalar::EPSILON;
        assert!(
            ours.iter().zip(expected).all(is_near),
            "{ours:?} is not {expected:?}"
        );
    };
    let from = [[0.0; 3], X, [0.0, 2.0, 0.0], [0.0, 0.0, 3.0]].map(|v| Q::vector(of(v)));
    let to =
        [[5.0; 3], [5.0, 7.0, 5.1], [1.0, 5.0, 5.0], [5.1, 5.0, 11.0]].map(|v| Q::vector(of(v)));

    let fit = Q::fit_points(from.into_iter().zip(to)).unwrap();
    assert_rotation(
        fit.rotation.xyzw(),
        [0.005485015, 0.000875266, 0.708606633, 0.705581879],
    );
    near(
        &Q::xyz(fit.translation),
        &[4.519280828, 5.257035908, 5.768921358],
    );
    near(
        &Q::xyz(fit.with_scale().translation),
        &[5.012435872, 5.014625196, 5.014564774],
    );
    near(
        &[fit.rms, fit.with_scale().scale, fit.with_scale().rms],
        &[1.617314904, 1.997722381, 0.051491547],
    );
    assert!(fit.unique && fit != fit.with_scale() && format!("{fit:?}").contains("rms: 1.6173"));

    let fit =
        Q::fit_points_weighted((0..4).map(|i| (from[i], to[i], Real::of([4.0, 1.0, 1.0, 0.5][i]))))
            .unwrap();
    assert_rotation(
        fit.rotation.xyzw(),
        [0.005859304, -0.000576866, 0.707667016, 0.706521571],
    );
    near(
        &Q::xyz(fit.translation),
        &[4.69850936, 5.156460669, 5.242472308],
    );
    near(
        &[fit.rms, fit.with_scale().scale, fit.with_scale().rms],
        &[1.135491795, 1.999177217, 0.03902047],
    );

    let shifted = [[2.0; 3], [2.1, 2.2, 2.3]]
        .map(|[x, y, z]| (Q::vector(of([x, y, z])), Q::vector(of([x + 2.0, y, z]))));
    let fit = Q::fit_points(shifted).unwrap();
    assert!(
        apart(wide(fit.rotation.xyzw()), IDENTITY) < 1e-5 && !fit.unique,
        "{fit:?}"
    );
}

/// One point goes to two that are 7 ε apart. No rotation lands it on both, and all miss alike.
#[test]
fn a_tie_stands_where_the_best_rotation_lands_no_nearer() {
    let x = [1.0, 0.0, 0.0];
    let further = [1.0 + 7.0 * f32::EPSILON, 0.0, 0.0];
    let fit = <[f32; 4]>::fit_points([(x, x), (x, further)]).unwrap();
    assert!(!fit.unique);
    assert_eq!(wide(fit.rotation), IDENTITY);
}
