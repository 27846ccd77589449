//! Tests the eigenvalue gaps at which `eigen::dominant` fails and succeeds. The fits rely on both
//! limits.

use crate::algorithm::numeric::eigen::{MIN_GAP, dominant};
use crate::algorithm::numeric::vector::{dot, normalize};
use std::array::from_fn;

/// Returns the dominant eigenvector of a diagonal matrix whose trace is zero. The first two entries
/// differ by `gap` times the norm of the matrix. `third` sets the third entry: at 0 it equals the
/// fourth entry, and at 1 it equals the second entry.
fn with_gap(gap: f64, third: f64) -> Option<[f64; 4]> {
    let tied = normalize([1.0, 1.0, 2.0 * third - 1.0, -2.0 * third - 1.0]);
    let values = [tied[0] + gap / 2.0, tied[1] - gap / 2.0, tied[2], tied[3]];
    let matrix = from_fn(|i| from_fn(|j| if i == j { values[i] } else { 0.0 }));
    dominant(matrix, dot(values, values).sqrt()).map(normalize)
}

#[test]
fn dominant_fails_at_the_minimum_gap_and_succeeds_at_ten_times_that() {
    for third in [0.0, 0.5, 0.99] {
        assert_eq!(with_gap(MIN_GAP, third), None);
        assert_eq!(with_gap(10.0 * MIN_GAP, third), Some([1.0, 0.0, 0.0, 0.0]));
    }
}
