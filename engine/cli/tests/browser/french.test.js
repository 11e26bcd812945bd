// The French of the page keeps up with its English, which lies in the page, the engine and the examples.

import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";
import { FRENCH_ERRORS, inFrench } from "../../workbench/french/errors.js";
import { FRENCH_EXAMPLES } from "../../workbench/french/examples.js";
import { FRENCH } from "../../workbench/french/page.js";
import { inRepository } from "./session.js";

/** @param {string} folder @param {RegExp} ending */
const namesIn = (folder, ending) =>
  readdirSync(inRepository(folder), { recursive: true, encoding: "utf8" }).filter((name) => ending.test(name));

/** @param {string} folder @param {RegExp} ending */
const textIn = (folder, ending) =>
  namesIn(folder, ending)
    .map((name) => readFileSync(inRepository(`${folder}/${name}`), "utf8"))
    .join();

test("the French has every word of the page, and no other", () => {
  const source = textIn("engine/cli/workbench", /\.(js|html)$/);
  const words = [...source.matchAll(/\bt\(\s*"([^"]+)"|data-text>([^<]+)/g)].map(([, a, b]) => a ?? b);
  assert.deepEqual([...new Set(words)].sort(), Object.keys(FRENCH).sort());
});

test("every example has its French", () => {
  const names = namesIn("fixtures/examples", /\.yaml$/).map((name) => name.replace(".yaml", ""));
  assert.deepEqual(Object.keys(FRENCH_EXAMPLES).sort(), names.sort());
});

test("the engine still words each translated error in that way", () => {
  const source = ["design", "lang"].map((name) => textIn(`engine/${name}/src`, /\.rs$/)).join();
  const wordings = source.replaceAll('\\"', '"').toLowerCase();
  for (const [english, french] of Object.entries(FRENCH_ERRORS)) {
    const pieces = english.toLowerCase().split("{}");
    const pattern = pieces.map((piece) => piece.replace(/[^\w\s]/g, "\\$&")).join('[^"\\n]*');
    assert.ok(new RegExp(`"${pattern}"`).test(wordings), english);
    assert.equal(french.split("{}").length, pieces.length, english);
  }
});

test("what an error quotes from the design stays as it was written", () => {
  assert.equal(
    inFrench("`h` must be a length, but `a force` is a time"),
    "`h` doit être une longueur, mais `a force` est une durée",
  );
  assert.equal(inFrench("`$& {}` is not a number"), "`$& {}` n’est pas un nombre");
  assert.equal(inFrench("something rare"), undefined);
});
