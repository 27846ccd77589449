//! The errors of `Aim::angles` and `Aim::at_angles` on one case, against the oracle.
//!
//! A case's `a`, `b`, `c` and `d` are `forward`, `top`, `direction` and `up`.

use super::aim::{by_side, plain, tolerance, upright};
use super::budget::{FAMILY, PITCH, YAW};
use super::exact::{Big, Rotation, Vector, big, float};
use super::generate::Case;
use super::measure::{Errors, against, expect, expect_identity, undecided};
use super::oracle::{self, Turn};
use super::{Real, Y, Z, bits, has_direction, of};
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
    /// From the first `top` and `up` that can be used. `None` if two vectors are so near one line
    /// that they may count as on it.
    fn new<S: Real>(forward: [S; 3], given: Option<[[S; 3]; 2]>) -> Option<Self> {
        let forward = Vector::new(forward);
        let choices = given.into_iter().chain([[of(Y); 2], [of(Z); 2]]);
        let [top, up] = choices
            .filter(|both| both.iter().all(|&v| has_direction(v)))
            .map(|both| both.map(Vector::new))
            .find(|[top, _]| !oracle::on_one_line(&forward, top))?;
        if undecided(&forward, &top) || undecided(&forward, &up) {
            return None;
        }

        let ahead = if !oracle::on_one_line(&forward, &up) {
            forward.across(&up)
        } else if oracle::is_obtuse(&forward, &up) {
            top.across(&up)
        } else {
            top.across(&up).times(&big(-1.0))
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
        against(aim.at_angles(yaw, pitch), &exact, FAMILY)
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
        let in_cap = || expect(bits([yaw]) == bits([current.0]));
        let outside = || {
            if oracle::on_one_line(&direction, &axes.up) {
                return in_cap();
            }
            yaw_errors(yaw, current.0, axes.yaw(&direction))
        };

        let down = axes.up.times(&big(-1.0));
        let from_pole = axes.up.angle_to(&direction).min(down.angle_to(&direction));
        let mut errors = by_side::<S>(tolerance(case), from_pole, in_cap, outside);
        errors.push((
            PITCH,
            in_epsilons(big(pitch) - axes.pitch(&direction), pitch),
        ));
        errors.extend(expect(pitch.wide().abs() <= S::of(PI / 2.0).wide()));
        errors
    })
}

/// `yaw` should be whole turns from `exact`, and within a half turn of `current`.
fn yaw_errors<S: Real>(yaw: S, current: S, exact: Big) -> Errors {
    let whole_turn = big(0.0).atan2(&big(-1.0)) * big(2.0);
    let difference = big(yaw) - exact;
    let turns = (&difference / &whole_turn).round();
    let past_a_half_turn = ((yaw.wide() - current.wide()).abs() - PI).max(0.0);
    vec![
        (YAW, in_epsilons(difference - turns * whole_turn, yaw)),
        (
            YAW,
            in_epsilons(big(past_a_half_turn), S::of(yaw.wide().abs().max(PI))),
        ),
    ]
}

fn in_epsilons<S: Real>(error: Big, angle: S) -> f64 {
    float(&error).abs() / angle.wide().abs().max(1.0) / S::EPSILON
}
