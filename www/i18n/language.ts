/** The language, which is the user's own choice or else the browser's, and fetching its words as they are needed. */
import { notify } from "../state/notices";
import { preference } from "../state/preferences";
import { type Language, language, t, tables } from ".";

const chosen = preference("language");

const OF_MODELS = {
  en: import.meta.glob<object>("../models/*/en.ts"),
  ja: import.meta.glob<object>(["../models/*/**/{ja,*.ja}.ts", "!**/{exercises,lessons,studies}/*"]),
};

function add(to: Language, files: object[]): void {
  Object.assign(tables[to], ...files.flatMap(Object.values));
}

const addJapanese = ({ files }: { files: Record<string, object> }) => add("ja", Object.values(files));

/** Each is added once, however often it is asked for. */
const added = new Set<unknown>();

async function addModels(to: Language, model?: string): Promise<void> {
  const loads = Object.entries(OF_MODELS[to]).flatMap(([path, load]) =>
    !added.has(load) && (!model || path.startsWith(`../models/${model}/`)) ? load : [],
  );
  add(to, await Promise.all(loads.map((load) => load())));
  for (const load of loads) added.add(load);
}

const failed = () => notify({ text: t("app.loadFailed"), warning: true });

/** Whatever is about to show a model's words waits for them here. With no `model`, it is every model's. */
export async function fetchWords(model?: string): Promise<void> {
  await Promise.all([addModels("en", model), language.peek() === "ja" && addModels("ja", model)]).catch(
    failed,
  );
}

const addPages = () => import("./japanese-pages").then(addJapanese);

/** The loader of a page that may speak of any model. */
export const withAllWords =
  <Module>(load: () => Promise<Module>) =>
  async () =>
    (await Promise.all([load(), fetchWords(), language.peek() === "ja" && addPages()]))[0];

async function use(next: Language, more = (): Promise<void>[] => []): Promise<void> {
  try {
    if (next === "ja") await Promise.all([import("./japanese").then(addJapanese), ...more()]);
    document.documentElement.lang = next;
    language.value = next;
  } catch {
    failed();
  }
}

export function startLanguage(): Promise<void> {
  const wanted = [chosen.get() ?? "", ...navigator.languages].find((tag) => /^(en|ja)\b/.test(tag));
  return use(wanted?.startsWith("ja") ? "ja" : "en");
}

/** Anything may be on show by now, so this fetches all the words. */
export function switchLanguage(): Promise<void> {
  const next = language.peek() === "en" ? "ja" : "en";
  chosen.set(next);
  return use(next, () => [addModels("ja"), addPages()]);
}
