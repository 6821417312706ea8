/** The line as a strip of pots, with the reason for each flush. */

import { fill } from "../../charts/palette";
import { showTime } from "../../charts/time";
import { t } from "../../i18n";
import { textOrNull } from "../../state/found";
import { remembered } from "../../state/workspace";
import { Switch } from "../../ui/controls";
import { Figure, Fold, Table, Term } from "../../ui/layout";
import type { GanttLayout, RiceDetails } from "../../wasm/dandori";
import { Pots } from "./Pots";
import { pot, ripples } from "./pot";
import { duration, mixOf, type Run, reason, runsOf } from "./words";

const chosenOrder = remembered("order", textOrNull);
const chosenPlan = remembered("plan", (found): "ours" | "baseline" =>
  found === "baseline" ? found : "ours",
);

const MODES = ["standard", "base", "direct"] as const;
const MOST_KINDS_LISTED = 24;
const KEY_POT = [1, 1, 14, 14] as const;

export function Strip({ details, frame }: { details: RiceDetails; frame: GanttLayout }) {
  const plan = (chosenPlan.value === "baseline" && details.baseline) || details.plan;
  const runs = runsOf(plan, details, frame);
  const chosen = runs.findIndex(({ order }) => order.name === chosenOrder.value);
  const choose = (index: number) => {
    chosenOrder.value = runs[index]?.order.name ?? null;
  };
  const run = runs[chosen];
  const tools = (
    <>
      <Switch
        label={t("rice.strip.which")}
        value={chosenPlan.value}
        options={(["ours", "baseline"] as const).map((value) => ({ value, label: t(`rice.plan.${value}`) }))}
        onChange={(value) => {
          chosenPlan.value = value;
        }}
      />
      <button
        type="button"
        aria-label={t("rice.strip.previous")}
        onClick={() => choose((chosen > 0 ? chosen : runs.length) - 1)}
      >
        ←
      </button>
      <button
        type="button"
        aria-label={t("rice.strip.next")}
        onClick={() => choose((chosen + 1) % runs.length)}
      >
        →
      </button>
    </>
  );
  return (
    <Figure title={t("rice.strip")} about={t("rice.strip.about")} tools={tools}>
      <Pots {...{ runs, details, frame, chosen }} onChoose={choose} />
      <p class={run ? "pots-readout" : "pots-readout about"} aria-live="polite">
        {run ? `${describe(run, details, frame)} ${reason(run, runs[chosen + 1])}` : t("rice.strip.hint")}
      </p>
      <Legend runs={runs} sizes={details.pot_sizes} />
      <Fold title={t("rice.strip.table")}>
        {() => (
          <Table
            label={t("rice.strip.table")}
            rows={runs.slice(0, -1)}
            columns={[
              {
                title: t("rice.change"),
                cell: ({ order }, index) =>
                  t("rice.change.pair", { order: order.name, next: runs[index + 1]?.order.name ?? "" }),
              },
              { title: t("rice.change.reason"), cell: (run, index) => reason(run, runs[index + 1]) },
            ]}
          />
        )}
      </Fold>
    </Figure>
  );
}

function describe(
  { order, rice, start, end, tardiness }: Run,
  details: RiceDetails,
  frame: GanttLayout,
): string {
  const cooked = t("rice.strip.order", {
    order: order.name,
    kg: order.kg,
    rice,
    mix: mixOf(order, details.pot_sizes),
    start: showTime(frame, start),
    end: showTime(frame, end),
  });
  return tardiness > 0 ? `${cooked} ${t("rice.strip.late", { late: duration(tardiness) })}` : cooked;
}

function Legend({ runs, sizes }: { runs: Run[]; sizes: number[] }) {
  const kinds = [...new Map(runs.map(({ order, rice }) => [order.kind, rice]))].sort(([a], [b]) => a - b);
  const key = (content: preact.JSX.Element) => (
    <svg width="16" height="16" aria-hidden="true">
      {content}
      <path class="pot-outline" d={pot(...KEY_POT)} />
    </svg>
  );
  return (
    <ul class="legend" aria-label={t("gantt.legend")}>
      {kinds.slice(0, MOST_KINDS_LISTED).map(([kind, rice]) => (
        <li key={`kind ${kind}`}>
          <i class="key" style={{ background: fill(kind) }} />
          {rice}
        </li>
      ))}
      {sizes.map((kg) => (
        <li key={kg}>
          {key(<path fill="var(--edge)" d={pot(...KEY_POT, (0.92 * kg) / (sizes[0] ?? 1))} />)}
          {t("rice.strip.size", { kg })}
        </li>
      ))}
      <li>
        {key(<path class="pot-water" d={ripples(...KEY_POT)} />)}
        {t("rice.strip.water")}
      </li>
      {MODES.filter((mode) => runs.some(({ flush }) => flush?.mode === mode)).map((mode) => (
        <li key={mode}>
          <Term about={t(`rice.mode.${mode}.about`)}>{t(`rice.mode.${mode}`)}</Term>
        </li>
      ))}
      {runs.some(({ tardiness }) => tardiness > 0) && <li class="late">! {t("key.late")}</li>}
    </ul>
  );
}
