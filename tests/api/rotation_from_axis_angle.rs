//! `rotation_from_axis_angle`.

use crate::any_size::assert_same_at_any_size;
use crate::common::{
    NOT_FINITE, ORDINARY_NUMBER, assert_identity, bad_vectors, full_turn_less_one_radian, radians,
    vector,
};
use rotation_arc::RotationArcExt;
use support::exact::{Vector, big};
use support::library::Library;
use support::measure::{assert_within_budget, fault};
use support::*;

in_both_precisions!(
    is_within_budget,
    huge_angles_are_reduced_exactly,
    is_the_same_at_any_size,
);

in_every_library!(
    an_angle_may_be_over_a_half_turn,
    a_bad_axis_gives_the_identity,
    a_bad_angle_gives_the_identity,
);

fn is_within_budget<S: Real>() {
    assert_within_budget::<S>(axis_angle::from_axis_angle, 45, 100);
}

fn huge_angles_are_reduced_exactly<S: Real>() {
    for angle in [1e6, -1e22, S::MAX].map(S::of) {
        let q = <[S; 4]>::rotation_from_axis_angle(of([1.0, 2.0, 3.0]), angle);
        let exact = oracle::Turn::new(&Vector::new([1.0, 2.0, 3.0]), &big(angle)).rotation();
        assert_eq!(
            fault::<S>(&measure::against_either_sign(q, &exact)),
            None,
            "{angle:?}"
        );
    }
}

fn an_angle_may_be_over_a_half_turn<Q: Library>() {
    let expected = vector::<Q>([-1_f64.sin(), 0.0, 1_f64.cos()]);
    full_turn_less_one_radian::<Q>().assert_maps(vector::<Q>(Z), expected);
}

fn is_the_same_at_any_size<S: Real>() {
    let angle = S::of(ORDINARY_NUMBER);
    assert_same_at_any_size(|[axis]| <[S; 4]>::rotation_from_axis_angle(axis, angle));
}

fn a_bad_axis_gives_the_identity<Q: Library>() {
    for axis in bad_vectors::<Q>() {
        assert_identity(Q::rotation_from_axis_angle(axis, radians::<Q>(0.5)), axis);
    }
}

fn a_bad_angle_gives_the_identity<Q: Library>() {
    for bad in NOT_FINITE {
        assert_identity(
            Q::rotation_from_axis_angle(vector::<Q>(X), radians::<Q>(bad)),
            bad,
        );
    }
}
