// The form: the file's settings, the choice of a member, and errors at their fields.

import { askOnce, catalogue } from "./api.js";
import { all, button, byId, capital, fill, h, message, options, showTab, t } from "./dom.js";
import { fieldRow, placeOf } from "./fields.js";
import { tableName } from "./files.js";
import { pin, pinned, section, valueRows } from "./keys.js";
import { memberForm } from "./member.js";
import { languageOf, sentence } from "./problems.js";
import { kindOf, modelsOf } from "./start.js";
import {
  at,
  edit,
  events,
  formDrawn,
  isKeys,
  itemsOf,
  keysOf,
  load,
  postponesForm,
  relocated,
  save,
  settle,
  state,
  textOf,
  tree,
} from "./store.js";
import { add, freeName } from "./tables.js";

/** @type {Form} */
const NO_FORM = { member: [], case: [], load: [], blocks: [] };
const CONTROLS = "input, select, button, summary";

let form = NO_FORM;
/** @type {Problem[]} */
let problems = [];
/** @type {string[]} */
let needs = [];
let drawings = 0;
/** @type {Path | undefined} */
let wanted;

const memberPath = () => ["members", String(state.member)];
const memberIds = () => itemsOf(at(["members"])).map((member) => textOf(keysOf(member).id));
/** @param {string[]} words */
const asChoices = (words) => words.map((word) => [word, word]);

/** @param {Offer[]} codes @param {Offer | undefined} offer */
function settings(codes, offer) {
  const annexes = (offer?.annexes ?? []).map((annex) => [annex, annex === "recommended" ? t("recommended") : annex]);
  const file = [
    { key: "code", meaning: t("Code"), choices: codes.map(({ id, title }) => [id, title]), reshapes: true },
    { key: "annex", meaning: t("National annex"), choices: annexes, reshapes: true },
    { key: "units", meaning: t("Units of the sheet"), choices: asChoices(["SI", "US"]), reshapes: true },
    { key: "accept_recommended", meaning: t("Recommended values accepted, or all"), many: true },
    { key: "claim_tolerance", meaning: t("Tolerance on the designer's figures"), unit: "%" },
  ];
  const project = [
    { key: "title", meaning: t("Project") },
    { key: "reference", meaning: t("Reference") },
    { key: "client", meaning: t("Client") },
    { key: "designer", meaning: t("Designer") },
    { key: "checker", meaning: t("Checker") },
    { key: "revision", meaning: t("Revision") },
    { key: "date", meaning: t("Date, as 2026-03-31") },
  ];
  const choices = form.load.filter((field) => !form.case.some(({ key }) => key === field.key));
  const combine = valueRows(["combine"], choices, []);
  const title = [t("Project and code"), textOf(at(["code"])), textOf(at(["annex"]))];
  return section(
    title.filter((words) => words && words !== "recommended").join(" · "),
    ["project"],
    !offer,
    ...project.map((field) => fieldRow(field, ["project", field.key])),
    ...file.map((field) => fieldRow(field, [field.key])),
    choices.length > 0 && section(t("Combining of loads"), ["combine"], false, ...combine.values, combine.more),
  );
}

/** @param {string[]} programs */
function forces(programs) {
  const states = [...(form.case.find(({ key }) => key === "state")?.choices ?? []), ["ignore", t("to be ignored")]];
  const limits = ["N", "T", "V_y", "M_z"].map((key) => ({
    key,
    meaning: t("{} is negligible up to", key),
    unit: "TM".includes(key[0]) ? "kNm" : "kN",
  }));
  const fields = [
    { key: "from", meaning: t("Program, if it is not detected"), choices: asChoices(programs) },
    { key: "units", meaning: t("Units, if it states none, as kN; kNm; m"), many: true },
    { key: "skip", meaning: t("Members not to be checked"), many: true },
  ];
  const ofState = (/** @type {string[]} */ [key, said]) =>
    fieldRow({ key, meaning: t("Cases: {}", said), many: true }, ["forces", "cases", key]);
  const choose = button(t("Choose a table…"), () => byId("chooser").click());
  const clear = () => (state.table ? load({ table: "" }) : edit({ path: ["forces"], value: null }, true));
  const detach = (state.table !== "" || at(["forces"]) !== undefined) && button(t("Clear"), clear);
  return section(
    `${t("Table of forces")} · ${tableName() || t("none")}`,
    ["forces", state.table],
    state.table !== "" && at(["forces"]) === undefined,
    h(
      "div",
      placeOf(["forces"]),
      h("div", { class: "actions" }, choose, detach),
      h("p", { class: "hint" }, t("Name the table's cases in each limit state, as in ULS*; COMB1.")),
      ...states.map(ofState),
      ...limits.map((field) => fieldRow(field, ["forces", "negligible", field.key])),
      ...fields.map((field) => fieldRow(field, ["forces", field.key])),
    ),
  );
}

