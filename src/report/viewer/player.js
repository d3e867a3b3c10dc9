// The time cursor: play, pause, speed, scrubbing, and a time that is typed or in the address.

import { byId, setText } from "./dom.js";
import { stamp } from "./numbers.js";

/** In seconds. */
const LIVE_LAG = 0.25;

/** NaN unless the text is a number of seconds, with a decimal point or comma. */
const parseTime = (text) => Number(text?.trim().replace(/\s*s$/, "").replace(",", ".") || NaN);

export class Player {
  playing = false;
  /** In a live run: whether the cursor stays at the newest frame. */
  keepsUp = false;
  #isTyping = false;

  constructor(replay, changed) {
    Object.assign(this, { replay, changed, time: replay.scene.start });
    Object.assign(byId("scrub"), { min: replay.scene.start, max: replay.scene.stop });
    byId("scrub").addEventListener("input", ({ target, isTrusted }) => {
      this.seek(isTrusted ? replay.tickAt(target.valueAsNumber) : target.valueAsNumber);
    });
    byId("play").addEventListener("click", () => this.toggle());
    byId("latest").addEventListener("click", () => this.keepUp());
    this.#watchClock(byId("clock"));
    window.addEventListener("hashchange", () => this.#readAddress());
    this.#readAddress();
  }

  seek(time) {
    this.time = Math.max(this.replay.scene.start, Math.min(time, this.replay.latest));
    this.playing &&= !this.keepsUp;
    this.keepsUp = false;
    this.changed();
  }

  pauseAt(time) {
    this.playing = false;
    this.seek(time);
  }

  /** Pauses at the next frame for 1, and at the one before for -1. */
  step(direction) {
    this.pauseAt(this.replay.tickAt(this.time, direction));
  }

  toggle() {
    if (this.playing) return this.pauseAt(this.replay.tickAt(this.time));
    if (!this.replay.growing && this.time >= this.replay.latest) this.time = this.replay.scene.start;
    this.playing = true;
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
    if (!this.#isTyping) byId("clock").value = this.playing ? this.time.toFixed(2) : stamp(this.time);
    setText(byId("play"), this.playing ? "Pause" : "Play");
    byId("latest").hidden = !growing || this.keepsUp;
  }

  #watchClock(clock) {
    clock.addEventListener("focus", () => {
      this.pauseAt(this.playing ? this.replay.tickAt(this.time) : this.time);
      clock.value = stamp(this.time);
      clock.select();
    });
    clock.addEventListener("input", () => {
      this.#isTyping = true;
      clock.setCustomValidity(Number.isNaN(parseTime(clock.value)) ? "Type a time in seconds, such as 3.3." : "");
    });
    clock.addEventListener("keydown", ({ key }) => {
      if (key === "Escape") clock.value = "";
      if (key === "Escape" || (key === "Enter" && clock.reportValidity())) clock.blur();
    });
    clock.addEventListener("blur", () => {
      const time = this.#isTyping ? parseTime(clock.value) : NaN;
      this.#isTyping = false;
      clock.setCustomValidity("");
      this.seek(Number.isNaN(time) ? this.time : time);
    });
  }

  #readAddress() {
    const time = parseTime(new URLSearchParams(location.hash.slice(1)).get("t"));
    if (!Number.isNaN(time)) this.pauseAt(time);
  }
}
