#!/usr/bin/env node
// The npm package's command.
import { readFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { choosePort, serve } from "./serve.js";

const USAGE = `Usage: dandori [--port N]

Serves the Dandori playground on 127.0.0.1, at port 5173 or PORT unless --port is given.
The commands solve, check and the rest belong to the Rust program, which cargo installs.`;

try {
  const options = {
    port: { type: "string" },
    help: { type: "boolean", short: "h" },
    version: { type: "boolean", short: "V" },
  };
  const { values } = parseArgs({ options });
  if (values.help) console.log(USAGE);
  else if (values.version)
    console.log(JSON.parse(readFileSync(new URL("../package.json", import.meta.url))).version);
  else await serve(choosePort(values.port));
} catch (error) {
  console.error(`error: ${error.message}\n\n${USAGE}`);
  process.exitCode = 2;
}
