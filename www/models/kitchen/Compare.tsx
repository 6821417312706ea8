/** Two policies side by side, on the same tickets and the same clock. */

import { about, t } from "../../i18n";
import { isRecord } from "../../state/found";
import { remembered, type Shown } from "../../state/workspace";
import { Fold } from "../../ui/layout";
import type { KitchenDetails } from "../../wasm/dandori";
import { AnswerTabs } from "../../workspace/AnswerTabs";
import { Chart } from "./Chart";
import { ClockBar } from "./ClockBar";
import { PolicyFields, setPolicy } from "./PolicyFields";
import { overlaid, type Policy } from "./policy";
import { Scores } from "./Scores";
import { Key } from "./Stage";
import { Scene } from "./scene/Scene";
import {
  endOf,
  holdsOf,
  horizonOf,
  type Served,
  scoreAt,
  servedOf,
  useDecision,
  useFromClock,
} from "./service";
import { useServed } from "./serving";
import { Reasons } from "./Why";
import { policySummary } from "./words";

/** Side B. The rules that it leaves out are as in A. */
export const rival = remembered("rival", (found) => (isRecord(found) ? found : null));

export function Compare({ shown }: { shown: Shown }) {
  const own = servedOf(shown);
  const policyA = own.policy;
  const byRules = policyA.method === "rules";
  const contrast = byRules ? { restriction: policyA.restriction === "iii" ? "i" : "iii" } : {};
  const policyB = overlaid(policyA, rival.value ?? contrast);
  // A link's schedule may not be what its rules make. Thinking it through again would take too long.
  const again = useServed(shown.source, byRules ? policyA : undefined);
  const [servedA, servedB] = [byRules ? (again ?? own) : own, useServed(shown.source, policyB)];
  if (!servedB) return <p aria-busy="true">{t("kitchen.bill.busy")}</p>;
  const [a, b] = [servedA.service, servedB.service];
  const end = Math.max(endOf(a.details), endOf(b.details));
  const horizon = Math.max(horizonOf(a.details), horizonOf(b.details));
  // Once either is changed, B stands by itself and no longer follows A.
  const changeB = (change: Partial<Policy>) => {
    rival.value = { ...policyB, ...change };
  };
  const changeA = (change: Partial<Policy>) => {
    changeB({});
    return setPolicy(shown.reading, change);
  };
  return (
    <>
      <ClockBar services={[a.details, b.details]} end={end} />
      <div class="pair">
        <Side name="A" served={servedA} policy={policyA} onChange={changeA} />
        <Side name="B" served={servedB} policy={policyB} onChange={changeB} />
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
  served: Served;
  /** What has been chosen, which the service may not have caught up with. */
  policy: Policy;
  onChange: (change: Partial<Policy>) => unknown;
}

function Side({ name, served, policy, onChange }: SideProps) {
  const { details } = served.service;
  const decision = useDecision(served);
  const isBehind = JSON.stringify(served.policy) !== JSON.stringify(policy);
  return (
    <figure
      class="card kitchen-stage kitchen-side"
      aria-label={t("kitchen.compare.side", { name })}
      aria-busy={isBehind}
    >
      <Fold title={t("kitchen.compare.rules", { name, rules: policySummary(policy) })}>
        {() => (
          <div class="fields">
            <PolicyFields {...{ policy, onChange }} />
          </div>
        )}
      </Fold>
      <Scene details={details} holds={holdsOf(decision)} />
      <div class="words">
        {decision && <Reasons {...{ details, decision }} />}
        {served.policy.method === "hindsight" && about("kitchen", "algorithm", "hindsight")}
      </div>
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
