// Questions to a trace. Each wire is [its first level, the time of each edge...].
// The answer is null where the trace does not show it: a wire that the bench lacks is not low.

const NO_TRACE = { start: 0, end: 0, wires: {}, analogue: {}, journeys: [] };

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
  return wire ? (wire[0] + edgesUpTo(wire, time)) % 2 === 1 : null;
}

// One that is true settles it, but it takes all of them to be false.
const anyOf = (answers) => answers.includes(true) || (answers.includes(null) ? null : false);

function lastEdge(trace, name, time) {
  const count = trace.wires[name] ? edgesUpTo(trace.wires[name], time) : 0;
  return count ? trace.wires[name][count] : -Infinity;
}

// Whether the wire is between two edges that are less than `longest` apart. At the end of a trace
// the second edge has yet to come, so a wire that was pulsing counts as pulsing until it is overdue.
function isPulsing(trace, name, time, longest) {
  const wire = trace.wires[name];
  if (!wire) return null;
  const count = edgesUpTo(wire, time);
  if (count === 0) return false;
  if (count + 1 < wire.length) return wire[count + 1] - wire[count] < longest;
  return count > 1 && wire[count] - wire[count - 1] < longest && trace.end - wire[count] < longest;
}

// For how long the trace shows the wire at the level that it has at `time`.
function lengthOfLevel(trace, name, time) {
  const wire = trace.wires[name];
  const count = edgesUpTo(wire, time);
  return (wire[count + 1] ?? trace.end) - (count ? wire[count] : trace.start);
}

// The lowest and the highest value of an analogue wire, in the stretch that holds `time`.
function rangeAt(trace, name, time) {
  const { interval, values, highest } = trace.analogue[name];
  const index = clamp(Math.floor((time - trace.start) / interval), 0, values.length - 1);
  return values[index] == null ? null : [values[index], highest[index]];
}

function frontAt(journey, time) {
  const next = journey.front.findIndex(([at]) => at >= time);
  if (next < 1) return null;
  const [[t0, x0], [t1, x1]] = journey.front.slice(next - 1, next + 1);
  return x0 + ((x1 - x0) * (time - t0)) / (t1 - t0);
}

// The rig sees only a boom's switches, so between them its angle is a guess from the motor's time.
const [ASSUMED_TRAVEL, CAM_ANGLE] = [7, 75];
function boomAt(trace, { name, falls }, time) {
  const level = (wire, at) => levelAt(trace, `${name}.${wire}`, at);
  const is = (wire, at = time) => (falls && wire === "lowering" ? level("raising", at) === false : level(wire, at) === true);
  const isAtAnEnd = anyOf([level("up", time), level("down", time)]);
  if (isAtAnEnd === null) return { angle: null, word: "position_unknown" };
  if (is("up") && is("down")) return { angle: null, word: "position_both" };
  if (isAtAnEnd) return is("up") ? { angle: 90, word: "up" } : { angle: 0, word: "down" };
  const [leftTop, leftBottom] = ["up", "down"].map((wire) => lastEdge(trace, `${name}.${wire}`, time));
  const since = Math.max(leftTop, leftBottom);
  let angle = since === -Infinity ? 45 : leftTop > leftBottom ? 90 : 0;
  for (let at = since; at > -Infinity && at < Math.min(time, since + 60); at += 0.1) {
    const turn = is("jammed", at) ? 0 : is("raising", at) - is("lowering", at);
    angle = clamp(angle + (turn * 9) / ASSUMED_TRAVEL, 5, 85);
  }
  const word = is("jammed") || is("lowering") === is("raising") ? "between" : is("lowering") ? "lowering" : "raising";
  const isNearTop = level("near_up", time);
  return { angle: clamp(angle, isNearTop ? CAM_ANGLE : 5, isNearTop === false ? CAM_ANGLE : 85), word };
}
