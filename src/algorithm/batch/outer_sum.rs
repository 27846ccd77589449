//! Σ to · fromᵀ over any number of pairs of any lengths, in one pass, to about twice the digits that they have.
//!
//! The pairs are read a block at a time, into [`LANES`] columns that are summed apart. That number is the same at every
//! SIMD level, so the bits are too. Products of `f32` are exact in `f64`. For `f64`, a column's sum starts from a bias
//! that outweighs the whole block, which makes it cheap to keep what each addition loses.

use crate::algorithm::numeric::direction::magnitude;
use crate::algorithm::numeric::double::Double;
use crate::algorithm::numeric::float::{Float, narrow, power_of_two, shift};
use crate::algorithm::numeric::lanes::{Lanes, Register};
use crate::algorithm::numeric::product::{add_exact_product, add_product};
use crate::algorithm::numeric::vector::{Vector, dot};
use core::array::from_fn;

const LANES: usize = 8;
const BLOCK: usize = 16 * LANES;
/// With a block's squared lengths under this and its weight over the inverse, nothing that matters leaves the range.
const MAX_SIZE: f64 = power_of_two(300);

/// `from` and `to`.
pub(crate) type Pair<S> = [Vector<S>; 2];

/// Pairs, with each component in a row of its own.
struct Block<S> {
    rows: [[[S; BLOCK]; 3]; 2],
    /// A multiple of [`LANES`].
    len: usize,
}

impl<S: Float> Block<S> {
    #[inline(always)]
    fn set(&mut self, index: usize, pair: Pair<S>) {
        for (row, &x) in self.rows.as_flattened_mut().iter_mut().zip(pair.as_flattened()) {
            row[index] = x;
        }
    }

    fn get(&self, index: usize) -> Pair<f64> {
        self.rows.each_ref().map(|side| side.each_ref().map(|row| row[index].to_wide()))
    }

    /// `from` and `to`, in each lane from `index` on.
    #[inline(always)]
    fn load<L: Register>(&self, zero: L, index: usize) -> Pair<L> {
        let mut pair = [[zero; 3]; 2];
        for (x, row) in pair.as_flattened_mut().iter_mut().zip(self.rows.as_flattened()) {
            *x = zero.load(&row[index..]);
        }
        pair
    }
}

/// The sums, in units of 2 to the power `exponent`.
#[derive(Clone, Copy)]
pub(crate) struct OuterSum {
    /// Σ to · fromᵀ, row by row.
    pub(crate) entries: [Double; 9],
    /// Σ |to| |from|.
    pub(crate) weight: f64,
    exponent: i32,
}

impl OuterSum {
    /// Its exponent is below that of any product.
    const EMPTY: Self = Self { entries: [Double::ZERO; 9], weight: 0.0, exponent: -2200 };

    /// `None` if a component is NaN or infinite. `rest` is not read again once it has ended.
    #[inline]
    pub(crate) fn new<S: Float>(first: [Pair<S>; 2], mut rest: impl Iterator<Item = Pair<S>>) -> Option<Self> {
        let (zero, mut total, mut len) = (S::from_wide(0.0), Self::EMPTY, first.len());
        let mut block = Block { rows: [[[zero; BLOCK]; 3]; 2], len: 0 };
        block.set(0, first[0]);
        block.set(1, first[1]);
        loop {
            while len < BLOCK
                && let Some(pair) = rest.next()
            {
                block.set(len, pair);
                len += 1;
            }
            block.len = len.next_multiple_of(LANES);
            (len..block.len).for_each(|index| block.set(index, [[zero; 3]; 2]));
            total.add_block(&mut block)?;
            if len < BLOCK {
                return Some(total);
            }
            len = 0;
        }
    }

    fn add_block<S: Float>(&mut self, block: &mut Block<S>) -> Option<()> {
        let mut part = match on_widest::<S>(block) {
            Some(part) => part,
            None => careful::<S>(block)?,
        };
        if part.exponent > self.exponent {
            core::mem::swap(self, &mut part);
        }
        if part.weight > 0.0 {
            let unit = shift(1.0, (part.exponent - self.exponent).max(-2000));
            self.weight += part.weight * unit;
            for (sum, x) in self.entries.iter_mut().zip(part.entries) {
                *sum = *sum + Double { high: x.high * unit, low: x.low * unit };
            }
        }
        Some(())
    }
}

