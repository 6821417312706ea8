import type { Lists } from "../../grid/lists";
import { t } from "../../i18n";
import type { ShopDocument } from "../../wasm/declarations";

const machine = (number: number) => t("jobshop.blank.machine", { number });

export const lists: Lists = {
  blank: () =>
    ({
      model: "jobshop",
      jobs: [{ name: "A", route: [[machine(1), 1]] }],
      machines: [machine(1), machine(2)],
    }) satisfies ShopDocument,
  usual: () => ({ jobs: ["due"] }),
};
