//! The table of jobs in `docs/migration.md`. Bevy's own calls are in `tests/consumers/bevy`.
//!
//! Each job runs over many frames, with a library's call and with the one that the table advises.
//! Geometry says how far off each frame is. Where the *plain swap*, to our function of the same
//! meaning, would make working code worse, the test shows that too.
//!
//! Each file is compiled twice: with glam's `f32` types, and with its `f64` types under the same
//! names.

#![expect(clippy::duplicate_mod, reason = "once for each precision")]

#[path = "."]
mod in_f32 {
    use glam::{Mat4, Quat, Vec3, camera as glam_camera};
    use std::f32::consts;
    type Scalar = f32;

    mod camera;
    mod carry;
    mod directions;
    mod heading;
    mod libraries;
    mod slerp;
    mod steering;
    mod surface;
    mod verdict;
    mod view;
    mod view_calls;
}

#[path = "."]
mod in_f64 {
    use glam::{DMat4 as Mat4, DQuat as Quat, DVec3 as Vec3, dcamera as glam_camera};
    use std::f64::consts;
    type Scalar = f64;

    mod camera;
    mod carry;
    mod directions;
    mod heading;
    mod libraries;
    mod slerp;
    mod steering;
    mod surface;
    mod verdict;
    mod view;
    mod view_calls;
}
