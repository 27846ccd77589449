//! A race of our calls against their peers, as rows of a table.

use crate::Table;
use crate::input::COUNT;
use crate::race::Pass;

/// A peer's name, and its pass.
type Rival<'a> = (&'static str, Pass<'a>);

/// Adds a row for each of our passes: its time, and its ratio to the fastest of the peers, whose
/// name follows.
pub fn add_rows<'a>(table: &mut Table, ours: Vec<(&'static str, Pass<'a>)>, peers: Vec<Rival<'a>>) {
    if !ours.iter().any(|(name, _)| table.wants(name)) {
        return;
    }
    let count = ours.len();
    let (names, passes): (Vec<_>, Vec<_>) = ours.into_iter().chain(peers).unzip();
    let times: Vec<_> = names.into_iter().zip(table.race(COUNT, passes)).collect();
    let (peer, best) = times[count..]
        .iter()
        .min_by(|a, b| a.1.total_cmp(&b.1))
        .unwrap();
    for (name, time) in &times[..count] {
        table.add(
            name,
            [
                format!("{time:.1}"),
                format!("{:.2}", time / best),
                peer.to_string(),
            ],
        );
    }
}

/// [`add_rows`], from two lists of names and passes.
macro_rules! versus {
    (
        $table:expr,
        [$($name:literal => $ours:expr),+ $(,)?],
        [$($peer:literal => $theirs:expr),+ $(,)?]
    ) => {
        $crate::versus::add_rows($table, vec![$(($name, $ours)),+], vec![$(($peer, $theirs)),+])
    };
}
pub(crate) use versus;
