//! The table of jobs in `docs/migration.md`, in `f32`. Bevy's own calls are in
//! `tests/consumers/bevy`.
//!
//! Each job runs over many frames, with a library's call and with the one that the table advises.
//! Geometry says whether a frame is right. Where the *plain swap*, to our function of the same
//! meaning, would make working code worse, the test shows that too.

mod camera;
mod carry;
mod directions;
mod heading;
mod libraries;
mod surface;
mod verdict;
