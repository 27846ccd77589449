//! Each style of `screen_drag` against the oracle, and what a hand on the mouse would notice.

use glam::{DQuat, DVec3};
use rotation_arc::DragStyle::{self, *};
use rotation_arc::{RotationArcExt, ScreenBall, Viewport};
use std::f64::consts::{FRAC_PI_2, PI, TAU};
use support::generate::{Case, Generator, cases, shifted};
use support::library::Library;
use support::*;

in_both_precisions!(
    each_style_matches_the_oracle,
    one_pixel_is_a_small_step_in_every_style_but_sphere,
    sphere_is_the_screen_trackball,
    an_arcball_depends_only_on_the_ends,
    each_style_is_within_budget_on_every_kind,
    a_turntable_stays_level,
    an_orbit_keeps_its_limits_over_many_drags,
    an_orbit_that_starts_outside_only_comes_back,
    an_orbit_that_starts_outside_goes_by_the_nearer_limit,
    an_orbit_just_inside_one_limit_is_not_taken_to_be_past_the_other,
    an_orbit_s_odd_limits_have_their_results,
    any_drag_is_a_rotation,
    only_the_shape_of_the_scene_matters,
    a_tiny_ball_far_from_the_origin_keeps_its_shape,
    bad_input_gives_the_identity,
);
in_every_library!(drags_that_jumped_or_stuck);

fn styles<S: Real>(up: [f64; 3]) -> [DragStyle<S>; 6] {
    drag::styles(of(up), [-0.5, 1.5])
}

fn window<S: Real>(width: f64, height: f64) -> ScreenBall<S> {
    Viewport {
        width: S::of(width),
        height: S::of(height),
    }
    .ball()
}

/// A drag in a window of 1600 × 600.
fn drag<S: Real>(style: DragStyle<S>, from: [f64; 2], to: [f64; 2]) -> [S; 4] {
    <[S; 4]>::screen_drag(style, window(1600.0, 600.0), of(from), of(to))
}

/// A drag from a flat list of its numbers, so that a test can scale or spoil each of them.
fn drag_from_numbers<S: Real>(style: DragStyle<S>, numbers: [f64; 7]) -> [S; 4] {
    let [radius, center_x, center_y, from_x, from_y, to_x, to_y] = of(numbers);
    let center = [center_x, center_y];
    let ball = ScreenBall { center, radius };
    <[S; 4]>::screen_drag(style, ball, [from_x, from_y], [to_x, to_y])
}

fn pixel(generator: &mut Generator) -> [f64; 2] {
    [1600, 600].map(|side| generator.integer(0, side).into())
}

