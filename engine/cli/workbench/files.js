// Files in and out. They travel as contents: the server is never told a path.

import { ask, post, Refusal, unanswered } from "./api.js";
import { h, notify, t } from "./dom.js";
import { isSettled, load, settle, state } from "./store.js";

const MOST_TABLES = 8;

/**
 * Tables are too large for the storage that holds the rest.
 * @template T
 * @param {(tables: IDBObjectStore) => IDBRequest<T>} use
 * @returns {Promise<T>}
 */
function inDatabase(use) {
  return new Promise((resolve, reject) => {
    const opening = indexedDB.open("calcsheet-workbench");
    opening.onupgradeneeded = () => opening.result.createObjectStore("tables");
    opening.onerror = () => reject(opening.error);
    opening.onsuccess = () => {
      const transaction = opening.result.transaction("tables", "readwrite");
      const request = use(transaction.objectStore("tables"));
      transaction.oncomplete = () => resolve(request.result);
      transaction.onabort = () => reject(transaction.error);
      opening.result.close();
    };
  });
}

/** Keeps a copy, which outlives changes to the file, and returns its key. @param {File} file */
export async function keepTable(file) {
  const key = `${Date.now()}/${file.name}`;
  const copy = new Blob([await file.arrayBuffer()]);
  await inDatabase((tables) => tables.put(copy, key));
  const keys = await inDatabase((tables) => tables.getAllKeys());
  for (const old of keys.slice(0, -MOST_TABLES)) await inDatabase((tables) => tables.delete(old));
  return key;
}

export const tableName = () => state.table.slice(state.table.indexOf("/") + 1);

/** Sends the design, with its table if it has one. @param {string} name */
export async function postDesign(name) {
  const question = { name: state.name, text: state.text, table: tableName() || null };
  /** @type {Blob | undefined} */
  const table = state.table ? await inDatabase((tables) => tables.get(state.table)) : undefined;
  if (question.table && !table) {
    const cause = t("The browser no longer holds the table {}", question.table);
    throw new Refusal([{ cause, remedy: t("open it again") }]);
  }
  return post(name, question, table);
}

/** A design file, a table of forces, or both. @param {File[]} files */
export async function openFiles(files) {
  const designs = files.filter(({ name }) => /\.(ya?ml|json)$/i.test(name));
  const tables = files.filter(({ name }) => /\.(csv|tsv|txt|xlsx)$/i.test(name));
  const [[design], [table]] = [designs, tables];
  // A file that was passed over would leave its forces unchecked.
  if (files.length > [design, table].filter(Boolean).length) {
    return notify(
      t("Nothing was opened. Give one design file (.yaml, .json), one table of forces (.csv, .xlsx), or one of each."),
    );
  }
  const opened = design && { name: design.name, text: await ask("open", { name: design.name }, design), member: 0 };
  const key = table ? await keepTable(table) : "";
  const closed = table ? "" : tableName();
  await load({ ...opened, table: key });
  notify(closed && t("The table {} was closed. Open it again if this design uses it.", closed));
}

/** @param {string} format `design`, or the ending of a sheet or a table. */
export async function download(format) {
  await settle();
  if (!isSettled()) throw unanswered();
  const isDesign = format === "design";
  const name = isDesign ? state.name : `${state.name.replace(/\.\w+$/, "")}.${format}`;
  const href = URL.createObjectURL(isDesign ? new Blob([state.text]) : await (await postDesign(format)).blob());
  h("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
