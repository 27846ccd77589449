//! The errors of `Aim`, `turn_toward` and `continuous_with` on one case, against the oracle.
//!
//! A case's `a`, `b`, `c` and `d` are `forward`, `top`, `direction` and `up`.

use super::axis_angle::quaternion;
use super::budget::{AIM_ANGULAR_ERROR, ALIGN, ON_THE_LINE, ROTATION};
use super::exact::{Big, EXACT, Rotation, Vector, big, float};
use super::generate::Case;
use super::measure::{
    Errors, against, angular_error, expect, expect_identity, first_pair_only, undecided,
};
use super::oracle::{self, Turn};
use super::{Real, X, Y, bits, has_direction, negated, of};
use rotation_arc::{Aim, RotationArcExt};

const DEFAULT_TOLERANCE: f64 = 1e-3;
const MAX_TOLERANCE: f64 = 0.5;

/// A quaternion whose squared length is this close to 1 is returned without being normalised.
const UNIT_SQUARED_LENGTH_ERROR: f64 = 2e-4;

/// Half of the cases use the default tolerance. The others have a tolerance that is zero, tiny,
/// ordinary, or over the maximum.
fn given_tolerance<S: Real>(case: &Case<S>) -> Option<S> {
    (case.t.wide() <= 0.0).then(|| case.size(1.0))
}

pub fn tolerance<S: Real>(case: &Case<S>) -> f64 {
    given_tolerance(case).map_or(DEFAULT_TOLERANCE, |given| given.wide().min(MAX_TOLERANCE))
}

pub fn plain<S: Real>(case: &Case<S>) -> Aim<[S; 4]> {
    let aim = <[S; 4]>::aim(case.a);
    given_tolerance(case).map_or(aim, |given| aim.tolerance(given))
}

pub fn upright<S: Real>(case: &Case<S>) -> Aim<[S; 4]> {
    plain(case).upright(case.b, case.d)
}

/// Returns the set of errors that uses the smaller fraction of its budgets.
fn better<S: Real>(a: Errors, b: Errors) -> Errors {
    let worst = |errors: &Errors| {
        errors
            .iter()
            .map(|(budget, error)| error / budget.limit::<S>())
            .fold(0.0, f64::max)
    };
    std::cmp::min_by(a, b, |a, b| worst(a).total_cmp(&worst(b)))
}

/// The errors of a direction that is `angle` from the axis of a tolerance cone of that `radius`.
/// They come from `inside` or from `outside`. Either is accepted within 1% of the boundary, and
/// where the direction may be treated as on the axis.
pub fn by_side<S: Real>(
    radius: f64,
    angle: f64,
    inside: impl Fn() -> Errors,
    outside: impl Fn() -> Errors,
) -> Errors {
    if angle > 1.01 * radius && angle > ON_THE_LINE {
        outside()
    } else if angle < 0.99 * radius && radius > ON_THE_LINE {
        inside()
    } else {
        better::<S>(inside(), outside())
    }
}

/// The expected rotation inside the tolerance cone opposite `forward`: the half turn about `axis`,
/// followed by the shortest arc to `direction`.
fn half_turn_then_arc(axis: &Vector, forward: &Vector, direction: &Vector) -> Rotation {
    let behind = forward.times(&big(-1.0));
    let half_turn = Rotation::about(axis, &big(-1.0), &big(0.0));
    oracle::arc(&behind, direction).rotation().after(&half_turn)
}

/// The axis of the half turn of an aim that is not upright: the perpendicular to `forward` that is
/// nearest to Y, or to X if `forward` is parallel to Y.
fn plain_axis(forward: &Vector) -> Vector {
    let is_along_y = oracle::are_parallel_axes(forward, &Vector::new(Y));
    Vector::new(if is_along_y { X } else { Y }).across(forward)
}

/// The axis of the half turn of an upright aim: the side axis of the model.
fn side_axis(forward: &Vector, top: &Vector) -> Vector {
    forward.cross(top).unit()
}

fn from_behind(forward: &Vector, direction: &Vector) -> f64 {
    forward.times(&big(-1.0)).angle_to(direction)
}

