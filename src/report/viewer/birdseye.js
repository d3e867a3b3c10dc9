// Draws one moment from above, in layers: the road, each sensor's view, the objects, and their labels.

import { drawBox, drawCollision, drawLabels } from "./objectlayer.js";
import { INK, sensorColour } from "./palette.js";
import { drawMarkings, drawScaleBar, drawSurface } from "./roadlayer.js";
import { drawArea, drawDetections, drawFittedPath, drawLinks, drawPost, drawRays } from "./sensorlayer.js";

/** `moment` has the replay, the time, the world at that time, and the ids that are `pointed` at and `chosen`. */
export function drawScene(pen, moment) {
  const { replay, time, world } = moment;
  const views = replay.shownSensors.filter(({ index }) => world.poses[index]).map((sensor) => ({
    sensor,
    eye: world.poses[sensor.index],
    colour: sensorColour(sensor.index),
    sample: replay.sampleAt(sensor, time) ?? {},
  }));
  const boxes = world.boxes.filter((box) => pen.camera.sees([box.x, box.y], 2 * box.radius));
  // Shadows add up where several sensors are blind, and must not turn the road black.
  const shade = 0.16 / Math.sqrt(views.filter(({ sensor }) => sensor.occlusion).length || 1);
  drawSurface(pen, replay.road);
  views.forEach((view) => drawArea(pen, view, world.boxes, shade));
  drawMarkings(pen, replay.road);
  views.forEach((view) => drawRays(pen, view));
  pen.stroke(pen.inView(replay.scene.paths), "#5c646e", 1, [2, 4]);
  pen.stroke(replay.trailsAt(time), `${INK}80`, 1.3);
  views.forEach((view) => drawFittedPath(pen, view));
  views.forEach((view) => drawLinks(pen, view, boxes));
  // An outline may span the road, so the boxes are drawn over it.
  boxes.filter((box) => box.outline).forEach((box) => drawBox(pen, moment, box));
  boxes.filter((box) => !box.outline).forEach((box) => drawBox(pen, moment, box));
  // A rig comes before its members, and its fused tracks belong on top of their measurements.
  views.toReversed().forEach((view) => drawDetections(pen, view));
  replay.collisions.forEach((collision) => drawCollision(pen, moment, collision));
  drawLabels(pen, moment, boxes, views.map(({ sample }) => sample.lead));
  views.filter(({ eye }) => !eye.carrier).forEach((view) => drawPost(pen, view));
  drawScaleBar(pen);
}
