//! A [`Formula`] over slices, on the best instructions that the processor has.
//!
//! A *group* is as many elements as a register has lanes. Every group takes the fast path, which
//! marks the elements that it turns down. Those few are then repaired one by one, on the slow path.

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

/// How many elements are done before any is repaired: few enough that they are still in cache.
const BATCH: usize = 1024;

/// How many groups apart the pipeline's steps are, where they meet in memory. Of 1 to 4, this was
/// the fastest at AVX2.
const LAG: usize = 3;

/// The `w` that marks an element for repair. No result has it.
const NEEDS_SLOW_PATH: f64 = -1.0;

/// Sets `out` to what single calls would give.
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

/// The fast path for every element, of which there are at least [`MAX_LANES`]. Says whether all
/// were in range.
///
/// Each turn of the loop takes three groups through one step of the formula each, so that no step
/// waits for a square root. The loop has two forms, and one function holds both, since they share
/// all that they need.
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

    // The last group overlaps the one before it, so that it is full.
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
        // With 32 registers, the three groups are neighbours, and stay in registers.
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
        // With 16, the groups must wait in memory anyway. They do so in a ring of slots, and the
        // last step comes first, to free its slot.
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
            // In the first turns this wraps round, and so is past the last group too.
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

/// Stable Rust takes an attribute on a closure only where the closure is an argument.
#[inline(always)]
fn always_inlined<F>(closure: F) -> F {
    closure
}

/// Marks the lanes that are out of range, and clears them in `all_in_range`.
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

/// The slow path for the elements that are marked.
#[cold]
fn run_slow_path<S: Float>(
    formula: impl Formula,
    a: impl Argument<S>,
    b: impl Argument<S>,
    out: &mut [impl Components<S, 4>],
) {
    let a = a.window(0, out.len());
    let b = b.window(0, out.len());

    // Such elements tend to repeat, as the normals of a ceiling do, so the last one is remembered.
    // Every formula gives the identity for zero vectors.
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
