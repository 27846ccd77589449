//! The error of the arcs, `look_at` and `align_axes` on one case, against the oracle.

use super::budget::{self, Budget};
use super::exact::{Big, Rotation, Vector, big, float, rotate};
use super::generate::{Case, cases, shifted, unit};
use super::{IDENTITY, Real, has_direction, negated, oracle, wide};
use rotation_arc::RotationArcExt;

/// Errors, each in the unit of its budget. A failed check that has no magnitude, such as an
/// equality, is recorded as an infinite error.
pub type Errors = Vec<(Budget, f64)>;
pub type Measure<S> = fn(&Case<S>) -> Errors;

/// The first error that is over its budget, in words.
pub fn fault<S: Real>(errors: &Errors) -> Option<String> {
    let within = |(budget, error): &&(Budget, f64)| *error <= budget.limit::<S>();
    let (budget, error) = errors.iter().find(|entry| !within(entry))?;
    Some(format!(
        "{}: {error} is over the budget of {}",
        budget.name,
        budget.limit::<S>()
    ))
}

/// Asserts that `measure` stays within its budgets on `per_kind` cases of every kind.
#[track_caller]
pub fn assert_within_budget<S: Real>(measure: Measure<S>, seed: u64, per_kind: usize) {
    assert_cases_within_budget(measure, cases(seed, per_kind));
}

#[track_caller]
pub fn assert_cases_within_budget<S: Real>(
    measure: Measure<S>,
    cases: impl Iterator<Item = Case<S>>,
) {
    for case in cases {
        if let Some(fault) = fault::<S>(&measure(&case)) {
            panic!("{fault}\n{case:?}");
        }
    }
}

/// For input whose documented result is exactly the identity.
pub fn expect_identity<S: Real>(q: [S; 4]) -> Errors {
    expect(wide(q) == IDENTITY)
}

/// The errors of a check that either passes or fails.
pub fn expect(kept: bool) -> Errors {
    if kept {
        vec![]
    } else {
        vec![(budget::EXACT, f64::INFINITY)]
    }
}

/// How far `q` is from unit length. Infinite unless `q` is finite, with `w >= 0`.
pub fn length<S: Real>(q: [S; 4]) -> f64 {
    if !has_direction(q) || q[3].wide() < 0.0 {
        return f64::INFINITY;
    }
    let squared = q.map(big).iter().fold(big(-1.0), |sum, x| sum + x * x);
    float(&squared).abs() / 2.0 / S::EPSILON
}

/// The angular error of `q`: the angle between the rotated `from` and `to`, in ε.
pub fn angular_error<S: Real>(q: [S; 4], from: [S; 3], to: [S; 3]) -> f64 {
    if !has_direction(q) {
        return f64::INFINITY;
    }
    let rotated = rotate(q, &Vector::new(from));
    let to = Vector::new(to);
    let normal = rotated.cross(&to);
    let along = rotated.dot(&to);
    let sin_squared = normal.dot(&normal);
    let cos_squared = &along * &along;
    let sin = float(&(&sin_squared / (&sin_squared + cos_squared))).sqrt();
    let acute = sin.asin();
    let angle = if along > Big::ZERO {
        acute
    } else {
        std::f64::consts::PI - acute
    };
    angle / S::EPSILON
}

/// The length of `q`, and its angle from `exact`.
pub fn against<S: Real>(q: [S; 4], exact: &Rotation, budget: Budget) -> Errors {
    let angle = if has_direction(q) {
        Rotation::of(q).angle_to(exact) / S::EPSILON
    } else {
        f64::INFINITY
    };
    vec![(budget, angle), (budget::LENGTH, length(q))]
}

/// The errors of [`against`], for the two constructors whose `w` may be negative.
pub fn against_either_sign<S: Real>(q: [S; 4], exact: &Rotation) -> Errors {
    let with_positive_w = if q[3].wide() < 0.0 { negated(q) } else { q };
    against(with_positive_w, exact, budget::ROTATION)
}

/// The errors of [`against`], for input at which the bound on the angle is stated to be `growth`
/// times the usual one.
pub fn with_growth(mut errors: Errors, growth: f64) -> Errors {
    if let Some((_, angle)) = errors.first_mut().filter(|(_, angle)| angle.is_finite()) {
        *angle /= growth.max(1.0);
    }
    errors
}

/// Whether the two vectors are not on one line, but are so close to it that `f64` may treat them as
/// on it.
pub fn undecided(a: &Vector, b: &Vector) -> bool {
    let normal = a.cross(b);
    let limit = big(budget::ON_THE_LINE);
    !normal.is_zero() && normal.dot(&normal) < a.dot(a) * b.dot(b) * &limit * &limit
}

