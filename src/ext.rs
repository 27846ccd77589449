//! The public methods and their documentation. Each body only converts types and calls an
//! algorithm.
//!
//! In a release build, the methods that compute one rotation are always inlined, because passing
//! the vectors through memory can double their time. They are not inlined in a debug build, where
//! that would copy a whole unoptimised algorithm into each call site. The three drag methods are
//! long, so the compiler decides whether to inline them.

use crate::algorithm::arc::ShortestArc;
use crate::algorithm::batch;
use crate::algorithm::drag::{pointer::Pointer, screen, trackball};
use crate::algorithm::fit::pair::{Pair, WeightedPair};
use crate::algorithm::fit::points::Rotations;
use crate::algorithm::formula::Formula;
use crate::algorithm::look_at::LookAt;
use crate::algorithm::numeric::components::{Components, from_f64s, to_f64s, to_radians};
use crate::algorithm::numeric::float::{Float, widen};
use crate::algorithm::numeric::vector::IDENTITY;
use crate::algorithm::{
    about, align, axis_angle, colinear, continuous, fallback, partial, swing_twist, turn, unit,
};
use crate::{Aim, DragStyle, Error, PointFit, Scalar, ScreenBall, Trackball, Viewport, checked};
use core::fmt::Debug;

/// Adds `rotation_arc`, `look_at` and related methods to a quaternion type.
///
/// If you are not sure which method you need, read [Which call to use](crate#which-call-to-use)
/// first.
///
/// # The methods
///
/// - **Turn one direction to another:** [`rotation_arc`](Self::rotation_arc),
///   [`try_rotation_arc`](Self::try_rotation_arc), [`rotation_arc_unit`](Self::rotation_arc_unit),
///   [`rotation_arc_with_fallback`](Self::rotation_arc_with_fallback),
///   [`rotation_arc_colinear`](Self::rotation_arc_colinear)
/// - **Face a direction with an up vector, or build a view matrix:** [`look_at`](Self::look_at),
///   [`look_rotation`](Self::look_rotation), [`try_look_at`](Self::try_look_at)
/// - **Align any two axes with two directions, as for the attitude of a drone:**
///   [`align_axes`](Self::align_axes)
/// - **Place a model, turn a sprite, follow a moving target, or use a yaw and a pitch:**
///   [`aim`](Self::aim)
/// - **Turn part of the way:** [`turn_toward`](Self::turn_toward),
///   [`rotation_arc_limited`](Self::rotation_arc_limited),
///   [`rotation_arc_scaled`](Self::rotation_arc_scaled)
/// - **Turn about one fixed axis:** [`rotation_arc_about`](Self::rotation_arc_about)
/// - **Compute thousands of rotations at once:** [`rotation_arc_pairs`](Self::rotation_arc_pairs),
///   [`rotation_arc_each`](Self::rotation_arc_each), [`look_at_each`](Self::look_at_each)
/// - **Fit measured directions or points:** [`best_fit`](Self::best_fit),
///   [`fit_points`](Self::fit_points), [`fit_points_weighted`](Self::fit_points_weighted),
///   [`fit_points_about`](Self::fit_points_about),
///   [`fit_points_about_weighted`](Self::fit_points_about_weighted)
/// - **Work with axes and angles, including signed angles:**
///   [`rotation_from_axis_angle`](Self::rotation_from_axis_angle),
///   [`rotation_angle`](Self::rotation_angle), [`rotation_axis`](Self::rotation_axis),
///   [`twist_angle`](Self::twist_angle), [`swing_twist`](Self::swing_twist)
/// - **Remove sign changes from a sequence of rotations:**
///   [`continuous_with`](Self::continuous_with)
/// - **Rotate with the mouse:** [`screen_drag`](Self::screen_drag),
///   [`screen_trackball`](Self::screen_trackball), [`trackball`](Self::trackball)
///
/// Most examples on this page use glam. Every method works in the same way with the types of the
/// other libraries. Vectors are passed by value. For `Dir3`, `Unit` and similar types, see [Your
/// library's types](crate::recipes::types).
///
/// # What every method promises
///
/// In this documentation, ε means `f32::EPSILON` or `f64::EPSILON`, depending on your scalar type.
/// The *exact* result is the one that infinitely precise arithmetic would give for the numbers that
/// you passed.
///
/// - **Any length and any angle.** The error bounds hold for every finite, non-zero vector, from
///   subnormal lengths up to `MAX`. In `f64`, two directions that are within 1e-140 rad of equal or
///   opposite may be treated as exactly equal or opposite.
/// - **Accuracy.** Unless a method states its own bound, its result is within 2 ε rad of the exact
///   rotation in `f32`, and within 16 ε rad in `f64`.
/// - **Unit length.** The length of a result is within 1 ε of 1 in `f32`, and within 4 ε in `f64`,
///   unless a method says that it returns your own quaternion unchanged.
/// - **`w >= 0`**, unless a method says otherwise. [`continuous_with`](Self::continuous_with)
///   removes the sign changes that this causes during a motion.
/// - **No NaN, no panic and no allocation.** A direction that is zero, NaN or infinite gives the
///   identity, unless a method documents a different result. The `try_` methods and the fits return
///   an [`Error`] for invalid input.
/// - **Bit-identical results everywhere.** A result does not depend on which library's types you
///   use, on the SIMD instruction set, on fused multiply-add or on the feature `std`. It is the
///   same from a single call and from a slice method. This holds on every target that rounds each
///   operation to `f32` or `f64`, which includes WebAssembly but not x87 targets such as `i586`.
///   The results are not bit-identical to those of the libraries' own methods. The promise does not
///   cover your library's operators, such as `q * v`, or the functions of `std`, which the examples
///   and the recipes also use.
///
/// There are two exceptions:
///
/// - [`rotation_arc_unit`](Self::rotation_arc_unit) requires unit vectors, and promises nothing for
///   other input.
/// - If the processor is set to flush subnormal numbers to zero, it reads each subnormal component
///   as zero. Results are still never NaN. But they may not be bit-identical to those of other
///   machines if the input has extremely large or small components, or extreme ratios between
///   components.
///
/// # In generic code
///
/// `Q: RotationArcExt` is enough to pass values to the methods and to return their results. The
/// trait is sealed, so you cannot implement it for your own types. `Components`, which appears in
/// its bounds, is a private trait that converts to and from arrays.
///
/// ```
/// use rotation_arc::RotationArcExt;
///
/// fn cylinder_along<Q: RotationArcExt>(axis: Q::Vector, direction: Q::Vector) -> Q {
///     Q::rotation_arc(axis, direction)
/// }
///
/// let y = glam::DVec3::Y;
/// let x = glam::DVec3::X;
/// let rotation: glam::DQuat = cylinder_along(y, x);
/// assert!((rotation * y).abs_diff_eq(x, 1e-15));
/// ```
///
/// To compose rotations and to write constants, add three more bounds:
///
/// ```
/// use rotation_arc::RotationArcExt;
/// use std::ops::Mul;
///
/// fn tilted<Q>(rotation: Q, new_up: Q::Vector) -> Q
/// where
///     Q: RotationArcExt + Mul<Output = Q>,
///     Q::Scalar: From<f32>,
///     Q::Vector: From<[Q::Scalar; 3]>,
/// {
///     let old_up = [0.0, 1.0, 0.0].map(Q::Scalar::from);
///     Q::rotation_arc(old_up.into(), new_up) * rotation
/// }
///
/// let rotation = tilted(glam::DQuat::IDENTITY, glam::DVec3::X);
/// assert!((rotation * glam::DVec3::Y).abs_diff_eq(glam::DVec3::X, 1e-15));
/// ```
#[expect(private_bounds, reason = "the private conversions are the seal")]
pub trait RotationArcExt: Copy + Components<<Self as RotationArcExt>::Scalar, 4> {
    /// The type of a component: `f32` or `f64`.
    type Scalar: Scalar;
    /// The library's own 3D vector type.
    type Vector: Copy + Debug + Components<Self::Scalar, 3>;
    /// An angle in radians. It is the scalar type, except with cgmath, where it is `Rad`.
    type Angle: Copy + Debug + PartialOrd + Components<Self::Scalar, 1>;

