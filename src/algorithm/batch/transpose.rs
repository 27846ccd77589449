//! Transposes one group of elements between the caller's array of structures (x y z x y z …) and a
//! structure of arrays, with one register for each component (x x x …, y y y …, z z z …).
//!
//! The plain method loads and stores each lane separately. Shuffles replace it in two cases:
//!
//! - The load of four `f64` vectors, with AVX2. [`Transposer::load_four_f64`] says what it gains.
//! - The loads and stores of eight lanes, with AVX-512.
//!
//! The table shows how much longer the slice methods take if the plain method replaces one of the
//! eight-lane shuffles. It was measured on a Zen 5 with Rust 1.95, for 50,000 random elements, with
//! glam's types and with arrays, and with and without LTO. The load of `f32` gains the least: about
//! a tenth at best.
//!
//! | Shuffle | `rotation_arc_pairs` | The other slice methods |
//! |---|---|---|
//! | Load of `f32` | 8 to 11% | 3 to 10% |
//! | Load of `f64` | 17% | Up to 5% |
//! | Store of `f32` | 26 to 35% | 14 to 38% |
//! | Store of `f64` | 15 to 17% | 5 to 18% |
//!
//! For the other loads and stores, shuffles gained less than a tenth on a Zen 3, with AVX2 and with
//! SSE4.2, and with and without LTO. Time any new shuffle against the plain method in one run.
//!
//! The code reads and writes the caller's types one scalar at a time, and the optimizer merges
//! these accesses into vector loads and stores. However, if the optimizer can see a shuffle next to
//! them, it splits the shuffle up and moves each scalar separately. To prevent this, the values
//! that control the shuffles are hidden behind `black_box`. For eight lanes, these values are
//! [tables](super::swizzle_tables). For four lanes, they are a mask.

use super::argument::Argument;
use super::swizzle_tables::{FOR_F32, FOR_F64, Swizzles, Table};
use crate::algorithm::numeric::components::{Components, from_f64s};
use crate::algorithm::numeric::float::Float;
use crate::algorithm::numeric::simd_lanes::{MAX_LANES, SimdLanes};
use crate::algorithm::numeric::vector::{Quaternion, Vector};
use core::hint::black_box;
use fearless_simd::prelude::*;

/// The index of each lane, modulo 2.
const PARITIES: [u64; MAX_LANES] = [0, 1, 0, 1, 0, 1, 0, 1];

/// Whether a group is loaded by [`Transposer::load_four_f64`].
const fn is_four_f64<I: Simd, S: Float>() -> bool {
    I::f64s::LEN == 4 && !S::IS_F32
}

pub(super) struct Transposer<I: Simd> {
    simd: I,
    swizzles: Swizzles<I::u8s>,
    even_lanes: I::mask64s,
}

impl<I: Simd> Transposer<I> {
    #[inline(always)]
    pub(super) fn new<S: Float>(simd: I) -> Self {
        const {
            assert!(
                I::f64s::LEN <= MAX_LANES,
                "slices support at most `MAX_LANES` lanes"
            );
        }

        let unused = I::u8s::splat(simd, 0);
        let mut swizzles = Swizzles {
            load: [[unused; 2]; 3],
            store: [unused; 2],
        };
        let mut parities = I::u64s::from_slice(simd, &PARITIES[..I::u64s::LEN]);

        if const { I::f64s::LEN == MAX_LANES } {
            let tables = black_box(const { if S::IS_F32 { &FOR_F32 } else { &FOR_F64 } });
            let [x, y, z] = &tables.load;
            swizzles = Swizzles {
                load: [
                    Self::registers(simd, x),
                    Self::registers(simd, y),
                    Self::registers(simd, z),
                ],
                store: Self::registers(simd, &tables.store),
            };
        } else if const { is_four_f64::<I, S>() } {
            parities = black_box(parities);
        }

        Self {
            simd,
            swizzles,
            even_lanes: parities.simd_eq(0),
        }
    }

    #[inline(always)]
    fn registers(simd: I, [first, second]: &[Table; 2]) -> [I::u8s; 2] {
        [
            I::u8s::from_slice(simd, &first[..I::u8s::LEN]),
            I::u8s::from_slice(simd, &second[..I::u8s::LEN]),
        ]
    }

    /// Loads one group of vectors, and converts them to `f64`.
    #[inline(always)]
    pub(super) fn load<S: Float, A: Argument<S>>(&self, group: A) -> Vector<SimdLanes<I>> {
        let [x, y, z] = if const { A::SAME_FOR_ALL } {
            self.load_by_lane(group)
        } else if const { I::f64s::LEN == MAX_LANES && S::IS_F32 } {
            self.load_eight_f32(group)
        } else if const { I::f64s::LEN == MAX_LANES } {
            self.load_eight_f64(group)
        } else if const { is_four_f64::<I, S>() } {
            self.load_four_f64(group)
        } else {
            self.load_by_lane(group)
        };
        [SimdLanes(x), SimdLanes(y), SimdLanes(z)]
    }

    #[inline(always)]
    fn load_by_lane<S: Float>(&self, group: impl Argument<S>) -> Vector<I::f64s> {
        [
            self.read(group, 0, 3),
            self.read(group, 1, 3),
            self.read(group, 2, 3),
        ]
    }

