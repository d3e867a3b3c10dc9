// Moves the camera: by the wheel, by dragging, by the buttons, and with a followed vehicle.

import { byId } from "./dom.js";
import { place, toLocal } from "./shapes.js";

/** How far the view reaches ahead of a followed vehicle, in metres: at most, and with no area to show. */
const WIDEST_VIEW = 120;
const UNLIMITED_VIEW = 80;
/** In metres. */
const NEIGHBOURHOOD = 60;

export class Navigator {
  /** Where the followed vehicle stays, as shares of the screen's width and height. */
  anchor = [0.5, 0.5];
  #listed = new Set();
  #placed = false;

  constructor(camera, replay, changed) {
    Object.assign(this, { camera, replay, changed });
    const view = byId("view");
    view.addEventListener("wheel", (event) => {
      event.preventDefault();
      const pixels = event.deltaY * (event.deltaMode ? 30 : 1);
      this.#zoom(Math.exp(-pixels / 500), [event.offsetX, event.offsetY]);
    }, { passive: false });
    view.addEventListener("pointerdown", (event) => {
      view.setPointerCapture(event.pointerId);
      this.grip = [event.offsetX, event.offsetY];
    });
    view.addEventListener("lostpointercapture", () => (this.grip = undefined));
    view.addEventListener("pointermove", (event) => {
      if (this.grip) this.#drag([event.offsetX, event.offsetY]);
    });
    byId("zoom-in").addEventListener("click", () => this.#zoom(1.5));
    byId("zoom-out").addEventListener("click", () => this.#zoom(1 / 1.5));
    byId("fit").addEventListener("click", () => this.#showAll());
    byId("turn").addEventListener("change", changed);
    byId("follow").addEventListener("change", () => this.follow(this.followed));
  }

  get followed() {
    return byId("follow").value;
  }

  /** Shows the areas of the vehicle's sensors, so one that looks ahead is kept at the left. */
  follow(id) {
    byId("follow").value = id;
    const { boxes, poses } = this.replay.worldAt(this.replay.carriers.get(id)?.[0]?.time ?? 0);
    const vehicle = boxes.find((box) => box.id === id);
    const along = this.replay.sensors.filter(({ index }) => poses[index]?.carrier === id).flatMap((sensor) =>
      sensor.area.flat().map((point) => toLocal(vehicle, place(poses[sensor.index], point))[0]));
    const farthest = (sign) => along.reduce((most, x) => Math.max(most, sign * x), 0);
    const [ahead, behind] = along.length ? [farthest(1), farthest(-1)] : [UNLIMITED_VIEW, UNLIMITED_VIEW / 2];
    const front = Math.min(WIDEST_VIEW, ahead);
    const back = Math.min(behind, front / 2);
    const margin = 5 + 0.1 * front;
    const span = front + back + 2 * margin;
    this.anchor = [(back + margin) / span, 0.5];
    if (id) this.camera.scale = this.camera.width / span;
    this.changed();
  }

  update(time, world) {
    const { camera, replay } = this;
    [camera.width, camera.height] = [byId("view").clientWidth, byId("view").clientHeight];
    this.#listObjects();
    if (!this.#placed && replay.frames.length && camera.width) {
      this.#placed = true;
      this.#open(world);
    }
    const box = world.boxes.find(({ id }) => id === this.followed);
    if (!box) return;
    camera.pose.yaw = byId("turn").checked ? replay.courseAt(box.id, time) ?? box.yaw : 0;
    const [x, y] = byId("turn").checked ? this.anchor : [0.5, 0.5];
    camera.pin([box.x, box.y], [x * camera.width, y * camera.height]);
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

  #listObjects() {
    if (this.#listed.size === this.replay.objects.size) return;
    for (const id of [...this.replay.carriers.keys(), ...this.replay.objects.keys()]) {
      if (!this.#listed.has(id)) byId("follow").add(new Option(id, id));
      this.#listed.add(id);
    }
  }

  #zoom(factor, screen = [this.camera.width / 2, this.camera.height / 2]) {
    this.camera.zoom(factor, screen);
    this.changed();
  }

  /** A drag lets go of the vehicle; a click that slips by a pixel or two does not. */
  #drag(screen) {
    if (this.followed && Math.hypot(screen[0] - this.grip[0], screen[1] - this.grip[1]) < 4) return;
    byId("follow").value = "";
    this.camera.pin(this.camera.toWorld(this.grip), screen);
    this.grip = screen;
    this.changed();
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
