// Sets what a sensor has measured of an object beside the truth at the time of that measurement.

import { nearestPoint, toLocal, wrap } from "./shapes.js";

/** `factor` turns a value into its `unit`. One that `needsVelocity` is blocked with the velocity. */
export const QUANTITIES = {
  range: { name: "Range", unit: " m", factor: 1 },
  azimuth: { name: "Azimuth", unit: "°", factor: 180 / Math.PI },
  rangeRate: { name: "Range rate", unit: " m/s", factor: 1, needsVelocity: true },
  speed: { name: "Speed", unit: " m/s", factor: 1, needsVelocity: true },
};

/** What a sensor without errors would measure of a box. */
function trueValues(sensor, eye, box) {
  const point = sensor.measuresNearest ? nearestPoint(box, [eye.x, eye.y]) : [box.x, box.y];
  const [ahead, left] = toLocal(eye, point);
  const range = Math.hypot(ahead, left);
  const receding = (box.vx - eye.vx) * (point[0] - eye.x) + (box.vy - eye.vy) * (point[1] - eye.y);
  const speed = Math.hypot(box.vx, box.vy);
  return { range, azimuth: Math.atan2(left, ahead), rangeRate: receding / (range || 1), speed, kind: box.kind };
}

export const detectionOf = (sample, id) => sample?.detections.find((detection) => detection.id === id);

/** One sample's view of one object. Either of `truth` and `detection` may be missing. */
export class Reading {
  constructor(replay, sensor, sample, id) {
    const { boxes: [box], poses: { [sensor.index]: eye }, isInterpolated } = replay.worldAt(sample.time, id);
    const truth = box && eye && eye.carrier !== id ? trueValues(sensor, eye, box) : undefined;
    Object.assign(this, { sensor, truth, isInterpolated, time: sample.time, detection: detectionOf(sample, id) });
  }

  /** This and the next three take a key of `QUANTITIES`, and give a number in its unit, or NaN. */
  actual(key) {
    return this.truth?.[key] * QUANTITIES[key].factor;
  }

  measured(key) {
    const { factor, needsVelocity } = QUANTITIES[key];
    return needsVelocity && !this.sensor.passesVelocity ? NaN : (this.detection?.[key] ?? NaN) * factor;
  }

  error(key) {
    const difference = this.measured(key) - this.actual(key);
    const { factor } = QUANTITIES[key];
    return key === "azimuth" ? wrap(difference / factor) * factor : difference;
  }

  /** The standard deviation that the sensor states. */
  deviation(key) {
    return this.detection?.deviations[key] * QUANTITIES[key].factor;
  }
}