/** @param {number} index */
export function selectMember(index) {
  state.member = index;
  save();
  events.dispatchEvent(new Event("selected"));
  return drawForm();
}

function memberBar() {
  const ids = memberIds();
  const listed = ids.map((id, index) => [String(index), id]);
  const list = h("select", { id: "member", "aria-label": t("Member") }, ...options(listed, String(state.member)));
  list.addEventListener("change", () => selectMember(Number(list.value)));
  const copy = async () => {
    await settle();
    const member = keysOf(at(memberPath()));
    await add(["members"], { ...member, id: freeName(textOf(member.id), ids) });
    await selectMember(ids.length);
  };
  const remove = () => {
    pinned.clear();
    return edit({ path: memberPath(), value: null }, true);
  };
  return h(
    "div",
    { class: "actions members" },
    list,
    button(t("Add a member…"), () => events.dispatchEvent(new Event("adding"))),
    ids.length > 0 && button(t("Duplicate"), copy),
    ids.length > 1 && button(t("Remove"), remove),
  );
}

/** @param {Offer | undefined} offer */
function identity(offer) {
  const fields = [
    { key: "id", meaning: t("Name") },
    { key: "kind", meaning: t("Kind"), choices: offer?.kinds, reshapes: true },
    { key: "title", meaning: t("Description") },
  ];
  const rows = fields.map((field) => fieldRow(field, [...memberPath(), field.key]));
  rows[0].addEventListener("change", () => {
    const option = all("option", byId("member"))[state.member];
    option.textContent = rows[0].querySelector("input")?.value ?? "";
  });
  return h("div", { class: "identity", ...placeOf(memberPath()) }, ...rows);
}

/** The cursor goes back to the same value and no other, as keystrokes may be on their way. @param {HTMLElement} panel */
function keepFocus(panel) {
  const before = all(":focus", panel)[0];
  if (!before) return () => {};
  const place = before.closest(".field, td[data-path], tr");
  const index = all(CONTROLS, place ?? panel).indexOf(before);
  const path = place && relocated(JSON.parse(place.getAttribute("data-path") ?? "[]"));
  return () => {
    const same = all(".field, td, tr", panel).find((other) => other.dataset.path === JSON.stringify(path));
    const after = place ? same && all(CONTROLS, same)[index] : all(CONTROLS, panel)[index];
    (after ?? panel).focus({ preventScroll: true });
    if (before instanceof HTMLInputElement && after instanceof HTMLInputElement) {
      after.setSelectionRange(before.selectionStart, before.selectionEnd);
    }
  };
}

export function followText() {
  for (const input of all(".box input", byId("form"))) input.dispatchEvent(new Event("follow"));
}

/** Draws the form afresh, with the cursor at `target` or else where it was. @param {Path} [target] */
export async function drawForm(target) {
  wanted = target ?? wanted;
  const drawing = ++drawings;
  const { codes, examples, programs } = await catalogue();
  if (postponesForm()) return;
  state.member = Math.max(0, Math.min(state.member, memberIds().length - 1));
  const [code, annex, units] = ["code", "annex", "units"].map((key) => textOf(at([key])));
  const member = keysOf(at(memberPath()));
  const kind = kindOf(member);
  const answer = await askOnce("form", { code, annex, units, kind }).catch(() => NO_FORM);
  if (drawing !== drawings || postponesForm()) return;
  form = answer;

  const panel = byId("form");
  const restoreFocus = keepFocus(panel);
  const scrolled = panel.scrollTop;
  const offer = codes.find(({ id }) => id === code.toLowerCase());
  const models = modelsOf(examples, code, kind).map(({ member }) => member);
  const hasMember = Object.keys(member).length > 0;
  if (isKeys(tree)) {
    const own = hasMember ? memberForm(memberPath(), form, models, state.table !== "") : [];
    const head = [settings(codes, offer), forces(programs), memberBar(), hasMember && identity(offer)];
    fill(panel, ...head, h("div", { id: "needs" }), ...own);
  } else {
    fill(panel, h("p", { class: "hint" }, t("The form returns when the text is valid YAML. Mend it there, or undo.")));
  }
  formDrawn();
  panel.scrollTop = scrolled;
  showFindings(problems, needs);
  if (!wanted) restoreFocus();
  if (wanted) focusAt(wanted);
  wanted = undefined;
}

