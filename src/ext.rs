//! The public methods: their documentation, and bodies that only convert and delegate.
//!
//! Single calls are always inlined in a release build: passing the vectors through memory can
//! double their time. In a debug build, that would paste a whole unoptimised algorithm into each
//! call site. The three drags are long, so the compiler chooses whether to inline them.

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

/// The shortest arc, `look_at`, and the tools around them, for a quaternion type.
///
/// # The methods
///
/// - **Turn one direction to another:** [`rotation_arc`](Self::rotation_arc),
///   [`try_rotation_arc`](Self::try_rotation_arc), [`rotation_arc_unit`](Self::rotation_arc_unit),
///   [`rotation_arc_with_fallback`](Self::rotation_arc_with_fallback),
///   [`rotation_arc_colinear`](Self::rotation_arc_colinear)
/// - **Point a camera afresh, or make a view matrix:** [`look_at`](Self::look_at),
///   [`look_rotation`](Self::look_rotation), [`try_look_at`](Self::try_look_at),
///   [`align_axes`](Self::align_axes)
/// - **Place a model, or follow a moving target:** [`aim`](Self::aim)
/// - **Turn part of the way:** [`turn_toward`](Self::turn_toward),
///   [`rotation_arc_limited`](Self::rotation_arc_limited),
///   [`rotation_arc_scaled`](Self::rotation_arc_scaled)
/// - **Turn a sprite, or about any one axis:** [`rotation_arc_about`](Self::rotation_arc_about)
/// - **Do thousands at once:** [`rotation_arc_pairs`](Self::rotation_arc_pairs),
///   [`rotation_arc_each`](Self::rotation_arc_each), [`look_at_each`](Self::look_at_each)
/// - **Fit measured directions or points:** [`best_fit`](Self::best_fit),
///   [`fit_points`](Self::fit_points), [`fit_points_weighted`](Self::fit_points_weighted),
///   [`fit_points_about`](Self::fit_points_about),
///   [`fit_points_about_weighted`](Self::fit_points_about_weighted)
/// - **Work with axes and angles:** [`rotation_from_axis_angle`](Self::rotation_from_axis_angle),
///   [`rotation_angle`](Self::rotation_angle), [`rotation_axis`](Self::rotation_axis),
///   [`twist_angle`](Self::twist_angle), [`swing_twist`](Self::swing_twist)
/// - **Keep signs smooth:** [`continuous_with`](Self::continuous_with)
/// - **Drag with the mouse:** [`screen_drag`](Self::screen_drag),
///   [`screen_trackball`](Self::screen_trackball), [`trackball`](Self::trackball)
///
/// The examples here use arrays, which need no feature. Every method reads the same on a library's
/// own types. Vectors are passed by value: see [Your library's types](crate::recipes::types) for
/// `Dir3`, `Unit` and others.
///
/// # What every method promises
///
/// ε is the scalar's `EPSILON`, and "exact" is the real-number answer for the floats that were
/// passed.
///
/// - **Any length, any angle.** The stated bounds hold for every finite vector that is not zero,
///   subnormal to `MAX`. In `f64` alone, directions within 1e-140 rad of one line may count as on
///   it.
/// - **The exact rotation**, to 2 ε rad in `f32` and 16 ε rad in `f64`, from every constructor that
///   states no bound of its own.
/// - **Unit length**, to 1 ε in `f32` and 4 ε in `f64`, and **`w >= 0`**, unless the method says
///   otherwise. For signs that stay smooth over a motion, see
///   [`continuous_with`](Self::continuous_with).
/// - **No NaN, no panic, no allocation.** A zero, NaN or infinite direction gives the identity, or
///   an [`Error`] from a `try_` method. That a release build cannot panic is proved at link time
///   for every single call, and tested for slices, iterators and fits.
/// - **The same bits everywhere**: a call has one result, whichever library's types it is made on,
///   singly or in a slice, at every SIMD level, with or without FMA or `std`, on every target that
///   rounds each operation to `f32` or `f64`. That takes in WebAssembly, and leaves out x87, as on
///   `i586`. They are not the bits of a library's own method.
///
/// There are two exceptions. [`rotation_arc_unit`](Self::rotation_arc_unit) needs unit vectors, and
/// promises nothing for others. And on a processor set to flush subnormal numbers to zero, each
/// component of the input may be off by the smallest normal number, so a subnormal vector counts as
/// zero. There is still no NaN. The bits may then differ wherever a subnormal would have arisen,
/// which takes components, or ratios of them, of extreme size.
///
/// # In generic code
///
/// `Q: RotationArcExt` is the only bound that you need. The trait is sealed, so it is implemented
/// here only. `Components`, in its bounds, is the private conversion to and from arrays that seals
/// it.
///
/// ```
/// use rotation_arc::RotationArcExt;
///
/// fn stand_on<Q: RotationArcExt>(up: Q::Vector, normal: Q::Vector) -> Q {
///     Q::rotation_arc(up, normal)
/// }
/// assert_eq!(
///     stand_on::<[f64; 4]>([0.0, 1.0, 0.0], [0.0, 7.0, 0.0]),
///     [0.0, 0.0, 0.0, 1.0]
/// );
/// ```
#[expect(private_bounds, reason = "the private conversions are the seal")]
pub trait RotationArcExt: Copy + Components<<Self as RotationArcExt>::Scalar, 4> {
    /// `f32` or `f64`.
    type Scalar: Scalar;
    /// The library's own 3-vector.
    type Vector: Copy + Debug + Components<Self::Scalar, 3>;
    /// An angle in radians: the scalar, or `Rad` for cgmath.
    type Angle: Copy + Debug + PartialOrd + Components<Self::Scalar, 1>;

