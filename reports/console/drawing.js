// The crossing from above, at one moment of a trace. Distances shrink away from the road.
// Each part that shows a state is a group named by a data attribute, and the rest is scenery.
const [MIDDLE, KERB, REACH, TRACK_PITCH, VERGE, ROOM_FOR_TOPS] = [500, 62, 470, 78, 132, 28];
const [INK, RED, ORANGE, WHITE, GREY] = ["#1f2933", "#dc2626", "#ff9500", "#fff", "#9aa5b1"];
// In seconds. A wheel covers a sensor too briefly to be seen, so it leaves a mark for a moment.
const [LONGEST_FLASH, LONGEST_SILENCE, JUST_PASSED] = [1.6, 1.2, 0.3];
// Where the first, second... signal or boom of a kind stands: [side of the road, side of the tracks].
const CORNERS = [[1, 1], [-1, -1], [-1, 1], [1, -1]];

const caption = (x, y, words, anchor = "middle", more = {}) =>
  shape("text", { x, y, "text-anchor": anchor, ...more }, words);
const scenery = (...shapes) => shape("g", { "data-scenery": "" }, shapes);
const tooltip = (word) => shape("title", {}, t(word));

// The mark of an injected fault. Its white edge makes it show on a dark board too.
function cross(x, y, r) {
  const d = `M${x - r} ${y - r}l${2 * r} ${2 * r}m0 ${-2 * r}l${-2 * r} ${2 * r}`;
  return shape("g", { class: "fault" },
    shape("path", { d, stroke: WHITE, "stroke-width": 6, "stroke-linecap": "square" }), shape("path", { d, stroke: INK, "stroke-width": 3 }));
}

// It stands in the place of a part whose state the trace does not show.
const unknownMark = (x, y, r) => shape("g", { class: "unknown" }, tooltip("state_unknown"),
  shape("circle", { cx: x, cy: y, r, fill: "#cbd2d9", stroke: INK, "stroke-dasharray": 2 }),
  caption(x, y + 5, "?", "middle", { "font-weight": 700 }));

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
function lamp(view, name, x, y, colour, { r = 9, dark = WHITE, rim = INK } = {}) {
  const lit = view.is(name);
  const rays = [...Array(8).keys()].map((n) => {
    const [dx, dy] = [Math.cos((n * Math.PI) / 4), Math.sin((n * Math.PI) / 4)];
    return `M${x + (r + 2) * dx} ${y + (r + 2) * dy}l${0.55 * r * dx} ${0.55 * r * dy}`;
  });
  return shape("g", { "data-lamp": name },
    lit === null ? unknownMark(x, y, r + 1) : shape("circle", { cx: x, cy: y, r, fill: lit ? colour : dark, stroke: lit ? INK : rim, "stroke-width": 1.5 }),
    lit && shape("path", { d: rays.join(""), stroke: colour, "stroke-width": r / 3.6 }),
    view.hasFault(name) && cross(x, y, r - 1));
}

// Osp1 is two orange lights side by side, and Osp2 is two white lights, one above the other.
// Each pair has one wire.
function drawTop(view, wire, x, y, heading) {
  const [apart, half] = [16, 29];
  const light = (aspect, dx, dy, colour) => lamp(view, `${wire}.${aspect}`, x + dx, y + dy, colour, { r: 7, dark: INK, rim: "#7b8794" });
  const aspects = ["Osp1", "Osp2"].map((aspect) => [aspect, view.is(`${wire}.${aspect.toLowerCase()}`)]);
  const shown = aspects.filter(([, lit]) => lit).map(([aspect]) => aspect);
  const doubt = aspects.some(([, lit]) => lit === null) ? ["?"] : [];
  return [
    scenery(shape("rect", { x: x - half, y: y - half, width: 2 * half, height: 2 * half, rx: 16, fill: INK })),
    [-apart, apart].map((off) => [light("osp1", off, 0, ORANGE), light("osp2", 0, off, WHITE)]),
    shape("g", { "data-top": wire }, caption(x + (half + 6) * heading, y + 5, ["Top", ...shown, ...doubt].join(" "), heading > 0 ? "start" : "end")),
  ];
}

