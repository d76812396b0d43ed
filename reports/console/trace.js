// Questions to a trace. Each wire is [its first level, the time of each edge...].

// How many edges there are up to and including `time`.
function edgesUpTo(wire, time) {
  let [low, high] = [1, wire.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (wire[middle] <= time) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

function levelAt(trace, name, time) {
  const wire = trace.wires[name];
  return Boolean(wire) && (wire[0] + edgesUpTo(wire, time)) % 2 === 1;
}

function lastEdge(trace, name, time) {
  const count = trace.wires[name] ? edgesUpTo(trace.wires[name], time) : 0;
  return count ? trace.wires[name][count] : -Infinity;
}

const highLately = (trace, name, time, seconds) =>
  levelAt(trace, name, time) || time - lastEdge(trace, name, time) < seconds;

function valueAt(trace, name, time) {
  const series = trace.analogue[name];
  return series?.values[clamp(Math.floor((time - trace.start) / series.interval), 0, series.values.length - 1)];
}

function frontAt(journey, time) {
  const next = journey.front.findIndex(([at]) => at >= time);
  if (next < 1) return null;
  const [[t0, x0], [t1, x1]] = journey.front.slice(next - 1, next + 1);
  return x0 + ((x1 - x0) * (time - t0)) / (t1 - t0);
}

// The rig sees only a boom's switches, so between them its angle is a guess from the motor's time.
const ASSUMED_TRAVEL = 7;
function boomAt(trace, { name, falls }, time) {
  const level = (wire, at) => levelAt(trace, `${name}.${wire}`, at);
  const is = (wire, at = time) => (falls && wire === "lowering" ? !level("raising", at) : level(wire, at));
  if (is("up")) return { angle: 90, word: "up" };
  if (is("down")) return { angle: 0, word: "down" };
  const [leftTop, leftBottom] = ["up", "down"].map((wire) => lastEdge(trace, `${name}.${wire}`, time));
  const since = Math.max(leftTop, leftBottom);
  let angle = since === -Infinity ? 45 : leftTop > leftBottom ? 90 : 0;
  for (let at = since; at > -Infinity && at < Math.min(time, since + 60); at += 0.1) {
    const turn = is("jammed", at) ? 0 : is("raising", at) - is("lowering", at);
    angle = clamp(angle + (turn * 9) / ASSUMED_TRAVEL, 5, 85);
  }
  const word = is("jammed") ? "between" : is("lowering") ? "lowering" : is("raising") ? "raising" : "between";
  return { angle: clamp(angle, 5, 85), word };
}
