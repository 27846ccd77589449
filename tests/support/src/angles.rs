//! The errors of `Aim::angles`, `Aim::at_angles` and `Aim::angles_of` on one case, against the
//! oracle.
//!
//! A case's `a`, `b`, `c` and `d` are `forward`, `top`, `direction` and `up`.

use super::aim::{by_side, plain, tolerance, upright};
use super::axis_angle::quaternion;
use super::budget::{
    MIN_CONE_RADIUS, PITCH, PITCH_OF_ROTATION, ROTATION, YAW, YAW_IN_A_CONE, YAW_OF_ROTATION,
};
use super::exact::{Big, Rotation, Vector, big, float};
use super::generate::Case;
use super::measure::{Errors, against, expect, expect_identity, undecided};
use super::oracle::{self, Turn};
use super::{Real, Y, Z, bits, has_direction};
use rotation_arc::Aim;
use std::f64::consts::PI;

/// The axes that the two angles refer to.
struct Axes {
    forward: Vector,
    top: Vector,
    up: Vector,
    /// The level direction whose yaw is 0.
    ahead: Vector,
}

impl Axes {
    /// Uses the given `top` and `up` if they are valid, and the default ones otherwise. Returns
    /// `None` if `top` is so nearly parallel to `forward` that it may be treated as parallel.
    fn new<S: Real>(forward: [S; 3], given: Option<[[S; 3]; 2]>) -> Option<Self> {
        let forward = Vector::new(forward);
        let is_along_y = oracle::are_parallel_axes(&forward, &Vector::new(Y));
        let default = if is_along_y { Z } else { Y };
        let [top, up] = given
            .filter(|both| both.iter().all(|&v| has_direction(v)))
            .map(|both| both.map(Vector::new))
            .filter(|[top, _]| !oracle::on_one_line(&forward, top))
            .unwrap_or([default; 2].map(Vector::new));
        if undecided(&forward, &top) {
            return None;
        }

        let ahead = if oracle::are_parallel_axes(&forward, &up) {
            // A vertical model pitches until it is level. That keeps its side axis, so the heading
            // is the horizontal direction perpendicular to that axis.
            let behind_or_ahead = forward.cross(&top).cross(&up).unit();
            let is_toward_top = !oracle::is_obtuse(&behind_or_ahead, &top.across(&forward));
            let faces_down = oracle::is_obtuse(&forward, &up);
            // A model that faces down ends toward `top`, and one that faces up ends away from it.
            let is_ahead = is_toward_top == faces_down;
            behind_or_ahead.times(&big(if is_ahead { 1.0 } else { -1.0 }))
        } else {
            forward.across(&up)
        };
        Some(Self {
            forward,
            top,
            up,
            ahead,
        })
    }

    fn rotation(&self, yaw: Big, pitch: Big) -> Rotation {
        let level = oracle::align([&self.forward, &self.ahead], [&self.top, &self.up]);
        let pitched = Turn::new(&self.ahead.cross(&self.up), &pitch).rotation();
        Turn::new(&self.up, &yaw)
            .rotation()
            .after(&pitched)
            .after(&level)
    }

    fn pitch(&self, direction: &Vector) -> Big {
        self.up
            .dot(direction)
            .atan2(&self.up.cross(direction).length())
    }

    /// From −π to π.
    fn yaw(&self, direction: &Vector) -> Big {
        let heading = direction.across(&self.up);
        let sin = self.ahead.cross(&heading).dot(&self.up.unit());
        sin.atan2(&self.ahead.dot(&heading))
    }

    /// The end of `up`'s line that is nearer to `direction`.
    fn pole(&self, direction: &Vector) -> Vector {
        let is_below = oracle::is_obtuse(&self.up, direction);
        self.up.times(&big(if is_below { -1.0 } else { 1.0 }))
    }

    /// The yaw of a model after its forward axis has been rotated onto the pole by the shortest
    /// arc. Its local up axis is then level. That axis points ahead if the model looks down, and
    /// behind if it looks up.
    fn yaw_at_pole(&self, rotation: &Rotation) -> Big {
        let rotated_forward = rotation.apply(&self.forward);
        let pole = self.pole(&rotated_forward);
        let swung = oracle::arc(&rotated_forward, &pole)
            .rotation()
            .after(rotation);
        let top = swung.apply(&self.top.across(&self.forward));
        self.yaw(&top.times(&-pole.dot(&self.up)))
    }
}

/// The errors that `measure` finds for the case's upright aim, and for its plain one.
fn for_both_aims<S: Real>(case: &Case<S>, measure: impl Fn(Aim<[S; 4]>, Axes) -> Errors) -> Errors {
    let aims = [(upright(case), Some([case.b, case.d])), (plain(case), None)];
    let errors = |(aim, given)| Some(measure(aim, Axes::new(case.a, given)?));
    aims.into_iter().filter_map(errors).flatten().collect()
}

