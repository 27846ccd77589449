//! The timing loop. Contenders take turns, and each keeps its best time, so that other load on the
//! machine does not affect just one of them.

use std::hint::black_box;
use std::time::{Duration, Instant};

/// One pass over the whole input.
pub type Pass<'a> = Box<dyn FnMut() + 'a>;

/// The best time of each pass over `count` elements, in nanoseconds per element.
pub fn race<'a>(count: usize, passes: impl IntoIterator<Item = Pass<'a>>) -> Vec<f64> {
    let mut passes: Vec<_> = passes.into_iter().collect();
    let mut best = vec![f64::INFINITY; passes.len()];
    let start = Instant::now();
    while start.elapsed() < Duration::from_millis(200) {
        for (pass, best) in passes.iter_mut().zip(&mut best) {
            // The first run warms the caches.
            for _ in 0..2 {
                let clock = Instant::now();
                pass();
                *best = best.min(clock.elapsed().as_secs_f64() * 1e9 / count as f64);
            }
        }
    }
    best
}

/// A pass in which `work` fills an output of `count` elements.
pub fn filling<'a, R: Clone + Default + 'a>(
    count: usize,
    work: impl Fn(&mut [R]) + 'a,
) -> Pass<'a> {
    let mut out = vec![R::default(); count];
    Box::new(move || work(black_box(&mut out)))
}

/// A pass that is a plain loop over the named slices, which the compiler is free to inline, hoist
/// from and vectorise.
macro_rules! looped {
    (|$first:ident $(, $rest:ident)*| $call:expr) => {
        $crate::race::filling($first.len(), move |out| {
            let $first = &std::hint::black_box($first)[..out.len()];
            $(let $rest = &std::hint::black_box($rest)[..out.len()];)*
            for i in 0..out.len() {
                let ($first, $($rest),*) = ($first[i], $($rest[i]),*);
                out[i] = $call;
            }
        })
    };
}
pub(crate) use looped;
