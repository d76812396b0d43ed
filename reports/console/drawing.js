// The crossing from above, at one moment of a trace. Distances shrink away from the road.
const [MIDDLE, KERB, REACH, TRACK_PITCH, VERGE] = [500, 62, 470, 78, 132];
const [INK, RED, AMBER, GREY] = ["#1f2933", "#dc2626", "#f59e0b", "#9aa5b1"];
// Where the first, second... signal or boom of a kind stands: [side of the road, side of the tracks].
const CORNERS = [[1, 1], [-1, -1], [-1, 1], [1, -1]];

const caption = (x, y, words, anchor = "middle", more = {}) =>
  shape("text", { x, y, "text-anchor": anchor, ...more }, words);
const cross = (x, y, r) => shape("path", {
  d: `M${x - r} ${y - r}l${2 * r} ${2 * r}m0 ${-2 * r}l${-2 * r} ${2 * r}`, stroke: INK, "stroke-width": 3,
});

function scaleOf(site) {
  const half = site.roadWidth / 2;
  const places = site.tracks.flatMap((k) => [...Object.values(k.sensors), ...k.directions.map((d) => d.top ?? 0)]);
  const furthest = Math.max(10, ...places.map((at) => Math.abs(at) - half));
  return (metres) => {
    const beyond = Math.abs(metres) - half;
    const away = beyond < 0 ? (KERB * Math.abs(metres)) / half : KERB + (REACH - KERB - 22) * (beyond / furthest) ** 0.45;
    return MIDDLE + Math.sign(metres) * away;
  };
}

// A lit lamp is filled and has rays, a dark one is hollow, and one with a fault is crossed out.
// One that the bench does not record is grey.
function lamp(view, name, x, y, colour) {
  const lit = view.is(name);
  const rays = [...Array(8).keys()].map((n) => {
    const [dx, dy] = [Math.cos((n * Math.PI) / 4), Math.sin((n * Math.PI) / 4)];
    return `M${x + 11 * dx} ${y + 11 * dy}l${5 * dx} ${5 * dy}`;
  });
  return shape("g", { "data-lamp": name, "data-lit": String(lit) },
    shape("circle", { cx: x, cy: y, r: 9, fill: lit ? colour : name in view.trace.wires ? "#fff" : GREY, stroke: INK, "stroke-width": 1.5 }),
    lit && shape("path", { d: rays.join(""), stroke: colour, "stroke-width": 2.5 }),
    view.hasFault(name) && cross(x, y, 10));
}

function drawTrack(view, track, y) {
  const x = view.x;
  const sensors = Object.entries(track.sensors).map(([name, at]) => {
    const channels = [1, 2].map((n) => `${track.name}.${name}.${n}`);
    const covered = channels.some((wire) => highLately(view.trace, wire, view.time, 0.3));
    const anchor = Math.abs(x(at) - MIDDLE) > 420 ? (at < 0 ? "start" : "end") : at < 0 ? "end" : "start";
    // Of two sensors close together, the outer one is named a line lower.
    const crowded = Object.values(track.sensors).some((other) => other / at > 0 && other / at < 1 && Math.abs(x(other) - x(at)) < 110);
    return shape("g", {},
      shape("path", { d: `M${x(at)} ${y + 9}l7 12h-14z`, fill: covered ? INK : "#fff", stroke: INK, "stroke-width": 1.5 }),
      caption(x(at) + (anchor === "start" ? 11 : -11), y + (crowded ? 40 : 24), name, anchor, { "font-weight": covered ? 700 : 400, opacity: 0.8 }),
      channels.some(view.hasFault) && cross(x(at), y + 16, 9));
  });
  const tops = track.directions.filter((way) => way.top !== null).map((way) => {
    const [at, wire] = [x(way.top), `${track.name}.${way.name}`];
    const aspect = ["osp1", "osp2"].filter((name) => view.is(`${wire}.${name}`)).join(" ").replaceAll("o", "O");
    return [
      lamp(view, `${wire}.osp1`, at - 15, y - 26, AMBER), lamp(view, `${wire}.osp2`, at + 15, y - 26, "#60a5fa"),
      caption(at + 34 * way.heading, y - 21, `Top ${aspect}`, way.heading > 0 ? "start" : "end"),
    ];
  });
  const rails = shape("path", { d: `M0 ${y - 4}H1000M0 ${y + 4}H1000`, stroke: INK, "stroke-width": 1.5 });
  return [rails, sensors, tops];
}

function drawTrain(view, journey, y) {
  const front = frontAt(journey, view.time);
  if (front === null) return null;
  const [way, nose] = [journey.heading, view.x(front)];
  const length = Math.max(Math.abs(nose - view.x(front - way * journey.length)), 24);
  const outline = `M${nose} ${y}l${-9 * way} -9h${-way * (length - 9)}v18h${way * (length - 9)}z`;
  return shape("path", { d: outline, fill: "#1d4ed8", stroke: INK, "data-train": journey.track });
}

function drawBoom(view, barrier, side, y, further) {
  const { angle, word } = boomAt(view.trace, barrier, view.time);
  const [x, length] = [MIDDLE + side * (KERB + 8 + further * 190), further ? 40 : KERB + 4];
  const [dx, dy] = [-side * length * Math.cos((angle * Math.PI) / 180), -0.8 * length * Math.sin((angle * Math.PI) / 180)];
  const pole = (stroke, width, more) => shape("path", { d: `M${x} ${y}l${dx} ${dy}`, stroke, "stroke-width": width, ...more });
  return shape("g", { "data-boom": barrier.name, "data-position": word },
    pole(INK, 9), pole("#fff", 6), pole(RED, 6, { "stroke-dasharray": 10 }),
    shape("circle", { cx: x, cy: y, r: 7, fill: INK }),
    view.hasFault(barrier.name) && cross(x + dx / 2, y + dy / 2, 11),
    caption(x + side * 14, y + 5, `${barrier.name}: ${t(word)}`, side > 0 ? "start" : "end"));
}

