//! `screen_drag`, in each `DragStyle`.

mod ball_styles;
mod every_style;
mod level_styles;

use super::viewport;
use glam::DVec3;
use rotation_arc::DragStyle::Orbit;
use rotation_arc::{DragStyle, RotationArcExt, ScreenBall};
use support::generate::Generator;
use support::*;

fn window<S: Real>(width: f64, height: f64) -> ScreenBall<S> {
    viewport(width, height).ball()
}

/// A drag in a window of 1600 × 600.
fn drag<S: Real>(style: DragStyle<S>, from: [f64; 2], to: [f64; 2]) -> [S; 4] {
    <[S; 4]>::screen_drag(style, window(1600.0, 600.0), of(from), of(to))
}

fn pixel(generator: &mut Generator) -> [f64; 2] {
    [1600, 600].map(|side| generator.integer(0, side).into())
}

fn orbit<S: Real>(up: DVec3, [min_pitch, max_pitch]: [f64; 2]) -> DragStyle<S> {
    Orbit {
        up: of(up.into()),
        min_pitch: S::of(min_pitch),
        max_pitch: S::of(max_pitch),
    }
}
