//! The jobs that both benchmarks time: each core method, and the peers' ways of doing the same.

pub mod input;

use input::{Input, Pairs};
use rotation_arc::{RotationArcExt, Scalar};
use std::hint::black_box;

/// Small enough to stay in cache.
pub const COUNT: usize = 4000;

/// One pass over the whole input.
pub type Pass = Box<dyn FnMut()>;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Method {
    Arc,
    Unit,
    LookAt,
    Pairs,
    Each,
    LookAtEach,
}

impl Method {
    pub const ALL: [Self; 6] = [Self::Arc, Self::Unit, Self::LookAt, Self::Pairs, Self::Each, Self::LookAtEach];

    pub fn name(self) -> &'static str {
        ["rotation_arc", "rotation_arc_unit", "look_at", "rotation_arc_pairs", "rotation_arc_each", "look_at_each"]
            [self as usize]
    }

    /// For `look_at`, a pair is (`up`, `direction`), so the shared vector of a slice is always the first.
    pub fn pairs(self, input: Input, count: usize) -> Pairs {
        let pairs = input.pairs(count, self.shares_first());
        if self == Self::Unit { pairs.normalized() } else { pairs }
    }

    fn shares_first(self) -> bool {
        matches!(self, Self::Each | Self::LookAtEach)
    }
}

pub trait Precision: Scalar {
    const NAME: &str;

