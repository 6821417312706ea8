import { t } from "../../i18n";
import { extend } from "../../state/editing";
import type { Reading } from "../../wasm/dandori";
import { edge } from "./edge";

const DUE_FACTOR = 1.5;

export function Knobs({ reading }: { reading: Reading }) {
  return edge.documentOf(reading).tasks.some(({ due }) => due !== undefined) ? null : (
    <button
      type="button"
      title={t("project.knob.dues.about", { factor: DUE_FACTOR })}
      onClick={() => extend({ due_factor: DUE_FACTOR })}
    >
      {t("instance.addDues")}
    </button>
  );
}
