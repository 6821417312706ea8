/** Run, Stop, the progress bar and the CSV files. */
import { desk } from "../engine/client";
import { explain, warn } from "../state/notices";
import { download } from "../ui/download";
import type { Design } from "../wasm/dandori";
import type { Bench } from "./bench";
import { t } from "./words";

/** `design` is what the form says now, or null while it cannot be run. */
export function Controls({ bench, design }: { bench: Bench; design: Design | null }) {
  const [phase, results] = [bench.phase.value, bench.results.value];
  const { ended, total, share, seconds } = bench.progress.value;
  const stale = results && phase !== "running" && JSON.stringify(results.design) !== JSON.stringify(design);
  const save = async (table: "summary" | "runs") => {
    if (!results) return;
    const text = await desk.call("experimentCsv", results.design, results.records, table);
    download(`${results.findings.experiment}-${table}.csv`, text);
  };
  return (
    <>
      <div class="row">
        <button type="button" class="primary" disabled={!design} onClick={() => design && bench.run(design)}>
          {t("experiment.run")}
        </button>
        <button type="button" disabled={phase !== "running"} onClick={() => bench.stop()}>
          {t("run.stop")}
        </button>
        <progress aria-label={t("run.progress")} value={share} />
        <p role="status" aria-busy={phase === "running"}>
          {t(`experiment.phase.${stale ? "stale" : phase}`, { ended, total, seconds: seconds.toFixed(1) })}
        </p>
        {(["summary", "runs"] as const).map((table) => (
          <button key={table} type="button" disabled={!results} onClick={() => save(table).catch(warn)}>
            {t("download.csv", { table: t(`experiment.table.${table}`) })}
          </button>
        ))}
      </div>
      {bench.failure.value !== null && (
        <p role="alert" class="refusal">
          {explain(bench.failure.value)}
        </p>
      )}
    </>
  );
}
