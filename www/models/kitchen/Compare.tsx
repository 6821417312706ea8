/** Two rule sets side by side, on the same tickets and the same clock. */

import type { ComponentChildren } from "preact";
import { t } from "../../i18n";
import { remembered, type Shown } from "../../state/workspace";
import { Fold } from "../../ui/layout";
import type { KitchenDetails, KitchenRules, Source } from "../../wasm/dandori";
import { AnswerTabs } from "../../workspace/AnswerTabs";
import { Chart } from "./Chart";
import { ClockBar } from "./ClockBar";
import { edge } from "./edge";
import { RuleFields, setRules } from "./RuleFields";
import { asOverrides, overlaid, rulesInForce } from "./rules";
import { Scores } from "./Scores";
import { Key } from "./Stage";
import { Scene } from "./scene/Scene";
import { endOf, horizonOf, scoreAt, useDecision, useFromClock } from "./service";
import { Reasons } from "./Why";
import { ruleSummary } from "./words";

/** Rule set B. What it leaves out is as in A. */
export const rival = remembered("rival", (found) =>
  typeof found === "object" && found !== null ? (found as Record<string, unknown>) : null,
);

export function Compare({ shown: { source, reading, answer } }: { shown: Shown }) {
  const rulesA = rulesInForce(reading, answer.outcome.run);
  const contrast = { restriction: rulesA.restriction === "iii" ? "i" : "iii" };
  const rulesB = overlaid(rulesA, rival.value ?? contrast);
  const a = edge.useSteadyAsk(source, "service", { rules: asOverrides(rulesA) });
  const b = edge.useSteadyAsk(source, "service", { rules: asOverrides(rulesB) });
  if (!a || !b) return null;
  const end = Math.max(endOf(a.details), endOf(b.details));
  const horizon = Math.max(horizonOf(a.details), horizonOf(b.details));
  // Once either is changed, B stands by itself and no longer follows A.
  const changeB = (change: Partial<KitchenRules>) => {
    rival.value = { ...rulesB, ...change };
  };
  const changeA = (change: Partial<KitchenRules>) => {
    changeB({});
    setRules(reading, change);
  };
  return (
    <>
      <ClockBar services={[a.details, b.details]} end={end} />
      <div class="pair">
        <Side name="A" source={source} details={a.details} rules={rulesA}>
          <RuleFields rules={rulesA} onChange={changeA} />
        </Side>
        <Side name="B" source={source} details={b.details} rules={rulesB}>
          <RuleFields rules={rulesB} onChange={changeB} />
        </Side>
      </div>
      <Key />
      <AnswerTabs
        tabs={[
          {
            name: "measures",
            title: t("answer.measures"),
            content: () => <BothScores a={a.details} b={b.details} />,
          },
          {
            name: "chart",
            title: t("gantt.title"),
            content: () => (
              <>
                <Chart service={a} horizon={horizon} />
                <Chart service={b} horizon={horizon} title={t("kitchen.compare.chart")} />
              </>
            ),
          },
        ]}
      />
    </>
  );
}

interface SideProps {
  name: string;
  source: Source;
  details: KitchenDetails;
  rules: KitchenRules;
  children: ComponentChildren;
}

function Side({ name, source, details, rules, children }: SideProps) {
  const decision = useDecision(source, details, asOverrides(rules));
  return (
    <figure class="card kitchen-stage kitchen-side" aria-label={t("kitchen.compare.side", { name })}>
      <Fold title={t("kitchen.compare.rules", { name, rules: ruleSummary(rules) })}>
        {() => <div class="fields">{children}</div>}
      </Fold>
      <Scene details={details} holds={decision?.held} />
      <div class="words">{decision && <Reasons {...{ details, decision }} />}</div>
    </figure>
  );
}

function BothScores({ a, b }: { a: KitchenDetails; b: KitchenDetails }) {
  const [lastA, lastB] = [scoreAt(a, Infinity), scoreAt(b, Infinity)];
  const columns = [
    { title: t("kitchen.compare.soFar", { name: "A" }), score: useFromClock(a, scoreAt) },
    { title: t("kitchen.compare.soFar", { name: "B" }), score: useFromClock(b, scoreAt) },
    { title: t("kitchen.compare.final", { name: "A" }), score: lastA, rival: lastB },
    { title: t("kitchen.compare.final", { name: "B" }), score: lastB, rival: lastA },
  ];
  return <Scores details={a} columns={columns} />;
}
