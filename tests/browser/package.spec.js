// The npm package, as someone gets it who installs its tarball and has no Rust.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "@playwright/test";
import { build } from "vite";
import manifest from "../../package.json" with { type: "json" };
import { serve } from "./host.js";
import { dandori, status } from "./page.js";

const SHOP = readFileSync("examples/jobshop/workshop.toml", "utf8");
const LARGE = dandori(["generate", "jobshop", "--jobs", "20", "--machines", "20"]);

let folder;
let library;

test.beforeAll(async () => {
  // Outside the project, so that nothing is found in its node_modules by accident.
  folder = mkdtempSync(join(tmpdir(), "dandori-"));
  const npm = (cwd, ...args) =>
    execFileSync("npm", args, { cwd, encoding: "utf8", shell: process.platform === "win32" });
  // Packing a copy with no scripts takes this build as it is, where some npm releases would build again.
  const copy = join(folder, "copy");
  for (const name of [...manifest.files, ".gitignore"]) cpSync(name, join(copy, name), { recursive: true });
  for (const name of npm(".", "ls", "--omit=dev", "--all", "--parseable").trim().split("\n").slice(1))
    cpSync(name, join(copy, name.slice(resolve(".").length)), { recursive: true });
  writeFileSync(join(copy, "package.json"), JSON.stringify({ ...manifest, scripts: {} }));
  const tarball = npm(copy, "pack", "--silent", "--pack-destination", folder).trim();
  rmSync(copy, { recursive: true });
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  npm(folder, "install", "--offline", "--no-audit", "--no-fund", `./${tarball}`);
  writeFileSync(join(folder, "entry.js"), 'export * from "dandori";');
  library = await import(pathToFileURL(join(folder, "entry.js")));
});

test.afterAll(() => rmSync(folder, { recursive: true }));

const timeless = (result) => ({ ...result, run: { ...result.run, seconds: 0 } });

test("in Node, each function gives what its command prints", async () => {
  const { solve, explain, convert, generate } = library;
  const printed = (command, ...flags) => JSON.parse(dandori([command, "-", "--json", ...flags], SHOP));
  expect(timeless(await solve(SHOP, { seed: 3, evaluations: 20_000, objective: "makespan" }))).toEqual(
    timeless(printed("solve", "--seed", "3", "--evaluations", "20000", "--objective", "makespan")),
  );
  const [ours, theirs] = [
    await explain(SHOP, { algorithm: "atc" }),
    printed("explain", "--algorithm", "atc"),
  ];
  expect({ ...ours, result: timeless(ours.result) }).toEqual({ ...theirs, result: timeless(theirs.result) });
  expect(await convert(SHOP)).toBe(dandori(["convert", "-"], SHOP));
  expect(JSON.parse(await convert(SHOP, { json: true }))).toEqual(printed("convert"));
  expect(await generate("jobshop", { jobs: 20, machines: 20 })).toBe(LARGE);
  expect(await generate("jobshop", { from: LARGE, due_factor: 1.5 })).toBe(
    dandori(["generate", "jobshop", "--from", "-", "--due-factor", "1.5"], LARGE),
  );
});

test("nothing that it exports calls a schedule optimal on the caller's word", async () => {
  expect(Object.keys(library)).toEqual(["DandoriError", "check", "convert", "explain", "generate", "solve"]);
  const result = await library.solve(SHOP, { algorithm: "lpt" });
  const checked = await library.check(SHOP, { ...result, status: "optimal", bound: result.value, value: 0 });
  expect(checked).toMatchObject({ valid: true, status: "feasible", bound: null, value: result.value });
  expect(checked.remarks).toHaveLength(2);
  expect(await library.check(SHOP, { ...result, schedule: result.schedule.slice(1) })).toEqual({
    valid: false,
    faults: ["Step 1 of Table is not scheduled."],
  });
});

test("bad input rejects with its diagnostics", async () => {
  const { solve, check, explain, DandoriError } = library;
  const error = await solve(SHOP.replace("period", "peroid")).catch((error) => error);
  expect(error).toBeInstanceOf(DandoriError);
  expect(error.diagnostics[0]).toMatchObject({ place: { line: 4 }, message: { code: "input.misspelt_key" } });
  for (const [call, words] of [
    [() => solve(SHOP, { evaluation: 5 }), "There is no option “evaluation”"],
    [() => solve(SHOP, { seed: Number.NaN }), "“seed” cannot be NaN"],
    [() => solve(SHOP, { seed: -1 }), "did not understand"],
    [() => solve({ model: "jobshop" }), "must be given as text"],
    [() => explain(SHOP), "has no worked steps"],
    [() => check(SHOP, "{"), "This is not a result"],
  ])
    await expect(call()).rejects.toThrow(words);
});

/** Runs in Node and in the page: a search that only a timer on its own thread can end. */
async function abortedByTimer([text, library = globalThis.library]) {
  const stopping = new AbortController();
  const seen = [];
  const onProgress = ({ evaluations, best }) => {
    if (seen.push([evaluations, best?.value]) === 3) setTimeout(() => stopping.abort());
  };
  const ended = await library
    .solve(text, { timeLimit: 600, signal: stopping.signal, onProgress })
    .catch((error) => error.name);
  return { ended, grew: seen[2][0] > seen[0][0], hasBest: seen[2][1] > 0 };
}
const ABORTED = { ended: "AbortError", grew: true, hasBest: true };

test("a search reports its progress, leaves its thread free and can be aborted", async () => {
  expect(await abortedByTimer([LARGE, library])).toEqual(ABORTED);
});

test("it works in a page that a bundler made with no settings", async ({ page }) => {
  writeFileSync(
    join(folder, "index.html"),
    '<script type="module">import * as all from "dandori"; globalThis.library = all;</script>',
  );
  await build({ root: folder, base: "./", configFile: false, logLevel: "error" });
  const host = await serve(join(folder, "dist"), 0);
  try {
    await page.goto(`http://127.0.0.1:${host.address().port}/some/folder/`);
    const options = { algorithm: "pga", evaluations: 3000 };
    const found = await page.evaluate(
      ([text, options]) => globalThis.library.solve(text, options),
      [SHOP, options],
    );
    expect(timeless(found)).toEqual(timeless(await library.solve(SHOP, options)));
    expect(await page.evaluate(abortedByTimer, [LARGE])).toEqual(ABORTED);
  } finally {
    host.close();
  }
});

test("its types accept a right call and refuse a wrong one", () => {
  writeFileSync(
    join(folder, "use.ts"),
    `import { check, explain, type Row, solve } from "dandori";
const result = await solve("", { algorithm: "edd", onProgress: ({ best }) => best?.value });
const rows: Row[] = (await explain("", { algorithm: "edd" })).steps[0].schedule;
await check("", { schedule: rows });
// @ts-expect-error
result.makespan;
// @ts-expect-error
await solve("", { seed: "1" });`,
  );
  const flags = ["--strict", "--noEmit", "--module", "nodenext", "--target", "es2022", "use.ts"];
  expect(
    execFileSync(process.execPath, [resolve("node_modules/typescript/bin/tsc"), ...flags], {
      cwd: folder,
      encoding: "utf8",
    }),
  ).toBe("");
});

test("its command serves the playground with nothing on the PATH", async ({ page }) => {
  const command = join(folder, "node_modules/dandori", manifest.bin.dandori);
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
