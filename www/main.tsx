import { render } from "preact";
import "./ui/base.css";
import { App } from "./app/App";
import { engineUrl } from "./engine/assets";
import { compile } from "./engine/client";
import { startLanguage } from "./i18n/language";
import icon from "./icon.svg";
import { guardWork } from "./room/keeping";
import { followAddress } from "./state/route";
import "./room/hiding.css";
import "./ui/print.css";

/** The rest of the site is fetched for offline use only once the first answer has had its turn. */
const OFFLINE_DELAY_MS = 2500;

// Set here, the icon is inlined with the script, as the single file needs.
document.head.append(Object.assign(document.createElement("link"), { rel: "icon", href: icon }));

startLanguage().then(async () => {
  // In a browser that is too old, a message has taken its place.
  const root = document.getElementById("app");
  if (!root) return;
  render(<App />, root);
  await followAddress();
  guardWork();
  // A preview is shown before the engine has come, which on a slow line takes far longer than the delay.
  await compile(engineUrl).catch(() => {});
  const keepOffline = () => import("./room/offline").then((offline) => offline.keepOffline());
  setTimeout(() => keepOffline().catch(() => {}), OFFLINE_DELAY_MS);
});
