// What holds in every model: nothing that the user typed is lost, and nothing old is shown as new.
import {
  button,
  configure,
  dandori,
  downloaded,
  editor,
  expect,
  MODELS,
  openFile,
  paste,
  press,
  settled,
  share,
  solve,
  status,
  test,
} from "./page.js";

const MINE = "# mine\n1 2\n0 3 1 4";
const HARD = dandori(["generate", "jobshop", "--jobs", "15", "--machines", "15"]);

async function openMine(page) {
  await page.goto("#jobshop");
  await paste(page, MINE);
  await solve(page);
  await expect(status(page)).toContainText("Makespan: 7");
}

async function searchForEver(page) {
  await page.goto("#jobshop");
  await configure(page, { "Time limit (seconds)": 600 });
  await paste(page, HARD);
  await button(page, "Solve").click();
  await expect(status(page)).toContainText(/Searching.*Makespan/);
}

test("every first example is on screen before the engine has come", async ({ page }) => {
  await page.route("**/*.xz", () => {});
  for (const model of MODELS) {
    await page.goto(`?${model}#${model}`);
    await expect(page.getByRole("figure", { name: "Gantt chart", exact: true })).toBeVisible();
    await expect(status(page)).toContainText(/Searching .*: \d/);
  }
});

test("a fault is underlined where it is, and named", async ({ page }) => {
  await page.goto("#jobshop");
  await paste(
    page,
    'model = "jobshop"\r\nmachines = ["🪚"]\r\njobs = [{ name = "椅子", route = [["🪚", 1.5001]] }]',
  );
  await expect(page.locator(".cm-lintRange-error")).toHaveText("1.5001");
  await expect(page.getByRole("alert")).toContainText("Line 3: “time” takes at most 3 decimals");
  await button(page, "Solve").click();
  await expect(status(page)).toContainText("The instance has a fault");
});

test("work survives a reload, even with a fault in it", async ({ page }) => {
  await openMine(page);
  await page.reload();
  await expect(status(page)).toContainText("Makespan: 7");
  await paste(page, `${MINE} oops`);
  await page.reload();
  await expect(editor(page)).toContainText("1 4 oops");
});

test("a cut link says so and leaves the work alone", async ({ page, visitor }) => {
  await openMine(page);
  const cut = (await share(page)).slice(0, -9);
  await page.goto(cut);
  await expect(page.getByRole("alert")).toContainText("cut short or damaged");
  await expect(editor(page)).toContainText("# mine");
  await expect(status(page)).toContainText("Makespan: 7");
  await expect((await visitor(cut)).getByRole("alert")).toContainText("cut short or damaged");
});

test("a link opens beside the user's work", async ({ page, baseURL }) => {
  await openMine(page);
  await page.goto(dandori(["link", "-", "--base", baseURL], "1 1\n0 42").trim());
  await expect(status(page)).toContainText("Makespan: 42");
  await expect(page.getByText("The link claims that it is optimal")).toBeVisible();
  await page.getByRole("navigation").getByRole("link", { name: "Job shop" }).click();
  await expect(editor(page)).toContainText("# mine");
});

test("an edit takes a link that no longer fits out of the address bar", async ({ page }) => {
  await openMine(page);
  await share(page);
  await paste(page, "1 1\n0 9");
  await expect(page).toHaveURL(/#jobshop$/);
  await expect(status(page)).toContainText("Makespan: 9");
});

test("two tabs that edit the same work both keep their text", async ({ page, context }) => {
  await openMine(page);
  await page.reload();
  const second = await context.newPage();
  await second.goto(page.url());
  await expect(editor(second)).toContainText("# mine");
  for (const [tab, text] of [
    [second, "# second\n1 1\n0 2"],
    [page, "# first\n1 1\n0 1"],
  ]) {
    await tab.bringToFront();
    await paste(tab, text);
    await expect(tab.getByRole("option", { name: new RegExp(`^${text.slice(2, 7)}`) })).toHaveCount(1);
  }
  await Promise.all([page.reload(), second.reload()]);
  await expect(editor(page)).toContainText("# first");
  await expect(editor(second)).toContainText("# second");
});

test("blocked storage is said, with a download", async ({ page }) => {
  await page.addInitScript(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException("full", "QuotaExceededError");
    };
  });
  await openMine(page);
  await expect(page.getByRole("alert")).toContainText("not saving your work");
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    button(page, "Download the instance").click(),
  ]);
  expect(download.suggestedFilename()).toBe("instance.txt");
});

test("an old run never overwrites a newer one", async ({ page }) => {
  await searchForEver(page);
  await paste(page, MINE);
  await button(page, "Solve").click();
  await expect(status(page)).toContainText("Makespan: 7");
  await page.waitForTimeout(600);
  await expect(status(page)).toContainText("Every job is done after 7.");
});

test("a search that is stopped while it is prepared ends at once, and never begins", async ({ page }) => {
  await openMine(page);
  await page.evaluate(() => {
    const post = Worker.prototype.postMessage;
    Object.assign(window, { asked: [], held: [], hold: true });
    Worker.prototype.postMessage = function (request) {
      window.asked.push(request.method);
      if (window.hold && request.method === "begin") window.held.push(() => post.call(this, request));
      else post.call(this, request);
    };
  });
  await button(page, "Solve").click();
  await page.waitForFunction(() => window.held.length > 0);
  const isOver = await button(page, "Stop").evaluate(async (stop) => {
    performance.clearMarks("search over");
    stop.click();
    await new Promise((resolve) => setTimeout(resolve));
    window.hold = false;
    for (const send of window.held) send();
    return performance.getEntriesByName("search over").length === 1;
  });
  expect(isOver).toBe(true);
  await page.waitForTimeout(300);
  expect(await page.evaluate(() => window.asked)).not.toContain("advance");
  await solve(page);
  await expect(status(page)).toContainText("Makespan: 7");
});

test("a crashed worker is replaced, with the text and the best so far intact", async ({ page }) => {
  await searchForEver(page);
  const crash = () => {
    setTimeout(() => {
      throw new Error("on purpose");
    });
  };
  await Promise.all(page.workers().map((worker) => worker.evaluate(crash).catch(() => {})));
  await expect(page.getByRole("alert")).toContainText("has been restarted");
  await settled(page);
  expect(await downloaded(page, "Instance")).toBe(HARD);
  await configure(page, { "Evaluation limit": 1234 });
  await solve(page);
  await expect(status(page)).toContainText("1234 evaluations");
});

test("a file can be opened or dropped", async ({ page }) => {
  await page.goto("#jobshop");
  await openFile(page, Buffer.from("\ufeff1 1\r\n0 11", "utf16le"));
  await expect(status(page)).toContainText("Makespan: 11");
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(["1 1\n0 12"], "other.txt"));
    return transfer;
  });
  await editor(page).dispatchEvent("drop", { dataTransfer });
  await expect(status(page)).toContainText("Makespan: 12");
  await expect(page.locator("optgroup[label='Your work'] option")).toHaveCount(2);
});

test("the generator makes what the command line makes", async ({ page }) => {
  await page.goto("#jobshop");
  await press(page, "Generate");
  await page.getByRole("dialog").getByLabel("Jobs", { exact: true }).fill("3");
  await page.getByRole("dialog").getByRole("button", { name: "Generate" }).click();
  await expect(status(page)).toContainText("Makespan:");
  expect(await downloaded(page, "Instance")).toBe(dandori(["generate", "jobshop", "--jobs", "3"]));
});
