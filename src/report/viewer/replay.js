// Holds the records of a run, and tells what there was at any time.

import { STATUS } from "./palette.js";

const SAME_TIME = 1e-6;
/** A box that moves faster than this between two frames has jumped, and does not glide. */
const JUMP_SPEED = 120;

/** The index of the last record at or before `time`, or -1. */
function indexAt(records, time) {
  let [low, high] = [0, records.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (records[middle].time <= time + SAME_TIME) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

const toBox = ([id, x, y, yaw, length, width, kind, brakeLights, speed]) =>
  ({ id, x, y, yaw, length, width, kind, braking: brakeLights === 2, speed });

const toPose = (row) => row && { x: row[0], y: row[1], yaw: row[2], carrier: row[3] };

const reachOf = (rings) => rings.flat().reduce((most, point) => Math.max(most, Math.hypot(...point)), 0);

function glide(from, to, share, seconds) {
  if (!from || !to || Math.hypot(to.x - from.x, to.y - from.y) > JUMP_SPEED * seconds) return from;
  const turn = Math.atan2(Math.sin(to.yaw - from.yaw), Math.cos(to.yaw - from.yaw));
  const [x, y] = [from.x + share * (to.x - from.x), from.y + share * (to.y - from.y)];
  return { ...from, x, y, yaw: from.yaw + share * turn };
}

export class Replay {
  frames = [];
  signals = [];
  road = { lanes: [], solid: [], dashed: [] };
  notes = new Map();
  /** Each with its referee, its time, the id of what was hit, and the impact speed. */
  collisions = [];
  /** By id: its class, and for each sensor the spans of time over which its status held. */
  objects = new Map();
  /** By id: where the vehicle has been. */
  carriers = new Map();
  /** By id: the outlines that it has had in its own frame, each with its time and its radius. */
  outlines = new Map();

  constructor(scene) {
    this.scene = scene;
    this.sensors = scene.sensors.map((sensor, index) =>
      ({ ...sensor, index, reach: reachOf(sensor.area), shown: true, samples: [], open: [] }));
  }

  get shownSensors() {
    return this.sensors.filter((sensor) => sensor.shown);
  }

  /** Those that colour the objects. A radio hears what is hidden, so it counts only when it is alone. */
  get colouringSensors() {
    const seeing = this.shownSensors.filter((sensor) => sensor.judges && !sensor.isRadio);
    return seeing.length ? seeing : this.shownSensors;
  }

  get latest() {
    return Math.max(this.scene.start, this.frames.at(-1)?.time ?? -Infinity,
      this.signals.at(-1)?.time ?? -Infinity);
  }

  add(record) {
    if (record.kind === "frame") this.#addFrame(record);
    if (record.kind === "sample") this.#addSample(record);
    if (record.kind === "signals") this.signals.push(record);
    if (record.kind === "road") this.#addRoad(record);
    if (record.kind === "outline") this.#addOutline(record);
    if (record.kind === "collision") this.collisions.push(record);
    if (record.kind === "note") this.notes.set(record.topic, record.text);
  }

  #addRoad(part) {
    for (const key of Object.keys(this.road)) this.road[key] = this.road[key].concat(part[key]);
  }

  #addOutline({ id, time, corners }) {
    if (!this.outlines.has(id)) this.outlines.set(id, []);
    this.outlines.get(id).push({ time, corners, radius: reachOf([corners]) });
  }

  /** A frame's boxes. `radius` is how far each reaches from its centre, with its outline if it has one. */
  #boxesOf(frame) {
    const outOfTheWay = new Set(frame.outOfTheWay);
    return frame.boxes.map(toBox).map((box) => {
      const outlines = this.outlines.get(box.id);
      const outline = outlines?.[indexAt(outlines, frame.time)];
      box.isOutOfTheWay = outOfTheWay.has(box.id);
      box.outline = outline?.corners.length ? outline.corners : undefined;
      box.radius = box.outline ? outline.radius : Math.hypot(box.length, box.width) / 2;
      return box;
    });
  }

  #addFrame(frame) {
    this.frames.push(frame);
    for (const id of frame.carriers) this.carriers.set(id, this.carriers.get(id) ?? []);
    for (const [id, x, y, , , , kind] of frame.boxes) {
      this.#object(id).kind = kind;
      this.carriers.get(id)?.push({ time: frame.time, point: [x, y] });
    }
  }

  #object(id) {
    if (!this.objects.has(id)) this.objects.set(id, { id, kind: 0, spans: new Map() });
    return this.objects.get(id);
  }

  /** A span lasts until the sensor's next sample says otherwise, so the last one has no end. */
  #addSample(sample) {
    const sensor = this.sensors[sample.sensor];
    sensor.samples.push(sample);
    sensor.judges ||= sensor.isAnonymous || Object.keys(sample.verdicts).length > 0;
    for (const span of sensor.open) span.to = sample.time;
    sensor.open = [];
    for (const [status, ids] of Object.entries(sample.verdicts)) {
      for (const id of ids) {
        const { spans } = this.#object(id);
        if (!spans.has(sensor)) spans.set(sensor, []);
        const own = spans.get(sensor);
        if (own.at(-1)?.status !== status || own.at(-1).to !== sample.time) {
          own.push({ status, time: sample.time });
        }
        own.at(-1).to = Infinity;
        sensor.open.push(own.at(-1));
      }
    }
  }

  /** The boxes and the sensors' poses, interpolated between the frames around `time`. */
  worldAt(time) {
    const index = Math.max(0, indexAt(this.frames, time));
    const [frame, next] = [this.frames[index], this.frames[index + 1]];
    const boxes = frame ? this.#boxesOf(frame) : [];
    const poses = frame?.poses.map(toPose) ?? [];
    if (!next) return { boxes, poses };
    const seconds = next.time - frame.time;
    const share = Math.max(0, (time - frame.time) / seconds);
    const later = new Map(next.boxes.map((row) => [row[0], toBox(row)]));
    return {
      boxes: boxes.map((box) => glide(box, later.get(box.id), share, seconds)),
      poses: poses.map((pose, k) => glide(pose, toPose(next.poses[k]), share, seconds)),
    };
  }

  /** An object's heading, averaged so that a view that turns with it is calm, and looks into bends. */
  courseAt(id, time) {
    const [SECONDS, middle] = [3, Math.min(time + 1, this.latest)];
    let [x, y] = [0, 0];
    for (let k = indexAt(this.frames, middle - SECONDS) + 1; this.frames[k]?.time < middle + SECONDS; k++) {
      const row = this.frames[k].boxes.find((box) => box[0] === id);
      const weight = 1 - Math.abs(this.frames[k].time - middle) / SECONDS;
      if (row) [x, y] = [x + weight * Math.cos(row[3]), y + weight * Math.sin(row[3])];
    }
    return x || y ? Math.atan2(y, x) : undefined;
  }

  /** Where each vehicle with sensors has been in the last 20 seconds. */
  trailsAt(time) {
    return [...this.carriers.values()].map((trail) =>
      trail.slice(indexAt(trail, time - 20) + 1, indexAt(trail, time) + 1).map(({ point }) => point));
  }

  sampleAt(sensor, time) {
    return sensor.samples[indexAt(sensor.samples, time)];
  }

  signalsAt(time) {
    return this.signals[indexAt(this.signals, time)]?.values ?? [];
  }

  verdict(sensor, id, time) {
    const spans = this.objects.get(id)?.spans.get(sensor) ?? [];
    const span = spans[indexAt(spans, time)];
    return span && time + SAME_TIME < span.to ? span.status : "unknown";
  }

  /** What the shown sensors make of an object together. */
  status(id, time) {
    const verdicts = this.colouringSensors.map((sensor) => this.verdict(sensor, id, time));
    return verdicts.reduce((a, b) => (STATUS[b].rank > STATUS[a].rank ? b : a), "unknown");
  }
}
