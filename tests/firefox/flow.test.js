// The shared flows in a stock Firefox.
import assert from "node:assert/strict";
import { test } from "node:test";
import puppeteer from "puppeteer-core";
import { which } from "../../scripts/shell.js";
import { challengeFlow, gridFlow, hostSite, mainFlow } from "../flows.js";

const executablePath = process.env.DANDORI_FIREFOX ?? which("firefox-esr", "firefox");
const skip = !executablePath && "Firefox is not on the PATH or in DANDORI_FIREFOX";

const tabOf = (page) => ({
  run: (...call) => page.evaluate(...call),
  click: (selector) => page.locator(selector.startsWith("//") ? `::-p-xpath(${selector})` : selector).click(),
  async keys(...keys) {
    for (const chord of keys.map((key) => key.split(/\+(?=.)/))) {
      for (const key of chord) await page.keyboard.down(key);
      for (const key of chord.toReversed()) await page.keyboard.up(key);
    }
  },
  async drag(from, to) {
    await page.mouse.move(from.x, from.y);
    await page.mouse.down();
    await page.mouse.move(to.x, to.y, { steps: 3 });
    await page.mouse.up();
  },
  upload: async (selector, path) => (await page.waitForSelector(selector)).uploadFile(path),
  goto: (address) => page.goto(address),
  reload: () => page.reload(),
  close: () => page.close(),
});

test("the main flow and a challenge in Firefox", { skip }, async (t) => {
  const base = await hostSite(t);
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath,
    defaultViewport: { width: 1366, height: 768 },
    extraPrefsFirefox: { "intl.accept_languages": "en-GB" },
  });
  t.after(() => browser.close());
  const problems = [];
  const visit = async (address, { fresh } = {}) => {
    const page = await (fresh ? await browser.createBrowserContext() : browser).newPage();
    page.on("pageerror", (error) => problems.push(error.message));
    page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
    await page.evaluateOnNewDocument(() =>
      addEventListener("securitypolicyviolation", (event) =>
        console.error(`blocked: ${event.effectiveDirective}`),
      ),
    );
    await page.goto(address);
    return tabOf(page);
  };
  await mainFlow(t, visit, base);
  await gridFlow(t, visit, base);
  await challengeFlow(t, visit, base);
  assert.deepEqual(problems, []);
});
