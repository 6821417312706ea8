/** The convergence of the run on show, and the runs that are kept beside it. */
import { Convergence } from "../charts/Convergence";
import { t, term } from "../i18n";
import { kept, moment, result, scrub } from "../state/solving";
import { description, shown } from "../state/workspace";
import { SearchViews } from "../workspace/SearchViews";
import "./answer.css";

/** A rule has no history, so with nothing kept there is no chart. */
export function History({ byGeneration }: { byGeneration?: boolean }) {
  const outcome = shown.value?.answer.outcome;
  const algorithm = description.value?.algorithms.find(({ name }) => name === outcome?.run?.algorithm);
  if (!outcome || (algorithm?.quick && kept.value.length === 0)) return null;
  return (
    <Convergence
      byGeneration={byGeneration && kept.value.length === 0}
      samples={result.value?.samples ?? []}
      bound={outcome.bound}
      objective={term(outcome.model, "metric", outcome.objective)}
      others={kept.value.map(({ run, samples }) => ({
        name: run ? t("compare.name", { algorithm: run.algorithm, seed: String(run.seed) }) : "",
        samples,
      }))}
      cursor={moment.value?.sample ?? null}
      onScrub={scrub}
    />
  );
}

/** The table of kept runs, for a view that has their chart in its `History`. */
export function KeptRuns({ suggested }: { suggested: string[] }) {
  return (
    <div class="kept-runs">
      <SearchViews suggested={suggested} />
    </div>
  );
}
