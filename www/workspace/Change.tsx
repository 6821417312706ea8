/** What the last edit did to the answer. */
import { useState } from "preact/hooks";
import { t } from "../i18n";
import { earlier } from "../state/history";
import type { Shown } from "../state/workspace";
import { useLoaded } from "../ui/hooks";

const loadComparison = () => import("./BeforeAndAfter");

/** The answer to the data as it was before the last edit, if it had a schedule. */
function before({ fingerprint, reading }: Shown): Shown | undefined {
  const found = earlier.value;
  const differs = found?.reading.model === reading.model && found.fingerprint !== fingerprint;
  return differs && found.answer.frame ? found : undefined;
}

/** The earlier schedule is measured by today's objective, which the edit may have changed. */
export function Was({ shown }: { shown: Shown }) {
  const { objective, value } = shown.answer.outcome;
  const old = before(shown)?.answer.outcome;
  const was = old?.objective === objective ? old.value : old?.metrics[objective];
  if (was === undefined || was === null) return null;
  if (was === value) return <span class="was">{t("answer.same")}</span>;
  return (
    <span class={value === null || value > was ? "was worse" : "was better"}>
      {t("answer.was", { was: Number.isInteger(was) ? String(was) : was })}
    </span>
  );
}

export function CompareButton({ shown }: { shown: Shown }) {
  const [isOpen, setOpen] = useState(false);
  const BeforeAndAfter = useLoaded(isOpen ? loadComparison : undefined)?.BeforeAndAfter;
  const old = before(shown);
  return old ? (
    <>
      <button type="button" class="quiet" onClick={() => setOpen(true)}>
        {t("answer.compare")}
      </button>
      {BeforeAndAfter && (
        <BeforeAndAfter before={old.answer} after={shown.answer} onClose={() => setOpen(false)} />
      )}
    </>
  ) : null;
}
