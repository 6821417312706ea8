/** The transport's keys: Space plays and pauses, the arrows step, and with Shift they jump. */
import type { RefObject } from "preact";
import { useLayoutEffect } from "preact/hooks";

export type Actions = Record<"play" | "pause" | "previous" | "back" | "step" | "next", () => void>;

/** The button that has the focus only because it was clicked. Space should play, not click it again. */
let clicked: Element | null = null;

function noteClick({ target, detail }: MouseEvent): void {
  clicked = detail > 0 && target instanceof Element ? target.closest(".views button") : null;
}

/** Whether `key` already means something where it was pressed. */
function isTaken({ target, key, defaultPrevented }: KeyboardEvent): boolean {
  if (defaultPrevented) return true;
  if (!(target instanceof Element)) return false;
  if (target === clicked || target.closest(".transport :is([aria-pressed], input)")) return false;
  if (target.closest("input, select, textarea, dialog, [contenteditable]")) return true;
  return target.closest(key === " " ? "button, summary, a" : ".scroller") !== null;
}

function isInView(element: Element | null): boolean {
  const box = element?.getBoundingClientRect();
  return box !== undefined && box.bottom > 0 && box.top < innerHeight;
}

/** They work anywhere on the page, for as long as the transport can be seen. */
export function useKeys(transport: RefObject<Element | null>, actions: Actions, playing: boolean): void {
  useLayoutEffect(() => {
    const press = (event: KeyboardEvent) => {
      if (event.key === "Tab") clicked = null;
      const action = {
        " ": playing ? actions.pause : actions.play,
        ArrowLeft: event.shiftKey ? actions.previous : actions.back,
        ArrowRight: event.shiftKey ? actions.next : actions.step,
      }[event.key];
      if (
        !action ||
        event.altKey ||
        event.ctrlKey ||
        event.metaKey ||
        isTaken(event) ||
        !isInView(transport.current)
      )
        return;
      // Some browsers click a button when Space comes up, unless that is prevented too.
      event.preventDefault();
      if (event.type === "keydown" && !(event.repeat && event.key === " ")) action();
    };
    addEventListener("keydown", press);
    addEventListener("keyup", press);
    addEventListener("click", noteClick);
    return () => {
      removeEventListener("keydown", press);
      removeEventListener("keyup", press);
      removeEventListener("click", noteClick);
    };
  });
}
