/** A narrow screen shows either the schedule or the problem. A bar that was pressed leads from one to the other. */
import { effect, signal } from "@preact/signals";
import { instanceHidden } from "../room/modes";
import { openings } from "./workspace";

const narrow = matchMedia("(width < 60rem)");
export const isNarrow = signal(narrow.matches);
narrow.addEventListener("change", () => (isNarrow.value = narrow.matches));

export type Pane = "schedule" | "problem";
export const pane = signal<Pane>("schedule");

/** The row of the bar that was last pressed. It is due to be shown once the problem is in view. */
export const pressedRow = signal<{ list: string; row: number; name: string; isDue: boolean } | null>(null);

effect(() => {
  openings.value;
  pressedRow.value = null;
});

export function pressRow(list: string, row: number, name: string): void {
  pressedRow.value = { list, row, name, isDue: !isNarrow.peek() && !instanceHidden.peek() };
}

export function showPane(next: Pane): void {
  const pressed = pressedRow.peek();
  pane.value = next;
  pressedRow.value = next === "problem" && pressed ? { ...pressed, isDue: true } : null;
  scrollTo(0, 0);
}
