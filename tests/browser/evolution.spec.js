// Watching a genetic algorithm.
import {
  button,
  configure,
  dandori,
  expect,
  figure,
  inspect,
  paste,
  settled,
  share,
  solve,
  status,
  test,
} from "./page.js";

const player = (page) => page.getByRole("region", { name: "Player" });
const press = (page, name) => button(player(page), name).click();
const mating = (page) => page.getByRole("region", { name: "Why?" }).getByRole("img");
const members = (page) => figure(page, "Population").getByRole("button", { name: /^Rank \d+:/ });
const chart = (page) => figure(page, "Gantt chart");
const curve = (page) => figure(page, "Convergence").getByRole("img", { name: /best value went/ });
const native = (example, ...flags) =>
  JSON.parse(dandori(["solve", `examples/${example}.toml`, "--json", ...flags.map(String)]));

/** The evaluations done at the moment on show. */
const evaluationsOf = async (page) =>
  Number(/in ([\d,]+) evaluations/.exec(await curve(page).getAttribute("aria-label"))[1].replaceAll(",", ""));

/** Does `action`, and gives the mating that it leads to. */
async function moved(page, action) {
  const before = await mating(page).getAttribute("aria-label");
  await action();
  await expect(mating(page)).not.toHaveAttribute("aria-label", before);
  return mating(page).getAttribute("aria-label");
}

/** The job shop's first example, standing still at its first generation. */
async function openStill(page, address = "#jobshop") {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await page.goto(address);
  await expect(members(page)).toHaveCount(100);
}

async function playToTheEnd(page) {
  await page.getByLabel("Speed").selectOption({ label: "Full speed" });
  await press(page, "Play");
  await expect(player(page).getByText(/Generation \d\d/)).toBeVisible();
  await expect(button(player(page), "Pause")).toHaveAttribute("aria-pressed", "true", { timeout: 60_000 });
}

test("the job shop opens playing, and Solve goes to the answer", async ({ page }) => {
  await page.goto("#jobshop");
  await expect(button(player(page), "Play")).toHaveAttribute("aria-pressed", "true");
  await expect(status(page)).toContainText(/Total tardiness: \d+/);
  await expect(mating(page)).toHaveAttribute("aria-label", /^Parent 1.*Child 1.*Child 2.*Parent 2/);
  await moved(page, () => {});
  await configure(page, { "Evaluation limit": 4000 });
  await solve(page);
  await expect(mating(page)).toBeHidden();
  const { value } = native("jobshop/workshop", "--algorithm", "pga", "--evaluations", 4000);
  await expect(status(page)).toContainText(`Total tardiness: ${value}`);
  await expect(members(page).first()).toHaveAccessibleName(`Rank 1: ${value}`);
  const worst = (await members(page).last().getAttribute("aria-label")).split(": ")[1];
  await members(page).last().click();
  await expect(chart(page)).toContainText(`Rank 100 of pga: ${worst}`);
});

test("it steps on and back by button and by key, and a link keeps the moment", async ({ page, visitor }) => {
  await openStill(page);
  await expect(button(player(page), "Pause")).toHaveAttribute("aria-pressed", "true");
  const first = await moved(page, () => press(page, "Step"));
  const second = await moved(page, () => page.keyboard.press("ArrowRight"));
  await moved(page, () => page.keyboard.press("Shift+ArrowRight"));
  await expect(player(page)).toContainText("Generation 2");
  await moved(page, () => press(page, "Previous generation"));
  expect(await moved(page, () => press(page, "Step"))).toBe(first);
  expect(await moved(page, () => press(page, "Step"))).toBe(second);
  expect(await moved(page, () => press(page, "Back"))).toBe(first);
  await settled(page);
  await expect(mating(await visitor(await share(page)))).toHaveAttribute("aria-label", first);
});

test("each moment is the command line's run, and so is the end", async ({ page }) => {
  await openStill(page);
  await configure(page, { Seed: 5, "Evaluation limit": 30_001 });
  await solve(page);
  const flags = ["jobshop/workshop", "--algorithm", "pga", "--seed", 5, "--evaluations"];
  await page.getByLabel("Timeline").fill("650");
  await expect(player(page)).toContainText(/Generation \d/);
  const then = native(...flags, await evaluationsOf(page)).value;
  await expect(chart(page)).toContainText(`Best so far: ${then}`);

  await playToTheEnd(page);
  const { value } = native(...flags, 30_001);
  expect(value).toBeLessThan(then);
  expect(await evaluationsOf(page)).toBe(30_001);
  await expect(chart(page)).toContainText(`Best of the run: ${value}`);
  await expect(status(page)).toContainText(`Total tardiness: ${value}`);
});

