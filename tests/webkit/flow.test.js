// The shared flows in WebKitGTK, which has the engine of Safari and of every browser on an iPhone.
import assert from "node:assert/strict";
import { test } from "node:test";
import { answers, challengeFlow, gridFlow, hostSite, mainFlow, paste, press, shows } from "../flows.js";
import { skip, startWebKit } from "./driver.js";

test("the main flow and a challenge in WebKitGTK", { skip }, async (t) => {
  const base = await hostSite(t);
  const visit = await startWebKit(t);
  await mainFlow(t, visit, base);
  await gridFlow(t, visit, base);
  await challengeFlow(t, visit, base);

  await t.test("the first work of one's own brings a warning that leads to the backup", async () => {
    const tab = await visit(`${base}#batch`);
    await answers(tab, /Optimal/);
    assert.equal(await tab.run(() => document.querySelector(".notice")), null);
    await paste(tab, "1 1\n0 13");
    await shows(tab, ".notices", /after seven days without a visit/);
    await press(tab, "Back up");
    await shows(tab, "dialog", /Pieces of work in this browser: 1\./);
    await tab.close();
  });
});
