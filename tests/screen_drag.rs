//! Each style of `screen_drag` against the oracle, and what a hand on the mouse would notice.

use glam::{DQuat, DVec3};
use rotation_arc::DragStyle::{self, *};
use rotation_arc::{RotationArcExt, ScreenBall, Viewport};
use support::exact::{Rotation, Vector, big, float};
use support::generate::{Case, Generator, cases, shifted};
use support::library::Library;
use support::oracle::Turn;
use support::*;

in_both_precisions!(
    each_style_matches_the_oracle,
    one_pixel_is_a_small_step_in_every_style_but_sphere,
    sphere_is_the_screen_trackball,
    an_arcball_depends_only_on_the_ends,
    a_turntable_stays_level,
    any_drag_is_a_rotation,
    only_the_shape_of_the_scene_matters,
    bad_input_gives_the_identity,
);
in_every_library!(drags_that_jumped_or_stuck);

fn styles<S: Real>(up: [f64; 3]) -> [DragStyle<S>; 5] {
    [Sphere, Rounded, Arcball, Free, Turntable { up: of(up) }]
}

fn window<S: Real>(width: f64, height: f64) -> ScreenBall<S> {
    Viewport { width: S::of(width), height: S::of(height) }.ball()
}

/// A drag in a window of 1600 × 600.
fn drag<S: Real>(style: DragStyle<S>, from: [f64; 2], to: [f64; 2]) -> [S; 4] {
    <[S; 4]>::screen_drag(style, window(1600.0, 600.0), of(from), of(to))
}

fn pixel(generator: &mut Generator) -> [f64; 2] {
    [1600, 600].map(|side| generator.integer(0, side).into())
}

/// The rotation by the definition of the style, and by how many times the usual bound is stated to grow for it in
/// `f64`.
fn oracle<S: Real>(style: DragStyle<S>, ball: ScreenBall<S>, from: [S; 2], to: [S; 2]) -> (Rotation, f64) {
    let in_radii = |to: [S; 2], from: [S; 2]| [0, 1].map(|i| (big(to[i]) - big(from[i])) / big(ball.radius));
    let [(a, a_rim), (b, b_rim)] = [from, to].map(|pixel| {
        let [x, down] = in_radii(pixel, ball.center);
        let r_squared = x.sqr() + down.sqr();
        let height = match style {
            Rounded | Arcball if r_squared > big(0.5) => big(0.5) / r_squared.sqrt(),
            _ => (big(1.0) - &r_squared).max(big(0.0)).sqrt(),
        };
        let on_the_rim = style == Sphere && (0.7..1.001).contains(&float(&r_squared));
        (Vector([x, -down, height]), on_the_rim)
    });
    let (arc, [right, down]) = (oracle::arc(&a, &b), in_radii(to, from));
    let axis = Vector([down.clone(), right.clone(), big(0.0)]);
    let long = (float(&axis.length()) / 4.0).max(1.0);
    match style {
        Sphere | Rounded => {
            (arc.rotation(), if a_rim || b_rim { 1e-7 / (16.0 * f64::EPSILON) } else { 1.0 } / float(&arc.cos))
        }
        Arcball => (arc.rotation().after(&arc.rotation()), 1.0),
        Turntable { up } => {
            (Turn::new(&Vector::new(X), &down).rotation().after(&Turn::new(&Vector::new(up), &right).rotation()), long)
        }
        _ => (Turn::new(&axis, &axis.length()).rotation(), long),
    }
}

fn each_style_matches_the_oracle<S: Real>() {
    let mut generator = Generator::new(140);
    for spread in [0.5, 1.0, 3.0, 100.0].into_iter().cycle().take(200) {
        let (center, radius) = ([(); 2].map(|()| 1000.0 * generator.signed()), generator.spread(2, 9).abs());
        let [from, to] = [(); 2].map(|()| of(center.map(|x| x + spread * radius * generator.signed())));
        let ball = ScreenBall { center: of(center), radius: S::of(radius) };
        for style in styles::<S>(generator.vector()) {
            let (q, (exact, growth)) = (<[S; 4]>::screen_drag(style, ball, from, to), oracle(style, ball, from, to));
            let mut errors = measure::against(q, &exact, budget::FAMILY);
            errors[0].1 /= if S::NAME == "f32" { 1.0 } else { growth };
            assert_eq!(measure::fault::<S>(&errors), None, "{style:?}, {ball:?}, {from:?}, {to:?}");
        }
    }
}

/// At random, and where it is hardest: about the point opposite the press, and about the far rim.
fn one_pixel_is_a_small_step_in_every_style_but_sphere<S: Real>() {
    for style in styles::<S>([0.0, 0.8, 0.6]) {
        let (mut generator, mut largest) = (Generator::new(141), 0.0_f64);
        let edges = [[0.0, 0.0], [1600.0, 0.0], [0.0, 300.0], [450.0, 300.0], [800.0, 300.0]];
        for press in (0..1000).map(|_| pixel(&mut generator)).chain(edges).collect::<Vec<_>>() {
            let [x, y] = [800.0 - press[0], 300.0 - press[1]];
            let across =
                [1.0, 300.0 / x.hypot(y).max(1.0)].map(|part| [800.0 + part * x, 300.0 + part * y].map(f64::round));
            for [x, y] in [across[0], across[1], pixel(&mut generator), pixel(&mut generator)] {
                for next in [[x + 1.0, y], [x - 1.0, y], [x, y + 1.0], [x, y - 1.0]] {
                    largest = largest.max(apart(drag(style, press, [x, y]), drag(style, press, next)).to_degrees());
                }
            }
        }
        assert!(if style == Sphere { largest > 179.0 } else { largest <= 1.5 }, "{style:?}: {largest}°");
    }
}

