//! The motion that best takes one set of points to another.
//!
//! It takes centroid to centroid, and its rotation is the [best](super::solver) for the points less
//! their centroids. The best scale is then s = Σ w t · (q · f) / Σ w |f|². One pass sums the
//! squared residuals at that scale. They are at right angles to q · f, so any other scale s′ adds
//! just (s′ − s)² Σ w |f|² to them, and nothing cancels.
//!
//! A point is rounded by ε of its distance from the origin. That moves the gap by as much, times
//! its partner's part across the main axis, and the other eigenvalues by as much times its whole
//! partner.

use super::moments::{MOST_CANCELLING, Moments};
use super::solver::Davenport;
use super::terms::{Across, Residual, weight};
use super::{Pair, pair};
use crate::algorithm::fit::block::Block;
use crate::algorithm::fit::sums::{Pass, Terms};
use crate::algorithm::numeric::direction::{length, magnitude};
use crate::algorithm::numeric::float::{Float, narrow, power_of_two, shift, widen};
use crate::algorithm::numeric::lanes::Lanes;
use crate::algorithm::numeric::vector::{Quaternion, Vector, X, Y, Z, dot, scale, subtract};
use crate::algorithm::quaternion::rotate;
use core::array::from_fn;

/// Points that were computed carry several roundings. Up to this many ε count as noise.
const ROUNDINGS: f64 = 2.0;
/// Input of extreme size is brought to this exponent. That leaves room for a weight times two
/// lengths above it, and much more below.
const RESCALED_EXPONENT: i32 = 200;

/// What goes with a rotation.
#[derive(Clone, Copy)]
pub(crate) struct Motion {
    pub(crate) translation: Vector,
    pub(crate) scale: f64,
    pub(crate) rms: f64,
}

pub(crate) struct Fit {
    pub(crate) rotation: Quaternion,
    pub(crate) rigid: Motion,
    pub(crate) scaled: Motion,
    pub(crate) unique: bool,
}

/// `None` if there are no records, or a number is NaN or infinite. Each weight is positive, or NaN.
#[inline]
pub(crate) fn fit<S: Float, const N: usize>(
    records: impl Iterator<Item = [S; N]> + Clone,
) -> Option<Fit> {
    let first = pair(widen(records.clone().next()?));
    fit_passes(first, &|visit| {
        Block::each(&[], records.clone(), |block| {
            visit(block);
            Some(())
        });
    })
}

fn fit_passes<S: Float, const N: usize>(first: Pair, pass: Pass<S, N>) -> Option<Fit> {
    let is_moderate = |x: f64| x.between(power_of_two(-100), power_of_two(100));
    match Moments::new(pass, first) {
        Some(sums)
            if S::IS_F32
                || is_moderate(sums.weight) && sums.reach().into_iter().all(is_moderate) =>
        {
            Some(
                Points {
                    pass,
                    moments: sums,
                    exponents: [0; 2],
                }
                .fit(),
            )
        }
        // The sums of `f32` cannot leave the range.
        _ if S::IS_F32 => None,
        _ => at_any_size(first, pass),
    }
}

/// Scales `from`, `to` and the weights, each by a power of two of its own.
#[cold]
fn at_any_size<S: Float, const N: usize>(first: Pair, pass: Pass<S, N>) -> Option<Fit> {
    let mut largest = [f64::MIN_EXP - f64::MANTISSA_DIGITS as i32; 3];
    pass(&mut |block| {
        for record in block.records() {
            let [from, to] = pair(record).map(magnitude);
            let sizes = [from, to, magnitude([weight(record)])];
            largest = from_fn(|i| sizes[i].map_or(largest[i], |size| size.max(largest[i])));
        }
    });
    let exponents @ [from, to, _] = largest.map(|size| size - RESCALED_EXPONENT);
    let pass: Pass<S, N> = &|visit| {
        pass(&mut |block| {
            for index in 0..block.len() {
                let record = block.load(0.0, index);
                block.set(
                    index,
                    narrow(from_fn(|i| shift(record[i], -exponents[i / 3]))),
                );
            }
            visit(block);
        });
    };
    let moments = Moments::new(
        pass,
        [0, 1].map(|side| first[side].map(|x| shift(x, -exponents[side]))),
    )?;
    Some(
        Points {
            pass,
            moments,
            exponents: [from, to],
        }
        .fit(),
    )
}

/// The pairs, with `from` and `to` in units of 2 to the power of their `exponents`.
struct Points<'a, S, const N: usize> {
    pass: Pass<'a, S, N>,
    moments: Moments,
    exponents: [i32; 2],
}

