/** The runs that are kept, as the table and the chart tell them apart. */
import { computed } from "@preact/signals";
import { t } from "../i18n";
import { kept, keptEarlier } from "../state/solving";
import type { Solved } from "../state/storage";
import { description, shown } from "../state/workspace";
import type { Parameter } from "../wasm/dandori";
import { scaleOf } from "./Parameters";

/** The algorithm, its seed if it has a use for one, and each parameter that is not the usual. */
function nameOf({ run }: Solved): string {
  if (!run) return "";
  const declared = description.value?.algorithms.find(({ name }) => name === run.algorithm)?.parameters ?? [];
  const usual = ({ range }: Parameter) =>
    range.kind === "choice" ? range.options[0] : range.default / scaleOf(range);
  const unusual = declared.filter((parameter) => run.parameters[parameter.name] !== usual(parameter));
  const name =
    run.evaluations > 1
      ? t("compare.name", { algorithm: run.algorithm, seed: String(run.seed) })
      : run.algorithm;
  return [name, ...unusual.map(({ name }) => `${name} = ${run.parameters[name]}`)].join(", ");
}

export const isEarlier = (run: Solved) => keptEarlier.value.includes(run);

export const titleOf = (run: Solved) =>
  isEarlier(run) ? t("compare.earlier", { name: nameOf(run) }) : nameOf(run);

/** A run for another goal has no place on this one's axis. */
export const charted = computed(() => [
  ...kept.value,
  ...keptEarlier.value.filter((run) => run.of?.objective === shown.value?.reading.objective),
]);
