//! Prints the tables of `docs/performance.md`: `cargo bench --all-features --bench ratios [-- TABLE…]`.
//!
//! The contenders of one row take turns, and each keeps its best time, so a noisy machine slows none of them alone.

// The crate has no public way to choose a SIMD level, so the `levels` table uses a copy of the algorithm.
#[cfg(feature = "simd")]
#[expect(dead_code, reason = "only the slice forms are called")]
#[path = "../src/algorithm/mod.rs"]
mod algorithm;
#[cfg(feature = "simd")]
#[path = "../tests/support/levels.rs"]
mod levels;
mod support;

#[cfg(feature = "simd")]
use rotation_arc::Error;
use rotation_arc::RotationArcExt;
use std::hint::black_box;
use std::time::{Duration, Instant};
use support::input::Input;
use support::{COUNT, Method, Pass, Precision, looped, ours, over_slices};

/// The best time of each pass, in nanoseconds per element.
fn race(count: usize, passes: impl IntoIterator<Item = Pass>) -> Vec<f64> {
    let mut passes: Vec<_> = passes.into_iter().collect();
    let (mut best, repeats) = (vec![f64::INFINITY; passes.len()], (4 * COUNT).div_ceil(count));
    let (start, mut rounds) = (Instant::now(), 0);
    while rounds < 10 || start.elapsed() < Duration::from_secs(3) {
        for (pass, best) in passes.iter_mut().zip(&mut best) {
            // The first runs warm the caches and the branch predictor.
            for _ in 0..if count > COUNT { 2 } else { 8 } {
                let clock = Instant::now();
                (0..repeats).for_each(|_| pass());
                *best = best.min(clock.elapsed().as_secs_f64() * 1e9 / (repeats * count) as f64);
            }
        }
        rounds += 1;
    }
    best
}

