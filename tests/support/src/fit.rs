//! The error of `best_fit`, against Kabsch's method. The singular value decomposition uses
//! Hestenes' one-sided Jacobi rotations.

use super::budget::{FIT, LENGTH};
use super::exact::{Big, Rotation, Vector, big, float};
use super::generate::Case;
use super::measure::{Errors, expect, length};
use super::{Real, has_direction, wide};
use rotation_arc::{Error, RotationArcExt};
use std::array::from_fn;

/// How many times the decomposition rotates each pair of columns.
const JACOBI_SWEEPS: usize = 7;

pub type Pair<S> = ([S; 3], [S; 3]);

/// The columns of Σ to · fromᵀ, and Σ |to| |from|.
pub struct Sum(pub [Vector; 3], pub Big);

impl Sum {
    /// The sum in which each pair is counted `times` times.
    pub fn of<S: Real>(pairs: &[Pair<S>], times: f64) -> Self {
        let mut sum = Self(from_fn(|_| Vector::new([0.0; 3])), big(0.0));
        for &(from, to) in pairs {
            let from = Vector::new(from);
            let to = Vector::new(to).times(&big(times));
            sum = Self(
                from_fn(|i| sum.0[i].plus(&to.times(&from.0[i]))),
                sum.1 + from.length() * to.length(),
            );
        }
        sum
    }

    /// The first two singular vectors on each side, those on the left times their singular values.
    fn decomposed(&self) -> [(Vector, Vector); 2] {
        let mut left = self.0.clone();
        let mut right = Rotation::identity().0;
        for (p, q) in [(0, 1), (0, 2), (1, 2)].repeat(JACOBI_SWEEPS) {
            let x = left[p].dot(&left[p]) - left[q].dot(&left[q]);
            let y = left[p].dot(&left[q]) * big(2.0);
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

    /// The best rotation: of all, or of those about `axis`.
    pub fn best(&self, axis: Option<&Vector>) -> Best {
        let [(u1, v1), (u2, v2)] = self.decomposed();
        let s1 = u1.length();
        if let Some(axis) = axis {
            return self.best_about(&axis.unit(), s1);
        }
        if u2.length() <= &s1 * big(1e-30) {
            return Best {
                rotation: None,
                score: s1.clone(),
                gap: big(0.0),
                s1,
            };
        }

        let frame = |a: Vector, b: Vector| Rotation([a.clone(), b.clone(), a.cross(&b)]);
        let rotation = frame(u1.unit(), u2.unit()).after(&frame(v1, v2).inverse());
        let score = self.score(&rotation);
        Best {
            rotation: Some(rotation),
            gap: &score - &s1,
            score,
            s1,
        }
    }

    /// The score of a turn by θ is a constant, plus multiples of cos θ and sin θ. Three turns give
    /// the three numbers.
    fn best_about(&self, axis: &Vector, s1: Big) -> Best {
        let score = |cos: f64, sin: f64| self.score(&Rotation::about(axis, &big(cos), &big(sin)));
        let constant = score(0.0, 0.0);
        let by_cos = score(1.0, 0.0) - &constant;
        let by_sin = score(0.0, 1.0) - &constant;

        let gap = (by_cos.sqr() + by_sin.sqr()).sqrt();
        let rotation =
            (gap != Big::ZERO).then(|| Rotation::about(axis, &(by_cos / &gap), &(by_sin / &gap)));
        Best {
            rotation,
            score: constant + &gap,
            gap,
            s1,
        }
    }

    /// The errors of `q` as the best fit of directions.
    pub fn errors<S: Real>(&self, q: [S; 4]) -> Errors {
        self.errors_with_rounding(q, &self.best(None), big(S::EPSILON) * &self.1)
    }

    /// The errors of `q` as `best`, if the pairs' own rounding can move the gap by at most
    /// `rounding`.
    pub fn errors_with_rounding<S: Real>(&self, q: [S; 4], best: &Best, rounding: Big) -> Errors {
        let ours = Rotation::of(q);
        let rounding = rounding + big(16.0 * f64::EPSILON) * &best.s1;

        let mut errors = vec![(LENGTH, length(q))];
        if let Some(exact) = best.rotation.as_ref().filter(|_| best.gap > rounding) {
            let factor = float(&(&best.s1 / &best.gap)).max(1.0);
            errors.push((FIT, ours.angle_to(exact) / S::EPSILON / factor));
        }
        errors.extend(expect(
            &best.score - self.score(&ours) <= rounding * big(2.0),
        ));
        errors
    }
}

pub struct Best {
    /// `None` if several rotations fit equally well.
    rotation: Option<Rotation>,
    score: Big,
    /// Half of the amount by which a half turn about the weakest axis lowers the score.
    pub gap: Big,
    s1: Big,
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
