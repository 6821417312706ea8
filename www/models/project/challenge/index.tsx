import { Board, type BoardParts } from "../../../challenges/Board";
import type { Valid } from "../../../state/workspace";
import { edge } from "../edge";
import { Conditions, Staffing, staffOf } from "./Task";

export function ManualMode({ instance }: { instance: Valid }) {
  const { reading } = instance;
  const workers = staffOf(reading).map(({ name }) => name);
  const parts: BoardParts = {
    look: () =>
      workers.length > 0 ? { model: "project.crew", by: "resource" } : { model: "project", by: "item" },
    workers,
    weights: edge.documentOf(reading).tasks.map(({ weight }) => weight),
    fields: (chosen) => <Staffing reading={reading} {...chosen} />,
    notes: ({ task }) => <Conditions reading={reading} task={task} />,
  };
  return <Board instance={instance} parts={parts} />;
}
