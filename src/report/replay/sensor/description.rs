//! What the viewer is told about a sensor once: its area, and how to word its verdicts.

use serde_json::{Value, json};

use crate::report::footprint::Footprint;
use crate::report::probe::Probe;
use crate::report::replay::spelling::line;

pub fn describe(probe: &mut Probe) -> Value {
    let footprint = Footprint::read(probe);
    let follows_a_path = matches!(footprint, Some(Footprint::Corridor(..)));
    let rings = match &footprint {
        Some(area) if !follows_a_path => area.rings(),
        _ => Vec::new(),
    };
    let (has_rays, is_radio) = (probe.is("model", "rays"), probe.has("wifi.range"));
    let occlusion = if has_rays {
        Some("box".to_owned())
    } else {
        (probe.word("occlusion.shape")).filter(|shape| shape != "none")
    };
    let outside = match () {
        _ if follows_a_path => "not in the path ahead",
        _ if is_radio => "not heard",
        _ if probe.has("rangeAhead") => "not among the nearest in the lanes around",
        _ => "outside its area",
    };
    let mut exceeds = |name, least| probe.number(name).is_some_and(|value| value > least);
    let resolutions = [
        "resolution.range",
        "resolution.azimuth",
        "resolution.rangeRate",
    ];
    let further_misses = [
        (resolutions.into_iter().any(|name| exceeds(name, 0.0))).then_some("merged"),
        exceeds("track.hits", 1.0).then_some("unconfirmed"),
        exceeds("maxDetections", 0.0).then_some("dropped"),
    ];
    json!({
        "furtherMisses": further_misses.into_iter().flatten().collect::<Vec<_>>(),
        "name": probe.name,
        "area": rings.into_iter().map(line).collect::<Value>(),
        "occlusion": occlusion,
        "hasRays": has_rays,
        "fitsPath": follows_a_path,
        "isOsmp": probe.fmu.description.port("OSMPSensorDataOut").is_some(),
        "isRadio": is_radio,
        "isAnonymous": probe.is("ids", "local"),
        "outside": outside,
    })
}
