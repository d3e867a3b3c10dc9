// Draws one moment from above: the road, each sensor's view, the objects, and their labels.

import { blankCanvas, briefly, roundStep } from "./dom.js";
import { BRAKE_LIGHTS, COLLISION, INK, STATUS, sensorColour } from "./palette.js";
import { corners, occluders, place, polar, shadow } from "./shapes.js";

/** In pixels: no object is drawn smaller. */
const LEAST_SIZE = 5;
/** In pixels per metre: farther out, only the objects that matter keep their ids. */
const ALL_LABELS_FROM = 1.5;
/** In metres from its centre: an outline that reaches farther is scenery, and may cover the road. */
const LARGEST_VEHICLE = 10;
const ASPHALT = "#dadde2";
const lineBounds = new WeakMap();

/** The lines that may be on the screen. */
function inView(camera, lines) {
  return lines.filter((line) => {
    if (!lineBounds.has(line)) {
      const centre = line[line.length >> 1];
      const farther = (most, [x, y]) => Math.max(most, Math.hypot(x - centre[0], y - centre[1]));
      lineBounds.set(line, [centre, line.reduce(farther, 0)]);
    }
    return camera.sees(...lineBounds.get(line));
  });
}

export class Birdseye {
  constructor(canvas, camera, replay) {
    Object.assign(this, { canvas, camera, replay });
  }

