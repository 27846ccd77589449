//! The rotation that matches one pair of directions exactly, and a second as nearly as it can.
//!
//! `look_at` takes (+Z, +Y) to any two directions. So undo it for the two sources, and do it for the two targets.

use super::arc::ShortestArc;
use super::batch::formula::Formula;
use super::look_at::{LookAt, frame};
use super::numeric::direction::same_direction;
use super::numeric::float::{Float, narrow, widen};
use super::numeric::vector::{IDENTITY, Quaternion, Vector, add, cross, dot, normalize, parts, quaternion, scale};

pub(crate) fn align<S: Float>(first: [Vector<S>; 2], second: [Vector<S>; 2]) -> Quaternion<S> {
    match between_frames::<S>(first.map(widen), second.map(widen)) {
        Some(q) => narrow(q),
        None => ShortestArc.single(first[0], first[1]),
    }
}

fn between_frames<S: Float>([from, to]: [Vector; 2], [from2, to2]: [Vector; 2]) -> Option<Quaternion> {
    let look_at = |direction, up| LookAt.direct::<S>(direction, up).or_else(|| frame::<S>(direction, up));
    let ((source, source_w), (target, target_w)) = (parts(look_at(from, from2)?), parts(look_at(to, to2)?));

    // The target times the conjugate of the source.
    let v = add(add(scale(target, source_w), scale(source, -target_w)), cross(source, target));
    let w = dot(source, target) + source_w * target_w;

    // Equal directions of unequal lengths leave rounding noise in `v`.
    if dot(v, v) < f64::EPSILON && same_direction(from, to) && same_direction(from2, to2) {
        return Some(IDENTITY);
    }
    Some(normalize(scale(quaternion(v, w), 1.0_f64.copysign(w))))
}
