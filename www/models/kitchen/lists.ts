import type { Lists } from "../../grid/lists";
import { t } from "../../i18n";
import type { KitchenDocument } from "../../wasm/declarations";
import { edge } from "./edge";

const step = { time: 10 };

export const lists: Lists = {
  blank: () =>
    ({
      model: "kitchen",
      time_limit: 600,
      together: 60,
      tickets: [{ at: 0, dishes: [t("kitchen.blank.dish")] }],
      dishes: [
        {
          name: t("kitchen.blank.dish"),
          appliance: t("kitchen.resource.stove"),
          prep: step,
          load: step,
          heat: { time: 60 },
          unload: step,
          finish: step,
        },
      ],
      appliances: [{ name: t("kitchen.resource.stove") }],
    }) satisfies KitchenDocument,
  usual: () => ({ appliances: ["count", "capacity"] }),
  onKnobs: ["rules", "cooks"],
  /** Tickets are numbered by their arrival, whatever their order in the text. */
  rowOf({ item }, { answer, reading }) {
    const ticket = answer.frame?.items.find(({ name }) => name === item)?.group ?? -1;
    const arrivals = [...edge.documentOf(reading).tickets.entries()].sort(([, a], [, b]) => a.at - b.at);
    return ["tickets", arrivals[ticket]?.[0] ?? -1];
  },
};
