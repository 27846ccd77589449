//! Between the caller's layout (x y z x y z …) and one register per component (x x x …, y y y …, z
//! z z …).
//!
//! The caller's types are read and written a number at a time. The optimiser makes whole loads and
//! stores of that, but it also takes apart any shuffle that it can see next to them, and then moves
//! one number at a time. So what steers the shuffles is hidden from it: tables for eight lanes, and
//! a mask and a zero for fewer.

use super::argument::Argument;
use crate::algorithm::numeric::components::Components;
use crate::algorithm::numeric::float::Float;
use crate::algorithm::numeric::simd_lanes::{MAX_LANES, SimdLanes};
use crate::algorithm::numeric::vector::{Quaternion, Vector};
use core::hint::black_box;
use fearless_simd::prelude::*;

pub(super) struct Transposer<I: Simd> {
    simd: I,
    /// The tables each pick their elements from two registers, laid end to end. To load `f64`,
    /// there are two steps for each of x, y and z. For `f32`, the first pair alone: (x and y, z).
    load: [[I::u8s; 2]; 3],
    /// The first and second halves of the interleaved result.
    store: [I::u8s; 2],
    even_lanes: I::mask64s,
    zero: I::u64s,
}

impl<I: Simd> Transposer<I> {
    #[inline(always)]
    pub(super) fn new<S: Float>(simd: I) -> Self {
        let tables = const { &tables(size_of::<S>()) };
        let mut registers = [I::u8s::splat(simd, 0); 8];
        let mut parities = I::u64s::from_slice(simd, &[0, 1, 0, 1, 0, 1, 0, 1][..I::u64s::LEN]);
        if const { I::f64s::LEN == MAX_LANES } {
            for (register, table) in registers.iter_mut().zip(tables) {
                *register = I::u8s::from_slice(simd, &table[..I::u8s::LEN]);
            }
            registers = black_box(registers);
        } else {
            parities = black_box(parities);
        }
        let [a, b, c, d, e, f, g, h] = registers;
        Self {
            simd,
            load: [[a, b], [c, d], [e, f]],
            store: [g, h],
            even_lanes: parities.simd_eq(0),
            zero: parities >> 1,
        }
    }

    /// One block of vectors, widened to `f64`.
    #[inline(always)]
    pub(super) fn load<S: Float, A: Argument<S>>(&self, block: A) -> Vector<SimdLanes<I>> {
        if const { I::f64s::LEN == 2 || A::SAME_FOR_ALL } {
            [
                SimdLanes(self.read(block, 0, 3)),
                SimdLanes(self.read(block, 1, 3)),
                SimdLanes(self.read(block, 2, 3)),
            ]
        } else if const { I::f64s::LEN < MAX_LANES } {
            let (xy, zx, yz) = (
                self.read_twos(block, 0),
                self.read_twos(block, 2),
                self.read_twos(block, 4),
            );
            let (x, swapped_y, z) = (
                self.even_lanes.select(xy, zx),
                self.even_lanes.select(yz, xy),
                self.even_lanes.select(zx, yz),
            );
            [
                SimdLanes(x),
                SimdLanes(swapped_y.slide_within_blocks::<1>(swapped_y)),
                SimdLanes(z),
            ]
        } else if S::IS_F32 {
            let (head, tail): (I::f32s, I::f32s) = (self.read(block, 0, 1), self.read(block, 8, 1));
            let (x, y) = head.concat_swizzle_dyn(tail, self.load[0][0]).widen();
            let (z, _) = head.concat_swizzle_dyn(tail, self.load[0][1]).widen();
            [SimdLanes(x), SimdLanes(y), SimdLanes(z)]
        } else {
            let rows: [I::f64s; 3] = [
                self.read(block, 0, 1),
                self.read(block, 8, 1),
                self.read(block, 16, 1),
            ];
            let mut columns = [SimdLanes(rows[0]); 3];
            for (column, [first, second]) in columns.iter_mut().zip(self.load) {
                column.0 = rows[0]
                    .concat_swizzle_dyn(rows[1], first)
                    .concat_swizzle_dyn(rows[2], second);
            }
            columns
        }
    }

    /// From the six numbers of each two vectors, the one at `first` and the next.
    #[inline(always)]
    fn read_twos<S: Float>(&self, block: impl Argument<S>, first: usize) -> I::f64s {
        I::f64s::from_fn(
            self.simd,
            #[inline(always)]
            |lane| {
                block.vector(lane / 2 * 2 + (first + lane % 2) / 3)[(first + lane % 2) % 3]
                    .to_wide()
            },
        )
    }

    /// A register of every `step`th number of the block, from number `first` on.
    #[inline(always)]
    fn read<R: SimdFloat<I, Element: Float>, S: Float>(
        &self,
        block: impl Argument<S>,
        first: usize,
        step: usize,
    ) -> R {
        R::from_fn(
            self.simd,
            #[inline(always)]
            |lane| {
                Float::from_wide(
                    block.vector((first + lane * step) / 3)[(first + lane * step) % 3].to_wide(),
                )
            },
        )
    }

    /// One block of quaternions, rounded to `S`.
    #[inline(always)]
    pub(super) fn store<S: Float>(
        &self,
        [x, y, z, w]: Quaternion<SimdLanes<I>>,
        out: &mut [impl Components<S, 4>],
    ) {
        let [first, second] = self.store;
        if const { I::f64s::LEN == MAX_LANES && S::IS_F32 } {
            let (xy, zw) = (x.0.narrow(y.0), z.0.narrow(w.0));
            Self::write(
                [
                    xy.concat_swizzle_dyn(zw, first),
                    xy.concat_swizzle_dyn(zw, second),
                ],
                out,
            );
        } else if const { I::f64s::LEN == MAX_LANES } {
            let (xz, yw) = (x.0.interleave(z.0), y.0.interleave(w.0));
            let (a, b) = (
                xz.0.concat_swizzle_dyn(yw.0, first),
                xz.0.concat_swizzle_dyn(yw.0, second),
            );
            let (c, d) = (
                xz.1.concat_swizzle_dyn(yw.1, first),
                xz.1.concat_swizzle_dyn(yw.1, second),
            );
            Self::write([a, b, c, d], out);
        } else if S::IS_F32 {
            let (xy, zw) = x.0.narrow(z.0).interleave(y.0.narrow(w.0));
            let (a, b) = xy.bitcast::<I::f64s>().interleave(zw.bitcast::<I::f64s>());
            Self::write(
                [self.whole(a).bitcast::<I::f32s>(), self.whole(b).bitcast()],
                out,
            );
        } else {
            let (xz, yw) = (x.0.interleave(z.0), y.0.interleave(w.0));
            let ((a, b), (c, d)) = (xz.0.interleave(yw.0), xz.1.interleave(yw.1));
            Self::write(
                [self.whole(a), self.whole(b), self.whole(c), self.whole(d)],
                out,
            );
        }
    }

    /// The same register, in a way that the optimiser cannot trace to a shuffle.
    #[inline(always)]
    fn whole(&self, register: I::f64s) -> I::f64s {
        (register.bitcast::<I::u64s>() | self.zero).bitcast()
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
                |k| {
                    S::from_wide(rows[(4 * index + k) / R::LEN][(4 * index + k) % R::LEN].to_wide())
                },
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
            // The first step takes what the first two rows hold; the second keeps that, and adds
            // the third row's.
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
