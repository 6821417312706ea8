/** A student's own plan, scored by the checker against the answer. */

import { useState } from "preact/hooks";
import { say, t, term } from "../../i18n";
import { remembered, type Shown } from "../../state/workspace";
import { Figure } from "../../ui/layout";
import type { BatchAttempt, BatchPlan, Outcome, Source } from "../../wasm/dandori";
import { Boundaries, tidied } from "./Boundaries";
import { edge } from "./edge";
import { Staircase } from "./Staircase";

const MOST_CUTS = 300;

const isCuts = (found: unknown): found is number[] =>
  Array.isArray(found) &&
  found.length <= MOST_CUTS &&
  found.every((cut, index) => Number.isInteger(cut) && cut >= (found[index - 1] ?? 0));

/** Null until the student has changed something. */
export const ownCuts = remembered("cuts", (found) => (isCuts(found) ? found : null));

const totals = (list: { total: number }[]) => list.slice(0, -1).map(({ total }) => total);

/** The student's cuts, or at first one batch a shipment. */
export const cutsFor = ({ units, shipments }: BatchPlan) =>
  ownCuts.value?.filter((cut) => cut <= units) ?? totals(shipments).slice(0, MOST_CUTS);

export function Attempt({ shown: { source, answer } }: { shown: Shown }) {
  return <Cutting source={source} plan={edge.detailsOf(answer)} best={answer.outcome} />;
}

/** `plan` is that of `best`. Without one, as in a challenge, it gives only the units and shipments. */
export function Cutting({ source, plan, best }: { source: Source; plan: BatchPlan; best?: Outcome }) {
  const cuts = cutsFor(plan);
  const attempt = edge.useSteadyAsk(source, "cuts", { cuts });
  const [touched, setTouched] = useState(MOST_CUTS);
  const set = (next: number[] | null) => {
    if ((next?.length ?? 0) <= MOST_CUTS) ownCuts.value = next;
  };
  const splitLargest = () => {
    const batches = [...cuts, plan.units].map((end, index) => ({ end, size: end - (cuts[index - 1] ?? 0) }));
    const { end, size } = batches.reduce((largest, other) => (other.size > largest.size ? other : largest));
    set(tidied([...cuts, end - Math.floor(size / 2)], plan.units));
  };
  return (
    <Figure title={t("batch.try")} about={t("batch.try.about")}>
      <Boundaries plan={plan} cuts={cuts} onChange={set} onFocus={setTouched} />
      {best && (
        <p class="attempt-verdict" aria-live="polite">
          {attempt && <Verdict attempt={attempt} best={best} />}
        </p>
      )}
      {attempt && <Staircase plan={attempt.plan} height={200} />}
      <div class="tools">
        <button
          type="button"
          disabled={cuts.length >= Math.min(MOST_CUTS, plan.units - 1)}
          onClick={splitLargest}
        >
          {t("batch.try.split")}
        </button>
        <button
          type="button"
          disabled={cuts.length === 0}
          onClick={() => set(cuts.toSpliced(Math.min(touched, cuts.length - 1), 1))}
        >
          {t("batch.try.merge")}
        </button>
        <button type="button" onClick={() => set(null)}>
          {t("batch.try.reset")}
        </button>
        {best && (
          <button
            type="button"
            disabled={plan.batches.length > MOST_CUTS}
            onClick={() => set(totals(plan.batches))}
          >
            {t("batch.try.copy")}
          </button>
        )}
      </div>
      <p class="about">{t("batch.try.marks")}</p>
    </Figure>
  );
}

function Verdict({ attempt: { value, fault }, best: outcome }: { attempt: BatchAttempt; best: Outcome }) {
  if (value === null) return <span class="late">{fault && say(fault)}</span>;
  const best = outcome.value ?? 0;
  const standing = outcome.status !== "optimal" ? "unproven" : value === best ? "optimal" : "above";
  return (
    <>
      <strong>
        {t("batch.try.yours", { objective: term("batch", "metric", outcome.objective), value })}
      </strong>{" "}
      <span class={standing === "optimal" ? "is-optimum" : undefined}>
        {t(`batch.try.${standing}`, { best, gap: value - best })}
      </span>
    </>
  );
}
