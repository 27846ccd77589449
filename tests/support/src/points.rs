//! Sets of points, and the errors of `fit_points` on them, against exact centroids and [Kabsch's
//! method](super::fit).

use super::budget::{LENGTH, LEVER, POINTS, RMS, ROTATION};
use super::exact::{Big, EXACT, Rotation, Vector, big, float};
use super::fit::Sum;
use super::generate::{Case, Generator, normalized, shifted};
use super::measure::{Errors, expect};
use super::oracle::{self, Turn};
use super::{IDENTITY, Real, has_direction, of, wide};
use rotation_arc::{Error, PointFit, RotationArcExt};
use std::array::from_fn;

/// A fit treats up to 2 ε of a sum as rounding error. It only estimates that sum, so this has a
/// margin.
const INSIGNIFICANT_EPSILONS: f64 = 2.3;

/// The bound on the rotation covers weights down to the total weight divided by this.
const MAX_WEIGHT_RATIO: f64 = 1e150;

pub type Weighted<S> = ([S; 3], [S; 3], S);

/// Points in a box, and their images under a transform.
#[derive(Clone, Copy, Debug)]
pub struct Cloud {
    pub count: usize,
    /// Half of each side of the box, which is tilted at random.
    pub shape: [f64; 3],
    /// How far each set is from the origin, roughly.
    pub distances: [f64; 2],
    pub angle: f64,
    /// Negative for a mirror image.
    pub scale: f64,
    pub noise: f64,
    /// Weights are spread over this many powers of two on each side of 1.
    pub weights: i32,
    /// The axis of the rotation. The first side of the box lies along it. `None` chooses a random
    /// axis.
    pub axis: Option<[f64; 3]>,
}

impl Cloud {
    pub const PLAIN: Self = Self {
        count: 20,
        shape: [1.0; 3],
        distances: [1.0; 2],
        angle: 1.0,
        scale: 1.0,
        noise: 0.0,
        weights: 0,
        axis: None,
    };

    /// Each point is computed exactly, and rounded once. Also returns the rotation of the
    /// transform.
    pub fn pairs<S: Real>(self, generator: &mut Generator) -> (Vec<Weighted<S>>, Rotation) {
        // Both are drawn even if there is an axis, so that a seed gives the same points in the box.
        let any_axis = normalized(generator.vector());
        let [a, b, c] = generator.vector();

        let axis = self.axis.map(Vector::new);
        let turn = match &axis {
            Some(axis) => Turn::new(axis, &big(self.angle)).rotation(),
            None => {
                let (sin, cos) = (self.angle / 2.0).sin_cos();
                let [x, y, z] = any_axis.map(|x| x * sin);
                Rotation::of([x, y, z, cos])
            }
        };
        let tilt = match &axis {
            Some(axis) => oracle::arc(&Vector::new(super::X), axis).rotation(),
            None => Rotation::of([a, b, c, 0.5]),
        };
        let [here, there] = self
            .distances
            .map(|distance| Vector::new(generator.vector().map(|x| x * distance)));
        let pair = |_| {
            let from = tilt.apply(&Vector::new(
                self.shape.map(|side| side * generator.signed()),
            ));
            let to = turn
                .apply(&from)
                .times(&big(self.scale))
                .plus(&Vector::new(generator.vector().map(|x| x * self.noise)));
            let weight = if self.weights == 0 {
                1.0
            } else {
                generator.spread(-self.weights, self.weights).abs()
            };
            (
                of(from.plus(&here).floats()),
                of(to.plus(&there).floats()),
                S::of(weight),
            )
        };
        ((0..self.count).map(pair).collect(), turn)
    }
}

/// The sums about the exact centroids.
pub struct Centered {
    weight: Big,
    centroids: [Vector; 2],
    sum: Sum,
    squares: [Big; 2],
    /// The largest length on each side.
    largest: [Big; 2],
    /// Whether the weights differ by a larger factor than the bound on the rotation covers.
    has_extreme_weights: bool,
}

