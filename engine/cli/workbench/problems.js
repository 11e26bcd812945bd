// The engine's errors in the page's language, with remedies that suit a form.

import { capital, language, t } from "./dom.js";
import { inFrench } from "./french/errors.js";

/** @param {Problem} problem */
export const isUnsized = ({ remedy }) => remedy.includes("calcsheet size");

/** The engine names options of the command line, for which the page has controls. @param {Problem} problem */
function remedyHere(problem) {
  if (isUnsized(problem)) return t("press “Choose bars”");
  if (problem.remedy.includes("--from")) return t("choose the program under “Table of forces”");
  if (problem.remedy.includes("--table-units")) return t("give its units under “Table of forces”");
  if (problem.remedy.includes("--code")) return t("choose one under “Project and code”");
  return said(problem.remedy).replace(/`\[(\w+), (\w+)\]`/, "`$1; $2`");
}

/** @param {string} english */
const said = (english) => (language() === "fr" && inFrench(english)) || english;

/** @param {Problem} problem */
export const worded = (problem) => ({ cause: capital(said(problem.cause)), remedy: capital(remedyHere(problem)) });

/** Rare errors have no French. @param {Problem} problem */
export const languageOf = ({ cause }) => (said(cause) === cause ? "en" : language());

/** @param {Problem} problem */
export function sentence(problem) {
  const parts = Object.values(worded(problem)).filter(Boolean);
  return parts.map((part) => (/[.?]$/.test(part) ? part : `${part}.`)).join(" ");
}
