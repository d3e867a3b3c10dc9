// Draws the objects in the colours of their statuses, with their ids and their collisions.

import { ALARM, BRAKE_LIGHTS, INK, STATUS } from "./palette.js";
import { SAME_TIME } from "./records.js";
import { corners, place, polar } from "./shapes.js";

/** In pixels: no object is drawn smaller. */
const LEAST_SIZE = 5;
/** In pixels per metre: farther out, only the objects that matter keep their ids. */
const ALL_LABELS_FROM = 1.5;
/** In metres from its centre: an outline that reaches farther is scenery, and may cover the road. */
const LARGEST_VEHICLE = 10;

export function drawBox(pen, { replay, time, pointed, chosen }, box) {
  const { scale } = pen.camera;
  const status = replay.status(box.id, time);
  const isCarrier = status === "unknown" && replay.carriers.has(box.id);
  const outline = [corners(box, LEAST_SIZE / scale)];
  const isSeenThrough = box.isOutOfTheWay || (box.outline && box.radius > LARGEST_VEHICLE);
  const colour = isCarrier ? INK : STATUS[status].colour;
  if (box.id === chosen) pen.stroke(outline, `${INK}40`, 12, [], true);
  pen.fill(outline, isSeenThrough ? `${colour}40` : colour);
  // A thin rail has no room for its colour within its border.
  if (box.outline) pen.stroke(outline, colour, 3, [], true);
  pen.stroke(outline, INK, box.id === pointed ? 3 : 1, box.isOutOfTheWay ? [4, 3] : [], true);
  if (box.outline || box.isOutOfTheWay || box.length * scale < 14) return;
  const [front, side] = [box.length / 2, box.width / 2];
  const on = (points) => [points.map((point) => place(box, point))];
  const nose = [[front - side, 0.7 * side], [front - 0.3 * side, 0], [front - side, -0.7 * side]];
  pen.stroke(on(nose), isCarrier || status === "detected" ? "#fff" : INK, 1.2);
  if (box.braking) pen.stroke(on([[-front, side], [-front, -side]]), BRAKE_LIGHTS, 4);
}

/** From its time on, a jagged ring round what was hit. */
export function drawCollision(pen, { time, world }, collision) {
  const box = world.boxes.find(({ id }) => id === collision.id);
  if (!box || time + SAME_TIME < collision.time) return;
  const { scale } = pen.camera;
  const radius = Math.min(box.radius, LARGEST_VEHICLE) + 10 / scale;
  const points = Array.from({ length: 24 }, (_, k) =>
    place(box, polar(radius + (k % 2) * (8 / scale), (k * Math.PI) / 12)));
  pen.fill([points], `${ALARM}22`);
  pen.stroke([points], ALARM, 2, [], true);
}

/** The left, top, right and bottom of what a box's id is written beside, in pixels. */
function labelledExtent(camera, box) {
  const all = corners(box, LEAST_SIZE / camera.scale);
  // An outline may be longer than the view, so its id goes to the corner nearest to the middle.
  const away = ([x, y]) => Math.hypot(x - camera.pose.x, y - camera.pose.y);
  const marks = box.outline ? [all.reduce((a, b) => (away(b) < away(a) ? b : a))] : all;
  const points = marks.map((point) => camera.toScreen(point));
  const [xs, ys] = [0, 1].map((axis) => points.map((point) => point[axis]));
  return [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)];
}

/** Each id goes where it covers no box and no other id, or is left out. `leads` are ids. */
export function drawLabels(pen, { replay, pointed, chosen }, boxes, leads) {
  const { context, camera } = pen;
  Object.assign(pen.lineStyle("#fffc", 3), { font: "600 12px system-ui, sans-serif", textBaseline: "middle" });
  context.fillStyle = INK;
  const extents = boxes.map((box) => labelledExtent(camera, box));
  const taken = extents.filter((_, k) => !boxes[k].outline);
  const isFree = ([left, top, right, bottom]) =>
    !taken.some((other) => left < other[2] && right > other[0] && top < other[3] && bottom > other[1]);
  boxes.forEach((box, k) => {
    const isLead = leads.includes(box.id);
    const isEgo = replay.carriers.has(box.id);
    if (camera.scale < ALL_LABELS_FROM && !isLead && !isEgo && box.id !== pointed && box.id !== chosen) return;
    const role = isEgo && replay.carriers.size === 1 && box.length > 0 && box.id !== "ego" ? " (ego)" : "";
    const text = box.id.slice(0, 24) + (isLead ? " (lead)" : role);
    const [[left, top, right, bottom], { width }] = [extents[k], context.measureText(text)];
    const [centred, level] = [(left + right - width) / 2, (top + bottom) / 2 - 6];
    const spots = [[centred, top - 14], [centred, bottom + 2], [right + 4, level], [left - width - 4, level]];
    const spot = spots.map(([x, y]) => [x, y, x + width, y + 12]).find(isFree);
    if (!spot) return;
    taken.push(spot);
    context.strokeText(text, spot[0], spot[1] + 6.5);
    context.fillText(text, spot[0], spot[1] + 6.5);
  });
}
