/** Opening examples, saved work, files and links. Each opens beside the user's work, never over it. */

import { desk } from "../engine/client";
import { say, t } from "../i18n";
import { fetchWords } from "../i18n/language";
import { MODELS, methodShownBy } from "../models";
import { restoreIfBackup } from "../room/restore";
import type { Description, Link, Part } from "../wasm/dandori";
import { exampleIdOf, versionOf } from "./examples";
import { readFile, warnAbout } from "./files";
import { isRecord } from "./found";
import { explain, notify } from "./notices";
import { isCalm } from "./preferences";
import { ask, question } from "./questions";
import { abandon, restore, solve } from "./solving";
import { digest, isExample, load, ownId, type Work } from "./storage";
import { freshTitle, titleFor } from "./titles";
import {
  describeModels,
  isChallenge,
  modelName,
  newWork,
  read,
  replaceWork,
  update,
  work,
} from "./workspace";

/** Shows the work's stored result if it still fits the text, and otherwise solves. */
export async function open(next: Work, link?: Link): Promise<void> {
  abandon();
  // The editor holds line feeds only, and faults are located by offsets in its text.
  replaceWork({ ...next, source: { ...next.source, text: next.source.text.replace(/\r\n?/g, "\n") } });
  const instance = await read();
  if (!instance || isChallenge(next)) return;
  const { fingerprint } = instance;
  const stored = link?.result ? { ...link.result, fingerprint, samples: [], claimed: true } : next.result;
  if (stored?.fingerprint !== fingerprint) return void solveOnOpening(next);
  await restore(instance, stored).catch((error) =>
    notify({ text: `${link ? t("link.rejected") : ""} ${explain(error)}`, warning: true }),
  );
}

/** An example starts slowly, so that it can be seen to improve. */
export const solveOnOpening = (work: Work) => solve({ gently: isExample(work) && !isCalm() });

const someModel = () => modelName.peek() ?? MODELS[0]?.name ?? "";

/** An example as it was written, by default the first, with the runs that were kept on it. */
export function exampleWork({ name, examples }: Description, id = ""): Work | undefined {
  const found = examples.find((example) => example.id === exampleIdOf(id)) ?? examples[0];
  if (!found) return undefined;
  const example = versionOf(found, id);
  const fresh = newWork(`example:${example.id}`, name, { text: example.text });
  const algorithm = methodShownBy(fresh);
  return { ...fresh, settings: algorithm ? { algorithm } : {}, kept: load(fresh.id)?.kept ?? [] };
}

export async function openExample(model: string, id?: string): Promise<void> {
  const description = (await describeModels()).find(({ name }) => name === model);
  const example = description && exampleWork(description, id);
  if (example) await open(example);
}

/** After a change of language, an open example gives way to its twin, with the same method and view. */
export async function translateExample(): Promise<void> {
  const described = await describeModels();
  const current = work.peek();
  const description = described.find(({ name }) => name === current?.model);
  if (!current || !isExample(current) || isChallenge(current) || !description) return;
  const twin = exampleWork(description, exampleIdOf(current.id));
  if (twin && twin.id !== current.id) await open({ ...twin, settings: current.settings, view: current.view });
}

const linkId = (fragment: string) => `link:${digest(fragment)}`;

/** Gives false if the text is not meant as a link. A damaged link rejects, and changes nothing. */
export async function openLink(text: string): Promise<boolean> {
  const [link] = await Promise.all([desk.call("decodeLink", text), describeModels()]);
  if (!link) return false;
  const model = await desk.call("read", link.source).then((reading) => reading.model, someModel);
  await fetchWords(model);
  const view = isRecord(link.view) ? link.view : {};
  await open({ ...newWork(linkId(text), model, link.source), settings: link.settings ?? {}, view }, link);
  return true;
}

export async function openText(text: string, title = titleFor(text, t("instance.untitled"))): Promise<void> {
  await describeModels();
  const opening = open({ ...newWork(ownId(), someModel(), { text }), title });
  update({});
  await opening;
}

export async function openPasted(text: string): Promise<void> {
  await openText(text, titleFor(text, t("work.pasted")));
  await ask();
}

/** A workbook's sheet becomes TOML, unless it has faults to mend first, or other readings to offer. */
export async function openPart(
  { name, text, notes }: Part,
  isWorkbook: boolean,
  title = name,
): Promise<void> {
  for (const note of notes) notify({ text: say(note), lasting: true });
  const isPlain = isWorkbook && (await desk.call("otherReadings", { text })).length === 0;
  const reading = isPlain ? await desk.call("read", { text }).catch(() => null) : null;
  if (reading?.notes.length)
    notify({ text: reading.notes.map(({ message }) => say(message)).join(" "), lasting: true });
  await openText(reading ? await desk.call("rewrite", { text }, reading.document) : text, freshTitle(title));
  await ask();
}

export async function openFile(file: File): Promise<void> {
  try {
    const [read] = await Promise.all([readFile(file), fetchWords()]);
    const isWorkbook = typeof read !== "string";
    if (!isWorkbook && ((await restoreIfBackup(read)) || (await openLink(read)))) return;
    const parts = isWorkbook ? read : (await desk.call("textParts", read)).parts;
    if (parts.length > 1) question.value = { about: "parts", parts, isWorkbook };
    else if (parts[0]) await openPart(parts[0], isWorkbook, file.name);
  } catch (error) {
    warnAbout(file, error);
  }
}
