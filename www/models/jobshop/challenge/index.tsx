import { Board, type BoardParts } from "../../../challenges/Board";
import { t } from "../../../i18n";
import type { Valid } from "../../../state/workspace";
import { edge } from "../edge";
import { Roster } from "./Roster";

export function ManualMode({ instance }: { instance: Valid }) {
  const parts: BoardParts = {
    look: () => ({ model: "jobshop", by: "resource" }),
    weights: edge.documentOf(instance.reading).jobs.map(({ weight }) => weight),
    taskName: ({ item, step, resources }) => t("challenge.step", { item, step, machine: resources.join() }),
    below: ({ solution: { roster } }, edit) =>
      roster && <Roster reading={instance.reading} roster={roster} edit={edit} />,
  };
  return <Board instance={instance} parts={parts} />;
}
