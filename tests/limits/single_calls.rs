//! Limits that one method has of its own.

use rotation_arc::{RotationArcExt, Viewport};
use std::f64::consts::FRAC_PI_2;
use support::budget::ANGLE;
use support::generate::shifted;
use support::*;

in_both_precisions!(
    a_quaternion_is_untouched_only_within_the_stated_length,
    a_small_angle_keeps_its_digits_at_any_size,
    the_largest_fraction_of_a_wide_arc_is_about_its_axis,
    a_pixel_and_a_viewport_of_the_largest_size_have_their_ray,
);

fn a_quaternion_is_untouched_only_within_the_stated_length<S: Real>() {
    for (excess, is_untouched) in [(1.9e-4, true), (2.1e-4, false)] {
        for squared_length in [1.0 + excess, 1.0 - excess] {
            let q = of::<S, 4>([0.0, 0.0, 0.0, f64::sqrt(squared_length)]);
            let expected = if is_untouched { q } else { of(IDENTITY) };
            assert_eq!(q.turn_toward(q, S::of(0.0)), expected);
        }
    }
}

fn a_small_angle_keeps_its_digits_at_any_size<S: Real>() {
    let (lowest, _) = S::EXPONENTS;
    let least_normal = lowest + S::DIGITS + 1;
    for exponent in least_normal..-S::DIGITS {
        let q = of::<S, 4>([shifted(0.7, exponent), 0.0, 0.0, 1.0]);
        let error = q.rotation_angle().wide() / (2.0 * q[0].wide()) - 1.0;
        assert!(error.abs() <= ANGLE.limit::<S>() * S::EPSILON, "{q:?}");
    }
}

/// Half of the angle times the fraction overflows only for an arc of over 2 rad.
fn the_largest_fraction_of_a_wide_arc_is_about_its_axis<S: Real>() {
    for fraction in [S::MAX, 0.7 * S::MAX, -0.7 * S::MAX] {
        let q = <[S; 4]>::rotation_arc_scaled(of(X), of([-1.0, 0.1, 0.0]), S::of(fraction));
        let [x, y, z, w] = wide(q);
        assert_near::<S, 3>(of([x, y, z.hypot(w)]), Z, 2.0);
    }
}

/// The pixel is three half heights left of the middle, and the screen is one from the eye.
fn a_pixel_and_a_viewport_of_the_largest_size_have_their_ray<S: Real>() {
    let viewport = Viewport {
        width: S::of(S::MAX),
        height: S::of(S::MAX),
    };
    let ray = viewport.ray(of([-S::MAX, 0.5 * S::MAX]), S::of(FRAC_PI_2));
    assert_near(ray, generate::normalized([-3.0, 0.0, -1.0]), 2.0);
}

/// Eight lengths for each power of two.
fn finely_spaced_lengths() -> impl Iterator<Item = f64> {
    let exponents = -600..0;
    exponents.flat_map(|exponent| {
        (8..16).map(move |eighths| shifted(f64::from(eighths) / 8.0, exponent))
    })
}

/// The square of the part across the cap's line underflows to zero a little before the square of
/// the rim does.
#[test]
fn a_short_direction_just_outside_a_cap_is_not_taken_into_it() {
    for tolerance in [1e-3, 1e-130] {
        let aim = <[f64; 4]>::aim(Z).tolerance(tolerance);
        let upright = aim.upright(Y, Y);
        // Along each of two axes, so 1.06 times the tolerance in all.
        let offset = 0.75 * tolerance;

        for length in finely_spaced_lengths() {
            let behind = [offset, offset, -1.0].map(|x| x * length);
            assert_eq!(aim.at(behind), <[f64; 4]>::rotation_arc(Z, behind));

            let above = [offset, 1.0, offset].map(|x| x * length);
            assert!(upright.try_at(above).is_ok(), "{above:?}");
        }
    }
}

/// The squares in the test of whether upright is in reach underflow, each at its own length.
#[test]
fn track_keeps_its_limit_where_a_roll_is_just_out_of_reach() {
    let (roll, max_roll) = (0.11, 0.1);
    let rolled = |angle: f64| [0.0, 0.0, (0.5 * angle).sin(), (0.5 * angle).cos()];
    let aim = |length: f64| <[f64; 4]>::aim([0.0, 0.0, length]).upright(Y, Y);
    let ordinary_aim = aim(1.0);

    for length in finely_spaced_lengths() {
        let short_current = rolled(roll).map(|x| x * length);
        assert_rotation(
            ordinary_aim.track(short_current, Z, max_roll),
            rolled(roll - max_roll),
        );
        assert_rotation(
            aim(length).track(rolled(roll), Z, max_roll),
            rolled(roll - max_roll),
        );
    }
}
