/** Files that the user opens or drops. */
import { desk } from "../engine/client";
import { say } from "../i18n";
import { explain, notify } from "./notices";

/** Well over the engine's own limit, which it reports. This only bounds what is read into memory. */
const MOST_FILE_BYTES = 16 << 20;

/** The text of each file. One that cannot be read is reported, and does not stop the others. */
export async function readFiles(files: File[]): Promise<string[]> {
  const texts = [];
  for (const file of files) {
    try {
      const bytes = new Uint8Array(await file.slice(0, MOST_FILE_BYTES).arrayBuffer());
      const { text, note } = await desk.call("decodeFile", bytes);
      if (note) notify({ text: say(note) });
      texts.push(text);
    } catch (error) {
      notify({ text: `${file.name}: ${explain(error)}`, warning: true });
    }
  }
  return texts;
}

/** A page that has its own use for dropped files sets `take` while it is open. */
export const drops: { take?: (files: File[]) => void } = {};
