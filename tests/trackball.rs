//! What a hand on the mouse expects of the two trackballs.

use rotation_arc::{RotationArcExt, Trackball, Viewport};
use std::f64::consts::{FRAC_PI_2, FRAC_PI_3, FRAC_PI_4, PI};
use support::exact::{Rotation, Vector, big, float, rotate};
use support::generate::{Case, Generator, cases, shifted};
use support::*;

in_both_precisions!(
    it_matches_the_oracle,
    the_error_grows_with_distance_as_stated,
    the_grabbed_point_stays_under_the_pointer,
    it_is_continuous_across_the_silhouette,
    any_drag_is_a_rotation_and_dragging_back_undoes_it,
    only_the_shape_of_the_scene_matters,
    eyes_and_rays_in_odd_places,
    the_screen_ball_is_round_in_any_window,
    the_screen_ball_keeps_the_grabbed_point_under_the_pointer,
    the_screen_ball_rolls_outside,
    a_ray_projects_back_onto_its_pixel,
    there_is_no_ray_for_bad_input,
);

type Ball<S> = Trackball<[S; 3], S>;

/// The unit sphere, seen from that far along +Z.
fn seen_from<S: Real>(distance: f64) -> Ball<S> {
    Trackball {
        eye: of([0.0, 0.0, distance]),
        center: of([0.0; 3]),
        radius: S::of(1.0),
    }
}

/// A ball of that many radii from the eye, and two rays that pass within `spread` radii of its
/// centre.
fn scene<S: Real>(generator: &mut Generator, distance: f64, spread: f64) -> (Ball<S>, [[S; 3]; 2]) {
    let (center, away, radius) = (
        generator.vector(),
        generator.vector(),
        generator.spread(-2, 2).abs(),
    );
    let away = Vector::new(away)
        .unit()
        .floats()
        .map(|x| x * distance * radius);
    let rays = [(); 2].map(|()| {
        let aside = generator.vector();
        of([0, 1, 2].map(|i| aside[i] * spread * radius / 3_f64.sqrt() - away[i]))
    });
    (
        Trackball {
            eye: of([0, 1, 2].map(|i| center[i] + away[i])),
            center: of(center),
            radius: S::of(radius),
        },
        rays,
    )
}

fn touch<S: Real>(ball: Ball<S>, ray: [S; 3]) -> Vector {
    oracle::touch(
        &Vector::new(ball.eye),
        &Vector::new(ball.center),
        &big(ball.radius),
        &Vector::new(ray),
    )
}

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

/// On the face of the ball, inside it, and wide of it; and then anywhere, to what the rim allows.
fn it_matches_the_oracle<S: Real>() {
    let mut generator = Generator::new(80);
    let tight = budget::FAMILY.limit::<S>() * S::EPSILON;
    let scenes = [
        (3.0, 0.7, tight),
        (0.3, 0.5, tight),
        (3.0, 1.6, tight.max(1e-7)),
        (1.2, 9.0, tight.max(1e-7)),
    ];
    for (distance, spread, tolerance) in scenes.into_iter().cycle().take(600) {
        let (ball, [from, to]) = scene::<S>(&mut generator, distance, spread);
        let exact = oracle::arc(&touch(ball, from), &touch(ball, to));
        // Near a half turn, the axis magnifies any error in the two points.
        let error = Rotation::of(<[S; 4]>::trackball(ball, from, to)).angle_to(&exact.rotation())
            * float(&exact.cos);
        assert!(error <= tolerance, "{error}: {ball:?}, {from:?}, {to:?}");
    }
}

fn the_error_grows_with_distance_as_stated<S: Real>() {
    let mut generator = Generator::new(85);
    let (far, furthest) = if S::NAME == "f32" {
        (1e6, 1e8)
    } else {
        (1e12, 1e14)
    };
    for distance in [1.5, 3.0, 10.0, 100.0, 1e4, far, furthest]
        .into_iter()
        .cycle()
        .take(1400)
    {
        let (ball, [from, to]) = if distance < furthest {
            scene::<S>(&mut generator, distance, 0.7)
        } else {
            // From here, only near an axis do rays have the digits to hit the ball.
            let [center, a, b] = [(); 3].map(|()| generator.vector().map(|x| 0.24 * x));
            let ball = Trackball {
                eye: of([0.0, 0.0, distance]),
                center: of(center),
                radius: S::of(1.0),
            };
            (ball, [a, b].map(|[x, y, _]| of([x, y, -distance])))
        };
        let exact = oracle::arc(&touch(ball, from), &touch(ball, to)).rotation();
        let error = Rotation::of(<[S; 4]>::trackball(ball, from, to)).angle_to(&exact) / S::EPSILON;
        let bound = if S::NAME == "f32" {
            2.0
        } else {
            16.0 + 2.0 * distance
        };
        assert!(error <= bound, "{error} ε: {ball:?}, {from:?}, {to:?}");
    }
}

