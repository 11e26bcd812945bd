// What the page shows while answers are late or missing. The tests hold the requests, so none depends on timing.

import assert from "node:assert/strict";
import { field, press, verdict } from "./session.js";
import { drop, example, fixture, notice, shoot, visit, yaml } from "./visit.js";

/** Keeps these requests from the server until they are released. @param {import("./session.js").Page} page @param {string} name */
async function hold(page, name) {
  let release = () => {};
  const released = new Promise((resolve) => {
    release = () => resolve(null);
  });
  await page.route(`**/api/${name}`, (route) => released.then(() => route.continue()));
  return release;
}

visit("the answer for an earlier text is never shown as the verdict", async (page) => {
  await example(page, "beam");
  const text = await yaml(page);
  await page.getByRole("tab", { name: "YAML" }).click();
  const releaseCheck = await hold(page, "check");
  await Promise.all([page.waitForRequest("**/api/check"), page.locator("#text").fill(`${text}\n`)]);
  const releaseEdit = await hold(page, "edit");
  await page.locator("#text").fill(text.replace("285 kNm", "900 kNm"));
  await Promise.all([page.waitForEvent("requestfinished", (one) => one.url().endsWith("check")), releaseCheck()]);
  await page.getByText("Checking…").waitFor();
  assert.equal(await page.locator("#verdict").isVisible(), false);
  await shoot(page, "checking");
  releaseEdit();
  assert.equal(await verdict(page), "Fail");
});

visit("an edit that the server missed leaves no verdict, is in no download, and is not lost", async (page) => {
  await example(page, "beam");
  await page.route("**/api/*", (route) => route.abort());
  await field(page, "cases", "ULS", "M").fill("900");
  assert.equal(await verdict(page), "Not checked");
  await press(page, "Design file");
  assert.match(await notice(page), /does not answer/);
  await shoot(page, "unanswered");
  await page.unrouteAll();
  await press(page, "Try again");
  assert.equal(await verdict(page), "Fail");
  assert.match(await yaml(page), /M: 900 kNm/);
});

visit("keystrokes follow a case that is renamed, and a member that moves up", async (page) => {
  await example(page, "column");
  const releaseRename = await hold(page, "edit");
  await field(page, "cases", "ULS").fill("Storm");
  await field(page, "cases", "ULS", "M").fill("130");
  releaseRename();
  assert.match(await yaml(page), /Storm: \{state: uls, N: 1900 kN, M: 130 kNm/);
  await field(page, "cases", "Storm", "M").and(page.locator(":focus")).waitFor();
  assert.equal(await field(page, "cases", "Storm", "M").inputValue(), "130");

  const releaseRemoval = await hold(page, "edit");
  await page.getByRole("button", { name: "Remove", exact: true }).dblclick();
  await field(page, "cover").fill("99");
  releaseRemoval();
  assert.deepEqual((await yaml(page)).match(/id: C\d|cover: \d+/g), ["id: C2", "cover: 35", "id: C3", "cover: 40"]);
});

visit("the form shows what an alias carries, and an unreadable file shows no other's results", async (page) => {
  await example(page, "beam");
  const text = fixture("beam.yaml").replace("200 kNm", "&service 150 kNm").replace("140 kNm", "*service ");
  await drop(page, { "alias.yaml": text });
  await page.locator("#name", { hasText: "alias" }).waitFor();
  await verdict(page);
  await field(page, "cases", "Characteristic", "M").fill("160");
  assert.match(await yaml(page), /&service 160 kNm/);
  assert.equal(await field(page, "cases", "Long-term", "M").inputValue(), "160");

  await drop(page, { "other.yaml": text.replace("600 mm", "deep") });
  await page.locator("#problems", { hasText: "deep" }).waitFor();
  assert.equal(await page.locator("#summary").textContent(), "");
  await field(page, "h").fill("600");
  assert.match(await yaml(page), /h: 600 mm/);
});
