// The form of one member: its values, bars, cases and parts.

import { button, capital, cross, h, language, t } from "./dom.js";
import { barsHint, fieldRow, placeOf } from "./fields.js";
import { BAR_WORDS } from "./french/page.js";
import { section, usualKeys, valueRows } from "./keys.js";
import { chooseButton } from "./sizing.js";
import { at, edit, isKeys, itemsOf, keysOf } from "./store.js";
import { add, removeItem, table } from "./tables.js";

const JOIN_KEYS = ["elements", "between", "axes"];
export const OWN_KEYS = ["id", "kind", "title", "cases", "loads", "claims", ...JOIN_KEYS];

/** @param {Keys[]} models @param {string} key */
const rowsOf = (models, key) => models.flatMap((model) => Object.values(model[key] ?? {}).filter(isKeys));

/** @param {Path} path @param {Field[]} fields @param {Keys[]} models */
function cases(path, fields, models) {
  const named = fields.map((field) => (field.key === "state" ? { ...field, meaning: t("Limit state") } : field));
  const usual = ["state", ...usualKeys(rowsOf(models, "cases").filter(({ state }) => state === "uls"))];
  const shape = { usual, adding: t("Add a case"), first: { state: "uls" }, stem: t("Case") };
  return table([...path, "cases"], named, shape);
}

/** @param {Path} path @param {Form} form @param {Keys[]} models */
function loads(path, form, models) {
  const fields = [...form.load, { key: "group", meaning: t("Group") }];
  const category = fields.find(({ key }) => key === "category")?.choices?.[0]?.[0] ?? "";
  const usual = ["category", ...usualKeys([...rowsOf(models, "loads"), ...rowsOf(models, "cases")])];
  const shape = { usual, adding: t("Add a load"), first: { category }, stem: t("Load") };
  return table([...path, "loads"], fields, shape);
}

/** @param {Path} path */
function claims(path) {
  const fields = [
    { key: "name", meaning: t("Name in the rules") },
    { key: "value", meaning: t("Value") },
    { key: "case", meaning: t("Case") },
    { key: "source", meaning: t("Source") },
  ];
  const place = [...path, "claims"];
  const shape = { usual: fields.map(({ key }) => key), adding: t("Add a figure"), first: {} };
  const title = t("Designer's figures to compare ({})", String(itemsOf(at(place)).length));
  return section(title, place, false, table(place, fields, shape));
}

/** The keys that hold rows, such as the points of a profile. @param {Path} path @param {Field[]} fields @param {Keys[]} models */
function rowLists(path, fields, models) {
  const lists = fields.filter(({ list }) => list);
  return lists.flatMap(({ key, meaning }) => {
    const columns = usualKeys(rowsOf([keysOf(at(path)), ...models], key));
    if (columns.length === 0) return [];
    const place = [...path, key];
    const shape = { usual: columns, adding: t("Add a row"), first: {} };
    const named = columns.map((column) => ({ key: column, meaning: column, unit: "m" }));
    return [{ key, editor: section(meaning, place, at(place) !== undefined, table(place, named, shape)) }];
  });
}

/** Blocks that the form knows nothing of, such as a part of a part. @param {Path} path @param {string[]} known @returns {HTMLElement[]} */
function otherBlocks(path, known) {
  const others = Object.entries(at(path) ?? {}).filter(
    ([key, value]) => !known.includes(key) && itemsOf(value).some(isKeys),
  );
  return others.map(([key]) => {
    const place = [...path, key];
    const remove = button(t("Remove {}", key), () => edit({ path: place, value: null }, true));
    const { values } = valueRows(place, [], []);
    return section(key, place, true, h("div", placeOf(place), ...values, ...otherBlocks(place, []), remove));
  });
}

/** @param {Field} field */
function withMeaning(field) {
  const words = field.key.split("_").map((word) => (language() === "fr" && BAR_WORDS[word]) || word);
  return field.meaning ? field : { ...field, meaning: t("Bars: {}", words.join(", ")) };
}

/** A part, one of its zones, or one of its repeats. @param {Path} path @param {Block} block @param {string[]} usual @param {Field[]} own */
function partValues(path, block, usual, own = []) {
  const lead = own.map(({ key }) => key);
  const elsewhere = ["zones", "cases", "claims", ...lead];
  const { values, bars, more } = valueRows(path, block.fields.map(withMeaning), usual, elsewhere);
  const written = keysOf(at(path));
  return [
    ...own.map((field) => fieldRow(field, [...path, field.key])),
    ...values,
    ...bars,
    more,
    ...otherBlocks(path, elsewhere),
    "cases" in written && cases(path, block.case, []),
    "claims" in written && claims(path),
  ];
}

