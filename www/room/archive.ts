/** All saved work as one file, and back. This shape is stored data: see docs/developing/stored-data.md. */
import { pasted } from "../challenges/links";
import { t } from "../i18n";
import type { Notice } from "../state/notices";
import { digest, everything, isPrecious, isWhole, relist, type Saved, write } from "../state/storage";
import { flush } from "../state/workspace";
import { isBackup } from "./restore";

const FORMAT = 1;
const MARKING = ["challenge", "replies"] as const;

interface Archive {
  dandori: "backup";
  format: number;
  /** By id. */
  work: Record<string, Saved>;
  marking?: Record<(typeof MARKING)[number], string>;
}

/** What became of a piece of work in a backup. */
type Fate = "added" | "present" | "clashing" | "refused";

export function gather(): Archive {
  flush();
  const marking = { challenge: pasted.challenge.get() ?? "", replies: pasted.replies.get() ?? "" };
  return {
    dandori: "backup",
    format: FORMAT,
    work: Object.fromEntries([...everything()].filter(([, saved]) => isPrecious(saved))),
    marking: marking.challenge || marking.replies ? marking : undefined,
  };
}

export const sizeOf = ({ work, marking }: Archive) => Object.keys(work).length + (marking ? 1 : 0);

function parse(text: string): Archive | "foreign" | "damaged" | "newer" {
  if (!isBackup(text)) return "foreign";
  try {
    const archive: Archive = JSON.parse(text.trim());
    const { format, work, marking } = archive;
    if (format > FORMAT) return "newer";
    const isSound =
      format === FORMAT &&
      work.constructor === Object &&
      Object.entries(work).every(([id, saved]) => isWhole(id, saved)) &&
      (marking === undefined || MARKING.every((part) => typeof marking[part] === "string"));
    return isSound ? archive : "damaged";
  } catch {
    return "damaged";
  }
}

/** The same for work that has only been opened or solved again since. */
const essence = (saved: Saved) => JSON.stringify({ ...saved, id: "", savedAt: 0, result: null });

function restoreWork(id: string, saved: Saved, here: Map<string, Saved>): Fate {
  const rival = here.get(id);
  if (!rival || !isPrecious(rival)) {
    const copy = { ...saved, id };
    if (!write(copy)) return "refused";
    here.set(id, copy);
    return "added";
  }
  if (essence(rival) === essence(saved)) return "present";
  // An attempt is found by its challenge's link, so there is room for only one.
  if (saved.view?.challenge !== undefined) return "clashing";
  // Named after its content, so that restoring twice makes one copy.
  return restoreWork(`own:${digest(id + essence(saved))}`, saved, here);
}

function restoreMarking(marking: NonNullable<Archive["marking"]>): Fate {
  const differing = () => MARKING.filter((part) => marking[part] && pasted[part].get() !== marking[part]);
  const parts = differing();
  if (parts.length === 0) return "present";
  if (parts.some((part) => pasted[part].get())) return "clashing";
  for (const part of parts) pasted[part].set(marking[part]);
  return differing().length === 0 ? "added" : "refused";
}

/** Adds a backup's work to what is here, and says how that went. A bad file changes nothing. */
export function restore(text: string): Notice {
  const archive = parse(text);
  if (typeof archive === "string") return { text: t(`backup.${archive}`), warning: true };
  flush();
  const here = everything();
  const fates = Object.entries(archive.work).map(([id, saved]) => restoreWork(id, saved, here));
  relist([...here.values()]);
  if (archive.marking) fates.push(restoreMarking(archive.marking));
  const sentences = (["added", "present", "clashing", "refused"] as const).flatMap((fate) => {
    const count = fates.filter((other) => other === fate).length;
    return count > 0 || fate === "added" ? t(`backup.${fate}`, { count }) : [];
  });
  return { text: sentences.join(" "), warning: fates.includes("clashing") || fates.includes("refused") };
}
