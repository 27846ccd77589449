//! The digests that must never change. Users are promised that these methods give bit-identical
//! results in every release, and lockstep games and stored replays depend on that.
//!
//! **Do not edit this table.** If a digest differs, undo the change that caused it.

/// The input is here too, because the other digests prove nothing for different input.
pub const PROMISED: &[(&str, u64)] = &[
    ("the input", 0x7257f516fa6ee5de),
    ("rotation_arc", 0x1335bb67b1b5171f),
    ("try_rotation_arc", 0x10ef75636d841b1b),
    ("rotation_arc_unit", 0x8d929267c2346641),
    ("look_at", 0x0050c1b59b3925c3),
    ("look_rotation", 0x043a33dcf020f05a),
    ("try_look_at", 0x196bd3b86a4da27c),
    ("rotation_arc_pairs", 0x1335bb67b1b5171f),
    ("rotation_arc_each", 0x42da841709d73c24),
    ("look_at_each", 0x460602f6fa8e8b48),
];
