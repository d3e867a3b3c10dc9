use super::*;
use crate::geometry::direction;
use crate::sensor::{Correlation, RadarEquation, Table};

fn detected_share(trial: &mut Trial, object: Object) -> f64 {
    share(&trial.watch(object, 6000), Option::is_some)
}

fn at(class: Class, range: f64, azimuth: f64) -> Object {
    let position = direction(azimuth) * range;
    Object {
        class,
        ..car(1, position.x, position.y)
    }
}

#[test]
fn the_chance_of_detection_is_the_product_of_its_factors() {
    let mut trial = Trial::new(|settings, realism| {
        settings.effects.detection_probability = 0.9;
        let factors = &mut realism.detectability;
        factors.by_range = Table::new(&[[20.0, 1.0], [120.0, 0.0]]).ok();
        factors.by_azimuth = Table::new(&[[0.0, 1.0], [1.0, 0.5]]).ok();
        factors.by_class[Class::Pedestrian] = 0.8;
        factors.reach[Class::Pedestrian] = 0.5;
    });
    for (object, chance) in [
        (at(Class::Car, 10.0, 0.0), 0.9),
        (at(Class::Car, 70.0, -0.5), 0.9 * 0.5 * 0.75),
        (at(Class::Pedestrian, 35.0, 0.0), 0.9 * 0.5 * 0.8),
    ] {
        assert_near(detected_share(&mut trial, object), chance, 0.02);
    }
    assert_eq!(
        detected_share(&mut trial, at(Class::Pedestrian, 61.0, 0.0)),
        0.0
    );
}

#[test]
fn a_class_that_is_not_reported_still_hides_and_a_half_hidden_object_is_harder_to_detect() {
    let mut trial = Trial::within(Area::everywhere(), Occlusion::Box, |_, realism| {
        realism.detectability.by_class[Class::Static] = 0.0;
        realism.detectability.by_visibility = Table::new(&[[0.0, 0.0], [1.0, 0.8]]).ok();
    });
    let wall = Object {
        class: Class::Static,
        ..car(2, 10.0, 1.0)
    };
    let objects = [Some(car(1, 30.0, 0.0)), Some(wall)];
    let reasons: Vec<_> = (0..6000).map(|_| trial.reasons(&objects)).collect();
    assert_eq!(share(&reasons, |reasons| reasons[1] == Reason::Missed), 1.0);
    assert_near(
        share(&reasons, |reasons| reasons[0] == Reason::None),
        0.4,
        0.02,
    );
}

#[test]
fn the_radar_equation_gives_its_reference_and_the_fourth_power_of_the_range() {
    let mut trial = Trial::new(|_, realism| {
        realism.detectability.radar = Some(RadarEquation::new(100.0));
        realism.cross_sections[Class::Pedestrian] = 0.0;
    });
    // SNR₀ = ln 1e-6 / ln 0.9 − 1 = 130.13. At twice the range it is 8.133, and at a tenth of the
    // cross section 13.01.
    for (object, chance) in [
        (at(Class::Car, 100.0, 0.0), 0.9),
        (at(Class::Car, 200.0, 0.0), 0.2203),
        (at(Class::Pedestrian, 100.0, 0.0), 0.3731),
    ] {
        assert_near(detected_share(&mut trial, object), chance, 0.02);
    }
}

#[test]
fn misses_come_in_runs_and_keep_their_share() {
    let mut trial = Trial::new(|settings, realism| {
        settings.effects.detection_probability = 0.6;
        realism.detectability.correlation = Correlation::new(2.0, 1.0);
    });
    let seen = trial.watch(car(1, 50.0, 0.0), 80_000);
    assert_near(share(&seen, Option::is_some), 0.6, 0.025);
    // From the bivariate normal distribution with ρ = exp(−0.05).
    let after_a_miss: Vec<_> = seen.windows(2).filter(|pair| pair[0].is_none()).collect();
    assert_near(share(&after_a_miss, |pair| pair[1].is_none()), 0.88, 0.012);
}

fn radar_cell(_: &mut Settings, realism: &mut Realism) {
    realism.resolution.range = 2.0;
    realism.resolution.azimuth = 0.03;
    realism.resolution.range_rate = 0.5;
}

#[test]
fn objects_merge_only_if_they_are_close_in_every_quantity() {
    let other = |range, azimuth, speed| Object {
        id: 2,
        ..moving(at(Class::Motorcycle, range, azimuth), speed, 0.0)
    };
    for (other, reason) in [
        (other(101.0, 0.02, 0.3), Reason::Merged),
        (other(103.0, 0.02, 0.3), Reason::None),
        (other(101.0, 0.04, 0.3), Reason::None),
        (other(101.0, 0.02, 0.7), Reason::None),
    ] {
        let objects = [Some(other), Some(at(Class::Car, 100.0, 0.0))];
        assert_eq!(
            Trial::new(radar_cell).reasons(&objects),
            [reason, Reason::None]
        );
    }
}

#[test]
fn a_merged_detection_lies_at_the_mean_weighted_by_strength_even_behind_the_sensor() {
    use std::f64::consts::PI;
    let mut trial = Trial::new(|_, realism| realism.resolution.azimuth = 0.03);
    let truck = Object {
        id: 2,
        ..at(Class::Truck, 100.0, PI - 0.01)
    };
    let far_off = Object {
        id: 3,
        ..at(Class::Car, 100.0, 1.0)
    };
    let list = trial.sample(&[
        Some(at(Class::Car, 100.0, 0.01 - PI)),
        Some(truck),
        Some(far_off),
    ]);
    let ids: Vec<_> = list.detections().map(|seen| seen.object.id).collect();
    assert_eq!(ids, [2, 3]);
    // The truck's cross section is ten times the car's.
    let merged = list.slots[1].detection.unwrap();
    assert_near(merged.azimuth, PI - 0.01 + 0.02 / 11.0, 1e-9);
    assert_near(merged.object.pose.position.norm(), 100.0, 1e-9);
}
