/** Messages that float above the page. */
import { signal } from "@preact/signals";
import { Refusal } from "../engine/client";
import { say } from "../i18n";

export interface Notice {
  text: string;
  /** A warning stays until it is dismissed. */
  warning?: boolean;
  /** Stays too, without being a warning. */
  lasting?: boolean;
  action?: { label: string; run: () => void };
}

const SHOWN_MS = 10_000;

export const notices = signal<Notice[]>([]);

export function dismiss(notice: Notice): void {
  notices.value = notices.peek().filter((other) => other !== notice);
}

export function notify(notice: Notice): void {
  notices.value = [...notices.peek().filter((other) => other.text !== notice.text), notice].slice(-3);
  if (!notice.warning && !notice.lasting) setTimeout(() => dismiss(notice), SHOWN_MS);
}

/** The first few reasons for a failed call. */
export function explain(error: unknown): string {
  if (!(error instanceof Refusal)) return String(error);
  const reasons = error.diagnostics.slice(0, 3).map((found) => say(found.message));
  return reasons.join(" ");
}

export function warn(error: unknown): void {
  notify({ text: explain(error), warning: true });
}
