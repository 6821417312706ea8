// One machine, parallel machines, flow shops and open shops.
import {
  button,
  configure,
  dandori,
  expect,
  figure,
  inspect,
  paste,
  press,
  result,
  settled,
  share,
  status,
  test,
} from "./page.js";

const why = (page) => page.getByRole("region", { name: "Why?" });
const named = (page) => page.getByRole("region", { name: "Problem class" });
const tab = (page, name) => page.getByRole("tab", { name }).click();
const chip = (page, name) => page.getByRole("button", { name: new RegExp(`^${name}, in place`) });
const measure = (page, name) =>
  page.locator(".measures > div").filter({ has: page.getByText(name, { exact: true }) });

async function open(page, example) {
  await page.goto(`#machines/${example}`);
  await settled(page);
}

async function step(page, count) {
  for (let done = 1; done <= count; done++) {
    await page
      .getByRole("region", { name: "Player" })
      .getByRole("button", { name: "Step", exact: true })
      .click();
    await expect(page.locator(".player .count")).toContainText(`${done} of`);
  }
}

test("one press from the first screen compares FCFS, SPT and EDD by mean flow time", async ({ page }) => {
  await page.goto("");
  await page.getByRole("link", { name: "One machine" }).click();
  const rules = figure(page, "Rules compared");
  await expect(rules.getByRole("columnheader").nth(2)).toHaveText("Mean flow time");
  const flowTime = (rule) => rules.getByRole("row", { name: rule }).getByRole("cell").nth(1);
  await expect(flowTime("FCFS")).toHaveText("60");
  await expect(flowTime("(SPT)")).toHaveText("★ 47.6");
  await expect(flowTime("EDD")).toHaveText("54.4");
  await expect(named(page)).toContainText(/1 \|\s+\| ΣCj\s*Easy.*SPT.*Smith/);

  await rules.getByRole("button", { name: "EDD" }).click();
  await expect(named(page)).toContainText("promises nothing");
  await tab(page, "Job by job");
  await expect(page.getByRole("row", { name: "Mean" }).getByRole("cell")).toHaveText([
    "",
    "54.4",
    "54.4",
    "",
    "5.4",
    "8.4",
  ]);
  await measure(page, "Mean flow time").hover();
  await expect(page.locator(".formula")).toHaveText(
    "Mean flow time = Σ(C − r) ÷ n = (10 + 30 + 60 + 78 + 94) ÷ 5 = 54.4",
  );
  await inspect(page);
});

test("each card of the textbook opens its own example", async ({ page }) => {
  for (const [card, words] of [
    ["Parallel machines", "Makespan: 11"],
    ["Flow shop", "Makespan: 26.5"],
    ["Classic job shop", "Makespan: 11"],
    ["Critical path", "Makespan: 18"],
  ]) {
    await page.goto("");
    await page.getByRole("link", { name: new RegExp(`^${card}`) }).click();
    await expect(status(page)).toContainText(words);
  }
});

test("the name follows what is typed, and a method that no longer applies gives way", async ({ page }) => {
  await open(page, "five-jobs");
  await page.getByLabel("Algorithm").selectOption("moore");
  await paste(
    page,
    'model = "machines"\nshop = "parallel"\nmachines = 2\nobjective = "max_lateness"\njobs = [{ name = "A", time = 1.5, due = 9, release = 1 }, { name = "B", time = 2, due = 4.25 }]',
  );
  await expect(named(page)).toContainText(/P2 \| rj \| Lmax\s*NP-hard/);
  await expect(status(page)).toContainText(/Optimal\s+Maximum lateness: -2.25/);
  await expect(page.getByLabel("Algorithm")).toHaveValue("auto");
});

