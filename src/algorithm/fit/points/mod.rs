//! The motion that best takes one set of points to another.
//!
//! It takes centroid to centroid, and its rotation is the [best](super::solver) for the points less
//! their centroids. In these files, f and t are a pair's `from` and `to` less their centroids, and
//! w is its weight.
//!
//! A fit has three steps, and each may read the pairs again from their [`source`]:
//!
//! 1. [`centering`] finds the [`moments`]: the centroids, and the covariance B = Σ w t fᵀ.
//! 2. [`any_axis`] or [`about_axis`] chooses the rotation, and says whether the points settle it.
//! 3. [`motion`] works out the translation, the scale and the [`residual`] that go with it.
//!
//! Points or weights of extreme size are first given [`units`] that bring them into range.

mod about_axis;
mod across;
mod any_axis;
mod centering;
mod centroid;
mod choice;
mod landing;
pub(crate) mod lever;
mod moments;
pub(crate) mod motion;
mod offset_sums;
mod precise;
mod residual;
mod source;
mod units;

use super::block::Block;
use super::pair::WeightedPair;
use super::solver::Tie;
use crate::algorithm::numeric::float::{Float, narrow, widen};
use crate::algorithm::numeric::vector::{Quaternion, Vector};
use lever::Lever;
use moments::Moments;
use motion::{Motion, Motions};
use source::{Reader, Source};
use units::Units;

/// The rotations that a fit chooses from.
#[derive(Clone, Copy)]
pub(crate) enum Rotations {
    Any,
    /// Those about this unit axis.
    About(Vector),
}

pub(crate) struct Fit {
    pub(crate) rotation: Quaternion,
    /// What goes with the rotation at a scale of 1.
    pub(crate) rigid: Motion,
    /// What goes with the rotation at the best scale.
    pub(crate) scaled: Motion,
    pub(crate) unique: bool,
    pub(crate) lever: Lever,
}

pub(crate) enum NoFit {
    /// No pair has weight, a weight is negative, or a number is NaN or infinite.
    BadPairs,
    /// Two readings differed in their count.
    PairsChanged,
}

#[inline]
pub(crate) fn fit<S: Float, const WEIGHTED: bool>(
    pairs: &(impl Iterator<Item = WeightedPair<S>> + Clone),
    rotations: Rotations,
) -> Result<Fit, NoFit> {
    let mut block = Block::new();
    let mut reader = Reader::new(pairs, &mut block);
    let fit = fit_source::<S, WEIGHTED>(&mut reader, rotations);

    // A fit of a few pairs, or one that fails, may have read them only once. An iterator that
    // changes should be refused all the same, or it would pass a small test and fail on real data.
    if reader.holds_all || fit.is_none() {
        reader.recount();
    }
    if reader.has_changed {
        return Err(NoFit::PairsChanged);
    }
    fit.ok_or(NoFit::BadPairs)
}

/// From here on the iterator's type is hidden, so that the maths is not compiled again for each.
fn fit_source<S: Float, const WEIGHTED: bool>(
    source: &mut dyn Source<S, WEIGHTED>,
    rotations: Rotations,
) -> Option<Fit> {
    let (mut moments, units) = moments_in_range(source)?;
    // In `f32`, the points' own rounding is always more than that of the sums.
    if const { !S::IS_F32 } && precise::covariance_cancels(&moments) {
        precise::sharpen_covariance(&mut moments, source);
    }

    let choice = match rotations {
        Rotations::Any => any_axis::choose(&moments, source),
        Rotations::About(axis) => about_axis::choose(axis, &moments, source),
    };
    // The rest must suit the rotation as the caller gets it.
    let rotation = widen(narrow::<S, 4>(choice.rotation));

    let motions = Motions::new(rotation, &moments, units, source);
    let rigid = motions.rigid();
    let has_no_scale =
        choice.tie == Some(Tie::All) && moments.from.is_one_point::<S>(moments.weight);
    let scaled = if has_no_scale {
        rigid
    } else {
        motions.scaled()
    };

    let lever = Lever {
        gap: choice.gap,
        weight: moments.weight,
        scale: motions.allowed_scale(),
        units,
    };
    Some(Fit {
        rotation,
        rigid,
        scaled,
        unique: choice.tie.is_none(),
        lever,
    })
}

/// The moments, in units in which nothing overflows or underflows. `source` is left in those units.
fn moments_in_range<S: Float, const WEIGHTED: bool>(
    source: &mut dyn Source<S, WEIGHTED>,
) -> Option<(Moments, Units)> {
    let moments = centering::moments(source);
    // The sums of `f32` cannot leave the range of `f64`.
    if S::IS_F32 || moments.as_ref().is_some_and(units::are_moderate) {
        return Some((moments?, Units::AS_GIVEN));
    }

    let units = Units::suiting(source);
    source.use_units(units);
    Some((centering::moments(source)?, units))
}
