// Draws what a sensor covers and what it gives. A view is a sensor with its pose, its colour and its sample.

import { INK } from "./palette.js";
import { place, polar } from "./shapes.js";
import { occluders, shadow } from "./sight.js";

/** In pixels: a smaller ellipse would be no larger than its dot. */
const LEAST_ELLIPSE = 4;

/** `shade` is the opacity of the shadows that `boxes` cast. */
export function drawArea(pen, { sensor, eye, colour, sample }, boxes, shade) {
  const { context, camera } = pen;
  const factor = sample.rangeFactor ?? 1;
  const rings = sensor.area.map((ring) => ring.map(([x, y]) => place(eye, [factor * x, factor * y])));
  // The areas of a rig's members overlap, so each is filled on its own.
  if (sensor.isRig) rings.forEach((ring) => pen.fill([ring], `${colour}14`));
  context.save();
  if (rings.length) context.clip(camera.path(rings, true), "evenodd");
  if (!sensor.hasRays && !sensor.isRig) {
    const offScreen = camera.reach + Math.hypot(eye.x - camera.pose.x, eye.y - camera.pose.y);
    const reach = rings.length ? sensor.reach : offScreen;
    const near = (box) => Math.hypot(box.x - eye.x, box.y - eye.y) < reach + 2 * box.radius;
    const casting = occluders(sensor, eye, boxes.filter(near));
    pen.fill(rings, `${colour}14`, "evenodd");
    pen.fill(casting.map((box) => shadow(sensor, eye, box, reach)), `rgb(28 33 39 / ${shade})`);
  }
  context.restore();
  pen.stroke(rings, colour, 1.3, sensor.hasRays ? [6, 4] : [], true);
}

/** A ray that meets nothing is left out: the dashed border shows where it ends. */
export function drawRays(pen, { eye, colour, sample }) {
  const rays = sample.rays?.map((ray) => [[eye.x, eye.y], place(eye, polar(...ray))]);
  if (rays) pen.stroke(rays, `${colour}cc`, 0.8);
}

export function drawFittedPath(pen, { eye, colour, sample }) {
  const placed = (lines) => lines.map((line) => line.map((point) => place(eye, point)));
  if (sample.boundaries) pen.stroke(placed(sample.boundaries), colour, 1.5);
  if (sample.path) pen.stroke(placed([sample.path]), colour, 3);
}

/** From a radio to the senders among `boxes`. */
export function drawLinks(pen, { sensor, eye, colour, sample }, boxes) {
  if (!sensor.isRadio) return;
  const heard = new Set(sample.detections?.map(({ id }) => id));
  const senders = boxes.filter((box) => heard.has(box.id));
  const { camera } = pen;
  const [x, y] = camera.toScreen([eye.x, eye.y]);
  const links = new Path2D();
  // Bowed, so that the links along one lane do not lie on each other.
  for (const [toX, toY] of senders.map((box) => camera.toScreen([box.x, box.y]))) {
    links.moveTo(x, y);
    const bow = Math.min(0.2, 60 / Math.hypot(toX - x, toY - y));
    links.quadraticCurveTo((x + toX) / 2 + bow * (toY - y), (y + toY) / 2 - bow * (toX - x), toX, toY);
  }
  pen.lineStyle(colour, 1.5, [5, 3]).stroke(links);
}

/** Twice the deviations that the sensor states, along the line of sight and across it. */
function drawEllipse(pen, { eye, colour }, { range, azimuth, deviations }, [x, y]) {
  const { scale, pose } = pen.camera;
  const radii = [deviations.range, range * deviations.azimuth].map((metres) => 2 * metres * scale);
  if (Math.max(...radii) < LEAST_ELLIPSE) return;
  const ellipse = new Path2D();
  ellipse.ellipse(x, y, ...radii, pose.yaw - eye.yaw - azimuth, 0, 2 * Math.PI);
  pen.lineStyle(colour, 1.2).stroke(ellipse);
}

/** A dot, or a square for a rig's fused track. It is hollow while the track coasts. */
function drawDot(pen, { sensor, colour }, { isCoasting }, [x, y]) {
  const dot = new Path2D();
  if (sensor.isRig) dot.rect(x - 3.5, y - 3.5, 7, 7);
  else dot.arc(x, y, 3, 0, 2 * Math.PI);
  pen.context.fillStyle = isCoasting ? "#fff" : colour;
  pen.context.fill(dot);
  pen.lineStyle(isCoasting ? colour : "#fff", isCoasting ? 1.6 : 1).stroke(dot);
}

/** Where the sensor puts each detection. A ghost is a cross. */
export function drawDetections(pen, view) {
  const { sensor, eye, colour, sample } = view;
  if (sensor.isRadio) return;
  for (const detection of sample.detections ?? []) {
    const [x, y] = pen.camera.toScreen(place(eye, polar(detection.range, detection.azimuth)));
    if (detection.isGhost) {
      pen.lineStyle(colour, 2.5).stroke(new Path2D(`M${x - 5} ${y - 5}l10 10m0 -10l-10 10`));
    } else if (pen.camera.scale > 1.5) {
      drawEllipse(pen, view, detection, [x, y]);
      drawDot(pen, view, detection, [x, y]);
    }
  }
}

/** A sensor that is on no vehicle. */
export function drawPost({ context, camera }, { sensor, eye, colour }) {
  const [x, y] = camera.toScreen([eye.x, eye.y]);
  context.fillStyle = colour;
  context.fill(new Path2D(`M${x} ${y - 7}l7 7l-7 7l-7 -7z`));
  context.fillStyle = INK;
  context.fillText(sensor.name, x + 10, y - 8);
}
