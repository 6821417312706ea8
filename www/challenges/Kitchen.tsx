import { Cooking } from "../models/kitchen/ByHand";
import { useClock } from "../models/kitchen/clock";
import { remembered, type Valid } from "../state/workspace";
import { useAttempt } from "./attempt";
import { Standing } from "./Standing";
import { t } from "./words";
import "../models/kitchen/kitchen.css";

const choices = remembered("choices", (found) => (Array.isArray(found) ? found : null));

export function Hand({ instance }: { instance: Valid }) {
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
