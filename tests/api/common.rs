//! Input and assertions that the tests of several methods share.

use rotation_arc::{Error, RotationArcExt};
use std::f64::consts::TAU;
use std::fmt::Debug;
use support::generate::{Case, Generator, Kind, MODERATE_KINDS};
use support::library::Library;
use support::*;

/// The array quaternion that has the same precision as `Q`.
pub type Array<Q> = [<Q as RotationArcExt>::Scalar; 4];

/// A fraction or an angle with no special properties.
pub const ORDINARY_NUMBER: f64 = 0.3;

/// The smallest step of `turn_toward` and `track` that is documented never to be lost in `f32`.
pub const SMALLEST_F32_STEP: f64 = 1.1e-7;

pub const NOT_FINITE: [f64; 3] = [f64::NAN, f64::INFINITY, f64::NEG_INFINITY];
pub const NOT_POSITIVE: [f64; 5] = [0.0, -0.0, -1.0, f64::NAN, f64::NEG_INFINITY];

pub fn vector<Q: Library>(v: [f64; 3]) -> Q::Vector {
    Q::vector(of(v))
}

pub fn unit_vector<Q: Library>(v: [f64; 3]) -> Q::Vector {
    vector::<Q>(exact::Vector::new(of::<Q::Scalar, 3>(v)).unit().floats())
}

pub fn radians<Q: Library>(angle: f64) -> Q::Angle {
    Q::radians(Real::of(angle))
}

/// Valid vectors to pass beside a bad one. Some have zero components, because zero times infinity
/// is a special case.
pub fn good_vectors<Q: Library>() -> [Q::Vector; 5] {
    let largest = [Q::Scalar::MAX; 3];
    [[1.0, 2.0, 3.0], X, negated(X), negated(Z), largest].map(vector::<Q>)
}

/// Vectors that are zero, or that have a NaN or infinite component.
pub fn bad_vectors<Q: Library>() -> impl Iterator<Item = Q::Vector> {
    without_direction().into_iter().map(Q::vector)
}

/// Quaternions that are zero, or that have a NaN or infinite component.
pub fn bad_quaternions<Q: Library>() -> impl Iterator<Item = Q> {
    without_direction().into_iter().map(Q::quaternion)
}

/// Vectors that cannot fix the roll about `direction`: the bad ones, and those parallel to it.
pub fn unusable_up_vectors<Q: Library>(direction: Q::Vector) -> impl Iterator<Item = Q::Vector> {
    let opposite = Q::vector(negated(Q::xyz(direction)));
    bad_vectors::<Q>().chain([direction, opposite])
}

/// The bad vectors and X. None of them can be the axis of a rotation that moves X.
pub fn unusable_axes<Q: Library>() -> impl Iterator<Item = Q::Vector> {
    bad_vectors::<Q>().chain([vector::<Q>(X)])
}

/// Pairs of cases. In each case, `a` and `b` have exactly the same direction.
pub fn pairs_of_parallel_cases<S: Real>() -> impl Iterator<Item = [Case<S>; 2]> {
    let mut generator = Generator::new(6);
    (0..2000).map(move |_| [(); 2].map(|()| generator.case(Kind::Parallel)))
}

/// Cases whose `a` and `b` have exactly the same direction, each with a random axis.
pub fn parallel_cases_with_axes<S: Real>() -> impl Iterator<Item = (Case<S>, [S; 3])> {
    let mut generator = Generator::new(49);
    (0..1000).map(move |_| (generator.case(Kind::Parallel), of(generator.vector())))
}

#[track_caller]
pub fn assert_identity<Q: Library>(q: Q, input: impl Debug) {
    assert_eq!(wide(q.xyzw()), IDENTITY, "{input:?}");
}

#[track_caller]
pub fn assert_bit_identical<Q: Library>(q: Q, expected: Q, input: impl Debug) {
    assert_eq!(bits(q.xyzw()), bits(expected.xyzw()), "{input:?}");
}

