//! Seeded input. Made with exactly rounded arithmetic alone, so it is the same on every target.

use oorandom::Rand64;
use std::array::from_fn;

/// `f32` or `f64`, as the tests need them.
pub trait Real: rotation_arc::Scalar + Default {
    const NAME: &str;
    const EPSILON: f64;
    const MAX: f64;
    /// The number of bits in the significand.
    const DIGITS: i32;
    /// The exponents of the smallest subnormal and of `MAX`.
    const EXPONENTS: (i32, i32);

    fn of(x: f64) -> Self;
    fn wide(self) -> f64;
    fn with_bits(bits: u64) -> Self;
    /// The value that many representable numbers further from zero.
    fn step(self, ulps: i64) -> Self;
}

macro_rules! impl_real {
    ($float:ident, $bits:ty) => {
        impl Real for $float {
            const NAME: &str = stringify!($float);
            const EPSILON: f64 = $float::EPSILON as f64;
            const MAX: f64 = $float::MAX as f64;
            const DIGITS: i32 = $float::MANTISSA_DIGITS as i32;
            const EXPONENTS: (i32, i32) = (
                $float::MIN_EXP - $float::MANTISSA_DIGITS as i32,
                $float::MAX_EXP - 1,
            );

            fn of(x: f64) -> Self {
                x as Self
            }

            fn wide(self) -> f64 {
                self as f64
            }

            fn with_bits(bits: u64) -> Self {
                Self::from_bits(bits as $bits)
            }

            fn step(self, ulps: i64) -> Self {
                let bits = (self.abs().to_bits() as u64).saturating_add_signed(ulps);
                Self::with_bits(bits.min(Self::MAX.to_bits() as u64)).copysign(self)
            }
        }
    };
}

impl_real!(f32, u32);
impl_real!(f64, u64);

/// How the two vectors of a pair are made, and how they are related.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    Ordinary,
    NearlyParallel,
    NearlyOpposite,
    /// Equal or opposite, except for an ulp or two in each component.
    UlpsApart,
    /// Within 45° of one line. This range includes the angle at which the `f64` cross product
    /// changes its method.
    WithinACone,
    NearlyPerpendicular,
    NearAxes,
    /// Exactly the same direction, at another length.
    Parallel,
    /// Exactly opposite, at another length.
    Opposite,
    WholeNumbers,
    /// Any of the above, with lengths from subnormal to `MAX`.
    AnyLength,
    /// Components of wildly different size.
    WildComponents,
    /// Any bit pattern, NaN and infinity included.
    AnyBits,
    /// For `Aim`: `c` is ±`d` or −`a`, plus an error of any size from an ulp to 1. Half of the
    /// time, `a`, `b` and `d` are coordinate axes.
    Noisy,
}

use Kind::*;

pub const KINDS: [Kind; 13] = [
    Ordinary,
    NearlyParallel,
    NearlyOpposite,
    UlpsApart,
    WithinACone,
    NearlyPerpendicular,
    NearAxes,
    Parallel,
    Opposite,
    WholeNumbers,
    AnyLength,
    WildComponents,
    AnyBits,
];

/// The kinds for `Aim`.
pub fn aim_kinds() -> Vec<Kind> {
    [&KINDS[..], &[Noisy; 7]].concat()
}

/// The kinds whose lengths are all near 1.
pub const MODERATE_KINDS: &[Kind] = KINDS.split_at(10).0;

/// Input for any method. (`a`, `b`) and (`c`, `d`) are pairs of one kind; half of the time, so is
/// (`a`, `c`).
#[derive(Clone, Copy, Debug)]
pub struct Case<S> {
    pub a: [S; 3],
    pub b: [S; 3],
    pub c: [S; 3],
    pub d: [S; 3],
    /// Between −1 and 1, and often tiny.
    pub t: S,
}

impl<S: Real> Case<S> {
    /// A finite number that is not negative. It is usually |`t`| times `usual`. Otherwise it is
    /// zero, or has any exponent.
    pub fn size(&self, usual: f64) -> S {
        let t = self.t.wide().abs();
        let (lowest, highest) = S::EXPONENTS;
        let mut generator = Generator::new(t.to_bits());
        S::of(match generator.integer(0, 15) {
            0 => 0.0,
            1 => generator.spread(lowest, highest).abs(),
            2 | 3 => generator.spread(-3 * S::DIGITS, 24).abs(),
            _ => t * usual,
        })
    }

