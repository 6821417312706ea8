import { sweepOf } from "../../../experiments/Sweep";
import type { Study } from "../../../experiments/studies";
import { withWords } from "../../../i18n";
import { words } from "./en";

withWords(words);

/** The paper's million would keep a class waiting. */
const CLASS_EVALUATIONS = 20_000;

export const studies: Study[] = [
  {
    ...sweepOf({ name: "ga", model: "jobshop", algorithm: "pga", evaluations: CLASS_EVALUATIONS }),
    paper: "experiment.ga.source",
  },
];
