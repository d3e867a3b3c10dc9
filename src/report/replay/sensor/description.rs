//! What the viewer is told about a sensor once: its area, and how to word its verdicts.

use serde_json::{Value, json};

use crate::report::footprint::{Footprint, Ring, mounted};
use crate::report::probe::Probe;
use crate::report::replay::spelling::line;

/// An anonymous sensor gives its own track numbers, which name no object.
pub fn describe(probe: &mut Probe, is_anonymous: bool) -> Value {
    let footprint = Footprint::read(probe);
    let follows_a_path = matches!(footprint, Some(Footprint::Corridor(..)));
    let rings = match &footprint {
        Some(area) if !follows_a_path => area.rings(),
        Some(_) => Vec::new(),
        None => rings_of_members(probe),
    };
    let (has_rays, is_radio) = (probe.is("model", "rays"), probe.has("wifi.range"));
    let is_rig = probe.is_rig();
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
    let is_osmp = probe.data_port().is_some();
    // OSI gives the centre of each box, whichever point was measured.
    let measures_nearest = !is_osmp
        && (has_rays || probe.is("model", "vertices") || probe.is("referencePoint", "nearest"));
    let name = match probe.member() {
        Some(member) => format!("{}.{member}", probe.name),
        None => probe.name.to_owned(),
    };
    let members = if is_rig {
        probe.fmu.description.members()
    } else {
        Vec::new()
    };
    json!({
        "name": name,
        "members": members,
        "area": rings.into_iter().map(line).collect::<Value>(),
        "occlusion": occlusion,
        "hasRays": has_rays,
        "fitsPath": follows_a_path,
        "isRig": is_rig,
        "isRadio": is_radio,
        "isAnonymous": is_anonymous,
        "measuresNearest": measures_nearest,
        "passesVelocity": probe.number("passes.velocity") != Some(0.0),
        "passesClass": probe.number("passes.class") != Some(0.0),
        "outside": outside,
    })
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
