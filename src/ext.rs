//! The public methods: their documentation, and bodies that only convert and delegate.

use crate::algorithm::arc::{self, Arc};
use crate::algorithm::float::Components;
use crate::algorithm::formula::Formula;
use crate::algorithm::look_at::{self, LookAt};
use crate::algorithm::{align, slice, unit};
use crate::{Error, Scalar};

/// The shortest arc, `look_at`, and the tools around them, for a quaternion type.
///
/// The examples use arrays, which need no feature. Every method reads the same on a library's own types. The trait
/// is sealed: it is implemented here only.
///
/// # What every method promises
///
/// ε is the scalar's `EPSILON`, and "exact" is the real-number answer for the floats that were passed.
///
/// - **Any length, any angle.** The stated bounds hold for every finite vector that is not zero, subnormal to `MAX`.
///   In `f64` alone, directions within 1e-140 rad of one line may count as on it.
/// - **Unit length**, to 1 ε in `f32` and 4 ε in `f64`, and **`w >= 0`**, unless the method says otherwise.
/// - **No NaN, no panic, no allocation.** A zero, NaN or infinite direction gives the identity, or an [`Error`] from
///   a `try_` method. The one exception is [`rotation_arc_unit`](Self::rotation_arc_unit).
/// - **The same bits everywhere**: through every library, singly or in a slice, at every SIMD level, with or without
///   FMA, on every IEEE 754 target. Methods that use trigonometry are outside this promise, and say so.
///
/// ```
/// use rotation_arc::RotationArcExt;
///
/// fn stand_on<Q: RotationArcExt>(up: Q::Vector, normal: Q::Vector) -> Q {
///     Q::rotation_arc(up, normal)
/// }
/// assert_eq!(stand_on::<[f64; 4]>([0.0, 1.0, 0.0], [0.0, 7.0, 0.0]), [0.0, 0.0, 0.0, 1.0]);
/// ```
#[expect(private_bounds, reason = "the private conversions are the seal")]
pub trait RotationArcExt: Copy + Components<<Self as RotationArcExt>::Scalar, 4> {
    /// `f32` or `f64`.
    type Scalar: Scalar;
    /// The library's own 3-vector.
    type Vector: Copy + Components<Self::Scalar, 3>;
    /// An angle in radians: the scalar, or `Rad` for cgmath.
    type Angle: Copy + Components<Self::Scalar, 1>;

    /// The shortest rotation that takes the direction `from` to the direction `to`.
    ///
    /// - Equal directions give exactly the identity.
    /// - Exactly opposite directions give a half turn about the perpendicular nearest the Y axis (about X for vectors
    ///   along Y), so that a character in a Y-up world stays upright.
    /// - Swapping the arguments gives the inverse rotation.
    /// - There is no dead zone: no tolerance turns a small rotation into none, or a near half turn into a whole one.
    /// - A zero, NaN or infinite vector gives the identity.
    ///
    /// In `f32` every component is within 0.501 ulp of exact, and `from` lands within 1 ε rad of `to`. In `f64` the
    /// vector part and `w` are each within 6 ε, relative, and `from` lands within 6 ε rad.
    ///
    /// ```
    /// # use rotation_arc::RotationArcExt;
    /// use std::f32::consts::FRAC_1_SQRT_2;
    ///
    /// let quarter_turn_about_z = <[f32; 4]>::rotation_arc([2.0, 0.0, 0.0], [0.0, 30.0, 0.0]);
    /// assert_eq!(quarter_turn_about_z, [0.0, 0.0, FRAC_1_SQRT_2, FRAC_1_SQRT_2]);
    /// ```
    #[doc(alias("from_to_rotation", "rotation_between", "from_rotation_arc", "from_arc", "between_vectors"))]
    #[doc(alias("FromTwoVectors", "setFromUnitVectors", "FromToRotation"))]
    #[inline]
    #[must_use]
    fn rotation_arc(from: Self::Vector, to: Self::Vector) -> Self {
        Self::from_components(Arc::single(from.into_components(), to.into_components()))
    }

    /// The bits of [`rotation_arc`](Self::rotation_arc), or an error where that would fall back on the identity.
    ///
    /// # Errors
    ///
    /// [`Error::ZeroLength`] or [`Error::NotFinite`], for the first vector that has no direction.
    ///
    /// ```
    /// # use rotation_arc::RotationArcExt;
    /// let error = <[f32; 4]>::try_rotation_arc([f32::NAN, 0.0, 0.0], [0.0, 1.0, 0.0]).unwrap_err();
    /// assert_eq!(error.to_string(), "`from` has a NaN or infinite component");
    /// ```
    #[inline]
    fn try_rotation_arc(from: Self::Vector, to: Self::Vector) -> Result<Self, Error> {
        arc::checked(from.into_components(), to.into_components()).map(Self::from_components)
    }

