//! The public name for "`f32` or `f64`".

use crate::algorithm::numeric::float::Float;
use core::fmt::Debug;
use core::ops::{Add, Div, Mul, Neg, Sub};

/// `f32` or `f64`, for code that is generic over both.
///
/// No other type can implement it: `Float`, in its bounds, is the private trait that seals it.
/// nalgebra has a `Scalar` too, so beside `use nalgebra::*`, import this one by name.
///
/// ```
/// use rotation_arc::{RotationArcExt, Scalar};
///
/// fn aim<S: Scalar>(forward: [S; 3], position: [S; 3], target: [S; 3]) -> [S; 4] {
///     <[S; 4]>::rotation_arc(forward, [0, 1, 2].map(|i| target[i] - position[i]))
/// }
/// assert_eq!(
///     aim([0.0_f32, 0.0, 1.0], [1.0, 2.0, 3.0], [1.0, 2.0, 9.0]),
///     [0.0, 0.0, 0.0, 1.0]
/// );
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
