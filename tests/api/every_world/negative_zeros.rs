//! The sign of a zero does not change a rotation, and does not choose between `q` and `-q`. In
//! `look_at`, whose bits must never change, it may make that choice.

use super::{AXES, Constant, NegativeZeros, World, rounded, with_zeros, worlds};
use glam::DQuat;
use rotation_arc::{DragStyle, RotationArcExt, ScreenBall, Trackball};
use std::fmt::Debug;
use support::*;

in_both_precisions!(
    equal_aims_give_equal_results,
    at_and_align_axes_with_diagonal_axes,
    rotation_arc_and_its_variants_and_align_axes,
    look_at_gives_the_same_rotation,
    best_fit_and_fit_points,
    fit_points_about_gives_the_same_bits,
    turn_toward_continuous_with_and_the_parts_of_a_rotation,
    screen_drag_and_trackball,
);

/// Asserts that `call` gives one result for both signs of zero in each of its `N` vectors.
#[track_caller]
fn assert_ignores_zeros<S: Real, T: PartialEq + Debug, const N: usize>(
    vectors: [glam::DVec3; N],
    call: impl Fn([[S; 3]; N]) -> T,
) {
    let expected = call(vectors.map(|v| Constant.of(v)));
    for choice in 1..1 << N {
        let written = std::array::from_fn(|i| {
            let is_negative = choice >> i & 1 == 1;
            if is_negative { NegativeZeros } else { Constant }.of(vectors[i])
        });
        assert_eq!(call(written), expected, "{written:?}");
    }
}

/// The identity, and the half turns about the coordinate axes.
fn exact_rotations<S: Real>() -> impl Iterator<Item = [S; 4]> {
    let half_turns = AXES.map(|axis| DQuat::from_vec4(axis.extend(0.0)));
    let all = half_turns.into_iter().chain([DQuat::IDENTITY]);
    all.flat_map(|q| [0.0, -0.0].map(|zero| with_zeros(zero, rounded(q))))
}

fn equal_aims_give_equal_results<S: Real>() {
    let max_roll = S::of(0.05);
    for World { forward, top, up } in worlds() {
        for direction in AXES {
            assert_ignores_zeros(
                [forward, top, up, direction],
                |[forward, top, up, direction]| {
                    let plain = <[S; 4]>::aim(forward);
                    [plain, plain.upright(top, up)].map(|aim| {
                        let q = aim.at(direction);
                        let (yaw, pitch) = aim.angles(Default::default(), direction);
                        let from = |current| {
                            [
                                aim.follow(current, direction),
                                aim.track(current, direction, max_roll),
                            ]
                        };
                        let turned: Vec<_> = exact_rotations().map(from).collect();
                        (q, aim.at_angles(yaw, pitch), aim.angles_of(q), turned)
                    })
                },
            );
        }
    }
}

/// Some results are half turns whose `w` is only rounding error. In `f64`, the other results of
/// `align_axes` may differ in their last bits.
fn at_and_align_axes_with_diagonal_axes<S: Real>() {
    let diagonals = || {
        worlds()
            .filter(|world| world.up == world.top)
            .map(|world| world.forward + world.top)
    };
    for forward in AXES {
        for (top, up) in diagonals().flat_map(|top| diagonals().map(move |up| (top, up))) {
            let aim =
                <[S; 4]>::aim(Constant.of(forward)).upright(Constant.of(top), Constant.of(up));
            for direction in AXES {
                assert_ignores_zeros([direction], |[direction]| {
                    let second_pair = (Constant.of(top), Constant.of(up));
                    let aligned = <[S; 4]>::align_axes((aim.forward(), direction), second_pair);
                    (aim.at(direction), wide(aligned).map(|x| (x * 1e6).round()))
                });
            }
        }
    }
}

