//! The turn about a given axis that brings one direction nearest to another.
//!
//! It takes the plane of `axis` and `from` to the plane of `axis` and `to`, so it is the
//! [arc](super::arc) between the two planes' normals, a and b. Those stay accurate however near the
//! axis the vectors are, as projections would not.
//!
//! The arc's c is a × b, which rounding could tilt. So only its part along the axis is kept: with
//! s = (a × b) · axis, that is axis s / |axis|². Times |axis|², the arc's (c p, w) is then
//!
//! ```text
//! (axis s p, w),    where w = s² + (d + |d|) p |axis|²,
//! ```
//!
//! and its squared length is 2 (s² + |d| p |axis|²) w. It vanishes at a half turn, as the arc does,
//! but here the axis is known.

use super::formula::Unnormalized;
use super::numeric::cold_path;
use super::numeric::direction::{normal, same_direction, unit};
use super::numeric::float::{Float, power_of_two};
use super::numeric::product::accurate_cross;
use super::numeric::vector::{
    IDENTITY, Quaternion, Vector, cross, dot, normalize, quaternion, scale,
};

/// With |a|² + |b|² + |axis|² under this, the multiple's squared length is under 2⁶⁰⁰.
const MAX_SUM: f64 = power_of_two(100);
/// With |a|² |b|² |axis|² over this too, the multiple's squared length is over 2⁻³⁰⁰ w.
const MIN_PRODUCT: f64 = power_of_two(-300);
/// Over this w, nothing that matters underflows. Under it, the turn is within 2⁻¹⁵⁰ rad of a half
/// turn.
const MIN_W: f64 = power_of_two(-600);

#[inline(always)]
pub(crate) fn arc<S: Float>(from: Vector, to: Vector, axis: Vector) -> Quaternion {
    let a = accurate_cross::<S, f64>(axis, from);
    let b = accurate_cross::<S, f64>(axis, to);

    let sum = dot(a, a) + dot(b, b) + dot(axis, axis);
    let product = dot(a, a) * dot(b, b) * dot(axis, axis);
    if sum < MAX_SUM && product > MIN_PRODUCT {
        let turn = Turn::between_normals(a, b, axis);
        if !turn.may_be_rounded_identity() {
            return turn.normalized::<S>();
        }
    }

    cold_path(move || slow_path::<S>(from, to, axis).unwrap_or(IDENTITY))
}

/// `None` if there is no turn to make.
fn slow_path<S: Float>(from: Vector, to: Vector, axis: Vector) -> Option<Quaternion> {
    let a = normal::<S>(axis, from)?;
    let b = normal::<S>(axis, to)?;
    if same_direction(from, to) {
        return None;
    }
    Some(Turn::between_normals(a, b, unit(axis)?).normalized::<S>())
}

/// The multiple (axis s p, w).
struct Turn {
    axis: Vector,
    s: f64,
    p: f64,
    w: f64,
    squared_length: f64,
}

impl Turn {
    /// From `a` to `b`, which are both at right angles to `axis`.
    #[inline(always)]
    fn between_normals(a: Vector, b: Vector, axis: Vector) -> Self {
        let s = dot(cross(a, b), axis);
        let d = dot(a, b);
        let n = (dot(a, a) * dot(b, b)).square_root();
        let p = n + d.abs();

        let scaled_p = p * dot(axis, axis);
        let w = s * s + (d + d.abs()) * scaled_p;
        let squared_length = (s * s + d.abs() * scaled_p) * (w + w);
        Self {
            axis,
            s,
            p,
            w,
            squared_length,
        }
    }

    /// The test of [`may_be_noise`](super::quaternion::may_be_noise), without the sum over
    /// components that slows the fast path: for a small turn by θ, s² / w is tan² ½θ.
    #[inline(always)]
    fn may_be_rounded_identity(&self) -> bool {
        self.s * self.s < f64::EPSILON * self.w && self.s != 0.0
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
        let sign = 1.0_f64.copysign(self.s);
        let half_turn = || quaternion(scale(normalize(self.axis), sign), 0.0);
        unnormalized.normalized::<S>().unwrap_or_else(half_turn)
    }
}
