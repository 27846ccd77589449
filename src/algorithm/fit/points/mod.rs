//! The rigid transform that best maps one set of points onto another (Kabsch's problem), and the
//! best uniform scale for it (Umeyama's method).
//!
//! The best transform maps the centroid of the `from` points onto the centroid of the `to` points.
//! Its rotation is the best rotation for the centered points, which [`solver`](super::solver)
//! finds. The terms *score*, *gap*, *principal axis* and *tie* are defined there.
//!
//! The files of this module use these symbols:
//!
//! | Symbol | Meaning |
//! |---|---|
//! | f, t | The `from` and the `to` point of a pair, each minus the centroid of its set |
//! | w, W | The weight of a pair, and the total weight Σ w |
//! | B | The covariance Σ w t fᵀ |
//!
//! # The steps
//!
//! 1. [`centering`] computes the [`moments`]: the centroids, the sums of squares and the
//!    covariance.
//! 2. [`any_axis`] or [`about_axis`] chooses the rotation, and decides whether it is unique.
//! 3. [`transform`] computes the translation, the scale and the rms [`residual`] for that rotation.
//!    The data for the [`lever`] is stored for later.
//!
//! # Extra passes for hard input
//!
//! A *pass* is one iteration over all pairs, which [`source`] provides. Ordinary input needs two
//! passes: one in step 1, and one in step 3. Hard input needs more. The fit makes extra passes only
//! when a check shows that the result so far may not meet the documented accuracy. The checks come
//! in this order:
//!
//! | Condition | What the fit does | Extra passes | Example |
//! |---|---|---|---|
//! | The first pairs gave a poor estimate of the centroids | Repeats the [`centering`] | 1 to 4, usually 1 | A scan whose points are in spatial order |
//! | `f64` only: a sum is outside the safe [`range`] | Applies a [`prescaling`] | 1, and step 1 again | Points at 1e200 |
//! | `f64` only: the terms of the covariance cancel | Computes a [`compensated`] covariance | 1 | Two unrelated sets |
//! | The gap is too small for the [`fast_path`] | Computes the [`twist_from_points`] | 1 | A thin rod that matches exactly |
//! | The twist sum is no larger than its error | Runs the [`tie_check`] | 1 to 4, usually 1 | Two points |
//!
//! If the pairs do not fill one block, the first pass caches them in that block. The iterator is
//! then used again only to check the number of pairs, or for prescaling.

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

/// The set of rotations that a fit may choose from.
#[derive(Clone, Copy)]
pub(crate) enum Rotations {
    Any,
    /// Only the rotations about this axis, which has unit length.
    About(Vector),
}

/// The result of a fit, before it is rounded to `S`.
pub(crate) struct Fit {
    pub(crate) rotation: Quaternion,
    /// The translation and the rms residual for a scale of 1.
    pub(crate) rigid: Transform,
    /// The best scale that is not negative, and the translation and the rms residual for that
    /// scale. The scale is 1 if the `from` points coincide.
    pub(crate) scaled: Transform,
    pub(crate) unique: bool,
    pub(crate) lever: Lever,
}

/// The reason why a fit has no result.
pub(crate) enum NoFit {
    /// No pair has a positive weight, a weight is negative, or a number is NaN or infinite.
    BadPairs,
    /// The iterator yielded different numbers of pairs in two passes.
    PairsChanged,
}

/// Fits the pairs. If `WEIGHTED` is false, their weights are ignored and treated as 1.
#[inline]
pub(crate) fn fit<S: Float, const WEIGHTED: bool>(
    pairs: &(impl Iterator<Item = WeightedPair<S>> + Clone),
    rotations: Rotations,
) -> Result<Fit, NoFit> {
    let mut block = Block::new();
    let mut reader = Reader::new(pairs, &mut block);
    let fit = fit_source::<S, WEIGHTED>(&mut reader, rotations);

    // If the pairs were cached, or if the fit failed, the iterator may have been used only once.
    // Count the pairs again, so that an iterator that changes between passes is still rejected.
    // Otherwise such an iterator would work in a small test, and fail on real data.
    if reader.is_cached || fit.is_none() {
        reader.recount();
    }
    if reader.has_changed {
        return Err(NoFit::PairsChanged);
    }
    fit.ok_or(NoFit::BadPairs)
}

/// Runs the steps of the fit. `source` is a trait object, so that this code is not compiled again
/// for each iterator type.
fn fit_source<S: Float, const WEIGHTED: bool>(
    source: &mut dyn Source<S, WEIGHTED>,
    rotations: Rotations,
) -> Option<Fit> {
    let (mut moments, prescaling) = range::moments_in_range(source)?;
    // For `f32`, the rounding error of the input is always larger than that of the sums.
    if const { !S::IS_F32 } && compensated::covariance_cancels(&moments) {
        compensated::sum_covariance_again(&mut moments, source);
    }

    let choice = match rotations {
        Rotations::Any => any_axis::choose(&moments, source),
        Rotations::About(axis) => about_axis::choose(axis, &moments, source),
    };
    // Round the rotation to `S` first, so that the translation, the scale and the rms residual
    // match the rotation that the caller receives.
    let rotation = widen(narrow::<S, 4>(choice.rotation));

    let transforms = Transforms::new(rotation, &moments, prescaling, source);
    let rigid = transforms.rigid();
    // If the `from` points coincide, every scale fits equally well.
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
