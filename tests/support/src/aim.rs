//! The errors of `Aim` and `turn_toward` on one case, against the oracle.
//!
//! A case's `a`, `b`, `c` and `d` are `forward`, `top`, `direction` and `up`.

use super::budget::{AIM_LANDING, ALIGN, Budget, FAMILY};
use super::exact::{Rotation, Vector, big, float};
use super::family::quaternion;
use super::generate::Case;
use super::measure::{Errors, against, expect, expect_identity, first_pair_only, landing, undecided};
use super::oracle::{self, Turn};
use super::{Real, bits, has_direction, negated, of};
use rotation_arc::{Aim, RotationArcExt};

/// The default for half of the cases, and anything up to the largest for the rest.
fn tolerance<S: Real>(case: &Case<S>) -> f64 {
    if case.t.wide() > 0.0 { 1e-3 } else { case.t.wide().abs().clamp(1e-15, 0.5) }
}

pub fn plain<S: Real>(case: &Case<S>) -> Aim<[S; 4]> {
    let aim = <[S; 4]>::aim(case.a);
    if case.t.wide() > 0.0 { aim } else { aim.tolerance(S::of(tolerance(case))) }
}

pub fn upright<S: Real>(case: &Case<S>) -> Aim<[S; 4]> {
    plain(case).upright(case.b, case.d)
}

/// The errors by the rule for one side of a cap's rim, `angle` from its middle. Within 1% of the rim, either will do.
fn by_side<S: Real>(case: &Case<S>, angle: f64, inside: impl Fn() -> Errors, outside: impl Fn() -> Errors) -> Errors {
    let worst = |errors: &Errors| errors.iter().map(|(budget, error)| error / budget.limit::<S>()).fold(0.0, f64::max);
    match angle / tolerance(case) {
        ..0.99 => inside(),
        1.01.. => outside(),
        _ => std::cmp::min_by(inside(), outside(), |a, b| worst(a).total_cmp(&worst(b))),
    }
}

/// Rule 3.
fn about_face(forward: &Vector, direction: &Vector) -> Rotation {
    let behind = forward.times(&big(-1.0));
    oracle::arc(&behind, direction).rotation().after(&oracle::arc(forward, &behind).rotation())
}

fn from_behind(forward: &Vector, direction: &Vector) -> f64 {
    forward.times(&big(-1.0)).angle_to(direction)
}

/// As `against`, for a half turn whose axis is open if `forward` may count as along Y.
fn against_half_turn<S: Real>(q: [S; 4], forward: &Vector, exact: &Rotation, budget: Budget) -> Errors {
    if undecided(forward, &Vector::new(super::Y)) { vec![] } else { against(q, exact, budget) }
}

/// The errors of `q` under rules 2 and 3.
fn as_plain<S: Real>(q: [S; 4], case: &Case<S>) -> Errors {
    if !has_direction(case.a) || !has_direction(case.c) {
        return expect_identity(q);
    }
    let (forward, direction) = (Vector::new(case.a), Vector::new(case.c));
    let inside = || against_half_turn(q, &forward, &about_face(&forward, &direction), FAMILY);
    let outside = || expect(bits(q) == bits(<[S; 4]>::rotation_arc(case.a, case.c)));
    let errors = by_side(case, from_behind(&forward, &direction), inside, outside);
    [errors, first_pair_only(q, case.a, case.c, AIM_LANDING)].concat()
}

pub fn at<S: Real>(case: &Case<S>) -> Errors {
    let (aim, valid) = (plain(case), has_direction(case.a) && has_direction(case.c));
    let q = aim.at(case.c);
    [as_plain(q, case), expect(aim.try_at(case.c).ok().map(bits) == valid.then(|| bits(q)))].concat()
}

