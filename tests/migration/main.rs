//! The tables by function of `docs/migration.md`, against the library itself. Bevy's rows are in
//! `tests/consumers/bevy`, those of older versions in `tests/versions`, and most of those for view
//! matrices in `tests/jobs`.

mod dead_zones;
mod euler;
mod other_types;
mod rotations;
