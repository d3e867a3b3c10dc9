// Holds the records of a run, and tells what there was at any time.

import { isUnnamed, judgeByPlace } from "./matching.js";
import { STATUS } from "./palette.js";
import { SAME_TIME, indexAt, toBox, toDetection, toPose } from "./records.js";
import { wrap } from "./shapes.js";

/** A box that moves faster than this between two frames has jumped, and does not glide. */
const JUMP_SPEED = 120;

const reachOf = (rings) => rings.flat().reduce((most, point) => Math.max(most, Math.hypot(...point)), 0);

function glide(from, to, share, seconds) {
  if (!from || !to || Math.hypot(to.x - from.x, to.y - from.y) > JUMP_SPEED * seconds) return from;
  const between = (key) => from[key] + share * (to[key] - from[key]);
  const yaw = from.yaw + share * wrap(to.yaw - from.yaw);
  return { ...from, x: between("x"), y: between("y"), vx: between("vx"), vy: between("vy"), yaw };
}

export class Replay {
  frames = [];
  signals = [];
  road = { lanes: [], solid: [], dashed: [] };
  notes = new Map();
  /** Each with its referee, its time, the id of what was hit, and the impact speed. */
  collisions = [];
  /** What else keeps the run from passing, each with its time and its text. */
  faults = [];
  /** The words for a run that has met its expectations. */
  pass;
  /**
   * By id: its class, the times of its first and its last frame, and for each sensor the spans of
   * time over which its status held.
   */
  objects = new Map();
  /** Those that any object has had. */
  statuses = new Set();
  /** By id: where the vehicle has been. */
  carriers = new Map();
  /** By id: the outlines that it has had in its own frame, each with its time and its radius. */
  outlines = new Map();
  /** Samples that `judgeSamples` has yet to take. */
  #unjudged = [];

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

  /** The times of the collisions and the faults. */
  get alarms() {
    return [...this.collisions, ...this.faults].map(({ time }) => time);
  }

  /** How far along the time axis a time is, from 0 to 1. */
  share(time) {
    const { start, stop } = this.scene;
    return Math.min(1, (time - start) / (stop - start || 1));
  }

  /** The time of the frame at or before `time`, or of the one that is `steps` further. */
  tickAt(time, steps = 0) {
    const ticks = this.frames.length ? this.frames : this.signals;
    const index = indexAt(ticks, time);
    const isBetween = time > ticks[index]?.time + SAME_TIME;
    const next = index + steps + (isBetween && steps < 0 ? 1 : 0);
    // The signals of a run go on for one step after its last frame.
    if (next >= ticks.length || (steps === 0 && time >= this.latest)) return this.latest;
    return ticks[Math.max(0, next)]?.time ?? this.scene.start;
  }

  add(record) {
    if (record.kind === "frame") this.#addFrame(record);
    if (record.kind === "sample") this.#unjudged.push(record);
    if (record.kind === "signals") this.signals.push(record);
    if (record.kind === "road") this.#addRoad(record);
    if (record.kind === "outline") this.#addOutline(record);
    if (record.kind === "collision") this.collisions.push(record);
    if (record.kind === "fault") this.faults.push(record);
    if (record.kind === "pass") this.pass = record.text;
    if (record.kind === "note") this.notes.set(record.topic, record.text);
  }

  /** Takes in the samples whose frames have come, since tracks are matched with the boxes of their time. */
  judgeSamples() {
    const until = this.growing ? this.frames.at(-1)?.time + SAME_TIME : Infinity;
    const isDue = (sample) => sample.time <= until;
    this.#unjudged.filter(isDue).forEach((sample) => this.#addSample(sample));
    this.#unjudged = this.#unjudged.filter((sample) => !isDue(sample));
  }

  #addRoad(part) {
    for (const key of Object.keys(this.road)) this.road[key] = this.road[key].concat(part[key]);
  }

  #addOutline({ id, time, corners }) {
    if (!this.outlines.has(id)) this.outlines.set(id, []);
    this.outlines.get(id).push({ time, corners, radius: reachOf([corners]) });
  }

  /** `radius` is how far each box reaches from its centre, with its outline if it has one. */
  #boxesOf(frame, rows) {
    const outOfTheWay = new Set(frame.outOfTheWay);
    return rows.map(toBox).map((box) => {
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
      const object = this.#object(id);
      object.kind = kind;
      object.first ??= frame.time;
      object.last = frame.time;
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
    sample.detections = sample.detections.map(toDetection);
    if (sensor.isAnonymous || sample.detections.some(isUnnamed)) {
      const { boxes, poses: { [sensor.index]: eye } } = this.worldAt(sample.time);
      if (eye) sample.verdicts = judgeByPlace(sample, eye, boxes);
      sample.isJudgedByPlace = true;
      sample.lead ??= sample.detections.find(({ track }) => track === sample.leadTrack)?.id;
    }
    sensor.samples.push(sample);
    sensor.judges ||= Object.keys(sample.verdicts).length > 0;
    for (const span of sensor.open) span.to = sample.time;
    sensor.open = [];
    for (const [status, ids] of Object.entries(sample.verdicts)) {
      if (ids.length) this.statuses.add(status);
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

  /**
   * The boxes, or only the one with `id`, and the sensors' poses. They are interpolated if `time`
   * is between two frames.
   */
  worldAt(time, id) {
    const index = Math.max(0, indexAt(this.frames, time));
    const [frame, next] = [this.frames[index], this.frames[index + 1]];
    const wanted = ({ boxes }) => (id === undefined ? boxes : boxes.filter((row) => row[0] === id));
    const boxes = frame ? this.#boxesOf(frame, wanted(frame)) : [];
    const poses = frame?.poses.map(toPose) ?? [];
    if (!next || time <= frame.time + SAME_TIME) return { boxes, poses };
    const seconds = next.time - frame.time;
    const share = (time - frame.time) / seconds;
    const later = new Map(wanted(next).map((row) => [row[0], toBox(row)]));
    return {
      boxes: boxes.map((box) => glide(box, later.get(box.id), share, seconds)),
      poses: poses.map((pose, k) => glide(pose, toPose(next.poses[k]), share, seconds)),
      isInterpolated: true,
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
    return this.signals[indexAt(this.signals, time)];
  }

  /** The span around `time` over which the sensor's verdict on an object holds, if it has one. */
  spanAt(sensor, id, time) {
    const spans = this.objects.get(id)?.spans.get(sensor) ?? [];
    const span = spans[indexAt(spans, time)];
    return span && time + SAME_TIME < span.to ? span : undefined;
  }

  verdict(sensor, id, time) {
    return this.spanAt(sensor, id, time)?.status ?? "unknown";
  }

  /** What the shown sensors make of an object together. */
  status(id, time) {
    const verdicts = this.colouringSensors.map((sensor) => this.verdict(sensor, id, time));
    return verdicts.reduce((a, b) => (STATUS[b].rank > STATUS[a].rank ? b : a), "unknown");
  }
}
