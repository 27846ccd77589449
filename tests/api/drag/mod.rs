//! The methods that turn a pointer's drag into a rotation, and the methods of `Viewport`.

mod screen_drag;
mod screen_trackball;
mod trackball;
mod viewport;

use rotation_arc::Viewport;
use support::exact::Rotation;
use support::generate::{Case, cases, shifted};
use support::*;

fn viewport<S: Real>(width: f64, height: f64) -> Viewport<S> {
    Viewport {
        width: S::of(width),
        height: S::of(height),
    }
}

/// Asserts that `q` is a turn by `angle` about the unit vector `axis`.
#[track_caller]
fn assert_turn<S: Real>(q: [S; 4], axis: [f64; 3], angle: f64) {
    let (sin, cos) = (angle / 2.0).sin_cos();
    assert_near(q, [axis[0] * sin, axis[1] * sin, axis[2] * sin, cos], 4.0);
}

/// The smallest float, 1, and the largest power of two.
fn extreme_sizes<S: Real>() -> [f64; 3] {
    let (lowest, highest) = S::EXPONENTS;
    [lowest, 0, highest].map(|exponent| shifted(1.0, exponent))
}

/// Cases of every kind, each with a viewport of any size.
fn cases_with_viewports<S: Real>() -> impl Iterator<Item = (Case<S>, Viewport<S>)> {
    cases::<S>(82, 300).map(|case| {
        let [width, height, _] = wide(case.c).map(f64::abs);
        (case, viewport(width, height))
    })
}

/// Asserts that `there` is a unit quaternion, and that `back` is its inverse.
#[track_caller]
fn assert_undoes<S: Real>(there: [S; 4], back: [S; 4], case: Case<S>) {
    assert!(
        measure::length(there) <= budget::LENGTH.limit::<S>(),
        "{there:?}: {case:?}"
    );
    let both_half_turns =
        there[3].wide() == 0.0 && Rotation::of(back).angle_to(&Rotation::of(there)) < 1e-14;
    assert!(
        back == conjugate(there) || both_half_turns,
        "{there:?}, {back:?}: {case:?}"
    );
}

/// A very wide and very low viewport, its centre, and a point half a radius below its centre. Only
/// a pointer's offset from the centre matters, however large the coordinates are.
fn tiny_ball_far_from_the_origin<S: Real>() -> (Viewport<S>, [S; 2], [S; 2]) {
    let far = S::MAX / 4.0;
    let tiny = shifted(1.0, S::EXPONENTS.0 + 9);
    let center = of([far, 2.0 * tiny]);
    let below = of([far, 3.0 * tiny]);
    (viewport(2.0 * far, 4.0 * tiny), center, below)
}
