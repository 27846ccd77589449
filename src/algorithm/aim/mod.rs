//! The formulas of [`Aim`](crate::Aim). They point the forward axis of a model along a direction,
//! with a roll that stays stable when the direction has small errors.
//!
//! Start with [`steady`]. The other modules use the steady arc wherever their own rule does not
//! determine the roll.

pub(crate) mod angles;
pub(crate) mod follow;
mod parallel_axes;
pub(crate) mod steady;
pub(crate) mod track;
pub(crate) mod upright;
