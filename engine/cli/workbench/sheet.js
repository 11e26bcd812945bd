// The sheet on the page, and finding one's way about it.

import { all, byId, fill, patch } from "./dom.js";

/** What stands at each anchor. @type {Map<string, Source>} */
export let origins = new Map();
/** @type {Checked["members"]} */
export let members = [];

const body = () => all(".blocks", byId("sheet"))[0];
export const blocks = () => [...body().children];

/** The server's own sheet, in which it has escaped all text. @param {Checked} answer */
export function showSheet(answer) {
  const page = new DOMParser().parseFromString(answer.sheet, "text/html");
  const style = `.sheet { ${page.querySelector("style")?.textContent ?? ""} }`;
  if (byId("sheet-style").textContent !== style) byId("sheet-style").textContent = style;
  for (const name of ["header", "footer"]) {
    fill(all(`#sheet > ${name}`)[0], ...(page.querySelector(name)?.childNodes ?? []));
  }
  patch(body(), [...(page.querySelector("main")?.children ?? [])]);
  origins = new Map(answer.origins.map((origin) => [origin.anchor, origin]));
  members = answer.members;
}

/** @param {Element} element */
export function copyOf(element) {
  const copy = /** @type {HTMLElement} */ (element.cloneNode(true));
  for (const named of [copy, ...all("[id]", copy)]) named.removeAttribute("id");
  return copy;
}

/** The block of the sheet that holds this, or of which the summary holds a copy. @param {Element} element */
export function blockOf(element) {
  const copied = element.closest("[data-block]")?.getAttribute("data-block");
  return copied ? blocks()[Number(copied)] : element.closest(".blocks > *");
}

/** @param {Element} element @param {string} level */
export function headingOver(element, level) {
  let block = blockOf(element);
  while (block && !block.matches(level)) block = block.previousElementSibling;
  return block;
}

/** The blocks under a heading, up to the next of this level. @param {Element | null} heading @param {string} level */
export function blocksUnder(heading, level) {
  const found = [];
  for (let block = heading?.nextElementSibling; block && !block.matches(level); block = block.nextElementSibling) {
    found.push(block);
  }
  return found;
}

/** @param {Element | null} heading */
export const memberAt = (heading) => members[Number(heading?.id.slice(1)) - 1]?.name ?? "";

/** A check's line is the outcome that ends its working. @param {Element} start */
export function outcomeOf(start) {
  if (start.matches(".outcome")) return start;
  return blocksUnder(start, ".heading").find((block) => block.matches(".outcome")) ?? start;
}

/** The member and the case in which something on the sheet is worked. @param {Element} element */
export function contextOf(element) {
  const heading = headingOver(element, ".heading");
  // Brief checks share a heading, and each has its anchor on its outcome.
  const check = heading?.id ? heading : outcomeOf(blockOf(element) ?? element);
  return { member: memberAt(headingOver(element, ".level-1")), ofCase: origins.get(check.id)?.case ?? null };
}
