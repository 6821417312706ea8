import { Gantt } from "../../charts/gantt/Gantt";
import { fill } from "../../charts/palette";
import { showTime } from "../../charts/time";
import { number, t } from "../../i18n";
import { Player } from "../../player/Player";
import type { Shown } from "../../state/workspace";
import { Figure, Table } from "../../ui/layout";
import type { GanttLayout, RiceDetails } from "../../wasm/dandori";
import { AnswerTabs } from "../../workspace/AnswerTabs";
import { Measures } from "../../workspace/Measures";
import { Rules } from "../../workspace/Rules";
import { Searches } from "../../workspace/Searches";
import type { ModelViews } from "..";
import { edge } from "./edge";
import { Knobs } from "./Knobs";
import { lookOf } from "./look";
import { Saving } from "./Saving";
import { Strip } from "./Strip";
import { duration, mixOf, type Run, runsOf } from "./words";
import "./rice.css";

function RiceAnswer({ shown }: { shown: Shown }) {
  const { answer } = shown;
  const { frame, outcome } = answer;
  const details = edge.detailsOf(answer);
  if (!frame) return null;
  const runs = runsOf(details.plan, details, frame);
  // Lanes in the order of cooking make a staircase, which is easier to follow than the instance's order.
  const items = details.plan.turns.flatMap(({ order }) => frame.items[order] ?? []);
  return (
    <>
      <Player shown={shown} look={lookOf(frame)}>
        <Strip details={details} frame={frame} />
        <Gantt {...lookOf(frame)} rows={outcome.schedule} frame={{ ...frame, items }}>
          {details.lead_seconds > 0 && (
            <p class="about">{t("rice.gantt.lead", { lead: duration(details.lead_seconds) })}</p>
          )}
        </Gantt>
      </Player>
      <AnswerTabs
        tabs={[
          {
            name: "search",
            title: t("tab.search"),
            content: () => <Searches suggested={["edd", "group", "auto"]} />,
          },
          ...(details.baseline
            ? [
                {
                  name: "saving",
                  title: t("rice.tab.saving"),
                  content: () => <Saving details={details} frame={frame} />,
                },
              ]
            : []),
          { name: "rules", title: t("tab.rules"), content: () => <Rules shown={shown} /> },
          {
            name: "orders",
            title: t("rice.tab.orders"),
            content: () => <Orders runs={runs} details={details} frame={frame} />,
          },
          {
            name: "measures",
            title: t("answer.measures"),
            content: () => <Measures model="rice" metrics={outcome.metrics} />,
          },
        ]}
      />
    </>
  );
}

function Orders({ runs, details, frame }: { runs: Run[]; details: RiceDetails; frame: GanttLayout }) {
  const rice = ({ order, rice }: Run) => (
    <span class="rice-name">
      <i class="key" style={{ background: fill(order.kind) }} />
      {rice}
    </span>
  );
  const numeric = (title: string, cell: (run: Run) => preact.ComponentChildren) => ({
    title,
    cell,
    numeric: true,
  });
  return (
    <Figure title={t("rice.orders")} about={t("rice.orders.about")}>
      <div class="rice-orders">
        <Table
          label={t("rice.orders")}
          rows={runs}
          columns={[
            { title: t("rice.order"), cell: ({ order }) => order.name },
            { title: t("rice.rice"), cell: rice },
            numeric(t("rice.kg"), ({ order }) => number(order.kg)),
            { title: t("rice.mix"), cell: ({ order }) => mixOf(order, details.pot_sizes) },
            numeric(t("rice.metric.surplus_kg"), ({ order }) => number(order.surplus_kg)),
            numeric(t("rice.ready"), ({ end }) => showTime(frame, end + details.lead_seconds)),
            numeric(t("rice.due"), ({ order }) => (order.due === null ? "–" : showTime(frame, order.due))),
            numeric(t("rice.lateBy"), ({ tardiness }) =>
              tardiness > 0 ? <span class="late">{duration(tardiness)}</span> : "–",
            ),
          ]}
        />
      </div>
    </Figure>
  );
}

export const views: ModelViews = {
  Knobs,
  Answer: RiceAnswer,
  tables: () => ["times", "modes", "resources", "gantt"],
};
