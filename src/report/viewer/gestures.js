// Turns the wheel, drags, pinches, clicks and taps on the scene into moves of the camera, and choices.

import { byId } from "./dom.js";

/** In pixels: a press that slips by less is a click or a tap, and no drag. */
const SLIP = { mouse: 4, touch: 12, pen: 8 };

export function screenPoint({ clientX, clientY }) {
  const { left, top } = byId("view").getBoundingClientRect();
  return [clientX - left, clientY - top];
}

const apart = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);

/** `tapped` takes the event that ends a click or a tap. */
export function watchGestures(navigation, tapped) {
  const view = byId("view");
  /** Where each pointer that is down was last. */
  const grips = new Map();
  let hasMoved = false;
  view.addEventListener("wheel", (event) => {
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode ? 30 : 1);
    navigation.zoom(Math.exp(-pixels / 500), screenPoint(event));
  }, { passive: false });
  view.addEventListener("pointerdown", (event) => {
    view.setPointerCapture(event.pointerId);
    grips.set(event.pointerId, screenPoint(event));
    hasMoved = grips.size > 1;
  });
  view.addEventListener("pointermove", (event) => {
    const [from, to] = [grips.get(event.pointerId), screenPoint(event)];
    if (!from || (!hasMoved && apart(from, to) < (SLIP[event.pointerType] ?? SLIP.mouse))) return;
    hasMoved = true;
    const other = [...grips.values()].find((grip) => grip !== from);
    if (other) navigation.zoom(apart(to, other) / (apart(from, other) || 1), other);
    else navigation.pan([to[0] - from[0], to[1] - from[1]]);
    grips.set(event.pointerId, to);
  });
  view.addEventListener("pointerup", (event) => {
    if (grips.has(event.pointerId) && !hasMoved && event.button === 0) tapped(event);
  });
  view.addEventListener("lostpointercapture", (event) => grips.delete(event.pointerId));
}
