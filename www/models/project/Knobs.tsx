import { useState } from "preact/hooks";
import { t } from "../../i18n";
import { extend } from "../../state/editing";
import { Choice, NumberBox } from "../../ui/controls";
import type { Reading } from "../../wasm/dandori";
import { edge } from "./edge";

/** A valid project as its JSON gives it: the keys that the controls read. A name may be a number. */
const MOST_CAPACITIES = 6;
const DUE_FACTOR = 1.5;

const setCapacity = (index: number, capacity: number | undefined) =>
  edge.edit(({ resources }) => {
    const resource = resources?.[index];
    if (resource && capacity !== undefined) resource.capacity = capacity;
  });

const hireLike = (name: string) =>
  edge.edit(({ workers = [], resources = [] }) => {
    const taken = new Set([...workers, ...resources].map((named) => String(named.name)));
    let copy = 2;
    while (taken.has(`${name} ${copy}`)) copy++;
    const model = workers.find((worker) => String(worker.name) === name);
    if (model) workers.push({ ...model, name: `${name} ${copy}` });
  });

const dismiss = (name: string) =>
  edge.edit((project) => {
    project.workers = project.workers?.filter((worker) => String(worker.name) !== name);
  });

export function Knobs({ reading }: { reading: Reading }) {
  const { resources = [], workers = [], tasks } = edge.documentOf(reading);
  const [wanted, setWorker] = useState("");
  const names = workers.map(({ name }) => String(name));
  const worker = names.includes(wanted) ? wanted : names[0];
  return (
    <>
      {resources.slice(0, MOST_CAPACITIES).map(
        ({ name, capacity, renewable }, index) =>
          typeof capacity === "number" && (
            <NumberBox
              key={name}
              label={t(renewable === false ? "project.knob.budget" : "project.knob.capacity", {
                name: String(name),
              })}
              min={0}
              max={1e9}
              value={capacity}
              onChange={(value) => setCapacity(index, value)}
            />
          ),
      )}
      {worker !== undefined && (
        <div class="project-staffing">
          <Choice
            label={t("project.worker")}
            value={worker}
            options={names.map((name) => ({ value: name, label: name }))}
            onChange={setWorker}
          />
          <button type="button" title={t("project.knob.hire.about")} onClick={() => hireLike(worker)}>
            {t("project.knob.hire")}
          </button>
          <button type="button" onClick={() => dismiss(worker)}>
            {t("project.knob.dismiss")}
          </button>
        </div>
      )}
      {tasks.every(({ due }) => due === undefined) && (
        <button
          type="button"
          title={t("project.knob.dues.about", { factor: DUE_FACTOR })}
          onClick={() => extend({ due_factor: DUE_FACTOR })}
        >
          {t("project.knob.dues")}
        </button>
      )}
    </>
  );
}
