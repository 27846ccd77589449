//! Drag the cube with the mouse, with `trackball` or with any style of `screen_drag`.
//!
//! ```sh
//! cargo run --package trackball
//! ```

use macroquad::prelude::*;
use rotation_arc::{DragStyle, RotationArcExt, ScreenBall, Trackball, Viewport};
use std::f32::consts::FRAC_PI_2;

// Everything is in view space: the eye is on the Z axis, and looks along −Z.
const BALL: Trackball<Vec3, f32> = Trackball {
    eye: vec3(0.0, 0.0, 4.0),
    center: Vec3::ZERO,
    radius: 1.0,
};
const FOV_Y: f32 = 0.7;
// The captions' height and margin, in pixels.
const LINE: f32 = 26.0;
const MARGIN: f32 = 16.0;
const MODES: [(KeyCode, &str); 6] = [
    (
        KeyCode::Key1,
        "1 trackball: the point that you grab stays under the pointer",
    ),
    (
        KeyCode::Key2,
        "2 Sphere: the same without perspective; outside, it only rolls",
    ),
    (
        KeyCode::Key3,
        "3 Rounded: no sticking or jumping at the edge",
    ),
    (
        KeyCode::Key4,
        "4 Arcball: twice as fast, and a loop leaves no twist",
    ),
    (
        KeyCode::Key5,
        "5 Free: the same feel everywhere in the window",
    ),
    (
        KeyCode::Key6,
        "6 Orbit: a turntable that never rolls or turns over",
    ),
];
const ORBIT_MODE: usize = 5;

#[macroquad::main("rotation_arc trackball")]
async fn main() {
    let start = Quat::from_rotation_x(0.4) * Quat::from_rotation_y(-0.5);
    let (mut mode, mut orientation) = (2, start);
    // The state when the button was pressed. A drag that is measured from there does not drift, and
    // does not jump if the window is resized.
    let mut press = None;
    while !is_key_pressed(KeyCode::Escape) {
        if let Some(chosen) = MODES.iter().position(|&(key, _)| is_key_pressed(key)) {
            (mode, orientation, press) = (chosen, start, None);
        }
        let viewport = Viewport {
            width: screen_width(),
            height: screen_height(),
        };
        let pointer = mouse_position().into();
        let now = |orientation| Press {
            viewport,
            pointer,
            orientation,
        };

        if is_mouse_button_pressed(MouseButton::Left) {
            press = Some(now(orientation));
        }
        if let Some(press) = &mut press {
            orientation = dragged(press, mode, pointer);
            // An orbit is measured from the previous frame. If it were measured from the press, a
            // drag past a limit would have to come all the way back before the cube moved again.
            if mode == ORBIT_MODE {
                *press = now(orientation);
            }
        }
        if !is_mouse_button_down(MouseButton::Left) {
            press = None;
        }
        draw_cube(orientation);
        draw_help(outline(viewport), mode);
        next_frame().await;
    }
}

struct Press {
    viewport: Viewport<f32>,
    pointer: [f32; 2],
    orientation: Quat,
}

/// The cube's orientation, once the pointer has moved from the press to `pointer`.
fn dragged(press: &Press, mode: usize, pointer: [f32; 2]) -> Quat {
    use DragStyle::*;
    let orbit = Orbit {
        up: (press.orientation * Vec3::Y).into(),
        min_pitch: -FRAC_PI_2,
        max_pitch: FRAC_PI_2,
    };
    let styles = [Sphere, Rounded, Arcball, Free, orbit];
    let ray = |pixel| press.viewport.ray(pixel, FOV_Y).into();
    let ball = outline(press.viewport);

    let turn = match mode {
        0 => Quat::trackball(BALL, ray(press.pointer), ray(pointer)),
        _ => Quat::screen_drag(styles[mode - 1], ball, press.pointer, pointer),
    };
    (turn * press.orientation).normalize()
}

/// The sphere's outline, as the camera sees it.
fn outline(viewport: Viewport<f32>) -> ScreenBall<f32> {
    let angular_radius = (BALL.radius / BALL.eye.z).asin();
    ScreenBall {
        radius: viewport.height / 2.0 * angular_radius.tan() / (FOV_Y / 2.0).tan(),
        ..viewport.ball()
    }
}

/// A cube inside the ball, and a pin whose head is on the ball's surface.
fn draw_cube(orientation: Quat) {
    clear_background(WHITE);
    set_camera(&Camera3D {
        position: BALL.eye,
        target: BALL.center,
        up: Vec3::Y,
        fovy: FOV_Y,
        ..Default::default()
    });
    let [x, y, z] = Vec3::AXES.map(|axis| orientation * axis * BALL.radius);
    for (normal, u, v, colors) in [
        (x, y, z, [ORANGE, BROWN]),
        (y, z, x, [GREEN, GOLD]),
        (z, x, y, [SKYBLUE, BLUE]),
    ] {
        for (side, color) in [normal, -normal].into_iter().zip(colors) {
            draw_affine_parallelogram((side - u - v) / 2.0, u, v, None, color);
        }
    }
    draw_line_3d(Vec3::ZERO, z, BLACK);
    draw_sphere(z, 0.05, None, Color::new(1.0, 0.0, 0.0, 1.0));
}

fn draw_help(
    ScreenBall {
        center: [x, y],
        radius,
    }: ScreenBall<f32>,
    mode: usize,
) {
    set_default_camera();
    draw_poly_lines(x, y, 120, radius, 0.0, 2.0, GRAY);
    draw_caption(MODES[mode].1, BLACK, |row, _| 36.0 + LINE * row);
    let keys = "Drag anywhere. Keys 1 to 6 choose how it turns. Esc quits.";
    draw_caption(keys, DARKGRAY, |row, rows| {
        screen_height() - 20.0 - LINE * (rows - 1.0 - row)
    });
}

/// Breaks the text into lines that fit the window. `baseline` returns the position of a line, given
/// its index and the number of lines.
fn draw_caption(text: &str, color: Color, baseline: impl Fn(f32, f32) -> f32) {
    let fits = |line: &str| {
        measure_text(line, None, LINE as u16, 1.0).width <= screen_width() - 2.0 * MARGIN
    };
    let mut lines: Vec<String> = Vec::new();
    for word in text.split(' ') {
        match lines.last_mut() {
            Some(line) if fits(&format!("{line} {word}")) => line.extend([" ", word]),
            _ => lines.push(word.into()),
        }
    }
    for (row, line) in lines.iter().enumerate() {
        draw_text(
            line,
            MARGIN,
            baseline(row as f32, lines.len() as f32),
            LINE,
            color,
        );
    }
}