test("a member shows its own schedule, by pointer and by keyboard", async ({ page }) => {
  await openStill(page);
  const bars = () => chart(page).getByRole("application").innerHTML();
  const best = await bars();
  for (const [rank, choose] of [
    [60, () => members(page).nth(59).click()],
    [61, () => page.keyboard.press("ArrowDown")],
  ]) {
    await choose();
    const name = await members(page)
      .nth(rank - 1)
      .getAttribute("aria-label");
    await expect(chart(page)).toContainText(`Rank ${rank} of pga: ${name.split(": ")[1]}`);
    expect(await bars()).not.toBe(best);
  }
  await button(page, "Show the best").click();
  await expect(chart(page)).toContainText("Best so far");
});

test("a slider runs it again, and the two algorithms race with the same evaluations", async ({ page }) => {
  await openStill(page);
  await configure(page, { "Evaluation limit": 5000 });
  await button(page, "Settings").click();
  await page.getByRole("slider", { name: "Population" }).fill("12");
  await page.getByRole("slider", { name: "Mutation chance" }).fill("0.5");
  await expect(members(page)).toHaveCount(12);
  await settled(page);
  await button(page, "Race against oga").click();
  await expect(members(page)).toHaveCount(24);
  await playToTheEnd(page);
  for (const algorithm of ["pga", "oga"]) {
    const sets = ["--set", "population=12", "--set", "mutation=0.5", "--evaluations", 5000];
    const { value } = native("jobshop/workshop", "--algorithm", algorithm, ...sets);
    await expect(figure(page, "Population")).toContainText(`${algorithm}: ${value} to`);
  }
});

test("the project's run is watched in the same way", async ({ page }) => {
  await page.goto("#project");
  await configure(page, { "Evaluation limit": 6000 });
  await solve(page);
  await expect(members(page).first()).toBeVisible();
  await press(page, "Step");
  await expect(mating(page)).toHaveAttribute("aria-label", /^Newcomer/);
  expect(await moved(page, () => press(page, "Step"))).toMatch(/Parent 1.*after the crossover.*Child: /);
  await members(page).nth(5).click();
  await expect(chart(page)).toContainText("Rank 6 of auto");
  await playToTheEnd(page);
  const { value } = native("project/lunch-boxes", "--evaluations", 6000);
  await expect(chart(page)).toContainText(`Best of the run: ${value}`);
});

test("a large shop is thinned, and can be watched while it is being solved", async ({ page }) => {
  await page.goto("#jobshop");
  await paste(page, dandori(["generate", "jobshop", "--jobs", "100", "--machines", "20"]));
  await configure(page, { "Evaluation limit": 1e9 });
  await button(page, "Settings").click();
  await page.getByLabel("Algorithm").selectOption("oga");
  await expect(figure(page, "Population")).toContainText("1 gene in 17 drawn");
  expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBeLessThanOrEqual(1536);
  await press(page, "Step");
  await expect(mating(page)).toBeVisible();
  await moved(page, () => press(page, "Step"));
  await button(page, "Stop").click();
  await page.getByLabel("Timeline").fill("999");
  await page.getByLabel("Timeline").fill("0");
  await expect(members(page)).toHaveCount(1);
});

test("an edit ends the watching", async ({ page }) => {
  await openStill(page);
  await page.getByLabel("Goal").selectOption("makespan");
  await expect(status(page)).toContainText("Makespan:");
  await expect(mating(page)).toBeHidden();
});

for (const address of ["#jobshop", "?present#jobshop"]) {
  test(`everything shares one screen at ${address}`, async ({ page }) => {
    await openStill(page, address);
    await moved(page, () => press(page, "Step"));
    const figures = ["Population", "Convergence", "Gantt chart"].map((name) => figure(page, name));
    for (const part of [player(page), page.getByRole("slider", { name: "Crossover chance" }), ...figures])
      await expect(part).toBeInViewport({ ratio: 1 });
    const bars = chart(page).getByRole("application");
    expect(await bars.evaluate((box) => box.scrollHeight - box.clientHeight)).toBeLessThanOrEqual(1);
    await inspect(page, ".evolution-player");
  });
}

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, colorScheme: "dark" });

  test("a tap on a member brings its schedule into the mating's place", async ({ page }) => {
    await openStill(page);
    await inspect(page, ".evolution-player");
    await figure(page, "Population").evaluate((element) => element.scrollIntoView({ block: "center" }));
    await members(page).nth(10).tap();
    await expect(chart(page).getByText(/Rank \d+ of pga/)).toBeInViewport();
    await expect(chart(page).getByRole("application")).toBeInViewport({ ratio: 1 });
  });
});
