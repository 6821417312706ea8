/** The few sentences that answer an experiment's question. */
import { term } from "../i18n";
import { Term } from "../ui/layout";
import type { Conclusion as Computed, Findings } from "../wasm/dandori";
import type { Bench } from "./bench";
import { cellName, type Naming } from "./naming";
import { t } from "./words";

const THREE_FIGURES = new Intl.NumberFormat("en", { maximumSignificantDigits: 3 });
const WHOLE = new Intl.NumberFormat("en", { maximumFractionDigits: 0 });
const brief = (value: number) =>
  (Math.abs(value) < 100 ? THREE_FIGURES : WHOLE).format(Math.round(value * 1e6) / 1e6 + 0).replace("-", "−");

interface Props {
  bench: Bench;
  naming: Naming;
  /** The cells on show, if not all. The sentence is about these. */
  cells?: number[];
}

export function Conclusion({ bench, naming, cells }: Props) {
  const findings = bench.results.value?.findings;
  const found = findings?.conclusions.find((each) =>
    each.cells.every((cell) => cells?.includes(cell) ?? true),
  );
  const isRunning = bench.phase.value === "running";
  if (!found && !isRunning) return null;
  return (
    <section class="card conclusion" aria-label={t("experiment.answer")} aria-busy={isRunning}>
      {findings && found ? (
        <Sentence {...{ findings, found, naming }} />
      ) : (
        <p class="about">{t("experiment.answer.coming")}</p>
      )}
    </section>
  );
}

function Sentence({ findings, found, naming }: { findings: Findings; found: Computed; naming: Naming }) {
  const { measure, varied, seeds, difference } = found;
  if (!difference) return <p>{t("experiment.answer.tooFew")}</p>;
  const name = (cell: number) => t("experiment.quoted", { name: cellName(findings, naming, cell, varied) });
  const fixed = [...findings.factors.keys()].filter((place) => !varied.includes(place));
  const scope = cellName(findings, naming, difference.best, fixed);

  const verdict = t(difference.is_clear ? "experiment.answer.clear" : "experiment.answer.unclear", {
    best: name(difference.best),
    other: name(difference.other),
  });
  const figures = t("experiment.answer.figures", {
    measure: term(findings.model, "metric", measure),
    best: brief(difference.best_mean),
    other: brief(difference.other_mean),
    gap: brief(difference.mean),
  });
  const interval = { low: brief(difference.low), high: brief(difference.high), seeds };
  const ties = difference.ties.map(name).join(t("experiment.or"));
  return (
    <p>
      <strong>{verdict}</strong>
      {scope && t("experiment.answer.scope", { scope })}
      {figures}
      <Term about={t("experiment.answer.interval.about")}>{t("experiment.answer.interval", interval)}</Term>
      {t("experiment.answer.end")}
      {ties && t("experiment.answer.ties", { ties, best: name(difference.best) })}
    </p>
  );
}
