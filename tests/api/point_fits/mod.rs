//! The four fits of points, and the methods of `PointFit`.
//!
//! An unweighted fit is the weighted fit with every weight equal to 1, and the comparison with the
//! oracle checks both forms. So each module has the name of the weighted form, which contains the
//! name of the unweighted form, and `cargo test` finds the module by either name.

mod fit_points_about_weighted;
mod fit_points_weighted;
mod lever;
mod passes;

/// An axis that is not along a coordinate axis. Its length is 7.
pub const SLANTED: [f64; 3] = [2.0, -3.0, 6.0];
