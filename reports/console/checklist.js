// The operator's checklist. Each answer is stored as it is given, and can be corrected.
const CHECKLIST_MS = 2000;
const isOpenStep = (step) => ["waiting", "not_tested"].includes(step.verdict);
const answerWords = (row, answer) => row.options[answer] ?? (answer === "no" ? t("no") : answer);

function remarksOf(row) {
  const said = (given) => [answerWords(row, given.answer), given.note, ...given.files.map((file) => file.name)].filter(Boolean).join("; ");
  return [
    row.origin && html("p", { class: "faint" }, t("reused", { ...row.origin, unit: row.origin.unit || "–" })),
    row.earlier.map((given) => html("p", { class: "corrected" }, t("corrected", { time: moment(given.until), answer: said(given) }))),
  ];
}

// A note or a photo that is given before its answer waits in its field, and goes with that answer.
function rowOf(row, isClosed, send) {
  const slip = html("p", { class: "slip", role: "alert" });
  const typed = html("input", { value: row.answer, placeholder: t("figure_hint") });
  const note = html("input", { value: row.note, onchange: () => (row.answer || row.files.length) && save() });
  const files = html("input", { type: "file", multiple: "", onchange: () => (row.answer || row.takes_files) && save() });
  async function save(change = {}) {
    fill(slip);
    try {
      await send({ key: row.key, note: note.value, files: await uploaded(files), ...change });
    } catch (error) {
      fill(slip, error.message);
    }
  }
  const choice = ([answer, words]) => button(words, () => save({ answer }), { class: "choice", "aria-pressed": String(row.answer === answer) });
  const file = ({ name, sha256 }) => html("span", { class: "chip" }, name, " ",
    button("✕", () => save({ remove: [sha256] }), { class: "small", "aria-label": `${t("remove")}: ${name}` }));
  const submitted = (event) => {
    event.preventDefault();
    if (row.is_a_reading) save({ answer: typed.value });
  };
  return [
    row.context && html("p", { class: "faint" }, row.context),
    html("p", {}, html("strong", {}, row.text)),
    html("p", { class: "faint" }, row.how),
    html("form", { onsubmit: submitted }, html("fieldset", { class: "row", disabled: isClosed && "" },
      Object.entries(row.options).map(choice),
      row.is_a_reading && [labelled("answer", typed), html("button", {}, t("save"))],
      labelled("note", note), labelled("photo", files), row.files.map(file),
      (row.answer || row.files.length > 0) && button(t("take_back"), () => save({ take_back: true })))),
    slip, remarksOf(row),
  ];
}

class Checklist {
  constructor(holder, name) {
    Object.assign(this, { holder, path: `${runPath(name)}/checklist`, parts: new Map(), queue: Promise.resolve(), asked: 0 });
    this.head = html("div");
    this.onlyOpen = html("input", { type: "checkbox", onchange: () => this.show() });
    this.element = html("div", {}, html("div", { class: "card" }, this.head, html("label", { class: "tick" }, this.onlyOpen, t("only_open"))));
    fill(holder, this.element);
  }

  // Another tablet may be answering too.
  async follow() {
    await this.refresh();
    const again = () => this.element.isConnected && this.refresh().catch(() => {}).then(() => setTimeout(again, CHECKLIST_MS));
    setTimeout(again, CHECKLIST_MS);
  }

  async refresh() {
    const asked = ++this.asked;
    const list = await request(this.path);
    if (asked === this.asked) this.show((this.list = list));
  }

  // One after the other, so that the last click is the one that counts.
  send(entry) {
    const sent = this.queue.then(() => request(this.path, entry)).then(() => this.refresh());
    this.queue = sent.catch(() => {});
    return sent;
  }

  // Elements are kept from one update to the next, so that what is being typed stays.
  part(key, parent, make) {
    if (!this.parts.has(key)) this.parts.set(key, parent.appendChild(make()));
    return this.parts.get(key);
  }

  show() {
    const { list } = this;
    const tally = (steps) => t("steps_done", { done: steps.filter((step) => !isOpenStep(step)).length, total: steps.length });
    const every = list.places.flatMap((place) => place.steps);
    refill(this.head, [list.closed, tally(every)], () => [
      html("div", { class: "row spread" },
        html("div", { class: "row" }, html("h2", {}, `${t("checklist")}: ${titleOf(list)}`), flagsOf(list)),
        html("a", { href: `#past/${encodeURIComponent(list.name)}` }, t("to_the_run"))),
      html("p", { id: "steps-done" }, every.length ? tally(every) : t("no_steps")),
      list.closed ? html("p", { class: "alert" }, list.closed) : every.length > 0 && html("p", { class: "faint" }, t("checklist_hint")),
    ]);
    for (const place of list.places) {
      const card = this.part(`place ${place.name}`, this.element, () => html("details", { class: "card place" }, html("summary")));
      refill(card.firstChild, tally(place.steps), () => [html("strong", {}, place.name), html("span", { class: "faint" }, ` ${tally(place.steps)}`)]);
      for (const step of place.steps) this.showStep(step, card);
    }
  }

  showStep(step, card) {
    const holder = this.part(step.id, card, () => html("div", { class: "step", "data-step": step.clause }, html("div", { class: "row spread" })));
    holder.hidden = this.onlyOpen.checked && !isOpenStep(step);
    refill(holder.firstChild, step.verdict, () => [html("span", { class: "faint" }, step.clause), verdict(step.verdict)]);
    const isClosed = Boolean(this.list.closed) || session.role !== "operator";
    for (const row of step.rows) {
      const send = (entry) => this.send({ step: step.id, ...entry });
      refill(this.part(`row ${row.key}`, holder, () => html("div", { "data-key": row.key })), [row, isClosed], () => rowOf(row, isClosed, send));
    }
  }
}

// With no name it is the checklist of the run that is going on, or else of the latest.
async function showChecklist(holder, name) {
  const asked = (holder.asked = {});
  fill(holder);
  const { runs, running } = name ? {} : await request("runs");
  if (holder.asked !== asked) return;
  name ||= running || runs[0]?.name;
  if (name) await new Checklist(holder, name).follow();
  else fill(holder, html("p", { class: "card" }, t("no_runs")));
}
