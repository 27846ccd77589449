//! The tests of the public API, with a module for each method or small family of methods.
//!
//! The path of each test contains the name of every method that it tests, so `cargo test NAME` runs
//! the tests of the method `NAME`. Keep that true when you add a test.
//!
//! A test named `is_within_budget` compares a method with the oracle, which computes the exact
//! result in high precision. The error budgets are in `tests/support/src/budget.rs`.

// Shared input and assertions.
mod any_size;
mod common;
mod known_arcs;

// The methods.
mod aim;
mod align_axes;
mod best_fit;
mod continuous_with;
mod drag;
mod look_at;
mod point_fits;
mod rotation_angle_and_rotation_axis;
mod rotation_arc;
mod rotation_arc_about;
mod rotation_arc_colinear;
mod rotation_arc_limited;
mod rotation_arc_scaled;
mod rotation_arc_unit;
mod rotation_arc_with_fallback;
mod rotation_from_axis_angle;
mod slices;
mod swing_twist_and_twist_angle;
mod turn_toward;

// Properties of several methods.
mod bit_identical;
mod every_world;
mod fit_invariance;
mod generic_code;
mod imports;
