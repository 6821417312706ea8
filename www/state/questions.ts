/** What the page asks about a file or a pasted text that it cannot take as it is. */
import { signal } from "@preact/signals";
import { desk } from "../engine/client";
import type { Part } from "../wasm/dandori";
import { faults, work } from "./workspace";

export type Question =
  | { about: "parts"; parts: Part[]; isWorkbook: boolean }
  | { about: "columns"; text: string }
  | { about: "layout"; text: string }
  | { about: "templates" };

export const question = signal<Question | null>(null);

const UNCLEAR_COLUMNS = [
  "unclear_table",
  "missing_column",
  "repeated_column",
  "missing_setting",
  "refused",
  "unknown_column",
  "column_of_links",
  "unknown_capacity",
];

/** The question whose answer would mend the text's faults. */
export function openQuestion(): "parts" | "layout" | "columns" | undefined {
  const codes = faults.value?.diagnostics.map(({ message }) => message.code) ?? [];
  if (codes.includes("input.several")) return "parts";
  if (codes.includes("input.which_layout")) return "layout";
  return UNCLEAR_COLUMNS.some((name) => codes.some((code) => code.endsWith(`.${name}`)))
    ? "columns"
    : undefined;
}

export async function ask(about = openQuestion()): Promise<void> {
  const text = work.peek()?.source.text ?? "";
  if (about === "columns" || about === "layout") question.value = { about, text };
  if (about === "parts") {
    question.value = { about, parts: (await desk.call("textParts", text)).parts, isWorkbook: false };
  }
}
