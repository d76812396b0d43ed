// Past runs: the list, one run, and the replay of one test's recording.

const marksOf = (run) => [run.retestOf.length > 0 && t("is_a_retest"), run.signed && t("signed")].filter(Boolean);

async function listOf() {
  const { runs, running } = await request("runs");
  const row = (run) => html("tr", {},
    html("td", {}, html("a", { href: `#past/${encodeURIComponent(run.name)}` }, moment(run.started))),
    [run.plan, run.crossing, run.unit].map((cell) => html("td", {}, cell)),
    html("td", {}, run.name === running ? verdict("running") : outcome(run.exit_code, run.missed), " ", run.virtual && html("span", { class: "flag" }, t("virtual_short")),
      marksOf(run).map((words) => [" ", html("span", { class: "chip" }, words)])));
  const titles = html("tr", {}, ["date", "plan", "equipment", "serial", "result"].map((word) => html("th", {}, t(word))));
  return html("div", { class: "card scrolls" }, html("h2", {}, t("nav_past")), runs.length ? html("table", {}, titles, runs.map(row)) : t("no_runs"));
}

async function runOf(name) {
  const run = await request(runPath(name));
  const clauses = html("aside", { class: "card" });
  showClauses(clauses, run);
  const rank = (test) => ["fail", "error", "inconclusive", test.verdict].indexOf(test.verdict);
  const tests = run.tests.toSorted((a, b) => rank(a) - rank(b)).map((test) =>
    html("div", { class: "row spread line" }, html("span", {}, verdict(test.verdict), ` ${test.title}`), replayLink(name, test)));
  return [
    html("div", { class: "card" }, headOf(run)),
    failuresOf(run),
    html("div", { class: "columns" }, html("div", { class: "card" }, html("h3", {}, t("tests")), tests), clauses),
  ];
}

class Replay {
  // It opens at the moment `at`, which is that of a breach.
  constructor(test, at) {
    Object.assign(this, { test, trace: test.trace, first: 0, last: test.trace.end, wanted: [], speed: 0 });
    this.cursors = { A: 0, B: test.trace.end };
    this.drawing = html("div", { class: "card" });
    this.diagram = html("div", {
      id: "replay-diagram",
      onpointerdown: (event) => this.grab(event),
      onpointermove: (event) => this.held && event.buttons && this.move(this.held, this.under(event)),
      onpointerup: () => { this.held = null; },
    });
    this.diagram.addEventListener("wheel", (event) => {
      if (!event.ctrlKey) return;
      event.preventDefault();
      this.zoom(event.deltaY > 0 ? 1.3 : 1 / 1.3, this.under(event));
    }, { passive: false });
    const field = (name) => html("input", {
      type: "number", step: "any", "aria-label": `${t("cursor")} ${name}`,
      onchange: (event) => this.move(name, event.target.valueAsNumber || 0, true),
    });
    this.fields = { A: field("A"), B: field("B") };
    this.difference = html("output", { id: "difference" });
    this.step = html("p", { class: "faint" });
    this.pan = html("input", { type: "range", min: 0, max: 200, "aria-label": t("pan"), oninput: () => this.slide() });
    this.all = html("input", { type: "checkbox", onchange: () => this.draw() });
    this.playing = button(t("play"), () => this.play());
    this.rate = html("select", { "aria-label": t("play") }, options(["1×", "5×", "20×"]));
    new ResizeObserver(() => this.draw()).observe(this.diagram);
    const doubted = test.checks.find((check) => check.span && check.verdict !== "pass");
    if (Number.isFinite(at)) this.toBreach(clamp(at, 0, test.trace.end));
    else if (doubted) this.choose(doubted);
  }

  // Cursor A goes to the breach, and B to the end of its reading, or else to the start of it.
  toBreach(at) {
    const check = this.test.checks.find((one) => one.breach === at);
    const [start, end] = check?.span ?? [at, at];
    [this.cursors.A, this.cursors.B, this.wanted, this.breach] = [at, end > at + 1e-5 ? end : start, check?.wires ?? [], check];
    const margin = Math.max((end - start) * 0.25, 2);
    this.show(Math.min(start, at) - margin, Math.max(end, at) + margin);
  }

