//! The formulas of [`Aim`](crate::Aim), which noise in a direction cannot spin. Start with
//! [`steady`]: the others use it where they have no roll of their own to give.

pub(crate) mod angles;
pub(crate) mod follow;
pub(crate) mod steady;
pub(crate) mod track;
pub(crate) mod upright;
