/** Each analysis as a table, which is also its drawing in words. */
import type { ComponentProps } from "preact";
import { number, term } from "../../../i18n";
import { Figure, Table, Term } from "../../../ui/layout";
import type { NetworkView, Source } from "../../../wasm/dandori";
import { edge } from "../edge";
import { money } from "./CostCurves";
import { linksText } from "./facts";
import { usePert } from "./Pert";
import { t } from "./words";

export interface TableProps {
  source: Source;
  network: NetworkView;
}

type Task = NetworkView["tasks"][number];

const TIMES = ["duration", "earliest_start", "earliest_finish", "latest_start", "latest_finish"] as const;

const taskColumn = (name: (place: number) => string | undefined, isMarked: (place: number) => boolean) => ({
  title: t("project.task"),
  cell: (_: unknown, place: number) =>
    isMarked(place) ? (
      <strong>
        {name(place)}{" "}
        <span role="img" aria-label={t("network.critical")}>
          ★
        </span>
      </strong>
    ) : (
      name(place)
    ),
});

type SheetProps<Row> = Omit<ComponentProps<typeof Table<Row>>, "label"> & {
  name: "times" | "estimates" | "lengths";
};

const Sheet = <Row,>({ name, ...table }: SheetProps<Row>) => (
  <Figure title={t(`network.${name}`)} about={t(`network.${name}.about`)}>
    <div class="network-table">
      <Table label={t(`network.${name}`)} {...table} />
    </div>
  </Figure>
);

export function Times({ network: { tasks } }: TableProps) {
  const floats = (["total_float", "free_float"] as const).map((name) => ({
    title: <Term about={t(`network.${name}.about`)}>{t(`network.${name}`)}</Term>,
    numeric: true,
    cell: (task: Task) => number(task[name]),
  }));
  const columns = [
    taskColumn(
      (place) => tasks[place]?.name,
      (place) => tasks[place]?.total_float === 0,
    ),
    ...TIMES.map((name) => ({
      title: t(`network.${name}`),
      numeric: true,
      cell: (task: Task) => number(task[name]),
    })),
    ...floats,
    {
      title: t("project.after"),
      cell: ({ after }: Task) => linksText(after, tasks),
    },
  ];
  return <Sheet name="times" rows={tasks} columns={columns} />;
}

export function Estimates({ source, network }: TableProps) {
  const reply = usePert(source);
  if (!reply || "refusal" in reply) return null;
  const { tasks } = reply.found;
  type Row = (typeof tasks)[number];
  const columns = [
    taskColumn(
      (place) => network.tasks[place]?.name,
      (place) => tasks[place]?.on_path === true,
    ),
    ...["optimistic", "most likely", "pessimistic"].map((name, place) => ({
      title: term("project", "column", name),
      numeric: true,
      cell: ({ estimate }: Row) => number(estimate[place] ?? 0),
    })),
    ...(["mean", "variance"] as const).map((name) => ({
      title: t(`network.${name}`),
      numeric: true,
      cell: (task: Row) => number(task[name]),
    })),
  ];
  return <Sheet name="estimates" rows={tasks} columns={columns} />;
}

export function Costs({ source }: TableProps) {
  const reply = edge.useSteadyAsk(source, "crashing", {});
  if (!reply || "refusal" in reply) return null;
  const { points, cheapest } = reply.found;
  type Row = (typeof points)[number];
  const columns = [
    {
      title: t("network.length"),
      cell: ({ length }: Row) => (length === cheapest ? <strong>{number(length)} ★</strong> : number(length)),
    },
    ...(["direct", "indirect", "total"] as const).map((name) => ({
      title: t(`network.${name}`),
      numeric: true,
      cell: (point: Row) => money(point[name]),
    })),
    {
      title: t("network.shortened"),
      cell: ({ shortened, more }: Row) =>
        [...shortened, ...(more ? [t("list.more", { count: more })] : [])].join(", "),
    },
  ];
  return <Sheet name="lengths" rows={points} columns={columns} />;
}
