/** One cook follows the rules. */

import { t, term } from "../../i18n";
import type { Shown } from "../../state/workspace";
import { Table } from "../../ui/layout";
import type { KitchenDetails, Source } from "../../wasm/dandori";
import { AnswerTabs } from "../../workspace/AnswerTabs";
import { Chart } from "./Chart";
import { ClockBar } from "./ClockBar";
import { chartTick } from "./clock";
import { edge } from "./edge";
import { type Overrides, overridesOf } from "./rules";
import { Scores } from "./Scores";
import { Key, Stage } from "./Stage";
import { endOf, horizonOf, scoreAt, serviceOf, useDecision, useFromClock } from "./service";
import { Tag, Why } from "./Why";

export function Watch({ shown }: { shown: Shown }) {
  const { source, answer } = shown;
  const service = serviceOf(shown);
  const { details } = service;
  // A link's schedule is shown as it is, but only one that the rules made has reasons.
  const ownRules = overridesOf(answer.outcome.run);
  const foreign = edge.useAsk(source, "follows", { rules: ownRules, solution: answer.packed }) === false;
  const rules = foreign ? null : ownRules;
  return (
    <>
      <ClockBar services={[details]} end={endOf(details)} />
      <Explained {...{ source, details, rules }} />
      <AnswerTabs
        tabs={[
          {
            name: "chart",
            title: t("gantt.title"),
            content: () => <Chart service={service} horizon={horizonOf(details)} />,
          },
          { name: "measures", title: t("answer.measures"), content: () => <LiveScores details={details} /> },
          ...(rules
            ? [
                {
                  name: "state",
                  title: t("kitchen.state"),
                  content: () => (
                    <div class="card">
                      <State {...{ source, details, rules }} />
                    </div>
                  ),
                },
              ]
            : []),
        ]}
      />
    </>
  );
}

interface Props {
  source: Source;
  details: KitchenDetails;
  rules: Overrides | null;
}

function Explained({ source, details, rules }: Props) {
  const decision = useDecision(source, details, rules);
  return (
    <>
      <Stage details={details} holds={decision?.held}>
        <Key />
      </Stage>
      <Why {...{ details, decision }} foreign={!rules} />
    </>
  );
}

function LiveScores({ details }: { details: KitchenDetails }) {
  const columns = [
    { title: t("kitchen.score.soFar"), score: useFromClock(details, scoreAt) },
    { title: t("kitchen.score.final"), score: scoreAt(details, Infinity) },
  ];
  return <Scores {...{ details, columns }} />;
}

/** The drawing's text alternative. */
function State({ source, details, rules }: Props) {
  const places = edge.useAsk(source, "state", rules && { rules, tick: chartTick.value }) ?? [];
  return (
    <Table
      label={t("kitchen.state")}
      rows={places}
      columns={[
        { title: t("kitchen.dish"), cell: ({ item }) => <Tag {...{ details, item }} /> },
        { title: t("gantt.step"), cell: ({ step }) => term("kitchen", "step", step) },
        {
          title: t("kitchen.state.left"),
          numeric: true,
          cell: ({ left }) => left ?? t("kitchen.state.waiting"),
        },
        { title: t("kitchen.state.unit"), cell: ({ unit }) => unit ?? "–" },
      ]}
    />
  );
}
