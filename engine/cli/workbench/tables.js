// Cases, loads, claims and points: a row for each, and a column for each key that some row has.

import { button, capital, cross, h, notify, t } from "./dom.js";
import { control, placeOf, symbolOf } from "./fields.js";
import { pin, search, shownFields } from "./keys.js";
import { at, edit, events, isKeys, itemsOf, keysOf, settle } from "./store.js";

/** The first of `stem`, `stem 2`, … that is free. @param {string} stem @param {string[]} taken */
export function freeName(stem, taken) {
  const names = [stem, ...taken.map((_, index) => `${stem} ${index + 2}`)];
  return names.find((name) => !taken.includes(name)) ?? stem;
}

/** Adds to a list or a block, and puts the cursor there. @param {Path} path @param {Tree} value @param {string} [name] */
export async function add(path, value, name) {
  await settle();
  const count = itemsOf(at(path)).length;
  const target = [...path, name ?? String(count)];
  await edit(name || count > 0 ? { path: target, value } : { path, value: [value] });
  events.dispatchEvent(new CustomEvent("reshaped", { detail: target }));
}

/** Removes an item, and its list with the last. @param {Path} path */
export function removeItem(path) {
  const list = path.slice(0, -1);
  return edit({ path: Object.keys(at(list) ?? {}).length > 1 ? path : list, value: null }, true);
}

/** @param {Path} path @param {string} name @param {string[]} taken */
function nameBox(path, name, taken) {
  const input = h("input", { "aria-label": t("Name"), value: name, autocomplete: "off", spellcheck: "false" });
  input.addEventListener("change", () => {
    const rename = input.value.trim() || name;
    if (!taken.includes(rename)) return edit({ path, rename }, true);
    input.value = name;
    if (rename !== name) notify(t("Another row is named {} already.", rename));
  });
  return h("span", { class: "box name" }, input);
}

/**
 * @param {Path} path
 * @param {Field[]} fields
 * @param {{usual: string[], adding: string, first: Keys, stem?: string}} shape With a `stem`, the rows have names.
 */
export function table(path, fields, { usual, adding, first, stem }) {
  const value = at(path);
  const rows = Object.entries(isKeys(value) || Array.isArray(value) ? value : {});
  const written = rows.flatMap(([, row]) => Object.keys(keysOf(row)));
  const columns = shownFields(path, [...usual.filter((key) => written.includes(key)), ...written], usual, fields);
  const head = (/** @type {Field} */ field) =>
    h(
      "th",
      { scope: "col", title: field.meaning },
      (field.symbol && !field.choices?.length) || field.key === field.meaning
        ? symbolOf(field)
        : capital(field.meaning),
    );
  const line = (/** @type {string} */ name) => {
    const label = stem ? name : String(Number(name) + 1);
    const cell = (/** @type {Field} */ field) => {
      const place = [...path, name, field.key];
      return h("td", placeOf(place), control(field, place, `${field.meaning}, ${label}`));
    };
    const remove = cross(t("Remove {}", label), () => removeItem([...path, name]));
    const own = stem && h("td", {}, nameBox([...path, name], name, names));
    return h("tr", placeOf([...path, name]), own, ...columns.map(cell), h("td", {}, remove));
  };
  const heads = h("tr", {}, stem && h("th", { scope: "col" }, t("Name")), ...columns.map(head), h("td"));
  const names = rows.map(([name]) => name);
  const grid = h("table", {}, h("thead", {}, heads), h("tbody", {}, ...names.map(line)));
  const rest = rows.length > 0 ? fields.filter((field) => !columns.includes(field)) : [];
  return h(
    "div",
    { class: "rows", ...placeOf(path) },
    rows.length > 0 && h("div", { class: "grid" }, grid),
    h(
      "div",
      { class: "actions" },
      button(adding, () => add(path, first, stem && freeName(stem, names))),
      search(rest, t("Add a column"), ({ key }) => pin(path, key, [...path, names[0], key])),
    ),
  );
}