/// The errors of `q` as a result of `at` that is not upright. That result is the shortest arc
/// outside the tolerance cone, and `half_turn_then_arc` inside it. `axis_for` gives the axis of the
/// half turn for `forward`.
fn as_steady<S: Real>(q: [S; 4], case: &Case<S>, axis_for: impl Fn(&Vector) -> Vector) -> Errors {
    if !has_direction(case.a) || !has_direction(case.c) {
        return expect_identity(q);
    }
    let forward = Vector::new(case.a);
    let direction = Vector::new(case.c);
    let inside = || {
        let exact = half_turn_then_arc(&axis_for(&forward), &forward, &direction);
        against(q, &exact, ROTATION)
    };
    let outside = || expect(bits(q) == bits(<[S; 4]>::rotation_arc(case.a, case.c)));
    let errors = by_side::<S>(
        tolerance(case),
        from_behind(&forward, &direction),
        inside,
        outside,
    );
    [
        errors,
        first_pair_only(q, case.a, case.c, AIM_ANGULAR_ERROR),
    ]
    .concat()
}

pub fn at<S: Real>(case: &Case<S>) -> Errors {
    let aim = plain(case);
    let valid = has_direction(case.a) && has_direction(case.c);
    let q = aim.at(case.c);
    [
        as_steady(q, case, plain_axis),
        expect(aim.try_at(case.c).ok().map(bits) == valid.then(|| bits(q))),
    ]
    .concat()
}

/// The errors of `at` for an upright aim. `try_at` and `follow` must agree with `at` on whether the
/// result can be upright.
pub fn upright_at<S: Real>(case @ &Case { a, b, c, d, .. }: &Case<S>) -> Errors {
    let aim = upright(case);
    let current = quaternion(case);
    let q = aim.at(c);
    let tried = aim.try_at(c);
    let followed = aim.follow(current, c);
    let follows_as_plain = || expect(bits(followed) == bits(plain(case).follow(current, c)));
    let not_upright = || {
        [
            as_steady(q, case, plain_axis),
            expect(tried.is_err()),
            follows_as_plain(),
        ]
        .concat()
    };
    if ![a, b, c, d].into_iter().all(has_direction) {
        return not_upright();
    }
    let [forward, top, direction, up] = [a, b, c, d].map(Vector::new);
    if undecided(&forward, &top) {
        return first_pair_only(q, a, c, AIM_ANGULAR_ERROR);
    }
    if oracle::on_one_line(&forward, &top) {
        return not_upright();
    }
    let at_pole = || {
        let frame = Frame {
            result: followed,
            current,
            direction: c,
        };
        let pitched_over = || frame.as_half_turn(&forward, &side_axis(&forward, &top));
        [
            as_steady(q, case, |forward| side_axis(forward, &top)),
            expect(tried.is_err()),
            frame.by_reversal(case, pitched_over, follows_as_plain),
        ]
        .concat()
    };
    let level = || {
        let agree = expect(tried.map(bits) == Ok(bits(q)) && bits(followed) == bits(q));
        let exact = oracle::align([&forward, &direction], [&top, &up]);
        [
            against(q, &exact, ALIGN),
            agree,
            vec![(AIM_ANGULAR_ERROR, angular_error(q, a, c))],
        ]
        .concat()
    };
    by_side::<S>(
        tolerance(case),
        up.angle_to(&direction).min(from_behind(&up, &direction)),
        at_pole,
        level,
    )
}

/// One call of `follow` or `track`.
struct Frame<S> {
    result: [S; 4],
    current: [S; 4],
    direction: [S; 3],
}

impl<S: Real> Frame<S> {
    /// The direction, in the space of the model.
    fn local_direction(&self) -> Vector {
        Rotation::of_any(self.current)
            .inverse()
            .apply(&Vector::new(self.direction))
    }

    /// The orientation after the shortest arc to the direction.
    fn carried(&self, forward: &Vector) -> Rotation {
        let arc = oracle::arc(forward, &self.local_direction());
        Rotation::of_any(self.current).after(&arc.rotation())
    }

