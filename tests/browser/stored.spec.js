// Work that an earlier release saved in the browser must keep opening. The fixture is frozen.
import { readFileSync } from "node:fs";
import { downloaded, expect, result, settled, test } from "./page.js";

const STORAGE = JSON.parse(readFileSync("tests/fixtures/stored/1/storage.json", "utf8"));

test("saved work of format 1 opens whole, and work from a newer format is kept and said", async ({
  page,
}) => {
  await page.goto("");
  const newer = JSON.stringify({ format: 99, savedAt: 1 });
  await page.evaluate((entries) => Object.assign(localStorage, entries), {
    ...STORAGE,
    "dandori.work.own:newer": newer,
  });
  await page.reload();
  await expect(page.getByRole("alert")).toContainText("comes from a newer Dandori");
  const works = Object.values(STORAGE).map((entry) => JSON.parse(entry));
  expect(works).toHaveLength(5);
  for (const work of works) {
    await page.goto(`?${work.model}#${work.model}`);
    await settled(page);
    expect(await downloaded(page, "Instance")).toBe(work.source.text);
    expect(await result(page)).toMatchObject({ value: work.result.value, run: work.result.run });
  }
  expect(await page.evaluate(() => localStorage.getItem("dandori.work.own:newer"))).toBe(newer);
});
