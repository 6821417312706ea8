import { t } from "../../i18n";
import { Slider } from "../../ui/controls";
import type { Reading } from "../../wasm/dandori";
import { edge } from "./edge";

const MAX_TIME = 1e9;

export function Knobs({ reading }: { reading: Reading }) {
  const { setup, unit_time, idle } = edge.documentOf(reading);
  return (
    <>
      <label class="row idle-knob">
        <input
          type="checkbox"
          checked={idle}
          onChange={(event) => edge.set({ idle: event.currentTarget.checked })}
        />
        {t("batch.allowIdle")}
      </label>
      <Slider
        label={t("batch.parameter.setup")}
        min={0}
        max={Math.min(MAX_TIME, Math.max(10, setup * 3))}
        value={setup}
        onChange={(setup) => edge.set({ setup })}
      />
      <Slider
        label={t("batch.parameter.unit_time")}
        min={1}
        max={Math.min(MAX_TIME, Math.max(5, unit_time * 2))}
        value={unit_time}
        onChange={(unit_time) => edge.set({ unit_time })}
      />
    </>
  );
}
