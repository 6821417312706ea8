/** What an experiment's factors, levels and cells are called. */
import { algorithmName, language, lookUp, term } from "../i18n";
import type { Findings } from "../wasm/dandori";
import { t } from "./words";

export interface Naming {
  factor(factor: string): string;
  /** Under its factor's heading. */
  level(factor: string, level: string): string;
  /** By itself, in a sentence. Empty if it is not worth saying. */
  setting(factor: string, level: string): string;
}

const OWN = { algorithm: "run.algorithm", evaluations: "run.evaluations", objective: "instance.objective" };

/** A sweep's levels are as the user typed them. */
export function sweepNaming(model: string): Naming {
  const name = (factor: string) => {
    const key = Object.entries(OWN).find(([known]) => known === factor)?.[1];
    return (key && lookUp(key)) ?? term(model, "parameter", factor);
  };
  return {
    factor: name,
    level: (_, level) => level,
    setting(factor, level) {
      if (factor === "objective") return term(model, "metric", level);
      if (factor === "algorithm") return algorithmName(model, level);
      return t("experiment.setTo", { factor: name(factor), level: term(model, "option", level) });
    },
  };
}

/** A cell by its levels of the factors at these `places`. */
export function cellName(
  { factors, cells }: Findings,
  naming: Naming,
  cell: number,
  places: number[],
): string {
  const settings = places.map((place) =>
    naming.setting(factors[place] ?? "", cells[cell]?.levels[place] ?? ""),
  );
  return new Intl.ListFormat(language.value).format(new Set(settings.filter(Boolean)));
}
