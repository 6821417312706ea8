/** How an attempt stands with the checker. */

import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { say } from "../i18n";
import type { Valid } from "../state/workspace";
import type { CheckedPlan } from "../wasm/dandori";
import { HandIn } from "./HandIn";
import { leavePractice, student, terms } from "./links";
import { goalsText, SolverLine } from "./SolverLine";
import { useSolver } from "./solver";
import { t } from "./words";

interface Props {
  instance: Valid;
  attempt?: CheckedPlan;
  /** Why the plan could not be read. */
  refusal?: string;
  /** Stands for the badge of an attempt that is not valid. */
  pending?: string;
}

export function Standing({ instance, attempt, refusal, pending }: Props) {
  const [handing, setHanding] = useState(false);
  const [comparing, setComparing] = useState(false);
  const solver = useSolver(comparing ? instance : undefined, "practice");
  const { model } = instance.reading;
  const sentence = attempt?.headline ?? attempt?.faults[0];
  const facts = ({ value, metrics, fault_count: count }: CheckedPlan): ComponentChildren =>
    value === null ? (
      <>
        <span class={pending ? "badge" : "badge infeasible"}>{pending ?? t("challenge.invalid")}</span>{" "}
        {count > 1 && t("challenge.faults.count", { count })}
      </>
    ) : (
      <>
        <span class="badge optimal">{t("challenge.valid")}</span>{" "}
        <strong>{goalsText(instance.reading, metrics)}</strong>
      </>
    );
  return (
    <div class="verdict standing">
      <div role="status">
        <p class="headline">{refusal ?? (sentence && say(sentence))}</p>
        <p class="facts">
          {attempt && facts(attempt)}{" "}
          {student.value && <span class="about">{t("challenge.by", { name: student.value })}</span>}
        </p>
      </div>
      <div class="row">
        {terms.value.practice ? (
          <button type="button" aria-expanded={comparing} onClick={() => setComparing(!comparing)}>
            {t("challenge.compare")}
          </button>
        ) : (
          <button type="button" class="primary" disabled={!attempt} onClick={() => setHanding(true)}>
            {t("challenge.handIn")}
          </button>
        )}
        {terms.value.practice && (
          <a href={`#${model}`} onClick={leavePractice}>
            {t("challenge.leave")}
          </a>
        )}
      </div>
      {comparing && (
        <p class="claims" aria-live="polite">
          <SolverLine reading={instance.reading} outcome={solver} />
        </p>
      )}
      {handing && attempt && (
        <HandIn instance={instance} attempt={attempt} onClose={() => setHanding(false)} />
      )}
    </div>
  );
}
