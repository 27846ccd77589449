//! What holds for every `DragStyle`.

use super::{drag, orbit, pixel, window};
use crate::common::{NOT_FINITE, NOT_POSITIVE};
use glam::{DQuat, DVec3};
use rotation_arc::DragStyle::{Rounded, Sphere};
use rotation_arc::{DragStyle, RotationArcExt, ScreenBall};
use support::generate::{Case, Generator, cases, shifted};
use support::library::Library;
use support::*;

in_both_precisions!(
    matches_the_oracle,
    is_within_budget,
    one_pixel_is_a_small_step_except_for_sphere,
    any_drag_is_a_rotation,
    is_the_same_at_any_size,
    bad_input_gives_the_identity,
);

in_every_library!(known_answers);

fn styles<S: Real>(up: [f64; 3]) -> [DragStyle<S>; 6] {
    drag::styles(of(up), [-0.5, 1.5])
}

/// A drag that is given as a flat list of numbers, so that a test can scale or replace each of
/// them.
fn drag_from_numbers<S: Real>(style: DragStyle<S>, numbers: [f64; 7]) -> [S; 4] {
    let [radius, center_x, center_y, from_x, from_y, to_x, to_y] = of(numbers);
    let center = [center_x, center_y];
    let ball = ScreenBall { center, radius };
    <[S; 4]>::screen_drag(style, ball, [from_x, from_y], [to_x, to_y])
}

fn matches_the_oracle<S: Real>() {
    let mut generator = Generator::new(140);
    for spread in [0.5, 1.0, 3.0, 100.0].into_iter().cycle().take(200) {
        let center = [(); 2].map(|()| 1000.0 * generator.signed());
        let radius = generator.spread(2, 9).abs();
        let [from, to] =
            [(); 2].map(|()| of(center.map(|x| x + spread * radius * generator.signed())));
        let ball = ScreenBall {
            center: of(center),
            radius: S::of(radius),
        };
        for style in styles::<S>(generator.vector()) {
            let errors = drag::errors(style, ball, from, to);
            assert_eq!(
                measure::fault::<S>(&errors),
                None,
                "{style:?}, {ball:?}, {from:?}, {to:?}"
            );
        }
    }
}

fn is_within_budget<S: Real>() {
    drag::measures::<S>()
        .into_iter()
        .for_each(|(_, measure)| measure::assert_within_budget(measure, 146, 10));
}

/// The pointer is at random positions, and at the two hardest ones: opposite the point where the
/// drag started, and on the far side of the silhouette.
fn one_pixel_is_a_small_step_except_for_sphere<S: Real>() {
    for style in styles::<S>([0.0, 0.8, 0.6]) {
        let mut generator = Generator::new(141);
        let mut largest = 0.0_f64;
        let edges = [
            [0.0, 0.0],
            [1600.0, 0.0],
            [0.0, 300.0],
            [450.0, 300.0],
            [800.0, 300.0],
        ];
        for press in (0..1000)
            .map(|_| pixel(&mut generator))
            .chain(edges)
            .collect::<Vec<_>>()
        {
            let [x, y] = [800.0 - press[0], 300.0 - press[1]];
            let across = [1.0, 300.0 / x.hypot(y).max(1.0)]
                .map(|part| [800.0 + part * x, 300.0 + part * y].map(f64::round));
            for [x, y] in [
                across[0],
                across[1],
                pixel(&mut generator),
                pixel(&mut generator),
            ] {
                for next in [[x + 1.0, y], [x - 1.0, y], [x, y + 1.0], [x, y - 1.0]] {
                    largest = largest.max(
                        apart(drag(style, press, [x, y]), drag(style, press, next)).to_degrees(),
                    );
                }
            }
        }
        if style == Sphere {
            assert!(largest > 179.0, "{largest}°");
        } else {
            assert!(largest <= 1.5, "{style:?}: {largest}°");
        }
    }
}

