//! [`PointFit`]: the result of bringing two sets of points together.

use crate::RotationArcExt;
use crate::algorithm::fit::points::{Fit, motion::Motion};
use crate::algorithm::numeric::components::{Components, from_f64s};
use core::fmt;

/// The motion that best takes one set of points to another, from
/// [`fit_points`](RotationArcExt::fit_points):
///
/// ```text
/// to ≈ scale · (rotation · from) + translation
/// ```
///
/// No field is ever NaN. One that is too large for the scalar is infinite.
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
    /// The shift, which comes last.
    pub translation: Q::Vector,
    /// 1, until [`with_scale`](Self::with_scale).
    pub scale: Q::Scalar,
    /// The root of the weighted mean squared distance that is left between the moved `from` and
    /// `to`.
    pub rms: Q::Scalar,
    /// False where the points leave some of the rotation open, as points on one line do. `rotation`
    /// is then the smallest of the best.
    pub unique: bool,
    /// What `with_scale` gives.
    scaled: Motion<Q::Scalar>,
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
        let Motion {
            translation,
            scale,
            rms,
        } = self.scaled;
        Self {
            translation: Components::from_components(translation),
            scale,
            rms,
            ..self
        }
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