/** The element for this path, or for the nearest block round it. @param {Path} path */
function nearest(path) {
  const places = new Map(all("[data-path]", byId("form")).map((place) => [place.dataset.path, place]));
  const around = path.map((_, cut) => places.get(JSON.stringify(path.slice(0, path.length - cut))));
  const ofAnother = path[0] === "members" && path[1] !== String(state.member);
  return ofAnother ? undefined : around.find(Boolean);
}

/** @param {HTMLElement} place */
function unfold(place) {
  for (const details of all("details", byId("form"))) if (details.contains(place)) details.setAttribute("open", "");
}

/** @param {Path} path */
function focusAt(path) {
  const place = nearest(path);
  if (!place) return;
  unfold(place);
  const control = all("input, select", place)[0];
  control?.focus({ preventScroll: true });
  if (control instanceof HTMLInputElement) control.select();
  (control ?? place).scrollIntoView({ block: "center", inline: "nearest" });
}

/** @param {Path} path */
export function reveal(path) {
  showTab("form");
  wanted = path;
  return path[0] === "members" && path.length > 1 ? selectMember(Number(path[1])) : drawForm();
}

/** Where a value of a member on the sheet is written, if it is. @param {string} owner As `S1/wall-2`. @param {string} name @param {string | null} ofCase */
export function pathOfInput(owner, name, ofCase) {
  const index = memberIndex(owner);
  const member = ["members", String(index)];
  const [, part = "", number = "1"] = /\/([^/]+?)(?:-(\d+))?(?:\/|$)/.exec(owner) ?? [];
  const piece = String(Number(number) - 1);
  const blocks = [
    ["cases", ofCase ?? ""],
    ["loads", ofCase ?? ""],
    [part, "zones", piece],
    [part, piece],
    [part],
    [ofCase ?? ""],
    [],
  ];
  const bars = form.member.find(({ key }) => key === name.split("@")[0])?.key ?? name;
  const places = [name, bars].flatMap((key) => blocks.map((block) => [...member, ...block, key]));
  return places.find((path) => at(path) !== undefined);
}

/** The member of the file that a name on the sheet belongs to, or -1. @param {string} name */
export function memberIndex(name) {
  const ids = memberIds();
  const fitting = ids.filter((id) => name === id || [..."/@ "].some((mark) => name.startsWith(id + mark)));
  return ids.indexOf(fitting.sort((a, b) => b.length - a.length)[0]);
}

/** @param {string} key */
function needButton(key) {
  const [field, ofCase] = [form.member, form.case].map((fields) => fields.find((known) => known.key === key));
  const cases = [...memberPath(), "cases"];
  const first = Object.keys(keysOf(at(cases)))[0];
  if (field) return button(capital(field.meaning), () => pin(memberPath(), key));
  return ofCase && first && button(capital(ofCase.meaning), () => pin(cases, key, [...cases, first, key]));
}

/** @param {Problem[]} found @param {string[]} lacking Inputs that the checks of this member still need. */
export function showFindings(found, lacking) {
  [problems, needs] = [found, lacking];
  const panel = byId("form");
  for (const old of all(".error", panel)) old.remove();
  for (const old of all("[aria-invalid]", panel)) {
    for (const name of ["aria-invalid", "aria-describedby"]) old.removeAttribute(name);
  }
  for (const [index, problem] of problems.entries()) {
    const place = problem.path && nearest(problem.path);
    if (!place) continue;
    const words = message(sentence(problem));
    const error = h("p", { class: "error", id: `error-${index}`, lang: languageOf(problem) }, ...words);
    const grid = place.closest(".grid");
    if (grid) grid.after(error);
    else place.append(error);
    unfold(place);
    const control = place.matches(".field, td, tr") ? all("input, select", place)[0] : undefined;
    control?.setAttribute("aria-invalid", "true");
    control?.setAttribute("aria-describedby", error.id);
  }
  const buttons = needs.map(needButton).filter(Boolean);
  for (const box of all("#needs", panel)) fill(box, buttons.length > 0 && h("b", {}, t("Still needed:")), ...buttons);
}
