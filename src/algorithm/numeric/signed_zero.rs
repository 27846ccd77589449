//! The rule for the sign of a zero: **−0 counts as 0.**
//!
//! Equal inputs can have zeros of different signs. For example, `-Vec3::Z` has two negative zeros,
//! and `Vec3::NEG_Z` has none. Negating a quaternion also changes the signs of its zeros. Such a
//! sign must not decide anything. But `copysign` and `atan2` can see it, and at an exact half turn
//! their argument is zero. The sign would then choose between `q` and `-q`, between a yaw of π and
//! −π, or between the two directions of a turn. So a formula passes such a value through one of
//! these functions, and the tie always goes to the positive side. A formula also uses them on a
//! result that must be bit-identical for equal inputs, or for `q` and `-q`.
//!
//! They work by adding zero, which needs no branch. In IEEE 754 arithmetic, −0 + 0 is 0, and every
//! other value is unchanged.
//!
//! **`look_at` is the exception**, because its bits must never change. There, the sign of a zero
//! can choose between `q` and `-q`, which are the same rotation. A formula that is built on
//! `look_at` removes the negative zeros from the vectors that it passes, at least if its result may
//! be a half turn. Do not remove them where the caller's arguments are converted, because that
//! would change the promised bits.

use super::lanes::Lanes;

/// Replaces −0 with 0.
#[inline(always)]
pub(crate) fn with_positive_zero<L: Lanes>(value: L) -> L {
    value + value.splat(0.0)
}

/// Replaces each −0 with 0.
#[inline(always)]
pub(crate) fn with_positive_zeros<const N: usize>(mut values: [f64; N]) -> [f64; N] {
    for value in &mut values {
        *value = with_positive_zero(*value);
    }
    values
}

/// Returns −1 if `value` is below zero, and 1 if it is above zero or is a zero of either sign.
#[inline(always)]
pub(crate) fn sign<L: Lanes>(value: L) -> L {
    value.splat(1.0).copysign(with_positive_zero(value))
}
