//! The family through every back end: inputs that broke other libraries, and bad input.

use rotation_arc::{RotationArcExt, Trackball, Viewport};
use std::f64::consts::{FRAC_1_SQRT_2 as ROOT_HALF, FRAC_PI_6, TAU};
use support::generate::{Case, cases};
use support::library::Library;
use support::*;

in_every_library!(
    angles_and_axes,
    a_full_turn_less_one_radian,
    steering_arrives_after_133_steps,
    the_ball_is_round_in_a_wide_window,
    every_method_matches_arrays,
    a_bad_vector_gives_the_identity,
    a_bad_axis_is_left_out,
    a_bad_number_gives_the_identity,
    a_bad_quaternion_counts_as_the_identity,
);

type Array<Q> = [<Q as RotationArcExt>::Scalar; 4];

fn angle<Q: Library>(q: Q) -> Q::Scalar {
    Q::in_radians(q.rotation_angle())
}

fn ball<Q: Library>(
    eye: Q::Vector,
    center: Q::Vector,
    radius: f64,
) -> Trackball<Q::Vector, Q::Scalar> {
    Trackball {
        eye,
        center,
        radius: Real::of(radius),
    }
}

#[track_caller]
fn assert_identities<Q: Library, const N: usize>(results: [Q; N], input: impl std::fmt::Debug) {
    assert_eq!(results.map(|q| wide(q.xyzw())), [IDENTITY; N], "{input:?}");
}

fn angles_and_axes<Q: Library>() {
    let precise = 4.0 * Q::Scalar::EPSILON;
    let rows = [
        ("w just over 1", [0.0, 0.0, 0.0, 1.0000001], 0.0, precise),
        ("a tiny angle", [1e-9, 0.0, 0.0, 1.0], 2e-9, precise),
        (
            "negative w",
            [0.00987652, -0.999836, 0.0107603, -0.0107399],
            3.120112448175878,
            precise,
        ),
        (
            "drifted to length 1.0004",
            [0.0, 0.0, 0.6075659, 0.7947468],
            1.3054048,
            2e-7,
        ),
    ];
    for (kind, q, expected, tolerance) in rows {
        let angle = angle(Q::quaternion(of(q))).wide();
        assert!(
            approx::relative_eq!(angle, expected, epsilon = 0.0, max_relative = tolerance),
            "{kind}: {angle}"
        );
    }
    let axes = [0, 1, 3].map(|row| {
        Q::quaternion(of(rows[row].1))
            .rotation_axis()
            .map(Q::xyz)
            .map(wide)
    });
    assert_eq!(axes, [None, Some(X), Some(Z)]);
}

fn a_full_turn_less_one_radian<Q: Library>() {
    let y = Q::vector(of(Y));
    let q = Q::rotation_from_axis_angle(y, Q::radians(Real::of(TAU - 1.0)));
    assert_near(
        [angle(q), Q::in_radians(q.twist_angle(y))],
        [1.0, -1.0],
        4.0,
    );
    assert_eq!(q.rotation_axis().map(Q::xyz), Some(of(negated(Y))));
    q.assert_takes(
        Q::vector(of(Z)),
        Q::vector(of([-1_f64.sin(), 0.0, 1_f64.cos()])),
    );
}

fn steering_arrives_after_133_steps<Q: Library>() {
    let (mut heading, target) = (of::<Q::Scalar, 3>(Y), of([-1146.5991, 286.2634, 0.0]));
    for step in 1..=300 {
        let turn = Q::rotation_arc_limited(
            Q::vector(heading),
            Q::vector(target),
            Q::radians(Real::of(0.01)),
        );
        heading = of(exact::rotate(turn.xyzw(), &exact::Vector::new(heading)).floats());
        let missing = exact::Vector::new(heading).angle_to(&exact::Vector::new(target));
        assert_eq!(
            missing <= 2.0 * Q::Scalar::EPSILON,
            step >= 133,
            "step {step}: {missing} rad to go"
        );
    }
}

fn the_ball_is_round_in_a_wide_window<Q: Library>() {
    let viewport = Viewport {
        width: Real::of(1600.0),
        height: Real::of(400.0),
    };
    let (sin, cos) = FRAC_PI_6.sin_cos();
    for (to, front_goes_to) in [
        ([900.0, 200.0], [sin, 0.0, cos]),
        ([800.0, 300.0], [0.0, -sin, cos]),
    ] {
        let q = Q::screen_trackball(viewport, of([800.0, 200.0]), of(to));
        assert_near([angle(q)], [FRAC_PI_6], 2.0);
        q.assert_takes(Q::vector(of(Z)), Q::vector(of(front_goes_to)));
    }
}

fn every_method_matches_arrays<Q: Library>()
where
    Array<Q>: Library<Scalar = Q::Scalar>,
{
    fn results<Q: Library>(Case { a, b, c, d, t }: Case<Q::Scalar>) -> impl std::fmt::Debug {
        let q = Q::quaternion([a[0], a[1], a[2], t]);
        let [a, b, c, d] = [a, b, c, d].map(Q::vector);
        let rotations = [
            Q::rotation_arc_with_fallback(a, b, c),
            Q::rotation_arc_colinear(a, b),
            Q::rotation_arc_scaled(a, b, t),
            Q::rotation_arc_limited(a, b, Q::radians(t)),
            Q::rotation_arc_about(a, b, c),
            Q::rotation_from_axis_angle(a, Q::radians(t)),
            q.swing_twist(b).0,
            q.swing_twist(b).1,
            Q::trackball(
                Trackball {
                    eye: a,
                    center: c,
                    radius: t,
                },
                b,
                d,
            ),
        ];
        let angles = [angle(q), Q::in_radians(q.twist_angle(b))];
        (
            rotations.map(Q::xyzw),
            angles,
            q.rotation_axis().map(Q::xyz),
        )
    }
    for case in cases::<Q::Scalar>(60, 100) {
        assert_eq!(
            format!("{:?}", results::<Q>(case)),
            format!("{:?}", results::<Array<Q>>(case)),
            "{case:?}"
        );
    }
}

