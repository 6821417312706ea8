/** What a model adds to its schema for the grids, in its `lists.ts`. */
import type { Shown } from "../state/workspace";
import type { Row } from "../wasm/dandori";
import type { Document } from "./values";

/** The documents that these are given may have faults. */
export interface Lists {
  /** What New opens: the smallest instance like this one. Its lists are shown first, and new rows start as its own. */
  blank(like: Document): Document;
  /** For each list, the optional keys that have a column from the start. */
  usual?(document: Document): Record<string, string[]>;
  /** The lists that the document leaves out, but has all the same. */
  implied?(document: Document): Document;
  /** The document after an edit, with whatever must follow from that. */
  settled?(document: Document): Document;
  /** The top-level keys that the model's knobs set. */
  onKnobs?: string[];
  /** The list and the row that a bar of the chart stands for, unless that is the first list's row of the same name. */
  rowOf?(bar: Row, shown: Shown): [list: string, row: number];
}

const files = import.meta.glob<Lists>("../models/*/lists.ts", { import: "lists" });

export const loaderOf = (model: string) => files[`../models/${model}/lists.ts`];
