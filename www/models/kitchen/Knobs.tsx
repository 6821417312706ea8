import { computed } from "@preact/signals";
import { Fragment } from "preact";
import { useState } from "preact/hooks";
import { desk } from "../../engine/client";
import { t } from "../../i18n";
import { extend } from "../../state/editing";
import { warn } from "../../state/notices";
import { description, work } from "../../state/workspace";
import { Slider } from "../../ui/controls";
import { Fold } from "../../ui/layout";
import type { Reading } from "../../wasm/dandori";
import {
  type ApplianceEntry,
  ApplianceEntryKeys,
  type KitchenDocument,
  KitchenDocumentKeys,
} from "../../wasm/declarations";
import { Parameters, type Values } from "../../workspace/Parameters";
import { edge } from "./edge";
import { PolicyFields, setPolicy } from "./PolicyFields";
import { policyInForce } from "./policy";

/** The sliders' usual ends. A larger number in the text widens them. */
const MOST = { stove: 12, microwave: 4, capacity: 4 };
const TICKET_OPTIONS = [
  "dishes",
  "hours",
  "microwave_share",
  "sizes",
  "smallest_ticket",
  "largest_ticket",
  "seed",
];

const settings = computed(() => work.value?.settings);

export function Knobs({ reading }: { reading: Reading }) {
  const { appliances, tickets, cooks = KitchenDocumentKeys.cooks.default } = edge.documentOf(reading);
  const set = (index: number, change: Partial<ApplianceEntry>) =>
    edge.edit(({ appliances }) => Object.assign(appliances[index] ?? {}, change));
  const kinds = appliances.map(({ kind, capacity = ApplianceEntryKeys.capacity.default }) =>
    kind === "microwave" || (!kind && capacity > 1) ? "microwave" : "stove",
  );
  return (
    <>
      <PolicyFields
        policy={policyInForce(reading, settings.value)}
        onChange={(change) => setPolicy(reading, change)}
      />
      <div class="kitchen-equipment">
        <Slider
          label={t("kitchen.parameter.cooks")}
          min={KitchenDocumentKeys.cooks.least}
          max={KitchenDocumentKeys.cooks.most}
          value={cooks}
          onChange={(cooks) => edge.set({ cooks })}
        />
        {appliances.map(
          (
            {
              name,
              count = ApplianceEntryKeys.count.default,
              capacity = ApplianceEntryKeys.capacity.default,
            },
            index,
          ) => {
            const kind = kinds[index] ?? "stove";
            const label = (what: string) =>
              kinds.indexOf(kind) === kinds.lastIndexOf(kind)
                ? what
                : t("kitchen.knob.of", { what, name: String(name) });
            return (
              <Fragment key={name}>
                <Slider
                  label={label(t(`kitchen.parameter.${kind}s`))}
                  min={1}
                  max={Math.max(MOST[kind], count)}
                  value={count}
                  onChange={(count) => set(index, { count })}
                />
                {kind === "microwave" && (
                  <Slider
                    label={label(t("kitchen.parameter.capacity"))}
                    min={1}
                    max={Math.max(MOST.capacity, capacity)}
                    value={capacity}
                    onChange={(capacity) => set(index, { capacity, kind })}
                  />
                )}
              </Fragment>
            );
          },
        )}
      </div>
      <div class="kitchen-generator">
        <Fold title={t("kitchen.knob.tickets")}>{() => <NewTickets tickets={tickets} />}</Fold>
      </div>
    </>
  );
}

/** The generator on this kitchen's own menu. It starts from a service as long and as busy as the present one. */
function NewTickets({ tickets }: Pick<KitchenDocument, "tickets">) {
  const [values, setValues] = useState<Values>({
    dishes: tickets.reduce((sum, { dishes }) => sum + dishes.length, 0),
    hours: Math.ceil(tickets.reduce((last, { at }) => Math.max(last, at), 1) / 36) / 100,
  });
  const declared = description.value?.generator.filter(({ name }) => TICKET_OPTIONS.includes(name)) ?? [];
  const reseed = async () => {
    const next = { ...values, seed: await desk.call("freshSeed") };
    setValues(next);
    await extend(next);
  };
  return (
    <div class="stack">
      <div class="fields">
        <Parameters model="kitchen" declared={declared} values={values} onChange={setValues} />
      </div>
      <div class="row">
        <button type="button" onClick={() => extend(values)}>
          {t("kitchen.knob.replace")}
        </button>
        <button type="button" onClick={() => reseed().catch(warn)}>
          {t("kitchen.knob.reseed")}
        </button>
      </div>
    </div>
  );
}
