//! A [`Formula`] over slices, a block of elements at a time, on the best instructions that the
//! processor has.

use super::argument::Argument;
use super::singly;
use super::transpose::Transposer;
use crate::algorithm::formula::{Draft, Formula};
use crate::algorithm::numeric::components::{Components, from_f64s};
use crate::algorithm::numeric::float::{Float, widen};
use crate::algorithm::numeric::lanes::Lanes;
use crate::algorithm::numeric::simd_lanes::{MAX_LANES, SimdLanes};
use crate::algorithm::numeric::vector::{IDENTITY, Vector};
use fearless_simd::{Level, dispatch, prelude::*};

/// How many elements are done before any is repaired: few enough that they are still in cache.
const BATCH: usize = 1024;
/// How many blocks apart the steps are, where they meet in memory.
const LAG: usize = 3;
/// The `w` that marks an element for repair. No result has it.
const TURNED_DOWN: f64 = -1.0;

/// Fills `out` with what single calls would give.
pub(crate) fn fill<S: Float>(
    level: Level,
    formula: impl Formula,
    a: impl Argument<S>,
    b: impl Argument<S>,
    out: &mut [impl Components<S, 4>],
) {
    for (batch, out) in out.chunks_mut(BATCH).enumerate() {
        let (a, b) = (
            a.window(batch * BATCH, out.len()),
            b.window(batch * BATCH, out.len()),
        );
        if out.len() < MAX_LANES {
            singly::fill(formula, a, b, out);
        } else if !dispatch!(level, simd => pipeline(simd, formula, a, b, out)) {
            repair(formula, a, b, out);
        }
    }
}

/// The fast path for every element, of which there are at least [`MAX_LANES`]. Says whether that
/// was enough.
///
/// Each turn of the loop takes three blocks through one step of the formula each, so that no step
/// waits for a square root. With 32 registers, those blocks are neighbours, and stay in them. With
/// 16 they must wait in memory anyway, so they are [`LAG`] apart, and the last step comes first, to
/// free its slot.
#[inline(always)]
fn pipeline<I: Simd, S: Float>(
    simd: I,
    formula: impl Formula,
    a: impl Argument<S>,
    b: impl Argument<S>,
    out: &mut [impl Components<S, 4>],
) -> bool {
    let (len, width, zero) = (out.len(), I::f64s::LEN, SimdLanes::zero(simd));
    let (a, b, Some(last)) = (a.window(0, len), b.window(0, len), len.checked_sub(width)) else {
        return false;
    };
    // The last block overlaps the one before it, so that it is full.
    let start = |block: usize| (block * width).min(last);
    let (blocks, transposer) = (len.div_ceil(width), Transposer::new::<S>(simd));
    let mut all_in_range = I::mask64s::splat(simd, true);
    let measure = always_inlined(
        #[inline(always)]
        |block: usize| {
            let (a, b) = (a.window(start(block), width), b.window(start(block), width));
            formula.measure::<S, _>(transposer.load(a), transposer.load(b))
        },
    );

    if const { I::f64s::LEN == MAX_LANES } {
        let (mut measures, mut draft) = (None, None);
        for block in 0..blocks + 2 {
            let (finished, measured) = (draft.take(), measures.take());
            if block < blocks {
                measures = Some(measure(block));
            }
            if let Some(measured) = measured {
                draft = Some(formula.assemble::<S, _>(measured).draft::<S>());
            }
            if let Some(draft) = finished {
                transposer.store(
                    marked(draft, &mut all_in_range).finish(),
                    &mut out[start(block - 2)..][..width],
                );
            }
        }
    } else {
        let (mut slots, mut slot) = (
            [(
                formula.measure::<S, _>([zero; 3], [zero; 3]),
                Draft::blank(zero),
            ); LAG],
            0,
        );
        for block in 0..blocks + 2 * LAG {
            let (measures, draft) = &mut slots[slot];
            if block >= 2 * LAG {
                transposer.store(draft.finish(), &mut out[start(block - 2 * LAG)..][..width]);
            }
            if block.wrapping_sub(LAG) < blocks {
                *draft = marked(
                    formula.assemble::<S, _>(*measures).draft::<S>(),
                    &mut all_in_range,
                );
            }
            if block < blocks {
                *measures = measure(block);
            }
            slot = if slot + 1 < LAG { slot + 1 } else { 0 };
        }
    }
    all_in_range.all_true()
}

/// Stable Rust takes an attribute on a closure only where that is an argument.
#[inline(always)]
fn always_inlined<F>(closure: F) -> F {
    closure
}

/// Marks the lanes that are out of range, and clears them in `all_in_range`.
#[inline(always)]
fn marked<I: Simd>(
    mut draft: Draft<SimdLanes<I>>,
    all_in_range: &mut I::mask64s,
) -> Draft<SimdLanes<I>> {
    draft.w = SimdLanes::select(draft.in_range, draft.w, draft.w.constant(TURNED_DOWN));
    *all_in_range &= draft.in_range;
    draft
}

/// The slow path for the elements that are marked.
#[cold]
fn repair<S: Float>(
    formula: impl Formula,
    a: impl Argument<S>,
    b: impl Argument<S>,
    out: &mut [impl Components<S, 4>],
) {
    let (a, b) = (a.window(0, out.len()), b.window(0, out.len()));
    let same = |u: Vector<S>, v: Vector<S>| {
        u[0].same_bits(v[0]) & u[1].same_bits(v[1]) & u[2].same_bits(v[2])
    };
    // Such elements tend to repeat, as the normals of a ceiling do, so the last one is remembered.
    let zero = [S::from_wide(0.0); 3];
    let (mut last_a, mut last_b, mut result) = (zero, zero, from_f64s(IDENTITY));
    for (index, q) in out.iter_mut().enumerate() {
        if q.into_components()[3] < S::from_wide(0.0) {
            let (a, b) = (a.vector(index), b.vector(index));
            if !(same(a, last_a) && same(b, last_b)) {
                (last_a, last_b, result) =
                    (a, b, from_f64s(formula.slow_path::<S>(widen(a), widen(b))));
            }
            *q = result;
        }
    }
}
