import { useMemo } from "preact/hooks";
import { Gantt } from "../../charts/gantt/Gantt";
import { t } from "../../i18n";
import type { Shown } from "../../state/workspace";
import { Figure } from "../../ui/layout";
import type { Answer, Row } from "../../wasm/dandori";
import { AnswerTabs } from "../../workspace/AnswerTabs";
import { Measures } from "../../workspace/Measures";
import type { ModelViews } from "..";
import { Attempt, ownCuts } from "./Attempt";
import { edge } from "./edge";
import { Idle } from "./Idle";
import { Knobs } from "./Knobs";
import { Recursion } from "./Recursion";
import { Staircase, StaircaseLegend } from "./Staircase";
import "./batch.css";

function BatchAnswer({ shown }: { shown: Shown }) {
  const { outcome } = shown.answer;
  return (
    <>
      <Figure title={t("batch.stairs")} about={t("batch.stairs.about")}>
        <Staircase plan={edge.detailsOf(shown.answer)} height={270} />
        <StaircaseLegend earliness={outcome.metrics.earliness ?? 0} />
      </Figure>
      <Batches answer={shown.answer} />
      <AnswerTabs
        usual={ownCuts.value ? "try" : undefined}
        tabs={[
          { name: "graph", title: t("batch.tab.graph"), content: () => <Recursion shown={shown} /> },
          { name: "try", title: t("batch.tab.try"), content: () => <Attempt shown={shown} /> },
          { name: "idle", title: t("batch.tab.idle"), content: () => <Idle shown={shown} /> },
          {
            name: "measures",
            title: t("answer.measures"),
            content: () => <Measures model="batch" metrics={outcome.metrics} />,
          },
        ]}
      />
    </>
  );
}

/** A row includes its setup, which the chart draws as a bar of its own. */
function Batches({ answer }: { answer: Answer }) {
  const { outcome, frame } = answer;
  const { setup, shipments } = edge.detailsOf(answer);
  const rows = useMemo(() => {
    const parts = (row: Row): Row[] => [
      { ...row, step: "setup", end: row.start + setup },
      { ...row, start: row.start + setup },
    ];
    return setup > 0 ? outcome.schedule.flatMap(parts) : outcome.schedule;
  }, [outcome, setup]);
  if (!frame) return null;
  const groups = shipments.map((shipment, index) =>
    t("batch.shipment.group", { ...shipment, number: index + 1 }),
  );
  return (
    <Gantt
      model="batch"
      rows={rows}
      frame={{ ...frame, groups, hatched_steps: setup > 0 ? ["setup"] : [] }}
      horizon={shipments.at(-1)?.due}
      label={({ step, size = 0 }) => (step === "setup" ? "" : t("batch.gantt.size", { size: size ?? 0 }))}
    />
  );
}

export const views: ModelViews = { Knobs, Answer: BatchAnswer, instant: true };
