// The problem as tables: editing, undoing, and what the answer says of an edit.
import {
  button,
  cell,
  dandori,
  downloaded,
  editor,
  enter,
  expect,
  figure,
  grid,
  inspect,
  MODELS,
  paste,
  press,
  result,
  settled,
  status,
  test,
} from "./page.js";

const CREW = `model = "project"
workers = [
  { name = "Ann", skills = ["cook"] }, # mornings
  # on loan
  { name = "Bo", skills = ["cook"] }, # evenings
  { name = "Cy", skills = ["pack"] }, # strong
]
tasks = [
  { name = "Boil", duration = 3, crew = { cook = 1 } },
  { name = "Box", duration = 2, crew = { pack = 1 }, after = ["Boil"] },
]
`;

async function open(page, model, text) {
  await page.goto(`#${model}`);
  await paste(page, text);
  await expect(page.getByLabel("Example or saved work")).toHaveValue(/^own:/);
  await expect(page.locator(".understood")).toBeVisible();
}

const text = (page) => downloaded(page, "Instance");
const becomes = (page, expected) => expect.poll(() => text(page)).toBe(expected);

async function pasteCells(page, name, cells) {
  await cell(page, name).click();
  await page.evaluate((cells) => navigator.clipboard.writeText(cells), cells);
  await page.keyboard.press("ControlOrMeta+v");
}

test("an edit is solved by itself, says what changed, and can be undone and redone", async ({ page }) => {
  await page.goto("#machines");
  await settled(page);
  const before = (await result(page)).value;
  // The longest job is last, so only its own end moves.
  await enter(page, "Time, B", 40);
  await expect(status(page)).toContainText(`Total completion: ${before + 10} was ${before}`);
  await expect(editor(page)).toContainText('{ name = "B", time = 40, due = 50 }');
  await button(page, "Before and after").click();
  await expect(page.getByRole("dialog").getByRole("figure")).toHaveCount(2);
  await button(page, "Close").click();
  await button(page, "Undo").click();
  await expect(cell(page, "Time, B")).toHaveValue("30");
  await expect(status(page)).toContainText(`${before} was ${before + 10}`);
  await cell(page, "Time, A").click();
  await page.keyboard.press("ControlOrMeta+Shift+z");
  await expect(cell(page, "Time, B")).toHaveValue("40");
  await expect(button(page, "Redo")).toBeDisabled();
});

test("the keys move as in a spreadsheet, and quick typing loses nothing", async ({ page }) => {
  await page.goto("#machines");
  await cell(page, "Name, A").click();
  for (const key of [
    "ArrowRight",
    "7",
    "Tab",
    "8",
    "Enter",
    "9",
    "ArrowLeft",
    "ArrowLeft",
    "6",
    "ArrowDown",
    "5",
    "Escape",
  ])
    await page.keyboard.press(key);
  await expect(editor(page)).toContainText(
    /"A", time = 7, due = 8 .*"B", time = 6, due = 9 .*"C", time = 10,/,
  );
  await page.keyboard.press("Alt+ArrowUp");
  await expect(editor(page)).toContainText(/"A".*"C".*"B"/);
  await expect(cell(page, "Time, C")).toBeFocused();
  await page.keyboard.press("ControlOrMeta+End");
  await expect(cell(page, "Due, E")).toBeFocused();
  await page.keyboard.press("Tab");
  await expect(button(page, "Move E up")).toBeFocused();
});

test("a fault shows in its cell, and the grid can mend it", async ({ page }) => {
  await page.goto("#machines");
  await enter(page, "Time, B", "ten");
  await expect(cell(page, "Time, B")).toHaveAttribute("aria-invalid", "true");
  await expect(cell(page, "Time, B")).toHaveAccessibleDescription(/needs a number/);
  await expect(page.locator(".grid-message p")).toBeInViewport();
  await inspect(page, ".instance");
  await button(page, "Undo").click();
  await expect(cell(page, "Time, B")).toHaveValue("30");
  await button(page, "Redo").click();
  await enter(page, "Name, C", "A");
  await expect(page.getByText("cannot both be called “A”")).toBeVisible();
  await enter(page, "Time, B", "１,5");
  await expect(editor(page)).toContainText('"B", time = 1.5');
  await settled(page);
  await expect(page.locator("[aria-invalid]")).toHaveCount(0);
});