pub fn at_angles<S: Real>(case: &Case<S>) -> Errors {
    let yaw = case.signed_size(20.0);
    let pitch = S::of(case.c[0].wide().clamp(-4.0, 4.0));
    if !has_direction(case.a) {
        return expect_identity(upright(case).at_angles(yaw, pitch));
    }
    let exact_pitch = if pitch.wide().is_nan() {
        big(0.0)
    } else {
        big(pitch)
    };
    for_both_aims(case, |aim, axes| {
        let exact = axes.rotation(big(yaw), exact_pitch.clone());
        against(aim.at_angles(yaw, pitch), &exact, ROTATION)
    })
}

pub fn angles<S: Real>(case: &Case<S>) -> Errors {
    let current = (case.signed_size(20.0), case.t);
    if !has_direction(case.a) || !has_direction(case.c) {
        return expect(upright(case).angles(current, case.c) == current);
    }

    let direction = Vector::new(case.c);
    for_both_aims(case, |aim, axes| {
        let (yaw, pitch) = aim.angles(current, case.c);
        let in_cone = || expect(bits([yaw]) == bits([current.0]));
        let outside = || {
            if oracle::on_one_line(&direction, &axes.up) {
                return in_cone();
            }
            yaw_errors(yaw, current.0, axes.yaw(&direction))
        };

        let from_pole = axes.pole(&direction).angle_to(&direction);
        let mut errors = by_side::<S>(tolerance(case), from_pole, in_cone, outside);
        errors.push((
            PITCH,
            in_epsilons(big(pitch) - axes.pitch(&direction), pitch),
        ));
        errors.extend(expect(pitch.wide().abs() <= S::of(PI / 2.0).wide()));
        errors
    })
}

/// The errors for two quaternions. One is arbitrary. The other points the forward axis along the
/// case's direction, and has any roll, length and sign.
pub fn angles_of<S: Real>(case: &Case<S>) -> Errors {
    let any = quaternion(case);
    if !has_direction(case.a) {
        return expect(upright(case).angles_of(any) == Default::default());
    }
    let length = case.signed_size(3.0);
    let along_direction = plain(case).follow(any, case.c).map(|x| x * length);

    for_both_aims(case, |aim, axes| {
        let errors = |q| errors_of_rotation(aim.angles_of(q), q, &axes, tolerance(case));
        [any, along_direction].map(errors).concat()
    })
}

fn errors_of_rotation<S: Real>(
    (yaw, pitch): (S, S),
    q: [S; 4],
    axes: &Axes,
    tolerance: f64,
) -> Errors {
    let is_in_range =
        yaw.wide().abs() <= S::of(PI).wide() && pitch.wide().abs() <= S::of(PI / 2.0).wide();
    if !is_in_range {
        return expect(false);
    }

    let rotation = Rotation::of_any(q);
    let rotated_forward = rotation.apply(&axes.forward);
    let from_pole = axes.pole(&rotated_forward).angle_to(&rotated_forward);

    let yaw_error = |exact: Big| float(&less_full_turns(big(yaw) - exact)).abs() / S::EPSILON;
    let in_cone = || vec![(YAW_IN_A_CONE, yaw_error(axes.yaw_at_pole(&rotation)))];
    let outside = || {
        let pitch_cos = from_pole.sin();
        vec![(
            YAW_OF_ROTATION,
            yaw_error(axes.yaw(&rotated_forward)) * pitch_cos,
        )]
    };

    let radius = tolerance.max(MIN_CONE_RADIUS.limit::<S>());
    // Where the error of the pitch can move the forward axis across the cone's boundary, either
    // side is accepted.
    let is_on_boundary =
        (from_pole - radius).abs() < PITCH_OF_ROTATION.limit::<f64>() * f64::EPSILON;
    let angle = if is_on_boundary { radius } else { from_pole };
    let mut errors = by_side::<S>(radius, angle, in_cone, outside);

    let pitch_error = float(&(big(pitch) - axes.pitch(&rotated_forward))).abs() / S::EPSILON;
    errors.push((PITCH_OF_ROTATION, pitch_error));
    errors
}

/// From −π to π.
fn less_full_turns(angle: Big) -> Big {
    let full_turn = big(0.0).atan2(&big(-1.0)) * big(2.0);
    let turns = (&angle / &full_turn).round();
    angle - turns * full_turn
}

/// `yaw` should differ from `exact` by full turns, and be within a half turn of `current`.
fn yaw_errors<S: Real>(yaw: S, current: S, exact: Big) -> Errors {
    let past_a_half_turn = ((yaw.wide() - current.wide()).abs() - PI).max(0.0);
    vec![
        (YAW, in_epsilons(less_full_turns(big(yaw) - exact), yaw)),
        (
            YAW,
            in_epsilons(big(past_a_half_turn), S::of(yaw.wide().abs().max(PI))),
        ),
    ]
}

fn in_epsilons<S: Real>(error: Big, angle: S) -> f64 {
    float(&error).abs() / angle.wide().abs().max(1.0) / S::EPSILON
}
