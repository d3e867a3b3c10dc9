// Draws the road, or a grid where there is none, and the scale.

import { exactly, roundStep } from "./numbers.js";
import { INK } from "./palette.js";

const ASPHALT = "#dadde2";

/** Shows motion where there is no road to show it. */
function drawGrid(pen) {
  const { pose, reach, scale } = pen.camera;
  const [step, lines] = [roundStep(60 / scale), []];
  const [x, y] = [pose.x, pose.y].map((middle) => Math.round(middle / step) * step);
  const far = Math.ceil(reach / step + 1) * step;
  for (let offset = -far; offset <= far; offset += step) {
    lines.push([[x + offset, y - far], [x + offset, y + far]]);
    lines.push([[x - far, y + offset], [x + far, y + offset]]);
  }
  pen.stroke(lines, "#e7e9ec", 1);
}

export function drawSurface(pen, { lanes, solid, dashed }) {
  if (lanes.length + solid.length + dashed.length === 0) return drawGrid(pen);
  // One by one, since lanes that overlap may wind in opposite ways. The stroke closes their seams.
  for (const lane of pen.inView(lanes)) {
    pen.fill([lane], ASPHALT);
    pen.stroke([lane], ASPHALT, 0.7, [], true);
  }
}

export function drawMarkings(pen, { lanes, solid, dashed }) {
  const { scale } = pen.camera;
  const width = Math.min(2.5, Math.max(0.6, 0.2 * scale));
  const dash = scale > 1 ? [3 * scale, 4 * scale] : [];
  pen.stroke(pen.inView(dashed), lanes.length ? "#fff" : "#9aa1aa", width, dash);
  pen.stroke(pen.inView(solid), "#7b838d", 0.8 * width);
}

export function drawScaleBar(pen) {
  const { context, camera, height } = pen;
  const metres = roundStep(60 / camera.scale);
  pen.lineStyle(INK, 1.5).stroke(new Path2D(`M14 ${height - 17}v5h${metres * camera.scale}v-5`));
  Object.assign(context, { font: "12px system-ui, sans-serif", fillStyle: INK });
  context.fillText(`${exactly(metres)} m`, 20 + metres * camera.scale, height - 14);
}
