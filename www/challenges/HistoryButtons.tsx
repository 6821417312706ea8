import { UndoButtons } from "../ui/UndoButtons";
import type { History } from "./attempt";
import { t } from "./words";

/** Undo, redo and start again. */
export function HistoryButtons({ history }: { history: History }) {
  return (
    <>
      <UndoButtons history={history} />
      <button type="button" disabled={!history.canRestart} onClick={history.restart}>
        {t("challenge.restart")}
      </button>
    </>
  );
}