/// The errors of `q` as the arc from `from` to `to`.
pub fn as_arc<S: Real>(q: [S; 4], from: [S; 3], to: [S; 3]) -> Errors {
    if !has_direction(from) || !has_direction(to) {
        return expect_identity(q);
    }
    let mut errors = vec![
        (budget::ANGULAR_ERROR, angular_error(q, from, to)),
        (budget::LENGTH, length(q)),
    ];
    let from = Vector::new(from);
    let to = Vector::new(to);
    if !has_direction(q) || undecided(&from, &to) {
        return errors;
    }
    let exact = oracle::arc(&from, &to);
    let v = Vector::new([q[0], q[1], q[2]]);
    let w = big(q[3]);
    if exact.sin == Big::ZERO && oracle::on_one_line(&from, &to) {
        return expect_identity(q);
    }
    // A half turn's axis may have either sign.
    let flip = oracle::on_one_line(&from, &to) && v.dot(&exact.axis) < Big::ZERO;
    let exact_v = exact.axis.times(&if flip {
        -exact.sin.clone()
    } else {
        exact.sin.clone()
    });
    let difference = v.minus(&exact_v);
    if S::NAME == "f32" {
        let ulps = (0..3).map(|i| in_ulps::<S>(&difference.0[i], &exact_v.0[i]));
        errors.push((
            budget::COMPONENT_ULPS,
            ulps.fold(in_ulps::<S>(&(w - &exact.cos), &exact.cos), f64::max),
        ));
    } else {
        errors.push((
            budget::VECTOR_PART,
            relative::<S>(&difference.length(), &exact.sin),
        ));
        errors.push((
            budget::SCALAR_PART,
            relative::<S>(&(w - &exact.cos), &exact.cos),
        ));
    }
    errors
}

fn in_ulps<S: Real>(error: &Big, exact: &Big) -> f64 {
    const EXPONENT_BITS: u64 = 0x7ff << 52;
    let binade = f64::from_bits(float(exact).to_bits() & EXPONENT_BITS);
    float(error).abs() / (binade * S::EPSILON).max(shifted(1.0, S::EXPONENTS.0))
}

pub fn relative<S: Real>(error: &Big, exact: &Big) -> f64 {
    match (*error == Big::ZERO, *exact == Big::ZERO) {
        (true, _) => 0.0,
        (_, true) => f64::INFINITY,
        _ => float(&(error / exact)).abs() / S::EPSILON,
    }
}

pub fn rotation_arc<S: Real>(&Case { a, b, .. }: &Case<S>) -> Errors {
    as_arc(<[S; 4]>::rotation_arc(a, b), a, b)
}

pub fn rotation_arc_unit<S: Real>(case: &Case<S>) -> Errors {
    let (Some(a), Some(b)) = (unit(case.a), unit(case.b)) else {
        return vec![];
    };
    let q = <[S; 4]>::rotation_arc_unit(a, b);
    vec![
        (budget::UNIT_ANGULAR_ERROR, angular_error(q, a, b)),
        (budget::UNIT_LENGTH, length(q)),
    ]
}

/// The errors where the method may or may not use the second pair. It must map `from` onto `to` in
/// either case.
pub fn first_pair_only<S: Real>(q: [S; 4], from: [S; 3], to: [S; 3], budget: Budget) -> Errors {
    vec![
        (budget, angular_error(q, from, to)),
        (budget::LENGTH, length(q)),
    ]
}

pub fn look_at<S: Real>(
    &Case {
        a: direction,
        b: up,
        ..
    }: &Case<S>,
) -> Errors {
    let q = <[S; 4]>::look_at(direction, up);
    let z = super::of(super::Z);
    if !has_direction(direction) {
        return expect_identity(q);
    }
    let exact_direction = Vector::new(direction);
    let up = Vector::new(if has_direction(up) { up } else { direction });
    let plain_arc = oracle::on_one_line(&exact_direction, &up);
    if undecided(&exact_direction, &up) || plain_arc && undecided(&Vector::new(z), &exact_direction)
    {
        return first_pair_only(q, z, direction, budget::LOOK_AT);
    }
    against(q, &oracle::look_at(&exact_direction, &up), budget::LOOK_AT)
}

pub fn align_axes<S: Real>(&Case { a, b, c, d, .. }: &Case<S>) -> Errors {
    let q = <[S; 4]>::align_axes((a, c), (b, d));
    if !has_direction(a) || !has_direction(c) {
        return expect_identity(q);
    }
    let (b, d) = if has_direction(b) && has_direction(d) {
        (b, d)
    } else {
        (a, c)
    };
    let [from, from2, to, to2] = [a, b, c, d].map(Vector::new);
    let plain_arc = oracle::on_one_line(&from, &from2) || oracle::on_one_line(&to, &to2);
    let is_undecided = if plain_arc {
        undecided(&from, &to)
    } else {
        undecided(&from, &from2) || undecided(&to, &to2)
    };
    if is_undecided {
        return first_pair_only(q, a, c, budget::ALIGN);
    }
    against(
        q,
        &oracle::align([&from, &to], [&from2, &to2]),
        budget::ALIGN,
    )
}
