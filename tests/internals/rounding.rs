//! Computes a first-order upper bound on the rounding error of the `f64` formulas, at each of many
//! inputs.
//!
//! An accuracy sweep observes only the rounding errors that actually occur. This test bounds all
//! that could occur. It runs the crate's own formulas with automatic differentiation: each number
//! carries its derivative with respect to every rounding. The test then sets each rounding error to
//! +u or −u, whichever is worse. Here u = 2⁻⁵³ is the unit roundoff of `f64`.

use crate::algorithm::numeric::lanes::Lanes;
use crate::algorithm::numeric::vector::{Vector, Z, add, dot, normalize, parts, scale};
use crate::algorithm::quaternion::{conjugate, multiply};
use crate::algorithm::{arc::ShortestArc, formula::Formula, look_at::LookAt};
use std::array::from_fn;
use std::cell::RefCell;
use std::collections::VecDeque;
use std::ops::{Add, Div, Mul, Neg, Sub};
use support::budget::{self, Budget};
use support::generate::{Generator, Kind, cases_of};

const MAX_ROUNDINGS: usize = 100;

thread_local! {
    /// The roundings so far, identified by operator and operands. If the same operation is
    /// performed twice, it has the same rounding error both times.
    static ROUNDINGS: RefCell<Vec<(char, f64, f64)>> = const { RefCell::new(Vec::new()) };
}

/// A number, and the change in that number that each rounding can cause, in units of u.
#[derive(Clone, Copy)]
struct Traced(f64, [f64; MAX_ROUNDINGS]);

impl Traced {
    fn exact(value: f64) -> Self {
        Self(value, [0.0; MAX_ROUNDINGS])
    }

    /// Returns the result of an operation, given each operand with its partial derivative. `lost`
    /// is the rounding error that the operation actually had.
    fn result(
        operator: char,
        value: f64,
        lost: f64,
        [(a, by_a), (b, by_b)]: [(Self, f64); 2],
    ) -> Self {
        let mut moves = from_fn(|i| by_a * a.1[i] + by_b * b.1[i]);
        // Ignore the addition of `UNDERFLOW_GUARD` in the cross product. Its error is no larger
        // than the guard itself, which is negligible for these inputs.
        if lost.abs() > 1e-250 {
            let rounding = (operator, a.0, b.0);
            ROUNDINGS.with_borrow_mut(|seen| {
                let index = seen
                    .iter()
                    .position(|&other| other == rounding)
                    .unwrap_or(seen.len());
                if index == seen.len() {
                    seen.push(rounding);
                }
                moves[index] += value;
            });
        }
        Self(value, moves)
    }
}

macro_rules! operator {
    (
        $name:ident::$method:ident, $symbol:literal,
        |$a:ident, $b:ident, $value:ident| $lost:expr, $by_a:expr, $by_b:expr
    ) => {
        impl $name for Traced {
            type Output = Self;

            fn $method(self, other: Self) -> Self {
                let ($a, $b, $value) = (self.0, other.0, self.0.$method(other.0));
                Self::result($symbol, $value, $lost, [(self, $by_a), (other, $by_b)])
            }
        }
    };
}

operator!(
    Add::add,
    '+',
    |a, b, sum| (sum - a - b).abs() + (sum - b - a).abs(),
    1.0,
    1.0
);
operator!(
    Sub::sub,
    '-',
    |a, b, difference| (difference - a + b).abs() + (difference + b - a).abs(),
    1.0,
    -1.0
);
operator!(Mul::mul, '*', |a, b, product| a.mul_add(b, -product), b, a);
operator!(
    Div::div,
    '/',
    |a, b, quotient| quotient.mul_add(b, -a),
    1.0 / b,
    -quotient / b
);

impl Neg for Traced {
    type Output = Self;

    fn neg(self) -> Self {
        Self(-self.0, self.1.map(|x| -x))
    }
}

impl Lanes for Traced {
    type Mask = bool;

    fn splat(self, value: f64) -> Self {
        Self::exact(value)
    }

    fn sqrt(self) -> Self {
        let root = self.0.sqrt();
        Self::result(
            '√',
            root,
            root.mul_add(root, -self.0),
            [(self, 0.5 / root), (self, 0.0)],
        )
    }

    fn abs(self) -> Self {
        self.copysign(Self::exact(1.0))
    }

    fn copysign(self, sign: Self) -> Self {
        if self.0.signum() == sign.0.signum() {
            self
        } else {
            -self
        }
    }

    fn larger(self, other: Self) -> Self {
        Self::select(other.less_than(self), self, other)
    }

    fn keep_bits(self, _: u64) -> Self {
        unreachable!("only the route without FMA cuts numbers up, and it has the same result")
    }

    fn fused_mul_sub(self, factor: Self, term: Self) -> Option<Self> {
        Some(Self(self.0.mul_add(factor.0, -term.0), (-term).1))
    }

    fn less_than(self, other: Self) -> bool {
        self.0 < other.0
    }

    fn select(mask: bool, yes: Self, no: Self) -> Self {
        if mask { yes } else { no }
    }

    fn any(mask: bool) -> bool {
        mask
    }
}

