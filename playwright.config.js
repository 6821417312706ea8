import { findChromium } from "./scripts/setup.js";

const port = Number(process.env.DANDORI_TEST_PORT ?? 4517);

export default {
  testDir: "tests/browser",
  timeout: 90_000,
  expect: { timeout: 20_000 },
  workers: 2,
  reporter: "list",
  // A plain static host, with the site in a sub-folder.
  webServer: { command: `node tests/browser/host.js ${port}`, url: `http://127.0.0.1:${port}/some/folder/` },
  use: {
    baseURL: `http://127.0.0.1:${port}/some/folder/`,
    viewport: { width: 1366, height: 768 },
    serviceWorkers: "block",
    locale: "en-GB",
    permissions: ["clipboard-read", "clipboard-write"],
    launchOptions: { executablePath: findChromium(), args: ["--disable-quic"] },
  },
};
