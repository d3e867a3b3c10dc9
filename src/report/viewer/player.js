// The time cursor: play, pause, speed and scrubbing.

import { byId } from "./dom.js";

/** In seconds. */
const LIVE_LAG = 0.25;

export class Player {
  playing = false;
  /** In a live run: whether the cursor stays at the newest frame. */
  keepsUp = false;

  constructor(replay, changed) {
    Object.assign(this, { replay, changed, time: replay.scene.start });
    Object.assign(byId("scrub"), { min: replay.scene.start, max: replay.scene.stop });
    byId("scrub").addEventListener("input", ({ target }) => this.seek(target.valueAsNumber));
    byId("play").addEventListener("click", () => this.toggle());
    byId("latest").addEventListener("click", () => this.keepUp());
    document.addEventListener("keydown", (event) => this.#press(event));
  }

  seek(time) {
    this.time = Math.max(this.replay.scene.start, Math.min(time, this.replay.latest));
    this.playing &&= !this.keepsUp;
    this.keepsUp = false;
    this.changed();
  }

  toggle() {
    if (!this.playing && !this.replay.growing && this.time >= this.replay.latest) {
      this.time = this.replay.scene.start;
    }
    [this.playing, this.keepsUp] = [!this.playing, false];
    this.changed();
  }

  keepUp() {
    [this.playing, this.keepsUp] = [true, true];
    this.changed();
  }

  /** Moves on by `seconds` of the clock, and shows the state in the controls. */
  advance(seconds) {
    const { latest, growing } = this.replay;
    // A live view eases towards the newest frame, so that it moves evenly however the frames arrive.
    const catchUp = growing ? (latest - this.time) * Math.min(1, seconds / LIVE_LAG) : Infinity;
    const step = this.keepsUp ? catchUp : seconds * byId("speed").value;
    if (this.playing) this.time = Math.min(latest, this.time + step);
    if (this.time >= latest && !growing) [this.playing, this.keepsUp] = [false, false];
    byId("scrub").value = this.time;
    byId("clock").textContent = `${this.time.toFixed(2)} s`;
    byId("play").textContent = this.playing ? "Pause" : "Play";
    byId("latest").hidden = !growing || this.keepsUp;
  }

  #press(event) {
    const steps = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    const { frames, scene } = this.replay;
    if (event.target.matches("select") || event.altKey || event.ctrlKey || event.metaKey) return;
    if (steps) {
      const interval = (frames.at(-1)?.time - scene.start) / (frames.length - 1) || 0.1;
      this.seek(this.time + steps * interval);
    } else if (event.key === " " && !event.target.matches("button, [type=checkbox]")) {
      this.toggle();
    } else {
      return;
    }
    event.preventDefault();
  }
}