function drawSensor(view, name, x, y) {
  const channels = [1, 2].map((n) => `${name}.${n}`);
  const covered = anyOf(channels.map(view.is));
  const passed = channels.some((wire) => view.time - lastEdge(view.trace, wire, view.time) < JUST_PASSED);
  const [word, fill] = covered ? ["sensor_covered", INK] : passed ? ["sensor_passed", GREY] : ["sensor_clear", WHITE];
  return shape("g", { "data-sensor": name },
    covered === null ? unknownMark(x, y + 16, 8) : [tooltip(word), shape("path", { d: `M${x} ${y + 9}l7 12h-14z`, fill, stroke: INK, "stroke-width": 1.5 })],
    channels.some(view.hasFault) && cross(x, y + 16, 7));
}

function drawSection(view, name, from, to, y) {
  const occupied = view.is(name);
  const bar = { x: from + 2, y: y + 11, width: Math.max(to - from - 4, 1), height: 4, fill: occupied ? INK : WHITE, stroke: occupied ? INK : GREY };
  return shape("g", { "data-section": name },
    occupied === null ? unknownMark((from + to) / 2, y + 16, 8) : [tooltip(occupied ? "section_occupied" : "section_clear"), shape("rect", bar)]);
}

function drawTrack(view, track, y) {
  const { x } = view;
  const [places, hasSections] = [Object.entries(track.sensors), track.sections.length > 0];
  const names = places.map(([name, at]) => {
    const anchor = Math.abs(x(at) - MIDDLE) > 420 ? (at < 0 ? "start" : "end") : at < 0 ? "end" : "start";
    // Of two sensors close together, the outer one is named a line lower.
    const crowded = places.some(([, other]) => other / at > 0 && other / at < 1 && Math.abs(x(other) - x(at)) < 110);
    return caption(x(at) + (anchor === "start" ? 11 : -11), y + (hasSections ? 30 : 24) + 16 * crowded, name, anchor, { opacity: 0.8 });
  });
  const joints = hasSections ? places.map(([, at]) => `M${x(at)} ${y - 8}v28`) : [];
  return [
    scenery(shape("path", { d: `M0 ${y - 4}H1000M0 ${y + 4}H1000${joints.join("")}`, stroke: INK, "stroke-width": 1.5 }),
      names, caption(0, y - 14, track.name, "start", { "font-weight": 700 })),
    hasSections
      ? track.sections.map(([name, from, to]) => drawSection(view, name, x(track.sensors[from]), x(track.sensors[to]), y))
      : places.map(([name, at]) => drawSensor(view, `${track.name}.${name}`, x(at), y)),
    topsOf(track).map((way) => drawTop(view, `${track.name}.${way.name}`, x(way.top), y - 41, way.heading)),
  ];
}

const topsOf = (track) => track.directions.filter((way) => way.top !== null);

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
    angle === null
      ? unknownMark(x, y, 9)
      : [pole(INK, 9), pole(WHITE, 6), pole(RED, 6, { "stroke-dasharray": 10 }), shape("circle", { cx: x, cy: y, r: 7, fill: INK })],
    view.hasFault(barrier.name) && cross(x + dx / 2, y + dy / 2, 10),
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
      scenery(shape("rect", { x: x - 36, y: y - 19, width: 72, height: 38, rx: 19, fill: WHITE, stroke: GREY }),
        caption(x + side * 43, y + 5, name, side > 0 ? "start" : "end")),
      site.lamps[name].map((each, n, all) => lamp(view, each, x + 34 * n - 17 * (all.length - 1), y, RED)),
    ];
  });
  return [booms, signals];
}

function drawCrossing(view, site) {
  const room = site.tracks.some((track) => topsOf(track).length) ? ROOM_FOR_TOPS : 0;
  const yOf = (name) => VERGE + 30 + room + (TRACK_PITCH + room) * site.tracks.findIndex((track) => track.name === name);
  const bottom = VERGE + (TRACK_PITCH + room) * site.tracks.length - 22;
  const height = bottom + VERGE - 8;
  return shape("svg", { viewBox: `0 12 1000 ${height - 12}`, role: "img", "aria-label": `${t("drawing")}: ${site.name}` },
    scenery(shape("rect", { x: MIDDLE - KERB, width: 2 * KERB, height, fill: "#dfe3e8" }),
      site.barriers.some(({ role }) => role === "footway") && shape("rect", { x: MIDDLE + KERB + 152, width: 40, height, fill: "#eef1f4" }),
      site.family === "road" && shape("path", { d: `M${MIDDLE} 0V${height}`, stroke: WHITE, "stroke-width": 3, "stroke-dasharray": 14 })),
    site.tracks.map((track) => drawTrack(view, track, yOf(track.name))),
    drawRoad(view, site, VERGE, bottom),
    view.trace.journeys.map((journey) => drawTrain(view, journey, yOf(journey.track))));
}

