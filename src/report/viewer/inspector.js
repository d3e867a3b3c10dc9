// Shows for the chosen object what each sensor measures, beside the truth.

import { byId, element, setText, swatch } from "./dom.js";
import { ErrorPlot } from "./errorplot.js";
import { fixed, signed, stamp } from "./numbers.js";
import { className, nameOf, sensorColour } from "./palette.js";
import { QUANTITIES, Reading } from "./readings.js";
import { absence, explain } from "./wording.js";

const NO_VALUE = "–";

function tableRow(cellTag, heading, ...cells) {
  return element("tr", "", element("th", "", heading), ...cells.map((cell) => element(cellTag, "", cell)));
}

function readingRows(reading) {
  const { sensor, truth, detection } = reading;
  const quantityRow = ([key, { name, unit }]) => {
    const cell = (write, value) => (Number.isFinite(value) ? write(value, 2) + unit : NO_VALUE);
    const cells = [cell(fixed, reading.actual(key)), cell(fixed, reading.measured(key))];
    return tableRow("td", name, ...cells, cell(signed, reading.error(key)));
  };
  const measuredClass = detection && sensor.passesClass ? className(detection.kind) : NO_VALUE;
  return [
    tableRow("th", "", "True", detection?.isCoasting ? "Predicted" : "Measured", "Error"),
    ...Object.entries(QUANTITIES).map(quantityRow),
    tableRow("td", "Class", truth ? className(truth.kind) : NO_VALUE, measuredClass, ""),
  ];
}

function trackLine({ sensor, detection }) {
  if (!detection) return "";
  const { id, track, age, existence, sources } = detection;
  const members = sensor.members.filter((_, bit) => sources & (1 << bit));
  const from = members.length ? `, from ${members.join(", ")}` : "";
  return `Track ${track ?? id}, age ${fixed(age, 2)} s, existence ${fixed(existence, 2)}${from}`;
}

/** What the numbers of a reading refer to. */
function footnote(replay, { sensor, time, detection, isInterpolated }) {
  const isDrawn = (member) => replay.sensors.some(({ name }) => name === `${sensor.name}.${member}`);
  return [
    `Sample of ${stamp(time)} s, to the ${sensor.measuresNearest ? "nearest point" : "centre"}.`,
    isInterpolated && "The truth is interpolated.",
    detection?.isMatchedByPlace && "The track is matched by its place.",
    !sensor.members.every(isDrawn) && "A member's own measurement is shown if it is built with sensors.NAME.outputs=true.",
  ].filter(Boolean).join(" ");
}

/** One sensor's part of the inspector. */
class SensorCard {
  #verdict = element("p", "");
  #table = element("table", "");
  #track = element("p", "");
  #footnote = element("p", "aside");
  #shownSample;

  constructor(replay, sensor, id, seek) {
    Object.assign(this, { replay, sensor, id });
    this.plot = new ErrorPlot(replay, sensor, id, seek, () => byId("quantity").value);
    const heading = element("h3", "name", swatch(sensorColour(sensor.index)), sensor.name);
    const parts = [this.#verdict, this.#table, this.#track, this.#footnote, this.plot.strip.node];
    this.node = element("article", "", heading, ...parts);
  }

  show(time, world) {
    const { replay, sensor, id } = this;
    setText(this.#verdict, explain(replay, sensor, id, time, world));
    this.plot.strip.show(time);
    const sample = replay.sampleAt(sensor, time);
    if (sample === this.#shownSample) return;
    this.#shownSample = sample;
    const reading = sample && new Reading(replay, sensor, sample, id);
    const hasValues = reading?.truth || reading?.detection;
    this.#table.replaceChildren(...(hasValues ? readingRows(reading) : []));
    setText(this.#track, hasValues ? trackLine(reading) : "");
    setText(this.#footnote, hasValues ? footnote(replay, reading) : "");
  }
}

export class Inspector {
  /** The id of the chosen object, if any. */
  chosen;
  #cards = [];

  constructor(replay, seek, changed) {
    Object.assign(this, { replay, seek, changed });
    const options = Object.entries(QUANTITIES).map(([key, { name }]) => new Option(name.toLowerCase(), key));
    byId("quantity").append(...options);
    byId("quantity").addEventListener("change", () => this.refresh());
    new ResizeObserver(() => this.refresh()).observe(byId("inspector"));
  }

  choose(id) {
    const { replay, seek } = this;
    this.chosen = id;
    byId("inspector").hidden = id === undefined;
    this.#cards = id === undefined ? [] : replay.sensors.map((sensor) => new SensorCard(replay, sensor, id, seek));
    byId("chosen").textContent = id === undefined ? "" : nameOf(replay.objects.get(id));
    byId("readings").replaceChildren(...this.#cards.map((card) => card.node));
    this.refresh();
  }

  /** To be called when the data or the choice of sensors has changed. */
  refresh() {
    for (const { node, sensor, plot } of this.#cards) {
      node.hidden = !sensor.shown || !sensor.judges;
      plot.refresh();
    }
    byId("quantity").parentElement.hidden = this.#cards.every(({ node, plot }) => node.hidden || plot.strip.node.hidden);
    this.changed();
  }

  show(time, world) {
    if (this.chosen === undefined) return;
    const box = world.boxes.find(({ id }) => id === this.chosen);
    const size = box && [box.length, box.width, box.height].map((side) => fixed(side, 2)).join(" × ");
    const speed = box && fixed(Math.hypot(box.vx, box.vy), 2);
    const words = box ? `True size ${size} m, true speed ${speed} m/s` : absence(this.replay, this.chosen, time, world);
    setText(byId("presence"), words);
    for (const card of this.#cards) if (!card.node.hidden) card.show(time, world);
  }
}
