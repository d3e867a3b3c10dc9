use super::*;
use crate::scene::{Carrier, Solid};
use crate::sensor::{InputFrame, OutputFrame};

fn list_of(mut trial: Trial, solids: &[Solid], carrier: Carrier) -> ObjectList<()> {
    let solids: Vec<_> = solids.iter().copied().map(Some).collect();
    (trial
        .sensor
        .step_solids(0.0, STEP, &solids, &carrier, Conditions::default()))
    .unwrap();
    trial.sensor.sample().value.clone()
}

fn with_boxes(configure: impl FnOnce(&mut Settings, &mut Realism)) -> Trial {
    Trial::within(Area::everywhere(), Occlusion::Box, configure)
}

#[test]
fn an_object_without_a_height_stands_on_the_ground_at_the_usual_one() {
    let trial = Trial::new(|settings, _| {
        settings.mount_z = 2.0;
        settings.output_frame = OutputFrame::World;
    });
    let carrier = Carrier {
        z: 100.0,
        ..Carrier::default()
    };
    let seen = list_of(trial, &[car(1, 30.0, 0.0).into()], carrier)
        .closest
        .unwrap();
    assert_eq!((seen.z, seen.height, seen.range), (100.75, 1.5, 30.0));
    assert_near(seen.elevation, (-1.25_f64).atan2(30.0), 1e-12);
}

#[test]
fn a_sensor_that_looks_down_sees_what_is_level_with_it_above_its_axis() {
    let target = [Solid::new(car(1, 50.0, 0.0), 0.0, 1.0)];
    let pitched_mount = Trial::new(|settings, _| {
        settings.mount_pitch = 0.1;
        settings.output_frame = OutputFrame::Sensor;
    });
    let pitched_vehicle = Carrier {
        pitch: 0.1,
        ..Carrier::default()
    };
    for list in [
        list_of(pitched_mount, &target, Carrier::default()),
        list_of(Trial::new(|_, _| {}), &target, pitched_vehicle),
    ] {
        let seen = list.closest.unwrap();
        assert_near(seen.elevation, 0.1, 1e-12);
        assert_near(seen.z, 50.0 * 0.1_f64.sin(), 1e-12);
        assert_near(seen.object.pose.position.x, 50.0 * 0.1_f64.cos(), 1e-12);
        assert_near(seen.range, 50.0, 1e-12);
    }
}

#[test]
fn a_list_in_the_frame_of_a_tilted_vehicle_comes_out_as_it_went_in() {
    let trial = Trial::new(|settings, _| {
        settings.input_frame = InputFrame::Vehicle;
        settings.mount = Pose::new(3.0, 1.0, 0.5);
        settings.mount_z = 1.0;
    });
    let carrier = Carrier {
        z: 7.0,
        pitch: 0.1,
        roll: -0.2,
        ..Carrier::default()
    };
    let seen = list_of(trial, &[Solid::new(car(1, 30.0, 8.0), 1.2, 2.0)], carrier)
        .closest
        .unwrap();
    assert_near(
        (seen.object.pose.position - Vector::new(30.0, 8.0)).norm(),
        0.0,
        1e-9,
    );
    assert_near(seen.z, 1.2, 1e-9);
}

#[test]
fn what_is_on_another_level_hides_nothing_and_is_no_lead() {
    let thing = |z, height| {
        let across = Object {
            width: 12.0,
            class: Class::Static,
            ..car(2, 80.0, 0.0)
        };
        Solid::new(across, z, height)
    };
    for (thing, lead) in [
        (thing(5.5, 1.0), 1),
        (thing(2.5, 1.0), 2),
        (thing(-9.0, 1.0), 1),
    ] {
        let list = list_of(
            with_boxes(|_, _| {}),
            &[car(1, 100.0, 0.0).into(), thing],
            Carrier::default(),
        );
        assert_eq!(list.lead.unwrap().object.id, lead);
        assert!(list.slots[1].detection.is_some());
    }
}

#[test]
fn a_pedestrian_is_not_merged_into_the_paint_under_or_the_sign_over_them() {
    let walker = Object {
        class: Class::Pedestrian,
        ..car(1, 40.0, 0.0)
    };
    let scenery = Object {
        class: Class::Static,
        ..car(2, 40.0, 0.0)
    };
    for (z, height) in [(0.005, 0.01), (5.0, 1.0)] {
        let trial = Trial::new(|_, realism| realism.resolution.range = 2.0);
        let solids = [walker.into(), Solid::new(scenery, z, height)];
        assert_eq!(
            list_of(trial, &solids, Carrier::default())
                .lead
                .unwrap()
                .object
                .id,
            1
        );
    }
}

#[test]
fn a_living_ghost_stands_on_the_ground() {
    let mut trial = Trial::new(|settings, realism| {
        settings.mount_z = 6.0;
        settings.effects.ghost_rate = 10.0;
        realism.ghost_lifetime = 1.0;
    });
    let ghost = trial.sample(&[None; 40]).closest.unwrap();
    assert_near(ghost.z, ghost.height / 2.0, 1e-12);
}
