// A column of charts under one time axis. Only those in view are drawn, so that thousands cost no more than ten.

import { byId, element } from "./dom.js";
import { exactly, roundStep } from "./numbers.js";
import { Strip } from "./strip.js";

/** A subclass has `draw`, `describe` and `showValue`, which each take a row. */
export class Charts {
  rows = new Map();
  #inView = new Set();

  constructor(id, replay, seek) {
    Object.assign(this, { section: byId(id), replay, seek });
    this.watcher = new IntersectionObserver((entries) => {
      for (const { target, isIntersecting } of entries) {
        this.#inView[isIntersecting ? "add" : "delete"](this.rows.get(target));
      }
      this.show(this.time);
    }, { root: this.section });
    new ResizeObserver(() => this.refresh()).observe(this.section);
  }

  addRow(row, ...label) {
    row.strip = new Strip(this.replay, this.seek, (canvas) => this.draw(row, canvas), (time) => this.describe(row, time));
    row.line = element("div", "row", element("div", "label", ...label), row.strip.node);
    this.rows.set(row.line, row);
    this.section.append(row.line);
    this.watcher.observe(row.line);
    return row.line;
  }

  /** To be called when the data, the size or the choice of sensors has changed. */
  refresh() {
    this.section.hidden = this.rows.size === 0;
    for (const row of this.rows.values()) row.strip.isDrawn = false;
    this.#drawAxis();
    this.show(this.time);
  }

  show(time = this.replay.scene.start) {
    this.time = time;
    for (const row of this.#inView) {
      row.strip.show(time);
      this.showValue(row, time);
    }
  }

  #drawAxis() {
    const [axis, { start, stop }] = [this.section.querySelector(".axis"), this.replay.scene];
    const room = Math.max(60, 30 + 8 * stop.toFixed(0).length);
    const step = roundStep(((stop - start || 1) * room) / Math.max(room, axis.clientWidth));
    const first = Math.ceil(start / step);
    const ticks = Array.from({ length: Math.floor(stop / step + 1e-9) - first + 1 }, (_, k) => {
      const tick = element("span", "", `${exactly((first + k) * step)} s`);
      tick.style.left = `${100 * this.replay.share((first + k) * step)}%`;
      return tick;
    });
    axis.replaceChildren(...ticks);
  }
}
