// Boxes and outlines in the plane, and what they hide.

/** A point of a pose's own frame, in the frame that the pose is given in. */
export function place(pose, [x, y]) {
  const [cos, sin] = [Math.cos(pose.yaw), Math.sin(pose.yaw)];
  return [pose.x + cos * x - sin * y, pose.y + sin * x + cos * y];
}

/** The inverse of `place`. */
export const toLocal = (pose, [x, y]) => place({ x: 0, y: 0, yaw: -pose.yaw }, [x - pose.x, y - pose.y]);

export const polar = (range, angle) => [range * Math.cos(angle), range * Math.sin(angle)];

function disc(centre, radius) {
  return Array.from({ length: 24 }, (_, k) => place(centre, polar(radius, (k * Math.PI) / 12)));
}

/** A box with no length is a disc. `least` is the size that it is grown to, to be seen. */
export function corners(box, least = 0) {
  if (box.outline) return box.outline.map((corner) => place(box, corner));
  const [x, y] = [Math.max(box.length, least) / 2, Math.max(box.width, least) / 2];
  if (box.length === 0) return disc(box, y);
  return [[x, y], [-x, y], [-x, -y], [x, -y]].map((corner) => place(box, corner));
}

const edgesOf = (points) => points.map((start, k) => [start, points[(k + 1) % points.length]]);

/** It is 0 inside the outline. */
function distanceToOutline(outline, [x, y]) {
  let least = Infinity;
  let isInside = false;
  for (const [[fromX, fromY], [toX, toY]] of edgesOf(outline)) {
    const [alongX, alongY] = [toX - fromX, toY - fromY];
    const foot = ((x - fromX) * alongX + (y - fromY) * alongY) / (alongX ** 2 + alongY ** 2 || 1);
    const share = Math.min(1, Math.max(0, foot));
    least = Math.min(least, Math.hypot(fromX + share * alongX - x, fromY + share * alongY - y));
    if (fromY > y !== toY > y && x < fromX + ((y - fromY) * alongX) / alongY) isInside = !isInside;
  }
  return isInside ? 0 : least;
}

export function distanceToBox(box, point) {
  const local = toLocal(box, point);
  if (box.outline) return distanceToOutline(box.outline, local);
  if (box.length === 0) return Math.max(0, Math.hypot(...local) - box.width / 2);
  const beyond = [Math.abs(local[0]) - box.length / 2, Math.abs(local[1]) - box.width / 2];
  return Math.hypot(Math.max(0, beyond[0]), Math.max(0, beyond[1]));
}

/** The box's rightmost and leftmost corner as `eye` sees them, with their angles from `axis`. */
function silhouette(eye, box, axis) {
  const middle = Math.atan2(box.y - eye.y, box.x - eye.x);
  const turn = (angle) => Math.atan2(Math.sin(angle), Math.cos(angle));
  const seen = corners(box).map((point) => {
    const angle = turn(Math.atan2(point[1] - eye.y, point[0] - eye.x) - middle);
    return { point, angle: angle + turn(middle - axis) };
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

/** The polygon behind `box`, to at least `reach` from the eye. */
export function shadow(eye, box, reach) {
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
    return box.id !== target.id && gap(box) < gap(target) &&
      from.angle <= left.angle && to.angle >= right.angle;
  };
  const found = occluders(sensor, eye, boxes).filter(covers);
  return [...new Set(found.sort((a, b) => gap(a) - gap(b)).map((box) => box.id))];
}
