// One sensor's error on one object over time, within a band of twice the deviation that the sensor states.

import { element } from "./dom.js";
import { exactly, roundStep, signed, stamp } from "./numbers.js";
import { sensorColour } from "./palette.js";
import { QUANTITIES, Reading, detectionOf } from "./readings.js";
import { Strip } from "./strip.js";

/** The scale shows at least this much either way, so that the report's own rounding looks like no error. */
const LEAST_SCALE = 0.1;

export class ErrorPlot {
  /** One for each sample that has the object. */
  #readings = [];
  #samplesRead = 0;

  /** `quantity` gives the key in `QUANTITIES` of what to plot. */
  constructor(replay, sensor, id, seek, quantity) {
    Object.assign(this, { replay, sensor, id, quantity });
    this.strip = new Strip(replay, seek, (canvas) => this.#draw(canvas), (time) => this.#describe(time));
  }

  /** To be called when the data, the size or the quantity has changed. */
  refresh() {
    const { replay, sensor, id } = this;
    for (const sample of sensor.samples.slice(this.#samplesRead)) {
      if (detectionOf(sample, id)) this.#readings.push(new Reading(replay, sensor, sample, id));
    }
    this.#samplesRead = sensor.samples.length;
    this.strip.node.hidden = this.#errors().length === 0;
    this.strip.isDrawn = false;
  }

  #errors() {
    const key = this.quantity();
    return this.#readings
      .map((reading) => ({ time: reading.time, error: reading.error(key), band: 2 * reading.deviation(key) || 0 }))
      .filter(({ error }) => Number.isFinite(error));
  }

  #draw({ context, width, height }) {
    const errors = this.#errors();
    const scale = roundStep(errors.reduce((most, { error, band }) => Math.max(most, Math.abs(error), band), LEAST_SCALE));
    const level = (value) => height / 2 - (value / scale) * (height / 2 - 2);
    const { samples } = this.sensor;
    const period = (samples.at(-1)?.time - samples[0]?.time) / (samples.length - 1) || 0;
    const column = (time) => Math.floor(width * this.replay.share(time));
    context.fillStyle = "#e4e7eb";
    for (const { time, band } of errors) {
      context.fillRect(column(time), level(band), column(time + period) - column(time) + 1, level(-band) - level(band));
    }
    context.fillStyle = "#9aa1aa";
    context.fillRect(0, height / 2 - 0.5, width, 1);
    context.fillStyle = sensorColour(this.sensor.index);
    for (const { time, error } of errors) context.fillRect(width * this.replay.share(time) - 1, level(error) - 1, 2, 2);
    Object.assign(context, { fillStyle: "#5c646e", font: "10px system-ui, sans-serif", textAlign: "right" });
    const extreme = exactly(scale) + QUANTITIES[this.quantity()].unit;
    context.fillText(`+${extreme}`, width - 3, 10);
    context.fillText(`-${extreme}`, width - 3, height - 2);
  }

  #describe(time) {
    const [key, sample] = [this.quantity(), this.replay.sampleAt(this.sensor, time)];
    const error = sample ? new Reading(this.replay, this.sensor, sample, this.id).error(key) : NaN;
    const value = Number.isFinite(error) ? signed(error, 2) + QUANTITIES[key].unit : "not measured";
    return [element("strong", "", `${QUANTITIES[key].name} error`), ` at ${stamp(sample?.time ?? time)} s: ${value}`];
  }
}
