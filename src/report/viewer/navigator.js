// Moves the camera: as the reader asks, and with a followed vehicle.

import { byId, setText } from "./dom.js";
import { byName } from "./palette.js";
import { place, toLocal } from "./shapes.js";
import { absence } from "./wording.js";

/** How far the view reaches ahead of a followed vehicle, in metres: for an area at most, and with none. */
const WIDEST_VIEW = 120;
const UNLIMITED_VIEW = 80;
/** In metres: the view opens further to show an object that is to matter, if that is no farther ahead. */
const FARTHEST_SUBJECT = 250;
/** In metres. */
const NEIGHBOURHOOD = 60;
const ZOOM_STEP = 1.5;

export class Navigator {
  /** Where the followed vehicle stays, as shares of the screen's width and height. */
  anchor = [0.5, 0.5];
  #listed = -1;
  #placed = false;
  /** Where the followed vehicle was last drawn, if it was there. */
  #followedPoint;

  constructor(camera, replay, changed) {
    Object.assign(this, { camera, replay, changed, time: replay.scene.start });
    byId("zoom-in").addEventListener("click", () => this.zoomIn());
    byId("zoom-out").addEventListener("click", () => this.zoomOut());
    byId("fit").addEventListener("click", () => this.#showAll());
    byId("turn").addEventListener("change", () => {
      this.anchor = this.#framing(this.followed).anchor;
      changed();
    });
    byId("follow").addEventListener("change", () => this.follow(this.followed));
  }

  get followed() {
    return byId("follow").value;
  }

  follow(id) {
    byId("follow").value = id;
    const { anchor, span } = this.#framing(id);
    this.anchor = anchor;
    if (id) this.camera.scale = this.camera.width / span;
    this.changed();
  }

  zoomIn() {
    this.zoom(ZOOM_STEP);
  }

  zoomOut() {
    this.zoom(1 / ZOOM_STEP);
  }

  /** About a point of the screen, which stays in its place. By default, about the followed vehicle. */
  zoom(factor, screen) {
    const { camera } = this;
    const followed = () => this.#followedPoint && camera.toScreen(this.#followedPoint);
    camera.zoom(factor, screen ?? followed() ?? [camera.width / 2, camera.height / 2]);
    if (followed()) this.anchor = [followed()[0] / camera.width, followed()[1] / camera.height];
    this.changed();
  }

  /** Moves the scene by so many pixels, and lets go of the followed vehicle. */
  pan(pixels) {
    byId("follow").value = "";
    this.camera.pin(this.camera.toWorld([0, 0]), pixels);
    this.changed();
  }

  update(time, world) {
    const { camera, replay } = this;
    const { clientWidth, clientHeight } = byId("view");
    this.time = time;
    // A view that gets narrower, as when the inspector opens, still shows all that it did.
    if (this.#placed && clientWidth && camera.width) camera.scale *= clientWidth / camera.width;
    if (clientWidth) [camera.width, camera.height] = [clientWidth, clientHeight];
    this.#listObjects();
    if (!this.#placed && replay.frames.length && clientWidth) {
      this.#placed = true;
      this.#open(world);
    }
    setText(byId("absence"), absence(replay, this.followed, time, world));
    const box = world.boxes.find(({ id }) => id === this.followed);
    this.#followedPoint = box && [box.x, box.y];
    if (!box) return;
    camera.pose.yaw = byId("turn").checked ? replay.courseAt(box.id, time) ?? box.yaw : 0;
    camera.pin(this.#followedPoint, [this.anchor[0] * camera.width, this.anchor[1] * camera.height]);
  }

  /** The anchor, and the width in metres, that show a vehicle's sensors' areas and its subjects. */
  #framing(id) {
    const { replay } = this;
    const { first = 0, last = 0 } = replay.objects.get(id) ?? {};
    const { boxes, poses } = replay.worldAt(Math.max(first, Math.min(last, this.time)));
    const vehicle = boxes.find((box) => box.id === id);
    const sensors = replay.sensors.filter(({ index }) => vehicle && poses[index]?.carrier === id);
    const along = sensors.flatMap((sensor) =>
      sensor.area.flat().map((point) => toLocal(vehicle, place(poses[sensor.index], point))[0]));
    const farthest = (sign) => along.reduce((most, x) => Math.max(most, sign * x), 0);
    const [ahead, behind] = along.length ? [farthest(1), farthest(-1)] : [UNLIMITED_VIEW, UNLIMITED_VIEW / 2];
    const front = Math.max(Math.min(WIDEST_VIEW, ahead), this.#reachOfSubjects(sensors, vehicle, boxes));
    const back = Math.min(behind, front / 2);
    const margin = 5 + 0.1 * front;
    const span = front + back + 2 * margin;
    return { span, anchor: [byId("turn").checked ? (back + margin) / span : 0.5, 0.5] };
  }

  /** How far ahead of the vehicle the objects are that it is to hit, or its sensors are to take as the lead. */
  #reachOfSubjects(sensors, vehicle, boxes) {
    if (sensors.length === 0) return 0;
    const leads = sensors.flatMap(({ samples }) => samples.map(({ lead }) => lead));
    const subjects = new Set([...leads, ...this.replay.collisions.map(({ id }) => id)]);
    const distances = boxes.filter(({ id }) => subjects.has(id)).map(({ x, y }) => toLocal(vehicle, [x, y])[0]);
    return distances.reduce((most, ahead) => (ahead < FARTHEST_SUBJECT ? Math.max(most, ahead) : most), 0);
  }

  /** Chooses the first view. */
  #open(world) {
    const { carriers, growing, road, sensors } = this.replay;
    const carrier = world.poses.find((pose) => pose?.carrier)?.carrier ?? [...carriers.keys()][0];
    const isLoneManoeuvre = sensors.length === 0 && road.lanes.length === 0 && !growing;
    if (carrier === undefined) this.#showBusiest(world);
    else if (isLoneManoeuvre || this.#isPost(world.boxes.find(({ id }) => id === carrier))) this.#showAll();
    else this.follow(carrier);
  }

  /** A point that never moves is there to watch the whole scene. */
  #isPost(box) {
    return box?.length === 0 && this.replay.carriers.get(box.id).every(({ point }) =>
      point[0] === box.x && point[1] === box.y);
  }

  /** The vehicles with sensors come first. */
  #listObjects() {
    const { carriers, objects } = this.replay;
    if (this.#listed === objects.size) return;
    this.#listed = objects.size;
    const ids = new Set([carriers, objects].flatMap((group) => [...group.keys()].sort(byName)));
    const { followed } = this;
    byId("follow").replaceChildren(new Option("nothing", ""));
    for (const id of ids) byId("follow").add(new Option(id, id, false, id === followed));
  }

  /** Around a sensor beside the road, or else around the object that has the most company. */
  #showBusiest({ boxes, poses }) {
    const around = (centre) => boxes.filter(({ x, y }) => Math.hypot(x - centre.x, y - centre.y) < NEIGHBOURHOOD);
    const crowds = boxes.slice(0, 500).map(around).sort((a, b) => b.length - a.length);
    const shown = poses.some(Boolean) ? poses.filter(Boolean) : crowds[0];
    if (!shown) return this.#showAll();
    const margin = poses.some(Boolean) ? NEIGHBOURHOOD / 2 : 10;
    this.camera.fit(shown.flatMap(({ x, y }) => [[x - margin, y - margin], [x + margin, y + margin]]));
  }

  #showAll() {
    const { frames, road } = this.replay;
    const some = frames.filter((_, k) => k % Math.ceil(frames.length / 200) === 0);
    const places = some.flatMap((frame) => frame.boxes.map(([, x, y]) => [x, y]));
    byId("follow").value = "";
    this.camera.fit([...places, ...road.lanes.flat()]);
    this.changed();
  }
}
