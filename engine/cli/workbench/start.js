// Choosing what to start from: a kind of member, an example or a file.

import { ask, askOnce, catalogue, Refusal } from "./api.js";
import { button, byId, capital, cross, fill, h, language, matches, message, notify, options, t } from "./dom.js";
import { keepTable } from "./files.js";
import { FRENCH_EXAMPLES } from "./french/examples.js";
import { OWN_KEYS } from "./member.js";
import { at, events, isKeys, itemsOf, keysOf, load, state, textOf } from "./store.js";
import { add, freeName } from "./tables.js";

export const dialog = /** @type {HTMLDialogElement} */ (byId("start"));

/** A slab with bars in a second direction spans two ways. @param {Keys} member */
export function kindOf(member) {
  const stated = textOf(member.kind).toLowerCase();
  return stated === "slab" && (member.bottom_y || member.top_y) ? "two-way-slab" : stated;
}

/** The examples' members of one kind, under this code if there are any, and the plainest first. @param {Example[]} examples @param {string} code @param {string} kind */
export function modelsOf(examples, code, kind) {
  const members = examples.flatMap((example) =>
    itemsOf(example.tree.members).map((member) => ({ example, member: keysOf(member) })),
  );
  const ofKind = members.filter(({ member }) => kindOf(member) === kind);
  const alike = ofKind.filter(({ example }) => textOf(example.tree.code).slice(0, 4) === code.slice(0, 4));
  const rank = (/** @type {Example} */ { text, name }) =>
    2 * Number(text.includes("# Verdict:")) + Number(name !== kind);
  return (alike.length > 0 ? alike : ofKind).sort((a, b) => rank(a.example) - rank(b.example));
}

/** @param {Tree} value @returns {Tree} */
function withoutClaims(value) {
  if (!isKeys(value)) return Array.isArray(value) ? value.map(withoutClaims) : value;
  const entries = Object.entries(value).filter(([key]) => key !== "claims" && key !== "title");
  return Object.fromEntries(entries.map(([key, inner]) => [key, withoutClaims(inner)]));
}

/** Drops what the code refuses in a member from another code's example, and says whether it can then be read. @param {Keys} member @param {string} code @param {Tree} units */
async function mend(member, code, units) {
  const text = JSON.stringify({ code, units: units ?? "SI", members: [member] });
  /** @type {Problem[]} */
  const problems = await ask("check", { name: "new.json", text }).then(
    () => [],
    (error) => (error instanceof Refusal && !error.passing ? error.problems : Promise.reject(error)),
  );
  // A value that the rules call impossible here, such as a tightness class, needs the example's own code.
  if (problems.some(({ cause }) => cause.includes("impossible"))) return false;
  const paths = problems.flatMap(({ path }) => (path?.[2] && !["id", "kind"].includes(path[2]) ? [path.slice(2)] : []));
  for (const path of paths) {
    const block = path.slice(0, -1).reduce((within, key) => keysOf(within[key]), member);
    delete block[path[path.length - 1]];
  }
  return paths.length === problems.length;
}

/** A member to start from, with only the keys that the code knows. @param {string} code @param {string} kind @param {string[]} taken */
async function starter(code, kind, taken) {
  const [model] = modelsOf((await catalogue()).examples, code, kind);
  /** @type {Form} */
  const form = await askOnce("form", { code, annex: "", units: "", kind });
  const known = [...OWN_KEYS, ...[...form.member, ...form.blocks].map(({ key }) => key)];
  const entries = Object.entries(keysOf(withoutClaims(model.member)));
  const kept = entries.filter(([key]) => model.example.tree.code === code || known.includes(key));
  const id = freeName(textOf(model.member.id) || kind, taken);
  const { units = null, code: ofExample } = model.example.tree;
  const whole = { ...Object.fromEntries(entries), id, kind };
  const member = structuredClone({ ...Object.fromEntries(kept), id, kind });
  const isRead = ofExample === code || (await mend(member, code, units));
  return isRead ? { code, units, member } : { code: textOf(ofExample), units, member: whole };
}

