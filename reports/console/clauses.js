// A run's heading and its clauses, as the journal has them so far.

function duration(seconds) {
  const minutes = Math.round(seconds / 60);
  if (seconds < 90) return `${Math.ceil(seconds / 5) * 5} s`;
  return minutes < 90 ? `${minutes} min` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}

const flagsOf = (run) =>
  [run.virtual && "virtual", run.spread && "spread", run.exitCode != null && !run.complete && "incomplete"]
    .filter(Boolean).map((flag) => html("span", { class: "flag" }, t(flag)));

function headOf(run, busy = false) {
  const title = `${run.plan} · ${run.crossing}${run.unit ? ` · ${run.unit}` : ""}`;
  const heading = html("div", { class: "row" }, html("h2", {}, title), flagsOf(run));
  if (run.progress) {
    const { done, total, secondsLeft } = run.progress;
    return [
      heading,
      html("progress", { value: done, max: total, "aria-label": t("progress", run.progress) }),
      html("div", { class: "row spread" },
        html("strong", {}, run.underWay.join("; ")),
        html("span", { id: "progress" }, t("progress", run.progress), secondsLeft && `. ${t("time_left", { time: duration(secondsLeft) })}`)),
    ];
  }
  // The report gets the witnesses' token, so that nothing in it could ever work the bench.
  const address = (file) => `/${runPath(run.name)}/${file}?token=${session.witnessToken}`;
  const resume = () => attempt(async () => {
    await request(`${runPath(run.name)}/resume`, {});
    location.hash = "run";
  });
  return [
    html("p", { class: `conformity ${run.standing}` }, run.sentence[language]),
    heading,
    html("p", { class: "outcome" }, outcome(run.exitCode, run.missed), "."),
    [run.stopped, run.unsafe].filter(Boolean).map((words) => html("p", {}, words)),
    html("div", { class: "row" }, busy ? t("reporting") : [
      run.documents.map((file) => html("a", { class: "button", href: address(file), target: "_blank", rel: "noreferrer" }, t(file))),
      run.canResume && button(t("resume"), resume, { class: "operator" }),
    ]),
  ];
}

function limitOf(check) {
  const { min, max, unit, declared } = check.limit;
  if (check.steady) return t("no_breach");
  if (unit === "yes/no") return t(min ? "yes" : "no");
  const [low, high] = [min, max].map((bound) => bound !== null && Number(bound.toPrecision(6)));
  const bounds = high === false ? `≥ ${low}` : low === false ? `≤ ${high}` : `${low} … ${high}`;
  return `${decimal(bounds)} ${unit.replace(/^1/, "")}${declared ? ` (${t("declared")})` : ""}`;
}

function checkWords(check) {
  const reading = { yes: t("yes"), no: t("no"), "no reading": t("no_reading") }[check.reading] ?? decimal(check.reading);
  return [
    verdict(check.verdict), ` ${check.name}: `, html("strong", {}, reading), `. ${t("limit")}: ${limitOf(check)}`,
    check.note && html("span", { class: "faint" }, ` (${check.note})`),
  ];
}

const replayLink = (name, test) => test.recorded &&
  html("a", { class: "button", href: `#past/${encodeURIComponent(name)}/${test.number}`, "aria-label": `${t("replay")}: ${test.title}` }, t("replay"));

async function explain(row, run) {
  const tests = await request(`${runPath(run)}/clause?id=${encodeURIComponent(row.dataset.clause)}`);
  refill(row.lastChild, tests, () => tests.map((test) => html("div", { class: "why" },
    html("div", { class: "row spread" }, html("strong", {}, test.title), replayLink(run, test)),
    test.findings.map((finding) => html("p", { class: "check" }, finding)),
    test.checks.map((check) => html("p", { class: "check" }, checkWords(check))))));
}

// Rows are kept from one update to the next, so that an open one stays open.
function showClauses(holder, run) {
  if (holder.run !== run.name) fill(holder, html("h3"), html("p", { class: "faint" }));
  holder.run = run.name;
  const counts = {};
  for (const clause of run.clauses) counts[clause.verdict] = (counts[clause.verdict] ?? 0) + 1;
  fill(holder.children[0], t("clauses"));
  fill(holder.children[1], Object.entries(counts).map(([name, count]) => `${t(name)}: ${count}`).join(" · "));
  const rows = new Map([...holder.querySelectorAll(".clause")].map((row) => [row.dataset.clause, row]));
  for (const clause of run.clauses) {
    const opened = (event) => event.target.open && attempt(() => explain(event.target, run.name));
    const row = rows.get(clause.id) ??
      holder.appendChild(html("details", { class: "clause", "data-clause": clause.id, ontoggle: opened }, html("summary"), html("div")));
    refill(row.firstChild, clause, () => [
      verdict(clause.verdict), html("strong", {}, clause.id), html("div", { class: "faint" }, clause[language] || clause.summary),
      clause.remarks[language] && html("div", { class: "remarks" }, clause.remarks[language]),
    ]);
    if (row.open) explain(row, run.name).catch(() => {});
  }
}
