import { readFileSync } from "node:fs";
import AxeBuilder from "@axe-core/playwright";
import { button, dandori, expect, figure, result, status, test } from "./page.js";

const field = (page, label) => page.getByRole("main").getByLabel(label, { exact: true });
const answer = (page) => page.getByRole("region", { name: "The experiment's answer" });
const figuresIn = (sentence) => sentence.replaceAll("−", "-").match(/-?\d\.\d+/g);
const done = (page, runs) => expect(status(page)).toContainText(`Done: ${runs} runs`, { timeout: 60_000 });

async function type(page, values) {
  for (const [label, value] of Object.entries(values)) {
    await field(page, label).fill(String(value));
    await page.keyboard.press("Tab");
  }
}

async function csv(page, table) {
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    button(page, `${table} (CSV)`).click(),
  ]);
  return readFileSync(await download.path(), "utf8").replace("\ufeff", "");
}

const printed = (line, input) => dandori(["experiment", ...line.split(" ")], input);

async function expectAccessible(page) {
  const { violations } = await new AxeBuilder({ page }).analyze();
  expect(violations.filter(({ impact }) => impact === "serious" || impact === "critical")).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(
    page.viewportSize().width,
  );
}

test("a kitchen experiment gives the command line's numbers, and a cell opens its run", async ({ page }) => {
  await page.goto("#experiments");
  await page.getByRole("link", { name: /Do more microwaves help/ }).click();
  await done(page, 360);
  await expect(page.getByRole("figure")).toHaveCount(7 + 2);
  expect(await csv(page, "Summary")).toBe(printed("microwaves --csv"));
  const runs = await csv(page, "Every run");
  expect(runs).toBe(printed("microwaves --csv runs"));

  await expect(answer(page)).toBeInViewport({ ratio: 1 });
  await expect(page.getByRole("main")).toContainText("IPSJ TOM 11(2)");
  const { conclusions } = JSON.parse(printed("microwaves --json"));
  expect(figuresIn(await answer(page).textContent())).toEqual(figuresIn(conclusions[0].text));

  await button(page, "156").click();
  await expect(answer(page)).toContainText("with 156 dishes");
  await field(page, "Order set").selectOption("3");
  const serve = Number(/^156,2,ii,3,.*/m.exec(runs)[0].split(",")[8]);
  await figure(page, "Mean time to serve").getByRole("table").getByRole("button").first().focus();
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("ArrowRight");
  await expect(page.locator(":focus")).toContainText(serve.toFixed(3));
  await page.keyboard.press("Enter");
  await expect(button(page, "Play")).toBeVisible();
  expect((await result(page)).metrics.mean_serve).toBe(serve);

  await page.goBack();
  await expect(field(page, "Order set")).toHaveValue("3");
});

test("the start rules' tables have only the pair types that the menu has", async ({ page }) => {
  await page.goto("#experiments/start-rules");
  await done(page, 1350);
  const table = figure(page, "Apart share").getByRole("table");
  await button(page, "A1 A2 C").click();
  await expect(table.locator("thead th")).toHaveText(["Type 1", "Type 3", "a", "b", "c"]);
  await expect(table.getByRole("button")).toHaveCount(9);
  await button(page, "A1 A2 B C").click();
  await expect(table.getByRole("button")).toHaveCount(27);
});

test("one of our own experiments says so, and shows the runs behind its answer", async ({ page }) => {
  await page.goto("#experiments/join");
  await done(page, 180);
  await expect(page.getByRole("main")).toContainText("This experiment is ours.");
  await expect(answer(page)).toContainText("beats “No joint steps”");
  await expect(figure(page, "Spread across seeds").locator("circle")).toHaveCount(60);
  await expect(figure(page, "Summary").getByRole("row", { name: "iii / Filling up" })).toContainText("10/10");
});

test("the two genetic algorithms are compared on pasted text, and a run opens as it ran", async ({
  page,
}) => {
  const shop = readFileSync("examples/jobshop/workshop.toml", "utf8");
  await page.goto("#experiments/ga");
  await field(page, "Instance").selectOption("pasted");
  await page.getByRole("textbox").fill('model = "jobshop"\njobs = 3');
  await expect(page.getByRole("alert")).toContainText("Line ");
  await expect(button(page, "Run")).toBeDisabled();
  await page.getByRole("textbox").fill(shop);
  await type(page, { Seeds: 3, "Evaluation limit": 500 });
  await button(page, "Run").click();
  await done(page, 6);
  const runs = await csv(page, "Every run");
  expect(runs).toBe(printed("ga - --seeds 3 --evaluations 500 --csv runs", shop));
  await expect(figure(page, "Spread across seeds").locator("circle")).toHaveCount(6);
  await expect(answer(page)).toContainText("from 3 paired seeds");

  await page.getByText("Every run", { exact: true }).click();
  await button(page, "Open").last().click();
  await expect(status(page)).toContainText(/Feasible|Optimal/);
  const { run, value } = await result(page);
  expect([run.algorithm, run.seed, value]).toEqual([
    "pga",
    3,
    Number(runs.trim().split("\n").at(-1).split(",")[4]),
  ]);
});

test("Stop keeps the runs that have ended, and a bad value is refused by name", async ({ page }) => {
  await page.goto("#experiments/sweep");
  await field(page, "Instance").selectOption("jobshop/ten-by-ten");
  await field(page, "Setting to vary").selectOption("evaluations");
  await field(page, "Algorithm").selectOption("oga");
  await type(page, { Values: "10, 1000000000", Seeds: 1 });
  await button(page, "Run").click();
  await expect(status(page)).toContainText("1 of 2");
  await button(page, "Stop").click();
  await expect(status(page)).toHaveText("Stopped after 1 of 2 runs.");
  await expect(figure(page, "Summary").getByRole("row", { name: /^10 / })).toContainText("1/1");

  await type(page, { Values: "10, <b>x</b>" });
  await expect(status(page)).toContainText("The settings have changed");
  await button(page, "Run").click();
  await expect(page.getByRole("alert")).toContainText("not <b>x</b>");
});

test.describe("on a dark Japanese phone", () => {
  test.use({ locale: "ja", colorScheme: "dark", viewport: { width: 390, height: 844 } });

  test("a key of the instance is swept, and the results are accessible", async ({ page }) => {
    await page.goto("#experiments/sweep");
    await field(page, "モデル").selectOption("batch");
    await field(page, "変える設定").selectOption(".");
    await type(page, { キー: "idle", 値: "false、true", シードの数: 2 });
    await button(page, "実行").click();
    await expect(status(page)).toContainText("4回の実行");
    await expect(figure(page, "集計").getByRole("row")).toHaveCount(3);
    await expectAccessible(page);

    await page.getByRole("link", { name: "電子レンジの台数" }).click();
    await expect(status(page)).toContainText("360回の実行", { timeout: 60_000 });
    await expectAccessible(page);
  });
});
