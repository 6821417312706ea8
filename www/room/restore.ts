/** Tells a backup from the other files that are opened. The code that reads one is fetched only then. */
import { notify } from "../state/notices";

/** By its first key alone, so that a damaged backup is still known for one. */
export const isBackup = (text: string) => /^\s*\{\s*"dandori"\s*:\s*"backup"/.test(text);

/** Gives false if the text is no backup. Otherwise it restores it, and a notice says how that went. */
export async function restoreIfBackup(text: string): Promise<boolean> {
  if (!isBackup(text)) return false;
  notify({ ...(await import("./archive")).restore(text), lasting: true });
  return true;
}
