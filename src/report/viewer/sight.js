// What boxes hide from a sensor. This is for the picture and the words: each status is the FMU's.

import { convexHull, corners, distanceToBox, edgesOf, place, polar, wrap } from "./shapes.js";

/** The box's rightmost and leftmost corner as `eye` sees them, with their angles from `axis`. */
function silhouette(eye, box, axis) {
  const middle = Math.atan2(box.y - eye.y, box.x - eye.x);
  const seen = corners(box).map((point) => {
    const angle = wrap(Math.atan2(point[1] - eye.y, point[0] - eye.x) - middle);
    return { point, angle: angle + wrap(middle - axis) };
  });
  seen.sort((a, b) => a.angle - b.angle);
  return [seen[0], seen.at(-1)];
}

/** A box with no width along each edge of an outline, since what a concave one hides is what they hide. */
function walls(box) {
  return edgesOf(corners(box)).map(([[fromX, fromY], [toX, toY]]) => ({
    id: box.id,
    x: (fromX + toX) / 2,
    y: (fromY + toY) / 2,
    yaw: Math.atan2(toY - fromY, toX - fromX),
    length: Math.hypot(toX - fromX, toY - fromY),
    width: 0,
    height: box.height,
  }));
}

/** The boxes as a sensor's kind of occlusion takes them. One that holds the sensor hides nothing. */
export function occluders(sensor, eye, boxes) {
  if (!sensor.occlusion) return [];
  return boxes
    .filter((box) => box.id !== eye.carrier && box.radius > 0 && !box.isOutOfTheWay)
    .filter((box) => !box.outline || distanceToBox(box, [eye.x, eye.y]) > 0)
    .flatMap((box) => box.outline ? walls(box) : sensor.occlusion === "disc" ? { ...box, length: 0 } : box)
    .filter((box) => distanceToBox(box, [eye.x, eye.y]) > 0);
}

/** Whether the sensor looks over a box to the ground behind it. */
const looksOver = (sensor, eye, box) => sensor.occlusion === "solid" && eye.height > box.height;

/** The ground that `box` hides. Unless the sensor looks over the box, that is all to `reach` from the eye. */
export function shadow(sensor, eye, box, reach) {
  if (looksOver(sensor, eye, box)) {
    const stretch = eye.height / (eye.height - box.height);
    const cast = ([x, y]) => [eye.x + stretch * (x - eye.x), eye.y + stretch * (y - eye.y)];
    return convexHull(corners(box).flatMap((corner) => [corner, cast(corner)]));
  }
  const [right, left] = silhouette(eye, box, 0);
  const far = 2 * (reach + Math.hypot(box.x - eye.x, box.y - eye.y) + box.length);
  const bearings = [right.angle, (right.angle + left.angle) / 2, left.angle];
  const rim = bearings.map((angle) => place({ ...eye, yaw: 0 }, polar(far, angle)));
  return [right.point, ...rim, left.point];
}

/** The ids of the nearer boxes that cover part of `target`, the nearest first. */
export function hiders(sensor, eye, boxes, target) {
  const axis = Math.atan2(target.y - eye.y, target.x - eye.x);
  const [right, left] = silhouette(eye, target, axis);
  const gap = (box) => distanceToBox(box, [eye.x, eye.y]);
  const covers = (box) => {
    const [from, to] = silhouette(eye, box, axis);
    const farEnd = gap(box) + Math.hypot(box.length, box.width);
    const isTooLow = looksOver(sensor, eye, box) && box.height < eye.height * (1 - farEnd / gap(target));
    return box.id !== target.id && gap(box) < gap(target) && !isTooLow &&
      from.angle <= left.angle && to.angle >= right.angle;
  };
  const found = occluders(sensor, eye, boxes).filter(covers);
  return [...new Set(found.sort((a, b) => gap(a) - gap(b)).map((box) => box.id))];
}
