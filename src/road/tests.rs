//! Readers and routes, against Lanelet2's results and against geometry.

use std::collections::BTreeSet;
use std::f64::consts::{PI, TAU};

use serde_json::Value;

use super::*;
use crate::geometry::{Pose, Vector};

/// A file of public data, which is kept beside the repository. CI must have it.
pub fn shared_map(name: &str) -> Option<String> {
    let path = format!("{}/../shared/data/maps/{name}", env!("CARGO_MANIFEST_DIR"));
    let text = std::fs::read_to_string(&path).ok();
    if text.is_none() {
        assert!(
            !std::env::var("CI").is_ok_and(|ci| ci == "true"),
            "CI lacks {path}"
        );
        eprintln!("skipped: needs {path}");
    }
    text
}

fn place(text: &str) -> Place {
    text.parse().unwrap()
}

#[test]
fn successors_and_directions_equal_lanelet2s() {
    for name in ["mapping_example", "autoware_intersection"] {
        let files = ["osm", "reference.json"].map(|kind| shared_map(&format!("{name}.{kind}")));
        let [Some(map), Some(reference)] = files else {
            return;
        };
        let network = Network::parse(&map).unwrap();
        assert_eq!(network.warnings(), [""; 0]);
        let key = |lane: &Lane| (lane.id.to_string(), lane.reversed);
        let successors = |lane: &Lane| {
            lane.successors
                .iter()
                .map(|&next| key(&network.lanes()[next]))
                .collect()
        };
        let found: BTreeSet<(_, BTreeSet<_>)> = network
            .lanes()
            .iter()
            .map(|lane| (key(lane), successors(lane)))
            .collect();

        let (reference, mut expected) = (
            serde_json::from_str::<Value>(&reference).unwrap(),
            BTreeSet::new(),
        );
        let id = |entry: &Value| entry["id"].as_str().unwrap().to_owned();
        for lanelet in reference["lanelets"].as_array().unwrap() {
            let ways = [
                ("passable", "successors", false),
                ("passable_inverted", "successors_when_inverted", true),
            ];
            for (_, list, reversed) in ways.into_iter().filter(|way| lanelet[way.0] == true) {
                let next = lanelet[list].as_array().unwrap().iter();
                expected.insert((
                    (id(lanelet), reversed),
                    next.map(|next| (id(next), next["inverted"] == true))
                        .collect(),
                ));
            }
        }
        assert!(expected.len() > 100);
        let differences: Vec<_> = found.symmetric_difference(&expected).collect();
        assert!(differences.is_empty(), "{name}: {differences:?}");
    }
}

#[test]
fn the_circles_lanes_and_markings_have_the_lengths_of_their_circles() {
    let circle = Network::embedded("circle").unwrap();
    for (lanelet, radius) in [(1, 108.75), (5, 105.25), (12, 101.75)] {
        let route = circle.round_trip(&Place::Lanelet(lanelet), None).unwrap();
        assert!(route.is_closed() && route.lanes().count() == 4);
        for (line, radius) in [
            (Line::Centre, radius),
            (Line::Left, radius - 1.75),
            (Line::Right, radius + 1.75),
        ] {
            assert!((route.line(&circle, line).length() - TAU * radius).abs() < 1e-9);
            let points = route.points(&circle, line, 0.7);
            assert!(
                points
                    .iter()
                    .all(|point| ((point - Vector::new(0.0, 108.75)).norm() - radius).abs() < 1e-9)
            );
        }
    }
}

