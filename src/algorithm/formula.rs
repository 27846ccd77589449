//! The shape of a formula that runs both singly and on SIMD lanes: a fast path for nearly all
//! input, and a slow path for the rest.

use super::numeric::float::{Float, narrow, widen};
use super::numeric::lanes::Lanes;
use super::numeric::vector::{Quaternion, Vector, parts, quaternion, scale};
use super::numeric::{cold_path, cold_path_on};

/// A rotation made from two vectors, and from whatever `self` refers to.
///
/// The fast path has three steps. They are cut where a square root has to be waited for, so that a
/// slice can work on other elements in the meantime.
///
/// 1. `measure` takes the products and lengths of the two vectors.
/// 2. `assemble` makes a [`Multiple`] of the result from those, and [`Multiple::draft`] starts to
///    normalise it.
/// 3. [`Draft::finish`] gives the unit quaternion.
pub(crate) trait Formula: Copy {
    /// What `measure` hands to `assemble`.
    type Measures<L: Lanes>: Copy;

    fn measure<S: Float, L: Lanes>(self, a: Vector<L>, b: Vector<L>) -> Self::Measures<L>;
    fn assemble<S: Float, L: Lanes>(self, measures: Self::Measures<L>) -> Unnormalized<L>;
    /// The result for input that the fast path turns down: degenerate, or of extreme size.
    fn slow_path<S: Float>(self, a: Vector, b: Vector) -> Quaternion;

    /// The fast path, short of normalising.
    #[inline(always)]
    fn unnormalized<S: Float>(self, a: Vector, b: Vector) -> Unnormalized<f64> {
        self.assemble::<S, f64>(self.measure::<S, f64>(a, b))
    }

    /// The result of the fast path, if it has one.
    #[inline(always)]
    fn fast_path<S: Float>(self, a: Vector, b: Vector) -> Option<Quaternion> {
        self.unnormalized::<S>(a, b).normalized::<S>()
    }

    /// The result for any input, not yet rounded to `S`.
    #[inline(always)]
    fn unrounded<S: Float>(self, a: Vector, b: Vector) -> Quaternion {
        match self.fast_path::<S>(a, b) {
            Some(q) => q,
            None => cold_path(move || self.slow_path::<S>(a, b)),
        }
    }

    /// The result for any input.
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

/// The quaternion (`v` · `v_factor`, `w`): a multiple of the result, with `w >= 0`.
#[derive(Clone, Copy)]
pub(crate) struct Unnormalized<L: Lanes> {
    pub(crate) v: Vector<L>,
    pub(crate) v_factor: L,
    pub(crate) w: L,
    pub(crate) squared_length: L,
    /// Where nothing overflowed or underflowed. The other lanes hold rubbish.
    pub(crate) in_range: L::Mask,
}

impl<L: Lanes> Unnormalized<L> {
    /// Whichever of `q` and `-q` has `w >= 0`.
    #[inline(always)]
    pub(crate) fn new(q: Quaternion<L>, squared_length: L, in_range: L::Mask) -> Self {
        let (v, w) = parts(q);
        Self {
            v,
            v_factor: w.splat(1.0).copysign(w),
            w: w.abs(),
            squared_length,
            in_range,
        }
    }

    /// `other` in the lanes of `mask`, and `self` in the rest.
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

    /// The result, if it is in range.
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
            // This division need not wait for the root.
            let reciprocal = length * (w.splat(1.0) / squared_length);
            PartlyNormalized {
                v,
                factor: v_factor * reciprocal,
                w: w * reciprocal,
                in_range,
            }
        } else {
            // In f64, only a true division makes the identity's w exactly 1, and keeps every w at
            // or below it.
            PartlyNormalized {
                v,
                factor: v_factor / length,
                w: w / length,
                in_range,
            }
        }
    }
}

/// A result whose vector part has yet to be multiplied by `factor`.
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