  element(run) {
    const { test } = this;
    const cursor = (name) => html("span", { class: "row" }, html("strong", {}, name),
      button("◀", () => this.toEdge(name, -1), { "aria-label": `${name}: ${t("previous_edge")}` }), this.fields[name],
      button("▶", () => this.toEdge(name, 1), { "aria-label": `${name}: ${t("next_edge")}` }));
    const check = (one) => {
      const words = [checkWords(one), html("div", { class: "faint" }, one.clause)];
      return one.span ? button(words, () => this.choose(one), { class: "check" }) : html("p", { class: "check" }, words);
    };
    return [
      html("div", { class: "card row spread" },
        html("div", { class: "row" }, html("h2", {}, verdict(test.verdict), ` ${test.title}`), flagsOf(run)),
        html("a", { href: `#past/${encodeURIComponent(run.name)}` }, t("back"))),
      this.breach && html("div", { class: "card", id: "breach" },
        html("strong", {}, `${this.breach.clause}; ${t("breach_at", { time: decimal(this.breach.breach.toFixed(3)) })}`),
        html("p", {}, checkWords(this.breach))),
      html("div", { class: "columns" },
        html("div", {}, this.drawing, html("div", { class: "card" },
          html("div", { class: "row" }, this.playing, this.rate,
            button(t("zoom_in"), () => this.zoom(0.5)), button(t("zoom_out"), () => this.zoom(2)),
            button(t("zoom_cursors"), () => this.fit()), button(t("zoom_all"), () => this.show(0, this.trace.end)),
            html("label", { class: "tick" }, this.all, t("all_wires"))),
          html("div", { class: "row" }, cursor("A"), cursor("B"), html("strong", {}, "B − A = ", this.difference)),
          this.diagram, this.pan, this.step)),
        html("aside", { class: "card" }, html("p", { class: "faint" }, t("replay_hint")),
          test.findings.map((finding) => html("p", {}, finding)), test.checks.map(check))),
    ];
  }

  get lanes() { return lanesOf(this.test.site, this.trace, this.all.checked, this.wanted); }

  under(event) { return timeUnder(this.diagram, event, this.first, this.last); }

  grab(event) {
    const time = this.under(event);
    this.held = Math.abs(time - this.cursors.A) <= Math.abs(time - this.cursors.B) ? "A" : "B";
    this.diagram.setPointerCapture(event.pointerId);
    this.move(this.held, time);
  }

  move(name, time, follow = false) {
    const at = (this.cursors[name] = clamp(time, 0, this.trace.end));
    const span = this.last - this.first;
    if (follow && (at < this.first || at > this.last)) this.show(at - span / 4, at + 0.75 * span);
    else this.draw();
  }

  toEdge(name, way) {
    const near = this.lanes.map((lane) => {
      const wire = this.trace.wires[lane];
      const count = edgesUpTo(wire, this.cursors[name] + way * 2e-5);
      return way > 0 ? wire[count + 1] : count ? wire[count] : undefined;
    }).filter((time) => time !== undefined);
    if (near.length) this.move(name, way > 0 ? Math.min(...near) : Math.max(...near), true);
  }

  choose(check) {
    [this.cursors.A, this.cursors.B, this.wanted] = [...check.span, check.wires];
    this.fit();
  }

  fit() {
    const [early, late] = Object.values(this.cursors).sort((a, b) => a - b);
    const margin = Math.max((late - early) * 0.25, 0.05);
    this.show(early - margin, late + margin);
  }

  zoom(factor, about = clamp(this.cursors.A, this.first, this.last)) {
    this.show(about - (about - this.first) * factor, about + (this.last - about) * factor);
  }

  slide() {
    const span = this.last - this.first;
    const first = ((this.trace.end - span) * this.pan.value) / this.pan.max;
    this.show(first, first + span);
  }

  show(first, last) {
    const span = clamp(last - first, 0.002, Math.max(this.trace.end, 0.002));
    this.first = clamp(first, 0, Math.max(this.trace.end - span, 0));
    this.last = this.first + span;
    this.pan.value = (this.pan.max * this.first) / (this.trace.end - span || 1);
    this.draw();
  }

  play() {
    const run = (this.run = this.run ? null : {});
    fill(this.playing, t(run ? "pause" : "play"));
    let before = performance.now();
    const frame = () => {
      if (!run || this.run !== run || !this.diagram.isConnected) return;
      const now = performance.now();
      this.move("A", this.cursors.A + ((now - before) / 1000) * parseInt(this.rate.value), true);
      before = now;
      if (this.cursors.A >= this.trace.end) this.play();
      else setTimeout(frame, 50);
    };
    frame();
  }

  draw() {
    const { A, B } = this.cursors;
    drawUnit(this.drawing, this.test.site, this.trace, A + 1e-5);
    drawDiagram(this.diagram, this.trace, this.lanes, this.first, this.last, this.cursors);
    for (const name of ["A", "B"]) this.fields[name].value = this.cursors[name].toFixed(4);
    fill(this.difference, `${decimal((B - A).toFixed(4))} s`);
    fill(this.step, this.test.steps.findLast((step) => step.time <= A)?.text);
  }
}

async function showPast(holder, name, number, at) {
  const asked = (holder.asked = {});
  fill(holder);
  let content;
  if (number === undefined) content = await (name ? runOf(name) : listOf());
  else {
    const [run, test] = await Promise.all([request(runPath(name)), request(`${runPath(name)}/tests/${number}`)]);
    content = new Replay(test, Number(at ?? test.breach ?? NaN)).element(run);
  }
  if (holder.asked === asked) fill(holder, content);
}