    /// The shortest rotation that takes the direction `from` to the direction `to`.
    ///
    /// - Equal directions give exactly the identity.
    /// - Exactly opposite directions give a half turn about the perpendicular nearest the Y axis
    ///   (about X for vectors along Y), so that a character in a Y-up world stays upright.
    /// - Swapping the arguments gives the inverse rotation.
    /// - There is no dead zone: no tolerance turns a small rotation into none, or a near half turn
    ///   into an arbitrary one.
    /// - A zero, NaN or infinite vector gives the identity.
    ///
    /// Near the opposite of `from`, the exact axis, and so the roll, follows the last bits of the
    /// input, which can turn a model upside down. For directions that carry noise, use
    /// [`aim`](Self::aim).
    ///
    /// **For a sprite, use [`rotation_arc_about`](Self::rotation_arc_about).** A half turn here is
    /// not about Z, so it mirrors the picture. Before you replace a library's arc with this one,
    /// [find its job](crate::migration#by-job).
    ///
    /// In `f32` every component is within 0.501 ulp of exact, and `from` lands within 1 ε rad of
    /// `to`. In `f64` the vector part and `w` are each within 6 ε, relative, and `from` lands
    /// within 6 ε rad.
    ///
    /// ```
    /// # use rotation_arc::RotationArcExt;
    /// use std::f32::consts::FRAC_1_SQRT_2;
    ///
    /// let quarter_turn_about_z = <[f32; 4]>::rotation_arc([2.0, 0.0, 0.0], [0.0, 30.0, 0.0]);
    /// assert_eq!(
    ///     quarter_turn_about_z,
    ///     [0.0, 0.0, FRAC_1_SQRT_2, FRAC_1_SQRT_2]
    /// );
    /// ```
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

    /// [`rotation_arc`](Self::rotation_arc) that reports a vector with no direction, where that
    /// gives the identity. Otherwise the two have the same bits.
    ///
    /// # Errors
    ///
    /// [`Error::ZeroLength`] or [`Error::NotFinite`], for the first vector that has no direction.
    ///
    /// ```
    /// # use rotation_arc::RotationArcExt;
    /// let from = [f32::NAN, 0.0, 0.0];
    /// let error = <[f32; 4]>::try_rotation_arc(from, [0.0, 1.0, 0.0]).unwrap_err();
    /// assert_eq!(error.to_string(), "`from` has a NaN or infinite component");
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn try_rotation_arc(from: Self::Vector, to: Self::Vector) -> Result<Self, Error> {
        checked::arc(from.into_components(), to.into_components()).map(Self::from_components)
    }

    /// A faster [`rotation_arc`](Self::rotation_arc) for vectors of unit length. Just as safe at
    /// and near 180°.
    ///
    /// For vectors normalised in this precision, `from` lands within 6 ε rad of `to`, and the
    /// result's length is within 6 ε of 1.
    ///
    /// It is the one method that works in `f32` for `f32`. So it is the one for the inner loop of a
    /// microcontroller that does `f64` in software.
    ///
    /// # Panics
    ///
    /// In a debug build, if a squared length is more than 2e-4 from 1. In a release build the
    /// result is then unspecified.
    ///
    /// ```
    /// # use rotation_arc::RotationArcExt;
    /// let half_turn_about_x = <[f32; 4]>::rotation_arc_unit([0.0, 1.0, 0.0], [0.0, -1.0, 0.0]);
    /// assert_eq!(half_turn_about_x, [1.0, 0.0, 0.0, 0.0]);
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[must_use]
    #[cfg_attr(debug_assertions, track_caller)]
    fn rotation_arc_unit(from: Self::Vector, to: Self::Vector) -> Self {
        Self::from_components(unit::arc(from.into_components(), to.into_components()))
    }

    /// The rotation that makes an object face `direction`, as upright as it can be. It takes +Z
    /// onto `direction`, and +Y as near to `up` as that allows.
    ///
    /// It is the call for a camera that is pointed afresh. **+Z is forward**, so a camera that
    /// faces −Z, as in Bevy and OpenGL, takes `look_at(-direction, up)`. For other axes, use
    /// [`align_axes`](Self::align_axes).
    ///
    /// It is within 1 ε rad of the exact rotation in `f32` and 10 ε rad in `f64`, however near the
    /// two vectors are.
    ///
    /// If `up` is exactly parallel to `direction`, or is zero, NaN or infinite, the result is the
    /// plain arc from +Z to `direction`. Where they are parallel but for rounding, the roll follows
    /// their last bits. So for a camera that stays there, pass the picture's top as `up`. One that
    /// follows a moving target takes [`Aim::track`].
    ///
    /// ```
    /// # use rotation_arc::RotationArcExt;
    /// use std::f32::consts::FRAC_1_SQRT_2;
    ///
    /// let straight_down = <[f32; 4]>::look_at([0.0, -30.0, 0.0], [0.0, 1.0, 0.0]);
    /// assert_eq!(straight_down, [FRAC_1_SQRT_2, 0.0, 0.0, FRAC_1_SQRT_2]);
    /// ```
    ///
    /// # A view matrix
    ///
    /// Keep your library's `look_at_rh` or `look_at_lh`, and change only its `up`, to the top of
    /// this rotation. That top is never along the view, so the matrix is neither NaN nor skewed
    /// there. A view that worked stays as it was, but for rounding.
    ///
    /// ```
    /// use glam::camera::{lh, rh}; // before glam 0.34, `Mat4::look_at_lh` and `Mat4::look_at_rh`
    /// use glam::{Quat, Vec3};
    /// use rotation_arc::RotationArcExt;
    ///
    /// let (eye, target, up) = (Vec3::new(0.0, 30.0, 0.0), Vec3::ZERO, Vec3::Y); // straight down
    ///
    /// let top = Quat::look_at(eye - target, up) * Vec3::Y;
    /// let right_handed = rh::view::look_at_mat4(eye, target, top);
    /// assert_eq!(right_handed.transform_point3(target), Vec3::NEG_Z * 30.0);
    ///
    /// let top = Quat::look_at(target - eye, up) * Vec3::Y;
    /// let left_handed = lh::view::look_at_mat4(eye, target, top);
    /// assert_eq!(left_handed.transform_point3(target), Vec3::Z * 30.0);
    /// ```
    ///
    /// For `look_to_rh`, pass `-direction` in place of `eye - target`, and for `look_to_lh`,
    /// `direction`. The library's matrix is still NaN for `eye == target`: [Views and
    /// shadows](crate::recipes::view) has one that is not.
    ///
    /// # With cgmath
    ///
    /// cgmath's `Rotation` trait has a `look_at` too, which gives the inverse rotation. Where that
    /// trait is in scope, as it is with cgmath's prelude, the name is ambiguous:
    #[cfg_attr(feature = "cgmath", doc = "```compile_fail,E0034")]
    #[cfg_attr(not(feature = "cgmath"), doc = "```ignore")]
    /// use cgmath::{Quaternion, Vector3, prelude::*};
    /// use rotation_arc::RotationArcExt;
    ///
    /// let q = Quaternion::<f32>::look_at(Vector3::unit_x(), Vector3::unit_y());
    /// ```
    ///
    /// Use [`look_rotation`](Self::look_rotation) for this one, and name the trait for cgmath's:
    #[cfg_attr(feature = "cgmath", doc = "```")]
    #[cfg_attr(not(feature = "cgmath"), doc = "```ignore")]
    /// use cgmath::{Quaternion, Vector3, prelude::*};
    /// use rotation_arc::RotationArcExt;
    ///
    /// let object = Quaternion::<f32>::look_rotation(Vector3::unit_x(), Vector3::unit_y());
    /// let view: Quaternion<f32> = Rotation::look_at(Vector3::unit_x(), Vector3::unit_y());
    /// cgmath::assert_relative_eq!(object, view.invert());
    /// ```
    #[doc(alias("face_towards", "look_to", "looking_at", "looking_to", "view_matrix"))]
    #[doc(alias("look_at_rh", "look_at_lh", "look_to_rh", "look_to_lh"))]
    #[doc(alias("look_at_mat4", "look_at_affine3", "look_at_affine3a", "look_at_quat"))]
    #[doc(alias("look_to_mat4", "look_to_affine3", "look_to_affine3a", "look_to_quat"))]
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[must_use]
    fn look_at(direction: Self::Vector, up: Self::Vector) -> Self {
        Self::from_components(LookAt.single(direction.into_components(), up.into_components()))
    }

