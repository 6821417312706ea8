/** Making a link, and running a link's search again. */
import { desk } from "../engine/client";
import { t } from "../i18n";
import { notify } from "./notices";
import { setAddress } from "./route";
import { progress, solve } from "./solving";
import type { Solved } from "./storage";
import { read, update, work } from "./workspace";

/** Puts a link to the open work in the address bar and on the clipboard. */
export async function share(): Promise<void> {
  const instance = await read();
  const current = work.peek();
  if (!current) return;
  // An answer to an earlier text would not pass the checker, so it stays behind.
  const solved = current.result?.fingerprint === instance?.fingerprint ? current.result : undefined;
  const fragment = await desk.call("encodeLink", {
    source: { ...current.source, layout: instance?.reading.layout },
    settings: current.settings,
    view: Object.keys(current.view).length > 0 ? current.view : null,
    result: solved
      ? { solution: solved.solution, status: solved.status, bound: solved.bound, run: solved.run }
      : undefined,
  });
  setAddress(fragment);
  try {
    await navigator.clipboard.writeText(location.href);
    notify({ text: t("link.copied") });
  } catch {
    notify({ text: t("link.notCopied") });
  }
}

export async function replay({ run }: Solved): Promise<void> {
  if (!run) return;
  const { algorithm, parameters, seed, evaluations } = run;
  update({ settings: { ...work.peek()?.settings, algorithm, parameters, seed } });
  await solve({}, { algorithm, parameters, seed, evaluations });
  const ours = progress.peek()?.run.engine;
  if (ours && ours !== run.engine) {
    notify({ text: t("link.otherEngine", { theirs: run.engine, ours }), warning: true });
  }
}
