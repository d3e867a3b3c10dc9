// Finds the objects that tracks stand for, where a sensor gives only track numbers of its own.

import { distanceToBox, place, polar } from "./shapes.js";

/** In metres: how far outside a box its track may lie, besides twice the track's own deviation. */
const GATE = 2;

export const isUnnamed = (detection) => detection.id === null && !detection.isGhost;

/** Gives each unnamed detection the id of the nearest box that is left, the closest pairs first. */
function matchByPlace(detections, eye, boxes) {
  const pairs = detections.filter(isUnnamed).flatMap((detection) => {
    const { range, azimuth, deviations } = detection;
    const point = place(eye, polar(range, azimuth));
    const gate = GATE + 2 * Math.hypot(deviations.range, range * deviations.azimuth);
    return boxes
      .filter((box) => Math.hypot(box.x - point[0], box.y - point[1]) < gate + box.radius)
      .map((box) => ({ detection, box, distance: distanceToBox(box, point) }))
      .filter(({ distance }) => distance < gate);
  });
  const taken = new Set(detections.map(({ id }) => id));
  for (const { detection, box } of pairs.sort((a, b) => a.distance - b.distance)) {
    if (detection.id !== null || taken.has(box.id)) continue;
    Object.assign(detection, { id: box.id, isMatchedByPlace: true });
    taken.add(box.id);
  }
}

/** The ids of the boxes by their status, for a sample whose detections name no objects. */
export function judgeByPlace(sample, eye, boxes) {
  const targets = boxes.filter((box) => box.id !== eye.carrier);
  matchByPlace(sample.detections, eye, targets);
  const detections = new Map(sample.detections.map((detection) => [detection.id, detection]));
  const verdicts = { detected: [], coasting: [], undetected: [] };
  for (const { id } of targets) {
    if (!detections.has(id)) verdicts.undetected.push(id);
    else verdicts[detections.get(id).isCoasting ? "coasting" : "detected"].push(id);
  }
  return verdicts;
}
