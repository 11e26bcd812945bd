// Requests to the server, which keeps nothing between them.

import { language, notify, t } from "./dom.js";
import { sentence } from "./problems.js";

/** The request was late, or the server busy. */
const PASSING = [408, 503];

export class Refusal extends Error {
  /** @param {Problem[]} problems @param {boolean} passing Whether the same request may succeed later. */
  constructor(problems, passing = false) {
    super(problems.map(sentence).join(" "));
    this.problems = problems;
    this.passing = passing;
  }
}

export function unanswered() {
  const remedy = t("if `calcsheet serve` has stopped, start it again; your edits are kept");
  return new Refusal([{ cause: t("The workbench does not answer"), remedy }], true);
}

/** @param {string} name @param {object} question @param {Blob} [file] */
export async function post(name, question, file) {
  const line = JSON.stringify({ lang: language(), ...question });
  const body = file ? new Blob([line, "\n", file]) : line;
  const response = await fetch(`/api/${name}`, { method: "POST", body }).catch(() => Promise.reject(unanswered()));
  if (!response.ok) throw new Refusal((await response.json()).errors, PASSING.includes(response.status));
  return response;
}

/** @param {string} name @param {object} question @param {Blob} [file] */
export const ask = async (name, question, file) => (await post(name, question, file)).json();

/** @type {Map<string, ReturnType<typeof ask>>} */
const answers = new Map();

/** For what depends on the rules alone. @param {string} name */
export function askOnce(name, question = {}) {
  const key = JSON.stringify([name, language(), question]);
  const answer = answers.get(key) ?? ask(name, question);
  answers.set(key, answer);
  answer.catch(() => answers.delete(key));
  return answer;
}

/** @returns {Promise<Catalogue>} */
export const catalogue = () => askOnce("start");

/** @param {unknown} error */
export const report = (error) => notify(error instanceof Error ? error.message : String(error));

/** Runs what a button does, one at a time. @param {HTMLElement} button @param {() => Promise<unknown>} action */
export async function whileBusy(button, action) {
  if (button.ariaBusy) return;
  notify();
  button.ariaBusy = "true";
  await action().catch(report);
  button.ariaBusy = null;
}
