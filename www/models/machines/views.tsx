import { useState } from "preact/hooks";
import { useAttempt } from "../../challenges/attempt";
import { Gantt } from "../../charts/gantt/Gantt";
import { t } from "../../i18n";
import { Player } from "../../player/Player";
import type { Shown } from "../../state/workspace";
import type { MachinesPlan } from "../../wasm/dandori";
import { AnswerTabs } from "../../workspace/AnswerTabs";
import { later } from "../../workspace/later";

import { Measures } from "../../workspace/Measures";
import { Rules } from "../../workspace/Rules";
import type { ModelViews } from "..";
import { Arranging } from "./Arranging";
import { edge } from "./edge";
import { JobTable } from "./JobTable";
import { Knobs } from "./Knobs";
import { ProblemClass } from "./ProblemClass";

const Searches = later(async () => (await import("../../workspace/Searches")).Searches);

const LOOK = { model: "machines" };
/** What exercises most often compare rules by. */
const LEADING = ["mean_flow_time", "mean_tardiness", "late_jobs", "max_lateness", "makespan"];

function MachinesAnswer({ shown }: { shown: Shown }) {
  const { frame, outcome } = shown.answer;
  const { class: found, homework, plan } = edge.detailsOf(shown.answer);
  if (!frame) return null;
  const table = () => (
    <>
      <JobTable homework={homework} frame={frame} />
      <Measures model="machines" metrics={outcome.metrics} formulas={homework.formulas} />
    </>
  );
  const order = () =>
    plan ? (
      <OwnOrder key={shown.fingerprint + JSON.stringify(plan)} shown={shown} start={plan} />
    ) : (
      <p>{t("machines.order.tooMany")}</p>
    );
  return (
    <>
      <ProblemClass found={found} algorithm={outcome.run?.algorithm} />
      <Player shown={shown} look={LOOK}>
        <Gantt {...LOOK} rows={outcome.schedule} frame={frame} />
      </Player>
      <AnswerTabs
        tabs={[
          {
            name: "rules",
            title: t("tab.rules"),
            content: () => <Rules shown={shown} leading={LEADING} />,
          },
          { name: "table", title: t("machines.tab.table"), content: table },
          { name: "order", title: t("machines.tab.order"), content: order },
          {
            name: "search",
            title: t("tab.search"),
            content: () => <Searches suggested={["descent", "tabu", "annealing"]} />,
          },
        ]}
      />
    </>
  );
}

/** It starts from the answer's order, and shows each measure's change from the answer. */
function OwnOrder({ shown: { source, answer }, start }: { shown: Shown; start: MachinesPlan }) {
  const [queues, setQueues] = useState(start.queues);
  const { attempt } = useAttempt(source, { queues });
  if (!attempt) return null;
  return (
    <Arranging
      {...{ source, queues, attempt }}
      title={t("machines.order.chart")}
      before={answer.outcome.metrics}
      onChange={setQueues}
    />
  );
}

export const views: ModelViews = { Knobs, Answer: MachinesAnswer, tables: () => ["jobs"] };
