import { loaderOf } from "../grid/lists";
import { t, term } from "../i18n";
import type { ModelViews } from "../models";
import { editDocument } from "../state/editing";
import { description, faults, openings, valid } from "../state/workspace";
import { Choice } from "../ui/controls";
import { useLoaded } from "../ui/hooks";
import type { Reading } from "../wasm/dandori";
import { InstanceText } from "./InstanceText";
import { WorkBar } from "./WorkBar";

const loadGrids = () => import("../grid/Grids");

/** The problem: its knobs, its lists as grids, and the same as text. */
export function InstancePanel({ model, views }: { model: string; views: ModelViews | undefined }) {
  const reading = valid.value?.reading;
  const lists = useLoaded(loaderOf(model));
  const Grids = useLoaded(loadGrids)?.Grids;
  return (
    <aside class="instance card" aria-label={t("pane.problem")}>
      <WorkBar model={model} lists={lists} />
      <div class="instance-data stack">
        {reading && views && (
          <fieldset class="knobs fields" disabled={faults.value !== null}>
            <Objective reading={reading} />
            <views.Knobs reading={reading} />
          </fieldset>
        )}
        {Grids && lists && <Grids key={openings.value} model={model} lists={lists} />}
      </div>
      <InstanceText />
    </aside>
  );
}

function Objective({ reading: { model, objective } }: { reading: Reading }) {
  const options =
    description.value?.objectives.map((value) => ({ value, label: term(model, "metric", value) })) ?? [];
  return options.length > 1 ? (
    <Choice
      label={t("instance.objective")}
      value={objective}
      options={options}
      onChange={(objective) => editDocument((document) => ({ ...document, objective }), "alone")}
    />
  ) : null;
}
