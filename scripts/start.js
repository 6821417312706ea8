// Builds the playground and serves it. With --dev, the page reloads as its source changes.
import { root } from "./shell.js";
import { buildSite, buildWasm } from "./site.js";

const dev = process.argv.includes("--dev");
await (dev ? buildWasm() : buildSite());

const vite = await import("vite");
const address = { host: "127.0.0.1", port: Number(process.env.PORT ?? 5173) };
const server = dev
  ? await (await vite.createServer({ root, server: address })).listen()
  : await vite.preview({ root, preview: address });
console.log(`\nDandori is running at ${server.resolvedUrls.local[0]}\nPress Ctrl+C to stop it.`);
