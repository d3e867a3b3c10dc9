// The keyboard. Its keys act on the replay, unless a control that Tab has reached needs them.

import { byId } from "./dom.js";

/** In pixels: how far the scene moves for Shift and each arrow. */
const PANS = { ArrowLeft: [60, 0], ArrowRight: [-60, 0], ArrowUp: [0, 60], ArrowDown: [0, -60] };

function needsKey(control, key) {
  if (control.matches("select")) return true;
  if (control.matches("#plots, #inspector")) return key === "ArrowUp" || key === "ArrowDown";
  return key === " " && control.matches("button, [type=checkbox]");
}

/** `choice` has `choose`, `chooseNext` and `followChosen`. */
export function watchKeys(player, navigation, choice) {
  const actions = {
    " ": () => player.toggle(),
    ArrowLeft: () => player.step(-1),
    ArrowRight: () => player.step(1),
    ArrowUp: () => choice.chooseNext(-1),
    ArrowDown: () => choice.chooseNext(1),
    Escape: () => choice.choose(undefined),
    f: () => choice.followChosen(),
    F: () => choice.followChosen(),
    "+": () => navigation.zoomIn(),
    "=": () => navigation.zoomIn(),
    "-": () => navigation.zoomOut(),
  };
  let wasTabbedTo = false;
  document.addEventListener("pointerdown", () => (wasTabbedTo = false));
  document.addEventListener("keydown", (event) => {
    const { key, target } = event;
    wasTabbedTo ||= key === "Tab";
    const action = event.shiftKey && PANS[key] ? () => navigation.pan(PANS[key]) : actions[key];
    const isForBrowser = event.altKey || event.ctrlKey || event.metaKey;
    const closesHelp = key === "Escape" && byId("keys").matches(":popover-open");
    if (!action || isForBrowser || closesHelp || target === byId("clock")) return;
    if (wasTabbedTo && needsKey(target, key)) return;
    // A button that keeps the focus would be pressed when the space bar comes up.
    if (!wasTabbedTo) target.blur();
    event.preventDefault();
    action();
  });
}
