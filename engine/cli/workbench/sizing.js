// Choosing bars, as `calcsheet size` does.

import { ask, unanswered, whileBusy } from "./api.js";
import { button, notify, t } from "./dom.js";
import { at, isSettled, load, settle, state, tree } from "./store.js";

/** @param {Tree} value @returns {boolean} */
const holdsAuto = (value) =>
  typeof value === "string" ? /^auto$/i.test(value) : Object.values(value ?? {}).some(holdsAuto);

/** @param {Path[]} fields The bars to choose if none is written `auto`. */
async function chooseBars(fields) {
  await settle();
  if (!isSettled()) throw unanswered();
  if (state.table)
    return notify(t("Bars are chosen for the cases and loads in the design, not for a table of forces."));
  const written = fields.filter((path) => at(path) !== undefined);
  const open = holdsAuto(tree) ? [] : written.length > 0 ? written : fields;
  const { name, text } = state;
  /** @type {Sized} */
  const sized = await ask("size", { name, text, edits: open.map((path) => ({ path, value: "auto" })) });
  if (state.text !== text || !isSettled())
    return notify(t("The design changed meanwhile, so its bars were left alone."));
  if (sized.text === null) {
    const unmet = sized.unmet.map((member) => `${member.name} (${member.check.join(", ")})`).join("; ");
    return notify(
      `${t("No bars were found with which the whole design passes.")} ${unmet && t("Not met: {}.", unmet)}`,
    );
  }
  await load({ text: sized.text });
  const bars = sized.chosen.map(
    (one) => `${one.name} (${one.bars.map(([, layers]) => layers.join("; ")).join(" · ")})`,
  );
  notify(`${t("Bars chosen: {}.", bars.join(", "))} ${sized.proved ? "" : t("Lighter ones may also pass.")}`);
}

/** @param {Path[]} fields */
export function chooseButton(fields = []) {
  /** @type {HTMLElement} */
  const choose = button(t("Choose bars"), () => whileBusy(choose, () => chooseBars(fields)));
  choose.title = t("The lightest that pass, for the bars written auto or else for all of this member's");
  return choose;
}
