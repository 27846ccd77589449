//! `Aim::tolerance`, and the boundary of the tolerance cone.

use super::finely_spaced_lengths;
use rotation_arc::RotationArcExt;
use support::generate::shifted;
use support::*;

in_both_precisions!(
    at_and_try_at_find_the_boundary_within_a_percent_and_do_not_snap,
    the_boundary_does_not_depend_on_lengths,
    zero_leaves_only_the_exact_line_for_at_try_at_and_follow,
);

/// Whether the direction that is `angle` from −Y, toward +X, is in the tolerance cone. Inside the
/// cone the half turn is about X, and outside it the rotation is about Z.
fn is_in_cone<S: Real>(aim: rotation_arc::Aim<[S; 4]>, angle: f64, length: f64) -> bool {
    let direction = of([angle.sin() * length, -angle.cos() * length, 0.0]);
    let q = aim.at(direction);
    assert!(
        measure::angular_error(q, of(Y), direction) <= budget::AIM_ANGULAR_ERROR.limit::<S>(),
        "{aim:?}, {direction:?}"
    );
    q[0].wide().abs() > 0.9
}

fn at_and_try_at_find_the_boundary_within_a_percent_and_do_not_snap<S: Real>() {
    let aim = <[S; 4]>::aim(of(Y));
    let set = [1e-30, 1e-6, 0.1, 0.5, 0.6, f64::INFINITY]
        .map(|angle| (aim.tolerance(S::of(angle)), angle.min(0.5)));
    for (aim, radius) in set.into_iter().chain([(aim, 1e-3)]) {
        assert_eq!(
            [0.99, 1.01].map(|part| is_in_cone(aim, part * radius, 1.0)),
            [true, false],
            "{aim:?}"
        );
        let upright = aim.upright(of(Z), of(Y));
        for sign in [1.0, -1.0] {
            let level = |angle: f64| {
                upright
                    .try_at(of([0.0, sign * angle.cos(), angle.sin()]))
                    .is_ok()
            };
            assert_eq!(
                [0.99, 1.01].map(|part| level(part * radius)),
                [false, true],
                "{upright:?}"
            );
        }
    }
}

fn the_boundary_does_not_depend_on_lengths<S: Real>() {
    let (lowest, highest) = S::EXPONENTS;
    for exponent in lowest + 20..highest {
        for forward in [0, (-exponent).clamp(lowest, highest)]
            .map(|exponent| of([0.0, shifted(1.0, exponent), 0.0]))
        {
            let aim = <[S; 4]>::aim(forward).tolerance(S::of(0.25));
            let length = shifted(1.0, exponent);
            assert_eq!(
                [0.247, 0.253].map(|angle| is_in_cone(aim, angle, length)),
                [true, false],
                "{aim:?}, {length}"
            );
            let upright = aim.upright(of(Z), of(Y));
            let is_plain = |angle: f64| {
                let direction = of([angle.sin() * length, angle.cos() * length, 0.0]);
                upright.at(direction) == aim.at(direction)
            };
            assert_eq!(
                [0.247, 0.253].map(is_plain),
                [true, false],
                "{upright:?}, {length}"
            );
        }
    }
}

fn zero_leaves_only_the_exact_line_for_at_try_at_and_follow<S: Real>() {
    for none in [0.0, -1.0, f64::NAN, f64::NEG_INFINITY] {
        let aim = <[S; 4]>::aim(of(Y)).tolerance(S::of(none));
        assert_eq!(
            [0.0, 1e-30].map(|angle| is_in_cone(aim, angle, 1.0)),
            [true, false],
            "{none}"
        );
        assert_eq!(
            wide(aim.follow(of(IDENTITY), of(negated(Y)))),
            [1.0, 0.0, 0.0, 0.0],
            "{none}"
        );
        let camera = aim.upright(of(Z), of(Y));
        let rotation = of([0.0, 0.6, 0.0, 0.8]);
        assert!(
            camera.try_at(of(Y)).is_err() && camera.try_at(of([1e-30, 1.0, 0.0])).is_ok(),
            "{none}"
        );
        assert_rotation(camera.follow(rotation, of(Y)), wide(rotation));
    }
}

/// The squared distance from the axis of the tolerance cone underflows to zero slightly before the
/// squared radius of the cone does.
#[test]
fn at_and_try_at_keep_a_short_direction_outside_the_cone() {
    for tolerance in [1e-3, 1e-130] {
        let aim = <[f64; 4]>::aim(Z).tolerance(tolerance);
        let upright = aim.upright(Y, Y);
        // The offset is along each of two axes, so its length is 1.06 times the tolerance.
        let offset = 0.75 * tolerance;

        for length in finely_spaced_lengths() {
            let behind = [offset, offset, -1.0].map(|x| x * length);
            assert_eq!(aim.at(behind), <[f64; 4]>::rotation_arc(Z, behind));

            let above = [offset, 1.0, offset].map(|x| x * length);
            assert!(upright.try_at(above).is_ok(), "{above:?}");
        }
    }
}
