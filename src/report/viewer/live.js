// Takes the records of a run that is still going on.

/** In milliseconds. */
const REFRESH_INTERVAL = 250;

/** The program sends all records so far, then each new one, and then `end`. */
export function listen(replay, refresh) {
  const source = new EventSource("records");
  const timer = setInterval(refresh, REFRESH_INTERVAL);
  const finish = () => {
    source.close();
    clearInterval(timer);
    replay.growing = false;
    refresh();
  };
  source.addEventListener("message", ({ data }) => replay.add(JSON.parse(data)));
  source.addEventListener("end", () => {
    if (!replay.faults.some((fault) => fault.cutsShort)) replay.notes.set("live", "The run has ended.");
    finish();
  });
  source.addEventListener("error", () => {
    replay.faults.push({ time: replay.latest, text: "The program has stopped sending before the run's end" });
    finish();
  });
  replay.growing = true;
}
