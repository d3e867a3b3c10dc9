// One chart along the run's time axis, with the time cursor. Pressing or dragging on it seeks.

import { blankCanvas, element } from "./dom.js";
import { ALARM } from "./palette.js";

const strips = new WeakMap();

/** The lines for a tooltip if the pointer is on a strip. */
export function stripTip(pointer) {
  const strip = strips.get(pointer.target.closest?.(".chart"));
  return strip?.node.checkVisibility() ? strip.describe(strip.timeAt(pointer)) : undefined;
}

export class Strip {
  #canvas = element("canvas", "");
  #cursor = element("div", "cursor");
  node = element("div", "chart", this.#canvas, this.#cursor);
  isDrawn = false;

  /** `draw` takes a blank canvas. `describe` gives the lines of a tooltip for a time. */
  constructor(replay, seek, draw, describe) {
    Object.assign(this, { replay, draw, describe });
    strips.set(this.node, this);
    this.node.addEventListener("pointerdown", (event) => {
      this.node.setPointerCapture(event.pointerId);
      // A finger may be about to scroll the page.
      if (event.pointerType !== "touch") seek(this.timeAt(event));
    });
    for (const type of ["pointermove", "pointerup"]) {
      this.node.addEventListener(type, (event) => {
        if (this.node.hasPointerCapture(event.pointerId)) seek(this.timeAt(event));
      });
    }
  }

  /** The time of the frame under the pointer. */
  timeAt({ clientX }) {
    const [{ start, stop }, { left, width }] = [this.replay.scene, this.node.getBoundingClientRect()];
    return this.replay.tickAt(start + ((clientX - left) / width) * (stop - start));
  }

  show(time) {
    if (!this.isDrawn) this.#redraw();
    this.isDrawn = true;
    this.#cursor.style.left = `${100 * this.replay.share(time)}%`;
  }

  #redraw() {
    const { context, width, height } = blankCanvas(this.#canvas);
    this.draw({ context, width, height });
    context.fillStyle = ALARM;
    for (const time of this.replay.alarms) {
      context.fillRect(Math.max(0, Math.min(width * this.replay.share(time), width - 1) - 1), 0, 2, height);
    }
  }
}
