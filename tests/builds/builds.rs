//! `.ci/builds` and `.ci/cross` run these in each kind of build.

#[cfg(debug_assertions)]
mod call_sites;
mod debug;
mod digest;
mod every_method;
#[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
mod flush_to_zero;
mod promised;
