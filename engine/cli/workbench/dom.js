// Building the page. Text is only ever added as text.

import { FRENCH } from "./french/page.js";

/**
 * An element. A key that starts with `on` is a listener, and any other an attribute.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string | boolean | null | undefined | ((event: Event) => unknown)>} [attributes]
 * @param {Child[]} children
 */
export function h(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") element.addEventListener(name.slice(2), value);
    else if (value) element.setAttribute(name, value === true ? "" : value);
  }
  fill(element, ...children);
  return element;
}

/** @param {Element} element @param {Child[]} children */
export function fill(element, ...children) {
  element.replaceChildren(...children.filter((child) => typeof child === "string" || child instanceof Node));
}

/** Fills it, but leaves alone the children that are the same, which spares their layout and keeps the focus. @param {Element} element @param {Element[]} children */
export function patch(element, children) {
  const old = [...element.children];
  for (const [index, child] of children.entries()) {
    const present = old[index];
    if (!present) element.append(child);
    else if (!present.cloneNode().isEqualNode(child.cloneNode())) present.replaceWith(child);
    else if (!present.isEqualNode(child)) present.replaceChildren(...child.childNodes);
  }
  for (const surplus of old.slice(children.length)) surplus.remove();
}

/** @param {string} id */
export const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/** @param {string} selector @param {ParentNode} within */
export const all = (selector, within = document) =>
  /** @type {HTMLElement[]} */ ([...within.querySelectorAll(selector)]);

export const language = () => document.documentElement.lang;

/** The text in the page's language, with each `{}` filled. @param {string} english @param {string[]} values */
export function t(english, ...values) {
  const text = (language() === "fr" && Object.hasOwn(FRENCH, english) && FRENCH[english]) || english;
  return text.replaceAll("{}", () => values.shift() ?? "");
}

/** @param {string} label @param {() => unknown} onclick */
export const button = (label, onclick, style = "") => h("button", { type: "button", class: style, onclick }, label);

/** @param {string} label @param {() => unknown} onclick */
export const cross = (label, onclick) =>
  h("button", { type: "button", class: "cross", title: label, "aria-label": label, onclick }, "×");

/** @param {string[][]} choices Each a value and its label. @param {string} chosen */
export const options = (choices, chosen) =>
  choices.map(([value, label]) => Object.assign(h("option", { selected: value === chosen }, label), { value }));

/** @param {string} text */
export const capital = (text) => text.charAt(0).toUpperCase() + text.slice(1);

/** A message of the engine, with what it quotes set apart. @param {string} text */
export const message = (text) => text.split("`").map((piece, index) => (index % 2 ? h("code", {}, piece) : piece));

/** Whether the text holds every word of the query, whatever the case and accents. @param {string} text @param {string} query */
export function matches(text, query) {
  const plain = (/** @type {string} */ words) => words.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
  const searched = plain(text);
  return plain(query)
    .split(/\s+/)
    .every((word) => searched.includes(word));
}

/** @param {string} panel */
export function showTab(panel) {
  for (const tab of all("[role=tab]", byId(`${panel}-tab`).parentElement ?? document)) {
    const id = tab.getAttribute("aria-controls") ?? "";
    tab.setAttribute("aria-selected", String(id === panel));
    tab.tabIndex = id === panel ? 0 : -1;
    byId(id).hidden = id !== panel;
  }
  byId(panel).dispatchEvent(new Event("shown"));
}

/** @param {HTMLElement} list */
export function connectTabs(list) {
  const tabs = all("[role=tab]", list);
  for (const [index, tab] of tabs.entries()) {
    tab.addEventListener("click", () => showTab(tab.getAttribute("aria-controls") ?? ""));
    tab.addEventListener("keydown", (event) => {
      const step = { ArrowRight: 1, ArrowLeft: tabs.length - 1 }[event.key];
      if (!step) return;
      tabs[(index + step) % tabs.length].focus();
      tabs[(index + step) % tabs.length].click();
    });
  }
  tabs[0].click();
}

/** A message above the panes; with none, it clears them. @param {string} [text] */
export function notify(text) {
  fill(
    byId("notice"),
    text &&
      h(
        "p",
        {},
        h("span", {}, ...message(text)),
        cross(t("Close"), () => notify()),
      ),
  );
}
