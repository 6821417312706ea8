/** Files that the user opens or drops. */
import { workbookUrl } from "../engine/assets";
import { compile, desk } from "../engine/client";
import { say } from "../i18n";
import type { Part } from "../wasm/dandori";
import { explain, notify } from "./notices";

/** Just over the engine's own limit, which it reports. This only bounds what is read into memory. */
const MOST_FILE_BYTES = (64 << 20) + 1;

/** A file's text, or a workbook's sheets. */
export async function readFile(file: File): Promise<string | Part[]> {
  const bytes = new Uint8Array(await file.slice(0, MOST_FILE_BYTES).arrayBuffer());
  const isArchive = String.fromCharCode(...bytes.subarray(0, 4)) === "PK\x03\x04";
  const read = await (isArchive
    ? desk.call("workbookParts", await compile(workbookUrl), bytes)
    : desk.call("decodeFile", bytes));
  for (const note of "text" in read ? [read.note] : read.notes) if (note) notify({ text: say(note) });
  return "text" in read ? read.text : read.parts;
}

export function warnAbout(file: File, error: unknown): void {
  notify({ text: `${file.name}: ${explain(error)}`, warning: true });
}

/** The text of each file or sheet. One that cannot be read is reported, and does not stop the others. */
export async function readFiles(files: File[]): Promise<string[]> {
  const texts = [];
  for (const file of files) {
    const read = await readFile(file).catch((error) => warnAbout(file, error));
    if (read) texts.push(...(typeof read === "string" ? [read] : read.map(({ text }) => text)));
  }
  return texts;
}

/** A page that has its own use for dropped files sets `take` while it is open. */
export const drops: { take?: (files: File[]) => void } = {};