fn rotation_arc_and_its_variants_and_align_axes<S: Real>() {
    let part = S::of(0.5);
    for World { forward, top, up } in worlds() {
        for to in AXES {
            assert_ignores_zeros([forward, to, top, up], |[from, to, top, up]| {
                let mut each = [of(IDENTITY); 8];
                <[S; 4]>::rotation_arc_each(from, &[to; 8], &mut each).unwrap();
                let mut pairs = each;
                <[S; 4]>::rotation_arc_pairs(&[from; 8], &[to; 8], &mut pairs).unwrap();
                let singles = [
                    <[S; 4]>::rotation_arc(from, to),
                    <[S; 4]>::try_rotation_arc(from, to).unwrap(),
                    <[S; 4]>::rotation_arc_unit(from, to),
                    <[S; 4]>::rotation_arc_colinear(from, to),
                    <[S; 4]>::rotation_arc_scaled(from, to, part),
                    <[S; 4]>::rotation_arc_limited(from, to, part),
                    <[S; 4]>::rotation_arc_with_fallback(from, to, up),
                    <[S; 4]>::rotation_arc_about(from, to, up),
                    <[S; 4]>::rotation_from_axis_angle(up, part),
                    <[S; 4]>::align_axes((from, to), (top, up)),
                ];
                (singles, each, pairs)
            });
        }
    }
}

fn look_at_gives_the_same_rotation<S: Real>() {
    for direction in AXES {
        for up in AXES {
            assert_ignores_zeros([direction, up], |[direction, up]| {
                let q = <[S; 4]>::look_at(direction, up);
                let rotation = DQuat::from_array(wide(q));
                AXES.map(|axis| (rotation * axis).round())
            });
        }
    }
}

fn best_fit_and_fit_points<S: Real>() {
    for World { forward, top, up } in worlds() {
        for to in AXES {
            assert_ignores_zeros([forward, to, top, up], |[from, to, top, up]| {
                let pairs = [(from, to), (top, up)];
                let about = <[S; 4]>::fit_points_about(pairs, up);
                (
                    <[S; 4]>::best_fit(pairs),
                    <[S; 4]>::fit_points(pairs),
                    about,
                )
            });
        }
    }
}

/// The rotation's vector part is a multiple of the axis, and could inherit its negative zeros.
fn fit_points_about_gives_the_same_bits<S: Real>() {
    for World { forward, top, up } in worlds() {
        assert_ignores_zeros([forward, top, up], |[from, to, axis]| {
            let origin = of([0.0; 3]);
            let fit = <[S; 4]>::fit_points_about([(origin, origin), (from, to)], axis);
            bits(fit.unwrap().rotation)
        });
    }
}

fn turn_toward_continuous_with_and_the_parts_of_a_rotation<S: Real>() {
    let results = |q: [S; 4], other: [S; 4]| {
        let parts = AXES.map(|axis| q.swing_twist(Constant.of(axis)));
        let step = q.turn_toward(other, S::of(0.5));
        (
            step,
            q.continuous_with(other),
            q.rotation_angle(),
            q.rotation_axis(),
            parts,
        )
    };
    for q in exact_rotations::<S>() {
        for other in exact_rotations() {
            let expected = results(with_zeros(0.0, q), with_zeros(0.0, other));
            assert_eq!(results(q, other), expected, "{q:?}, {other:?}");
        }
    }
}

/// With only one limit, it matters whether an upside-down pitch is π or −π.
fn screen_drag_and_trackball<S: Real>() {
    let ball = ScreenBall {
        center: of([0.0; 2]),
        radius: S::of(1.0),
    };
    for up in AXES {
        for to in [[0.5, 0.5], [0.0, -0.5]].map(of) {
            assert_ignores_zeros([up], |[up]| {
                let orbit = |[min_pitch, max_pitch]: [S; 2]| DragStyle::Orbit {
                    up,
                    min_pitch,
                    max_pitch,
                };
                let styles = [
                    DragStyle::Turntable { up },
                    orbit(of([-1.0, 1.0])),
                    orbit(of([f64::NEG_INFINITY, 1.0])),
                ];
                styles.map(|style| <[S; 4]>::screen_drag(style, ball, of([0.0; 2]), to))
            });
        }
    }
    for World { forward, top, up } in worlds() {
        assert_ignores_zeros([forward * 2.0, top, up], |[eye, from_ray, to_ray]| {
            let ball = Trackball {
                eye,
                center: of([0.0; 3]),
                radius: S::of(1.0),
            };
            <[S; 4]>::trackball(ball, from_ray, to_ray)
        });
    }
}
