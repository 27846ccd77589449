//! [`PointFit`]: the result of a fit of two sets of points.

use crate::RotationArcExt;
use crate::algorithm::fit::points::{Fit, lever::Lever, transform::Transform};
use crate::algorithm::numeric::components::{Components, from_f64s};
use crate::algorithm::numeric::float::Float;
use core::fmt;

/// The result of [`fit_points`](RotationArcExt::fit_points) and the related methods: the transform
/// that best maps one set of points onto another.
///
/// ```text
/// to ≈ scale · (rotation · from) + translation
/// ```
///
/// For measured points, the best fit may be far from the true transform. Use [`rms`](Self::rms) to
/// check that the points match, and [`lever`](Self::lever) to check that they determine the
/// rotation.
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
///
/// let noise = 0.01; // the expected measurement error
/// assert!(fit.rms <= 3.0 * noise && fit.lever() > 3.0 * noise);
///
/// let to_scan = Affine3A::from_rotation_translation(fit.rotation, fit.translation);
/// let corner = to_scan.transform_point3(Vec3::ONE);
/// assert!(corner.abs_diff_eq(Vec3::new(4.0, 6.0, 6.0), 1e-6));
/// # Ok::<(), rotation_arc::Error>(())
/// ```
///
/// No field is ever NaN. A value that is too large for the scalar type is infinite.
///
/// `==` compares the fields of two fits, and also the fields of their
/// [`with_scale`](Self::with_scale) results. It does not compare `lever`.
#[derive(Clone, Copy)]
pub struct PointFit<Q: RotationArcExt> {
    /// The rotation about the origin, which is applied first. It is never a reflection.
    pub rotation: Q,
    /// The translation, which is applied last.
    pub translation: Q::Vector,
    /// The uniform scale. It is 1, except in the result of [`with_scale`](Self::with_scale).
    pub scale: Q::Scalar,
    /// The root-mean-square distance between each transformed `from` and its `to`. In a weighted
    /// fit, the mean is weighted.
    pub rms: Q::Scalar,
    /// False if several rotations fit equally well within *rounding error*, as they do for points
    /// that lie on one line. `rotation` is then the one with the smallest angle.
    ///
    /// **This field does not take measurement noise into account.** It is true for noisy points
    /// along a line. Use [`lever`](Self::lever) to detect that case.
    ///
    /// For points that are only slightly off a line, the field can have either value. It is true if
    /// the points match exactly, and only one of the rotations keeps every point within rounding
    /// error of its partner.
    pub unique: bool,
    /// The transform that `with_scale` returns.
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

    /// Returns the fit with the best uniform scale, by Umeyama's method.
    ///
    /// The rotation stays the same. `scale`, `translation` and `rms` change.
    ///
    /// ```
    /// # use glam::{DQuat, DVec3};
    /// # use rotation_arc::RotationArcExt;
    /// // The first set is in inches, and the second is in millimetres.
    /// let pairs = [(DVec3::ZERO, DVec3::ZERO), (DVec3::X * 2.0, DVec3::Y * 50.8)];
    /// let fit = DQuat::fit_points(pairs)?.with_scale();
    ///
    /// let one_inch = fit.scale * (fit.rotation * DVec3::X) + fit.translation;
    /// assert!(one_inch.abs_diff_eq(DVec3::Y * 25.4, 1e-13));
    /// # Ok::<(), rotation_arc::Error>(())
    /// ```
    ///
    /// The scaled transform was computed together with the original fit. So this method does not
    /// read the pairs again. It overwrites any changes that you have made to those three fields.
    ///
    /// # Edge cases
    ///
    /// The scale is never negative. If all the `from` points coincide within rounding error, the
    /// scale is 1.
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

