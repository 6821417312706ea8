/** What the two tables of marks share: the order of their rows, and their CSV file. */
import { warn } from "../state/notices";
import { Switch } from "../ui/controls";
import { download } from "../ui/download";
import { t } from "./words";

const ORDERS = ["pasted", "name", "value"] as const;
export type Order = (typeof ORDERS)[number];

export function ordered<Row extends { name: string }>(
  rows: Row[],
  order: Order,
  value: (a: Row, b: Row) => number,
) {
  const name = (a: Row, b: Row) => a.name.localeCompare(b.name, undefined, { numeric: true });
  return order === "pasted" ? rows : rows.toSorted({ name, value }[order]);
}

interface Props {
  order: Order;
  onOrder: (order: Order) => void;
  /** Undefined while the marks are not final. */
  csv: (() => Promise<string>) | undefined;
}

export function MarkTools({ order, onOrder, csv }: Props) {
  const options = ORDERS.map((value) => ({ value, label: t(`marking.order.${value}`) }));
  const save = () => csv?.().then((text) => download("marks.csv", text), warn);
  return (
    <>
      <Switch label={t("marking.order")} value={order} options={options} onChange={onOrder} />
      <button type="button" class="primary" disabled={!csv} onClick={save}>
        {t("marking.csv")}
      </button>
    </>
  );
}
