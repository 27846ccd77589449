//! The common structure of the formulas that run both on single values and on SIMD lanes. Each
//! formula has a fast path for almost all input, and a slow path for the rest.

use super::numeric::float::{Float, narrow, widen};
use super::numeric::lanes::Lanes;
use super::numeric::signed_zero::sign;
use super::numeric::vector::{Quaternion, Vector, parts, quaternion, scale};
use super::numeric::{cold_path, cold_path_on};

/// A formula that computes a rotation from two vectors, and from any settings in `self`.
///
/// The fast path has three steps. Each step ends where the processor has to wait for a square root,
/// so that a loop over a slice can work on other elements during that time.
///
/// 1. `measure` computes the products and the lengths of the two vectors.
/// 2. `assemble` builds an [`Unnormalized`] quaternion from those values, and
///    [`Unnormalized::start_normalizing`] computes the factor that normalizes it.
/// 3. [`PartlyNormalized::finish`] returns the unit quaternion.
pub(crate) trait Formula: Copy {
    /// The intermediate values that `measure` passes to `assemble`.
    type Measures<L: Lanes>: Copy;

    fn measure<S: Float, L: Lanes>(self, a: Vector<L>, b: Vector<L>) -> Self::Measures<L>;
    fn assemble<S: Float, L: Lanes>(self, measures: Self::Measures<L>) -> Unnormalized<L>;
    /// Returns the result for input that the fast path rejects. Such input is degenerate, very
    /// large or very small.
    fn slow_path<S: Float>(self, a: Vector, b: Vector) -> Quaternion;

    /// Runs the fast path without the normalization.
    #[inline(always)]
    fn unnormalized<S: Float>(self, a: Vector, b: Vector) -> Unnormalized<f64> {
        self.assemble::<S, f64>(self.measure::<S, f64>(a, b))
    }

    /// Runs the fast path. Returns `None` if the input needs the slow path.
    #[inline(always)]
    fn fast_path<S: Float>(self, a: Vector, b: Vector) -> Option<Quaternion> {
        self.unnormalized::<S>(a, b).normalized::<S>()
    }

    /// Returns the result for any input, in `f64`, before it is rounded to `S`.
    #[inline(always)]
    fn unrounded<S: Float>(self, a: Vector, b: Vector) -> Quaternion {
        match self.fast_path::<S>(a, b) {
            Some(q) => q,
            None => cold_path(move || self.slow_path::<S>(a, b)),
        }
    }

    /// Returns the result for any input, rounded to `S`.
    #[inline(always)]
    fn single<S: Float>(self, a: Vector<S>, b: Vector<S>) -> Quaternion<S> {
        match self.fast_path::<S>(widen(a), widen(b)) {
            Some(q) => narrow(q),
            None => cold_path_on(a, b, move |a, b| {
                narrow(self.slow_path::<S>(widen(a), widen(b)))
            }),
        }
    }
}

/// The unnormalized quaternion with the vector part `v * v_factor` and the scalar part `w`, where
/// `w >= 0`.
#[derive(Clone, Copy)]
pub(crate) struct Unnormalized<L: Lanes> {
    pub(crate) v: Vector<L>,
    pub(crate) v_factor: L,
    pub(crate) w: L,
    pub(crate) squared_length: L,
    /// True in the lanes where no overflow or underflow has affected the result. The values in the
    /// other lanes are meaningless.
    pub(crate) in_range: L::Mask,
}

impl<L: Lanes> Unnormalized<L> {
    /// Stores either `q` or `-q`, whichever has `w >= 0`. A half turn keeps its axis.
    #[inline(always)]
    pub(crate) fn new(q: Quaternion<L>, squared_length: L, in_range: L::Mask) -> Self {
        let (v, w) = parts(q);
        Self {
            v,
            v_factor: sign(w),
            w: w.abs(),
            squared_length,
            in_range,
        }
    }

    /// Returns `other` in the lanes where `mask` is true, and `self` in the other lanes.
    #[inline(always)]
    pub(crate) fn replace(self, mask: L::Mask, other: Self) -> Self {
        Self {
            v: L::select_each(mask, other.v, self.v),
            v_factor: L::select(mask, other.v_factor, self.v_factor),
            w: L::select(mask, other.w, self.w),
            squared_length: L::select(mask, other.squared_length, self.squared_length),
            in_range: mask & other.in_range | !mask & self.in_range,
        }
    }

    #[inline(always)]
    pub(crate) fn quaternion(self) -> Quaternion<L> {
        quaternion(scale(self.v, self.v_factor), self.w)
    }

    /// Returns the unit quaternion, or `None` if `in_range` is false.
    #[inline(always)]
    pub(crate) fn normalized<S: Float>(self) -> Option<Quaternion<L>>
    where
        L: Lanes<Mask = bool>,
    {
        let partial = self.start_normalizing::<S>();
        if partial.in_range {
            Some(partial.finish())
        } else {
            None
        }
    }

    #[inline(always)]
    pub(crate) fn start_normalizing<S: Float>(self) -> PartlyNormalized<L> {
        let Self {
            v,
            v_factor,
            w,
            squared_length,
            in_range,
        } = self;
        let length = squared_length.sqrt();
        if S::IS_F32 {
            // This division can run in parallel with the square root.
            let reciprocal = length * (w.splat(1.0) / squared_length);
            PartlyNormalized {
                v,
                factor: v_factor * reciprocal,
                w: w * reciprocal,
                in_range,
            }
        } else {
            // For `f64`, only a true division guarantees that w is exactly 1 for the identity, and
            // that w is never above 1.
            PartlyNormalized {
                v,
                factor: v_factor / length,
                w: w / length,
                in_range,
            }
        }
    }
}

/// A unit quaternion whose vector part has not yet been multiplied by `factor`.
#[derive(Clone, Copy)]
pub(crate) struct PartlyNormalized<L: Lanes> {
    v: Vector<L>,
    factor: L,
    pub(crate) w: L,
    pub(crate) in_range: L::Mask,
}

impl<L: Lanes> PartlyNormalized<L> {
    #[cfg(feature = "simd")]
    #[inline(always)]
    pub(crate) fn placeholder(zero: L) -> Self {
        Self {
            v: [zero; 3],
            factor: zero,
            w: zero,
            in_range: zero.less_than(zero),
        }
    }

    #[inline(always)]
    pub(crate) fn finish(self) -> Quaternion<L> {
        quaternion(scale(self.v, self.factor), self.w)
    }
}
