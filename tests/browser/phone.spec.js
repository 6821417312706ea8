// On a phone, each model's problem is entered from nothing without touching the text.
import { button, cell, expect, figure, inspect, MODELS, status, tab, test } from "./page.js";

test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

/** Each step presses a button, or gives a cell or a field its value. The answers are worked out by hand. */
const PROBLEMS = {
  // B first: 2 + 7.
  machines: [[["Time, A", 5], "Add job", ["Time, B", 2]], "Total completion: 9"],
  // A takes 3 + 2 and B 4, and B can have M2 first: M2 then ends at 6.
  jobshop: [
    [
      ["Step 1 Time, A", 3],
      ["Step 2 Machine, A", "M2"],
      ["Step 2 Time, A", 2],
      "Add job",
      ["Step 1 Machine, B", "M2"],
      ["Step 1 Time, B", 4],
    ],
    "Makespan: 6",
  ],
  // The one cook comes at 10, for A's 3, and B follows.
  project: [
    [
      ["Duration, A", 3],
      "Add task",
      ["Duration, B", 4],
      ["After, B", "A"],
      "Add worker",
      ["Skills, W1", "cook"],
      ["Shift 1 From, W1", 10],
      ["Shift 1 Until, W1", 50],
      ["Crew cook, A", 1],
    ],
    "Makespan: 17",
  ],
  // 13 kg are two pots of 40 s, from 05:00. B's one pot goes first and is in time, and A is 60 s late.
  rice: [
    [["Weight (kg), A", 13], ["Due, A", "0501"], "Add order", ["Weight (kg), B", 3], ["Due, B", "5.01"]],
    "1 of 2 orders is late, by 1 min",
  ],
  // One unit is due at 2 and ends then. The two due at 5 just fit as one batch.
  batch: [[["Due, Row 1", 2], "Add shipment", ["Due, Row 2", 5], ["Quantity, Row 2", 2]], /Optimal .*: 0/],
  // Heating alone is longer than the 600 s that a ticket may take, so both dishes are late.
  kitchen: [
    [["Name, D1", "stew"], ["Heat Time (s), stew", 700], "Add ticket", ["Arrives (s), Row 2", 30]],
    "2 of 2 dishes are late",
  ],
};

for (const model of MODELS) {
  test(`${model}: the answer is on the first screen, and a problem is entered from nothing`, async ({
    page,
  }) => {
    await page.goto(`#${model}`);
    await expect(page.locator(".headline")).toBeInViewport({ ratio: 1 });
    await expect(page.locator(".views svg").first()).toBeInViewport({ ratio: 0.6 });
    expect((await page.getByRole("banner").boundingBox()).height).toBeLessThan(50);

    await tab(page, "Problem").tap();
    await button(page, "New").tap();
    await expect(page.getByLabel("Example or saved work")).toHaveValue(/^own:/);
    const [steps, answer] = PROBLEMS[model];
    for (const step of steps) {
      if (typeof step === "string") {
        await button(page, step).tap();
        continue;
      }
      const [box, value] = [cell(page, step[0]), step[1]];
      if ((await box.evaluate((box) => box.tagName)) === "SELECT") await box.selectOption(value);
      else {
        if (typeof value === "number") await expect(box).toHaveAttribute("inputmode", /decimal|numeric/);
        await box.tap();
        await page.keyboard.type(String(value));
        await page.keyboard.press("Enter");
      }
    }
    await expect(status(page)).toContainText(answer);
    await expect(page.locator(".headline")).toBeInViewport();
    await expect(page.locator(".sketch")).toBeInViewport();
    await inspect(page);
    await tab(page, "Schedule").tap();
    await expect(figure(page, "Gantt chart").first()).toBeVisible();
  });
}

test("the masthead's menu leads to another model", async ({ page }) => {
  await page.goto("#machines");
  await button(page, "Menu").tap();
  await inspect(page, ".masthead");
  await page.getByRole("link", { name: "Job shop" }).tap();
  await expect(page).toHaveURL(/#jobshop$/);
  await expect(page.getByRole("link", { name: "Job shop" })).toBeHidden();
});
