// The timing diagram: one lane for each wire, between two times.
const [LANE, LABELS] = [19, 168];

// Those that tell the story, and any other that moves. `wanted` come first.
function lanesOf(site, trace, all, wanted = []) {
  const names = Object.keys(trace.wires);
  const booms = (site.barriers ?? []).flatMap(({ name }) => [`${name}.up`, `${name}.down`]);
  const core = [...(site.signals ? [...(site.lamps[site.signals[0]] ?? []), "bell"] : []), ...booms, ...site.plain];
  const echoes = /\.(left|right|near_up|lowering|raising|tip|lamps|stroke|2)$/;
  const moving = names.filter((name) => trace.wires[name].length > 1 && !echoes.test(name));
  const on = site.faults.filter((name) => trace.wires[name]?.[0]);
  const cut = site.power.filter((name) => name === "mains" && !trace.wires[name]?.[0]);
  return [...new Set([...wanted, ...core, ...moving, ...on, ...cut, ...(all ? names : [])])].filter((name) => name in trace.wires);
}

// The spells in which a wire is high, in pixels. Those under a pixel apart are drawn as one.
function spellsOf(wire, first, last, x) {
  const spells = [];
  const [from, to] = [edgesUpTo(wire, first), edgesUpTo(wire, last)];
  const times = [...((wire[0] + from) % 2 ? [first] : []), ...wire.slice(from + 1, to + 1), last];
  for (let index = 0; index + 1 < times.length; index += 2) {
    const [begins, ends] = [x(times[index]), x(times[index + 1])];
    if (spells.length && begins - spells.at(-1)[1] < 0.7) spells.at(-1)[1] = ends;
    else spells.push([begins, ends]);
  }
  return spells;
}

function ticksOf(first, last, most) {
  const decade = 10 ** Math.floor(Math.log10((last - first) / most));
  const step = [1, 2, 5, 10].map((n) => n * decade).find((size) => (last - first) / size <= most);
  const start = Math.ceil(first / step);
  return Array.from({ length: Math.floor(last / step) - start + 1 }, (_, n) => Number(((start + n) * step).toPrecision(10)));
}

const timeUnder = (holder, event, first, last) => {
  const box = holder.getBoundingClientRect();
  return first + ((last - first) * (event.clientX - box.left - LABELS)) / (box.width - LABELS - 14);
};

function drawDiagram(holder, trace, lanes, first, last, cursors = {}) {
  const width = Math.max(holder.clientWidth, LABELS + 100);
  const x = (time) => LABELS + ((width - LABELS - 14) * (time - first)) / (last - first);
  const top = Object.keys(cursors).length ? 22 : 2;
  const bottom = top + lanes.length * LANE;
  const [known, until] = [Math.max(first, trace.start), Math.min(last, trace.end)];
  const ticks = ticksOf(first, last, Math.max(2, (width - LABELS) / 90)).filter((tick) => tick >= 0);
  const rows = lanes.map((name, index) => {
    const y = top + index * LANE;
    const spells = known < until ? spellsOf(trace.wires[name], known, until, x) : [];
    const boxes = spells.map(([a, b]) => `M${a.toFixed(1)} ${y + 4}h${Math.max(b - a, 1).toFixed(1)}v${LANE - 7}H${a.toFixed(1)}z`);
    return shape("g", { "data-lane": name },
      caption(LABELS - 8, y + LANE - 5, name.length > 24 ? `…${name.slice(-23)}` : name, "end"),
      shape("path", { d: `M${x(known)} ${y + LANE - 3}H${x(Math.max(known, until))}`, stroke: GREY }),
      shape("path", { d: boxes.join(""), fill: "#3e4c59" }));
  });
  const marks = Object.entries(cursors).filter(([, time]) => time >= first && time <= last).map(([name, time], index) => [
    shape("path", { d: `M${x(time)} 18V${bottom}`, stroke: name === "A" ? "#1d4ed8" : "#c2410c", "stroke-width": 2, "stroke-dasharray": name === "B" && "6 3" }),
    caption(x(time) + (index ? 2 : -2), 14, name, index ? "start" : "end", { "font-weight": 700 }),
  ]);
  const frame = { viewBox: `0 0 ${width} ${bottom + 20}`, class: `timing ${top > 2 ? "cursors" : ""}`, role: "img", "aria-label": t("diagram") };
  fill(holder, shape("svg", frame,
    shape("path", { d: ticks.map((tick) => `M${x(tick)} ${top}V${bottom}`).join(""), stroke: "#e4e7eb" }),
    ticks.map((tick) => caption(x(tick), bottom + 15, decimal(`${tick} s`), x(tick) > width - 30 ? "end" : "middle")),
    rows, marks));
}