impl Centered {
    /// At least one pair must have a positive weight, and all of the input must be valid.
    pub fn new<S: Real>(pairs: &[Weighted<S>]) -> Self {
        let pairs: Vec<_> = pairs.iter().filter(|pair| pair.2.wide() > 0.0).collect();
        let points: Vec<_> = pairs
            .iter()
            .map(|&&(from, to, w)| ([from, to].map(Vector::new), big(w)))
            .collect();
        let weight: Big = points.iter().map(|point| point.1.clone()).sum();
        let zero = Vector::new([0.0; 3]);
        // The sums use offsets from the heaviest point, so that points that coincide are exactly
        // their own centroid.
        let heaviest = &points.iter().max_by_key(|point| &point.1).unwrap().0;
        let centroids = [0, 1].map(|side| {
            let offsets = points
                .iter()
                .map(|(pair, w)| pair[side].minus(&heaviest[side]).times(&(w / &weight)));
            offsets
                .fold(zero.clone(), |sum, v| sum.plus(&v))
                .with_precision(EXACT)
                .plus(&heaviest[side].with_precision(EXACT))
        });
        let mut sum = Sum(from_fn(|_| zero.clone()), big(0.0));
        let mut squares = [big(0.0), big(0.0)];
        let mut largest = squares.clone();
        for (pair, w) in &points {
            let [f, t] = [0, 1].map(|side| pair[side].minus(&centroids[side]));
            let reach = pair.each_ref().map(Vector::length);
            sum.0 = from_fn(|i| sum.0[i].plus(&t.times(&(w * &f.0[i]))));
            sum.1 += w * (&reach[0] * t.length() + &reach[1] * f.length());
            squares = [&squares[0] + w * f.dot(&f), &squares[1] + w * t.dot(&t)];
            largest = from_fn(|side| largest[side].clone().max(reach[side].clone()));
        }
        let has_extreme_weights = points
            .iter()
            .any(|point| &point.1 * big(MAX_WEIGHT_RATIO) < weight);
        Self {
            weight,
            centroids,
            sum,
            squares,
            largest,
            has_extreme_weights,
        }
    }

    /// The errors of a rigid fit, and of its `with_scale`.
    pub fn errors<S: Real>(&self, fit: PointFit<[S; 4]>) -> Errors {
        self.errors_about(fit, None)
    }

    /// The errors of a fit about `axis`, or of a free fit if `axis` is `None`.
    pub fn errors_about<S: Real>(&self, fit: PointFit<[S; 4]>, axis: Option<&Vector>) -> Errors {
        let exact = self.sum.best(axis);
        let rounding = big(INSIGNIFICANT_EPSILONS * S::EPSILON) * &self.sum.1;
        let mut errors = self
            .sum
            .errors_with_rounding(fit.rotation, &exact, rounding);
        if let Some(axis) = axis {
            let axis_moved = Rotation::of(fit.rotation).apply(axis).angle_to(axis);
            errors.push((ROTATION, axis_moved / S::EPSILON));
            errors.extend(expect(fit.unique || wide(fit.rotation) == IDENTITY));
        }
        errors.extend(self.lever_errors(fit, &exact.gap));
        if self.has_extreme_weights {
            errors.retain(|error| error.0 == LENGTH);
        }
        let rotation = Rotation::of(fit.rotation);
        let scaled = fit.with_scale();
        errors.extend(expect(
            fit.scale.wide() == 1.0
                && scaled.rotation == fit.rotation
                && scaled.with_scale() == scaled,
        ));
        errors.extend(self.transform_errors(fit, &rotation, big(1.0)));

        let best = if self.squares[0] == Big::ZERO {
            big(1.0)
        } else {
            self.sum.score(&rotation) / &self.squares[0]
        };
        let rounding = big(INSIGNIFICANT_EPSILONS * S::EPSILON) * &self.largest[0];
        let is_one_point = !fit.unique && self.squares[0] <= rounding.sqr() * &self.weight;
        if !(is_one_point && scaled.scale.wide() == 1.0) {
            errors.extend(self.transform_errors(scaled, &rotation, best.max(big(0.0))));
        }
        errors
    }

    /// The errors of the lever of a rigid fit, and of its `with_scale`.
    fn lever_errors<S: Real>(&self, fit: PointFit<[S; 4]>, gap: &Big) -> Errors {
        let levers = [fit.lever(), fit.with_scale().lever()].map(S::wide);
        if !fit.unique {
            return expect(levers == [0.0; 2]);
        }
        let [from_squares, to_squares] = &self.squares;
        let best_scale = self.sum.score(&Rotation::of(fit.rotation)) / from_squares;

        let error = |(lever, scale): (f64, Big)| {
            let exact = (&scale * gap.clone().max(big(0.0)) / &self.weight).sqrt();
            let radius = (scale * (from_squares * to_squares).sqrt() / &self.weight).sqrt();
            if lever == f64::INFINITY && float(&exact) > 0.999 * S::MAX {
                return (LEVER, 0.0);
            }
            // A subnormal result has no relative precision to keep.
            let allowed = radius * big(1e-6) + big(shifted(1.0, S::EXPONENTS.0));
            (LEVER, float(&((big(lever) - exact) / allowed)).abs())
        };
        levers
            .into_iter()
            .zip([big(1.0), best_scale.max(big(0.0))])
            .map(error)
            .collect()
    }

