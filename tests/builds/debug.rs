//! What differs between a debug build and a release build.

use crate::every_method;
use rotation_arc::RotationArcExt;
use support::generate::cases;
use support::{Y, of, without_direction};

#[test]
fn rotation_arc_unit_checks_lengths_in_debug_builds_only() {
    for bad in without_direction::<f32, 3>()
        .into_iter()
        .chain([[1.0002, 0.0, 0.0], [0.9998, 0.0, 0.0]])
    {
        for (from, to, argument) in [(bad, of(Y), "`from`"), (of(Y), bad, "`to`")] {
            let panic = std::panic::catch_unwind(|| <[f32; 4]>::rotation_arc_unit(from, to)).err();
            let helpful =
                |message: &String| message.contains(argument) && message.contains("`rotation_arc`");
            assert_eq!(panic.is_some(), cfg!(debug_assertions), "{bad:?}");
            assert!(
                panic.is_none_or(|panic| panic.downcast_ref().is_some_and(helpful)),
                "{bad:?}"
            );
        }
    }
}

/// A Windows program's main thread has 1 MiB in all.
#[test]
fn three_quarters_of_a_mebibyte_of_stack_is_enough() {
    let call = || {
        let cases = cases::<f64>(170, 2).collect::<Vec<_>>();
        let mut results = 0;
        every_method::call_on(&mut |_, _| results += 1, &cases, &cases);
        results
    };
    assert!(
        std::thread::Builder::new()
            .stack_size(768 << 10)
            .spawn(call)
            .unwrap()
            .join()
            .unwrap()
            > 0
    );
}
