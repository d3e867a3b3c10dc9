// Shows a few lines on what is pointed at, beside the pointer.

import { byId, element, swatch } from "./dom.js";
import { fixed, stamp } from "./numbers.js";
import { STATUS, nameOf } from "./palette.js";
import { absence, explain } from "./wording.js";

/** Each sensor's verdict on an object. `withSpans` adds the time, and how long each verdict holds. */
export function objectTip(replay, id, time, world, withSpans = false) {
  const line = (sensor) => {
    const span = withSpans && replay.spanAt(sensor, id, time);
    const lasting = span ? `, from ${stamp(span.time)} s to ${stamp(Math.min(span.to, replay.latest))} s` : "";
    const words = `${sensor.name}: ${explain(replay, sensor, id, time, world)}${lasting}`;
    return element("div", "", swatch(STATUS[replay.verdict(sensor, id, time)].colour), words);
  };
  const box = world.boxes.find((box) => box.id === id);
  if (!box) return [absence(replay, id, time, world)];
  return [
    element("strong", "", nameOf(box)),
    withSpans ? ` at ${stamp(time)} s` : `, true speed ${fixed(Math.hypot(box.vx, box.vy), 1)} m/s`,
    ...replay.shownSensors.filter((sensor) => sensor.judges).map(line),
  ];
}

/** With no `content`, the tooltip is hidden. */
export function showTooltip(content, pointer) {
  const tooltip = byId("tooltip");
  tooltip.hidden = !content;
  if (!content) return;
  tooltip.replaceChildren(...content);
  const beside = (at, size, room) => Math.max(0, at + 14 + size < room ? at + 14 : at - 14 - size);
  tooltip.style.left = `${beside(pointer.clientX, tooltip.offsetWidth, window.innerWidth)}px`;
  tooltip.style.top = `${beside(pointer.clientY, tooltip.offsetHeight, window.innerHeight)}px`;
}