    /// The errors of the result as a half turn about the model's `axis`, and a small arc.
    fn as_half_turn(&self, forward: &Vector, axis: &Vector) -> Errors {
        let turn = half_turn_then_arc(axis, forward, &self.local_direction());
        let exact = Rotation::of_any(self.current).after(&turn);
        against(self.result, &exact, ROTATION)
    }

    /// The errors that `reversed` finds if the direction is in the tolerance cone behind the model,
    /// and that `otherwise` finds if it is not. The result must point along the direction in both
    /// cases.
    fn by_reversal(
        &self,
        case: &Case<S>,
        reversed: impl Fn() -> Errors,
        otherwise: impl Fn() -> Errors,
    ) -> Errors {
        let radius = tolerance(case).max(1e-15 * f64::EPSILON / S::EPSILON);
        let angle = from_behind(&Vector::new(case.a), &self.local_direction());
        [
            by_side::<S>(radius, angle, reversed, otherwise),
            first_pair_only(self.result, case.a, self.direction, AIM_ANGULAR_ERROR),
        ]
        .concat()
    }
}

/// The errors of `follow`, without `upright`, from that orientation to that direction.
pub fn follow_from<S: Real>(case: &Case<S>, current: [S; 4], direction: [S; 3]) -> Errors {
    let q = plain(case).follow(current, direction);
    if !has_direction(case.a) || !has_direction(direction) {
        return as_given(q, current);
    }
    let forward = Vector::new(case.a);
    let frame = Frame {
        result: q,
        current,
        direction,
    };
    frame.by_reversal(
        case,
        || frame.as_half_turn(&forward, &plain_axis(&forward)),
        || against(q, &frame.carried(&forward), ROTATION),
    )
}

/// An orientation and a direction. The case's direction is interpreted in the model's space, so
/// that a hard direction is still hard relative to the orientation.
fn from_the_model<S: Real>(case: &Case<S>) -> ([S; 4], [S; 3]) {
    let current = [case.b[0], case.b[1], case.b[2], case.d[0]];
    let turned = || {
        of(Rotation::of_any(current)
            .apply(&Vector::new(case.c))
            .floats())
    };
    let direction = if has_direction(case.c) {
        turned()
    } else {
        case.c
    };
    (current, direction)
}

pub fn follow<S: Real>(case: &Case<S>) -> Errors {
    let (current, direction) = from_the_model(case);
    follow_from(case, current, direction)
}

/// The errors of `track` from an arbitrary orientation, and from a nearby upright orientation with
/// a limit close to the roll that is needed.
pub fn track<S: Real>(case: &Case<S>) -> Errors {
    let (current, direction) = from_the_model(case);
    let nearby = upright(case).at([
        case.c[0] + case.c[1] * case.t,
        case.c[1],
        case.c[2] - case.c[0] * case.t,
    ]);
    let max = S::of(case.t.wide().abs() * 0.5);
    [
        track_from(case, current, direction, case.size(3.5)),
        track_from(case, nearby, case.c, max),
    ]
    .concat()
}

pub fn track_from<S: Real>(case: &Case<S>, current: [S; 4], direction: [S; 3], max: S) -> Errors {
    let aim = upright(case);
    let q = upright(case).track(current, direction, max);
    let Ok(level) = aim.try_at(direction) else {
        return expect(bits(q) == bits(aim.follow(current, direction)));
    };
    let frame = Frame {
        result: q,
        current,
        direction,
    };
    let is_level = || expect(bits(q) == bits(level));
    let may_roll = max.wide() > 0.0;
    if !may_roll {
        let is_unrolled = || expect(bits(q) == bits(plain(case).follow(current, direction)));
        return frame.by_reversal(case, is_level, is_unrolled);
    }

    let [forward, top, to, up] = [case.a, case.b, direction, case.d].map(Vector::new);
    if undecided(&forward, &top) || undecided(&to, &up) {
        return first_pair_only(q, case.a, direction, AIM_ANGULAR_ERROR);
    }
    let goal = oracle::align([&forward, &to], [&top, &up]);
    frame.by_reversal(case, is_level, || {
        let carried = frame.carried(&forward);
        let (axis, roll) = goal.after(&carried.inverse()).axis_angle();
        let excess = float(&(&roll - big(max))) / S::EPSILON;
        if excess < -ROTATION.limit::<S>() {
            return is_level();
        }
        let rolled = |angle: Big| {
            against(
                q,
                &Turn::new(&axis, &angle).rotation().after(&carried),
                ROTATION,
            )
        };
        // If the roll is a half turn within rounding error, both directions of roll are equally
        // short.
        let is_tie = std::f64::consts::PI - float(&roll) < ROTATION.limit::<f64>() * f64::EPSILON;
        let step = roll.min(big(max));
        if is_tie {
            better::<S>(rolled(-step.clone()), rolled(step))
        } else {
            rolled(step)
        }
    })
}

