//! Each core method beside the peers' own, under criterion: `cargo bench --all-features --bench core`.

#[expect(dead_code, reason = "the harder inputs are for the ratios benchmark")]
mod support;

use criterion::{Criterion, Throughput, criterion_group, criterion_main};
use std::time::Duration;
use support::input::Input;
use support::{COUNT, Method, Precision};

fn core<S: Precision>(criterion: &mut Criterion) {
    for method in Method::ALL {
        let pairs = method.pairs(Input::Random, COUNT);
        let mut group = criterion.benchmark_group(format!("{}/{}", method.name(), S::NAME));
        group.throughput(Throughput::Elements(COUNT as u64));
        let ours = S::ours(method, &pairs).into_iter().map(|(library, pass)| (format!("ours on {library}"), pass));
        let unguarded = (method == Method::Arc).then(|| S::unguarded(&pairs)).into_iter().flatten();
        let others = S::peers(method, &pairs).into_iter().chain(unguarded).map(|(name, pass)| (name.into(), pass));
        for (name, mut pass) in ours.chain(others) {
            group.bench_function(name, |bencher| bencher.iter(&mut pass));
        }
    }
}

criterion_group! {
    name = benches;
    config = Criterion::default().warm_up_time(Duration::from_millis(300)).measurement_time(Duration::from_secs(1));
    targets = core::<f32>, core::<f64>
}
criterion_main!(benches);
