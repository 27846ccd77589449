//! `look_at` and `try_look_at`. `look_rotation` is another name for `look_at`, which
//! `bit_identical` checks.

use crate::any_size::assert_same_at_any_size;
use crate::common::{
    assert_bit_identical, assert_components, assert_error_names, assert_identity,
    assert_keeps_smallest_angle, bad_vectors, good_vectors, pairs_of_parallel_cases, unit_vector,
    unusable_up_vectors, vector,
};
use rotation_arc::{Error, RotationArcExt};
use std::f64::consts::FRAC_1_SQRT_2 as ROOT_HALF;
use support::generate::Generator;
use support::library::Library;
use support::measure::assert_within_budget;
use support::*;

in_both_precisions!(
    is_within_budget,
    the_default_axes_give_exactly_the_identity,
    a_level_direction_has_no_roll,
    the_smallest_angle_is_not_lost,
    is_the_same_at_any_size,
);

in_every_library!(
    known_answers,
    a_bad_direction_gives_the_identity,
    a_bad_up_gives_the_shortest_arc,
    try_look_at_fails_where_there_is_no_single_answer,
    try_look_at_names_the_argument_and_the_cause,
);

/// A description, `direction`, `up`, and the expected quaternion to nine digits.
type LookAt = (&'static str, [f64; 3], [f64; 3], [f64; 4]);

#[rustfmt::skip]
const LOOK_ATS: [LookAt; 6] = [
    ("an object's rotation, not its inverse", [1.0, 0.0, 1.0], Y, [0.0, 0.382683432, 0.0, 0.923879533]),
    ("straight behind", [0.0, 0.0, -1.0], Y, [0.0, 1.0, 0.0, 0.0]),
    ("the twist is a half turn", Z, [0.0, -1.0, 0.0], [0.0, 0.0, 1.0, 0.0]),
    ("the twist is a half turn, off axis", [0.0, 1.0, -1.0], Y, [0.0, 0.923879533, 0.382683432, 0.0]),
    ("almost straight up", [1e-7, 1.0, 0.0], Y, [-0.499999975, 0.500000025, 0.499999975, 0.500000025]),
    ("straight down", [0.0, -30.0, 0.0], Y, [ROOT_HALF, 0.0, 0.0, ROOT_HALF]),
];

fn is_within_budget<S: Real>() {
    assert_within_budget::<S>(measure::look_at, 3, 400);
}

fn known_answers<Q: Library>() {
    for (kind, toward, up, expected) in LOOK_ATS {
        let q = Q::look_at(vector::<Q>(toward), vector::<Q>(up));
        assert_components(kind, q, expected, Q::Scalar::EPSILON.max(2e-9));
        q.assert_maps(vector::<Q>(Z), unit_vector::<Q>(toward));
    }
}

fn the_default_axes_give_exactly_the_identity<S: Real>() {
    for [case, _] in pairs_of_parallel_cases::<S>() {
        let [x, y, z] = wide(case.a).map(f64::abs);
        let q = <[S; 4]>::look_at(of([0.0, 0.0, z]), of([0.0, y, x]));
        assert_eq!(wide(q), IDENTITY, "{case:?}");
    }
}

fn a_level_direction_has_no_roll<S: Real>() {
    let mut generator = Generator::new(10);
    for _ in 0..1000 {
        let direction = of::<S, 3>([generator.signed(), 0.0, generator.signed()]);
        let [x, _, z, _] = wide(<[S; 4]>::look_at(direction, of(Y)));
        assert_eq!([x, z], [0.0; 2], "{direction:?}");
    }
}

fn the_smallest_angle_is_not_lost<S: Real>() {
    assert_keeps_smallest_angle(|angle| <[S; 4]>::look_at(of([angle, 0.0, 1.0]), of(Y))[1]);
}

fn is_the_same_at_any_size<S: Real>() {
    assert_same_at_any_size(|[direction, up]| <[S; 4]>::look_at(direction, up));
}

fn a_bad_direction_gives_the_identity<Q: Library>() {
    for bad in bad_vectors::<Q>() {
        for up in good_vectors::<Q>().into_iter().chain([bad]) {
            assert_identity(Q::look_at(bad, up), (bad, up));
        }
    }
}

fn a_bad_up_gives_the_shortest_arc<Q: Library>() {
    for direction in good_vectors::<Q>() {
        let arc = Q::rotation_arc(vector::<Q>(Z), direction);
        for up in unusable_up_vectors::<Q>(direction) {
            assert_bit_identical(Q::look_at(direction, up), arc, (direction, up));
        }
    }
}

fn try_look_at_fails_where_there_is_no_single_answer<Q: Library>() {
    let [down, nowhere, up] = [[0.0, -30.0, 0.0], [0.0; 3], Y].map(vector::<Q>);
    assert_eq!(
        Q::try_look_at(down, up).err(),
        Some(Error::UpParallelToDirection)
    );
    assert_eq!(
        Q::try_look_at(nowhere, up).err(),
        Some(Error::ZeroLength {
            argument: "direction"
        })
    );
    assert_eq!(wide(Q::look_at(nowhere, up).xyzw()), IDENTITY);
}

fn try_look_at_names_the_argument_and_the_cause<Q: Library>() {
    for bad in bad_vectors::<Q>() {
        for good in good_vectors::<Q>() {
            assert_error_names(Q::try_look_at(bad, good), "direction", bad);
            assert_error_names(Q::try_look_at(good, bad), "up", bad);
        }
    }
}
