// The page asks the console for its state a few times a second, and keeps none of its own.
const [POLL_MS, FRAME_MS, LAG_SECONDS, LIVE_SECONDS] = [250, 80, 0.45, 40];
const PAGE = (sessionStorage.page ??= crypto.getRandomValues(new Uint32Array(2)).join("-"));

let state = {};
let online = true;
let overview = null;
let fetched = { key: "", at: 0 };
let frameCame = 0;

const place = () => location.hash.slice(1).split("/").map(decodeURIComponent);
const tab = () => (["checklist", "manual", "past"].includes(place()[0]) ? place()[0] : "run");

function valuesOf(form) {
  const fields = [...form.elements].filter((field) => field.name);
  return Object.fromEntries(fields.map((field) => [field.name, field.type === "checkbox" ? field.checked : field.value]));
}

function stop() {
  const chosen = valuesOf($(tab() === "manual" ? "#manual" : "#start"));
  attempt(() => request("stop", { bench: chosen.virtual ? "" : chosen.bench }));
}

function alertsNow() {
  const { safety } = state;
  const kinds = { safe: "good", virtual: "good" };
  const stopped = safety && safety.state !== "unsafe" && !state.alarms.length;
  return [
    !online && [t("offline"), "bad"],
    state.silent && [t("silent"), "bad"],
    state.alarms?.length && [[t("safety_unsafe"), ...state.alarms].join("\n"), "bad"],
    stopped && [[safety.at, t(`safety_${safety.state}`), safety.benches?.join(", ")].filter(Boolean).join("  "), kinds[safety.state]],
    ...[complaint, state.error, state.active && state.notice].map((words) => words && [words, "bad"]),
  ].filter(Boolean);
}

function liveHead() {
  if (state.mode === "manual") {
    const words = state.controls ? t("manual_text") : state.active ? t("starting") : `${t("manual_ended")} (${state.ended})`;
    return [html("div", { class: "row" }, html("h2", {}, t("manual_mode")), flagsOf(state)), html("p", {}, words)];
  }
  if (!overview) return html("h2", {}, t("starting"));
  return [headOf(overview, state.active), warningsOf(state)];
}

function show() {
  const [here, alerts, isManual] = [tab(), alertsNow(), state.mode === "manual"];
  refill($("#alerts"), alerts, () => alerts.map(([words, kind]) => html("p", { class: `alert ${kind ?? ""}` }, words)));
  const unknown = !online || state.silent || state.alarms?.length;
  const bench = unknown ? `? ${t("bench_unknown")}` : state.energised ? `⚡ ${t("bench_on")}` : `○ ${t("bench_unused")}`;
  refill($("#bench-state"), bench, () => bench);
  showPrompt($("#prompt"), state);
  const hasEnded = isManual ? here === "manual" && state.ended : here === "run" && overview;
  const isElsewhere = ["checklist", "past"].includes(here);
  $("#live").hidden = isElsewhere || !(state.active || hasEnded);
  $("#live-pictures").hidden = !(state.active && state.trace);
  $("#live .columns").hidden = isManual && !state.active;
  $("#live .columns").className = $("#live-pictures").hidden ? "columns alone" : "columns";
  $("#live-clauses").hidden = isManual || !overview;
  $("#controls").hidden = !state.controls;
  $("#nothing").hidden = isElsewhere || !$("#live").hidden;
  $("#start").hidden = here !== "run" || Boolean(state.active);
  $("#manual").hidden = here !== "manual" || Boolean(state.active);
  refill($("#live-head"), [overview, state.mode, state.active, state.virtual, state.warnings, Boolean(state.controls)], liveHead);
  refill($("#live-failures"), [isManual, overview?.causes, !overview?.progress], () => !isManual && overview && !overview.progress && failuresOf(overview));
  if (state.controls) showControls($("#controls"), state);
}

// A little behind the latest frame, so that the lamps flash evenly between two polls.
function drawLive() {
  if ($("#live").hidden || $("#live-pictures").hidden) return fill($("#live-drawing"));
  const { site, trace } = state;
  // Once the samples stop coming, or STOP is pressed, the last of them no longer shows the bench.
  const isOld = !online || state.silent || state.safety || (state.paced && performance.now() - frameCame > 2000);
  const flowing = trace.end - LAG_SECONDS + (performance.now() - frameCame) / 1000;
  const time = state.paced ? clamp(flowing, trace.start, trace.end) : trace.end;
  const last = Math.max(time, LIVE_SECONDS);
  drawUnit($("#live-drawing"), site, isOld ? NO_TRACE : trace, time);
  drawDiagram($("#live-diagram"), { ...trace, end: time }, lanesOf(site, trace, $("#live-all").checked), last - LIVE_SECONDS, last);
}

