/** Keeps the site for use offline, and offers a new release without ever forcing it. */
import { registerSW } from "virtual:pwa-register";
import { t } from "../i18n";
import { notify } from "../state/notices";
import { flush } from "../state/workspace";

export function keepOffline(): void {
  // The first worker to take charge holds this very release. Any later one has dropped this release's files.
  let isOutdated = Boolean(navigator.serviceWorker?.controller);
  navigator.serviceWorker?.addEventListener("controllerchange", () => {
    if (isOutdated && flush()) location.reload();
    isOutdated = true;
  });
  const update = registerSW({
    immediate: true,
    onNeedRefresh() {
      isOutdated = true;
      // Reloading would drop whatever storage has refused, so the update then waits.
      const run = () => flush() && update();
      notify({ text: t("update.ready"), lasting: true, action: { label: t("update.now"), run } });
    },
    // The plugin's own reload passes over a tab on its first visit, and would not wait for saving.
    onNeedReload() {},
  });
}
