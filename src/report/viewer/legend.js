// Explains the colours and the marks that occur in this run.

import { byId, element, swatch } from "./dom.js";
import { BRAKE_LIGHTS, INK, STATUS } from "./palette.js";

export function showLegend(replay) {
  const symbol = (text) => element("span", "symbol", text);
  const has = (trait) => replay.sensors.some((sensor) => sensor[trait]);
  const measures = (test) => replay.sensors.some(({ samples }) => samples.some(({ detections }) => detections.some(test)));
  const statuses = Object.keys(STATUS).reverse().filter((key) => key === "unknown" || replay.statuses.has(key));
  const entries = [
    ...statuses.map((key) => [swatch(STATUS[key].colour), STATUS[key].name]),
    replay.carriers.size > 0 && [swatch(INK), "Ego"],
    [swatch(`linear-gradient(to right, ${BRAKE_LIGHTS} 30%, #fff 30%)`), "Braking"],
    replay.sensors.some(({ occlusion, hasRays }) => occlusion && !hasRays) &&
      [element("span", "symbol shadow", "◢"), "Hidden ground"],
    replay.sensors.some(({ isRig, isRadio }) => !isRig && !isRadio) && [symbol("•"), "Measured"],
    has("isRig") && [symbol("■"), "Fused track"],
    measures(({ isCoasting }) => isCoasting) && [symbol("○"), "Predicted"],
    measures(({ deviations }) => deviations.range || deviations.azimuth) && [element("span", "ellipse"), "2σ"],
    measures(({ isGhost }) => isGhost) && [symbol("×"), "Ghost"],
    has("fitsPath") && [symbol("━"), "Fitted path"],
    has("isRadio") && [symbol("╌"), "V2V link"],
  ];
  byId("legend").replaceChildren(...entries.filter(Boolean).map((entry) => element("li", "", ...entry)));
  byId("legend").hidden = replay.objects.size + replay.sensors.length === 0;
}