    /// Returns a length that shows how well the points determine the rotation. Compare it with your
    /// measurement noise before you trust a fit.
    ///
    /// Points near a line give little information about the rotation about that line. `lever` is
    /// the root-mean-square distance of the points from their best-fitting line. For
    /// [`fit_points_about`](RotationArcExt::fit_points_about), it is the distance from the line
    /// that passes through their centroid and is parallel to the given axis. The distance is in the
    /// units of the `to` points. This description assumes that the two sets match; the exact
    /// definition is below.
    ///
    /// If `lever` is no larger than the noise, the noise has decided the rotation about the line.
    /// Neither `unique` nor `rms` shows that:
    ///
    /// ```
    /// # use glam::{DQuat, DVec3};
    /// # use rotation_arc::RotationArcExt;
    /// // Two measurements of a straight line. In each, the middle point has an error of 0.01.
    /// let from = [[0.0, 0.0, 0.0], [10.0, 0.01, 0.0], [20.0, 0.0, 0.0]].map(DVec3::from);
    /// let to = [[0.0, 0.0, 0.0], [10.0, 0.0, 0.01], [20.0, 0.0, 0.0]].map(DVec3::from);
    /// let fit = DQuat::fit_points(from.into_iter().zip(to))?;
    ///
    /// // The fit looks perfect, but the noise has rolled it by 90°.
    /// assert!(fit.unique && fit.rms < 1e-12);
    /// assert!((fit.rotation * DVec3::Y).abs_diff_eq(DVec3::Z, 1e-9));
    ///
    /// // The lever is shorter than the noise, which shows the problem.
    /// assert!(fit.lever() < 0.01);
    /// # Ok::<(), rotation_arc::Error>(())
    /// ```
    ///
    /// # How large it must be
    ///
    /// The *noise* is the root-mean-square distance that you expect between the two points of a
    /// pair after the true transform. Estimate it from what you know about your sensor. If each
    /// coordinate has the standard deviation σ, the noise is √3 σ for one measured set, and √6 σ
    /// for two. Do not use [`rms`](Self::rms) alone as the estimate, because with few points it can
    /// be much smaller.
    ///
    /// The [recipes](crate::recipes::fit) accept a fit if `lever` is more than 3 times the noise,
    /// and `rms` is at most 3 times the noise. A larger `rms` means that the two sets do not match,
    /// however large `lever` is.
    ///
    /// We simulated points along a rod, with independent Gaussian noise on both sets. In 95% of the
    /// fits, the error of the rotation was below the angles in this table. To find your row, divide
    /// `lever` by the noise, or by `rms` if that is larger. Each row covers a range of that ratio,
    /// so expect larger errors at the low end of the range.
    ///
    /// | `lever` / noise | 3 pairs | 10 pairs | 100 pairs |
    /// |---|---|---|---|
    /// | below 1 | 160° | 160° | 120° |
    /// | 1 to 3 | 26° | 16° | 4.5° |
    /// | 3 to 10 | 9° | 4.2° | 1.4° |
    /// | 10 to 30 | 2.5° | 1.4° | 0.4° |
    ///
    /// For a ratio of 3 or more and n pairs, the root-mean-square error is about
    /// noise / (`lever` · √(3 n)) radians. More pairs do not reduce an error that they all share,
    /// such as the drift of a trajectory.
    ///
    /// # Exact definition
    ///
    /// Suppose that you rotate the transformed points by an angle θ, about an axis through their
    /// centroid. That increases `rms`². For the axis with the smallest increase, the increase is
    /// (2 · `lever` · sin ½θ)².
    ///
    /// For a fit with no fixed axis, `lever` is √(`scale` · (s₂ + s₃) / Σ w). Here w is the weight
    /// of a pair, and s₂ and s₃ are the two smaller singular values of the matrix
    /// `Σ w · to · fromᵀ` of the centred points. s₃ is negated if that matrix's determinant is
    /// negative.
    ///
    /// # Edge cases
    ///
    /// The result is 0 if `unique` is false, and it is never NaN. The method does not read the
    /// pairs again, and changes that you have made to the fields do not affect it. It computes its
    /// result on each call, so store the result if you need it more than once.
    ///
    /// # Accuracy
    ///
    /// If `unique` is true, the error is at most 1e-6 times the root-mean-square distance of the
    /// points from their centroid. If the scaled `from` points and the `to` points have different
    /// spreads, the bound uses the geometric mean of the two spreads. This bound is checked by
    /// measurement, and is not proved.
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

// `PartialEq` and `Debug` are not derived, so that generic code needs only `Q: RotationArcExt`.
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