    /// [`look_at`](Self::look_at), under a name that cgmath's prelude leaves free.
    ///
    /// ```
    /// # use rotation_arc::RotationArcExt;
    /// let straight_behind = <[f64; 4]>::look_rotation([0.0, 0.0, -1.0], [0.0, 1.0, 0.0]);
    /// assert_eq!(straight_behind.map(f64::abs), [0.0, 1.0, 0.0, 0.0]);
    /// ```
    #[doc(alias = "LookRotation")]
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[must_use]
    fn look_rotation(direction: Self::Vector, up: Self::Vector) -> Self {
        Self::look_at(direction, up)
    }

    /// [`look_at`](Self::look_at) that reports two vectors that do not settle the rotation.
    /// Otherwise the two have the same bits.
    ///
    /// # Errors
    ///
    /// [`Error::ZeroLength`] or [`Error::NotFinite`], for the first vector that has no direction;
    /// otherwise [`Error::UpParallelToDirection`], if the two are exactly parallel. Where they are
    /// so but for rounding, the result is `Ok`, and its roll follows their last bits:
    /// [`Aim::try_at`] has a tolerance.
    ///
    /// ```
    /// # use rotation_arc::RotationArcExt;
    /// let error = <[f32; 4]>::try_look_at([0.0, -30.0, 0.0], [0.0, 1.0, 0.0]).unwrap_err();
    /// assert_eq!(error.to_string(), "`up` is parallel to `direction`");
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn try_look_at(direction: Self::Vector, up: Self::Vector) -> Result<Self, Error> {
        checked::look_at(direction.into_components(), up.into_components())
            .map(Self::from_components)
    }

    /// The rotation that lines up two axes of a model with two directions. It takes `from` exactly
    /// to `to`, and `from2` as near to `to2` as that allows.
    ///
    /// It is within 1 ε rad of the exact rotation in `f32` and 16 ε rad in `f64`.
    ///
    /// If `from2` is exactly parallel to `from`, or `to2` to `to`, or either is zero, NaN or
    /// infinite, the result is the plain arc from `from` to `to`. Where they are parallel but for
    /// rounding, the roll follows their last bits. For directions that carry noise, use
    /// [`aim`](Self::aim).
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

