// Checking the design as it changes, and showing the verdict or what stands in its way.

import { Refusal, unanswered } from "./api.js";
import { all, button, byId, fill, h, message, showTab, t } from "./dom.js";
import { postDesign } from "./files.js";
import { memberIndex, reveal, showFindings } from "./form.js";
import { isUnsized, languageOf, worded } from "./problems.js";
import { members, showSheet } from "./sheet.js";
import { chooseButton } from "./sizing.js";
import { isSettled, refresh, state } from "./store.js";
import { showSummary } from "./summary.js";
import { redrawTrace } from "./trace.js";

/** The milliseconds for which results stay as they are, so that a quick check does not make them flicker. */
const GRACE = 300;

/** @type {Refusal | null} */
let refusal = null;
/** The name of the design whose results are on show. */
let shownName = "";
let running = false;
let again = false;
/** @type {ReturnType<typeof setTimeout> | undefined} */
let fading;

/** Until the next answer, what is on show belongs to an earlier design. */
export function markStale() {
  document.body.dataset.state = "working";
  fading ??= setTimeout(() => document.body.classList.add("slow", "outdated"), GRACE);
}

/** One check runs at a time, and only the answer for the latest text is shown. */
export async function check() {
  again = true;
  if (running) return;
  running = true;
  while (again) {
    again = false;
    const isLatest = () => !again && isSettled();
    try {
      const answer = await (await postDesign("check")).json();
      if (isLatest()) showAnswer(answer, null);
    } catch (error) {
      if (isLatest()) showFailure(error);
    }
  }
  running = false;
}

/** The last results stay for reference, unless they are another file's. @param {unknown} error */
export function showFailure(error) {
  if (!(error instanceof Refusal)) console.error(error);
  const blank = shownName === state.name ? null : { sheet: "", members: [], origins: [] };
  showAnswer(blank, error instanceof Refusal ? error : unanswered());
}

/** @param {Checked | null} answer @param {Refusal | null} failure */
function showAnswer(answer, failure) {
  refusal = failure;
  if (answer) {
    shownName = state.name;
    showSheet(answer);
    redrawTrace();
  }
  showVerdict();
  if (answer) showMember();
  else showFindings(refusal?.problems ?? [], []);
  clearTimeout(fading);
  fading = undefined;
  document.body.classList.remove("slow");
  document.body.classList.toggle("outdated", refusal !== null);
  document.body.dataset.state = refusal ? "unreadable" : "current";
}

/** @param {number} line */
function goToLine(line) {
  const text = /** @type {HTMLTextAreaElement} */ (byId("text"));
  const lines = text.value.split("\n");
  const start = lines.slice(0, line - 1).reduce((sum, { length }) => sum + length + 1, 0);
  showTab("yaml");
  text.focus();
  text.setSelectionRange(start, start + (lines[line - 1]?.length ?? 0));
  text.scrollTop = (text.scrollHeight * line) / lines.length - text.clientHeight / 2;
}

/** @param {Problem} problem */
function problemItem(problem) {
  const { line, path } = problem;
  const { cause, remedy } = worded(problem);
  const go = () => (path?.length && !byId("form").hidden ? reveal(path) : goToLine(line ?? 1));
  const words = h("span", { lang: languageOf(problem) }, h("b", {}, ...message(cause)), ...message(remedy));
  return h("li", {}, line ? button(t("Line {}", String(line)), go) : null, words);
}

function showVerdict() {
  const badge = (/** @type {HTMLElement} */ banner) =>
    h("span", { class: banner.classList[1] }, banner.firstElementChild?.textContent);
  if (!refusal) {
    fill(byId("verdict"), ...all(".blocks > .banner").map(badge));
    return fill(byId("problems"));
  }
  const { problems, passing } = refusal;
  const action = passing ? button(t("Try again"), refresh) : problems.some(isUnsized) && chooseButton();
  const heading = t("The design is not checked until this is mended. Any results below are out of date.");
  fill(byId("verdict"), h("span", { class: "plain" }, t("Not checked")));
  fill(byId("problems"), h("p", {}, heading, " ", action), h("ul", {}, ...problems.map(problemItem)));
}

/** What concerns the member in the form. */
export function showMember() {
  const isChosen = (/** @type {string} */ name) => memberIndex(name) === state.member;
  const needs = refusal ? [] : members.filter(({ name }) => isChosen(name)).flatMap((member) => member.needs);
  showFindings(refusal?.problems ?? [], [...new Set(needs)]);
  showSummary(isChosen);
}
