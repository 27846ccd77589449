// The recipe pages of the manual, as rustdoc modules. Rustdoc also runs their code as tests.
//
// The pages link to each other's files. If Markdown has two definitions of a link, it uses the
// first, so `page_links.md` redirects those links to these modules.

#![doc = include_str!("page_links.md")]
#![doc = include_str!("../docs/recipes.md")]

#[doc = include_str!("page_links.md")]
#[doc = include_str!("../docs/recipes/aim.md")]
pub mod aim {}

#[doc = include_str!("page_links.md")]
#[doc = include_str!("../docs/recipes/view.md")]
pub mod view {}

#[doc = include_str!("page_links.md")]
#[doc = include_str!("../docs/recipes/yaw_and_pitch.md")]
pub mod yaw_and_pitch {}

#[doc = include_str!("page_links.md")]
#[doc = include_str!("../docs/recipes/place.md")]
pub mod place {}

#[doc = include_str!("page_links.md")]
#[doc = include_str!("../docs/recipes/joints.md")]
pub mod joints {}

#[doc = include_str!("page_links.md")]
#[doc = include_str!("../docs/recipes/measure.md")]
pub mod measure {}

#[doc = include_str!("page_links.md")]
#[doc = include_str!("../docs/recipes/blend.md")]
pub mod blend {}

#[doc = include_str!("page_links.md")]
#[doc = include_str!("../docs/recipes/fit.md")]
pub mod fit {}

#[doc = include_str!("page_links.md")]
#[doc = include_str!("../docs/recipes/drag.md")]
pub mod drag {}

// This page's code needs nalgebra. The other pages need only glam.
#[cfg(any(not(doctest), feature = "nalgebra-035"))]
#[doc = include_str!("page_links.md")]
#[doc = include_str!("../docs/recipes/types.md")]
pub mod types {}