    /// The one rotation that best matches many pairs of directions, such as stars or sensor
    /// readings: the q with the least Σ |q · from − to|².
    ///
    /// This is Wahba's problem. **For points, use [`fit_points`](Self::fit_points)**: once they are
    /// centred, nothing shows how coarsely they were rounded. **Lengths are weights**, |to| |from|
    /// for each pair, so pass unit vectors to weigh all alike. It reads the pairs once, in constant
    /// memory.
    ///
    /// **Nearly parallel directions hardly hold the twist about their common line.** If they are no
    /// further apart than their noise, the noise chooses that twist, and nothing in the result says
    /// so. Nor does it say if the pairs match at all. [This recipe](crate::recipes::fit#directions)
    /// tests both.
    ///
    /// - The result is a rotation, never a mirror. Half turns, coplanar pairs and just two pairs
    ///   are ordinary input.
    /// - A pair with a zero vector has no weight. If only one pair has weight, the result has the
    ///   bits of [`rotation_arc`](Self::rotation_arc).
    /// - Where the pairs leave the twist open to within their own rounding, as pairs on one line
    ///   do, the result is the smallest of the best rotations. Among half turns, it is that about
    ///   the axis nearest Y, or else X.
    /// - A light pair across a heavy one settles the twist, down to 2e-15 of its weight in `f32`
    ///   and 1e-28 in `f64`. Across several heavy pairs on one line, the floors are 1e-12 and 2e-21
    ///   of their whole weight.
    ///
    /// Otherwise it is within 2 ε rad of exact in `f32` and 32 ε in `f64`, times max(1, s₁ / (s₂ +
    /// s₃)), however many pairs there are. Here s₁ ≥ s₂ ≥ |s₃| are the singular values of Σ to ·
    /// fromᵀ, with s₃ signed as its determinant.
    ///
    /// # Errors
    ///
    /// [`Error::NotFinite`] for a NaN or infinite component; otherwise [`Error::NoPairWithWeight`].
    ///
    /// ```
    /// # use rotation_arc::RotationArcExt;
    /// let seen = [
    ///     ([1.0, 0.0, 0.0], [0.0, 1.0, 0.1]),
    ///     ([0.0, 1.0, 0.0], [-1.0, 0.0, 0.0]),
    /// ];
    /// let q = <[f32; 4]>::best_fit(seen)?;
    /// approx::assert_relative_eq!(
    ///     q.twist_angle([0.0, 0.0, 1.0]).to_degrees(),
    ///     90.0,
    ///     epsilon = 1e-4
    /// );
    /// # Ok::<(), rotation_arc::Error>(())
    /// ```
    ///
    /// # The rotation nearest to a matrix
    ///
    /// Pair each axis with its column. The matrix may be scaled, sheared, mirrored or singular.
    ///
    /// ```
    /// # use rotation_arc::RotationArcExt;
    /// use std::f32::consts::FRAC_1_SQRT_2;
    ///
    /// let axes = [[1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0]];
    /// let columns = [[0.0, 2.0, 0.0], [-3.0, 0.0, 0.0], [0.0, 0.0, 0.5]];
    /// let nearest = <[f32; 4]>::best_fit(axes.into_iter().zip(columns))?;
    ///
    /// let quarter_turn_about_z = [0.0, 0.0, FRAC_1_SQRT_2, FRAC_1_SQRT_2];
    /// approx::assert_relative_eq!(nearest[..], quarter_turn_about_z);
    /// # Ok::<(), rotation_arc::Error>(())
    /// ```
    #[doc(alias("align_vectors", "wahba", "from_matrix", "nearest_rotation"))]
    #[inline]
    fn best_fit(
        pairs: impl IntoIterator<Item = (Self::Vector, Self::Vector)>,
    ) -> Result<Self, Error> {
        let pairs = pairs.into_iter().map(Pair::of);
        checked::fits::best_fit(pairs).map(Self::from_components)
    }

    /// The rotation and translation that best take one set of points to another, such as a model to
    /// its scan: those with the least Σ |moved from − to|².
    ///
    /// This is Kabsch's problem. For a scale too, see [`PointFit::with_scale`].
    ///
    /// **The best fit need not be the true one.** For measured points that lie near one line, noise
    /// chooses the roll about that line, while `rms` is small and `unique` is true. A mirror image
    /// or a wrong match has a best fit too. So check both [`PointFit::lever`] and `rms`, as the
    /// [recipes](crate::recipes::fit) do.
    ///
    /// **For 2D points, use [`fit_points_about`](Self::fit_points_about).** This fit may turn their
    /// plane over, which mirrors the picture.
    ///
    /// # The pairs are read several times
    ///
    /// Each reading clones the iterator, so closures in it run several times, and every clone must
    /// give the same pairs. The fit itself takes constant memory, but **an owned collection is
    /// copied for each reading**. Lend it instead: pass `pairs.iter().copied()`, not `pairs`.
    ///
    /// # Accuracy and edge cases
    ///
    /// - The rotation has the bound of [`best_fit`](Self::best_fit) on the exactly centred points,
    ///   however many they are and however far from the origin.
    /// - Where a motion fits exactly but for rounding, the points land, and `rms` is, within 4 ε of
    ///   their largest length in `f32` and 32 ε in `f64`.
    /// - It is never a mirror. Coplanar points, half turns and a point at the origin are ordinary
    ///   input.
    /// - A point is rounded by ε of its distance from the origin. Where the points leave the
    ///   rotation open to within twice that, as one, two, or any number on a line do, it is the
    ///   smallest of the best, and `unique` is false. A thin rod that is well over its rounding
    ///   keeps its twist.
    ///
    /// # Errors
    ///
    /// [`Error::NotFinite`] for a NaN or infinite component, and [`Error::NoPairWithWeight`] if
    /// there are no pairs. [`Error::PairsChanged`] if two readings differ in their count; a change
    /// that keeps the count cannot be seen.
    ///
    /// ```
    /// # use rotation_arc::RotationArcExt;
    /// // A triangle is turned by 90° about Z, and lifted by 5.
    /// let pairs = vec![
    ///     ([0.0, 0.0, 0.0], [0.0, 0.0, 5.0]),
    ///     ([2.0, 0.0, 0.0], [0.0, 2.0, 5.0]),
    ///     ([0.0, 1.0, 0.0], [-1.0, 0.0, 5.0]),
    /// ];
    /// let fit = <[f32; 4]>::fit_points(pairs.iter().copied())?;
    /// assert_eq!(fit.rotation.rotation_angle().to_degrees().round(), 90.0);
    /// assert_eq!(fit.translation.map(f32::round), [0.0, 0.0, 5.0]);
    /// # Ok::<(), rotation_arc::Error>(())
    /// ```
    #[doc(alias("kabsch", "procrustes", "registration", "superpose"))]
    #[inline]
    fn fit_points(
        pairs: impl IntoIterator<Item = (Self::Vector, Self::Vector), IntoIter: Clone>,
    ) -> Result<PointFit<Self>, Error> {
        let pairs = pairs.into_iter().map(Pair::of);
        checked::fits::fit_points(pairs, Rotations::Any).map(PointFit::new)
    }

