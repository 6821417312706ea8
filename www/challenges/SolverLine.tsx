import { term } from "../i18n";
import type { Outcome } from "../wasm/dandori";
import { amount, t } from "./words";

/** The one objective whose ties are broken by the makespan. */
export const TWO_GOALS = "tardiness_then_makespan";

/** An objective and its value, with the makespan where that breaks ties. */
export function valueText(model: string, objective: string, value: number, makespan = 0): string {
  const part = (name: string, value: number) =>
    t("answer.value", { objective: term(model, "metric", name), value: amount(value) });
  return objective === TWO_GOALS
    ? `${part("total_tardiness", value)} · ${part("makespan", makespan)}`
    : part(objective, value);
}

/** What the solver reached, and how sure that is. */
export function SolverLine({ outcome }: { outcome: Outcome | undefined }) {
  if (!outcome) return <>{t("challenge.solver.running")}</>;
  const { model, objective, value, metrics, status } = outcome;
  if (value === null)
    return <>{t(status === "infeasible" ? "challenge.solver.impossible" : "challenge.solver.none")}</>;
  const reached = valueText(model, objective, value, metrics.makespan);
  return <>{t(status === "optimal" ? "challenge.solver.optimal" : "challenge.solver.best", { reached })}</>;
}