fn the_grabbed_point_stays_under_the_pointer<S: Real>() {
    let mut generator = Generator::new(81);
    for distance in [1.5, 4.0, 100.0].into_iter().cycle().take(300) {
        let (ball, [from, to]) = scene::<S>(&mut generator, distance, 0.7);
        let moved = rotate(<[S; 4]>::trackball(ball, from, to), &touch(ball, from));
        let seen = moved
            .plus(&Vector::new(ball.center))
            .minus(&Vector::new(ball.eye));
        assert!(
            seen.angle_to(&Vector::new(to)) <= 16.0 * S::EPSILON,
            "{ball:?}, {from:?}, {to:?}"
        );
    }
}

/// From 2 radii the silhouette is 30° off the centre, and 60° round the ball. A gap g in the ray
/// moves it under 2√g.
fn it_is_continuous_across_the_silhouette<S: Real>() {
    for gap in (3..=S::DIGITS).map(|exponent| shifted(1.0, -exponent)) {
        for angle in [PI / 6.0 - gap, PI / 6.0 + gap] {
            let q = <[S; 4]>::trackball(
                seen_from(2.0),
                of(negated(Z)),
                of([angle.sin(), 0.0, -angle.cos()]),
            );
            let turned = q.twist_angle(of(Y)).wide();
            assert!(
                (turned - FRAC_PI_3).abs() <= 2.0 * (gap + 2.0 * S::EPSILON).sqrt(),
                "{angle}: {turned}"
            );
        }
    }
}