pub fn continuous_with<S: Real>(&Case { a, b, c, d, t }: &Case<S>) -> Errors {
    let zero = S::of(0.0);
    let pairs = [
        ([a[0], a[1], a[2], c[0]], [b[0], b[1], b[2], d[0]]),
        ([a[0], a[1], a[2], zero], [b[0], b[1], b[2], t]),
    ];
    let errors = |(given, previous): ([S; 4], [S; 4])| {
        let valid = if has_direction(given) {
            given
        } else {
            previous
        };
        let own = valid.turn_toward(valid, zero);
        let product = |i: usize| {
            big(own[i]).with_precision(EXACT).value()
                * big(previous[i]).with_precision(EXACT).value()
        };
        let flip = has_direction(previous) && (0..4).map(product).sum::<Big>() < Big::ZERO;
        let expected = if flip { negated(own) } else { own };
        expect(
            [given, own]
                .iter()
                .all(|q| bits(q.continuous_with(previous)) == bits(expected)),
        )
    };
    pairs.into_iter().flat_map(errors).collect()
}

/// The errors of `q`, where the method should return its argument `given`.
fn as_given<S: Real>(q: [S; 4], given: [S; 4]) -> Errors {
    let squared_length: f64 = given.iter().map(|x| x.wide() * x.wide()).sum();
    if (squared_length - 1.0).abs() <= UNIT_SQUARED_LENGTH_ERROR {
        return expect(bits(q) == bits(given));
    }
    against(q, &Rotation::of_any(given), ROTATION)
}

pub fn turn_toward<S: Real>(case @ &Case { a, b, c, d, .. }: &Case<S>) -> Errors {
    // The same relation holds between the two quaternions as between `a` and `b`.
    let current = [a[0], a[1], a[2], a[0]];
    let goal = [b[0], b[1], b[2], b[0]];
    let (current, goal) = match (c[0] < c[1], d[0] < d[1]) {
        (true, true) => ([a[0], a[1], a[2], c[0]], [b[0], b[1], b[2], d[0]]),
        (true, false) => (
            [S::of(0.0), a[0], a[1], a[2]],
            [S::of(0.0), b[0], b[1], b[2]],
        ),
        _ => (current, negated(goal)),
    };
    turn_from(current, goal, case.size(3.5))
}

pub fn turn_from<S: Real>(current: [S; 4], goal: [S; 4], max: S) -> Errors {
    let q = current.turn_toward(goal, max);
    let start = Rotation::of_any(current);
    if max.wide() == 0.0 || !has_direction(goal) {
        return as_given(q, current);
    }
    let (axis, angle) = Rotation::of_any(goal).after(&start.inverse()).axis_angle();
    if angle <= big(max) {
        return as_given(q, goal);
    }
    if bits(q) == bits(goal) {
        return vec![(ROTATION, float(&(angle - big(max))) / S::EPSILON)];
    }
    let errors = |axis: &Vector| {
        against(
            q,
            &Turn::new(axis, &big(max)).rotation().after(&start),
            ROTATION,
        )
    };
    // If the goal is a half turn away, both directions are equally short.
    let tie = (&angle / big(2.0)).cos() < big(ON_THE_LINE);
    let one_way = errors(&axis);
    let other_way = tie.then(|| errors(&axis.times(&big(-1.0))));
    other_way
        .filter(|errors| errors[0].1 < one_way[0].1)
        .unwrap_or(one_way)
}