    /// The errors of the translation, the scale and the rms, given the rotation and the expected
    /// scale.
    fn transform_errors<S: Real>(
        &self,
        fit: PointFit<[S; 4]>,
        rotation: &Rotation,
        scale: Big,
    ) -> Errors {
        let largest = (&scale * &self.largest[0]).max(self.largest[1].clone());
        // A subnormal result has no relative precision to keep.
        let in_epsilons = |error: Big, of: &Big| {
            float(&(error / (of * big(S::EPSILON) + big(shifted(1.0, S::EXPONENTS.0)))))
        };
        let error = |ours: S, exact: &Big, of: &Big| match ours.wide() {
            x if x.is_finite() => in_epsilons(big(x) - exact, of).abs(),
            x if x.signum() * float(exact) > 0.999 * S::MAX
                || float(of) * S::EPSILON > S::MAX && !x.is_nan() =>
            {
                0.0
            }
            _ => f64::INFINITY,
        };
        let [from, to] = &self.centroids;
        let translation = to.minus(&rotation.apply(from).times(&scale));
        let squared = &self.squares[1] - big(2.0) * &scale * self.sum.score(rotation)
            + scale.sqr() * &self.squares[0];
        let rms = (squared.max(big(0.0)) / &self.weight).sqrt();
        let mut errors: Errors = (0..3)
            .map(|i| {
                (
                    POINTS,
                    error(fit.translation[i], &translation.0[i], &largest),
                )
            })
            .collect();
        if self.squares[0] != Big::ZERO {
            // An error in the scale moves the points by that times their spread.
            let spread = (&self.squares[0] / &self.weight).sqrt();
            errors.push((POINTS, error(fit.scale, &scale, &(&largest / spread))));
        }
        [errors, vec![(RMS, error(fit.rms, &rms, &largest))]].concat()
    }
}

/// The largest residual and the rms, for pairs that match exactly apart from rounding.
pub fn residuals<S: Real>(pairs: &[Weighted<S>], fit: PointFit<[S; 4]>) -> Errors {
    let rotation = Rotation::of(fit.rotation);
    let translation = Vector::new(fit.translation);
    let mut residual = big(0.0);
    let mut largest = big(0.0);
    for &(from, to, _) in pairs {
        let from = Vector::new(from).times(&big(fit.scale));
        let to = Vector::new(to);
        residual = residual.max(rotation.apply(&from).plus(&translation).minus(&to).length());
        largest = largest.max(from.length()).max(to.length());
    }
    [(POINTS, residual), (RMS, big(fit.rms))]
        .map(|(budget, error)| (budget, float(&(error / &largest)) / S::EPSILON))
        .into()
}

pub fn errors<S: Real>(pairs: &[Weighted<S>]) -> Errors {
    errors_about(pairs, None)
}

/// The errors of the fit about `axis`, which must be valid, or of the free fit if `axis` is `None`.
pub fn errors_about<S: Real>(pairs: &[Weighted<S>], axis: Option<[S; 3]>) -> Errors {
    let result = weighted_fit(pairs, axis);
    let fault = pairs
        .iter()
        .find_map(|&(from, to, weight)| match weight.wide() {
            _ if ![wide(from), wide(to)]
                .as_flattened()
                .iter()
                .all(|x| x.is_finite()) =>
            {
                Some(Error::NotFinite { argument: "pairs" })
            }
            weight if !weight.is_finite() => Some(Error::NotFinite { argument: "weight" }),
            weight => (weight < 0.0).then_some(Error::NegativeWeight),
        });
    let is_empty = pairs.iter().all(|pair| pair.2.wide() == 0.0);
    if let Some(error) = fault.or(is_empty.then_some(Error::NoPairWithWeight)) {
        return expect(result == Err(error));
    }
    let mut results = vec![result];
    if pairs.iter().all(|pair| pair.2.wide() == 1.0) {
        let unweighted = pairs.iter().map(|&(from, to, _)| (from, to));
        results.push(match axis {
            Some(axis) => <[S; 4]>::fit_points_about(unweighted, axis),
            None => <[S; 4]>::fit_points(unweighted),
        });
    }
    let exact = Centered::new(pairs);
    let axis = axis.map(Vector::new);
    let errors = |result: Result<_, _>| match result {
        Ok(fit) => exact.errors_about(fit, axis.as_ref()),
        Err(_) => expect(false),
    };
    results.into_iter().flat_map(errors).collect()
}

