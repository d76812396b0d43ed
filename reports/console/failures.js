// The failed clauses of a run, by their likely cause, each with a way to its breach.

function failuresOf(run) {
  const worst = ({ clause, check, message, test }) => html("div", { class: "why failure" },
    html("div", { class: "row spread" }, html("strong", {}, clause), replayLink(run.name, test)),
    html("p", { class: "check" }, check ? checkWords(check) : message),
    html("p", { class: "faint" }, test.title, test.breach !== null && `; ${t("breach_at", { time: decimal(test.breach.toFixed(3)) })}`));
  const cause = ({ tests, fault, following, worst: rows }, index) => [
    html("h3", {}, t("cause", { number: index + 1, tests }), fault && ` ${t("cause_after", { fault })}`),
    rows.map(worst),
    following.length > 0 && html("p", { class: "faint" }, t("following", { clauses: following.join(", ") })),
  ];
  return run.causes.length > 0 && html("section", { class: "card failures" },
    html("h2", {}, verdict("fail", t("failed_clauses", { count: run.counts.failed }))), run.causes.map(cause));
}
