//! Sets in which very little determines the twist about the main axis. The fit must still find it.

use super::{assert_fits, assert_maps_exactly, fit};
use glam::DVec3;
use support::exact::{Rotation, Vector};
use support::generate::Generator;
use support::measure::{assert_within_budget, fault};
use support::points::{Cloud, Weighted, residuals, weighted_fit};
use support::*;

in_both_precisions!(
    a_thin_rod_keeps_its_twist,
    a_rod_among_pairs_that_cancel_keeps_its_twist,
    a_rod_with_a_partner_that_does_not_match_is_within_budget,
    two_lines_that_do_not_match_are_still_a_tie,
    one_point_off_a_long_line_keeps_the_twist,
    a_marker_beside_a_long_line_maps_onto_its_partner,
    heavy_points_do_not_hide_a_light_one_rigid_or_with_scale,
);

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

/// The rod's two best eigenvalues are close, so the fit could sum its twist directly from the
/// points. But the large pairs cancel only in exact arithmetic, and their rounding error would
/// dominate that sum.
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

fn a_rod_with_a_partner_that_does_not_match_is_within_budget<S: Real>() {
    assert_within_budget::<S>(mismatched_rod::fit_points, 405, 15);
}

/// The expected rotation is from a singular value decomposition with 400 bits.
#[test]
fn three_points_near_a_line_with_a_partner_that_does_not_match() {
    let pairs = [
        ([-3.0, -6.0, -9.0], [-1e-5, 1.0, 0.0], 1.0),
        ([1.00000000001, 2.0, 3.0], [0.0, -5.0, 0.0], 1.0),
        ([2.0, 4.0, 6.0], [1e-5, 4.0, 0.0], 1.0),
    ];
    let expected = [
        -0.3756032320497468,
        0.28560832263988645,
        -0.5336640324190487,
        0.701821058828285,
    ];
    let bound = 2.7e-8;
    assert!(apart(fit(&pairs).rotation, expected) < bound);
    assert_fits(&pairs);
}

/// The covariance cancels, but its own rounding error must not be taken for a twist.
fn two_lines_that_do_not_match_are_still_a_tie<S: Real>() {
    let mut generator = Generator::new(406);
    for _ in 0..200 {
        let mut whole_vector = || [(); 3].map(|()| f64::from(generator.integer(1, 99)));
        let from_line = whole_vector();
        let to_line = whole_vector();
        let pair = |(from, to): (f64, f64)| {
            let from = of(from_line.map(|x| x * from));
            let to = of(to_line.map(|x| x * to));
            (from, to, S::of(1.0))
        };
        let pairs: [Weighted<S>; 3] = [(-3.0, 1.0), (1.0, -5.0), (2.0, 5.0)].map(pair);
        assert!(!fit(&pairs).unique, "{pairs:?}");
    }
}

/// The rounding errors of the other points could outweigh that one point, if they all had the same
/// sign.
fn one_point_off_a_long_line_keeps_the_twist<S: Real>() {
    let along = DVec3::new(2.0, 3.0, 6.0) / 7.0;
    let across = DVec3::new(3.0, -6.0, 2.0) / 7.0;
    let off = across * 30.0 * S::EPSILON;
    let line = (0..3000)
        .map(|i| (along * (1.0 + f64::from(i) / 3e4), DVec3::ZERO))
        .chain([(along * 1.05, off)]);
    let pairs: Vec<Weighted<S>> = line
        .map(|(v, off)| (of((v + off).into()), of((v - off).into()), S::of(1.0)))
        .collect();
    // A quarter turn between the two sets makes their rounding errors differ.
    let pairs: Vec<_> = pairs
        .into_iter()
        .map(|(from, [x, y, z], w)| (from, [-y, x, z], w))
        .collect();
    assert!(fit(&pairs).unique);
    assert_maps_exactly(&pairs[2990..], fit(&pairs));
}

/// Only one point in a thousand determines the twist, so the rounding error of the covariance must
/// not decide it.
fn a_marker_beside_a_long_line_maps_onto_its_partner<S: Real>() {
    let mut generator = Generator::new(202);
    let line = Cloud {
        shape: [1.0, 0.0, 0.0],
        distances: [0.0; 2],
        ..Cloud::PLAIN
    };
    for _ in 0..10 {
        let (mut pairs, turn) = line.pairs::<S>(&mut generator);
        pairs.iter_mut().for_each(|pair| pair.2 = S::of(50.0));
        let marker = of(generator.vector());
        pairs.push((
            marker,
            of(turn.apply(&Vector::new(marker)).floats()),
            S::of(1.0),
        ));
        assert_maps_exactly(&pairs, fit(&pairs));
    }
}

/// One heavy point acts as a pivot, and two heavy points act as a hinge.
fn heavy_points_do_not_hide_a_light_one_rigid_or_with_scale<S: Real>() {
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
        // Each of a hinge's two points is off its axis by a rounding error, which is multiplied by
        // the point's weight.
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
        // The fit is unique even if the light points fit badly.
        pairs[0].1 = of(X);
        assert!(self::fit(&pairs).unique, "{pairs:?}");
    }
}

/// Only the ratios of the weights may matter. That includes each comparison that chooses a code
/// path.
#[test]
fn a_thin_rod_is_recovered_whatever_its_common_weight() {
    let rod = Cloud {
        shape: [1.0, 1e-8, 1e-8],
        ..Cloud::PLAIN
    };
    let (mut pairs, _) = rod.pairs::<f64>(&mut Generator::new(261));
    for common_weight in [1e-20, 1.0, 1e20] {
        for (_, _, weight) in &mut pairs {
            *weight = common_weight;
        }
        let fit = weighted_fit(&pairs, None).unwrap();
        assert_eq!(fault::<f64>(&residuals(&pairs, fit)), None, "{fit:?}");
    }
}
