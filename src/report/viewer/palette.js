// The colours are Okabe and Ito's and Tol's, which readers with any colour blindness tell apart.

export const INK = "#1c2127";
export const BRAKE_LIGHTS = "#ff2020";
export const ALARM = "#b3001b";

/** Where sensors differ about an object, the status of the highest rank is shown. */
export const STATUS = {
  unknown: { rank: 0, colour: "#ffffff", name: "Not judged by any sensor" },
  outside: { rank: 1, colour: "#c9ced4", name: "Outside the area" },
  undetected: { rank: 1, colour: "#a9b0b9", name: "Not detected" },
  invalid: { rank: 2, colour: "#6b727b", name: "Invalid input" },
  fault: { rank: 3, colour: "#6b727b", name: "Sensor fault" },
  hidden: { rank: 4, colour: "#d55e00", name: "Hidden" },
  missed: { rank: 5, colour: "#e3a6c8", name: "Missed" },
  merged: { rank: 5, colour: "#aa4499", name: "Merged with another" },
  dropped: { rank: 5, colour: "#882255", name: "List full" },
  unconfirmed: { rank: 5, colour: "#ddcc77", name: "Not yet confirmed" },
  coasting: { rank: 6, colour: "#88ccee", name: "Coasting", isDetected: true },
  new: { rank: 7, colour: "#f0e442", name: "Newly detected", isDetected: true },
  detected: { rank: 8, colour: "#0072b2", name: "Detected", isDetected: true },
};

const SENSOR_COLOURS = ["#009e73", "#56b4e9", "#e69f00", "#882255", "#332288", "#999933", "#cc6677"];

export const sensorColour = (index) => SENSOR_COLOURS[index % SENSOR_COLOURS.length];

const CLASSES = [
  "object", "car", "truck", "bus", "motorcycle", "bicycle", "pedestrian", "static object",
];

export const className = (kind) => (kind ? CLASSES[kind] : "unknown");

/** Orders ids as people do, with 9 before 10. */
export const byName = new Intl.Collator("en", { numeric: true }).compare;

/** An object's class and id, unless the id says what it is. */
export const nameOf = ({ id, kind }) => (id.startsWith(CLASSES[kind]) ? id : `${CLASSES[kind]} ${id}`);
