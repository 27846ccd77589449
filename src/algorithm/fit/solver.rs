//! The rotation that best matches many pairs, by Davenport's method.
//!
//! Σ |q · from − to|² is least where the *score*, Σ to · (q · from), is greatest. With the
//! covariance B = Σ to · fromᵀ and z = Σ from × to, the score is qᵀ K q, for the symmetric matrix
//!
//! ```text
//! K = | B + Bᵀ − (tr B) I   z    |
//!     | zᵀ                  tr B |.
//! ```
//!
//! So the best q is the eigenvector of K's largest eigenvalue. It is a rotation whatever the data,
//! and no angle is special.
//!
//! Let s₁ ≥ s₂ ≥ |s₃| be B's singular values, with s₃ signed as its determinant. K's two largest
//! eigenvalues are s₁ + (s₂ + s₃) and s₁ − (s₂ + s₃). Call s₂ + s₃ the *gap*. The singular vectors
//! of s₁ are the *main axes* of `from` and of `to`: the lines along which the pairs mostly lie.
//!
//! The first two eigenvectors span the rotations that take the one main axis to the other, and so
//! differ by a twist about it. There are three cases:
//!
//! - **A clear gap.** The first eigenvector is the answer: [`Davenport::dominant`].
//! - **A small gap.** K's last digits would choose the twist. The [twist sum](super::cross_section)
//!   about the main axis has the gap for its length, and no s₁ in it, so it keeps its digits, and
//!   chooses instead: [`Candidates::best`].
//! - **A tie**, where eigenvalues are equal but for the rounding of the input. Every q in the span
//!   of their eigenvectors is as good, and the smallest rotation among those is the projection of
//!   the identity on that span: [`Candidates::smallest`].

use super::pair::FromTo;
use super::twist_sum::{PlaneBasis, TwistSum};
use crate::algorithm::numeric::direction::max_exponent;
use crate::algorithm::numeric::eigen::{self, Eigenpair, Matrix4};
use crate::algorithm::numeric::float::{Float, ldexp};
use crate::algorithm::numeric::matrix::{Matrix3, entries};
use crate::algorithm::numeric::vector::{IDENTITY, Quaternion, add, dot, normalize, parts, scale};
use crate::algorithm::quaternion::{canonical, conjugate, multiply, rotate};

/// How far our own rounding can move K's eigenvalues, as a part of s₁; and how far it can tilt the
/// main axes, in radians. `tests/internals/fit_noise.rs` measures it, on covariances of rank one.
/// [`Candidates::tie`] takes the same value for ties of full rank, where it is not measured.
pub(crate) const SOLVER_ERROR: f64 = 8.0 * f64::EPSILON;

/// The most tilt that is allowed for. Of the four projections that [`Candidates::smallest`] tries,
/// one is always longer than this.
const MAX_SPAN_ERROR: f64 = 0.25;

/// K, in units of 2 to the power `exponent`.
pub(crate) struct Davenport {
    k: Matrix4,
    /// The root of the sum of the squares of B's entries, which is at least s₁. K's is twice this.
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

    /// The best rotation, unless the gap is too small for that to be quick.
    pub(super) fn dominant(&self) -> Option<Dominant> {
        let eigenvector = eigen::dominant(self.k, 2.0 * self.covariance_norm)?;
        let rotation = normalize(canonical(eigenvector));
        let score = dot(rotation, self.k.map(|row| dot(row, rotation)));

        // The best score is s₁ plus the gap, and the norm is at least s₁. Also, `eigen::dominant`
        // would have failed on a gap under its least.
        let by_score = score - self.covariance_norm;
        let by_success = eigen::MIN_GAP * self.covariance_norm;
        Some(Dominant {
            rotation,
            score: ldexp(score, self.exponent),
            gap_lower_bound: ldexp(by_score.max(by_success), self.exponent),
        })
    }

