/** The seven measures, for one service or two, with late dishes split by kind. */
import { about, t, term } from "../../i18n";
import { Figure, Table } from "../../ui/layout";
import type { KitchenDetails, KitchenScore } from "../../wasm/dandori";

export interface Column {
  title: string;
  score: KitchenScore;
  /** The other service at the same moment, if the better of the two is to be marked. */
  rival?: KitchenScore;
}

/** 1 if `score` is better than `rival` on the measure, -1 if it is worse, and otherwise 0. */
export const verdict = (score: KitchenScore, rival: KitchenScore, key: string) =>
  Math.sign((rival.metrics[key] ?? 0) - (score.metrics[key] ?? 0));

const KINDS = ["stove", "microwave"] as const;

export function Scores({ details, columns }: { details: KitchenDetails; columns: Column[] }) {
  const metric = (key: string) => ({
    name: term("kitchen", "metric", key),
    about: about("kitchen", "metric", key),
    cell: ({ score, rival }: Column) => {
      const value = (score.metrics[key] ?? 0).toFixed(3);
      return rival && verdict(score, rival, key) > 0 ? (
        <strong class="kitchen-better">{t("kitchen.score.better", { value })}</strong>
      ) : (
        value
      );
    },
  });
  const kinds = KINDS.map((kind, index) => ({
    name: t(`kitchen.score.late.${kind}`),
    about: undefined,
    cell: ({ score: { late, served } }: Column) => (
      <span class={late[index] ? "late" : undefined}>
        {t("kitchen.score.of", { late: late[index] ?? 0, served: served[index] ?? 0 })}
      </span>
    ),
  })).filter((_, index) => details.appliances.some(({ kind }) => kind === KINDS[index]));
  const rows = [...Object.keys(columns[0]?.score.metrics ?? {}).map(metric), ...kinds];
  type Row = (typeof rows)[number];
  const heading = ({ name, about }: Row) => (
    <>
      {name} <small>{about}</small>
    </>
  );
  return (
    <Figure title={t("answer.measures")} about={t("kitchen.score.about", { limit: details.time_limit })}>
      <div class="kitchen-scores">
        <Table
          label={t("kitchen.score.table")}
          rows={rows}
          columns={[
            { title: t("kitchen.score.measure"), cell: heading },
            ...columns.map((column) => ({
              title: column.title,
              numeric: true,
              cell: (row: Row) => row.cell(column),
            })),
          ]}
        />
      </div>
    </Figure>
  );
}
