//! Seeded input, of the kinds that real programs have.

use std::array::from_fn;
use std::f64::consts::PI;
use support::generate::{Generator, normalized};
use support::{Real, Y, negated, of};

/// Too many for a branch predictor to learn.
pub const COUNT: usize = 50_000;

/// `count` values, each made from random numbers between −1 and 1.
pub fn random<T, const N: usize>(
    seed: u64,
    count: usize,
    make: impl FnMut([f64; N]) -> T,
) -> Vec<T> {
    let mut generator = Generator::new(seed);
    (0..count)
        .map(|_| from_fn(|_| generator.signed()))
        .map(make)
        .collect()
}

pub fn vectors<S: Real>(seed: u64, count: usize) -> Vec<[S; 3]> {
    random(seed, count, of)
}

/// How each of [`COUNT`] inputs is related to the one before.
#[derive(Clone, Copy)]
pub enum Sequence {
    /// Not at all, as for many objects. A branch on the input is often mispredicted.
    Random,
    /// As the frames of one camera are. Such a branch is nearly always predicted.
    Smooth,
}

impl Sequence {
    /// Values that are each made from numbers between −1 and 1.
    pub fn values<T, const N: usize>(self, seed: u64, make: impl FnMut([f64; N]) -> T) -> Vec<T> {
        match self {
            Self::Random => random(seed, COUNT, make),
            Self::Smooth => waves(seed).take(COUNT).map(make).collect(),
        }
    }

    pub fn vectors<S: Real>(self, seed: u64) -> Vec<[S; 3]> {
        self.values(seed, of)
    }

    pub fn units<S: Real, const N: usize>(self, seed: u64) -> Vec<[S; N]> {
        self.values(seed, |v| normalized(of(v)))
    }
}

/// Sine waves, frame by frame. Each has a period of its own, of some 400 to 1,200 frames.
fn waves<const N: usize>(seed: u64) -> impl Iterator<Item = [f64; N]> {
    let mut generator = Generator::new(seed);
    let rates: [f64; N] = from_fn(|_| 0.01 + 0.005 * generator.signed());
    let phases: [f64; N] = from_fn(|_| PI * generator.signed());
    (0..).map(move |frame: u32| from_fn(|i| (phases[i] + rates[i] * f64::from(frame)).sin()))
}

/// How a direction is related to +Y.
#[derive(Clone, Copy)]
pub enum Lie {
    Random,
    /// 1e-6 to 1e-2 rad away.
    NearlyParallel,
    NearlyOpposite,
    /// The normals of a machined part: runs of eight faces, half of which are along ±Y within
    /// rounding error.
    Machined,
    /// Random, but one in a hundred is zero or exactly opposite.
    SomeDegenerate,
    Opposite,
}

impl Lie {
    pub fn directions<S: Real>(self) -> Vec<[S; 3]> {
        let (runs, mut index) = (random(7, COUNT, |[run]| run), 0);
        random(8, COUNT, |[x, y, z, chance]| {
            let near = |sign: f64, size: f64| [x * size, sign, z * size];
            let (size, run) = (10_f64.powf(2.0 * chance - 4.0), runs[index / 8]);
            index += 1;
            of(match self {
                Self::NearlyParallel => near(1.0, size),
                Self::NearlyOpposite => near(-1.0, size),
                Self::Machined if run.abs() > 0.5 => near(run.signum(), 1e-7),
                Self::SomeDegenerate if chance > 0.99 => [0.0; 3],
                Self::SomeDegenerate if chance < -0.99 => negated(Y),
                Self::Opposite => negated(Y),
                _ => [x, y, z],
            })
        })
    }
}
