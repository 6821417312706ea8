// The main flow in a stock Firefox, which Playwright cannot drive. It uses the last build.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import puppeteer from "puppeteer-core";
import { which } from "../../scripts/shell.js";
import { serve } from "../browser/host.js";

const executablePath = process.env.DANDORI_FIREFOX ?? which("firefox-esr", "firefox");
const skip = !executablePath && "Firefox is not on the PATH or in DANDORI_FIREFOX";

const press = (page, name) =>
  page.locator(`::-p-xpath(//button[normalize-space()="${name}" and not(@disabled)])`).click();
const shows = (page, selector, text) =>
  page.waitForFunction(
    (selector, text) => new RegExp(text).test(document.querySelector(selector)?.textContent),
    {},
    selector,
    text,
  );
const answers = (page, text) => shows(page, "[role=status]", text);

async function paste(page, text) {
  await page.locator(".cm-content").click();
  await page.evaluate((text) => navigator.clipboard.writeText(text), text);
  await page.keyboard.down("Control");
  await page.keyboard.press("a");
  await page.keyboard.press("v");
  await page.keyboard.up("Control");
}

async function openFile(page, path) {
  await (await page.waitForSelector("input[type=file]")).uploadFile(resolve(path));
}

test("the main flow in Firefox", { skip }, async (t) => {
  const host = await serve("dist", 0);
  const base = `http://127.0.0.1:${host.address().port}/some/folder/`;
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath,
    defaultViewport: { width: 1366, height: 768 },
    extraPrefsFirefox: { "intl.accept_languages": "en-GB", "dom.events.testing.asyncClipboard": true },
  });
  t.after(() => Promise.all([browser.close(), host.close()]));
  const problems = [];
  const visit = async (address, context = browser) => {
    const page = await context.newPage();
    page.on("pageerror", (error) => problems.push(error.message));
    page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
    await page.evaluateOnNewDocument(() =>
      addEventListener("securitypolicyviolation", (event) =>
        console.error(`blocked: ${event.effectiveDirective}`),
      ),
    );
    await page.goto(address);
    return page;
  };
  const page = await visit(base);

  await t.test("each card leads to a solved example", async () => {
    for (const model of readdirSync("examples")) {
      await page.locator(`main a[href="#${model}"]`).click();
      await answers(page, "Optimal|Feasible|Searching");
      await page.waitForSelector("figure svg rect");
      await page.evaluate(() => history.back());
    }
  });

  await t.test("pasted cells are solved, proven, kept and shared", async () => {
    await page.locator('main a[href="#rice"]').click();
    await paste(page, readFileSync("tests/fixtures/everyday/table-title-semicolons.csv", "utf8"));
    await answers(page, "late, by 3 in all");
    await press(page, "Prove it");
    await answers(page, "Optimal");
    await page.reload();
    await shows(page, ".cm-content", "Workshop plan");
    await press(page, "Share");
    await shows(page, ".notices", "address bar");
    const link = await page.evaluate(() => navigator.clipboard.readText());
    const checked = execFileSync("target/debug/dandori", ["check", link], {
      encoding: "utf8",
      stdio: "pipe",
    });
    assert.match(checked, /total_tardiness = 3/);
    const visitor = await visit(link, await browser.createBrowserContext());
    await answers(visitor, "late, by 3 in all");
    await visitor.close();
  });

  await t.test("Shift_JIS and a workbook are opened, and columns are asked about", async () => {
    await openFile(page, "tests/fixtures/everyday/rice-shift-jis.csv");
    await answers(page, "05:24:40");
    await shows(page, ".cm-content", "わかめご飯");
    await openFile(page, "tests/fixtures/workbooks/shop.xlsx");
    await answers(page, "Makespan: 6");
    await paste(page, "Job\tWo\tTime\tWeight\nChair\tSaw\t8\t1");
    await (await page.waitForSelector("dialog select")).select("operation_table");
    await shows(page, "dialog", "Still needed: Machine");
    await (await page.$$("dialog form select"))[1].select("machine");
    await press(page, "Use these columns");
    await answers(page, "Makespan: 8");
  });

  await t.test("the single file works from the disk", async () => {
    const single = await visit(`${pathToFileURL("dist/dandori.html")}#batch`);
    await paste(single, "1 1\n0 13");
    await answers(single, "Makespan: 13");
  });
  assert.deepEqual(problems, []);
});
