/** The address bar: `#model` for a workspace, `#model/example` for an example, `#1.…` for a link, `#page/…` for the rest, nothing for the first screen. */

import { computed, effect, signal } from "@preact/signals";
import { t } from "../i18n";
import { fetchWords } from "../i18n/language";
import { findModel } from "../models";
import { findPage } from "../pages";
import { exampleIdOf } from "./examples";
import { notify, warn } from "./notices";
import { open, openExample, openLink } from "./opening";
import { fetchPreview, openPreview } from "./preview";
import { abandon } from "./solving";
import { hasNewerWork, isOwn, load, savedWork } from "./storage";
import { describeModels, flush, modelName, replaceWork, work } from "./workspace";

/** What each entry of the browser's history remembers, so that a reload finds the same work. */
interface Entry {
  work?: string;
}

/** The open page, if it is not the first screen or a workspace. It may open work of its own, which leaves the address alone. */
export const page = signal<{ name: string; path: string[] } | null>(null);

let visits = 0;
/** True while an address is being opened, and so must not be rewritten. */
let arriving = false;

async function visit(): Promise<void> {
  flush();
  const mine = ++visits;
  const name = location.hash.slice(1);
  const [first = "", ...path] = name.split("/");
  const before = page.peek()?.name;
  page.value = findPage(first) ? { name: first, path } : null;
  if (before === first) return;
  if (!name || page.peek()) {
    abandon();
    return replaceWork(null);
  }
  const isModel = findModel(first) !== undefined;
  const latest = savedWork.peek().find((saved) => saved.model === name && isOwn(saved));
  const saved = load((history.state as Entry | null)?.work ?? "") ?? latest;
  const words = (saved || isModel) && fetchWords(saved?.model ?? first);
  const fetched = !saved && isModel ? await fetchPreview(first) : undefined;
  const preview = name === first || name === fetched?.description.examples[0]?.id ? fetched : undefined;
  const described = preview ? [] : await describeModels();
  await words;
  if (mine !== visits) return;
  if (preview) return openPreview(preview);
  if (saved) return open(saved);
  if (
    findModel(name) ||
    described.some(({ examples }) => examples.some(({ id }) => id === exampleIdOf(name)))
  )
    return openExample(first, name);
  if (!(await openLink(location.hash))) throw t("link.unknown");
}

async function arrive(): Promise<void> {
  arriving = true;
  const [mine, address] = [visits + 1, location.hash];
  const opened = await visit().then(
    () => true,
    (error) => void warn(error),
  );
  if (mine !== visits) return;
  arriving = false;
  // The browser may have a newer address, of which it has yet to tell.
  if (location.hash === address) setAddress(opened && !findModel(address.slice(1)) ? address : undefined);
}

/** The source that the link in the address bar was made from or opened as. */
let linked: { address: string; source: unknown } | undefined;

/** Shows `fragment` in the address bar, or else the open model's route. */
export function setAddress(fragment?: string): void {
  const current = work.peek();
  if (!current || page.peek()) return;
  linked = fragment ? { address: fragment, source: current.source } : undefined;
  const [entry, address]: [Entry, string] = [{ work: current.id }, fragment ?? `#${current.model}`];
  if (!location.hash) history.pushState(entry, "", address);
  else if (location.hash !== address || history.state?.work !== current.id)
    history.replaceState(entry, "", address);
}

/** Goes from a page to the workspace of the work that `opening` opens. Back returns to the page. */
export async function leavePage(opening: () => Promise<unknown>): Promise<void> {
  await opening();
  const model = modelName.peek();
  if (!model || !page.peek()) return;
  history.pushState(null, "", `#${model}`);
  page.value = null;
  setAddress();
}

/** Settles when the first address has been opened. */
export function followAddress(): Promise<void> {
  if (hasNewerWork()) notify({ text: t("storage.newer"), warning: true });
  addEventListener("hashchange", arrive);
  const arrival = arrive();
  const source = computed(() => work.value?.source);
  const id = computed(() => work.value?.id);
  effect(() => {
    // A link in the address bar stays only as long as it describes the text.
    const stays = linked !== undefined && linked.source === source.value;
    if (source.value && id.value && modelName.value && !arriving)
      setAddress(stays ? linked?.address : undefined);
  });
  return arrival;
}
