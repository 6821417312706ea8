import { t } from "../../i18n";
import { extend } from "../../state/editing";
import { work } from "../../state/workspace";
import { NumberBox, Slider } from "../../ui/controls";
import type { Reading } from "../../wasm/dandori";
import { type ShopDocument, ShopDocumentKeys } from "../../wasm/declarations";
import { edge } from "./edge";

const FACTOR_STEP = 0.05;
/** The slider's first notch, which stands for "no due dates". */
const NO_FACTOR = 1 - FACTOR_STEP;

/** The time allowed to the jobs that have a due date, over the time that they need. */
function dueFactor({ jobs }: ShopDocument): number {
  let [allowed, needed] = [0, 0];
  for (const { due, release = 0, route } of jobs) {
    if (due === undefined) continue;
    allowed += due - release;
    needed += route.reduce((sum, [, time]) => sum + time, 0);
  }
  return needed > 0 ? Math.max(1, Math.round(allowed / needed / FACTOR_STEP) * FACTOR_STEP) : NO_FACTOR;
}

function setDueFactor(factor: number): Promise<void> {
  if (factor >= 1) return extend({ due_factor: factor, workforce: "none" });
  return edge.edit(({ jobs }) => {
    for (const job of jobs) job.due = undefined;
  });
}

export function Knobs({ reading }: { reading: Reading }) {
  const shop = edge.documentOf(reading);
  return (
    <>
      <Slider
        label={t("jobshop.parameter.due_factor")}
        min={NO_FACTOR}
        max={3}
        step={FACTOR_STEP}
        value={dueFactor(shop)}
        show={(factor) => (factor < 1 ? t("jobshop.option.none") : `× ${factor.toFixed(2)}`)}
        onChange={setDueFactor}
      />
      {shop.workers?.length ? (
        <>
          <NumberBox
            label={t("jobshop.period")}
            min={0.001}
            step="any"
            max={1e9}
            value={shop.period ?? ShopDocumentKeys.period.default}
            onChange={(period) => edge.set({ period })}
          />
          <button
            type="button"
            onClick={() => edge.set({ workers: undefined, period: undefined, min_team_level: undefined })}
          >
            {t("jobshop.removeWorkforce")}
          </button>
        </>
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
