//! `PointFit::lever`: its definition, and how well it predicts the error under measurement noise.
//! Each comparison of a fit with the oracle also checks the lever.

use glam::{DQuat, DVec3};
use rotation_arc::{PointFit, RotationArcExt};
use std::f64::consts::TAU;
use support::generate::Generator;
use support::*;

in_both_precisions!(a_line_with_noise_has_a_lever_no_longer_than_the_noise);

fn a_line_with_noise_has_a_lever_no_longer_than_the_noise<S: Real>() {
    let bent = |middle| [[0.0; 3], middle, [20.0, 0.0, 0.0]].map(of::<S, 3>);
    let pairs = bent([10.0, 0.01, 0.0])
        .into_iter()
        .zip(bent([10.0, 0.0, 0.01]));
    let fit = <[S; 4]>::fit_points(pairs).unwrap();
    assert_rotation(fit.rotation, DQuat::from_rotation_x(TAU / 4.0).into());
    assert!(fit.unique && fit.rms.wide() < 80.0 * S::EPSILON);
    assert_near([fit.lever()], [0.01 * 2_f64.sqrt() / 3.0], 1.0);
}

/// How much turning the fit about `axis`, through the centroid, adds to its mean squared residual.
fn added_by_turn(
    pairs: &[(DVec3, DVec3, f64)],
    fit: PointFit<DQuat>,
    axis: DVec3,
    angle: f64,
) -> f64 {
    let weight: f64 = pairs.iter().map(|&(_, _, weight)| weight).sum();
    let centroid = pairs
        .iter()
        .map(|&(_, to, weight)| to * weight)
        .sum::<DVec3>()
        / weight;
    let squared_residual = |&(from, to, weight): &(DVec3, DVec3, f64)| {
        let moved = fit.scale * (fit.rotation * from) + fit.translation;
        let turned = centroid + DQuat::from_axis_angle(axis, angle) * (moved - centroid);
        weight * turned.distance_squared(to)
    };
    pairs.iter().map(squared_residual).sum::<f64>() / weight - fit.rms * fit.rms
}

/// Finds the axis about which a turn adds the least, by a random search with decreasing steps.
fn weakest_axis(added: impl Fn(DVec3) -> f64, generator: &mut Generator) -> DVec3 {
    let mut best = DVec3::X;
    for step in 0..1500 {
        let nudge = DVec3::from(generator.vector()) * 0.99_f64.powi(step) * 2.0;
        let next = (best + nudge).normalize();
        if added(next) < added(best) {
            best = next;
        }
    }
    best
}

#[test]
fn predicts_the_cost_of_a_turn_about_the_weakest_axis_rigid_and_with_scale() {
    let mut generator = Generator::new(239);
    for (thickness, scale) in [(0.5, 1.0), (0.05, 3.0), (0.3, -0.5)] {
        let turn = DQuat::from_scaled_axis(generator.vector().into());
        let mut pair = || {
            let from =
                DVec3::from(generator.vector()) * DVec3::new(1.0, thickness, thickness / 2.0);
            let to = turn * from * scale + DVec3::from(generator.vector()) * 0.02 + 7.0;
            (from, to, 1.5 + generator.signed())
        };
        let pairs = [(); 12].map(|()| pair());

        let free = DQuat::fit_points_weighted(pairs).unwrap();
        let weakest = weakest_axis(
            |axis| added_by_turn(&pairs, free, axis, 1.0),
            &mut generator,
        );
        let about_z = DQuat::fit_points_about_weighted(pairs, DVec3::Z).unwrap();

        for (rigid, axis) in [(free, weakest), (about_z, DVec3::Z)] {
            for (fit, angle) in [(rigid, 0.1), (rigid, 3.0), (rigid.with_scale(), -1.0)] {
                let expected = (2.0 * fit.lever() * f64::sin(angle / 2.0)).powi(2);
                let added = added_by_turn(&pairs, fit, axis, angle);
                assert!((added - expected).abs() < 1e-9, "{added} is not {expected}");
            }
        }
    }
}

/// A vector of independent normal components, whose rms length is `size`.
fn gaussian(generator: &mut Generator, size: f64) -> DVec3 {
    let component = |_| {
        let radius = (-2.0 * generator.signed().abs().ln()).sqrt();
        radius * (TAU * generator.signed()).cos()
    };
    DVec3::from(std::array::from_fn(component)) * size / 3_f64.sqrt()
}

/// One fit of a noisy rod.
struct Trial {
    /// The lever, divided by the larger of the true measurement noise and the rms.
    ratio: f64,
    /// The angle from the true rotation.
    error: f64,
}

/// The rod's length is 2,000 times the measurement noise. Its thickness is from a tenth of the
/// noise to a hundred times the noise.
fn trial(generator: &mut Generator, count: usize) -> Trial {
    let noise = 1e-3;
    let thickness = noise * 10_f64.powf(0.5 + 1.5 * generator.signed());
    let turn = DQuat::from_scaled_axis(gaussian(generator, 2.0));
    let pair = |_| {
        let point = DVec3::from(generator.vector()) * DVec3::new(1.0, thickness, thickness);
        let [from_noise, to_noise] = [(); 2].map(|()| gaussian(generator, noise / 2_f64.sqrt()));
        (point + from_noise, turn * point + to_noise)
    };
    let pairs: Vec<_> = (0..count).map(pair).collect();

    let fit = DQuat::fit_points(pairs.iter().copied()).unwrap();
    Trial {
        ratio: fit.lever() / fit.rms.max(noise),
        error: apart(fit.rotation.to_array(), turn.to_array()),
    }
}

/// The table in the documentation of `lever`. For each range of the ratio, it gives the error in
/// degrees that 19 of 20 fits stay within, for 3, 10 and 100 pairs.
const TABLE: [([f64; 2], [f64; 3]); 4] = [
    ([0.0, 1.0], [160.0, 160.0, 120.0]),
    ([1.0, 3.0], [26.0, 16.0, 4.5]),
    ([3.0, 10.0], [9.0, 4.2, 1.4]),
    ([10.0, 30.0], [2.5, 1.4, 0.4]),
];

#[test]
fn the_error_falls_with_the_ratio_of_the_lever_to_the_noise() {
    let mut generator = Generator::new(240);
    for (column, count) in [3, 10, 100].into_iter().enumerate() {
        let trials: Vec<_> = (0..4000).map(|_| trial(&mut generator, count)).collect();

        for ([least, most], degrees) in TABLE {
            let in_range = trials
                .iter()
                .filter(|trial| (least..most).contains(&trial.ratio));
            let mut errors: Vec<_> = in_range.map(|trial| trial.error.to_degrees()).collect();
            errors.sort_by(f64::total_cmp);
            let found = errors[errors.len() * 19 / 20];
            let is_as_stated = (found / degrees[column] - 1.0).abs() < 0.1;
            assert!(
                is_as_stated,
                "{count} pairs, a ratio from {least}: {found}°"
            );
        }

        // To first order, a third of each pair's noise variance affects the twist, and n pairs
        // average that noise out.
        let firm = trials.iter().filter(|trial| trial.ratio > 3.0);
        let over_estimate = |trial: &Trial| trial.error * trial.ratio * (3.0 * count as f64).sqrt();
        let squares: Vec<_> = firm.map(|trial| over_estimate(trial).powi(2)).collect();
        let rms = (squares.iter().sum::<f64>() / squares.len() as f64).sqrt();
        assert!((0.85..1.1).contains(&rms), "{count} pairs: {rms}");
    }
}
