//! Computes the best rotation from the covariance, by Davenport's q-method.
//!
//! # The method
//!
//! Let q be a unit quaternion, and write q(v) for the vector v rotated by q. The
//! error Σ |q(from) − to|² is smallest where the *score*, Σ to · q(from), is largest. (The
//! literature on Wahba's problem calls the score the gain function.) With the covariance
//! B = Σ to · fromᵀ and z = Σ from × to, the score equals qᵀ K q, where K is the symmetric matrix
//!
//! ```text
//! K = | B + Bᵀ − (tr B) I   z    |
//!     | zᵀ                  tr B |.
//! ```
//!
//! So the best q is the eigenvector of the largest eigenvalue of K, and each eigenvalue is the
//! score of its eigenvector. The result is always a rotation and never a reflection, and no
//! rotation angle needs a special case.
//!
//! # The gap and the principal axes
//!
//! Let s₁ ≥ s₂ ≥ |s₃| be the singular values of B, where s₃ has the sign of the determinant of B.
//! The two largest eigenvalues of K are s₁ + (s₂ + s₃) and s₁ − (s₂ + s₃). The *gap* is s₂ + s₃,
//! which is half of the difference between these two eigenvalues. A small gap means that the
//! rotation is ill-conditioned.
//!
//! The two singular vectors that belong to s₁ are the *principal axes* of `from` and of `to`. They
//! are the lines along which the vectors of each set mostly lie.
//!
//! Every unit combination of the first two eigenvectors is a rotation that maps the principal axis
//! of `from` onto the principal axis of `to`. These rotations differ only in their *twist*, which
//! is the rotation about the principal axis.
//!
//! # The three cases
//!
//! - **The gap is large.** The first eigenvector is the result. See [`Davenport::dominant`].
//! - **The gap is small.** The rounding error in K is proportional to s₁, and would make the twist
//!   inaccurate. So the twist is taken from the [twist sum](super::twist_sum) about the principal
//!   axis instead. The length of the twist sum is the gap, and s₁ does not contribute to it, so it
//!   can be computed accurately. See [`Candidates::best`].
//! - **There is a *tie*:** the largest eigenvalues are equal within the rounding error of the
//!   input. Every unit quaternion in the span of their eigenvectors fits equally well. The result
//!   is the smallest of these rotations, which is the projection of the identity onto that span.
//!   See [`Candidates::smallest`].

use super::pair::FromTo;
use super::twist_sum::{PlaneBasis, TwistSum};
use crate::algorithm::numeric::direction::max_exponent;
use crate::algorithm::numeric::eigen::{self, Eigenpair, Matrix4};
use crate::algorithm::numeric::float::{Float, ldexp};
use crate::algorithm::numeric::matrix::{Matrix3, entries};
use crate::algorithm::numeric::vector::{IDENTITY, Quaternion, add, dot, normalize, parts, scale};
use crate::algorithm::quaternion::{canonical, conjugate, multiply, rotate};

/// The largest rounding error to expect from the solver itself. It covers the error in the
/// eigenvalues of K, relative to s₁, and also the angular error of the principal axes, in radians.
///
/// This value is measured, not derived. `tests/internals/fit_error_bounds.rs` checks it for
/// covariances of rank one. For covariances of full rank, it is an estimate and not a bound: the
/// error can reach 1.07 times this value. It is used only to recognize ties and to choose between
/// two sums, and the accuracy sweep of the fits checks the results that depend on those choices.
pub(crate) const SOLVER_ERROR: f64 = 8.0 * f64::EPSILON;

/// The upper limit of [`Candidates::span_error`]. [`Candidates::smallest`] tries four projections,
/// and at least one of them is always longer than this limit.
const MAX_SPAN_ERROR: f64 = 0.25;

/// Davenport's matrix K. The fields `k` and `covariance_norm` are stored divided by 2^`exponent`,
/// so that they cannot overflow or underflow.
pub(crate) struct Davenport {
    k: Matrix4,
    /// The Frobenius norm of B, which is at least s₁. The Frobenius norm of K is twice as large.
    covariance_norm: f64,
    exponent: i32,
}

impl Davenport {
    pub(crate) fn new(covariance: Matrix3) -> Self {
        let unscaled = entries(covariance);
        let exponent = max_exponent(unscaled).unwrap_or(0);
        let b = unscaled.map(|entry| ldexp(entry, -exponent));

        let [xx, xy, xz, yx, yy, yz, zx, zy, zz] = b;
        let k = [
            [xx - yy - zz, xy + yx, xz + zx, zy - yz],
            [xy + yx, yy - zz - xx, yz + zy, xz - zx],
            [xz + zx, yz + zy, zz - xx - yy, yx - xy],
            [zy - yz, xz - zx, yx - xy, xx + yy + zz],
        ];
        Self {
            k,
            covariance_norm: dot(b, b).square_root(),
            exponent,
        }
    }

    /// Finds the best rotation by a fast method. Returns `None` if the gap is too small for that
    /// method to converge.
    pub(super) fn dominant(&self) -> Option<Dominant> {
        let eigenvector = eigen::dominant(self.k, 2.0 * self.covariance_norm)?;
        let rotation = normalize(canonical(eigenvector));
        let score = dot(rotation, self.k.map(|row| dot(row, rotation)));

        // There are two lower bounds on the gap. First, the best score is s₁ + gap, and the norm of
        // B is at least s₁, so gap ≥ score − norm. Second, `eigen::dominant` has succeeded, which
        // is possible only if gap ≥ `MIN_GAP` · norm.
        let by_score = score - self.covariance_norm;
        let by_success = eigen::MIN_GAP * self.covariance_norm;
        Some(Dominant {
            rotation,
            score: ldexp(score, self.exponent),
            gap_lower_bound: ldexp(by_score.max(by_success), self.exponent),
        })
    }

