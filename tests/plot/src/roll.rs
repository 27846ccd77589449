//! The roll of each call, frame by frame, as a target passes the call's singular direction.
//!
//! The model's forward axis is +Y for the calls that have no up vector, and the world's up vector
//! is +Y for the others. So straight down is the singular direction of every call.

use glam::{Quat, Vec3};
use plotters::coord::Shift;
use plotters::prelude::*;
use rotation_arc::RotationArcExt;
use std::error::Error;
use std::f32::consts::FRAC_PI_2;

/// The frame in which the target is closest to straight down.
const MIDDLE_FRAME: i32 = 120;
const LAST_FRAME: i32 = 2 * MIDDLE_FRAME;
/// How far the target moves in each frame, in radians.
const TARGET_STEP: f32 = 4e-3 / MIDDLE_FRAME as f32;
/// The angle between the target and straight down in the middle frame.
const CLOSEST_APPROACH: f32 = 2e-5;
/// The default tolerance of an `Aim`.
const TOLERANCE: f32 = 1e-3;
/// The limit for `track`: 3 radians per second, at 60 frames per second.
const MAX_ROLL: f32 = 3.0 / 60.0;

const FLIPS: RGBColor = RGBColor(213, 94, 0);
const STAYS_SMOOTH: RGBColor = RGBColor(0, 114, 178);

struct Call {
    title: &'static str,
    color: RGBColor,
    /// The model's axis that points at the target.
    forward: Vec3,
    /// The rotation for a direction, given the rotation of the previous frame.
    rotation: fn(Quat, Vec3) -> Quat,
}

fn camera() -> rotation_arc::Aim<Quat> {
    Quat::aim(Vec3::Z).upright(Vec3::Y, Vec3::Y)
}

const CALLS: [Call; 6] = [
    Call {
        title: "rotation_arc: flips at straight down",
        color: FLIPS,
        forward: Vec3::Y,
        rotation: |_, direction| Quat::rotation_arc(Vec3::Y, direction),
    },
    Call {
        title: "look_at: flips at straight down",
        color: FLIPS,
        forward: Vec3::Z,
        rotation: |_, direction| Quat::look_at(direction, Vec3::Y),
    },
    Call {
        title: "at: flips at the cone's boundary",
        color: FLIPS,
        forward: Vec3::Y,
        rotation: |_, direction| Quat::aim(Vec3::Y).at(direction),
    },
    Call {
        title: "follow: does not flip",
        color: STAYS_SMOOTH,
        forward: Vec3::Y,
        rotation: |previous, direction| Quat::aim(Vec3::Y).follow(previous, direction),
    },
    Call {
        title: "track: rolls upright slowly",
        color: STAYS_SMOOTH,
        forward: Vec3::Z,
        rotation: |previous, direction| camera().track(previous, direction, MAX_ROLL),
    },
    Call {
        title: "at_angles: does not flip",
        color: STAYS_SMOOTH,
        forward: Vec3::Z,
        // The yaw is constant, and the pitch passes −90°.
        rotation: |_, direction| camera().at_angles(FRAC_PI_2, direction.y.atan2(direction.x)),
    },
];

fn target(frame: i32) -> Vec3 {
    let offset = (frame - MIDDLE_FRAME) as f32 * TARGET_STEP;
    Vec3::new(offset, -1.0, CLOSEST_APPROACH)
}

/// For each frame, its number and the total roll since the first frame, in degrees.
fn total_rolls(call: &Call) -> Vec<(i32, i32)> {
    let mut previous = (call.rotation)(camera().at(target(0)), target(0));
    let mut total = 0.0_f32;
    let advance = |frame| {
        let rotation = (call.rotation)(previous, target(frame));
        let roll = (previous.inverse() * rotation).twist_angle(call.forward);
        total += roll.abs().to_degrees();
        previous = rotation;
        (frame, total.round() as i32)
    };
    (0..=LAST_FRAME).map(advance).collect()
}

fn draw_panel(area: &DrawingArea<SVGBackend, Shift>, call: &Call) -> Result<(), Box<dyn Error>> {
    let lowest = -20;
    let highest = 380;
    let frames = (0..LAST_FRAME).with_key_points(vec![0, MIDDLE_FRAME, LAST_FRAME]);
    let degrees = (lowest..highest).with_key_points(vec![0, 180, 360]);
    let mut chart = ChartBuilder::on(area)
        .caption(call.title, ("sans-serif", 18))
        .margin(10)
        .margin_right(16)
        .x_label_area_size(40)
        .y_label_area_size(56)
        .build_cartesian_2d(frames, degrees)?;
    chart
        .configure_mesh()
        .x_desc("frame")
        .y_desc("total roll")
        .y_label_formatter(&|roll| format!("{roll}°"))
        .label_style(("sans-serif", 15))
        .max_light_lines(0)
        .bold_line_style(BLACK.mix(0.08))
        .draw()?;

    let frames_to_boundary = (TOLERANCE / TARGET_STEP).round() as i32;
    let cone = [
        (MIDDLE_FRAME - frames_to_boundary, lowest),
        (MIDDLE_FRAME + frames_to_boundary, highest),
    ];
    chart.draw_series([Rectangle::new(cone, BLACK.mix(0.08).filled())])?;
    chart.draw_series(LineSeries::new(
        total_rolls(call),
        call.color.stroke_width(3),
    ))?;
    Ok(())
}

pub fn draw(path: &str) -> Result<(), Box<dyn Error>> {
    let root = SVGBackend::new(path, (860, 420)).into_drawing_area();
    root.fill(&WHITE)?;
    for (area, call) in root.split_evenly((2, 3)).iter().zip(&CALLS) {
        draw_panel(area, call)?;
    }
    root.present()?;
    Ok(())
}
