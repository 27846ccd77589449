//! Prints the rotation between two vectors, from this crate and from each library, with its error.
//! The error is the angle between the rotated first vector and the second vector.
//!
//! ```sh
//! cargo run --example compare                              # a few hard pairs
//! cargo run --example compare -- 1,0,0 "(-1, 4e-4, 0)"     # your own, in f32
//! cargo run --example compare -- --f64 "[1 0 0]" 0,1,0
//! ```

use dashu_float::FBig;
use rotation_arc::{RotationArcExt, Scalar};
use std::array::from_fn;
use std::fmt::Write;
use std::process::ExitCode;
use std::str::FromStr;

const USAGE: &str =
    "usage: compare [--f64] [FROM TO], with each vector like 1,0,0 or \"(1, 0, 0)\" or \"[1 0 0]\"";

const HARD_PAIRS: [[&str; 2]; 4] = [
    ["1,0,0", "1,4e-4,0"],
    ["1,0,0", "-1,4e-4,0"],
    ["-3,0,0", "40,0,0"],
    ["1e-30,0,0", "0,1e30,0"],
];

fn parse<S: FromStr>(text: &str) -> Result<[S; 3], String> {
    let trimmed = text.trim();
    let bracketed = |(open, close)| trimmed.strip_prefix(open)?.strip_suffix(close);
    let inside = [('(', ')'), ('[', ']')]
        .into_iter()
        .find_map(bracketed)
        .unwrap_or(trimmed);
    let fields: Vec<_> = if inside.contains(',') {
        inside.split(',').map(str::trim).collect()
    } else {
        inside.split_whitespace().collect()
    };
    let number = |field: &str| {
        field
            .parse()
            .map_err(|_| format!("`{text}` is not a vector: `{field}` is not a number"))
    };
    let numbers = fields
        .iter()
        .copied()
        .map(number)
        .collect::<Result<Vec<S>, _>>()?;
    numbers.try_into().map_err(|_| {
        format!(
            "`{text}` is not a vector: it needs 3 numbers, not {}",
            fields.len()
        )
    })
}

