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
use crate::checked::{require, same_length};
use crate::{Error, RotationArcExt};
use core::fmt;
use core::marker::PhantomData;

/// Well over the noise of `f32` positions some thousands of times further out than they are apart.
const DEFAULT_TOLERANCE: f64 = 1e-3;
/// Up to here, [`ToleranceCones`] puts its rim where it should be.
const MAX_TOLERANCE: f64 = 0.5;

/// Places a model, or keeps a model or a camera on a moving target, with a roll that noise cannot
/// spin. Make one with [`RotationArcExt::aim`]. If you make it [upright](Self::upright), keep it.
///
/// For a direction straight behind, or straight along `up`, any roll would do.
/// [`rotation_arc`](RotationArcExt::rotation_arc) and [`look_at`](RotationArcExt::look_at) are
/// exact, so near those directions the input's last bits choose their roll. Mesh normals and
/// `target - position` have rounding noise in just those bits.
///
/// `Aim` lands on the direction as exactly. But within a small cone about each such direction,
/// called a *cap*, it takes its roll from something that noise cannot move. The price is that an
/// offset under the [`tolerance`](Self::tolerance), 1e-3 rad, is taken for noise too.
///
/// ```
/// use glam::{Quat, Vec3};
/// use rotation_arc::RotationArcExt;
///
/// // Two faces of one ceiling get one orientation.
/// let stand = Quat::aim(Vec3::Y);
/// let (a, b) = (stand.at([1e-8, -1.0, 0.0]), stand.at([0.0, -1.0, -1e-8]));
/// assert!((a * Vec3::Z).abs_diff_eq(b * Vec3::Z, 1e-7));
///
/// // A camera that faces −Z keeps its heading when it looks straight down.
/// let camera = Quat::aim(Vec3::NEG_Z).upright(Vec3::Y, Vec3::Y);
/// let facing_x = Quat::look_at(-Vec3::X, Vec3::Y);
/// let rotation = camera.track(facing_x, Vec3::NEG_Y, 0.05);
/// assert!((rotation * Vec3::Y).abs_diff_eq(Vec3::X, 1e-6));
/// ```
///
/// | To | Call |
/// |---|---|
/// | Place a model on a computed direction | [`at`](Self::at) |
/// | Point a camera afresh | [`look_at`](RotationArcExt::look_at), which has no caps |
/// | Keep a camera or a model on a moving target | [`track`](Self::track) |
/// | Turn it upright at once, or move something that has no up | [`follow`](Self::follow) |
/// | Limit, damp or step its yaw and pitch | [`angles`](Self::angles), and then [`at_angles`](Self::at_angles) |
/// | Find the yaw and the pitch of a rotation | [`angles_of`](Self::angles_of) |
///
/// Two aims are `==` if they were made from equal vectors, lengths included, and an equal
/// tolerance. They then give the same rotations.
///
/// Vectors may have any length, and be of any type that converts into the library's own: Bevy's
/// `Dir3`, `Vec3A`, an array. [What every method
/// promises](RotationArcExt#what-every-method-promises) holds here too.
#[derive(Clone, Copy)]
pub struct Aim<Q> {
    forward: Vector,
    tolerance: f64,
    arc: SteadyArc,
    upright: Option<Verticals>,
    /// `None` unless the aim is upright, with a `top` and an `up` that can be used.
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

    /// Also keeps the model's `top` as near to the world's `up` as it can be. A second call
    /// replaces the first. This takes as long as ten calls of `at` or so: keep the upright aim.
    ///
    /// If either is zero, NaN or infinite, or `top` is exactly along `forward`, the aim is not
    /// upright, and [`try_at`](Self::try_at) says why.
    ///
    /// ```
    /// # use glam::{Quat, Vec3};
    /// # use rotation_arc::RotationArcExt;
    /// let robot = Quat::aim(Vec3::X).upright(Vec3::Z, Vec3::Z);
    /// assert_eq!(robot.at(Vec3::NEG_X) * Vec3::Z, Vec3::Z);
    /// ```
    #[inline]
    #[must_use]
    pub fn upright(self, top: impl Into<Q::Vector>, up: impl Into<Q::Vector>) -> Self {
        let top = to_f64s(top.into());
        let up = to_f64s(up.into());
        Self {
            upright: Some(Verticals { top, up }),
            gimbal: Gimbal::new(self.forward, top, up),
            ..self
        }
    }

