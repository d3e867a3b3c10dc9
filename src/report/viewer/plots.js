// Each recorded signal over time.

import { Charts } from "./charts.js";
import { element, setText } from "./dom.js";
import { decimalsFor, fixed, stamp } from "./numbers.js";

export class Plots extends Charts {
  constructor(replay, seek) {
    super("plots", replay, seek);
    replay.scene.signals.forEach((signal, index) => {
      const [name, output] = [element("span", "name", signal.name), element("output", "name")];
      name.title = signal.name;
      const extremes = element("div", "extremes");
      this.addRow({ signal, index, output, extremes, decimals: 2 }, name, output).append(extremes);
    });
  }

  /** A missing value, such as the gap to no target, breaks the line. */
  draw(row, { context, width, height }) {
    const { signal, index, extremes } = row;
    const values = this.replay.signals.map((record) => record.values[index]).filter((value) => value !== null);
    if (values.length === 0) return;
    const [low, high] = [Math.min, Math.max].map((pick) => values.reduce((a, b) => pick(a, b)));
    row.decimals = signal.discrete ? 0 : decimalsFor(Math.max(-low, high));
    const labels = [high, low].map((value) => fixed(value, row.decimals));
    const varies = labels[0] !== labels[1];
    const level = (value) => (varies ? 5 + ((height - 10) * (high - value)) / (high - low) : height / 2);
    let last = null;
    for (const { time, values: { [index]: value } } of this.replay.signals) {
      const x = width * this.replay.share(time);
      if (value !== null) {
        if (last === null) context.moveTo(x, level(value));
        else if (signal.discrete) context.lineTo(x, level(last));
        context.lineTo(x, level(value));
      }
      last = value;
    }
    Object.assign(context, { strokeStyle: "#332288", lineWidth: 1.5, lineJoin: "round", lineCap: "round" });
    context.stroke();
    extremes.replaceChildren(...(varies ? labels : []).map((label) => element("span", "", label)));
  }

  describe(row, time) {
    const recorded = this.replay.signalsAt(time)?.time ?? time;
    return [element("strong", "", row.signal.name), ` at ${stamp(recorded)} s: ${this.#value(row, time)}`];
  }

  showValue(row, time) {
    setText(row.output, this.#value(row, time));
  }

  #value({ signal, index, decimals }, time) {
    const value = this.replay.signalsAt(time)?.values[index] ?? null;
    const unit = signal.unit === "1" ? "" : signal.unit.replace(/(?<=[a-z])2$/, "²");
    return value === null ? "none" : signal.items[value] ?? `${fixed(value, decimals)} ${unit}`.trim();
  }
}
