//! The crate's error type.

use core::fmt;

/// The error type of the `try_` methods, the slice methods and the fits.
///
/// ```
/// use glam::{Quat, Vec3};
/// use rotation_arc::{Error, RotationArcExt};
///
/// let error = Quat::try_rotation_arc(Vec3::X, Vec3::ZERO).unwrap_err();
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
    /// `up` is parallel to `direction` or to its opposite, so it does not determine the roll.
    ///
    /// [`try_look_at`](crate::RotationArcExt::try_look_at) reports this only for exactly parallel
    /// vectors. [`Aim::try_at`](crate::Aim::try_at) reports it for vectors that are parallel within
    /// the tolerance.
    UpParallelToDirection,
    /// Two slices that must have the same length have different lengths. The output slice was not
    /// modified.
    LengthMismatch {
        /// The name of the parameter that comes first in the method's signature.
        first: &'static str,
        /// The length of that slice.
        first_len: usize,
        /// The name of the other parameter.
        second: &'static str,
        /// The length of the other slice.
        second_len: usize,
    },
    /// The model's up axis `top` is exactly parallel to its `forward` axis or to the opposite of
    /// it, so it does not determine the roll. See [`Aim::upright`](crate::Aim::upright).
    TopParallelToForward,
    /// There is nothing to fit, because there are no pairs, or because every pair has a weight of
    /// zero. For [`best_fit`](crate::RotationArcExt::best_fit), a pair that contains a zero vector
    /// has a weight of zero.
    NoPairWithWeight,
    /// The weight of a pair is negative.
    NegativeWeight,
    /// A fit of points makes several passes over its iterator, and two passes returned different
    /// numbers of pairs.
    ///
    /// This happens if the clones of the iterator share their state, for example if they all read
    /// from one channel. Collect the pairs into a `Vec` first. If the pairs change but their number
    /// does not, the change is not detected.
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
