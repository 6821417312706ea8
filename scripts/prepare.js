// npm runs this before it packs the project, which it also does to install it from git. It runs it too
// after installing the project's own dependencies, and then there is nothing to build.
import { spawnSync } from "node:child_process";
import { existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from "node:fs";
import { isAbsolute, join, relative } from "node:path";
import { root } from "./shell.js";

const { INIT_CWD = root, npm_command, npm_config_cache, npm_config_global_prefix } = process.env;

function isWithin(folder, path) {
  const way = relative(realpathSync(folder), realpathSync(path));
  return !way.startsWith("..") && !isAbsolute(way);
}

/**
 * In a global install from git, npm links the package's place to its temporary clone, unpacks the
 * package through that link, and then deletes the clone. A real folder there survives.
 */
function unlinkClone() {
  if (!npm_config_cache || !npm_config_global_prefix || !existsSync(npm_config_cache)) return;
  const place = join(
    npm_config_global_prefix,
    process.platform === "win32" ? "" : "lib",
    "node_modules/dandori",
  );
  const isLinkHere = existsSync(place) && lstatSync(place).isSymbolicLink() && isWithin(root, place);
  if (!isLinkHere || !isWithin(npm_config_cache, root)) return;
  unlinkSync(place);
  mkdirSync(place);
}

if (!isWithin(root, INIT_CWD) || ["pack", "publish"].includes(npm_command)) {
  // Standard output stays npm's, since scripts read the package's name from it.
  const { status } = spawnSync(process.execPath, ["scripts/build.js"], {
    cwd: root,
    stdio: ["ignore", 2, 2],
  });
  if (status !== 0) process.exit(1);
  unlinkClone();
}
