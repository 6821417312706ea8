import type { Lists } from "../../grid/lists";
import { withWords } from "../../i18n";
import type { ShopDocument } from "../../wasm/declarations";
import { words } from "./lists.en";

withWords(words);

export const lists: Lists = {
  blank: () =>
    ({
      model: "jobshop",
      jobs: [{ name: "A", route: [["M1", 1]] }],
      machines: ["M1", "M2"],
    }) satisfies ShopDocument,
  usual: () => ({ jobs: ["due"] }),
};
