//! What differs between a debug build and a release build.

use crate::every_method;
use rotation_arc::{Aim, RotationArcExt};
use std::hint::black_box;
use support::generate::{Case, Real, aim_kinds, cases, cases_of};
use support::{Y, of, without_direction};

#[test]
fn rotation_arc_unit_checks_lengths_in_debug_builds_only() {
    for bad in without_direction::<f32, 3>().into_iter().chain([[1.0002, 0.0, 0.0], [0.9998, 0.0, 0.0]]) {
        for (from, to, argument) in [(bad, of(Y), "`from`"), (of(Y), bad, "`to`")] {
            let panic = std::panic::catch_unwind(|| <[f32; 4]>::rotation_arc_unit(from, to)).err();
            let helpful = |message: &String| message.contains(argument) && message.contains("`rotation_arc`");
            assert_eq!(panic.is_some(), cfg!(debug_assertions), "{bad:?}");
            assert!(panic.is_none_or(|panic| panic.downcast_ref().is_some_and(helpful)), "{bad:?}");
        }
    }
}

/// A Windows program's main thread has 1 MiB in all.
#[test]
fn three_quarters_of_a_mebibyte_of_stack_is_enough() {
    let call = || {
        let (cases, mut results) = (cases::<f64>(170, 2).collect::<Vec<_>>(), 0);
        every_method::call_on(&mut |_, _| results += 1, &cases, &cases);
        results
    };
    assert!(std::thread::Builder::new().stack_size(768 << 10).spawn(call).unwrap().join().unwrap() > 0);
}

/// Twenty call sites, as in a user's frame.
#[inline(never)]
fn twenty_call_sites<S: Real>(aim: &Aim<[S; 4]>, Case { a, b, c, d, t }: Case<S>) -> usize {
    let q = <[S; 4]>::rotation_arc(a, b);
    let rotations = [
        <[S; 4]>::try_rotation_arc(a, b).unwrap_or(q),
        <[S; 4]>::rotation_arc_unit(of(Y), of(Y)),
        <[S; 4]>::look_at(a, b),
        <[S; 4]>::try_look_at(a, b).unwrap_or(q),
        <[S; 4]>::align_axes((a, c), (b, d)),
        <[S; 4]>::rotation_arc_with_fallback(a, b, c),
        <[S; 4]>::rotation_arc_colinear(a, b),
        <[S; 4]>::rotation_arc_scaled(a, b, t),
        <[S; 4]>::rotation_arc_limited(a, b, t),
        <[S; 4]>::rotation_arc_about(a, b, c),
        <[S; 4]>::rotation_from_axis_angle(q.rotation_axis().unwrap_or(a), q.twist_angle(b)),
        aim.at(c),
        aim.try_at(c).unwrap_or(q),
        aim.follow(q, c),
        aim.track(q, c, t),
        q.turn_toward(q.swing_twist(d).0, t),
    ];
    black_box(rotations).len()
}

/// Input of every kind, so that the careful routes are on the stack too.
#[test]
fn twenty_calls_need_under_64_kibibytes_of_stack() {
    fn check<S: Real>() {
        let with_aim = |case: Case<S>| (<[S; 4]>::aim(case.a).upright(case.b, case.d), case);
        let input: Vec<_> = cases_of(&aim_kinds(), 174, 20).map(with_aim).collect();
        let calls = move || input.iter().all(|(aim, case)| twenty_call_sites(aim, *case) > 0);
        assert!(std::thread::Builder::new().stack_size(64 << 10).spawn(calls).unwrap().join().unwrap());
    }
    check::<f32>();
    check::<f64>();
}

/// The sizes are in this program's own symbols.
#[test]
#[cfg(all(debug_assertions, target_os = "linux"))]
fn a_call_site_takes_under_a_kilobyte() {
    let program = std::env::current_exe().unwrap();
    let symbols = std::process::Command::new("nm").args(["--print-size", "--radix=d"]).arg(program).output().unwrap();
    let symbols = String::from_utf8(symbols.stdout).unwrap();
    let size = |line: &str| line.split(' ').nth(1)?.parse::<usize>().ok();
    let largest = symbols.lines().filter(|line| line.contains("twenty_call_sites")).filter_map(size).max().unwrap();
    assert!(largest / 20 < 1000, "{largest} bytes");
}