/// Compares each component relative to its own size. A half turn may have either sign.
pub fn assert_components<Q: Library>(kind: &str, q: Q, expected: [f64; 4], tolerance: f64) {
    let near = |q: [f64; 4]| {
        approx::relative_eq!(q[..], expected[..], epsilon = 0.0, max_relative = tolerance)
    };
    let q = wide(q.xyzw());
    assert!(
        near(q) || expected[3] == 0.0 && near(negated(q)),
        "{kind}: {q:?} is not {expected:?}"
    );
}

/// Asserts that `method` returns the identity if one of its arguments is bad, and if both are.
#[track_caller]
pub fn assert_identity_for_bad_vectors<Q: Library>(method: impl Fn(Q::Vector, Q::Vector) -> Q) {
    for bad in bad_vectors::<Q>() {
        for other in good_vectors::<Q>().into_iter().chain([bad]) {
            assert_identity(method(bad, other), (bad, other));
            assert_identity(method(other, bad), (other, bad));
        }
    }
}

/// The expected error if `bad`, a vector without a direction, is passed as `argument`.
pub fn error_for<S: Real>(bad: [S; 3], argument: &'static str) -> Error {
    if wide(bad) == [0.0; 3] {
        Error::ZeroLength { argument }
    } else {
        Error::NotFinite { argument }
    }
}

/// Asserts that the error's message names `argument`, and says what is wrong with its value `bad`.
#[track_caller]
pub fn assert_error_names<Q: Library>(result: Result<Q, Error>, argument: &str, bad: Q::Vector) {
    let cause = if wide(Q::xyz(bad)) == [0.0; 3] {
        "has zero length"
    } else {
        "has a NaN or infinite component"
    };
    let message = result.err().map(|error| error.to_string());
    assert_eq!(message, Some(format!("`{argument}` {cause}")));
}

/// Passes the smallest angle that the accuracy bounds cover to `component`, which must return a
/// quaternion component of half that size.
#[track_caller]
pub fn assert_keeps_smallest_angle<S: Real>(component: impl Fn(f64) -> S) {
    let angle = if S::NAME == "f32" { 1e-37 } else { 1e-139 };
    assert_near([component(angle) / S::of(angle)], [0.5], 4.0);
}

/// Asserts that `answer`, a function of a quaternion and an axis, does not change when the
/// quaternion is negated or is scaled by a power of two.
#[track_caller]
pub fn assert_ignores_sign_and_length<S: Real, T: PartialEq + Debug>(
    answer: impl Fn([S; 4], [S; 3]) -> T,
) {
    let mut generator = Generator::new(50);
    let kinds = MODERATE_KINDS
        .iter()
        .filter(|&&kind| kind != Kind::NearAxes);
    for &kind in kinds.cycle().take(3000) {
        let case = generator.case::<S>(kind);
        let q = axis_angle::quaternion(&case);
        let axis = case.b;
        for factor in [-1.0, 0.25, -1024.0] {
            let scaled = q.map(|x| x * S::of(factor));
            assert_eq!(
                answer(scaled, axis),
                answer(q, axis),
                "{q:?} times {factor}, about {axis:?}"
            );
        }
    }
}

/// Half turns about several axes, each as both of its quaternions.
pub fn half_turns_of_both_signs<S: Real>() -> [[[S; 4]; 2]; 4] {
    let half_turn = |[x, y, z]: [S; 3]| [x, y, z, S::of(0.0)];
    let axes = [X, Y, Z, [0.0, 0.6, -0.8]].map(of::<S, 3>);
    axes.map(|axis| [axis, negated(axis)].map(half_turn))
}

/// A rotation about Y by one radian less than a full turn.
pub fn full_turn_less_one_radian<Q: Library>() -> Q {
    Q::rotation_from_axis_angle(vector::<Q>(Y), radians::<Q>(TAU - 1.0))
}

/// A rotation by `angle` about Z.
pub fn rolled(angle: f64) -> [f64; 4] {
    [0.0, 0.0, (angle / 2.0).sin(), (angle / 2.0).cos()]
}
