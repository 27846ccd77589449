//! Why a call had no rotation to give.

use core::fmt;

/// Why a call had no result to give, from the `try_` methods, the slice methods and the fits.
///
/// ```
/// use rotation_arc::{Error, RotationArcExt};
///
/// let error = <[f32; 4]>::try_rotation_arc([1.0, 0.0, 0.0], [0.0, 0.0, 0.0]).unwrap_err();
/// assert_eq!(error, Error::ZeroLength { argument: "to" });
/// assert_eq!(error.to_string(), "`to` has zero length");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Error {
    /// Every component of a vector is zero.
    ZeroLength {
        /// The name of the parameter.
        argument: &'static str,
    },
    /// A component of a vector, or the weight of a pair, is NaN or infinite.
    NotFinite {
        /// The name of the parameter, or `"weight"`.
        argument: &'static str,
    },
    /// `up` points along `direction` or against it, so it does not settle the roll: exactly for
    /// [`try_look_at`](crate::RotationArcExt::try_look_at), and to within the tolerance for
    /// [`Aim::try_at`](crate::Aim::try_at).
    UpParallelToDirection,
    /// Two slices that must be equally long are not. Nothing was written.
    LengthMismatch {
        /// The name of the earlier parameter.
        first: &'static str,
        /// How many elements it has.
        first_len: usize,
        /// The name of the later parameter.
        second: &'static str,
        /// How many elements it has.
        second_len: usize,
    },
    /// The model's `top` points exactly along its `forward` or against it, so it does not settle
    /// the roll.
    TopParallelToForward,
    /// There is nothing to fit: no pairs, only pairs of weight zero, or for
    /// [`best_fit`](crate::RotationArcExt::best_fit), only pairs with a zero vector.
    NoPairWithWeight,
    /// The weight of a pair is below zero.
    NegativeWeight,
    /// A fit of points reads its pairs several times, and two readings differed in their count.
    ///
    /// That happens if the iterator's clones share their state, as those that drain a channel do.
    /// Collect the pairs first. A change that keeps the count cannot be seen.
    PairsChanged,
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::ZeroLength { argument } => write!(f, "`{argument}` has zero length"),
            Self::NotFinite { argument: "weight" } => {
                f.write_str("a weight in `pairs` is NaN or infinite")
            }
            Self::NotFinite { argument } => {
                write!(f, "`{argument}` has a NaN or infinite component")
            }
            Self::UpParallelToDirection => f.write_str("`up` is parallel to `direction`"),
            Self::TopParallelToForward => f.write_str("`top` is parallel to `forward`"),
            Self::NoPairWithWeight => f.write_str(
                "no pair has weight: `pairs` is empty, or each has a zero vector or a zero weight",
            ),
            Self::NegativeWeight => f.write_str("a weight in `pairs` is negative"),
            Self::PairsChanged => f.write_str(
                "`pairs` changed between two readings: collect them first, and pass those",
            ),
            Self::LengthMismatch {
                first,
                first_len,
                second,
                second_len,
            } => {
                write!(
                    f,
                    "`{first}` and `{second}` differ in length: {first_len} and {second_len} elements"
                )
            }
        }
    }
}

impl core::error::Error for Error {}
