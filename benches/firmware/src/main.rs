//! A program for a Cortex-M4F that makes one kind of call on each of some inputs, and exits. `run`
//! builds it for each kind, counts its instructions under QEMU, and takes away those of "nothing".

#![no_std]
#![no_main]

use core::hint::black_box;
use glam::{Quat, Vec3};
use rotation_arc::RotationArcExt;

type Ours = [f32; 4];

/// It is set by `run`, which divides by it.
const INPUTS: usize = match usize::from_str_radix(env!("INPUTS"), 10) {
    Ok(count) => count,
    Err(_) => panic!("INPUTS is not a number"),
};

/// Every name is known when this is compiled, so only one arm is left in the program.
#[inline(always)]
fn call([a, b, c, d]: [Vec3; 4]) -> [f32; 4] {
    match env!("CALL") {
        "nothing" => [a.x, a.y, a.z, b.x],
        "rotation_arc" => Ours::rotation_arc(a.into(), b.into()),
        "rotation_arc, glam" => Quat::from_rotation_arc(a.normalize(), b.normalize()).into(),
        "rotation_arc_unit" => Ours::rotation_arc_unit(a.into(), b.into()),
        "rotation_arc_unit, glam" => Quat::from_rotation_arc(a, b).into(),
        "look_at" => Ours::look_at(a.into(), b.into()),
        "look_at, glam" => glam::camera::lh::view::look_to_quat(a.normalize(), b)
            .inverse()
            .into(),
        "align_axes" => Ours::align_axes((a.into(), b.into()), (c.into(), d.into())),
        "best_fit" => Ours::best_fit([(a.into(), b.into()), (c.into(), d.into())]).unwrap(),
        _ => panic!(),
    }
}

/// The next of a seeded sequence of unit vectors, from a linear congruential generator.
#[inline(never)]
fn direction(state: &mut u32) -> Vec3 {
    let component = |_| {
        *state = state.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
        state.cast_signed() as f32
    };
    Vec3::from(core::array::from_fn(component)).normalize()
}

#[unsafe(no_mangle)]
extern "C" fn _start() -> ! {
    let mut state = 1;
    for _ in 0..INPUTS {
        let input = [(); 4].map(|()| direction(&mut state));
        black_box(call(black_box(input)));
    }
    exit(0)
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    exit(1)
}

/// Linux's system call, which QEMU's user mode serves.
fn exit(status: u32) -> ! {
    // SAFETY: it ends the process, and so nothing sees the register that it overwrites.
    unsafe { core::arch::asm!("movs r7, #1", "svc #0", in("r0") status, options(noreturn)) }
}