    /// Loads four vectors. Each half of a register handles two vectors, whose six scalars are read
    /// as three pairs.
    ///
    /// With AVX2 on a Zen 3, `rotation_arc_pairs` takes 12 to 15% longer with the plain load, with
    /// and without LTO. It is almost as slow if the optimizer can see `even_lanes`. For the other
    /// slice methods, the two loads differ by up to 8%.
    #[inline(always)]
    fn load_four_f64<S: Float>(&self, group: impl Argument<S>) -> Vector<I::f64s> {
        let x0_y0 = self.read_pairs(group, 0);
        let z0_x1 = self.read_pairs(group, 2);
        let y1_z1 = self.read_pairs(group, 4);

        let x = self.even_lanes.select(x0_y0, z0_x1);
        let y1_y0 = self.even_lanes.select(y1_z1, x0_y0);
        let z = self.even_lanes.select(z0_x1, y1_z1);
        [x, y1_y0.slide_within_blocks::<1>(y1_y0), z]
    }

    #[inline(always)]
    fn load_eight_f32<S: Float>(&self, group: impl Argument<S>) -> Vector<I::f64s> {
        let [[x_and_y, z_twice], ..] = self.swizzles.load;
        let head: I::f32s = self.read(group, 0, 1);
        let tail: I::f32s = self.read(group, MAX_LANES, 1);

        let (x, y) = head.concat_swizzle_dyn(tail, x_and_y).widen();
        let (z, _) = head.concat_swizzle_dyn(tail, z_twice).widen();
        [x, y, z]
    }

    #[inline(always)]
    fn load_eight_f64<S: Float>(&self, group: impl Argument<S>) -> Vector<I::f64s> {
        let head: I::f64s = self.read(group, 0, 1);
        let middle: I::f64s = self.read(group, MAX_LANES, 1);
        let tail: I::f64s = self.read(group, 2 * MAX_LANES, 1);

        let mut components = [head; 3];
        for (component, [first_step, second_step]) in components.iter_mut().zip(self.swizzles.load)
        {
            let partial = head.concat_swizzle_dyn(middle, first_step);
            *component = partial.concat_swizzle_dyn(tail, second_step);
        }
        components
    }

    /// Every two vectors consist of six scalars. From each such six, this reads the scalars at the
    /// positions `first` and `first + 1`.
    #[inline(always)]
    fn read_pairs<S: Float>(&self, group: impl Argument<S>, first: usize) -> I::f64s {
        I::f64s::from_fn(
            self.simd,
            #[inline(always)]
            |lane| number(group, 6 * (lane / 2) + first + lane % 2),
        )
    }

    /// Fills a register with the scalars of the group at the positions `first`, `first + step`,
    /// `first + 2 * step`, and so on.
    #[inline(always)]
    fn read<R: SimdFloat<I, Element: Float>, S: Float>(
        &self,
        group: impl Argument<S>,
        first: usize,
        step: usize,
    ) -> R {
        R::from_fn(
            self.simd,
            #[inline(always)]
            |lane| Float::from_wide(number(group, first + lane * step)),
        )
    }

    /// Rounds one group of quaternions to `S`, and stores them.
    #[inline(always)]
    pub(super) fn store<S: Float>(
        &self,
        results: Quaternion<SimdLanes<I>>,
        out: &mut [impl Components<S, 4>],
    ) {
        let [SimdLanes(x), SimdLanes(y), SimdLanes(z), SimdLanes(w)] = results;

        if const { I::f64s::LEN == MAX_LANES && S::IS_F32 } {
            let xs_then_ys = x.narrow(y);
            let zs_then_ws = z.narrow(w);
            Self::write(self.interleave_by_table(xs_then_ys, zs_then_ws), out);
        } else if const { I::f64s::LEN == MAX_LANES } {
            let (xz_low, xz_high) = x.interleave(z);
            let (yw_low, yw_high) = y.interleave(w);
            let [a, b] = self.interleave_by_table(xz_low, yw_low);
            let [c, d] = self.interleave_by_table(xz_high, yw_high);
            Self::write([a, b, c, d], out);
        } else {
            for (lane, q) in out.iter_mut().enumerate() {
                *q = from_f64s([x[lane], y[lane], z[lane], w[lane]]);
            }
        }
    }

    #[inline(always)]
    fn interleave_by_table<R: SimdFloat<I, ByteVector = I::u8s>>(&self, a: R, b: R) -> [R; 2] {
        let [first_half, second_half] = self.swizzles.store;
        [
            a.concat_swizzle_dyn(b, first_half),
            a.concat_swizzle_dyn(b, second_half),
        ]
    }

    /// Stores registers that are already in the order x y z w x y z w ….
    #[inline(always)]
    fn write<R: SimdFloat<I, Element: Float>, S: Float, const N: usize>(
        registers: [R; N],
        out: &mut [impl Components<S, 4>],
    ) {
        for (index, q) in out.iter_mut().enumerate() {
            *q = Components::from_components(core::array::from_fn(
                #[inline(always)]
                |component| {
                    let number = 4 * index + component;
                    S::from_wide(registers[number / R::LEN][number % R::LEN].to_wide())
                },
            ));
        }
    }
}

/// Returns the scalar at `position` in the group's sequence x y z x y z ….
#[inline(always)]
fn number<S: Float>(group: impl Argument<S>, position: usize) -> f64 {
    group.vector(position / 3)[position % 3].to_wide()
}
