//! The rotation about a given axis that brings one direction as close as possible to another.
//!
//! This rotation maps the plane of `axis` and `from` onto the plane of `axis` and `to`. So it is
//! the [shortest arc](super::arc) between the normals of these planes, a = axis × from and
//! b = axis × to. The normals stay accurate however close the vectors are to the axis, which
//! projections would not. The symbols c, d, n, p and w are those of the shortest arc from a to b.
//!
//! The cross product c = a × b should be parallel to the axis, but rounding error could tilt it. So
//! only its component along the axis is kept. With s = (a × b) · axis, that component is
//! axis s / |axis|². Multiplying the arc's quaternion (c p, w) by |axis|² then gives the
//! unnormalized quaternion
//!
//! ```text
//! (axis s p, w),    where w is now s² + (d + |d|) p |axis|².
//! ```
//!
//! Its squared length is 2 (s² + |d| p |axis|²) w. For a half turn this quaternion is zero, as it
//! is for the shortest arc. That case is easy here, because the axis is known. The half turn is
//! anticlockwise about the axis.

use super::formula::Unnormalized;
use super::numeric::cold_path;
use super::numeric::direction::{normal, same_direction, unit};
use super::numeric::float::{Float, power_of_two};
use super::numeric::product::accurate_cross;
use super::numeric::signed_zero::sign;
use super::numeric::vector::{
    IDENTITY, Quaternion, Vector, cross, dot, normalize, quaternion, scale,
};

/// If |a|² + |b|² + |axis|² is below this limit, the squared length of the unnormalized quaternion
/// is below 2⁶⁰⁰.
const MAX_SUM: f64 = power_of_two(100);
/// If |a|² |b|² |axis|² is also above this limit, the squared length of the unnormalized quaternion
/// is above 2⁻³⁰⁰ w.
const MIN_PRODUCT: f64 = power_of_two(-300);
/// If w is above this limit, no significant term underflows. If w is below it, the rotation is
/// within 2⁻¹⁵⁰ rad of a half turn.
const MIN_W: f64 = power_of_two(-600);

#[inline(always)]
pub(crate) fn arc<S: Float>(from: Vector, to: Vector, axis: Vector) -> Quaternion {
    let a = accurate_cross::<S, f64>(axis, from);
    let b = accurate_cross::<S, f64>(axis, to);

    let sum = dot(a, a) + dot(b, b) + dot(axis, axis);
    let product = dot(a, a) * dot(b, b) * dot(axis, axis);
    if sum < MAX_SUM && product > MIN_PRODUCT {
        let turn = Turn::between_normals(a, b, axis);
        if !turn.may_be_collinear() {
            return turn.normalized::<S>();
        }
    }

    cold_path(move || slow_path::<S>(from, to, axis).unwrap_or(IDENTITY))
}

/// Returns `None` if the result is the identity: a vector is zero or not finite, `from` or `to` is
/// parallel to the axis, or `from` and `to` have the same direction.
fn slow_path<S: Float>(from: Vector, to: Vector, axis: Vector) -> Option<Quaternion> {
    let a = normal::<S>(axis, from)?;
    let b = normal::<S>(axis, to)?;
    if same_direction(from, to) {
        return None;
    }
    let axis = unit(axis)?;
    if same_direction(from, scale(to, -1.0)) {
        return Some(quaternion(axis, 0.0));
    }
    Some(Turn::between_normals(a, b, axis).normalized::<S>())
}

/// The unnormalized quaternion (axis s p, w).
struct Turn {
    axis: Vector,
    s: f64,
    p: f64,
    w: f64,
    /// |d| p |axis|², which is the part of the squared length that depends on the dot product.
    along: f64,
    squared_length: f64,
}

impl Turn {
    /// Returns the rotation from `a` to `b`. Both must be perpendicular to `axis`.
    #[inline(always)]
    fn between_normals(a: Vector, b: Vector, axis: Vector) -> Self {
        let s = dot(cross(a, b), axis);
        let d = dot(a, b);
        let n = (dot(a, a) * dot(b, b)).square_root();
        let p = n + d.abs();

        let scaled_p = p * dot(axis, axis);
        let w = s * s + (d + d.abs()) * scaled_p;
        let along = d.abs() * scaled_p;
        let squared_length = (s * s + along) * (w + w);
        Self {
            axis,
            s,
            p,
            w,
            along,
            squared_length,
        }
    }

    /// Returns true if s is not zero, but is so small that it may be only rounding error from two
    /// equal or opposite directions. For a rotation within a small angle θ of the identity or of a
    /// half turn, s² / `along` is about ½θ².
    #[inline(always)]
    fn may_be_collinear(&self) -> bool {
        self.s * self.s < 2.0 * f64::EPSILON * self.along && self.s != 0.0
    }

    #[inline(always)]
    fn normalized<S: Float>(&self) -> Quaternion {
        let unnormalized = Unnormalized {
            v: self.axis,
            v_factor: self.s * self.p,
            w: self.w,
            squared_length: self.squared_length,
            in_range: self.w > MIN_W,
        };
        let Self { axis, s, .. } = *self;
        let half_turn = move || quaternion(scale(normalize(axis), sign(s)), 0.0);
        unnormalized
            .normalized::<S>()
            .unwrap_or_else(|| cold_path(half_turn))
    }
}