    /// A faster [`rotation_arc`](Self::rotation_arc) for vectors of unit length. Just as safe at and near 180°.
    ///
    /// For vectors normalised in this precision, `from` lands within 6 ε rad of `to`, and the result's length is
    /// within 6 ε of 1.
    ///
    /// # Panics
    ///
    /// In a debug build, if a squared length is more than 2e-4 from 1. In a release build the result is then
    /// unspecified.
    ///
    /// ```
    /// # use rotation_arc::RotationArcExt;
    /// let half_turn_about_x = <[f32; 4]>::rotation_arc_unit([0.0, 1.0, 0.0], [0.0, -1.0, 0.0]);
    /// assert_eq!(half_turn_about_x, [1.0, 0.0, 0.0, 0.0]);
    /// ```
    #[inline]
    #[must_use]
    #[cfg_attr(debug_assertions, track_caller)]
    fn rotation_arc_unit(from: Self::Vector, to: Self::Vector) -> Self {
        Self::from_components(unit::arc(from.into_components(), to.into_components()))
    }

    /// An object's orientation: +Z onto `direction`, and +Y as near to `up` as it can be.
    ///
    /// If `up` is along `direction`, or is zero, NaN or infinite, the result is the plain arc from +Z to `direction`.
    /// It is within 1 ε rad of the exact rotation in `f32` and 10 ε rad in `f64`, however near the two vectors are.
    ///
    /// ```
    /// # use rotation_arc::RotationArcExt;
    /// use std::f32::consts::FRAC_1_SQRT_2;
    ///
    /// let straight_down = <[f32; 4]>::look_at([0.0, -30.0, 0.0], [0.0, 1.0, 0.0]);
    /// assert_eq!(straight_down, [FRAC_1_SQRT_2, 0.0, 0.0, FRAC_1_SQRT_2]);
    /// ```
    ///
    /// # With cgmath
    ///
    /// cgmath's `Rotation` trait has a `look_at` too, which gives the inverse rotation. Where that trait is in scope,
    /// as it is with cgmath's prelude, the name is ambiguous:
    ///
    #[cfg_attr(feature = "cgmath", doc = "```compile_fail,E0034")]
    #[cfg_attr(not(feature = "cgmath"), doc = "```ignore")]
    /// use cgmath::{Quaternion, Vector3, prelude::*};
    /// use rotation_arc::RotationArcExt;
    ///
    /// let q = Quaternion::<f32>::look_at(Vector3::unit_x(), Vector3::unit_y());
    /// ```
    ///
    /// Use [`look_rotation`](Self::look_rotation) for this one, and name the trait for cgmath's:
    ///
    #[cfg_attr(feature = "cgmath", doc = "```")]
    #[cfg_attr(not(feature = "cgmath"), doc = "```ignore")]
    /// use cgmath::{Quaternion, Vector3, prelude::*};
    /// use rotation_arc::RotationArcExt;
    ///
    /// let object = Quaternion::<f32>::look_rotation(Vector3::unit_x(), Vector3::unit_y());
    /// let view: Quaternion<f32> = Rotation::look_at(Vector3::unit_x(), Vector3::unit_y());
    /// cgmath::assert_relative_eq!(object, view.invert());
    /// ```
    #[doc(alias("face_towards", "look_to", "looking_at"))]
    #[inline]
    #[must_use]
    fn look_at(direction: Self::Vector, up: Self::Vector) -> Self {
        Self::from_components(LookAt::single(direction.into_components(), up.into_components()))
    }

    /// [`look_at`](Self::look_at), under a name that cgmath's prelude leaves free.
    ///
    /// ```
    /// # use rotation_arc::RotationArcExt;
    /// let straight_behind = <[f64; 4]>::look_rotation([0.0, 0.0, -1.0], [0.0, 1.0, 0.0]);
    /// assert_eq!(straight_behind.map(f64::abs), [0.0, 1.0, 0.0, 0.0]);
    /// ```
    #[doc(alias = "LookRotation")]
    #[inline]
    #[must_use]
    fn look_rotation(direction: Self::Vector, up: Self::Vector) -> Self {
        Self::look_at(direction, up)
    }

    /// The bits of [`look_at`](Self::look_at), or an error where the two vectors do not settle the rotation.
    ///
    /// # Errors
    ///
    /// [`Error::ZeroLength`] or [`Error::NotFinite`], for the first vector that has no direction; otherwise
    /// [`Error::UpParallelToDirection`].
    ///
    /// ```
    /// # use rotation_arc::RotationArcExt;
    /// let error = <[f32; 4]>::try_look_at([0.0, -30.0, 0.0], [0.0, 1.0, 0.0]).unwrap_err();
    /// assert_eq!(error.to_string(), "`up` is parallel to `direction`");
    /// ```
    #[inline]
    fn try_look_at(direction: Self::Vector, up: Self::Vector) -> Result<Self, Error> {
        look_at::checked(direction.into_components(), up.into_components()).map(Self::from_components)
    }