/// Brings each `from` near 1, and moves its size to its `to`, in units of the heaviest pair's.
#[cold]
fn careful<S: Float>(block: &mut Block<S>) -> Option<OuterSum> {
    let pairs = (0..block.len).map(|index| block.get(index));
    if !pairs.clone().flatten().flatten().all(f64::is_finite) {
        return None;
    }
    let sizes = |[from, to]: Pair<f64>| magnitude(from).zip(magnitude(to));
    let Some(exponent) = pairs.filter_map(sizes).map(|(from, to)| from + to).max() else {
        return Some(OuterSum::EMPTY);
    };
    for index in 0..block.len {
        let pair @ [from, to] = block.get(index);
        let shifted =
            |(size, _): (i32, i32)| [from.map(|x| shift(x, -size)), to.map(|x| shift(x, (size - exponent).max(-2044)))];
        block.set(index, sizes(pair).map_or([[0.0; 3]; 2], shifted).map(narrow));
    }
    Some(OuterSum { exponent, ..on_widest::<S>(block)? })
}

fn on_widest<S: Float>(block: &Block<S>) -> Option<OuterSum> {
    #[cfg(feature = "simd")]
    return fearless_simd::dispatch!(fearless_simd::Level::new(), simd => {
        direct::<S, _>(crate::algorithm::numeric::wide::Wide::zero(simd), block)
    });
    #[cfg(not(feature = "simd"))]
    return direct::<S, f64>(0.0, block);
}

/// The sums of one block, unless it has no weight, or holds something that is not finite or of extreme size.
#[inline(always)]
fn direct<S: Float, L: Register>(zero: L, block: &Block<S>) -> Option<OuterSum> {
    let groups = 0..block.len.min(BLOCK) / LANES;
    let (mut weights, mut sizes) = ([0.0; LANES], [0.0; LANES]);
    let (mut highs, mut lows) = ([[0.0; LANES]; 9], [[0.0; LANES]; 9]);
    // One pass weighs the block. It is all that `f32` needs, whose sizes cannot leave the range.
    for first in (0..LANES).step_by(L::WIDTH) {
        let (mut weight, mut size, mut sums) = (zero, zero, [zero; 9]);
        for group in groups.clone() {
            let [from, to] = block.load(zero, group * LANES + first);
            weight = weight + (dot(from, from) * dot(to, to)).sqrt();
            if S::NARROW {
                for i in 0..9 {
                    sums[i] = add_exact_product(sums[i], to[i / 3], from[i % 3]);
                }
            } else {
                size = size + (dot(from, from) + dot(to, to));
            }
        }
        weight.store(&mut weights[first..]);
        size.store(&mut sizes[first..]);
        for i in 0..9 {
            sums[i].store(&mut highs[i][first..]);
        }
    }
    let weight = total(weights);
    if !(total(sizes) < MAX_SIZE && weight.between(1.0 / MAX_SIZE, MAX_SIZE)) {
        return None;
    }

    // A second pass, now that the bias is known.
    if !S::NARROW {
        let bias = zero.constant(4.0 * weight);
        for first in (0..LANES).step_by(L::WIDTH) {
            let (mut sums, mut lost) = ([bias; 9], [zero; 9]);
            for group in groups.clone() {
                let [from, to] = block.load(zero, group * LANES + first);
                for i in 0..9 {
                    lost[i] = lost[i] + add_product(&mut sums[i], to[i / 3], from[i % 3]);
                }
            }
            for i in 0..9 {
                (sums[i] - bias).store(&mut highs[i][first..]);
                lost[i].store(&mut lows[i][first..]);
            }
        }
    }
    Some(OuterSum { entries: from_fn(|i| Double { high: total(highs[i]), low: total(lows[i]) }), weight, exponent: 0 })
}

#[inline(always)]
fn total([a, b, c, d, e, f, g, h]: [f64; LANES]) -> f64 {
    ((a + e) + (c + g)) + ((b + f) + (d + h))
}