fn known_answers<Q: Library>() {
    let drag = |style, ball, from, to| Q::screen_drag(style, ball, of(from), of(to)).xyzw();
    let to_the_far_silhouette = |x| {
        drag(
            DragStyle::default(),
            window(800.0, 600.0),
            [50.0, 300.0],
            [x, 300.0],
        )
    };
    assert_rotation(
        to_the_far_silhouette(699.0),
        [0.0, 0.917445705, 0.0, 0.397861004],
    );
    assert_rotation(
        to_the_far_silhouette(700.0),
        [0.0, 0.917977314, 0.0, 0.396632891],
    );

    let about_y = |degrees: f64| DQuat::from_rotation_y(degrees.to_radians()).to_array();
    let outside = drag(
        Rounded,
        window(1600.0, 600.0),
        [1150.0, 300.0],
        [1550.0, 300.0],
    );
    assert!(apart(wide(outside), about_y(15.596732)) < 1e-8 + 2.0 * Q::Scalar::EPSILON);

    let looking_down = orbit(DQuat::from_rotation_x(0.4) * DVec3::Y, [-1.5, 1.5]);
    let stopped = drag(
        looking_down,
        window(800.0, 600.0),
        [400.0, 50.0],
        [400.0, 550.0],
    );
    assert_rotation(stopped, [0.522687229, 0.0, 0.0, 0.852524522]);

    let small = ScreenBall {
        center: of([600.0, 250.0]),
        radius: Real::of(100.0),
    };
    assert_near(
        drag(Sphere, small, [600.0, 250.0], [650.0, 250.0]),
        about_y(30.0),
        2.0,
    );
}

fn any_drag_is_a_rotation<S: Real>() {
    for case @ Case { a, b, c, d, .. } in cases::<S>(145, 100) {
        let ball = ScreenBall {
            center: [c[0], c[1]],
            radius: S::of(c[2].wide().abs()),
        };
        let from = [a[0], a[1]];
        for style in styles::<S>(wide(d)) {
            let q = <[S; 4]>::screen_drag(style, ball, from, [b[0], b[1]]);
            assert!(
                measure::length(q) <= budget::LENGTH.limit::<S>(),
                "{style:?}, {q:?}: {case:?}"
            );
            assert_eq!(
                wide(<[S; 4]>::screen_drag(style, ball, from, from)),
                IDENTITY,
                "{style:?}: {case:?}"
            );
        }
    }
}

fn is_the_same_at_any_size<S: Real>() {
    for style in styles::<S>([1.0, 2.0, 3.0]) {
        let at_size = |exponent| {
            let numbers = [6.0, 1.0, -2.0, -7.0, 1.0, 5.0, -3.0];
            drag_from_numbers(style, numbers.map(|x| shifted(x, exponent)))
        };
        assert_near(at_size(S::EXPONENTS.0), wide(at_size(0)), 2.0);
        assert_near(at_size(S::EXPONENTS.1 - 2), wide(at_size(0)), 2.0);
    }
}

fn bad_input_gives_the_identity<S: Real>() {
    // The first of the seven numbers is the radius, which must also be positive.
    let not_finite = NOT_FINITE.map(|bad| (bad, 0..7));
    let bad_radii = NOT_POSITIVE.map(|bad| (bad, 0..1));
    for (bad, positions) in not_finite.into_iter().chain(bad_radii) {
        for position in positions {
            let mut numbers = [300.0, 400.0, 300.0, 10.0, 20.0, 500.0, 200.0];
            numbers[position] = bad;
            for style in styles::<S>(Y) {
                let q = drag_from_numbers(style, numbers);
                assert_eq!(wide(q), IDENTITY, "{style:?}, {numbers:?}");
            }
        }
    }
    for up in without_direction::<S, 3>() {
        let [.., turntable, orbit] = styles::<S>(wide(up));
        for style in [turntable, orbit] {
            assert_eq!(
                wide(drag(style, [1.0, 2.0], [30.0, 40.0])),
                IDENTITY,
                "{style:?}"
            );
        }
    }
}
