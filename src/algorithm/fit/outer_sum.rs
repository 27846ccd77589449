//! Σ to · fromᵀ over any number of pairs of any lengths, in one pass, to about twice the digits
//! that they have.
//!
//! Products of `f32` are exact in `f64`. For `f64`, a column's sum starts from a bias that
//! outweighs the whole block, which makes it cheap to keep what each addition loses.

use super::spread::Spread;
use super::{Pair, pair, record};
use crate::algorithm::fit::block::{Block, Kernel, LANES, on_widest, total};
use crate::algorithm::numeric::direction::magnitude;
use crate::algorithm::numeric::double::Double;
use crate::algorithm::numeric::float::{Float, narrow, power_of_two, shift};
use crate::algorithm::numeric::lanes::{Lanes, Register};
use crate::algorithm::numeric::product::{add_exact_product, add_product, dot_of};

/// With a block's squared lengths under this and its weight over the inverse, nothing that matters
/// leaves the range.
const MAX_SIZE: f64 = power_of_two(300);

/// Takes back the most that a rough root can be over.
const ROUGH_TO_TRUE: f64 = 0.942;

/// The sums, in units of 2 to the power `exponent`.
pub(crate) struct OuterSum {
    /// Σ to · fromᵀ, row by row.
    pub(super) entries: [Double; 9],
    /// Σ |to| |from|, or up to 6% less.
    pub(super) weight: f64,
    pub(super) spread: Spread,
    exponent: i32,
}

/// The sums of one block.
struct Part {
    highs: [f64; 9],
    lows: [f64; 9],
    weight: f64,
}

impl OuterSum {
    /// `None` if a component is NaN or infinite. `rest` is not read again once it has ended.
    #[inline]
    pub(crate) fn new<S: Float>(
        first: [Pair<S>; 2],
        rest: impl Iterator<Item = Pair<S>>,
    ) -> Option<Self> {
        // This exponent is below that of any product.
        let mut sum = Self {
            entries: [Double::ZERO; 9],
            weight: 0.0,
            spread: Spread::default(),
            exponent: -2200,
        };
        Block::each(&first.map(record), rest.map(record), |block| {
            sum.add_block(block)
        })?;
        Some(sum)
    }

    fn add_block<S: Float>(&mut self, block: &mut Block<S, 6>) -> Option<()> {
        block.pad();
        if let Some(part) = on_widest(Direct(block)) {
            self.add(&part, 0, block);
        } else if let Some(exponent) = rescale(block)? {
            self.add(&on_widest(Direct(block))?, exponent, block);
        }
        Some(())
    }

    /// Adds the sums of a block whose weights are in units of 2 to the power `exponent`.
    #[inline]
    fn add<S: Float>(&mut self, part: &Part, exponent: i32, block: &mut Block<S, 6>) {
        let unit = |exponent: i32| shift(1.0, exponent.max(-2000));
        let times = |high: f64, low: f64, unit: f64| Double {
            high: high * unit,
            low: low * unit,
        };
        if exponent > self.exponent && self.weight > 0.0 {
            let unit = unit(self.exponent - exponent);
            (self.entries, self.weight) = (
                self.entries.map(|x| times(x.high, x.low, unit)),
                self.weight * unit,
            );
            self.spread.scale(unit);
        }
        self.exponent = self.exponent.max(exponent);
        let unit = unit(exponent - self.exponent);
        for (i, sum) in self.entries.iter_mut().enumerate() {
            *sum = *sum + times(part.highs[i], part.lows[i], unit);
        }
        self.weight += part.weight * unit;
        self.spread.add_block(part.highs, part.weight, unit, block);
    }
}

/// Brings each `from` near 1, and moves its size to its `to`, in units of the heaviest pair's.
/// Gives the exponent of that, if any pair has weight; and `None` if a component is NaN or
/// infinite.
#[cold]
fn rescale<S: Float>(block: &mut Block<S, 6>) -> Option<Option<i32>> {
    if !block.records().flatten().all(f64::is_finite) {
        return None;
    }
    let sizes = |[from, to]: Pair| magnitude(from).zip(magnitude(to));
    let exponent = block
        .records()
        .map(pair)
        .filter_map(sizes)
        .map(|(from, to)| from + to)
        .max();
    Some(exponent.inspect(|exponent| {
        for index in 0..block.len() {
            let pair @ [from, to] = pair(block.load(0.0, index));
            let shifted = |(size, _): (i32, i32)| {
                [
                    from.map(|x| shift(x, -size)),
                    to.map(|x| shift(x, (size - exponent).max(-2044))),
                ]
            };
            block.set(
                index,
                narrow(sizes(pair).map(shifted).map_or([0.0; 6], record)),
            );
        }
    }))
}

/// The sums of one block, unless it has no weight, or holds something that is not finite or of
/// extreme size.
struct Direct<'a, S>(&'a Block<S, 6>);

impl<S: Float> Kernel for Direct<'_, S> {
    type Output = Option<Part>;

    #[inline(always)]
    fn run<L: Register>(self, zero: L) -> Option<Part> {
        let (block, groups) = (self.0, 0..self.0.len() / LANES);
        let (mut weights, mut sizes) = ([0.0; LANES], [0.0; LANES]);
        let (mut highs, mut lows) = ([[0.0; LANES]; 9], [[0.0; LANES]; 9]);
        // One pass weighs the block. It is all that `f32` needs, whose sizes cannot leave the
        // range.
        for first in (0..LANES).step_by(L::WIDTH) {
            let (mut weight, mut size, mut sums) = (zero, zero, [zero; 9]);
            for group in groups.clone() {
                let [from, to] = pair(block.load(zero, group * LANES + first));
                let squares = [dot_of::<S, L, _>(from, from), dot_of::<S, L, _>(to, to)];
                weight = weight + (squares[0] * squares[1]).rough_root();
                if S::IS_F32 {
                    for i in 0..9 {
                        sums[i] = add_exact_product(sums[i], to[i / 3], from[i % 3]);
                    }
                } else {
                    size = size + (squares[0] + squares[1]);
                }
            }
            weight.store(&mut weights[first..]);
            // In `f32`, every component is in one of these, which shows if it is not finite.
            if S::IS_F32 {
                sums[0] + sums[4] + sums[8]
            } else {
                size
            }
            .abs()
            .store(&mut sizes[first..]);
            for i in 0..9 {
                sums[i].store(&mut highs[i][first..]);
            }
        }
        let weight = ROUGH_TO_TRUE * total(weights);
        if !(total(sizes) < MAX_SIZE && weight.between(1.0 / MAX_SIZE, MAX_SIZE)) {
            return None;
        }

        // A pass for each row, now that the bias is known. All three at once would not fit in
        // sixteen registers.
        if !S::IS_F32 {
            let bias = zero.constant(4.0 * weight);
            for first in (0..LANES).step_by(L::WIDTH) {
                for row in 0..3 {
                    let (mut sums, mut lost) = ([bias; 3], [zero; 3]);
                    for index in groups.clone().map(|group| group * LANES + first) {
                        let to = block.field(zero, 3 + row, index);
                        for i in 0..3 {
                            lost[i] = lost[i]
                                + add_product(&mut sums[i], to, block.field(zero, i, index));
                        }
                    }
                    for i in 0..3 {
                        (sums[i] - bias).store(&mut highs[3 * row + i][first..]);
                        lost[i].store(&mut lows[3 * row + i][first..]);
                    }
                }
            }
        }
        Some(Part {
            highs: highs.map(total),
            lows: lows.map(total),
            weight,
        })
    }
}
