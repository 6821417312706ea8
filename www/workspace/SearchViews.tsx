import { Convergence, LineKey } from "../charts/Convergence";
import { about, number, t, term } from "../i18n";
import { warn } from "../state/notices";
import {
  compare,
  discard,
  isSameRun,
  keep,
  kept,
  moment,
  phase,
  restore,
  result,
  scrub,
} from "../state/solving";
import type { Solved } from "../state/storage";
import { description, shown } from "../state/workspace";
import { Table, Term } from "../ui/layout";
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

/** A rule is done in one evaluation, so it has no history. A search that has made only one may go on. */
function isByRule(solved: Solved | null): boolean {
  const run = solved?.run;
  const algorithm = description.value?.algorithms.find(({ name }) => name === run?.algorithm);
  return run?.evaluations === 1 && algorithm?.stop === "itself";
}

/**
 * The convergence chart and the table of kept runs, for any model that searches.
 * `suggested` are the algorithms that one click runs and compares.
 */
export function SearchViews({ suggested }: { suggested: string[] }) {
  const current = shown.value;
  const solved = result.value;
  if (!current) return null;
  const { model, objective, bound } = current.answer.outcome;
  const idle = phase.value === "over";
  const isKept = solved !== null && kept.value.some((other) => isSameRun(other, solved));
  const least = Math.min(...kept.value.map(({ value }) => value));
  return (
    <>
      {(kept.value.length > 0 || !isByRule(solved)) && (
        <Convergence
          samples={solved?.samples ?? []}
          bound={bound}
          objective={term(model, "metric", objective)}
          others={kept.value.map((run) => ({ name: nameOf(run), samples: run.samples }))}
          cursor={moment.value?.sample ?? null}
          onScrub={scrub}
        />
      )}
      <section class="card compare">
        <h2>{t("compare.title")}</h2>
        <p class="about">{t("compare.about")}</p>
        <div class="row">
          <button type="button" disabled={!solved?.run || isKept || phase.value === "running"} onClick={keep}>
            {t("compare.keep")}
          </button>
          <button type="button" onClick={() => compare(suggested)}>
            {t("compare.all", { names: suggested.join(", ") })}
          </button>
        </div>
        {kept.value.length > 0 && (
          <Table
            label={t("compare.title")}
            rows={kept.value}
            columns={[
              {
                title: t("compare.run"),
                cell: (run, index) => (
                  <>
                    <LineKey index={index} />{" "}
                    <Term about={about(model, "algorithm", run.run?.algorithm ?? "")}>{nameOf(run)}</Term>
                  </>
                ),
              },
              {
                title: term(model, "metric", objective),
                numeric: true,
                cell: ({ value }) => (value === least ? <strong>{number(value)}</strong> : number(value)),
              },
              {
                title: t("compare.evaluations"),
                numeric: true,
                cell: ({ run }) => number(run?.evaluations ?? 0),
              },
              { title: t("compare.seconds"), numeric: true, cell: ({ run }) => run?.seconds.toFixed(2) },
              {
                title: t("compare.actions"),
                numeric: true,
                cell: (run) => (
                  <>
                    <button
                      type="button"
                      class="quiet"
                      disabled={!idle}
                      onClick={() => restore(current, run).catch(warn)}
                    >
                      {t("compare.show")}
                    </button>
                    <button type="button" class="quiet" onClick={() => discard(run)}>
                      {t("compare.remove")}
                    </button>
                  </>
                ),
              },
            ]}
          />
        )}
      </section>
    </>
  );
}
