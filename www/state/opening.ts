/** Opening examples, saved work, files and links. Each opens beside the user's work, never over it. */
import { desk } from "../engine/client";
import { t } from "../i18n";
import { MODELS } from "../models";
import type { Link } from "../wasm/dandori";
import { readFiles } from "./files";
import { explain, notify } from "./notices";
import { abandon, restore, solve } from "./solving";
import { digest, load, ownId, type Work } from "./storage";
import { descriptions, isChallenge, modelName, newWork, read, replaceWork, update } from "./workspace";

export async function describeModels() {
  if (descriptions.peek().length === 0) descriptions.value = await desk.call("models");
  return descriptions.peek();
}

/** Shows the work's stored result if it still fits the text, and otherwise solves. */
export async function open(next: Work, link?: Link): Promise<void> {
  abandon();
  // The editor holds line feeds only, and faults are located by offsets in its text.
  replaceWork({ ...next, source: { ...next.source, text: next.source.text.replace(/\r\n?/g, "\n") } });
  const instance = await read();
  if (!instance || isChallenge(next)) return;
  const { fingerprint } = instance;
  const stored = link?.result ? { ...link.result, fingerprint, samples: [], claimed: true } : next.result;
  if (stored?.fingerprint !== fingerprint) {
    const calm = matchMedia("(prefers-reduced-motion: reduce)").matches;
    solve({ gently: next.id.startsWith("example:") && !calm });
    return;
  }
  await restore(instance, stored).catch((error) =>
    notify({ text: `${link ? t("link.rejected") : ""} ${explain(error)}`, warning: true }),
  );
}

const someModel = () => modelName.peek() ?? MODELS[0]?.name ?? "";

export async function openExample(model: string, id?: string): Promise<void> {
  const examples = (await describeModels()).find(({ name }) => name === model)?.examples ?? [];
  const example = examples.find((found) => found.id === id) ?? examples[0];
  if (!example) return;
  const fresh = newWork(`example:${example.id}`, model, { text: example.text });
  await open({ ...fresh, kept: load(fresh.id)?.kept ?? [] });
}

const linkId = (fragment: string) => `link:${digest(fragment)}`;

/** Gives false if the text is not meant as a link. A damaged link rejects, and changes nothing. */
export async function openLink(text: string): Promise<boolean> {
  const [link] = await Promise.all([desk.call("decodeLink", text), describeModels()]);
  if (!link) return false;
  const model = await desk.call("read", link.source).then((reading) => reading.model, someModel);
  const view = typeof link.view === "object" && link.view !== null ? (link.view as Work["view"]) : {};
  await open({ ...newWork(linkId(text), model, link.source), settings: link.settings ?? {}, view }, link);
  return true;
}

export async function openText(text: string): Promise<void> {
  await describeModels();
  const opening = open(newWork(ownId(), someModel(), { text }));
  update({});
  await opening;
}

export async function openFile(file: File): Promise<void> {
  const [text] = await readFiles([file]);
  if (text !== undefined && !(await openLink(text))) await openText(text);
}
