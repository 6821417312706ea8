import type { Lists } from "../../grid/lists";

import type { BakeryDocument } from "../../wasm/declarations";
import { edge } from "./edge";

export const lists: Lists = {
  blank: () =>
    ({
      model: "batch",
      setup: 1,
      unit_time: 1,
      shipments: [{ due: 10, quantity: 1 }],
    }) satisfies BakeryDocument,
  onKnobs: ["idle"],
  rowOf({ item }, { answer, reading }) {
    const group = answer.frame?.items.find(({ name }) => name === item)?.group ?? -1;
    const due = edge.detailsOf(answer).shipments[group]?.due;
    return ["shipments", edge.documentOf(reading).shipments.findIndex((shipment) => shipment.due === due)];
  },
};
