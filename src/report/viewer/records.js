// Reads the rows in which the program packs boxes, poses and detections, and finds records by time.

/** In seconds. */
export const SAME_TIME = 1e-6;

/** The index of the last record at or before `time`, or -1. */
export function indexAt(records, time) {
  let [low, high] = [0, records.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (records[middle].time <= time + SAME_TIME) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

export const toBox = ([id, x, y, yaw, length, width, kind, brakeLights, vx, vy, height]) =>
  ({ id, x, y, yaw, length, width, kind, braking: brakeLights === 2, vx, vy, height });

/** A sensor's place and velocity in the world, and the id of the vehicle that carries it. */
export function toPose(row) {
  if (!row) return undefined;
  const [x, y, yaw, carrier, vx, vy, height] = row;
  return { x, y, yaw, carrier, vx, vy, height };
}

/** `id` is that of the object, and null if the sensor gives only a `track` number of its own. */
export function toDetection(row) {
  const [id, range, azimuth, visibility, isGhost, rangeRate, speed, kind, ...more] = row;
  const [rangeStdDev, azimuthStdDev, rangeRateStdDev, age, existence, isCoasting, sources, track] = more;
  const deviations = { range: rangeStdDev, azimuth: azimuthStdDev, rangeRate: rangeRateStdDev };
  const measured = { range, azimuth, rangeRate, speed, kind, deviations };
  return { id, ...measured, visibility, isGhost, age, existence, isCoasting, sources, track };
}
