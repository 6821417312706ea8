import { readFileSync } from "node:fs";
import {
  button,
  dandori,
  editor,
  enter,
  expect,
  figure,
  paste,
  result,
  settled,
  share,
  status,
  tab,
  test,
} from "./page.js";

const graph = (page) => figure(page, "How the best plan is found");
const attempt = (page) => figure(page, "Try your own plan");
const idle = (page) => figure(page, "With and without idle time");

test.beforeEach(async ({ page }) => {
  await page.goto("#batch");
  await expect(status(page)).toContainText("Earliness: 42");
  await settled(page);
});

test("the recursion has the shared transport", async ({ page }) => {
  await page.getByRole("slider", { name: "Timeline" }).fill("2");
  await expect(graph(page)).toContainText("v(2, 2) is at time");
  await page.keyboard.press("ArrowRight");
  await expect(graph(page)).toContainText("v(3, 2) is at time");
  await page.keyboard.press("Shift+ArrowLeft");
  await expect(graph(page)).toContainText("v(1, 1) is at time");
  await page.getByLabel("Speed").selectOption("20");
  await button(page, "Play").click();
  await expect(graph(page)).toContainText("the earliness is 362 − 320 = 42");
  await expect(button(page, "Pause")).toHaveAttribute("aria-pressed", "true");
});

test("steps the recursion, edits a plan and shares both", async ({ page, visitor }) => {
  await expect(graph(page)).toContainText("the earliness is 362 − 320 = 42");
  await page.getByLabel("Colour by shipment").selectOption("0");
  // Fewer than 4 units, and past minute 14: only v(3, 3).
  await expect(graph(page)).toContainText("those in V2: 1.");

  // v(0, 0), the five vertices of the first row, then v(2, 2) and v(3, 2).
  for (let step = 0; step < 8; step++) await button(page, "Step").click();
  await expect(graph(page)).toContainText("v(3, 2) is at time C = 12.");
  await expect(graph(page).getByRole("cell")).toHaveText(["5 + 12 × 2 = 29 ★", "14 + 12 × 1 = 26"]);
  await button(page, "Back").click();
  await expect(graph(page)).toContainText("v(2, 2) is at time C = 10.");
  await button(page, "Trace back").click();
  await expect(graph(page)).toContainText("is best, with 320");
  await button(page, "Step").click();
  const { schedule } = await result(page);
  const lastBatch = `so batch ${schedule.length} has size ${schedule.at(-1).size}.`;
  await expect(graph(page)).toContainText(lastBatch);

  await tab(page, "Your plan").click();
  await expect(attempt(page)).toContainText("Earliness of your plan: 93. The optimum is 42");
  const boundary = page.getByRole("slider", { name: "Boundary 1" });
  await boundary.hover();
  const [first, second] = await Promise.all(
    [boundary, page.getByRole("slider", { name: "Boundary 2" })].map((handle) => handle.boundingBox()),
  );
  await page.mouse.down();
  await page.mouse.move(first.x + first.width / 2 + ((second.x - first.x) * 2) / 3, first.y + 20, {
    steps: 4,
  });
  await page.mouse.up();
  await expect(attempt(page)).toContainText("Shipment 1, due at 14, is missed by 4");
  await boundary.press("ArrowLeft");
  await expect(attempt(page)).toContainText("Earliness of your plan: 92.");

  const other = await visitor(await share(page));
  await expect(attempt(other)).toContainText("Earliness of your plan: 92.");
  await tab(other, "How it is found").click();
  await expect(graph(other)).toContainText(lastBatch);
  expect((await result(other)).schedule).toEqual(schedule);
});

test("sliders solve again, with and without idle time, on a phone too", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await tab(page, "Idle time").click();
  await expect(idle(page)).toContainText("Earliness: 0 · Batches: 3");
  await tab(page, "Problem").click();
  await page.getByLabel("Setup time").fill("7");
  await expect(status(page)).toContainText("Shipment 1, due at 14, falls short by 1");
  await page.getByLabel("Setup time").fill("5");
  await enter(page, "Due, Row 3", 40);
  await expect(editor(page)).toContainText("{ due = 40, quantity = 5 }");
  await tab(page, "Schedule").click();
  const text = readFileSync("examples/batch/twelve-trays.toml", "utf8")
    .replace("setup = 3", "setup = 5")
    .replace("45", "40");
  for (const key of ["", "idle = true\n"]) {
    const { value, metrics } = JSON.parse(dandori(["solve", "-", "--json"], key + text));
    await expect(idle(page)).toContainText(
      `Earliness: ${value} · Batches: ${metrics.batches} · Idle: ${metrics.idle_time}`,
    );
  }
  await tab(page, "Your plan").click();
  await button(page, "Copy the answer").click();
  await expect(attempt(page)).toContainText("That is the optimum.");
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
});

test("a large bakery has a heat map, and a long run can be stopped", async ({ page }) => {
  await paste(page, readFileSync("examples/batch/bakery.toml", "utf8"));
  await expect(status(page)).toContainText("Earliness: 3938");
  await expect(graph(page)).toContainText("= 3938.");
  await graph(page).getByRole("region", { name: "The graph." }).press("ArrowRight");
  await expect(graph(page)).toContainText("v(1, 1) is at time C = 13.");

  await paste(
    page,
    'model = "batch"\nsetup = 1\nunit_time = 1\nshipments = [{ due = 60000, quantity = 20000 }]',
  );
  await expect(status(page)).toContainText("Searching");
  await expect(status(page)).toContainText("One batch");
  await button(page, "Stop").click();
  await expect(status(page)).toContainText("Feasible");
});
