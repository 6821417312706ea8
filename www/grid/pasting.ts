/** A block of cells from a spreadsheet. */
import { tsvParseRows } from "d3-dsv";
import { valueOfText } from "./cells";
import type { Column } from "./columns";

/** Undefined if it is one cell, which the browser can paste by itself. */
export function blockOf(text: string): string[][] | undefined {
  const trimmed = text.replace(/[\r\n]+$/, "");
  return /[\t\r\n]/.test(trimmed) ? tsvParseRows(trimmed) : undefined;
}

/**
 * Whether the block starts with headings: the columns' own, or others. Others may name the columns in another
 * order, so such a block is a table of its own.
 */
export function headingsOf(
  [first = [], ...rest]: string[][],
  columns: Column[],
): "own" | "others" | undefined {
  const plain = (text = "") => text.trim().toLowerCase();
  if (rest.length === 0) return undefined;
  if (first.every((text, at) => plain(text) === plain(columns[at]?.titles.at(-1)))) return "own";
  const isNumber = (text = "") => typeof valueOfText(text, { kind: "time", least: 0 }, {}) === "number";
  const headsNumbers = (text: string, at: number) =>
    /^(time|number)$/.test(columns[at]?.shape.kind ?? "") && /\p{L}/u.test(text) && isNumber(rest[0]?.[at]);
  const isCsv =
    rest.every((row) => row.length === 1) && first.length === 1 && /\p{L}.*[,;=]/u.test(first[0] ?? "");
  if (isCsv && columns[0]?.shape.kind === "name" && rest.some(([text = ""]) => /[,;=]\s*\d/.test(text)))
    return "others";
  return first.some(headsNumbers) && !first.some(isNumber) ? "others" : undefined;
}
