// Manual mode's controls. A button shows what its relay reads back, and not what was clicked.
const command = (order) => attempt(() => request("command", order));

// The mains is on at rest, so its button cuts it.
const isCut = (site, relay) => relay === "mains" && site.power.includes(relay);

function showControls(holder, state) {
  const { site, controls, trace } = state;
  refill(holder, [site, controls], () => controlsOf(site, controls));
  for (const toggle of holder.querySelectorAll("[data-relay]")) {
    const operated = levelAt(trace ?? NO_TRACE, toggle.dataset.relay, trace?.end);
    toggle.setAttribute("aria-pressed", String(operated === !isCut(site, toggle.dataset.relay)));
  }
}

function controlsOf(site, { relays, trains }) {
  const toggle = (relay, words) => button(words, (event) => {
    const pressed = event.currentTarget.getAttribute("aria-pressed") === "true";
    command({ do: "switch", relay, on: pressed === isCut(site, relay) });
  }, { "data-relay": relay });
  const press = (relay, words = relay) => button(words, () => command({ do: "press", relay }));
  const has = (relay) => relays.includes(relay);
  const faults = site.faults.filter(has);
  const filaments = faults.filter((name) => /\.(left|right)(\.main|\.spare)?\.broken$/.test(name));
  const jams = faults.filter((name) => name.endsWith(".jammed"));
  const others = faults.filter((name) => !filaments.includes(name) && !jams.includes(name));
  const part = (relay) => toggle(relay, relay.replace(/\.\w+$/, ""));
  const group = (word, buttons) => buttons.length > 0 &&
    html("div", { role: "group", "aria-label": t(word) }, html("h3", {}, t(word)), html("div", { class: "row" }, buttons));
  const folded = (word, buttons) => buttons.length > 0 &&
    html("details", {}, html("summary", {}, t(word)), html("div", { class: "row" }, buttons));

  const routes = (site.tracks ?? []).flatMap((track) => track.directions.map((way) => [track.name, way.name]));
  const train = html("select", {}, options(trains));
  const route = html("select", {}, options(routes.map((pair) => pair.join(", "))));
  const speed = html("input", { inputmode: "decimal" });
  const send = (event) => {
    event.preventDefault();
    const [track, direction] = routes[route.selectedIndex];
    command({ do: "train", train: train.value, track, direction, kmh: speed.value });
  };
  return [
    routes.length > 0 && html("form", { onsubmit: send }, html("fieldset", { class: "fields" },
      labelled("train", train), labelled("route", route), labelled("speed", speed), html("button", { class: "main" }, t("send_train")))),
    group("power", site.power.filter(has).map((relay) => (relay === "mains" ? toggle(relay, t("cut_mains")) : press(relay, t(relay))))),
    group("break_filament", filaments.map(part)),
    group("jam_barrier", jams.map(part)),
    folded("other_faults", others.map((relay) => toggle(relay, relay))),
    (site.tracks ? folded : group)("controls", [...site.switches.filter(has).map((relay) => toggle(relay, relay)), ...site.buttons.filter(has).map((relay) => press(relay))]),
  ];
}
