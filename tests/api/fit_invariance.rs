//! Changes to a set of pairs that must not change its fit: reordering the pairs, adding pairs of
//! zero weight, and splitting a pair into two of half the weight. The fit of each changed set is
//! compared with the oracle's fit of the original set.

use crate::point_fits::SLANTED;
use rotation_arc::RotationArcExt;
use support::exact::Vector;
use support::fit::{Pair, Sum};
use support::generate::{Generator, shifted};
use support::measure::fault;
use support::points::{Centered, Cloud, Weighted, weighted_fit};
use support::*;

in_both_precisions!(
    fit_points_weighted_and_fit_points_about_weighted_do_not_change,
    best_fit_does_not_change,
);

/// How many pairs a fit takes at a time.
const BLOCK: i32 = 128;

/// Each set is longer than two blocks. Together, the sets take every code path of a fit.
fn sets<S: Real>(generator: &mut Generator) -> Vec<Vec<Weighted<S>>> {
    let solid = Cloud {
        count: 2 * BLOCK as usize + 9,
        noise: 0.1,
        weights: 3,
        ..Cloud::PLAIN
    };
    let far = Cloud {
        distances: [1e4; 2],
        weights: 20,
        ..solid
    };
    let unrelated = Cloud {
        noise: 1e3,
        ..solid
    };
    let rod = Cloud {
        shape: [1.0, 1e-3, 1e-3],
        noise: 0.0,
        axis: Some(SLANTED),
        ..solid
    };
    let line = Cloud {
        shape: [1.0, 0.0, 0.0],
        ..rod
    };
    let clouds = [solid, far, unrelated, rod, line];
    clouds.map(|cloud| cloud.pairs(generator).0).into()
}

fn index_up_to(last: usize, generator: &mut Generator) -> usize {
    generator.integer(0, last as i32) as usize
}

fn shuffled<T: Clone>(items: &[T], generator: &mut Generator) -> Vec<T> {
    let mut items = items.to_vec();
    for last in 1..items.len() {
        items.swap(last, index_up_to(last, generator));
    }
    items
}

/// Inserts runs of `filler` at the start, at the end and in between. Some runs are longer than a
/// block.
fn with_runs_of<T: Clone>(filler: T, items: &[T], generator: &mut Generator) -> Vec<T> {
    let mut places = vec![0, items.len()];
    places.extend([(); 4].map(|()| index_up_to(items.len(), generator)));
    places.sort_unstable();

    let mut items = items.to_vec();
    for place in places.into_iter().rev() {
        let longest = [1, BLOCK, 3 * BLOCK][index_up_to(2, generator)];
        let length = generator.integer(0, longest) as usize;
        items.splice(place..place, vec![filler.clone(); length]);
    }
    items
}

/// Replaces some of the items with two copies of their `half`: one in the item's place, and one at
/// the end.
fn with_halves<T: Copy>(half: impl Fn(T) -> T, items: &[T], generator: &mut Generator) -> Vec<T> {
    let mut items = items.to_vec();
    for index in 0..items.len() {
        if generator.integer(0, 3) == 0 {
            items[index] = half(items[index]);
            items.push(items[index]);
        }
    }
    items
}

fn fit_points_weighted_and_fit_points_about_weighted_do_not_change<S: Real>() {
    let mut generator = Generator::new(262);
    let (lowest, highest) = S::EXPONENTS;
    let half = |(from, to, weight): Weighted<S>| (from, to, weight * S::of(0.5));
    let masked = (of([S::MAX; 3]), of(X), S::of(0.0));
    // This weight is negligible beside the heavy pairs below. In `f64`, it becomes zero when the
    // weights are rescaled.
    let negligible = (of(X), of(Y), S::of(shifted(1.0, lowest)));

    for pairs in sets::<S>(&mut generator) {
        let exact = Centered::new(&pairs);
        let make_heavy = |&(from, to, weight): &Weighted<S>| {
            (from, to, S::of(shifted(weight.wide(), highest - 30)))
        };
        let heavy: Vec<_> = pairs.iter().map(make_heavy).collect();

        for axis in [None, Some(of(SLANTED))] {
            let original = weighted_fit(&pairs, axis).unwrap();
            for _ in 0..3 {
                let with_mask = with_runs_of(masked, &pairs, &mut generator);
                assert_eq!(weighted_fit(&with_mask, axis), Ok(original));

                let changes = [
                    ("order", shuffled(&pairs, &mut generator)),
                    ("halves", with_halves(half, &pairs, &mut generator)),
                    ("light", with_runs_of(negligible, &heavy, &mut generator)),
                ];
                for (change, changed) in changes {
                    let fit = weighted_fit(&changed, axis).unwrap();
                    let errors = exact.errors_about(fit, axis.map(Vector::new).as_ref());
                    assert_eq!(fault::<S>(&errors), None, "{change}: {fit:?}");
                    assert_eq!(fit.unique, original.unique, "{change}: {fit:?}");
                }
            }
        }
    }
}

/// When the weights are rescaled to suit the heavy pairs, the light weights become zero. The heavy
/// pairs are related by a third of a turn about the diagonal.
#[test]
fn fit_points_weighted_and_fit_points_about_weighted_allow_negligible_weights_first() {
    let heavy = [(X, Y, 1e200), (Y, Z, 1e200), (Z, X, 1e200)];
    for light_count in [31, 32, 128, 300] {
        let mut pairs = vec![(X, X, 1e-200); light_count];
        pairs.extend(heavy);
        let reversed: Vec<_> = pairs.iter().copied().rev().collect();

        for pairs in [pairs, reversed] {
            for axis in [None, Some([1.0; 3])] {
                assert_rotation(weighted_fit(&pairs, axis).unwrap().rotation, [0.5; 4]);
            }
        }
    }
}

/// In `best_fit`, the weight of a pair is the product of its two lengths.
fn best_fit_does_not_change<S: Real>() {
    let mut generator = Generator::new(263);
    let half = |(from, to): Pair<S>| (from, to.map(|x| x * S::of(0.5)));
    let weightless = (of([S::MAX; 3]), of([0.0; 3]));

    for set in sets::<S>(&mut generator) {
        // The vectors are offsets from one of the points, so that a rod or a line goes through the
        // origin.
        let (from_origin, to_origin, _) = set[0];
        let less = |a: [S; 3], b: [S; 3]| [0, 1, 2].map(|i| a[i] - b[i]);
        let offsets = |&(from, to, _): &Weighted<S>| (less(from, from_origin), less(to, to_origin));
        let pairs: Vec<Pair<S>> = set.iter().map(offsets).collect();
        let exact = Sum::of(&pairs, 1.0);

        for _ in 0..3 {
            let changes = [
                ("order", shuffled(&pairs, &mut generator)),
                ("halves", with_halves(half, &pairs, &mut generator)),
                ("zeros", with_runs_of(weightless, &pairs, &mut generator)),
            ];
            for (change, changed) in changes {
                let rotation = <[S; 4]>::best_fit(changed).unwrap();
                assert_eq!(fault::<S>(&exact.errors(rotation)), None, "{change}");
            }
        }
    }
}
