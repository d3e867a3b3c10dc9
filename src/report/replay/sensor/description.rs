//! What the viewer is told about a sensor once: its area, and how to word its verdicts.

use serde_json::{Value, json};

use crate::report::footprint::{Footprint, Ring, mounted};
use crate::report::probe::Probe;
use crate::report::replay::spelling::line;

/// The verdicts that only some settings lead to, in the order of the viewer's legend.
const FURTHER_MISSES: [&str; 3] = ["merged", "unconfirmed", "dropped"];

pub fn describe(probe: &mut Probe) -> Value {
    let footprint = Footprint::read(probe);
    let follows_a_path = matches!(footprint, Some(Footprint::Corridor(..)));
    let rings = match &footprint {
        Some(area) if !follows_a_path => area.rings(),
        Some(_) => Vec::new(),
        None => rings_of_members(probe),
    };
    let (has_rays, is_radio) = (probe.is("model", "rays"), probe.has("wifi.range"));
    let is_rig = probe.fmu.description.is_rig();
    let occlusion = if has_rays {
        Some("box".to_owned())
    } else {
        (probe.word("occlusion.shape")).filter(|shape| shape != "none")
    };
    let outside = match () {
        _ if follows_a_path => "not in the path ahead",
        _ if is_rig => "outside the areas of its members",
        _ if is_radio => "not heard",
        _ if probe.has("rangeAhead") => "not among the nearest in the lanes around",
        _ => "outside its area",
    };
    let mut further_misses = probe
        .each_sensor(|probe| Some(further_misses(probe)))
        .concat();
    further_misses.sort_by_key(|miss| FURTHER_MISSES.iter().position(|it| it == miss));
    further_misses.dedup();
    json!({
        "furtherMisses": further_misses,
        "name": probe.name,
        "area": rings.into_iter().map(line).collect::<Value>(),
        "occlusion": occlusion,
        "hasRays": has_rays,
        "fitsPath": follows_a_path,
        "isOsmp": probe.fmu.description.port("OSMPSensorDataOut").is_some(),
        "isRig": is_rig,
        "isRadio": is_radio,
        "isAnonymous": probe.has_local_ids(),
        "outside": outside,
    })
}

fn further_misses(probe: &mut Probe) -> Vec<&'static str> {
    let mut exceeds = |name, least| probe.number(name).is_some_and(|value| value > least);
    let resolutions = [
        "resolution.range",
        "resolution.azimuth",
        "resolution.rangeRate",
    ];
    let are_possible = [
        resolutions.into_iter().any(|name| exceeds(name, 0.0)),
        exceeds("track.hits", 1.0),
        exceeds("maxDetections", 0.0),
    ];
    let misses = FURTHER_MISSES.into_iter().zip(are_possible);
    misses
        .filter_map(|(miss, is_possible)| is_possible.then_some(miss))
        .collect()
}

/// The borders of the areas of a rig's members, in the frame from which its list is measured.
fn rings_of_members(probe: &mut Probe) -> Vec<Ring> {
    let own = probe.pose("mount").unwrap_or_default().axes();
    let rings = probe.each_sensor(|member| {
        let mount = own.pose_to_local(member.pose("mount")?);
        Some(mounted(mount, Footprint::read(member)?.rings()))
    });
    rings.concat()
}
