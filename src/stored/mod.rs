//! The parts of the stored format that several types share. `docs/storing.md` describes the format.

pub(crate) mod message;
pub(crate) mod not_finite;
