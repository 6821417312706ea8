import { LineKey } from "../charts/Convergence";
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
  phase,
  restore,
  result,
} from "../state/solving";
import type { Solved } from "../state/storage";
import { shown } from "../state/workspace";
import { Table, Term } from "../ui/layout";
import { charted, isEarlier, titleOf } from "./runs";

/** The table of kept runs. `suggested` are the algorithms that one click runs and compares. */
export function KeptRuns({ suggested }: { suggested: string[] }) {
  const current = shown.value;
  const solved = result.value;
  if (!current) return null;
  const { model, objective } = current.answer.outcome;
  const isKept = solved !== null && kept.value.some((other) => isSameRun(other, solved));
  const runs = [...kept.value, ...keptEarlier.value];
  const scoreOf = (run: Solved) => {
    if (run.of && run.of.objective !== objective)
      return t("answer.value", { objective: term(model, "metric", run.of.objective), value: run.value });
    return run.value === least && !isEarlier(run) ? <strong>{number(run.value)}</strong> : number(run.value);
  };
  const show = (run: Solved) =>
    isEarlier(run) && run.of?.source ? returnTo(run.of.source, run) : restore(current, run).catch(warn);
  const least = Math.min(...kept.value.map(({ value }) => value));
  return (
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
                  {charted.value.includes(run) && <LineKey index={charted.value.indexOf(run)} />}{" "}
                  <Term about={about(model, "algorithm", run.run?.algorithm ?? "")}>{titleOf(run)}</Term>
                  {run.run && (
                    <small>
                      {t("compare.effort", {
                        evaluations: run.run.evaluations,
                        seconds: run.run.seconds.toFixed(2),
                      })}
                    </small>
                  )}
                </>
              ),
            },
            {
              title: term(model, "metric", objective),
              numeric: true,
              cell: scoreOf,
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
  );
}
