// The operator's question. It is no dialog, as that would put the stop button out of reach.
let skippingRun = null;

function showPrompt(holder, state) {
  const prompt = state.active && state.prompt;
  const isNew = prompt && holder.number !== prompt.number;
  holder.number = prompt?.number;
  holder.hidden = !prompt;
  if (!prompt) return;
  if (isNew && skippingRun === state.run) request("answer", { number: prompt.number, skip: true }).catch(() => {});
  refill(holder, prompt, () => promptOf(prompt, state.run));
  if (isNew) holder.firstChild.focus();
}

function promptOf({ number, question }, run) {
  const heading = [
    html("h2", { tabindex: -1 }, t("question")),
    question.key !== question.text && html("p", { class: "faint" }, question.key),
    language !== "en" && question.translation && html("p", {}, html("strong", {}, question.translation)),
    html("p", {}, html("strong", {}, question.text)),
  ];
  if (session.role !== "operator") return heading;
  const [typed, note, files] = [html("input"), html("input"), html("input", { type: "file", multiple: "" })];
  const send = (text) => attempt(async () => {
    const upload = async (file) => (await request(`upload?name=${encodeURIComponent(file.name)}`, file)).file;
    await request("answer", { number, text, note: note.value, files: await Promise.all([...files.files].map(upload)) });
  });
  const skip = () => attempt(() => request("answer", { number, skip: true }));
  const choices = {
    confirm: [["yes", `✓ ${t("yes")}`], ["no", `✗ ${t("no")}`]],
    choose: question.choices.map((choice) => [choice, choice]),
  }[question.kind];
  if (question.kind === "reading") typed.placeholder = `${t("figure_hint")}: ${question.limit.unit.replace(/^1/, "")}`;
  const submitted = (event) => {
    event.preventDefault();
    if (!choices) send(typed.value);
  };
  return [heading, html("form", { onsubmit: submitted },
    html("div", { class: "fields" },
      ["reading", "text"].includes(question.kind) && labelled("answer", typed),
      question.kind !== "text" && [labelled("photo", files), labelled("note", note)]),
    html("div", { class: "row" },
      choices ? choices.map(([value, words]) => button(words, () => send(value))) : html("button", {}, t("send")),
      button(t("skip"), skip),
      button(t("skip_all"), () => { skippingRun = run; skip(); })))];
}
