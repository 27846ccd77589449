//! What a call costs its caller in a debug build, in code and in stack.

use rotation_arc::{Aim, RotationArcExt};
use std::hint::black_box;
use support::generate::{Case, Real, aim_kinds, cases_of};
use support::{Y, of};

/// Makes calls from over twenty call sites, as a user's update function might.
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
        aim.at_angles(aim.angles((t, t), c).0, aim.angles_of(q).1),
        q.turn_toward(q.swing_twist(d).0, t),
    ];
    black_box(rotations).len()
}

/// Input of every kind, so that the slow paths are on the stack too.
#[test]
fn twenty_calls_need_under_64_kibibytes_of_stack() {
    fn check<S: Real>() {
        let with_aim = |case: Case<S>| (<[S; 4]>::aim(case.a).upright(case.b, case.d), case);
        let input: Vec<_> = cases_of(&aim_kinds(), 174, 20).map(with_aim).collect();
        let calls = move || {
            input
                .iter()
                .all(|(aim, case)| twenty_call_sites(aim, *case) > 0)
        };
        assert!(
            std::thread::Builder::new()
                .stack_size(64 << 10)
                .spawn(calls)
                .unwrap()
                .join()
                .unwrap()
        );
    }
    check::<f32>();
    check::<f64>();
}

/// The sizes are in this program's own symbols.
#[test]
#[cfg(target_os = "linux")]
fn a_call_site_takes_under_a_kilobyte() {
    let program = std::env::current_exe().unwrap();
    let symbols = std::process::Command::new("nm")
        .args(["--print-size", "--radix=d"])
        .arg(program)
        .output()
        .unwrap();
    let symbols = String::from_utf8(symbols.stdout).unwrap();
    let size = |line: &str| line.split(' ').nth(1)?.parse::<usize>().ok();
    let largest = symbols
        .lines()
        .filter(|line| line.contains("twenty_call_sites"))
        .filter_map(size)
        .max()
        .unwrap();
    assert!(largest / 20 < 1000, "{largest} bytes");
}