function drawRoad(view, site, top, bottom) {
  const taken = [0, 0, 0, 0];
  const booms = site.barriers.map((barrier) => {
    const corners = { entry: [0, 1], exit: [2, 3], footway: [0, 1] }[barrier.role];
    const corner = taken[corners[1]] < taken[corners[0]] ? corners[1] : corners[0];
    const [side, end] = CORNERS[corner];
    return drawBoom(view, barrier, side, end > 0 ? bottom + 62 : top - 22, Math.min(taken[corner]++, 1));
  });
  const signals = site.signals.map((name, index) => {
    const [side, end] = CORNERS[index % 4];
    const [x, y] = [MIDDLE + side * (KERB + 62 + 115 * (index >> 2)), end > 0 ? bottom + 100 : top - 92];
    return [
      shape("rect", { x: x - 36, y: y - 19, width: 72, height: 38, rx: 19, fill: "#fff", stroke: GREY }),
      site.lamps[name].map((each, n, all) => lamp(view, each, x + 34 * n - 17 * (all.length - 1), y, RED)),
      caption(x + side * 43, y + 5, name, side > 0 ? "start" : "end"),
    ];
  });
  return [booms, signals];
}

function chipsOf(view, site) {
  const { trace, time } = view;
  const names = Object.keys(trace.wires);
  const lamps = Object.values(site.lamps).flat();
  const flashing = lamps.some((name) => time - lastEdge(trace, name, time) < 1.6);
  const lights = flashing ? "on" : lamps.some(view.is) ? "steady" : "off";
  const sounds = view.is("bell") || names.some((n) => /\.sound_\d$/.test(n) && highLately(trace, n, time, 1.2));
  const reported = names.filter((name) => name.startsWith("fault.") && view.is(name));
  const volts = valueAt(trace, "battery", time);
  return [
    "mains" in trace.wires && (view.is("mains") ? [t("mains_on")] : [`⚠ ${t("mains_off")}`, "bad"]),
    volts !== undefined && [`${t("battery")} ${decimal(volts.toFixed(1))} V`],
    [t(`warning_${lights}`), lights !== "off" && "active"],
    [t(sounds ? "bell_on" : "bell_off"), sounds && "active"],
    reported.length ? [`⚠ ${t("reported")}: ${reported.map((name) => t(name)).join(", ")}`, "bad"] : names.some((name) => name.startsWith("fault.")) && [t("no_fault")],
    view.injected.length && [`✕ ${t("injected")}: ${view.injected.join(", ")}`, "bad"],
  ].filter(Boolean);
}

// The wires that have no place in a picture: each with its level or its value.
function plainChips(site, trace, time) {
  return site.plain.flatMap((name) => {
    const [value, high] = [valueAt(trace, name, time), levelAt(trace, name, time)];
    if (value !== undefined) return [[`${name}: ${decimal(String(value))} ${trace.analogue[name].unit}`]];
    return name in trace.wires ? [[`${high ? "●" : "○"} ${name}`, high && "active"]] : [];
  });
}

function showUnit(holder, picture, chips) {
  if (!holder.firstChild) fill(holder, html("div"), html("div", { class: "row" }));
  fill(holder.firstChild, picture);
  refill(holder.lastChild, chips, () => chips.map(([words, kind]) => html("span", { class: `chip ${kind || ""}` }, words)));
}

function drawUnit(holder, site, trace, time) {
  if (site.tracks) return drawCrossing(holder, site, trace, time);
  const volts = valueAt(trace, "battery", time);
  const battery = volts === undefined ? [] : [[`${t("battery")} ${decimal(volts.toFixed(1))} V`]];
  showUnit(holder, null, [...battery, ...plainChips(site, trace, time)]);
}

function drawCrossing(holder, site, trace, time) {
  const is = (name) => levelAt(trace, name, time);
  const injected = site.faults.filter(is);
  const view = { trace, time, is, injected, x: scaleOf(site), hasFault: (part) => injected.some((name) => name.startsWith(`${part}.`)) };
  const yOf = (name) => VERGE + 30 + TRACK_PITCH * site.tracks.findIndex((track) => track.name === name);
  const bottom = VERGE + TRACK_PITCH * site.tracks.length - 22;
  const height = bottom + VERGE - 8;
  const chips = [...chipsOf(view, site), ...plainChips(site, trace, time)];
  const picture = shape("svg", { viewBox: `0 12 1000 ${height - 12}`, role: "img", "aria-label": `${t("drawing")}: ${site.name}` },
    shape("rect", { x: MIDDLE - KERB, width: 2 * KERB, height, fill: "#dfe3e8" }),
    site.barriers.some(({ role }) => role === "footway") && shape("rect", { x: MIDDLE + KERB + 152, width: 40, height, fill: "#eef1f4" }),
    site.family === "road" && shape("path", { d: `M${MIDDLE} 0V${height}`, stroke: "#fff", "stroke-width": 3, "stroke-dasharray": 14 }),
    site.tracks.map((track) => drawTrack(view, track, yOf(track.name))),
    drawRoad(view, site, VERGE, bottom),
    trace.journeys.map((journey) => drawTrain(view, journey, yOf(journey.track))),
    site.tracks.map(({ name }) => caption(0, yOf(name) - 14, name, "start", { "font-weight": 700 })));
  showUnit(holder, picture, chips);
}
