// The detection timeline of each object and the plot of each signal, under one time cursor.

import { blankCanvas, briefly, byId, element, roundStep, swatch } from "./dom.js";
import { COLLISION, STATUS, nameOf } from "./palette.js";

/** A column of rows. Only those in view are drawn, so that thousands cost no more than ten. */
class Charts {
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

  share(time) {
    const { start, stop } = this.replay.scene;
    return Math.min(1, (time - start) / (stop - start || 1));
  }

  addRow(subject, ...label) {
    const [canvas, cursor] = [element("canvas", ""), element("div", "cursor")];
    const chart = element("div", "chart", canvas, cursor);
    const line = element("div", "row", element("div", "label", ...label), chart);
    const scrub = (event) => {
      const [{ start, stop }, { left, width }] = [this.replay.scene, chart.getBoundingClientRect()];
      if (event.buttons) this.seek(start + ((event.clientX - left) / width) * (stop - start));
    };
    chart.addEventListener("pointerdown", (event) => {
      chart.setPointerCapture(event.pointerId);
      scrub(event);
    });
    chart.addEventListener("pointermove", scrub);
    this.rows.set(line, { ...subject, line, canvas, cursor, drawn: false });
    this.section.append(line);
    this.watcher.observe(line);
    return line;
  }

  /** To be called when the data, the size or the choice of sensors has changed. */
  refresh() {
    this.section.hidden = this.rows.size === 0;
    for (const row of this.rows.values()) row.drawn = false;
    this.#drawAxis();
    this.show(this.time);
  }

  show(time = this.replay.scene.start) {
    this.time = time;
    for (const row of this.#inView) {
      if (!row.drawn) this.#drawRow(row);
      row.drawn = true;
      row.cursor.style.left = `${100 * this.share(time)}%`;
      this.showValue(row, time);
    }
  }

  #drawRow(row) {
    const canvas = blankCanvas(row.canvas);
    this.draw(row, canvas);
    canvas.context.fillStyle = COLLISION;
    for (const { time } of this.replay.collisions) {
      canvas.context.fillRect(Math.min(canvas.width * this.share(time), canvas.width - 1) - 1, 0, 2, canvas.height);
    }
  }

  #drawAxis() {
    const [axis, { start, stop }] = [this.section.querySelector(".axis"), this.replay.scene];
    const room = Math.max(70, 30 + 8 * stop.toFixed(0).length);
    const step = roundStep(((stop - start || 1) * room) / Math.max(room, axis.clientWidth));
    const first = Math.ceil(start / step);
    const ticks = Array.from({ length: Math.floor(stop / step + 1e-9) - first + 1 }, (_, k) => {
      const tick = element("span", "", `${briefly((first + k) * step, 13)} s`);
      tick.style.left = `${100 * this.share((first + k) * step)}%`;
      return tick;
    });
    axis.replaceChildren(...ticks);
  }
}

export class Timeline extends Charts {
  #listed = new Set();

  constructor(replay, seek) {
    super("timeline", replay, seek);
  }

  /** In the order in which they were first detected. Those that never were come last. */
  refresh() {
    const NEVER = Number.MAX_VALUE;
    const firstDetected = ({ spans }) => Math.min(NEVER, ...this.replay.colouringSensors.map((sensor) =>
      spans.get(sensor)?.find((span) => STATUS[span.status].isDetected)?.time ?? NEVER));
    const fresh = [...this.replay.objects.values()]
      .filter(({ id, spans }) => spans.size && !this.#listed.has(id))
      .map((object) => ({ object, time: firstDetected(object) }));
    const byName = new Intl.Collator("en", { numeric: true }).compare;
    for (const { object } of fresh.sort((a, b) => a.time - b.time || byName(a.object.id, b.object.id))) {
      const [light, name] = [swatch(""), nameOf(object)];
      this.addRow({ object, light }, light, element("span", "name", name)).dataset.id = object.id;
      this.#listed.add(object.id);
    }
    super.refresh();
  }

  draw({ object }, { context, width, height }) {
    const spans = this.replay.colouringSensors.flatMap((sensor) => object.spans.get(sensor) ?? []);
    for (const { status, time, to } of spans.sort((a, b) => STATUS[a.status].rank - STATUS[b.status].rank)) {
      const [left, right] = [time, Math.min(to, this.replay.latest)].map((t) => width * this.share(t));
      const inset = STATUS[status].rank === STATUS.outside.rank ? 7 : 3;
      context.fillStyle = STATUS[status].colour;
      context.fillRect(left, inset, right - left, height - 2 * inset);
    }
  }

  showValue({ object, light, line }, time) {
    line.dataset.status = this.replay.status(object.id, time);
    light.style.background = STATUS[line.dataset.status].colour;
  }
}

export class Plots extends Charts {
  constructor(replay, seek) {
    super("plots", replay, seek);
    replay.scene.signals.forEach((signal, index) => {
      const [name, output] = [element("span", "name", signal.name), element("output", "name")];
      name.title = signal.name;
      const extremes = element("div", "extremes");
      this.addRow({ signal, index, output, extremes }, name, output).append(extremes);
    });
  }

  /** A missing value, such as the gap to no target, breaks the line. */
  draw({ signal, index, extremes }, { context, width, height }) {
    const values = this.replay.signals.map((record) => record.values[index]).filter((value) => value !== null);
    if (values.length === 0) return;
    const [low, high] = [Math.min, Math.max].map((pick) => values.reduce((a, b) => pick(a, b)));
    const level = (value) => (high > low ? 5 + ((height - 10) * (high - value)) / (high - low) : height / 2);
    let last = null;
    for (const { time, values: { [index]: value } } of this.replay.signals) {
      const x = width * this.share(time);
      if (value !== null) {
        if (last === null) context.moveTo(x, level(value));
        else if (signal.discrete) context.lineTo(x, level(last));
        context.lineTo(x, level(value));
      }
      last = value;
    }
    Object.assign(context, { strokeStyle: "#332288", lineWidth: 1.5, lineJoin: "round", lineCap: "round" });
    context.stroke();
    const labels = (high > low ? [high, low] : []).map((value) => element("span", "", briefly(value, 3)));
    extremes.replaceChildren(...labels);
  }

  showValue({ signal, index, output }, time) {
    const value = this.replay.signalsAt(time)[index] ?? null;
    const unit = signal.unit === "1" ? "" : signal.unit.replace(/(?<=[a-z])2$/, "²");
    output.textContent = value === null ? "none" : signal.items[value] ?? `${briefly(value)} ${unit}`;
  }
}
