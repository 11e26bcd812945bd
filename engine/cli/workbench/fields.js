// The control for one value.

import { capital, cross, fill, h, options, t } from "./dom.js";
import { at, edit, itemsOf, relocated, state, textOf } from "./store.js";

const NUMBER = /^[-+−]?[\d.,][\d.,\s]*(?:e[-+]?\d+)?$/i;
const MEASURE = /^([-+−]?[\d.,][\d., ]*?(?:e[-+]?\d+)?)\s*([a-zµ%‰°]\S*)$/i;

/** @param {Field} field */
export function symbolOf({ symbol, key }) {
  if (!symbol || symbol.base.length > 2) return h("span", { class: "key" }, key);
  const subscript = symbol.subscript && h("sub", {}, symbol.subscript);
  return h("span", { class: "symbol", title: key }, symbol.prefix, h("i", {}, symbol.base), subscript);
}

/** @param {string} unit */
const typeset = (unit) => unit.replace(/(?<=[a-z])[234]/gi, (power) => "²³⁴"[Number(power) - 2]);

export const barsHint = () => t("As in 4H20, H12 @ 150 mm, 3 #8 or auto. A semicolon starts another layer.");

/** @param {Field} field @param {Path} path @param {string} label */
function textBox(field, path, label) {
  const value = at(path);
  const isList = field.list || field.bars || field.many || Array.isArray(value);
  const input = h("input", { "aria-label": label, autocomplete: "off", spellcheck: "false" });
  const suffix = h("span", { class: "unit" });
  // A number alone takes the unit that stands beside it, and a unit that is typed replaces that one.
  let unit = field.unit ?? "";
  let changed = false;
  let shown = "";
  const show = (/** @type {string} */ text) => {
    const measure = field.unit !== undefined && !isList ? MEASURE.exec(text) : null;
    const isBare = text === "" || measure || NUMBER.test(text);
    if (text !== "") unit = measure?.[2] ?? (isBare ? "" : (field.unit ?? ""));
    [shown, input.value] = [text, measure?.[1] ?? text];
    suffix.textContent = isBare ? typeset(unit) : "";
  };
  const typed = () => {
    const text = input.value.trim();
    return NUMBER.test(text) ? `${text} ${unit}`.trim() : text;
  };
  input.addEventListener("input", () => {
    const text = typed();
    suffix.textContent = text === "" || NUMBER.test(input.value.trim()) ? typeset(unit) : "";
    const items = text.split(";").flatMap((item) => item.trim() || []);
    edit({ path, value: isList && items.length > (field.list ? 0 : 1) ? items : text });
    changed = true;
  });
  // The key stays while its value is retyped, and so does its comment.
  input.addEventListener("blur", () => {
    if (typed() === "" && (changed || at(path) === "")) edit({ path, value: null });
    if (changed) show(typed());
    changed = false;
  });
  // Through an alias, an edit elsewhere may change this value too.
  input.addEventListener("follow", () => {
    const text = textOf(at(relocated(path) ?? path));
    if (!changed && text !== shown) show(text);
  });
  show(textOf(value));
  if (field.bars) input.title = barsHint();
  if (field.derived) input.placeholder = t("worked out");
  else if (field.assumption) input.placeholder = t("assumed");
  return h("span", { class: "box" }, input, suffix);
}

/** Where several choices can hold at once, each has a list, and an empty one adds another. @param {Field} field @param {Path} path @param {string} label */
function choiceBox(field, path, label) {
  const choices = field.choices ?? [];
  const written = itemsOf(at(path)).flatMap((item) => (field.several ? String(item).split(/[+,]/) : String(item)));
  const list = (/** @type {string} */ word, spare = false) => {
    const known = choices.find(([value]) => value.toLowerCase() === word.trim().toLowerCase());
    const offered = [["", spare ? "+" : "–"], ...(known || word === "" ? [] : [[word, word]]), ...choices];
    const attributes = { "aria-label": spare ? t("{}: add another", label) : label, class: spare && "spare" };
    return h("select", attributes, ...options(offered, known?.[0] ?? word));
  };
  const lists = (written.length > 0 ? written : [""]).map((word) => list(word));
  if (field.several && written.length > 0) lists.push(list("", true));
  const onchange = () => {
    const value = lists.flatMap((one) => one.value || []).join(" + ");
    edit({ path, value: value || null }, field.several || field.reshapes || state.text.includes("&"));
  };
  return h("span", { class: "choices", onchange }, ...lists);
}

/** @param {Field} field @param {Path} path */
export const control = (field, path, label = field.meaning) =>
  (field.choices?.length ? choiceBox : textBox)(field, path, label);

/** Marks the place where errors at this path are shown. @param {Path} path */
export const placeOf = (path) => ({ "data-path": JSON.stringify(path) });

/** @param {Field} field @param {Path} path @param {boolean} [removable] */
export function fieldRow(field, path, removable) {
  const row = h("div", { class: "field", ...placeOf(path) });
  const onclick = () => /** @type {HTMLElement} */ (row.querySelector("input, select")).focus();
  const showsKey = field.symbol ? field.symbol.base.length <= 2 : false;
  fill(
    row,
    h("span", { class: "label", title: field.assumption ?? field.key, onclick }, capital(field.meaning)),
    showsKey ? symbolOf(field) : h("span"),
    control(field, path),
    removable && cross(t("Remove {}", field.meaning), () => edit({ path, value: null }, true)),
  );
  return row;
}