    /// Takes `from` exactly to `to`, and `from2` as near to `to2` as that allows.
    ///
    /// If `from2` is along `from`, or `to2` along `to`, or either is zero, NaN or infinite, the result is the plain
    /// arc from `from` to `to`. It is within 1 ε rad of the exact rotation in `f32` and 16 ε rad in `f64`.
    ///
    /// ```
    /// # use rotation_arc::RotationArcExt;
    /// use std::f32::consts::FRAC_1_SQRT_2;
    ///
    /// // A camera that faces −Z turns left to look along −X.
    /// let (forward, up) = ([0.0, 0.0, -1.0], [0.0, 1.0, 0.0]);
    /// let camera = <[f32; 4]>::align_axes((forward, [-5.0, 0.0, 0.0]), (up, up));
    /// assert_eq!(camera, [0.0, FRAC_1_SQRT_2, 0.0, FRAC_1_SQRT_2]);
    /// ```
    #[doc(alias("triad", "align_vectors"))]
    #[inline]
    #[must_use]
    fn align_axes((from, to): (Self::Vector, Self::Vector), (from2, to2): (Self::Vector, Self::Vector)) -> Self {
        let (first, second) = ([from, to], [from2, to2]);
        Self::from_components(align::align(
            first.map(Components::into_components),
            second.map(Components::into_components),
        ))
    }

    /// Sets `out[i]` to the bits of `rotation_arc(from[i], to[i])`, on vector instructions.
    ///
    /// A bad element affects only its own result.
    ///
    /// # Errors
    ///
    /// [`Error::LengthMismatch`] unless all three slices are equally long. `out` is then untouched.
    ///
    /// ```
    /// # use rotation_arc::RotationArcExt;
    /// let from = [[1.0_f32, 0.0, 0.0], [0.0, 2.0, 0.0]];
    /// let to = [[-1.0, 0.0, 0.0], [0.0, 3.0, 0.0]];
    /// let mut out = [[0.0; 4]; 2];
    /// <[f32; 4]>::rotation_arc_pairs(&from, &to, &mut out)?;
    /// assert_eq!(out, [[0.0, 1.0, 0.0, 0.0], [0.0, 0.0, 0.0, 1.0]]);
    /// # Ok::<(), rotation_arc::Error>(())
    /// ```
    #[inline]
    fn rotation_arc_pairs(from: &[Self::Vector], to: &[Self::Vector], out: &mut [Self]) -> Result<(), Error> {
        slice::same_length(("from", from), ("to", to))?;
        slice::same_length(("from", from), ("out", out))?;
        slice::fill::<Arc, Self::Scalar>(from, to, out);
        Ok(())
    }

    /// Sets `out[i]` to the bits of `rotation_arc(from, to[i])`, on vector instructions: instances on normals,
    /// particles along their velocities, bonds.
    ///
    /// A bad element affects only its own result.
    ///
    /// # Errors
    ///
    /// [`Error::LengthMismatch`] unless both slices are equally long. `out` is then untouched.
    ///
    /// ```
    /// # use rotation_arc::RotationArcExt;
    /// let floor_and_ceiling = [[0.0_f32, 1.0, 0.0], [0.0, -1.0, 0.0]];
    /// let mut out = [[0.0; 4]; 2];
    /// <[f32; 4]>::rotation_arc_each([0.0, 1.0, 0.0], &floor_and_ceiling, &mut out)?;
    /// assert_eq!(out, [[0.0, 0.0, 0.0, 1.0], [1.0, 0.0, 0.0, 0.0]]);
    /// # Ok::<(), rotation_arc::Error>(())
    /// ```
    #[inline]
    fn rotation_arc_each(from: Self::Vector, to: &[Self::Vector], out: &mut [Self]) -> Result<(), Error> {
        slice::same_length(("to", to), ("out", out))?;
        slice::fill::<Arc, Self::Scalar>(from.into_components(), to, out);
        Ok(())
    }

    /// Sets `out[i]` to the bits of `look_at(directions[i], up)`, on vector instructions: billboards, crowds.
    ///
    /// A bad element affects only its own result.
    ///
    /// # Errors
    ///
    /// [`Error::LengthMismatch`] unless both slices are equally long. `out` is then untouched.
    ///
    /// ```
    /// # use rotation_arc::RotationArcExt;
    /// let (directions, up) = ([[0.0_f32, 0.0, 4.0], [1.0, 2.0, 3.0]], [0.0, 1.0, 0.0]);
    /// let mut out = [[0.0; 4]; 2];
    /// <[f32; 4]>::look_at_each(&directions, up, &mut out)?;
    /// assert_eq!(out, [[0.0, 0.0, 0.0, 1.0], <[f32; 4]>::look_at(directions[1], up)]);
    /// # Ok::<(), rotation_arc::Error>(())
    /// ```
    #[inline]
    fn look_at_each(directions: &[Self::Vector], up: Self::Vector, out: &mut [Self]) -> Result<(), Error> {
        slice::same_length(("directions", directions), ("out", out))?;
        slice::fill::<LookAt, Self::Scalar>(directions, up.into_components(), out);
        Ok(())
    }
}
