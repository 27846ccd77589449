//! The shuffle tables that [`transpose`](super::transpose) uses for eight lanes (AVX-512).
//!
//! A shuffle concatenates two registers. For each byte of the result, its table gives the index of
//! the byte to copy from that concatenation. One register holds 16 `f32` or 8 `f64` values.
//!
//! In this file, a *number* is identified by its position in the caller's sequence x y z x y z …,
//! and a *source* is the index of a lane in the two concatenated registers.

use crate::algorithm::numeric::simd_lanes::MAX_LANES;

const REGISTER_BYTES: usize = MAX_LANES * size_of::<f64>();

pub(super) type Table = [u8; REGISTER_BYTES];

/// `T` is either a [`Table`], or a register that holds a table.
#[derive(Clone, Copy)]
pub(super) struct Swizzles<T> {
    /// For `f64`, the two shuffles that gather each of x, y and z. `f32` uses only the first two
    /// tables: the first gathers x and y, and the second gathers z.
    pub(super) load: [[T; 2]; 3],
    /// The shuffles that produce the first and the second half of two interleaved registers.
    pub(super) store: [T; 2],
}

/// Builds a [`Table`] for lanes of the type `$float`, given an expression for the source of each
/// lane. This is a macro because a constant expression cannot call a closure.
macro_rules! table {
    ($float:ty, |$lane:ident| $source:expr) => {{
        let size = size_of::<$float>();
        let mut table = [0; REGISTER_BYTES];
        let mut byte = 0;
        while byte < REGISTER_BYTES {
            let $lane = byte / size;
            table[byte] = ($source * size + byte % size) as u8;
            byte += 1;
        }
        table
    }};
}

pub(super) const FOR_F32: Swizzles<Table> = {
    // The lower half of the result holds one component of all eight vectors, and the upper half
    // holds another component.
    let x_and_y = table!(f32, |lane| f32_source(lane % MAX_LANES, lane / MAX_LANES));
    let z_twice = table!(f32, |lane| f32_source(lane % MAX_LANES, 2));
    Swizzles {
        load: [[x_and_y, z_twice]; 3],
        store: [f32_interleave(0), f32_interleave(1)],
    }
};

/// Returns the source of one component of one vector. The first register holds the numbers 0 to 15,
/// and the second register holds the numbers 8 to 23.
const fn f32_source(vector: usize, component: usize) -> usize {
    let number = 3 * vector + component;
    if number < 16 { number } else { number + 8 }
}

/// The two input registers hold eight x, eight y, eight z and eight w, in that order. The result
/// holds four complete quaternions.
const fn f32_interleave(half: usize) -> Table {
    table!(f32, |lane| {
        let quaternion = 4 * half + lane / 4;
        let component = lane % 4;
        component * MAX_LANES + quaternion
    })
}

pub(super) const FOR_F64: Swizzles<Table> = Swizzles {
    load: [f64_gather(0), f64_gather(1), f64_gather(2)],
    store: [f64_interleave(0), f64_interleave(1)],
};

/// The eight vectors fill three registers. The first shuffle gathers one component from the first
/// two registers. The second shuffle keeps those lanes, and fills the other lanes from the third
/// register.
const fn f64_gather(component: usize) -> [Table; 2] {
    let first_step = table!(f64, |lane| (3 * lane + component) % 16);
    let second_step = table!(f64, |lane| {
        let number = 3 * lane + component;
        if number < 16 { lane } else { number - 8 }
    });
    [first_step, second_step]
}

/// The result takes its lanes alternately from the two registers.
const fn f64_interleave(half: usize) -> Table {
    table!(f64, |lane| {
        let register = lane % 2;
        let lane_in_register = 4 * half + lane / 2;
        register * MAX_LANES + lane_in_register
    })
}
