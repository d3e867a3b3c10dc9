use std::collections::BTreeMap;

use super::*;
use crate::sensor::Warning;

fn haunted(settings: &mut Settings, realism: &mut Realism) {
    settings.effects.ghost_rate = 2.0;
    realism.ghost_lifetime = 0.5;
}

#[test]
fn ghosts_keep_their_mean_number_live_as_long_as_set_and_move_as_they_report() {
    let mut trial = Trial::new(haunted);
    let mut lives: BTreeMap<i64, Vec<(usize, Object)>> = BTreeMap::new();
    for _ in 0..10_000 {
        for slot in &trial.sample(&[None; 30]).slots {
            let ghost = slot.detection.unwrap().object;
            lives.entry(ghost.id).or_default().push((slot.index, ghost));
        }
    }
    let lengths: Vec<_> = lives.values().map(|life| life.len() as f64).collect();
    assert_near(lengths.iter().sum::<f64>() / 10_000.0, 2.0, 0.12);
    assert_near(mean(&lengths), 1.0 / (1.0 - (-STEP / 0.5).exp()), 0.25);
    for [(slot, before), (next_slot, after)] in lives.values().flat_map(|life| life.array_windows())
    {
        let way = after.pose.position - before.pose.position;
        assert_near((way - before.velocity * STEP).norm(), 0.0, 1e-9);
        assert!(slot == next_slot && way.norm() > 0.0 && after.length.min(after.width) >= 0.5);
    }
}

#[test]
fn a_fast_vehicle_has_as_many_ghosts_and_all_are_in_its_area() {
    let mut trial = Trial::within(Area::sector(30.0, 1.0).unwrap(), Occlusion::Box, haunted);
    trial.ego.velocity.x = 40.0;
    let ghosts: Vec<Detection> = (0..10_000)
        .flat_map(|_| {
            trial
                .sample(&[None; 30])
                .detections()
                .copied()
                .collect::<Vec<_>>()
        })
        .collect();
    assert_near(ghosts.len() as f64 / 10_000.0, 2.0, 0.12);
    assert!(
        ghosts
            .iter()
            .all(|ghost| ghost.range <= 30.0 && ghost.azimuth.abs() <= 0.5)
    );
}

#[test]
fn confirmation_lets_through_only_the_ghosts_that_live_long_enough() {
    let mut trial = Trial::new(|settings, realism| {
        haunted(settings, realism);
        realism.tracking.hits = 4;
    });
    let counts: Vec<_> = (0..10_000)
        .map(|_| trial.sample(&[None; 30]).slots.len() as f64)
        .collect();
    assert_near(mean(&counts), 2.0 * (-3.0 * STEP / 0.5).exp(), 0.1);
}

#[test]
fn a_list_with_no_room_for_a_ghost_draws_a_warning() {
    let mut trial = Trial::new(|settings, _| settings.effects.ghost_rate = 20.0);
    let mut warnings = |objects: &[Option<Object>]| {
        trial.time += STEP;
        let warnings =
            (trial.sensor).step(trial.time, STEP, objects, &trial.ego, Conditions::default());
        warnings.unwrap().to_vec()
    };
    assert_eq!(warnings(&[Some(car(1, 20.0, 0.0))]), [Warning::NoEmptySlot]);
    assert_eq!(warnings(&[None; 60]), []);
}
