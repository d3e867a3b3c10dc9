// Maps the world to the screen. The sums are made here, in doubles, because a canvas's own
// transform has too few digits for map coordinates.

import { place, toLocal } from "./shapes.js";

export class Camera {
  /** The world's point at the middle of the screen, and its direction that points right. */
  pose = { x: 0, y: 0, yaw: 0 };
  /** Pixels per metre. */
  scale = 8;
  width = 1;
  height = 1;

  toScreen(point) {
    const [right, up] = toLocal(this.pose, point);
    return [this.width / 2 + right * this.scale, this.height / 2 - up * this.scale];
  }

  toWorld([x, y]) {
    return place(this.pose, [(x - this.width / 2) / this.scale, (this.height / 2 - y) / this.scale]);
  }

  /** Moves so that a point of the world is at a point of the screen. */
  pin(world, screen) {
    const now = this.toWorld(screen);
    this.pose.x += world[0] - now[0];
    this.pose.y += world[1] - now[1];
  }

  zoom(factor, screen) {
    const world = this.toWorld(screen);
    this.scale = Math.min(400, Math.max(0.005, this.scale * factor));
    this.pin(world, screen);
  }

  fit(points) {
    if (points.length === 0) return;
    const extent = (axis) => points.reduce(
      ([low, high], point) => [Math.min(low, point[axis]), Math.max(high, point[axis])],
      [Infinity, -Infinity]);
    const [[left, right], [bottom, top]] = [extent(0), extent(1)];
    this.pose = { x: (left + right) / 2, y: (bottom + top) / 2, yaw: 0 };
    this.scale = 0.92 * Math.min(this.width / (right - left + 12), this.height / (top - bottom + 12));
  }

  /** How far from its middle the screen reaches, in metres. */
  get reach() {
    return Math.hypot(this.width, this.height) / 2 / this.scale;
  }

  sees([x, y], radius) {
    return Math.hypot(x - this.pose.x, y - this.pose.y) < this.reach + radius;
  }

  /** Lines or polygons of the world, as one path on the screen. */
  path(lines, closed = false) {
    const path = new Path2D();
    for (const line of lines) {
      line.forEach((point, k) => path[k ? "lineTo" : "moveTo"](...this.toScreen(point)));
      if (closed) path.closePath();
    }
    return path;
  }
}