    /// [`fit_points`](Self::fit_points) with a weight for each pair: the least Σ weight · |moved
    /// from − to|².
    ///
    /// A weight of k is the pair k times, and 0 leaves it out. Only the ratios of the weights
    /// matter.
    ///
    /// A heavy point's rounding counts times its weight, so far lighter points land only as well as
    /// that allows. In `f64`, the bound on the rotation needs each weight but 0 to be at least
    /// 1e-150 of their sum, or products underflow.
    ///
    /// # Errors
    ///
    /// For the first pair that is bad, even with a weight of 0: [`Error::NotFinite`] for a NaN or
    /// infinite component or weight, or [`Error::NegativeWeight`]. Otherwise
    /// [`Error::NoPairWithWeight`], if none has any. [`Error::PairsChanged`] as for `fit_points`.
    ///
    /// ```
    /// # use rotation_arc::RotationArcExt;
    /// let (origin, trusted, doubtful) = ([0.0; 3], [4.0, 0.0, 0.0], [8.0, 0.0, 0.0]);
    /// let pairs = [(origin, trusted, 3.0), (origin, doubtful, 1.0)];
    /// let fit = <[f32; 4]>::fit_points_weighted(pairs)?;
    /// assert_eq!(fit.translation, [5.0, 0.0, 0.0]);
    /// # Ok::<(), rotation_arc::Error>(())
    /// ```
    #[inline]
    fn fit_points_weighted(
        pairs: impl IntoIterator<Item = (Self::Vector, Self::Vector, Self::Scalar), IntoIter: Clone>,
    ) -> Result<PointFit<Self>, Error> {
        let pairs = pairs.into_iter().map(WeightedPair::of);
        checked::fits::fit_points_weighted(pairs, Rotations::Any).map(PointFit::new)
    }

    /// [`fit_points`](Self::fit_points) for a motion that turns only about `axis`: for points in a
    /// picture or on a map, and for scans or tracks whose gravity is known.
    ///
    /// The translation is free in all three dimensions, and [`with_scale`](PointFit::with_scale)
    /// works as before. For the signed angle, call `fit.rotation.twist_angle(axis)`.
    ///
    /// - Two points settle it, so a straight track does too, unless it runs along `axis`.
    /// - Where the turn is open to within the points' rounding, as for points along `axis`, it is
    ///   the identity, and `unique` is false.
    /// - All else is as for `fit_points`, the several readings of the pairs too. In the bound on
    ///   the rotation, read [`lever`](PointFit::lever)² times the number of pairs for s₂ + s₃.
    ///
    /// # Errors
    ///
    /// [`Error::ZeroLength`] or [`Error::NotFinite`] for an `axis` with no direction. Otherwise
    /// those of `fit_points`.
    ///
    /// ```
    /// # use rotation_arc::RotationArcExt;
    /// // Two points of a picture change places. `fit_points` would turn the picture over.
    /// let (left, right) = ([0.0, 0.0, 0.0], [1.0, 0.0, 0.0]);
    /// let z = [0.0, 0.0, 1.0];
    /// let fit = <[f32; 4]>::fit_points_about([(left, right), (right, left)], z)?;
    /// assert_eq!(fit.rotation.twist_angle(z).to_degrees(), 180.0);
    /// assert!(fit.unique);
    /// # Ok::<(), rotation_arc::Error>(())
    /// ```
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

    /// [`fit_points_about`](Self::fit_points_about) with a weight for each pair, as in
    /// [`fit_points_weighted`](Self::fit_points_weighted).
    ///
    /// # Errors
    ///
    /// [`Error::ZeroLength`] or [`Error::NotFinite`] for an `axis` with no direction. Otherwise
    /// those of `fit_points_weighted`.
    ///
    /// ```
    /// # use rotation_arc::RotationArcExt;
    /// // A track heads north where it should head east. Its last fix is lost.
    /// let fixes = [
    ///     ([0.0, 0.0, 0.0], [0.0, 0.0, 0.0], 1.0),
    ///     ([0.0, 9.0, 0.0], [9.0, 0.0, 0.0], 4.0),
    ///     ([0.0, 20.0, 0.0], [0.0, 0.0, 0.0], 0.0),
    /// ];
    /// let up = [0.0, 0.0, 1.0];
    /// let fit = <[f32; 4]>::fit_points_about_weighted(fixes, up)?;
    /// assert_eq!(fit.rotation.twist_angle(up).to_degrees().round(), -90.0);
    /// # Ok::<(), rotation_arc::Error>(())
    /// ```
    #[inline]
    fn fit_points_about_weighted(
        pairs: impl IntoIterator<Item = (Self::Vector, Self::Vector, Self::Scalar), IntoIter: Clone>,
        axis: Self::Vector,
    ) -> Result<PointFit<Self>, Error> {
        let rotations = checked::fits::about(to_f64s(axis))?;
        let pairs = pairs.into_iter().map(WeightedPair::of);
        checked::fits::fit_points_weighted(pairs, rotations).map(PointFit::new)
    }

    /// Makes an [`Aim`], which places a model, or keeps a model or a camera on a moving target.
    /// `forward` is the way that it points when it is not rotated.
    ///
    /// It is steady on directions that carry noise, as mesh normals and `target - position` do. It
    /// is cheap enough to make in the call: only an [upright](Aim::upright) aim needs keeping.
    ///
    /// **For a sprite, use [`rotation_arc_about`](Self::rotation_arc_about).** Unless it is
    /// upright about Z, an aim mirrors a picture that has to turn right round.
    ///
    /// ```
    /// # use rotation_arc::RotationArcExt;
    /// let stand = <[f32; 4]>::aim([0.0, 1.0, 0.0]);
    /// assert_eq!(stand.at([0.0, -1.0, 0.0]), [1.0, 0.0, 0.0, 0.0]);
    /// approx::assert_relative_eq!(stand.at([3e-33, -1.0, 0.0])[..], [1.0, 0.0, 0.0, 0.0]);
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[must_use]
    fn aim(forward: impl Into<Self::Vector>) -> Aim<Self> {
        Aim::new(forward.into())
    }

