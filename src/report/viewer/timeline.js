// The status of each object over time.

import { Charts } from "./charts.js";
import { element, swatch } from "./dom.js";
import { STATUS, byName, nameOf } from "./palette.js";
import { objectTip } from "./tooltip.js";

export class Timeline extends Charts {
  /** By the object's id, in the order of the page. */
  #lines = new Map();

  constructor(replay, seek) {
    super("timeline", replay, seek);
  }

  get ids() {
    return [...this.#lines.keys()];
  }

  /** Highlights the row of one object, and scrolls the timelines, but not the page, to it. */
  highlight(id) {
    this.section.querySelector("[aria-current]")?.removeAttribute("aria-current");
    const line = this.#lines.get(id);
    if (!line) return;
    line.setAttribute("aria-current", "true");
    const parts = [line, this.section.firstElementChild, this.section];
    const [row, heading, whole] = parts.map((part) => part.getBoundingClientRect());
    this.section.scrollTop += Math.min(0, row.top - heading.bottom) + Math.max(0, row.bottom - whole.bottom);
  }

  /** In the order in which they were first detected. Those that never were come last. */
  refresh() {
    const NEVER = Number.MAX_VALUE;
    const firstDetected = ({ spans }) => Math.min(NEVER, ...this.replay.colouringSensors.map((sensor) =>
      spans.get(sensor)?.find((span) => STATUS[span.status].isDetected)?.time ?? NEVER));
    const fresh = [...this.replay.objects.values()]
      .filter(({ id, spans }) => spans.size && !this.#lines.has(id))
      .map((object) => ({ object, time: firstDetected(object) }));
    for (const { object } of fresh.sort((a, b) => a.time - b.time || byName(a.object.id, b.object.id))) {
      const light = swatch("");
      const line = this.addRow({ object, light }, light, element("span", "name", nameOf(object)));
      line.dataset.id = object.id;
      this.#lines.set(object.id, line);
    }
    super.refresh();
  }

  draw({ object }, { context, width, height }) {
    const { replay } = this;
    const spans = replay.colouringSensors.flatMap((sensor) => object.spans.get(sensor) ?? []);
    for (const { status, time, to } of spans.sort((a, b) => STATUS[a.status].rank - STATUS[b.status].rank)) {
      const [left, right] = [time, Math.min(to, replay.latest)].map((end) => width * replay.share(end));
      const inset = height * (STATUS[status].rank === STATUS.outside.rank ? 0.37 : 0.16);
      context.fillStyle = STATUS[status].colour;
      context.fillRect(left, Math.round(inset), right - left, height - 2 * Math.round(inset));
    }
  }

  describe({ object }, time) {
    return objectTip(this.replay, object.id, time, this.replay.worldAt(time), true);
  }

  showValue({ object, light, line }, time) {
    line.dataset.status = this.replay.status(object.id, time);
    light.style.background = STATUS[line.dataset.status].colour;
  }
}
