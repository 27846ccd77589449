//! Between the caller's layout (x y z x y z …) and one register per component (x x x …, y y y …, z z z …).
//!
//! Up to four lanes, the compiler finds good shuffles from element-wise code. For eight it moves one number at a
//! time, which doubles the cost of a slice, so there whole registers are loaded and shuffled by table.

use super::argument::Argument;
use crate::algorithm::numeric::components::Components;
use crate::algorithm::numeric::float::Float;
use crate::algorithm::numeric::vector::{Quaternion, Vector};
use crate::algorithm::numeric::wide::{WIDEST, Wide};
use core::hint::black_box;
use fearless_simd::prelude::*;

/// The shuffle tables for eight lanes. Each picks its elements from two registers, laid end to end.
pub(super) struct Transposer<I: Simd> {
    simd: I,
    /// For `f64`, two steps for each of x, y and z. For `f32`, the first pair alone: (x and y, z).
    load: [[I::u8s; 2]; 3],
    /// The first and second halves of the interleaved result.
    store: [I::u8s; 2],
}

impl<I: Simd> Transposer<I> {
    #[inline(always)]
    pub(super) fn new<S: Float>(simd: I) -> Self {
        let tables = const { &tables(size_of::<S>()) };
        let mut registers = [I::u8s::splat(simd, 0); 8];
        for (register, table) in registers.iter_mut().zip(tables) {
            *register = I::u8s::from_slice(simd, &table[..I::u8s::LEN]);
        }
        // Hidden from the optimiser, which would otherwise take the shuffles apart again.
        let [a, b, c, d, e, f, g, h] = if I::f64s::LEN == WIDEST { black_box(registers) } else { registers };
        Self { simd, load: [[a, b], [c, d], [e, f]], store: [g, h] }
    }

    /// One block of vectors, widened to `f64`.
    #[inline(always)]
    pub(super) fn load<S: Float, A: Argument<S>>(&self, block: A) -> Vector<Wide<I>> {
        if I::f64s::LEN < WIDEST || A::SAME_FOR_ALL {
            [Wide(self.read(block, 0, 3)), Wide(self.read(block, 1, 3)), Wide(self.read(block, 2, 3))]
        } else if S::NARROW {
            let (head, tail): (I::f32s, I::f32s) = (self.read(block, 0, 1), self.read(block, 8, 1));
            let (x, y) = head.concat_swizzle_dyn(tail, self.load[0][0]).widen();
            let (z, _) = head.concat_swizzle_dyn(tail, self.load[0][1]).widen();
            [Wide(x), Wide(y), Wide(z)]
        } else {
            let rows: [I::f64s; 3] = [self.read(block, 0, 1), self.read(block, 8, 1), self.read(block, 16, 1)];
            let mut columns = [Wide(rows[0]); 3];
            for (column, [first, second]) in columns.iter_mut().zip(self.load) {
                column.0 = rows[0].concat_swizzle_dyn(rows[1], first).concat_swizzle_dyn(rows[2], second);
            }
            columns
        }
    }

    /// A register of every `step`th number of the block, from number `first` on.
    #[inline(always)]
    fn read<R: SimdFloat<I, Element: Float>, S: Float>(&self, block: impl Argument<S>, first: usize, step: usize) -> R {
        R::from_fn(
            self.simd,
            #[inline(always)]
            |lane| Float::from_wide(block.vector((first + lane * step) / 3)[(first + lane * step) % 3].to_wide()),
        )
    }

    /// One block of quaternions, rounded to `S`.
    #[inline(always)]
    pub(super) fn store<S: Float>(&self, [x, y, z, w]: Quaternion<Wide<I>>, out: &mut [impl Components<S, 4>]) {
        let [first, second] = self.store;
        if I::f64s::LEN == WIDEST && S::NARROW {
            let (xy, zw) = (x.0.narrow(y.0), z.0.narrow(w.0));
            return Self::write([xy.concat_swizzle_dyn(zw, first), xy.concat_swizzle_dyn(zw, second)], out);
        }
        let (xz, yw) = (x.0.interleave(z.0), y.0.interleave(w.0));
        let ((a, b), (c, d)) = if I::f64s::LEN < WIDEST {
            (xz.0.interleave(yw.0), xz.1.interleave(yw.1))
        } else {
            (
                (xz.0.concat_swizzle_dyn(yw.0, first), xz.0.concat_swizzle_dyn(yw.0, second)),
                (xz.1.concat_swizzle_dyn(yw.1, first), xz.1.concat_swizzle_dyn(yw.1, second)),
            )
        };
        Self::write([a, b, c, d], out);
    }

    /// Stores registers that already hold x y z w x y z w ….
    #[inline(always)]
    fn write<R: SimdFloat<I, Element: Float>, S: Float, const N: usize>(
        rows: [R; N],
        out: &mut [impl Components<S, 4>],
    ) {
        for (index, q) in out.iter_mut().enumerate() {
            *q = Components::from_components(core::array::from_fn(
                #[inline(always)]
                |k| S::from_wide(rows[(4 * index + k) / R::LEN][(4 * index + k) % R::LEN].to_wide()),
            ));
        }
    }
}

/// The byte indices of [`Transposer`]'s eight tables, for numbers of `size` bytes.
const fn tables(size: usize) -> [[u8; 64]; 8] {
    let mut tables = [[0; 64]; 8];
    let mut byte = 0;
    while byte < 8 * 64 {
        let (table, lane) = (byte / 64, byte % 64 / size);
        let source = match (size, table) {
            // `head` holds numbers 0 to 15, and `tail` 8 to 23.
            (4, 0..6) => {
                let number = 3 * (lane % 8) + if table == 0 { lane / 8 } else { 2 };
                if number < 16 { number } else { number + 8 }
            }
            (4, _) => lane % 4 * 8 + lane / 4 + (table - 6) * 4,
            // The first step takes what the first two rows hold; the second keeps that, and adds the third row's.
            (_, 0..6) => match (table % 2, 3 * lane + table / 2) {
                (0, number) => number % 16,
                (_, 0..16) => lane,
                (_, number) => number - 8,
            },
            _ => lane % 2 * 8 + lane / 2 + (table - 6) * 4,
        };
        tables[table][byte % 64] = (source * size + byte % size) as u8;
        byte += 1;
    }
    tables
}