/// The case's own vectors as points and as the axis, with and without weights.
pub fn fit_points_about<S: Real>(case @ &Case { a, b, c, d, .. }: &Case<S>) -> Errors {
    let one = S::of(1.0);
    let sets = [
        (b, vec![(a, b, one), (c, d, one)]),
        (d, vec![(a, c, case.size(1.0)), (b, d, one), (c, a, one)]),
    ];
    let with_an_axis = sets.into_iter().filter(|(axis, _)| has_direction(*axis));
    with_an_axis
        .flat_map(|(axis, pairs)| errors_about(&pairs, Some(axis)))
        .collect()
}

/// The case's own vectors as points, with and without weights.
pub fn fit_points<S: Real>(case @ &Case { a, b, c, d, t }: &Case<S>) -> Errors {
    let one = S::of(1.0);
    let weight = case.size(1.0);
    let weighted = [
        (a, c, weight),
        (b, d, one),
        (c, a, S::of(t.wide().abs())),
        (d, a, one),
    ];
    [
        errors(&[(a, b, one), (c, d, one)]),
        errors(&[(a, c, one), (b, d, one), (c, a, one)]),
        errors(&weighted),
    ]
    .concat()
}

/// A cloud of any shape and at any distance, for which the case is only a seed. Half of them fit
/// exactly.
pub fn fit_cloud<S: Real>(case: &Case<S>) -> Errors {
    cloud_errors(case, None)
}

/// The errors of a fit about the case's `d`, on a cloud whose longest side is along `d`.
pub fn fit_cloud_about<S: Real>(case: &Case<S>) -> Errors {
    if has_direction(case.d) {
        cloud_errors(case, Some(case.d))
    } else {
        vec![]
    }
}

pub(super) fn seeded_by<S: Real>(case: &Case<S>) -> Generator {
    Generator::new(case.t.wide().to_bits() ^ case.a[0].wide().to_bits())
}

fn cloud_errors<S: Real>(case: &Case<S>, axis: Option<[S; 3]>) -> Errors {
    let mut generator = seeded_by(case);
    let mut size = |low: i32, high: i32| generator.spread(low, high).abs();
    let mut sides = || {
        if size(0, 0) < 1.5 {
            size(-2, 0)
        } else {
            size(-S::DIGITS - 6, 0)
        }
    };
    let shape = [1.0, sides(), sides()];
    let far = size(-2, S::DIGITS + 2).powf(size(0, 0) - 1.0);
    let count = size(0, 4) as usize;
    let angle = (size(0, 1) - 1.0) * 1.2;
    let exact = Cloud {
        count,
        shape,
        distances: [far, far * size(-3, 1)],
        angle: angle.min(std::f64::consts::PI),
        axis: axis.map(wide),
        ..Cloud::PLAIN
    };
    if case.t.wide() > 0.0 {
        let (pairs, _) = exact.pairs::<S>(&mut generator);
        let fit = weighted_fit(&pairs, axis).unwrap();
        return [errors_about(&pairs, axis), residuals(&pairs, fit)].concat();
    }
    let inexact = Cloud {
        scale: generator.spread(-3, 3),
        noise: generator.spread(-12, 4),
        weights: generator.integer(0, 5).pow(3),
        ..exact
    };
    errors_about(&inexact.pairs::<S>(&mut generator).0, axis)
}

/// The fit about `axis` or, without one, the free fit.
pub fn weighted_fit<S: Real>(
    pairs: &[Weighted<S>],
    axis: Option<[S; 3]>,
) -> Result<PointFit<[S; 4]>, Error> {
    match axis {
        Some(axis) => <[S; 4]>::fit_points_about_weighted(pairs.iter().copied(), axis),
        None => <[S; 4]>::fit_points_weighted(pairs.iter().copied()),
    }
}
