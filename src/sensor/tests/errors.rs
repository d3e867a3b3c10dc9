use std::f64::consts::PI;

use super::*;
use crate::sensor::{Confusion, Correlation, Table};

fn range_errors(trial: &mut Trial, range: f64, samples: usize) -> Vec<f64> {
    let seen = trial.watch(car(1, range, 0.0), samples);
    seen.iter()
        .map(|seen| seen.unwrap().range - range)
        .collect()
}

#[test]
fn deviation_and_bias_follow_their_tables_and_the_reported_deviation_is_the_one_that_occurs() {
    let mut trial = Trial::new(|_, realism| {
        realism.errors.range.std_dev_by_range = Table::new(&[[20.0, 0.2], [100.0, 4.2]]).ok();
        realism.errors.range.mean_by_range = Table::new(&[[20.0, 0.0], [100.0, -2.0]]).ok();
    });
    for (range, sigma, bias) in [(10.0, 0.2, 0.0), (60.0, 2.2, -1.0), (150.0, 4.2, -2.0)] {
        let errors = range_errors(&mut trial, range, 5000);
        assert_near(std_dev(&errors), sigma, 0.04 * sigma);
        assert_near(mean(&errors), bias, 0.05 * sigma);
        assert_near(
            trial.watch(car(1, range, 0.0), 1)[0].unwrap().range_std_dev,
            sigma,
            1e-12,
        );
    }
}

#[test]
fn the_correlation_falls_with_time_whatever_the_step() {
    for step in [0.1, 0.25] {
        let mut trial = Trial::new(|settings, realism| {
            settings.effects.noise.range.std_dev = 0.5;
            realism.errors.range.correlation = Correlation::new(1.0, 0.7);
        });
        trial.step = step;
        let errors = range_errors(&mut trial, 50.0, 40_000);
        assert_near(std_dev(&errors), 0.5, 0.015);
        for seconds in [0.5, 1.0_f64] {
            let lag = (seconds / step).round() as usize;
            assert_near(correlation(&errors, lag), 0.7 * (-seconds).exp(), 0.03);
        }
    }
}

#[test]
fn the_memory_starts_at_full_deviation_and_fades_while_an_object_is_out_of_sight() {
    let mut trial = Trial::within(
        Area::sector(100.0, 1.0).unwrap(),
        Occlusion::None,
        |settings, realism| {
            settings.effects.noise.range.std_dev = 1.0;
            realism.errors.range.correlation = Correlation::new(1.0, 1.0);
        },
    );
    let crowd = |x: f64| {
        (0..4000)
            .map(|id| Some(car(id, x, 0.0)))
            .collect::<Vec<_>>()
    };
    let errors = |list: &ObjectList<()>| {
        list.detections()
            .map(|seen| seen.range - 50.0)
            .collect::<Vec<_>>()
    };
    let first = errors(trial.sample(&crowd(50.0)));
    (1..10).for_each(|_| assert_eq!(trial.sample(&crowd(-50.0)).detections().count(), 0));
    let later = errors(trial.sample(&crowd(50.0)));
    assert_near(std_dev(&first), 1.0, 0.04);
    let products: Vec<_> = first.iter().zip(&later).map(|(a, b)| a * b).collect();
    assert_near(mean(&products), (-1.0_f64).exp(), 0.05);
}

#[test]
fn a_heavy_tail_keeps_the_deviation() {
    let mut trial = Trial::new(|settings, realism| {
        settings.effects.noise.range.std_dev = 1.0;
        realism.errors.range.tail = Some(5.0);
    });
    let errors = range_errors(&mut trial, 500.0, 40_000);
    assert_near(std_dev(&errors), 1.0, 0.03);
    // Student's t with 5 degrees passes 4.032 in 1% of draws, where a Gaussian would in 0.18%.
    let limit = 4.032 * (3.0_f64 / 5.0).sqrt();
    assert_near(share(&errors, |error| error.abs() > limit), 0.01, 0.002);
}

#[test]
fn headings_are_turned_round_in_their_share() {
    let mut trial = Trial::new(|_, realism| realism.errors.yaw_flip_probability = 0.1);
    let seen = trial.watch(car(1, 50.0, 0.0), 5000);
    assert_near(
        share(&seen, |seen| seen.unwrap().object.pose.yaw.abs() == PI),
        0.1,
        0.015,
    );
    assert_near(
        share(&seen, |seen| seen.unwrap().object.pose.yaw == 0.0),
        0.9,
        0.015,
    );
}

#[test]
fn classes_are_unknown_far_away_and_confused_in_their_shares() {
    let mut trial = Trial::new(|_, realism| {
        let mut confusion = Confusion::default();
        confusion.set(Class::Car, Class::Truck, 0.2);
        realism.classification.confusion = Some(confusion);
        realism.classification.by_range = Table::new(&[[0.0, 1.0], [100.0, 0.0]]).ok();
    });
    let seen = trial.watch(car(1, 25.0, 0.0), 10_000);
    for (class, expected) in [
        (Class::Unknown, 0.25),
        (Class::Truck, 0.15),
        (Class::Car, 0.6),
    ] {
        assert_near(
            share(&seen, |seen| seen.unwrap().object.class == class),
            expected,
            0.015,
        );
    }
}

/// Every effect that has a memory.
pub(super) fn with_memories(settings: &mut Settings, realism: &mut Realism) {
    settings.effects.noise.range.std_dev = 0.5;
    settings.effects.detection_probability = 0.7;
    settings.effects.ghost_rate = 1.0;
    realism.errors.range.correlation = Correlation::new(1.0, 0.8);
    realism.detectability.correlation = Correlation::new(0.5, 0.9);
    realism.ghost_lifetime = 0.5;
    realism.tracking.hits = 2;
    realism.tracking.samples = 3;
    realism.tracking.coast_time = 0.3;
}

#[test]
fn an_object_errs_the_same_beside_others_and_in_any_slot() {
    let mut alone = Trial::new(with_memories);
    let mut crowded = alone.clone();
    let own = Some(car(7, 40.0, 0.0));
    let find = |list: &ObjectList<()>| list.detections().find(|seen| seen.object.id == 7).copied();
    let mut reported = 0;
    for sample in 0..300 {
        let mut crowd: Vec<_> = (0..sample % 5).map(|id| Some(car(id, 60.0, 9.0))).collect();
        crowd.extend([own, None, None]);
        let expected = find(alone.sample(&[own]));
        assert_eq!(find(crowded.sample(&crowd)), expected);
        reported += usize::from(expected.is_some());
    }
    assert!((150..300).contains(&reported));
}

#[test]
fn a_stored_sensor_goes_on_alike_and_does_not_grow_with_the_ids_that_pass() {
    let mut trial = Trial::new(with_memories);
    let stream = |sample: i64| -> Vec<_> {
        let cars = (0..5).map(|k| {
            Some(moving(
                car(sample / 7 + k, 20.0 + 9.0 * k as f64, 0.0),
                1.0,
                0.0,
            ))
        });
        cars.chain([None; 20]).collect()
    };
    let mut largest = [0; 2];
    for sample in 0..600 {
        let stored = serde_json::to_string(&trial.sensor.save()).unwrap();
        let half = &mut largest[usize::from(sample >= 300)];
        *half = stored.len().max(*half);
        let mut restored = Trial::new(with_memories);
        restored
            .sensor
            .restore(serde_json::from_str(&stored).unwrap());
        restored.time = trial.time;
        assert_eq!(
            restored.sample(&stream(sample)),
            trial.sample(&stream(sample))
        );
    }
    assert!(largest[1] < largest[0] * 3 / 2, "{largest:?}");
}
