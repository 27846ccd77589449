//! Firmware's use of the crate. If anything brought in `std`, its panic handler would clash with
//! this one.

#![no_std]

use rotation_arc::{Error, RotationArcExt};

/// The angle from level of each accelerometer reading.
pub fn tilts(readings: &[[f32; 3]; 16]) -> Result<[f32; 16], Error> {
    let mut arcs = [[0.0; 4]; 16];
    <[f32; 4]>::rotation_arc_each([0.0, 0.0, 1.0], readings, &mut arcs)?;
    Ok(arcs.map(RotationArcExt::rotation_angle))
}

/// One step of a gimbal toward the attitude that those pairs of directions show.
pub fn track(gimbal: [f32; 4], seen: &[([f32; 3], [f32; 3])]) -> Result<[f32; 4], Error> {
    let level = <[f32; 4]>::aim([1.0, 0.0, 0.0]).upright([0.0, 0.0, 1.0], [0.0, 0.0, 1.0]);
    let start = level
        .at_iter(seen.iter().map(|pair| pair.1))
        .last()
        .unwrap_or(gimbal);
    Ok(start.turn_toward(<[f32; 4]>::best_fit(seen.iter().copied())?, 0.1))
}

/// How far the markers are from where the best rigid transform puts them.
pub fn strain(markers: &[([f32; 3], [f32; 3])]) -> Result<f32, Error> {
    Ok(<[f32; 4]>::fit_points(markers.iter().copied())?.rms)
}

/// The yaw and pitch of a gimbal that looks along `direction`, and the rotation that they make.
pub fn point(current: (f32, f32), direction: [f32; 3]) -> ((f32, f32), [f32; 4]) {
    let gimbal = <[f32; 4]>::aim([1.0, 0.0, 0.0]).upright([0.0, 0.0, 1.0], [0.0, 0.0, 1.0]);
    let (yaw, pitch) = gimbal.angles(current, direction);
    ((yaw, pitch), gimbal.at_angles(yaw, pitch))
}

/// The yaw and pitch of a gimbal at that attitude, and the way that it points when it is at rest.
pub fn read_back(attitude: [f32; 4]) -> ((f32, f32), [f32; 3]) {
    let gimbal = <[f32; 4]>::aim([1.0, 0.0, 0.0]).upright([0.0, 0.0, 1.0], [0.0, 0.0, 1.0]);
    (gimbal.angles_of(attitude), gimbal.forward())
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    loop {
        core::hint::spin_loop();
    }
}
