// Boxes and outlines in the plane.

/** A point of a pose's own frame, in the frame that the pose is given in. */
export function place(pose, [x, y]) {
  const [cos, sin] = [Math.cos(pose.yaw), Math.sin(pose.yaw)];
  return [pose.x + cos * x - sin * y, pose.y + sin * x + cos * y];
}

/** The inverse of `place`. */
export const toLocal = (pose, [x, y]) => place({ x: 0, y: 0, yaw: -pose.yaw }, [x - pose.x, y - pose.y]);

export const polar = (range, angle) => [range * Math.cos(angle), range * Math.sin(angle)];

/** The same direction, from −π to π. */
export const wrap = (angle) => Math.atan2(Math.sin(angle), Math.cos(angle));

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

export const edgesOf = (points) => points.map((start, k) => [start, points[(k + 1) % points.length]]);

/** The point of an outline that is nearest to a point, which is that point itself if it is inside. */
function nearestOfOutline(outline, [x, y]) {
  let nearest;
  let least = Infinity;
  let isInside = false;
  for (const [[fromX, fromY], [toX, toY]] of edgesOf(outline)) {
    const [alongX, alongY] = [toX - fromX, toY - fromY];
    const along = ((x - fromX) * alongX + (y - fromY) * alongY) / (alongX ** 2 + alongY ** 2 || 1);
    const share = Math.min(1, Math.max(0, along));
    const foot = [fromX + share * alongX, fromY + share * alongY];
    const distance = Math.hypot(foot[0] - x, foot[1] - y);
    if (distance < least) [least, nearest] = [distance, foot];
    if (fromY > y !== toY > y && x < fromX + ((y - fromY) * alongX) / alongY) isInside = !isInside;
  }
  return isInside ? [x, y] : nearest;
}

/** The point of a box that is nearest to a point. Both are in the box's own frame. */
function nearestOfBox(box, [x, y]) {
  if (box.outline) return nearestOfOutline(box.outline, [x, y]);
  if (box.length === 0) return polar(Math.min(box.width / 2, Math.hypot(x, y)), Math.atan2(y, x));
  const within = (value, size) => Math.min(size / 2, Math.max(-size / 2, value));
  return [within(x, box.length), within(y, box.width)];
}

export const nearestPoint = (box, point) => place(box, nearestOfBox(box, toLocal(box, point)));

/** It is 0 inside the box. */
export function distanceToBox(box, point) {
  const local = toLocal(box, point);
  if (box.length === 0 && !box.outline) return Math.max(0, Math.hypot(...local) - box.width / 2);
  const nearest = nearestOfBox(box, local);
  return Math.hypot(local[0] - nearest[0], local[1] - nearest[1]);
}

/** Counter-clockwise, by Andrew's monotone chain. */
export function convexHull(points) {
  const turnsLeft = (a, b, c) => (b[0] - a[0]) * (c[1] - a[1]) > (b[1] - a[1]) * (c[0] - a[0]);
  const half = (sorted) => {
    const chain = [];
    for (const point of sorted) {
      while (chain.length > 1 && !turnsLeft(chain.at(-2), chain.at(-1), point)) chain.pop();
      chain.push(point);
    }
    return chain.slice(0, -1);
  };
  const sorted = points.toSorted((a, b) => a[0] - b[0] || a[1] - b[1]);
  return [...half(sorted), ...half(sorted.toReversed())];
}
