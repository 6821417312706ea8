/** The service on show, with its reasons. */

import { useState } from "preact/hooks";
import { t, term } from "../../i18n";
import type { Shown } from "../../state/workspace";
import { Switch } from "../../ui/controls";
import { Table } from "../../ui/layout";
import type { KitchenDetails } from "../../wasm/dandori";
import { AnswerTabs } from "../../workspace/AnswerTabs";
import { later } from "../../workspace/later";
import { Bills, methodName } from "./Bills";
import { Chart } from "./Chart";
import { ClockBar } from "./ClockBar";
import { chartTick } from "./clock";
import { edge } from "./edge";

import { asOverrides } from "./policy";
import { Scores } from "./Scores";
import { Key, Stage } from "./Stage";
import {
  decisionTick,
  endOf,
  holdsOf,
  horizonOf,
  type Served,
  scoreAt,
  servedOf,
  useDecision,
  useFromClock,
} from "./service";
import { Tag, Why } from "./Why";
import { cookName, costText } from "./words";

const Frontier = later(async () => (await import("./Frontier")).Frontier);

export function Watch({ shown }: { shown: Shown }) {
  const served = servedOf(shown);
  const { service } = served;
  const { details } = service;
  return (
    <>
      <ClockBar services={[details]} end={endOf(details)} />
      <Explained served={served} />
      <AnswerTabs
        tabs={[
          {
            name: "chart",
            title: t("gantt.title"),
            content: () => <Chart service={service} horizon={horizonOf(details)} />,
          },
          { name: "measures", title: t("answer.measures"), content: () => <LiveScores details={details} /> },
          {
            name: "frontier",
            title: t("kitchen.frontier"),
            content: () => <Frontier reading={shown.reading} served={served} />,
          },
          {
            name: "state",
            title: t("kitchen.state"),
            content: () => (
              <div class="card">
                <State served={served} />
              </div>
            ),
          },
        ]}
      />
    </>
  );
}

function Explained({ served }: { served: Served }) {
  const { source, policy, service } = served;
  const { details, packed } = service;
  // A cook who is picked is followed until the next decision, whoever makes it.
  const [picked, pick] = useState<{ cook: number; at: number }>();
  const at = useFromClock(details, decisionTick);
  const asked = useDecision(served, picked?.at === at ? picked.cook : undefined);
  // A link's schedule is shown as it is, but only one that this policy made has reasons.
  const byRules = policy.method === "rules";
  const follows = edge.useAsk(
    source,
    "follows",
    byRules ? { rules: asOverrides(policy), solution: packed } : null,
  );
  const foreign = byRules ? follows === false : asked === null;
  const decision = foreign ? null : asked;
  const tools = details.cooks > 1 && decision && (
    <Switch
      label={t("kitchen.why.whose")}
      value={String(decision.cook)}
      options={Array.from({ length: details.cooks }, (_, cook) => ({
        value: String(cook),
        label: cookName(cook),
      }))}
      onChange={(cook) => pick({ cook: Number(cook), at })}
    />
  );
  return (
    <>
      <Stage details={details} holds={holdsOf(decision)}>
        <Key />
      </Stage>
      <Why {...{ details, decision, tools }}>
        {foreign && <p>{t("kitchen.why.foreign")}</p>}
        {policy.method === "hindsight" && (
          <Bills served={served} name={methodName("hindsight")} verdict={worth} />
        )}
      </Why>
    </>
  );
}

function worth(own: number, ahead: number): string {
  if (own >= ahead) return t("kitchen.hindsight.nothing");
  const share = (100 * (1 - own / ahead)).toFixed(1);
  return t("kitchen.hindsight.worth", { share, ahead: costText(ahead), own: costText(own) });
}

function LiveScores({ details }: { details: KitchenDetails }) {
  const columns = [
    { title: t("kitchen.score.soFar"), score: useFromClock(details, scoreAt) },
    { title: t("kitchen.score.final"), score: scoreAt(details, Infinity) },
  ];
  return <Scores {...{ details, columns }} />;
}

/** The drawing's text alternative. */
function State({ served: { source, service } }: { served: Served }) {
  const { details, packed } = service;
  const places = edge.useAsk(source, "state", { solution: packed, tick: chartTick.value }) ?? [];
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
