//! Products that keep their digits where the textbook ones cancel.

use super::float::{Float, power_of_two};
use super::lanes::Lanes;
use super::vector::{Vector, add, cross, dot};

/// The rounding error of a smaller product than this may underflow, and is then not exact.
pub(crate) const MIN_EXACT_PRODUCT: f64 = power_of_two(-968);

/// An error that underflowed would differ with and without FMA. Adding this swallows it.
const UNDERFLOW_GUARD: f64 = power_of_two(-900);

/// The squared cotangent of 30°. Nearer to one line than that, the cross product's terms cancel
/// enough to need their rounding errors. `docs/accuracy.md` says why the limit is there.
const COT_SQUARED_30_DEGREES: f64 = 3.0;

/// `a × b`, with an error of at most 3.4 u of its own length, at every angle. `a` and `b` hold
/// values of `S`.
///
/// Each component is a difference of two products. For `f32` those are exact in `f64`. For `f64`
/// they are rounded, which matters within 30° of one line: there, what the rounding lost is added
/// back.
#[inline(always)]
pub(crate) fn accurate_cross<S: Float, L: Lanes>(a: Vector<L>, b: Vector<L>) -> Vector<L> {
    let [ax, ay, az] = a;
    let [bx, by, bz] = b;
    if S::IS_F32 {
        return [
            exact_mul_sub(ay, bz, az * by),
            exact_mul_sub(az, bx, ax * bz),
            exact_mul_sub(ax, by, ay * bx),
        ];
    }

    let rounded = cross(a, b);
    let along = dot(a, b);
    let across_squared = dot(rounded, rounded);
    let nearly_collinear =
        (across_squared * along.splat(COT_SQUARED_30_DEGREES)).less_than(along * along);
    if !L::worth_doing(nearly_collinear) {
        return rounded;
    }

    let correction = [
        difference_of_products_error(ay, bz, az, by),
        difference_of_products_error(az, bx, ax, bz),
        difference_of_products_error(ax, by, ay, bx),
    ];
    L::select_each(nearly_collinear, add(rounded, correction), rounded)
}

/// What `a * b - c * d` loses by rounding its two products.
#[inline(always)]
fn difference_of_products_error<L: Lanes>(a: L, b: L, c: L, d: L) -> L {
    let guard = a.splat(UNDERFLOW_GUARD);
    (product_error(a, b) + guard) - (product_error(c, d) + guard)
}

/// What `a * b` loses by rounding, unless that is too small to matter.
#[inline(always)]
pub(crate) fn flushed_product_error<L: Lanes>(a: L, b: L) -> L {
    let guard = a.splat(UNDERFLOW_GUARD);
    (product_error(a, b) + guard) - guard
}

/// `a · b` of vectors that hold values of `S`. For `f32` the products are exact, so they may be
/// fused.
#[inline(always)]
pub(crate) fn dot_of<S: Float, L: Lanes, const N: usize>(a: [L; N], b: [L; N]) -> L {
    let mut sum = a[0] * b[0];
    for i in 1..N {
        sum = if S::IS_F32 {
            add_exact_product(sum, a[i], b[i])
        } else {
            sum + a[i] * b[i]
        };
    }
    sum
}

/// `a * b - term`, for a product that is exact, so that a fused instruction gives the same.
#[inline(always)]
fn exact_mul_sub<L: Lanes>(a: L, b: L, term: L) -> L {
    match a.fused_mul_sub(b, term) {
        Some(difference) => difference,
        None => a * b - term,
    }
}

/// `sum + a * b`, for a product that is exact, so that a fused instruction gives the same.
#[inline(always)]
pub(crate) fn add_exact_product<L: Lanes>(sum: L, a: L, b: L) -> L {
    exact_mul_sub(a, b, -sum)
}

/// Adds `a * b` to `sum`, which is over twice as large, and gives the low part: what the rounded
/// sum lacks of the exact one.
///
/// To be that large, a sum starts from a *bias* that outweighs all of its terms. Taking the bias
/// away again is exact, and leaves the high part. That is a multiple of the bias's last digit, so
/// high parts from one bias add up exactly.
#[inline(always)]
pub(crate) fn add_product_biased<L: Lanes>(sum: &mut L, a: L, b: L) -> L {
    let before = *sum;
    let product = a * b;
    *sum = before + product;

    // This difference is exact, because the two are within a factor of two.
    let added = *sum - before;
    if let Some(error) = a.fused_mul_sub(b, added) {
        return error;
    }

    // Without FMA, this is the same value, in the same one rounding. A product that is too small to
    // move the sum may be too small for `product_error`, and is all that the sum lacks.
    let sum_changed = a.splat(0.0).less_than(added.abs());
    let error = (product - added) + product_error(a, b);
    L::select(sum_changed, error, product)
}

/// The exact product of `a` and `b` less the rounded one. It is exact unless the product overflows,
/// or is under [`LEAST_EXACT_PRODUCT`].
#[inline(always)]
pub(crate) fn product_error<L: Lanes>(a: L, b: L) -> L {
    let product = a * b;
    if let Some(error) = a.fused_mul_sub(b, product) {
        return error;
    }

    // Dekker's method: cut the factors into pieces whose products fit in 53 bits.
    const TOP_26_BITS: u64 = !0 << 27;
    let a_high = a.keep_bits(TOP_26_BITS);
    let b_high = b.keep_bits(TOP_26_BITS);
    let a_low = a - a_high;
    let b_low = b - b_high;

    // Cutting with a mask cannot overflow, but leaves 27 bits in both low pieces. That is one too
    // many for their product, so the last bit of `b` is a piece of its own.
    const ALL_BUT_THE_LAST_BIT: u64 = !1;
    let b_even = b.keep_bits(ALL_BUT_THE_LAST_BIT);
    let b_middle = b_even - b_high;
    let b_last = b - b_even;

    (a_high * b_high - product)
        + a_high * b_low
        + a_low * b_high
        + a_low * b_middle
        + a_low * b_last
}
