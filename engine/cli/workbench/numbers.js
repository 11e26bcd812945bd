// What a number in a drawing or a table stands for. They carry no links, so it is told from what the sheet prints.

import { all } from "./dom.js";
import { blockOf, blocks, blocksUnder, headingOver, memberAt, origins, outcomeOf } from "./sheet.js";

/** In millimetres. @type {Record<string, number>} */
const LENGTHS = { mm: 1, cm: 10, m: 1000, in: 25.4, inches: 25.4, pouces: 25.4, ft: 304.8 };
/** Two printings of one value, each to four figures, differ by less than this part of it. */
const ROUNDING = 1e-3;
const NUMBERS = /(?<![\p{L}\d#Ø])(\d+(?:[.,]\d+)?)(?![\p{L}\d])\s?([^\s,;)]*)/gu;

/** @typedef {{size: number, unit: string}} Amount */

/** @param {string} digits */
const sizeOf = (digits) => Number(digits.replace("−", "").replace(",", "."));

/** The numbers that a line or an input gives, and not those that it is worked from. @param {Element} line @returns {Amount[]} */
function resultsOf(line) {
  const numbers = all(line.matches("dd") ? "mn" : "mn.result, br ~ math mn", line);
  return numbers.map((number) => ({
    size: sizeOf(number.textContent),
    unit: number.nextElementSibling?.matches("mtext") ? number.nextElementSibling.textContent.trim() : "",
  }));
}

/** @param {Amount} a @param {Amount} b */
function isSame(a, b) {
  if (a.unit === b.unit) return a.size === b.size;
  const [one, other] = [a, b].map(({ size, unit }) => size * LENGTHS[unit]);
  return Math.abs(one - other) < ROUNDING * one;
}

/** The headings of a member and of its parts. @param {Element | null} heading */
function withParts(heading) {
  const name = memberAt(heading);
  const parts = blocks().filter((block) => block.matches(".level-1") && memberAt(block).startsWith(`${name}/`));
  return heading ? [heading, ...parts] : [];
}

/** @param {Element[]} within */
const linesIn = (within) =>
  within.flatMap((block) => [block, ...all("[id]", block)]).filter((line) => line.matches(".line[id], dd[id]"));

/** The lines of the first member, of this one and then its parts, that has any that fit. @param {Element} element @param {(line: Element) => boolean} fits */
function nearestLines(element, fits) {
  for (const heading of withParts(headingOver(element, ".level-1"))) {
    const lines = linesIn(blocksUnder(heading, ".level-1")).filter(fits);
    if (lines.length > 0) return lines;
  }
  return [];
}

/** @param {string} text @param {string[]} units Those of a number that has none. @returns {(line: Element) => boolean} */
function gives(text, units) {
  const amounts = [...text.matchAll(NUMBERS)].flatMap(([, digits, unit]) =>
    (unit ? [unit] : units).map((unit) => ({ size: sizeOf(digits), unit })),
  );
  return (line) => resultsOf(line).some((result) => result.size > 0 && amounts.some((one) => isSame(one, result)));
}

/** @param {Element} place */
const isDrawnValue = (place) =>
  // The numbers of a chart, which has a pale grid, mark its scales.
  place.matches('figure:not(:has([stroke="#ddd"])) text') && /\d/.test(place.textContent);

/** The lines of the structure that hands a part this value of a case; none for a lone member. @param {Element} cell */
function linesOfWhole(cell) {
  const name = memberAt(headingOver(cell, ".level-1"));
  const wholes = blocks().filter((block) => block.matches(".level-1") && name.startsWith(`${memberAt(block)}/`));
  return cell.matches(".numeric:has(mn)") ? linesIn(wholes.flatMap((whole) => blocksUnder(whole, ".level-1"))) : [];
}

/** Bars as they are written, or else every value equal to one in the label. @param {Element} label */
function ofLabel(label) {
  if (!isDrawnValue(label)) return [];
  const words = ` ${label.textContent} `;
  const bars = nearestLines(
    label,
    (line) => line.matches("dd") && words.includes(` ${all("b", line)[0]?.textContent} `),
  );
  const ofCaption =
    label
      .closest("figure")
      ?.querySelector("figcaption")
      ?.textContent.split(/[\s,.;()]+/) ?? [];
  return bars.length > 0 ? bars : nearestLines(label, gives(words, ofCaption));
}

/** @param {Element} line @param {string} start */
const begins = (line, start) => (line.querySelector(".formula") ?? line).textContent.startsWith(start);

/** The check that a row of the first page names as governing a member. @param {Element} member @param {Element} row */
function governing(member, row) {
  const cells = [...row.children].map((cell) => cell.textContent);
  const ratio = row.querySelector("td:has(+ td > .bar)")?.textContent ?? "";
  const checks = withParts(member).flatMap((heading) => blocksUnder(heading, ".level-1"));
  const isNamed = (/** @type {Element} */ check) =>
    cells.some((text) => text.startsWith(`${check.querySelector("h4, .meaning")?.textContent} (`));
  const named = checks.filter((check) => check.matches(".level-3[id], .outcome[id]") && isNamed(check));
  return named.filter((check) => outcomeOf(check).textContent.includes(ratio)).slice(0, 1);
}

/** Its row's check, the value that heads its column or its row, or the check that the table follows. @param {HTMLTableCellElement} cell */
function ofCell(cell) {
  const [row, table] = [cell.parentElement ?? cell, blockOf(cell)];
  const linked = document.getElementById(row.querySelector("a")?.hash.slice(1) ?? "");
  if (linked) return linked.matches(".level-1") ? governing(linked, row) : [linked];
  const heading = headingOver(cell, ".heading");
  if (heading?.matches(".level-3[id]")) return [heading];
  const head = cell.closest("table")?.rows[0].cells[cell.cellIndex];
  const [ofColumn, ofRow] = [head, row.firstElementChild].map((one) => one?.querySelector("math") && one.textContent);
  if (heading?.matches(".level-3")) {
    return linesIn(blocksUnder(heading, ".heading")).filter((line) => begins(line, `${ofColumn}=`));
  }
  return ofRow && table ? nearestLines(table, (line) => begins(line, `${ofRow}=`)) : [];
}

/** What the first page lists as assumed or given. @param {Element} formula */
const ofNote = (formula) =>
  formula.textContent.includes("=")
    ? linesIn(blocks())
        .filter((line) => begins(line, formula.textContent))
        .slice(0, 1)
    : [];

/** The part of a drawing, a table or the first page that lies under the pointer. @param {Element} element */
export const placeAt = (element) => element.closest("svg text, td, dd:not([id]) > math");

/** @param {Element[]} lines */
const sourcesAt = (lines) => lines.flatMap((line) => origins.get(line.id) ?? []);

/** What this place is the result of. @param {Element} place As `placeAt` gives it. */
export const namedBy = (place) =>
  sourcesAt(place instanceof HTMLTableCellElement ? ofCell(place) : place.matches("math") ? ofNote(place) : []);

/** The values that equal it, perhaps by chance. @param {Element} place */
export function equalTo(place) {
  if (place.matches("text")) return sourcesAt(ofLabel(place));
  const isEqual = gives(place.textContent, [""]);
  const isClaim = place.matches("td:first-child:has(math) ~ .numeric");
  return sourcesAt(isClaim ? nearestLines(place, isEqual) : linesOfWhole(place).filter(isEqual));
}

/** The numerical analyses behind a number that has no line of its own. @param {Element} place */
export function analysesBehind(place) {
  const isAnalysis = (/** @type {Element} */ line) => line.matches(".line:has(br)");
  const own = blocksUnder(headingOver(place, ".level-1"), ".level-1");
  const isReported = place.matches(".numeric") && headingOver(place, ".heading")?.matches(".level-3");
  return sourcesAt((isDrawnValue(place) || isReported ? linesIn(own) : linesOfWhole(place)).filter(isAnalysis));
}
