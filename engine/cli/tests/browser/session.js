// A server of our own on a free port, and headless Chromium to visit it.

import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";

/** @typedef {import("playwright-core").Page} Page */

/** @param {string} path */
export const inRepository = (path) => fileURLToPath(new URL(`../../../../${path}`, import.meta.url));

export const program = process.env.CALCSHEET ?? inRepository("target/debug/calcsheet");

/** @param {string} binary */
export async function startSession(binary) {
  const server = spawn(binary, ["serve", "--no-open", "--port", "0"], { stdio: ["ignore", "pipe", "inherit"] });
  process.on("exit", () => server.kill());
  await once(server, "spawn");
  const address = /http\S+/.exec(String(await once(server.stdout, "data")))?.[0] ?? "";
  const browser = await chromium.launch({
    executablePath: process.env.CHROMIUM ?? execFileSync("which", ["chromium"], { encoding: "utf8" }).trim(),
    args: ["--disable-gpu", "--disable-quic"],
  });
  return { address, browser, close: () => browser.close().then(() => server.kill()) };
}

/** Waits for the answer to the last edit. @param {Page} page */
export async function verdict(page) {
  await page.waitForSelector("body[data-state=current], body[data-state=unreadable]");
  return page.locator("#verdict span").first().textContent();
}

/** @param {Page} page @param {string} name */
export const press = (page, name) => page.getByRole("button", { name, exact: true }).first().click();

/** @param {Page} page @param {string[]} path Within the first member. */
export const field = (page, ...path) =>
  page.locator(`[data-path='${JSON.stringify(["members", "0", ...path])}'] :is(input, select)`).first();
