// Following a value back: its line of the sheet, its clause, and in turn all that it uses.

import { all, button, byId, cross, fill, h, showTab, t } from "./dom.js";
import { pathOfInput, reveal } from "./form.js";
import { showRule } from "./rules.js";

/** @type {Map<string, Source>} */
let origins = new Map();
/** @type {Checked["members"]} */
let members = [];
/** What is being followed, and the element to return to. @type {{origin: Source, from: Element | null} | null} */
let followed = null;

/** @param {Element} element */
export function copyOf(element) {
  const copy = /** @type {HTMLElement} */ (element.cloneNode(true));
  for (const named of [copy, ...all("[id]", copy)]) named.removeAttribute("id");
  return copy;
}

/** @param {Checked} checked */
export function setOrigins(checked) {
  origins = new Map(checked.origins.map((origin) => [origin.anchor, origin]));
  members = checked.members;
  // Lines come and go as the design changes, so an anchor may now stand for something else.
  const origin = origins.get(followed?.origin.anchor ?? "");
  followed = followed && origin && origin.name === followed.origin.name ? { ...followed, origin } : null;
  draw();
}

/** The blocks of the sheet from this element's back to the first. @param {Element} element */
function* backFrom(element) {
  for (let block = element.closest(".blocks > *"); block; block = block.previousElementSibling) yield block;
}

/** @param {Element} element @param {string} level */
const headingOver = (element, level) => [...backFrom(element)].find((block) => block.matches(level));

/** The member and the case in which something on the sheet is worked. @param {Element} element */
function contextOf(element) {
  const member = members[Number(headingOver(element, ".level-1")?.id.slice(1)) - 1]?.name ?? "";
  // Brief checks share a heading, and each has its anchor on its outcome.
  const heading = headingOver(element, ".heading");
  const check = heading?.id ? heading : outcomeOf(element.closest(".blocks > *") ?? element);
  return { member, ofCase: origins.get(check.id)?.case ?? null };
}

/** @param {string} anchor */
function showOnSheet(anchor) {
  showTab("sheet");
  for (const old of all(".marked")) old.classList.remove("marked");
  byId(anchor).classList.add("marked");
  byId(anchor).scrollIntoView({ block: "start" });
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

/** A check's line is the outcome that ends its working. @param {Element} start */
function outcomeOf(start) {
  let block = start.matches(".heading") ? start.nextElementSibling : start;
  while (block && !block.matches(".outcome, .heading")) block = block.nextElementSibling;
  return block?.matches(".outcome") ? block : start;
}

/** @param {Source} origin @param {boolean} open @returns {HTMLElement} */
function step(origin, open) {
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
    if (inner && inner !== origin) return step(inner, false);
    return h(
      "div",
      { class: "step" },
      ...row(use.given && t("Input"), use.meaning, use.text, editButton(element, use.name)),
    );
  };
  const list = h("div", { class: "uses" });
  const details = h("details", { open }, h("summary", { class: "step" }, ...cells), list);
  details.addEventListener("toggle", () => fill(list, ...(details.open ? uses.map(used) : [])));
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
  const { member, ofCase } = contextOf(byId(followed.origin.anchor));
  const title = [t("Where this comes from"), member, ofCase].filter(Boolean).join(" · ");
  fill(panel, h("h2", {}, title, cross(t("Close"), close)), step(followed.origin, true));
}

/** @param {Source} origin */
function follow(origin) {
  followed = { origin, from: followed?.from ?? document.activeElement };
  draw();
  all("summary, .step button", byId("trace"))[0]?.focus();
}

/** A cell of a table stands for its row's check, for the value that heads its column, or for the check above. @param {HTMLTableCellElement} cell */
function anchorOfCell(cell) {
  const link = cell.parentElement?.querySelector("a")?.getAttribute("href")?.slice(1);
  if (link || !cell.closest("#sheet")) return link;
  const head = cell.closest("table")?.rows[0].cells[cell.cellIndex]?.textContent ?? "";
  const lines = [...backFrom(cell)].flatMap((block) => (block.matches(".line") ? [block] : all(".line", block)));
  const worked = head && lines.find((line) => line.querySelector(".formula")?.textContent?.startsWith(`${head}=`));
  return worked ? worked.id : headingOver(cell, ".heading")?.id;
}

/** A force in the table of cases or loads is an input. @param {HTMLTableCellElement} cell */
function editCell(cell) {
  const name = cell.closest("table")?.rows[0].cells[cell.cellIndex]?.querySelector("math");
  const key = all("mi, mtext", name ?? h("span")).map((part) => part.textContent);
  const ofCase = cell.parentElement?.firstElementChild?.textContent ?? null;
  const path = pathOfInput(contextOf(cell).member, key.join("_").replaceAll(",", "_"), ofCase);
  if (path) reveal(path);
}

/** @param {Event} event */
function clicked(event) {
  if (!(event.target instanceof Element) || event.target.closest("button")) return;
  const link = event.target.closest("a")?.getAttribute("href")?.slice(1);
  if (link) event.preventDefault();
  else if (event.target.closest("#trace") || !getSelection()?.isCollapsed) return;
  const cell = event.target.closest("td");
  const line = event.target.closest(".line, dd, .heading");
  const anchor = link || (cell && anchorOfCell(cell)) || line?.id || (line && headingOver(line, ".heading")?.id);
  const origin = origins.get(anchor ?? "");
  if (origin) follow(origin);
  else if (anchor && (link || cell)) showOnSheet(anchor);
  else if (cell) editCell(cell);
}

export function connectTrace() {
  for (const panel of all(".sheet")) panel.addEventListener("click", clicked);
  addEventListener("keydown", (event) => {
    if (event.key === "Escape" && followed && !event.defaultPrevented) close();
  });
}
