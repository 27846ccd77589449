//! The tables that steer the shuffles of [`transpose`](super::transpose) at eight lanes.
//!
//! A shuffle lays two registers end to end, and its table says which of their bytes goes to each
//! byte of the result. A register holds 16 `f32` or 8 `f64`. Below, a *number* is a position in the
//! caller's x y z x y z …, and a *source* is a lane of the two registers.

use crate::algorithm::numeric::simd_lanes::MAX_LANES;

const REGISTER_BYTES: usize = MAX_LANES * size_of::<f64>();

pub(super) type Table = [u8; REGISTER_BYTES];

/// `T` is a [`Table`], or a register that holds one.
#[derive(Clone, Copy)]
pub(super) struct Swizzles<T> {
    /// For `f64`, the two steps that gather each of x, y and z. `f32` uses only the first two
    /// tables: one gathers x and y, and the other z.
    pub(super) load: [[T; 2]; 3],
    /// The first and the second half of two registers, interleaved.
    pub(super) store: [T; 2],
}

/// Builds a [`Table`] for lanes of type `$float`, from the source of each lane. It is a macro
/// because a constant cannot call a closure.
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
    // The lower half of a result is one component of the eight vectors, and the upper half another.
    let x_and_y = table!(f32, |lane| f32_source(lane % MAX_LANES, lane / MAX_LANES));
    let z_twice = table!(f32, |lane| f32_source(lane % MAX_LANES, 2));
    Swizzles {
        load: [[x_and_y, z_twice]; 3],
        store: [f32_interleave(0), f32_interleave(1)],
    }
};

/// The first register holds numbers 0 to 15, and the second holds numbers 8 to 23.
const fn f32_source(vector: usize, component: usize) -> usize {
    let number = 3 * vector + component;
    if number < 16 { number } else { number + 8 }
}

/// The registers hold eight x, eight y, eight z and eight w. The result is four whole quaternions.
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

/// The numbers fill three registers. The first step takes what the first two hold. The second step
/// keeps that, and adds what the third register holds.
const fn f64_gather(component: usize) -> [Table; 2] {
    let first_step = table!(f64, |lane| (3 * lane + component) % 16);
    let second_step = table!(f64, |lane| {
        let number = 3 * lane + component;
        if number < 16 { lane } else { number - 8 }
    });
    [first_step, second_step]
}

/// The result takes a lane from each of the two registers in turn.
const fn f64_interleave(half: usize) -> Table {
    table!(f64, |lane| {
        let register = lane % 2;
        let lane_in_register = 4 * half + lane / 2;
        register * MAX_LANES + lane_in_register
    })
}
