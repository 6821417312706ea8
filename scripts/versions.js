// The versions of Node and Rust that the project declares. They are checked before anything is installed or built.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fail, output, root } from "./shell.js";

const manifest = (name) => readFileSync(join(root, name), "utf8");

export const NODE_RANGE = JSON.parse(manifest("package.json")).engines.node;
export const LEAST_RUST = /^rust-version = "(.*)"/m.exec(manifest("Cargo.toml"))[1];

/** Whether `version` is in a range of `^x.y.z` and `>=x.y.z` joined by `||`. No package is installed yet to do this. */
export function satisfies(version, range) {
  const numbers = (text) => text.match(/\d+/g).map(Number);
  const found = numbers(version);
  return range.split("||").some((part) => {
    const least = numbers(part);
    const difference = least.map((number, place) => found[place] - number).find(Boolean) ?? 0;
    return difference >= 0 && (!part.includes("^") || found[0] === least[0]);
  });
}

export function ensureNode() {
  if (!satisfies(process.versions.node, NODE_RANGE))
    fail(
      `Dandori needs Node ${NODE_RANGE}, and this is ${process.versions.node}. Install the current LTS release, then try again.`,
    );
}

export function ensureRust(rustc = "rustc", advice = "Run: rustup update") {
  const [version] = /\d+\.\d+\.\d+/.exec(output(rustc, ["--version"]) ?? "") ?? [];
  if (!version) fail("Dandori needs Rust. Install it with rustup, then try again.");
  if (!satisfies(version, `>=${LEAST_RUST}`))
    fail(`Dandori needs Rust ${LEAST_RUST} or later, and ${rustc} is ${version}. ${advice}`);
}
