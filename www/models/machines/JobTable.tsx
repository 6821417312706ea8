import { fill } from "../../charts/palette";
import { number, t } from "../../i18n";
import { Figure, Table, Term } from "../../ui/layout";
import type { GanttLayout, Homework } from "../../wasm/dandori";

const COLUMNS = ["start", "completion", "flow_time", "due", "lateness", "tardiness"] as const;

/** The table that homework asks for. */
export function JobTable({
  homework: { jobs, sums, means },
  frame,
}: {
  homework: Homework;
  frame: GanttLayout;
}) {
  const isDated = frame.items.some(({ due }) => due !== null);
  const columns = COLUMNS.slice(0, isDated ? undefined : COLUMNS.indexOf("due"));
  const groups = new Map(frame.items.map(({ name, group }) => [name, group]));
  const shown = (value: number | null | undefined, none = "") =>
    typeof value === "number" ? number(value) : none;
  const left = frame.items.length - jobs.length;
  return (
    <Figure
      title={t("machines.tab.table")}
      about={left > 0 ? t("machines.table.cut", { count: left }) : undefined}
    >
      <div class="job-table">
        <Table
          label={t("machines.tab.table")}
          rows={jobs}
          columns={[
            {
              title: t("machines.player.item"),
              cell: ([name]) => (
                <>
                  <i class="key" style={{ background: fill(groups.get(name) ?? 0) }} /> {name}
                </>
              ),
            },
            ...columns.map((column, place) => ({
              title: <Term about={t(`machines.table.${column}.about`)}>{t(`machines.table.${column}`)}</Term>,
              numeric: true,
              cell: ([, figures]: Homework["jobs"][number]) => (
                <span class={column === "tardiness" && figures[place] ? "late" : undefined}>
                  {shown(figures[place], "–")}
                </span>
              ),
            })),
          ]}
          footer={[
            [t("machines.table.sum"), ...columns.map((_, place) => shown(sums[place]))],
            [t("machines.table.mean"), ...columns.map((_, place) => shown(means[place]))],
          ]}
        />
      </div>
    </Figure>
  );
}
