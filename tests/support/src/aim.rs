//! The errors of `Aim`, `turn_toward` and `continuous_with` on one case, against the oracle.
//!
//! A case's `a`, `b`, `c` and `d` are `forward`, `top`, `direction` and `up`.

use super::axis_angle::quaternion;
use super::budget::{AIM_LANDING, ALIGN, FAMILY, ON_THE_LINE};
use super::exact::{Big, EXACT, Rotation, Vector, big, float};
use super::generate::Case;
use super::measure::{
    Errors, against, expect, expect_identity, first_pair_only, landing, undecided,
};
use super::oracle::{self, Turn};
use super::{Real, bits, has_direction, negated, of};
use rotation_arc::{Aim, RotationArcExt};

/// The default for half of the cases. The rest have one that is zero, tiny, ordinary, or over the
/// largest.
fn given_tolerance<S: Real>(case: &Case<S>) -> Option<S> {
    (case.t.wide() <= 0.0).then(|| case.size(1.0))
}

pub fn tolerance<S: Real>(case: &Case<S>) -> f64 {
    given_tolerance(case).map_or(1e-3, |given| given.wide().min(0.5))
}

pub fn plain<S: Real>(case: &Case<S>) -> Aim<[S; 4]> {
    let aim = <[S; 4]>::aim(case.a);
    given_tolerance(case).map_or(aim, |given| aim.tolerance(given))
}

pub fn upright<S: Real>(case: &Case<S>) -> Aim<[S; 4]> {
    plain(case).upright(case.b, case.d)
}

/// Whichever errors are the smaller part of their budgets.
fn better<S: Real>(a: Errors, b: Errors) -> Errors {
    let worst = |errors: &Errors| {
        errors
            .iter()
            .map(|(budget, error)| error / budget.limit::<S>())
            .fold(0.0, f64::max)
    };
    std::cmp::min_by(a, b, |a, b| worst(a).total_cmp(&worst(b)))
}

/// The errors by the rule for one side of the rim of a cap of that `radius`, `angle` from its
/// middle. Within 1% of the rim, or where the direction may count as on the line, either will do.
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

/// Rule 3.
fn about_face(forward: &Vector, direction: &Vector) -> Rotation {
    let behind = forward.times(&big(-1.0));
    oracle::arc(&behind, direction)
        .rotation()
        .after(&oracle::arc(forward, &behind).rotation())
}

fn from_behind(forward: &Vector, direction: &Vector) -> f64 {
    forward.times(&big(-1.0)).angle_to(direction)
}

/// Whether the half turn's axis is open, because `forward` may count as along Y.
fn is_open(forward: &Vector) -> bool {
    undecided(forward, &Vector::new(super::Y))
}

/// The errors of `q` under rules 2 and 3.
fn as_plain<S: Real>(q: [S; 4], case: &Case<S>) -> Errors {
    if !has_direction(case.a) || !has_direction(case.c) {
        return expect_identity(q);
    }
    let (forward, direction) = (Vector::new(case.a), Vector::new(case.c));
    let inside = || {
        if is_open(&forward) {
            vec![]
        } else {
            against(q, &about_face(&forward, &direction), FAMILY)
        }
    };
    let outside = || expect(bits(q) == bits(<[S; 4]>::rotation_arc(case.a, case.c)));
    let errors = by_side::<S>(
        tolerance(case),
        from_behind(&forward, &direction),
        inside,
        outside,
    );
    [errors, first_pair_only(q, case.a, case.c, AIM_LANDING)].concat()
}

pub fn at<S: Real>(case: &Case<S>) -> Errors {
    let (aim, valid) = (plain(case), has_direction(case.a) && has_direction(case.c));
    let q = aim.at(case.c);
    [
        as_plain(q, case),
        expect(aim.try_at(case.c).ok().map(bits) == valid.then(|| bits(q))),
    ]
    .concat()
}

/// `at`, and that `try_at` and `follow` agree with it on which rule applies.
pub fn upright_at<S: Real>(case @ &Case { a, b, c, d, .. }: &Case<S>) -> Errors {
    let (aim, current) = (upright(case), quaternion(case));
    let (q, tried, followed) = (aim.at(c), aim.try_at(c), bits(aim.follow(current, c)));
    let not_level = || {
        [
            as_plain(q, case),
            expect(tried.is_err() && followed == bits(plain(case).follow(current, c))),
        ]
        .concat()
    };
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
        [
            against(q, &exact, ALIGN),
            agree,
            vec![(AIM_LANDING, landing(q, a, c))],
        ]
        .concat()
    };
    by_side::<S>(
        tolerance(case),
        up.angle_to(&direction).min(from_behind(&up, &direction)),
        not_level,
        level,
    )
}