/** @param {Path} path @param {Block} block @param {string[]} usual @param {Field} lead @param {string} title */
function pieces(path, block, usual, lead, title) {
  return itemsOf(at(path)).map((_, index) => {
    const place = [...path, String(index)];
    const name = `${title} ${index + 1}`;
    const remove = cross(t("Remove {}", name), () => removeItem(place));
    return h("fieldset", placeOf(place), h("legend", {}, name, remove), ...partValues(place, block, usual, [lead]));
  });
}

/** @param {Path} path @param {Block} block @param {Keys[]} models */
function part(path, block, models) {
  const theirs = models.flatMap((model) => itemsOf(model[block.key]).filter(isKeys));
  const usual = usualKeys(theirs.map((one) => ({ ...one, ...keysOf(itemsOf(one.zones)[0]) })));
  const zones = [...path, "zones"];
  const zoned = itemsOf(at(zones)).map(keysOf);
  const inZones = zoned.flatMap(Object.keys);
  const body = block.repeats
    ? pieces(path, block, usual, { key: "id", meaning: t("Name") }, capital(block.title))
    : partValues(path, block, zoned.length > 0 ? [] : usual);
  if (block.end && !block.repeats) {
    const end = { ...block.end, meaning: t("Ends at (blank for the last zone)"), derived: false, assumption: null };
    body.push(...pieces(zones, block, [...new Set(inZones)], end, t("Zone")));
  }
  const adding = block.repeats
    ? button(t("Add another"), () => add(path, {}))
    : block.end && button(t("Add a zone"), () => add(zones, {}));
  const written = at(path) !== undefined;
  const remove = written && button(t("Clear"), () => edit({ path, value: null }, true));
  const content = h("div", placeOf(path), ...body, h("div", { class: "actions" }, adding, remove));
  return section(capital(block.title), path, written, content);
}

/** @param {Path} path @param {HTMLElement[]} rows */
function reinforcement(path, rows) {
  const choose = chooseButton(rows.map((row) => JSON.parse(row.dataset.path ?? "")));
  const foot = h("div", { class: "actions foot" }, h("span", { class: "hint" }, barsHint()), choose);
  return section(t("Reinforcement"), [...path, "bars"], true, ...rows, foot);
}

/** @param {Path} path */
function joining(path) {
  const axes = [
    ["usual", t("usual")],
    ["turned", t("turned")],
    ["upside-down", t("upside down")],
  ];
  const fields = [
    { key: "elements", meaning: t("Its names in the table, as B*"), many: true },
    { key: "between", meaning: t("Stretch, as 0 m to 1.5 m") },
    { key: "axes", meaning: t("Axes"), choices: axes },
  ];
  const rows = fields.map((field) => fieldRow(field, [...path, field.key]));
  return section(t("Forces from the table"), [...path, "elements"], true, ...rows);
}

/**
 * @param {Path} path @param {Form} form
 * @param {Keys[]} models Members of this kind in the examples, which tell the usual keys.
 * @param {boolean} hasTable
 */
export function memberForm(path, form, models, hasTable) {
  const member = keysOf(at(path));
  const lists = rowLists(path, form.member, models);
  const blocks = form.blocks.filter(({ key }) => typeof member[key] !== "string");
  const elsewhere = [...OWN_KEYS, ...[...blocks, ...lists].map(({ key }) => key)];
  const { values, bars, more } = valueRows(path, form.member, usualKeys(models), elsewhere);
  const takesCases = models.length === 0 || [member, ...models].some((model) => model.cases || model.loads);
  const casesOpen = "cases" in member || !("loads" in member || hasTable);
  const [described, absent] = [true, false].map((written) =>
    blocks.filter(({ key }) => key in member === written).map((block) => part([...path, block.key], block, models)),
  );
  return [
    section(t("Dimensions, materials and options"), path, true, ...values, more),
    ...lists.map(({ editor }) => editor),
    bars.length > 0 && reinforcement(path, bars),
    (hasTable || JOIN_KEYS.some((key) => key in member)) && joining(path),
    takesCases && section(t("Design forces"), [...path, "cases"], casesOpen, cases(path, form.case, models)),
    takesCases &&
      form.load.length > 0 &&
      section(
        t("Characteristic loads, to be combined"),
        [...path, "loads"],
        "loads" in member,
        loads(path, form, models),
      ),
    ...described,
    ...otherBlocks(path, elsewhere),
    absent.length > 0 && section(t("Other parts"), [...path, "parts"], false, ...absent),
    claims(path),
  ];
}
