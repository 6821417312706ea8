/** Job shops: what a rule cannot do, the disjunctive graph, and the shifting bottleneck. */

import { say } from "../../../i18n";

import { Bars, Facts } from "../../../lessons/figures";
import { atStep, bestOf, example, type Run, run, runEach, scoreOf, stepsOf } from "../../../lessons/running";
import { type Lesson, least, must, oneOf } from "../../../lessons/script";
import type { GraphNode, ShopArc, Source, Step } from "../../../wasm/dandori";
import { DisjunctiveGraph } from "../graph/DisjunctiveGraph";
import { explore } from "../graph/exploring";
import { t } from "./words";

const RULES = ["fifo", "spt", "lpt", "mwkr"];
const bestRule = async (source: Source) =>
  bestOf(await runEach(RULES, (algorithm) => run(source, { algorithm })));

async function graphOf({ source, answer }: Run, reverse?: ShopArc) {
  const found = await explore(source, answer.packed, reverse);
  return must("graph" in found ? found.graph : null);
}

function Makespans({ bars }: { bars: { label: string; value: number }[] }) {
  return <Bars title={t("metric.makespan")} about={t("lessons.lessIsBetter")} bars={bars} />;
}

async function wait() {
  const source = await example("jobshop/worth-waiting");
  const [before, after] = [await bestRule(source), await run(source, { algorithm: "giffler_thompson" })];
  const active = after.answer.outcome.schedule;
  const held = must(
    before.answer.outcome.schedule.find(({ item, step, start }) =>
      active.some((row) => row.item === item && row.step === step && row.start > start),
    ),
  );
  const machine = must(held.resources[0]);
  const awaited = must(active.find((row) => row.resources.includes(machine) && row.start > held.start));
  const [ruled, answer] = [scoreOf(before), scoreOf(after)];
  const bars = [
    { label: t("lessons.bottleneck.bestRule"), value: ruled },
    { label: t("jobshop.algorithm.giffler_thompson"), value: answer },
  ];
  return {
    values: {
      machine,
      held: held.item,
      free: held.start,
      job: awaited.item,
      arrival: awaited.start,
      ruled,
      answer,
    },
    question: { answer },
    before,
    after,
    worked: <Makespans bars={bars} />,
  };
}

async function threeJobs() {
  const solved = await run(await example("jobshop/three-jobs"), { algorithm: "lpt" });
  return { after: { ...solved, view: { graph: true } }, graph: await graphOf(solved) };
}

async function head() {
  const { after, graph } = await threeJobs();
  const { operations } = graph;
  const arcs = graph.arcs.map((arc) => ({ ...arc, mark: "plain" as const }));
  const endsBefore = (index: number) =>
    arcs
      .filter(({ to }) => to === index)
      .map(({ from }) => must(operations[from]))
      .map(({ head, time }) => head + time);
  const asked = operations.findLastIndex((_, index) => new Set(endsBefore(index)).size > 1);
  const { job, machine, head: answer } = must(operations[asked]);
  const [byRoute = 0, byMachine = 0] = endsBefore(asked);
  const drawing = (isKnown: (head: number) => boolean) => {
    const nodes = operations.map(
      ({ head }, index): GraphNode => ({
        figures: [isKnown(head) ? String(head) : null],
        mark: index === asked ? "fresh" : "plain",
      }),
    );
    return <DisjunctiveGraph {...{ operations, nodes, arcs }} />;
  };
  return {
    values: { job, machine, byRoute, byMachine, answer, makespan: graph.makespan },
    question: { answer },
    after,
    given: drawing((head) => head < answer),
    worked: drawing(() => true),
  };
}

async function reverse() {
  const { after, graph } = await threeJobs();
  const { operations, nodes, arcs } = graph;
  const bars = [];
  for (const { from, to, mark } of arcs) {
    const [first, second] = [must(operations[from]), must(operations[to])];
    const reversed = first.job !== second.job && (await graphOf(after, { from, to }));
    if (!reversed || reversed.cycle_arc) continue;
    const note = mark === "critical" ? t("lessons.bottleneck.critical") : undefined;
    bars.push({ label: `${first.machine}: ${first.job} → ${second.job}`, value: reversed.makespan, note });
  }
  return {
    values: { makespan: graph.makespan, best: Math.min(...bars.map(({ value }) => value)) },
    question: least(bars),
    after,
    given: <DisjunctiveGraph {...{ operations, nodes, arcs }} />,
    worked: <Makespans bars={bars} />,
  };
}

/** The shifting bottleneck on four parts, up to its first step with this reason. */
async function shifting(reason: string) {
  const settings = { algorithm: "shifting_bottleneck" };
  const solved = await run(await example("jobshop/four-parts"), settings);
  const all = await stepsOf(solved);
  const step = must(all.find((one) => one.reason.code === `jobshop.${reason}`));
  return { steps: all.slice(0, step.index + 1), step, after: atStep(solved, step) };
}

async function choose() {
  const { steps, step, after } = await shifting("bottleneck");
  const { nodes, arcs } = must(steps.flatMap(({ exhibits }) => exhibits).find((one) => one.kind === "graph"));
  const { operations } = await graphOf(after);
  const bars = must(steps.at(-2)).candidates.map(({ item, figures }) => ({
    label: item,
    value: must(figures[0]?.value),
    marked: item === step.reason.arguments.machine,
  }));
  return {
    values: { ...step.reason.arguments, length: must(steps[1]?.reason.arguments.length) },
    question: least(bars.map(({ label, value }) => ({ label, value: -value }))),
    after,
    given: <DisjunctiveGraph {...{ operations, nodes, arcs }} />,
    worked: <Bars title={t("lessons.bottleneck.lmax")} bars={bars} />,
  };
}

async function again() {
  const { steps, step, after } = await shifting("order_changed");
  const fixed = steps.filter(({ reason }) => reason.code === "jobshop.fixed");
  const lastOf = (step?: Step) =>
    must(step?.exhibits.find((one) => one.kind === "strip")?.slots.at(-1)?.label);
  // The step lists them in the best order, which would give the answer away.
  const jobs = step.candidates.toSorted((a, b) => a.item.localeCompare(b.item));
  const given = 3;
  const bars = [
    { label: t("lessons.bottleneck.bestRule"), value: scoreOf(await bestRule(after.source)) },
    { label: t("jobshop.algorithm.shifting_bottleneck"), value: scoreOf(after) },
  ];
  return {
    values: {
      ...step.reason.arguments,
      second: must(fixed.at(-1)?.reason.arguments.machine),
      old: lastOf(fixed[0]),
      job: lastOf(step),
      makespan: scoreOf(after),
    },
    question: oneOf(
      jobs.map(({ item }) => item),
      lastOf(step),
    ),
    after,
    given: (
      <Facts
        title={must(step.reason.arguments.machine)}
        headings={[t("jobshop.job"), ...step.columns.slice(0, given).map(say)]}
        rows={jobs.map(({ item, figures }) => [
          item,
          ...figures.slice(0, given).map(({ value }) => must(value)),
        ])}
      />
    ),
    worked: <Makespans bars={bars} />,
  };
}

export const bottleneck: Lesson = {
  id: "bottleneck",
  unit: 7,
  topics: ["dispatch", "disjunctive"],
  minutes: 20,
  steps: { wait, head, reverse, choose, again },
};