    /// As [`size`](Self::size), with the sign of `t`.
    pub fn signed_size(&self, usual: f64) -> S {
        S::of(self.size(usual).wide().copysign(self.t.wide()))
    }
}

/// `per_kind` cases of every kind, mixed.
pub fn cases<S: Real>(seed: u64, per_kind: usize) -> impl Iterator<Item = Case<S>> {
    cases_of(&KINDS, seed, per_kind)
}

pub fn cases_of<S: Real>(
    kinds: &[Kind],
    seed: u64,
    per_kind: usize,
) -> impl Iterator<Item = Case<S>> {
    let mut generator = Generator::new(seed);
    kinds
        .iter()
        .cycle()
        .take(per_kind * kinds.len())
        .map(move |&kind| generator.case(kind))
}

/// `x` times 2 to the power `exponent`.
pub fn shifted(x: f64, exponent: i32) -> f64 {
    let power = |exponent: i32| f64::from_bits(((1023 + exponent) as u64) << 52);
    x * power(exponent / 2) * power(exponent - exponent / 2)
}

/// `v` normalised as a library would do it, in its own precision. Its length must be moderate.
pub fn normalized<S: Real, const N: usize>(v: [S; N]) -> [S; N] {
    let reciprocal = S::of(1.0) / S::of(dot(v, v).wide().sqrt());
    v.map(|x| x * reciprocal)
}

pub fn dot<S: Real, const N: usize>(a: [S; N], b: [S; N]) -> S {
    (0..N).fold(S::of(0.0), |sum, i| sum + a[i] * b[i])
}

pub fn cross<S: Real>(a: [S; 3], b: [S; 3]) -> [S; 3] {
    [
        a[1] * b[2] - a[2] * b[1],
        a[2] * b[0] - a[0] * b[2],
        a[0] * b[1] - a[1] * b[0],
    ]
}

pub fn has_direction<S: Real, const N: usize>(v: [S; N]) -> bool {
    v.iter().all(|x| x.wide().is_finite()) && v.iter().any(|x| x.wide() != 0.0)
}

/// The direction of `v`, which may have any length, normalised in `S`.
pub fn unit<S: Real>(v: [S; 3]) -> Option<[S; 3]> {
    let largest = v.iter().fold(0.0, |largest, x| x.wide().abs().max(largest));
    let exponent = (largest.to_bits() >> 52) as i32 - 1023;
    has_direction(v).then(|| normalized(v.map(|x| S::of(shifted(x.wide(), -exponent)))))
}

pub struct Generator(Rand64);

impl Generator {
    pub fn new(seed: u64) -> Self {
        Self(Rand64::new(seed.into()))
    }

    /// From `low` to `high`, both included.
    pub fn integer(&mut self, low: i32, high: i32) -> i32 {
        low + self.0.rand_range(0..(high - low + 1) as u64) as i32
    }

    /// Between −1 and 1.
    pub fn signed(&mut self) -> f64 {
        self.0.rand_i64() as f64 / i64::MAX as f64
    }

    /// Of either sign, and of a size spread evenly over the exponents from `low` to `high`.
    pub fn spread(&mut self, low: i32, high: i32) -> f64 {
        let x = self.signed();
        shifted(x * 0.999 + x.signum(), self.integer(low, high))
    }

    pub fn vector(&mut self) -> [f64; 3] {
        from_fn(|_| self.signed())
    }

    fn coin(&mut self) -> bool {
        self.integer(0, 1) == 0
    }

    pub fn case<S: Real>(&mut self, kind: Kind) -> Case<S> {
        if kind == AnyLength {
            let kind = MODERATE_KINDS[self.integer(0, MODERATE_KINDS.len() as i32 - 1) as usize];
            let Case { a, b, c, d, t } = self.case::<S>(kind);
            let [a, b, c, d] = [a, b, c, d].map(|v| self.resized(v));
            return Case { a, b, c, d, t };
        }
        if kind == Noisy {
            return self.noisy();
        }
        let a = self.first(kind);
        let c = if self.coin() {
            self.first(kind)
        } else {
            self.partner(kind, a)
        };
        let t = if self.coin() {
            self.signed()
        } else {
            self.spread(-S::DIGITS, -1)
        };
        Case {
            a,
            b: self.partner(kind, a),
            c,
            d: self.partner(kind, c),
            t: S::of(t),
        }
    }