    /// One step of a turn at a limited rate: this orientation, turned by at most `max` the short
    /// way toward `goal`, roll included.
    ///
    /// Once in reach, the result is `goal` itself, so `==` tells that you have arrived. For a `max`
    /// that is zero, negative or NaN, it is `self`. Either comes back untouched, whatever the sign
    /// of its `w`, if its squared length is within 2e-4 of 1, and is normalised otherwise. A zero,
    /// NaN or infinite quaternion counts as the identity.
    ///
    /// On the way it may point anywhere, and may bank. To stay on a moving target, use
    /// [`Aim::track`]. In `f32`, a step under about 5e-8 rad can be lost in rounding, and the
    /// orientation then stops moving.
    ///
    /// ```
    /// # use rotation_arc::RotationArcExt;
    /// let (level, rolled) = ([0.0_f32, 0.0, 0.0, 1.0], [0.0, 0.0, 0.6, 0.8]);
    /// approx::assert_relative_eq!(level.turn_toward(rolled, 0.5).rotation_angle(), 0.5);
    /// assert_eq!(level.turn_toward(rolled, 2.0), rolled);
    /// ```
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

    /// The same rotation, with the sign that continues a motion: `self` or `-self`, whichever is
    /// nearer to `previous`.
    ///
    /// Our results have `w >= 0`, so a smooth motion changes sign each time it passes a half turn.
    /// That breaks whatever works on components: filters, splines, keyframes, deltas sent over a
    /// network. Pass each frame through this, with the frame before as it came out. **The result
    /// may have `w < 0`.**
    ///
    /// It is `self` for a tie, or a `previous` that is zero, NaN or infinite. A `self` that is not
    /// normalised is first treated as [`turn_toward`](Self::turn_toward) treats one.
    ///
    /// ```
    /// # use rotation_arc::RotationArcExt;
    /// // A heading passes straight behind.
    /// let [before, after] =
    ///     [0.01_f32, -0.01].map(|x| <[f32; 4]>::look_at([x, 0.0, -1.0], [0.0, 1.0, 0.0]));
    /// assert!(before[1] > 0.99 && after[1] < -0.99);
    /// assert!(after.continuous_with(before)[1] > 0.99);
    /// ```
    #[doc(alias("make_compatible", "hemisphere", "unwrap"))]
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[must_use]
    fn continuous_with(self, previous: Self) -> Self {
        from_f64s(continuous::nearer_sign::<Self::Scalar>(
            to_f64s(self),
            to_f64s(previous),
        ))
    }

    /// [`rotation_arc`](Self::rotation_arc) for many pairs at once, on vector instructions. It sets
    /// `out[i]` to the bits of `rotation_arc(from[i], to[i])`.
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

    /// [`rotation_arc`](Self::rotation_arc) from one direction to many, on vector instructions: for
    /// instances on normals, particles along their velocities, or bonds. It sets `out[i]` to the
    /// bits of `rotation_arc(from, to[i])`.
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
    fn rotation_arc_each(
        from: Self::Vector,
        to: &[Self::Vector],
        out: &mut [Self],
    ) -> Result<(), Error> {
        checked::same_length(("to", to), ("out", out))?;
        batch::evaluate(ShortestArc, from.into_components(), to, out);
        Ok(())
    }

    /// [`look_at`](Self::look_at) for many directions at once, on vector instructions: for
    /// billboards or crowds. It sets `out[i]` to the bits of `look_at(directions[i], up)`.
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
    /// assert_eq!(
    ///     out,
    ///     [[0.0, 0.0, 0.0, 1.0], <[f32; 4]>::look_at(directions[1], up)]
    /// );
    /// # Ok::<(), rotation_arc::Error>(())
    /// ```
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

    /// [`rotation_arc`](Self::rotation_arc), with your own choice of axis for a half turn.
    ///
    /// Where `from` and `to` are opposite to within 4 ε rad, the result is a half turn about the
    /// perpendicular to `from` that is nearest `axis`. Otherwise, or if `axis` is along `from`,
    /// zero, NaN or infinite, it has the bits of `rotation_arc`. That window is too narrow for
    /// directions that carry noise: see [`aim`](Self::aim).
    ///
    /// ```
    /// # use rotation_arc::RotationArcExt;
    /// // Turn round and stay upright in a Z-up world.
    /// let (east, west, up) = ([1.0, 0.0, 0.0], [-1.0, 0.0, 0.0], [0.0, 0.0, 1.0]);
    /// let q = <[f32; 4]>::rotation_arc_with_fallback(east, west, up);
    /// assert_eq!(q, [0.0, 0.0, 1.0, 0.0]);
    /// ```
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

    /// The shortest rotation of `from` onto `to` or `-to`, whichever is nearer: at most 90°. For
    /// things that look the same from both ends. At exactly 90° it goes to `to`.
    ///
    /// ```
    /// # use rotation_arc::RotationArcExt;
    /// let q = <[f32; 4]>::rotation_arc_colinear([0.0, 1.0, 0.0], [0.0, -2.0, 0.0]);
    /// assert_eq!(q, [0.0, 0.0, 0.0, 1.0]);
    /// ```
    #[doc(alias = "from_rotation_arc_colinear")]
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[must_use]
    fn rotation_arc_colinear(from: Self::Vector, to: Self::Vector) -> Self {
        from_f64s(colinear::arc::<Self::Scalar>(to_f64s(from), to_f64s(to)))
    }

    /// A part of the arc from `from` to `to`, to blend between two directions at constant speed. A
    /// `fraction` of 0 gives the identity, and 1 the whole arc.
    ///
    /// Any finite fraction works, so `w` may be negative; NaN or infinity gives the identity. The
    /// error bound is for fractions up to 1.5 in size, and grows in proportion beyond.
    ///
    /// To slerp two directions, apply it to `from`, whose length it keeps. **In 2D, opposite
    /// directions would leave the picture**: take a part of the angle of
    /// [`rotation_arc_about`](Self::rotation_arc_about), as the [migration
    /// page](crate::migration#glam) does.
    ///
    /// ```
    /// # use rotation_arc::RotationArcExt;
    /// let q = <[f32; 4]>::rotation_arc_scaled([1.0, 0.0, 0.0], [0.0, 1.0, 0.0], 1.0 / 3.0);
    /// approx::assert_relative_eq!(q.rotation_angle().to_degrees(), 30.0);
    /// ```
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

