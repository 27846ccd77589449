//! The gaps at which the quick eigenvector fails and succeeds. The fits rely on both.

use crate::algorithm::numeric::eigen::{MIN_GAP, dominant};
use crate::algorithm::numeric::vector::{dot, normalize};
use std::array::from_fn;

/// The dominant eigenvector of a diagonal matrix with no trace, whose first two entries are `gap`
/// of its norm apart. `third` places the third entry, from the fourth's at 0 to the second's at 1.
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
