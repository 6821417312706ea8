// Builds the playground and serves it. With --dev, the page reloads as its source changes.
import { fail, root } from "./shell.js";
import { buildSite, buildWasm } from "./site.js";

const dev = process.argv.includes("--dev");
await (dev ? buildWasm() : buildSite());

// These need the packages that the build has just installed.
const { announce, choosePort, HOST, serve } = await import("../bin/serve.js");
try {
  if (dev) {
    const vite = await import("vite");
    const server = await vite.createServer({ root, server: { host: HOST, port: choosePort() } });
    announce((await server.listen()).resolvedUrls.local[0]);
  } else await serve(choosePort());
} catch (error) {
  fail(error.message);
}
