//! Records from an iterator, a block at a time, laid out for the widest lanes that the processor
//! has.
//!
//! A block is summed in [`LANES`] columns. That number is the same at every SIMD level, so the bits
//! are too.

use crate::algorithm::numeric::float::Float;
use crate::algorithm::numeric::lanes::Register;

pub(crate) const LANES: usize = 8;
const CAPACITY: usize = 16 * LANES;

/// Records of `N` numbers, with each field in a row of its own.
#[repr(C, align(64))]
pub(crate) struct Block<S, const N: usize> {
    rows: [[S; CAPACITY]; N],
    len: usize,
}

impl<S: Float, const N: usize> Block<S, N> {
    /// Hands `visit` each block of `first` and then `rest`, which is not read again once it has
    /// ended. It stops at the first `None`. `first` is shorter than a block.
    #[inline]
    pub(crate) fn each(
        first: &[[S; N]],
        mut rest: impl Iterator<Item = [S; N]>,
        mut visit: impl FnMut(&mut Self) -> Option<()>,
    ) -> Option<()> {
        let mut block = Self {
            rows: [[S::from_wide(0.0); CAPACITY]; N],
            len: first.len(),
        };
        first
            .iter()
            .enumerate()
            .for_each(|(index, &record)| block.set(index, record));
        loop {
            on_widest(Fill(&mut block, &mut rest));
            let has_ended = block.len < CAPACITY;
            if block.len > 0 {
                visit(&mut block)?;
            }
            if has_ended {
                return Some(());
            }
            block.len = 0;
        }
    }

    #[inline(always)]
    pub(crate) fn len(&self) -> usize {
        self.len.min(CAPACITY)
    }

    /// Adds records of zeros, up to a multiple of [`LANES`].
    pub(crate) fn pad(&mut self) {
        let len = self.len.next_multiple_of(LANES);
        (self.len..len).for_each(|index| self.set(index, [S::from_wide(0.0); N]));
        self.len = len;
    }

    #[inline(always)]
    pub(crate) fn set(&mut self, index: usize, record: [S; N]) {
        for (row, x) in self.rows.iter_mut().zip(record) {
            row[index] = x;
        }
    }

    /// The record in each lane, from `index` on.
    #[inline(always)]
    pub(crate) fn load<L: Register>(&self, zero: L, index: usize) -> [L; N] {
        let mut record = [zero; N];
        for (i, x) in record.iter_mut().enumerate() {
            *x = self.field(zero, i, index);
        }
        record
    }

    #[inline(always)]
    pub(crate) fn field<L: Register>(&self, zero: L, field: usize, index: usize) -> L {
        zero.load(&self.rows[field][index..])
    }

    pub(crate) fn records(&self) -> impl Iterator<Item = [f64; N]> {
        (0..self.len).map(|index| self.load(0.0, index))
    }
}

/// Reads on until the block is full. From a slice, the compiler does that with whole registers.
struct Fill<'a, S, I, const N: usize>(&'a mut Block<S, N>, &'a mut I);

impl<S: Float, I: Iterator<Item = [S; N]>, const N: usize> Kernel for Fill<'_, S, I, N> {
    type Output = ();

    #[inline(always)]
    fn run<L: Register>(self, _: L) {
        fill(self.0, self.1);
    }
}

/// To vectorise this, the compiler must know that the arguments do not overlap. With
/// `inline(always)`, it forgets.
#[inline]
fn fill<S: Float, const N: usize>(
    block: &mut Block<S, N>,
    source: &mut impl Iterator<Item = [S; N]>,
) {
    let mut len = block.len;
    while len < CAPACITY
        && let Some(record) = source.next()
    {
        block.set(len, record);
        len += 1;
    }
    block.len = len;
}

/// Work that can be done on lanes of any width.
pub(crate) trait Kernel {
    type Output;

    fn run<L: Register>(self, zero: L) -> Self::Output;
}

#[inline]
pub(crate) fn on_widest<K: Kernel>(kernel: K) -> K::Output {
    #[cfg(feature = "simd")]
    return fearless_simd::dispatch!(fearless_simd::Level::new(), simd => {
        kernel.run(crate::algorithm::numeric::simd_lanes::SimdLanes::zero(simd))
    });
    #[cfg(not(feature = "simd"))]
    return kernel.run(0.0);
}

/// The sum of a block's columns.
#[inline(always)]
pub(crate) fn total([a, b, c, d, e, f, g, h]: [f64; LANES]) -> f64 {
    ((a + e) + (c + g)) + ((b + f) + (d + h))
}
