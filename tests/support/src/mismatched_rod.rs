//! A nearly straight set of points with a partner that does not match it, and the errors of the
//! fits on such pairs. The terms of the covariance cancel along the line, so the covariance is much
//! smaller than its terms.

use super::generate::Case;
use super::measure::Errors;
use super::points::{Weighted, errors, errors_about, seeded_by};
use super::{Real, has_direction, of};
use std::array::from_fn;

/// The case is only a seed.
fn pairs<S: Real>(case: &Case<S>) -> Vec<Weighted<S>> {
    let mut generator = seeded_by(case);
    let along = generator.vector();
    let count = generator.integer(3, 6) as usize;
    let thickness = generator.spread(-S::DIGITS - 4, -8);
    let correlation = generator.spread(-S::DIGITS, 0);

    let mut centered = || {
        let numbers: Vec<f64> = (0..count).map(|_| generator.signed()).collect();
        let mean = numbers.iter().sum::<f64>() / count as f64;
        numbers.iter().map(|x| x - mean).collect::<Vec<f64>>()
    };
    let positions = centered();
    let product = |a: &[f64], b: &[f64]| a.iter().zip(b).map(|(a, b)| a * b).sum::<f64>();
    // Each coordinate of the partner keeps only a small part of its correlation with the position.
    let coordinates: [Vec<f64>; 3] = from_fn(|_| {
        let random = centered();
        let slope = product(&random, &positions) / product(&positions, &positions);
        let decorrelated = |(x, position)| x - (1.0 - correlation) * slope * position;
        random.iter().zip(&positions).map(decorrelated).collect()
    });

    let is_swapped = case.t.wide() < 0.0;
    let pair = |i: usize| {
        let rod = of(along.map(|x| x * positions[i] + thickness * generator.signed()));
        let partner = of(from_fn(|axis| coordinates[axis][i]));
        if is_swapped {
            (partner, rod, S::of(1.0))
        } else {
            (rod, partner, S::of(1.0))
        }
    };
    (0..count).map(pair).collect()
}

pub fn fit_points<S: Real>(case: &Case<S>) -> Errors {
    errors(&pairs(case))
}

/// The errors of a fit about the case's `d`.
pub fn fit_points_about<S: Real>(case: &Case<S>) -> Errors {
    if has_direction(case.d) {
        errors_about(&pairs(case), Some(case.d))
    } else {
        vec![]
    }
}
