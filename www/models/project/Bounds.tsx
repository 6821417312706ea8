import { number, say, t } from "../../i18n";
import { Figure } from "../../ui/layout";
import type { Source } from "../../wasm/dandori";
import { edge } from "./edge";

/** Why no schedule can be better than a certain value. */
export function Bounds({ source, value }: { source: Source; value: number | null }) {
  const bounds = edge.useAsk(source, "bounds", {})?.filter((bound) => bound.value > 0);
  if (!bounds?.length) return null;
  return (
    <Figure title={t("project.bounds")} about={t("project.bounds.about")}>
      {bounds.map((bound) => (
        <label key={bound.reason.code} class="project-meter">
          <span>
            <strong>{number(bound.value)}</strong> {say(bound.reason)}
          </span>
          <meter value={bound.value} max={value ?? bound.value} />
        </label>
      ))}
    </Figure>
  );
}
