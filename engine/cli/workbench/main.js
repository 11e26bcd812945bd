// Joins the parts of the page.

import { catalogue, report, whileBusy } from "./api.js";
import { all, byId, connectTabs, t } from "./dom.js";
import { download, openFiles, tableName } from "./files.js";
import { drawForm, followText, showFindings } from "./form.js";
import { opened, pinned } from "./keys.js";
import { check, markStale, showFailure, showMember } from "./results.js";
import { drawRules } from "./rules.js";
import { dialog, openExample, showStart } from "./start.js";
import { events, load, redo, refresh, state, undo } from "./store.js";
import { connectTrace } from "./trace.js";

const text = /** @type {HTMLTextAreaElement} */ (byId("text"));
const chooser = /** @type {HTMLInputElement} */ (byId("chooser"));
const languages = /** @type {HTMLSelectElement} */ (byId("language"));

function translate() {
  document.documentElement.lang = languages.value = state.lang;
  for (const element of all("[data-text]")) {
    element.dataset.text ||= element.textContent ?? "";
    element.textContent = t(element.dataset.text);
  }
}

function forgetDesign() {
  for (const choices of [opened, pinned]) choices.clear();
  for (const panel of all("[role=tabpanel]")) panel.scrollTop = 0;
  showFindings([], []);
}

function showText() {
  if (text.value !== state.text) text.value = state.text;
  byId("lines").textContent = Array.from(state.text.split("\n"), (_, index) => index + 1).join("\n");
  if (byId("name").textContent !== state.name) forgetDesign();
  byId("name").textContent = state.name;
  byId("table").textContent = state.table && `+ ${tableName()}`;
  byId("redo").toggleAttribute("disabled", state.undone.length === 0);
  byId("undo").toggleAttribute("disabled", state.history.length === 0);
  document.title = `${state.name} · calcsheet`;
}

/** @param {FileList | null | undefined} files */
function open(files) {
  if (!files?.length) return;
  dialog.close();
  openFiles([...files]);
  chooser.value = "";
}

addEventListener("unhandledrejection", (event) => report(event.reason));
addEventListener("dragover", (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault());
addEventListener("drop", (event) => {
  if (event.dataTransfer?.files.length) event.preventDefault();
  open(event.dataTransfer?.files);
});
events.addEventListener("stale", markStale);
for (const follow of [check, showText, followText]) events.addEventListener("changed", follow);
events.addEventListener("failed", (event) => event instanceof CustomEvent && showFailure(event.detail));
events.addEventListener("reshaped", (event) => drawForm(event instanceof CustomEvent ? event.detail : undefined));
events.addEventListener("selected", showMember);
events.addEventListener("adding", () => showStart(true));
text.addEventListener("input", () => load({ text: text.value }, "text"));
text.addEventListener("scroll", () => byId("lines").scrollTo(0, text.scrollTop));
chooser.addEventListener("change", () => open(chooser.files));
languages.addEventListener("change", () => {
  state.lang = languages.value;
  translate();
  refresh();
  if (!byId("rules").hidden) drawRules();
});
byId("new").addEventListener("click", () => showStart(false));
byId("open").addEventListener("click", () => chooser.click());
byId("undo").addEventListener("click", undo);
byId("redo").addEventListener("click", redo);
byId("rules").addEventListener("shown", drawRules);
for (const button of all("[data-download]")) {
  button.addEventListener("click", () => whileBusy(button, () => download(button.dataset.download ?? "")));
}
for (const list of all("[role=tablist]")) connectTabs(list);
connectTrace();
translate();

const { examples, pdf } = await catalogue();
all("[data-download=pdf]")[0].hidden = !pdf;
if (state.name) {
  await refresh();
} else {
  await openExample(examples.find(({ name }) => name === "beam") ?? examples[0]);
  await showStart(false);
}
