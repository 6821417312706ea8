// What a user does on the page, for every model's tests.
import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import AxeBuilder from "@axe-core/playwright";
import { test as base, expect } from "@playwright/test";

export { expect };

export const MODELS = readdirSync("examples");

/** Every test also fails on an uncaught error, on anything that the security policy stops, and on a request to another origin. */
export const test = base.extend({
  page: async ({ page, baseURL }, use) => {
    const problems = [];
    page.on("pageerror", (error) => error.message.includes("on purpose") || problems.push(error.message));
    page.on(
      "console",
      (message) => /Content.Security.Policy/.test(message.text()) && problems.push(message.text()),
    );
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
export const tab = (page, name) => page.getByRole("tab", { name, exact: true });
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

export async function openFile(page, content) {
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), button(page, "Open file").click()]);
  await chooser.setFiles({ name: "shop.bin", mimeType: "text/plain", buffer: Buffer.from(content) });
}

/** Axe must find nothing serious in the page, or in its `part`, and the page must not scroll sideways. */
export async function inspect(page, part = "html", screen = part) {
  const { violations } = await new AxeBuilder({ page })
    .include(part)
    .options({ resultTypes: ["violations"] })
    .setLegacyMode()
    .analyze();
  const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
  expect
    .soft(
      serious.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
      screen,
    )
    .toEqual([]);
  expect
    .soft(await page.evaluate(() => document.documentElement.scrollWidth), screen)
    .toBe(page.viewportSize().width);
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

/** Presses a button, by way of its menu if it is in one. */
export async function press(page, name) {
  await page.locator("button", { hasText: name }).first().waitFor({ state: "attached" });
  if (!(await button(page, name).isVisible()))
    await page.locator(".menu", { hasText: name }).locator("> button").click();
  await button(page, name).click();
}

export const grid = (page, name) => page.getByRole("grid", { name, exact: true });
export const cell = (page, name) => page.getByRole("grid").getByLabel(name, { exact: true });

/** Types into a cell of a grid, or chooses in it. */
export async function enter(page, name, text) {
  const box = cell(page, name);
  if ((await box.evaluate((box) => box.tagName)) === "SELECT") return box.selectOption(String(text));
  await box.click();
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.type(String(text));
  await page.keyboard.press("Enter");
}

/** Sets boxes of the Settings panel, by their labels. */
export async function configure(page, values) {
  if (!(await page.getByRole("region", { name: "Settings" }).isVisible())) await press(page, "Settings");
  for (const [label, value] of Object.entries(values)) {
    await page.getByLabel(label, { exact: true }).fill(String(value));
    await page.keyboard.press("Tab");
  }
}

/** The text of one of the Download dialog's files. */
export async function downloaded(page, name) {
  await press(page, "Download");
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
