// Following a value back: its line of the sheet, its clause, and in turn all that it uses.

import { all, button, byId, cross, fill, h, showTab, t } from "./dom.js";
import { pathOfInput, reveal } from "./form.js";
import { analysesBehind, equalTo, namedBy, placeAt } from "./numbers.js";
import { showRule } from "./rules.js";
import { contextOf, copyOf, headingOver, origins, outcomeOf } from "./sheet.js";

/**
 * What is being followed, with the steps that are open and the element to return to.
 * @type {{sources: Source[], context: string, remark: string, open: Set<string>, from: Element | null} | null}
 */
let followed = null;

/** @param {Source} origin */
function contextWords(origin) {
  const { member, ofCase } = contextOf(byId(origin.anchor));
  return [member, ofCase].filter(Boolean).join(" · ");
}

/** Lines come and go as the design changes, so each is found again by its name, member and case. */
export function redrawTrace() {
  if (!followed) return;
  const { sources, context } = followed;
  const again = sources.flatMap(({ name, anchor }) => {
    const alike = [...origins.values()].filter((origin) => origin.name === name && contextWords(origin) === context);
    return alike.find((origin) => origin.anchor === anchor) ?? (alike.length === 1 ? alike : []);
  });
  followed = again.length > 0 ? { ...followed, sources: again, remark: "" } : null;
  draw();
}

/** @param {string} anchor */
async function showOnSheet(anchor) {
  showTab("sheet");
  for (const old of all(".marked")) old.classList.remove("marked");
  byId(anchor).classList.add("marked");
  // The blocks above take their true heights only as they come near.
  for (let frame = 0; frame < 4; frame++) {
    document.getElementById(anchor)?.scrollIntoView({ block: "start" });
    await new Promise(requestAnimationFrame);
  }
}

/** @param {Element} element @param {string} name */
function editButton(element, name) {
  const { member, ofCase } = contextOf(element);
  const path = pathOfInput(member, name, ofCase);
  return path && button(t("Edit"), () => reveal(path));
}

/** @param {Child} clause @param {Child} meaning @param {Child} formula @param {Child} action */
const row = (clause, meaning, formula, action) => [
  h("span", { class: "where" }, clause),
  h("span", { class: "meaning" }, meaning),
  h("span", { class: "formula" }, formula),
  h("span", {}, action),
];

/** @param {Source} origin @param {string} trail The names that lead to it. @returns {HTMLElement} */
function step(origin, trail) {
  const { anchor, rule, uses, name } = origin;
  const element = byId(anchor);
  if (!rule) {
    const value = h("span", {}, ...copyOf(element).childNodes);
    const meaning = element.previousElementSibling?.textContent;
    return h("div", { class: "step" }, ...row(t("Input"), meaning, value, editButton(element, name)));
  }
  const isCheck = element.matches(".heading");
  const line = isCheck ? outcomeOf(element) : element;
  const clause = button(line.querySelector(".clause")?.textContent || t("Rule"), () => showRule(rule));
  const meaning = (isCheck ? element.firstElementChild : line.querySelector(".meaning"))?.textContent;
  const formula = copyOf(line.querySelector(".formula") ?? line);
  const cells = row(
    clause,
    meaning,
    formula,
    button(t("On the sheet"), () => showOnSheet(anchor)),
  );
  if (uses.length === 0) return h("div", { class: "step" }, ...cells);
  const used = (/** @type {Use} */ use) => {
    const inner = origins.get(use.anchor ?? "");
    if (inner && inner !== origin) return step(inner, `${trail}/${use.name}`);
    return h(
      "div",
      { class: "step" },
      ...row(use.given && t("Input"), use.meaning, use.text, editButton(element, use.name)),
    );
  };
  const list = h("div", { class: "uses" });
  const open = followed?.open.has(trail);
  const details = h("details", { open }, h("summary", { class: "step" }, ...cells), list);
  if (open) fill(list, ...uses.map(used));
  details.addEventListener("toggle", () => {
    followed?.open[details.open ? "add" : "delete"](trail);
    if (!list.firstChild) fill(list, ...uses.map(used));
  });
  return details;
}

