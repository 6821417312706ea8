/** A plan in words. */
import { number, t } from "../../i18n";
import type { GanttLayout, RiceDetails, RiceOrder, RicePlan, RiceTurn } from "../../wasm/dandori";

/** A turn on the line, with what the views say of it. */
export interface Run extends Omit<RiceTurn, "order"> {
  order: RiceOrder;
  rice: string;
}

export const runsOf = ({ turns }: RicePlan, { orders }: RiceDetails, { groups }: GanttLayout): Run[] =>
  turns.flatMap((turn) => {
    const order = orders[turn.order];
    return order ? [{ ...turn, order, rice: groups[order.kind] ?? "" }] : [];
  });

export function duration(total: number): string {
  const [minutes, seconds] = [Math.floor(total / 60), total % 60];
  if (minutes === 0) return t("rice.seconds", { seconds });
  if (minutes < 120) return t(seconds > 0 ? "rice.minutesSeconds" : "rice.minutes", { minutes, seconds });
  const parts = { hours: Math.floor(minutes / 60), minutes: minutes % 60, seconds };
  return t(seconds > 0 ? "rice.hoursMinutesSeconds" : "rice.hoursMinutes", parts);
}

/** Such as `12 × 6.5 + 1 × 4`. */
export const mixOf = ({ mix }: RiceOrder, sizes: number[]): string =>
  mix
    .flatMap((count, size) => (count > 0 ? [`${number(count)} × ${number(sizes[size] ?? 0)}`] : []))
    .join(" + ");

/** Why the line is flushed as it is after `run`. */
export function reason({ order, rice, flush, end }: Run, next: Run | undefined): string {
  if (!next) return t("rice.reason.last");
  if (!flush) return t(next.rice === rice ? "rice.reason.none" : "rice.reason.clean", { next: next.rice });
  const why = t(`rice.reason.${flush.mode}`, { rice, next: next.rice, pots: flush.pots, full: order.flush });
  const waits = flush.mode === "direct" && flush.start > end;
  return waits ? `${why} ${t("rice.reason.waits", { wait: duration(flush.start - end) })}` : why;
}
