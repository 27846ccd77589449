//! The rotation that best matches many pairs: of [`directions`], or of [`points`]. Each sums its
//! pairs into one matrix, and says how much noise that has. The [`solver`] does the rest.

mod block;
pub(crate) mod directions;
mod moments;
pub(crate) mod outer_sum;
pub(crate) mod points;
mod solver;
mod spread;
mod sums;
mod terms;

use super::numeric::vector::Vector;

/// `from` and `to`.
pub(crate) type Pair<T = f64> = [Vector<T>; 2];

/// A pair as the first six numbers of a record. The seventh, if there is one, is its weight.
#[inline(always)]
pub(crate) fn pair<T: Copy, const N: usize>(record: [T; N]) -> Pair<T> {
    [
        [record[0], record[1], record[2]],
        [record[3], record[4], record[5]],
    ]
}

#[inline(always)]
pub(crate) fn record<T>([[a, b, c], [d, e, f]]: Pair<T>) -> [T; 6] {
    [a, b, c, d, e, f]
}