test("comments stay with their rows, and references follow a name", async ({ page }) => {
  await open(page, "project", CREW);
  await cell(page, "Name, Bo").click();
  await button(page, "Remove Bo").click();
  const without = CREW.replace(/ {2}# on loan\n.*evenings\n/, "");
  await becomes(page, without);
  await enter(page, "Name, Boil", "Steam, gently");
  await enter(page, "Skills, Cy", "wrap");
  await becomes(page, without.replaceAll("Boil", "Steam, gently").replaceAll("pack", "wrap"));
  await enter(page, "After, Box", '"Steam, gently" ss+1');
  await expect(status(page)).toContainText("Makespan: 3 was 5");
  await expect(cell(page, "After, Box")).toHaveValue('"Steam, gently" SS+1');
  await cell(page, "Name, Steam, gently").click();
  await button(page, "Remove Steam, gently").click();
  await expect(page.getByText("and so was what referred to it (1)")).toBeVisible();
  await expect(status(page)).toContainText("Makespan: 2");
});

test("a machine takes its times with it, and a job its setups", async ({ page }) => {
  await page.goto("#machines/johnson");
  await cell(page, "Name, Sew").click();
  await button(page, "Move Sew up").click();
  await expect(editor(page)).toContainText(/\["Sew", "Cut"\].*"Coat", time = \[8, 6\]/);
  await page.goto("#machines/setups");
  await settled(page);
  const { value } = await result(page);
  await enter(page, "Name, Black", "constructor");
  await expect(cell(page, "White, constructor")).toHaveValue("30");
  await expect(cell(page, "constructor, Red")).toHaveValue("3");
  await expect(status(page)).toContainText(`Makespan: ${value} as before`);
});

test("a block of cells is pasted whole or not at all", async ({ page }) => {
  await page.goto("#jobshop");
  await button(page, "New").click();
  await pasteCells(page, "Name, A", "X\t\tM1\t3\tM2\t2\r\nY\t9\tM2\t4\tM1\t1\tM2\t1\r\n");
  await expect(status(page)).toContainText("Total tardiness: 0");
  expect(JSON.parse(dandori(["convert", "-", "--json"], await text(page))).jobs).toEqual([
    {
      name: "X",
      route: [
        ["M1", 3],
        ["M2", 2],
      ],
    },
    {
      name: "Y",
      route: [
        ["M2", 4],
        ["M1", 1],
        ["M2", 1],
      ],
      due: 9,
    },
  ]);
  await page.goto("#machines");
  await pasteCells(page, "Time, A", "1\t2\t3\n4\t5\t6");
  await expect(page.getByText("Nothing was pasted")).toBeVisible();
  await expect(button(page, "Undo")).toBeDisabled();
  // Its own headings give the columns another order.
  await pasteCells(page, "Name, A", "Job\tDue date\tProcessing time\nP\t9\t4\nQ\t3\t2");
  await expect(cell(page, "Time, P")).toHaveValue("4");
});

test("2,000 rows build only those in view, and a bar leads to its row", async ({ page }) => {
  const jobs = Array.from({ length: 2000 }, (_, at) => `{ name = "J${at + 1}", time = ${2000 - at} },`);
  await open(page, "machines", `model = "machines"\njobs = [\n${jobs.join("\n")}\n]`);
  await expect(grid(page, "Jobs")).toHaveAttribute("aria-rowcount", "2001");
  await settled(page);
  expect(await grid(page, "Jobs").getByRole("row").count()).toBeLessThan(30);
  await cell(page, "Time, J1").click();
  await page.keyboard.press("ControlOrMeta+ArrowDown");
  await expect(cell(page, "Time, J2000")).toBeFocused();
  await expect(cell(page, "Time, J2000")).toBeInViewport();
  await enter(page, "Time, J2000", 2);
  await expect(status(page)).toContainText("was");
  const bars = figure(page, "Gantt chart").getByLabel("Bars of the chart");
  const { width, height } = await bars.boundingBox();
  await bars.click({ position: { x: width * 0.7, y: height - 15 } });
  const name = (await figure(page, "Gantt chart").locator(".readout").textContent()).split(",")[0];
  await expect(
    grid(page, "Jobs").getByRole("row", { selected: true }).getByLabel(`Name, ${name}`),
  ).toBeInViewport();
});

test("a slider that is moved and moved back leaves the data as it was", async ({ page }) => {
  test.slow();
  const odd = {
    jobshop:
      'model = "jobshop"\nmachines = ["M"]\njobs = [{ name = "A", route = [["M", 75]], due = 150 }, { name = "B", route = [["M", 9]], due = 31 }, { name = "C", route = [["M", 1]] }]',
    rice: 'model = "rice"\nline = { pot_seconds = 200, lead_seconds = 100 }\nkinds = [{ name = "K", flush = 1 }]\norders = [{ name = "A", rice = "K", kg = 5 }]',
    batch: 'model = "batch"\nsetup = 7\nunit_time = 3\nshipments = [{ due = 99, quantity = 4 }]',
  };
  for (const [model, instance] of Object.entries(odd)) {
    await open(page, model, instance);
    await expect(page.getByRole("grid").first()).toHaveAttribute(
      "aria-rowcount",
      model === "jobshop" ? "4" : "2",
    );
    const sliders = await page.locator(".knobs").getByRole("slider").all();
    expect(sliders.length).toBeGreaterThan(0);
    for (const slider of sliders) {
      await slider.press("ArrowLeft");
      await expect.poll(() => text(page)).not.toBe(instance);
      await slider.press("ArrowRight");
      await expect.poll(async () => (await text(page)).trim()).toBe(instance);
    }
  }
});

test("a table with a column that is not used is kept when an edit turns it into TOML", async ({ page }) => {
  await open(page, "machines", "Job,Time,Remarks\nP,4,for Ann\nQ,2,rush it");
  await enter(page, "Time, P", 5);
  await expect(editor(page)).toContainText('{ name = "P", time = 5 }');
  await page
    .getByLabel("Example or saved work")
    .selectOption({ label: await page.getByRole("option", { name: /^Pasted ·/ }).textContent() });
  await expect(editor(page)).toContainText("for Ann");
  await paste(page, "Job,Time,Remarks\nP,-4,for Bo\nQ,2,rush it");
  await expect(cell(page, "Time, P")).toHaveAttribute("aria-invalid", "true");
  await enter(page, "Time, P", 4);
  await expect(page.getByRole("option", { name: /^Pasted/ })).toHaveCount(3);
});

test("saved work has titles that tell it apart, and can be renamed", async ({ page }) => {
  await page.goto("#batch");
  const titles = page.locator("optgroup[label='Your work'] option");
  for (const count of [1, 2]) {
    await button(page, "New").click();
    await expect(titles).toHaveCount(count);
  }
  await expect(titles).toHaveText([/ \(2\) · /, /^My problem: [^(]* · /]);
  await press(page, "Rename");
  await page.getByLabel("Title").fill("<b>Week 3</b>");
  await page.keyboard.press("Enter");
  await page.reload();
  await expect(titles.first()).toContainText("<b>Week 3</b> ·");
});

test("a kept run outlasts an edit, marked as of the earlier data", async ({ page }) => {
  await page.goto("#rice/four-orders");
  await settled(page);
  await button(page, "Keep this run").click();
  await enter(page, "Weight (kg), A", 70);
  const runs = page.getByRole("region", { name: "Compare runs" });
  await expect(runs).toContainText("of the earlier data");
  await settled(page);
  await runs.getByRole("button", { name: "Show" }).click();
  await expect(cell(page, "Weight (kg), A")).toHaveValue("7");
  await expect(runs).not.toContainText("of the earlier data");
});

test("no workspace is longer than two screens, on any tab", async ({ page }) => {
  for (const model of MODELS) {
    await page.goto(`?${model}#${model}`);
    await expect(page.getByRole("grid").first()).toBeVisible();
    const tabs = await page.locator(".views").getByRole("tab").all();
    expect(tabs.length).toBeGreaterThan(1);
    for (const tab of tabs) {
      await tab.click();
      await expect(page.getByRole("tabpanel").locator("> *").first()).toBeVisible();
      const height = await page.evaluate(() => document.documentElement.scrollHeight);
      expect.soft(height, `${model}: ${await tab.textContent()}`).toBeLessThanOrEqual(2 * 768);
    }
  }
});
