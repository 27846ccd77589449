//! Products that stay accurate where the textbook formulas suffer from cancellation.
//!
//! Each function gives the same result with and without a fused multiply-add (FMA) instruction,
//! unless its comment states a limit.

use super::float::{Float, power_of_two};
use super::lanes::Lanes;
use super::vector::{Vector, add, cross, dot};

/// If a product is below this limit, its rounding error may underflow, and then cannot be computed
/// exactly.
pub(crate) const MIN_EXACT_PRODUCT: f64 = power_of_two(-968);

/// A rounding error that has underflowed can differ with and without FMA. Adding this much larger
/// constant rounds that difference away.
const UNDERFLOW_GUARD: f64 = power_of_two(-900);

/// The squared cotangent of 30°. If two vectors are within 30° of collinear, the terms of their
/// cross product cancel so much that their rounding errors must be corrected. `docs/accuracy.md`
/// explains the choice of 30°.
const COT_SQUARED_30_DEGREES: f64 = 3.0;

/// Returns `a × b`. At every angle, the error is at most 3.4 u times the length of the result. The
/// components of `a` and `b` must be representable in `S`.
///
/// Each component is a difference of two products. For `f32` input, the products are exact in
/// `f64`. For `f64` input, the products are rounded, which matters if the vectors are within 30° of
/// collinear. In that case the rounding errors of the products are computed and added to the
/// result. This is the Cornea–Harrison–Tang algorithm.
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
    let cross_squared = dot(rounded, rounded);
    let nearly_collinear =
        (cross_squared * along.splat(COT_SQUARED_30_DEGREES)).less_than(along * along);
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

/// Returns the correction to `a * b - c * d` for the rounding of its two products.
#[inline(always)]
fn difference_of_products_error<L: Lanes>(a: L, b: L, c: L, d: L) -> L {
    let guard = a.splat(UNDERFLOW_GUARD);
    (product_error(a, b) + guard) - (product_error(c, d) + guard)
}

/// Like [`product_error`], but an error that is small enough to have underflowed becomes zero.
#[inline(always)]
pub(crate) fn flushed_product_error<L: Lanes>(a: L, b: L) -> L {
    let guard = a.splat(UNDERFLOW_GUARD);
    (product_error(a, b) + guard) - guard
}

/// Returns `a · b`. The components must be representable in `S`. For `f32` the products are exact,
/// so FMA can be used without changing the result.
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

/// Returns `a * b - term`. The product must be exact, so that FMA does not change the result.
#[inline(always)]
fn exact_mul_sub<L: Lanes>(a: L, b: L, term: L) -> L {
    match a.fused_mul_sub(b, term) {
        Some(difference) => difference,
        None => a * b - term,
    }
}

/// Returns `sum + a * b`. The product must be exact, so that FMA does not change the result.
#[inline(always)]
pub(crate) fn add_exact_product<L: Lanes>(sum: L, a: L, b: L) -> L {
    exact_mul_sub(a, b, -sum)
}

/// One step of a compensated sum of products. Adds `a * b` to `sum`, and returns the *low part*,
/// which is the exact new sum minus the rounded new sum.
///
/// `sum` must be more than twice as large as the product. To ensure this, the caller starts the sum
/// from a *bias*: a constant that is much larger than all terms together. Subtracting the bias at
/// the end is exact, and leaves the *high part*. High parts have no bits below the last place of
/// the biased sum, so high parts that come from the same bias can be added without rounding error.
#[inline(always)]
pub(crate) fn add_product_biased<L: Lanes>(sum: &mut L, a: L, b: L) -> L {
    let before = *sum;
    let product = a * b;
    *sum = before + product;

    // This subtraction is exact by Sterbenz's lemma, because the two values are within a factor of
    // two of each other.
    let added = *sum - before;
    if let Some(error) = a.fused_mul_sub(b, added) {
        return error;
    }

    // Without FMA, compute the same value, also with a single rounding. If the product is too small
    // to change the sum, it may be too small for `product_error`. In that case the whole product is
    // the low part.
    let sum_changed = a.splat(0.0).less_than(added.abs());
    let error = (product - added) + product_error(a, b);
    L::select(sum_changed, error, product)
}

/// Returns the exact product of `a` and `b` minus the rounded product. The result is exact unless
/// the product overflows or is below [`MIN_EXACT_PRODUCT`].
#[inline(always)]
pub(crate) fn product_error<L: Lanes>(a: L, b: L) -> L {
    let product = a * b;
    if let Some(error) = a.fused_mul_sub(b, product) {
        return error;
    }

    // Dekker's method: split the factors into pieces whose products fit in 53 bits.
    const TOP_26_BITS: u64 = !0 << 27;
    let a_high = a.keep_bits(TOP_26_BITS);
    let b_high = b.keep_bits(TOP_26_BITS);
    let a_low = a - a_high;
    let b_low = b - b_high;

    // Splitting with a bit mask cannot overflow, but it leaves 27 bits in each low piece. Their
    // product would need 54 bits, so the last bit of `b` becomes a separate piece.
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
