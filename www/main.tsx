import { render } from "preact";
import "./ui/base.css";
import { App } from "./app/App";
import { startLanguage } from "./i18n/language";
import icon from "./icon.svg";
import { followAddress } from "./state/route";
import "./ui/print.css";

/** The rest of the site is fetched for offline use only once the first answer has had its turn. */
const OFFLINE_DELAY_MS = 2500;

// Set here, the icon is inlined with the script, as the single file needs.
document.head.append(Object.assign(document.createElement("link"), { rel: "icon", href: icon }));

startLanguage().then(async () => {
  const root = document.getElementById("app");
  if (root) render(<App />, root);
  await followAddress();
  const keepOffline = () => import("./room/offline").then((offline) => offline.keepOffline());
  setTimeout(() => keepOffline().catch(() => {}), OFFLINE_DELAY_MS);
});
