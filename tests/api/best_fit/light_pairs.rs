//! Input in which a pair of very small weight determines the twist about the main axis.

use super::{fit, random_vector};
use crate::any_size::{assert_same_rotation, exponents, resized};
use glam::{DQuat, DVec3};
use rotation_arc::RotationArcExt;
use std::f64::consts::{FRAC_1_SQRT_2 as ROOT_HALF, PI};
use support::generate::{Generator, shifted};
use support::*;

in_both_precisions!(
    a_light_second_pair_determines_the_twist,
    a_light_pair_determines_the_twist_down_to_the_stated_weight,
    pairs_that_cancel_along_the_main_axis_keep_the_twist,
    much_lighter_pairs_at_the_start_add_no_rounding_error,
    a_light_pair_is_kept_at_any_size,
);

/// The pairs are gravity in m/s² and the magnetic field in tesla. Their weights are in a ratio of
/// 4e10 to 1.
fn a_light_second_pair_determines_the_twist<S: Real>() {
    let turn = DQuat::from_scaled_axis(DVec3::new(0.3, -1.0, 2.0));
    let q = fit::<S>(
        [DVec3::new(0.0, 0.0, -9.8), DVec3::new(2e-5, 0.0, -4.6e-5)]
            .map(|v| (v.into(), (turn * v).into())),
    );
    assert!(apart(wide(q), turn.into()) < 1e-3, "{q:?}");
}

/// A heavy pair maps X to X, and a light pair maps Y to Z. Later trials rotate both sides, so that
/// no product is exact.
fn a_light_pair_determines_the_twist_down_to_the_stated_weight<S: Real>() {
    let mut generator = Generator::new(158);
    let quarter_turn = DQuat::from_rotation_x(PI / 2.0);
    let floors = if S::NAME == "f32" {
        [2e-15, 1e-12]
    } else {
        [1e-28, 2e-21]
    };
    let scenes = [
        (1, 0, floors[0]),
        (1, 100, floors[0]),
        (2, 0, floors[1]),
        (300, 0, floors[1]),
    ];
    for (heavy, weightless, floor) in scenes {
        for (trial, times) in [1.0, 1.0, 1.0, 10.0, 1e3, 1e6]
            .into_iter()
            .cycle()
            .take(60)
            .enumerate()
        {
            let is_rotated = trial > 5;
            let [before, after] = [(); 2].map(|()| {
                DQuat::from_scaled_axis(random_vector(&mut generator) * f64::from(is_rotated))
            });
            let light = (1.25 * times * floor * f64::from(heavy)).sqrt();
            let pairs = (0..heavy)
                .map(|_| (DVec3::X, DVec3::X))
                .chain([(DVec3::Y * light, DVec3::Z * light)])
                .chain(vec![(DVec3::ZERO, DVec3::ZERO); weightless]);
            let q = fit::<S>(pairs.map(|(from, to)| ((before * from).into(), (after * to).into())));
            let error = apart(wide(q), (after * quarter_turn * before.inverse()).into());
            let allowed = if is_rotated { 0.2 } else { 2.0 * S::EPSILON };
            assert!(error < allowed, "{error}: {heavy}, {times}, trial {trial}");
        }
    }
}

/// The expected value comes from SciPy.
fn pairs_that_cancel_along_the_main_axis_keep_the_twist<S: Real>() {
    let pairs = [
        ([2.0, 0.0, 0.0], [2.0, 0.0, 0.0]),
        ([1.0, 5e-4, 0.0], [-1.0, 0.0, 5e-4]),
    ];
    for count in [2, 1000] {
        let q = fit::<S>(pairs.into_iter().cycle().take(count));
        assert!(
            apart(wide(q), [ROOT_HALF, -1.1785e-4, 1.1785e-4, ROOT_HALF]) < 1e-7 + 2.0 * S::EPSILON,
            "{q:?}"
        );
    }
}

fn much_lighter_pairs_at_the_start_add_no_rounding_error<S: Real>() {
    let mut generator = Generator::new(163);
    let tiny = shifted(1.0, S::EXPONENTS.0 / 2);
    let dust = (0..128)
        .map(|_| (random_vector(&mut generator) * tiny).to_array())
        .map(|v| (v, v));
    let light = S::EPSILON.sqrt() / 100.0;
    let q = fit::<S>(dust.chain([(X, X), ([0.0, light, 0.0], [0.0, 0.0, light])]));
    assert_rotation(q, [ROOT_HALF, 0.0, 0.0, ROOT_HALF]);
}

/// The rotation that maps X to Y, Y to Z and Z to X matches both pairs exactly.
fn a_light_pair_is_kept_at_any_size<S: Real>() {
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