/// `at`, and that `try_at` and `follow` agree with it on which rule applies.
pub fn upright_at<S: Real>(case @ &Case { a, b, c, d, .. }: &Case<S>) -> Errors {
    let (aim, current) = (upright(case), quaternion(case));
    let (q, tried, followed) = (aim.at(c), aim.try_at(c), bits(aim.follow(current, c)));
    let not_level =
        || [as_plain(q, case), expect(tried.is_err() && followed == bits(plain(case).follow(current, c)))].concat();
    if ![a, b, c, d].into_iter().all(has_direction) {
        return not_level();
    }
    let [forward, top, direction, up] = [a, b, c, d].map(Vector::new);
    if undecided(&forward, &top) {
        return first_pair_only(q, a, c, AIM_LANDING);
    }
    if oracle::on_one_line(&forward, &top) {
        return not_level();
    }
    let level = || {
        let agree = expect(tried.map(bits) == Ok(bits(q)) && followed == bits(q));
        let exact = oracle::align([&forward, &direction], [&top, &up]);
        [against(q, &exact, ALIGN), agree, vec![(AIM_LANDING, landing(q, a, c))]].concat()
    };
    by_side(case, up.angle_to(&direction).min(from_behind(&up, &direction)), not_level, level)
}

/// The case's direction is taken to be in the model's space, so that its hard places stay hard.
pub fn follow<S: Real>(case: &Case<S>) -> Errors {
    let current = [case.b[0], case.b[1], case.b[2], case.d[0]];
    let before = Rotation::of_any(current);
    let direction = if has_direction(case.c) { of(before.apply(&Vector::new(case.c)).floats()) } else { case.c };
    let q = plain(case).follow(current, direction);
    if !has_direction(case.a) || !has_direction(direction) {
        return as_given(q, current);
    }
    let (forward, local) = (Vector::new(case.a), before.inverse().apply(&Vector::new(direction)));
    let inside = || against_half_turn(q, &forward, &before.after(&about_face(&forward, &local)), FAMILY);
    let outside = || against(q, &before.after(&oracle::arc(&forward, &local).rotation()), FAMILY);
    let errors = by_side(case, from_behind(&forward, &local), inside, outside);
    [errors, first_pair_only(q, case.a, direction, AIM_LANDING)].concat()
}

/// The errors of `q` as the caller's own `given`, handed back.
fn as_given<S: Real>(q: [S; 4], given: [S; 4]) -> Errors {
    let squared_length: f64 = given.iter().map(|x| x.wide() * x.wide()).sum();
    if (squared_length - 1.0).abs() <= 2e-4 {
        return expect(bits(q) == bits(given));
    }
    against(q, &Rotation::of_any(given), FAMILY)
}

pub fn turn_toward<S: Real>(&Case { a, b, c, d, t }: &Case<S>) -> Errors {
    // The same relation holds between the two quaternions as between `a` and `b`.
    let (current, goal) = ([a[0], a[1], a[2], a[0]], [b[0], b[1], b[2], b[0]]);
    let (current, goal) = match (c[0] < c[1], d[0] < d[1]) {
        (true, true) => ([a[0], a[1], a[2], c[0]], [b[0], b[1], b[2], d[0]]),
        (true, false) => ([S::of(0.0), a[0], a[1], a[2]], [S::of(0.0), b[0], b[1], b[2]]),
        _ => (current, negated(goal)),
    };
    let max = S::of(t.wide().abs() * 3.5);
    let (q, start) = (current.turn_toward(goal, max), Rotation::of_any(current));
    let (axis, angle) = Rotation::of_any(goal).after(&start.inverse()).axis_angle();
    if angle <= big(max) {
        return as_given(q, goal);
    }
    if bits(q) == bits(goal) {
        return vec![(FAMILY, float(&(angle - big(max))) / S::EPSILON)];
    }
    let errors = |axis: &Vector| against(q, &Turn::new(axis, &big(max)).rotation().after(&start), FAMILY);
    // From a half turn away, both ways are as short.
    let tie = (&angle / big(2.0)).cos() < big(super::budget::ON_THE_LINE);
    let (one_way, other_way) = (errors(&axis), tie.then(|| errors(&axis.times(&big(-1.0)))));
    other_way.filter(|errors| errors[0].1 < one_way[0].1).unwrap_or(one_way)
}