fn a_bad_vector_gives_the_identity<Q: Library>() {
    let [a, b, c] = [[1.0, 2.0, 3.0], negated(X), negated(Z)].map(|v| Q::vector(of(v)));
    let half = Real::of(0.5);
    for bad in without_direction::<Q::Scalar, 3>() {
        let v = Q::vector(bad);
        for (from, to) in [(v, a), (b, v), (v, v)] {
            let results = [
                Q::rotation_arc_with_fallback(from, to, c),
                Q::rotation_arc_colinear(from, to),
                Q::rotation_arc_scaled(from, to, half),
                Q::rotation_arc_limited(from, to, Q::radians(half)),
                Q::rotation_arc_about(from, to, c),
                Q::trackball(ball::<Q>(a, c, 1.0), from, to),
            ];
            assert_identities(results, bad);
        }
        assert_identities(
            [
                Q::rotation_arc_about(a, b, v),
                Q::rotation_from_axis_angle(v, Q::radians(half)),
            ],
            bad,
        );
        if wide(bad) != [0.0; 3] {
            assert_identities(
                [(v, a), (a, v)]
                    .map(|(eye, center)| Q::trackball(ball::<Q>(eye, center, 1.0), b, c)),
                bad,
            );
        }
    }
}

fn a_bad_axis_is_left_out<Q: Library>() {
    let (from, to) = (Q::vector(of(X)), Q::vector(of(negated(X))));
    let q = Q::quaternion(of([0.0, 0.0, -3.0, -3.0]));
    for bad in without_direction::<Q::Scalar, 3>()
        .into_iter()
        .chain([of(X)])
    {
        let (axis, (swing, twist)) = (Q::vector(bad), q.swing_twist(Q::vector(bad)));
        assert_eq!(
            Q::rotation_arc_with_fallback(from, to, axis).xyzw(),
            Q::rotation_arc(from, to).xyzw(),
            "{bad:?}"
        );
        assert_near(swing.xyzw(), [0.0, 0.0, ROOT_HALF, ROOT_HALF], 1.0);
        assert_identities(
            [twist, Q::rotation_arc_about(from, Q::vector(of(Y)), axis)],
            bad,
        );
        assert_eq!(Q::in_radians(q.twist_angle(axis)).wide(), 0.0, "{bad:?}");
    }
}

fn a_bad_number_gives_the_identity<Q: Library>() {
    let [a, b, c] = [X, Y, Z].map(|v| Q::vector(of(v)));
    let screen = |[width, height, x0, y0, x1, y1]: [Q::Scalar; 6]| {
        Q::screen_trackball(Viewport { width, height }, [x0, y0], [x1, y1])
    };
    for bad in [f64::NAN, f64::INFINITY, f64::NEG_INFINITY] {
        let x = Real::of(bad);
        assert_identities(
            [
                Q::rotation_arc_scaled(a, b, x),
                Q::rotation_from_axis_angle(a, Q::radians(x)),
            ],
            bad,
        );
        assert_identities([Q::trackball(ball::<Q>(a, c, bad), b, c)], bad);
        for position in 0..6 {
            let mut numbers = of([800.0, 600.0, 300.0, 300.0, 400.0, 200.0]);
            numbers[position] = x;
            assert_identities([screen(numbers)], numbers);
        }
    }
    for bad in [0.0, -0.0, -1.0, f64::NAN, f64::NEG_INFINITY] {
        let limited = Q::rotation_arc_limited(a, b, Q::radians(Real::of(bad)));
        assert_identities([limited, Q::trackball(ball::<Q>(a, c, bad), b, c)], bad);
        let sizes = [[bad, 600.0], [800.0, bad], [bad, bad]];
        assert_identities(
            sizes.map(|[width, height]| screen(of([width, height, 1.0, 2.0, 30.0, 4.0]))),
            bad,
        );
    }
    // The largest fraction is not bad, though its angle overflows.
    let [x, y, z, w] = wide(Q::rotation_arc_scaled(a, b, Real::of(Q::Scalar::MAX)).xyzw());
    assert_near::<Q::Scalar, 3>(of([x, y, z.hypot(w)]), Z, 2.0);
}

fn a_bad_quaternion_counts_as_the_identity<Q: Library>() {
    let axis = Q::vector(of([1.0, 2.0, 3.0]));
    for bad in without_direction::<Q::Scalar, 4>() {
        let q = Q::quaternion(bad);
        assert_eq!(
            wide([angle(q), Q::in_radians(q.twist_angle(axis))]),
            [0.0; 2],
            "{bad:?}"
        );
        assert_eq!(q.rotation_axis().map(Q::xyz), None, "{bad:?}");
        assert_identities::<Q, 2>(q.swing_twist(axis).into(), bad);
    }
}
