/** The grids' way to the open instance. An edit shows at once, while the text catches up. */
import { computed, signal } from "@preact/signals";
import { editDocument } from "../state/editing";
import { warn } from "../state/notices";
import { openPasted } from "../state/opening";
import { faults, valid } from "../state/workspace";
import type { Column } from "./columns";
import type { Lists } from "./lists";
import { headingsOf } from "./pasting";
import { type Origin, rearranged, rowsOf, type Sheet, unusableName, type Writing, written } from "./sheet";
import type { Document } from "./values";
import { t } from "./words";

export interface Editor {
  model: string;
  lists: Lists;
  /** With the lists that it only implies. */
  document: Document;
  usual: Record<string, string[]>;
}

const ahead = signal<Document | null>(null);
let pending = 0;

/** Undefined while the text cannot be parsed. */
export const documentOnShow = computed(
  () => ahead.value ?? (faults.value ? faults.value.draft?.document : valid.value?.reading.document),
);

const whole = (lists: Lists, document: Document) => ({ ...document, ...lists.implied?.(document) });

export function editorOf(model: string, lists: Lists, document: Document): Editor {
  return { model, lists, document: whole(lists, document), usual: lists.usual?.(document) ?? {} };
}

/** A list that is only implied is written down when it is first changed. */
export function change({ lists }: Editor, edit: (document: Document) => Document): void {
  const apply = (document: Document) => {
    const implied = lists.implied?.(document) ?? {};
    const edited = edit({ ...document, ...implied });
    const isUntouched = (key: string) => JSON.stringify(implied[key]) === JSON.stringify(edited[key]);
    for (const key of Object.keys(implied).filter(isUntouched)) edited[key] = document[key];
    return JSON.parse(JSON.stringify(lists.settled?.(edited) ?? edited)) as Document;
  };
  const document = documentOnShow.peek();
  if (!document) return;
  ahead.value = apply(document);
  pending++;
  editDocument(apply, "alone").then(() => {
    if (--pending === 0) ahead.value = null;
  });
}

const latest = ({ lists, document }: Editor) => whole(lists, documentOnShow.peek() ?? document);

/** Gives how many references went with the rows that were left out. */
export function rearrange(editor: Editor, sheet: Sheet, order: (rows: number[]) => Origin[]): number {
  // What is being typed belongs to the row that is there now. On an iPhone, pressing a button does not leave its box.
  globalThis.document.querySelector<HTMLElement>(".grid-cells input:focus")?.blur();
  const edit = (document: Document) =>
    rearranged(document, sheet, order([...rowsOf(document, sheet).keys()]));
  const { dropped } = edit(latest(editor));
  change(editor, (document) => edit(document).document);
  return dropped;
}

/** Gives why it was refused, or else nothing. */
export function write(editor: Editor, sheet: Sheet, writings: Writing[]): string {
  const name = unusableName(latest(editor), sheet, writings);
  if (name !== undefined) return name ? t("grid.nameTaken", { name }) : t("grid.nameBlank");
  change(editor, (document) => written(document, sheet, writings));
  return "";
}

interface Pasted {
  text: string;
  block: string[][];
  row: number;
  /** From the one that was pasted into. */
  columns: Column[];
}

/** All of a block is pasted, or none of it. Gives why not. */
export function paste(editor: Editor, sheet: Sheet, { text, block, row, columns }: Pasted): string {
  const headings = headingsOf(block, columns);
  if (headings === "others" && !sheet.isMatrix) {
    openPasted(text).catch(warn);
    return "";
  }
  const [lines, keys] = [block.slice(headings === "own" ? 1 : 0), rowsOf(latest(editor), sheet)];
  if (lines.some((line) => line.slice(columns.length).some((text) => text.trim())))
    return t("grid.tooWide", { room: columns.length });
  if (sheet.isMatrix && row + lines.length > keys.length)
    return t("grid.tooLong", { room: keys.length - row });
  const writings = lines.map((line, down) => ({
    row: keys[row + down] ?? row + down,
    cells: columns.slice(0, line.length).map((column, at) => ({ column, text: line[at] ?? "" })),
  }));
  return write(editor, sheet, writings);
}
