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

// Its fields are made once, so that nothing is lost if the operator types while an answer is stored.
class ChecklistRow {
  constructor(row, send) {
    Object.assign(this, { row, send, stored: { answer: "", note: "" } });
    this.slip = html("p", { class: "slip", role: "alert" });
    this.typed = html("input", { placeholder: t("figure_hint") });
    this.note = html("input", { onchange: () => this.add(this.row.files.length) });
    this.files = html("input", { type: "file", multiple: "", onchange: () => this.add(row.takes_files) });
    this.choices = Object.entries(row.options).map(([answer, words]) => button(words, () => this.save({ answer }), { class: "choice", value: answer }));
    [this.kept, this.remarks] = [html("span", { class: "row" }), html("div")];
    this.fields = html("fieldset", { class: "row" }, this.choices,
      row.is_a_reading && [labelled("answer", this.typed), html("button", {}, t("save"))],
      labelled("note", this.note), labelled("photo", this.files), this.kept);
    const submitted = (event) => {
      event.preventDefault();
      if (row.is_a_reading) this.save({ answer: this.typed.value });
    };
    this.element = html("div", { "data-key": row.key },
      row.context && html("p", { class: "faint" }, row.context),
      html("p", {}, html("strong", {}, row.text)),
      html("p", { class: "faint" }, row.how),
      html("form", { onsubmit: submitted }, this.fields), this.slip, this.remarks);
  }

  // A note or a photo that comes before its answer waits in its field, and goes with that answer.
  add(standsAlone) {
    if (this.row.answer || this.saving || standsAlone) this.save();
    else fill(this.slip, t("not_stored"));
  }

  async save(change = {}) {
    fill(this.slip);
    this.saving = (this.saving ?? 0) + 1;
    try {
      await this.send(async () => {
        const note = this.note.value === this.stored.note ? {} : { note: this.note.value };
        return { key: this.row.key, ...note, files: await uploaded(this.files), ...change };
      }, () => { this.files.value = ""; });
    } catch (error) {
      fill(this.slip, error.message);
    } finally {
      this.saving -= 1;
    }
  }

  show(row, isClosed) {
    for (const [name, field] of [["answer", this.typed], ["note", this.note]]) {
      if (field.value === this.stored[name] && field.value !== row[name]) field.value = row[name];
    }
    [this.row, this.stored, this.fields.disabled] = [row, row, isClosed];
    for (const choice of this.choices) choice.setAttribute("aria-pressed", String(choice.value === row.answer));
    const file = ({ name, sha256 }) => html("span", { class: "chip" }, name, " ",
      button("✕", () => this.save({ remove: [sha256] }), { class: "small", "aria-label": `${t("remove")}: ${name}` }));
    const isAnswered = Boolean(row.answer) || row.files.length > 0;
    refill(this.kept, [row.files, isAnswered], () => [row.files.map(file), isAnswered && button(t("take_back"), () => this.save({ take_back: true }))]);
    refill(this.remarks, [row.origin, row.earlier], () => remarksOf(row));
  }
}

class Checklist {
  constructor(holder, name) {
    Object.assign(this, { holder, path: `${runPath(name)}/checklist`, parts: new Map(), rows: new Map(), queue: Promise.resolve(), asked: 0 });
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
  send(step, entryOf, stored) {
    const sent = this.queue.then(entryOf).then((entry) => request(this.path, { step, ...entry })).then(stored).then(() => this.refresh());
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
      if (!this.rows.has(row.key)) {
        this.rows.set(row.key, new ChecklistRow(row, (...all) => this.send(step.id, ...all)));
        holder.append(this.rows.get(row.key).element);
      }
      this.rows.get(row.key).show(row, isClosed);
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
