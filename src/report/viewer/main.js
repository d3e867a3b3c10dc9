// Puts the page together, and redraws it whenever something has changed.

import { Birdseye } from "./birdseye.js";
import { Camera } from "./camera.js";
import { Plots, Timeline } from "./charts.js";
import { byId, element, swatch } from "./dom.js";
import { Navigator } from "./navigator.js";
import { BRAKE_LIGHTS, INK, STATUS, nameOf, sensorColour } from "./palette.js";
import { Player } from "./player.js";
import { Replay } from "./replay.js";
import { distanceToBox } from "./shapes.js";
import { showTooltip } from "./tooltip.js";

/** In a live run the charts are redrawn this often, in milliseconds. */
const REFRESH_INTERVAL = 250;

const { scene, records } = JSON.parse(byId("data").textContent);
const replay = new Replay(scene);
records.forEach((record) => replay.add(record));
scene.stop ??= replay.latest;
const camera = new Camera();
const birdseye = new Birdseye(byId("view"), camera, replay);
const navigation = new Navigator(camera, replay, redraw);
const player = new Player(replay, redraw);
const charts = [Timeline, Plots].map((Kind) => new Kind(replay, (time) => player.seek(time)));

/** The last pointer event, which tells what is pointed at. */
let pointer;
let isQueued = false;
let drawnAt;

function redraw() {
  if (!isQueued) requestAnimationFrame(draw);
  isQueued = true;
}

function draw(now) {
  isQueued = false;
  player.advance((now - (drawnAt ?? now)) / 1000);
  drawnAt = player.playing ? now : undefined;
  const [{ time }, world] = [player, replay.worldAt(player.time)];
  navigation.update(time, world);
  const box = pointedAt(world);
  birdseye.draw(time, world, box?.id);
  charts.forEach((chart) => chart.show(time));
  showTooltip(replay, box, time, world, [pointer?.clientX, pointer?.clientY]);
  if (player.playing) redraw();
}

function pointedAt({ boxes }) {
  if (pointer?.target !== byId("view")) {
    const id = pointer?.target.closest?.("[data-id]")?.dataset.id;
    return boxes.find((box) => box.id === id);
  }
  const { left, top } = byId("view").getBoundingClientRect();
  const point = camera.toWorld([pointer.clientX - left, pointer.clientY - top]);
  const near = boxes.filter((box) => distanceToBox(box, point) * camera.scale < 8);
  return near.sort((a, b) => distanceToBox(a, point) - distanceToBox(b, point))[0];
}

/** A button for each new collision, which goes to its time. */
function listCollisions() {
  for (const { referee, time, id, speed } of replay.collisions.slice(byId("collisions").children.length)) {
    const hit = nameOf(replay.objects.get(id) ?? { id, kind: 0 });
    const impact = `${speed.toFixed(1)} m/s (${(3.6 * speed).toFixed(1)} km/h)`;
    const button = element("button", "", `Collision with ${hit} at ${time.toFixed(2)} s, at ${impact}`);
    button.title = `As ${referee} judges. Click to go there.`;
    button.addEventListener("click", () => player.seek(time));
    byId("collisions").append(button);
  }
}

function refresh() {
  listCollisions();
  byId("notes").textContent = [...replay.notes.values()].join(" ");
  const hasScene = replay.objects.size + replay.road.lanes.length + replay.sensors.length > 0;
  document.body.classList.toggle("signals-only", !hasScene);
  charts.forEach((chart) => chart.refresh());
  document.querySelector("footer").hidden = charts.every((chart) => chart.rows.size === 0);
  redraw();
}

function addSwitches() {
  for (const sensor of replay.sensors) {
    const toggle = Object.assign(element("input", ""), { type: "checkbox", checked: true });
    toggle.addEventListener("change", () => {
      sensor.shown = toggle.checked;
      refresh();
    });
    const name = element("span", "name", sensor.name);
    byId("sensors").append(element("label", "", toggle, swatch(sensorColour(sensor.index)), name));
  }
}

function addLegend() {
  const symbol = (text) => element("span", "symbol", text);
  const has = (trait) => replay.sensors.some((sensor) => sensor[trait]);
  const misses = [
    ...(replay.sensors.some((sensor) => !sensor.isOsmp) ? ["hidden", "missed", "outside", "fault"] : []),
    ...new Set(replay.sensors.filter((sensor) => !sensor.isOsmp).flatMap((sensor) => sensor.furtherMisses)),
    ...(has("isOsmp") ? ["undetected"] : []),
  ];
  const entries = [
    ...["detected", "new", ...misses].map((key) => [swatch(STATUS[key].colour), STATUS[key].name]),
    [swatch(INK), "Ego"],
    [swatch(`linear-gradient(to right, ${BRAKE_LIGHTS} 30%, #fff 30%)`), "Braking"],
    replay.sensors.some(({ occlusion }) => occlusion && occlusion !== "solid") &&
      [element("span", "symbol shadow", "◢"), "Shadow"],
    [symbol("•"), "Measured"],
    [symbol("×"), "Ghost"],
    has("fitsPath") && [symbol("━"), "Fitted path"],
    has("isRadio") && [symbol("╌"), "V2V link"],
  ];
  byId("legend").append(...entries.filter(Boolean).map((entry) => element("li", "", ...entry)));
  byId("legend").hidden = replay.sensors.length === 0;
}

/** The program sends all records so far, then each new one, and then `end`. */
function listen() {
  const source = new EventSource("records");
  const timer = setInterval(refresh, REFRESH_INTERVAL);
  const finish = (text) => {
    source.close();
    clearInterval(timer);
    replay.growing = false;
    replay.notes.set("live", text);
    refresh();
  };
  source.addEventListener("message", ({ data }) => replay.add(JSON.parse(data)));
  source.addEventListener("end", () => finish("The run has ended."));
  source.addEventListener("error", () => finish("The program has stopped sending."));
  replay.growing = true;
  player.keepUp();
}

document.title = `${scene.title} – sensorfmu`;
byId("title").textContent = scene.title;
addSwitches();
addLegend();
for (const type of ["pointermove", "pointerdown", "pointerleave"]) {
  document.body.addEventListener(type, (event) => {
    pointer = event;
    redraw();
  });
}
byId("timeline").addEventListener("click", ({ target }) => {
  const row = target.closest(".label")?.parentElement;
  if (row) navigation.follow(row.dataset.id);
});
byId("view").addEventListener("dblclick", () => {
  const box = pointedAt(replay.worldAt(player.time));
  if (box) navigation.follow(box.id);
});
new ResizeObserver(redraw).observe(byId("view"));
player.seek(Number(new URLSearchParams(location.hash.slice(1)).get("t") ?? NaN) || scene.start);
if (scene.live) listen();
refresh();