/** @param {string} chosen @param {string} kind */
async function newDesign(chosen, kind) {
  const { code, units, member } = await starter(chosen, kind, []);
  const pending = Object.entries({ code, units, members: [member] }).map(([key, value]) => ({ path: [key], value }));
  await load({ name: `${kind}.yaml`, text: "format: 1\n", table: "", member: 0, pending });
  if (code !== chosen) notify(t("The example of this kind does not suit {}, so it starts under {}.", chosen, code));
}

/** @param {string} code @param {string} kind */
async function addMember(code, kind) {
  const taken = itemsOf(at(["members"])).map((member) => textOf(keysOf(member).id));
  const { member } = await starter(code, kind, taken);
  state.member = taken.length;
  await add(["members"], member);
  events.dispatchEvent(new Event("selected"));
}

/** @param {Example} example */
export async function openExample({ name, text, table }) {
  const key = table ? await keepTable(new File([table], `${name}.csv`)) : "";
  await load({ name: `${name}.yaml`, text, table: key, member: 0 });
}

/** @param {() => unknown} action */
const closing = (action) => () => {
  dialog.close();
  return action();
};

/** @param {Example[]} examples */
function exampleList(examples) {
  const card = (/** @type {Example} */ example) => {
    const french = language() === "fr" && FRENCH_EXAMPLES[example.name];
    const attributes = { type: "button", lang: french ? "fr" : "en", onclick: closing(() => openExample(example)) };
    return h("button", attributes, h("b", {}, example.name), h("small", {}, ...message(french || example.about)));
  };
  const cards = examples.toSorted((a, b) => a.name.localeCompare(b.name)).map(card);
  const query = h("input", {
    type: "search",
    placeholder: t("Search the examples"),
    "aria-label": t("Search the examples"),
  });
  query.addEventListener("input", () => {
    for (const one of cards) one.hidden = !matches(one.textContent, query.value);
  });
  return [
    h("div", { class: "actions" }, h("h3", {}, t("Or an example")), query),
    h("div", { class: "examples" }, ...cards),
  ];
}

/** @param {boolean} adding Whether the member joins the present design. */
export async function showStart(adding) {
  const { codes, examples } = await catalogue();
  const present = codes.find(({ id }) => id === at(["code"])) ?? codes[0];
  const titles = codes.map(({ id, title }) => [id, title]);
  const code = h("select", { "aria-label": t("Code"), disabled: adding }, ...options(titles, present.id));
  const kinds = h("div", { class: "kinds" });
  const latest = codes.map(({ id }) => codes.findLast((other) => other.id.startsWith(id.split(":")[0])) ?? present);
  const listKinds = () => {
    // Kinds that this code lacks are offered under the last edition of the first code that has them.
    const chosen = codes[code.selectedIndex];
    const offers = [chosen, ...(adding ? [] : latest)].flatMap(({ id, kinds }) => kinds.map((kind) => [id, ...kind]));
    const distinct = offers.filter((offer) => offer === offers.find(([, kind]) => kind === offer[1]));
    const hasExample = (/** @type {string[]} */ [id, kind]) => modelsOf(examples, id, kind).length > 0;
    const offer = (/** @type {string[]} */ [id, kind, said]) => {
      const onclick = closing(() => (adding ? addMember : newDesign)(id, kind));
      const name = capital(said === kind ? said.replace(/-(?=[a-z]+$)/, " ") : said);
      return h("button", { type: "button", onclick }, name, id !== chosen.id && h("small", {}, id));
    };
    fill(kinds, ...distinct.filter(hasExample).map(offer));
  };
  code.addEventListener("change", listKinds);
  listKinds();
  const others = [
    h("h3", {}, t("Or your own files")),
    h(
      "p",
      {},
      button(t("Open…"), () => byId("chooser").click()),
      " ",
      t("A design file, a table of forces, or both. You can also drop them on the page."),
    ),
    ...exampleList(examples),
  ];
  fill(
    dialog,
    h("h2", { id: "start-title" }, adding ? t("Add a member") : t("What do you want to check?")),
    h("p", {}, code),
    kinds,
    h("p", { class: "hint" }, t("It starts with the values of an example: replace every one with yours.")),
    ...(adding ? [] : others),
    cross(t("Close"), () => dialog.close()),
  );
  dialog.showModal();
}
