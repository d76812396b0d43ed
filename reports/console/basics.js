// Elements, words and requests. Text only ever enters the page as text.
const TOKEN = new URLSearchParams(location.search).get("token");
const $ = (selector) => document.querySelector(selector);
const clamp = (value, least, most) => Math.min(Math.max(value, least), most);

let language = [localStorage.language, navigator.language.slice(0, 2), "en"].find((l) => l in WORDS);
let session = { role: "", choices: {} };

function t(key, values = {}) {
  return (WORDS[language][key] ?? key).replace(/\{(\w+)\}/g, (_, name) => values[name]);
}

function decimal(text) {
  return String(text).replace(/(?<=\d)\.(?=\d)/g, t("decimal_mark"));
}

function filled(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else if (value !== false && value != null) element.setAttribute(name, value);
  }
  return fill(element, children);
}

function fill(element, ...children) {
  element.replaceChildren(...children.flat(9).filter((child) => child || child === 0));
  return element;
}

const html = (tag, attributes = {}, ...children) => filled(document.createElement(tag), attributes, children);
const shape = (tag, attributes = {}, ...children) =>
  filled(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
const button = (words, onclick, more = {}) => html("button", { type: "button", onclick, ...more }, words);
const labelled = (word, control) => html("label", {}, t(word), control);
const options = (names) => names.map((name) => html("option", { value: name }, name));

// Rebuilds an element only when what it shows has changed, so that focus and typing survive.
function refill(element, data, build) {
  const key = JSON.stringify([language, data]);
  if (element.shown !== key) fill(element, build());
  element.shown = key;
}

const MARKS = { pass: "✓", fail: "✗", error: "!", inconclusive: "?", waiting: "…", running: "▶", in_part: "◐" };
const verdict = (name, words = t(name)) => html("span", { class: `verdict ${name}` }, `${MARKS[name] ?? "–"} ${words}`);
const outcome = (code, missed) => code === 0 && missed.length
  ? verdict("in_part", `${t("missed")}: ${missed.join(", ")}`)
  : verdict({ 0: "pass", 1: "fail", 3: "inconclusive" }[code], t(`exit_${code}`));

async function request(path, body) {
  const headers = { Authorization: `Bearer ${TOKEN}` };
  const sent = body === undefined
    ? { signal: AbortSignal.timeout(path.startsWith("state") ? 3000 : 60000) }
    : { method: "POST", body: body instanceof Blob ? body : JSON.stringify(body) };
  const response = await fetch(`/api/${path}${path.includes("?") ? "&" : "?"}lang=${language}`, { headers, ...sent });
  const text = await response.text();
  const isJson = response.headers.get("content-type")?.includes("json");
  if (!response.ok) throw new Error(isJson ? JSON.parse(text).error : text);
  return JSON.parse(text);
}

// The handles of a field's files.
const uploaded = (field) =>
  Promise.all([...field.files].map(async (file) => (await request(`upload?name=${encodeURIComponent(file.name)}`, file)).file));

const moment = (stamp) => new Date(stamp).toLocaleString(language === "en" ? "en-GB" : language);

const runPath = (name) => `runs/${encodeURIComponent(name)}`;

// What went wrong with the operator's last action stays on show until the next.
let complaint = "";
async function attempt(action) {
  complaint = "";
  try {
    await action();
  } catch (error) {
    complaint = error.message;
  }
}
