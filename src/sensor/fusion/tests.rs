//! The tracker through its public interface. Expected values come from geometry and statistics.

use std::f64::consts::PI;

use rand::{RngExt, SeedableRng};
use rand_distr::StandardNormal;
use rand_pcg::Pcg64;

use super::{Estimate, Observation, ScanError, SensorProfile, Tracker, TrackerSettings};
use crate::geometry::{Pose, Vector, bearing};
use crate::scene::{BrakeLights, Class, Status};
use crate::sensor::Correlation;
use crate::sensor::generic::Area;

const PERIOD: f64 = 0.05;

fn tracker(profiles: &[SensorProfile]) -> Tracker {
    Tracker::new(TrackerSettings::default(), profiles.to_vec()).unwrap()
}

fn plain(sensors: usize) -> Tracker {
    tracker(&vec![SensorProfile::default(); sensors])
}

fn time_of(scan: u32) -> f64 {
    PERIOD * f64::from(scan)
}

/// The point exactly, from a sensor that claims 10 cm in the range and 2 mrad in the azimuth.
fn at(x: f64, y: f64) -> Observation {
    Observation::polar(x.hypot(y), y.atan2(x), 0.1, 0.002)
}

/// The point with these deviations times these unit errors, in the range and the azimuth.
fn erring(point: Vector, std_dev: [f64; 2], errors: Vector) -> Observation {
    let range = point.norm() + std_dev[0] * errors.x;
    Observation::polar(
        range,
        bearing(point) + std_dev[1] * errors.y,
        std_dev[0],
        std_dev[1],
    )
}

fn normals(random: &mut Pcg64) -> Vector {
    Vector::from_fn(|_, _| random.sample(StandardNormal))
}

/// A scan from the origin.
fn scan(tracker: &mut Tracker, sensor: usize, time: f64, observations: &[Observation]) {
    (tracker.update(sensor, time, Pose::default(), observations)).unwrap();
}

fn tracks(tracker: &mut Tracker, time: f64) -> Vec<Estimate> {
    tracker.tracks_at(time).collect()
}

fn only(tracker: &mut Tracker, time: f64) -> Estimate {
    let found = tracks(tracker, time);
    assert_eq!(found.len(), 1, "at {time} s: {found:#?}");
    found[0]
}

#[test]
fn simultaneous_measurements_are_weighted_by_their_inverse_variances() {
    let mut tracker = plain(3);
    for (sensor, (range, std_dev)) in [(50.0, 1.0), (51.0, 0.5), (48.0, 2.0)]
        .into_iter()
        .enumerate()
    {
        scan(
            &mut tracker,
            sensor,
            0.0,
            &[Observation::polar(range, 0.0, std_dev, 0.0)],
        );
    }
    let track = only(&mut tracker, 0.0);
    let weight = 1.0 + 4.0 + 0.25;
    assert!(
        (track.object.pose.position.x - (50.0 + 4.0 * 51.0 + 0.25 * 48.0) / weight).abs() < 1e-5
    );
    assert!((track.position_covariance[(0, 0)] - 1.0 / weight).abs() < 1e-5);
    assert_eq!(
        (track.object.id, track.status, track.sources),
        (1, Status::New, 0b111)
    );
}

#[test]
fn late_scans_count_at_their_own_times() {
    // At 20 m/s across the line of sight, taking the camera's 0.3 s for the present would be 6 m off.
    let truth = |time: f64| Vector::new(60.0, 20.0 * time - 40.0 + (1.5 * time).sin());
    let rms_error = |delay: u32| {
        let mut random = Pcg64::seed_from_u64(2);
        let mut tracker = plain(2);
        let mut squares = 0.0;
        for now in 6..86 {
            for (sensor, taken, std_dev) in [(0, now, [0.1, 0.03]), (1, now - delay, [3.0, 0.001])]
            {
                let seen = erring(truth(time_of(taken)), std_dev, normals(&mut random));
                scan(&mut tracker, sensor, time_of(taken), &[seen]);
            }
            if now >= 26 {
                let track = only(&mut tracker, time_of(now));
                assert_eq!((track.object.id, track.sources), (1, 0b11));
                squares += (track.object.pose.position - truth(time_of(now))).norm_squared();
            }
        }
        (squares / 60.0).sqrt()
    };
    // The radar alone is 1.8 m off. In 0.3 s, a lateral 2.25 m/s² adds 0.1 m, and more through the velocity.
    assert!(rms_error(0) < 0.12, "{}", rms_error(0));
    assert!(rms_error(6) < 0.45, "{}", rms_error(6));
}

