//! The error of `best_fit`, against Kabsch's method: a singular value decomposition, by Hestenes'
//! turns of columns.

use super::budget::{FIT, LENGTH};
use super::exact::{Big, Rotation, Vector, big, float};
use super::generate::Case;
use super::measure::{Errors, expect, length};
use super::{Real, has_direction, wide};
use rotation_arc::{Error, RotationArcExt};
use std::array::from_fn;

pub type Pair<S> = ([S; 3], [S; 3]);

/// The columns of Σ to · fromᵀ, and Σ |to| |from|.
pub struct Sum(pub [Vector; 3], pub Big);

impl Sum {
    /// Each pair counts that many times.
    pub fn of<S: Real>(pairs: &[Pair<S>], times: f64) -> Self {
        let mut sum = Self(from_fn(|_| Vector::new([0.0; 3])), big(0.0));
        for &(from, to) in pairs {
            let (from, to) = (Vector::new(from), Vector::new(to).times(&big(times)));
            sum = Self(
                from_fn(|i| sum.0[i].plus(&to.times(&from.0[i]))),
                sum.1 + from.length() * to.length(),
            );
        }
        sum
    }

    /// The first two singular vectors on each side, those on the left times their singular values.
    fn decomposed(&self) -> [(Vector, Vector); 2] {
        let (mut left, mut right) = (self.0.clone(), Rotation::identity().0);
        for (p, q) in [(0, 1), (0, 2), (1, 2)].repeat(7) {
            let (x, y) = (
                left[p].dot(&left[p]) - left[q].dot(&left[q]),
                left[p].dot(&left[q]) * big(2.0),
            );
            if y != Big::ZERO {
                let radius = (x.sqr() + y.sqr()).sqrt();
                let tan = y / if x < Big::ZERO {
                    x - radius
                } else {
                    x + radius
                };
                let cos = big(1.0) / (big(1.0) + tan.sqr()).sqrt();
                for side in [&mut left, &mut right] {
                    (side[p], side[q]) = (
                        side[p].plus(&side[q].times(&tan)).times(&cos),
                        side[q].minus(&side[p].times(&tan)).times(&cos),
                    );
                }
            }
        }
        let mut order = [0, 1, 2];
        order.sort_by_key(|&i| -left[i].dot(&left[i]));
        from_fn(|i| (left[order[i]].clone(), right[order[i]].clone()))
    }

    /// Σ to · (rotation · from).
    pub fn score(&self, rotation: &Rotation) -> Big {
        (0..3).map(|i| self.0[i].dot(&rotation.0[i])).sum()
    }

    /// The errors of `q` as the best fit of directions.
    pub fn errors<S: Real>(&self, q: [S; 4]) -> Errors {
        self.errors_with_noise(q, big(S::EPSILON) * &self.1)
    }

    /// The same, if the pairs' own rounding can move s₂ + s₃ by at most `noise`.
    pub fn errors_with_noise<S: Real>(&self, q: [S; 4], noise: Big) -> Errors {
        let ([(u1, v1), (u2, v2)], ours) = (self.decomposed(), Rotation::of(q));
        let (s1, mut errors) = (u1.length(), vec![(LENGTH, length(q))]);
        let mut best_score = s1.clone();
        let noise = noise + big(16.0 * f64::EPSILON) * &s1;
        if u2.length() > &s1 * big(1e-30) {
            let frame = |a: Vector, b: Vector| Rotation([a.clone(), b.clone(), a.cross(&b)]);
            let exact = frame(u1.unit(), u2.unit()).after(&frame(v1, v2).inverse());
            best_score = self.score(&exact);
            let gap = &best_score - &s1;
            if gap > noise {
                errors.push((
                    FIT,
                    ours.angle_to(&exact) / S::EPSILON / float(&(s1 / gap)).max(1.0),
                ));
            }
        }
        [
            errors,
            expect(best_score - self.score(&ours) <= noise * big(2.0)),
        ]
        .concat()
    }
}

pub fn errors<S: Real>(pairs: &[Pair<S>]) -> Errors {
    let result = <[S; 4]>::best_fit(pairs.iter().copied());
    if !pairs
        .iter()
        .flat_map(|&(from, to)| [wide(from), wide(to)])
        .flatten()
        .all(f64::is_finite)
    {
        return expect(result == Err(Error::NotFinite { argument: "pairs" }));
    }
    if !pairs
        .iter()
        .any(|&(from, to)| has_direction(from) && has_direction(to))
    {
        return expect(result == Err(Error::NoPairWithWeight));
    }
    result.map_or(expect(false), |q| Sum::of(pairs, 1.0).errors(q))
}

pub fn best_fit<S: Real>(&Case { a, b, c, d, .. }: &Case<S>) -> Errors {
    [
        errors(&[(a, b), (c, d)]),
        errors(&[(a, c), (b, d), (c, a), (d, a)]),
    ]
    .concat()
}
