/** What the worker does for the experiments. */
import { type Design, Lab, type TrialRecord } from "../wasm/dandori";

/** The experiment whose runs this worker is given. */
let joined: Lab | undefined;

function consult<Result>(design: Design, ask: (lab: Lab) => Result): Result {
  const lab = new Lab(design);
  try {
    return ask(lab);
  } finally {
    lab.free();
  }
}

export const experimentMethods = {
  rehearse: (design: Design) => consult(design, (lab) => lab.rehearse()),
  findings: (design: Design, records: TrialRecord[]) => consult(design, (lab) => lab.findings(records)),
  experimentCsv: (design: Design, records: TrialRecord[], table: string) =>
    consult(design, (lab) => lab.csv(records, table)),
  trialOpening: (design: Design, run: number) => consult(design, (lab) => lab.opening(run)),
  joinExperiment(design: Design) {
    joined = new Lab(design);
  },
  advanceTrial(run: number, milliseconds: number) {
    if (!joined) throw new Error("This worker has joined no experiment.");
    return joined.advance(run, milliseconds);
  },
};