#[test]
fn the_covariance_allows_for_errors_with_a_memory() {
    // The mean of the squared error in units of the covariance is 2 if that is right.
    let mean_square = |told: Correlation, sensors: usize| {
        let mut random = Pcg64::seed_from_u64(3);
        let profile = SensorProfile {
            position_errors: [told; 2],
            ..SensorProfile::default()
        };
        let kept = (-PERIOD / 2.0).exp();
        let mut sum = 0.0;
        for _run in 0..60 {
            let mut tracker = tracker(&vec![profile.clone(); sensors]);
            let mut drifts: Vec<_> = (0..sensors).map(|_| normals(&mut random)).collect();
            let truth = |time: f64| Vector::new(40.0 + 2.0 * time, 5.0);
            for time in (0..=60).map(time_of) {
                for (sensor, drift) in drifts.iter_mut().enumerate() {
                    *drift = *drift * kept + normals(&mut random) * (1.0 - kept * kept).sqrt();
                    let errors = *drift * 0.9_f64.sqrt() + normals(&mut random) * 0.1_f64.sqrt();
                    let mut seen = erring(truth(time), [1.0, 0.02], errors);
                    seen.velocity = Some(Vector::x() * 2.0 + normals(&mut random) * 0.3);
                    seen.velocity_std_dev = Vector::repeat(0.3);
                    scan(&mut tracker, sensor, time, &[seen]);
                }
            }
            let track = tracks(&mut tracker, 3.0)[0];
            let error = track.object.pose.position - truth(3.0);
            sum += error.dot(&(track.position_covariance.try_inverse().unwrap() * error));
        }
        sum / 60.0
    };
    // With six sensors, two find no block of their own in the filter.
    for sensors in [1, 2, 6] {
        let honest = mean_square(Correlation::new(2.0, 0.9), sensors);
        assert!((1.3..2.8).contains(&honest), "{sensors} sensors: {honest}");
    }
    assert!(mean_square(Correlation::default(), 1) > 20.0);
}

#[test]
fn a_standing_object_stays_put_while_the_sensor_turns_and_moves() {
    let mut tracker = plain(1);
    let place = Vector::new(30.0, 20.0);
    for time in (0..40).map(time_of) {
        let pose = Pose::new(10.0 * time, time * time, 0.8 * time);
        let seen = pose.axes().point_to_local(place);
        tracker
            .update(0, time, pose, &[at(seen.x, seen.y)])
            .unwrap();
    }
    let object = only(&mut tracker, time_of(39)).object;
    assert!((object.pose.position - place).norm() < 1e-3 && object.velocity.norm() < 1e-2);
}

#[test]
fn only_a_sensor_that_could_have_seen_a_track_counts_against_it() {
    let narrow = SensorProfile {
        area: Area::sector(100.0, 0.2).unwrap(),
        ..SensorProfile::default()
    };
    let existence = |y: f64, is_blind: bool| {
        let mut tracker = tracker(std::slice::from_ref(&narrow));
        for time in (0..10).map(time_of) {
            scan(&mut tracker, 0, time, &[at(50.0, y)]);
        }
        for time in (10..16).map(time_of) {
            if is_blind {
                tracker.skip(0).unwrap();
            } else {
                scan(&mut tracker, 0, time, &[]);
            }
        }
        let track = only(&mut tracker, time_of(15));
        assert!(track.coasting && track.sources == 0);
        assert_eq!(tracks(&mut tracker, time_of(9) + 0.51), []);
        track.existence
    };
    assert!(existence(0.0, false) < 0.7);
    assert!(existence(0.0, true) > 0.95);
    assert!(existence(20.0, false) > 0.95);
}

#[test]
fn a_track_of_few_hits_outlives_fewer_misses() {
    let mut tracker = plain(1);
    let mut counts = Vec::new();
    for number in 0..7 {
        let seen = [at(50.0, 0.0)];
        scan(
            &mut tracker,
            0,
            time_of(number),
            &seen[..usize::from(number < 3)],
        );
        counts.push(tracks(&mut tracker, time_of(number)).len());
    }
    assert_eq!(counts, [0, 0, 1, 1, 1, 0, 0]);
}

#[test]
fn sensors_that_never_see_an_object_do_not_delay_its_track() {
    let mut tracker = plain(6);
    for number in 0..3 {
        assert_eq!(tracks(&mut tracker, time_of(number)), []);
        scan(&mut tracker, 0, time_of(number), &[at(50.0, 0.0)]);
        (1..6).for_each(|sensor| scan(&mut tracker, sensor, time_of(number), &[]));
    }
    assert_eq!(only(&mut tracker, time_of(2)).sources, 1);
}

