use super::*;
use crate::scene::Status;
use crate::sensor::{Fault, Ids};

/// The status in each sample, as its code, of a car that is there in the samples marked `x`.
fn statuses(trial: &mut Trial, pattern: &str) -> String {
    let status = |mark| {
        let list = trial.sample(&[(mark == 'x').then(|| car(1, 30.0, 0.0))]);
        let seen = list.detections().next();
        seen.map_or("0".into(), |seen| (seen.status as i32).to_string())
    };
    pattern.chars().map(status).collect()
}

#[test]
fn a_track_is_reported_after_m_hits_in_n_samples_and_until_it_has_coasted() {
    for (hits, samples, coast_time, pattern, expected) in [
        (3, 4, 0.0, "xx.xx.x..xxx", "000210000002"),
        (3, 1, 0.0, "xx.xxxx", "0000021"),
        (2, 2, 0.2, "xx..x...xx", "0211111002"),
        (1, 1, 0.0, "x.xx", "2021"),
    ] {
        let mut trial = Trial::new(|_, realism| {
            realism.tracking.hits = hits;
            realism.tracking.samples = samples;
            realism.tracking.coast_time = coast_time;
        });
        assert_eq!(
            statuses(&mut trial, pattern),
            expected,
            "{hits} of {samples}"
        );
    }
}

#[test]
fn an_unconfirmed_object_is_no_lead() {
    let mut trial = Trial::new(|_, realism| realism.tracking.hits = 2);
    trial.sample(&[Some(car(1, 50.0, 0.0)), None]);
    let list = trial.sample(&[Some(car(1, 50.0, 0.0)), Some(car(2, 20.0, 0.0))]);
    assert_eq!(list.slots[1].reason, Reason::Unconfirmed);
    assert_eq!(list.lead.unwrap().object.id, 1);
}

#[test]
fn a_coasting_track_moves_on_over_ground_while_the_vehicle_turns() {
    // The vehicle's pose is given, or the list is relative to it and only its motion is.
    for gives_pose in [true, false] {
        let mut trial = Trial::new(|settings, realism| {
            settings.mount = Pose::new(3.0, 0.5, 0.2);
            settings.ids = Ids::Local;
            realism.tracking.coast_time = 1.0;
        });
        trial.ego.velocity = Vector::new(20.0, 0.0);
        trial.ego.yaw_rate = 0.2;
        let start = moving(car(9, 60.0, 5.0), 10.0, 2.0);
        let mut existence = trial.sample(&[Some(start)]).closest.unwrap().existence;
        for sample in 1..=10 {
            let time = STEP * f64::from(sample);
            let turn = 0.2 * time;
            let pose = Pose::new(100.0 * turn.sin(), 100.0 * (1.0 - turn.cos()), turn);
            if gives_pose {
                trial.ego.pose = pose;
            }
            let seen = trial.sample(&[None]).closest.unwrap();
            let expected = pose
                .axes()
                .point_to_local(start.pose.position + start.velocity * time);
            assert_near((seen.object.pose.position - expected).norm(), 0.0, 1e-3);
            assert_near(seen.range, (expected - Vector::new(3.0, 0.5)).norm(), 1e-3);
            assert_near(seen.age, time, 1e-9);
            assert_eq!(
                (seen.object.id, seen.status, seen.coasting),
                (1, Status::Detected, true)
            );
            assert!(seen.existence < std::mem::replace(&mut existence, seen.existence));
        }
        assert_eq!(trial.sample(&[None]).closest, None);
    }
}

#[test]
fn the_deviation_of_a_coasting_track_grows_as_its_error_does() {
    let mut trial = Trial::new(|settings, realism| {
        settings.effects.noise.range.std_dev = 0.5;
        settings.effects.noise.range_rate.std_dev = 3.0;
        realism.tracking.coast_time = 1.0;
    });
    trial.sample(
        &(0..3000)
            .map(|id| Some(car(id, 80.0, 0.0)))
            .collect::<Vec<_>>(),
    );
    (1..5).for_each(|_| _ = trial.sample(&[None; 3000]));
    let list = trial.sample(&[None; 3000]);
    let scores: Vec<_> = list
        .detections()
        .map(|seen| (seen.range - 80.0) / seen.range_std_dev)
        .collect();
    assert_eq!(scores.len(), 3000);
    assert_near(std_dev(&scores), 1.0, 0.05);
}

