// npm run bench:browser -- [MINUTES] [LARGE_SHOP]: the built site in Chromium, beside the native build.
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { chromium } from "@playwright/test";
import { ensureChromium, findChromium } from "../scripts/setup.js";
import { buildSite } from "../scripts/site.js";
import { serve } from "../tests/browser/host.js";
import { button, configure, MODELS, paste, result, settled, status } from "../tests/browser/page.js";
import { buildDandori, dandori, printTable, sum } from "./tools.js";

const [minutes = "10", largeShop] = process.argv.slice(2).filter((word) => !word.startsWith("--"));
const generated = (options) => dandori(["generate", ...options.split(" ")]);

buildDandori();
await buildSite();
ensureChromium();
const host = await serve("dist", 0);
const address = `http://127.0.0.1:${host.address().port}/some/folder/`;
const browser = await chromium.launch({ executablePath: findChromium(), args: ["--disable-quic"] });

async function visit(route, prepare, locale = "en") {
  const context = await browser.newContext({
    locale,
    serviceWorkers: "block",
    permissions: ["clipboard-read", "clipboard-write"],
  });
  const page = await context.newPage();
  await prepare?.(page);
  await page.goto(address + route);
  await page.locator(".gantt").first().waitFor();
  return page;
}

/** What it takes to get a chart on screen, and then the engine too. That is held back to tell them apart. The editor follows it. */
async function transfer() {
  const size = (name) => gzipSync(readFileSync(`dist/${name}`)).length / 1000;
  const rows = [];
  for (const [model, locale] of ["en", "ja"].flatMap((locale) => MODELS.map((model) => [model, locale]))) {
    const [before, held] = [new Set(), new Set()];
    const page = await visit(
      `#${model}`,
      (page) =>
        page.route("**", (route) => {
          const name = route.request().url().replace(address, "") || "index.html";
          return name.endsWith(".xz") ? held.add(name) : before.add(name) && route.continue();
        }),
      locale,
    );
    await page.waitForTimeout(1000);
    const total = (names) => Math.round(sum([...names].map(size)));
    rows.push([`${model}, ${locale}`, total(before), total([...before, ...held])]);
    await page.context().close();
  }
  printTable(["First example, KB gzipped", "On screen", "With the engine"], rows);
}

async function speed() {
  const cases = [
    ["Job shop, makespan", "jobshop --jobs 20 --machines 15", "auto", 600_000],
    ["Job shop with workers", "jobshop --machines 10 --workforce classes --due-factor 1", "auto", 1_500_000],
    ["Job shop, `pga`", "jobshop --machines 10 --workforce classes --due-factor 1", "pga", 400_000],
    ["Project, plain resources", "project --kind network --tasks 60 --supply 0.1", "auto", 200_000],
    ["Project, named workers", "project --tasks 80 --workers 20", "auto", 20_000],
    ["Rice line", "rice --orders 60 --due-factor 0.8", "auto", 4_000_000],
  ];
  const rows = [];
  for (const [name, options, algorithm, evaluations] of cases) {
    const text = generated(options);
    const page = await visit(`#${options.split(" ")[0]}`);
    await configure(page, { "Evaluation limit": evaluations });
    await paste(page, text);
    await page.getByLabel("Algorithm").selectOption(algorithm);
    await button(page, "Solve").click();
    await page.waitForTimeout(300);
    await settled(page);
    const runs = [(await result(page)).run];
    await page.context().close();
    runs.push(
      JSON.parse(
        dandori(["solve", "-", "--json", "--algorithm", algorithm, "--evaluations", evaluations], text),
      ).run,
    );
    const [wasm, native] = runs.map((run) => Math.round(run.evaluations / run.seconds));
    rows.push([name, wasm, native, `${Math.round((100 * wasm) / native)}%`]);
  }
  printTable(["Evaluations a second", "wasm", "Native", "Ratio"], rows);
}

async function searching(text) {
  const page = await visit("#jobshop");
  await configure(page, { "Time limit (seconds)": 86_400 });
  await paste(page, text);
  await page.waitForTimeout(1500);
  await page.evaluate(() => {
    window.longTasks = [];
    new PerformanceObserver((list) =>
      window.longTasks.push(...list.getEntries().map(({ duration }) => duration)),
    ).observe({ type: "longtask" });
  });
  await button(page, "Solve").click();
  return page;
}

/** A shop of 2,000 operations. With due dates that cannot be met, the search never ends by itself. */
async function smoothness() {
  const large = largeShop ? readFileSync(largeShop, "utf8") : generated("jobshop --jobs 100 --machines 20");
  const dated = dandori(
    ["generate", "jobshop", "--from", "-", "--workforce", "none", "--due-factor", "1.3"],
    large,
  );
  const brief = await searching(large);
  await brief.waitForTimeout(8000);
  console.log(
    `\nMakespan, 8 s: main-thread tasks over 50 ms: [${await brief.evaluate(() => window.longTasks)}]`,
  );
  await brief.context().close();

  const page = await searching(dated);
  const [tab, all] = [await page.context().newCDPSession(page), await browser.newBrowserCDPSession()];
  const rows = [];
  for (let part = 1; part <= 5; part++) {
    await page.waitForTimeout(Number(minutes) * 12_000);
    const longTasks = await page.evaluate(() => window.longTasks);
    await tab.send("HeapProfiler.collectGarbage");
    const { usedSize } = await tab.send("Runtime.getHeapUsage");
    rows.push([
      (part * Number(minutes)) / 5,
      (usedSize / 1e6).toFixed(1),
      await resident(all),
      `[${longTasks}]`,
    ]);
    // The collection just forced is a long task of our own making.
    await page.waitForTimeout(200);
    await page.evaluate(() => window.longTasks.splice(0));
  }
  printTable(["Minutes", "Page's heap, MB", "Tab with workers, MB", "Tasks over 50 ms"], rows);

  const waits = [];
  for (let round = 0; round < 10; round++) {
    waits.push(await timeStop(page));
    await button(page, "Solve").click();
    await status(page).getByText("evaluations").waitFor();
    await page.waitForTimeout(300 + 37 * round);
  }
  console.log(`From Stop to the last report of every worker, ms: ${waits.join(", ")}`);
}

/** The largest renderer's resident memory. Linux only. */
async function resident(session) {
  if (process.platform !== "linux") return "";
  const { processInfo } = await session.send("SystemInfo.getProcessInfo");
  const kilobytes = ({ id }) => Number(/VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${id}/status`, "utf8"))[1]);
  return Math.round(Math.max(...processInfo.filter(({ type }) => type === "renderer").map(kilobytes)) / 1024);
}

const timeStop = (page) =>
  button(page, "Stop").evaluate(async (stop) => {
    const pressed = performance.now();
    stop.click();
    await new Promise((resolve) => setTimeout(resolve, 500));
    return Math.round(performance.getEntriesByName("search over").at(-1).startTime - pressed);
  });

await transfer();
await speed();
await smoothness();
await browser.close();
host.close();
