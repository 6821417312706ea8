import { Convergence } from "../charts/Convergence";
import { term } from "../i18n";
import { moment, result, scrub } from "../state/solving";
import { description, shown } from "../state/workspace";
import type { RunRecord } from "../wasm/dandori";
import { charted, titleOf } from "./runs";

/** A rule is done in one evaluation, so it has no history. A search that has made only one may go on. */
function isByRule(run: RunRecord | null): boolean {
  const algorithm = description.value?.algorithms.find(({ name }) => name === run?.algorithm);
  return run?.evaluations === 1 && algorithm?.stop === "itself";
}

/** The convergence of the run on show, and of those that are kept. */
export function History({ byGeneration }: { byGeneration?: boolean }) {
  const outcome = shown.value?.answer.outcome;
  const others = charted.value.map((run) => ({ name: titleOf(run), samples: run.samples }));
  if (!outcome || (isByRule(outcome.run) && others.length === 0)) return null;
  return (
    <Convergence
      byGeneration={byGeneration && others.length === 0}
      samples={result.value?.samples ?? []}
      bound={outcome.bound}
      objective={term(outcome.model, "metric", outcome.objective)}
      others={others}
      cursor={moment.value?.sample ?? null}
      onScrub={scrub}
    />
  );
}
