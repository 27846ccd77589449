//! [`PointFit`]: the result of bringing two sets of points together.

use crate::RotationArcExt;
use crate::algorithm::fit::points::{Fit, lever::Lever, transform::Transform};
use crate::algorithm::numeric::components::{Components, from_f64s};
use crate::algorithm::numeric::float::Float;
use core::fmt;

/// The motion that best takes one set of points to another, from
/// [`fit_points`](RotationArcExt::fit_points):
///
/// ```text
/// to ≈ scale · (rotation · from) + translation
/// ```
///
/// It is the best fit, which on measured points need not be near the true motion. Check that
/// it matches the points, by its `rms`, and that they hold it, by its [`lever`](Self::lever).
///
/// No field is ever NaN. One that is too large for the scalar is infinite. Two fits are `==` if
/// their fields are, and those of their `with_scale`; their levers may differ.
///
/// ```
/// use glam::{Affine3A, Quat, Vec3};
/// use rotation_arc::RotationArcExt;
///
/// let model = [Vec3::ZERO, Vec3::X, Vec3::Y];
/// let scan = [
///     Vec3::new(5.0, 5.0, 5.0),
///     Vec3::new(5.0, 6.0, 5.0),
///     Vec3::new(4.0, 5.0, 5.0),
/// ];
/// let fit = Quat::fit_points(model.into_iter().zip(scan))?;
/// assert!(fit.unique && fit.rms < 1e-6);
///
/// let to_scan = Affine3A::from_rotation_translation(fit.rotation, fit.translation);
/// assert!(
///     to_scan
///         .transform_point3(Vec3::ONE)
///         .abs_diff_eq(Vec3::new(4.0, 6.0, 6.0), 1e-6)
/// );
/// # Ok::<(), rotation_arc::Error>(())
/// ```
#[derive(Clone, Copy)]
pub struct PointFit<Q: RotationArcExt> {
    /// The turn about the origin, which comes first. Never a mirror.
    pub rotation: Q,
    /// The move, which comes last.
    pub translation: Q::Vector,
    /// 1, until [`with_scale`](Self::with_scale).
    pub scale: Q::Scalar,
    /// The root of the weighted mean squared distance that is left between the moved `from` and
    /// `to`.
    pub rms: Q::Scalar,
    /// False where the points leave some of the rotation open to within their *rounding*, as points
    /// on one line do. `rotation` is then the smallest of the best. It stays true if that rotation
    /// would keep a point from landing, and can if the points are off their line by more than
    /// twice their rounding.
    ///
    /// It knows nothing of noise: for measured points on a line, it is true. For those, see
    /// [`lever`](Self::lever).
    pub unique: bool,
    /// What `with_scale` gives.
    scaled: Transform<Q::Scalar>,
    lever: Lever,
    /// Whether this came from `with_scale`.
    is_scaled: bool,
}

impl<Q: RotationArcExt> PointFit<Q> {
    #[inline]
    pub(crate) fn new(fit: Fit) -> Self {
        let rigid = fit.rigid.narrow();
        Self {
            rotation: from_f64s(fit.rotation),
            translation: Components::from_components(rigid.translation),
            scale: rigid.scale,
            rms: rigid.rms,
            unique: fit.unique,
            scaled: fit.scaled.narrow(),
            lever: fit.lever,
            is_scaled: false,
        }
    }

    /// The same rotation, with the best uniform scale (Umeyama's), and the translation and rms that
    /// go with it.
    ///
    /// They were found with the fit, so this reads no pairs, and takes no notice of a field that
    /// you have changed. The scale is never negative. If all `from` coincide, to within their
    /// rounding, it stays 1.
    ///
    /// ```
    /// # use rotation_arc::RotationArcExt;
    /// let inches_and_millimetres = [
    ///     ([0.0, 0.0, 0.0], [0.0, 0.0, 0.0]),
    ///     ([2.0, 0.0, 0.0], [0.0, 50.8, 0.0]),
    /// ];
    /// let fit = <[f64; 4]>::fit_points(inches_and_millimetres)?;
    /// approx::assert_relative_eq!(fit.rms, 24.4, epsilon = 1e-13);
    /// approx::assert_relative_eq!(fit.with_scale().scale, 25.4, epsilon = 1e-13);
    /// assert!(fit.with_scale().rms < 1e-13);
    /// # Ok::<(), rotation_arc::Error>(())
    /// ```
    #[doc(alias("umeyama", "similarity"))]
    #[inline]
    #[must_use]
    pub fn with_scale(self) -> Self {
        let Transform {
            translation,
            scale,
            rms,
        } = self.scaled;
        Self {
            translation: Components::from_components(translation),
            scale,
            rms,
            is_scaled: true,
            ..self
        }
    }

