/** Keeps the site for use offline, and offers a new release without ever forcing it. */
import { registerSW } from "virtual:pwa-register";
import { t } from "../i18n";
import { notify } from "../state/notices";
import { flush } from "../state/workspace";

export function keepOffline(): void {
  const update = registerSW({
    immediate: true,
    onNeedRefresh() {
      // Reloading would drop whatever storage has refused, so the update then waits.
      const run = () => flush() && update();
      notify({ text: t("update.ready"), lasting: true, action: { label: t("update.now"), run } });
    },
    onNeedReload() {
      if (flush()) location.reload();
    },
  });
}
