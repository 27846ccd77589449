//! Rounding error in a direction does not make the roll of `Aim::at` unstable.

use super::aim_along;
use crate::common::vector;
use rotation_arc::{Error, RotationArcExt};
use std::f64::consts::FRAC_1_SQRT_2 as ROOT_HALF;
use support::exact::Vector;
use support::generate::{Case, Generator, Kind, cases_of};
use support::library::Library;
use support::*;

in_both_precisions!(
    at_and_upright_do_not_amplify_rounding_error,
    rotation_arc_and_look_at_do_amplify_rounding_error,
);

in_every_library!(at_try_at_and_upright_ignore_rounding_error_in_known_cases);

const PAIRS: usize = 500;
const MOST_PAIRS: usize = 450;

/// How many times faster than its target a stable rotation may turn.
const MAX_GAIN: f64 = 10.1;

/// The error of two results together, in ε.
const ROUNDING_EPSILONS: f64 = 32.0;

/// Makes `PAIRS` pairs of directions that are all within a small error of `middle`. Returns how
/// many pairs give two rotations that are further apart than that error explains. `forward` is far
/// enough from the line of `up` that the arc turns at most ten times as fast as its target.
fn count_unstable<S: Real>(
    middle: fn(&Case<S>) -> [S; 3],
    method: impl Fn(&Case<S>, [S; 3]) -> [S; 4],
) -> usize {
    let mut generator = Generator::new(114);
    let off_up =
        |case: &Case<S>| (0.2..2.9).contains(&Vector::new(case.a).angle_to(&Vector::new(case.d)));
    let is_unstable = |case: &Case<S>| {
        let middle = Vector::new(middle(case)).unit().floats();
        let size = generator.spread(2 - S::DIGITS, -13);
        let [a, b] = [(); 2].map(|()| of(middle.map(|x| x + generator.signed() * size)));
        let input_change = Vector::new(a).angle_to(&Vector::new(b));
        let output_change = apart(method(case, a), method(case, b));
        output_change > MAX_GAIN * input_change + ROUNDING_EPSILONS * S::EPSILON
    };
    cases_of::<S>(&[Kind::Noisy], 115, 1000)
        .filter(off_up)
        .take(PAIRS)
        .filter(is_unstable)
        .count()
}

fn at_and_upright_do_not_amplify_rounding_error<S: Real>() {
    let upright = |case: &Case<S>, to| <[S; 4]>::aim(case.a).upright(case.b, case.d).at(to);
    assert_eq!(
        count_unstable::<S>(
            |case| negated(case.a),
            |case, to| <[S; 4]>::aim(case.a).at(to)
        ),
        0
    );
    assert_eq!(
        [
            count_unstable(|case| case.d, upright),
            count_unstable(|case| negated(case.d), upright)
        ],
        [0, 0]
    );
    // Here the tolerance cone opposite `forward` is also the cone opposite `up`.
    assert_eq!(
        count_unstable::<S>(
            |case| negated(case.d),
            |case, to| <[S; 4]>::aim(case.d).upright(case.a, case.d).at(to)
        ),
        0
    );
}

/// This shows that `count_unstable` can detect an unstable roll.
fn rotation_arc_and_look_at_do_amplify_rounding_error<S: Real>() {
    assert!(
        count_unstable::<S>(
            |case| negated(case.a),
            |case, to| <[S; 4]>::rotation_arc(case.a, to)
        ) > MOST_PAIRS
    );
    assert!(
        count_unstable::<S>(|case| case.d, |case, to| <[S; 4]>::look_at(to, case.d)) > MOST_PAIRS
    );
}

fn at_try_at_and_upright_ignore_rounding_error_in_known_cases<Q: Library>() {
    let v = vector::<Q>;
    let along_up = aim_along::<Q>(Z).upright(v(Y), v([0.1, 0.3, 0.0]));
    assert_rotation(
        along_up.at(v([1.0, 3.0, 0.0])).xyzw(),
        [-0.670820393, 0.223606798, 0.0, ROOT_HALF],
    );
    assert_eq!(
        along_up.try_at(v([1.0, 3.0, 0.0])).err(),
        Some(Error::UpParallelToDirection)
    );

    let opposite = aim_along::<Q>([0.0, 0.1, 0.3]).at(v([0.0, -1.0, -3.0]));
    assert_rotation(opposite.xyzw(), [0.0, 0.948683298, -0.316227766, 0.0]);

    for x in [0.0, 3e-33] {
        assert_rotation(
            aim_along::<Q>(Y).at(v([x, -1.0, 0.0])).xyzw(),
            [1.0, 0.0, 0.0, 0.0],
        );
    }
}
