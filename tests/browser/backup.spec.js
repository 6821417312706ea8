// All saved work as one file, and the warning that leads to it. The fixture is frozen.
import { readFileSync } from "node:fs";
import { button, editor, expect, inspect, openFile, paste, press, settled, status, test } from "./page.js";

const BACKUP = readFileSync("tests/fixtures/stored/3/backup.json", "utf8");
const { work: WORK, marking: MARKING } = JSON.parse(BACKUP);
const idOf = (prefix) => Object.keys(WORK).find((id) => id.startsWith(prefix));
const [OWN, ATTEMPT] = [idOf("own:"), idOf("link:")];

const dialog = (page) => page.getByRole("dialog", { name: "Back up your work" });
const stored = (page) => page.evaluate(() => ({ ...localStorage }));
const altered = (change) => {
  const backup = JSON.parse(BACKUP);
  change(backup);
  return JSON.stringify(backup);
};

async function openDialog(page, entries = {}) {
  await page.goto("");
  await page.evaluate((entries) => Object.assign(localStorage, entries), entries);
  await page.reload();
  await button(page, "Back up your work").click();
}

async function restore(page, text) {
  const choosing = page.waitForEvent("filechooser");
  await button(page, "Restore from a file").click();
  await (await choosing).setFiles({ name: "backup.json", mimeType: "text/plain", buffer: Buffer.from(text) });
}

async function saveAll(page) {
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    button(page, "Save all as a file").click(),
  ]);
  return readFileSync(await download.path(), "utf8");
}

test("a backup of format 1 restores every kind of work, and saves again as it was", async ({ page }) => {
  await openDialog(page);
  await expect(button(page, "Save all as a file")).toBeDisabled();
  await restore(page, BACKUP);
  await expect(dialog(page)).toContainText("Pieces of work restored: 4.");
  await inspect(page, "dialog");
  expect(JSON.parse(await saveAll(page))).toEqual(JSON.parse(BACKUP));

  await page.goto("#batch");
  await expect(editor(page)).toContainText("due = 777");
  await page.goto(MARKING.challenge.replace(/.*#/, "#"));
  await expect(status(page)).toContainText(/Makespan: 13.*By Aoi/);
  await page.goto("#marking");
  await expect(status(page)).toContainText("Links: 1. Valid: 1.");
});

test("what was only looked at is left out, and a newer release's work is carried", async ({
  page,
  visitor,
  baseURL,
}) => {
  const newer = { format: 99, savedAt: 1, id: "own:newer", anything: [1] };
  await page.goto("#lessons/batch/1");
  await button(page, "Just show the answer").click();
  await expect(status(page)).toContainText("Optimal");
  await openDialog(page, { "dandori.work.own:newer": JSON.stringify(newer) });
  expect(await stored(page)).toHaveProperty(["dandori.work.lesson:batch/1"]);
  const backup = await saveAll(page);
  expect(JSON.parse(backup).work).toEqual({ "own:newer": newer });
  const other = await visitor(baseURL);
  await button(other, "Back up your work").click();
  await restore(other, backup);
  await expect(dialog(other)).toContainText("restored: 1.");
  expect(JSON.parse((await stored(other))["dandori.work.own:newer"])).toEqual(newer);
});

test("restoring replaces nothing, and doing it twice adds nothing", async ({ page }) => {
  const mine = {
    [`dandori.work.${OWN}`]: JSON.stringify({ ...WORK[OWN], source: { text: "# edited since" } }),
    [`dandori.work.${ATTEMPT}`]: JSON.stringify({
      ...WORK[ATTEMPT],
      view: { ...WORK[ATTEMPT].view, student: "Ben" },
    }),
    "dandori.marking.replies": "other links",
  };
  await openDialog(page, mine);
  await restore(page, BACKUP);
  await expect(dialog(page)).toContainText(/restored: 2\. Left in the file.*: 2\./);
  const after = await stored(page);
  expect(after).toMatchObject(mine);
  expect(after).not.toHaveProperty(["dandori.marking.challenge"]);
  expect(Object.values(after).filter((entry) => entry.includes("due = 777"))).toHaveLength(1);
  await restore(page, BACKUP);
  await expect(dialog(page)).toContainText("restored: 0. Already here: 2.");
  expect(await stored(page)).toEqual(after);
});

test("a bad file is named for what it is, and changes nothing", async ({ page }) => {
  await openDialog(page);
  const before = await stored(page);
  for (const [text, message] of [
    [BACKUP.slice(0, -40), "cut short or damaged"],
    ['model = "batch"', "not a backup"],
    [altered((backup) => (backup.work[ATTEMPT].kept = null)), "cut short or damaged"],
    [altered((backup) => (backup.format = 2)), "newer Dandori"],
    [altered((backup) => (backup.work[OWN].savedAt = 1e300)), "cut short or damaged"],
    ["", "not a backup"],
    [altered((backup) => (backup.marking = null)), "cut short or damaged"],
  ]) {
    await restore(page, text);
    await expect(dialog(page)).toContainText(message);
    expect(await stored(page)).toEqual(before);
  }
});

test("work that storage refuses is said, and can still be saved as a file", async ({ page }) => {
  await page.addInitScript(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException("full", "QuotaExceededError");
    };
  });
  await page.goto("#batch");
  await paste(page, WORK[OWN].source.text);
  await expect(page.getByRole("alert")).toContainText("not saving your work");
  await page.evaluate(() => location.assign("#"));
  await button(page, "Back up your work").click();
  expect(await saveAll(page)).toContain("due = 777");
  await restore(page, BACKUP);
  await expect(dialog(page)).toContainText(/restored: 0\..*full or blocked: 4\./);
});

for (const [vendor, granted, warns] of [
  ["Apple Computer, Inc.", false, true],
  ["Apple Computer, Inc.", true, false],
  ["Google Inc.", false, false],
]) {
  test(`${vendor} ${granted ? "grants" : "refuses"} persistence, which is asked for once, at the first edit`, async ({
    page,
  }) => {
    let asked = 0;
    await page.exposeFunction("ask", () => ++asked && granted);
    await page.addInitScript((value) => {
      Object.defineProperty(navigator, "vendor", { value });
      navigator.storage.persist = () => window.ask();
    }, vendor);
    const warning = page.getByText("after seven days without a visit");
    await page.goto("#batch");
    await settled(page);
    expect(asked).toBe(0);
    await paste(page, WORK[OWN].source.text);
    await expect.poll(() => asked).toBe(1);
    await settled(page);
    await expect(warning).toHaveCount(warns ? 1 : 0);
    await page.reload();
    await expect(editor(page)).toContainText("due = 777");
    await settled(page);
    await expect(warning).toHaveCount(0);
    expect(asked).toBe(1);
  });
}

test("a workspace's Open file restores a backup, and its menu leads to the dialog", async ({ page }) => {
  await page.goto("#machines");
  await openFile(page, BACKUP);
  await expect(page.getByText("Pieces of work restored: 4.")).toBeVisible();
  await press(page, "Back up your work");
  await expect(dialog(page)).toContainText("Pieces of work in this browser");
});
