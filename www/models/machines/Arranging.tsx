import { Gantt } from "../../charts/gantt/Gantt";
import { say, t } from "../../i18n";
import type { CheckedPlan, Source } from "../../wasm/dandori";
import { Measures } from "../../workspace/Measures";
import { edge } from "./edge";
import { OrderEditor, type Queues } from "./OrderEditor";
import "./machines.css";

interface Props {
  source: Source;
  queues: Queues;
  /** What the checker made of them, or of the last that it has seen. */
  attempt: CheckedPlan;
  /** The chart's, if not the usual. */
  title?: string;
  /** The measures to show the change from. */
  before?: Record<string, number>;
  onChange: (queues: Queues, isFinal: boolean) => void;
}

/** An order by hand, with its chart and its measures. */
export function Arranging({ source, queues, attempt, title, before, onChange }: Props) {
  const tasks = edge.useAsk(source, "tasks", {});
  const { solution, frame, metrics, faults } = attempt;
  const formulas = edge.attemptOf(attempt).details?.homework.formulas;
  return (
    <div class="arranging stack">
      {tasks && (
        <OrderEditor {...{ queues, tasks, onChange }} machines={frame.resources.map(({ name }) => name)} />
      )}
      <Gantt model="machines" title={title} rows={solution.schedule} frame={frame} />
      {faults.length > 0 ? (
        <section class="findings errors" aria-label={t("machines.order.faults")}>
          <ul>
            {faults.map((fault, index) => (
              <li key={index}>{say(fault)}</li>
            ))}
          </ul>
        </section>
      ) : (
        <Measures model="machines" {...{ metrics, formulas, before }} />
      )}
    </div>
  );
}
