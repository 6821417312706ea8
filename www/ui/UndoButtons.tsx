import { useEffect } from "preact/hooks";
import { t } from "../i18n";

export interface Undoing {
  canUndo: boolean;
  canRedo: boolean;
  undo: () => void;
  redo: () => void;
}

/** A box in which something is being typed has an undo of its own. */
const TYPING = `dialog, textarea, [contenteditable], input:not([type="checkbox"], [type="range"], [data-settled])`;

/** Undo and redo, with their keys. */
export function UndoButtons({ history }: { history: Undoing }) {
  const { canUndo, canRedo, undo, redo } = history;
  useEffect(() => {
    const press = (event: KeyboardEvent) => {
      const isTyping = event.target instanceof Element && event.target.closest(TYPING);
      if (isTyping || !(event.ctrlKey || event.metaKey)) return;
      const action = { z: event.shiftKey ? redo : undo, y: redo }[event.key.toLowerCase()];
      if (action) event.preventDefault();
      action?.();
    };
    addEventListener("keydown", press);
    return () => removeEventListener("keydown", press);
  }, []);
  return (
    <>
      <button type="button" disabled={!canUndo} onClick={undo}>
        {t("history.undo")}
      </button>
      <button type="button" disabled={!canRedo} onClick={redo}>
        {t("history.redo")}
      </button>
    </>
  );
}
