// Running other programs from the project's folder.
import { spawn, spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

function finish(command, args, options) {
  // On Windows, npm and npx are batch files, which only a shell can start.
  const shell = process.platform === "win32" && /^np[mx]$/.test(command);
  return spawnSync(command, args, { cwd: root, shell, ...options });
}

/** Runs a command in view, and gives whether it succeeded. */
export function attempt(command, args, env = {}) {
  return finish(command, args, { stdio: "inherit", env: { ...process.env, ...env } }).status === 0;
}

/** Runs a command in view, and ends this program if it fails. */
export function run(command, args, env = {}) {
  if (!attempt(command, args, env)) fail(`"${[command, ...args].join(" ")}" failed.`);
}

/** Like `run`, but other work goes on meanwhile. */
export function runBeside(command, args) {
  const child = spawn(command, args, { cwd: root, stdio: "inherit" });
  process.on("exit", () => child.kill());
  return new Promise((resolve) => {
    child.on("exit", (status) => (status === 0 ? resolve() : fail(`"${args.join(" ")}" failed.`)));
  });
}

/** What a command prints, or null if it fails. */
export function output(command, args) {
  const { status, stdout } = finish(command, args, { encoding: "utf8" });
  return status === 0 ? stdout.trim() : null;
}

export function fail(message) {
  console.error(`\n${message}`);
  process.exit(1);
}

/** The first of these programs that is on the PATH. */
export function which(...names) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}
