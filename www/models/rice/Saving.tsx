/** The plan beside the obvious one: cooking whatever is due first. */
import { fill } from "../../charts/palette";
import { showTime } from "../../charts/time";
import { number, t, term } from "../../i18n";
import { Figure, Table } from "../../ui/layout";
import type { GanttLayout, RiceDetails, RicePlan } from "../../wasm/dandori";
import { duration } from "./words";

export function Saving({ details, frame }: { details: RiceDetails; frame: GanttLayout }) {
  const { plan, baseline, orders } = details;
  if (!baseline) return null;
  const horizon = Math.max(...[plan, baseline].map(({ turns }) => turns.at(-1)?.end ?? 1));
  const ribbon = (title: string, { turns }: RicePlan) => {
    const paths = new Map<string, string>();
    for (const { order, start, end, tardiness } of turns) {
      const box = (top: number, height: number) =>
        `M${start / horizon} ${top}H${end / horizon}v${height}H${start / horizon}z`;
      const colour = fill(orders[order]?.kind ?? 0);
      paths.set(colour, (paths.get(colour) ?? "") + box(0, 0.72));
      if (tardiness > 0) paths.set("var(--bad)", (paths.get("var(--bad)") ?? "") + box(0.82, 0.18));
    }
    return (
      <div class="ribbon">
        <small>{title}</small>
        <svg viewBox="0 0 1 1" preserveAspectRatio="none" aria-hidden="true">
          {[...paths].map(([colour, path]) => (
            <path key={colour} fill={colour} d={path} />
          ))}
        </svg>
      </div>
    );
  };
  const measure = (key: string, amount: (value: number) => string, show = amount) => {
    const [ours = 0, theirs = 0] = [plan.metrics[key], baseline.metrics[key]];
    const title = key === "makespan" ? t("rice.saving.end") : term("rice", "metric", key);
    return { title, ours: show(ours), theirs: show(theirs), saved: theirs - ours, amount };
  };
  const rows = [
    measure("makespan", duration, (time) => showTime(frame, time)),
    measure("flush_pots", number),
    measure("late_orders", number),
    measure("total_tardiness", duration),
  ];
  const saved = ({ saved, amount }: (typeof rows)[number]) => {
    if (saved < 0) return <span class="late">{t("rice.saving.worse", { amount: amount(-saved) })}</span>;
    return saved > 0 ? <strong class="saved">{amount(saved)}</strong> : "–";
  };
  return (
    <Figure title={t("rice.saving")} about={t("rice.saving.about")}>
      {ribbon(t("rice.plan.baseline"), baseline)}
      {ribbon(t("rice.plan.ours"), plan)}
      <Table
        label={t("rice.saving")}
        rows={rows}
        columns={[
          { title: t("rice.saving.measure"), cell: ({ title }) => title },
          { title: t("rice.plan.baseline"), numeric: true, cell: ({ theirs }) => theirs },
          { title: t("rice.plan.ours"), numeric: true, cell: ({ ours }) => ours },
          { title: t("rice.saving.saved"), numeric: true, cell: saved },
        ]}
      />
    </Figure>
  );
}
