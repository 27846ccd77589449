//! Prints the tables that `docs/performance.md` summarises: `cargo bench [-- TABLE [METHOD…]]`.

mod fits;
mod input;
mod methods;
mod race;
mod scaling;
mod table;
mod versus;
mod views;

use input::Sequence;
use table::Table;

/// A table's name, its header, and what fills it for `f32` and for `f64`.
type Plan = (&'static str, &'static str, [fn(&mut Table); 2]);

const PLANS: &[Plan] = &[
    (
        "methods",
        "Method | Ours, ns | Ratio | Fastest peer",
        [
            |table| methods::all::<f32>(table, Sequence::Random),
            |table| methods::all::<f64>(table, Sequence::Random),
        ],
    ),
    (
        "smooth",
        "Method | Ours, ns | Ratio | Fastest peer",
        [
            |table| methods::all::<f32>(table, Sequence::Smooth),
            |table| methods::all::<f64>(table, Sequence::Smooth),
        ],
    ),
    (
        "views",
        "View | Ours, ns | Ratio | Peer",
        [views::in_f32, views::in_f64],
    ),
    (
        "alone",
        "Method | Ours, ns",
        [methods::alone::<f32>, methods::alone::<f64>],
    ),
    (
        "fit",
        "Pairs | 2 | 3 | 8 | 100 | 10,000 | 1,000,000",
        [fits::by_count::<f32>, fits::by_count::<f64>],
    ),
    (
        "shapes",
        "Method | A plane | A rod | A line | Unrelated",
        [fits::by_shape::<f32>, fits::by_shape::<f64>],
    ),
    (
        "hard",
        "Method | Nearly parallel | Nearly opposite | Machined | 1% degenerate | Exactly opposite",
        [scaling::hard::<f32>, scaling::hard::<f64>],
    ),
    (
        "lengths",
        "Method | 1 | 7 | 8 | 16 | 100 | 50,000 | 10,000,000",
        [scaling::lengths::<f32>, scaling::lengths::<f64>],
    ),
];

fn main() {
    let (flags, words): (Vec<_>, Vec<_>) = std::env::args()
        .skip(1)
        .partition(|argument| argument.starts_with("--"));
    // `cargo test --all-targets` runs this program too, unoptimised and without this flag.
    if !flags.iter().any(|flag| flag == "--bench") {
        return;
    }
    let names: Vec<_> = PLANS.iter().map(|plan| plan.0).collect();
    assert!(
        words
            .first()
            .is_none_or(|word| names.contains(&word.as_str())),
        "the tables are {names:?}"
    );
    for (name, header, fillers) in PLANS
        .iter()
        .filter(|plan| words.first().is_none_or(|word| word == plan.0))
    {
        let filters = words.iter().skip(1).cloned().collect();
        let table = Table::new(filters, |table| fillers.iter().for_each(|fill| fill(table)));
        println!("\n{name}, f32 / f64\n");
        table.print(header);
    }
}
