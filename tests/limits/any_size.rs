//! A direction does not depend on its length. So each argument goes through every size there is,
//! and the result must stay what it is at ordinary size, where other tests hold it to the oracle.

use rotation_arc::RotationArcExt;
use support::budget::FAMILY;
use support::generate::shifted;
use support::*;

in_both_precisions!(
    the_arcs,
    look_at_and_align_axes,
    the_turn_about_an_axis,
    angles_and_twists,
    aims,
);

/// A formula of the twelfth degree spends four exponents among the subnormal numbers, where it
/// loses its digits. So no step is that long.
const STEP: usize = 3;

/// The exponents of the arguments that are not being swept. A large one can hide that another has
/// underflowed.
const OTHER_EXPONENTS: [i32; 4] = [-45, 0, 20, 45];

/// Each component uses all of its digits.
const ORDINARY: [[f64; 3]; 4] = [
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

/// From that of the smallest float to that of the largest.
pub fn exponents<S: Real>() -> impl Iterator<Item = i32> {
    let (lowest, highest) = S::EXPONENTS;
    (lowest..=highest).step_by(STEP)
}

/// The exponents of `N` arguments: all of them alike, and each alone.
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
fn assert_same_at_any_size<S: Real, const N: usize>(method: impl Fn([[S; 3]; N]) -> [S; 4]) {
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
                error <= FAMILY.limit::<S>() * S::EPSILON,
                "{ordinary:?}, times 2 to the {exponents:?}, gives {q:?} and not {expected:?}"
            );
        }
    }
}

/// A quaternion that has the size of `v`.
fn quaternion<S: Real>([x, y, z]: [S; 3]) -> [S; 4] {
    [x, y, z, y]
}

/// An angle, as a rotation to compare.
fn turn<S: Real>(angle: S) -> [S; 4] {
    let (sin, cos) = (0.5 * angle.wide()).sin_cos();
    of([sin, 0.0, 0.0, cos])
}

fn the_arcs<S: Real>() {
    let part = S::of(0.3);
    assert_same_at_any_size(|[a, b]| <[S; 4]>::rotation_arc(a, b));
    assert_same_at_any_size(|[a, b]| <[S; 4]>::rotation_arc_colinear(a, b));
    assert_same_at_any_size(|[a, b]| <[S; 4]>::rotation_arc_scaled(a, b, part));
    assert_same_at_any_size(|[a, b]| <[S; 4]>::rotation_arc_limited(a, b, part));
    assert_same_at_any_size(|[a]| <[S; 4]>::rotation_arc(a, negated(a)));
    assert_same_at_any_size(|[a, axis]| <[S; 4]>::rotation_arc_with_fallback(a, negated(a), axis));
}

fn look_at_and_align_axes<S: Real>() {
    assert_same_at_any_size(|[direction, up]| <[S; 4]>::look_at(direction, up));
    assert_same_at_any_size(|[from, from2, to, to2]| {
        <[S; 4]>::align_axes((from, to), (from2, to2))
    });
}

fn the_turn_about_an_axis<S: Real>() {
    assert_same_at_any_size(|[from, to, axis]| <[S; 4]>::rotation_arc_about(from, to, axis));
    assert_same_at_any_size(|[axis, from, to]| <[S; 4]>::rotation_arc_about(from, to, axis));
}

fn angles_and_twists<S: Real>() {
    let angle = S::of(0.3);
    assert_same_at_any_size(|[axis]| <[S; 4]>::rotation_from_axis_angle(axis, angle));
    assert_same_at_any_size(|[v]| turn::<S>(quaternion(v).rotation_angle()));
    assert_same_at_any_size(|[v, axis]| turn::<S>(quaternion(v).twist_angle(axis)));
    assert_same_at_any_size(|[v, axis]| quaternion::<S>(v).swing_twist(axis).0);
    assert_same_at_any_size(|[v, axis]| quaternion::<S>(v).swing_twist(axis).1);
    assert_same_at_any_size(|[a, b]| quaternion(a).turn_toward(quaternion(b), angle));
}

fn aims<S: Real>() {
    let aim = <[S; 4]>::aim;
    assert_same_at_any_size(|[forward, direction]| aim(forward).at(direction));
    assert_same_at_any_size(|[forward, direction, current]| {
        aim(forward).follow(quaternion(current), direction)
    });

    let [forward, top, up, _] = ORDINARY.map(of::<S, 3>);
    let upright = aim(forward).upright(top, up);
    assert_same_at_any_size(|[direction]| upright.at(direction));
    assert_same_at_any_size(|[direction]| {
        let (yaw, pitch) = upright.angles(Default::default(), direction);
        upright.at_angles(yaw, pitch)
    });
}
