// Writes lib/: the npm package's functions, with the engine and its types.
import { copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root, run } from "./shell.js";

/** Only what Rust declares as data. The classes would make every user's `tsc` need the DOM's types. */
function dataTypes(declarations) {
  const isData = (block) =>
    /^export (interface|type) (?!Init|SyncInit)/m.test(block) &&
    !/^export (class|function|default)/m.test(block);
  return declarations
    .split(/\n\n(?=\S)/)
    .filter(isData)
    .join("\n\n");
}

export function buildLibrary() {
  const [from, to] = [join(root, "www/wasm"), join(root, "lib/wasm")];
  rmSync(join(root, "lib"), { recursive: true, force: true });
  mkdirSync(to, { recursive: true });
  for (const name of ["dandori.js", "dandori.d.ts"]) copyFileSync(join(from, name), join(to, name));
  writeFileSync(join(to, "types.d.ts"), `${dataTypes(readFileSync(join(from, "dandori.d.ts"), "utf8"))}\n`);
  writeFileSync(
    join(to, "bytes.js"),
    `export const base64 = "${readFileSync(join(from, "dandori_bg.wasm"), "base64")}";\n`,
  );
  writeFileSync(join(to, "bytes.d.ts"), "export const base64: string;\n");
  run("npx", ["tsc", "--project", "library"]);
}
