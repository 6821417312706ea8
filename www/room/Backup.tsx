/** Saving all work as one file, and restoring it. */

import { useState } from "preact/hooks";
import { t } from "../i18n";
import { explain, type Notice } from "../state/notices";
import { FileButton } from "../ui/controls";
import { download } from "../ui/download";
import { Dialog } from "../ui/layout";
import { gather, restore, sizeOf } from "./archive";
import { risk } from "./keeping";
import "./room.css";

/** Far more than any browser's storage holds. This only bounds what is read into memory. */
const MOST_BYTES = 64 << 20;

function saveAll(): void {
  const today = new Date().toLocaleDateString("sv");
  download(`dandori-backup-${today}.json`, `${JSON.stringify(gather())}\n`);
}

export function BackupDialog({ onClose }: { onClose: () => void }) {
  const [count, setCount] = useState(() => sizeOf(gather()));
  const [outcome, setOutcome] = useState<Notice>();

  const open = async (file: File) => {
    const failed = (error: unknown) => ({ text: explain(error), warning: true });
    setOutcome(await file.slice(0, MOST_BYTES).text().then(restore, failed));
    setCount(sizeOf(gather()));
  };
  return (
    <Dialog title={t("backup.title")} onClose={onClose}>
      <div class="backup stack">
        <p>{t("backup.about")}</p>
        {risk.value && <p class="outcome">{t(`backup.risk.${risk.value}`)}</p>}
        <p class="row">
          <button type="button" class="primary" disabled={count === 0} onClick={saveAll}>
            {t("backup.save")}
          </button>
          <span class="about">{t("backup.count", { count })}</span>
        </p>
        <p class="row">
          <FileButton label={t("backup.restore")} onFiles={([file]) => open(file)} />
          <span class="about">{t("backup.restore.about")}</span>
        </p>
        <p class={outcome?.warning ? "outcome warning" : "outcome"} aria-live="polite">
          {outcome?.text}
        </p>
      </div>
    </Dialog>
  );
}
