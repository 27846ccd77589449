//! The error of `screen_drag`, against the definition of each style.

use super::budget::ROTATION;
use super::exact::{Big, Rotation, Vector, big, float};
use super::generate::{Case, Generator};
use super::measure::{Errors, against, expect_identity, with_growth};
use super::oracle::{self, Turn};
use super::{Real, X, has_direction, of};
use rotation_arc::DragStyle::{self, *};
use rotation_arc::{RotationArcExt, ScreenBall};

pub fn styles<S: Real>(up: [S; 3], limits: [f64; 2]) -> [DragStyle<S>; 6] {
    let [min_pitch, max_pitch] = of(limits);
    [
        Sphere,
        Rounded,
        Arcball,
        Free,
        Turntable { up },
        Orbit {
            up,
            min_pitch,
            max_pitch,
        },
    ]
}

/// The exact rotation, and the factor by which the documented `f64` bound grows for this drag.
fn exact<S: Real>(
    style: DragStyle<S>,
    ball: ScreenBall<S>,
    from: [S; 2],
    to: [S; 2],
) -> (Rotation, f64) {
    let in_radii =
        |to: [S; 2], from: [S; 2]| [0, 1].map(|i| (big(to[i]) - big(from[i])) / big(ball.radius));
    let [(a, a_is_on_silhouette), (b, b_is_on_silhouette)] = [from, to].map(|pixel| {
        let [x, down] = in_radii(pixel, ball.center);
        let r_squared = x.sqr() + down.sqr();
        let height = match style {
            Rounded | Arcball if r_squared > big(0.5) => big(0.5) / r_squared.sqrt(),
            _ => (big(1.0) - &r_squared).max(big(0.0)).sqrt(),
        };
        let is_on_silhouette = style == Sphere && (0.7..1.001).contains(&float(&r_squared));
        (Vector([x, -down, height]), is_on_silhouette)
    });
    let arc = oracle::arc(&a, &b);
    let [right, down] = in_radii(to, from);
    let axis = Vector([down.clone(), right.clone(), big(0.0)]);
    let long = float(&axis.length()) / 4.0;
    let turntable = |up: [S; 3], down: &Big| {
        Turn::new(&Vector::new(X), down)
            .rotation()
            .after(&Turn::new(&Vector::new(up), &right).rotation())
    };
    match style {
        Sphere | Rounded => (
            arc.rotation(),
            if a_is_on_silhouette || b_is_on_silhouette {
                1e-7 / (16.0 * f64::EPSILON)
            } else {
                1.0
            } / float(&arc.cos),
        ),
        Arcball => (arc.rotation().after(&arc.rotation()), 1.0),
        Turntable { up } => (turntable(up, &down), long),
        Orbit {
            up,
            min_pitch,
            max_pitch,
        } => {
            let size = if has_direction([up[1], up[2]]) {
                big(up[2].wide().abs()).atan2(&big(up[1]))
            } else {
                big(0.0)
            };
            let within_a_half_turn = size * big(up[2].wide().signum());
            // The limits here are less than a full turn apart, and within a full turn of zero.
            let whole_turn = big(0.0).atan2(&big(-1.0)) * big(2.0);
            let middle = (big(min_pitch) + big(max_pitch)) / big(2.0);
            let pitches =
                [-1.0, 0.0, 1.0].map(|turns| &within_a_half_turn + &whole_turn * big(turns));
            let pitch = pitches
                .into_iter()
                .min_by_key(|pitch| (pitch - &middle).sqr())
                .unwrap();
            let end = (&pitch + down).clamp(
                big(min_pitch).min(pitch.clone()),
                big(max_pitch).max(pitch.clone()),
            );
            (turntable(up, &(end - pitch)), long)
        }
        _ if axis.is_zero() => (Rotation::identity(), 1.0),
        _ => (Turn::new(&axis, &axis.length()).rotation(), long),
    }
}

pub fn errors<S: Real>(
    style: DragStyle<S>,
    ball: ScreenBall<S>,
    from: [S; 2],
    to: [S; 2],
) -> Errors {
    let q = <[S; 4]>::screen_drag(style, ball, from, to);
    let is_finite = [ball.center, [ball.radius; 2], from, to]
        .as_flattened()
        .iter()
        .all(|x| x.wide().is_finite());
    let has_no_up = matches!(style, Turntable { up } | Orbit { up, .. } if !has_direction(up));
    if !is_finite || ball.radius.wide() <= 0.0 || has_no_up {
        return expect_identity(q);
    }
    let (exact, growth) = exact(style, ball, from, to);
    with_growth(
        against(q, &exact, ROTATION),
        if S::NAME == "f32" {
            growth / 1e8
        } else {
            growth
        },
    )
}

/// The errors of the style with that index. The two pointers are related as `a` and `b` are. In
/// half of the cases, they are offsets from the ball's centre.
pub fn screen_drag<S: Real, const STYLE: usize>(&Case { a, b, c, d, t }: &Case<S>) -> Errors {
    let center = if t.wide() > 0.0 {
        [c[0], c[1]]
    } else {
        of([0.0; 2])
    };
    let ball = ScreenBall {
        center,
        radius: S::of(c[2].wide().abs()),
    };
    let mut generator = Generator::new(t.wide().to_bits());
    let [one, other] = [(); 2].map(|()| 3.1 * generator.signed());
    errors(
        styles(d, [one.min(other), one.max(other)])[STYLE],
        ball,
        [a[0], a[1]],
        [b[0], b[1]],
    )
}

/// Each style's name, and its measure.
pub fn measures<S: Real>() -> [(&'static str, super::measure::Measure<S>); 6] {
    [
        ("Sphere", screen_drag::<S, 0>),
        ("Rounded", screen_drag::<S, 1>),
        ("Arcball", screen_drag::<S, 2>),
        ("Free", screen_drag::<S, 3>),
        ("Turntable", screen_drag::<S, 4>),
        ("Orbit", screen_drag::<S, 5>),
    ]
}