#[test]
fn each_property_comes_from_the_sensor_that_measures_it() {
    let mut tracker = plain(2);
    let mut radar = at(30.0, 0.0);
    radar.velocity = Some(Vector::zeros());
    let mut camera = at(30.0, 0.0);
    camera.size = Some(Vector::new(12.0, 2.5));
    camera.brake_lights = BrakeLights::On;
    for number in 0..10 {
        camera.class = if number == 9 {
            Class::Bus
        } else {
            Class::Truck
        };
        camera.yaw = Some(if number % 4 == 3 { 0.3 - PI } else { 0.3 });
        scan(&mut tracker, 0, time_of(number), &[radar]);
        scan(&mut tracker, 1, time_of(number), &[camera]);
    }
    let object = only(&mut tracker, time_of(9)).object;
    assert_eq!(
        (object.class, object.brake_lights),
        (Class::Truck, BrakeLights::On)
    );
    assert!((object.length - 12.0).abs() + (object.pose.yaw - 0.3).abs() < 1e-9);

    // The class and the size outlast the camera, but nobody sees the brake lights any more.
    for time in (10..40).map(time_of) {
        scan(&mut tracker, 0, time, &[radar]);
    }
    let later = only(&mut tracker, time_of(39));
    assert_eq!((later.sources, later.object.id), (0b01, object.id));
    assert_eq!(
        (later.object.class, later.object.length),
        (Class::Truck, 12.0)
    );
    assert_eq!(later.object.brake_lights, BrakeLights::Unknown);
}

#[test]
fn the_visible_end_of_a_truck_neither_moves_nor_shrinks_its_track() {
    let part = |rear: f64, front: f64| {
        let mut seen = at(rear.midpoint(front), 4.0);
        seen.size = Some(Vector::new(front - rear, 2.5));
        seen.yaw = Some(0.0);
        seen.is_partial = front - rear < 16.0;
        seen
    };
    let mut tracker = plain(2);
    for number in 0..60 {
        let hidden = (0.5 * f64::from(number) - 5.0).clamp(0.0, 12.0);
        scan(
            &mut tracker,
            0,
            time_of(number),
            &[part(2.0 + hidden, 18.0)],
        );
        scan(
            &mut tracker,
            1,
            time_of(number),
            &[part(2.0, 18.0 - hidden)],
        );
        if number > 1 {
            let object = only(&mut tracker, time_of(number)).object;
            assert_eq!((object.id, object.length), (1, 16.0));
            assert!((object.pose.position - Vector::new(10.0, 4.0)).norm() < 0.05);
        }
    }
}

#[test]
fn two_pedestrians_side_by_side_stay_two_when_one_is_missed() {
    let mut tracker = plain(1);
    for number in 0..40 {
        let both = [at(20.0, 0.0), at(20.0, 0.5)];
        scan(
            &mut tracker,
            0,
            time_of(number),
            &both[..if number % 5 == 4 { 1 } else { 2 }],
        );
    }
    let ids: Vec<_> = tracker
        .tracks_at(time_of(39))
        .map(|it| it.object.id)
        .collect();
    assert_eq!(ids, [1, 2]);
}

#[test]
fn a_flawed_scan_is_refused_and_a_repeated_one_adds_nothing() {
    let mut tracker = plain(1);
    for time in (0..5).map(time_of) {
        scan(&mut tracker, 0, time, &[at(20.0, 0.0)]);
    }
    let before = only(&mut tracker.clone(), 0.2);
    let origin = Pose::default();
    let flawed = [at(20.0, 0.0), Observation::polar(5.0, 0.0, -1.0, 0.0)];
    assert_eq!(
        tracker.update(0, 0.3, origin, &flawed),
        Err(ScanError::Observation(1))
    );
    assert_eq!(
        tracker.update(1, 0.3, origin, &[]),
        Err(ScanError::UnknownSensor(1))
    );
    assert_eq!(
        tracker.update(0, f64::NAN, origin, &[]),
        Err(ScanError::Placement)
    );
    assert_eq!(only(&mut tracker.clone(), 0.2), before);

    scan(&mut tracker, 0, 0.2, &[at(20.1, 0.0)]);
    assert_eq!(only(&mut tracker, 0.2).object, before.object);
    assert!(
        Tracker::new(
            TrackerSettings::default(),
            vec![SensorProfile::default(); 17]
        )
        .is_err()
    );
}
