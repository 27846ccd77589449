//! All of the mathematics, on plain arrays.
//!
//! Start with [`arc`], which derives the shortest rotation between two directions. [`look_at`] and
//! most other modules are built from its parts. Then read [`formula`], which shows how one formula
//! serves both single calls and slices. The least-squares fits are largely independent of the rest,
//! and [`fit`] has its own overview. The error analysis is in `docs/accuracy.md`.
//!
//! # Notation
//!
//! | Symbol | Meaning |
//! |---|---|
//! | `S` | The caller's scalar type, `f32` or `f64`. Almost all formulas compute in `f64` for both types, and round to `S` at the end. |
//! | ε | The machine epsilon of the caller's type, `S::EPSILON` |
//! | u | The unit roundoff of `f64`, 2⁻⁵³. It is the largest relative error of one rounding. |
//! | `L` | One `f64`, or a SIMD register of `f64` values. See [`Lanes`](numeric::lanes::Lanes). |
//! | (v, w) | A quaternion with the vector part v and the scalar part w. It is stored as `[x, y, z, w]`. |
//!
//! An *unnormalized* quaternion is a unit quaternion multiplied by some positive factor. A
//! computation is *in range* if nothing has overflowed, and no underflow has affected the result.
//!
//! # Inlining
//!
//! Every function that runs on SIMD lanes is `#[inline(always)]`, even in a debug build. A function
//! that is not inlined would be compiled without the SIMD target features of its caller.

pub(crate) mod about;
pub(crate) mod aim;
pub(crate) mod align;
pub(crate) mod arc;
pub(crate) mod axis_angle;
pub(crate) mod batch;
pub(crate) mod colinear;
pub(crate) mod continuous;
pub(crate) mod drag;
pub(crate) mod fallback;
pub(crate) mod fit;
pub(crate) mod formula;
pub(crate) mod look_at;
pub(crate) mod numeric;
pub(crate) mod partial;
pub(crate) mod quaternion;
pub(crate) mod swing_twist;
pub(crate) mod turn;
pub(crate) mod unit;
