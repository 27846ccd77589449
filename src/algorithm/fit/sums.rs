//! Sums over any number of records, with no more error than those of one block: at most 23 u of
//! Σ |term|.

use super::block::{Block, Kernel, LANES, on_widest, total};
use crate::algorithm::numeric::double::two_sum;
use crate::algorithm::numeric::float::Float;
use crate::algorithm::numeric::lanes::Register;
use crate::algorithm::numeric::vector::add;

/// Reads the records from the start, and hands over each block of them.
pub(crate) type Pass<'a, S, const N: usize> = &'a dyn Fn(&mut dyn FnMut(&mut Block<S, N>));

/// What one record adds to each of `M` sums.
pub(crate) trait Terms<const M: usize> {
    fn terms<L: Register, const N: usize>(&self, record: [L; N]) -> [L; M];

    fn sum_block<S: Float, const N: usize>(&self, block: &Block<S, N>) -> [f64; M] {
        let whole = block.len() / LANES * LANES;
        let rest = (whole..block.len()).fold([0.0; M], |sums, index| {
            add(sums, self.terms(block.load(0.0, index)))
        });
        if whole > 0 {
            add(on_widest(Columns(self, block)), rest)
        } else {
            rest
        }
    }

    fn sum<S: Float, const N: usize>(&self, pass: Pass<S, N>) -> [f64; M] {
        let (mut sums, mut lost) = ([0.0; M], [0.0; M]);
        pass(&mut |block| {
            let part = self.sum_block(block);
            for i in 0..M {
                let (high, low) = two_sum(sums[i], part[i]);
                (sums[i], lost[i]) = (high, lost[i] + low);
            }
        });
        add(sums, lost)
    }
}

/// The sums over a block's whole groups of [`LANES`].
struct Columns<'a, T: ?Sized, S, const M: usize, const N: usize>(&'a T, &'a Block<S, N>);

impl<T: Terms<M> + ?Sized, S: Float, const M: usize, const N: usize> Kernel
    for Columns<'_, T, S, M, N>
{
    type Output = [f64; M];

    #[inline(always)]
    fn run<L: Register>(self, zero: L) -> [f64; M] {
        let (Self(terms, block), mut columns, mut totals) = (self, [[0.0; LANES]; M], [0.0; M]);
        for first in (0..LANES).step_by(L::WIDTH) {
            let mut sums = [zero; M];
            for group in 0..block.len() / LANES {
                sums = add(sums, terms.terms(block.load(zero, group * LANES + first)));
            }
            for i in 0..M {
                sums[i].store(&mut columns[i][first..]);
            }
        }
        for i in 0..M {
            totals[i] = total(columns[i]);
        }
        totals
    }
}
