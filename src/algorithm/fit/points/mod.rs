//! The motion that best takes one set of points to another.
//!
//! It takes centroid to centroid, and its rotation is the [best](super::solver) for the points less
//! their centroids. In these files, f and t are a pair's `from` and `to` less their centroids, and
//! w is its weight.
//!
//! A fit has three steps, and each may read the pairs again from their [`source`]:
//!
//! 1. [`moments`] finds the centroids, and the covariance B = Σ w t fᵀ.
//! 2. [`rotation`] chooses the rotation, and says whether the points settle it.
//! 3. [`motion`] works out the translation, the scale and the [`residual`] that go with it.
//!
//! Points or weights of extreme size are first given [`units`] that bring them into range.

mod across;
mod centroid;
mod moments;
pub(crate) mod motion;
mod precise;
mod residual;
mod rotation;
mod source;
mod units;

use super::pair::{Pair, WeightedPair};
use crate::algorithm::numeric::float::{Float, narrow, widen};
use crate::algorithm::numeric::vector::Quaternion;
use moments::Moments;
use motion::{Motion, Motions};
use source::{Reader, Source};
use units::Units;

pub(crate) struct Fit {
    pub(crate) rotation: Quaternion,
    /// What goes with the rotation at a scale of 1.
    pub(crate) rigid: Motion,
    /// What goes with the rotation at the best scale.
    pub(crate) scaled: Motion,
    pub(crate) unique: bool,
}

/// `None` if there are no pairs, or a number is NaN or infinite. Each weight is positive, or NaN.
#[inline]
pub(crate) fn fit<S: Float, const WEIGHTED: bool>(
    pairs: impl Iterator<Item = WeightedPair<S>> + Clone,
) -> Option<Fit> {
    let first = pairs.clone().next()?.pair.map(widen);
    fit_source::<S, WEIGHTED>(&mut Reader::new(pairs), first)
}

/// From here on the iterator's type is hidden, so that the maths is not compiled again for each.
fn fit_source<S: Float, const WEIGHTED: bool>(
    source: &mut dyn Source<S, WEIGHTED>,
    first: Pair,
) -> Option<Fit> {
    let (mut moments, units) = moments_in_range(source, first)?;
    // In `f32`, the points' own rounding is always more than that of the sums.
    if const { !S::IS_F32 } {
        precise::sharpen_covariance(&mut moments, source);
    }

    let choice = rotation::choose(&moments, source);
    // The rest must suit the rotation as the caller gets it.
    let rotation = widen(narrow::<S, 4>(choice.rotation));

    let motions = Motions::new(rotation, &moments, units, source);
    let rigid = motions.rigid();
    let has_no_scale = choice.leaves_all_open() && moments.from.is_one_point::<S>(moments.weight);
    let scaled = if has_no_scale {
        rigid
    } else {
        motions.scaled()
    };

    Some(Fit {
        rotation,
        rigid,
        scaled,
        unique: choice.is_unique(),
    })
}

/// The moments, in units in which nothing overflows or underflows. `source` is left in those units.
fn moments_in_range<S: Float, const WEIGHTED: bool>(
    source: &mut dyn Source<S, WEIGHTED>,
    first: Pair,
) -> Option<(Moments, Units)> {
    let moments = Moments::new(source, first);
    // The sums of `f32` cannot leave the range of `f64`.
    if S::IS_F32 || moments.as_ref().is_some_and(units::are_moderate) {
        return Some((moments?, Units::AS_GIVEN));
    }

    let units = Units::suiting(source);
    source.use_units(units);
    let moments = Moments::new(source, units.convert_pair(first))?;
    Some((moments, units))
}
