//! The proof that no single call can panic. It is linked, and never run.
//!
//! The panic handler calls a function that does not exist. So the program links only if the
//! optimiser has removed every path to a panic, for input that it knows nothing about.

#![no_std]
#![no_main]

use core::hint::black_box;
use rotation_arc::{DragStyle, RotationArcExt, Scalar, ScreenBall, Trackball, Viewport};

#[link(name = "c")]
unsafe extern "C" {
    safe fn there_is_a_path_to_a_panic() -> !;
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    there_is_a_path_to_a_panic()
}

#[unsafe(no_mangle)]
extern "C" fn main() -> i32 {
    every_single_call(0.0_f32);
    every_single_call(0.0_f64);
    #[cfg(feature = "control")]
    keep([1, 2, 3][black_box(0_usize)]);
    0
}

/// Makes the optimiser work out `result`.
fn keep<T>(result: T) {
    black_box(result);
}

fn every_single_call<S: Scalar>(zero: S) {
    // To the optimiser, each of these may give any value of its type.
    let number = || black_box(zero);
    let pixel = || black_box([zero; 2]);
    let vector = || black_box([zero; 3]);
    let rotation = || black_box([zero; 4]);
    let aim = || black_box(<[S; 4]>::aim(vector()));
    let style = || black_box(DragStyle::Rounded);
    let viewport = || Viewport {
        width: number(),
        height: number(),
    };
    let screen_ball = ScreenBall {
        center: pixel(),
        radius: number(),
    };
    let trackball = Trackball {
        eye: vector(),
        center: vector(),
        radius: number(),
    };

    keep(<[S; 4]>::rotation_arc(vector(), vector()));
    keep(<[S; 4]>::try_rotation_arc(vector(), vector()));
    keep(<[S; 4]>::rotation_arc_unit(vector(), vector()));
    keep(<[S; 4]>::rotation_arc_with_fallback(
        vector(),
        vector(),
        vector(),
    ));
    keep(<[S; 4]>::rotation_arc_colinear(vector(), vector()));
    keep(<[S; 4]>::rotation_arc_scaled(vector(), vector(), number()));
    keep(<[S; 4]>::rotation_arc_limited(vector(), vector(), number()));
    keep(<[S; 4]>::rotation_arc_about(vector(), vector(), vector()));

    keep(<[S; 4]>::look_at(vector(), vector()));
    keep(<[S; 4]>::look_rotation(vector(), vector()));
    keep(<[S; 4]>::try_look_at(vector(), vector()));
    keep(<[S; 4]>::align_axes(
        (vector(), vector()),
        (vector(), vector()),
    ));

    keep(aim().upright(vector(), vector()));
    keep(aim().tolerance(number()));
    keep(aim().at(vector()));
    keep(aim().try_at(vector()));
    keep(aim().follow(rotation(), vector()));
    keep(aim().track(rotation(), vector(), number()));
    keep(aim().angles((number(), number()), vector()));
    keep(aim().at_angles(number(), number()));
    keep(aim().angles_of(rotation()));
    keep(aim().forward());

    keep(rotation().turn_toward(rotation(), number()));
    keep(rotation().continuous_with(rotation()));
    keep(<[S; 4]>::rotation_from_axis_angle(vector(), number()));
    keep(rotation().rotation_angle());
    keep(rotation().rotation_axis());
    keep(rotation().twist_angle(vector()));
    keep(rotation().swing_twist(vector()));

    keep(<[S; 4]>::trackball(trackball, vector(), vector()));
    keep(<[S; 4]>::screen_drag(
        style(),
        screen_ball,
        pixel(),
        pixel(),
    ));
    keep(<[S; 4]>::screen_trackball(viewport(), pixel(), pixel()));
    keep(viewport().ball());
    keep(viewport().ray(pixel(), number()));
}
