//! One table of results. Each round refills it from the best times so far.

use crate::race::{Pass, race};

#[derive(Default)]
pub struct Table {
    /// Rows by name. Each gets its cells for `f32`, and then those for `f64`.
    rows: Vec<(String, Vec<Vec<String>>)>,
    filters: Vec<String>,
    /// The times of each race of a round, in order, and how many this round has had.
    best: Vec<Vec<f64>>,
    races: usize,
}

impl Table {
    /// A table of the rows whose names contain one of `filters`, if there are any. The table is
    /// measured in several rounds, because other load on the machine can last longer than one race.
    pub fn new(filters: Vec<String>, fill: impl Fn(&mut Self)) -> Self {
        let mut table = Self {
            filters,
            ..Self::default()
        };
        for _ in 0..8 {
            (table.rows, table.races) = (Vec::new(), 0);
            fill(&mut table);
        }
        table
    }

    /// The best time of each pass in any round so far.
    pub fn race<'a>(
        &mut self,
        count: usize,
        passes: impl IntoIterator<Item = Pass<'a>>,
    ) -> Vec<f64> {
        let times = race(count, passes);
        if self.races == self.best.len() {
            self.best.push(times.clone());
        }
        let best = &mut self.best[self.races];
        best.iter_mut()
            .zip(times)
            .for_each(|(best, time)| *best = best.min(time));
        self.races += 1;
        best.clone()
    }

    pub fn wants(&self, name: &str) -> bool {
        self.filters.is_empty() || self.filters.iter().any(|filter| name.contains(filter))
    }

    pub fn add(&mut self, name: &str, cells: impl IntoIterator<Item = String>) {
        match self.rows.iter_mut().find(|row| row.0 == name) {
            Some(row) => row.1.push(cells.into_iter().collect()),
            None => self
                .rows
                .push((name.into(), vec![cells.into_iter().collect()])),
        }
    }

    pub fn print(&self, header: &str) {
        println!(
            "| {header} |\n|{}",
            "---|".repeat(header.split('|').count())
        );
        for (name, both) in &self.rows {
            let cells: Vec<_> = both[0]
                .iter()
                .zip(&both[1])
                .map(|(f32, f64)| format!("{f32} / {f64}"))
                .collect();
            println!("| {name} | {} |", cells.join(" | "));
        }
    }
}
