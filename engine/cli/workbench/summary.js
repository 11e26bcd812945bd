// The verdict, and the drawings and utilisations of one member, all taken from the sheet.

import { byId, h, patch, t } from "./dom.js";
import { blocks, blocksUnder, copyOf, memberAt } from "./sheet.js";

/** @param {(name: string) => boolean} isChosen Whether a name on the sheet is that of the member in the form. */
export function showSummary(isChosen) {
  const sheet = blocks();
  const copy = (/** @type {Element} */ block) => {
    const own = copyOf(block);
    own.dataset.block = String(sheet.indexOf(block));
    return own;
  };
  const brief = (/** @type {Element} */ heading) => {
    const own = blocksUnder(heading, ".level-1");
    const figures = own.filter((block) => block.matches("figure")).map(copy);
    const checks = own.find((block) => block.matches(".level-2 + .scroll:has(.badge)"));
    return [copy(heading), h("div", { class: "figures" }, ...figures), ...(checks ? [copy(checks)] : [])];
  };
  const headings = sheet.filter((block) => block.matches(".level-1"));
  const front = headings.length > 0 ? sheet.slice(0, sheet.indexOf(headings[0])) : sheet;
  const scope = front.findLastIndex((block) => block.matches(".level-2:has(+ dl)"));
  const lead = front.slice(1, scope).map(copy);
  const banners = lead.filter((block) => block.matches(".banner"));
  const [first, ...parts] = headings.filter((heading) => isChosen(memberAt(heading))).map(brief);
  const overview = first && headings.length === 1 ? [] : lead.filter((block) => !banners.includes(block));
  let own = [...(first ?? []), ...overview];
  // A structure's drawing is followed by the table of its parts, and a lone member by that of the others.
  if (parts.length > 0) own = [...first.slice(0, 2), ...overview, ...first.slice(2), ...parts.flat()];
  if (!first && sheet.length > 0) own.unshift(h("p", {}, t("The sheet has no working for the member in the form.")));
  patch(byId("summary"), [...banners, ...own, ...front.slice(scope).map(copy)]);
}
