// Draws lines and polygons of the world on the scene's canvas.

import { blankCanvas } from "./dom.js";

const lineBounds = new WeakMap();

export class Pen {
  /** Clears the canvas. */
  constructor(canvas, camera) {
    Object.assign(this, { camera, ...blankCanvas(canvas) });
    Object.assign(this.context, { fillStyle: "#fbfbf9", lineJoin: "round" });
    this.context.fillRect(0, 0, this.width, this.height);
  }

  /** Sets the style of the next lines, and gives the context. */
  lineStyle(colour, width, dash = []) {
    this.context.setLineDash(dash);
    return Object.assign(this.context, { strokeStyle: colour, lineWidth: width });
  }

  stroke(lines, colour, width, dash = [], closed = false) {
    this.lineStyle(colour, width, dash).stroke(this.camera.path(lines, closed));
  }

  fill(polygons, colour, rule = "nonzero") {
    this.context.fillStyle = colour;
    this.context.fill(this.camera.path(polygons, true), rule);
  }

  /** The lines that may be on the screen. They must not change from one frame to the next. */
  inView(lines) {
    return lines.filter((line) => {
      if (!lineBounds.has(line)) {
        const centre = line[line.length >> 1];
        const farther = (most, [x, y]) => Math.max(most, Math.hypot(x - centre[0], y - centre[1]));
        lineBounds.set(line, [centre, line.reduce(farther, 0)]);
      }
      return this.camera.sees(...lineBounds.get(line));
    });
  }
}