impl<S: Float, const N: usize> Points<'_, S, N> {
    fn fit(mut self) -> Fit {
        // In `f32`, the points' own rounding is always more than that of the sum.
        if const { !S::IS_F32 } {
            self.moments.sharpen(self.pass);
        }
        let (rotation, ties) = self.rotation();
        // The rest must suit the rotation that the caller gets.
        let rotation = widen(narrow::<S, 4>(rotation));
        let best_scale = self.best_scale(rotation);
        let residual = Residual::new(&self.moments.centroids, rotation, best_scale);
        let (
            [squared],
            Moments {
                weight, centroids, ..
            },
        ) = (residual.sum(self.pass), &self.moments);
        let ([rms, from_rms], [from, to]) = (
            [squared, self.moments.squares[0]].map(|x| x.square_root() / weight.square_root()),
            centroids.high,
        );

        // With `from` and `to` times these factors, which bring both to units of 2 to the power
        // `exponent`.
        let motion =
            |[from_factor, to_factor]: [f64; 2], exponent: i32, reported_scale: f64| Motion {
                translation: subtract(
                    scale(to, to_factor),
                    scale(rotate(rotation, from), from_factor),
                )
                .map(|x| shift(x, exponent)),
                scale: reported_scale,
                rms: shift(
                    length([
                        rms * to_factor,
                        (from_factor - best_scale * to_factor) * from_rms,
                    ]),
                    exponent,
                ),
            };
        let [from_exponent, to_exponent] = self.exponents;
        let larger = from_exponent.max(to_exponent);
        let rigid = motion(
            self.exponents
                .map(|exponent| shift(1.0, (exponent - larger).max(-2044))),
            larger,
            1.0,
        );
        let is_one_point =
            ties == 4 && self.moments.sizes()[0] <= ROUNDINGS * S::EPS * self.moments.reach()[0];
        let s = best_scale.max(0.0);
        let reported_scale = shift(s, (to_exponent - from_exponent).clamp(-2044, 2044));
        let scaled = if is_one_point {
            rigid
        } else {
            motion([s, 1.0], to_exponent, reported_scale)
        };
        Fit {
            rotation,
            rigid,
            scaled,
            unique: ties == 1,
        }
    }

    /// The rotation, and how many eigenvalues tie for the best.
    fn rotation(&self) -> (Quaternion, usize) {
        let (moments, k) = (&self.moments, Davenport::new(self.moments.b));
        let ([from, to], [from_reach, to_reach]) = (moments.sizes(), moments.reach());
        // At least the noise that `with_narrow_gap` would sum, whose roots are rough.
        let most_noise = 1.13 * ROUNDINGS * S::EPS * (from_reach * to + to_reach * from);
        // In `f64`, K's rounding over a narrower gap would show in where the points land.
        let wide_enough = if S::IS_F32 {
            0.0
        } else {
            length(moments.b) / 8.0
        };
        k.clear_best(most_noise.max(wide_enough))
            .map_or_else(|| self.with_narrow_gap(&k), |best| (best, 1))
    }

    fn with_narrow_gap(&self, k: &Davenport) -> (Quaternion, usize) {
        let candidates = k.candidates();
        let [real, imaginary, size, across, whole] = Across {
            centroids: &self.moments.centroids,
            axes: candidates.across(),
        }
        .sum(self.pass);
        let twist = if S::IS_F32 || size <= MOST_CANCELLING * candidates.s1() {
            [real, imaginary]
        } else {
            candidates.twist()
        };
        let (best, [twist_noise, noise]) = (
            candidates.best(twist),
            scale([across, whole], ROUNDINGS * S::EPS),
        );
        if length(twist) > twist_noise {
            return (best, 1);
        }
        // Many points on a line can drown out a few that are off it. But a tie must not lose what
        // they show.
        let best_scale = self.best_scale(best);
        // What is promised, less room for rounding the motion itself.
        let allowed = S::EPS * if S::IS_F32 { 2.5 } else { 16.0 };
        let lands = |&(q, _): &(Quaternion, usize)| {
            let (miss, reach) = self.worst_miss(q, best_scale);
            miss <= allowed * reach || {
                // Nothing is lost unless the best rotation fits but for rounding, and fits much
                // better.
                let (best_miss, _) = self.worst_miss(best, best_scale);
                best_miss > 2.0 * allowed * reach || miss <= 2.0 * best_miss
            }
        };
        let mut smallest = (2..=candidates.ties(noise))
            .rev()
            .map(|ties| (candidates.smallest(ties, noise), ties));
        smallest.find(lands).unwrap_or((best, 1))
    }

    fn best_scale(&self, rotation: Quaternion) -> f64 {
        let (Moments { b, squares, .. }, columns) =
            (&self.moments, [X, Y, Z].map(|axis| rotate(rotation, axis)));
        if squares[0] > 0.0 {
            dot(*b, from_fn(|i| columns[i % 3][i / 3])) / squares[0]
        } else {
            0.0
        }
    }

    /// The furthest that a point lands from its partner, and the furthest that one is from the
    /// origin, in `to`'s units.
    #[cold]
    fn worst_miss(&self, rotation: Quaternion, factor: f64) -> (f64, f64) {
        let (residual, mut squares) = (
            Residual::new(&self.moments.centroids, rotation, factor),
            [0.0_f64; 2],
        );
        (self.pass)(&mut |block| {
            for pair @ [from, to] in block.records().map(pair) {
                let [miss, from, to] =
                    [residual.of(pair), scale(from, factor), to].map(|v| dot(v, v));
                squares = [squares[0].larger(miss), squares[1].larger(from).larger(to)];
            }
        });
        squares.map(f64::square_root).into()
    }
}
