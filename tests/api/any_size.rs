//! Checks that a result does not depend on the lengths of the arguments.
//!
//! Each argument is scaled through the whole range of exponents. The result must stay what it is
//! at an ordinary size, where other tests compare it with the oracle.

use support::budget::{FIT, ROTATION};
use support::generate::shifted;
use support::*;

/// The step between exponents. A formula of degree 12 has subnormal results, which lose digits, for
/// only four consecutive exponents. The step must be smaller than that.
const STEP: usize = 3;

/// The exponents of the arguments that are not being varied. A large argument can hide the
/// underflow of another.
const OTHER_EXPONENTS: [i32; 4] = [-45, 0, 20, 45];

/// Each component uses all of its digits.
pub const ORDINARY: [[f64; 3]; 4] = [
    [0.3, -0.7, 0.6],
    [-0.9, 0.2, 0.7],
    [0.1, 0.9, -0.3],
    [0.7, 0.3, 0.9],
];

/// The second and the fourth are 1e-5 rad from the opposites of the first and the third.
const NEARLY_OPPOSITE: [[f64; 3]; 4] = [
    [0.3, -0.7, 0.6],
    [-0.3, 0.7, -0.60001],
    [0.1, 0.9, -0.3],
    [-0.10001, -0.9, 0.3],
];

/// `v` times 2 to the power `exponent`, if that is exact.
pub fn resized<S: Real>(v: [S; 3], exponent: i32) -> Option<[S; 3]> {
    let resized = v.map(|x| S::of(shifted(x.wide(), exponent)));
    let is_exact = resized.map(|x| shifted(x.wide(), -exponent)) == wide(v);
    is_exact.then_some(resized)
}

/// Exponents from that of the smallest float to that of the largest.
pub fn exponents<S: Real>() -> impl Iterator<Item = i32> {
    let (lowest, highest) = S::EXPONENTS;
    (lowest..=highest).step_by(STEP)
}

/// The exponents of `N` arguments. Either all of them vary together, or one varies alone.
fn sizes<S: Real, const N: usize>() -> impl Iterator<Item = [i32; N]> {
    exponents::<S>().flat_map(|exponent| {
        let alone = (0..N).flat_map(move |swept| {
            OTHER_EXPONENTS.map(|other| {
                let mut exponents = [other; N];
                exponents[swept] = exponent;
                exponents
            })
        });
        alone.chain([[exponent; N]])
    })
}

#[track_caller]
pub fn assert_same_at_any_size<S: Real, const N: usize>(method: impl Fn([[S; 3]; N]) -> [S; 4]) {
    for vectors in [ORDINARY, NEARLY_OPPOSITE] {
        let ordinary: [[S; 3]; N] = std::array::from_fn(|i| of(vectors[i]));
        let expected = method(ordinary);

        for exponents in sizes::<S, N>() {
            let arguments: [_; N] = std::array::from_fn(|i| resized(ordinary[i], exponents[i]));
            if arguments.contains(&None) {
                continue;
            }
            let q = method(arguments.map(Option::unwrap));
            let length = generate::dot(wide(q), wide(q)).sqrt();
            let error = apart(q, expected) + (length - 1.0).abs();
            assert!(
                error <= ROTATION.limit::<S>() * S::EPSILON,
                "{ordinary:?}, times 2 to the {exponents:?}, gives {q:?} and not {expected:?}"
            );
        }
    }
}

/// A quaternion that has the size of `v`.
pub fn quaternion<S: Real>([x, y, z]: [S; 3]) -> [S; 4] {
    [x, y, z, y]
}

/// A rotation by `angle`, so that angles can be compared as rotations.
pub fn turn<S: Real>(angle: S) -> [S; 4] {
    let (sin, cos) = (0.5 * angle.wide()).sin_cos();
    of([sin, 0.0, 0.0, cos])
}

#[track_caller]
pub fn assert_same_rotation<S: Real>(q: [S; 4], expected: [S; 4], exponents: [i32; 2]) {
    let is_same = apart(q, expected) <= FIT.limit::<S>() * S::EPSILON;
    assert!(
        is_same,
        "at 2 to the {exponents:?}: {q:?}, and not {expected:?}"
    );
}
