import {
  button,
  cell,
  dandori,
  downloaded,
  editor,
  expect,
  figure,
  result,
  settled,
  share,
  status,
  tab,
  test,
} from "./page.js";

const strip = (page) => figure(page, "The line, pot by pot");

test("solves the first example as the command line does, explains it and shares it", async ({
  page,
  visitor,
}) => {
  await page.goto("#rice");
  await settled(page);
  await expect(status(page)).toContainText("Optimal");
  await expect(figure(page, "Gantt chart")).toContainText("a receiver is there");
  const native = JSON.parse(dandori(["solve", "examples/rice/lunch-boxes.toml", "--json"]));
  const ours = await result(page);
  expect({ ...ours, run: ours.run.evaluations }).toEqual({ ...native, run: native.run.evaluations });

  const due = JSON.parse(
    dandori(["solve", "examples/rice/lunch-boxes.toml", "--algorithm", "edd", "--json"]),
  );
  await tab(page, "Against due order").click();
  const water = figure(page, "Against cooking in due-time order").getByRole("row", { name: "Pots of water" });
  const pots = [due, ours].map(({ metrics }) => metrics.flush_pots);
  await expect(water.getByRole("cell")).toHaveText([...pots, pots[0] - pots[1]].map(String));
  await tab(page, "Order by order").click();
  await expect(figure(page, "Orders and their pots").getByRole("row", { name: "Shrine" })).toContainText(
    "1 × 4 + 1 × 3",
  );

  await button(page, "Due-time order").click();
  await button(page, "Next order").click();
  const reason = "Short flush of 2 instead of 3: wakame has the same base as white.";
  await expect(strip(page)).toContainText(reason);

  const other = await visitor(await share(page));
  await expect(strip(other)).toContainText(reason);
  expect((await result(other)).schedule).toEqual(ours.schedule);
});

test("opens the paper's table, takes a start for it and writes the four tables", async ({
  page,
  visitor,
}) => {
  await page.goto("#rice");
  await settled(page);
  const file = "tests/fixtures/everyday/rice-shift-jis.csv";
  await page.locator("input[type=file]").setInputFiles(file);
  await expect(status(page)).toContainText("ready at 05:24:40");
  await page.getByLabel("Line starts at").fill("04:30");
  await page.keyboard.press("Enter");
  await expect(status(page)).toContainText("ready at 04:54:40");
  await settled(page);
  await expect(editor(page)).toContainText("作業番号,作業名");
  const tables = {
    times: "Start and end times",
    modes: "Flush modes",
    resources: "Unused resources",
    gantt: "Gantt table",
  };
  for (const [table, title] of Object.entries(tables)) {
    const native = dandori(["solve", file, "--start", "04:30", "--csv", table]);
    expect(await downloaded(page, `${title} (CSV)`)).toBe(`\ufeff${native}`);
  }
  await expect(status(await visitor(await share(page)))).toContainText("ready at 04:54:40");
});

test("the controls edit the text, and the page fits a phone", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await page.goto("#rice");
  await settled(page);
  await expect(strip(page).getByRole("list")).toContainText("by hand");
  await tab(page, "Problem").click();
  await cell(page, "From, Row 1").click();
  await button(page, "Remove Row 1").click();
  await expect(button(page, "Add receiver's hours")).toBeVisible();
  await page.getByLabel("A pot every").fill("60");
  await tab(page, "Schedule").click();
  await expect(strip(page).getByRole("list")).not.toContainText("by hand");
  await expect(status(page)).toContainText("orders are late");
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
});
