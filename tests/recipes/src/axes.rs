//! Each recipe that has axes, in each of the [`WORLDS`].

use crate::worlds::{WORLDS, World};

/// A module with the recipe under that heading, and a test that runs the block in each world.
macro_rules! in_each_world {
    ($name:ident, $heading:literal, |$world:ident| $body:block) => {
        #[allow(dead_code, reason = "a test may use only a part of its recipe")]
        mod $name {
            recipe!($heading);

            #[test]
            fn in_each_world() {
                for $world in super::WORLDS $body
            }
        }
    };
}

in_each_world!(face, "Face a point", |world| {
    let rotation = face(
        &world.aim(),
        Quat::IDENTITY,
        Vec3::ZERO,
        world.target(2.0, 0.5),
    );
    world.assert_pose(rotation, 2.0, 0.5);
});

in_each_world!(track_target, "A camera on a moving target", |world| {
    let camera = world.aim();
    let rotation = track_target(
        &camera,
        camera.at_angles(0.0, 0.0),
        world.target(3.0, -0.5),
        0.0,
    );
    world.assert_pose(rotation, 3.0, -0.5);
});

in_each_world!(parent, "Aim under a parent", |world| {
    let parent = Affine3A::from_rotation_x(0.7);
    let target = parent.transform_point3(world.target(2.0, 0.5));
    let rotation = face_under_parent(&world.aim(), parent, Quat::IDENTITY, Vec3::ZERO, target);
    world.assert_pose(rotation, 2.0, 0.5);
});

in_each_world!(billboards, "Billboards", |world| {
    let camera = Quat::aim(Vec3::NEG_Z)
        .upright(Vec3::Y, world.up)
        .at(world.target(2.0, -1.0));
    let straight_ahead = [camera * Vec3::NEG_Z];
    let sprite = billboards(camera, Vec3::ZERO, &straight_ahead)
        .next()
        .unwrap();
    assert!(crate::apart(sprite, camera) < 1e-5);
});

in_each_world!(barrel, "A barrel above its pivot", |world| {
    let height = 0.5;
    let to_target = world.pose(2.0, 0.3) * (world.forward * 4.0 + world.top * height);
    let (yaw, pitch) = aim_barrel(&world.aim(), (0.0, 0.0), height, to_target).unwrap();
    assert!((yaw - 2.0).abs() < 1e-5 && (pitch - 0.3).abs() < 1e-5);
});

in_each_world!(yaw_only, "Yaw only", |world| {
    let model = world.aim();
    let left = world.up.cross(world.ahead);
    assert!((yaw_toward(&model, 0.0, left * 10.0).to_degrees() - 90.0).abs() < 1e-4);

    let just_beside_and_above = left * 0.005 + world.up;
    assert_eq!(yaw_toward(&model, 1.0, just_beside_and_above), 1.0);
});

in_each_world!(damping, "Damping", |world| {
    let camera = world.aim();
    let mut damped = Damped::new(&camera, world.ahead);
    let half_way = damped.update(&camera, world.target(2.0, -1.0), HALF_LIFE);
    world.assert_pose(half_way, 1.0, -0.5);
});

in_each_world!(mouse_look, "Mouse look", |world| {
    let camera = world.aim();
    let roll = Quat::from_axis_angle(world.forward, 3.0);
    let mut look = MouseLook::new(&camera, world.pose(2.0, 0.4) * roll);
    world.assert_pose(look.update(&camera, Vec2::new(50.0, 100.0)), 1.9, 0.2);

    let mut straight_down = MouseLook::new(&camera, world.pose(2.0, -FRAC_PI_2));
    world.assert_pose(straight_down.update(&camera, Vec2::ZERO), 2.0, -FRAC_PI_2);
});

in_each_world!(head, "A head with limits", |world| {
    let rotation = Head::default().update(&world.aim(), world.target(-2.0, 0.3), 1.0);
    world.assert_pose(rotation, -MAX_YAW, 0.3);
});

