import type { ComponentProps } from "preact";
import { useRef, useState } from "preact/hooks";
import { say, t } from "../../i18n";
import { shown } from "../../state/workspace";
import { Choice, NumberBox, Slider } from "../../ui/controls";
import type { Reading } from "../../wasm/dandori";
import { edge } from "./edge";
import { Staircase } from "./Staircase";

/** A valid bakery as its JSON gives it: the keys that the controls change. */
/** With more shipments than this, the sliders serve one at a time. */
const MOST_AT_ONCE = 3;
const MOST_LISTED = 1000;
const MAX_TIME = 1e9;
const MAX_UNITS = 20_000;

export function Knobs({ reading }: { reading: Reading }) {
  const { setup, unit_time, max_batch, idle, shipments } = edge.documentOf(reading);
  const [picked, setPicked] = useState(0);
  const chosen = Math.min(picked, shipments.length - 1);
  const units = shipments.reduce((sum, { quantity }) => sum + quantity, 0);
  const lastDue = shipments.reduce((most, { due }) => Math.max(most, due), 0);
  const sliders = (index: number) => {
    const { due = 0, quantity = 0 } = shipments[index] ?? {};
    const change = (part: object) =>
      edge.edit(({ shipments }) => Object.assign(shipments[index] ?? {}, part));
    return (
      <div key={index} class="shipment-knobs">
        <Steady
          label={t("batch.shipment.due", { number: index + 1 })}
          min={0}
          max={Math.min(MAX_TIME, Math.ceil(lastDue * 1.5) + 5)}
          value={due}
          onChange={(due) => change({ due })}
        />
        <Steady
          label={t("batch.shipment.quantity", { number: index + 1 })}
          min={Math.min(1, quantity)}
          max={Math.max(10, quantity * 2)}
          limit={MAX_UNITS - units + quantity}
          value={quantity}
          onChange={(quantity) => change({ quantity })}
        />
      </div>
    );
  };
  return (
    <>
      <NumberBox
        label={t("batch.maxBatch")}
        min={1}
        max={MAX_TIME}
        placeholder={t("run.noLimit")}
        value={max_batch}
        onChange={(max_batch) => edge.set({ max_batch })}
      />
      <Preview />
      <Steady
        label={t("batch.parameter.setup")}
        min={0}
        max={Math.min(MAX_TIME, Math.max(10, setup * 3))}
        value={setup}
        onChange={(setup) => edge.set({ setup })}
      />
      <Steady
        label={t("batch.parameter.unit_time")}
        min={1}
        max={Math.min(MAX_TIME, Math.max(5, unit_time * 2))}
        value={unit_time}
        onChange={(unit_time) => edge.set({ unit_time })}
      />
      {shipments.length <= MOST_AT_ONCE ? shipments.map((_, index) => sliders(index)) : sliders(chosen)}
      {shipments.length > MOST_AT_ONCE && (
        <Choice
          label={t("batch.shipment.pick")}
          value={String(chosen)}
          options={shipments
            .slice(0, MOST_LISTED)
            .map((_, index) => ({ value: String(index), label: t("batch.shipment", { number: index + 1 }) }))}
          onChange={(index) => setPicked(Number(index))}
        />
      )}
      <label class="row idle-knob">
        <input
          type="checkbox"
          checked={idle}
          onChange={(event) => edge.set({ idle: event.currentTarget.checked })}
        />
        {t("batch.allowIdle")}
      </label>
    </>
  );
}

/** A slider whose `max` follows the instance, except when the slider itself is what changed that. */
function Steady({
  max,
  limit = max,
  onChange,
  ...slider
}: ComponentProps<typeof Slider> & { limit?: number }) {
  const held = useRef<{ max: number; sent: Set<number> }>(undefined);
  if (!held.current?.sent.has(slider.value)) held.current = { max: Math.min(max, limit), sent: new Set() };
  const range = held.current;
  const move = (value: number) => {
    range.sent.add(slider.value).add(value);
    return onChange(value);
  };
  return <Slider {...slider} max={range.max} onChange={move} />;
}

/** On a phone the sliders are far from the answer, so a small copy of it stands beside them. */
function Preview() {
  const answer = shown.value?.answer;
  return (
    <div class="batch-preview" aria-hidden="true">
      {answer?.frame && <Staircase plan={edge.detailsOf(answer)} height={130} />}
      <small>{answer && say(answer.headline)}</small>
    </div>
  );
}