    fn of(x: f64) -> Self;
    /// Our method, through each library that is enabled.
    fn ours(method: Method, pairs: &Pairs) -> Vec<(&'static str, Pass)>;
    /// The libraries' own functions, with the normalising that their documentation asks for.
    fn peers(method: Method, pairs: &Pairs) -> Vec<(&'static str, Pass)>;
    /// Arcs that are wrong for some valid input, but show where the floor is.
    fn unguarded(pairs: &Pairs) -> [(&'static str, Pass); 2];
}

/// A pass that calls `work` on the pairs, converted to `V`, and an output that starts as `blank`.
pub fn over_slices<S: Precision, V: From<[S; 3]> + 'static, Q: Clone + 'static>(
    pairs: &Pairs,
    blank: Q,
    work: impl Fn(&[V], &[V], &mut [Q]) + 'static,
) -> Pass {
    let [a, b] = [&pairs.0, &pairs.1].map(|side| side.iter().map(|v| v.map(S::of).into()).collect::<Vec<V>>());
    let mut out = vec![blank; a.len()];
    Box::new(move || work(black_box(&a), black_box(&b), black_box(&mut out)))
}

/// A pass that is a plain loop over `call`, which the compiler is free to inline, hoist from and vectorise.
pub fn looped<S: Precision, V: From<[S; 3]> + Copy + 'static, Q: Clone + 'static>(
    method: Method,
    pairs: &Pairs,
    call: impl Fn(V, V) -> Q + Copy + 'static,
) -> Pass {
    #[inline(never)]
    fn both<V: Copy, Q>(a: &[V], b: &[V], out: &mut [Q], call: impl Fn(V, V) -> Q) {
        for ((a, b), out) in a.iter().zip(b).zip(out) {
            *out = call(*a, *b);
        }
    }

    #[inline(never)]
    fn shared<V: Copy, Q>(a: V, b: &[V], out: &mut [Q], call: impl Fn(V, V) -> Q) {
        for (b, out) in b.iter().zip(out) {
            *out = call(a, *b);
        }
    }

    let blank = call([1.0, 0.0, 0.0].map(S::of).into(), [0.0, 1.0, 0.0].map(S::of).into());
    if method.shares_first() {
        over_slices(pairs, blank, move |a, b, out| shared(a[0], b, out, call))
    } else {
        over_slices(pairs, blank, move |a, b, out| both(a, b, out, call))
    }
}

pub fn ours<Q: RotationArcExt<Scalar: Precision, Vector: From<[Q::Scalar; 3]>> + 'static>(
    method: Method,
    pairs: &Pairs,
) -> Pass {
    let zero = [Precision::of(0.0); 3].into();
    let blank = Q::rotation_arc(zero, zero);
    match method {
        Method::Arc => looped(
            method,
            pairs,
            #[inline(always)]
            |a, b| Q::rotation_arc(a, b),
        ),
        Method::Unit => looped(
            method,
            pairs,
            #[inline(always)]
            |a, b| Q::rotation_arc_unit(a, b),
        ),
        Method::LookAt => looped(
            method,
            pairs,
            #[inline(always)]
            |up, direction| Q::look_at(direction, up),
        ),
        Method::Pairs => over_slices(pairs, blank, |a, b, out| Q::rotation_arc_pairs(a, b, out).unwrap()),
        Method::Each => over_slices(pairs, blank, |a, b, out| Q::rotation_arc_each(a[0], b, out).unwrap()),
        Method::LookAtEach => over_slices(pairs, blank, |up, b, out| Q::look_at_each(b, up[0], out).unwrap()),
    }
}

/// `looped` with a closure that is always inlined, so that no peer pays for a call that its user might not.
macro_rules! peer {
    ($name:literal, $method:expr, $pairs:expr, |$a:ident, $b:ident: $vector:ty| $body:expr) => {
        (
            $name,
            looped::<Self, $vector, _>(
                $method,
                $pairs,
                #[inline(always)]
                |$a: $vector, $b: $vector| $body,
            ),
        )
    };
}

macro_rules! precision {
    ($scalar:ident, $vector:ident, $quaternion:ident, $camera:ident) => {
        const _: () = {
            use cgmath::{InnerSpace, Rotation};
            use glam::$camera::model::look_to_quat;
            use glam::{$quaternion as Quat, $vector as Vec3};
            type Na = nalgebra::UnitQuaternion<$scalar>;
            type NaVector = nalgebra::Vector3<$scalar>;
            type Cg = cgmath::Quaternion<$scalar>;
            type CgVector = cgmath::Vector3<$scalar>;

            impl Precision for $scalar {
                const NAME: &str = stringify!($scalar);

                fn of(x: f64) -> Self {
                    x as Self
                }

                fn ours(method: Method, pairs: &Pairs) -> Vec<(&'static str, Pass)> {
                    vec![
                        ("arrays", ours::<[Self; 4]>(method, pairs)),
                        #[cfg(feature = "glam-034")]
                        ("glam", ours::<Quat>(method, pairs)),
                        #[cfg(feature = "nalgebra-035")]
                        ("nalgebra", ours::<Na>(method, pairs)),
                        #[cfg(feature = "cgmath")]
                        ("cgmath", ours::<Cg>(method, pairs)),
                    ]
                }

                fn peers(method: Method, pairs: &Pairs) -> Vec<(&'static str, Pass)> {
                    match method {
                        Method::Arc | Method::Pairs | Method::Each => vec![
                            peer!("glam", method, pairs, |a, b: Vec3| Quat::from_rotation_arc(
                                a.normalize(),
                                b.normalize()
                            )),
                            peer!("nalgebra", method, pairs, |a, b: NaVector| Na::rotation_between(&a, &b)),
                            peer!("cgmath", method, pairs, |a, b: CgVector| Cg::from_arc(a, b, None)),
                            peer!("cgmath between_vectors", method, pairs, |a, b: CgVector| {
                                Cg::between_vectors(a.normalize(), b.normalize())
                            }),
                        ],
                        Method::Unit => vec![
                            peer!("glam", method, pairs, |a, b: Vec3| Quat::from_rotation_arc(a, b)),
                            peer!("nalgebra", method, pairs, |a, b: NaVector| {
                                let [a, b] = [a, b].map(nalgebra::Unit::new_unchecked);
                                Na::rotation_between_axis(&a, &b)
                            }),
                            peer!("cgmath", method, pairs, |a, b: CgVector| Cg::between_vectors(a, b)),
                        ],
                        Method::LookAt | Method::LookAtEach => vec![
                            peer!("glam", method, pairs, |up, to: Vec3| {
                                look_to_quat(to.normalize(), up.normalize(), Vec3::Z, Vec3::Y)
                            }),
                            peer!("nalgebra", method, pairs, |up, to: NaVector| Na::face_towards(&to, &up)),
                            peer!("cgmath", method, pairs, |up, to: CgVector| <Cg as Rotation>::look_at(to, up)),
                        ],
                    }
                }

                fn unguarded(pairs: &Pairs) -> [(&'static str, Pass); 2] {
                    [
                        peer!("the textbook formula", Method::Arc, pairs, |a, b: Vec3| {
                            let w = (a.length_squared() * b.length_squared()).sqrt() + a.dot(b);
                            Quat::from_vec4(a.cross(b).extend(w)).normalize()
                        }),
                        peer!("cgmath's `between_vectors`, not normalised", Method::Arc, pairs, |a, b: CgVector| {
                            Cg::between_vectors(a, b)
                        }),
                    ]
                }
            }
        };
    };
}

precision!(f32, Vec3, Quat, camera);
precision!(f64, DVec3, DQuat, dcamera);
