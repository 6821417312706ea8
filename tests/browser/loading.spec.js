// What a first visit fetches, and that words which are fetched later come before they are shown.
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { expect, figure, MODELS, test } from "./page.js";

const MOST_KB = { en: 130, ja: 165 };

for (const [locale, most] of Object.entries(MOST_KB)) {
  test(`a first visit in ${locale} fetches at most ${most} KB besides the engine`, async ({
    browser,
    baseURL,
  }) => {
    for (const model of MODELS) {
      const page = await browser.newPage({ locale, serviceWorkers: "block" });
      const names = new Set();
      page.on("request", (request) => names.add(request.url().replace(baseURL, "") || "index.html"));
      await page.route("**/*.xz", () => {});
      await page.goto(`${baseURL}#${model}`);
      await page.locator(".gantt").first().waitFor();
      await page.getByRole("grid").first().waitFor();
      const files = [...names].filter((name) => /\.(html|js|css)$/.test(name));
      const bytes = files.reduce((sum, name) => sum + gzipSync(readFileSync(`dist/${name}`)).length, 0);
      expect(bytes / 1000, model).toBeLessThanOrEqual(most);
      await page.close();
    }
  });
}

test("an experiment that opens before the engine has come waits for it", async ({ page }) => {
  let held;
  await page.route("**/*.xz", (route) => (held = route), { times: 1 });
  await page.goto("#machines");
  await expect(figure(page, "Gantt chart")).toBeVisible();
  await expect.poll(() => held).toBeDefined();
  await page.goto("#experiments/sweep");
  await expect(page.getByRole("heading", { level: 1 })).toContainText("?");
  await held.continue();
  await expect(page.getByLabel("Seeds", { exact: true })).toBeVisible();
});

test.describe("in Japanese", () => {
  test.use({ locale: "ja" });

  test("another model's text, sound or faulty, and a lesson are put in Japanese", async ({ page }) => {
    await page.goto("#machines");
    const text = page.getByRole("textbox", { name: "問題" });
    await text.fill('model = "batch"\nsetup = 1\nunit_time = 1\nshipments = [{ due = 9, quantity = 1 }]');
    await expect(page.getByRole("status")).toContainText("総出荷待ち時間");
    await text.fill('model = "project"\ntasks = [{ name = "A", duration = 1, after = "A" }]');
    await expect(page.getByRole("alert")).toHaveText(/^[^a-z]+$/);
    await page.goto("#lessons/batch/1");
    await expect(page.getByRole("main")).toContainText("1台のオーブンで");
  });
});

test("the rest of the site is not fetched for offline use while the engine is on its way", async ({
  page,
}) => {
  let held;
  const asked = [];
  page.on("request", (request) => /offline/.test(request.url()) && asked.push(request.url()));
  await page.clock.install();
  await page.route("**/*.xz", (route) => (held = route), { times: 1 });
  await page.goto("#machines");
  await expect.poll(() => held).toBeDefined();
  await page.getByRole("grid").first().waitFor();
  await page.clock.runFor(10_000);
  await page.evaluate(() => fetch("index.html"));
  expect(asked).toEqual([]);
  await held.continue();
  await expect.poll(() => asked).not.toEqual([]);
});
