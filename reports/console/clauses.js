// A run's heading and its clauses, as the journal has them so far.

function duration(seconds) {
  const minutes = Math.round(seconds / 60);
  if (seconds < 90) return `${Math.ceil(seconds / 5) * 5} s`;
  return minutes < 90 ? `${minutes} min` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}

const flagsOf = (run) =>
  [run.virtual && "virtual", run.spread && "spread", run.exitCode != null && !run.complete && "incomplete"]
    .filter(Boolean).map((flag) => html("span", { class: "flag" }, t(flag)));

const titleOf = (run) => [run.plan, run.crossing, run.unit].filter(Boolean).join(" · ");
const runLink = (name) => html("a", { href: `#past/${encodeURIComponent(name)}` }, name);

const checklistLink = ({ name, steps }) => steps.total > 0 &&
  html("a", { class: "button", href: `#checklist/${encodeURIComponent(name)}` }, t("open_checklist", steps));

// Remarks that have no translation are folded away on a page in another language.
const warningsOf = ({ warnings = [], inEnglish = [] }) => [
  warnings.map((line) => html("p", { class: "faint" }, line)),
  inEnglish.length > 0 && html("details", { class: "faint" }, html("summary", {}, t("in_english")), inEnglish.map((line) => html("p", { lang: "en" }, line))),
];

// What can be done with a run that has ended.
function actionsOf(run) {
  const [holder, said] = [html("div"), html("div", { role: "status" })];
  // The report gets the witnesses' token, so that nothing in it could ever work the bench.
  const link = (file) => html("a", { class: "button", href: `/${runPath(run.name)}/${file}?token=${session.witnessToken}`, target: "_blank", rel: "noreferrer" }, t(file));
  const begin = (what, order) => attempt(async () => {
    await request(`${runPath(run.name)}/${what}`, order);
    location.hash = "run";
  });
  const make = (file) => attempt(async () => {
    fill(holder, t("reporting"));
    try {
      const remarks = await request(`${runPath(run.name)}/reports`, { file, language });
      run = await request(runPath(run.name));
      fill(said, warningsOf(remarks), file === "dossier.pdf" && html("p", { class: "faint" }, t("sign_hint", run)));
    } finally {
      show();
    }
  });
  const firmware = html("input", { required: !run.virtual && "" });
  const retest = (event) => {
    event.preventDefault();
    begin("retest", { firmware: firmware.value });
  };
  const show = () => fill(holder,
    html("div", { class: "row" },
      checklistLink(run), run.documents.map(link),
      !run.signed && button(t("make_dossier"), () => make("dossier.pdf"), { class: "operator" }),
      !run.signed && !run.documents.includes("report.html") && button(t("make_report"), () => make("report.html"), { class: "operator" }),
      run.canResume && button(t("resume"), () => begin("resume", {}), { class: "operator" })),
    run.canRetest && html("form", { class: "row operator retest", onsubmit: retest }, labelled("firmware_now", firmware), html("button", {}, t("retest"))));
  return [show(), said];
}

function headOf(run, busy = false) {
  const heading = html("div", { class: "row" }, html("h2", {}, titleOf(run)), flagsOf(run), run.signed && html("span", { class: "chip" }, t("signed")));
  if (run.progress) {
    const { done, total, secondsLeft } = run.progress;
    return [
      heading,
      html("progress", { value: done, max: total, "aria-label": t("progress", run.progress) }),
      html("div", { class: "row spread" },
        html("strong", {}, run.underWay.join("; ")),
        html("span", { id: "progress" }, t("progress", run.progress), secondsLeft && `. ${t("time_left", { time: duration(secondsLeft) })}`)),
      checklistLink(run),
    ];
  }
  return [
    html("p", { class: `conformity ${run.standing}` }, run.sentence[language]),
    heading,
    html("p", { class: "outcome" }, outcome(run.exitCode, run.missed), "."),
    [run.stopped, run.unsafe].filter(Boolean).map((words) => html("p", {}, words)),
    run.retestOf.length > 0 && html("p", { class: "faint" }, t("retest_of", { runs: run.retestOf.join(", ") })),
    run.retestedIn && html("p", {}, t("retested_in"), " ", runLink(run.retestedIn)),
    busy ? html("p", {}, t("reporting")) : actionsOf(run),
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

function replayLink(name, test) {
  const [words, at] = test.breach === null ? [t("replay"), ""] : [t("replay_breach"), `/${test.breach}`];
  return test.recorded &&
    html("a", { class: "button", href: `#past/${encodeURIComponent(name)}/${test.number}${at}`, "aria-label": `${words}: ${test.title}` }, words);
}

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
  fill(holder.children[0], t("clauses"));
  fill(holder.children[1], t("counts", run.counts));
  const rows = new Map([...holder.querySelectorAll(".clause")].map((row) => [row.dataset.clause, row]));
  for (const [id, row] of rows) if (!run.clauses.some((clause) => clause.id === id)) row.remove();
  for (const clause of run.clauses) {
    const opened = (event) => event.target.open && attempt(() => explain(event.target, run.name));
    const row = rows.get(clause.id) ??
      holder.appendChild(html("details", { class: "clause", "data-clause": clause.id, ontoggle: opened }, html("summary"), html("div")));
    refill(row.firstChild, clause, () => [
      verdict(clause.verdict), html("strong", {}, clause.id), html("div", { class: "faint" }, clause.shown),
      clause.remarks[language] && html("div", { class: "remarks" }, clause.remarks[language]),
    ]);
    if (row.open) explain(row, run.name).catch(() => {});
  }
}