    /// Returns the shortest rotation that takes the direction `from` to the direction `to`.
    ///
    /// The vectors may have any length. With glam:
    ///
    /// ```
    /// use glam::{Quat, Vec3};
    /// use rotation_arc::RotationArcExt;
    ///
    /// let rotation = Quat::rotation_arc(Vec3::X, Vec3::new(0.0, 30.0, 0.0));
    /// assert!((rotation * Vec3::X).abs_diff_eq(Vec3::Y, 1e-6));
    /// ```
    ///
    /// With nalgebra:
    #[cfg_attr(feature = "nalgebra-035", doc = "```")]
    #[cfg_attr(not(feature = "nalgebra-035"), doc = "```ignore")]
    /// use nalgebra::{UnitQuaternion, Vector3};
    /// use rotation_arc::RotationArcExt;
    ///
    /// let rotation = UnitQuaternion::rotation_arc(Vector3::x(), Vector3::new(0.0, 30.0, 0.0));
    /// assert!((rotation * Vector3::x()).metric_distance(&Vector3::y()) < 1e-6);
    /// ```
    ///
    /// With cgmath:
    #[cfg_attr(feature = "cgmath", doc = "```")]
    #[cfg_attr(not(feature = "cgmath"), doc = "```ignore")]
    /// use cgmath::{Quaternion, Vector3, prelude::*};
    /// use rotation_arc::RotationArcExt;
    ///
    /// let rotation = Quaternion::rotation_arc(Vector3::unit_x(), Vector3::new(0.0, 30.0, 0.0));
    /// assert!((rotation * Vector3::unit_x()).distance(Vector3::unit_y()) < 1e-6);
    /// ```
    ///
    /// # When to use another method
    ///
    /// When `to` is nearly opposite to `from`, rounding error in the input can change the roll
    /// about `to` by any amount, which can turn a model upside down. A `to` that circles around
    /// `-from` rolls the model by up to two full turns in each lap. If the roll matters, choose the
    /// call by [what decides the roll](crate#which-call-to-use). For a rest pose, that call is
    /// `rotation_arc(rest_direction, direction) * rest_rotation`.
    ///
    /// **For a sprite that is seen from above, use [`Aim::follow`] with
    /// `upright(Vec3::Z, Vec3::Z)`.** For opposite directions, `rotation_arc` does not turn about
    /// Z, so it mirrors the sprite.
    ///
    /// Before you replace a library's function with this one, read the [migration
    /// page](crate::migration#by-use-case).
    ///
    /// # Edge cases
    ///
    /// - Equal directions give exactly the identity.
    /// - Exactly opposite directions give a half turn. Its axis is perpendicular to `from`, and as
    ///   close to the Y axis as possible, so that a character in a Y-up world stays upright. If the
    ///   vectors lie along Y, the axis is X.
    /// - There is no snapping threshold. However close two directions are to equal or opposite, the
    ///   result is the true shortest rotation between them.
    /// - Swapping the arguments gives the inverse rotation.
    /// - If either vector is zero, NaN or infinite, the result is the identity.
    ///
    /// # Accuracy
    ///
    /// In `f32`, each component is within 0.501 ulp of the exact result, and the rotated `from` is
    /// within 1 ε rad of `to`.
    ///
    /// In `f64`, the vector part (x, y, z) and `w` each have a relative error of at most 6 ε, and
    /// the rotated `from` is within 6 ε rad of `to`.
    #[doc(alias(
        "from_to_rotation",
        "rotation_between",
        "from_rotation_arc",
        "from_arc",
        "between_vectors"
    ))]
    #[doc(alias("FromTwoVectors", "setFromUnitVectors", "FromToRotation"))]
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[must_use]
    fn rotation_arc(from: Self::Vector, to: Self::Vector) -> Self {
        Self::from_components(ShortestArc.single(from.into_components(), to.into_components()))
    }

    /// Like [`rotation_arc`](Self::rotation_arc), but returns an error if a vector is zero, NaN or
    /// infinite. An `Ok` result is bit-identical to that of `rotation_arc`.
    ///
    /// ```
    /// # use glam::{Quat, Vec3};
    /// # use rotation_arc::RotationArcExt;
    /// let rotation = Quat::try_rotation_arc(Vec3::X, Vec3::Y)?;
    /// assert!((rotation * Vec3::X).abs_diff_eq(Vec3::Y, 1e-6));
    ///
    /// let error = Quat::try_rotation_arc(Vec3::NAN, Vec3::Y).unwrap_err();
    /// assert_eq!(error.to_string(), "`from` has a NaN or infinite component");
    /// # Ok::<(), rotation_arc::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::ZeroLength`] or [`Error::NotFinite`]. If both vectors are invalid, the error is
    /// about `from`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn try_rotation_arc(from: Self::Vector, to: Self::Vector) -> Result<Self, Error> {
        checked::arc(from.into_components(), to.into_components()).map(Self::from_components)
    }

    /// A faster version of [`rotation_arc`](Self::rotation_arc) for vectors of unit length. It also
    /// works at and near 180°.
    ///
    /// ```
    /// # use glam::{Quat, Vec3};
    /// # use rotation_arc::RotationArcExt;
    /// let to = Vec3::new(1e-4, -1.0, 0.0).normalize();
    /// let rotation = Quat::rotation_arc_unit(Vec3::Y, to);
    /// assert!((rotation * Vec3::Y).abs_diff_eq(to, 1e-6));
    /// ```
    ///
    /// This is the only method that computes in `f32` for `f32` input. So use it in the inner loop
    /// on a microcontroller that has no hardware for `f64`.
    ///
    /// # Panics
    ///
    /// In a debug build, it panics if the squared length of a vector differs from 1 by more than
    /// 2e-4. In a release build, the result for such input is unspecified.
    ///
    /// # Accuracy
    ///
    /// If the vectors were normalised in the same scalar type, the rotated `from` is within 6 ε rad
    /// of `to`, and the length of the result is within 6 ε of 1.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[must_use]
    #[cfg_attr(debug_assertions, track_caller)]
    fn rotation_arc_unit(from: Self::Vector, to: Self::Vector) -> Self {
        Self::from_components(unit::arc(from.into_components(), to.into_components()))
    }

    /// Returns the rotation that points an object's +Z axis along `direction`, and keeps its +Y
    /// axis as close to `up` as possible.
    ///
    /// **The forward axis is +Z.** A camera in Bevy or OpenGL looks along −Z, so use
    /// `look_at(-direction, up)` for such a camera. For other axes, use
    /// [`align_axes`](Self::align_axes). The vectors may have any length.
    ///
    /// With glam:
    ///
    /// ```
    /// use glam::{Quat, Vec3};
    /// use rotation_arc::RotationArcExt;
    ///
    /// let model = Quat::look_at(Vec3::X, Vec3::Y);
    /// assert!((model * Vec3::Z).abs_diff_eq(Vec3::X, 1e-6));
    ///
    /// let camera = Quat::look_at(-Vec3::X, Vec3::Y);
    /// assert!((camera * Vec3::NEG_Z).abs_diff_eq(Vec3::X, 1e-6));
    /// ```
    ///
    /// With nalgebra:
    #[cfg_attr(feature = "nalgebra-035", doc = "```")]
    #[cfg_attr(not(feature = "nalgebra-035"), doc = "```ignore")]
    /// use nalgebra::{UnitQuaternion, Vector3};
    /// use rotation_arc::RotationArcExt;
    ///
    /// let model = UnitQuaternion::<f32>::look_at(Vector3::x(), Vector3::y());
    /// assert!((model * Vector3::z()).metric_distance(&Vector3::x()) < 1e-6);
    /// ```
    ///
    /// With cgmath, write [`look_rotation`](Self::look_rotation), because cgmath's prelude has its
    /// own `look_at`:
    #[cfg_attr(feature = "cgmath", doc = "```")]
    #[cfg_attr(not(feature = "cgmath"), doc = "```ignore")]
    /// use cgmath::{Quaternion, Vector3, prelude::*};
    /// use rotation_arc::RotationArcExt;
    ///
    /// let model = Quaternion::<f32>::look_rotation(Vector3::unit_x(), Vector3::unit_y());
    /// assert!((model * Vector3::unit_z()).distance(Vector3::unit_x()) < 1e-6);
    /// ```
    ///
    /// # When to use another method
    ///
    /// The roll flips by 180° when `direction` passes through `up` or `-up`. When the two vectors
    /// are nearly parallel, rounding error in the input can change the roll by any amount.
    ///
    /// - For a camera that follows a moving target, use [`Aim::track`].
    /// - For an orbit camera or mouse look, use [`Aim::at_angles`].
    /// - For a camera that always looks straight down, pass a horizontal vector as `up`: the
    ///   direction that should point to the top of the screen.
    ///
    /// # A view matrix
    ///
    /// A library's `look_at_rh` and `look_at_lh` return NaN or a skewed matrix when the camera
    /// looks along `up`. To prevent that, keep the library's call, and replace its `up` argument
    /// with the +Y axis of this rotation. That axis is always perpendicular to the view direction.
    /// When the camera does not look along `up`, the matrix is the same as before, within rounding
    /// error.
    ///
    /// ```
    /// // Before glam 0.33.2, use `Mat4::look_at_rh` and `Mat4::look_at_lh`.
    /// use glam::camera::{lh, rh};
    /// use glam::{Quat, Vec3};
    /// use rotation_arc::RotationArcExt;
    ///
    /// let eye = Vec3::new(0.0, 30.0, 0.0); // directly above the target
    /// let target = Vec3::ZERO;
    /// let up = Vec3::Y;
    ///
    /// let screen_up = Quat::look_at(eye - target, up) * Vec3::Y;
    /// let right_handed = rh::view::look_at_mat4(eye, target, screen_up);
    /// assert_eq!(right_handed.transform_point3(target), Vec3::NEG_Z * 30.0);
    ///
    /// let screen_up = Quat::look_at(target - eye, up) * Vec3::Y;
    /// let left_handed = lh::view::look_at_mat4(eye, target, screen_up);
    /// assert_eq!(left_handed.transform_point3(target), Vec3::Z * 30.0);
    /// ```
    ///
    /// If you use the library's `look_to_rh`, compute `screen_up` as
    /// `Quat::look_at(-direction, up) * Vec3::Y`. For `look_to_lh`, leave out the minus sign.
    ///
    /// This does not remove the flip, and the library's matrix is still NaN if `eye == target`.
    /// [Views and shadows](crate::recipes::view) has recipes for both problems.
    ///
    /// # Edge cases
    ///
    /// - If `up` is exactly parallel to `direction`, or is zero, NaN or infinite, the result is the
    ///   shortest rotation from +Z to `direction`.
    /// - If `direction` is zero, NaN or infinite, the result is the identity.
    ///
    /// # Accuracy
    ///
    /// The result is within 1 ε rad of the exact rotation in `f32`, and within 10 ε rad in `f64`,
    /// however close to parallel the two vectors are.
    #[doc(alias("face_towards", "look_to", "looking_at", "looking_to", "view_matrix"))]
    #[doc(alias("look_at_rh", "look_at_lh", "look_to_rh", "look_to_lh"))]
    #[doc(alias("look_at_mat4", "look_at_affine3", "look_at_affine3a", "look_at_quat"))]
    #[doc(alias("look_to_mat4", "look_to_affine3", "look_to_affine3a", "look_to_quat"))]
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[must_use]
    fn look_at(direction: Self::Vector, up: Self::Vector) -> Self {
        Self::from_components(LookAt.single(direction.into_components(), up.into_components()))
    }

    /// Another name for [`look_at`](Self::look_at), for code that imports cgmath's prelude.
    ///
    /// cgmath's `Rotation` trait has its own `look_at`, which returns the inverse rotation. Write
    /// `look_rotation` to call this crate's method, and `Rotation::look_at` to call cgmath's:
    #[cfg_attr(feature = "cgmath", doc = "```")]
    #[cfg_attr(not(feature = "cgmath"), doc = "```ignore")]
    /// use cgmath::{Quaternion, Vector3, prelude::*};
    /// use rotation_arc::RotationArcExt;
    ///
    /// let direction = Vector3::<f32>::unit_x();
    /// let up = Vector3::unit_y();
    ///
    /// let object = Quaternion::look_rotation(direction, up);
    /// assert!((object * Vector3::unit_z()).distance(direction) < 1e-6);
    ///
    /// let view: Quaternion<f32> = Rotation::look_at(direction, up);
    /// assert!((view * direction).distance(Vector3::unit_z()) < 1e-6);
    /// ```
    ///
    /// If both traits are in scope, `Quaternion::look_at` is ambiguous, and the compiler reports
    /// error E0034:
    #[cfg_attr(feature = "cgmath", doc = "```compile_fail,E0034")]
    #[cfg_attr(not(feature = "cgmath"), doc = "```ignore")]
    /// use cgmath::{Quaternion, Vector3, prelude::*};
    /// use rotation_arc::RotationArcExt;
    ///
    /// let q = Quaternion::<f32>::look_at(Vector3::unit_x(), Vector3::unit_y());
    /// ```
    #[doc(alias = "LookRotation")]
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[must_use]
    fn look_rotation(direction: Self::Vector, up: Self::Vector) -> Self {
        Self::look_at(direction, up)
    }

    /// Like [`look_at`](Self::look_at), but returns an error if the two vectors do not determine a
    /// rotation. An `Ok` result is bit-identical to that of `look_at`.
    ///
    /// ```
    /// # use glam::{Quat, Vec3};
    /// # use rotation_arc::RotationArcExt;
    /// let error = Quat::try_look_at(Vec3::NEG_Y, Vec3::Y).unwrap_err();
    /// assert_eq!(error.to_string(), "`up` is parallel to `direction`");
    /// ```
    ///
    /// # Errors
    ///
    /// - [`Error::ZeroLength`] or [`Error::NotFinite`] if a vector is zero, NaN or infinite. If
    ///   both are, the error is about `direction`.
    /// - [`Error::UpParallelToDirection`] if the two vectors are exactly parallel. If they are only
    ///   nearly parallel, the result is `Ok`, although its roll is unstable. To detect that case
    ///   too, use [`Aim::try_at`], which has a tolerance.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn try_look_at(direction: Self::Vector, up: Self::Vector) -> Result<Self, Error> {
        checked::look_at(direction.into_components(), up.into_components())
            .map(Self::from_components)
    }

    /// Returns the rotation that aligns two axes of a model with two directions. It takes `from`
    /// exactly to `to`, and takes `from2` as close to `to2` as possible.
    ///
    /// This is [`look_at`](Self::look_at) for a model with any axes. It is also known as the TRIAD
    /// method.
    ///
    /// ```
    /// # use glam::{Quat, Vec3};
    /// # use rotation_arc::RotationArcExt;
    /// // A robot's forward axis is +X, and its up axis is +Z. It faces up a slope in a Z-up world.
    /// let uphill = Vec3::new(0.0, 4.0, 3.0);
    /// let robot = Quat::align_axes((Vec3::X, uphill), (Vec3::Z, Vec3::Z));
    /// assert!((robot * Vec3::X).abs_diff_eq(Vec3::new(0.0, 0.8, 0.6), 1e-6));
    /// assert!((robot * Vec3::Z).abs_diff_eq(Vec3::new(0.0, -0.6, 0.8), 1e-6));
    /// ```
    ///
    /// The choice of the second pair matters. To get the attitude of a drone (X forward, Z up) from
    /// its thrust and its yaw, use `align_axes((Z, thrust), (Y, left))`, where `left` is
    /// (−sin yaw, cos yaw, 0). Pairing X with the forward direction (cos yaw, sin yaw, 0) seems
    /// more natural, but gives the wrong yaw when the drone tilts. For a thrust of (1, 1, 2), the
    /// error is 11°.
    ///
    /// # Edge cases
    ///
    /// - If `from2` is exactly parallel to `from`, or `to2` is exactly parallel to `to`, the result
    ///   is the shortest rotation from `from` to `to`. It is also that rotation if `from2` or `to2`
    ///   is zero, NaN or infinite.
    /// - If those vectors are only nearly parallel, rounding error in the input can change the roll
    ///   by any amount. If `to2` is a fixed up vector, [`Aim::at`] with [`Aim::upright`] has a
    ///   stable roll within its tolerance. If `to2` moves and is noisy, as a forearm does, use [A
    ///   second axis that moves](crate::recipes::aim#a-second-axis-that-moves).
    /// - If `from` or `to` is zero, NaN or infinite, the result is the identity.
    ///
    /// [`Aim::try_at`] is the checked form of this method: `aim(from).upright(from2,
    /// to2).try_at(to)`. It returns an error for an invalid vector, for a `from2` that is exactly
    /// parallel to `from`, and for a `to2` that is nearly parallel to `to`.
    ///
    /// # Accuracy
    ///
    /// The result is within 1 ε rad of the exact rotation in `f32`, and within 16 ε rad in `f64`.
    #[doc(alias = "triad")]
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[must_use]
    fn align_axes(
        (from, to): (Self::Vector, Self::Vector),
        (from2, to2): (Self::Vector, Self::Vector),
    ) -> Self {
        from_f64s(align::align::<Self::Scalar>(
            to_f64s(from),
            to_f64s(to),
            to_f64s(from2),
            to_f64s(to2),
        ))
    }

    /// Returns the rotation that best matches many pairs of directions, such as star sightings or
    /// sensor readings.
    ///
    /// Each pair is `(from, to)`. The result is the rotation q that minimises the sum of
    /// |q · from − to|² over all pairs, which is known as Wahba's problem. The method reads the
    /// pairs once, and uses a constant amount of memory. **To fit points, use
    /// [`fit_points`](Self::fit_points).**
    ///
    /// ```
    /// # use glam::{Quat, Vec3};
    /// # use rotation_arc::RotationArcExt;
    /// // Two directions are measured after a quarter turn about Z. One measurement is slightly off.
    /// let pairs = [
    ///     (Vec3::X, Vec3::new(0.0, 1.0, 0.01)),
    ///     (Vec3::Y, Vec3::NEG_X),
    /// ];
    /// let rotation = Quat::best_fit(pairs)?;
    /// assert!((rotation * Vec3::X).abs_diff_eq(Vec3::Y, 0.02));
    /// # Ok::<(), rotation_arc::Error>(())
    /// ```
    ///
    /// **Longer vectors have more influence.** The weight of a pair is the product of its two
    /// lengths. To give all pairs the same weight, pass unit vectors.
    ///
    /// **Nearly parallel directions give an unreliable result.** If the angles between the
    /// directions are no larger than the measurement noise, the noise decides the rotation about
    /// their common line. The result does not show that, nor whether the pairs match each other at
    /// all. [This recipe](crate::recipes::fit#directions) checks both.
    ///
    /// # The rotation nearest to a matrix
    ///
    /// Pair each coordinate axis with the corresponding column of the matrix. The matrix may be
    /// scaled or sheared.
    ///
    /// **To split a transform into a rotation and a scale, first negate one column if the matrix is
    /// mirrored**, and give that axis a negative scale. No rotation matches a mirrored matrix. Many
    /// rotations can be equally near to it, so a tiny change of its scale can turn the result by
    /// 180°. A mirrored matrix has a negative determinant. But the determinant of a flattened
    /// matrix is only rounding error, so the example compares it with a small negative number.
    ///
    /// ```
    /// # use glam::{Quat, Vec3};
    /// # use rotation_arc::RotationArcExt;
    /// // A quarter turn about Z, with a non-uniform scale that mirrors the Z axis.
    /// let matrix = glam::Mat3::from_cols(Vec3::Y * 2.0, Vec3::NEG_X * 3.0, Vec3::Z * -4.0);
    ///
    /// // The determinant is the signed volume of the box whose edges are the three columns.
    /// let [x, y, z] = [matrix.x_axis, matrix.y_axis, matrix.z_axis];
    /// let longest_edge = x.length().max(y.length()).max(z.length());
    /// let face_areas = x.cross(y).length() + y.cross(z).length() + z.cross(x).length();
    /// let max_flat_thickness = 1e-5 * longest_edge;
    /// let is_mirrored = matrix.determinant() < -max_flat_thickness * face_areas;
    ///
    /// let z_sign = if is_mirrored { -1.0 } else { 1.0 };
    /// let columns = [x, y, z * z_sign];
    /// let nearest = Quat::best_fit(Vec3::AXES.into_iter().zip(columns))?;
    /// assert!((nearest * Vec3::X).abs_diff_eq(Vec3::Y, 1e-6));
    /// # Ok::<(), rotation_arc::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// - [`Error::NotFinite`] if a component is NaN or infinite.
    /// - [`Error::NoPairWithWeight`] if there are no pairs, or if every pair contains a zero
    ///   vector.
    ///
    /// # Edge cases
    ///
    /// - The result is always a rotation, and never a reflection. Half turns, directions that lie
    ///   in one plane, and inputs of only two pairs need no special care.
    /// - A pair that contains a zero vector is ignored. If only one pair remains, the result is
    ///   bit-identical to that of [`rotation_arc`](Self::rotation_arc).
    /// - Several rotations can fit equally well, within the rounding error of the input. That
    ///   happens if all the directions lie on one line. The result is then the rotation with the
    ///   smallest angle. Among several half turns, the method prefers the axis that is closest to
    ///   Y, and then the axis that is closest to X.
    ///
    /// # Accuracy
    ///
    /// If one rotation fits best, the result is within 2 ε · k rad of it in `f32`, and within
    /// 32 ε · k rad in `f64`, for any number of pairs.
    ///
    /// The factor k is 1 for directions that are well spread out, and grows as they approach one
    /// line. To compute k, take the singular values s₁ ≥ s₂ ≥ s₃ of the matrix `Σ to · fromᵀ`.
    /// Negate s₃ if the determinant of that matrix is negative. Then k = max(1, s₁ / (s₂ + s₃)).
    ///
    /// This bound is checked by measurement, and is not proved. The accuracy page
    /// (`docs/accuracy.md`) has the details, and the limits for pairs with extremely different
    /// weights.
    #[doc(alias("align_vectors", "wahba", "from_matrix", "nearest_rotation"))]
    #[inline]
    fn best_fit(
        pairs: impl IntoIterator<Item = (Self::Vector, Self::Vector)>,
    ) -> Result<Self, Error> {
        let pairs = pairs.into_iter().map(Pair::of);
        checked::fits::best_fit(pairs).map(Self::from_components)
    }

    /// Finds the rotation and the translation that best map one set of points onto another, such as
    /// a model onto its scan.
    ///
    /// Each pair is `(from, to)`: a point of the first set, and the corresponding point of the
    /// second set. The result minimises the sum of the squared distances between each transformed
    /// `from` and its `to`. This is the problem that the Kabsch algorithm solves. To fit a scale as
    /// well, call [`PointFit::with_scale`] on the result.
    ///
    /// ```
    /// # use glam::{Quat, Vec3};
    /// # use rotation_arc::RotationArcExt;
    /// // A triangle is turned by 90° about Z, and lifted by 5.
    /// let pairs = vec![
    ///     (Vec3::ZERO, Vec3::new(0.0, 0.0, 5.0)),
    ///     (Vec3::new(2.0, 0.0, 0.0), Vec3::new(0.0, 2.0, 5.0)),
    ///     (Vec3::new(0.0, 1.0, 0.0), Vec3::new(-1.0, 0.0, 5.0)),
    /// ];
    /// let fit = Quat::fit_points(pairs.iter().copied())?;
    /// for (from, to) in pairs {
    ///     assert!((fit.rotation * from + fit.translation).abs_diff_eq(to, 1e-5));
    /// }
    /// # Ok::<(), rotation_arc::Error>(())
    /// ```
    ///
    /// **The best fit may be far from the true transform.** If measured points lie near one line,
    /// the measurement noise decides the rotation about that line, although the fit looks good. A
    /// mirror image or a set with wrong correspondences also has a best fit. So check that the
    /// remaining distance [`fit.rms`](PointFit::rms) is at most 3 times your measurement error.
    /// Also check that [`fit.lever()`](PointFit::lever), the distance of the points from their
    /// best-fitting line, is more than 3 times that error. The [recipes](crate::recipes::fit) do
    /// both.
    ///
    /// **For points in 2D, use [`fit_points_about`](Self::fit_points_about).** `fit_points` may
    /// turn their plane upside down, which mirrors the image.
    ///
    /// # The pairs are read several times
    ///
    /// The method makes several passes over the pairs, and clones the iterator for each pass. So
    /// any closures in the iterator run several times, and every clone must return the same pairs.
    ///
    /// The method itself does not allocate, but cloning an iterator that owns a collection copies
    /// that collection. So for a `Vec` or a large array, pass `pairs.iter().copied()`, and not the
    /// collection itself.
    ///
    /// # Errors
    ///
    /// - [`Error::NotFinite`] if a component is NaN or infinite.
    /// - [`Error::NoPairWithWeight`] if there are no pairs.
    /// - [`Error::PairsChanged`] if two passes return different numbers of pairs. Other differences
    ///   between the passes are not detected.
    ///
    /// # Edge cases
    ///
    /// - The result is always a rotation, and never a reflection. Half turns, points that lie in
    ///   one plane, and points at the origin need no special care.
    /// - Several rotations fit equally well if there are only one or two points, or if all the
    ///   points lie on one line. The result is then the rotation with the smallest angle, and
    ///   [`PointFit::unique`] is false.
    /// - Points count as lying on a line if they are within twice their rounding error of it. The
    ///   rounding error of a point is ε times its distance from the origin. So the rotation of a
    ///   rod about its own axis is found correctly if the rod's thickness is well above that
    ///   rounding error.
    ///
    /// # Accuracy
    ///
    /// If [`PointFit::unique`] is true, the rotation has the same error bound as
    /// [`best_fit`](Self::best_fit), where each point is measured from the centroid of its set.
    /// That holds for any number of points, at any distance from the origin.
    ///
    /// If the points match exactly apart from rounding, `rms` is at most 4 ε times the largest
    /// distance of a point from the origin. In `f64`, the factor is 32 ε. In a large set, the
    /// remaining distance of a single pair can be larger than that.
    ///
    /// These bounds are checked by measurement, and are not proved. The accuracy page
    /// (`docs/accuracy.md`) has the details.
    #[doc(alias("kabsch", "procrustes", "registration", "superpose"))]
    #[inline]
    fn fit_points(
        pairs: impl IntoIterator<Item = (Self::Vector, Self::Vector), IntoIter: Clone>,
    ) -> Result<PointFit<Self>, Error> {
        let pairs = pairs.into_iter().map(Pair::of);
        checked::fits::fit_points(pairs, Rotations::Any).map(PointFit::new)
    }

    /// Like [`fit_points`](Self::fit_points), but each pair has a weight.
    ///
    /// Each item is `(from, to, weight)`, and each squared distance is multiplied by its weight. A
    /// weight of 3 has the same effect as passing the pair three times, and a weight of 0 excludes
    /// the pair. Only the ratios between the weights matter.
    ///
    /// ```
    /// # use glam::{Quat, Vec3};
    /// # use rotation_arc::RotationArcExt;
    /// // One point was measured twice. The first measurement has three times the weight.
    /// let pairs = [
    ///     (Vec3::ZERO, Vec3::X * 4.0, 3.0),
    ///     (Vec3::ZERO, Vec3::X * 8.0, 1.0),
    /// ];
    /// let fit = Quat::fit_points_weighted(pairs)?;
    /// assert_eq!(fit.translation, Vec3::X * 5.0);
    /// # Ok::<(), rotation_arc::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// - [`Error::NotFinite`] if a component or a weight is NaN or infinite, and
    ///   [`Error::NegativeWeight`] if a weight is negative. The error is about the first invalid
    ///   pair. A pair with a weight of 0 must be valid too.
    /// - [`Error::NoPairWithWeight`] if no pair has a weight above 0.
    /// - [`Error::PairsChanged`] if two passes return different numbers of pairs.
    ///
    /// # Accuracy
    ///
    /// A weight increases the influence of a point's rounding error too. So the rounding error of a
    /// point with a very large weight limits how accurately the other points are matched.
    ///
    /// In `f64`, the bound on the rotation holds only if each non-zero weight is at least 1e-150
    /// times the sum of the weights. With smaller weights, products underflow.
    #[inline]
    fn fit_points_weighted(
        pairs: impl IntoIterator<Item = (Self::Vector, Self::Vector, Self::Scalar), IntoIter: Clone>,
    ) -> Result<PointFit<Self>, Error> {
        let pairs = pairs.into_iter().map(WeightedPair::of);
        checked::fits::fit_points_weighted(pairs, Rotations::Any).map(PointFit::new)
    }

    /// Like [`fit_points`](Self::fit_points), but allows rotation only about `axis`.
    ///
    /// Use it for points in an image or on a map, and for scans or trajectories whose up direction
    /// is known. The translation can still have any direction, and you can still call
    /// [`with_scale`](PointFit::with_scale) on the result. To get the signed angle, call
    /// `fit.rotation.twist_angle(axis)`.
    ///
    /// ```
    /// # use glam::{Quat, Vec3};
    /// # use rotation_arc::RotationArcExt;
    /// // Two points of an image swap places. `fit_points` would turn the image upside down.
    /// let left = Vec3::ZERO;
    /// let right = Vec3::X;
    /// let fit = Quat::fit_points_about([(left, right), (right, left)], Vec3::Z)?;
    /// assert!((fit.rotation * Vec3::X).abs_diff_eq(Vec3::NEG_X, 1e-6));
    /// assert!((fit.rotation * Vec3::Z).abs_diff_eq(Vec3::Z, 1e-6));
    /// # Ok::<(), rotation_arc::Error>(())
    /// ```
    ///
    /// Like `fit_points`, this method makes several passes over the pairs.
    ///
    /// # Errors
    ///
    /// [`Error::ZeroLength`] or [`Error::NotFinite`] if `axis` is zero, NaN or infinite. Otherwise,
    /// the errors are those of `fit_points`.
    ///
    /// # Edge cases
    ///
    /// - Two points are enough to determine the rotation. So a straight trajectory is enough too,
    ///   unless it is parallel to `axis`.
    /// - If every angle fits equally well within rounding error, as it does for points on a line
    ///   parallel to `axis`, the rotation is the identity, and [`PointFit::unique`] is false.
    ///
    /// # Accuracy
    ///
    /// The bounds are those of `fit_points`, except that the error of the rotation grows only when
    /// the points approach a line parallel to `axis`. The accuracy page (`docs/accuracy.md`) has
    /// the formula.
    #[doc(alias("procrustes", "kabsch_2d", "posyaw"))]
    #[inline]
    fn fit_points_about(
        pairs: impl IntoIterator<Item = (Self::Vector, Self::Vector), IntoIter: Clone>,
        axis: Self::Vector,
    ) -> Result<PointFit<Self>, Error> {
        let rotations = checked::fits::about(to_f64s(axis))?;
        let pairs = pairs.into_iter().map(Pair::of);
        checked::fits::fit_points(pairs, rotations).map(PointFit::new)
    }

    /// Like [`fit_points_about`](Self::fit_points_about), but each pair has a weight, as in
    /// [`fit_points_weighted`](Self::fit_points_weighted).
    ///
    /// ```
    /// # use glam::{Quat, Vec3};
    /// # use rotation_arc::RotationArcExt;
    /// // The estimated path heads along Y, and the true path along X. The last measurement is missing.
    /// let pairs = [
    ///     (Vec3::ZERO, Vec3::ZERO, 1.0),
    ///     (Vec3::Y * 9.0, Vec3::X * 9.0, 4.0),
    ///     (Vec3::Y * 20.0, Vec3::ZERO, 0.0),
    /// ];
    /// let fit = Quat::fit_points_about_weighted(pairs, Vec3::Z)?;
    /// assert!((fit.rotation * Vec3::Y).abs_diff_eq(Vec3::X, 1e-6));
    /// # Ok::<(), rotation_arc::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::ZeroLength`] or [`Error::NotFinite`] if `axis` is zero, NaN or infinite. Otherwise,
    /// the errors are those of `fit_points_weighted`.
    #[inline]
    fn fit_points_about_weighted(
        pairs: impl IntoIterator<Item = (Self::Vector, Self::Vector, Self::Scalar), IntoIter: Clone>,
        axis: Self::Vector,
    ) -> Result<PointFit<Self>, Error> {
        let rotations = checked::fits::about(to_f64s(axis))?;
        let pairs = pairs.into_iter().map(WeightedPair::of);
        checked::fits::fit_points_weighted(pairs, rotations).map(PointFit::new)
    }

    /// Creates an [`Aim`], which points a model or a camera along directions with a stable roll.
    ///
    /// `forward` is the model's own axis that should point along the direction. For a tree that
    /// stands on a surface, that is its up axis.
    ///
    /// ```
    /// # use glam::{Quat, Vec3};
    /// # use rotation_arc::RotationArcExt;
    /// let tree = Quat::aim(Vec3::Y);
    /// let normal = Vec3::new(0.6, 0.8, 0.0);
    /// assert!((tree.at(normal) * Vec3::Y).abs_diff_eq(normal, 1e-6));
    /// ```
    ///
    /// `aim` is cheap, so you can call it each time that you need it. [`Aim::upright`] is not
    /// cheap, so store its result and reuse it.
    ///
    /// **For a sprite that is seen from above, add `.upright(Vec3::Z, Vec3::Z)`**, and call
    /// [`Aim::follow`]. Without `upright`, an `Aim` mirrors a sprite that turns by 180°. For a
    /// sprite that is seen from the side and points along X, add `.upright(Vec3::Y, Vec3::Y)`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[must_use]
    fn aim(forward: impl Into<Self::Vector>) -> Aim<Self> {
        Aim::new(forward.into())
    }

    /// Turns this rotation toward `goal` by at most the angle `max`, along the shortest path.
    ///
    /// Call it once per frame to turn at a limited rate. When `goal` is within `max`, the result is
    /// exactly `goal`, so you can use `==` to find out whether the turn is finished.
    ///
    /// ```
    /// # use glam::{Quat, Vec3};
    /// # use rotation_arc::RotationArcExt;
    /// let goal = Quat::from_rotation_z(1.2);
    ///
    /// let step = Quat::IDENTITY.turn_toward(goal, 0.5);
    /// assert!((step * Vec3::X).abs_diff_eq(Quat::from_rotation_z(0.5) * Vec3::X, 1e-6));
    /// assert_eq!(step.turn_toward(goal, 1.0), goal);
    /// ```
    ///
    /// To turn a character toward its horizontal velocity, take the goal from [`Aim::follow`] on an
    /// upright `Aim`: `q.turn_toward(upright_aim.follow(q, velocity), max)`. The character then
    /// keeps its heading when it stops. With a goal from `look_at`, it would turn back to +Z.
    ///
    /// To turn a missile or a round spotlight to any direction by the shortest path, use an `Aim`
    /// without `upright`: `q.turn_toward(aim.follow(q, direction), max)`. Its roll drifts.
    ///
    /// During the turn, the object does not point at any particular target, and it may roll. To
    /// keep an object pointed at a moving target, use [`Aim::track`].
    ///
    /// # Edge cases
    ///
    /// - If `goal` is zero, NaN or infinite, or if `max` is zero, negative or NaN, the result is
    ///   `self`.
    /// - When the result is `self` or `goal`, it is returned unchanged if its squared length is
    ///   within 2e-4 of 1, so `w` may be negative. Otherwise it is normalised, and has `w >= 0`.
    /// - If `self` is zero, NaN or infinite, it is treated as the identity.
    /// - If `goal` is a half turn away, both ways round are equally short, and rounding error can
    ///   decide between them.
    /// - In `f32`, a `max` below 1.1e-7 rad can be lost in rounding, so that the rotation never
    ///   moves.
    #[doc(alias("rotate_towards", "RotateTowards"))]
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[must_use]
    fn turn_toward(self, goal: Self, max: Self::Angle) -> Self {
        from_f64s(turn::toward::<Self::Scalar>(
            to_f64s(self),
            to_f64s(goal),
            to_radians(max),
        ))
    }

    /// Returns `self` or `-self`, whichever is closer to `previous`. Both are the same rotation.
    ///
    /// Most methods of this crate return a quaternion with `w >= 0`, so all four components change
    /// sign when the angle of a smoothly changing rotation passes 180°. That breaks code that works
    /// on the components, such as filters, splines, keyframes and delta compression. To remove the
    /// sign changes, call this method in each frame, and pass its result from the previous frame as
    /// `previous`. **The result may have `w < 0`.**
    ///
    /// ```
    /// # use glam::{Quat, Vec3};
    /// # use rotation_arc::RotationArcExt;
    /// // The direction passes −Z, so the rotation passes a half turn about Y.
    /// let before = Quat::look_at(Vec3::new(0.01, 0.0, -1.0), Vec3::Y);
    /// let after = Quat::look_at(Vec3::new(-0.01, 0.0, -1.0), Vec3::Y);
    /// assert!(before.y > 0.99 && after.y < -0.99);
    ///
    /// let continuous = after.continuous_with(before);
    /// assert!(continuous.y > 0.99);
    /// assert_eq!(continuous * Vec3::Z, after * Vec3::Z);
    /// ```
    ///
    /// # Edge cases
    ///
    /// - If both signs are equally close, or if `previous` is zero, NaN or infinite, the sign of
    ///   `self` is kept.
    /// - If the squared length of `self` differs from 1 by more than 2e-4, `self` is normalised
    ///   first, and is given a `w` that is not negative.
    /// - If `self` is zero, NaN or infinite, `previous` takes its place, so a dropped frame repeats
    ///   the frame before. If both are invalid, the result is the identity.
    #[doc(alias("make_compatible", "hemisphere", "unwrap"))]
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[must_use]
    fn continuous_with(self, previous: Self) -> Self {
        from_f64s(continuous::nearer_sign::<Self::Scalar>(
            to_f64s(self),
            to_f64s(previous),
        ))
    }

    /// Computes [`rotation_arc`](Self::rotation_arc) for many pairs of directions, with SIMD
    /// instructions.
    ///
    /// It sets `out[i]` to a value that is bit-identical to `rotation_arc(from[i], to[i])`. An
    /// invalid vector affects only its own result.
    ///
    /// ```
    /// # use glam::{Quat, Vec3};
    /// # use rotation_arc::RotationArcExt;
    /// let from = [Vec3::X, Vec3::Y];
    /// let to = [Vec3::NEG_X, Vec3::Z];
    /// let mut out = [Quat::IDENTITY; 2];
    /// Quat::rotation_arc_pairs(&from, &to, &mut out)?;
    /// assert!((out[1] * Vec3::Y).abs_diff_eq(Vec3::Z, 1e-6));
    /// # Ok::<(), rotation_arc::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::LengthMismatch`] if the three slices do not all have the same length. `out` is then
    /// not modified.
    #[inline]
    fn rotation_arc_pairs(
        from: &[Self::Vector],
        to: &[Self::Vector],
        out: &mut [Self],
    ) -> Result<(), Error> {
        checked::same_length(("from", from), ("to", to))?;
        checked::same_length(("from", from), ("out", out))?;
        batch::evaluate(ShortestArc, from, to, out);
        Ok(())
    }

    /// Computes [`rotation_arc`](Self::rotation_arc) from one direction to many directions, with
    /// SIMD instructions. For example, it can align particles with their velocities, or cylinders
    /// with the bonds of a molecule.
    ///
    /// It sets `out[i]` to a value that is bit-identical to `rotation_arc(from, to[i])`. An invalid
    /// vector in `to` affects only its own result. If an up vector should decide the roll, use
    /// [`Aim::at_each`] on an upright `Aim`.
    ///
    /// ```
    /// # use glam::{Quat, Vec3};
    /// # use rotation_arc::RotationArcExt;
    /// let velocities = [Vec3::X * 3.0, Vec3::NEG_Y];
    /// let mut out = [Quat::IDENTITY; 2];
    /// Quat::rotation_arc_each(Vec3::Y, &velocities, &mut out)?;
    /// assert!((out[0] * Vec3::Y).abs_diff_eq(Vec3::X, 1e-6));
    /// # Ok::<(), rotation_arc::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::LengthMismatch`] if the two slices have different lengths. `out` is then not
    /// modified.
    #[inline]
    fn rotation_arc_each(
        from: Self::Vector,
        to: &[Self::Vector],
        out: &mut [Self],
    ) -> Result<(), Error> {
        checked::same_length(("to", to), ("out", out))?;
        batch::evaluate(ShortestArc, from.into_components(), to, out);
        Ok(())
    }

    /// Computes [`look_at`](Self::look_at) for many directions and one up vector, with SIMD
    /// instructions.
    ///
    /// It sets `out[i]` to a value that is bit-identical to `look_at(directions[i], up)`. An
    /// invalid direction affects only its own result.
    ///
    /// ```
    /// # use glam::{Quat, Vec3};
    /// # use rotation_arc::RotationArcExt;
    /// let directions = [Vec3::X * 4.0, Vec3::NEG_Z];
    /// let mut out = [Quat::IDENTITY; 2];
    /// Quat::look_at_each(&directions, Vec3::Y, &mut out)?;
    /// assert!((out[0] * Vec3::Z).abs_diff_eq(Vec3::X, 1e-6));
    /// # Ok::<(), rotation_arc::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::LengthMismatch`] if the two slices have different lengths. `out` is then not
    /// modified.
    #[inline]
    fn look_at_each(
        directions: &[Self::Vector],
        up: Self::Vector,
        out: &mut [Self],
    ) -> Result<(), Error> {
        checked::same_length(("directions", directions), ("out", out))?;
        batch::evaluate(LookAt, directions, up.into_components(), out);
        Ok(())
    }

    /// Like [`rotation_arc`](Self::rotation_arc), but you choose the axis of the half turn for
    /// opposite directions.
    ///
    /// If `from` and `to` are opposite to within 4 ε rad, the result is a half turn. Its axis is
    /// perpendicular to `from`, and as close to `axis` as possible. For all other directions, the
    /// result is bit-identical to that of `rotation_arc`.
    ///
    /// ```
    /// # use glam::{Quat, Vec3};
    /// # use rotation_arc::RotationArcExt;
    /// // Turn around, and stay upright in a Z-up world.
    /// let rotation = Quat::rotation_arc_with_fallback(Vec3::X, Vec3::NEG_X, Vec3::Z);
    /// assert_eq!(rotation * Vec3::X, Vec3::NEG_X);
    /// assert_eq!(rotation * Vec3::Z, Vec3::Z);
    /// ```
    ///
    /// Computed directions, such as mesh normals, often have errors that are larger than 4 ε rad,
    /// so the fallback does not apply to them. Use [`Aim::at`] for those.
    ///
    /// # Edge cases
    ///
    /// If `axis` is parallel to `from`, or is zero, NaN or infinite, the result is bit-identical to
    /// that of `rotation_arc`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[must_use]
    fn rotation_arc_with_fallback(
        from: Self::Vector,
        to: Self::Vector,
        axis: Self::Vector,
    ) -> Self {
        from_f64s(fallback::arc::<Self::Scalar>(
            to_f64s(from),
            to_f64s(to),
            to_f64s(axis),
        ))
    }

    /// Returns the shortest rotation that takes `from` to either `to` or `-to`, whichever is
    /// closer.
    ///
    /// The angle is at most 90°. Use this method for objects that look the same from both ends, or
    /// for a fitted normal that may have either sign. The result jumps where the two vectors are
    /// perpendicular. If they are exactly perpendicular, the rotation takes `from` to `to`.
    ///
    /// ```
    /// # use glam::{Quat, Vec3};
    /// # use rotation_arc::RotationArcExt;
    /// let to = Vec3::new(0.6, -0.8, 0.0);
    /// let rotation = Quat::rotation_arc_colinear(Vec3::Y, to);
    /// assert!((rotation * Vec3::Y).abs_diff_eq(-to, 1e-6));
    /// ```
    #[doc(alias = "from_rotation_arc_colinear")]
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[must_use]
    fn rotation_arc_colinear(from: Self::Vector, to: Self::Vector) -> Self {
        from_f64s(colinear::arc::<Self::Scalar>(to_f64s(from), to_f64s(to)))
    }

    /// Returns a fraction of the shortest rotation from `from` to `to`.
    ///
    /// A `fraction` of 0 gives the identity, and 1 gives the whole rotation. Multiply `from` by the
    /// result to interpolate between two directions at a constant speed (slerp). The interpolated
    /// vector keeps the length of `from`.
    ///
    /// ```
    /// # use glam::{Quat, Vec3};
    /// # use rotation_arc::RotationArcExt;
    /// let halfway = Quat::rotation_arc_scaled(Vec3::X, Vec3::Y, 0.5) * Vec3::X;
    /// assert!(halfway.abs_diff_eq(Vec3::new(1.0, 1.0, 0.0).normalize(), 1e-6));
    /// ```
    ///
    /// **If the two directions are meant to be opposite, choose the axis yourself**, and use
    /// [`rotation_from_axis_angle`](Self::rotation_from_axis_angle). With this method, rounding
    /// error in the input would decide the plane of the half circle. In 2D, the path between
    /// opposite directions would leave the XY plane. The [migration
    /// page](crate::migration#interpolating-between-directions) has a formula that stays in the
    /// plane.
    ///
    /// # Edge cases
    ///
    /// - `fraction` may be any finite number, so `w` may be negative.
    /// - A `fraction` that is NaN or infinite gives the identity.
    ///
    /// # Accuracy
    ///
    /// The [usual error bound](RotationArcExt#what-every-method-promises) holds for fractions from
    /// −1.5 to 1.5. Outside that range, the bound grows in proportion to the fraction.
    #[doc(alias("scaled_rotation_between", "slerp", "try_slerp"))]
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[must_use]
    fn rotation_arc_scaled(from: Self::Vector, to: Self::Vector, fraction: Self::Scalar) -> Self {
        from_f64s(partial::scaled::<Self::Scalar>(
            to_f64s(from),
            to_f64s(to),
            fraction.to_wide(),
        ))
    }

    /// Returns the shortest rotation from `from` toward `to`, limited to the angle `max`.
    ///
    /// Call it once per frame to steer at a limited rate, as a guided missile does. When `to` is
    /// within `max` of `from`, the result is bit-identical to that of
    /// [`rotation_arc`](Self::rotation_arc).
    ///
    /// If you multiply an object's rotation by each step, its roll drifts, as with [`Aim::follow`].
    /// `q.turn_toward(aim.follow(q, direction), max)` does not use your library's operators, so its
    /// results are the same in every build. It takes the same path, unless the target is within the
    /// tolerance of directly behind the object.
    ///
    /// ```
    /// # use glam::{Quat, Vec3};
    /// # use rotation_arc::RotationArcExt;
    /// let step = Quat::rotation_arc_limited(Vec3::X, Vec3::Y, 0.1);
    /// let heading = step * Vec3::X;
    /// assert!(heading.abs_diff_eq(Vec3::new(0.1_f32.cos(), 0.1_f32.sin(), 0.0), 1e-6));
    /// ```
    ///
    /// In 2D, a turn toward the opposite direction would leave the XY plane. The [migration
    /// page](crate::migration#interpolating-between-directions) has a formula that stays in the
    /// plane.
    ///
    /// # Edge cases
    ///
    /// If `max` is zero, negative or NaN, the result is the identity.
    #[doc(alias("rotate_towards", "RotateTowards"))]
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[must_use]
    fn rotation_arc_limited(from: Self::Vector, to: Self::Vector, max: Self::Angle) -> Self {
        from_f64s(partial::limited::<Self::Scalar>(
            to_f64s(from),
            to_f64s(to),
            to_radians(max),
        ))
    }

    /// Returns the rotation about `axis` that brings `from` as close to `to` as possible.
    ///
    /// Use it for the yaw of a turret, or for a rotation about Z in 2D. To get the signed angle
    /// from `from` to `to`, call [`twist_angle(axis)`](Self::twist_angle) on the result.
    ///
    /// It never mirrors a sprite, but it returns the identity for a velocity of zero. For a sprite
    /// that should keep its heading when it stops, use an upright [`Aim::follow`].
    ///
    /// ```
    /// # use glam::{Quat, Vec3};
    /// # use rotation_arc::RotationArcExt;
    /// // The target is far above the turret, and toward +X. The turret only yaws.
    /// let yaw = Quat::rotation_arc_about(Vec3::Z, Vec3::new(3.0, 99.0, 0.0), Vec3::Y);
    /// assert!((yaw * Vec3::Z).abs_diff_eq(Vec3::X, 1e-6));
    ///
    /// // A sprite that points along +X is placed so that it points the other way.
    /// let direction = glam::Vec2::new(-5.0, 0.0);
    /// let sprite = Quat::rotation_arc_about(Vec3::X, direction.extend(0.0), Vec3::Z);
    /// assert!((sprite * Vec3::X).abs_diff_eq(Vec3::NEG_X, 1e-6));
    /// ```
    ///
    /// # Edge cases
    ///
    /// - Exactly opposite vectors give a half turn whose vector part points along `axis`. So a step
    ///   toward it with [`turn_toward`](Self::turn_toward) is anticlockwise about `axis`.
    /// - If `from` or `to` is exactly parallel to `axis`, or if any of the three vectors is zero,
    ///   NaN or infinite, the result is the identity.
    /// - If `from` or `to` is nearly parallel to `axis`, rounding error in the input can change the
    ///   angle by any amount. [`Aim::angles`] returns a yaw that is stable there.
    #[doc(alias = "from_rotation_arc_2d")]
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[must_use]
    fn rotation_arc_about(from: Self::Vector, to: Self::Vector, axis: Self::Vector) -> Self {
        from_f64s(about::arc::<Self::Scalar>(
            to_f64s(from),
            to_f64s(to),
            to_f64s(axis),
        ))
    }

    /// Returns the right-handed rotation by `angle` about `axis`. The axis may have any length.
    ///
    /// ```
    /// # use glam::{Quat, Vec3};
    /// # use rotation_arc::RotationArcExt;
    /// let rotation = Quat::rotation_from_axis_angle(Vec3::Z * 5.0, 90_f32.to_radians());
    /// assert!((rotation * Vec3::X).abs_diff_eq(Vec3::Y, 1e-6));
    /// ```
    ///
    /// # Edge cases
    ///
    /// - `angle` may be any finite number, so `w` may be negative.
    /// - If `angle` is NaN or infinite, or if `axis` is zero, NaN or infinite, the result is the
    ///   identity.
    #[doc(alias = "from_axis_angle")]
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[must_use]
    fn rotation_from_axis_angle(axis: Self::Vector, angle: Self::Angle) -> Self {
        from_f64s(axis_angle::rotation::<Self::Scalar>(
            to_f64s(axis),
            to_radians(angle),
        ))
    }

    /// Returns the angle of this rotation, from 0 to π. It is accurate for very small angles too.
    ///
    /// ```
    /// # use glam::{Quat, Vec3};
    /// # use rotation_arc::RotationArcExt;
    /// let tiny = Quat::rotation_arc(Vec3::X, Vec3::new(1.0, 1e-9, 0.0));
    /// assert!((tiny.rotation_angle() - 1e-9).abs() < 1e-15);
    /// ```
    ///
    /// # Edge cases
    ///
    /// - The sign and the length of the quaternion do not affect the result.
    /// - A quaternion that is zero, NaN or infinite gives 0.
    ///
    /// # Accuracy
    ///
    /// The relative error is at most 2 ε in `f32`, and 16 ε in `f64`.
    #[doc(alias("angle", "to_axis_angle"))]
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[must_use]
    fn rotation_angle(self) -> Self::Angle {
        from_f64s([axis_angle::angle::<Self::Scalar>(to_f64s(self))])
    }

    /// Returns the axis of this rotation as a unit vector, or `None` for the identity.
    ///
    /// The rotation is right-handed about this axis, by the angle that
    /// [`rotation_angle`](Self::rotation_angle) returns.
    ///
    /// ```
    /// # use glam::{Quat, Vec3};
    /// # use rotation_arc::RotationArcExt;
    /// assert_eq!(Quat::from_rotation_y(-1.0).rotation_axis(), Some(Vec3::NEG_Y));
    /// assert_eq!(Quat::IDENTITY.rotation_axis(), None);
    /// ```
    ///
    /// # Edge cases
    ///
    /// - The sign and the length of the quaternion do not affect the result.
    /// - A half turn has two opposite axes. The result is the one whose first non-zero component is
    ///   positive.
    /// - A quaternion that is zero, NaN or infinite gives `None`.
    #[doc(alias("axis", "to_axis_angle"))]
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[must_use]
    fn rotation_axis(self) -> Option<Self::Vector> {
        axis_angle::axis::<Self::Scalar>(to_f64s(self)).map(from_f64s)
    }

    /// Returns the signed angle by which this rotation turns about `axis`.
    ///
    /// This is the angle of the twist that [`swing_twist`](Self::swing_twist) returns. It is
    /// greater than −π, and at most π.
    ///
    /// ```
    /// # use glam::{Quat, Vec3};
    /// # use rotation_arc::RotationArcExt;
    /// let rotation = Quat::from_rotation_x(0.3) * Quat::from_rotation_y(-1.0);
    /// assert!((rotation.twist_angle(Vec3::Y) + 1.0).abs() < 1e-6);
    /// ```
    ///
    /// To get the signed angle between two vectors about an axis, call this method on the result of
    /// [`rotation_arc_about`](Self::rotation_arc_about). The result of `rotation_arc` gives a
    /// different angle, unless both vectors are perpendicular to the axis.
    ///
    /// # Edge cases
    ///
    /// - If the rotation takes `axis` to nearly `-axis`, rounding error in `self` can change the
    ///   result by any amount.
    /// - The sign and the length of the quaternion do not affect the result.
    /// - If `self` or `axis` is zero, NaN or infinite, the result is 0.
    #[doc(alias("signed_angle", "SignedAngle"))]
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[must_use]
    fn twist_angle(self, axis: Self::Vector) -> Self::Angle {
        Components::from_components([swing_twist::angle(to_f64s(self), to_f64s(axis))])
    }

    /// Splits this rotation into `(swing, twist)`, so that `swing * twist` is the same rotation as
    /// `self`.
    ///
    /// The twist is a rotation about `axis`, and is applied first. The swing is a rotation about an
    /// axis that is perpendicular to `axis`.
    ///
    /// ```
    /// # use glam::{Quat, Vec3};
    /// # use rotation_arc::RotationArcExt;
    /// let rotation = Quat::from_rotation_x(0.3) * Quat::from_rotation_y(1.0);
    /// let (swing, twist) = rotation.swing_twist(Vec3::Y);
    ///
    /// // The twist does not move the axis, so the swing alone decides where the axis points.
    /// assert!((twist * Vec3::Y).abs_diff_eq(Vec3::Y, 1e-6));
    /// assert!((swing * Vec3::Y).abs_diff_eq(rotation * Vec3::Y, 1e-6));
    /// assert!((swing * twist * Vec3::X).abs_diff_eq(rotation * Vec3::X, 1e-6));
    /// ```
    ///
    /// # Edge cases
    ///
    /// - The sign and the length of the quaternion do not affect the result. `swing * twist` has
    ///   unit length and `w >= 0`.
    /// - If the swing is nearly a half turn, rounding error in `self` can change the twist by any
    ///   amount.
    /// - If the swing is exactly a half turn, or if `axis` is zero, NaN or infinite, the twist is
    ///   the identity.
    /// - If `self` is zero, NaN or infinite, both results are the identity.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[must_use]
    fn swing_twist(self, axis: Self::Vector) -> (Self, Self) {
        let [swing, twist] = swing_twist::split::<Self::Scalar>(to_f64s(self), to_f64s(axis));
        (from_f64s(swing), from_f64s(twist))
    }

    /// Returns the rotation for a mouse drag in a perspective view, such that the grabbed point
    /// stays under the pointer.
    ///
    /// The user drags a sphere, `ball`. `from_ray` and `to_ray` are the directions from the eye
    /// through the pointer, at the start of the drag and now. They must be in the same space as
    /// `ball`. [`Viewport::ray`] computes them in view space. The object's new rotation is
    /// `result * rotation_at_start`.
    ///
    /// ```
    /// use glam::{Quat, Vec3};
    /// use rotation_arc::{RotationArcExt, Trackball};
    ///
    /// let ball = Trackball {
    ///     eye: Vec3::Z * 5.0,
    ///     center: Vec3::ZERO,
    ///     radius: 1.0,
    /// };
    ///
    /// // Drag the nearest point of the sphere to another point on the sphere.
    /// let grabbed = Vec3::Z;
    /// let destination = Vec3::new(0.6, 0.0, 0.8);
    /// let rotation = Quat::trackball(ball, grabbed - ball.eye, destination - ball.eye);
    /// assert!((rotation * grabbed).abs_diff_eq(destination, 1e-6));
    /// ```
    ///
    /// Each ray selects the point where it first hits the sphere. A ray that misses the sphere
    /// selects the nearest point of the sphere's outline, as seen from the eye. The result is the
    /// shortest rotation about the centre that takes the first point to the second. So the object
    /// does not jump when the pointer leaves the sphere, and dragging back to the start undoes the
    /// drag.
    ///
    /// # Edge cases
    ///
    /// | Input | Result |
    /// |---|---|
    /// | The eye is inside the sphere, or on its surface. | A ray selects the point where it leaves the sphere. |
    /// | A ray passes through the centre from outside. | The ray selects the point that is nearest to the eye. |
    /// | The sphere is behind the eye. | The ray is treated like any other ray that misses. |
    /// | A ray points directly away from the sphere. | The identity, because no point of the outline is nearest. |
    /// | A ray is zero, the radius is not positive, or any input is NaN or infinite. | The identity. |
    ///
    /// # Accuracy
    ///
    /// The error grows with the distance from the eye to the sphere, and is larger for a ray that
    /// grazes the sphere. The accuracy page (`docs/accuracy.md`) has the bounds.
    #[doc(alias = "arcball")]
    #[inline]
    #[must_use]
    fn trackball(
        ball: Trackball<Self::Vector, Self::Scalar>,
        from_ray: Self::Vector,
        to_ray: Self::Vector,
    ) -> Self {
        let Trackball {
            eye,
            center,
            radius,
        } = ball;
        let turn = trackball::drag(
            to_f64s(eye),
            to_f64s(center),
            radius.to_wide(),
            to_f64s(from_ray),
            to_f64s(to_ray),
        );
        from_f64s(turn.unwrap_or(IDENTITY))
    }

    /// Returns the rotation for a mouse drag from the pixel `from` to the pixel `to`. Use it to
    /// rotate an object or to orbit a camera.
    ///
    /// `style` selects how the drag feels, and `ball` sets its centre and its speed. Pixel
    /// coordinates start at the top left corner, and y points down.
    ///
    /// The result is in view space: x points right, y points up, and z points toward the viewer.
    /// The object's new rotation in view space is `result * rotation_at_from`. For the style
    /// `Orbit`, `from` should be the pointer's position in the previous frame. For the other
    /// styles, use its position at the button press. The [recipes](crate::recipes::drag) show
    /// complete code.
    ///
    /// ```
    /// use glam::{Quat, Vec3};
    /// use rotation_arc::{DragStyle, RotationArcExt, Viewport};
    ///
    /// let viewport = Viewport {
    ///     width: 800.0,
    ///     height: 600.0,
    /// };
    ///
    /// // Drag from the centre of the window to the right, by half of the ball's radius.
    /// let from = [400.0, 300.0];
    /// let to = [550.0, 300.0];
    /// let rotation = Quat::screen_drag(DragStyle::Rounded, viewport.ball(), from, to);
    ///
    /// // The side of the object that faces the viewer has moved right by half a radius too.
    /// assert!(((rotation * Vec3::Z).x - 0.5).abs() < 1e-6);
    /// ```
    ///
    /// # Edge cases
    ///
    /// The result is the identity if the radius is not positive, if the style's `up` is zero, or if
    /// any input is NaN or infinite. The only exception is an infinite pitch limit of
    /// [`Orbit`](DragStyle::Orbit), which means that there is no limit.
    ///
    /// # Accuracy
    ///
    /// In `f64`, the error can exceed the [usual bound](RotationArcExt#what-every-method-promises)
    /// at the edge of the ball, near a half turn, and for very long drags. The accuracy page
    /// (`docs/accuracy.md`) has the bounds.
    #[doc(alias("arcball", "turntable", "orbit"))]
    #[inline]
    #[must_use]
    fn screen_drag(
        style: DragStyle<Self::Scalar>,
        ball: ScreenBall<Self::Scalar>,
        from: [Self::Scalar; 2],
        to: [Self::Scalar; 2],
    ) -> Self {
        from_f64s(style.rotation(ball, from, to).unwrap_or(IDENTITY))
    }

    /// Returns the rotation of a classic virtual trackball that fills the viewport.
    ///
    /// This is [`screen_drag`](Self::screen_drag) with the style [`Sphere`](DragStyle::Sphere) and
    /// the ball from [`Viewport::ball`].
    ///
    /// ```
    /// use glam::{Quat, Vec3};
    /// use rotation_arc::{RotationArcExt, Viewport};
    ///
    /// let viewport = Viewport {
    ///     width: 1600.0,
    ///     height: 400.0,
    /// };
    ///
    /// // Drag from the centre of the window to the right, by half of the ball's radius.
    /// let rotation = Quat::screen_trackball(viewport, [800.0, 200.0], [900.0, 200.0]);
    /// assert!(((rotation * Vec3::Z).x - 0.5).abs() < 1e-6);
    /// ```
    ///
    /// A drag outside the ball only rolls the object about z. If a drag starts outside the ball and
    /// reaches the opposite edge of the ball, the object can jump by 180° within one pixel. The
    /// other styles of `screen_drag` do not have these problems.
    ///
    /// # Edge cases
    ///
    /// If the viewport is empty, or if any input is NaN or infinite, the result is the identity.
    #[inline]
    #[must_use]
    fn screen_trackball(
        viewport: Viewport<Self::Scalar>,
        from: [Self::Scalar; 2],
        to: [Self::Scalar; 2],
    ) -> Self {
        let size = widen([viewport.width, viewport.height]);
        let from = Pointer::in_viewport(size, widen(from));
        let to = Pointer::in_viewport(size, widen(to));
        from_f64s(match (from, to) {
            (Some(from), Some(to)) => screen::sphere(from, to),
            _ => IDENTITY,
        })
    }
}
