// A test's question to the operator. It is no dialog, as that would put the stop button out of reach.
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

function promptOf({ number, question, labels }, run) {
  const heading = [
    html("h2", { tabindex: -1 }, t("question")),
    question.key !== question.text && question.kind !== "text" && html("p", { class: "faint" }, question.key),
    html("p", {}, html("strong", {}, labels[question.text])),
  ];
  if (session.role !== "operator") return heading;
  const [typed, note, files] = [html("input"), html("input"), html("input", { type: "file", multiple: "" })];
  const send = (text) => attempt(async () => {
    await request("answer", { number, text, note: note.value, files: await uploaded(files) });
  });
  const skip = () => attempt(() => request("answer", { number, skip: true }));
  const choices = {
    confirm: [["yes", `✓ ${t("yes")}`], ["no", `✗ ${t("no")}`]],
    choose: question.choices.map((choice) => [choice, labels[choice]]),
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