    /// The arc from `from` to `to`, cut short at the angle `max`: one step of a guided missile.
    ///
    /// Once `to` is in reach, the result has the bits of [`rotation_arc`](Self::rotation_arc). A
    /// `max` that is zero, negative or NaN gives the identity. In 2D, an about-face would leave the
    /// picture: the [migration page](crate::migration#glam) has a step that does not.
    ///
    /// ```
    /// # use rotation_arc::RotationArcExt;
    /// let step = <[f32; 4]>::rotation_arc_limited([0.0, 0.0, 1.0], [0.0, 0.0, -1.0], 0.1);
    /// approx::assert_relative_eq!(step.rotation_angle(), 0.1);
    /// ```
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

    /// The turn about `axis` that brings `from` nearest to `to`: a turret's yaw, or a sprite's
    /// rotation about Z. The sprite is never mirrored.
    ///
    /// The identity if either vector lies along `axis`, or if any of the three is zero, NaN or
    /// infinite. Where one does but for rounding, the turn follows its last bits: [`Aim::angles`]
    /// gives a yaw that is steady there.
    ///
    /// ```
    /// # use rotation_arc::RotationArcExt;
    /// let up = [0.0, 1.0, 0.0];
    /// let yaw = <[f32; 4]>::rotation_arc_about([0.0, 0.0, 1.0], [3.0, 99.0, 0.0], up);
    /// approx::assert_relative_eq!(yaw.twist_angle(up).to_degrees(), 90.0);
    /// ```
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

    /// A right-handed turn by `angle` about `axis`, which may have any length.
    ///
    /// Any finite angle works, so `w` may be negative. A NaN or infinite angle, or an axis that is
    /// zero, NaN or infinite, gives the identity.
    ///
    /// ```
    /// # use rotation_arc::RotationArcExt;
    /// let q = <[f32; 4]>::rotation_from_axis_angle([0.0, 0.0, 5.0], 60_f32.to_radians());
    /// approx::assert_relative_eq!(q[2], 0.5);
    /// ```
    #[doc(alias = "from_axis_angle")]
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[must_use]
    fn rotation_from_axis_angle(axis: Self::Vector, angle: Self::Angle) -> Self {
        from_f64s(axis_angle::rotation::<Self::Scalar>(
            to_f64s(axis),
            to_radians(angle),
        ))
    }

    /// The angle of this rotation, from 0 to π.
    ///
    /// Its relative error is at most 2 ε in `f32` and 16 ε in `f64`.
    ///
    /// The same for `q`, `-q`, and a `q` that has drifted from unit length. A zero, NaN or infinite
    /// quaternion counts as the identity.
    ///
    /// ```
    /// # use rotation_arc::RotationArcExt;
    /// assert_eq!([1e-9_f64, 0.0, 0.0, 1.0].rotation_angle(), 2e-9);
    /// assert_eq!([0.0_f32, 0.0, 0.0, 1.0000001].rotation_angle(), 0.0);
    /// ```
    #[doc(alias("angle", "to_axis_angle"))]
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[must_use]
    fn rotation_angle(self) -> Self::Angle {
        from_f64s([axis_angle::angle::<Self::Scalar>(to_f64s(self))])
    }

    /// The unit axis that goes with [`rotation_angle`](Self::rotation_angle), or `None` for the
    /// identity.
    ///
    /// The same for `q`, `-q`, and a `q` that has drifted from unit length. Of a half turn's two
    /// axes, it is the one whose first non-zero component is positive. A zero, NaN or infinite
    /// quaternion gives `None`.
    ///
    /// ```
    /// # use rotation_arc::RotationArcExt;
    /// assert_eq!(
    ///     [0.0_f32, 0.6, 0.0, -0.8].rotation_axis(),
    ///     Some([0.0, -1.0, 0.0])
    /// );
    /// assert_eq!([0.0_f32, 0.0, 0.0, 1.0].rotation_axis(), None);
    /// ```
    #[doc(alias("axis", "to_axis_angle"))]
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[must_use]
    fn rotation_axis(self) -> Option<Self::Vector> {
        axis_angle::axis::<Self::Scalar>(to_f64s(self)).map(from_f64s)
    }

    /// The signed turn about `axis`, in (−π, π]: the angle of the twist of
    /// [`swing_twist`](Self::swing_twist).
    ///
    /// For the signed angle between two vectors, measured in the plane across `axis`, take this of
    /// [`rotation_arc_about`](Self::rotation_arc_about). That of the plain arc is another angle,
    /// unless both vectors lie in the plane. Near a half-turn swing, the last bits of `self` set
    /// the twist.
    ///
    /// The same for `q`, `-q`, and a `q` that has drifted from unit length. Zero if `self` or
    /// `axis` is zero, NaN or infinite.
    ///
    /// ```
    /// # use rotation_arc::RotationArcExt;
    /// let up = [0.0, 1.0, 0.0];
    /// let q = <[f32; 4]>::rotation_from_axis_angle(up, 270_f32.to_radians());
    /// approx::assert_relative_eq!(q.twist_angle(up).to_degrees(), -90.0);
    /// ```
    #[doc(alias("signed_angle", "SignedAngle"))]
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[must_use]
    fn twist_angle(self, axis: Self::Vector) -> Self::Angle {
        Components::from_components([swing_twist::angle(to_f64s(self), to_f64s(axis))])
    }

