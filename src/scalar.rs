//! The public name for "`f32` or `f64`".

use crate::algorithm::numeric::float::Float;
use core::fmt::Debug;
use core::ops::{Add, Div, Mul, Neg, Sub};

/// A trait that `f32` and `f64` implement, for code that is generic over the two.
///
/// You cannot implement it for other types, because it requires the private trait `Float`. nalgebra
/// also has a trait named `Scalar`. So if you write `use nalgebra::*`, import this one by name.
///
/// ```
/// use rotation_arc::{RotationArcExt, Scalar};
///
/// fn face<S: Scalar>(forward: [S; 3], position: [S; 3], target: [S; 3]) -> [S; 4] {
///     let direction = [0, 1, 2].map(|i| target[i] - position[i]);
///     <[S; 4]>::rotation_arc(forward, direction)
/// }
///
/// let rotation = glam::Quat::from_array(face([0.0, 0.0, 1.0], [1.0, 2.0, 3.0], [9.0, 2.0, 3.0]));
/// assert!((rotation * glam::Vec3::Z).abs_diff_eq(glam::Vec3::X, 1e-6));
/// ```
#[expect(private_bounds, reason = "the private supertrait is the seal")]
pub trait Scalar:
    Float
    + Copy
    + Debug
    + PartialOrd
    + Send
    + Sync
    + 'static
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Div<Output = Self>
    + Neg<Output = Self>
{
}

impl Scalar for f32 {}
impl Scalar for f64 {}
