//! The sums that one pass of [`centering`](super::centering) accumulates.
//!
//! In this file, a is the `from` point of a pair minus the reference point of the `from` set. b is
//! the `to` point minus the reference point of the `to` set, and w is the weight of the pair.

use super::centroid::offset;
use crate::algorithm::fit::pair::{FromTo, Pair, WeightedPair};
use crate::algorithm::fit::sums::Terms;
use crate::algorithm::numeric::lanes::Register;
use crate::algorithm::numeric::matrix::{Matrix3, outer};
use crate::algorithm::numeric::vector::{dot, scale};

pub(super) struct OffsetSums<T> {
    /// Σ w.
    pub(super) total_weight: T,
    /// Σ w a and Σ w b.
    pub(super) offsets: Pair<T>,
    /// Σ w |a|² and Σ w |b|².
    pub(super) squares: FromTo<T>,
    /// Σ w b aᵀ.
    pub(super) products: Matrix3<T>,
}

pub(super) const OFFSET_SUMS: usize = 18;

impl<T: Copy> OffsetSums<T> {
    #[inline(always)]
    #[rustfmt::skip]
    fn pack(self) -> [T; OFFSET_SUMS] {
        let [[xx, xy, xz], [yx, yy, yz], [zx, zy, zz]] = self.products;
        let Pair { from: [ax, ay, az], to: [bx, by, bz] } = self.offsets;
        [
            xx, xy, xz, yx, yy, yz, zx, zy, zz,
            ax, ay, az, bx, by, bz,
            self.squares.from, self.squares.to, self.total_weight,
        ]
    }

    #[rustfmt::skip]
    pub(super) fn unpack(sums: [T; OFFSET_SUMS]) -> Self {
        let [
            xx, xy, xz, yx, yy, yz, zx, zy, zz,
            ax, ay, az, bx, by, bz,
            from_squares, to_squares, total_weight,
        ] = sums;
        Self {
            total_weight,
            offsets: Pair { from: [ax, ay, az], to: [bx, by, bz] },
            squares: FromTo { from: from_squares, to: to_squares },
            products: [[xx, xy, xz], [yx, yy, yz], [zx, zy, zz]],
        }
    }
}

pub(super) struct OffsetTerms {
    pub(super) references: Pair,
}

impl Terms<OFFSET_SUMS> for OffsetTerms {
    #[inline(always)]
    fn terms<L: Register>(
        &self,
        WeightedPair { pair, weight }: WeightedPair<L>,
    ) -> [L; OFFSET_SUMS] {
        let a = offset(pair.from, self.references.from);
        let b = offset(pair.to, self.references.to);

        let offsets = Pair {
            from: scale(a, weight),
            to: scale(b, weight),
        };
        let squares = FromTo {
            from: weight * dot(a, a),
            to: weight * dot(b, b),
        };
        let products = outer(offsets.to, a);

        OffsetSums {
            total_weight: weight,
            offsets,
            squares,
            products,
        }
        .pack()
    }
}
