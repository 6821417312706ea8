// Tables, workbooks and files of several instances.
import { readFileSync } from "node:fs";
import {
  button,
  dandori,
  editor,
  expect,
  inspect,
  openFile,
  paste,
  press,
  share,
  status,
  test,
} from "./page.js";

const dialog = (page, name) => page.getByRole("dialog", { name });

test("pasted cells are read, and unclear columns are asked about", async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await page.goto("#rice");
  await paste(page, readFileSync("examples/rice/rice_table.csv", "utf8"));
  await expect(page.getByText("Read as a table of rice orders.")).toBeVisible();
  await page.getByLabel("Line starts at").fill("04:00");
  await page.keyboard.press("Tab");
  await expect(status(page)).toContainText("ready at 04:24");
  await paste(page, readFileSync("tests/fixtures/everyday/routes-pasted.tsv", "utf8"));
  await expect(status(page)).toContainText("Makespan: 11");
  await expect(page.getByText("Read as a table of routes.")).toBeVisible();

  await paste(page, "Job\t<b>Wo</b>\tTime\tFarbe\nChair\tS\u00e4ge\t3\tred\nDesk\tSa\u0308ge\t4\tblue");
  const question = dialog(page, "Which column is which?");
  await expect(question).toContainText("Still needed: Machine.");
  await expect(button(page, "Use these columns")).toBeDisabled();
  await inspect(page, "dialog");
  await question.getByLabel("<b>Wo</b>").selectOption("machine");
  await button(page, "Use these columns").click();
  await expect(status(page)).toContainText("Makespan: 7");
  await expect(page.getByText("The column “Farbe” is not used.")).toBeVisible();

  await paste(page, "first\t14\t4\nsecond\t27\t3\nthird\t45\t5");
  await question.getByLabel("Kind of table").selectOption("shipment_table");
  await question.getByLabel("Column 2").selectOption("due");
  await question.getByLabel("Column 3").selectOption("quantity");
  await question.getByLabel("Setup time").fill("3");
  await question.getByLabel("Time for each unit").fill("2");
  await page.keyboard.press("Enter");
  await expect(status(page)).toContainText("wait 42 in all");
});

test("what was understood comes first, and another reading is one press away", async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await page.goto("#jobshop");
  await paste(page, "Job,Route\nA,M1[2] M2[3]\nB,M1[1] M2[1]");
  const understood = page.locator(".understood");
  await expect(understood).toContainText("A job shop: 2 jobs, 2 machines, 4 operations");
  await understood.getByRole("button", { name: /flow shop/ }).click();
  await expect(understood).toContainText("F2||Cmax");
  await page.reload();
  await expect(understood).toContainText("F2||Cmax");
  await expect(status(page)).toContainText("done after 6");
  expect(dandori(["convert", await share(page)])).toContain('shop = "flow"');
});

test("a text that fits two layouts gets no answer until one is chosen", async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await page.goto("#machines");
  await paste(page, "3 4 5\n2 6 1\n4 4 4\n1 2 3");
  const question = page.getByRole("dialog");
  await expect(question.getByRole("button", { name: /3 jobs in a flow shop of 4 machines/ })).toBeVisible();
  await inspect(page, "dialog");
  await question.getByRole("button", { name: /4 jobs in a flow shop of 3 machines/ }).click();
  await expect(page.locator(".understood")).toContainText("F3||Cmax");
  await expect(editor(page)).toContainText("# layout: flow_by_job");

  await paste(page, "Task,Duration,Vorher\nA,1,\nB,2,A");
  await question.getByLabel("Vorher").selectOption("predecessors");
  await button(page, "Use these columns").click();
  await expect(page.locator(".understood")).toContainText("2 tasks, 1 link");
});

test("a workbook's reader is fetched on demand, a sheet is chosen, and it becomes TOML", async ({ page }) => {
  const fetched = [];
  page.on("request", (request) => request.url().includes("workbook") && fetched.push(request.url()));
  await page.goto("#batch");
  await expect(editor(page)).toContainText("shipments");
  await openFile(page, "1 1\n0 11");
  await expect(status(page)).toContainText("Makespan: 11");
  expect(fetched).toEqual([]);

  await openFile(page, readFileSync("tests/fixtures/workbooks/week.xlsx"));
  await expect(page.getByLabel("This workbook has 2 sheets")).toHaveValue("0");
  await button(page, "Open").click();
  await expect(status(page)).toContainText("Makespan: 6");
  await expect(page.getByText("The column “Remarks” is not used.")).toBeVisible();
  await expect(editor(page)).toContainText('model = "jobshop"');
  const native = dandori(["convert", "tests/fixtures/workbooks/week.xlsx", "--instance", "Shop"]);
  expect(dandori(["convert", await share(page)])).toBe(native);

  await openFile(page, "PK\x03\x04 and no more");
  await expect(page.getByRole("alert")).toContainText("Save the sheet as .xlsx or CSV");
  await expect(status(page)).toContainText("Makespan: 6");
});

test("one of several instances is chosen, from a file or from pasted text", async ({ page }) => {
  const several = "instance small\n1 1\n0 5\ninstance large\n1 1\n0 50";
  const choose = async (label) => {
    await page.getByLabel("This file holds 2 instances").selectOption({ label });
    await button(page, "Open").click();
  };
  await page.goto("#jobshop");
  await openFile(page, several);
  await choose("large");
  await expect(status(page)).toContainText("Makespan: 50");
  await paste(page, several);
  await button(page, "Close").click();
  await button(page, "Choose an instance").click();
  await choose("small");
  await expect(status(page)).toContainText(/Makespan: 5\b/);
});

test("a template is downloaded, and opens as it came", async ({ page }) => {
  await page.goto("#project");
  await press(page, "Template");
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    button(page, "Download CSV").first().click(),
  ]);
  expect(download.suggestedFilename()).toBe("task_table.csv");
  await button(page, "Close").click();
  await openFile(page, readFileSync(await download.path()));
  await expect(page.getByText("Read as a table of tasks.")).toBeVisible();
  await expect(status(page)).toContainText("Every task is done after");
});
