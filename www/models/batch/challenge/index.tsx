import { useAttempt } from "../../../challenges/attempt";
import { Standing } from "../../../challenges/Standing";
import { t } from "../../../challenges/words";
import { fill } from "../../../charts/palette";
import type { Valid } from "../../../state/workspace";
import { Cutting, cutsFor } from "../Attempt";
import { edge } from "../edge";
import "../../../charts/charts.css";
import "../batch.css";

const MOST_LISTED = 100;

export function ManualMode({ instance }: { instance: Valid }) {
  // Any plan tells the units and the shipments.
  const plan = edge.useAsk(instance.source, "cuts", { cuts: [] })?.plan;
  return (
    <>
      <Standing instance={instance} {...useAttempt(instance.source, plan && cutsFor(plan))} />
      {plan && <Cutting source={instance.source} plan={plan} />}
      <ul class="legend" aria-label={t("challenge.dues")}>
        {plan?.shipments.slice(0, MOST_LISTED).map((shipment, index) => (
          <li key={shipment.due}>
            <i class="key" style={{ background: fill(index) }} />
            {t("batch.shipment.group", { ...shipment, number: index + 1 })}
          </li>
        ))}
      </ul>
      <p class="about">{t("batch.stairs.about")}</p>
    </>
  );
}
