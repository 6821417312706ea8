// Serves the built playground on this computer alone.
import { existsSync } from "node:fs";
import { createServer } from "node:http";
import { fileURLToPath } from "node:url";
import sirv from "sirv";

const SITE = fileURLToPath(new URL("../dist", import.meta.url));
export const HOST = "127.0.0.1";
/** Saved work belongs to an address, so the port stays the same from one day to the next. */
const USUAL_PORT = 5173;

export function choosePort(given = process.env.PORT) {
  const port = Number(given ?? USUAL_PORT);
  if (Number.isInteger(port) && port >= 0 && port <= 65_535) return port;
  throw new Error(`"${given}" is not a port. Give a number from 1 to 65535.`);
}

export const announce = (address) =>
  console.log(`\nDandori is running at ${address}\nPress Ctrl+C to stop it.`);

/** Takes the next port if this one is in use. */
export function serve(port) {
  if (!existsSync(SITE)) throw new Error("The playground is not built. Run `npm run build` in its folder.");
  const server = createServer(sirv(SITE, { dev: true }));
  return new Promise((resolve, reject) => {
    server.on("error", (error) => {
      if (error.code !== "EADDRINUSE") return reject(new Error(`${error.message}. Try another port.`));
      console.log(`Port ${port} is in use. Work that was saved there will not be listed at another.`);
      resolve(serve(port + 1));
    });
    server.listen(port, HOST, () => resolve(announce(`http://${HOST}:${server.address().port}/`)));
  });
}
