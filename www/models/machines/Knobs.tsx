import { t, term } from "../../i18n";
import { warn } from "../../state/notices";
import { openExample } from "../../state/opening";
import { NumberBox, Switch } from "../../ui/controls";
import type { Reading } from "../../wasm/dandori";
import { edge } from "./edge";

/** The example that each shape opens. The user's own work stays saved. */
const STARTS = { single: "five-jobs", parallel: "lpt", flow: "johnson", open: "open" };
const SHAPES = ["single", "parallel", "flow", "open"] as const;

export function Knobs({ reading }: { reading: Reading }) {
  const { shop = "single", machines, jobs, setups, preempt = false } = edge.documentOf(reading);
  const isIdentical =
    (shop === "single" || shop === "parallel") && jobs.every(({ time }) => !Array.isArray(time));
  return (
    <>
      <div class="shapes" title={t("machines.shape.about")}>
        <Switch
          label={t("machines.parameter.shop")}
          value={shop}
          options={SHAPES.map((value) => ({ value, label: term("machines", "option", value) }))}
          onChange={(shape) =>
            shape !== shop && openExample("machines", `machines/${STARTS[shape]}`).catch(warn)
          }
        />
      </div>
      {isIdentical && !Array.isArray(machines) && (
        <NumberBox
          label={t("parameter.machines")}
          min={1}
          max={500}
          value={machines ?? 1}
          onChange={(count = 1) => edge.set({ shop: count > 1 ? "parallel" : "single", machines: count })}
        />
      )}
      {isIdentical && !setups && (
        <label class="interrupts">
          <input type="checkbox" checked={preempt} onChange={() => edge.set({ preempt: !preempt })} />{" "}
          {t("machines.preempt")}
        </label>
      )}
    </>
  );
}
