/** Asks the browser to keep saved work, and says so where it may not. */
import { computed, effect, signal } from "@preact/signals";
import { render } from "preact";
import { t } from "../i18n";
import { notify } from "../state/notices";
import { preference } from "../state/preferences";
import { isPrecious, savedWork } from "../state/storage";
import { framed } from "./modes";

/** Safari, and every browser on an iPhone or an iPad. */
const isWebKit = navigator.vendor.startsWith("Apple");

export const hasWork = computed(() => savedWork.value.some(isPrecious));
/** Why this browser may delete saved work, if it is one that does so unasked. */
export const risk = signal<"week" | "frame" | undefined>(undefined);

/** `navigator.storage` is missing on plain http. */
async function assess(question: "persist" | "persisted"): Promise<void> {
  const isKept = await navigator.storage?.[question]?.().catch(() => false);
  risk.value = isKept ? undefined : framed ? "frame" : isWebKit ? "week" : undefined;
}

export async function openBackup(): Promise<void> {
  const loaded = await import("./Backup").catch(() => notify({ text: t("app.loadFailed"), warning: true }));
  const host = document.createElement("div");
  if (loaded) render(<loaded.BackupDialog onClose={() => render(null, host)} />, host);
}

/** Asking, which Firefox passes on to the user, and the warning each happen once: when there is first work to lose. */
export async function guardWork(): Promise<void> {
  await assess("persisted");
  const asked = preference(framed ? "persistence.framed" : "persistence");
  const ask = async () => {
    asked.set("asked");
    await assess("persist");
    if (!risk.value) return;
    const action = { label: t("backup.now"), run: openBackup };
    notify({ text: t(`backup.risk.${risk.value}`), lasting: true, action });
  };
  effect(() => {
    if (hasWork.value && !asked.get()) ask();
  });
}
