// Says why a sensor does or does not detect an object, and where an object is that is not in the scene.

import { fixed, stamp } from "./numbers.js";
import { STATUS, nameOf } from "./palette.js";
import { detectionOf } from "./readings.js";
import { hiders } from "./sight.js";

function detected(verdict, sample, id) {
  const { range, visibility } = detectionOf(sample, id) ?? {};
  const how = verdict === "coasting" ? "coasting: not measured, but predicted" : STATUS[verdict].name.toLowerCase();
  const where = verdict === "coasting" ? "at" : "at a measured";
  return [
    range === undefined ? how : `${how} ${where} ${fixed(range, 1)} m`,
    visibility < 1 && `${Math.round(100 * visibility)}% visible`,
    sample.lead === id && "the lead",
  ].filter(Boolean).join(", ");
}

function missed(sensor, sample) {
  if (sample.hasNoData) return "missed: the weather or the vehicle's state leaves the sensor no data";
  const weather = sample.rangeFactor === undefined ? "" : " in bad weather";
  return `missed, by chance${weather}${sensor.hasRays ? " or between two rays" : ""}`;
}

/** What follows the sensor's name. `world` is that of `time`. */
export function explain(replay, sensor, id, time, world) {
  const [verdict, sample] = [replay.verdict(sensor, id, time), replay.sampleAt(sensor, time)];
  const [eye, box] = [world.poses[sensor.index], world.boxes.find((box) => box.id === id)];
  if (eye?.carrier === id) return "is mounted on it";
  if (!sample) return "has no sample yet";
  if (STATUS[verdict].isDetected) return detected(verdict, sample, id);
  const behind = eye && box ? hiders(sensor, eye, world.boxes, box).slice(0, 4).join(", ") : "";
  switch (verdict) {
    case "hidden":
      return behind ? `hidden behind ${behind}` : "hidden";
    case "undetected":
      if (sample.isJudgedByPlace) return `has no track there${behind && `, behind ${behind}`}`;
      return `not detected${behind && `, behind ${behind}`} (OSI carries no reason)`;
    case "outside":
      return sensor.outside;
    case "missed":
      return missed(sensor, sample);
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

/** A sentence on an object that is not in `world`, or else an empty text. */
export function absence(replay, id, time, world) {
  const object = replay.objects.get(id);
  if (!object || world.boxes.some((box) => box.id === id)) return "";
  if (time > object.last) return `${nameOf(object)} has left. It was last there at ${stamp(object.last)} s.`;
  if (time < object.first) return `${nameOf(object)} is not there yet. It appears at ${stamp(object.first)} s.`;
  return `${nameOf(object)} is not in the scene at this time.`;
}
