import { Cutting, cutsFor } from "../models/batch/Attempt";
import type { Valid } from "../state/workspace";
import { useAsk } from "../ui/hooks";
import type { BatchAttempt } from "../wasm/dandori";
import { useAttempt } from "./attempt";
import { Standing } from "./Standing";
import { t } from "./words";
import "../charts/charts.css";
import "../models/batch/batch.css";

export function Hand({ instance }: { instance: Valid }) {
  // Any plan tells the units and the shipments.
  const plan = useAsk<BatchAttempt>(instance.source, { cuts: [] })?.plan;
  return (
    <>
      <Standing instance={instance} {...useAttempt(instance.source, plan && cutsFor(plan))} />
      {plan && <Cutting source={instance.source} plan={plan} />}
      <p class="about">{t("batch.stairs.about")}</p>
    </>
  );
}
