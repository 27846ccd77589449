//! Each recipe that keeps a rotation or angles from frame to frame, on each of the
//! [`loops`](crate::motions::loops).

/// A module with the recipe under that heading, and a test that runs the block for each loop.
macro_rules! on_each_loop {
    ($name:ident, $heading:literal, |$motion:ident| $body:block) => {
        mod $name {
            recipe!($heading);

            #[test]
            fn on_each_loop() {
                for $motion in crate::motions::loops() $body
            }
        }
    };
}

on_each_loop!(face, "Face a point", |motion| {
    let seen = motion.run(|world, q, target| face(&world.aim(), q, Vec3::ZERO, target));
    seen.is_on_target().is_upright().repeats_in_each_lap();
});

on_each_loop!(track_target, "A camera on a moving target", |motion| {
    use crate::motions::{AROUND_THE_VERTICAL, Kind};

    let run = |tolerance| {
        motion.run(|world, q, target| {
            track_target(&world.aim().tolerance(tolerance), q, target, crate::DT)
        })
    };
    let default_tolerance = 1e-3;
    run(default_tolerance).is_on_target().repeats_in_each_lap();
    if motion.kind == Kind::Loops(AROUND_THE_VERTICAL) {
        let wider_than_the_circle = 0.2;
        run(wider_than_the_circle)
            .is_on_target()
            .drifts_by_the_area_of_each_lap();
    }
});

on_each_loop!(walk, "Walk around a planet", |motion| {
    let stand = Quat::aim(motion.world.forward);
    let seen = motion.run(|_, q, position| walk(&stand, q, position, Vec3::ZERO));
    seen.is_on_target().drifts_by_the_area_of_each_lap();
});

on_each_loop!(tube, "Frames along a tube", |motion| {
    let tube = Quat::aim(motion.world.forward);
    let first_frame = |start, end| frames(&tube, start, &[Vec3::ZERO, end], false)[0];

    let rest = motion.world.pose(motion.yaw, motion.pitch);
    let attached = motion.run(|_, _, end| first_frame(rest, end));
    attached.is_on_target().repeats_in_each_lap();

    let free = motion.run(|_, previous, end| first_frame(previous, end));
    free.is_on_target().drifts_by_the_area_of_each_lap();
});

on_each_loop!(steer, "Steer at a limited rate", |motion| {
    let max_turn = 0.1;
    let seen = motion.run(|world, q, course| steer(&world.aim(), q, course, max_turn));
    seen.ends_on_target().repeats_in_each_lap();
});

// The next recipes keep a yaw, so their page requires a constant up vector.

on_each_loop!(yaw_only, "Yaw only", |motion| {
    let model = motion.world.aim();
    let mut yaw = motion.yaw;
    let seen = motion
        .with_a_constant_up()
        .run_on_the_ground(|_, _, target| {
            yaw = yaw_toward(&model, yaw, target);
            model.at_angles(yaw, 0.0)
        });
    seen.is_on_target().repeats_in_each_lap();
});

on_each_loop!(damping, "Damping", |motion| {
    // With these long frames, the camera has forgotten its start before the first lap ends.
    let dt = HALF_LIFE;
    let camera = motion.world.aim();
    let mut damped = Damped::new(&camera, motion.world.target(motion.yaw, motion.pitch));
    let seen = motion
        .with_a_constant_up()
        .run(|_, _, target| damped.update(&camera, target, dt));
    seen.is_upright().ends_on_target().repeats_in_each_lap();
});

on_each_loop!(head, "A head with limits", |motion| {
    let aim = motion.world.aim().tolerance(0.3);
    let mut head = Head::default();
    let seen = motion
        .with_a_constant_up()
        .run(|_, _, target| head.update(&aim, target, crate::DT));
    seen.is_upright().repeats_in_each_lap();
});
