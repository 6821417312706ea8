import AxeBuilder from "@axe-core/playwright";
import { button, dandori, editor, expect, figure, paste, settled, status, test } from "./page.js";

const prediction = (page) => page.locator(".lesson-question");
const solved = (example, ...flags) =>
  JSON.parse(dandori(["solve", `examples/${example}.toml`, "--json", ...flags]));

async function guess(page, value) {
  await prediction(page).getByRole("spinbutton").fill(String(value));
  await page.keyboard.press("Enter");
}

test("a step hides its answer, and marks a prediction as the command line would", async ({ page }) => {
  const { value } = solved("project/five-workers", "--evaluations", "3000");
  await page.goto("#lessons/project/2");
  await expect(figure(page, "The workers")).toBeVisible();
  await expect(status(page)).toHaveCount(0);
  await expect(page.getByText("Answer:")).toHaveCount(0);

  await guess(page, value + 1);
  await expect(prediction(page)).toContainText(`you said ${value + 1}. Answer: ${value}`);
  await expect(page.getByRole("region", { name: "Your prediction" })).toBeFocused();
  await expect(status(page)).toContainText(`Makespan: ${value}`);
  await expect(figure(page, "Gantt chart")).toBeVisible();

  await button(page, "Hide the answer and predict again").click();
  await expect(status(page)).toHaveCount(0);
  await guess(page, value);
  await expect(prediction(page)).toContainText("You were right.");
  await page.getByRole("link", { name: "All lessons" }).click();
  await expect(page.getByText("Right predictions so far: 1 of 1.")).toBeVisible();
});

test("the rule that wins is the one that the command line finds best", async ({ page }) => {
  const values = ["fifo", "spt", "edd", "slack"].map((rule) => [
    rule,
    solved("jobshop/rush-orders", "--algorithm", rule).value,
  ]);
  const [rule, value] = values.sort((a, b) => a[1] - b[1])[0];
  await page.goto("#lessons/gantt/4");
  await page.getByRole("radio", { name: `(${rule})` }).check();
  await button(page, "Check").click();
  await expect(prediction(page)).toContainText("You were right.");
  await expect(status(page)).toContainText(`Weighted tardiness: ${value}`);
});

test("a student who crosses the drawn parents by hand is right", async ({ page }) => {
  await page.goto("#lessons/jobshop/2");
  const drawing = figure(page, "Two-point crossover");
  await expect(drawing).toContainText("?");
  const [, child, other] = await drawing
    .locator("svg > g")
    .evaluateAll((rows) =>
      rows.map((row) => [...row.querySelectorAll(".cell")].map((cell) => cell.textContent)),
    );
  const lacking = other.filter((gene) => !child.includes(gene));
  const open = child.filter((gene) => !other.includes(gene));
  await page.getByRole("radio", { name: lacking[open.indexOf("?")] }).check();
  await button(page, "Check").click();
  await expect(prediction(page)).toContainText("You were right.");
  for (const colorScheme of ["light", "dark"]) {
    await page.emulateMedia({ colorScheme });
    const { violations } = await new AxeBuilder({ page })
      .include(".lesson")
      .include(".lesson-figures")
      .analyze();
    expect(violations.filter(({ impact }) => /serious|critical/.test(impact))).toEqual([]);
  }
});

test("carrying on opens the step's instance, and leaves the user's work alone", async ({ page }) => {
  await page.goto("#batch");
  await paste(page, 'model = "batch"\nsetup = 1\nunit_time = 1\nshipments = [{ due = 777, quantity = 2 }]\n');
  await settled(page);
  await page.goto("#lessons/batch/3");
  await button(page, "Just show the answer").click();
  await button(page, "Carry on with this problem in the workspace").click();
  await expect(editor(page)).toContainText("idle = true");
  await page.goBack();
  await expect(prediction(page)).toContainText("Answer:");
  await page.goto("#batch");
  await expect(editor(page)).toContainText("due = 777");
});

test("an address that names no step says so", async ({ page }) => {
  for (const address of ["#lessons/rice/99", "#lessons/nothing", "#lessons/rice/x"]) {
    await page.goto(address);
    await expect(page.getByRole("alert")).toContainText("names no lesson or step");
  }
});

for (const viewport of [
  { width: 390, height: 844 },
  { width: 1366, height: 768 },
]) {
  test(`at ${viewport.width}, every question has its figure in sight, and nothing that solves it`, async ({
    page,
  }) => {
    test.slow();
    await page.setViewportSize(viewport);
    await page.goto("#lessons");
    const links = page.locator(".card ol a");
    await expect(links.first()).toBeVisible();
    const drawn = page.locator("main figure");
    /** Gives the height that the figures and the question take together. */
    const expectBesideOrAbove = async (address) => {
      const [first, last] = [
        await drawn.first().boundingBox(),
        await page.locator(".lesson-figures").boundingBox(),
      ];
      const ask = await page.locator(".ask").boundingBox();
      expect.soft(first.x >= ask.x + ask.width || last.y + last.height <= ask.y, address).toBe(true);
      return Math.max(last.y + last.height, ask.y + ask.height) - Math.min(first.y, ask.y);
    };
    for (const address of await links.evaluateAll((all) => all.map((link) => link.hash))) {
      await page.goto(address);
      await expect(page.locator(".lesson-trail [aria-current]")).toHaveAttribute("href", address);
      await expect(button(page, "Check")).toBeVisible();
      await expect(drawn.first(), address).toBeInViewport({ ratio: 0.6 });
      // One screen holds all the figures and the question.
      expect.soft(await expectBesideOrAbove(address), address).toBeLessThan(viewport.height);

      // All that may be pressed: the question's own controls, and those that only change how a chart is drawn.
      const controls = await page
        .locator(
          "main :is(button, select, input, summary, [role=tab]):not(.lesson-question form *, .legend *)",
        )
        .evaluateAll((all) => all.map((control) => control.ariaLabel ?? control.textContent));
      expect
        .soft(
          controls.filter((name) => !/^(By \w+|Zoom (in|out)|SVG|PNG|.* as a table)$/.test(name)),
          address,
        )
        .toEqual([]);
      await expect(page.locator("main")).not.toContainText(/Lower bound|Optimal|Answer:/);

      await button(page, "Just show the answer").click();
      await expect(status(page).locator(".facts")).toBeVisible();
      await expectBesideOrAbove(`${address}, answered`);
    }
  });
}

test.describe("in Japanese on a phone", () => {
  test.use({ locale: "ja", viewport: { width: 390, height: 844 } });

  test("the next link leads through every step, and each is worked out", async ({ page }) => {
    test.slow();
    await page.goto("#lessons");
    const links = page.locator(".card ol a");
    await expect(links.first()).toBeVisible();
    const addresses = await links.evaluateAll((all) => all.map((link) => link.href));
    await links.first().click();
    for (const address of addresses) {
      await expect(page).toHaveURL(address);
      await button(page, "答えだけ見る").click();
      await expect(prediction(page)).toContainText(/答え：\S/);
      await expect(status(page).locator(".facts")).toBeVisible();
      await expect(page.locator("main")).not.toContainText(/\{\w+\}|lessons\.|undefined|NaN/);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(390);
      await page.locator(".lesson-onward .next").click();
    }
    await expect(page).toHaveURL(/#lessons$/);
  });
});