// A chip is [its words, its class].
const unknownChip = (subject) => [`? ${t(`${subject}_unknown`)}`];

function mainsChip(view) {
  const on = view.is("mains");
  return on === null ? unknownChip("mains") : on ? [t("mains_on")] : [`⚠ ${t("mains_off")}`, "bad"];
}

// A value that is moving is given as a range, as the trace does not have it for each moment.
function valueWords({ trace, time }, name, written = String) {
  const range = rangeAt(trace, name, time);
  return range ? `${decimal([...new Set(range.map(written))].join(" … "))} ${trace.analogue[name].unit}` : "?";
}

function lightsChip({ trace, time, is }, lamps) {
  if (lamps.some((name) => isPulsing(trace, name, time, LONGEST_FLASH))) return [t("warning_on"), "active"];
  const lit = lamps.filter(is);
  if (!lit.length) return lamps.some((name) => is(name) === null) ? unknownChip("warning") : [t("warning_off")];
  return [t(lit.some((name) => lengthOfLevel(trace, name, time) >= LONGEST_FLASH) ? "warning_steady" : "warning_lit"), "active"];
}

// A bell's wire is high while it rings, and a ticker's is high for each tick.
function soundChip({ trace, time, is }, { bells = [], tickers = [] }) {
  const sounds = anyOf([...bells.map(is), ...tickers.map((name) => is(name) || isPulsing(trace, name, time, LONGEST_SILENCE))]);
  return bells.length + tickers.length > 0 && (sounds === null ? unknownChip("bell") : [t(sounds ? "bell_on" : "bell_off"), sounds && "active"]);
}

function reportsChip({ is }, site) {
  const named = (name) => t(site.oneFaultContact && name.startsWith("fault.") ? "fault_of_any_class" : name);
  const reported = site.reports.filter(is).map(named);
  if (reported.length) return [`⚠ ${t("reported")}: ${reported.join(", ")}`, "bad"];
  return site.reports.some((name) => is(name) === null && !site.optional.includes(name)) ? unknownChip("reports") : [t("no_fault")];
}

// A wire that has no place in a picture, with its level or its value.
function plainChip(view, name) {
  if (name in view.trace.analogue) return [`${name}: ${valueWords(view, name)}`];
  const high = view.is(name);
  return [`${high === null ? "?" : high ? "●" : "○"} ${name}`, high && "active"];
}

function chipsOf(view, site) {
  const hasBattery = "battery" in view.trace.analogue && !site.plain.includes("battery");
  return [
    site.power.includes("mains") && mainsChip(view),
    hasBattery && [`${t("battery")} ${valueWords(view, "battery", (volts) => volts.toFixed(1))}`],
    site.lamps && lightsChip(view, Object.values(site.lamps).flat()),
    soundChip(view, site),
    site.reports.length > 0 && reportsChip(view, site),
    view.injected.length > 0 && [`✕ ${t("injected")}: ${view.injected.join(", ")}`, "bad"],
    ...site.plain.map((name) => plainChip(view, name)),
  ].filter(Boolean);
}

function drawUnit(holder, site, trace, time) {
  const is = (name) => levelAt(trace, name, time);
  const injected = site.faults.filter(is);
  const view = { trace, time, is, injected, hasFault: (part) => injected.some((name) => name.startsWith(`${part}.`)) };
  const chips = chipsOf(view, site);
  if (!holder.firstChild) fill(holder, html("div"), html("div", { class: "row" }));
  fill(holder.firstChild, site.tracks && drawCrossing({ ...view, x: scaleOf(site) }, site));
  refill(holder.lastChild, chips, () => chips.map(([words, kind]) => html("span", { class: `chip ${kind || ""}` }, words)));
}
