// Puts the page together, and redraws it whenever something has changed.

import { showVerdict } from "./banner.js";
import { drawScene } from "./birdseye.js";
import { Camera } from "./camera.js";
import { Choice } from "./choice.js";
import { byId, element, setText, swatch } from "./dom.js";
import { watchGestures } from "./gestures.js";
import { Inspector } from "./inspector.js";
import { watchKeys } from "./keys.js";
import { showLegend } from "./legend.js";
import { listen } from "./live.js";
import { Navigator } from "./navigator.js";
import { sensorColour } from "./palette.js";
import { Pen } from "./pen.js";
import { Player } from "./player.js";
import { Plots } from "./plots.js";
import { Replay } from "./replay.js";
import { stripTip } from "./strip.js";
import { Timeline } from "./timeline.js";
import { objectTip, showTooltip } from "./tooltip.js";

/** The last pointer event, which tells what is pointed at. */
let pointer;
let isQueued = false;
let drawnAt;

const { scene, records } = JSON.parse(byId("data").textContent);
const replay = new Replay(scene);
records.forEach((record) => replay.add(record));
scene.stop ??= replay.latest;
const camera = new Camera();
const navigation = new Navigator(camera, replay, redraw);
const player = new Player(replay, redraw);
const seek = (time) => player.seek(time);
const timeline = new Timeline(replay, seek);
const charts = [timeline, new Plots(replay, seek)];
const inspector = new Inspector(replay, seek, redraw);
const choice = new Choice(replay, player, navigation, timeline, inspector);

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
  const isOnScene = pointer?.target === byId("view");
  const pointed = isOnScene ? choice.pointedAt(pointer, world) : pointer?.target.closest?.("[data-id]")?.dataset.id;
  drawScene(new Pen(byId("view"), camera), { replay, time, world, pointed, chosen: inspector.chosen });
  charts.forEach((chart) => chart.show(time));
  inspector.show(time, world);
  const tip = pointer && stripTip(pointer);
  showTooltip(tip ?? (pointed === undefined ? undefined : objectTip(replay, pointed, time, world)), pointer);
  if (player.playing) redraw();
}

function refresh() {
  replay.judgeSamples();
  showVerdict(replay, (time) => player.pauseAt(time));
  showLegend(replay);
  setText(byId("notes"), [...replay.notes.values()].join(" "));
  const hasScene = replay.objects.size + replay.road.lanes.length + replay.sensors.length > 0;
  document.body.classList.toggle("signals-only", !hasScene);
  charts.forEach((chart) => chart.refresh());
  inspector.refresh();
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

/** A finger leaves the page whenever it lifts, so what it has tapped stays pointed at until a scroll. */
function watchPointer() {
  const point = (event) => {
    pointer = event;
    redraw();
  };
  document.body.addEventListener("pointermove", point);
  document.body.addEventListener("pointerdown", point);
  document.body.addEventListener("pointerleave", (event) => event.pointerType === "touch" || point(undefined));
  document.addEventListener("scroll", () => point(undefined));
}

document.title = `${scene.title} – sensorfmu`;
byId("title").textContent = scene.title;
addSwitches();
watchPointer();
watchGestures(navigation, (event) => choice.tap(event));
watchKeys(player, navigation, choice);
new ResizeObserver(redraw).observe(byId("view"));
if (scene.live) {
  listen(replay, refresh);
  player.keepUp();
}
refresh();
