// Says why each sensor does or does not detect an object.

import { byId, element, swatch } from "./dom.js";
import { STATUS, nameOf } from "./palette.js";
import { hiders } from "./shapes.js";

function explain(replay, sensor, box, time, world) {
  const [verdict, sample] = [replay.verdict(sensor, box.id, time), replay.sampleAt(sensor, time)];
  const eye = world.poses[sensor.index];
  if (eye?.carrier === box.id) return "is mounted on it";
  if (!sample) return "has no sample yet";
  if (sensor.isAnonymous) return "gives its own track numbers, which name no object";
  const behind = eye ? hiders(sensor, eye, world.boxes, box).slice(0, 4).join(", ") : "";
  switch (verdict) {
    case "detected":
    case "new": {
      const [, range, , visibility] = sample.detections.find(([id]) => id === box.id) ?? [];
      return [
        STATUS[verdict].name.toLowerCase() + (range === undefined ? "" : ` at ${range.toFixed(1)} m`),
        visibility < 1 && `${Math.round(100 * visibility)}% visible`,
        sample.lead === box.id && "the lead",
      ].filter(Boolean).join(", ");
    }
    case "hidden":
      return behind ? `hidden behind ${behind}` : "hidden";
    case "undetected":
      return `not detected${behind && `, behind ${behind}`} (OSI carries no reason)`;
    case "outside":
      return sensor.outside;
    case "missed":
      return sensor.hasRays ? "missed, by chance or between two rays" : "missed, by chance or in bad weather";
    case "merged":
      return "cannot tell it from a stronger object beside it";
    case "unconfirmed":
      return "has measured it, but too seldom to report it yet";
    case "dropped":
      return "has filled its list with nearer objects";
    case "fault":
      return "blinded by a fault";
    case "invalid":
      return "refuses it: a value is not usable, or its id stands twice";
    default:
      return "not in its list of objects";
  }
}

/** `pointer` is in the window's pixels. With no box, the tooltip is hidden. */
export function showTooltip(replay, box, time, world, pointer) {
  const tooltip = byId("tooltip");
  tooltip.hidden = !box;
  if (!box) return;
  const lines = replay.shownSensors.filter((sensor) => sensor.judges).map((sensor) => element("div", "",
    swatch(STATUS[replay.verdict(sensor, box.id, time)].colour),
    `${sensor.name}: ${explain(replay, sensor, box, time, world)}`));
  const name = element("strong", "", nameOf(box));
  tooltip.replaceChildren(name, `, ${box.speed.toFixed(1)} m/s`, ...lines);

  const beside = (at, size, room) => Math.max(0, at + 14 + size < room ? at + 14 : at - 14 - size);
  tooltip.style.left = `${beside(pointer[0], tooltip.offsetWidth, window.innerWidth)}px`;
  tooltip.style.top = `${beside(pointer[1], tooltip.offsetHeight, window.innerHeight)}px`;
}