fn each_style_matches_the_oracle<S: Real>() {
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

fn each_style_is_within_budget_on_every_kind<S: Real>() {
    drag::measures::<S>()
        .into_iter()
        .for_each(|(_, measure)| measure::assert_within_budget(measure, 146, 10));
}

/// At random, and where it is hardest: about the point opposite the press, and about the far rim.
fn one_pixel_is_a_small_step_in_every_style_but_sphere<S: Real>() {
    for style in styles::<S>([0.0, 0.8, 0.6]) {
        let (mut generator, mut largest) = (Generator::new(141), 0.0_f64);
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
        assert!(
            if style == Sphere {
                largest > 179.0
            } else {
                largest <= 1.5
            },
            "{style:?}: {largest}°"
        );
    }
}

fn sphere_is_the_screen_trackball<S: Real>() {
    let (mut generator, viewport) = (
        Generator::new(142),
        Viewport {
            width: S::of(1600.0),
            height: S::of(600.0),
        },
    );
    for _ in 0..2000 {
        let [from, to] = [(); 2].map(|()| pixel(&mut generator).map(|x| x + generator.signed()));
        assert_eq!(
            bits(drag::<S>(Sphere, from, to)),
            bits(<[S; 4]>::screen_trackball(viewport, of(from), of(to)))
        );
    }
}

fn an_arcball_depends_only_on_the_ends<S: Real>() {
    let mut generator = Generator::new(143);
    for _ in 0..100 {
        let path = [(); 11].map(|()| pixel(&mut generator));
        let detour = |style: DragStyle<S>| {
            let legs = path
                .windows(2)
                .map(|leg| DQuat::from_array(wide(drag(style, leg[0], leg[1]))));
            apart(
                legs.fold(DQuat::IDENTITY, |q, leg| leg * q).into(),
                wide(drag(style, path[0], path[10])),
            )
        };
        assert!(
            detour(Arcball) <= 11.0 * budget::FAMILY.limit::<S>() * S::EPSILON,
            "{path:?}"
        );
        assert!(detour(Rounded) > 1e-3, "{path:?}");
    }
}

fn a_turntable_stays_level<S: Real>() {
    let (mut generator, mut model) = (Generator::new(144), DQuat::from_rotation_x(0.4));
    for count in 1..=1000 {
        let style = Turntable {
            up: of((model * DVec3::Y).into()),
        };
        let turn = DQuat::from_array(wide(drag::<S>(
            style,
            pixel(&mut generator),
            pixel(&mut generator),
        )));
        model = DQuat::from_array(wide(of::<S, 4>((turn * model).into()))).normalize();
        assert!(
            (model * DVec3::Y).x.abs() <= 100.0 * S::EPSILON,
            "after {count} drags: {model}"
        );
    }
}

fn orbit<S: Real>(up: DVec3, [min_pitch, max_pitch]: [f64; 2]) -> DragStyle<S> {
    Orbit {
        up: of(up.into()),
        min_pitch: S::of(min_pitch),
        max_pitch: S::of(max_pitch),
    }
}

/// The pitch and the yaw are also kept as two numbers, as a camera without quaternions would keep
/// them.
fn an_orbit_keeps_its_limits_over_many_drags<S: Real>() {
    let mut generator = Generator::new(147);
    for limits @ [min, max] in [
        [-FRAC_PI_2, FRAC_PI_2],
        [0.1, 1.2],
        [0.3, 0.3],
        [0.0, PI],
        [-PI, -1.0],
        [2.0, 4.0],
    ] {
        let (mut model, mut pitch, mut yaw) = (DQuat::from_rotation_x(min), min, 0.0);
        for count in 1..=1000 {
            let [from, to] = [(); 2].map(|()| pixel(&mut generator));
            let turn =
                DQuat::from_array(wide(drag::<S>(orbit(model * DVec3::Y, limits), from, to)));
            model = DQuat::from_array(wide(of::<S, 4>((turn * model).into()))).normalize();
            pitch = (pitch + (to[1] - from[1]) / 300.0).clamp(min, max);
            yaw = (yaw + (to[0] - from[0]) / 300.0) % (2.0 * PI);
            let expected = DQuat::from_rotation_x(pitch) * DQuat::from_rotation_y(yaw);
            assert!(
                apart(model.into(), expected.to_array()) <= 300.0 * S::EPSILON,
                "{limits:?}, drag {count}"
            );
        }
    }
}

fn an_orbit_that_starts_outside_only_comes_back<S: Real>() {
    for sign in [1.0, -1.0] {
        let style = orbit::<S>(DQuat::from_rotation_x(2.0 * sign) * DVec3::Y, [-1.0, 1.0]);
        for (down, turned) in [
            (1.0, 0.0),
            (0.0, 0.0),
            (-0.25, -0.25),
            (-2.0, -2.0),
            (-5.0, -3.0),
        ] {
            let q = drag(style, [0.0; 2], [0.0, 300.0 * down * sign]);
            assert_rotation(q, DQuat::from_rotation_x(turned * sign).into());
        }
    }
}

fn an_orbit_s_odd_limits_have_their_results<S: Real>() {
    let (up, infinity) = (DVec3::new(0.1, 0.8, 0.6), f64::INFINITY);
    for to in [[200.0, 3000.0], [200.0, -3000.0]] {
        let after = |style| bits(drag::<S>(style, [0.0; 2], to));
        for none in [
            [-infinity, infinity],
            [infinity; 2],
            [-infinity; 2],
            [-20.0, 20.0],
        ] {
            assert_eq!(
                after(orbit(up, none)),
                after(Turntable { up: of(up.into()) }),
                "{none:?}"
            );
        }
        for bad in [
            [f64::NAN, 1.0],
            [-1.0, f64::NAN],
            [1.0, 0.9],
            [infinity, -infinity],
        ] {
            assert_eq!(after(orbit(up, bad)), bits(IDENTITY), "{bad:?}");
        }
    }
    // With one limit, or with more than a whole turn between the two, the pitch stays between −π
    // and π.
    for limits in [[-infinity, 0.5], [-10.0, 0.5]] {
        assert_eq!(
            wide(drag::<S>(orbit(up, limits), [0.0; 2], [0.0, 100.0])),
            IDENTITY,
            "{limits:?}"
        );
    }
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

fn only_the_shape_of_the_scene_matters<S: Real>() {
    for style in styles::<S>([1.0, 2.0, 3.0]) {
        let at_size = |exponent| {
            let numbers = [6.0, 1.0, -2.0, -7.0, 1.0, 5.0, -3.0];
            drag_from_numbers(style, numbers.map(|x| shifted(x, exponent)))
        };
        assert_near(at_size(S::EXPONENTS.0), wide(at_size(0)), 2.0);
        assert_near(at_size(S::EXPONENTS.1 - 2), wide(at_size(0)), 2.0);
    }
}

/// The pointer's offset from the centre is all that counts, however large the two are.
fn a_tiny_ball_far_from_the_origin_keeps_its_shape<S: Real>() {
    let (far, tiny) = (S::MAX / 4.0, shifted(1.0, S::EXPONENTS.0 + 9));
    let ball = window::<S>(2.0 * far, 4.0 * tiny);
    let from = of([far, 2.0 * tiny]);
    let to = of([far, 3.0 * tiny]);
    let viewport = Viewport {
        width: S::of(2.0 * far),
        height: S::of(4.0 * tiny),
    };
    for q in [
        <[S; 4]>::screen_drag(Sphere, ball, from, to),
        <[S; 4]>::screen_trackball(viewport, from, to),
    ] {
        assert_rotation(q, DQuat::from_rotation_x(PI / 6.0).into());
    }
    assert_near(
        viewport.ray(to, S::of(FRAC_PI_2)),
        (DVec3::new(0.0, -1.0, -2.0) / 5_f64.sqrt()).into(),
        2.0,
    );
}

fn bad_input_gives_the_identity<S: Real>() {
    let not_finite = [f64::NAN, f64::INFINITY, f64::NEG_INFINITY].map(|bad| (bad, 0..7));
    for (bad, positions) in not_finite
        .into_iter()
        .chain([0.0, -0.0, -1.0].map(|bad| (bad, 0..1)))
    {
        for (position, style) in
            positions.flat_map(|position| styles::<S>(Y).map(|style| (position, style)))
        {
            let mut numbers = [300.0, 400.0, 300.0, 10.0, 20.0, 500.0, 200.0];
            numbers[position] = bad;
            let q = drag_from_numbers(style, numbers);
            assert_eq!(wide(q), IDENTITY, "{style:?}, {numbers:?}");
        }
        assert_eq!(
            [window::<S>(bad, 600.0), window(800.0, bad)].map(|ball| ball.radius.wide()),
            [0.0; 2],
            "{bad}"
        );
    }
    for up in without_direction::<S, 3>() {
        for &style in &styles::<S>(wide(up))[4..] {
            assert_eq!(
                wide(drag(style, [1.0, 2.0], [30.0, 40.0])),
                IDENTITY,
                "{style:?}"
            );
        }
    }
}

fn drags_that_jumped_or_stuck<Q: Library>() {
    let drag = |style, ball, from, to| Q::screen_drag(style, ball, of(from), of(to)).xyzw();
    let to_the_far_rim = |x| {
        drag(
            DragStyle::default(),
            window(800.0, 600.0),
            [50.0, 300.0],
            [x, 300.0],
        )
    };
    assert_rotation(to_the_far_rim(699.0), [0.0, 0.917445705, 0.0, 0.397861004]);
    assert_rotation(to_the_far_rim(700.0), [0.0, 0.917977314, 0.0, 0.396632891]);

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

/// The two limits are 2e-4 apart round the back, and the pitch is 3e-4 inside one of them.
fn an_orbit_just_inside_one_limit_is_not_taken_to_be_past_the_other<S: Real>() {
    let limit = PI - 1e-4;
    for sign in [1.0, -1.0] {
        let up = DQuat::from_rotation_x(sign * (limit - 3e-4)) * DVec3::Y;
        let style = orbit::<S>(up, [-limit, limit]);
        for (down, turned) in [(1.0, 3e-4), (-1.0, -1.0)] {
            let q = drag(style, [0.0; 2], [0.0, 300.0 * down * sign]);
            let expected = DQuat::from_rotation_x(turned * sign);
            assert!(apart(wide(q), expected.into()) < 8.0 * S::EPSILON, "{q:?}");
        }
    }
}

/// Bell's surface never comes down to the screen, so such a drag is just under a half turn, and a
/// part of it moves the front of the ball with the pointer.
#[test]
fn a_drag_right_across_a_tiny_ball_still_goes_over_its_front() {
    let ball = ScreenBall {
        center: [0.0; 2],
        radius: 1e-200,
    };
    for right in [1.0, -1.0] {
        let [x, y, z, w] = <[f64; 4]>::screen_drag(Rounded, ball, [-right, 0.0], [right, 0.0]);
        assert_near([x, y, z], [0.0, right, 0.0], 2.0);
        assert!(w > 0.0);
    }
}

fn an_orbit_that_starts_outside_goes_by_the_nearer_limit<S: Real>() {
    let ranges = [
        [0.0, PI],
        [-PI, 0.0],
        [1.0, 3.0],
        [2.0, 7.0],
        [-14.0, -13.0],
    ];
    for [min, max] in ranges {
        let forbidden_arc = 2.0 * PI - (max - min);
        // The first is a pitch of 3.15, for limits of 0 and π.
        for beyond in [3.15 - PI, 0.2 * forbidden_arc, 0.49 * forbidden_arc] {
            for (pitch, outward) in [(max + beyond, 1.0), (min - beyond, -1.0)] {
                let style = orbit::<S>(DQuat::from_rotation_x(pitch) * DVec3::Y, [min, max]);
                let further_out = drag(style, [0.0; 2], [0.0, 150.0 * outward]);
                let back = drag(style, [0.0; 2], [0.0, -150.0 * outward]);
                assert_eq!(wide(further_out), IDENTITY, "{pitch} for {min} to {max}");
                assert_rotation(back, DQuat::from_rotation_x(-0.5 * outward).into());
            }
        }
    }
}

/// The pitch of −0.5 is not taken for τ − 0.5, from which the upper limit would stop the drag.
#[test]
fn limits_a_whole_turn_apart_count_the_pitch_from_minus_pi() {
    let style = orbit::<f64>(DQuat::from_rotation_x(-0.5) * DVec3::Y, [0.0, TAU]);
    let down_one_radius = drag(style, [0.0; 2], [0.0, 300.0]);
    assert_rotation(down_one_radius, DQuat::from_rotation_x(1.0).into());
}
