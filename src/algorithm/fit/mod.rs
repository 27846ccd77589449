//! Least-squares fits: the rotation that best matches many pairs of directions or of points.
//!
//! # The problem
//!
//! Given pairs of vectors (`from`, `to`), find the rotation that minimizes Σ |rotated from − to|².
//! For [`directions`], this is Wahba's problem. For [`points`], the fit also finds a translation,
//! and the problem is known as absolute orientation, or Kabsch's problem. It becomes Wahba's
//! problem when the centroid of each set is subtracted from the points of that set.
//!
//! # The method
//!
//! Both fits use Davenport's q-method, which is the same as Horn's quaternion method:
//!
//! 1. Sum the pairs into the 3 × 3 cross-covariance matrix B = Σ to · fromᵀ. These files call B the
//!    *covariance*.
//! 2. Build a symmetric 4 × 4 matrix K from B.
//! 3. Find the eigenvector of the largest eigenvalue of K. That eigenvector is the quaternion of
//!    the best rotation.
//!
//! These three steps are enough for ordinary input. Most of the code handles two kinds of hard
//! input:
//!
//! - **Sums that lose precision.** A plain sum overflows for huge input. It suffers from
//!   cancellation if the points are far from the origin, or if the two sets match poorly. The fits
//!   use scaling by powers of two, centering and compensated summation against these problems.
//! - **Nearly collinear input.** If the vectors lie close to one line, the two largest eigenvalues
//!   of K are almost equal, and the rotation about that line (the *twist*) is ill-conditioned. The
//!   fits then compute the twist separately, and estimate how much rounding error could have
//!   changed it. If the input does not determine the twist, the fits return the smallest of the
//!   equally good rotations.
//!
//! # The files
//!
//! Read [`solver`] first. It derives the method, and defines the terms *score*, *gap*, *principal
//! axis* and *tie*, which the other files use. The symbols `S`, ε and u are defined in
//! [`algorithm`](super).
//!
//! | Module | Contents |
//! |---|---|
//! | [`solver`] | Computes the rotation from the covariance, and resolves ties |
//! | [`twist_sum`] | Computes the best rotation about one known axis |
//! | [`directions`] | Implements `best_fit`, which iterates over its pairs once |
//! | [`points`] | Implements `fit_points` and its variants, which iterate over their pairs several times |
//! | [`pair`] | The input types |
//! | [`block`] | Buffers the pairs from an iterator in a layout that suits SIMD |
//! | [`sums`] | Sums any terms over blocks, with an error bound that does not grow with the number of pairs |
//!
//! # Measured thresholds
//!
//! Three thresholds are measured and not derived, so the guarantees that depend on them are tested
//! but not proven. They are [`solver::SOLVER_ERROR`], [`directions::summing_error`] and
//! `MAX_CANCELLATION` in `points/compensated.rs`. Repeat the measurements if you change the
//! eigenvalue solver or the order of a sum. The comment on each threshold says which test measures
//! it. A few other limits in [`points`] have no derivation and no measurement of their own, and
//! their comments say so.

mod block;
pub(crate) mod directions;
pub(crate) mod pair;
pub(crate) mod points;
pub(crate) mod solver;
mod sums;
pub(crate) mod twist_sum;