in_each_world!(steer, "Steer at a limited rate", |world| {
    let robot = world.aim();
    let one_step = steer(&robot, world.pose(1.0, 0.3), world.target(3.0, 0.3), 0.1);
    world.assert_pose(one_step, 1.1, 0.3);

    let upside_down = world.pose(1.0, 0.3) * Quat::from_axis_angle(world.forward, 3.0);
    let with_no_course = |body, _| steer(&robot, body, Vec3::ZERO, 0.1);
    let a_minute_later = (0..3600).fold(upside_down, with_no_course);
    let off = crate::apart(a_minute_later, world.pose(1.0, 0.3));
    assert!(off < 1e-4, "{off} rad off in {world:?}");
});

in_each_world!(stand, "Stand on a surface", |world| {
    let normal = Vec3::new(1.0, -2.0, 3.0);
    let [plain, spun] = [0.0, 1.0].map(|spin| stand(&Quat::aim(world.top), normal, spin));
    crate::assert_points(spun * world.top, normal, 1e-6);
    assert!((crate::apart(plain, spun) - 1.0).abs() < 1e-6);
});

in_each_world!(walk, "Walk around a planet", |world| {
    let walker = walk(
        &Quat::aim(world.top),
        world.pose(0.0, 0.0),
        world.ahead,
        Vec3::ZERO,
    );
    world.assert_pose(walker, 0.0, -std::f32::consts::FRAC_PI_2);
});

in_each_world!(tube, "Frames along a tube", |world| {
    // A closed curve with a seam has the same frames, whichever axis of the model is along it.
    let points = [Vec3::ZERO, Vec3::X, Vec3::ONE, Vec3::Z * 2.0, Vec3::NEG_Y];
    let to_z = Quat::from_rotation_arc(world.forward, Vec3::Z);
    let along_z = frames(&Quat::aim(Vec3::Z), Quat::IDENTITY, &points, true);
    let along_forward = frames(&Quat::aim(world.forward), to_z, &points, true);
    for (expected, frame) in along_z.into_iter().zip(along_forward) {
        assert!(crate::apart(expected * to_z, frame) < 1e-5);
    }
});

in_each_world!(attitude, "An attitude from gravity and north", |world| {
    let to_body = world.pose(2.0, 0.5).inverse();
    let accelerometer = to_body * world.up * 9.8;
    let compass = to_body * world.target(0.0, -1.0);
    let found = attitude(accelerometer, compass, world.up, world.ahead);
    world.assert_pose(found.unwrap(), 2.0, 0.5);
});

in_each_world!(turntable, "A turntable that may be upside down", |world| {
    let ball = ScreenBall {
        center: [0.0; 2],
        radius: 100.0,
    };
    let upright_in_view = Quat::from_rotation_arc(world.top, Vec3::Y);
    let rotation = turned(world.top, upright_in_view, ball, [0.0; 2], [100.0, 0.0]);
    assert!(crate::apart(rotation, Quat::from_rotation_y(1.0) * upright_in_view) < 1e-6);
});

in_each_world!(orbit, "Orbit with a level horizon", |world| {
    let world = super::World {
        forward: Vec3::NEG_Z,
        top: Vec3::Y,
        ..world
    };
    let ball = ScreenBall {
        center: [0.0; 2],
        radius: 100.0,
    };
    let camera = level(world.pose(2.0, -0.4) * Quat::from_rotation_z(0.3), world.up);
    world.assert_pose(
        orbit(camera, world.up, ball, [0.0; 2], [50.0, 30.0]),
        1.5,
        -0.7,
    );
});

in_each_world!(second_axis, "A second axis that moves", |world| {
    let model = Quat::aim(world.forward);
    let direction = world.target(2.0, 0.5);
    let frame = |rotation, _| orient(&model, world.top, rotation, direction, world.up, crate::DT);
    world.assert_pose((0..32).fold(Quat::IDENTITY, frame), 2.0, 0.5);
});
