//! Σ to · fromᵀ over any number of pairs of any lengths, in one pass, to about twice the digits that they have.
//!
//! The pairs are read a block at a time, into [`LANES`] columns that are summed apart. That number is the same at every
//! SIMD level, so the bits are too. Products of `f32` are exact in `f64`. For `f64`, a column's sum starts from a bias
//! that outweighs the whole block, which makes it cheap to keep what each addition loses.

use crate::algorithm::numeric::direction::magnitude;
use crate::algorithm::numeric::double::Double;
use crate::algorithm::numeric::float::{Float, power_of_two, shift};
use crate::algorithm::numeric::lanes::Register;
use crate::algorithm::numeric::product::add_product;
use crate::algorithm::numeric::vector::{Vector, dot};

const LANES: usize = 8;
const GROUPS: usize = 16;
/// With a block's squared lengths under this and its weight over the inverse, nothing that matters leaves the range.
const MAX_SIZE: f64 = power_of_two(300);

/// x, y and z of `from`, and then of `to`, for one pair in each lane.
type Group = [[f64; LANES]; 6];

/// The sums, in units of 2 to the power `exponent`.
#[derive(Clone, Copy)]
pub(crate) struct OuterSum {
    /// Σ to\[row\] from\[column\].
    pub(crate) entries: [[Double; 3]; 3],
    /// Σ |to| |from|.
    pub(crate) weight: f64,
    exponent: i32,
}

impl OuterSum {
    /// Its exponent is below that of any product.
    const EMPTY: Self = Self { entries: [[Double::ZERO; 3]; 3], weight: 0.0, exponent: -2200 };

    /// `None` if a component is NaN or infinite. `pairs` is not read again once it has ended.
    #[inline]
    pub(crate) fn new<S: Float>(
        first: [[Vector<S>; 2]; 2],
        mut pairs: impl Iterator<Item = [Vector<S>; 2]>,
    ) -> Option<Self> {
        let (mut total, mut block) = (Self::EMPTY, [[[0.0; LANES]; 6]; GROUPS]);
        let put = |block: &mut [Group; GROUPS], index: usize, pair: [Vector<S>; 2]| {
            for (row, x) in block[index / LANES].iter_mut().zip(pair.as_flattened()) {
                row[index % LANES] = x.to_wide();
            }
        };
        put(&mut block, 0, first[0]);
        put(&mut block, 1, first[1]);
        let mut len = 2;
        loop {
            while len < GROUPS * LANES
                && let Some(pair) = pairs.next()
            {
                put(&mut block, len, pair);
                len += 1;
            }
            for index in len..len.next_multiple_of(LANES) {
                put(&mut block, index, [[S::from_wide(0.0); 3]; 2]);
            }
            total.add_block::<S>(&mut block[..len.div_ceil(LANES)])?;
            if len < GROUPS * LANES {
                return Some(total);
            }
            len = 0;
        }
    }

    fn add_block<S: Float>(&mut self, block: &mut [Group]) -> Option<()> {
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
            for (sum, x) in self.entries.as_flattened_mut().iter_mut().zip(part.entries.as_flattened()) {
                *sum = *sum + Double { high: x.high * unit, low: x.low * unit };
            }
        }
        Some(())
    }
}

/// Brings each `from` near 1, and moves its size to its `to`, in units of the heaviest pair's.
#[cold]
fn careful<S: Float>(block: &mut [Group]) -> Option<OuterSum> {
    if !block.as_flattened().as_flattened().iter().all(|x| x.is_finite()) {
        return None;
    }
    let sizes = |group: &Group, lane: usize| {
        let [from, to] = [0, 3].map(|first| magnitude([0, 1, 2].map(|i| group[first + i][lane])));
        from.zip(to)
    };
    let all_sizes = block.iter().flat_map(|group| (0..LANES).filter_map(|lane| sizes(group, lane)));
    let Some(exponent) = all_sizes.map(|(from, to)| from + to).max() else { return Some(OuterSum::EMPTY) };
    for (group, lane) in (0..block.len() * LANES).map(|index| (index / LANES, index % LANES)) {
        let by = sizes(&block[group], lane).map(|(from, _)| [-from, (from - exponent).max(-2044)]);
        for (i, row) in block[group].iter_mut().enumerate() {
            row[lane] = by.map_or(0.0, |by| shift(row[lane], by[i / 3]));
        }
    }
    Some(OuterSum { exponent, ..on_widest::<S>(block)? })
}

fn on_widest<S: Float>(block: &[Group]) -> Option<OuterSum> {
    #[cfg(feature = "simd")]
    return fearless_simd::dispatch!(fearless_simd::Level::new(), simd => {
        direct::<S, _>(crate::algorithm::numeric::wide::Wide::zero(simd), block)
    });
    #[cfg(not(feature = "simd"))]
    return direct::<S, f64>(0.0, block);
}

/// The sums of one block, unless it has no weight, or holds something that is not finite or of extreme size.
#[inline(always)]
pub(crate) fn direct<S: Float, L: Register>(zero: L, block: &[Group]) -> Option<OuterSum> {
    let (mut weights, mut sizes) = ([0.0; LANES], [0.0; LANES]);
    for lane in (0..LANES).step_by(L::WIDTH) {
        let (mut weight, mut size) = (zero, zero);
        for group in block {
            let (from, to) = (load(zero, group, 0, lane), load(zero, group, 3, lane));
            weight = weight + (dot(from, from) * dot(to, to)).sqrt();
            size = size + (dot(from, from) + dot(to, to));
        }
        weight.store(&mut weights[lane..]);
        size.store(&mut sizes[lane..]);
    }
    let weight = total(weights);
    if !(total(sizes) < MAX_SIZE && weight > 1.0 / MAX_SIZE) {
        return None;
    }

    let (mut entries, bias) = ([[Double::ZERO; 3]; 3], zero.constant(if S::NARROW { 0.0 } else { 4.0 * weight }));
    for (row, entries) in entries.iter_mut().enumerate() {
        let (mut highs, mut lows) = ([[0.0; LANES]; 3], [[0.0; LANES]; 3]);
        for lane in (0..LANES).step_by(L::WIDTH) {
            let (mut high, mut low) = ([bias; 3], [zero; 3]);
            for group in block {
                let (from, to) = (load(zero, group, 0, lane), zero.load(&group[3 + row][lane..]));
                for i in 0..3 {
                    if S::NARROW {
                        high[i] = high[i] + to * from[i];
                    } else {
                        low[i] = low[i] + add_product(&mut high[i], to, from[i]);
                    }
                }
            }
            for i in 0..3 {
                (high[i] - bias).store(&mut highs[i][lane..]);
                low[i].store(&mut lows[i][lane..]);
            }
        }
        for i in 0..3 {
            entries[i] = Double::sum(total(highs[i]), total(lows[i]));
        }
    }
    Some(OuterSum { entries, weight, exponent: 0 })
}

#[inline(always)]
fn load<L: Register>(zero: L, group: &Group, first: usize, lane: usize) -> Vector<L> {
    [zero.load(&group[first][lane..]), zero.load(&group[first + 1][lane..]), zero.load(&group[first + 2][lane..])]
}

#[inline(always)]
fn total([a, b, c, d, e, f, g, h]: [f64; LANES]) -> f64 {
    ((a + e) + (c + g)) + ((b + f) + (d + h))
}