fn any_drag_is_a_rotation_and_dragging_back_undoes_it<S: Real>() {
    for case @ Case { a, b, c, d, t } in cases::<S>(82, 300) {
        let [width, height] = [c[0], c[1]].map(|x| S::of(x.wide().abs()));
        let (ball, viewport) = (
            Trackball {
                eye: c,
                center: d,
                radius: width,
            },
            Viewport { width, height },
        );
        let drags = [(a, b), (b, a)].map(|(from, to)| {
            [
                <[S; 4]>::trackball(ball, from, to),
                <[S; 4]>::screen_trackball(viewport, [from[0], from[1]], [to[0], to[1]]),
            ]
        });
        for (there, back) in drags[0].into_iter().zip(drags[1]) {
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
        assert_eq!(wide(<[S; 4]>::trackball(ball, a, a)), IDENTITY, "{case:?}");
        assert!(
            wide(viewport.ray([a[0], a[1]], t))
                .iter()
                .all(|x| x.is_finite()),
            "{case:?}"
        );
    }
}

fn only_the_shape_of_the_scene_matters<S: Real>() {
    for size in [S::EXPONENTS.0, 0, S::EXPONENTS.1].map(|exponent| shifted(1.0, exponent)) {
        let ball = Trackball {
            eye: of([0.0, 0.0, size]),
            center: of([0.0, 0.0, -size]),
            radius: S::of(size),
        };
        assert_turn(
            <[S; 4]>::trackball(ball, of([0.0, 0.0, -size]), of([size, 0.0, 0.0])),
            Y,
            FRAC_PI_3,
        );
        let q = <[S; 4]>::screen_trackball(viewport(size, size), of([size, size]), of([size, 0.0]));
        assert_turn(q, Z, FRAC_PI_2);
    }
}

fn eyes_and_rays_in_odd_places<S: Real>() {
    let drag = |distance, to| <[S; 4]>::trackball(seen_from(distance), of(negated(Z)), of(to));
    // At the centre, inside and on the sphere, a ray touches where it leaves.
    assert_turn(drag(0.0, X), negated(Y), FRAC_PI_2);
    assert_turn(drag(0.5, X), negated(Y), 2.0 * FRAC_PI_3);
    assert_turn(drag(1.0, [1.0, 0.0, -1.0]), negated(Y), FRAC_PI_2);
    assert_turn(
        <[S; 4]>::trackball(seen_from(1.0), of([0.0, 1.0, 1.0]), of([1.0, 0.0, -1.0])),
        Y,
        FRAC_PI_2,
    );
    // A sphere behind the ray is a miss, even where the ray's line goes through it.
    assert_turn(drag(2.0, [0.01, 0.0, 1.0]), Y, FRAC_PI_3);
    assert_eq!(wide(drag(2.0, Z)), IDENTITY);
    // A speck far away shows a whole hemisphere.
    let speck = Trackball {
        radius: S::of(shifted(1.0, S::EXPONENTS.0)),
        ..seen_from(S::MAX)
    };
    assert_turn(
        <[S; 4]>::trackball(speck, of(negated(Z)), of(X)),
        Y,
        FRAC_PI_2,
    );
}

fn the_screen_ball_is_round_in_any_window<S: Real>() {
    for (width, height) in [(400.0, 400.0), (1600.0, 400.0), (400.0, 3000.0)] {
        let (x, y) = (width / 2.0, height / 2.0);
        for (right, down) in [(100.0, 0.0), (0.0, 100.0), (-60.0, 80.0), (28.0, -96.0)] {
            let q = <[S; 4]>::screen_trackball(
                viewport(width, height),
                of([x, y]),
                of([x + right, y + down]),
            );
            assert_turn(q, [down / 100.0, right / 100.0, 0.0], PI / 6.0);
        }
    }
}

fn the_screen_ball_keeps_the_grabbed_point_under_the_pointer<S: Real>() {
    let mut generator = Generator::new(83);
    let on_ball = |[x, y]: [S; 2]| {
        let (x, y) = (big(x) - big(400.0), big(300.0) - big(y));
        let z = (big(300.0 * 300.0) - &x * &x - &y * &y).sqrt();
        Vector([x, y, z])
    };
    for _ in 0..300 {
        let [from, to] =
            [(); 2].map(|()| of([400.0, 300.0].map(|center| center + 180.0 * generator.signed())));
        let q = <[S; 4]>::screen_trackball(viewport(800.0, 600.0), from, to);
        let exact = oracle::arc(&on_ball(from), &on_ball(to)).rotation();
        assert_eq!(
            measure::fault::<S>(&measure::against(q, &exact, budget::FAMILY)),
            None,
            "{from:?}, {to:?}"
        );
    }
}

fn the_screen_ball_rolls_outside<S: Real>() {
    let drag = |to| <[S; 4]>::screen_trackball(viewport(800.0, 400.0), of([700.0, 200.0]), of(to));
    assert_turn(drag([600.0, 0.0]), Z, FRAC_PI_4);
    assert_turn(drag([400.0, 5000.0]), negated(Z), FRAC_PI_2);
    assert_turn(drag([0.0, 200.0]), Z, PI);
    assert_eq!(
        [drag([600.0, 200.0]), drag([799.0, 200.0])].map(wide),
        [IDENTITY; 2]
    );
}

fn a_ray_projects_back_onto_its_pixel<S: Real>() {
    let mut generator = Generator::new(84);
    for _ in 0..300 {
        let pointer = of::<S, 2>([400.0, 300.0].map(|center| center + center * generator.signed()));
        let fov_y = S::of(1.2 + generator.signed());
        let [x, y, z] = wide(viewport(800.0, 600.0).ray(pointer, fov_y));
        let focal_length = 300.0 / (fov_y.wide() / 2.0).tan();
        let projected = [400.0 + focal_length * x / -z, 300.0 - focal_length * y / -z];
        assert!(
            z < 0.0 && (x.hypot(y).hypot(z) - 1.0).abs() <= 2.0 * S::EPSILON,
            "{pointer:?}, {fov_y:?}"
        );
        assert_near(pointer, projected, 4.0 * 400.0);
    }
}

fn there_is_no_ray_for_bad_input<S: Real>() {
    let ray = |[width, height, x, y, fov_y]: [f64; 5]| {
        wide(viewport::<S>(width, height).ray(of([x, y]), S::of(fov_y)))
    };
    let not_finite = [f64::NAN, f64::INFINITY, f64::NEG_INFINITY].map(|bad| (bad, 0..5));
    for (bad, positions) in
        not_finite
            .into_iter()
            .chain([(0.0, 0..2), (-1.0, 0..2), (0.0, 4..5), (60.0, 4..5)])
    {
        for position in positions {
            let mut numbers = [800.0, 600.0, 10.0, 20.0, 1.0];
            numbers[position] = bad;
            assert_eq!(ray(numbers), [0.0; 3], "{numbers:?}");
        }
    }
}
