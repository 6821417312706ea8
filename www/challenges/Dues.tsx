/** What a schedule is scored against: each item's due date and weight, beside when it ends. */
import { fill } from "../charts/palette";
import { showTime } from "../charts/time";
import { lookUp, number } from "../i18n";
import type { Valid } from "../state/workspace";
import { Figure, Table } from "../ui/layout";
import type { CheckedPlan } from "../wasm/dandori";
import { t } from "./words";

/** What a model knows of its items that the chart does not. Lists are in the chart's order of items. */
export interface ItemTerms {
  /** Undefined stands for 1. */
  weights?: (number | undefined)[];
  /** How long after its last row an item is ready, and the due dates for that. */
  delivery?: { lead: number; dues: (number | null)[] };
}

export const isWeighted = ({ weights = [] }: ItemTerms) => weights.some((weight = 1) => weight !== 1);

export function Dues({
  instance,
  attempt,
  terms,
}: {
  instance: Valid;
  attempt: CheckedPlan;
  terms: ItemTerms;
}) {
  const { frame, solution } = attempt;
  const { weights, delivery } = terms;
  const weighted = isWeighted(terms);
  const dated = frame.items.some(({ due }) => due !== null);
  const ends = new Map<string, number>();
  for (const { item, step, end } of solution.schedule)
    if (!frame.untimed_steps.includes(step)) ends.set(item, Math.max(end, ends.get(item) ?? 0));
  const items = frame.items
    .map(({ name, group, due }, index) => ({
      name,
      group,
      due: delivery?.dues[index] ?? due,
      weight: weights?.[index] ?? 1,
      end: (ends.get(name) ?? 0) + (delivery?.lead ?? 0),
    }))
    .filter(({ due, weight }) => (dated ? due !== null || weight !== 1 : weighted));
  if (items.length === 0) return null;

  type Item = (typeof items)[number];
  const lateBy = ({ due, end }: Item) => {
    if (due === null || end <= due) return "–";
    const count = number(end - due);
    return <span class="late">{frame.clock === null ? count : t("unit.s", { count })}</span>;
  };
  const columns = [
    dated && {
      title: t("challenge.due"),
      cell: ({ due }: Item) => (due === null ? "–" : showTime(frame, due)),
    },
    weighted && { title: t("challenge.weight"), cell: ({ weight }: Item) => number(weight) },
    {
      title: t(delivery?.lead ? "challenge.ready" : "gantt.end"),
      cell: ({ end }: Item) => showTime(frame, end),
    },
    dated && { title: t("challenge.lateBy"), cell: lateBy },
  ].flatMap((column) => (column ? { ...column, numeric: true } : []));
  const nameOf = ({ name, group }: Item) => (
    <>
      <i class="key" style={{ background: fill(group) }} /> {name}
    </>
  );
  const title = t(
    dated && weighted ? "challenge.duesAndWeights" : dated ? "challenge.dues" : "challenge.weights",
  );
  const heading = lookUp(`${instance.reading.model}.player.item`) ?? t("gantt.item");
  return (
    <div class="dues">
      <Figure title={title}>
        <Table label={title} rows={items} columns={[{ title: heading, cell: nameOf }, ...columns]} />
      </Figure>
    </div>
  );
}