/// The errors of `q`, by `check`, against each orientation that rules 2 and 3 may carry `current`
/// to.
fn as_carried<S: Real>(
    case: &Case<S>,
    (q, current, direction): ([S; 4], [S; 4], [S; 3]),
    check: impl Fn(Rotation) -> Errors,
) -> Errors {
    let before = Rotation::of_any(current);
    let (forward, local) = (
        Vector::new(case.a),
        before.inverse().apply(&Vector::new(direction)),
    );
    let inside = || {
        if is_open(&forward) {
            vec![]
        } else {
            check(before.after(&about_face(&forward, &local)))
        }
    };
    let outside = || check(before.after(&oracle::arc(&forward, &local).rotation()));
    let radius = tolerance(case).max(1e-15 * f64::EPSILON / S::EPSILON);
    let errors = by_side::<S>(radius, from_behind(&forward, &local), inside, outside);
    [errors, first_pair_only(q, case.a, direction, AIM_LANDING)].concat()
}

/// The errors of `follow`, without `upright`, from that orientation to that direction.
pub fn follow_from<S: Real>(case: &Case<S>, current: [S; 4], direction: [S; 3]) -> Errors {
    let q = plain(case).follow(current, direction);
    if !has_direction(case.a) || !has_direction(direction) {
        return as_given(q, current);
    }
    as_carried(case, (q, current, direction), |carried| {
        against(q, &carried, FAMILY)
    })
}

/// An orientation, and the case's direction taken to be in the model's space, so that its hard
/// places stay hard.
fn from_the_model<S: Real>(case: &Case<S>) -> ([S; 4], [S; 3]) {
    let current = [case.b[0], case.b[1], case.b[2], case.d[0]];
    let turned = || {
        of(Rotation::of_any(current)
            .apply(&Vector::new(case.c))
            .floats())
    };
    (
        current,
        if has_direction(case.c) {
            turned()
        } else {
            case.c
        },
    )
}

pub fn follow<S: Real>(case: &Case<S>) -> Errors {
    let (current, direction) = from_the_model(case);
    follow_from(case, current, direction)
}

/// From any orientation, and from an upright one nearby with a limit close to the roll that is
/// needed.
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
    let (aim, q) = (upright(case), upright(case).track(current, direction, max));
    let (Ok(level), true) = (aim.try_at(direction), max.wide() > 0.0) else {
        return expect(bits(q) == bits(plain(case).follow(current, direction)));
    };
    let [forward, top, to, up] = [case.a, case.b, direction, case.d].map(Vector::new);
    if undecided(&forward, &top) || undecided(&to, &up) {
        return first_pair_only(q, case.a, direction, AIM_LANDING);
    }
    let goal = oracle::align([&forward, &to], [&top, &up]);
    as_carried(case, (q, current, direction), |carried| {
        let (axis, roll) = goal.after(&carried.inverse()).axis_angle();
        let excess = float(&(&roll - big(max))) / S::EPSILON;
        if excess < -FAMILY.limit::<S>() {
            return expect(bits(q) == bits(level));
        }
        let rolled = |angle: Big| {
            against(
                q,
                &Turn::new(&axis, &angle).rotation().after(&carried),
                FAMILY,
            )
        };
        // Half a turn from upright but for rounding, both ways are as short.
        let is_tie = std::f64::consts::PI - float(&roll) < FAMILY.limit::<f64>() * f64::EPSILON;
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
        let own = given.turn_toward(given, zero);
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

/// The errors of `q` as the caller's own `given`, handed back.
fn as_given<S: Real>(q: [S; 4], given: [S; 4]) -> Errors {
    let squared_length: f64 = given.iter().map(|x| x.wide() * x.wide()).sum();
    if (squared_length - 1.0).abs() <= 2e-4 {
        return expect(bits(q) == bits(given));
    }
    against(q, &Rotation::of_any(given), FAMILY)
}

pub fn turn_toward<S: Real>(case @ &Case { a, b, c, d, .. }: &Case<S>) -> Errors {
    // The same relation holds between the two quaternions as between `a` and `b`.
    let (current, goal) = ([a[0], a[1], a[2], a[0]], [b[0], b[1], b[2], b[0]]);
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
    let (q, start) = (current.turn_toward(goal, max), Rotation::of_any(current));
    if max.wide() == 0.0 {
        return as_given(q, current);
    }
    let (axis, angle) = Rotation::of_any(goal).after(&start.inverse()).axis_angle();
    if angle <= big(max) {
        return as_given(q, goal);
    }
    if bits(q) == bits(goal) {
        return vec![(FAMILY, float(&(angle - big(max))) / S::EPSILON)];
    }
    let errors = |axis: &Vector| {
        against(
            q,
            &Turn::new(axis, &big(max)).rotation().after(&start),
            FAMILY,
        )
    };
    // From a half turn away, both ways are as short.
    let tie = (&angle / big(2.0)).cos() < big(ON_THE_LINE);
    let (one_way, other_way) = (errors(&axis), tie.then(|| errors(&axis.times(&big(-1.0)))));
    other_way
        .filter(|errors| errors[0].1 < one_way[0].1)
        .unwrap_or(one_way)
}
