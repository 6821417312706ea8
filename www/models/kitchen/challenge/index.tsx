import { useAttempt } from "../../../challenges/attempt";
import { Standing } from "../../../challenges/Standing";
import { t } from "../../../i18n";
import type { Valid } from "../../../state/workspace";
import { Cooking, choices } from "../ByHand";
import { useClock } from "../clock";
import "../kitchen.css";

export function ManualMode({ instance }: { instance: Valid }) {
  useClock(null);
  return (
    <>
      <Standing
        instance={instance}
        pending={t("challenge.unfinished")}
        {...useAttempt(instance.source, choices.value)}
      />
      <Cooking source={instance.source} />
    </>
  );
}
