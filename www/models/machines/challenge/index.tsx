import { useState } from "preact/hooks";
import { ownPlan, useAttempt, useHistory } from "../../../challenges/attempt";
import { Dues } from "../../../challenges/Dues";
import { HistoryButtons } from "../../../challenges/HistoryButtons";
import { Standing } from "../../../challenges/Standing";
import type { Valid } from "../../../state/workspace";
import type { MachinesPlan } from "../../../wasm/dandori";
import { Arranging } from "../Arranging";
import { edge } from "../edge";

export function ManualMode({ instance }: { instance: Valid }) {
  const { source } = instance;
  const [carried, setCarried] = useState<MachinesPlan>();
  const { attempt, refusal } = useAttempt(source, carried ?? ownPlan.value);
  const history = useHistory(source);
  // The last order made here is ahead of the checker's reply, and needs no vouching for.
  const [made, setMade] = useState<MachinesPlan>();
  const plan = made === ownPlan.value ? made : attempt && edge.attemptOf(attempt).plan;
  const weights = edge.documentOf(instance.reading).jobs.map(({ weight }) => weight);
  const change = (queues: number[][], isFinal: boolean) => {
    const next = { queues };
    setCarried(isFinal ? undefined : next);
    if (!isFinal) return;
    setMade(next);
    history.set(next);
  };
  return (
    <>
      <Standing {...{ instance, attempt, refusal }} />
      <div class="row moves">
        <HistoryButtons history={history} />
      </div>
      {attempt && plan && (
        <div class="board">
          <Arranging {...{ source, attempt }} queues={plan.queues} onChange={change} />
          <Dues {...{ instance, attempt }} terms={{ weights }} />
        </div>
      )}
    </>
  );
}
