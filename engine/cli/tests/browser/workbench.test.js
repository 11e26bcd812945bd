// The workbench in headless Chromium, as an engineer would use it. Screenshots go to target/screenshots.

import assert from "node:assert/strict";
import { field, press, verdict } from "./session.js";
import { download, drop, example, fixture, notice, shoot, visit, yaml } from "./visit.js";

visit("a beam follows its form, keeps its comments and survives a reload", async (page) => {
  await page.locator(".examples").waitFor();
  await shoot(page, "start");
  await example(page, "beam");
  const original = await yaml(page);
  assert.equal(await verdict(page), "Pass");
  await shoot(page, "beam");

  await field(page, "cases", "ULS", "M").fill("900");
  await field(page, "cover").fill("40");
  assert.equal(await verdict(page), "Fail");
  assert.equal(await yaml(page), original.replace("285 kNm", "900 kNm").replace("35 mm", "40 mm"));

  await field(page, "h").fill("600 kN");
  assert.equal(await verdict(page), "Not checked");
  assert.equal(await field(page, "h").getAttribute("aria-invalid"), "true");
  await shoot(page, "error");

  await field(page, "h").fill("");
  assert.equal(await verdict(page), "Not checked");
  await field(page, "h").fill("0.65 m");
  await page.reload();
  assert.equal(await field(page, "h").inputValue(), "0.65");
  assert.match(await yaml(page), /h: 0.65 m\n {4}cover: 40 mm {12}# to the links/);
  await press(page, "Undo");
  assert.doesNotMatch(await yaml(page), /0.65 m/);
  await press(page, "Redo");
  assert.match(await yaml(page), /0.65 m/);
});

visit("the keyboard finds an input, and follows a check back to the form and to its rule", async (page) => {
  await page.locator(".examples").waitFor();
  await page.keyboard.press("Escape");
  await page
    .getByRole("searchbox", { name: /more inputs/ })
    .first()
    .focus();
  await page.keyboard.type("span");
  await shoot(page, "search");
  await page.keyboard.press("Enter");
  await field(page, "span").and(page.locator(":focus")).waitFor();
  await page.keyboard.type("6 m");
  assert.match(await yaml(page), /span: 6 m/);

  await page
    .locator("#summary a", { hasText: /^Bending/ })
    .first()
    .press("Enter");
  await page.locator("#trace .uses summary").first().press("Enter");
  await shoot(page, "trace");
  await page.locator("#trace .step", { hasText: "285" }).getByRole("button", { name: "Edit" }).first().press("Enter");
  await field(page, "cases", "ULS", "M").and(page.locator(":focus")).waitFor();
  await page.locator("#trace .where button").first().press("Enter");
  await page.locator("#rule pre").waitFor();
  await page.getByRole("searchbox", { name: /clause/ }).fill("V_Rd_c");
  await page.locator("#rules .found button").first().press("Enter");
  await page.locator("#rule", { hasText: "/V_Rd_c" }).waitFor();
  await shoot(page, "rules");
});

visit("YAML and the form follow each other, and a user's text stays text", async (page) => {
  await example(page, "beam");
  const markup = "<img src=x onerror=alert(1)>: #1";
  await field(page, "id").fill(markup);
  const text = await yaml(page);
  await page.locator("#summary h2", { hasText: markup }).waitFor();
  assert.equal(await page.locator("img").count(), 0);
  await page.getByRole("tab", { name: "Form" }).press("ArrowRight");
  await page.locator("#text").fill(text.replace("b: 300 mm", "b: [300 mm"));
  assert.equal(await verdict(page), "Not checked");
  await shoot(page, "yaml");
  await page.locator("#text").fill(text.replace("b: 300 mm", "b: 350 mm"));
  assert.equal(await verdict(page), "Pass");
  await page.getByRole("tab", { name: "Form" }).click();
  assert.equal(await field(page, "b").inputValue(), "350");
});

visit("a new design gains cases and members, and is downloaded", async (page) => {
  await press(page, "Tie");
  await page.locator("#name").getByText("tie.yaml").waitFor();
  assert.equal(await verdict(page), "Pass");
  assert.equal(String(await download(page, "Design file")), await yaml(page));
  assert.equal((await download(page, "PDF")).toString("latin1", 0, 5), "%PDF-");
  assert.equal((await download(page, "XLSX")).toString("latin1", 0, 2), "PK");
  await press(page, "Add a case");
  await field(page, "cases", "Case", "N").fill("-9000");
  assert.equal(await verdict(page), "Fail");
  await press(page, "Remove Case");
  assert.equal(await verdict(page), "Pass");
  await press(page, "Add a member…");
  await press(page, "Footing");
  await page.locator("#summary .figures svg").first().waitFor();
  await page.locator("#member option").nth(1).waitFor({ state: "attached" });
  assert.match(await yaml(page), /kind: tie[\s\S]+kind: footing/);
});

visit("a design and its table of forces are dropped on the page, and both survive a reload", async (page) => {
  await page.locator(".examples").waitFor();
  await drop(page, { "model.yaml": fixture("model.yaml"), "model.csv": fixture("model.csv") });
  await page.getByText("Table of forces · model.csv").waitFor();
  await page.reload();
  assert.equal(await verdict(page), "Pass");
  await shoot(page, "forces");
  assert.equal((await download(page, "XLSX")).toString("latin1", 0, 2), "PK");

  await drop(page, { "a.csv": fixture("model.csv"), "b.csv": fixture("model.csv") });
  assert.match(await notice(page), /Nothing was opened/);
  await drop(page, { "next.yaml": fixture("model.yaml") });
  assert.match(await notice(page), /model.csv was closed/);
  assert.equal(await verdict(page), "Incomplete");
});

visit(
  "a structure's zones are edited in French",
  async (page) => {
    await page.getByText("Un silo à ciment élancé").waitFor();
    await example(page, "cement-silo");
    await field(page, "wall", "zones", "0", "to").fill("7,5 kN");
    await page.locator("#form .error", { hasText: "doit être une longueur, mais 7,5 kN est une force" }).waitFor();
    await field(page, "wall", "zones", "0", "to").fill("7,5");
    assert.match(await yaml(page), /to: "?7,5 m/);
    await shoot(page, "silo-fr");
    await page.getByRole("tab", { name: "Note de calcul" }).click();
    await page
      .locator("#sheet .line:has(a)")
      .first()
      .click({ position: { x: 4, y: 4 } });
    await page.getByText("Origine de cette valeur").waitFor();
    await shoot(page, "sheet-fr");
  },
  "fr-FR",
);

visit("a number in a drawing or a table leads to its own member's value", async (page) => {
  await example(page, "column");
  await page.locator("#member").selectOption("C2");
  await page.locator("#summary text", { hasText: /^450$/ }).click();
  assert.match(await page.locator("#trace").innerText(), /C2[\s\S]+Input/);
  await page.locator("#trace").getByRole("button", { name: "Edit" }).first().click();
  await page.locator(`[data-path='["members","1","D"]'] :focus`).waitFor();

  await page.locator("#summary tr", { hasText: /^C3/ }).locator(".numeric").click();
  await page.locator("#trace h2", { hasText: "C3" }).waitFor();
  await page.getByRole("tab", { name: "Sheet" }).click();
  await page.locator("#sheet td", { hasText: /^4200/ }).first().click();
  await page.locator(`[data-path='["members","2","cases","ULS","N"]'] :focus`).waitFor();
});

visit("bars are chosen, or the check that none can meet is named", async (page) => {
  await example(page, "beam");
  await field(page, "bottom").fill("auto");
  assert.equal(await verdict(page), "Not checked");
  await shoot(page, "auto");
  await press(page, "Choose bars");
  assert.match(await notice(page), /^Bars chosen: B1/);
  assert.equal(await verdict(page), "Pass");
  assert.match(await yaml(page), /bottom: [^#]*H\d+.*# two layers.*\n {4}top: 2H16/);

  await field(page, "links").fill("auto");
  await field(page, "cases", "ULS", "V").fill("5000");
  const before = await yaml(page);
  await press(page, "Choose bars");
  assert.match(await notice(page), /No bars were found.*B1 \(.+\)/);
  assert.equal(await yaml(page), before);
});

visit("a kind starts from a readable design, even where the code has no example of it", async (page) => {
  await page.locator("#start select").selectOption("aashto-lrfd:2020");
  await press(page, "Slab");
  await page.locator("#name").getByText("slab.yaml").waitFor();
  await page.locator("#needs").getByRole("button", { name: "Steel grade" }).waitFor();

  await press(page, "New…");
  await page.locator("#start select").selectOption("en1992-1-1:2004");
  await press(page, "Water tower");
  assert.match(await notice(page), /starts under en1992-3/);
  assert.match(await yaml(page), /tightness_class/);
});