trait Precision: Scalar + FromStr + Into<f64> {
    /// Each library's own rotation. The vectors are normalised if the library requires that.
    /// nalgebra's `None` is returned as NaN.
    fn theirs(from: [Self; 3], to: [Self; 3]) -> [(&'static str, [Self; 4]); 3];
}

macro_rules! precision {
    ($scalar:ident, $vector:ident, $quaternion:ident) => {
        impl Precision for $scalar {
            fn theirs(from: [Self; 3], to: [Self; 3]) -> [(&'static str, [Self; 4]); 3] {
                let [a, b] = [from, to].map(|v| glam::$vector::from(v).normalize());
                let nalgebra = nalgebra::UnitQuaternion::rotation_between(&from.into(), &to.into());
                let cgmath = cgmath::Quaternion::from_arc(from.into(), to.into(), None);
                [
                    ("glam", glam::$quaternion::from_rotation_arc(a, b).into()),
                    (
                        "nalgebra",
                        nalgebra.map_or([Self::NAN; 4], |q| q.coords.into()),
                    ),
                    ("cgmath", [cgmath.v.x, cgmath.v.y, cgmath.v.z, cgmath.s]),
                ]
            }
        }
    };
}

precision!(f32, Vec3, Quat);
precision!(f64, DVec3, DQuat);

/// The angle between `q * from` and `to`, in 640-bit arithmetic. All arguments must be finite and
/// not zero.
///
/// Write the two unit vectors as quaternions. Then q maps one onto the other if q · from = to · q.
/// The lengths of the difference and of the sum of those two products are proportional to the sine
/// and the cosine of half the error.
fn angular_error<S: Precision>(q: [S; 4], from: [S; 3], to: [S; 3]) -> f64 {
    let big = |x: f64| {
        <FBig>::try_from(x)
            .expect("a finite number")
            .with_precision(640)
            .value()
    };
    let length = |q: &[FBig; 4]| q.iter().map(FBig::sqr).sum::<FBig>().sqrt();
    let unit = |q: [f64; 4]| q.map(|x| big(x) / length(&q.map(big)));
    let times = |[a, b, c, d]: &[FBig; 4], [x, y, z, w]: &[FBig; 4]| {
        let [i, j, k] = [
            d * x + a * w + b * z - c * y,
            d * y + b * w + c * x - a * z,
            d * z + c * w + a * y - b * x,
        ];
        [i, j, k, d * w - a * x - b * y - c * z]
    };
    let [from, to] = [from, to].map(|[x, y, z]| unit([x.into(), y.into(), z.into(), 0.0]));
    let q = unit(q.map(Into::into));
    let (left, right) = (times(&q, &from), times(&to, &q));
    let [sin, cos] = [
        from_fn(|i| &left[i] - &right[i]),
        from_fn(|i| &left[i] + &right[i]),
    ];
    let angle = 2.0
        * length(&sin)
            .to_f64()
            .value()
            .atan2(length(&cos).to_f64().value());
    // A smaller angle is only the rounding error of this computation.
    if angle < 1e-180 { 0.0 } else { angle }
}

fn report<S: Precision>([from, to]: [&str; 2]) -> Result<String, String> {
    let (from, to) = (parse::<S>(from)?, parse::<S>(to)?);
    let mut text = format!("{from:?} to {to:?}, in {}\n", std::any::type_name::<S>());
    let problem = <[S; 4]>::try_rotation_arc(from, to).err();
    for (name, q) in [("rotation_arc", <[S; 4]>::rotation_arc(from, to))]
        .into_iter()
        .chain(S::theirs(from, to))
    {
        let size: f64 = q.iter().map(|&x| x.into().abs()).sum();
        let verdict = match problem {
            _ if size == 0.0 || !size.is_finite() => "gives None or NaN".into(),
            Some(error) => format!("{error}: {q:?}"),
            None => format!("error {:7.1e} rad  {q:?}", angular_error(q, from, to)),
        };
        writeln!(text, "  {name:12}  {verdict}").expect("a string takes any text");
    }
    Ok(text)
}

fn run(arguments: &[&str]) -> Result<String, String> {
    let vectors: Vec<_> = arguments
        .iter()
        .copied()
        .filter(|&argument| argument != "--f64")
        .collect();
    let report = if vectors.len() < arguments.len() {
        report::<f64>
    } else {
        report::<f32>
    };
    match vectors[..] {
        [] => Ok(HARD_PAIRS
            .map(report)
            .into_iter()
            .collect::<Result<Vec<_>, _>>()?
            .join("\n")),
        ["-h" | "--help"] => Ok(format!("{USAGE}\n")),
        [from, to] => report([from, to]),
        _ => Err(format!("expected two vectors, but got {vectors:?}")),
    }
}

fn main() -> ExitCode {
    let arguments: Vec<_> = std::env::args_os()
        .skip(1)
        .map(|text| text.to_string_lossy().into_owned())
        .collect();
    match run(&arguments.iter().map(String::as_str).collect::<Vec<_>>()) {
        Ok(text) => {
            print!("{text}");
            ExitCode::SUCCESS
        }
        Err(message) => {
            eprintln!("error: {message}\n{USAGE}");
            ExitCode::from(2)
        }
    }
}

#[test]
fn every_spelling_of_a_vector_is_read() {
    for text in [
        "1,0,-2.5",
        "(1, 0, -2.5)",
        "[1 0 -2.5]",
        " [ 1e0 , 0 , -25e-1 ] ",
        "1 0 -2.5",
    ] {
        assert_eq!(parse(text), Ok([1.0, 0.0, -2.5]), "{text}");
    }
}

#[test]
fn a_malformed_vector_is_named() {
    for text in [
        "1,0",
        "1,0,0,0",
        "1,,0,0",
        "1,x,0",
        "(1,0,0]",
        "1,5 0,5 2",
        "",
    ] {
        assert!(
            run(&["1,0,0", text])
                .unwrap_err()
                .starts_with(&format!("`{text}` is not a vector")),
            "{text}"
        );
    }
}

#[test]
fn any_vectors_get_a_report() {
    assert!(
        run(&["0,1,0", "0,-1,0"])
            .unwrap()
            .contains("rotation_arc  error   0.0e0 rad")
    );
    assert!(
        run(&["0,1,0", "--f64", "0,0,0"])
            .unwrap()
            .contains("`to` has zero length")
    );
    assert_eq!(
        run(&[]).unwrap().matches("nalgebra").count(),
        HARD_PAIRS.len()
    );
}

#[test]
fn the_error_is_the_angle_that_remains() {
    let (quarter_turn_about_z, x) = ([0.0, 0.0, 1.0, 1.0], [2.0, 0.0, 0.0]);
    approx::assert_relative_eq!(
        angular_error(quarter_turn_about_z, x, [0.0, 1.0, 1e-20]),
        1e-20,
        epsilon = 0.0
    );
    approx::assert_relative_eq!(
        angular_error(quarter_turn_about_z, x, [0.0, -5.0, 0.0]),
        std::f64::consts::PI
    );
}

#[test]
fn the_readme_shows_what_is_printed() {
    let readme =
        std::fs::read_to_string(concat!(env!("CARGO_MANIFEST_DIR"), "/README.md")).unwrap();
    assert!(readme.contains(&run(&["1,5,7", "-1,-5,-7"]).unwrap()));
}
