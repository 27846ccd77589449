//! Drag the cube with the mouse. The point that you grab stays under the pointer; outside the ball, it rolls.
//!
//! ```sh
//! cargo run --package trackball
//! ```

use macroquad::prelude::*;
use rotation_arc::{RotationArcExt, Trackball, Viewport};

const BALL: Trackball<Vec3, f32> = Trackball { eye: vec3(2.0, 1.5, 3.0), center: Vec3::ZERO, radius: 1.0 };
const FOV_Y: f32 = 0.7;

#[macroquad::main("rotation_arc trackball")]
async fn main() {
    let camera = Quat::align_axes((Vec3::NEG_Z, BALL.center - BALL.eye), (Vec3::Y, Vec3::Y));
    let mut orientation = Quat::IDENTITY;
    // The ray and the orientation when the button went down. Measuring from there keeps a drag free of drift.
    let mut grab = None;
    loop {
        let viewport = Viewport { width: screen_width(), height: screen_height() };
        let ray = camera * Vec3::from(viewport.ray(mouse_position().into(), FOV_Y));
        if is_mouse_button_pressed(MouseButton::Left) {
            grab = Some((ray, orientation));
        }
        if let Some((first_ray, first_orientation)) = grab {
            orientation = (Quat::trackball(BALL, first_ray, ray) * first_orientation).normalize();
        }
        if !is_mouse_button_down(MouseButton::Left) {
            grab = None;
        }
        draw(orientation);
        next_frame().await;
    }
}

/// A cube inside the ball, and a pin whose head is on the ball's surface.
fn draw(orientation: Quat) {
    clear_background(WHITE);
    set_camera(&Camera3D { position: BALL.eye, target: BALL.center, up: Vec3::Y, fovy: FOV_Y, ..Default::default() });
    let [x, y, z] = Vec3::AXES.map(|axis| orientation * axis * BALL.radius);
    for (normal, u, v, colors) in [(x, y, z, [ORANGE, BROWN]), (y, z, x, [GREEN, GOLD]), (z, x, y, [SKYBLUE, BLUE])] {
        for (side, color) in [normal, -normal].into_iter().zip(colors) {
            draw_affine_parallelogram(BALL.center + (side - u - v) / 2.0, u, v, None, color);
        }
    }
    draw_line_3d(BALL.center, BALL.center + z, BLACK);
    draw_sphere(BALL.center + z, 0.05, None, Color::new(1.0, 0.0, 0.0, 1.0));
}
