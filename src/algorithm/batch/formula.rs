//! The shape of what runs singly and on lanes alike: a direct route for nearly all input, and a careful one for the rest.

use crate::algorithm::numeric::float::{Float, narrow, widen};
use crate::algorithm::numeric::lanes::Lanes;
use crate::algorithm::numeric::vector::{Quaternion, Vector, quaternion, scale};

/// A rotation made from two vectors, and from whatever `self` refers to.
///
/// The direct route is `measure`, `assemble`, [`Draft::finish`]. The steps are cut where a square root has to be
/// waited for, so that a slice can work on other elements in the meantime.
pub(crate) trait Formula: Copy {
    /// What `measure` hands to `assemble`.
    type Measures<L: Lanes>: Copy;

    fn measure<S: Float, L: Lanes>(self, a: Vector<L>, b: Vector<L>) -> Self::Measures<L>;
    fn assemble<S: Float, L: Lanes>(self, measures: Self::Measures<L>) -> Draft<L>;
    /// The result for input that the direct route turns down: degenerate, or of extreme size.
    fn careful<S: Float>(self, a: Vector, b: Vector) -> Quaternion;

    /// The result of the direct route, if it has one.
    #[inline(always)]
    fn direct<S: Float>(self, a: Vector, b: Vector) -> Option<Quaternion> {
        let draft = self.assemble::<S, f64>(self.measure::<S, f64>(a, b));
        if draft.in_range { Some(draft.finish()) } else { None }
    }

    /// The result for any input, not yet rounded to `S`.
    #[inline]
    fn wide<S: Float>(self, a: Vector, b: Vector) -> Quaternion {
        self.direct::<S>(a, b).unwrap_or_else(|| self.careful::<S>(a, b))
    }

    /// The result for any input.
    #[inline(always)]
    fn single<S: Float>(self, a: Vector<S>, b: Vector<S>) -> Quaternion<S> {
        match self.direct::<S>(widen(a), widen(b)) {
            Some(q) => narrow(q),
            None => self.cold(a, b),
        }
    }

    /// Calls `careful` with numbers, not arrays: arrays would pin the hot path's values to the stack as well.
    #[inline(always)]
    fn cold<S: Float>(self, [ax, ay, az]: Vector<S>, [bx, by, bz]: Vector<S>) -> Quaternion<S> {
        let [x, y, z, w] = self.out_of_line(ax, ay, az, bx, by, bz);
        [x, y, z, w]
    }

    #[cold]
    #[inline(never)]
    fn out_of_line<S: Float>(self, ax: S, ay: S, az: S, bx: S, by: S, bz: S) -> Quaternion<S> {
        narrow(self.careful::<S>(widen([ax, ay, az]), widen([bx, by, bz])))
    }
}

/// A result whose vector part has yet to be multiplied by `factor`.
#[derive(Clone, Copy)]
pub(crate) struct Draft<L: Lanes> {
    v: Vector<L>,
    factor: L,
    w: L,
    /// Where nothing overflowed or underflowed. The other lanes hold rubbish.
    pub(crate) in_range: L::Mask,
}

impl<L: Lanes> Draft<L> {
    /// The quaternion (`v` · `weight`, `w`), divided by the root of its `squared_length`.
    #[inline(always)]
    pub(crate) fn new<S: Float>(v: Vector<L>, weight: L, w: L, squared_length: L, in_range: L::Mask) -> Self {
        let length = squared_length.sqrt();
        if S::NARROW {
            // This division need not wait for the root.
            let reciprocal = length * (w.constant(1.0) / squared_length);
            Self { v, factor: weight * reciprocal, w: w * reciprocal, in_range }
        } else {
            // In f64, only a true division makes the identity's w exactly 1, and keeps every w at or below it.
            Self { v, factor: weight / length, w: w / length, in_range }
        }
    }

    #[inline(always)]
    pub(crate) fn finish(self) -> Quaternion<L> {
        quaternion(scale(self.v, self.factor), self.w)
    }
}
