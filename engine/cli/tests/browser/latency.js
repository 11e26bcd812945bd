// Times the workbench from a keystroke to the painted result: `npm run latency -- --binary PATH`.

import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { field, inRepository, press, startSession, verdict } from "./session.js";

const { values } = parseArgs({
  options: {
    binary: { type: "string", default: inRepository("target/release/calcsheet") },
    keystrokes: { type: "string", default: "21" },
  },
});
const keystrokes = Number(values.keystrokes);

/** In the page: the milliseconds from the next key to the end of the frame that shows its results. */
function startClock() {
  const clock = new Promise((stop) => {
    const pressed = (/** @type {KeyboardEvent} */ key) => {
      const observer = new MutationObserver(() => {
        if (document.body.dataset.state !== "current") return;
        observer.disconnect();
        requestAnimationFrame(() => setTimeout(() => stop(performance.now() - key.timeStamp)));
      });
      observer.observe(document.body, { attributeFilter: ["data-state"] });
    };
    addEventListener("keydown", pressed, { once: true, capture: true });
  });
  return { clock };
}

/** Overtypes the last figure of the depth, which moves the drawing and nearly every line. @param {import("./session.js").Page} page @param {string} tab @param {number} digit */
async function timeKeystroke(page, tab, digit) {
  await field(page, "h").evaluate((/** @type {HTMLInputElement} */ input) => {
    input.focus();
    input.setSelectionRange(input.value.length - 1, input.value.length);
  });
  const before = await page.locator(`#${tab} svg`).first().textContent();
  const started = await page.evaluateHandle(startClock);
  await page.keyboard.press(String(digit));
  const time = await started.evaluate(({ clock }) => clock);
  if (before === (await page.locator(`#${tab} svg`).first().textContent())) throw new Error("the drawing stood still");
  return Number(time);
}

const { address, browser, close } = await startSession(resolve(process.env.INIT_CWD ?? "", values.binary));
console.log(`From a keystroke to the painted result, in ms, over ${keystrokes} keystrokes`);
console.log("member  tab      median  slowest  page's CPU");
for (const kind of ["Beam", "Column", "Slab"]) {
  const page = await browser.newPage({ locale: "en-GB", viewport: { width: 1440, height: 900 } });
  const tools = await page.context().newCDPSession(page);
  await tools.send("Performance.enable", { timeDomain: "threadTicks" });
  const busy = async () =>
    (await tools.send("Performance.getMetrics")).metrics.find(({ name }) => name === "TaskDuration")?.value ?? 0;
  await page.goto(address);
  await press(page, kind);
  await page.waitForFunction(() => document.querySelector("textarea")?.value.startsWith("format"));
  await verdict(page);
  let count = 0;
  for (const tab of ["summary", "sheet"]) {
    await page.locator(`#${tab}-tab`).click();
    await page.locator(`#${tab} svg`).first().scrollIntoViewIfNeeded();
    const [times, busyBefore] = [/** @type {number[]} */ ([]), await busy()];
    while (times.length < keystrokes) times.push(await timeKeystroke(page, tab, 1 + (count++ % 9)));
    times.sort((a, b) => a - b);
    const figures = [
      times[keystrokes >> 1],
      times[keystrokes - 1],
      (1000 * ((await busy()) - busyBefore)) / keystrokes,
    ];
    const columns = figures.map((figure, index) => figure.toFixed(0).padStart([7, 9, 12][index]));
    console.log(kind.padEnd(8) + tab.padEnd(8) + columns.join(""));
  }
  await page.close();
}
await close();
