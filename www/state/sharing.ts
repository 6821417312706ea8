/** Making a link, and running a link's search again. */
import { desk } from "../engine/client";
import { t } from "../i18n";
import { addressOf } from "../room/modes";
import { notify } from "./notices";
import { setAddress } from "./route";
import { progress, solve } from "./solving";
import type { Solved } from "./storage";
import { read, update, work } from "./workspace";

/** Makes a link to the open work, and puts it in the address bar. */
export async function share(): Promise<string> {
  const instance = await read();
  const current = work.peek();
  if (!current) return location.href;
  // An answer to an earlier text would not pass the checker, so it stays behind.
  const solved = current.result?.fingerprint === instance?.fingerprint ? current.result : undefined;
  const fragment = await desk.call("encodeLink", {
    source: instance ? await desk.call("pinnedSource", instance.source) : current.source,
    settings: current.settings,
    view: Object.keys(current.view).length > 0 ? current.view : null,
    result: solved
      ? { solution: solved.solution, status: solved.status, bound: solved.bound, run: solved.run }
      : undefined,
  });
  setAddress(fragment);
  return addressOf(fragment);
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
