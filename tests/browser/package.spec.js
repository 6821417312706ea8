// The npm package's command, run from what `npm pack` takes.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, symlinkSync } from "node:fs";
import { join, resolve } from "node:path";
import { expect, test } from "@playwright/test";
import manifest from "../../package.json" with { type: "json" };
import { status } from "./page.js";

test("the packed files serve the playground with nothing on the PATH", async ({ page }, info) => {
  const folder = info.outputPath("package");
  for (const name of ["package.json", ...manifest.files])
    cpSync(name, join(folder, name), { recursive: true });
  symlinkSync(resolve("node_modules"), join(folder, "node_modules"), "junction");
  const command = join(folder, manifest.bin.dandori);
  expect(() => execFileSync(process.execPath, [command, "--port", "x"], { stdio: "pipe" })).toThrow(
    /is not a port/,
  );

  const server = spawn(process.execPath, [command, "--port", "0"], { env: {} });
  try {
    const [address] = /http\S+/.exec((await once(server.stdout, "data"))[0]);
    await page.goto(`${address}#batch`);
    await page.getByRole("textbox", { name: "Instance" }).fill("1 1\n0 13");
    await expect(status(page)).toContainText("Makespan: 13");
    expect((await fetch(`${address}..%2fpackage.json`)).status).toBe(404);
  } finally {
    server.kill();
  }
});