#[test]
fn a_clothoid_ends_where_the_fresnel_integrals_say() {
    // With a heading of πs²/2 over s = 0 to 1, the end is at (C(1), S(1)).
    let segment = format!(
        r#"{{"type": "clothoid", "length": 100, "endCurvature": {}}}"#,
        PI / 100.0
    );
    let network =
        Network::parse(&format!(r#"{{"sections": [{{"segments": [{segment}]}}]}}"#)).unwrap();
    let lane = &network.lanes()[0];
    let (end, forward) = lane.left.line.at(lane.left.line.length());
    assert!((end - Vector::new(77.989_340_037_682_28, 43.825_914_739_035_48)).norm() < 1e-9);
    assert!(forward.x.abs() < 1e-4 && (lane.length() - (100.0 + 1.75 * PI / 2.0)).abs() < 1e-5);
}

#[test]
fn lanes_stay_joined_where_their_width_and_number_change() {
    let straight = r#""segments": [{"type": "straight", "length": 200}]"#;
    let text = format!(
        r#"{{"sections": [{{"laneWidth": [4, 3], {straight}}}, {{"lanes": 3, {straight}}}]}}"#
    );
    let network = Network::parse(&text).unwrap();
    let lanes = network.lanes();
    assert_eq!(
        [
            &lanes[0].successors[..],
            &lanes[1].successors,
            &lanes[2].predecessors
        ],
        [&[3][..], &[4], &[]]
    );
    assert_eq!(lanes[3].centre.at(0.0).0, Vector::new(200.0, -5.0));
    assert!((lanes[3].centre.at(150.0).0.y + 5.25).abs() < 1e-9);
    assert_eq!(
        [lanes[0].right.marking, lanes[0].left.marking],
        [Marking::Solid, Marking::Dashed]
    );
}

#[test]
fn a_point_is_on_the_lane_that_covers_it_and_on_none_beside_the_road() {
    let straight = Network::embedded("straight").unwrap();
    let lanelet = |x, y| {
        straight
            .locate(Pose::new(x, y, 0.0))
            .map(|spot| straight.lanes()[spot.lane].id)
    };
    let found = [
        (0.0, 0.0),
        (499.0, 1.7),
        (501.0, 1.8),
        (1500.0, 8.7),
        (9.0, 8.8),
        (9.0, -1.8),
        (-0.1, 1.0),
        (1500.1, 1.0),
    ];
    assert_eq!(
        found.map(|(x, y)| lanelet(x, y)),
        [Some(1), Some(1), Some(5), Some(9), None, None, None, None]
    );

    // In the middle of the town's crossroads, the heading decides.
    let town = Network::embedded("town").unwrap();
    for yaw in [0.0, PI / 2.0] {
        let spot = town.locate(Pose::new(93.75, 120.0, yaw)).unwrap();
        assert!((spot.forward - Vector::new(yaw.cos(), yaw.sin())).norm() < 1e-4);
    }
}

#[test]
fn a_route_to_a_node_behind_its_start_goes_round() {
    let circle = Network::embedded("circle").unwrap();
    let quarter = PI / 2.0 * 108.75;
    let length = |from, to| circle.route(&place(from), &place(to)).unwrap().length();
    assert!((length("tag:south", "tag:east") - quarter).abs() < 1e-9);
    assert!((length("tag:east", "tag:south") - 3.0 * quarter).abs() < 1e-9);
    assert!((length("lanelet:4", "lanelet:1") - 4.0 * quarter).abs() < 1e-9);
    assert!(matches!(
        circle.route(&place("node:1"), &place("lanelet:2")),
        Err(RouteError::Unreachable(..))
    ));
}

#[test]
fn no_point_of_a_lane_is_lost_outside_its_corners_or_where_others_cross_it() {
    let town = Network::embedded("town").unwrap();
    for (index, lane) in town.lanes().iter().enumerate() {
        let corners: Vec<_> = lane.centre.points().collect();
        for three in corners.windows(3) {
            let forward = (three[2] - three[0]).normalize();
            for offset in [-1.7, -0.5, 0.5, 1.7] {
                let point = three[1] + Vector::new(-forward.y, forward.x) * offset;
                let spot = town.spots(point).find(|spot| spot.lane == index);
                assert!(spot.is_some_and(|spot| (spot.offset - offset).abs() < 0.01));
            }
        }
    }
}

#[test]
fn on_a_real_map_every_point_of_a_bound_is_on_its_lane_and_on_the_neighbour() {
    let Some(map) = shared_map("mapping_example.osm") else {
        return;
    };
    let network = Network::parse(&map).unwrap();
    for (index, lane) in network.lanes().iter().enumerate() {
        for bound in [&lane.left, &lane.right] {
            for share in (0..=20).map(|k| f64::from(k) / 20.0) {
                let point = bound.line.at(share * bound.line.length()).0;
                for expected in bound.neighbour.into_iter().chain([index]) {
                    let is_found = network.spots(point).any(|spot| spot.lane == expected);
                    assert!(is_found, "{share} of the way along lanelet {}", lane.id);
                }
            }
        }
    }
}
