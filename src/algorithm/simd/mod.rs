//! A [`Formula`] over slices, a block of elements at a time, on the best instructions that the processor has.

mod transpose;
mod wide;

use super::float::{Components, Float, widen};
use super::formula::Formula;
use super::slice::Argument;
use super::vector::Quaternion;
use fearless_simd::{Level, dispatch, prelude::*};
use transpose::Transposer;
use wide::Wide;

/// The most elements that a block has at any level: the `f64` lanes of AVX-512.
pub(crate) const WIDEST: usize = 8;

/// Fills `out`, which has at least [`WIDEST`] elements.
pub(crate) fn fill<F: Formula, S: Float>(
    level: Level,
    a: impl Argument<S>,
    b: impl Argument<S>,
    out: &mut [impl Components<S, 4>],
) {
    dispatch!(level, simd => pipeline::<_, F, S>(simd, a, b, out));
}

/// Keeps three blocks in flight, one in each step of the formula, so that no step waits for a square root.
#[inline(always)]
fn pipeline<I: Simd, F: Formula, S: Float>(
    simd: I,
    a: impl Argument<S>,
    b: impl Argument<S>,
    out: &mut [impl Components<S, 4>],
) {
    let (len, width) = (out.len(), I::f64s::LEN);
    let (a, b) = (a.window(0, len), b.window(0, len));
    // The last block overlaps the one before it, so that it is full. Blocks past the end repeat it, and go unused.
    let start = |block: usize| (block * width).min(len - width);
    let transposer = Transposer::new::<S>(simd);
    let mut repairs = Repairs { last: None };

    let mut draft = F::assemble::<S, _>(measure::<I, F, S>(&transposer, a, b, start(0)));
    let mut measures = measure::<I, F, S>(&transposer, a, b, start(1));
    for block in 0..len.div_ceil(width) {
        let next_measures = measure::<I, F, S>(&transposer, a, b, start(block + 2));
        let next_draft = F::assemble::<S, _>(measures);
        let at = start(block);
        let out = &mut out[at..at + width];
        transposer.store(draft.finish::<S>(), out);
        if draft.in_range.any_false() {
            repairs.apply::<F>((!draft.in_range).to_bitmask(), a.window(at, width), b.window(at, width), out);
        }
        (measures, draft) = (next_measures, next_draft);
    }
}

#[inline(always)]
fn measure<I: Simd, F: Formula, S: Float>(
    transposer: &Transposer<I>,
    a: impl Argument<S>,
    b: impl Argument<S>,
    start: usize,
) -> F::Measures<Wide<I>> {
    let width = I::f64s::LEN;
    F::measure::<S, _>(transposer.load(a.window(start, width)), transposer.load(b.window(start, width)))
}

/// Sends the elements that the direct route turned down along the careful one.
struct Repairs<S> {
    /// The bits of the last such input, and its result. They tend to repeat: think of a ceiling's normals.
    last: Option<([[u64; 3]; 2], Quaternion<S>)>,
}

impl<S: Float> Repairs<S> {
    /// Rewrites the elements of `out` whose bit is set in `lanes`.
    #[cold]
    #[inline(never)]
    fn apply<F: Formula>(
        &mut self,
        mut lanes: u64,
        a: impl Argument<S>,
        b: impl Argument<S>,
        out: &mut [impl Components<S, 4>],
    ) {
        while lanes != 0 {
            let lane = lanes.trailing_zeros() as usize;
            lanes &= lanes - 1;
            let (a, b) = (a.vector(lane), b.vector(lane));
            let input = [a, b].map(|v| widen(v).map(f64::to_bits));
            let q = match self.last {
                Some((last_input, q)) if last_input == input => q,
                _ => self.last.insert((input, F::cold(a, b))).1,
            };
            out[lane] = Components::from_components(q);
        }
    }
}
