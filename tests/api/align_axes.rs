//! `align_axes`.

use crate::any_size::assert_same_at_any_size;
use crate::common::{
    assert_bit_identical, assert_components, assert_identity_for_bad_vectors,
    assert_keeps_smallest_angle, good_vectors, pairs_of_parallel_cases, unusable_up_vectors,
    vector,
};
use rotation_arc::RotationArcExt;
use support::library::Library;
use support::measure::assert_within_budget;
use support::*;

in_both_precisions!(
    is_within_budget,
    equal_directions_give_exactly_the_identity,
    the_smallest_angle_is_not_lost,
    a_tiny_roll_is_not_lost,
    is_the_same_at_any_size,
);

in_every_library!(
    the_twist_can_be_a_half_turn,
    a_bad_first_pair_gives_the_identity,
    a_bad_second_pair_gives_the_shortest_arc,
);

fn is_within_budget<S: Real>() {
    assert_within_budget::<S>(measure::align_axes, 4, 300);
}

fn the_twist_can_be_a_half_turn<Q: Library>() {
    for pairs in [
        [negated(Y), Y, negated(X), negated(X)],
        [X, X, Y, negated(Y)],
    ] {
        let [from, to, from2, to2] = pairs.map(vector::<Q>);
        let q = Q::align_axes((from, to), (from2, to2));
        assert_components(
            "a half turn about X",
            q,
            [1.0, 0.0, 0.0, 0.0],
            Q::Scalar::EPSILON,
        );
        q.assert_maps(from, to);
        q.assert_maps(from2, to2);
    }
}

fn equal_directions_give_exactly_the_identity<S: Real>() {
    for [first, second] in pairs_of_parallel_cases::<S>() {
        let q = <[S; 4]>::align_axes((first.a, first.b), (second.a, second.b));
        assert_eq!(wide(q), IDENTITY, "{first:?}, {second:?}");
    }
}

fn the_smallest_angle_is_not_lost<S: Real>() {
    assert_keeps_smallest_angle(|angle| {
        <[S; 4]>::align_axes((of(X), of([1.0, angle, 0.0])), (of(Y), of(Y)))[2]
    });
}

/// The first pair alone would give the identity, so the whole rotation comes from the second pair.
fn a_tiny_roll_is_not_lost<S: Real>() {
    let roll = 1e-9;
    let q = <[S; 4]>::align_axes((of(Z), of(Z)), (of(Y), of([-roll, 1.0, 0.0])));
    assert!((q[2].wide() / (0.5 * roll) - 1.0).abs() < 1e-6, "{q:?}");

    let q = <[S; 4]>::align_axes((of(X), of(X)), (of(Y), of([0.0, 1.0, roll])));
    assert!((q[0].wide() / (0.5 * roll) - 1.0).abs() < 1e-6, "{q:?}");
}

fn is_the_same_at_any_size<S: Real>() {
    assert_same_at_any_size(|[from, from2, to, to2]| {
        <[S; 4]>::align_axes((from, to), (from2, to2))
    });
}

fn a_bad_first_pair_gives_the_identity<Q: Library>() {
    let up = vector::<Q>(Y);
    assert_identity_for_bad_vectors(|from, to| Q::align_axes((from, to), (up, up)));
}

fn a_bad_second_pair_gives_the_shortest_arc<Q: Library>() {
    let [y, z] = [Y, Z].map(vector::<Q>);
    for direction in good_vectors::<Q>() {
        for bad in unusable_up_vectors::<Q>(direction) {
            let with_bad_to = Q::align_axes((z, direction), (y, bad));
            assert_bit_identical(with_bad_to, Q::rotation_arc(z, direction), (direction, bad));

            let with_bad_from = Q::align_axes((direction, z), (bad, y));
            assert_bit_identical(
                with_bad_from,
                Q::rotation_arc(direction, z),
                (direction, bad),
            );
        }
    }
}

#[test]
fn a_drone_keeps_its_yaw_if_the_second_pair_is_its_left_axis() {
    use glam::{DQuat, DVec3};

    let thrust = (DVec3::Z, DVec3::new(1.0, 1.0, 2.0));
    let yaw_with = |second_pair| {
        let forward = DQuat::align_axes(thrust, second_pair) * DVec3::X;
        forward.y.atan2(forward.x)
    };
    assert!(yaw_with((DVec3::Y, DVec3::Y)).abs() < 1e-15);

    // The part of X that is perpendicular to the thrust is along (5, −1, −2).
    assert!((yaw_with((DVec3::X, DVec3::X)) - (-1.0_f64).atan2(5.0)).abs() < 1e-15);
}
