import { useAttempt } from "../../../challenges/attempt";
import { Standing } from "../../../challenges/Standing";
import { t } from "../../../challenges/words";
import type { Valid } from "../../../state/workspace";
import { Cutting, cutsFor } from "../Attempt";
import { edge } from "../edge";
import "../../../charts/charts.css";
import "../batch.css";

export function ManualMode({ instance }: { instance: Valid }) {
  // Any plan tells the units and the shipments.
  const plan = edge.useAsk(instance.source, "cuts", { cuts: [] })?.plan;
  return (
    <>
      <Standing instance={instance} {...useAttempt(instance.source, plan && cutsFor(plan))} />
      {plan && <Cutting source={instance.source} plan={plan} />}
      <p class="about">{t("batch.stairs.about")}</p>
    </>
  );
}
