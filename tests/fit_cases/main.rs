//! The fits on small inputs whose answers geometry gives, each of which needs one particular route;
//! and the changes to a set of pairs that must not change its fit.

mod invariance;

use glam::{DQuat, DVec3};
use rotation_arc::RotationArcExt;
use support::generate::Generator;
use support::measure::fault;
use support::points::{Cloud, Weighted, errors_about, landing, weighted_fit};
use support::*;

in_both_precisions!(one_masked_pair_does_not_end_the_reading);

const SLANTED: [f64; 3] = [2.0, -3.0, 6.0];

fn one_masked_pair_does_not_end_the_reading<S: Real>() {
    let (count, masked) = (1000, 200);
    let pair = |i: i32| {
        let weight = if i == masked { 0.0 } else { 1.0 };
        (of([0.0; 3]), of([i.into(), 0.0, 0.0]), S::of(weight))
    };
    let fit = <[S; 4]>::fit_points_weighted((0..count).map(pair)).unwrap();

    let sum_of_the_rest = count * (count - 1) / 2 - masked;
    let mean = f64::from(sum_of_the_rest) / f64::from(count - 1);
    assert_near(fit.translation, [mean, 0.0, 0.0], mean);
}

/// In units that suit the heavy weights, the light ones are zero. The heavy pairs are a third of a
/// turn about the diagonal.
#[test]
fn weights_that_vanish_beside_the_others_may_come_first() {
    let heavy = [(X, Y, 1e200), (Y, Z, 1e200), (Z, X, 1e200)];
    for light_count in [31, 32, 128, 300] {
        let mut pairs = vec![(X, X, 1e-200); light_count];
        pairs.extend(heavy);
        let reversed: Vec<_> = pairs.iter().copied().rev().collect();

        for pairs in [pairs, reversed] {
            for axis in [None, Some([1.0; 3])] {
                assert_rotation(weighted_fit(&pairs, axis).unwrap().rotation, [0.5; 4]);
            }
        }
    }
}

/// The covariance holds the turn to too few digits, and the points match too well to hide that.
#[test]
fn a_thin_tower_that_matches_exactly_lands() {
    let mut generator = Generator::new(260);
    for width in [0.011, 0.015].repeat(200) {
        let axis = DVec3::from(generator.vector()).normalize();
        let across = axis.any_orthonormal_vector() * width;
        let turn = DQuat::from_axis_angle(axis, 3.0 * generator.signed());

        let corners = [axis + across, axis - across, across - axis, -across - axis];
        let pairs = corners.map(|corner| (corner.into(), (turn * corner).into(), 1.0));
        let fit = weighted_fit(&pairs, Some(axis.into())).unwrap();
        assert_eq!(fault::<f64>(&landing(&pairs, fit)), None, "{pairs:?}");
    }
}

/// The turn is under the covariance's own rounding, but 1e9 times over that of the points.
#[test]
fn a_very_thin_tower_keeps_its_turn_where_its_heights_do_not_match() {
    let axis = DVec3::from(SLANTED).normalize();
    let across = axis.any_orthonormal_vector() * 1e-7;
    let turn = DQuat::from_axis_angle(axis, 1.0);

    // A point's height, its partner's, and the side of the axis that they are on.
    let storeys = [
        (-1.0, -1.0, 1.0),
        (-0.3, -0.5, -1.0),
        (0.3, 0.5, -1.0),
        (1.0, 1.0, 1.0),
    ];
    let pairs = storeys.map(|(from_height, to_height, side)| {
        let from = axis * from_height + across * side;
        let to = axis * to_height + turn * across * side;
        (from.into(), to.into())
    });

    let fit = <[f64; 4]>::fit_points_about(pairs, SLANTED).unwrap();
    assert!(apart(fit.rotation, turn.into()) < 1e-8, "{fit:?}");
}

/// The four far pairs cancel exactly, but in a plain sum their rounding swamps the near ones.
#[test]
fn far_pairs_that_cancel_leave_the_turn_to_the_near_ones() {
    let far = [1e4, 0.0, 0.0];
    let near = ([0.003, 0.0, 0.0], [0.004, 0.003, 0.0]);
    let mut pairs: Vec<Weighted<f64>> = Vec::new();
    for (from, to) in [(far, far), (far, negated(far)), near, (Z, Z)] {
        pairs.push((from, to, 1.0));
        pairs.push((negated(from), negated(to), 1.0));
    }

    let fit = weighted_fit(&pairs, Some(Z)).unwrap();
    let turn = DQuat::from_rotation_z(0.003_f64.atan2(0.004));
    assert_rotation(fit.rotation, turn.into());
    assert_eq!(fault::<f64>(&errors_about(&pairs, Some(Z))), None);
}

/// Only the ratios of the weights matter, to each test that chooses a route too.
#[test]
fn a_thin_rod_lands_whatever_its_common_weight() {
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
        assert_eq!(fault::<f64>(&landing(&pairs, fit)), None, "{fit:?}");
    }
}