    /// Splits this rotation into `(swing, twist)`: a twist about `axis`, and then a swing about a
    /// perpendicular.
    ///
    /// `swing * twist` is `self`, at unit length and with `w >= 0`, so the answer is the same for
    /// `q`, `-q`, and a `q` that has drifted. Where the swing is a half turn, or `axis` is zero,
    /// NaN or infinite, the twist is the identity. A zero, NaN or infinite quaternion gives two
    /// identities.
    ///
    /// Near a half-turn swing, the last bits of `self` set the twist, so noise there can make it
    /// anything.
    ///
    /// ```
    /// # use rotation_arc::RotationArcExt;
    /// use std::f32::consts::FRAC_1_SQRT_2;
    ///
    /// let (swing, twist) = [0.5_f32, 0.5, 0.5, 0.5].swing_twist([0.0, 1.0, 0.0]);
    /// assert_eq!(twist, [0.0, FRAC_1_SQRT_2, 0.0, FRAC_1_SQRT_2]);
    /// assert_eq!(swing, [FRAC_1_SQRT_2, 0.0, 0.0, FRAC_1_SQRT_2]);
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[must_use]
    fn swing_twist(self, axis: Self::Vector) -> (Self, Self) {
        let [swing, twist] = swing_twist::split::<Self::Scalar>(to_f64s(self), to_f64s(axis));
        (from_f64s(swing), from_f64s(twist))
    }

    /// Spins an object with the mouse in a perspective view, so that the grabbed point stays under
    /// the pointer.
    ///
    /// It is the turn of a ball that is dragged from under one ray to under another. Apply it after
    /// the object's rotation.
    ///
    /// The rays are directions from the eye, in the same space as `ball`. Each touches the sphere
    /// at its first hit or, on a miss, at the nearest point of the silhouette as the eye sees it.
    /// The result is the arc between the two points, about the centre. So the grabbed point stays
    /// under the pointer while that is on the ball, nothing jumps at the rim, and dragging back
    /// undoes a drag.
    ///
    /// | Input | Result |
    /// |---|---|
    /// | The eye is inside the sphere, or on it | A ray touches where it leaves the sphere. |
    /// | A ray through the centre | It touches the point nearest the eye. |
    /// | The sphere is behind a ray | A miss like any other. |
    /// | A ray points straight away from the sphere | The identity: no point of the silhouette is nearest. |
    /// | A ray is zero, the radius is not positive, or anything is NaN or infinite | The identity. |
    ///
    /// The error grows with the eye's distance D, in radii, because `center - eye` is rounded to
    /// `f64`. For rays within 0.7 radii of the centre it is at most (16 + 2 D) ε rad in `f64`, and
    /// in `f32` 2 ε rad up to D = 1e8. A ray that grazes the sphere moves its touching point by the
    /// square root of that error: 1e-7 rad in `f64` from a few radii away. Near a half turn, divide
    /// each bound by the result's `w`.
    ///
    /// ```
    /// use rotation_arc::{RotationArcExt, Trackball};
    ///
    /// let ball = Trackball {
    ///     eye: [0.0, 0.0, 2.0],
    ///     center: [0.0; 3],
    ///     radius: 1.0,
    /// };
    /// // From the middle of the ball to beyond its right edge, which is 60° round from here.
    /// let q = <[f32; 4]>::trackball(ball, [0.0, 0.0, -1.0], [1.0, 0.0, -1.0]);
    /// approx::assert_relative_eq!(q.twist_angle([0.0, 1.0, 0.0]).to_degrees(), 60.0);
    /// ```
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

    /// Spins an object, or orbits a camera, with the mouse: the turn of a drag from one pixel to
    /// another.
    ///
    /// Pixels have their origin at the top left, and y down. The [recipes](crate::recipes::drag)
    /// say where to measure a drag from.
    ///
    /// The result is in view space: x right, y up, z toward the viewer. Apply it after the rotation
    /// that the object had when the pointer was at `from`. A radius that is not positive, an `up`
    /// with no direction, or anything NaN or infinite gives the identity, except that an infinite
    /// limit of [`Orbit`](DragStyle::Orbit) is no limit.
    ///
    /// In `f64` the usual bound has limits. `Sphere` is as accurate as its rim allows, as
    /// [`trackball`](Self::trackball) is. Near a half turn, the bound of `Sphere` and `Rounded` is
    /// divided by the result's `w`. That of `Free`, `Turntable` and `Orbit` is for drags of up to 4
    /// radii, and limits within a turn of zero, and grows in proportion beyond. In `f32` these show
    /// only at a scale 1e8 times more extreme.
    ///
    /// ```
    /// use rotation_arc::{DragStyle, RotationArcExt, Viewport};
    ///
    /// // Well outside the ball, a drag to the right still turns the object to the right.
    /// let ball = Viewport {
    ///     width: 1600.0,
    ///     height: 600.0,
    /// }
    /// .ball();
    /// let q = <[f32; 4]>::screen_drag(DragStyle::Rounded, ball, [1150.0, 300.0], [1550.0, 300.0]);
    /// approx::assert_relative_eq!(
    ///     q.twist_angle([0.0, 1.0, 0.0]).to_degrees(),
    ///     15.59673,
    ///     epsilon = 1e-5
    /// );
    /// ```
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

    /// The classic virtual trackball, for a whole viewport: [`screen_drag`](Self::screen_drag) in
    /// the style [`Sphere`](DragStyle::Sphere), on the viewport's [`ball`](Viewport::ball).
    ///
    /// Outside the ball a drag only rolls about z, and one from there to the far rim can jump by
    /// 180° in a pixel. The other styles of `screen_drag` do not. An empty viewport, or anything
    /// NaN or infinite, gives the identity.
    ///
    /// ```
    /// use rotation_arc::{RotationArcExt, Viewport};
    ///
    /// // From the centre, half of the ball's radius to the right.
    /// let q = <[f32; 4]>::screen_trackball(
    ///     Viewport {
    ///         width: 1600.0,
    ///         height: 400.0,
    ///     },
    ///     [800.0, 200.0],
    ///     [900.0, 200.0],
    /// );
    /// approx::assert_relative_eq!(q.twist_angle([0.0, 1.0, 0.0]).to_degrees(), 30.0);
    /// ```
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
