import type { Lists } from "../../grid/lists";
import { t } from "../../i18n";
import type { RiceDocument } from "../../wasm/declarations";
import { RiceDocumentKeys } from "../../wasm/declarations";

export const lists: Lists = {
  blank: () =>
    ({
      model: "rice",
      start: RiceDocumentKeys.start.default,
      orders: [{ name: "A", rice: t("rice.blank.kind"), kg: 10 }],
      kinds: [{ name: t("rice.blank.kind"), flush: 3 }],
    }) satisfies RiceDocument,
  usual: () => ({ orders: ["due"], kinds: ["flush", "base"] }),
  onKnobs: ["start"],
};