    fn noisy<S: Real>(&mut self) -> Case<S> {
        let on_axes = self.coin();
        let [a, b, d] = [(); 3].map(|()| {
            let v = self.vector();
            let axis = self.integer(0, 2) as usize;
            from_fn(|i| {
                S::of(if on_axes {
                    v[i].signum() * f64::from(i == axis)
                } else {
                    v[i]
                })
            })
        });
        let (singular, sign) = if self.coin() {
            (a, -1.0)
        } else {
            (d, self.signed().signum())
        };
        let smallest = if self.coin() { -S::DIGITS } else { -12 };
        let size = self.spread(smallest, -1);
        let length = self.spread(-2, 1).abs() * sign;
        let c = singular.map(|x| S::of((x.wide() + self.signed() * size) * length));
        Case {
            a,
            b,
            c,
            d,
            t: S::of(self.spread(-12, -1)),
        }
    }

    fn first<S: Real>(&mut self, kind: Kind) -> [S; 3] {
        let (lowest, highest) = S::EXPONENTS;
        let v = match kind {
            NearAxes => {
                let axis = self.integer(0, 2) as usize;
                from_fn(|i| {
                    if i == axis {
                        self.spread(-1, 0)
                    } else {
                        self.spread_or_zero(-3 * S::DIGITS, -4)
                    }
                })
            }
            // Few enough digits that small whole multiples are exact.
            Parallel | Opposite => self
                .vector()
                .map(|x| shifted(shifted(x, S::DIGITS - 7) as i64 as f64, 7 - S::DIGITS)),
            WholeNumbers => from_fn(|_| self.integer(-3, 3).into()),
            WildComponents => from_fn(|_| self.spread_or_zero(lowest, highest)),
            AnyBits => return from_fn(|_| S::with_bits(self.0.rand_u64())),
            _ => self.vector(),
        };
        v.map(S::of)
    }

    fn partner<S: Real>(&mut self, kind: Kind, first: [S; 3]) -> [S; 3] {
        let a = first.map(S::wide);
        let noise = self.vector();
        let length = self.spread(-2, 1);
        let offset = |size: f64, length: f64| from_fn(|i| S::of((a[i] + noise[i] * size) * length));
        match kind {
            NearlyParallel => offset(self.spread(-S::DIGITS - 2, -3), length.abs()),
            NearlyOpposite => offset(self.spread(-S::DIGITS - 2, -3), -length.abs()),
            WithinACone => offset(0.5, length),
            NearlyPerpendicular => {
                let lean = self.spread(-S::DIGITS - 2, -3);
                from_fn(|i| {
                    let j = (i + 1) % 3;
                    let k = (i + 2) % 3;
                    S::of(a[j] * noise[k] - a[k] * noise[j] + a[i] * lean)
                })
            }
            Parallel => offset(0.0, self.integer(1, 11).into()),
            Opposite => offset(0.0, self.integer(-11, -1).into()),
            UlpsApart => self.jiggled(first, length.signum()),
            WildComponents if self.coin() => self.jiggled(first, length.signum()),
            _ => self.first(kind),
        }
    }

    fn jiggled<S: Real>(&mut self, v: [S; 3], sign: f64) -> [S; 3] {
        v.map(|x| {
            x.step(if self.coin() {
                0
            } else {
                self.integer(-2, 2).into()
            }) * S::of(sign)
        })
    }

    fn spread_or_zero(&mut self, low: i32, high: i32) -> f64 {
        if self.integer(0, 3) == 0 {
            0.0
        } else {
            self.spread(low, high)
        }
    }

    /// `v` times a power of two, often one at an end of the range. Components stop at `MAX`.
    fn resized<S: Real>(&mut self, v: [S; 3]) -> [S; 3] {
        let (lowest, highest) = S::EXPONENTS;
        let exponent = match self.integer(0, 5) {
            0 => self.integer(lowest, lowest + S::DIGITS),
            1 => self.integer(highest - 3, highest + 1),
            2 | 3 => self.integer(lowest / 5, highest / 5),
            _ => self.integer(lowest, highest),
        };
        v.map(|x| S::of(shifted(x.wide(), exponent).clamp(-S::MAX, S::MAX)))
    }
}
