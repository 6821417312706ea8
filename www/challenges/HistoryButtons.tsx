import { useEffect } from "preact/hooks";
import type { History } from "./attempt";
import { t } from "./words";

/** Undo, redo and start again, with their keys. */
export function HistoryButtons({ history }: { history: History }) {
  useUndoKeys(history);
  return (
    <>
      <button type="button" disabled={!history.canUndo} onClick={history.undo}>
        {t("challenge.undo")}
      </button>
      <button type="button" disabled={!history.canRedo} onClick={history.redo}>
        {t("challenge.redo")}
      </button>
      <button type="button" disabled={!history.canRestart} onClick={history.restart}>
        {t("challenge.restart")}
      </button>
    </>
  );
}

function useUndoKeys({ undo, redo }: History): void {
  useEffect(() => {
    const press = (event: KeyboardEvent) => {
      const typing = event.target instanceof HTMLInputElement && event.target.type !== "checkbox";
      if (typing || !(event.ctrlKey || event.metaKey)) return;
      const action = { z: event.shiftKey ? redo : undo, y: redo }[event.key.toLowerCase()];
      if (action) event.preventDefault();
      action?.();
    };
    addEventListener("keydown", press);
    return () => removeEventListener("keydown", press);
  }, []);
}
