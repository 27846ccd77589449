//! `continuous_with`.

use crate::common::{assert_bit_identical, assert_identity, bad_quaternions, vector};
use rotation_arc::RotationArcExt;
use std::f64::consts::FRAC_1_SQRT_2 as ROOT_HALF;
use support::generate::{normalized, shifted};
use support::library::Library;
use support::measure::assert_within_budget;
use support::*;

in_both_precisions!(chooses_the_sign_exactly);

in_every_library!(
    a_heading_keeps_its_sign_past_a_half_turn,
    a_bad_quaternion_gives_the_previous_one_or_the_identity,
);

fn chooses_the_sign_exactly<S: Real>() {
    assert_within_budget::<S>(aim::continuous_with, 119, 200);
    // In the dot product, the two large terms cancel, so the larger of two tiny terms decides the
    // sign.
    let tiny = shifted(1.0, S::EXPONENTS.0);
    let q = of::<S, 4>([ROOT_HALF, ROOT_HALF, 4.0 * tiny, 3.0 * tiny]);
    for sign in [1.0, -1.0] {
        let previous = of([S::MAX, -S::MAX, sign * tiny, -sign * tiny]);
        assert_eq!(q.continuous_with(previous), q.map(|x| x * S::of(sign)));
    }
}

/// In units of the smallest float, the products are 0.6, 0.6 and −1.4. Rounded, they add up to 1.
#[test]
fn is_not_misled_by_products_that_underflow() {
    let q = normalized([0.3, 0.3, -0.7, 0.57]);
    let previous = [2.0, 2.0, 2.0, 0.0].map(|x| shifted(x, <f64 as Real>::EXPONENTS.0));
    assert_eq!(q.continuous_with(previous), negated(q));
}

fn a_heading_keeps_its_sign_past_a_half_turn<Q: Library>() {
    let heading = |degrees: f64| {
        Q::aim(vector::<Q>(Z)).at(vector::<Q>([
            degrees.to_radians().sin(),
            0.0,
            degrees.to_radians().cos(),
        ]))
    };
    let before = heading(179.0);
    let after = heading(181.0);
    assert_near(
        after.continuous_with(before).xyzw(),
        [0.0, 0.999961923, 0.0, -0.008726535],
        1.0 + 1e-9 / Q::Scalar::EPSILON,
    );
    for previous in without_direction::<Q::Scalar, 4>()
        .into_iter()
        .chain([of([1.0, 0.0, 0.0, 0.0])])
    {
        for q in [after.xyzw(), negated(after.xyzw())] {
            assert_eq!(
                bits(
                    Q::quaternion(q)
                        .continuous_with(Q::quaternion(previous))
                        .xyzw()
                ),
                bits(q),
                "{previous:?}"
            );
        }
    }
}

fn a_bad_quaternion_gives_the_previous_one_or_the_identity<Q: Library>() {
    let previous = Q::quaternion(of([0.5, 0.5, -0.5, -0.5]));
    for bad in bad_quaternions::<Q>() {
        assert_bit_identical(bad.continuous_with(previous), previous, bad.xyzw());
        assert_identity(bad.continuous_with(bad), bad.xyzw());
    }
}
