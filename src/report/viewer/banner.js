// Says at the top how the run has ended, and marks on the slider what has kept it from passing.

import { byId, element } from "./dom.js";
import { fixed } from "./numbers.js";
import { nameOf } from "./palette.js";

function collisionAlarm(replay, { referee, time, id, speed }) {
  const hit = nameOf(replay.objects.get(id) ?? { id, kind: 0 });
  const impact = `${fixed(speed, 1)} m/s (${fixed(3.6 * speed, 1)} km/h)`;
  return { time, text: `Collision with ${hit} at ${fixed(time, 2)} s, at ${impact}`, source: `As ${referee} judges. ` };
}

/** Each collision and each fault is a button that goes to its time. */
export function showVerdict(replay, seek) {
  const collisions = replay.collisions.map((collision) => collisionAlarm(replay, collision));
  const alarms = [...collisions, ...replay.faults].sort((a, b) => a.time - b.time);
  if (alarms.length === 0) byId("verdict").textContent = replay.pass ?? "";
  if (alarms.length === byId("marks").children.length) return;
  byId("verdict").replaceChildren(...alarms.map(({ time, text, source = "" }) => {
    const button = element("button", "", text);
    button.title = `${source}Click to go there.`;
    button.addEventListener("click", () => seek(time));
    return button;
  }));
  byId("marks").replaceChildren(...alarms.map(({ time }) => {
    const mark = element("span", "");
    mark.style.left = `${100 * replay.share(time)}%`;
    return mark;
  }));
}
