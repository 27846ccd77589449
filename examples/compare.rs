//! Our arc between two vectors, beside each library's own, and how far each lands from the target.
//!
//! ```sh
//! cargo run --example compare                              # a few hard pairs
//! cargo run --example compare -- 1,0,0 "(-1, 4e-4, 0)"     # your own, in f32
//! cargo run --example compare -- --f64 "[1 0 0]" 0,1,0
//! ```

#[path = "../tests/support/mod.rs"]
mod support;

use rotation_arc::RotationArcExt;
use std::fmt::Write;
use std::process::ExitCode;
use std::str::FromStr;
use support::peers::Peers;
use support::{has_direction, measure};

const USAGE: &str = "usage: compare [--f64] [FROM TO], with each vector like 1,0,0 or \"(1, 0, 0)\" or \"[1 0 0]\"";

const HARD_PAIRS: [[&str; 2]; 4] =
    [["1,0,0", "1,4e-4,0"], ["1,0,0", "-1,4e-4,0"], ["-3,0,0", "40,0,0"], ["1e-30,0,0", "0,1e30,0"]];

fn parse<S: FromStr>(text: &str) -> Result<[S; 3], String> {
    let trimmed = text.trim();
    let bracketed = |(open, close)| trimmed.strip_prefix(open)?.strip_suffix(close);
    let inside = [('(', ')'), ('[', ']')].into_iter().find_map(bracketed).unwrap_or(trimmed);
    let fields: Vec<_> = if inside.contains(',') {
        inside.split(',').map(str::trim).collect()
    } else {
        inside.split_whitespace().collect()
    };
    let number =
        |field: &str| field.parse().map_err(|_| format!("`{text}` is not a vector: `{field}` is not a number"));
    let numbers = fields.iter().copied().map(number).collect::<Result<Vec<S>, _>>()?;
    numbers.try_into().map_err(|_| format!("`{text}` is not a vector: it needs 3 numbers, not {}", fields.len()))
}

fn report<S: Peers + FromStr>([from, to]: [&str; 2]) -> Result<String, String> {
    let (from, to) = (parse::<S>(from)?, parse::<S>(to)?);
    let mut text = format!("{from:?} to {to:?}, in {}\n", S::NAME);
    let problem = <[S; 4]>::try_rotation_arc(from, to).err();
    for (name, arc) in [("rotation_arc", <[S; 4]>::rotation_arc as _)].into_iter().chain(S::ARCS) {
        let q: [S; 4] = arc(from, to);
        let verdict = match problem {
            _ if !has_direction(q) => "gives None or NaN".into(),
            Some(error) => format!("{error}: {q:?}"),
            None => format!("misses by {:7.1e} rad  {q:?}", measure::landing(q, from, to) * S::EPSILON),
        };
        writeln!(text, "  {name:12}  {verdict}").expect("a string takes any text");
    }
    Ok(text)
}

fn run(arguments: &[&str]) -> Result<String, String> {
    let vectors: Vec<_> = arguments.iter().copied().filter(|&argument| argument != "--f64").collect();
    let report = if vectors.len() < arguments.len() { report::<f64> } else { report::<f32> };
    match vectors[..] {
        [] => Ok(HARD_PAIRS.map(report).into_iter().collect::<Result<Vec<_>, _>>()?.join("\n")),
        ["-h" | "--help"] => Ok(format!("{USAGE}\n")),
        [from, to] => report([from, to]),
        _ => Err(format!("expected two vectors, but got {vectors:?}")),
    }
}

fn main() -> ExitCode {
    let arguments: Vec<_> = std::env::args_os().skip(1).map(|text| text.to_string_lossy().into_owned()).collect();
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
    for text in ["1,0,-2.5", "(1, 0, -2.5)", "[1 0 -2.5]", " [ 1e0 , 0 , -25e-1 ] ", "1 0 -2.5"] {
        assert_eq!(parse(text), Ok([1.0, 0.0, -2.5]), "{text}");
    }
}

#[test]
fn a_malformed_vector_is_named() {
    for text in ["1,0", "1,0,0,0", "1,,0,0", "1,x,0", "(1,0,0]", "1,5 0,5 2", ""] {
        assert!(run(&["1,0,0", text]).unwrap_err().starts_with(&format!("`{text}` is not a vector")), "{text}");
    }
}

#[test]
fn any_vectors_get_a_report() {
    assert!(run(&["0,1,0", "0,-1,0"]).unwrap().contains("rotation_arc  misses by   0.0e0 rad"));
    assert!(run(&["0,1,0", "--f64", "0,0,0"]).unwrap().contains("`to` has zero length"));
    assert_eq!(run(&[]).unwrap().matches("nalgebra").count(), HARD_PAIRS.len());
}
