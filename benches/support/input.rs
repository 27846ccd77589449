//! Seeded pairs of vectors, of the kinds that real programs have.

use oorandom::Rand64;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Input {
    Random,
    /// A follower and its target, 1e-6 to 1e-2 rad apart.
    NearlyParallel,
    NearlyOpposite,
    /// Flat ground: +Y onto +Y.
    Equal,
    /// A ceiling: +Y onto −Y.
    Opposite,
    /// Random, but one pair in a hundred has a zero vector or is exactly opposite.
    SomeDegenerate,
}

/// The two arguments of each call.
#[derive(Clone)]
pub struct Pairs(pub Vec<[f64; 3]>, pub Vec<[f64; 3]>);

impl Input {
    /// With `one_first`, all pairs share their first vector.
    pub fn pairs(self, count: usize, one_first: bool) -> Pairs {
        let mut random = Rand64::new(1);
        let mut vector = || [(); 3].map(|()| 2.0 * random.rand_float() - 1.0);
        let shared = vector();
        let pair = |_| {
            let (a, b, [size, chance, _]) = (if one_first { shared } else { vector() }, vector(), vector());
            let near = |sign: f64| [0, 1, 2].map(|i| sign * a[i] + b[i] * 10_f64.powf(2.0 * size - 4.0));
            match self {
                Self::NearlyParallel => (a, near(1.0)),
                Self::NearlyOpposite => (a, near(-1.0)),
                Self::Equal => ([0.0, 1.0, 0.0], [0.0, 1.0, 0.0]),
                Self::Opposite => ([0.0, 1.0, 0.0], [0.0, -1.0, 0.0]),
                Self::SomeDegenerate if chance > 0.99 => (a, [0.0; 3]),
                Self::SomeDegenerate if chance < -0.99 => (a, a.map(|x| -x)),
                Self::Random | Self::SomeDegenerate => (a, b),
            }
        };
        let (first, second) = (0..count).map(pair).unzip();
        Pairs(first, second)
    }
}

impl Pairs {
    /// At unit length. A zero vector becomes the opposite of its partner, the hardest that a unit vector can be.
    pub fn normalized(self) -> Self {
        let unit = |v: &[f64; 3]| glam::DVec3::from(*v).try_normalize();
        let pairs = self.0.iter().zip(&self.1).map(|(a, b)| (unit(a).unwrap(), unit(b)));
        let (first, second) = pairs.map(|(a, b)| (a.to_array(), b.unwrap_or(-a).to_array())).unzip();
        Self(first, second)
    }
}
