//! The right answers, from the definitions: chords of the unit sphere, Gram-Schmidt and rotation
//! matrices. None of it shares a formula with the crate. Every vector here has a direction.

use super::exact::{Big, EXACT, Rotation, Vector, big};
use super::{X, Y, Z};

/// A rotation as a unit axis, and the sine and cosine of half its angle.
pub struct Turn {
    pub axis: Vector,
    pub sin: Big,
    pub cos: Big,
}

impl Turn {
    pub fn new(axis: &Vector, angle: &Big) -> Self {
        let (sin, cos) = (angle / big(2.0)).sin_cos();
        Self {
            axis: axis.unit(),
            sin,
            cos,
        }
    }

    pub fn angle(&self) -> Big {
        self.sin.atan2(&self.cos) * big(2.0)
    }

    pub fn rotation(&self) -> Rotation {
        Rotation::about(
            &self.axis,
            &(&self.cos * &self.cos - &self.sin * &self.sin),
            &(&self.sin * &self.cos * big(2.0)),
        )
    }
}

pub fn on_one_line(a: &Vector, b: &Vector) -> bool {
    a.cross(b).is_zero()
}

/// Whether two axes of a model or a world count as parallel: they are within 1e-3 rad of one line.
pub fn are_parallel_axes(a: &Vector, b: &Vector) -> bool {
    const AXIS_TOLERANCE: f64 = 1e-3;
    let angle = a.angle_to(b);
    angle.min(std::f64::consts::PI - angle) < AXIS_TOLERANCE
}

/// The chord between two unit vectors is 2 sin ½θ, and that from one to the other's opposite is 2
/// cos ½θ.
pub fn arc(from: &Vector, to: &Vector) -> Turn {
    let normal = from.cross(to);
    if !normal.is_zero() {
        let a = from.unit();
        let b = to.unit();
        let half = big(0.5);
        return Turn {
            axis: normal.unit(),
            sin: a.minus(&b).length() * &half,
            cos: a.plus(&b).length() * &half,
        };
    }
    if from.dot(to) > Big::ZERO {
        return Turn {
            axis: Vector::new(X),
            sin: big(0.0),
            cos: big(1.0),
        };
    }
    half_turn(from, &Vector::new(Y)).unwrap_or(Turn {
        axis: Vector::new(X),
        sin: big(1.0),
        cos: big(0.0),
    })
}

/// A half turn about the perpendicular to `from` that is nearest `toward`.
pub fn half_turn(from: &Vector, toward: &Vector) -> Option<Turn> {
    (!on_one_line(from, toward)).then(|| Turn {
        axis: toward.across(from),
        sin: big(1.0),
        cos: big(0.0),
    })
}

/// The orthonormal frame whose Z is `direction` and whose Y leans toward `up`.
fn frame(direction: &Vector, up: &Vector) -> Option<Rotation> {
    (!on_one_line(direction, up)).then(|| {
        let y = up.across(direction);
        let z = direction.unit();
        Rotation([y.cross(&z), y, z])
    })
}

pub fn look_at(direction: &Vector, up: &Vector) -> Rotation {
    frame(direction, up).unwrap_or_else(|| arc(&Vector::new(Z), direction).rotation())
}

pub fn align([from, to]: [&Vector; 2], [from2, to2]: [&Vector; 2]) -> Rotation {
    match (frame(from, from2), frame(to, to2)) {
        (Some(source), Some(target)) => target.after(&source.inverse()),
        _ => arc(from, to).rotation(),
    }
}

pub fn is_obtuse(a: &Vector, b: &Vector) -> bool {
    a.with_precision(EXACT).dot(&b.with_precision(EXACT)) < Big::ZERO
}

/// The rotation about `axis` between the projections of `from` and `to` onto the plane
/// perpendicular to it.
pub fn about(from: &Vector, to: &Vector, axis: &Vector) -> Rotation {
    if on_one_line(from, axis) || on_one_line(to, axis) {
        return Rotation::identity();
    }
    let from = from.across(axis);
    let to = to.across(axis);
    let axis = axis.unit();
    Rotation::about(&axis, &from.dot(&to), &from.cross(&to).dot(&axis))
}

/// The swing is the shortest arc that moves `axis` as `rotation` does. The twist is what is left.
pub fn swing_twist(rotation: &Rotation, axis: &Vector) -> [Rotation; 2] {
    let swing = arc(axis, &rotation.apply(axis)).rotation();
    let twist = swing.inverse().after(rotation);
    [swing, twist]
}

/// The point where a ray touches a sphere, relative to its centre. It comes from the quadratic
/// equation if the ray hits the sphere, and from angles if it does not.
pub fn touch(eye: &Vector, center: &Vector, radius: &Big, ray: &Vector) -> Vector {
    let eye = eye.minus(center);
    let unit_ray = ray.unit();
    let half_b = eye.dot(&unit_ray);
    let c = eye.dot(&eye) - radius * radius;
    let discriminant = &half_b * &half_b - &c;
    if c <= Big::ZERO {
        eye.plus(&unit_ray.times(&(discriminant.sqrt() - half_b)))
    } else if discriminant >= Big::ZERO && half_b < Big::ZERO {
        eye.minus(&unit_ray.times(&(discriminant.sqrt() + half_b)))
    } else {
        Turn::new(&eye.cross(ray), &(radius / eye.length()).acos())
            .rotation()
            .apply(&eye)
    }
}
