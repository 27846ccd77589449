//! The tables of `docs/migration.md`, checked against the libraries themselves.
//!
//! `use_cases` checks the table of use cases, and most of the rows for view matrices. The other
//! modules check the tables of functions. The rows for Bevy are checked in `tests/consumers/bevy`,
//! and the rows for older library versions in `tests/versions`.

mod differences;
mod euler;
mod other_types;
mod rotations;
mod snapping_thresholds;
mod use_cases;
