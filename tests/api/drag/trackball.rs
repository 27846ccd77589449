//! `trackball`.

use super::{assert_turn, assert_undoes, cases_with_viewports, extreme_sizes};
use crate::common::{
    NOT_FINITE, NOT_POSITIVE, assert_identity, assert_identity_for_bad_vectors, bad_vectors, vector,
};
use rotation_arc::{RotationArcExt, Trackball};
use std::f64::consts::{FRAC_PI_2, FRAC_PI_3, PI};
use support::exact::{Rotation, Vector, big, float, rotate};
use support::generate::{Case, Generator, shifted};
use support::library::Library;
use support::*;

in_both_precisions!(
    matches_the_oracle,
    the_error_grows_with_distance_as_stated,
    the_grabbed_point_stays_under_the_pointer,
    is_continuous_across_the_silhouette,
    unusual_eyes_and_rays_give_the_documented_result,
    any_drag_is_a_rotation_and_dragging_back_undoes_it,
    is_the_same_at_any_size,
);

in_every_library!(
    a_bad_vector_gives_the_identity,
    a_bad_radius_gives_the_identity,
);

type Ball<S> = Trackball<[S; 3], S>;

/// The unit sphere, seen from `distance` along +Z.
fn seen_from<S: Real>(distance: f64) -> Ball<S> {
    Trackball {
        eye: of([0.0, 0.0, distance]),
        center: of([0.0; 3]),
        radius: S::of(1.0),
    }
}

/// A ball that is `distance` radii from the eye, and two rays that pass within `spread` radii of
/// its centre.
fn scene<S: Real>(generator: &mut Generator, distance: f64, spread: f64) -> (Ball<S>, [[S; 3]; 2]) {
    let center = generator.vector();
    let away = generator.vector();
    let radius = generator.spread(-2, 2).abs();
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

/// The first two scenes have rays that hit the ball, from outside it and from inside it. In the
/// other two, rays also pass near the silhouette or miss the ball, so the allowed error is larger.
fn matches_the_oracle<S: Real>() {
    let mut generator = Generator::new(80);
    let tight = budget::ROTATION.limit::<S>() * S::EPSILON;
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
            // At this distance, a ray is precise enough to hit the ball only if it is close to a
            // coordinate axis.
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

/// From a distance of 2 radii, the silhouette appears 30° from the centre, and lies 60° round the
/// ball. Turning the ray by an angle g moves the touched point by less than 2√g.
fn is_continuous_across_the_silhouette<S: Real>() {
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

fn unusual_eyes_and_rays_give_the_documented_result<S: Real>() {
    let drag = |distance, to| <[S; 4]>::trackball(seen_from(distance), of(negated(Z)), of(to));
    // If the eye is at the centre, inside the sphere or on it, a ray touches the sphere where it
    // leaves it.
    assert_turn(drag(0.0, X), negated(Y), FRAC_PI_2);
    assert_turn(drag(0.5, X), negated(Y), 2.0 * FRAC_PI_3);
    assert_turn(drag(1.0, [1.0, 0.0, -1.0]), negated(Y), FRAC_PI_2);
    assert_turn(
        <[S; 4]>::trackball(seen_from(1.0), of([0.0, 1.0, 1.0]), of([1.0, 0.0, -1.0])),
        Y,
        FRAC_PI_2,
    );
    // A ray does not hit a sphere that is behind the eye, even if the ray's line goes through the
    // sphere.
    assert_turn(drag(2.0, [0.01, 0.0, 1.0]), Y, FRAC_PI_3);
    assert_eq!(wide(drag(2.0, Z)), IDENTITY);
    // A tiny ball far away shows a whole hemisphere.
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

fn any_drag_is_a_rotation_and_dragging_back_undoes_it<S: Real>() {
    for (case @ Case { a, b, c, d, .. }, viewport) in cases_with_viewports::<S>() {
        let ball = Trackball {
            eye: c,
            center: d,
            radius: viewport.width,
        };
        let drag = |from, to| <[S; 4]>::trackball(ball, from, to);
        assert_undoes(drag(a, b), drag(b, a), case);
        assert_eq!(wide(drag(a, a)), IDENTITY, "{case:?}");
    }
}

fn is_the_same_at_any_size<S: Real>() {
    for size in extreme_sizes::<S>() {
        let ball = Trackball {
            eye: of([0.0, 0.0, size]),
            center: of([0.0, 0.0, -size]),
            radius: S::of(size),
        };
        let q = <[S; 4]>::trackball(ball, of([0.0, 0.0, -size]), of([size, 0.0, 0.0]));
        assert_turn(q, Y, FRAC_PI_3);
    }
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

fn a_bad_vector_gives_the_identity<Q: Library>() {
    let [a, b, c] = [[1.0, 2.0, 3.0], negated(X), negated(Z)].map(vector::<Q>);
    assert_identity_for_bad_vectors(|from, to| Q::trackball(ball::<Q>(a, c, 1.0), from, to));

    // Zero is a valid position for the eye and for the centre.
    for bad in bad_vectors::<Q>().filter(|&v| wide(Q::xyz(v)) != [0.0; 3]) {
        assert_identity(Q::trackball(ball::<Q>(bad, a, 1.0), b, c), bad);
        assert_identity(Q::trackball(ball::<Q>(a, bad, 1.0), b, c), bad);
    }
}

fn a_bad_radius_gives_the_identity<Q: Library>() {
    let [x, y, z] = [X, Y, Z].map(vector::<Q>);
    for bad in NOT_FINITE.into_iter().chain(NOT_POSITIVE) {
        assert_identity(Q::trackball(ball::<Q>(x, z, bad), y, z), bad);
    }
}
