// npm runs this before it packs the project, which it also does to install it from git. It runs it too
// after installing the project's own dependencies, and then there is nothing to build.
import { realpathSync } from "node:fs";
import { relative } from "node:path";
import { root } from "./shell.js";
import { buildSite } from "./site.js";

const isInside = !relative(root, realpathSync(process.env.INIT_CWD ?? root)).startsWith("..");
if (!isInside || ["pack", "publish"].includes(process.env.npm_command)) await buildSite();