async function follow() {
  if (overview?.name !== state.run) overview = null;
  const key = JSON.stringify([state.run, state.version, state.active, language]);
  const age = performance.now() - fetched.at;
  if (!state.version || fetched.busy || age < 700 || (key === fetched.key && !(state.active && age > 5000))) return;
  fetched = { key: "", at: performance.now(), busy: true };
  try {
    overview = await request(runPath(state.run));
    showClauses($("#live-clauses"), overview);
    fetched.key = key;
  } finally {
    fetched.busy = false;
  }
}

async function poll() {
  try {
    const latest = await request(`state?page=${PAGE}`);
    if (latest.trace?.end !== state.trace?.end) frameCame = performance.now();
    [state, online] = [latest, true];
    follow().catch(() => {});  // it is asked for again
  } catch {
    online = false;
  }
  setTimeout(poll, POLL_MS);
  show();
}

function navigate() {
  for (const link of document.querySelectorAll("nav a")) {
    if (link.hash === `#${tab()}`) link.setAttribute("aria-current", "page");
    else link.removeAttribute("aria-current");
  }
  for (const [name, open] of Object.entries({ past: showPast, checklist: showChecklist })) {
    const holder = $(`#${name}`);
    [holder.hidden, holder.asked] = [tab() !== name, null];
    if (holder.hidden) fill(holder);
    else attempt(() => open(holder, ...place().slice(1)));
  }
  fetched.key = "";  // a report or an answer may have been added meanwhile
  show();
}

function translate() {
  document.documentElement.lang = $("#language").value = language;
  for (const element of document.querySelectorAll("[data-word]")) fill(element, t(element.dataset.word));
  for (const element of document.querySelectorAll("[data-label]")) element.ariaLabel = element.title = t(element.dataset.label);
  for (const element of document.querySelectorAll("[data-hint]")) element.placeholder = t(element.dataset.hint);
  navigate();
}

function prepare(form, path) {
  for (const select of form.querySelectorAll("select:not([name=documents_from])")) {
    const names = session.choices[select.name] ?? [];
    fill(select, select.name === "bench" && html("option", { value: "", "data-word": "derived" }), options(names));
    // The project's own files come first; with none, the demo's.
    select.value = /\.ya?ml$/.test(names[0]) ? names[0] : { plan: "demo", crossing: "cat-b4", bench: "" }[select.name];
  }
  // A rehearsal needs no bench file, and the project's own may be for another crossing.
  const [{ bench, virtual }, own] = [form.elements, form.elements.bench.value];
  bench.value = virtual.checked ? "" : own;
  virtual.addEventListener("change", () => { bench.value ||= virtual.checked ? "" : own; });
  // The serial number and the firmware are to be read from each unit, so they are not remembered.
  const kept = [...form.querySelectorAll("fieldset input:not([name=serial], [name=firmware], [name=conditions])")];
  for (const field of kept) field.value = localStorage[`field ${field.name}`] ?? "";
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    for (const field of kept) localStorage[`field ${field.name}`] = field.value;
    attempt(() => request(path, { ...valuesOf(form), page: PAGE })).then(() => scrollTo(0, 0));
  });
}

async function listSources(select) {
  const [{ runs }, chosen] = [await request("runs"), select.value];
  const option = (run) => html("option", { value: run.name },
    [moment(run.started), titleOf(run), run.firmware, ...marksOf(run), !run.complete && t("incomplete")].filter(Boolean).join(" · "));
  fill(select, html("option", { value: "", "data-word": "no_source" }, t("no_source")), runs.map(option)).value = chosen;
}

async function begin() {
  session = await request("session");
  document.body.className = `is-${session.role}`;
  prepare($("#start"), "start");
  prepare($("#manual"), "manual");
  $("#sources").addEventListener("toggle", () => attempt(() => listSources($("#sources select"))));
  $("#witness-link").value = `${location.origin}/?token=${session.witnessToken}`;
  $("#stop").addEventListener("click", stop);
  $("#language").addEventListener("change", (event) => {
    language = localStorage.language = event.target.value;
    translate();
  });
  addEventListener("keydown", (event) => {
    if (event.altKey && !event.ctrlKey && event.code === "KeyS" && session.role === "operator") {
      event.preventDefault();
      stop();
    }
  });
  addEventListener("hashchange", navigate);
  translate();
  poll();
  setInterval(drawLive, FRAME_MS);
}

begin();
