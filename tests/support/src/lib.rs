//! Code that the tests and the benchmark share. Without the feature `full`, the oracle and the
//! libraries are left out.

#[cfg(feature = "full")]
pub mod aim;
#[cfg(feature = "full")]
pub mod angles;
#[cfg(feature = "full")]
pub mod arc_variants;
#[cfg(feature = "full")]
pub mod axis_angle;
pub mod budget;
#[cfg(feature = "full")]
pub mod drag;
#[cfg(feature = "full")]
pub mod exact;
#[cfg(feature = "full")]
pub mod fit;
pub mod generate;
#[cfg(feature = "full")]
pub mod library;
#[cfg(feature = "full")]
pub mod measure;
#[cfg(feature = "full")]
pub mod migration;
#[cfg(feature = "full")]
pub mod mismatched_rod;
#[cfg(feature = "full")]
pub mod oracle;
#[cfg(feature = "full")]
pub mod peers;
#[cfg(feature = "full")]
pub mod points;

pub use generate::{Real, has_direction};

/// Runs each named generic function as two tests, in `f32` and in `f64`.
#[macro_export]
macro_rules! in_both_precisions {
    ($($test:ident),+ $(,)?) => {$(
        mod $test {
            #[test]
            fn f32() {
                super::$test::<f32>();
            }

            #[test]
            fn f64() {
                super::$test::<f64>();
            }
        }
    )+};
}

pub const X: [f64; 3] = [1.0, 0.0, 0.0];
pub const Y: [f64; 3] = [0.0, 1.0, 0.0];
pub const Z: [f64; 3] = [0.0, 0.0, 1.0];
pub const IDENTITY: [f64; 4] = [0.0, 0.0, 0.0, 1.0];

/// The values rounded to `S`.
pub fn of<S: Real, const N: usize>(values: [f64; N]) -> [S; N] {
    values.map(S::of)
}

pub fn wide<S: Real, const N: usize>(values: [S; N]) -> [f64; N] {
    values.map(S::wide)
}

pub fn bits<S: Real, const N: usize>(values: [S; N]) -> [u64; N] {
    wide(values).map(f64::to_bits)
}

/// Adds the little-endian bytes of `value` to the FNV-1a hash `digest`. This function is in this
/// package because the package is optimised even in a debug build.
pub fn hash(digest: u64, value: f64) -> u64 {
    const PRIME: u64 = 0x0100_0000_01b3;
    // Which NaN an operation gives depends on the processor, so one number stands for them all.
    let value = if value.is_nan() {
        f64::MIN_POSITIVE
    } else {
        value
    };
    let add_byte = |digest: u64, byte: u8| (digest ^ u64::from(byte)).wrapping_mul(PRIME);
    value.to_le_bytes().into_iter().fold(digest, add_byte)
}

pub fn negated<S: Real, const N: usize>(values: [S; N]) -> [S; N] {
    values.map(|x| -x)
}

pub fn conjugate<S: Real>([x, y, z, w]: [S; 4]) -> [S; 4] {
    [-x, -y, -z, w]
}

/// Vectors that have no direction: zero, and those with NaN or an infinity in each position.
pub fn without_direction<S: Real, const N: usize>() -> Vec<[S; N]> {
    let mut vectors = vec![[0.0; N], [-0.0; N]];
    for bad in [f64::NAN, -f64::NAN, f64::INFINITY, f64::NEG_INFINITY] {
        vectors.push([bad; N]);
        for (position, rest) in (0..N).flat_map(|position| [(position, 0.0), (position, 1.0)]) {
            vectors.push(std::array::from_fn(
                |i| if i == position { bad } else { rest },
            ));
        }
    }
    vectors.into_iter().map(of).collect()
}

/// Asserts that each value is within `epsilons` ε of the expected one.
#[track_caller]
pub fn assert_near<S: Real, const N: usize>(actual: [S; N], expected: [f64; N], epsilons: f64) {
    let near = wide(actual)
        .iter()
        .zip(expected)
        .all(|(a, e)| (a - e).abs() <= epsilons * S::EPSILON);
    assert!(
        near,
        "{actual:?} is not within {epsilons} ε of {expected:?}"
    );
}

/// The angle between two orientations. It is computed from their chord, and is accurate to a few ε
/// of `f64`.
pub fn apart<S: Real>(a: [S; 4], b: [S; 4]) -> f64 {
    let [a, b] = [a, b].map(|q| generate::normalized(wide(q)));
    let chord = |sign: f64| {
        (0..4)
            .map(|i| (a[i] - sign * b[i]).powi(2))
            .sum::<f64>()
            .sqrt()
    };
    4.0 * (chord(1.0).min(chord(-1.0)) / 2.0).asin()
}

/// Asserts that `q` is the rotation `expected`, which is given to nine digits.
#[track_caller]
pub fn assert_rotation<S: Real>(q: [S; 4], expected: [f64; 4]) {
    let angle = apart(wide(q), expected);
    assert!(
        angle <= 2.0 * S::EPSILON + 3e-9,
        "{q:?} is {angle} rad from {expected:?}"
    );
}

/// Yields `items` and then `None`, and panics if it is read again. Some iterators, such as a
/// channel's `try_iter`, resume after `None`, so reading again would take items that belong to the
/// caller.
pub fn ending_once<T: Clone>(items: Vec<T>) -> impl Iterator<Item = T> + Clone {
    let mut items = items.into_iter();
    let mut has_ended = false;
    std::iter::from_fn(move || {
        assert!(!has_ended, "the iterator was read again after it had ended");
        let next = items.next();
        has_ended = next.is_none();
        next
    })
}