    /// How firmly the points hold the rotation, as a length in the units of `to`. Compare it with
    /// their noise before you trust a fit.
    ///
    /// For sets that match, it is the points' rms distance from their *weakest axis*, which goes
    /// through their centroid. For a free fit, that is the line that they lie nearest to. For a fit
    /// about an axis, it is along that axis. If noise makes up most of the distance, noise has
    /// chosen the turn about the weakest axis. Neither `unique` nor `rms` shows that:
    ///
    /// ```
    /// # use rotation_arc::RotationArcExt;
    /// // Two measurements of a straight line. The middle point is a centimetre off in each.
    /// let from = [[0.0, 0.0, 0.0], [10.0, 0.01, 0.0], [20.0, 0.0, 0.0]];
    /// let to = [[0.0, 0.0, 0.0], [10.0, 0.0, 0.01], [20.0, 0.0, 0.0]];
    /// let fit = <[f64; 4]>::fit_points(from.into_iter().zip(to))?;
    ///
    /// assert!(fit.unique && fit.rms < 1e-12);
    /// assert_eq!(fit.rotation.rotation_angle().to_degrees().round(), 90.0);
    /// assert!(fit.lever() < 0.01); // no longer than the noise
    ///
    /// # Ok::<(), rotation_arc::Error>(())
    /// ```
    ///
    /// # How long is long enough
    ///
    /// Let the *noise* be how far you expect a pair to be apart after the true motion, as an rms
    /// distance. Take it from what you know of your sensor: for a few points, [`rms`](Self::rms)
    /// can be far smaller. An `rms` that is several times larger means that the sets do not match,
    /// which no lever makes up for. The table takes the larger of the two. In a simulation of rods
    /// with independent Gaussian noise on both sets, 19 fits in 20 were within these angles of the
    /// true rotation:
    ///
    /// | `lever` over the noise | 3 pairs | 10 pairs | 100 pairs |
    /// |---|---|---|---|
    /// | under 1 | 160° | 160° | 120° |
    /// | 1 to 3 | 26° | 16° | 4.5° |
    /// | 3 to 10 | 9° | 4.2° | 1.4° |
    /// | 10 to 30 | 2.5° | 1.4° | 0.4° |
    ///
    /// From a ratio of 3 up, the rms error is about noise / (`lever` · √(3 n)) radians, for n
    /// pairs. More pairs do not help against errors that they share, such as the drift along a
    /// track.
    ///
    /// # Definition
    ///
    /// Turning the moved points by θ about the weakest axis, in the space of `to`, adds
    /// (2 · `lever` · sin ½θ)² to `rms`². For a free fit, `lever` is √(`scale` · (s₂ + s₃) / Σ w),
    /// in the signed singular values of the centred Σ w · to · fromᵀ.
    ///
    /// It is 0 where `unique` is false, and never NaN. Its error is at most 1e-6 times the points'
    /// rms distance from their centroid: for sets of unlike size, the geometric mean of the two,
    /// with `from` scaled. It is worked out when you call it, reads no pairs, and takes no notice
    /// of a field that you have changed.
    #[doc(alias("condition", "degenerate", "collinear"))]
    #[must_use]
    pub fn lever(&self) -> Q::Scalar {
        let lever = if self.is_scaled {
            self.lever.scaled()
        } else {
            self.lever.rigid()
        };
        Q::Scalar::from_wide(lever)
    }
}

// These two are written out so that generic code needs no bounds but `RotationArcExt`.
impl<Q: RotationArcExt> PartialEq for PointFit<Q> {
    fn eq(&self, other: &Self) -> bool {
        self.rotation.into_components() == other.rotation.into_components()
            && self.translation.into_components() == other.translation.into_components()
            && self.scale == other.scale
            && self.rms == other.rms
            && self.unique == other.unique
            && self.scaled == other.scaled
    }
}

impl<Q: RotationArcExt> fmt::Debug for PointFit<Q> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("PointFit")
            .field("rotation", &self.rotation.into_components())
            .field("translation", &self.translation.into_components())
            .field("scale", &self.scale)
            .field("rms", &self.rms)
            .field("unique", &self.unique)
            .finish_non_exhaustive()
    }
}
