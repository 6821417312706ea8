import { createHash } from "node:crypto";
import { VitePWA } from "vite-plugin-pwa";
import { viteSingleFile } from "vite-plugin-singlefile";
import { CHECK, target, turnAwayOldBrowsers } from "./scripts/browsers.js";

const hash = (text) => `'sha256-${createHash("sha256").update(text).digest("base64")}'`;

/** Nothing but our own scripts and styles apply, and nothing may leave. */
function policy({ scripts, styles, workers, fetches }) {
  const content = [
    "default-src 'none'",
    `script-src ${scripts} ${hash(CHECK)} 'wasm-unsafe-eval'`,
    `worker-src ${workers}`,
    `connect-src ${fetches}`,
    `style-src ${styles}`,
    // Chromium sets a style attribute itself when text is typed over a selection.
    "style-src-attr 'unsafe-inline'",
    "img-src 'self' data:",
    "base-uri 'none'",
    "form-action 'none'",
  ];
  return `<meta http-equiv="Content-Security-Policy" content="${content.join("; ")}" />`;
}

/** Adds the policy to the finished page, and gives the page its name. */
function finishPage(fileName, sources) {
  return {
    name: "finish-page",
    apply: "build",
    enforce: "post",
    generateBundle: {
      // After the single file's scripts are inlined, since the policy holds their hash.
      order: "post",
      handler(_, bundle) {
        // An HTML parser would change a NUL in an inlined script's strings, and with it the hash.
        const page = String(bundle["index.html"].source).replaceAll("\0", "\\x00");
        const source = page.replace("<title>", `${policy(sources(page))}\n    <title>`);
        delete bundle["index.html"];
        this.emitFile({ type: "asset", fileName, source });
      },
    },
  };
}

/**
 * The service worker of a built site at the same address would go on answering with that site. The
 * browser checks it for updates at each visit, so this one takes its place, leaves, and reloads the page.
 */
const RETIRING_WORKER = `
addEventListener("install", () => skipWaiting());
addEventListener("activate", (event) => event.waitUntil(registration.unregister().then(async () => {
  for (const page of await clients.matchAll({ type: "window" })) page.navigate(page.url.split("#")[0]);
})));`;

const retireServiceWorker = {
  name: "retire-service-worker",
  apply: "serve",
  configureServer({ middlewares }) {
    middlewares.use("/sw.js", (_, response) =>
      response.setHeader("Content-Type", "text/javascript").end(RETIRING_WORKER),
    );
  },
};

const hashOf = (page, element) => hash(element.exec(page)[1]);

const site = {
  build: { target },
  plugins: [
    turnAwayOldBrowsers,
    retireServiceWorker,
    finishPage("index.html", () => ({
      scripts: "'self'",
      styles: "'self'",
      workers: "'self'",
      fetches: "'self'",
    })),
    VitePWA({
      registerType: "prompt",
      injectRegister: false,
      manifest: false,
      workbox: {
        globPatterns: ["index.html", "assets/*"],
        maximumFileSizeToCacheInBytes: 8 << 20,
        navigateFallback: null,
        ignoreURLParametersMatching: [/./],
        inlineWorkboxRuntime: true,
        clientsClaim: true,
      },
    }),
  ],
};

const singleFile = {
  resolve: { alias: [{ find: /^(\..*\/assets)$/, replacement: "$1.inline" }] },
  build: { target, emptyOutDir: false },
  plugins: [
    turnAwayOldBrowsers,
    VitePWA({ disable: true, manifest: false }),
    viteSingleFile(),
    finishPage("dandori.html", (page) => ({
      scripts: hashOf(page, /<script type="module"[^>]*>(.*?)<\/script>/s),
      styles: hashOf(page, /<\/script>\s*<style[^>]*>(.*?)<\/style>/s),
      workers: "blob:",
      fetches: "data:",
    })),
  ],
};

export default ({ mode }) => ({
  // Relative addresses, so that dist/ works from any folder of any host.
  base: "./",
  // The scan for packages does not read this from tsconfig.json.
  optimizeDeps: { rolldownOptions: { transform: { jsx: { importSource: "preact" } } } },
  server: { watch: { ignored: ["**/target/**"] } },
  ...(mode === "single" ? singleFile : site),
});
