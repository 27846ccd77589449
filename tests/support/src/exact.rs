//! Numbers, vectors and rotation matrices in 640-bit arithmetic, with no limit on the exponent.

use super::Real;
use dashu_float::{FBig, round::mode::HalfEven};
use std::array::from_fn;

pub type Big = FBig<HalfEven, 2>;

/// Leaves 170 good bits in an angle of 1e-140 rad, the smallest that the promises cover.
const PRECISION: usize = 640;
/// The precision at which sums and products are not rounded at all.
pub const EXACT: usize = 0;

pub fn big(x: impl Real) -> Big {
    Big::try_from(x.wide())
        .expect("a finite number")
        .with_precision(PRECISION)
        .value()
}

pub fn float(x: &Big) -> f64 {
    x.to_f64().value()
}

#[derive(Clone, Debug)]
pub struct Vector(pub [Big; 3]);

impl Vector {
    pub fn new<S: Real>(v: [S; 3]) -> Self {
        Self(v.map(big))
    }

    pub fn floats(&self) -> [f64; 3] {
        self.0.each_ref().map(float)
    }

    pub fn is_zero(&self) -> bool {
        self.0.iter().all(|x| *x == Big::ZERO)
    }

    pub fn plus(&self, other: &Self) -> Self {
        Self(from_fn(|i| &self.0[i] + &other.0[i]))
    }

    pub fn minus(&self, other: &Self) -> Self {
        Self(from_fn(|i| &self.0[i] - &other.0[i]))
    }

    pub fn times(&self, factor: &Big) -> Self {
        Self(from_fn(|i| &self.0[i] * factor))
    }

    pub fn dot(&self, other: &Self) -> Big {
        &self.0[0] * &other.0[0] + &self.0[1] * &other.0[1] + &self.0[2] * &other.0[2]
    }

    /// For vectors of floats, the products are exact, so the result is zero only on one line.
    pub fn cross(&self, other: &Self) -> Self {
        let term = |i: usize, j: usize| &self.0[i % 3] * &other.0[j % 3];
        Self(from_fn(|i| term(i + 1, i + 2) - term(i + 2, i + 1)))
    }

    pub fn length(&self) -> Big {
        self.dot(self).sqrt()
    }

    pub fn unit(&self) -> Self {
        self.times(&(big(1.0) / self.length()))
    }

    /// The direction of what is left after taking out the part along `axis`.
    pub fn across(&self, axis: &Self) -> Self {
        let v = self.with_precision(EXACT);
        let axis = axis.with_precision(EXACT);
        v.times(&axis.dot(&axis))
            .minus(&axis.times(&v.dot(&axis)))
            .with_precision(PRECISION)
            .unit()
    }

    pub fn with_precision(&self, bits: usize) -> Self {
        Self(self.0.clone().map(|x| x.with_precision(bits).value()))
    }

    /// The angle between the two directions, to the precision of an `f64`.
    pub fn angle_to(&self, other: &Self) -> f64 {
        let a = self.unit();
        let b = other.unit();
        2.0 * float(&a.minus(&b).length()).atan2(float(&a.plus(&b).length()))
    }
}

/// A rotation, as the images of X, Y and Z.
#[derive(Clone, Debug)]
pub struct Rotation(pub [Vector; 3]);

impl Rotation {
    fn from_map(map: impl Fn(&Vector) -> Vector) -> Self {
        Self([super::X, super::Y, super::Z].map(|axis| map(&Vector::new(axis))))
    }

    pub fn identity() -> Self {
        Self::from_map(Vector::clone)
    }

    /// Rodrigues' formula, for a unit `axis` and the angle's cosine and sine.
    pub fn about(axis: &Vector, cos: &Big, sin: &Big) -> Self {
        Self::from_map(|v| {
            let along = axis.times(&axis.dot(v));
            along
                .plus(&v.minus(&along).times(cos))
                .plus(&axis.cross(v).times(sin))
        })
    }

    /// The rotation that a quaternion of any length stands for.
    pub fn of<S: Real>(q: [S; 4]) -> Self {
        Self::from_map(|v| rotate(q, v))
    }

    /// The same as `of`, except that a zero, NaN or infinite quaternion is treated as the identity.
    pub fn of_any<S: Real>(q: [S; 4]) -> Self {
        if super::has_direction(q) {
            Self::of(q)
        } else {
            Self::identity()
        }
    }

    /// The unit axis, and the angle from 0 to π. Any axis for the identity, and either for a half
    /// turn.
    pub fn axis_angle(&self) -> (Vector, Big) {
        let entry = |row: usize, column: usize| &self.0[column % 3].0[row % 3];
        let skew = Vector(from_fn(|i| entry(i + 2, i + 1) - entry(i + 1, i + 2)));
        let twice_cos = entry(0, 0) + entry(1, 1) + entry(2, 2) - big(1.0);
        // The rotation does not move its axis, so the axis is perpendicular to the displacements of
        // X, Y and Z.
        let moves: [_; 3] = from_fn(|i| self.0[i].minus(&Self::identity().0[i]));
        let axis = (0..3)
            .map(|i| moves[i].cross(&moves[(i + 1) % 3]))
            .max_by_key(|v| v.dot(v))
            .unwrap();
        let axis = if axis.is_zero() {
            Vector::new(super::X)
        } else {
            axis.unit()
        };
        let axis = if axis.dot(&skew) < Big::ZERO {
            axis.times(&big(-1.0))
        } else {
            axis
        };
        (axis, skew.length().atan2(&twice_cos))
    }

    pub fn apply(&self, v: &Vector) -> Vector {
        self.0[0]
            .times(&v.0[0])
            .plus(&self.0[1].times(&v.0[1]))
            .plus(&self.0[2].times(&v.0[2]))
    }

    /// `self` after `first`.
    pub fn after(&self, first: &Self) -> Self {
        Self(first.0.each_ref().map(|column| self.apply(column)))
    }

    pub fn inverse(&self) -> Self {
        Self(from_fn(|i| Vector(from_fn(|j| self.0[j].0[i].clone()))))
    }

    /// The angle of the rotation between the two. Their matrices are √8 sin ½θ apart.
    pub fn angle_to(&self, other: &Self) -> f64 {
        let squares = (0..3)
            .map(|i| self.0[i].minus(&other.0[i]))
            .map(|difference| float(&difference.dot(&difference)));
        2.0 * (squares.sum::<f64>() / 8.0).sqrt().min(1.0).asin()
    }
}

/// q v q⁻¹, for a quaternion of any length.
pub fn rotate<S: Real>([x, y, z, w]: [S; 4], v: &Vector) -> Vector {
    let u = Vector::new([x, y, z]);
    let w = big(w);
    let t = u.cross(v).times(&(big(2.0) / (u.dot(&u) + &w * &w)));
    v.plus(&t.times(&w)).plus(&u.cross(&t))
}
