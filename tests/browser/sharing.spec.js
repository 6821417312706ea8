// Handing a link over: from a dialog, on plain http, and from inside a course page.
import { createServer } from "node:http";
import { button, expect, settled, share, status, test } from "./page.js";

const onClipboard = (page) => page.evaluate(() => navigator.clipboard.readText());

async function openCard(page) {
  await page.goto("#batch");
  await settled(page);
  const link = await share(page);
  await button(page, "QR code").click();
  return link;
}

test("Copy says in its dialog what it did, also where there is no clipboard, as on plain http", async ({
  page,
  context,
}) => {
  const reader = await context.newPage();
  await reader.goto("");
  await reader.evaluate(() => navigator.clipboard.writeText("nothing yet"));
  await page.bringToFront();
  await page.addInitScript(() => delete Navigator.prototype.clipboard);
  const link = await openCard(page);
  await button(page, "Copy").click();
  await expect(page.getByRole("dialog")).toContainText("The link is on the clipboard.");
  await page.evaluate(() => Object.assign(document, { execCommand: () => false }));
  await button(page, "Copy").click();
  await expect(page.getByRole("dialog")).toContainText("Select the link and copy it yourself.");
  await reader.bringToFront();
  expect(await onClipboard(reader)).toBe(link);
});

test("the embedded page may copy its link, and never points to the address bar", async ({
  page,
  visitor,
}) => {
  await openCard(page);
  await page.getByText("Embed it in a course page").click();
  const snippet = await page.getByRole("textbox", { name: "Embed it in a course page" }).inputValue();
  // Another port is another origin, as a course page is.
  const course = createServer(({ url }, response) =>
    response
      .setHeader("content-type", "text/html")
      .end(url === "/" ? snippet : snippet.replace(/ allow=".*?"/, "")),
  );
  await new Promise((resolve) => course.listen(0, "127.0.0.1", resolve));
  const open = async (path) => {
    const frame = (await visitor(`http://127.0.0.1:${course.address().port}${path}`)).frameLocator("iframe");
    await expect(status(frame)).toContainText("Earliness");
    await button(frame, "Share").click();
    return frame;
  };

  const allowed = await open("/");
  await expect(allowed.locator(".notices")).toContainText("The link is on the clipboard.");
  const forbidden = await open("/stripped");
  await expect(forbidden.getByRole("textbox", { name: "Link", exact: true })).toHaveValue(/folder\/#1\./);
  await expect(forbidden.locator("body")).not.toContainText("address bar");
  course.close().closeAllConnections();
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test("a dialog's Close keeps its size", async ({ page }) => {
    await openCard(page);
    expect((await button(page, "Close").boundingBox()).width).toBeLessThan(90);
  });

  test("no field is under 16 px, on which iOS would zoom", async ({ page }) => {
    for (const [address, ready] of [
      ["#jobshop", ".cm-content"],
      ["#marking", "textarea"],
      ["#lessons/gantt/1", "input"],
    ]) {
      await page.goto(address);
      await page.locator(ready).first().waitFor({ state: "attached" });
      const small = await page
        .locator(
          "textarea, select, [contenteditable], input:not([type=range], [type=checkbox], [type=radio], [type=file])",
        )
        .evaluateAll((all) =>
          all
            .filter((field) => Number.parseFloat(getComputedStyle(field).fontSize) < 16)
            .map((field) => field.outerHTML),
        );
      expect(small, address).toEqual([]);
    }
  });
});
