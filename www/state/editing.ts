/** Changes to the instance's text: typed, or made by a control. */
import { desk } from "../engine/client";
import { findModel } from "../models";
import type { Reading, Source } from "../wasm/dandori";
import { warn } from "./notices";
import { ask } from "./questions";
import { abandon, phase, solve, stop } from "./solving";
import { isStale, modelName, read, shown, update, type Valid, work } from "./workspace";

const READ_DELAY_MS = 200;
let readTimer = 0;

/** The user typed or pasted. The text is read when they pause, and a paste that is unclear is asked about. */
export function typeText(text: string, isPaste = false): void {
  const current = work.peek();
  if (!current || current.source.text === text) return;
  const { id, model, source, settings } = current;
  // The method that an example opened with was not chosen for what is pasted over it.
  const shownMethod = findModel(model)?.methods?.[id.replace("example:", "")];
  if (isPaste && shownMethod && shownMethod === settings.algorithm) update({ settings: {} });
  // A link's layout and objective described the text as it was. A table has no place for its start, so that stays.
  const isTable = !/^\s*\{|^\s*model\s*=/m.test(text);
  update({ source: { text, start: isTable ? source.start : undefined } });
  if (phase.peek() !== "over") stop();
  clearTimeout(readTimer);
  readTimer = setTimeout(async () => {
    const before = modelName.peek();
    const instance = await read();
    if (!instance) return isPaste && ask().catch(warn);
    const page = await findModel(instance.reading.model)?.load();
    const eager = page?.views.instant || page?.views.eager || instance.reading.model !== before;
    if (eager && phase.peek() === "over" && (isStale.peek() || !shown.peek())) solve();
  }, READ_DELAY_MS);
}

async function replaceSource(source: Source): Promise<void> {
  abandon();
  update({ source });
  if (await read()) solve();
}

/** Puts a mended text in place of the open one, and solves it. */
export const replaceText = (text: string) => replaceSource({ text, start: work.peek()?.source.start });

let edits: Promise<void> = Promise.resolve();

/**
 * Replaces the source with what `change` makes of the valid instance, then solves. Edits run one
 * after another, each on the last one's text.
 */
export function editSource(change: (instance: Valid) => Promise<Source>): Promise<void> {
  const edit = async () => {
    const instance = await read();
    const source = instance && (await change(instance));
    if (!source || work.peek()?.source !== instance.source) return;
    await replaceSource(source);
  };
  edits = edits.then(edit).catch(warn);
  return edits;
}

/** Changes the instance as if it were its JSON. The text follows, and keeps its comments. */
export function editDocument(change: (document: Reading["document"]) => void): Promise<void> {
  return editSource(async ({ source, reading }) => {
    const document = structuredClone(reading.document);
    change(document);
    return { text: await desk.call("rewrite", source, document) };
  });
}

/** Has the model's generator add to the instance. */
export function extend(options: Record<string, number | string>): Promise<void> {
  return editSource(async ({ source, reading }) => ({
    text: await desk.call("generate", reading.model, options, source),
  }));
}