function close() {
  if (followed?.from instanceof HTMLElement) followed.from.focus();
  followed = null;
  draw();
}

function draw() {
  const panel = byId("trace");
  panel.hidden = !followed;
  if (!followed) return fill(panel);
  const { sources, context, remark } = followed;
  const title = h("h2", {}, `${t("Where this comes from")} · ${context}`, cross(t("Close"), close));
  const steps = sources.map((source) => step(source, source.name));
  const scrolled = panel.scrollTop;
  fill(panel, title, remark && h("p", { class: "hint" }, remark), ...steps);
  panel.scrollTop = scrolled;
}

/** @param {Source[]} sources */
function follow(sources, remark = "") {
  const open = new Set(sources.length === 1 ? [sources[0].name] : []);
  followed = {
    sources,
    context: contextWords(sources[0]),
    remark,
    open,
    from: followed?.from ?? document.activeElement,
  };
  draw();
  all("summary, .step button", byId("trace"))[0]?.focus();
}

/** A table has other cases and places than the one that is worked. @param {Element} place @param {Source[]} sources */
function remarkOn(place, sources) {
  const text = place.textContent;
  const isPrinted = (/** @type {Source} */ { anchor }) => {
    const line = byId(anchor).matches(".heading") ? outcomeOf(byId(anchor)) : byId(anchor);
    return line.textContent.replace(/\s/g, "").includes(text.replace(/\s/g, ""));
  };
  const isOther = place.matches(".numeric") && !sources.some(isPrinted);
  return isOther ? t("The sheet has no working for {}. It works this quantity as follows.", text) : "";
}

/** A force in the table of cases or loads is an input. @param {Element} cell */
function inputOf(cell) {
  if (!(cell instanceof HTMLTableCellElement)) return;
  const name = cell.closest("table")?.rows[0].cells[cell.cellIndex]?.querySelector("math");
  const key = all("mi, mtext", name ?? h("span")).map((part) => part.textContent);
  const ofCase = cell.parentElement?.firstElementChild?.textContent ?? null;
  if (!name || !cell.textContent) return;
  const { member } = contextOf(cell);
  // A combination is a sum of the loads.
  return pathOfInput(member, key.join("_").replaceAll(",", "_"), ofCase) ?? pathOfInput(member, "loads", null);
}

/** What a click here does, if anything. @param {Element} place */
function actionAt(place) {
  const named = namedBy(place);
  if (named.length > 0) return () => follow(named, remarkOn(place, named));
  const path = inputOf(place);
  if (path) return () => reveal(path);
  const equal = equalTo(place);
  if (equal.length > 0) return () => follow(equal, t("Values on the sheet that match “{}”:", place.textContent));
  const analyses = analysesBehind(place);
  const remark = t(
    "“{}” has no line of its own. It follows from the inputs and from these analyses:",
    place.textContent,
  );
  return analyses.length > 0 ? () => follow(analyses, remark) : undefined;
}

/** @param {Event} event */
function clicked(event) {
  if (!(event.target instanceof Element) || event.target.closest("button")) return;
  const link = event.target.closest("a")?.hash.slice(1);
  if (link) event.preventDefault();
  else if (event.target.closest("#trace") || !getSelection()?.isCollapsed) return;
  const place = link ? null : placeAt(event.target);
  if (place) return actionAt(place)?.();
  const line = event.target.closest(".line, dd, .heading");
  const origin = origins.get(link || line?.id || (line && headingOver(line, ".heading")?.id) || "");
  if (origin) follow([origin]);
  else if (link) showOnSheet(link);
}

/** @param {Event} event */
function pointed({ target }) {
  const place = target instanceof Element && !target.closest("#trace") && placeAt(target);
  if (place) place.classList.toggle("traceable", Boolean(actionAt(place)));
}

export function connectTrace() {
  for (const panel of all(".sheet")) {
    panel.addEventListener("click", clicked);
    panel.addEventListener("pointerover", pointed);
  }
  addEventListener("keydown", (event) => {
    if (event.key === "Escape" && followed && !event.defaultPrevented) close();
  });
}
