//! The short cuts change no result.

use crate::scene::{Object, Reason};
use crate::sensor::ObjectList;
use crate::sensor::generic::plain::Plain;
use crate::sensor::generic::{Area, AreaTest, Generic, Occlusion};
use crate::sensor::random_scenes::{crowd, generator, look};

#[test]
fn the_sensor_agrees_with_its_plain_twin() {
    let fan = [
        [0.0, 0.0],
        [30.0, -25.0],
        [35.0, -6.0],
        [70.0, 0.0],
        [35.0, 30.0],
    ];
    let behind = [[-5.0, -4.0], [-5.0, 4.0], [-60.0, 15.0], [-60.0, -15.0]];
    let areas = [
        Area::from_border(&fan.map(Into::into)).unwrap(),
        Area::from_border(&behind.map(Into::into)).unwrap(),
        Area::sector(50.0, 0.4).unwrap(),
        Area::sector(40.0, 4.5).unwrap(),
        Area::everywhere(),
    ];
    let (mut partly_hidden, mut hidden) = (0, 0);
    for seed in 0..180 {
        let objects = crowd(&mut generator(seed as u64), 60, 25.0 + seed as f64 / 2.0);
        let test = [AreaTest::Outline, AreaTest::Centre, AreaTest::Points(2)][seed % 3];
        let occlusion = [Occlusion::Box, Occlusion::Disc][seed / 3 % 2];
        let family = Generic::new(areas[seed % 5].clone(), test, occlusion, 0.0).unwrap();
        for slot in assert_agrees_with_twin(family, &objects, &format!("seed {seed}")).slots {
            partly_hidden += u32::from(slot.detection.is_some_and(|seen| seen.visibility < 1.0));
            hidden += u32::from(slot.reason == Reason::Hidden);
        }
    }
    assert!(partly_hidden > 300 && hidden > 300);
}

/// Gives what the sensor reports.
pub fn assert_agrees_with_twin(family: Generic, objects: &[Object], case: &str) -> ObjectList<()> {
    let plain = look(Plain(family.clone()), objects);
    let fast = look(family, objects);
    for (plain, fast) in plain.slots.iter().zip(&fast.slots) {
        let [expected, found] =
            [plain, fast].map(|slot| slot.detection.map_or(0.0, |seen| seen.visibility));
        assert!(
            plain.reason == fast.reason && (expected - found).abs() < 1e-9,
            "{case}, slot {}: {found} for {expected}",
            fast.index
        );
    }
    fast
}