  /** `marked` is the id of the object that is pointed at. */
  draw(time, world, marked) {
    const { context, width, height } = blankCanvas(this.canvas);
    Object.assign(this, { context, time, world });
    context.fillStyle = "#fbfbf9";
    context.fillRect(0, 0, width, height);
    context.lineJoin = "round";

    const views = this.replay.shownSensors.filter(({ index }) => world.poses[index]).map((sensor) => ({
      sensor,
      eye: world.poses[sensor.index],
      colour: sensorColour(sensor.index),
      sample: this.replay.sampleAt(sensor, time) ?? {},
    }));
    const boxes = world.boxes.filter((box) => this.camera.sees([box.x, box.y], 2 * box.radius));
    // Shadows add up where several sensors are blind, and must not turn the road black.
    const shade = 0.16 / Math.sqrt(views.filter(({ sensor }) => sensor.occlusion).length || 1);
    this.#surface(this.replay.road);
    views.forEach((view) => this.#area(view, shade));
    this.#markings(this.replay.road);
    views.forEach((view) => this.#rays(view));
    this.#stroke(inView(this.camera, this.replay.scene.paths), "#5c646e", 1, [2, 4]);
    this.#stroke(this.replay.trailsAt(time), `${INK}80`, 1.3);
    views.forEach((view) => this.#fittedPath(view));
    views.forEach((view) => this.#links(view, boxes));
    // An outline may span the road, so the boxes are drawn over it.
    boxes.filter((box) => box.outline).forEach((box) => this.#box(box, box.id === marked));
    boxes.filter((box) => !box.outline).forEach((box) => this.#box(box, box.id === marked));
    views.forEach((view) => this.#measurements(view));
    this.replay.collisions.forEach((collision) => this.#collision(collision));
    this.#labels(boxes, views, marked);
    views.filter(({ eye }) => !eye.carrier).forEach((view) => this.#post(view));
    this.#scaleBar(height);
  }

  #stroke(lines, colour, width, dash = [], closed = false) {
    Object.assign(this.context, { strokeStyle: colour, lineWidth: width });
    this.context.setLineDash(dash);
    this.context.stroke(this.camera.path(lines, closed));
  }

  #fill(polygons, colour, rule = "nonzero") {
    this.context.fillStyle = colour;
    this.context.fill(this.camera.path(polygons, true), rule);
  }

  #surface({ lanes, solid, dashed }) {
    if (lanes.length + solid.length + dashed.length === 0) return this.#grid();
    // One by one, since lanes that overlap may wind in opposite ways. The stroke closes their seams.
    for (const lane of inView(this.camera, lanes)) {
      this.#fill([lane], ASPHALT);
      this.#stroke([lane], ASPHALT, 0.7, [], true);
    }
  }

  #markings({ lanes, solid, dashed }) {
    const { camera } = this;
    const width = Math.min(2.5, Math.max(0.6, 0.2 * camera.scale));
    const dash = camera.scale > 1 ? [3 * camera.scale, 4 * camera.scale] : [];
    this.#stroke(inView(camera, dashed), lanes.length ? "#fff" : "#9aa1aa", width, dash);
    this.#stroke(inView(camera, solid), "#7b838d", 0.8 * width);
  }

  /** Shows motion where there is no road to show it. */
  #grid() {
    const { pose, reach, scale } = this.camera;
    const [step, lines] = [roundStep(60 / scale), []];
    const [x, y] = [pose.x, pose.y].map((middle) => Math.round(middle / step) * step);
    const far = Math.ceil(reach / step + 1) * step;
    for (let offset = -far; offset <= far; offset += step) {
      lines.push([[x + offset, y - far], [x + offset, y + far]]);
      lines.push([[x - far, y + offset], [x + far, y + offset]]);
    }
    this.#stroke(lines, "#e7e9ec", 1);
  }

  #area({ sensor, eye, colour, sample }, shade) {
    const { context, camera } = this;
    const factor = sample.rangeFactor ?? 1;
    const rings = sensor.area.map((ring) => ring.map(([x, y]) => place(eye, [factor * x, factor * y])));
    // The areas of a rig's members overlap, so each is filled on its own.
    if (sensor.isRig) rings.forEach((ring) => this.#fill([ring], `${colour}14`));
    context.save();
    if (rings.length) context.clip(camera.path(rings, true), "evenodd");
    if (!sensor.hasRays && !sensor.isRig) {
      const offScreen = camera.reach + Math.hypot(eye.x - camera.pose.x, eye.y - camera.pose.y);
      const reach = rings.length ? sensor.reach : offScreen;
      const near = (box) => Math.hypot(box.x - eye.x, box.y - eye.y) < reach + 2 * box.radius;
      // A sensor that sees over and under things has no shadows that a plan could show.
      const casting = sensor.occlusion === "solid" ? [] : occluders(sensor, eye, this.world.boxes.filter(near));
      this.#fill(rings, `${colour}14`, "evenodd");
      this.#fill(casting.map((box) => shadow(eye, box, reach)), `rgb(28 33 39 / ${shade})`);
    }
    context.restore();
    this.#stroke(rings, colour, 1.3, sensor.hasRays ? [6, 4] : [], true);
  }

  /** A ray that meets nothing is left out: the dashed border shows where it ends. */
  #rays({ eye, colour, sample }) {
    const rays = sample.rays?.map((ray) => [[eye.x, eye.y], place(eye, polar(...ray))]);
    if (rays) this.#stroke(rays, `${colour}cc`, 0.8);
  }

  #fittedPath({ eye, colour, sample }) {
    const placed = (lines) => lines.map((line) => line.map((point) => place(eye, point)));
    if (sample.boundaries) this.#stroke(placed(sample.boundaries), colour, 1.5);
    if (sample.path) this.#stroke(placed([sample.path]), colour, 3);
  }

  /** To the senders among `boxes`. */
  #links({ sensor, eye, colour, sample }, boxes) {
    if (!sensor.isRadio) return;
    const heard = new Set(sample.detections?.map(([id]) => id));
    const senders = boxes.filter((box) => heard.has(box.id));
    const { context, camera } = this;
    const [x, y] = camera.toScreen([eye.x, eye.y]);
    Object.assign(context, { strokeStyle: colour, lineWidth: 1.5 });
    context.setLineDash([5, 3]);
    context.beginPath();
    // Bowed, so that the links along one lane do not lie on each other.
    for (const [toX, toY] of senders.map((box) => camera.toScreen([box.x, box.y]))) {
      context.moveTo(x, y);
      const bow = Math.min(0.2, 60 / Math.hypot(toX - x, toY - y));
      context.quadraticCurveTo((x + toX) / 2 + bow * (toY - y), (y + toY) / 2 - bow * (toX - x), toX, toY);
    }
    context.stroke();
  }

  #box(box, marked) {
    const { replay, camera } = this;
    const status = replay.status(box.id, this.time);
    const isCarrier = status === "unknown" && replay.carriers.has(box.id);
    const outline = [corners(box, LEAST_SIZE / camera.scale)];
    const isSeenThrough = box.isOutOfTheWay || (box.outline && box.radius > LARGEST_VEHICLE);
    const colour = isCarrier ? INK : STATUS[status].colour;
    this.#fill(outline, isSeenThrough ? `${colour}40` : colour);
    // A thin rail has no room for its colour within its border.
    if (box.outline) this.#stroke(outline, colour, 3, [], true);
    this.#stroke(outline, INK, marked ? 3 : 1, box.isOutOfTheWay ? [4, 3] : [], true);
    if (box.outline || box.isOutOfTheWay || box.length * camera.scale < 14) return;
    const [front, side] = [box.length / 2, box.width / 2];
    const on = (points) => [points.map((point) => place(box, point))];
    const nose = [[front - side, 0.7 * side], [front - 0.3 * side, 0], [front - side, -0.7 * side]];
    this.#stroke(on(nose), isCarrier || status === "detected" ? "#fff" : INK, 1.2);
    if (box.braking) this.#stroke(on([[-front, side], [-front, -side]]), BRAKE_LIGHTS, 4);
  }

