// What the tests of the page share. Screenshots go to target/screenshots.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { after, test } from "node:test";
import { inRepository, press, program, startSession, verdict } from "./session.js";

/** @typedef {import("playwright-core").Page} Page */

const { address, browser, close } = await startSession(program);
after(close);

/** A test on a fresh profile, which must raise no error and ask nothing of another host. @param {string} name @param {(page: Page) => Promise<void>} steps */
export function visit(name, steps, locale = "en-GB") {
  test(name, async () => {
    const page = await browser.newPage({ locale, viewport: { width: 1440, height: 900 } });
    page.setDefaultTimeout(120_000);
    /** @type {string[]} */
    const faults = [];
    page.on("pageerror", (error) => faults.push(String(error.stack)));
    page.on("request", (request) => request.url().includes(address) || faults.push(request.url()));
    try {
      await page.goto(address);
      await steps(page);
      assert.deepEqual([...faults, ...(await page.locator("#notice p").allTextContents())], []);
    } finally {
      await page.close();
    }
  });
}

/** @param {string} name */
export const fixture = (name) => readFileSync(inRepository(`fixtures/examples/${name}`), "utf8");

/** @param {Page} page @param {string} name */
export const shoot = (page, name) => page.screenshot({ path: inRepository(`target/screenshots/${name}.png`) });

/** @param {Page} page */
export const yaml = (page) => verdict(page).then(() => page.locator("#text").inputValue());

/** @param {Page} page @param {string} name */
export async function example(page, name) {
  await page.locator(".examples").getByText(name, { exact: true }).click();
  await page.locator("#name").getByText(`${name}.yaml`).waitFor();
  await verdict(page);
}

/** @param {Page} page @param {string} name */
export async function download(page, name) {
  const [file] = await Promise.all([page.waitForEvent("download"), press(page, name)]);
  return readFileSync(await file.path());
}

/** @param {Page} page @param {Record<string, string>} files */
export const drop = (page, files) =>
  page.evaluate((files) => {
    const dataTransfer = new DataTransfer();
    for (const [name, text] of Object.entries(files)) dataTransfer.items.add(new File([text], name));
    dispatchEvent(new DragEvent("drop", { dataTransfer }));
  }, files);

/** Reads the message above the panes, and closes it. @param {Page} page */
export async function notice(page) {
  const text = await page.locator("#notice span").innerText();
  await page.locator("#notice button").click();
  return text;
}
