//! `Viewport::ball` and `Viewport::ray`.

use super::{cases_with_viewports, tiny_ball_far_from_the_origin, viewport};
use crate::common::{NOT_FINITE, NOT_POSITIVE};
use glam::DVec3;
use std::f64::consts::FRAC_PI_2;
use support::generate::{Case, Generator};
use support::*;

in_both_precisions!(
    ball_is_centered_and_fits_the_shorter_side,
    ball_has_no_radius_for_a_bad_size,
    ray_projects_back_onto_its_pixel,
    ray_is_finite_for_any_input,
    ray_is_accurate_in_a_very_wide_and_low_viewport,
    ray_is_accurate_at_the_largest_size,
    ray_is_zero_for_bad_input,
);

fn ball_is_centered_and_fits_the_shorter_side<S: Real>() {
    for (width, height) in [(1600.0, 600.0), (600.0, 1600.0)] {
        let ball = viewport::<S>(width, height).ball();
        assert_eq!(wide(ball.center), [width / 2.0, height / 2.0]);
        assert_eq!(ball.radius.wide(), 300.0);
    }
}

fn ball_has_no_radius_for_a_bad_size<S: Real>() {
    for bad in NOT_FINITE.into_iter().chain(NOT_POSITIVE) {
        for (width, height) in [(bad, 600.0), (800.0, bad)] {
            assert_eq!(
                viewport::<S>(width, height).ball().radius.wide(),
                0.0,
                "{bad}"
            );
        }
    }
}

fn ray_projects_back_onto_its_pixel<S: Real>() {
    let mut generator = Generator::new(84);
    for _ in 0..300 {
        let pointer = of::<S, 2>([400.0, 300.0].map(|center| center + center * generator.signed()));
        let fov_y = S::of(1.2 + generator.signed());
        let [x, y, z] = wide(viewport(800.0, 600.0).ray(pointer, fov_y));
        let focal_length = 300.0 / (fov_y.wide() / 2.0).tan();
        let projected = [400.0 + focal_length * x / -z, 300.0 - focal_length * y / -z];
        assert!(
            z < 0.0 && (x.hypot(y).hypot(z) - 1.0).abs() <= 2.0 * S::EPSILON,
            "{pointer:?}, {fov_y:?}"
        );
        assert_near(pointer, projected, 4.0 * 400.0);
    }
}

fn ray_is_finite_for_any_input<S: Real>() {
    for (case @ Case { a, t, .. }, viewport) in cases_with_viewports::<S>() {
        let ray = wide(viewport.ray([a[0], a[1]], t));
        assert!(ray.iter().all(|x| x.is_finite()), "{case:?}");
    }
}

fn ray_is_accurate_in_a_very_wide_and_low_viewport<S: Real>() {
    let (viewport, _, pointer) = tiny_ball_far_from_the_origin::<S>();
    let expected = DVec3::new(0.0, -1.0, -2.0) / 5_f64.sqrt();
    assert_near(
        viewport.ray(pointer, S::of(FRAC_PI_2)),
        expected.into(),
        2.0,
    );
}

/// In units of half the height, the pixel is 3 to the left of the centre, and the screen is 1 from
/// the eye.
fn ray_is_accurate_at_the_largest_size<S: Real>() {
    let viewport = viewport::<S>(S::MAX, S::MAX);
    let ray = viewport.ray(of([-S::MAX, 0.5 * S::MAX]), S::of(FRAC_PI_2));
    assert_near(ray, generate::normalized([-3.0, 0.0, -1.0]), 2.0);
}

fn ray_is_zero_for_bad_input<S: Real>() {
    let ray = |[width, height, x, y, fov_y]: [f64; 5]| {
        wide(viewport::<S>(width, height).ray(of([x, y]), S::of(fov_y)))
    };
    let not_finite = NOT_FINITE.map(|bad| (bad, 0..5));
    for (bad, positions) in
        not_finite
            .into_iter()
            .chain([(0.0, 0..2), (-1.0, 0..2), (0.0, 4..5), (60.0, 4..5)])
    {
        for position in positions {
            let mut numbers = [800.0, 600.0, 10.0, 20.0, 1.0];
            numbers[position] = bad;
            assert_eq!(ray(numbers), [0.0; 3], "{numbers:?}");
        }
    }
}