  /** From its time on, a jagged ring round what was hit. */
  #collision({ time, id }) {
    const box = this.world.boxes.find((box) => box.id === id);
    if (!box || this.time < time) return;
    const radius = Math.min(box.radius, LARGEST_VEHICLE) + 10 / this.camera.scale;
    const points = Array.from({ length: 24 }, (_, k) =>
      place(box, polar(radius + (k % 2) * (8 / this.camera.scale), (k * Math.PI) / 12)));
    this.#fill([points], `${COLLISION}22`);
    this.#stroke([points], COLLISION, 2, [], true);
  }

  /** Where the sensor puts each detection: a dot, or a cross for a ghost. */
  #measurements({ sensor, eye, colour, sample }) {
    if (sensor.isRadio) return;
    const { context, camera } = this;
    context.setLineDash([]);
    for (const [, range, azimuth, , isGhost] of sample.detections ?? []) {
      const [x, y] = camera.toScreen(place(eye, polar(range, azimuth)));
      if (isGhost) {
        Object.assign(context, { strokeStyle: colour, lineWidth: 2.5 });
        context.stroke(new Path2D(`M${x - 5} ${y - 5}l10 10m0 -10l-10 10`));
      } else if (camera.scale > 2) {
        Object.assign(context, { fillStyle: colour, strokeStyle: "#fff", lineWidth: 1 });
        context.beginPath();
        context.arc(x, y, 3, 0, 2 * Math.PI);
        context.fill();
        context.stroke();
      }
    }
  }

  /** Each id goes where it covers no box and no other id, or is left out. */
  #labels(boxes, views, marked) {
    const { context, camera, replay } = this;
    Object.assign(context, { font: "600 12px system-ui, sans-serif", textBaseline: "middle" });
    Object.assign(context, { fillStyle: INK, strokeStyle: "#fffc", lineWidth: 3 });
    context.setLineDash([]);
    const extent = (box) => {
      const all = corners(box, LEAST_SIZE / camera.scale);
      // An outline may be longer than the view, so its id goes to the corner nearest to the middle.
      const away = ([x, y]) => Math.hypot(x - camera.pose.x, y - camera.pose.y);
      const marks = box.outline ? [all.reduce((a, b) => (away(b) < away(a) ? b : a))] : all;
      const points = marks.map((point) => camera.toScreen(point));
      const [xs, ys] = [0, 1].map((axis) => points.map((point) => point[axis]));
      return [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)];
    };
    const extents = boxes.map(extent);
    const taken = extents.filter((_, k) => !boxes[k].outline);
    const isFree = ([left, top, right, bottom]) =>
      !taken.some((other) => left < other[2] && right > other[0] && top < other[3] && bottom > other[1]);
    boxes.forEach((box, k) => {
      const isLead = views.some(({ sample }) => sample.lead === box.id);
      const isEgo = replay.carriers.has(box.id);
      if (camera.scale < ALL_LABELS_FROM && !isLead && !isEgo && box.id !== marked) return;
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

  /** A sensor that is on no vehicle. */
  #post({ sensor, eye, colour }) {
    const { context, camera } = this;
    const [x, y] = camera.toScreen([eye.x, eye.y]);
    context.fillStyle = colour;
    context.fill(new Path2D(`M${x} ${y - 7}l7 7l-7 7l-7 -7z`));
    context.fillStyle = INK;
    context.fillText(sensor.name, x + 10, y - 8);
  }

  #scaleBar(height) {
    const { context, camera } = this;
    const metres = roundStep(60 / camera.scale);
    Object.assign(context, { font: "12px system-ui, sans-serif", strokeStyle: INK, lineWidth: 1.5 });
    context.stroke(new Path2D(`M14 ${height - 17}v5h${metres * camera.scale}v-5`));
    context.fillText(`${briefly(metres)} m`, 20 + metres * camera.scale, height - 14);
  }
}
