// WebKitGTK over plain WebDriver, as the tabs that ../flows.js describes.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { which } from "../../scripts/shell.js";
import { eventually } from "../flows.js";

const binary = (existsSync("/usr/lib") ? readdirSync("/usr/lib") : [])
  .flatMap((folder) => ["4.1", "4.0"].map((api) => `/usr/lib/${folder}/webkit2gtk-${api}/MiniBrowser`))
  .find(existsSync);

export const skip =
  !(binary && which("WebKitWebDriver") && which("Xvfb")) &&
  "WebKitGTK is not installed. On Debian: apt-get install webkit2gtk-driver xvfb";

/** WebDriver's codes for the keys that have no character. */
const KEYS = {
  Backspace: "\uE003",
  Tab: "\uE004",
  Enter: "\uE007",
  Shift: "\uE008",
  Control: "\uE009",
  Escape: "\uE00C",
  ArrowLeft: "\uE012",
  ArrowUp: "\uE013",
  ArrowRight: "\uE014",
  ArrowDown: "\uE015",
  Delete: "\uE017",
  F2: "\uE032",
};

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** WebDriver has no events, so the page keeps its own list. It misses what happens while the page loads. */
function noteProblems() {
  if (window.problems) return;
  window.problems = [];
  addEventListener("error", ({ message }) => problems.push(message));
  addEventListener("unhandledrejection", ({ reason }) => problems.push(String(reason)));
  addEventListener("securitypolicyviolation", (event) =>
    problems.push(`blocked: ${event.effectiveDirective}`),
  );
}

/** A driver serves one session, so each tab is a browser of its own, with a new profile. */
async function openTab(env) {
  const port = await freePort();
  const driver = spawn("WebKitWebDriver", ["--host=127.0.0.1", `--port=${port}`], { env, stdio: "ignore" });
  let session = "";
  const send = async (path, body = {}, method = "POST") => {
    const request = { method, body: method === "POST" ? JSON.stringify(body) : undefined };
    const response = await fetch(`http://127.0.0.1:${port}${session}${path}`, request);
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${value.error}: ${value.message} ${request.body?.slice(0, 200)}`);
    return value;
  };
  const run = (action, ...args) =>
    send("/execute/sync", { script: `return (${action})(...arguments)`, args });
  const find = async (value) => {
    const found = await send("/element", { using: value.startsWith("//") ? "xpath" : "css selector", value });
    return `/element/${Object.values(found)[0]}`;
  };
  const act = (type, actions) => send("/actions", { actions: [{ type, id: type, actions }] });
  const leave = async (navigate) => {
    assert.deepEqual(await run(() => window.problems ?? []), []);
    await navigate();
  };
  const load = (path, body) => leave(() => send(path, body).then(() => run(noteProblems)));
  const quit = async () => {
    if (driver.killed) return;
    if (session) await send("", {}, "DELETE").catch(() => {});
    driver.kill();
  };
  return {
    async start() {
      await eventually(() => send("/status", {}, "GET"));
      const alwaysMatch = { "webkitgtk:browserOptions": { binary, args: ["--automation"] } };
      session = `/session/${(await send("/session", { capabilities: { alwaysMatch } })).sessionId}`;
      await send("/window/rect", { width: 1366, height: 810 });
    },
    quit,
    run,
    click: (selector) => eventually(async () => send(`${await find(selector)}/click`)),
    async keys(...keys) {
      for (const key of keys) {
        const chord = key.split(/\+(?=.)/).map((name) => KEYS[name] ?? name);
        await act("key", [
          ...chord.map((value) => ({ type: "keyDown", value })),
          ...chord.toReversed().map((value) => ({ type: "keyUp", value })),
        ]);
      }
    },
    drag: (from, to) =>
      act("pointer", [
        { type: "pointerMove", ...from },
        { type: "pointerDown", button: 0 },
        { type: "pointerMove", ...to, duration: 100 },
        { type: "pointerUp", button: 0 },
      ]),
    upload: async (selector, text) => send(`${await eventually(() => find(selector))}/value`, { text }),
    goto: (url) => load("/url", { url }),
    reload: () => load("/refresh"),
    close: () => leave(quit),
    /** A PNG, for a look at what went wrong. */
    screenshot: async () => Buffer.from(await send("/screenshot", {}, "GET"), "base64"),
  };
}

/** Starts a screen that lasts as long as the test, and gives the `visit` that opens tabs on it. */
export async function startWebKit(t) {
  const home = mkdtempSync(join(tmpdir(), "dandori-webkit-"));
  const flags = ["-displayfd", "1", "-screen", "0", "1400x900x24", "-nolisten", "tcp"];
  const screen = spawn("Xvfb", flags, { stdio: ["ignore", "pipe", "ignore"] });
  const tabs = [];
  t.after(async () => {
    for (const tab of tabs) await tab.quit();
    screen.kill();
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  });
  const display = await eventually(() => screen.stdout.read().toString().trim());
  const env = { PATH: process.env.PATH, HOME: home, DISPLAY: `:${display}`, LANG: "C.UTF-8" };
  return async (address) => {
    const tab = await openTab(env);
    tabs.push(tab);
    await tab.start();
    await tab.goto(address);
    return tab;
  };
}
