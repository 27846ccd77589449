//! A method's result is bit-identical for every library's types. Each test compares one library
//! with arrays. The tests of the slice and iterator forms are in `slices` and `aim::batches`.

use crate::common::{Array, vector};
use rotation_arc::{RotationArcExt, Trackball};
use support::generate::{Case, cases};
use support::library::Library;
use support::*;

in_every_library!(
    rotation_arc_and_try_rotation_arc,
    rotation_arc_unit,
    look_at_and_look_rotation_and_try_look_at,
    align_axes,
    rotation_arc_with_fallback,
    rotation_arc_colinear,
    rotation_arc_scaled,
    rotation_arc_limited,
    rotation_arc_about,
    rotation_from_axis_angle,
    rotation_angle_and_rotation_axis,
    swing_twist_and_twist_angle,
    trackball,
);

/// The cases for the most used methods.
fn many_cases<Q: Library>() -> impl Iterator<Item = Case<Q::Scalar>> {
    cases(20, 500)
}

/// The cases for the other methods.
fn some_cases<Q: Library>() -> impl Iterator<Item = Case<Q::Scalar>> {
    cases(60, 100)
}

#[track_caller]
fn assert_same<Q: Library>(q: Q, array: Array<Q>, case: Case<Q::Scalar>) {
    assert_eq!(bits(q.xyzw()), bits(array), "{case:?}");
}

fn rotation_arc_and_try_rotation_arc<Q: Library>() {
    for case @ Case { a, b, .. } in many_cases::<Q>() {
        let expected = Array::<Q>::rotation_arc(a, b);
        assert_same(Q::rotation_arc(Q::vector(a), Q::vector(b)), expected, case);

        let result = Q::try_rotation_arc(Q::vector(a), Q::vector(b));
        assert_eq!(
            result.is_ok(),
            has_direction(a) && has_direction(b),
            "{case:?}"
        );
        if let Ok(q) = result {
            assert_same(q, expected, case);
        }
    }
}

fn rotation_arc_unit<Q: Library>() {
    for case in many_cases::<Q>() {
        if let (Some(a), Some(b)) = (generate::unit(case.a), generate::unit(case.b)) {
            let q = Q::rotation_arc_unit(Q::vector(a), Q::vector(b));
            assert_same(q, Array::<Q>::rotation_arc_unit(a, b), case);
        }
    }
}

/// Where `try_look_at` fails, `look_at` must return the shortest arc from Z.
fn look_at_and_look_rotation_and_try_look_at<Q: Library>() {
    for case @ Case { a, b, .. } in many_cases::<Q>() {
        let expected = Array::<Q>::look_at(a, b);
        let [direction, up] = [a, b].map(Q::vector);
        assert_same(Q::look_at(direction, up), expected, case);
        assert_same(Q::look_rotation(direction, up), expected, case);

        let shortest_arc = |_| Q::rotation_arc(vector::<Q>(Z), direction);
        assert_same(
            Q::try_look_at(direction, up).unwrap_or_else(shortest_arc),
            expected,
            case,
        );
    }
}

fn align_axes<Q: Library>() {
    for case @ Case { a, b, c, d, .. } in many_cases::<Q>() {
        let [from, from2, to, to2] = [a, b, c, d].map(Q::vector);
        let q = Q::align_axes((from, to), (from2, to2));
        assert_same(q, Array::<Q>::align_axes((a, c), (b, d)), case);
    }
}

fn rotation_arc_with_fallback<Q: Library>() {
    for case @ Case { a, b, c, .. } in some_cases::<Q>() {
        let q = Q::rotation_arc_with_fallback(Q::vector(a), Q::vector(b), Q::vector(c));
        assert_same(q, Array::<Q>::rotation_arc_with_fallback(a, b, c), case);
    }
}

fn rotation_arc_colinear<Q: Library>() {
    for case @ Case { a, b, .. } in some_cases::<Q>() {
        let q = Q::rotation_arc_colinear(Q::vector(a), Q::vector(b));
        assert_same(q, Array::<Q>::rotation_arc_colinear(a, b), case);
    }
}

fn rotation_arc_scaled<Q: Library>() {
    for case @ Case { a, b, t, .. } in some_cases::<Q>() {
        let q = Q::rotation_arc_scaled(Q::vector(a), Q::vector(b), t);
        assert_same(q, Array::<Q>::rotation_arc_scaled(a, b, t), case);
    }
}

fn rotation_arc_limited<Q: Library>() {
    for case @ Case { a, b, t, .. } in some_cases::<Q>() {
        let q = Q::rotation_arc_limited(Q::vector(a), Q::vector(b), Q::radians(t));
        assert_same(q, Array::<Q>::rotation_arc_limited(a, b, t), case);
    }
}

fn rotation_arc_about<Q: Library>() {
    for case @ Case { a, b, c, .. } in some_cases::<Q>() {
        let q = Q::rotation_arc_about(Q::vector(a), Q::vector(b), Q::vector(c));
        assert_same(q, Array::<Q>::rotation_arc_about(a, b, c), case);
    }
}

fn rotation_from_axis_angle<Q: Library>() {
    for case @ Case { a, t, .. } in some_cases::<Q>() {
        let q = Q::rotation_from_axis_angle(Q::vector(a), Q::radians(t));
        assert_same(q, Array::<Q>::rotation_from_axis_angle(a, t), case);
    }
}

fn rotation_angle_and_rotation_axis<Q: Library>() {
    for case @ Case { a, t, .. } in some_cases::<Q>() {
        let array = [a[0], a[1], a[2], t];
        let q = Q::quaternion(array);
        let angle = Q::in_radians(q.rotation_angle());
        assert_eq!(bits([angle]), bits([array.rotation_angle()]), "{case:?}");

        let axis = q.rotation_axis().map(Q::xyz);
        assert_eq!(axis.map(bits), array.rotation_axis().map(bits), "{case:?}");
    }
}

fn swing_twist_and_twist_angle<Q: Library>() {
    for case @ Case { a, b, t, .. } in some_cases::<Q>() {
        let array = [a[0], a[1], a[2], t];
        let q = Q::quaternion(array);
        let (swing, twist) = q.swing_twist(Q::vector(b));
        let (expected_swing, expected_twist) = array.swing_twist(b);
        assert_same(swing, expected_swing, case);
        assert_same(twist, expected_twist, case);

        let angle = Q::in_radians(q.twist_angle(Q::vector(b)));
        assert_eq!(bits([angle]), bits([array.twist_angle(b)]), "{case:?}");
    }
}

fn trackball<Q: Library>() {
    for case @ Case { a, b, c, d, t } in some_cases::<Q>() {
        let ball = Trackball {
            eye: Q::vector(a),
            center: Q::vector(c),
            radius: t,
        };
        let ball_of_arrays = Trackball {
            eye: a,
            center: c,
            radius: t,
        };
        let q = Q::trackball(ball, Q::vector(b), Q::vector(d));
        assert_same(q, Array::<Q>::trackball(ball_of_arrays, b, d), case);
    }
}
