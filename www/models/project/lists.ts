import type { Lists } from "../../grid/lists";
import { entriesOf, valueAt } from "../../grid/values";

import type { ProjectDocument } from "../../wasm/declarations";

const OF_A_MODE = ["duration", "uses", "crew"];

const allHave = (tasks: unknown, key: string) => entriesOf(tasks).every((task) => valueAt(task, [key]));

export const lists: Lists = {
  blank: () => ({ model: "project", tasks: [{ name: "A", duration: 1 }] }) satisfies ProjectDocument,
  usual: ({ tasks }) => ({
    tasks: [
      ...(allHave(tasks, "modes") ? [] : OF_A_MODE).filter(
        (key) => key !== "duration" || !allHave(tasks, "estimate"),
      ),
      ...OF_A_MODE.map((key) => `modes.${key}`),
      "after",
    ],
    workers: ["shifts"],
  }),
};
