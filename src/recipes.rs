// The pages of the manual, for rustdoc, which also runs their code as tests. Of two definitions of
// a link, Markdown takes the first, so those here replace the index page's links to files.

//! [aim]: crate::recipes::aim
//! [view]: crate::recipes::view
//! [yaw_and_pitch]: crate::recipes::yaw_and_pitch
//! [place]: crate::recipes::place
//! [joints]: crate::recipes::joints
//! [measure]: crate::recipes::measure
//! [blend]: crate::recipes::blend
//! [fit]: crate::recipes::fit
//! [drag]: crate::recipes::drag
//! [types]: crate::recipes::types
#![doc = include_str!("../docs/recipes.md")]

#[doc = include_str!("../docs/recipes/aim.md")]
pub mod aim {}

#[doc = include_str!("../docs/recipes/view.md")]
pub mod view {}

#[doc = include_str!("../docs/recipes/yaw_and_pitch.md")]
pub mod yaw_and_pitch {}

#[doc = include_str!("../docs/recipes/place.md")]
pub mod place {}

#[doc = include_str!("../docs/recipes/joints.md")]
pub mod joints {}

#[doc = include_str!("../docs/recipes/measure.md")]
pub mod measure {}

#[doc = include_str!("../docs/recipes/blend.md")]
pub mod blend {}

#[doc = include_str!("../docs/recipes/fit.md")]
pub mod fit {}

#[doc = include_str!("../docs/recipes/drag.md")]
pub mod drag {}

// Its code needs nalgebra. That of the other pages needs only glam.
#[cfg(any(not(doctest), feature = "nalgebra-035"))]
#[doc = include_str!("../docs/recipes/types.md")]
pub mod types {}
