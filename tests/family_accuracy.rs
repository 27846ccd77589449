//! The family (partial and constrained arcs, axes, angles and twists) against the oracle, and its
//! promises that hold exactly.

use rotation_arc::RotationArcExt;
use std::f64::consts::{FRAC_1_SQRT_2 as ROOT_HALF, PI};
use support::exact::{Vector, big};
use support::generate::{Case, Generator, Kind, cases, shifted};
use support::measure::{assert_within_budget, fault};
use support::*;

in_both_precisions!(
    with_fallback_is_within_budget,
    colinear_is_within_budget,
    scaled_is_within_budget,
    limited_is_within_budget,
    about_is_within_budget,
    about_is_within_budget_however_near_a_half_turn,
    from_axis_angle_is_within_budget,
    angle_and_axis_are_within_budget,
    swing_twist_is_within_budget,
    the_fallback_reaches_four_epsilons_and_no_further,
    colinear_breaks_the_closest_ties_exactly,
    limited_has_the_arc_s_bits_once_in_reach,
    equal_directions_give_exactly_the_identity,
    huge_angles_are_reduced_exactly,
    sign_and_length_do_not_change_an_answer,
    a_half_turn_s_twist_is_plus_pi,
    a_half_turn_swing_has_no_twist,
    a_part_that_is_missing_is_the_identity,
);

fn with_fallback_is_within_budget<S: Real>() {
    assert_within_budget::<S>(family::with_fallback, 40, 300);
}

fn colinear_is_within_budget<S: Real>() {
    assert_within_budget::<S>(family::colinear, 41, 300);
}

fn scaled_is_within_budget<S: Real>() {
    assert_within_budget::<S>(family::scaled, 42, 100);
}

fn limited_is_within_budget<S: Real>() {
    assert_within_budget::<S>(family::limited, 43, 100);
}

fn about_is_within_budget<S: Real>() {
    assert_within_budget::<S>(family::about, 44, 200);
}

/// The formula vanishes at a half turn, and underflows near one. How near depends on the lengths.
fn about_is_within_budget_however_near_a_half_turn<S: Real>() {
    // Just outside and just inside each end of the fast path's range, and an ordinary one.
    let lengths = [-75, -74, 0, 49, 51].map(|exponent| shifted(1.0, exponent));
    // What is missing from a half turn, in radians: from 1e-9 down to nothing.
    let gaps = (30..1100)
        .step_by(7)
        .map(|halvings| shifted(1.1, -halvings));
    for gap in gaps {
        for length in lengths {
            let from = of([0.0, length, 0.0]);
            let to = of([gap * length, -length, 0.0]);
            let q = <[S; 4]>::rotation_arc_about(from, to, of(Z));

            // It turns clockwise, by π less the gap.
            let gap_as_rounded = to[0].wide() / length;
            let expected = [0.0, 0.0, -1.0, 0.5 * gap_as_rounded];
            let error = apart(wide(q), expected);
            assert!(error <= 2.0 * S::EPSILON, "{to:?} gives {q:?}");
            assert!(measure::length(q) <= budget::LENGTH.limit::<S>(), "{q:?}");
        }
    }
}

fn from_axis_angle_is_within_budget<S: Real>() {
    assert_within_budget::<S>(family::from_axis_angle, 45, 100);
}

fn angle_and_axis_are_within_budget<S: Real>() {
    assert_within_budget::<S>(family::angle_and_axis, 46, 100);
}

fn swing_twist_is_within_budget<S: Real>() {
    assert_within_budget::<S>(family::swing_twist, 47, 100);
}

fn the_fallback_reaches_four_epsilons_and_no_further<S: Real>() {
    let turn = |gap: f64| {
        <[S; 4]>::rotation_arc_with_fallback(
            of(X),
            of([-1.0, gap * S::EPSILON, 0.0]),
            of([7.0, 1.0, 0.0]),
        )
    };
    assert_eq!([turn(0.0), turn(4.0)].map(wide), [[0.0, 1.0, 0.0, 0.0]; 2]);
    assert_near(turn(4.25), [0.0, 0.0, 1.0, 2.125 * S::EPSILON], 1.0);
}

/// The two large products cancel, and the smallest that there is decides.
fn colinear_breaks_the_closest_ties_exactly<S: Real>() {
    let tiny = shifted(1.0, S::EXPONENTS.0);
    for (last, sign) in [(tiny, 1.0), (0.0, 1.0), (-tiny, -1.0)] {
        let q = <[S; 4]>::rotation_arc_colinear(
            of([S::MAX, tiny, S::MAX]),
            of([S::MAX, last, -S::MAX]),
        );
        assert_near(q, [0.0, sign * ROOT_HALF, 0.0, ROOT_HALF], 2.0);
    }
}

