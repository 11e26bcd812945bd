// The design being edited. Its text is the truth: the form asks the server to change that text in place.

import { ask, Refusal, report } from "./api.js";
import { notify, t } from "./dom.js";

const STORED = "calcsheet-workbench";
const MOST_UNDONE_CHARACTERS = 500_000;
/** Keystrokes in one place that follow within this many milliseconds are undone together. */
const PAUSE = 2000;

/** What a reload keeps. */
export const state = {
  name: "",
  text: "",
  lang: navigator.language.startsWith("fr") ? "fr" : "en",
  member: 0,
  /** The key of the table of forces in the browser's database. */
  table: "",
  /** Edits that the text does not hold yet. @type {Change[]} */
  pending: [],
  /** @type {Design[]} */
  history: [],
  /** @type {Design[]} */
  undone: [],
  ...stored(),
};

/** The values of the text, or null if it is not YAML. @type {Tree} */
export let tree = null;

/**
 * `stale` when an edit begins, `changed` when the text holds it or `failed` if it is still waiting, and `reshaped`
 * if the form must be drawn again.
 */
export const events = new EventTarget();

/** Each tab has its own design, and a new tab starts from the last one edited. @returns {object} */
function stored() {
  try {
    return JSON.parse(sessionStorage.getItem(STORED) ?? localStorage.getItem(STORED) ?? "{}");
  } catch {
    return {};
  }
}

export function save() {
  try {
    for (const storage of [sessionStorage, localStorage]) storage.setItem(STORED, JSON.stringify(state));
  } catch {
    notify(t("The browser cannot keep this design. Download it before you reload."));
  }
}

let last = { place: "", time: 0 };

const present = () => ({ name: state.name, text: state.text, table: state.table });

function remember(place = "") {
  const continues = place !== "" && place === last.place && Date.now() - last.time < PAUSE;
  last = { place, time: Date.now() };
  state.undone = [];
  if (continues || state.text === "") return;
  state.history.push(present());
  const size = () => state.history.reduce((sum, { text }) => sum + text.length, 0);
  while (state.history.length > 1 && size() > MOST_UNDONE_CHARACTERS) state.history.shift();
}

let reshaping = false;
let unread = false;
/** @type {Promise<void> | null} */
let flushing = null;
/** What has been renamed or removed since the form was drawn. The empty path is the whole design. @type {(Change & {shifts?: boolean})[]} */
let moves = [];

export const isSettled = () => !unread && state.pending.length === 0;

/** A form drawn now would lack the edits that are on their way, so `reshaped` follows them. */
export function postponesForm() {
  reshaping ||= !isSettled();
  return !isSettled();
}

export function formDrawn() {
  moves = [];
}

/** Where a place of the form on show now lies in the design, unless it has gone. @param {Path} path */
export function relocated(path) {
  const now = [...path];
  for (const { path: moved, rename, shifts } of moves) {
    const end = moved.length - 1;
    if (moved.slice(0, end).some((step, index) => now[index] !== step)) continue;
    if (end < 0 || now[end] === moved[end]) {
      if (rename === undefined) return null;
      now[end] = rename;
    } else if (shifts && Number(now[end]) > Number(moved[end])) now[end] = String(Number(now[end]) - 1);
  }
  return now;
}

async function flush() {
  while (!isSettled()) {
    const { text, pending } = state;
    const edits = pending.slice(0, 1);
    try {
      const answer = await ask("edit", { text, edits });
      if (state.pending !== pending) continue;
      ({ text: state.text, tree } = answer);
      unread = false;
    } catch (error) {
      if (state.pending !== pending) continue;
      if (edits.length === 0 || !(error instanceof Refusal) || error.passing) {
        flushing = null;
        events.dispatchEvent(new CustomEvent("failed", { detail: error }));
        return;
      }
      report(error);
      reshaping = true;
      // The edits that follow a move count on it.
      if (moves.length > 0) [pending.length, moves] = [0, [{ path: [] }]];
    }
    pending.splice(0, edits.length);
    save();
  }
  flushing = null;
  events.dispatchEvent(new Event("changed"));
  if (reshaping) events.dispatchEvent(new Event("reshaped"));
  reshaping = false;
}

/** Resolves when the text holds every edit, or the server has failed to answer. */
export async function settle() {
  if (!isSettled()) flushing ??= flush();
  return flushing;
}

/** @param {boolean} reshapes */
function begin(reshapes) {
  reshaping ||= reshapes;
  save();
  events.dispatchEvent(new Event("stale"));
  return settle();
}

/** @param {Change} change Its path is that of the form on show. */
export async function edit(change, reshapes = false) {
  const path = relocated(change.path);
  if (!path) return refresh();
  remember(reshapes ? "" : JSON.stringify(path));
  state.pending.push({ ...change, path });
  const removesBlock = change.value === null && itemsOf(at(path)).some(isKeys);
  const shifts = change.value === null && Array.isArray(at(path.slice(0, -1)));
  if (change.rename !== undefined || removesBlock || shifts) moves.push({ path, rename: change.rename, shifts });
  return begin(reshapes || moves.length > 0);
}

/** @param {Partial<typeof state>} design */
function replace(design) {
  const isAnother = design.text !== undefined;
  if (isAnother) {
    moves = [{ path: [] }];
    notify();
  }
  Object.assign(state, { pending: isAnother ? [] : [...state.pending] }, design);
  unread = true;
  return begin(true);
}

/** @param {Partial<typeof state>} design */
export function load(design, place = "") {
  remember(place);
  return replace(design);
}

export const refresh = () => replace({});

/** @param {Design[]} from @param {Design[]} to */
function travel(from, to) {
  const design = from.pop();
  if (!design) return;
  last = { place: "", time: 0 };
  to.push(present());
  return replace(design);
}

export const undo = () => travel(state.history, state.undone);
export const redo = () => travel(state.undone, state.history);

/** @param {Tree | undefined} value @returns {value is Keys} */
export const isKeys = (value) => typeof value === "object" && value !== null && !Array.isArray(value);

/** @param {Tree | undefined} value @returns {Keys} */
export const keysOf = (value) => (isKeys(value) ? value : {});

/** @param {Tree | undefined} value @returns {Tree[]} */
export const itemsOf = (value) => (Array.isArray(value) ? value : value == null ? [] : [value]);

/** @param {Tree | undefined} value */
export const textOf = (value) => itemsOf(value).join("; ");

/** @param {Path} path @returns {Tree | undefined} */
export const at = (path) =>
  path.reduce(
    (value, step) => Object.entries(typeof value === "object" && value ? value : {}).find(([key]) => key === step)?.[1],
    /** @type {Tree | undefined} */ (tree),
  );
