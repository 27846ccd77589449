//! An `Aim` in a component, as `docs/storing.md` shows it.

use bevy_ecs::prelude::*;
use bevy_math::{Quat, Vec3};
use bevy_reflect::TypeRegistry;
use bevy_reflect::prelude::*;
use bevy_reflect::serde::{TypedReflectDeserializer, TypedReflectSerializer};
use rotation_arc::{Aim, RotationArcExt};
use serde::de::DeserializeSeed;
use serde::{Deserialize, Serialize};

#[derive(Clone, Reflect, Serialize, Deserialize)]
#[reflect(opaque, Clone, Default, Serialize, Deserialize)]
#[serde(transparent)]
struct CameraAim(Aim<Quat>);

impl Default for CameraAim {
    fn default() -> Self {
        Self(Quat::aim(Vec3::NEG_Z).upright(Vec3::Y, Vec3::Y))
    }
}

#[derive(Component, Default, Reflect, Serialize, Deserialize)]
#[reflect(Component, Default)]
struct Tracker {
    aim: CameraAim,
    roll_rate: f32,
}

pub fn is_what_the_manual_shows() {
    let code = crate::ignored_code(include_str!("../../../../docs/storing.md"));
    assert!(include_str!("component.rs").contains(code));
}

/// By serde's traits, and through reflection, as a scene does it.
pub fn is_saved_and_loaded() {
    let mut world = World::new();
    let entity = world.spawn(Tracker::default()).id();
    let mut tracker = world.get_mut::<Tracker>(entity).unwrap();
    tracker.aim.0 = tracker.aim.0.tolerance(0.05);

    let text = serde_json::to_string(&*tracker).unwrap();
    let loaded: Tracker = serde_json::from_str(&text).unwrap();
    assert_eq!(loaded.aim.0, tracker.aim.0);

    let mut registry = TypeRegistry::new();
    registry.register::<Tracker>();
    let reflected = TypedReflectSerializer::new(&*tracker, &registry);
    assert_eq!(serde_json::to_string(&reflected).unwrap(), text);

    let mut json = serde_json::Deserializer::from_str(&text);
    let dynamic = TypedReflectDeserializer::of::<Tracker>(&registry).deserialize(&mut json);
    let loaded = Tracker::from_reflect(&*dynamic.unwrap()).unwrap();
    assert_eq!(loaded.aim.0, tracker.aim.0);
}

pub fn is_cloned_by_reflection() {
    let tracker = Tracker::default();
    let clone: Tracker = tracker.reflect_clone().unwrap().take().unwrap();
    assert_eq!(clone.aim.0, tracker.aim.0);
}

/// Through reflection, which hides RON's own types from the reader of an `Aim`.
pub fn is_loaded_from_ron() {
    let text = "(aim: (forward: (0, 1, 0), tolerance: 0.05f32), roll_rate: 3.0)";
    let mut registry = TypeRegistry::new();
    registry.register::<Tracker>();

    let mut ron = ron::Deserializer::from_str(text).unwrap();
    let dynamic = TypedReflectDeserializer::of::<Tracker>(&registry).deserialize(&mut ron);
    let loaded = Tracker::from_reflect(&*dynamic.unwrap()).unwrap();
    assert_eq!(loaded.aim.0, Quat::aim(Vec3::Y).tolerance(0.05));
}
