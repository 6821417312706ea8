import { Facts } from "../../../lessons/figures";
import { type ShopDocument, ShopJobEntryKeys } from "../../../wasm/declarations";
import { t } from "./words";

export function Routes({ shop: { jobs } }: { shop: ShopDocument }) {
  const dated = jobs.some(({ due }) => due !== undefined);
  const terms = [t("lessons.release"), t("jobshop.due"), t("jobshop.weight")];
  return (
    <Facts
      title={t("lessons.routes")}
      about={t("lessons.routes.about")}
      headings={[t("jobshop.job"), t("lessons.route"), ...(dated ? terms : [])]}
      rows={jobs.map(
        ({
          name,
          route,
          release = ShopJobEntryKeys.release.default,
          due = "–",
          weight = ShopJobEntryKeys.weight.default,
        }) => [String(name), route.map((step) => step.join("\u00a0")).join("\u00a0→ "), release, due, weight],
      )}
    />
  );
}
