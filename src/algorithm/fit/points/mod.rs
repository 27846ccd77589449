//! The motion that best takes one set of points to another.
//!
//! It takes centroid to centroid, and its rotation is the [best](super::solver) for the points less
//! their centroids. In these files, f and t are a pair's `from` and `to` less their centroids, and
//! w is its weight.
//!
//! A fit has three steps:
//!
//! 1. [`centering`] finds the [`moments`]: the centroids, and the covariance B = Σ w t fᵀ.
//! 2. [`any_axis`] or [`about_axis`] chooses the rotation, and says whether the points settle it.
//! 3. [`motion`] works out the translation, the scale and the [`residual`] that go with it.
//!
//! # The routes
//!
//! Ordinary input is read from its [`source`] twice: once in step 1, and once in step 3. The other
//! routes each add readings to that. Each is taken when a test shows that the work so far cannot
//! keep a promise, and they are tried in this order:
//!
//! | Route | Taken when | More readings | An input that needs it |
//! |---|---|---|---|
//! | [`centering`] again | The first pairs were a poor guess at the centroids | 1, or up to 4 | A scan, in its order |
//! | Other units, by [`range`] | `f64`: a sum is out of range | 1, and step 1 again | Points at 1e200 |
//! | The [`precise`] covariance | `f64`: its terms cancel | 1 | Two unrelated sets |
//! | The twist from the parts [`across`] the axis | The gap is too small for the [`shortcut`] | 1 | A rod that matches exactly |
//! | A tie, checked by its [`landing`] | That twist is within its noise | 1, or up to 4 | Two points |
//!
//! Pairs that are too few to fill one block are kept there after the first reading. The iterator is
//! then read only to count them again, or for other units.

mod about_axis;
mod any_axis;
mod centering;
mod centroid;
mod choice;
mod compensated;
mod fast_path;
pub(crate) mod lever;
mod moments;
mod offset_sums;
mod prescaling;
mod range;
mod residual;
mod source;
mod tie_check;
pub(crate) mod transform;
mod twist_from_points;

use super::block::Block;
use super::pair::WeightedPair;
use super::solver::Tie;
use crate::algorithm::numeric::float::{Float, narrow, widen};
use crate::algorithm::numeric::vector::{Quaternion, Vector};
use lever::Lever;
use source::{Reader, Source};
use transform::{Transform, Transforms};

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
    pub(crate) rigid: Transform,
    /// What goes with the rotation at the best scale.
    pub(crate) scaled: Transform,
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
    if reader.is_cached || fit.is_none() {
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
    let (mut moments, prescaling) = range::moments_in_range(source)?;
    // In `f32`, the points' own rounding is always more than that of the sums.
    if const { !S::IS_F32 } && compensated::covariance_cancels(&moments) {
        compensated::sum_covariance_again(&mut moments, source);
    }

    let choice = match rotations {
        Rotations::Any => any_axis::choose(&moments, source),
        Rotations::About(axis) => about_axis::choose(axis, &moments, source),
    };
    // The rest must suit the rotation as the caller gets it.
    let rotation = widen(narrow::<S, 4>(choice.rotation));

    let transforms = Transforms::new(rotation, &moments, prescaling, source);
    let rigid = transforms.rigid();
    let has_no_scale =
        choice.tie == Some(Tie::All) && moments.from.is_one_point::<S>(moments.total_weight);
    let scaled = if has_no_scale {
        rigid
    } else {
        transforms.scaled()
    };

    let lever = Lever {
        gap: choice.gap,
        total_weight: moments.total_weight,
        scale: transforms.allowed_scale(),
        prescaling,
    };
    Some(Fit {
        rotation,
        rigid,
        scaled,
        unique: choice.tie.is_none(),
        lever,
    })
}