/// Returns an upper bound on the length of the longest sum of the vectors, where each vector may
/// have either sign. The bound is at most 0.1% too large.
///
/// That length is the maximum of the support function Σ |v · t| over all unit vectors t. The search
/// is a branch and bound over spherical triangles. The support function is convex, so its maximum
/// in a triangle is at most its maximum at the corners, divided by the cosine of the triangle's
/// radius. A triangle is split into four if it could contain a larger value than the best corner so
/// far.
fn longest_sum(moves: &[Vector]) -> f64 {
    assert!(
        moves.as_flattened().iter().all(|x| x.is_finite()),
        "{moves:?}"
    );
    let corner = |t: Vector| (t, moves.iter().map(|&v| dot(v, t).abs()).sum::<f64>());
    let octants = [[1.0, 1.0], [1.0, -1.0], [-1.0, 1.0], [-1.0, -1.0]];
    let mut triangles =
        VecDeque::from(octants.map(|[x, y]| [[x, 0.0, 0.0], [0.0, y, 0.0], Z].map(corner)));
    let (mut best, mut bound) = (0.0_f64, 0.0_f64);
    while let Some(corners @ [a, b, c]) = triangles.pop_front() {
        let (middle, max_support) = (normalize(add(add(a.0, b.0), c.0)), a.1.max(b.1).max(c.1));
        let at_most = max_support
            / corners
                .iter()
                .map(|corner| dot(corner.0, middle))
                .fold(1.0, f64::min);
        best = best.max(max_support);
        if at_most <= 1.001 * best {
            bound = bound.max(at_most);
        } else {
            let [ab, bc, ca] =
                [(a, b), (b, c), (c, a)].map(|(p, q)| corner(normalize(add(p.0, q.0))));
            triangles.extend([[a, ab, ca], [b, bc, ab], [c, ca, bc], [ab, bc, ca]]);
        }
    }
    bound
}

#[test]
fn the_longest_sum_is_bounded_from_above_and_closely() {
    let mut generator = Generator::new(91);
    for _ in 0..100 {
        let moves = [(); 9].map(|()| generator.vector());
        let sum = |signs: u32| {
            (0..9).fold([0.0; 3], |sum, i| {
                add(sum, scale(moves[i], [1.0, -1.0][signs as usize >> i & 1]))
            })
        };
        let longest = (0..512)
            .map(sum)
            .map(|sum| dot(sum, sum).sqrt())
            .fold(0.0, f64::max);
        assert!(
            (1.0..=1.001).contains(&(longest_sum(&moves) / longest)),
            "{moves:?}"
        );
    }
}

/// Maps a result `q`, and the `change` that one rounding causes in it, to an error vector. The
/// error budget limits the length of that vector.
type Effect = fn([f64; 4], [f64; 4]) -> Vector;

const VECTOR_PART: Effect =
    |[x, y, z, _], change| scale(parts(change).0, 1.0 / x.hypot(y).hypot(z));
const SCALAR_PART: Effect = |q, change| [change[3] / q[3], 0.0, 0.0];
const LENGTH: Effect = |q, change| [dot(q, change), 0.0, 0.0];
const ANGLE: Effect = |q, change| scale(parts(multiply(change, conjugate(q))).0, 2.0);

fn assert_bounds<const N: usize>(
    formula: impl Formula,
    name: &str,
    count: usize,
    effects: [(Budget, Effect); N],
) {
    let mut worst = [0.0_f64; N];
    let kinds = [
        Kind::Ordinary,
        Kind::WithinACone,
        Kind::NearlyParallel,
        Kind::NearlyOpposite,
        Kind::NearlyPerpendicular,
    ];
    for case in cases_of::<f64>(&kinds, 90, count / kinds.len()) {
        ROUNDINGS.with_borrow_mut(Vec::clear);
        let measures =
            formula.measure::<f64, _>(case.a.map(Traced::exact), case.b.map(Traced::exact));
        let partial = formula
            .assemble::<f64, _>(measures)
            .start_normalizing::<f64>();
        assert!(partial.in_range, "{case:?}");
        let q = partial.finish();
        for ((budget, effect), worst) in effects.iter().zip(&mut worst) {
            let moves = (0..ROUNDINGS.with_borrow(Vec::len))
                .map(|i| effect(q.map(|x| x.0), q.map(|x| x.1[i])));
            let epsilons = longest_sum(&moves.collect::<Vec<_>>()) / 2.0;
            assert!(
                epsilons <= budget.limit::<f64>(),
                "{}: {epsilons} ε is possible for {case:?}",
                budget.name
            );
            *worst = worst.max(epsilons);
        }
    }
    for ((budget, _), worst) in effects.iter().zip(worst) {
        println!(
            "| `{name}` | {} | {worst:.2} | {} |",
            budget.name,
            budget.limit::<f64>()
        );
    }
}

fn assert_all_bounds(count: usize) {
    let arc = [
        (budget::VECTOR_PART, VECTOR_PART),
        (budget::SCALAR_PART, SCALAR_PART),
        (budget::ANGULAR_ERROR, ANGLE),
        (budget::LENGTH, LENGTH),
    ];
    assert_bounds(ShortestArc, "rotation_arc", count, arc);
    assert_bounds(
        LookAt,
        "look_at",
        count,
        [(budget::LOOK_AT, ANGLE), (budget::LENGTH, LENGTH)],
    );
}

#[test]
fn no_rounding_can_break_a_budget() {
    assert_all_bounds(1000);
}

#[test]
#[ignore = "long: see docs/accuracy.md"]
fn no_rounding_can_break_a_budget_at_a_million_inputs() {
    assert_all_bounds(1_000_000);
}