fn sphere_is_the_screen_trackball<S: Real>() {
    let (mut generator, viewport) = (Generator::new(142), Viewport { width: S::of(1600.0), height: S::of(600.0) });
    for _ in 0..2000 {
        let [from, to] = [(); 2].map(|()| pixel(&mut generator).map(|x| x + generator.signed()));
        assert_eq!(bits(drag::<S>(Sphere, from, to)), bits(<[S; 4]>::screen_trackball(viewport, of(from), of(to))));
    }
}

fn an_arcball_depends_only_on_the_ends<S: Real>() {
    let mut generator = Generator::new(143);
    for _ in 0..100 {
        let path = [(); 11].map(|()| pixel(&mut generator));
        let detour = |style: DragStyle<S>| {
            let legs = path.windows(2).map(|leg| DQuat::from_array(wide(drag(style, leg[0], leg[1]))));
            apart(legs.fold(DQuat::IDENTITY, |q, leg| leg * q).into(), wide(drag(style, path[0], path[10])))
        };
        assert!(detour(Arcball) <= 11.0 * budget::FAMILY.limit::<S>() * S::EPSILON, "{path:?}");
        assert!(detour(Rounded) > 1e-3, "{path:?}");
    }
}

fn a_turntable_stays_level<S: Real>() {
    let (mut generator, mut model) = (Generator::new(144), DQuat::from_rotation_x(0.4));
    for count in 1..=1000 {
        let style = Turntable { up: of((model * DVec3::Y).into()) };
        let turn = DQuat::from_array(wide(drag::<S>(style, pixel(&mut generator), pixel(&mut generator))));
        model = DQuat::from_array(wide(of::<S, 4>((turn * model).into()))).normalize();
        assert!((model * DVec3::Y).x.abs() <= 100.0 * S::EPSILON, "after {count} drags: {model}");
    }
}

fn any_drag_is_a_rotation<S: Real>() {
    for case @ Case { a, b, c, d, .. } in cases::<S>(145, 100) {
        let (ball, from) = (ScreenBall { center: [c[0], c[1]], radius: S::of(c[2].wide().abs()) }, [a[0], a[1]]);
        for style in styles::<S>(wide(d)) {
            let q = <[S; 4]>::screen_drag(style, ball, from, [b[0], b[1]]);
            assert!(measure::length(q) <= budget::LENGTH.limit::<S>(), "{style:?}, {q:?}: {case:?}");
            assert_eq!(wide(<[S; 4]>::screen_drag(style, ball, from, from)), IDENTITY, "{style:?}: {case:?}");
        }
    }
}

fn only_the_shape_of_the_scene_matters<S: Real>() {
    for style in styles::<S>([1.0, 2.0, 3.0]) {
        let at_size = |exponent| {
            let [x, y, radius, a, b, c, d] = of([1.0, -2.0, 6.0, -7.0, 1.0, 5.0, -3.0].map(|x| shifted(x, exponent)));
            <[S; 4]>::screen_drag(style, ScreenBall { center: [x, y], radius }, [a, b], [c, d])
        };
        assert_near(at_size(S::EXPONENTS.0), wide(at_size(0)), 2.0);
        assert_near(at_size(S::EXPONENTS.1 - 2), wide(at_size(0)), 2.0);
    }
}

fn bad_input_gives_the_identity<S: Real>() {
    let not_finite = [f64::NAN, f64::INFINITY, f64::NEG_INFINITY].map(|bad| (bad, 0..7));
    for (bad, positions) in not_finite.into_iter().chain([0.0, -0.0, -1.0].map(|bad| (bad, 0..1))) {
        for (position, style) in positions.flat_map(|position| styles::<S>(Y).map(|style| (position, style))) {
            let mut numbers = [300.0, 400.0, 300.0, 10.0, 20.0, 500.0, 200.0];
            numbers[position] = bad;
            let [radius, x, y, a, b, c, d] = of(numbers);
            let q = <[S; 4]>::screen_drag(style, ScreenBall { center: [x, y], radius }, [a, b], [c, d]);
            assert_eq!(wide(q), IDENTITY, "{style:?}, {numbers:?}");
        }
        assert_eq!([window::<S>(bad, 600.0), window(800.0, bad)].map(|ball| ball.radius.wide()), [0.0; 2], "{bad}");
    }
    for up in without_direction::<S, 3>() {
        assert_eq!(wide(drag(Turntable { up }, [1.0, 2.0], [30.0, 40.0])), IDENTITY, "{up:?}");
    }
}

fn drags_that_jumped_or_stuck<Q: Library>() {
    let drag = |style, ball, from, to| Q::screen_drag(style, ball, of(from), of(to)).xyzw();
    let to_the_far_rim = |x| drag(DragStyle::default(), window(800.0, 600.0), [50.0, 300.0], [x, 300.0]);
    assert_rotation(to_the_far_rim(699.0), [0.0, 0.917445705, 0.0, 0.397861004]);
    assert_rotation(to_the_far_rim(700.0), [0.0, 0.917977314, 0.0, 0.396632891]);

    let about_y = |degrees: f64| DQuat::from_rotation_y(degrees.to_radians()).to_array();
    let outside = drag(Rounded, window(1600.0, 600.0), [1150.0, 300.0], [1550.0, 300.0]);
    assert!(apart(wide(outside), about_y(15.596732)) < 1e-8 + 2.0 * Q::Scalar::EPSILON);

    let small = ScreenBall { center: of([600.0, 250.0]), radius: Real::of(100.0) };
    assert_near(drag(Sphere, small, [600.0, 250.0], [650.0, 250.0]), about_y(30.0), 2.0);
}
