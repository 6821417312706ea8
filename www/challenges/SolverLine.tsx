import { term } from "../i18n";
import type { Outcome, Reading } from "../wasm/dandori";
import { amount, t } from "./words";

/** The objective's value, then that of any measure that breaks its ties. */
export const goalsText = ({ model, goals }: Reading, metrics: Record<string, number>): string =>
  goals
    .map((goal) =>
      t("answer.value", { objective: term(model, "metric", goal), value: amount(metrics[goal] ?? 0) }),
    )
    .join(" · ");

/** What the solver reached, and how sure that is. */
export function SolverLine({ reading, outcome }: { reading: Reading; outcome: Outcome | undefined }) {
  if (!outcome) return <>{t("challenge.solver.running")}</>;
  const { value, metrics, status } = outcome;
  if (value === null)
    return <>{t(status === "infeasible" ? "challenge.solver.impossible" : "challenge.solver.none")}</>;
  const reached = goalsText(reading, metrics);
  return <>{t(status === "optimal" ? "challenge.solver.optimal" : "challenge.solver.best", { reached })}</>;
}
