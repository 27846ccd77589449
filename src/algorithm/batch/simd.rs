//! Evaluates a [`Formula`] over slices, with the best SIMD instructions that the processor
//! supports.
//!
//! A *group* is the elements that fill one register, one in each lane. Every group goes through the
//! fast path, which marks the elements that are out of range. The few marked elements are then
//! recomputed one by one, with the slow path.

use super::argument::Argument;
use super::one_by_one::evaluate_one_by_one;
use super::transpose::Transposer;
use crate::algorithm::formula::{Formula, PartlyNormalized};
use crate::algorithm::numeric::components::{Components, from_f64s};
use crate::algorithm::numeric::float::{Float, widen};
use crate::algorithm::numeric::lanes::Lanes;
use crate::algorithm::numeric::simd_lanes::{MAX_LANES, SimdLanes};
use crate::algorithm::numeric::vector::{IDENTITY, Vector};
use fearless_simd::{Level, dispatch, prelude::*};

/// The number of elements that go through the fast path before the slow path runs. It is small
/// enough that the elements are still in the cache.
const BATCH: usize = 1024;

/// The distance, in groups, between consecutive steps of the pipeline when it keeps its
/// intermediate values in memory. This value is measured, not derived: of the values 1 to 4, it was
/// the fastest with AVX2.
const LAG: usize = 3;

/// The value of `w` that marks an element for the slow path. A real result never has a negative
/// `w`.
const NEEDS_SLOW_PATH: f64 = -1.0;

/// Fills `out` with the same results as single calls of `formula`.
pub(crate) fn evaluate_on_lanes<S: Float>(
    level: Level,
    formula: impl Formula,
    a: impl Argument<S>,
    b: impl Argument<S>,
    out: &mut [impl Components<S, 4>],
) {
    for (batch, out) in out.chunks_mut(BATCH).enumerate() {
        let a = a.window(batch * BATCH, out.len());
        let b = b.window(batch * BATCH, out.len());
        if out.len() < MAX_LANES {
            evaluate_one_by_one(formula, a, b, out);
            continue;
        }

        let all_in_range = dispatch!(level, simd => pipeline(simd, formula, a, b, out));
        if !all_in_range {
            run_slow_path(formula, a, b, out);
        }
    }
}

