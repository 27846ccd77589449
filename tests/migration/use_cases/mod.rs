//! The table of use cases in `docs/migration.md`. Bevy's own calls are in `tests/consumers/bevy`.
//!
//! Each use case runs over many frames, once with a library's call and once with the call that the
//! table advises. The error of each frame is measured geometrically. A *direct replacement* is this
//! crate's function with the same meaning as the library's. Where a direct replacement would make
//! working code worse, the test shows that too.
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
    mod directions;
    mod errors;
    mod heading;
    mod incremental;
    mod libraries;
    mod slerp;
    mod steering;
    mod surface;
    mod view_matrix;
    mod view_matrix_calls;
}

#[path = "."]
mod in_f64 {
    use glam::{DMat4 as Mat4, DQuat as Quat, DVec3 as Vec3, dcamera as glam_camera};
    use std::f64::consts;
    type Scalar = f64;

    mod camera;
    mod directions;
    mod errors;
    mod heading;
    mod incremental;
    mod libraries;
    mod slerp;
    mod steering;
    mod surface;
    mod view_matrix;
    mod view_matrix_calls;
}
