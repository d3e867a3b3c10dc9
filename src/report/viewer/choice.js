// Which object the inspector shows, and the ways to choose it.

import { byId } from "./dom.js";
import { screenPoint } from "./gestures.js";
import { byName } from "./palette.js";
import { distanceToBox } from "./shapes.js";

/** In milliseconds. */
const DOUBLE_CLICK = 400;

export class Choice {
  #lastTap = { timeStamp: -Infinity };

  constructor(replay, player, navigation, timeline, inspector) {
    Object.assign(this, { replay, player, navigation, timeline, inspector });
    byId("close").addEventListener("click", () => this.choose(undefined));
    byId("follow-chosen").addEventListener("click", () => this.followChosen());
    byId("timeline").addEventListener("click", ({ target, detail }) => {
      const row = target.closest(".label")?.parentElement;
      if (row) this.choose(row.dataset.id);
      if (row && detail > 1) this.followChosen();
    });
  }

  choose(id) {
    this.inspector.choose(id);
    this.timeline.highlight(id);
  }

  /** The next object in the order of the timelines for 1, and the one before for -1. */
  chooseNext(direction) {
    const others = [...this.replay.objects.keys()].sort(byName);
    const ids = [...new Set([...this.timeline.ids, ...others])];
    const index = ids.indexOf(this.inspector.chosen);
    this.choose(ids.at(index < 0 ? Math.min(0, direction) : (index + direction) % ids.length));
  }

  followChosen() {
    if (this.inspector.chosen !== undefined) this.navigation.follow(this.inspector.chosen);
  }

  /** The id of the box under a pointer on the scene. A finger may be further off than a mouse. */
  pointedAt(pointer, { boxes }) {
    const { camera } = this.navigation;
    const point = camera.toWorld(screenPoint(pointer));
    const reach = (pointer.pointerType === "touch" ? 22 : 8) / camera.scale;
    const near = boxes.filter((box) => distanceToBox(box, point) < reach);
    // Of a car under a bridge, the car.
    near.sort((a, b) => distanceToBox(a, point) - distanceToBox(b, point) || a.radius - b.radius);
    return near[0]?.id;
  }

  /** The inspector takes room from the scene, so the second click of two is no longer on its object. */
  tap(event) {
    const { timeStamp, clientX, clientY } = this.#lastTap;
    const slip = Math.hypot(event.clientX - clientX, event.clientY - clientY);
    const isSecond = event.timeStamp - timeStamp < DOUBLE_CLICK && slip < 8;
    this.#lastTap = event;
    if (isSecond) this.followChosen();
    else this.choose(this.pointedAt(event, this.replay.worldAt(this.player.time)));
  }
}
