// What a user does on the page, for every model's tests.
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { test as base, expect } from "@playwright/test";

export { expect };

/** Every test also fails on an uncaught error, and on a request to another origin. */
export const test = base.extend({
  page: async ({ page, baseURL }, use) => {
    const problems = [];
    page.on("pageerror", (error) => error.message.includes("on purpose") || problems.push(error.message));
    page.on("request", (request) => {
      if (/^http/.test(request.url()) && !request.url().startsWith(baseURL)) problems.push(request.url());
    });
    await use(page);
    expect(problems).toEqual([]);
  },
  /** Opens an address in a new profile, as someone who was sent it. */
  visitor: async ({ browser }, use) => {
    const contexts = [];
    await use(async (address) => {
      contexts.push(await browser.newContext());
      const page = await contexts.at(-1).newPage();
      await page.goto(address);
      return page;
    });
    await Promise.all(contexts.map((context) => context.close()));
  },
});

export const button = (page, name) => page.getByRole("button", { name, exact: true });
export const figure = (page, name) => page.getByRole("figure", { name, exact: true });
export const editor = (page) => page.getByRole("textbox", { name: "Instance" });
export const status = (page) => page.getByRole("status");

/** The command line's output. */
export function dandori(args, input) {
  return execFileSync("target/debug/dandori", args, {
    input,
    encoding: "utf8",
    stdio: "pipe",
    maxBuffer: 1 << 26,
  });
}

/** A file of the public benchmarks. The test is skipped where they are not at hand. */
export function benchmark(name) {
  const path = `../shared/data/${name}`;
  test.skip(!existsSync(path), "skipped: ../shared/data is missing");
  return readFileSync(path, "utf8");
}

/** Replaces the instance's text by way of the clipboard. */
export async function paste(page, text) {
  await editor(page).click();
  await page.evaluate((text) => navigator.clipboard.writeText(text), text);
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.press("ControlOrMeta+v");
}

/** Waits until an answer is on show and no search is running. */
export async function settled(page) {
  await expect(status(page)).toContainText(/Optimal|Feasible|Infeasible|Unknown/);
  await expect(button(page, "Stop")).toBeDisabled();
}

export async function solve(page) {
  await button(page, "Solve").click();
  await settled(page);
}

/** Sets boxes of the Settings panel, by their labels. */
export async function configure(page, values) {
  if ((await button(page, "Settings").getAttribute("aria-expanded")) !== "true")
    await button(page, "Settings").click();
  for (const [label, value] of Object.entries(values)) {
    await page.getByLabel(label, { exact: true }).fill(String(value));
    await page.keyboard.press("Tab");
  }
}

/** The text of one of the Download dialog's files. */
export async function downloaded(page, name) {
  await button(page, "Download").click();
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, name).click()]);
  await button(page, "Close").click();
  return readFileSync(await download.path(), "utf8");
}

export const result = async (page) => JSON.parse(await downloaded(page, "Result (JSON)"));

export async function share(page) {
  await button(page, "Share").click();
  await expect(page.getByText("The link is in the address bar")).toBeVisible();
  return page.url();
}
