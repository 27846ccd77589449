//! Measures `SOLVER_ERROR` and `summing_error` against the oracle (the high-precision reference).
//! Both bounds are measured, not derived. With `--nocapture`, each test prints the largest error
//! that it found, as a fraction of the bound.
//!
//! `MAX_CANCELLATION` is also measured, but by the accuracy sweep of the fits. See
//! `docs/accuracy.md`.

use crate::algorithm::fit::directions::{FEW_PAIRS, covariance_sum::CovarianceSum, summing_error};
use crate::algorithm::fit::pair::Pair;
use crate::algorithm::fit::solver::{Davenport, SOLVER_ERROR};
use crate::algorithm::fit::twist_sum::PlaneBasis;
use crate::algorithm::numeric::float::Float;
use crate::algorithm::numeric::matrix::outer;
use support::exact::{Big, Vector, big, float};
use support::fit::Sum;
use support::generate::{Generator, shifted};
use support::{Real, of};

const TRIALS: usize = 1000;
const FULL_BLOCK: usize = 128;

#[track_caller]
fn assert_all_under_one(name: &str, fractions: impl Iterator<Item = f64>) {
    let largest = fractions.max_by(f64::total_cmp).unwrap();
    println!("{name}: {largest:.2}");
    assert!(largest < 1.0, "{name}: {largest}");
}

/// Returns the sine of the angle between `plane` and the plane that is exactly perpendicular to
/// `axis`.
fn tilt(plane: PlaneBasis, axis: [f64; 3]) -> f64 {
    let axis = Vector::new(axis).unit();
    let along_axis = |direction| float(&Vector::new(direction).dot(&axis));
    along_axis(plane.real).hypot(along_axis(plane.imaginary))
}

/// For the covariance of a single pair, the principal axes are the two vectors of that pair, and
/// the gap is zero.
#[test]
fn the_solver_is_within_its_error_bound() {
    let mut generator = Generator::new(264);
    let fractions = (0..TRIALS).flat_map(|_| {
        let (from, to) = (generator.vector(), generator.vector());
        let candidates = Davenport::new(outer(to, from)).candidates();
        let planes = candidates.perpendicular_planes();

        let s1 = Vector::new(from).length() * Vector::new(to).length();
        let errors = [
            float(&((big(candidates.s1()) - &s1) / &s1)).abs(),
            candidates.gap() / float(&s1),
            tilt(planes.from, from),
            tilt(planes.to, to),
        ];
        errors.map(|error| error / SOLVER_ERROR)
    });
    assert_all_under_one("the solver", fractions);
}

/// Returns the error in the twist sum that is caused by the summation of the covariance, as a
/// fraction of `summing_error`. There are `count` pairs: one `heavy` pair, whose vectors are the
/// axes of the twist, and copies of the `light` pair.
fn fraction_of_summing_error<S: Real + Float>(heavy: Pair<S>, light: Pair<S>, count: usize) -> f64 {
    let rest = std::iter::repeat_n(light, count - 2);
    let ours = CovarianceSum::new([heavy, light], rest).ok().unwrap();

    let Sum(of_heavy, _) = Sum::of(&[(heavy.from, heavy.to)], 1.0);
    let Sum(of_light, _) = Sum::of(&[(light.from, light.to)], (count - 1) as f64);
    let exact_columns = [0, 1, 2].map(|column| of_heavy[column].plus(&of_light[column]));

    // Computes bᵀ E a, where E is the error of the covariance.
    let error_along = |a: &Vector, b: &Vector| -> Big {
        let entries = (0..3).flat_map(|row| (0..3).map(move |column| (row, column)));
        let term = |(row, column): (usize, usize)| {
            let entry = ours.covariance[row][column];
            let error = big(entry.high) + big(entry.low) - &exact_columns[column].0[row];
            error * &b.0[row] * &a.0[column]
        };
        entries.map(term).sum()
    };
    let plane = |axis: [S; 3]| {
        let axis = Vector::new(axis).unit();
        let real = Vector::new(support::X).across(&axis).unit();
        let imaginary = axis.cross(&real);
        (real, imaginary)
    };
    let (from_real, from_imaginary) = plane(heavy.from);
    let (to_real, to_imaginary) = plane(heavy.to);

    let real = error_along(&from_real, &to_real) + error_along(&from_imaginary, &to_imaginary);
    let imaginary = error_along(&from_real, &to_imaginary) - error_along(&from_imaginary, &to_real);
    let allowed = summing_error::<S>(count) * ours.total_weight;
    float(&real).hypot(float(&imaginary)) / allowed
}

/// The heavy pair comes first, so that every addition in its column has a rounding error of the
/// heavy pair's size. The light pairs are all equal, so that those rounding errors have the same
/// sign.
fn the_covariance_is_within_its_summing_error<S: Real + Float>() {
    let mut generator = Generator::new(265);
    let counts = [FEW_PAIRS, FULL_BLOCK].repeat(TRIALS);
    let fractions = counts.into_iter().map(|count| {
        let light_size = shifted(1.0, generator.integer(-28, 0));
        let [heavy, light] = [1.0, light_size].map(|size| Pair {
            from: of(generator.vector().map(|x| x * size)),
            to: of(generator.vector().map(|x| x * size)),
        });
        fraction_of_summing_error::<S>(heavy, light, count)
    });
    assert_all_under_one(S::NAME, fractions);
}

support::in_both_precisions!(the_covariance_is_within_its_summing_error);
