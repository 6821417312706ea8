import { Convergence, LineKey } from "../charts/Convergence";
import { about, number, t, term } from "../i18n";
import { returnTo } from "../state/editing";
import { warn } from "../state/notices";
import {
  compare,
  discard,
  isSameRun,
  keep,
  kept,
  keptEarlier,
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
  const isKept = solved !== null && kept.value.some((other) => isSameRun(other, solved));
  const isEarlier = (run: Solved) => !kept.value.includes(run);
  const runs = [...kept.value, ...keptEarlier.value];
  const charted = runs.filter((run) => !isEarlier(run) || run.of?.objective === objective);
  const titleOf = (run: Solved) =>
    isEarlier(run) ? t("compare.earlier", { name: nameOf(run) }) : nameOf(run);
  const scoreOf = (run: Solved) => {
    if (run.of && run.of.objective !== objective)
      return t("answer.value", { objective: term(model, "metric", run.of.objective), value: run.value });
    return run.value === least && !isEarlier(run) ? <strong>{number(run.value)}</strong> : number(run.value);
  };
  const show = (run: Solved) =>
    isEarlier(run) && run.of?.source ? returnTo(run.of.source, run) : restore(current, run).catch(warn);
  const least = Math.min(...kept.value.map(({ value }) => value));
  return (
    <>
      {(charted.length > 0 || !isByRule(solved)) && (
        <Convergence
          samples={solved?.samples ?? []}
          bound={bound}
          objective={term(model, "metric", objective)}
          others={charted.map((run) => ({ name: titleOf(run), samples: run.samples }))}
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
        {runs.length > 0 && (
          <Table
            label={t("compare.title")}
            rows={runs}
            columns={[
              {
                title: t("compare.run"),
                cell: (run) => (
                  <>
                    {charted.includes(run) && <LineKey index={charted.indexOf(run)} />}{" "}
                    <Term about={about(model, "algorithm", run.run?.algorithm ?? "")}>{titleOf(run)}</Term>
                  </>
                ),
              },
              {
                title: term(model, "metric", objective),
                numeric: true,
                cell: scoreOf,
              },
              {
                title: t("compare.evaluations"),
                numeric: true,
                cell: ({ run }) => (
                  <>
                    {number(run?.evaluations ?? 0)}{" "}
                    <small>{t("unit.s", { count: run?.seconds.toFixed(2) ?? "" })}</small>
                  </>
                ),
              },
              {
                title: t("compare.actions"),
                numeric: true,
                cell: (run) => (
                  <span class="actions">
                    {(!isEarlier(run) || run.of?.source) && (
                      <button type="button" class="quiet" onClick={() => show(run)}>
                        {t("compare.show")}
                      </button>
                    )}
                    <button type="button" class="quiet" onClick={() => discard(run)}>
                      {t("compare.remove")}
                    </button>
                  </span>
                ),
              },
            ]}
          />
        )}
      </section>
    </>
  );
}