#[test]
fn a_blind_sensor_loses_its_tracks() {
    let mut trial = Trial::new(|_, realism| realism.tracking.coast_time = 5.0);
    assert_eq!(statuses(&mut trial, "x."), "21");
    let blind = Conditions {
        fault: Fault::Blind,
        ..Conditions::default()
    };
    (trial
        .sensor
        .step(trial.time, STEP, &[None], &trial.ego, blind))
    .unwrap();
    trial.time += STEP;
    assert_eq!(statuses(&mut trial, ".x"), "02");
}

#[test]
fn a_full_list_keeps_the_nearest_and_one_that_comes_back_is_new() {
    let mut trial = Trial::new(|_, realism| realism.max_detections = Some(2));
    let [far, near, middle] =
        [(1, 90.0), (2, 10.0), (3, 50.0)].map(|(id, x)| Some(car(id, x, 0.0)));
    trial.sample(&[far, near, None]);
    assert_eq!(
        trial.reasons(&[far, near, middle]),
        [Reason::ListFull, Reason::None, Reason::None]
    );
    let list = trial.sample(&[far, near, None]);
    let statuses: Vec<_> = list.detections().map(|seen| seen.status).collect();
    assert_eq!(statuses, [Status::New, Status::Detected]);
}

#[test]
fn existence_is_the_share_of_such_tracks_that_are_real() {
    // One object arrives each second and stays for ten, beside two ghosts that live half a second.
    let mut trial = Trial::new(|settings, realism| {
        settings.effects.ghost_rate = 2.0;
        realism.ghost_lifetime = 0.5;
        realism.tracking.birth_rate = 1.0;
    });
    let mut tracks = Vec::new();
    for sample in 0..20_000 {
        let cars = (0..10).map(|k| Some(car(sample / 10 + k, 50.0, 0.0)));
        let list = trial.sample(&cars.chain([None; 20]).collect::<Vec<_>>());
        let slots = list.slots.iter();
        tracks.extend(slots.map(|slot| {
            (
                slot.detection.unwrap().existence,
                slot.reason != Reason::Ghost,
            )
        }));
    }
    for band in [0.2..0.4, 0.4..0.6, 0.6..0.8, 0.8..1.0] {
        let within: Vec<_> = tracks
            .iter()
            .filter(|track| band.contains(&track.0))
            .collect();
        let claimed = mean(&within.iter().map(|track| track.0).collect::<Vec<_>>());
        assert_near(share(&within, |track| track.1), claimed, 0.04);
    }
}

#[test]
fn a_pose_that_is_held_between_updates_moves_a_coasting_track_once() {
    let mut trial = Trial::new(|_, realism| realism.tracking.coast_time = 2.0);
    trial.ego.velocity.x = 20.0;
    for sample in 0..=15 {
        trial.ego.pose.position.x = 20.0 * STEP * f64::from(sample - sample % 5);
        trial.sample(&[(sample <= 5).then(|| car(1, 100.0, 0.0))]);
    }
    assert_near(
        trial.sensor.sample().value.closest.unwrap().range,
        70.0,
        1e-9,
    );
}

#[test]
fn posts_do_not_crowd_a_car_out_of_a_full_list() {
    let mut trial = Trial::new(|_, realism| realism.max_detections = Some(1));
    let post = Object {
        class: Class::Static,
        ..car(2, 10.0, 5.0)
    };
    assert_eq!(
        trial.reasons(&[Some(car(1, 70.0, 0.0)), Some(post)]),
        [Reason::None, Reason::ListFull]
    );
}
