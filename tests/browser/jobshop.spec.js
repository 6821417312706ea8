import {
  benchmark,
  button,
  cell,
  configure,
  dandori,
  editor,
  expect,
  figure,
  paste,
  result,
  settled,
  share,
  solve,
  status,
  tab,
  test,
} from "./page.js";

const CLASSIC = dandori(["generate", "jobshop", "--jobs", "10", "--machines", "10", "--seed", "3"]);
const STAFFED = dandori(["generate", "jobshop", "--from", "-", "--due-factor", "1.1"], CLASSIC);
const timeless = (outcome) => ({ ...outcome, run: { ...outcome.run, seconds: 0 } });

async function openSolved(page, text, evaluations = 20_000) {
  await page.goto("#jobshop");
  await paste(page, text);
  await configure(page, { "Evaluation limit": evaluations });
  await solve(page);
}

test("a card on the first screen leads to a solved example", async ({ page }) => {
  await page.goto("");
  await page
    .getByRole("main")
    .getByRole("link", { name: /Job shop/ })
    .click();
  await expect(status(page)).toContainText(/Total tardiness: \d+/);
  await expect(figure(page, "Gantt chart").getByText("Lathe", { exact: true })).toBeVisible();
  await expect(page).toHaveURL(/#jobshop$/);
  await page.goBack();
  await expect(page.getByRole("heading", { name: "What should happen next?" })).toBeVisible();
});

test("paste, solve, share, and open the link in a fresh profile", async ({ page, visitor }) => {
  await openSolved(page, STAFFED);
  expect(page.workers().length).toBeGreaterThan(0);
  await expect(figure(page, "Gantt chart").getByText("M10", { exact: true })).toBeVisible();
  await expect(figure(page, "Convergence").getByRole("img", { name: /best value went from/ })).toBeVisible();
  await tab(page, "Skills and roster").click();
  await expect(figure(page, "Skills and roster").getByRole("rowheader", { name: /^W\d+/ })).toHaveCount(30);
  const solved = await result(page);
  const link = await share(page);
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(link);

  const other = await visitor(link);
  await expect(status(other)).toContainText(`Total tardiness: ${solved.value}`);
  await expect(other.getByText(`The link claims a lower bound of ${solved.bound}`)).toBeVisible();
  expect(await result(other)).toEqual({ ...solved, bound: null });
  await button(other, "Replay").click();
  await expect(button(other, "Replay")).toBeHidden();
  await settled(other);
  expect(timeless(await result(other))).toEqual(timeless(solved));
  expect(JSON.parse(dandori(["check", link, "--json"])).schedule).toEqual(solved.schedule);
});

for (const [algorithm, text, evaluations] of [
  ["auto", CLASSIC, 300_000],
  ["auto", STAFFED, 600_000],
  ["pga", STAFFED, 100_000],
  ["oga", CLASSIC, 200_000],
]) {
  test(`wasm and native agree on ${algorithm} at ${evaluations}, however it is stepped and paused`, async ({
    page,
  }) => {
    await openSolved(page, text, 1);
    await configure(page, { Seed: 4_000_000_000 });
    await page.getByLabel("Algorithm").selectOption(algorithm);
    await settled(page);
    await configure(page, { "Evaluation limit": evaluations });
    // The runs of the other two are stepped by their own player, in evolution.spec.js.
    for (const generation of algorithm === "auto" ? [1, 2, 3] : []) {
      await button(page, "Step").click();
      await expect(status(page)).toContainText(`generation ${generation}`);
    }
    await button(page, algorithm === "auto" ? "Resume" : "Solve").click();
    await settled(page);
    const flags = [
      "--json",
      "--algorithm",
      algorithm,
      "--seed",
      "4000000000",
      "--evaluations",
      `${evaluations}`,
    ];
    expect(timeless(await result(page))).toEqual(
      timeless(JSON.parse(dandori(["solve", "-", ...flags], text))),
    );
  });
}

test("a paused run waits, and a stopped one keeps a best that replays natively", async ({ page }) => {
  await openSolved(page, STAFFED, 1);
  await configure(page, { "Evaluation limit": 1e11 });
  await button(page, "Solve").click();
  await expect(status(page)).toContainText(/Searching.*evaluations/);
  await button(page, "Pause").click();
  await expect(status(page)).toContainText("Paused");
  await page.waitForTimeout(500);
  const paused = await status(page).textContent();
  await page.waitForTimeout(300);
  expect(await status(page).textContent()).toBe(paused);
  await button(page, "Resume").click();
  await expect(status(page)).toContainText("Searching");
  await button(page, "Stop").click();
  await settled(page);
  const stopped = await result(page);
  const native = dandori(["solve", "-", "--json", "--evaluations", `${stopped.run.evaluations}`], STAFFED);
  expect(timeless(stopped)).toEqual(timeless(JSON.parse(native)));
});

test("scrubbing the curve shows an earlier schedule, and a job shows its critical path", async ({ page }) => {
  await openSolved(page, CLASSIC);
  const last = await status(page).locator("strong").textContent();
  await page.getByRole("slider", { name: "Moment in the search" }).fill("0");
  const first = JSON.parse(dandori(["solve", "-", "--json", "--evaluations", "1"], CLASSIC));
  await expect(status(page)).toContainText(`Makespan: ${first.value}`);
  await page.getByLabel("Critical path", { exact: true }).selectOption({ label: "Critical path of J3" });
  const { end } = first.schedule.findLast((row) => row.item === "J3");
  await expect(figure(page, "Gantt chart")).toContainText(`J3 ends at ${end}`);
  await button(page, "Back to the latest").click();
  await expect(status(page)).toContainText(last);
  await page.getByRole("application", { name: "Bars of the chart" }).press("ArrowRight");
  await expect(figure(page, "Gantt chart")).toContainText(/J\d+, step \d+: \d+ to \d+ · M1/);
});

test("kept runs are compared in one table, and survive a reload", async ({ page }) => {
  await openSolved(page, CLASSIC, 3000);
  await tab(page, "Compare runs").click();
  await button(page, "Run and compare pga, oga, mwkr").click();
  const table = page.getByRole("region", { name: "Compare runs" });
  await expect(table.getByRole("rowheader")).toHaveText([/pga/, /oga/, /mwkr/]);
  await expect(
    figure(page, "Convergence").getByRole("listitem").filter({ hasText: "oga, seed 1" }),
  ).toBeVisible();
  await page.reload();
  await table.getByRole("button", { name: "Show" }).first().click();
  const pga = JSON.parse(
    dandori(["solve", "-", "--json", "--algorithm", "pga", "--evaluations", "3000"], CLASSIC),
  );
  await expect(status(page)).toContainText(`Makespan: ${pga.value}`);
});

test("controls edit the text, and its comments stay", async ({ page }) => {
  await openSolved(page, "# my shop\n2 3\n0 10 1 20 2 15\n2 5 1 5 0 30", 500);
  await expect(page.getByText("Read as an OR-Library job shop")).toBeVisible();
  await button(page, "Add due dates").click();
  await expect(cell(page, "Due, J1")).toHaveValue("58");
  await page.getByLabel("Due-date factor").fill("2.6");
  await expect(cell(page, "Due, J1")).toHaveValue("117");
  await button(page, "Add workforce").click();
  await tab(page, "Skills and roster").click();
  await expect(figure(page, "Skills and roster").getByRole("rowheader", { name: /^W\d+/ })).toHaveCount(9);
  await page.getByLabel("Goal").selectOption("makespan");
  await expect(status(page)).toContainText("Makespan:");
  await expect(editor(page)).toContainText("# my shop");
});

test("a rule has no convergence to show", async ({ page }) => {
  await page.goto("#jobshop");
  await expect(figure(page, "Convergence")).toBeVisible();
  await page.getByLabel("Algorithm").selectOption("spt");
  await settled(page);
  await expect(figure(page, "Convergence")).toBeHidden();
});

test("names stay text", async ({ page }) => {
  const name = "<img src=x>";
  await openSolved(
    page,
    JSON.stringify({ model: "jobshop", machines: [name], jobs: [{ name, route: [[name, 3]] }] }),
  );
  await expect(figure(page, "Gantt chart").getByRole("button", { name })).toBeVisible();
  await expect(page.locator("main img")).toHaveCount(0);
});

test("ft10 is solved, and shared in 1,500 characters", async ({ page }) => {
  await openSolved(page, benchmark("jobshop/ft10.txt"), 200_000);
  await expect(status(page)).toContainText(/Makespan: 9[3-9]\d/);
  expect((await share(page)).length).toBeLessThanOrEqual(1500);
});

test("a pool of workers has the winner that as many threads have", async ({ page }) => {
  await openSolved(page, STAFFED, 1);
  await configure(page, { "Evaluation limit": 3000, "Searches at once": 3 });
  await solve(page);
  const native = dandori(["solve", "-", "--json", "--evaluations", "3000", "--threads", "3"], STAFFED);
  expect(timeless(await result(page))).toEqual(timeless(JSON.parse(native)));
});

test("Prove it is fetched on demand, reaches the optimum, and can be stopped", async ({ page }) => {
  const fetched = [];
  page.on("request", (request) => request.url().includes("prover") && fetched.push(request.url()));
  const small = dandori(["generate", "jobshop", "--jobs", "6", "--machines", "6"]);
  await openSolved(page, small, 1);
  expect(fetched).toEqual([]);
  await button(page, "Prove it").click();
  await expect(page.getByText("A better schedule was found, and proven to be the best.")).toBeVisible();
  const { value } = JSON.parse(dandori(["solve", "-", "--json", "--evaluations", "50000"], small));
  await expect(status(page)).toContainText(`Optimal Makespan: ${value}`);
  expect((await result(page)).proof).toEqual({ proven: true, improved: true });

  await paste(page, dandori(["generate", "jobshop", "--jobs", "20", "--machines", "20"]));
  await solve(page);
  await button(page, "Prove it").click();
  await button(page, "Stop").click();
  await expect(page.getByText(/not known/i)).toBeVisible();
  await expect(status(page)).toContainText("Feasible");
});
