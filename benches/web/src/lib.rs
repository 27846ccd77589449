//! Some `f32` methods beside glam's, as a WebAssembly module. It has no clock, so `race.mjs` times
//! it.

use glam::{Quat, Vec3};
use rotation_arc::RotationArcExt;
use std::ffi::{CStr, c_char};
use std::hint::black_box;

/// Too many for a branch predictor to learn.
const COUNT: usize = 50_000;

/// Random input, and room for the results.
pub struct Data {
    a: Vec<Vec3>,
    b: Vec<Vec3>,
    rotations: Vec<Quat>,
    out: Vec<Quat>,
}

impl Data {
    fn fill(&mut self, call: impl Fn(Vec3, Vec3, Quat) -> Quat) {
        let inputs = self.a.iter().zip(&self.b).zip(&self.rotations);
        for (out, ((&a, &b), &rotation)) in self.out.iter_mut().zip(inputs) {
            *out = call(a, b, rotation);
        }
    }
}

struct Row {
    name: &'static CStr,
    ours: fn(&mut Data),
    glam: fn(&mut Data),
}

fn glam_arcs(data: &mut Data) {
    data.fill(|a, b, _| Quat::from_rotation_arc(a.normalize(), b.normalize()));
}

fn glam_look_ats(data: &mut Data) {
    let up = black_box(Vec3::Y);
    data.fill(|a, _, _| glam::camera::lh::view::look_to_quat(a.normalize(), up).inverse());
}

const ROWS: &[Row] = &[
    Row {
        name: c"`rotation_arc`",
        ours: |data| data.fill(|a, b, _| Quat::rotation_arc(a, b)),
        glam: glam_arcs,
    },
    Row {
        name: c"`look_at`",
        ours: |data| {
            let up = black_box(Vec3::Y);
            data.fill(|a, _, _| Quat::look_at(a, up));
        },
        glam: glam_look_ats,
    },
    Row {
        name: c"`Aim::at`, upright",
        ours: |data| {
            let camera = black_box(Quat::aim(Vec3::Z).upright(Vec3::Y, Vec3::Y));
            data.fill(|a, _, _| camera.at(a));
        },
        glam: glam_look_ats,
    },
    Row {
        name: c"`Aim::follow`",
        ours: |data| {
            let aim = black_box(Quat::aim(Vec3::Z));
            data.fill(|a, _, q| aim.follow(q, a));
        },
        glam: |data| {
            let forward = black_box(Vec3::Z);
            data.fill(|a, _, q| {
                (Quat::from_rotation_arc(q * forward, a.normalize()) * q).normalize()
            });
        },
    },
    Row {
        name: c"`rotation_arc_pairs`",
        ours: |data| Quat::rotation_arc_pairs(&data.a, &data.b, &mut data.out).unwrap(),
        glam: glam_arcs,
    },
    Row {
        name: c"`look_at_each`",
        ours: |data| Quat::look_at_each(&data.a, black_box(Vec3::Y), &mut data.out).unwrap(),
        glam: glam_look_ats,
    },
];

#[unsafe(no_mangle)]
pub extern "C" fn new_data() -> Box<Data> {
    let mut generator = oorandom::Rand32::new(1);
    let mut vectors = || {
        let vector = |_| Vec3::from([(); 3].map(|()| 2.0 * generator.rand_float() - 1.0));
        (0..COUNT).map(vector).collect::<Vec<_>>()
    };
    Box::new(Data {
        a: vectors(),
        b: vectors(),
        rotations: vectors().into_iter().map(Quat::from_scaled_axis).collect(),
        out: vec![Quat::IDENTITY; COUNT],
    })
}

/// Null after the last row.
#[unsafe(no_mangle)]
pub extern "C" fn name(row: usize) -> *const c_char {
    ROWS.get(row)
        .map_or(std::ptr::null(), |row| row.name.as_ptr())
}

/// One pass of ours, or of glam's. Gives the number of elements.
#[unsafe(no_mangle)]
pub extern "C" fn pass(data: &mut Data, row: usize, is_ours: bool) -> usize {
    let Row { ours, glam, .. } = ROWS[row];
    let work = if is_ours { ours } else { glam };
    work(data);
    COUNT
}
