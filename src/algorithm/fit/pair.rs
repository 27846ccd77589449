//! The input of a fit: pairs of a `from` vector and a `to` vector.

use crate::algorithm::numeric::components::Components;
use crate::algorithm::numeric::float::Float;
use crate::algorithm::numeric::vector::{Vector, is_finite};

/// One value for `from`, and one for `to`.
#[derive(Clone, Copy, Default)]
pub(crate) struct FromTo<T> {
    pub(crate) from: T,
    pub(crate) to: T,
}

impl<T> FromTo<T> {
    #[inline(always)]
    pub(crate) fn map<U>(self, function: impl Fn(T) -> U) -> FromTo<U> {
        FromTo {
            from: function(self.from),
            to: function(self.to),
        }
    }
}

/// A direction or a point (`from`), and the target that the fit should map it onto (`to`).
pub(crate) type Pair<T = f64> = FromTo<Vector<T>>;

/// A pair and its weight. In an unweighted fit, every weight is 1.
#[derive(Clone, Copy)]
pub(crate) struct WeightedPair<T = f64> {
    pub(crate) pair: Pair<T>,
    pub(crate) weight: T,
}

impl<S: Float> WeightedPair<S> {
    /// Converts two vectors of the caller's type, and a weight.
    #[inline(always)]
    pub(crate) fn of<V: Components<S, 3>>((from, to, weight): (V, V, S)) -> Self {
        Self {
            pair: Pair::of((from, to)),
            weight,
        }
    }

    /// Gives `pair` a weight of 1.
    #[inline(always)]
    pub(crate) fn unweighted(pair: Pair<S>) -> Self {
        Self {
            pair,
            weight: S::from_wide(1.0),
        }
    }

    /// Returns two zero vectors with a weight of zero.
    #[inline(always)]
    pub(crate) fn zero() -> Self {
        let pair = Pair {
            from: [S::ZERO; 3],
            to: [S::ZERO; 3],
        };
        Self {
            pair,
            weight: S::ZERO,
        }
    }
}

impl<S> Pair<S> {
    /// Converts two vectors of the caller's type.
    #[inline(always)]
    pub(crate) fn of<V: Components<S, 3>>((from, to): (V, V)) -> Self {
        Self {
            from: from.into_components(),
            to: to.into_components(),
        }
    }
}

impl Pair {
    #[inline]
    pub(crate) fn is_finite(self) -> bool {
        is_finite(self.from) && is_finite(self.to)
    }
}
