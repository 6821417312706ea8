import { expect, figure, settled, test } from "./page.js";

test("a pressed bar tells the page its row, by mouse and by keyboard", async ({ page }) => {
  await page.goto("#jobshop/three-jobs");
  await settled(page);
  await page.evaluate(() => {
    window.pressed = [];
    addEventListener("rowpress", ({ detail }) => pressed.push(`${detail.item} ${detail.resources}`));
  });
  const chart = figure(page, "Gantt chart");
  await chart.locator(".lane").first().click({ force: true });
  await chart.locator(".label", { hasText: "Crate" }).first().click({ force: true });
  await page.keyboard.press("Enter");
  expect(await page.evaluate(() => pressed)).toEqual(["Crate Drill", "Crate Drill"]);
});