    /// Sets how much noise the directions may carry: the radius of the caps, as an angle. Keep it
    /// well over that noise.
    ///
    /// It is 1e-3 rad unless set, in `f64` too, since such data often began as `f32`. Negative or
    /// NaN counts as 0, and over 0.5 as 0.5. The rim may be off by 1%.
    ///
    /// ```
    /// # use glam::{Quat, Vec3};
    /// # use rotation_arc::RotationArcExt;
    /// let scanned = Quat::aim(Vec3::Y).tolerance(0.05);
    /// let one_face = scanned.at([0.02, -1.0, 0.0]);
    /// let its_neighbour = scanned.at([0.0, -1.0, 0.02]);
    /// assert!(one_face.angle_between(its_neighbour) < 0.03);
    /// ```
    #[inline]
    #[must_use]
    pub fn tolerance(mut self, angle: Q::Angle) -> Self {
        let angle = to_radians(angle);
        // The default is an `f64` in every aim, and the nearest `f32` would put the rims elsewhere.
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

    /// The way that the model points when it is not rotated, as it was given to
    /// [`aim`](RotationArcExt::aim). It is not normalised.
    ///
    /// ```
    /// # use glam::{Quat, Vec3};
    /// # use rotation_arc::RotationArcExt;
    /// let camera = Quat::aim(Vec3::NEG_Z).upright(Vec3::Y, Vec3::Y);
    /// assert_eq!(camera.forward(), Vec3::NEG_Z);
    ///
    /// let nose = Quat::from_rotation_y(90_f32.to_radians()) * camera.forward();
    /// assert!(nose.abs_diff_eq(Vec3::NEG_X, 1e-6));
    /// ```
    #[inline]
    #[must_use]
    pub fn forward(&self) -> Q::Vector {
        from_f64s(self.forward)
    }

    /// The orientation that points `forward` along `direction`: for placing a model on a computed
    /// direction. A camera that is pointed afresh takes [`look_at`](RotationArcExt::look_at): here,
    /// a cap would ignore the small offset that chooses the top of a top-down view.
    ///
    /// It follows the first of these rules that applies:
    ///
    /// 1. If upright, and outside the caps about `up` and `-up`:
    ///    `align_axes((forward, direction), (top, up))`, to its bound.
    /// 2. Outside the cap about `-forward`: the bits of `rotation_arc(forward, direction)`.
    /// 3. The fixed half turn `rotation_arc(forward, -forward)`, and then the tiny arc from
    ///    `-forward` to `direction`.
    ///
    /// The caps are no dead zone: `forward` always lands within 1 ε rad of `direction` in `f32`,
    /// and 16 ε in `f64`. Inside a cap the rotation is continuous, though `q` may change to `-q` to
    /// keep `w >= 0`. Every such function must jump somewhere, and this one does on the rims. For
    /// something that moves, use [`track`](Self::track).
    ///
    /// A `direction` or `forward` that is zero, NaN or infinite gives the identity.
    ///
    /// ```
    /// # use glam::{Quat, Vec3};
    /// # use rotation_arc::RotationArcExt;
    /// let tree = Quat::aim(Vec3::Y).at(Vec3::new(3.0, 4.0, 0.0));
    /// assert!((tree * Vec3::Y).abs_diff_eq(Vec3::new(0.6, 0.8, 0.0), 1e-6));
    /// ```
    ///
    /// For a tangent and a bitangent, turn X and Y by `aim(Z).at(normal)`.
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

    /// [`at`](Self::at) that reports when it cannot do all that was asked. Otherwise the two have
    /// the same bits.
    ///
    /// # Errors
    ///
    /// [`Error::ZeroLength`] or [`Error::NotFinite`] for the first of `forward`, `top`, `up` and
    /// `direction` that has no direction. Otherwise, if upright, [`Error::TopParallelToForward`],
    /// or [`Error::UpParallelToDirection`] for a `direction` within the tolerance of `up`'s line.
    ///
    /// ```
    /// # use glam::{Quat, Vec3};
    /// # use rotation_arc::{Error, RotationArcExt};
    /// let model = Quat::aim(Vec3::NEG_Z).upright(Vec3::Y, Vec3::Y);
    /// assert_eq!(
    ///     model.try_at([1e-7, -3.0, 0.0]),
    ///     Err(Error::UpParallelToDirection)
    /// );
    /// ```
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

    /// [`at`](Self::at) for a slice of directions, on vector instructions. It sets `out[i]` to the
    /// bits of `at(directions[i])`.
    ///
    /// # Errors
    ///
    /// [`Error::LengthMismatch`] unless both slices are equally long. `out` is then untouched.
    ///
    /// ```
    /// # use glam::{Quat, Vec3};
    /// # use rotation_arc::RotationArcExt;
    /// let mut out = [Quat::NAN; 2];
    /// Quat::aim(Vec3::Y).at_each(&[Vec3::Y, Vec3::NEG_Y], &mut out)?;
    /// assert_eq!(out, [Quat::IDENTITY, Quat::from_xyzw(1.0, 0.0, 0.0, 0.0)]);
    /// # Ok::<(), rotation_arc::Error>(())
    /// ```
    #[inline]
    pub fn at_each(&self, directions: &[Q::Vector], out: &mut [Q]) -> Result<(), Error> {
        same_length(("directions", directions), ("out", out))?;
        self.evaluate(directions, out);
        Ok(())
    }

    /// [`at`](Self::at) for many directions in any layout, on vector instructions. The results have
    /// the bits of `at`.
    ///
    /// It reads up to 64 directions ahead, on the stack. So to keep the rest of a borrowed
    /// iterator, limit that with `take` before you pass it, not after.
    ///
    /// ```
    /// # use glam::{Quat, Vec3};
    /// # use rotation_arc::RotationArcExt;
    /// let vertices = [([5.0, 0.0, 5.0], [0.0, 1.0, 0.0]); 100]; // position and normal
    /// let mut rotations = Quat::aim(Vec3::Y).at_iter(vertices.iter().map(|vertex| vertex.1));
    /// assert!(rotations.all(|q| q == Quat::IDENTITY));
    /// ```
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

    /// Turns something that already has an orientation to a new direction, without needless roll: a
    /// walker on a planet, a free camera, or a jump to a new target.
    ///
    /// Under rule 1 of [`at`](Self::at), it has the bits of `at`. Otherwise it is `current`, turned
    /// by rules 2 and 3 in the model's own space: `current * at(current⁻¹ * direction)`, without
    /// `upright`. That keeps a camera's heading at the pole, and carries a walker or a free camera
    /// smoothly over the whole sphere. Whatever the tolerance, the cap of rule 3 here has a radius
    /// of at least 1e-15 rad in `f64`, and 2e-24 in `f32`.
    ///
    /// An upright model whose target passes overhead rolls by up to 180° in one frame, to stay
    /// upright. [`track`](Self::track) does not.
    ///
    /// Each result is normalised afresh, so its length does not drift. Without `upright`, its roll
    /// can, as each frame is rounded: in `f32`, by 3e-3 rad in a million frames of 1e-6 rad.
    ///
    /// A `direction` or `forward` that is zero, NaN or infinite gives `current`, as
    /// [`turn_toward`](RotationArcExt::turn_toward) gives `self`. Such a `current` counts as the
    /// identity.
    ///
    /// ```
    /// # use glam::{Quat, Vec3};
    /// # use rotation_arc::RotationArcExt;
    /// // From the north pole of a planet to the south pole, and still facing along the path.
    /// let stand = Quat::aim(Vec3::Y);
    /// let walker = [Vec3::X, Vec3::NEG_Y]
    ///     .into_iter()
    ///     .fold(Quat::IDENTITY, |q, normal| stand.follow(q, normal));
    /// assert!((walker * Vec3::X).abs_diff_eq(Vec3::NEG_X, 1e-6));
    /// ```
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

    /// Keeps something upright on a target that moves. It is on target in every frame, and its roll
    /// never snaps.
    ///
    /// A camera whose target passes overhead cannot be on target, upright and smooth at once. This
    /// gives up upright, for a few frames. It is `current`, carried to `direction` as
    /// [`follow`](Self::follow) does without `upright`, and then rolled about `direction` toward
    /// upright, the short way, by at most `max_roll`. It lands as exactly as [`at`](Self::at) does.
    ///
    /// | When | The result |
    /// |---|---|
    /// | Upright is within `max_roll` | The bits of `at` |
    /// | `direction` is in a cap about `up`'s line, or the aim is not upright | The bits of `follow` |
    /// | `max_roll` is zero, negative or NaN | No roll: as `follow` without `upright` |
    /// | Other bad input | As `follow` |
    ///
    /// **Let `max_roll` be a rate times the frame's time, plus twice the swing**, which is the
    /// angle from the model's nose to `direction`. To stay upright at an elevation e, a pan must
    /// roll by tan e times its swing. So the second part keeps the horizon level in a gradual pan
    /// under 63°, at 90° a frame under 60°, in any pan under 45°, and after any jump from a level
    /// view, as in a first frame. A rate alone does none of that. To cut from a steep view, point
    /// the camera afresh with [`look_at`](RotationArcExt::look_at).
    ///
    /// ```
    /// # use glam::{Quat, Vec3};
    /// # use rotation_arc::RotationArcExt;
    /// let camera = Quat::aim(Vec3::NEG_Z).upright(Vec3::Y, Vec3::Y);
    /// let roll_rate = 3.0; // radians a second
    /// let roll_per_swing = 2.0;
    /// let dt = 1.0 / 60.0;
    ///
    /// let to_first_target = Vec3::new(-2.0, 1.0, 0.0);
    /// let mut rotation = Quat::look_at(-to_first_target, Vec3::Y);
    /// for frame in -200..=200 {
    ///     let to_target = Vec3::new(frame as f32 / 100.0, 1.0, 0.0); // right overhead, half way
    ///     let swing = Quat::rotation_arc(rotation * camera.forward(), to_target).rotation_angle();
    ///     let max_roll = roll_rate * dt + roll_per_swing * swing;
    ///     let next = camera.track(rotation, to_target, max_roll);
    ///     assert!((next * Vec3::NEG_Z).abs_diff_eq(to_target.normalize(), 1e-6));
    ///     assert!((next * rotation.inverse()).rotation_angle() < 0.072);
    ///     rotation = next;
    /// }
    /// assert_eq!(rotation, camera.at(Vec3::new(2.0, 1.0, 0.0)));
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[must_use]
    pub fn track(&self, current: Q, direction: impl Into<Q::Vector>, max_roll: Q::Angle) -> Q {
        let current = to_f64s(current);
        let direction = to_f64s(direction.into());
        let max_roll = to_radians(max_roll);
        let Self { arc, forward, .. } = self;

        match self.upright_rotation(direction) {
            Some(upright) if max_roll > 0.0 => from_f64s(track::<Q::Scalar>(
                arc, *forward, current, direction, upright, max_roll,
            )),
            _ => from_f64s(follow::<Q::Scalar>(arc, *forward, current, direction)),
        }
    }

    /// The yaw and the pitch of `direction`, to limit, damp or step as plain numbers.
    /// [`at_angles`](Self::at_angles) makes a rotation of them.
    ///
    /// Pass the last frame's angles as `current`. The yaw then never wraps at 180°, and does not
    /// spin for a target overhead, as one from `atan2` would.
    ///
    /// ```
    /// # use glam::{Quat, Vec3};
    /// # use rotation_arc::RotationArcExt;
    /// let head = Quat::aim(Vec3::NEG_Z).upright(Vec3::Y, Vec3::Y);
    /// let last_frame = (179_f32.to_radians(), 0.0);
    ///
    /// // The target has just passed straight behind.
    /// let to_target = Quat::from_rotation_y(-179_f32.to_radians()) * Vec3::NEG_Z;
    /// let (yaw, pitch) = head.angles(last_frame, to_target);
    /// assert_eq!(yaw.to_degrees().round(), 181.0);
    ///
    /// // So the head stays at the same limit.
    /// let rotation = head.at_angles(yaw.clamp(-1.2, 1.2), pitch);
    /// assert!(rotation.abs_diff_eq(Quat::from_rotation_y(1.2), 1e-6));
    /// ```
    ///
    /// # The two angles
    ///
    /// - **Yaw** is the right-handed turn about `up`. It is 0 for the level direction that is
    ///   nearest to `forward`. If `forward` is along `up`'s line, it is 0 for the heading from
    ///   which the unrotated model has pitched to the vertical, so that `at_angles(0, ±π/2)` is the
    ///   identity.
    /// - **Pitch** is the elevation, from −π/2 to π/2, and is positive toward `up`.
    ///
    /// Of the yaws that are whole turns apart, the result is the nearest to `current`'s or, at a
    /// tie, the greater. It counts laps, and nothing drifts. But an `f32` yaw of a thousand laps
    /// moves in steps of 5e-4 rad, so take whole turns off a yaw that spins for ever.
    ///
    /// Each angle is within 2 ε of exact in `f32` and 16 ε in `f64`, relative to the larger of 1
    /// and its size. That holds for a slanted `up` too, however near to it `direction` is. Outside
    /// the caps, `at_angles` of the result is [`at`](Self::at), but for the rounding of the two
    /// angles.
    ///
    /// # Edge cases
    ///
    /// | When | The result |
    /// |---|---|
    /// | `direction` is in a cap about `up`'s line | The yaw is `current`'s, so `at_angles` lands within twice the [`tolerance`](Self::tolerance). |
    /// | `direction` or `forward` is zero, NaN or infinite | `current` |
    /// | An angle of `current` is NaN or infinite | That angle counts as 0. |
    /// | The aim is not upright | As for `upright(Y, Y)`, or for `upright(Z, Z)` if `forward` is along Y. Each call then takes as long as `upright` does. |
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

    /// The upright orientation with that yaw and that pitch, as [`angles`](Self::angles) counts
    /// them. [`angles_of`](Self::angles_of) is its inverse.
    ///
    /// - For `aim(-Z).upright(Y, Y)`, it is glam's `from_euler(YXZ, yaw, pitch, 0.0)`, as Bevy's
    ///   users write it.
    /// - For X forward and Z up, the pitch has the opposite sign to that of ROS, in which a
    ///   positive pitch lowers the nose.
    ///
    /// Any finite angles work, a pitch past the vertical too. A NaN or infinite one counts as 0. A
    /// `forward` that is zero, NaN or infinite gives the identity. An aim that is not upright
    /// counts as it does for `angles`.
    ///
    /// ```
    /// # use glam::{EulerRot, Quat, Vec3};
    /// # use rotation_arc::RotationArcExt;
    /// let (yaw, pitch) = (0.5, 0.25);
    ///
    /// let camera = Quat::aim(Vec3::NEG_Z).upright(Vec3::Y, Vec3::Y);
    /// let in_bevy = Quat::from_euler(EulerRot::YXZ, yaw, pitch, 0.0);
    /// assert!(camera.at_angles(yaw, pitch).abs_diff_eq(in_bevy, 1e-6));
    ///
    /// let robot = Quat::aim(Vec3::X).upright(Vec3::Z, Vec3::Z);
    /// let in_ros = Quat::from_euler(EulerRot::ZYX, yaw, -pitch, 0.0);
    /// assert!(robot.at_angles(yaw, pitch).abs_diff_eq(in_ros, 1e-6));
    /// ```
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

    /// The yaw and the pitch of a rotation, whatever its roll: the inverse of
    /// [`at_angles`](Self::at_angles). Start a mouse look or an orbit from these.
    ///
    /// They are the [`angles`](Self::angles) of the model's nose, with the yaw from −π to π. In a
    /// cap about `up`'s line, yaw and roll are one turn, and all of it counts as yaw. So a camera
    /// that looks straight down keeps its heading.
    ///
    /// ```
    /// # use glam::{EulerRot, Quat, Vec3};
    /// # use rotation_arc::RotationArcExt;
    /// let camera = Quat::aim(Vec3::NEG_Z).upright(Vec3::Y, Vec3::Y);
    ///
    /// let straight_down = camera.at_angles(2.0, -90_f32.to_radians());
    /// let (yaw, pitch) = camera.angles_of(straight_down);
    /// approx::assert_relative_eq!([yaw, pitch.to_degrees()][..], [2.0, -90.0]);
    ///
    /// // The roll is what the two angles leave. glam counts it about +Z.
    /// let banked = Quat::from_euler(EulerRot::YXZ, 2.0, 0.5, 0.25);
    /// let (yaw, pitch) = camera.angles_of(banked);
    /// let roll = (camera.at_angles(yaw, pitch).inverse() * banked).twist_angle(Vec3::Z);
    /// approx::assert_relative_eq!([yaw, pitch, roll][..], [2.0, 0.5, 0.25], epsilon = 1e-6);
    /// ```
    ///
    /// # Accuracy
    ///
    /// The pitch is within 2 ε rad of exact in `f32`, and 48 ε in `f64`. So is the yaw in a cap.
    /// Outside the caps, the yaw is within that bound over the cosine of the pitch, since near the
    /// vertical a small move of the nose is a large change of its heading.
    ///
    /// # Edge cases
    ///
    /// | When | The result |
    /// |---|---|
    /// | `rotation` is negated, or is not normalised | The same angles |
    /// | `rotation` is zero, NaN or infinite | The angles of the identity |
    /// | The nose is in a cap, and the model has rolled | `at_angles` of the result is within twice the [`tolerance`](Self::tolerance) of `rotation`. |
    /// | The tolerance is under 1e-6 rad in `f32`, or 2e-14 in `f64` | The caps have about that radius, so that rounding cannot choose the yaw. |
    /// | `forward` is zero, NaN or infinite | Zeros |
    /// | The aim is not upright | It counts as it does for `angles`. |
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

    /// The gimbal that a yaw and a pitch refer to. `None` if `forward` has no direction.
    ///
    /// An aim that is not upright makes its default one in `storage`. To keep that ready would make
    /// every plain aim several times slower to create.
    #[inline(always)]
    fn gimbal_or_default<'a>(&'a self, storage: &'a mut Option<Gimbal>) -> Option<&'a Gimbal> {
        if self.gimbal.is_some() {
            return self.gimbal.as_ref();
        }
        *storage = Gimbal::by_default(self.forward);
        storage.as_ref()
    }

    /// The error of [`try_at`](Self::try_at) for a direction that rule 1 does not apply to, if
    /// there is one.
    fn check(&self, direction: Vector) -> Result<(), Error> {
        require(self.forward, "forward")?;
        if let Some(Verticals { top, up }) = self.upright {
            require(top, "top")?;
            require(up, "up")?;
        }
        require(direction, "direction")?;
        match (&self.upright, &self.gimbal) {
            (None, _) => Ok(()),
            (_, None) => Err(Error::TopParallelToForward),
            _ => Err(Error::UpParallelToDirection),
        }
    }

    /// The rotation by rule 1 of [`at`](Self::at), if that applies.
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