    pub(crate) fn candidates(&self) -> Candidates {
        let mut eigenpairs = eigen::eigenpairs(self.k);
        eigenpairs.sort_unstable_by(|a, b| b.value.total_cmp(&a.value));
        Candidates {
            scores: eigenpairs.map(|Eigenpair { value, .. }| ldexp(value, self.exponent)),
            rotations: eigenpairs.map(|Eigenpair { vector, .. }| vector),
        }
    }
}

/// K's first eigenvector, where that stands out.
pub(super) struct Dominant {
    pub(super) rotation: Quaternion,
    pub(super) score: f64,
    /// The gap is at least this.
    pub(super) gap_lower_bound: f64,
}

/// How many of K's eigenvalues tie for the largest.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(super) enum Tie {
    /// The twist about the main axis is open, as for pairs on one line.
    Two = 2,
    /// The main axis is open too, as for the mirror image of a cube.
    Three = 3,
    /// Every rotation that is allowed is as good, as for a single point.
    All = 4,
}

/// K's eigenvectors, best first, and their eigenvalues.
pub(crate) struct Candidates {
    rotations: [Quaternion; 4],
    scores: [f64; 4],
}

impl Candidates {
    /// B's largest singular value.
    pub(crate) fn s1(&self) -> f64 {
        let [first, second, ..] = self.scores;
        0.5 * (first + second)
    }

    /// The gap, to K's own digits.
    pub(crate) fn gap(&self) -> f64 {
        let [first, second, ..] = self.scores;
        0.5 * (first - second)
    }

    /// A plane across the main axis of `from`, and where the first candidate takes it.
    pub(crate) fn perpendicular_planes(&self) -> FromTo<PlaneBasis> {
        let [first, second, ..] = self.rotations;
        // The second candidate is the first, after a half turn about the main axis.
        let (principal_axis, _) = parts(multiply(conjugate(first), second));

        let from = PlaneBasis::new(principal_axis);
        let to = PlaneBasis {
            real: rotate(first, from.real),
            imaginary: rotate(first, from.imaginary),
        };
        FromTo { from, to }
    }

    /// The twist sum in [`cross_sections`](Self::cross_sections), to K's own digits. The first
    /// candidate has already lined those sections up, so the sum's angle is zero.
    pub(super) fn twist_sum(&self) -> TwistSum {
        TwistSum {
            real: self.gap(),
            imaginary: 0.0,
        }
    }

    /// The best rotation, given the twist sum in [`cross_sections`](Self::cross_sections).
    pub(super) fn best(&self, twist: TwistSum) -> Quaternion {
        let [first, second, ..] = self.rotations;
        let half = twist.half_angle();
        let twisted = add(scale(first, half.cos), scale(second, half.sin));
        normalize(canonical(twisted))
    }

    /// How many scores tie, given that the first two do, and that each may be off by `score_noise`.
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

    /// About how many radians the span of a tie may be off, if each score may be off by
    /// `score_noise`. The scores outside the span are some s₁ lower than those in it.
    pub(super) fn span_error(&self, score_error: f64) -> f64 {
        (score_error / self.s1().abs()).min(MAX_SPAN_ERROR)
    }

    /// The smallest rotation in the span of the candidates that tie, which may be off by `tilt`.
    pub(super) fn smallest(&self, tie: Tie, span_error: f64) -> Quaternion {
        if tie == Tie::All {
            return IDENTITY;
        }
        let tied = &self.rotations[..tie as usize];

        // If the identity's projection is only that tilt, all of the span are half turns. Then take
        // the axis that an arc would: the one nearest Y, or else X.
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

/// Projects the quaternion with 1 in that component, and 0 in the others, on an orthonormal `span`.
fn project_basis_vector(component: usize, span: &[Quaternion]) -> Quaternion {
    let mut projection = [0.0; 4];
    for &q in span {
        projection = add(projection, scale(q, q[component]));
    }
    projection
}