/// Races two teams. Gives each team's names and times, fastest first.
fn teams(teams: [Vec<(&'static str, Pass)>; 2]) -> [Vec<(&'static str, f64)>; 2] {
    let names = teams.each_ref().map(|team| team.iter().map(|entry| entry.0).collect::<Vec<_>>());
    let mut times = race(COUNT, teams.into_iter().flatten().map(|entry| entry.1)).into_iter();
    names.map(|names| {
        let mut team: Vec<_> = names.into_iter().zip(&mut times).collect();
        team.sort_by(|a, b| a.1.total_cmp(&b.1));
        team
    })
}

fn row(cells: impl IntoIterator<Item = String>) {
    println!("| {} |", cells.into_iter().collect::<Vec<_>>().join(" | "));
}

fn label<S: Precision>(method: Method) -> [String; 2] {
    [format!("`{}`", method.name()), S::NAME.into()]
}

/// Our time over the fastest peer's, from our fastest type to our slowest.
fn peers<S: Precision>() {
    for method in Method::ALL {
        let pairs = method.pairs(Input::Random, COUNT);
        let [ours, peers] = teams([S::ours(method, &pairs), S::peers(method, &pairs)]);
        let (low, high, (peer, time)) = (ours[0].1, ours[ours.len() - 1].1, peers[0]);
        let cells = [
            format!("{low:.1}–{high:.1}"),
            format!("{time:.1} ({peer})"),
            format!("{:.2}–{:.2}", low / time, high / time),
        ];
        row(label::<S>(method).into_iter().chain(cells));
    }
}

fn unguarded<S: Precision>() {
    let pairs = Method::Arc.pairs(Input::Random, COUNT);
    let [ours, others] = teams([S::ours(Method::Arc, &pairs), S::unguarded(&pairs).into()]);
    for (name, time) in others {
        row([name.into(), S::NAME.into(), format!("{time:.1}"), format!("{:.2}", ours[ours.len() - 1].1 / time)]);
    }
}

#[cfg(feature = "simd")]
fn levels<S: Precision + algorithm::float::Float>() {
    use algorithm::{arc::Arc, look_at::LookAt, simd::fill};
    for method in [Method::Pairs, Method::Each, Method::LookAtEach] {
        let pairs = method.pairs(Input::Random, COUNT);
        let at_level = |(name, level)| {
            let work = move |a: &[[S; 3]], b: &[[S; 3]], out: &mut [[S; 4]]| match method {
                Method::Pairs => fill::<Arc, S>(level, a, b, out),
                Method::Each => fill::<Arc, S>(level, a[0], b, out),
                _ => fill::<LookAt, S>(level, b, a[0], out),
            };
            (name, over_slices(&pairs, [S::of(0.0); 4], work))
        };
        let [ours, peers] = teams([levels::levels().into_iter().map(at_level).collect(), S::peers(method, &pairs)]);
        let ratios: Vec<_> = ours.iter().map(|(name, time)| format!("{name} {:.2}", time / peers[0].1)).collect();
        row(label::<S>(method).into_iter().chain([ratios.join(", ")]));
    }
}

/// Each input's time over the random input's.
fn inputs<S: Precision>() {
    use Input::*;
    for method in Method::ALL {
        let inputs = [Random, NearlyParallel, NearlyOpposite, Equal, SomeDegenerate, Opposite];
        let times = race(COUNT, inputs.map(|input| ours::<[S; 4]>(method, &method.pairs(input, COUNT))));
        row(label::<S>(method).into_iter().chain(times[1..].iter().map(|time| format!("{:.2}", time / times[0]))));
    }
}

/// Time per element, and in brackets its ratio to a loop that only moves the same bytes.
fn long<S: Precision>() {
    for method in [Method::Pairs, Method::Each, Method::LookAtEach] {
        let cells = [COUNT, 100_000, 1_000_000, 10_000_000].map(|count| {
            let pairs = method.pairs(Input::Random, count);
            let moved = looped(method, &pairs, |a: [S; 3], b: [S; 3]| [a[0] + b[0], a[1] + b[1], a[2] + b[2], b[0]]);
            let times = race(count, [ours::<[S; 4]>(method, &pairs), moved]);
            format!("{:.1} ({:.2})", times[0], times[0] / times[1])
        });
        row(label::<S>(method).into_iter().chain(cells));
    }
}

/// Nanoseconds for one call of `rotation_arc_pairs`, and in brackets for as many single calls.
fn short<S: Precision>() {
    type Work<S> = fn(&[[S; 3]], &[[S; 3]], &mut [[S; 4]]);
    let (pairs, blank) = (Method::Pairs.pairs(Input::Random, COUNT), [S::of(0.0); 4]);
    let cells = [1, 2, 4, 7, 8, 9, 16].map(|len| {
        let in_chunks = |work: Work<S>| {
            over_slices(&pairs, blank, move |a, b, out| {
                let chunks = a.chunks_exact(len).zip(b.chunks_exact(len)).zip(out.chunks_exact_mut(len));
                chunks.for_each(|((a, b), out)| black_box(work)(a, b, out));
            })
        };
        let slice = in_chunks(|a, b, out| <[S; 4]>::rotation_arc_pairs(a, b, out).unwrap());
        let singly = in_chunks(|a, b, out| {
            a.iter().zip(b).zip(out).for_each(|((a, b), out)| *out = <[S; 4]>::rotation_arc(*a, *b));
        });
        let times = race(COUNT, [slice, singly]);
        format!("{:.0} ({:.0})", times[0] * len as f64, times[1] * len as f64)
    });
    row([S::NAME.into()].into_iter().chain(cells));
}

/// A name, a header, and what prints the rows for `f32` and for `f64`.
type Table = (&'static str, &'static str, [fn(); 2]);

fn main() {
    let arguments: Vec<_> = std::env::args().skip(1).collect();
    // `cargo test --all-targets` runs this program too, unoptimised and without this flag.
    if !arguments.iter().any(|argument| argument == "--bench") {
        return;
    }
    let tables: &[Table] = &[
        ("peers", "Method | Type | Ours, ns | Fastest peer, ns | Ratio", [peers::<f32>, peers::<f64>]),
        ("unguarded", "Unguarded arc | Type | Its time, ns | Ours over it", [unguarded::<f32>, unguarded::<f64>]),
        #[cfg(feature = "simd")]
        ("levels", "Method | Type | Ratio to the fastest peer", [levels::<f32>, levels::<f64>]),
        (
            "inputs",
            "Method | Type | Nearly parallel | Nearly opposite | Equal | 1% degenerate | Exactly opposite",
            [inputs::<f32>, inputs::<f64>],
        ),
        ("long", "Method | Type | 4,000 | 100,000 | 1,000,000 | 10,000,000", [long::<f32>, long::<f64>]),
        ("short", "Type | 1 | 2 | 4 | 7 | 8 | 9 | 16", [short::<f32>, short::<f64>]),
    ];
    for (name, header, rows) in tables {
        if arguments.len() == 1 || arguments.iter().any(|argument| argument == name) {
            println!("\n{name}\n\n| {header} |\n|{}", "---|".repeat(header.split('|').count()));
            rows.iter().for_each(|print| print());
        }
    }
}