fn limited_has_the_arc_s_bits_once_in_reach<S: Real>() {
    for Case { a, b, .. } in cases::<S>(48, 500) {
        let arc = <[S; 4]>::rotation_arc(a, b);
        let just_enough = arc.rotation_angle().wide() * (1.0 + 4.0 * S::EPSILON) + 1e-37;
        for max in [just_enough, PI, f64::INFINITY] {
            assert_eq!(
                bits(<[S; 4]>::rotation_arc_limited(a, b, S::of(max))),
                bits(arc),
                "{a:?}, {b:?}, {max}"
            );
        }
    }
}

fn equal_directions_give_exactly_the_identity<S: Real>() {
    let mut generator = Generator::new(49);
    for _ in 0..1000 {
        let (Case { a, b, t, .. }, axis) =
            (generator.case::<S>(Kind::Parallel), of(generator.vector()));
        let results = [
            <[S; 4]>::rotation_arc_with_fallback(a, b, axis),
            <[S; 4]>::rotation_arc_colinear(a, negated(b)),
            <[S; 4]>::rotation_arc_scaled(a, b, t),
            <[S; 4]>::rotation_arc_limited(a, b, t),
            <[S; 4]>::rotation_arc_about(a, b, axis),
            [a[0], a[1], a[2], t].swing_twist(b).0,
        ];
        assert_eq!(
            results.map(wide),
            [IDENTITY; 6],
            "{a:?}, {b:?}, {axis:?}, {t:?}"
        );
    }
}

fn huge_angles_are_reduced_exactly<S: Real>() {
    for angle in [1e6, -1e22, S::MAX].map(S::of) {
        let q = <[S; 4]>::rotation_from_axis_angle(of([1.0, 2.0, 3.0]), angle);
        let exact = oracle::Turn::new(&Vector::new([1.0, 2.0, 3.0]), &big(angle)).rotation();
        assert_eq!(
            fault::<S>(&family::against_either_sign(q, &exact)),
            None,
            "{angle:?}"
        );
    }
}

fn sign_and_length_do_not_change_an_answer<S: Real>() {
    let mut generator = Generator::new(50);
    for &kind in generate::MODERATE_KINDS
        .iter()
        .filter(|&&kind| kind != Kind::NearAxes)
        .cycle()
        .take(3000)
    {
        let case = generator.case::<S>(kind);
        let answers = |q: [S; 4]| {
            let (swing, twist) = q.swing_twist(case.b);
            (
                bits([q.rotation_angle(), q.twist_angle(case.b)]),
                q.rotation_axis().map(bits),
                bits(swing),
                bits(twist),
            )
        };
        let q = family::quaternion(&case);
        for factor in [-1.0, 0.25, -1024.0] {
            assert_eq!(
                answers(q.map(|x| x * S::of(factor))),
                answers(q),
                "{q:?} times {factor}, about {:?}",
                case.b
            );
        }
    }
}

fn a_half_turn_s_twist_is_plus_pi<S: Real>() {
    for q in [
        [0.0, 1.0, 0.0, 0.0],
        [0.0, -1.0, 0.0, 0.0],
        [0.6, -0.8, 0.0, 0.0],
        [0.0, -1.0, 0.0, 1e-30],
    ] {
        assert_eq!(of::<S, 4>(q).twist_angle(of(Y)), S::of(PI), "{q:?}");
    }
}

fn a_part_that_is_missing_is_the_identity<S: Real>() {
    for Case { a, t, .. } in generate::cases_of::<S>(&[Kind::Ordinary], 51, 1000) {
        let [about_x, about_y, about_a] =
            [of(X), of(Y), a].map(|axis| <[S; 4]>::rotation_from_axis_angle(axis, t * S::of(3.0)));
        let (_, twist) = about_x.swing_twist(of(Y));
        let (swing, _) = about_y.swing_twist(of(Y));
        assert_eq!([wide(swing), wide(twist)], [IDENTITY; 2]);

        // About a slanted axis there is rounding, but it leaves `acos` of w a number.
        let ([.., swing_w], _) = about_a.swing_twist(a);
        assert!(swing_w.wide() <= 1.0, "{about_a:?} about {a:?}");
    }
}

fn a_half_turn_swing_has_no_twist<S: Real>() {
    let (q, axis) = (of::<S, 4>([2.0, -1.0, 2.0, 0.0]), of([1.0, 4.0, 1.0]));
    let (swing, twist) = q.swing_twist(axis);
    assert_near(swing, [2.0 / 3.0, -1.0 / 3.0, 2.0 / 3.0, 0.0], 1.0);
    assert_eq!((wide(twist), q.twist_angle(axis).wide()), (IDENTITY, 0.0));
}

/// These two are 1e-192 rad from opposite, so any perpendicular will do, but a part must be of the
/// arc that is taken.
#[test]
fn part_of_an_undecided_arc_is_about_the_same_axis() {
    let (a, b) = ([2.6e51, 0.0, -6e-125], [-2.6e51_f64.step(1), 0.0, 6e-125]);
    let case = Case {
        a,
        b,
        c: a,
        d: a,
        t: 0.5,
    };
    assert_eq!(
        [family::scaled(&case), family::limited(&case)].map(|errors| fault::<f64>(&errors)),
        [None, None]
    );
}
