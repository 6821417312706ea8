import { t } from "../../i18n";
import { extend } from "../../state/editing";
import { work } from "../../state/workspace";
import type { Reading } from "../../wasm/dandori";
import { DueSlider } from "./DueSlider";
import { edge } from "./edge";

/** The paper's. */
const DUE_FACTOR = 1.3;

export function Knobs({ reading }: { reading: Reading }) {
  const shop = edge.documentOf(reading);
  return (
    <>
      {shop.jobs.some(({ due }) => due !== undefined) ? (
        <DueSlider shop={shop} />
      ) : (
        <button type="button" onClick={() => extend({ due_factor: DUE_FACTOR, workforce: "none" })}>
          {t("instance.addDues")}
        </button>
      )}
      {shop.workers?.length ? (
        <button
          type="button"
          onClick={() => edge.set({ workers: undefined, period: undefined, min_team_level: undefined })}
        >
          {t("jobshop.removeWorkforce")}
        </button>
      ) : (
        <button
          type="button"
          title={t("jobshop.addWorkforce.about")}
          onClick={() => extend({ workforce: "classes", seed: work.peek()?.settings.seed ?? 1 })}
        >
          {t("jobshop.addWorkforce")}
        </button>
      )}
    </>
  );
}
