//! [`Aim`]: its documentation, and the choice of formula.

#[cfg(feature = "serde")]
mod ron_migration;
#[cfg(feature = "serde")]
mod stored;

use crate::algorithm::aim::angles::{self, Angles};
use crate::algorithm::aim::follow::follow;
use crate::algorithm::aim::steady::{SteadyArc, ToleranceCones};
use crate::algorithm::aim::track::track;
use crate::algorithm::aim::upright::{Gimbal, Upright};
use crate::algorithm::batch::{self, read_ahead::ReadAhead};
use crate::algorithm::formula::Formula;
use crate::algorithm::numeric::components::{from_f64s, to_f64s, to_radians};
use crate::algorithm::numeric::float::{Float, narrow};
use crate::algorithm::numeric::vector::{IDENTITY, Quaternion, Vector, X};
use crate::algorithm::numeric::{cold_path, cold_path_one};
use crate::checked::{require_direction, same_length};
use crate::{Error, RotationArcExt};
use core::fmt;
use core::marker::PhantomData;

/// The direction between two `f32` positions has a rounding error that is well below this, even if
/// the positions are thousands of times further from the origin than from each other.
const DEFAULT_TOLERANCE: f64 = 1e-3;
/// Up to this angle, [`ToleranceCones`] places the boundary of a cone accurately.
const MAX_TOLERANCE: f64 = 0.5;

/// Points a model or a camera along directions, with a stable roll.
///
/// An `Aim` stores the axes of your model. It does not store a rotation, so many objects can share
/// one. Create it with [`RotationArcExt::aim`]. Choose the method by **what decides the roll**, and
/// not by whether the object moves:
///
/// - **Nothing**, as for a rock or a ceiling lamp. [`at`](Self::at) places such an object once.
/// - **A rest pose**, as for a leaf or a vehicle on terrain. You need no `Aim`: use
///   `rotation_arc(rest_direction, direction) * rest_rotation`.
/// - **An up vector or a second direction**, as for a decal, a character or a camera. Add
///   [`upright`](Self::upright), and then call one of these methods:
///   - [`at`](Self::at) places an object once.
///   - [`follow`](Self::follow) also keeps the heading while the direction is vertical or zero.
///   - [`track`](Self::track) also limits the roll, for a target that may pass overhead.
///   - [`at_angles`](Self::at_angles) builds a rotation from a yaw and a pitch, for a constant
///     `up`. [`angles`](Self::angles) computes those two angles from a direction, and
///     [`angles_of`](Self::angles_of) computes them from a rotation.
/// - **Only the previous frame**, as for a walker on a planet or a missile. Call
///   [`follow`](Self::follow) without `upright`. It does not flip, but it **drifts** whenever the
///   direction moves in a loop, so use it only if no other answer applies.
///
/// [Which call to use](crate#which-call-to-use) has the code for each case.
///
/// ```
/// use glam::{Quat, Vec3};
/// use rotation_arc::RotationArcExt;
///
/// // Two normals of one ceiling differ by rounding error. The two lamps get the same roll.
/// let lamp = Quat::aim(Vec3::Y);
/// let first = lamp.at(Vec3::new(1e-8, -1.0, 0.0));
/// let second = lamp.at(Vec3::new(0.0, -1.0, -1e-8));
/// assert!((first * Vec3::Z).abs_diff_eq(second * Vec3::Z, 1e-7));
///
/// // A camera faces +X, and then looks straight down. +X is now at the top of the screen.
/// let camera_forward = Vec3::NEG_Z;
/// let camera_top = Vec3::Y;
/// let world_up = Vec3::Y;
/// let camera = Quat::aim(camera_forward).upright(camera_top, world_up);
/// let previous = camera.at(Vec3::X);
/// let rotation = camera.follow(previous, Vec3::NEG_Y);
/// assert!((rotation * camera_top).abs_diff_eq(Vec3::X, 1e-6));
/// ```
///
/// # The tolerance cones
///
/// There are directions for which every roll is equally good. For an `Aim` without `upright`, that
/// happens at the opposite of its `forward` axis. For an *upright* `Aim`, which is one that was
/// created with `upright`, it happens at straight up and straight down instead. Near such a
/// direction, rounding error in the input decides the roll of
/// [`rotation_arc`](RotationArcExt::rotation_arc) and [`look_at`](RotationArcExt::look_at). Mesh
/// normals and differences of positions always contain rounding error.
///
/// An `Aim` has a small *tolerance cone* around each of those directions. Inside a cone, it chooses
/// the roll by a rule that rounding error cannot disturb. The model still points exactly along the
/// direction. [`follow`](Self::follow) and [`track`](Self::track) also use a cone around the
/// direction directly behind the object.
///
/// The angle from the centre of a cone to its boundary is the [`tolerance`](Self::tolerance), which
/// is 1e-3 rad by default. An `Aim` cannot tell whether a direction is tilted away from the centre
/// by rounding error or on purpose. So if a smaller tilt should decide the roll, lower the
/// tolerance.
///
/// # Arguments and equality
///
/// Vectors may have any length. They may have any type that converts into your library's vector
/// type, such as Bevy's `Dir3`, glam's `Vec3A` or an array. [What every method
/// promises](RotationArcExt#what-every-method-promises) also applies to the methods of `Aim`, and
/// defines ε.
///
/// Two `Aim`s are equal (`==`) if they were created from equal vectors and an equal tolerance.
/// Vectors with the same direction but different lengths are not equal. Equal `Aim`s give equal
/// results, even if their zeros have different signs, as in `Vec3::NEG_Z` and `-Vec3::Z`.
#[derive(Clone, Copy)]
pub struct Aim<Q> {
    forward: Vector,
    tolerance: f64,
    arc: SteadyArc,
    upright: Option<Verticals>,
    /// `None` unless `upright` was called with a valid `top` and `up`.
    gimbal: Option<Gimbal>,
    quaternion: PhantomData<fn() -> Q>,
}

