/** The words and sums beside the graph: what the recursion does at this step. */
import { t } from "../../i18n";
import { Table } from "../../ui/layout";
import type { BatchCandidate, BatchMap, BatchStep } from "../../wasm/dandori";
import type { Vertex } from "./scene";
import type { Place } from "./walk";

const MOST_SIZES = 30;

type Objective = "earliness" | "flow_time";

const name = ([units, batches]: Vertex) =>
  t("batch.walk.vertex", { units: `${units}`, batches: `${batches}` });

interface Props {
  map: BatchMap;
  at: Place;
  step: BatchStep | undefined;
  /** The value of the best path. */
  length: number | undefined;
  objective: Objective;
}

export function Working(props: Props) {
  const { at, step } = props;
  return (
    <div class="stack working">
      <p aria-live="polite">{sentences(props).join(" ")}</p>
      {at === null && <p class="about">{t("batch.walk.hint")}</p>}
      {step && step.edges > 0 && <Candidates step={step} />}
    </div>
  );
}

function sentences({ map: { path, due_sum }, at, step, length: value = 0, objective }: Props): string[] {
  const sizeOf = (batch: number) => (path[batch]?.[0] ?? 0) - (path[batch - 1]?.[0] ?? 0);
  const batches = path.length - 1;
  if (at === null) {
    const sizes = Array.from({ length: Math.min(batches, MOST_SIZES) }, (_, index) => sizeOf(index + 1));
    return [
      t("batch.walk.path", { sizes: [...sizes, ...(batches > MOST_SIZES ? ["…"] : [])].join(" + ") }),
      t(`batch.walk.result.${objective}`, { value, sum: due_sum, earliness: due_sum - value }),
    ];
  }
  if (typeof at === "number") {
    const [vertex, to] = [name(path[batches - at] ?? [0, 0]), name(path[batches - at + 1] ?? [0, 0])];
    const number = batches - at + 1;
    return [
      at === 0
        ? t("batch.walk.end", { vertex, value })
        : t("batch.walk.traced", { vertex, to, number, size: sizeOf(number) }),
    ];
  }
  if (!step) return [];
  if (step.vertex[1] === 0) return [t("batch.walk.origin")];
  return [
    t("batch.walk.at", { vertex: name(step.vertex), time: step.time }),
    step.value === null ? t("batch.walk.none") : t(`batch.walk.${objective}`, { value: step.value }),
  ];
}

function Candidates({ step: { vertex, time, best, candidates, edges } }: { step: BatchStep }) {
  const sum = ({ from, fate, sum }: BatchCandidate) => {
    if (!sum) return fate !== "kept" && <span class="about">{t(`batch.fate.${fate}`)}</span>;
    const formula = t("batch.walk.formula", { before: sum[0], time, size: vertex[0] - from, total: sum[1] });
    return from === best ? <strong class="is-optimum">{t("batch.walk.best", { formula })}</strong> : formula;
  };
  return (
    <>
      <h3>{t("batch.walk.candidates", { vertex: name(vertex) })}</h3>
      <Table
        label={t("batch.walk.candidates", { vertex: name(vertex) })}
        rows={candidates}
        columns={[
          { title: t("batch.walk.from"), cell: ({ from }) => name([from, vertex[1] - 1]) },
          { title: t("batch.walk.sum"), cell: sum },
        ]}
      />
      {edges > candidates.length && (
        <p class="about">{t("batch.walk.some", { count: candidates.length, edges })}</p>
      )}
    </>
  );
}