test("parallel machines: jobs are dragged and moved by keys, and the measures follow", async ({ page }) => {
  await open(page, "lpt");
  await expect(named(page)).toContainText("4/3 − 1/(3m) = 1.222");
  await tab(page, "Your order");
  await chip(page, "G").dragTo(chip(page, "C"));
  await expect(page.getByRole("list", { name: "M3" }).getByRole("button")).toHaveText(["G", "C", "D"]);
  await chip(page, "C").focus();
  await page.keyboard.press("ArrowUp");
  await page.keyboard.press("ArrowUp");
  await expect(chip(page, "C")).toBeFocused();
  await expect(measure(page, "Makespan").locator("dd")).toHaveText("+1 12");
  await inspect(page);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true });

  test("a finger drags a job in a challenge, and undo takes it back", async ({ page }) => {
    await open(page, "five-jobs");
    await press(page, "Challenge");
    await button(page, "Try it yourself").click();
    await expect(status(page)).toContainText("Total completion: 300");
    const touch = await page.context().newCDPSession(page);
    for (const [type, name] of [["touchStart", "C"], ["touchMove", "B"], ["touchMove", "A"], ["touchEnd"]]) {
      const box = name && (await chip(page, name).boundingBox());
      await touch.send("Input.dispatchTouchEvent", {
        type,
        touchPoints: box ? [{ x: box.x + 9, y: box.y + 9 }] : [],
      });
    }
    await expect(status(page)).toContainText("Total completion: 270");
    await inspect(page);
    await button(page, "Undo").click();
    await expect(chip(page, "C")).toHaveAccessibleName("C, in place 3");
  });
});

test("a flow shop: Johnson's list fills from both ends, and NEH's step travels in a link", async ({
  page,
  visitor,
}) => {
  await open(page, "johnson");
  await step(page, 5);
  await expect(why(page).getByRole("list", { name: "Order" }).getByRole("listitem")).toHaveText([
    "Shirt",
    "?",
    "?",
    "?",
    "Scarf",
  ]);
  await inspect(page);
  await open(page, "neh");
  await step(page, 4);
  const other = await visitor(await share(page));
  await expect(why(other).getByRole("row")).toHaveText([/Order\s*Makespan/, /A, E.*31/, /E, A\s*35/]);
});

test("branch and bound draws its pruned nodes, and tabu search its list", async ({ page }) => {
  await open(page, "branching");
  await step(page, 7);
  await expect(why(page).locator("g.pruned text")).toHaveText(["B: 4"]);
  await open(page, "neh");
  await page.getByLabel("Algorithm").selectOption("tabu");
  await expect(why(page)).toContainText("Tabu search");
  await step(page, 5);
  await expect(why(page).getByRole("list", { name: "Tabu list" }).getByRole("listitem")).toHaveCount(2);
});

test("an open shop is stepped, and a rule's schedule is improved to a proof", async ({ page }) => {
  await open(page, "five-jobs");
  await button(page, "Open shop").click();
  await expect(named(page)).toContainText("O2");
  await step(page, 3);
  await expect(why(page)).toContainText(
    "Scan takes Dan from 0 to 20, because it has the most time left on the other machine, 25.",
  );
  await open(page, "waiting-pays");
  await page.getByLabel("Algorithm").selectOption("edd");
  await button(page, "Prove it").click();
  await expect(status(page)).toContainText(/Optimal\s+Total tardiness: 0/);
});

test("each search gives in the browser what it gives natively", async ({ page }) => {
  await open(page, "five-jobs");
  await configure(page, { "Evaluation limit": 400 });
  for (const options of [
    "--shop flow --jobs 40 --machines 15",
    "--jobs 70 --tardiness-factor 0.6 --heaviest 9",
    "--shop open --jobs 9 --machines 9 --tardiness-factor 0.5",
    "--shop unrelated --jobs 30 --families 4",
  ]) {
    const text = dandori(["generate", "machines", ...options.split(" ")]);
    const native = JSON.parse(dandori(["solve", "-", "--evaluations", "400", "--json"], text));
    await paste(page, text);
    await expect(status(page)).toContainText(`: ${native.value}`);
    await settled(page);
    expect((await result(page)).schedule).toEqual(native.schedule);
  }
});