/// The arguments of [`Aim::upright`], as they were given.
#[derive(Clone, Copy, PartialEq)]
struct Verticals {
    top: Vector,
    up: Vector,
}

impl<Q: RotationArcExt> Aim<Q> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn new(forward: Q::Vector) -> Self {
        let forward = to_f64s(forward);
        let tolerance = DEFAULT_TOLERANCE;
        let arc = SteadyArc::new::<Q::Scalar>(forward, ToleranceCones::new(tolerance));
        Self {
            forward,
            tolerance,
            arc,
            upright: None,
            gimbal: None,
            quaternion: PhantomData,
        }
    }

    /// Returns an `Aim` that also keeps the model upright.
    ///
    /// `top` is the **model's** own up axis, and `up` is the **world's** up vector. The `Aim` keeps
    /// `top` as close to `up` as possible. When you move a model to a world with a different up
    /// vector, change only `up`.
    ///
    /// For `at`, `follow` and `track`, `up` may change in every frame. **A yaw needs a constant
    /// `up`**: see [`at_angles`](Self::at_angles).
    ///
    /// ```
    /// # use glam::{Quat, Vec3};
    /// # use rotation_arc::{Error, RotationArcExt};
    /// // A camera looks along its −Z axis, and its own up axis is +Y. In this world, up is +Z.
    /// let camera_forward = Vec3::NEG_Z;
    /// let camera_top = Vec3::Y;
    /// let world_up = Vec3::Z;
    /// let camera = Quat::aim(camera_forward).upright(camera_top, world_up);
    /// assert!((camera.at(Vec3::X) * camera_top).abs_diff_eq(world_up, 1e-6));
    ///
    /// // A common mistake is to pass the world's up vector as `top` too. `try_at` detects it here.
    /// let mistake = Quat::aim(camera_forward).upright(world_up, world_up);
    /// assert_eq!(mistake.try_at(Vec3::X), Err(Error::TopParallelToForward));
    /// ```
    ///
    /// `upright` takes about as long as ten calls of [`at`](Self::at), so store its result and
    /// reuse it.
    ///
    /// # Edge cases
    ///
    /// - If `top` is exactly parallel to `forward`, or if `top` or `up` is zero, NaN or infinite,
    ///   **the `Aim` is not upright, and no error is reported**. To check an `Aim`, call
    ///   [`try_at`](Self::try_at) once with a direction that is not parallel to `up`.
    /// - A second call of `upright` replaces the first.
    #[inline]
    #[must_use]
    pub fn upright(self, top: impl Into<Q::Vector>, up: impl Into<Q::Vector>) -> Self {
        let top = to_f64s(top.into());
        let up = to_f64s(up.into());
        let gimbal = Gimbal::new(self.forward, top, up);
        let arc = match &gimbal {
            Some(gimbal) => SteadyArc::about(gimbal.pitch_axis, self.arc.cones),
            None => SteadyArc::new::<Q::Scalar>(self.forward, self.arc.cones),
        };
        Self {
            arc,
            upright: Some(Verticals { top, up }),
            gimbal,
            ..self
        }
    }

    /// Returns an `Aim` whose [tolerance cones](Aim#the-tolerance-cones) have the given angle from
    /// centre to boundary.
    ///
    /// Choose an angle that is well above the error of your directions, and below any tilt away
    /// from the centre of a cone that should affect the roll. The default is 1e-3 rad. It is the
    /// same in `f64`, because `f64` data often comes from `f32` data. For directions that were
    /// computed entirely in `f64`, a much smaller angle such as 1e-7 rad may be better.
    ///
    /// ```
    /// # use glam::{Quat, Vec3};
    /// # use rotation_arc::RotationArcExt;
    /// // The normals of a scanned ceiling have errors of about 0.02 rad.
    /// let lamp = Quat::aim(Vec3::Y).tolerance(0.05);
    /// let first = lamp.at(Vec3::new(0.02, -1.0, 0.0));
    /// let second = lamp.at(Vec3::new(0.0, -1.0, 0.02));
    /// assert!((first * Vec3::Z).abs_diff_eq(second * Vec3::Z, 0.03));
    /// ```
    ///
    /// # Edge cases
    ///
    /// - A negative or NaN angle is treated as 0. An angle above 0.5 is treated as 0.5.
    /// - The actual angle of a cone may differ from the tolerance by up to 1%.
    #[inline]
    #[must_use]
    pub fn tolerance(mut self, angle: Q::Angle) -> Self {
        let angle = to_radians(angle);
        // The default tolerance is an `f64` in every `Aim`. The nearest `f32` is slightly different,
        // and would move the boundaries of the cones.
        let is_default = Q::Scalar::from_wide(angle) == Q::Scalar::from_wide(DEFAULT_TOLERANCE);
        self.tolerance = if is_default {
            DEFAULT_TOLERANCE
        } else if angle > 0.0 {
            angle.min(MAX_TOLERANCE)
        } else {
            0.0
        };
        self.arc.cones = ToleranceCones::new(self.tolerance);
        self
    }

    /// Returns the model's forward axis, exactly as it was passed to [`aim`](RotationArcExt::aim).
    /// It is not normalised.
    ///
    /// ```
    /// # use glam::{Quat, Vec3};
    /// # use rotation_arc::RotationArcExt;
    /// let camera = Quat::aim(Vec3::NEG_Z).upright(Vec3::Y, Vec3::Y);
    /// assert_eq!(camera.forward(), Vec3::NEG_Z);
    ///
    /// let view_direction = Quat::from_rotation_y(90_f32.to_radians()) * camera.forward();
    /// assert!(view_direction.abs_diff_eq(Vec3::NEG_X, 1e-6));
    /// ```
    #[inline]
    #[must_use]
    pub fn forward(&self) -> Q::Vector {
        from_f64s(self.forward)
    }

    /// Returns the rotation that points the model's `forward` axis along `direction`. Use it to
    /// place an object once.
    ///
    /// ```
    /// # use glam::{Quat, Vec3};
    /// # use rotation_arc::RotationArcExt;
    /// let tree = Quat::aim(Vec3::Y).at(Vec3::new(3.0, 4.0, 0.0));
    /// assert!((tree * Vec3::Y).abs_diff_eq(Vec3::new(0.6, 0.8, 0.0), 1e-6));
    /// ```
    ///
    /// For a picture that must be the right way up on a wall, such as a decal, the `Aim` must be
    /// [upright](Self::upright). Otherwise the picture is sideways or upside down on some walls.
    /// Also give that `Aim` a tolerance such as 0.05, so that tiny slopes of a floor do not decide
    /// the roll.
    ///
    /// For noisy normals, such as those of a scan, set a [`tolerance`](Self::tolerance) above the
    /// noise. Otherwise the objects on a ceiling get very different rolls.
    ///
    /// To get a tangent and a bitangent for a normal, rotate X and Y by `aim(Z).at(normal)`.
    ///
    /// # When to use another method
    ///
    /// **The roll flips when `direction` crosses the boundary of a [tolerance
    /// cone](Aim#the-tolerance-cones).** For example, the results of `aim(Y).at` for
    /// (0.0009, −1, 0) and for (0.0011, −1, 0) differ by 180°. So if the direction changes, choose
    /// another call by [what decides the roll](crate#which-call-to-use).
    ///
    /// To point a camera once, use [`look_at`](RotationArcExt::look_at), with `-direction` if the
    /// camera faces −Z. A top-down camera often has a tiny tilt that decides which way is up on the
    /// screen, and `at` would ignore that tilt.
    ///
    /// # How the roll is chosen
    ///
    /// The first case that applies gives the result:
    ///
    /// 1. The `Aim` is upright, and `direction` is outside the cones around `up` and `-up`. The
    ///    result is the upright rotation. It equals `align_axes((forward, direction), (top, up))`,
    ///    within that method's error bound.
    /// 2. `direction` is outside the cone around `-forward`. The result is bit-identical to
    ///    `rotation_arc(forward, direction)`.
    /// 3. `direction` is inside the cone around `-forward`. The result is a fixed half turn,
    ///    followed by the small rotation from `-forward` to `direction`. If the `Aim` is upright,
    ///    the half turn is about the model's side axis, `forward × top`. Otherwise its axis is as
    ///    close to Y as possible, or to X if `forward` is within 1e-3 rad of Y or −Y.
    ///
    /// Inside a cone, the rotation changes continuously, although the quaternion may change sign to
    /// keep `w >= 0`.
    ///
    /// # Edge cases
    ///
    /// If `direction` or `forward` is zero, NaN or infinite, the result is the identity.
    ///
    /// # Accuracy
    ///
    /// The rotated `forward` is within 1 ε rad of `direction` in `f32`, and within 16 ε rad in
    /// `f64`. That also holds inside the cones.
    #[doc(alias("any_orthonormal_pair", "tangent"))]
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[must_use]
    pub fn at(&self, direction: impl Into<Q::Vector>) -> Q {
        let direction = to_f64s(direction.into());
        match self.upright_rotation(direction) {
            Some(q) => from_f64s(q),
            None => from_f64s(self.arc.unrounded::<Q::Scalar>(self.forward, direction)),
        }
    }

    /// Like [`at`](Self::at), but returns an error if a vector is invalid, or if an upright `Aim`
    /// cannot make the model upright. An `Ok` result is bit-identical to that of `at`.
    ///
    /// ```
    /// # use glam::{Quat, Vec3};
    /// # use rotation_arc::{Error, RotationArcExt};
    /// let model = Quat::aim(Vec3::NEG_Z).upright(Vec3::Y, Vec3::Y);
    /// let almost_straight_down = Vec3::new(1e-7, -3.0, 0.0);
    /// assert_eq!(model.try_at(almost_straight_down), Err(Error::UpParallelToDirection));
    /// ```
    ///
    /// # Errors
    ///
    /// The method returns the first of these errors that applies:
    ///
    /// 1. [`Error::ZeroLength`] or [`Error::NotFinite`] if `forward`, `top`, `up` or `direction` is
    ///    zero, NaN or infinite. They are checked in that order.
    /// 2. [`Error::TopParallelToForward`] if `upright` was called with a `top` that is exactly
    ///    parallel to `forward`.
    /// 3. [`Error::UpParallelToDirection`] if the `Aim` is upright, and `direction` is within the
    ///    tolerance of `up` or `-up`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn try_at(&self, direction: impl Into<Q::Vector>) -> Result<Q, Error> {
        let direction = to_f64s(direction.into());
        let q = match self.upright {
            Some(_) => self.upright_rotation(direction),
            None => self.arc.fast_path::<Q::Scalar>(self.forward, direction),
        };
        if let Some(q) = q {
            return Ok(from_f64s(q));
        }

        cold_path_one(move || self.check(direction))?;
        Ok(from_f64s(cold_path(move || {
            self.arc.slow_path::<Q::Scalar>(self.forward, direction)
        })))
    }

    /// Computes [`at`](Self::at) for a slice of directions, with SIMD instructions.
    ///
    /// It sets `out[i]` to a value that is bit-identical to `at(directions[i])`.
    ///
    /// ```
    /// # use glam::{Quat, Vec3};
    /// # use rotation_arc::RotationArcExt;
    /// let normals = [Vec3::X, Vec3::NEG_Y];
    /// let mut out = [Quat::IDENTITY; 2];
    /// Quat::aim(Vec3::Y).at_each(&normals, &mut out)?;
    /// assert!((out[0] * Vec3::Y).abs_diff_eq(Vec3::X, 1e-6));
    /// # Ok::<(), rotation_arc::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::LengthMismatch`] if the two slices have different lengths. `out` is then not
    /// modified.
    #[inline]
    pub fn at_each(&self, directions: &[Q::Vector], out: &mut [Q]) -> Result<(), Error> {
        same_length(("directions", directions), ("out", out))?;
        self.evaluate(directions, out);
        Ok(())
    }

    /// Computes [`at`](Self::at) for each direction of an iterator, with SIMD instructions. The
    /// results are bit-identical to those of `at`.
    ///
    /// Use it when the directions are not in a slice of your library's vectors.
    ///
    /// ```
    /// # use glam::{Quat, Vec3};
    /// # use rotation_arc::RotationArcExt;
    /// let vertices = [([5.0, 0.0, 5.0], [1.0, 0.0, 0.0]); 100]; // a position and a normal
    /// let normals = vertices.iter().map(|&(_position, normal)| normal);
    /// for rotation in Quat::aim(Vec3::Y).at_iter(normals) {
    ///     assert!((rotation * Vec3::Y).abs_diff_eq(Vec3::X, 1e-6));
    /// }
    /// ```
    ///
    /// The returned iterator reads up to 64 directions ahead, into a buffer on the stack. If you
    /// pass `&mut iterator` and want to use its remaining items later, limit the input with
    /// [`Iterator::take`], and not the result. Otherwise the items in the buffer are lost.
    #[inline]
    pub fn at_iter<I: IntoIterator<Item: Into<Q::Vector>>>(
        &self,
        directions: I,
    ) -> impl Iterator<Item = Q> + use<Q, I> {
        let aim = *self;
        let directions = directions.into_iter().map(Into::into);
        let evaluate = move |directions: &[Q::Vector], out: &mut [Q]| aim.evaluate(directions, out);
        ReadAhead::new(directions, from_f64s(X), from_f64s(IDENTITY), evaluate)
    }

    /// Turns an object from its `current` rotation so that its `forward` axis points along
    /// `direction`, without any unnecessary roll.
    ///
    /// Call it in each frame. For a sprite or a character on the ground, use [an upright
    /// `Aim`](#with-an-upright-aim).
    ///
    /// Without `upright`, only the previous frame decides the roll. The roll then never flips, as
    /// long as the direction moves smoothly, but **it drifts**. So use that form only for an object
    /// that has no rest pose and no up vector, such as a walker on a planet or a missile.
    ///
    /// ```
    /// # use glam::{Quat, Vec3};
    /// # use rotation_arc::RotationArcExt;
    /// // A character walks from the north pole of a planet to the south pole.
    /// let character = Quat::aim(Vec3::Y);
    /// let mut rotation = Quat::IDENTITY;
    /// for normal in [Vec3::X, Vec3::NEG_Y] {
    ///     rotation = character.follow(rotation, normal);
    /// }
    /// assert!((rotation * Vec3::Y).abs_diff_eq(Vec3::NEG_Y, 1e-6));
    ///
    /// // The character has not turned sideways: the axis across the path has not moved.
    /// assert!((rotation * Vec3::Z).abs_diff_eq(Vec3::Z, 1e-6));
    /// ```
    ///
    /// For an `Aim` that is not upright, the result is `current * at(current⁻¹ * direction)`. It
    /// depends on the path that the direction has taken: each time the direction moves around a
    /// loop, the object gains a roll. That roll, in radians, equals the area that the loop encloses
    /// on the unit sphere. If an object leans away from a rest pose, as a leaf or a vehicle on
    /// terrain does, use `rotation_arc(rest_direction, direction) * rest_rotation`, which does not
    /// drift.
    ///
    /// # With an upright `Aim`
    ///
    /// If the `Aim` is [upright](Self::upright), `follow` makes the object upright at once. Its
    /// result is then bit-identical to that of [`at`](Self::at), except while `direction` is within
    /// the tolerance of `up` or `-up`. There, `follow` turns from `current`, so that the object
    /// keeps its heading. The heading drifts only while `direction` circles within that tolerance.
    /// The object also keeps its heading while `direction` is zero, as a velocity is when the
    /// object stops.
    ///
    /// ```
    /// # use glam::{Quat, Vec2, Vec3};
    /// # use rotation_arc::RotationArcExt;
    /// // A sprite that is seen from above reverses, and then stops. It is not mirrored.
    /// let sprite = Quat::aim(Vec3::X).upright(Vec3::Z, Vec3::Z);
    /// let mut rotation = Quat::IDENTITY;
    /// for velocity in [Vec2::NEG_X, Vec2::ZERO] {
    ///     rotation = sprite.follow(rotation, velocity.extend(0.0));
    /// }
    /// assert!((rotation * Vec3::X).abs_diff_eq(Vec3::NEG_X, 1e-6));
    /// assert!((rotation * Vec3::Z).abs_diff_eq(Vec3::Z, 1e-6));
    /// ```
    ///
    /// **An upright object therefore rolls by up to 180° in one frame when its target passes
    /// overhead.** To avoid that, use [`track`](Self::track).
    ///
    /// # Edge cases
    ///
    /// - If `direction` or `forward` is zero, NaN or infinite, the result is `current`. It is
    ///   normalised only if its squared length differs from 1 by more than 2e-4.
    /// - If `current` is zero, NaN or infinite, it is treated as the identity.
    /// - If an upright object jumps from straight down to straight up, or the reverse, it is sure
    ///   to keep its yaw only if `direction` is within the tolerance of directly behind it. For
    ///   example, a jump from (6e-4, −1, 0) to (6e-4, 1, 0) is 1.2e-3 rad short of a half turn, and
    ///   can change the yaw by 180°.
    ///
    /// # Accuracy
    ///
    /// Each result is normalised, so the quaternion keeps its unit length over many frames. If the
    /// `Aim` is not upright, rounding adds a little to the drift of the roll. In `f32`, it added
    /// 3e-3 rad in a million frames that each turned by 1e-6 rad.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[must_use]
    pub fn follow(&self, current: Q, direction: impl Into<Q::Vector>) -> Q {
        let direction = to_f64s(direction.into());
        match self.upright_rotation(direction) {
            Some(q) => from_f64s(q),
            None => {
                let current = to_f64s(current);
                let turned = follow::<Q::Scalar>(&self.arc, self.forward, current, direction);
                from_f64s(turned)
            }
        }
    }

    /// Keeps an upright object or a camera pointed at a moving target, and limits how fast it
    /// rolls.
    ///
    /// When a target passes overhead, a camera cannot point at the target, stay upright and move
    /// smoothly, all at the same time. `track` always points at the target and moves smoothly, so
    /// the camera is not upright for some frames.
    ///
    /// `track` first turns `current` to point along `direction`, without any unnecessary roll. It
    /// then rolls the result toward upright by at most `max_roll`.
    ///
    /// If the target is directly behind the object, within the [`tolerance`](Self::tolerance), the
    /// result is upright at once. Every rotation that reverses `forward` is a half turn without
    /// roll, so `track` chooses the upright one.
    ///
    /// ```
    /// # use glam::{Quat, Vec3};
    /// # use rotation_arc::RotationArcExt;
    /// let camera = Quat::aim(Vec3::NEG_Z).upright(Vec3::Y, Vec3::Y);
    ///
    /// // The target has just passed overhead. `at` would roll the camera by 180° at once.
    /// let previous = camera.at(Vec3::new(-0.01, 1.0, 0.0));
    /// let to_target = Vec3::new(0.01, 1.0, 0.0);
    ///
    /// let dt = 1.0 / 60.0;
    /// let swing = Quat::rotation_arc(previous * camera.forward(), to_target).rotation_angle();
    /// let rotation = camera.track(previous, to_target, 3.0 * dt + 2.0 * swing);
    ///
    /// assert!((rotation * Vec3::NEG_Z).abs_diff_eq(to_target.normalize(), 1e-6));
    /// assert!((rotation * Vec3::X).abs_diff_eq(previous * Vec3::X, 0.1));
    /// ```
    ///
    /// # Choosing `max_roll`
    ///
    /// Use `max_roll = roll_rate * dt + 2.0 * swing`, as [the camera
    /// recipe](crate::recipes::aim#a-camera-on-a-moving-target) does. `roll_rate` is in radians per
    /// second (the recipe uses 3), and `dt` is the frame time. `swing` is the angle between
    /// `current * forward` and `direction`.
    ///
    /// The second term is needed when the camera pans (turns left or right) while it looks up or
    /// down by an angle e. The shortest turn tilts the horizon by tan(e) times the swing, and
    /// `track` must roll by that much to correct it. With the second term, the horizon stays level
    /// during all of these motions:
    ///
    /// - A gradual pan at an elevation of up to 63°.
    /// - A pan of up to 90° per frame at an elevation of up to 60°.
    /// - Any pan at an elevation below 45°.
    /// - A jump to any direction, if the camera had no pitch and no roll before.
    ///
    /// To cut to a new target from a steep view, set the rotation with
    /// [`look_at`](RotationArcExt::look_at) instead. Pass it `-direction` if the camera faces −Z.
    ///
    /// # Edge cases
    ///
    /// Invalid vectors and an invalid `current` are treated as in `follow`. For other input, the
    /// first row that applies gives the result:
    ///
    /// | Input | Result |
    /// |---|---|
    /// | `direction` is within the tolerance of `up` or `-up`, or the `Aim` is not upright. | The object turns to `direction`, and does not roll. The result is bit-identical to that of [`follow`](Self::follow). |
    /// | `direction` is within the tolerance of directly behind the object. | Bit-identical to [`at`](Self::at) |
    /// | `max_roll` is zero, negative or NaN. | The object turns to `direction`, and does not roll. |
    /// | The upright rotation can be reached within `max_roll`. | Bit-identical to `at` |
    ///
    /// # Accuracy
    ///
    /// The object points along `direction` as accurately as with `at`. In `f32`, a `max_roll` below
    /// 1.1e-7 rad can be lost in rounding, so that the object never rolls.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[must_use]
    pub fn track(&self, current: Q, direction: impl Into<Q::Vector>, max_roll: Q::Angle) -> Q {
        let current = to_f64s(current);
        let direction = to_f64s(direction.into());
        let max_roll = to_radians(max_roll);
        let Self { arc, forward, .. } = self;

        let upright = self.upright_rotation(direction);
        from_f64s(track::<Q::Scalar>(
            arc, *forward, current, direction, upright, max_roll,
        ))
    }

    /// Returns the yaw and the pitch of `direction`, as `(yaw, pitch)`.
    ///
    /// You can limit or smooth the two angles as plain numbers, and then convert them to a rotation
    /// with [`at_angles`](Self::at_angles).
    ///
    /// Pass the model's angles from the previous frame as `current`. The yaw then continues past
    /// ±180° instead of jumping, and it does not spin when the target is directly overhead. A yaw
    /// from `atan2` has both of those problems.
    ///
    /// If you clamp the yaw, pass the clamped value as `current`. The model then stays at its limit
    /// until the target is 180° past that limit, and then jumps to the other side. For a smooth
    /// change of side, see [A head with limits](crate::recipes::yaw_and_pitch#a-head-with-limits).
    ///
    /// ```
    /// # use glam::{Quat, Vec3};
    /// # use rotation_arc::RotationArcExt;
    /// let head = Quat::aim(Vec3::NEG_Z).upright(Vec3::Y, Vec3::Y);
    /// let max_yaw = 1.2;
    /// let previous = (max_yaw, 0.0); // the head is at its left limit
    ///
    /// // The target has just passed directly behind the head. The yaw is 181°, and not −179°.
    /// let to_target = Quat::from_rotation_y(-179_f32.to_radians()) * Vec3::NEG_Z;
    /// let (yaw, pitch) = head.angles(previous, to_target);
    /// assert_eq!(yaw.to_degrees().round(), 181.0);
    ///
    /// // So the head stays at its left limit.
    /// let rotation = head.at_angles(yaw.clamp(-max_yaw, max_yaw), pitch);
    /// assert!((rotation * Vec3::NEG_Z).x < -0.9);
    /// ```
    ///
    /// # The two angles
    ///
    /// - The **yaw** is the right-handed rotation about `up`. A yaw of 0 is the heading that the
    ///   model has when it is not rotated.
    /// - The **pitch** is the angle above the horizontal plane, from −π/2 to π/2. It is positive
    ///   toward `up`.
    ///
    /// Yaws that differ by full turns describe the same direction. The method returns the one that
    /// is closest to the current yaw, or the greater one if two are equally close. So the yaw
    /// counts full turns, and does not drift. After a thousand turns, an `f32` yaw can change only
    /// in steps of 5e-4 rad, so subtract full turns from a yaw that keeps growing.
    ///
    /// # Edge cases
    ///
    /// | Input | Result |
    /// |---|---|
    /// | `direction` is within the [`tolerance`](Self::tolerance) of `up` or `-up`. | The current yaw is kept. `at_angles` of the result may then point away from `direction` by up to twice the tolerance. |
    /// | `direction` or `forward` is zero, NaN or infinite. | `current` |
    /// | An angle in `current` is NaN or infinite. | That angle is treated as 0. |
    /// | The `Aim` is not upright. | The method assumes `upright(Y, Y)`, or `upright(Z, Z)` if `forward` is within 1e-3 rad of Y or −Y. Each call then takes as long as `upright` does. |
    /// | `forward` is within 1e-3 rad of `up` or `-up`, as for a camera that faces −Z in a Z-up world. | A yaw of 0 is the heading that the unrotated model has after it pitches to level. For example, that camera looks straight down when it is not rotated. With a yaw of 0 and a pitch of 0, it faces +Y. The angle of 1e-3 rad allows for rounding error in computed axes, and does not depend on the tolerance. |
    ///
    /// # Accuracy
    ///
    /// The error of each angle is at most 2 ε in `f32` and 16 ε in `f64`, times the larger of 1 and
    /// the angle's absolute value. That holds for any `up`, however close `direction` is to it.
    ///
    /// Outside the tolerance cones, `at_angles` of the result equals [`at(direction)`](Self::at),
    /// except for the rounding of the two angles.
    #[doc(alias("yaw", "pitch", "heading", "azimuth", "elevation"))]
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[must_use]
    pub fn angles(
        &self,
        current: (Q::Angle, Q::Angle),
        direction: impl Into<Q::Vector>,
    ) -> (Q::Angle, Q::Angle) {
        let (current_yaw, current_pitch) = current;
        let current = Angles::new(to_radians(current_yaw), to_radians(current_pitch));
        let direction = to_f64s(direction.into());

        let mut storage = None;
        let Angles { yaw, pitch } = match self.gimbal_or_default(&mut storage) {
            Some(gimbal) => {
                angles::of_direction::<Q::Scalar>(gimbal, self.arc.cones, current, direction)
            }
            None => current,
        };
        (from_f64s([yaw]), from_f64s([pitch]))
    }

    /// Returns the upright rotation that has the given yaw and pitch. Use it for an orbit camera or
    /// for mouse look.
    ///
    /// The yaw is the right-handed rotation about `up`, and the pitch is positive toward `up`.
    /// [`angles`](Self::angles) has the full definition. The rotation does not flip, even at a
    /// pitch of ±π/2.
    ///
    /// **`up` must be constant.** The direction whose yaw is 0 depends on `up`, and it reverses
    /// when `up` passes through `forward` or `-forward`. For mouse look on a planet or on walls,
    /// see [Walk around a planet](crate::recipes::place#walk-around-a-planet).
    ///
    /// ```
    /// # use glam::{EulerRot, Quat, Vec3};
    /// # use rotation_arc::RotationArcExt;
    /// let yaw = 0.5_f32;
    /// let pitch = 0.25_f32;
    ///
    /// // For a camera in Bevy, the result is the same as that of the usual Euler angles.
    /// let camera = Quat::aim(Vec3::NEG_Z).upright(Vec3::Y, Vec3::Y);
    /// let rotation = camera.at_angles(yaw, pitch);
    /// assert!(((rotation * Vec3::NEG_Z).y - pitch.sin()).abs() < 1e-6);
    /// assert!(rotation.abs_diff_eq(Quat::from_euler(EulerRot::YXZ, yaw, pitch, 0.0), 1e-6));
    ///
    /// // In ROS (X forward, Z up), a positive pitch points down, so the pitch has the opposite sign.
    /// let robot = Quat::aim(Vec3::X).upright(Vec3::Z, Vec3::Z);
    /// let in_ros = Quat::from_euler(EulerRot::ZYX, yaw, -pitch, 0.0);
    /// assert!(robot.at_angles(yaw, pitch).abs_diff_eq(in_ros, 1e-6));
    /// ```
    ///
    /// # Edge cases
    ///
    /// - The angles may be any finite numbers. A pitch beyond ±π/2 goes past the vertical, and
    ///   turns the model upside down.
    /// - An angle that is NaN or infinite is treated as 0.
    /// - If `forward` is zero, NaN or infinite, the result is the identity.
    /// - If the `Aim` is not upright, the method assumes the same axes as `angles` does.
    #[doc(alias("from_euler", "from_yaw_pitch"))]
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[must_use]
    pub fn at_angles(&self, yaw: Q::Angle, pitch: Q::Angle) -> Q {
        let yaw = to_radians(yaw);
        let pitch = to_radians(pitch);

        let mut storage = None;
        from_f64s(match self.gimbal_or_default(&mut storage) {
            Some(gimbal) => angles::rotation::<Q::Scalar>(gimbal, yaw, pitch),
            None => IDENTITY,
        })
    }

    /// Returns the yaw and the pitch of a rotation, as `(yaw, pitch)`, and ignores its roll.
    ///
    /// Use it to start mouse look or an orbit from an existing rotation. The results are the
    /// [`angles`](Self::angles) of the direction `rotation * forward`. The yaw is between −π and π,
    /// and the pitch is between −π/2 and π/2. For angles in those ranges, this method is the
    /// inverse of [`at_angles`](Self::at_angles).
    ///
    /// ```
    /// # use glam::{EulerRot, Quat, Vec3};
    /// # use rotation_arc::RotationArcExt;
    /// let camera = Quat::aim(Vec3::NEG_Z).upright(Vec3::Y, Vec3::Y);
    ///
    /// let rolled = Quat::from_euler(EulerRot::YXZ, 2.0, 0.5, 0.25);
    /// let (yaw, pitch) = camera.angles_of(rolled);
    /// let upright = camera.at_angles(yaw, pitch);
    /// assert!((upright * Vec3::NEG_Z).abs_diff_eq(rolled * Vec3::NEG_Z, 1e-6));
    ///
    /// // The roll is the rotation that remains. glam measures it about +Z.
    /// let roll = (upright.inverse() * rolled).twist_angle(Vec3::Z);
    /// assert!((roll - 0.25).abs() < 1e-6);
    /// ```
    ///
    /// When the model points straight up or down, yaw and roll turn about the same axis. Within the
    /// [`tolerance`](Self::tolerance) of the vertical, this method counts all of that rotation as
    /// yaw. So a camera that looks straight down keeps its heading.
    ///
    /// **A pitch beyond ±90° is not recovered.** For example, a yaw of 0° and a pitch of −91° come
    /// back as 180° and −89°. For a gimbal that passes the vertical, call
    /// [`twist_angle`](RotationArcExt::twist_angle) with each joint's axis instead. For the camera
    /// above, the yaw is `rotation.twist_angle(Y)`, and the pitch is `rotation.twist_angle(X)`. The
    /// yaw is then unstable near a pitch of 180°, and the pitch is unstable near a yaw of 180°.
    ///
    /// **To get a compass bearing on a globe**, first express the rotation relative to a model that
    /// stands at the same place and faces north. That model's rotation is
    /// `frame = Quat::align_axes((top, normal), (forward, pole))`, where `pole` points from the
    /// globe's centre to its north pole. Then call `angles_of(frame.inverse() * rotation)` on
    /// `aim(forward).upright(top, top)`. The bearing is the negative of that yaw. Passing `normal`
    /// as `up` would not work, because the yaw would be measured from the world direction
    /// `forward`.
    ///
    /// # Edge cases
    ///
    /// | Input | Result |
    /// |---|---|
    /// | `rotation` is negated, or is not normalised. | The same angles, within rounding error. A yaw of π may become −π, or the reverse. |
    /// | `rotation` is zero, NaN or infinite. | The angles of the identity |
    /// | The model points within the tolerance of the vertical, and is rolled. | `at_angles` of the result differs from `rotation` by up to twice the tolerance, plus rounding error. |
    /// | The tolerance is below 1e-6 rad in `f32`, or 2e-14 rad in `f64`. | The method uses about that angle as the tolerance, so that rounding error cannot decide the yaw. |
    /// | `forward` is zero, NaN or infinite. | `(0, 0)` |
    /// | The `Aim` is not upright. | The method assumes the same axes as `angles` does. |
    ///
    /// # Accuracy
    ///
    /// The error of the pitch is at most 2 ε rad in `f32`, and 48 ε rad in `f64`. Within the
    /// tolerance of the vertical, the yaw has the same bound. Elsewhere, divide the bound by the
    /// cosine of the pitch to get the bound for the yaw, because near the vertical a small movement
    /// causes a large change of yaw.
    #[doc(alias("to_euler", "euler_angles", "to_yaw_pitch"))]
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[must_use]
    pub fn angles_of(&self, rotation: Q) -> (Q::Angle, Q::Angle) {
        let rotation = to_f64s(rotation);

        let mut storage = None;
        let Angles { yaw, pitch } = match self.gimbal_or_default(&mut storage) {
            Some(gimbal) => angles::of_rotation::<Q::Scalar>(gimbal, self.arc.cones, rotation),
            None => Angles::new(0.0, 0.0),
        };
        (from_f64s([yaw]), from_f64s([pitch]))
    }

    /// The gimbal that a yaw and a pitch refer to. `None` if `forward` is zero, NaN or infinite.
    ///
    /// An `Aim` that is not upright builds a default gimbal in `storage`. Building it in advance
    /// would make every such `Aim` several times slower to create.
    #[inline(always)]
    fn gimbal_or_default<'a>(&'a self, storage: &'a mut Option<Gimbal>) -> Option<&'a Gimbal> {
        if self.gimbal.is_some() {
            return self.gimbal.as_ref();
        }
        *storage = Gimbal::by_default(self.forward);
        storage.as_ref()
    }

    /// The error that [`try_at`](Self::try_at) reports, if any, for a direction that the fast paths
    /// have rejected.
    fn check(&self, direction: Vector) -> Result<(), Error> {
        require_direction(self.forward, "forward")?;
        if let Some(Verticals { top, up }) = self.upright {
            require_direction(top, "top")?;
            require_direction(up, "up")?;
        }
        require_direction(direction, "direction")?;
        match (&self.upright, &self.gimbal) {
            (None, _) => Ok(()),
            (_, None) => Err(Error::TopParallelToForward),
            _ => Err(Error::UpParallelToDirection),
        }
    }

    /// The upright rotation for `direction`. `None` if the `Aim` is not upright, or if `direction`
    /// is invalid or inside a tolerance cone around the vertical.
    #[inline(always)]
    fn upright_rotation(&self, direction: Vector) -> Option<Quaternion> {
        let upright = Upright {
            gimbal: self.gimbal.as_ref()?,
            arc: &self.arc,
        };
        upright.outside_cones::<Q::Scalar>(direction)
    }

    fn evaluate(&self, directions: &[Q::Vector], out: &mut [Q]) {
        let forward: Vector<Q::Scalar> = narrow(self.forward);
        match &self.gimbal {
            Some(gimbal) => {
                let upright = Upright {
                    gimbal,
                    arc: &self.arc,
                };
                batch::evaluate(upright, forward, directions, out);
            }
            None => batch::evaluate(&self.arc, forward, directions, out),
        }
    }
}

impl<Q: RotationArcExt> PartialEq for Aim<Q> {
    fn eq(&self, other: &Self) -> bool {
        self.forward == other.forward
            && self.upright == other.upright
            && self.tolerance == other.tolerance
    }
}

impl<Q> fmt::Debug for Aim<Q> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = f.debug_struct("Aim");
        fields.field("forward", &self.forward);
        if let Some(Verticals { top, up }) = &self.upright {
            fields.field("top", top).field("up", up);
        }
        fields.field("tolerance", &self.tolerance).finish()
    }
}
