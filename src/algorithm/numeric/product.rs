//! Products that keep their digits where the textbook ones cancel.

use super::float::{Float, power_of_two};
use super::lanes::Lanes;
use super::vector::{Vector, add, cross, dot};

/// A product's error that underflows is not exact, and would differ with and without FMA. Adding
/// this swallows it.
const FLOOR: f64 = power_of_two(-900);

/// `a × b`, with an error of at most 3.4 u of its own length, at every angle. `a` and `b` hold
/// values of `S`.
///
/// Each component is a difference of two products. For `f32` those are exact in `f64`. For `f64`
/// they are rounded, which matters within 30° of one line: there, what the rounding lost is added
/// back.
#[inline(always)]
pub(crate) fn accurate_cross<S: Float, L: Lanes>(a: Vector<L>, b: Vector<L>) -> Vector<L> {
    if S::IS_F32 {
        let term = exact_product_less::<L>;
        return [
            term(a[1], b[2], a[2] * b[1]),
            term(a[2], b[0], a[0] * b[2]),
            term(a[0], b[1], a[1] * b[0]),
        ];
    }
    let rounded = cross(a, b);
    let along = dot(a, b);
    let near_one_line = (dot(rounded, rounded) * along.constant(3.0)).below(along * along);
    if !L::worth_doing(near_one_line) {
        return rounded;
    }
    let lost = [
        lost(a[1], b[2], a[2], b[1]),
        lost(a[2], b[0], a[0], b[2]),
        lost(a[0], b[1], a[1], b[0]),
    ];
    L::select_each(near_one_line, add(rounded, lost), rounded)
}

/// What `a * b - c * d` loses by rounding its two products.
#[inline(always)]
fn lost<L: Lanes>(a: L, b: L, c: L, d: L) -> L {
    let floor = a.constant(FLOOR);
    (product_error(a, b) + floor) - (product_error(c, d) + floor)
}

/// What `a * b` loses by rounding, unless that is too small to matter.
#[inline(always)]
pub(crate) fn lost_by_product<L: Lanes>(a: L, b: L) -> L {
    (product_error(a, b) + a.constant(FLOOR)) - a.constant(FLOOR)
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
fn exact_product_less<L: Lanes>(a: L, b: L, term: L) -> L {
    match a.fused_mul_sub(b, term) {
        Some(difference) => difference,
        None => a * b - term,
    }
}

/// `sum + a * b`, for a product that is exact, so that a fused instruction gives the same.
#[inline(always)]
pub(crate) fn add_exact_product<L: Lanes>(sum: L, a: L, b: L) -> L {
    exact_product_less(a, b, -sum)
}

/// Adds `a * b` to `sum`, which is over twice as large, and gives what the rounded sum lacks of the
/// exact one.
#[inline(always)]
pub(crate) fn add_product<L: Lanes>(sum: &mut L, a: L, b: L) -> L {
    let (before, product) = (*sum, a * b);
    *sum = before + product;
    let added = *sum - before;
    match a.fused_mul_sub(b, added) {
        Some(lacking) => lacking,
        // The same, in the same one rounding. A product too small to move the sum may be too small
        // for `product_error`.
        None => L::select(
            a.constant(0.0).below(added.abs()),
            (product - added) + product_error(a, b),
            product,
        ),
    }
}

/// The exact product of `a` and `b` less the rounded one. Exact unless the product is under 2⁻⁹⁶⁸
/// or overflows.
#[inline(always)]
pub(crate) fn product_error<L: Lanes>(a: L, b: L) -> L {
    let product = a * b;
    if let Some(error) = a.fused_mul_sub(b, product) {
        return error;
    }
    // Dekker's method: cut the factors into pieces whose products fit in 53 bits. Cutting with a
    // mask cannot overflow, but leaves 27 bits in both low pieces, so the last bit of `b` is a
    // piece of its own.
    const TOP_26_BITS: u64 = !0 << 27;
    let (a_high, b_high, b_even) = (
        a.keep_bits(TOP_26_BITS),
        b.keep_bits(TOP_26_BITS),
        b.keep_bits(!1),
    );
    let (a_low, b_low) = (a - a_high, b - b_high);
    (a_high * b_high - product)
        + a_high * b_low
        + a_low * b_high
        + a_low * (b_even - b_high)
        + a_low * (b - b_even)
}