/// Runs the fast path for every element. There must be at least [`MAX_LANES`] elements. Returns
/// true if all elements were in range.
///
/// The loop is software-pipelined. Each iteration runs the three steps of the formula on three
/// different groups, so that no step waits for a square root. There are two versions of the loop,
/// for different numbers of registers. They are in one function because they share all of their
/// setup.
#[inline(always)]
fn pipeline<I: Simd, S: Float>(
    simd: I,
    formula: impl Formula,
    a: impl Argument<S>,
    b: impl Argument<S>,
    out: &mut [impl Components<S, 4>],
) -> bool {
    let lanes = I::f64s::LEN;
    let a = a.window(0, out.len());
    let b = b.window(0, out.len());
    let Some(last_start) = out.len().checked_sub(lanes) else {
        return false;
    };

    // The last group overlaps the previous group, so that it fills a whole register.
    let groups = out.len().div_ceil(lanes);
    let start = |group: usize| (group * lanes).min(last_start);

    let transposer = Transposer::new::<S>(simd);
    let mut all_in_range = I::mask64s::splat(simd, true);
    let measure = always_inlined(
        #[inline(always)]
        |group: usize| {
            let a = a.window(start(group), lanes);
            let b = b.window(start(group), lanes);
            formula.measure::<S, _>(transposer.load(a), transposer.load(b))
        },
    );

    if const { I::f64s::LEN == MAX_LANES } {
        // AVX-512 has 32 registers. The three groups are consecutive, and their intermediate values
        // stay in registers.
        let mut measures = None;
        let mut partial = None;
        for iteration in 0..groups + 2 {
            let to_finish = partial.take();
            let to_assemble = measures.take();

            if iteration < groups {
                measures = Some(measure(iteration));
            }
            if let Some(measures) = to_assemble {
                partial = Some(formula.assemble::<S, _>(measures).start_normalizing::<S>());
            }
            if let Some(partial) = to_finish {
                let results = mark_out_of_range(partial, &mut all_in_range).finish();
                transposer.store(results, &mut out[start(iteration - 2)..][..lanes]);
            }
        }
    } else {
        // With 16 registers, the intermediate values must be stored in memory anyway, so they go
        // into a ring buffer. The last step of the formula runs first, to free its slot.
        let zero = SimdLanes::zero(simd);
        let placeholder_measures = formula.measure::<S, _>([zero; 3], [zero; 3]);
        let mut ring = [(placeholder_measures, PartlyNormalized::placeholder(zero)); LAG];
        let mut slot = 0;
        for iteration in 0..groups + 2 * LAG {
            let (measures, partial) = &mut ring[slot];

            if iteration >= 2 * LAG {
                transposer.store(
                    partial.finish(),
                    &mut out[start(iteration - 2 * LAG)..][..lanes],
                );
            }
            // In the first iterations this subtraction wraps around, so the test below fails.
            let group_to_assemble = iteration.wrapping_sub(LAG);
            if group_to_assemble < groups {
                let assembled = formula.assemble::<S, _>(*measures);
                *partial = mark_out_of_range(assembled.start_normalizing::<S>(), &mut all_in_range);
            }
            if iteration < groups {
                *measures = measure(iteration);
            }

            slot = if slot + 1 < LAG { slot + 1 } else { 0 };
        }
    }
    all_in_range.all_true()
}

/// Returns `closure` unchanged. This function exists because stable Rust allows an attribute on a
/// closure only if the closure is a function argument.
#[inline(always)]
fn always_inlined<F>(closure: F) -> F {
    closure
}

/// Sets `w` to [`NEEDS_SLOW_PATH`] in the lanes that are out of range, and clears those lanes in
/// `all_in_range`.
#[inline(always)]
fn mark_out_of_range<I: Simd>(
    mut partial: PartlyNormalized<SimdLanes<I>>,
    all_in_range: &mut I::mask64s,
) -> PartlyNormalized<SimdLanes<I>> {
    partial.w = SimdLanes::select(
        partial.in_range,
        partial.w,
        partial.w.splat(NEEDS_SLOW_PATH),
    );
    *all_in_range &= partial.in_range;
    partial
}

/// Recomputes the marked elements with the slow path.
#[cold]
fn run_slow_path<S: Float>(
    formula: impl Formula,
    a: impl Argument<S>,
    b: impl Argument<S>,
    out: &mut [impl Components<S, 4>],
) {
    let a = a.window(0, out.len());
    let b = b.window(0, out.len());

    // Degenerate elements are often repeated, like the normals of a ceiling, so the last result is
    // cached. The initial entry is valid because every formula returns the identity for zero
    // vectors.
    let mut last_a = [S::ZERO; 3];
    let mut last_b = [S::ZERO; 3];
    let mut last_result = from_f64s(IDENTITY);

    for (index, q) in out.iter_mut().enumerate() {
        let [_, _, _, w] = q.into_components();
        if w < S::ZERO {
            let a = a.vector(index);
            let b = b.vector(index);
            if !(same_bits(a, last_a) && same_bits(b, last_b)) {
                last_a = a;
                last_b = b;
                last_result = from_f64s(formula.slow_path::<S>(widen(a), widen(b)));
            }
            *q = last_result;
        }
    }
}

#[inline(always)]
fn same_bits<S: Float>([ax, ay, az]: Vector<S>, [bx, by, bz]: Vector<S>) -> bool {
    ax.same_bits(bx) & ay.same_bits(by) & az.same_bits(bz)
}