    /// Finds all four eigenvectors of K. This is slower than [`dominant`](Self::dominant), but
    /// works for any gap.
    pub(crate) fn candidates(&self) -> Candidates {
        let mut eigenpairs = eigen::eigenpairs(self.k);
        eigenpairs.sort_unstable_by(|a, b| b.value.total_cmp(&a.value));
        Candidates {
            scores: eigenpairs.map(|Eigenpair { value, .. }| ldexp(value, self.exponent)),
            rotations: eigenpairs.map(|Eigenpair { vector, .. }| vector),
        }
    }
}

/// The first eigenvector of K, for the case that its eigenvalue is well separated from the second.
pub(super) struct Dominant {
    pub(super) rotation: Quaternion,
    pub(super) score: f64,
    /// A lower bound on the gap.
    pub(super) gap_lower_bound: f64,
}

/// Which part of the rotation is undetermined. The value is the number of eigenvalues of K that
/// equal the largest one, within rounding error. A fit about a fixed axis has no K, and uses only
/// `All`.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(super) enum Tie {
    /// The twist about the principal axis is undetermined. An example is input that is collinear.
    Two = 2,
    /// The principal axis is undetermined too. An example is a cube and its mirror image.
    Three = 3,
    /// Every allowed rotation fits equally well. An example is a single pair of points.
    All = 4,
}

/// The eigenvectors of K (`rotations`) and their eigenvalues (`scores`), sorted from the highest
/// score to the lowest.
pub(crate) struct Candidates {
    rotations: [Quaternion; 4],
    scores: [f64; 4],
}

impl Candidates {
    /// Returns s₁, the largest singular value of B.
    pub(crate) fn s1(&self) -> f64 {
        let [first, second, ..] = self.scores;
        0.5 * (first + second)
    }

    /// Returns the gap as computed from the eigenvalues. Its rounding error is proportional to s₁.
    pub(crate) fn gap(&self) -> f64 {
        let [first, second, ..] = self.scores;
        0.5 * (first - second)
    }

    /// Returns a basis of the plane perpendicular to each principal axis. The basis for `to` is the
    /// basis for `from`, rotated by the first candidate.
    pub(crate) fn perpendicular_planes(&self) -> FromTo<PlaneBasis> {
        let [first, second, ..] = self.rotations;
        // The second candidate is a half turn about the principal axis of `from`, followed by the
        // first candidate.
        let (principal_axis, _) = parts(multiply(conjugate(first), second));

        let from = PlaneBasis::new(principal_axis);
        let to = PlaneBasis {
            real: rotate(first, from.real),
            imaginary: rotate(first, from.imaginary),
        };
        FromTo { from, to }
    }

    /// Returns the twist sum in the [`perpendicular_planes`](Self::perpendicular_planes), as
    /// computed from the eigenvalues. Its rounding error is proportional to s₁.
    ///
    /// The first candidate already maps one basis onto the other, so the angle of this sum is zero.
    pub(super) fn twist_sum(&self) -> TwistSum {
        TwistSum {
            real: self.gap(),
            imaginary: 0.0,
        }
    }

    /// Returns the best rotation, given the twist sum in the
    /// [`perpendicular_planes`](Self::perpendicular_planes).
    pub(super) fn best(&self, twist: TwistSum) -> Quaternion {
        let [first, second, ..] = self.rotations;
        let half = twist.half_angle();
        let twisted = add(scale(first, half.cos), scale(second, half.sin));
        normalize(canonical(twisted))
    }

    /// Counts the scores that tie for the highest. The caller has already found that the first two
    /// scores tie. `score_error` is a bound on the error of each score.
    pub(super) fn tie(&self, score_error: f64) -> Tie {
        let [first, _, third, fourth] = self.scores;
        let tolerance = 2.0 * (score_error + SOLVER_ERROR * self.s1());
        if first - fourth <= tolerance {
            Tie::All
        } else if first - third <= tolerance {
            Tie::Three
        } else {
            Tie::Two
        }
    }

    /// Estimates the angular error, in radians, of the span of the tied eigenvectors. `score_error`
    /// is a bound on the error of each score.
    ///
    /// The error of an eigenspace is about the error of the matrix divided by the distance to the
    /// other eigenvalues. Here that distance is of the order of s₁.
    pub(super) fn span_error(&self, score_error: f64) -> f64 {
        (score_error / self.s1().abs()).min(MAX_SPAN_ERROR)
    }

    /// Returns the smallest rotation in the span of the tied candidates. `span_error` is the
    /// angular error of that span.
    pub(super) fn smallest(&self, tie: Tie, span_error: f64) -> Quaternion {
        if tie == Tie::All {
            return IDENTITY;
        }
        let tied = &self.rotations[..tie as usize];

        // First project the identity, which is the basis vector w. If the projection is no longer
        // than `span_error`, then every rotation in the span is a half turn, and none is the
        // smallest. In that case choose the axis as `rotation_arc` does for opposite directions:
        // the axis nearest to Y, or else to X.
        let [x, y, z, w] = [0, 1, 2, 3];
        for component in [w, y, x, z] {
            let projection = project_basis_vector(component, tied);
            if dot(projection, projection) > span_error * span_error {
                return normalize(canonical(projection));
            }
        }
        IDENTITY
    }
}

/// Projects a basis vector onto the span of some orthonormal quaternions. The basis vector has 1 at
/// the index `component`, and 0 elsewhere.
fn project_basis_vector(component: usize, span: &[Quaternion]) -> Quaternion {
    let mut projection = [0.0; 4];
    for &q in span {
        projection = add(projection, scale(q, q[component]));
    }
    projection
}
