//! The [arc](crate::algorithm::arc), with a roll that noise cannot choose.
//!
//! Near the opposite of `forward`, the arc is nearly a half turn about c, and noise can point c
//! anywhere. So inside a cap there, take a half turn about a fixed axis h, and then the tiny arc
//! from −`forward`. That arc is a multiple of (−c, p), with the same c and p, so the two together
//! are a multiple of
//!
//! ```text
//! (p h + h × c,  h · c),    of squared length 2 n p.
//! ```
//!
//! It lands as exactly as the arc does, and a small change in c is a small change in it.

use crate::algorithm::arc::{Measures, ShortestArc};
use crate::algorithm::formula::{Formula, Multiple};
use crate::algorithm::numeric::direction::rescale;
use crate::algorithm::numeric::float::Float;
use crate::algorithm::numeric::lanes::Lanes;
use crate::algorithm::numeric::vector::{
    IDENTITY, Quaternion, Vector, add, cross, dot, parts, quaternion, scale,
};

/// The directions within some angle of either end of a line.
#[derive(Clone, Copy)]
pub(crate) struct Caps {
    tan_squared: f64,
}

impl Caps {
    /// For a `radius` from 0 to 0.5 rad, where this stand-in for the tangent puts the rim within
    /// 0.2%.
    #[inline]
    pub(crate) fn new(radius: f64) -> Self {
        let tan = radius / (1.0 - radius * radius / 3.0);
        Self {
            tan_squared: tan * tan,
        }
    }

    /// Whether they hold the direction that has this cross product and this dot product with the
    /// line.
    #[inline(always)]
    pub(crate) fn hold<L: Lanes>(self, c: Vector<L>, d: L) -> L::Mask {
        // In this order, neither overflow nor underflow gives a false yes. A false no is out of
        // range.
        (dot(c, c) + d.constant(f64::MIN_POSITIVE)).below(d * (d * d.constant(self.tan_squared)))
    }

    /// The same for the cap at the line's far end alone, where d is negative.
    #[inline(always)]
    fn holds_behind<L: Lanes>(self, c: Vector<L>, d: L) -> L::Mask {
        // Asked as one question, since on its own the sign of d is a branch that is wrong half of
        // the time.
        (d * (d.abs() * d.constant(self.tan_squared)))
            .below(d.constant(-f64::MIN_POSITIVE) - dot(c, c))
    }
}

/// The formula, for one `forward`, which is always its first argument.
#[derive(Clone, Copy)]
pub(crate) struct SteadyArc {
    half_turn_axis: Vector,
    pub(crate) caps: Caps,
}

impl SteadyArc {
    #[inline]
    pub(crate) fn new(forward: Vector, caps: Caps) -> Self {
        Self {
            half_turn_axis: parts(ShortestArc.slow_path::<f64>(forward, scale(forward, -1.0))).0,
            caps,
        }
    }

    /// The same, with caps of at least that radius.
    #[inline(always)]
    pub(crate) fn at_least(self, radius: f64) -> Self {
        Self {
            caps: Caps {
                tan_squared: self.caps.tan_squared.larger(Caps::new(radius).tan_squared),
            },
            ..self
        }
    }

    #[inline(always)]
    fn is_behind<L: Lanes>(&self, Measures { c, d, .. }: Measures<L>) -> L::Mask {
        self.caps.holds_behind(c, d)
    }

    /// The half turn, and then the tiny arc.
    #[inline(always)]
    pub(crate) fn about_face<L: Lanes>(
        &self,
        measures @ Measures { c, d, n, .. }: Measures<L>,
    ) -> Multiple<L> {
        let (h, p) = (n.constants(self.half_turn_axis), n - d);
        // Adding zero turns −0 into 0, so that exactly opposite input keeps the sign of h.
        let q = quaternion(add(scale(h, p), cross(h, c)), dot(h, c) + n.constant(0.0));
        let squared_length = (n + n) * p;
        Multiple::of(q, squared_length, measures.in_range(squared_length))
    }
}

impl Formula for &SteadyArc {
    type Measures<L: Lanes> = Measures<L>;

    #[inline(always)]
    fn measure<S: Float, L: Lanes>(self, forward: Vector<L>, direction: Vector<L>) -> Measures<L> {
        ShortestArc.measure::<S, L>(forward, direction)
    }

    #[inline(always)]
    fn assemble<S: Float, L: Lanes>(self, measures: Measures<L>) -> Multiple<L> {
        let (arc, behind) = (
            ShortestArc.assemble::<S, L>(measures),
            self.is_behind(measures),
        );
        if L::any(behind) {
            arc.replace(behind, self.about_face(measures))
        } else {
            arc
        }
    }

    fn slow_path<S: Float>(self, forward: Vector, direction: Vector) -> Quaternion {
        let (Some(a), Some(b)) = (rescale(forward), rescale(direction)) else {
            return IDENTITY;
        };
        let measures = self.measure::<S, f64>(a, b);
        if self.is_behind(measures) {
            self.about_face(measures).draft::<S>().finish()
        } else {
            ShortestArc.unrounded::<S>(forward, direction)
        }
    }
}
