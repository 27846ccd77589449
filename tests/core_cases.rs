//! Inputs that broke other libraries, through every back end. The right values come from 4,400-bit
//! arithmetic.

#![expect(
    clippy::excessive_precision,
    reason = "the values stand as they were computed"
)]

use rotation_arc::Error;
use std::f64::consts::FRAC_1_SQRT_2 as ROOT_HALF;
use support::library::Library;
use support::*;

in_every_library!(
    arcs,
    an_equal_pair_is_exactly_the_identity,
    look_ats,
    look_ats_without_an_answer,
    half_turn_twists
);

/// The kind of input, the precision that it is for, `from`, `to`, and the right value.
type Arc = (&'static str, &'static str, [f64; 3], [f64; 3], [f64; 4]);

#[rustfmt::skip]
const ARCS: [Arc; 10] = [
    ("opposite, unequal lengths", "both", [-3.0, 0.0, 0.0], [40.0, 0.0, 0.0], [0.0, 1.0, 0.0, 0.0]),
    ("opposite, along the usual fallback axis", "both", Y, [0.0, -1.0, 0.0], [1.0, 0.0, 0.0, 0.0]),
    ("opposite but for noise", "f64", [0.0, 1.1102230246251563e-16, -0.9999999999999998], Z,
        [1.0, 0.0, 0.0, 5.5511151231257827e-17]),
    ("nearly opposite", "f32", X, [-1.0, 4e-4, 0.0], [0.0, 0.0, 0.99999998, 1.99999983e-4]),
    ("nearly equal", "f32", X, [1.0, 4e-4, 0.0], [0.0, 0.0, 1.99999983e-4, 0.99999998]),
    ("nearly equal, off axis", "f64",
        [0.5248905449027862, -0.30304569551237415, -0.7953950102334741],
        [0.5248905432722237, -0.30304569833659056, -0.795395010233474],
        [-1.1231838394877723e-9, 6.4847059426593066e-10, -9.8826971464486118e-10, 1.0]),
    ("nearly equal, off axis", "f32", [0.57731324, 0.57728577, 0.5774519], [0.57738256, 0.57728577, 0.57738256],
        [-2.00087807e-5, 4.00242715e-5, -2.00087807e-5, 1.0]),
    ("not unit length", "f64", [-3.0, 1.0, 1.0], [1.0, 1.0, 1.0],
        [0.0, 0.54177432016377858, -0.54177432016377858, 0.6426205505756496]),
    ("squares underflow and overflow", "f64", [1e-300, 0.0, 0.0], [0.0, 1e300, 0.0], [0.0, 0.0, ROOT_HALF, ROOT_HALF]),
    ("the axis's sign", "f32", [0.0, 0.0, -1.0], [-1.0, 0.0, 0.0], [0.0, ROOT_HALF, 0.0, ROOT_HALF]),
];

/// The kind of input, `direction`, `up`, and the right value to nine digits.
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

fn vector<Q: Library>(v: [f64; 3]) -> Q::Vector {
    Q::vector(of(v))
}

fn direction<Q: Library>(v: [f64; 3]) -> Q::Vector {
    vector::<Q>(exact::Vector::new(of::<Q::Scalar, 3>(v)).unit().floats())
}

/// Compares each component relative to its own size. A half turn may have either sign.
fn assert_components<Q: Library>(kind: &str, q: Q, expected: [f64; 4], tolerance: f64) {
    let near = |q: [f64; 4]| {
        approx::relative_eq!(q[..], expected[..], epsilon = 0.0, max_relative = tolerance)
    };
    let q = wide(q.xyzw());
    assert!(
        near(q) || expected[3] == 0.0 && near(negated(q)),
        "{kind}: {q:?} is not {expected:?}"
    );
}

fn arcs<Q: Library>() {
    let tolerance = budget::VECTOR_PART.limit::<f64>() * f64::EPSILON;
    let tolerance = if Q::Scalar::NAME == "f32" {
        Q::Scalar::EPSILON
    } else {
        tolerance
    };
    for (kind, _, from, to, expected) in ARCS
        .into_iter()
        .filter(|row| ["both", Q::Scalar::NAME].contains(&row.1))
    {
        let q = Q::rotation_arc(vector::<Q>(from), vector::<Q>(to));
        assert_components(kind, q, expected, tolerance);
        let (from, to) = (direction::<Q>(from), direction::<Q>(to));
        q.assert_takes(from, to);
        Q::rotation_arc_unit(from, to).assert_takes(from, to);
    }
}

fn an_equal_pair_is_exactly_the_identity<Q: Library>() {
    let v = Q::vector(generate::normalized(of([5.0; 3])));
    for q in [Q::rotation_arc(v, v), Q::rotation_arc_unit(v, v)] {
        assert_eq!(bits(q.xyzw()), bits(IDENTITY));
        q.assert_takes(v, v);
    }
}

fn look_ats<Q: Library>() {
    for (kind, toward, up, expected) in LOOK_ATS {
        let q = Q::look_at(vector::<Q>(toward), vector::<Q>(up));
        assert_components(kind, q, expected, Q::Scalar::EPSILON.max(2e-9));
        q.assert_takes(vector::<Q>(Z), direction::<Q>(toward));
    }
}

fn look_ats_without_an_answer<Q: Library>() {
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

fn half_turn_twists<Q: Library>() {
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
        q.assert_takes(from, to);
        q.assert_takes(from2, to2);
    }
}
