/** What these lessons share: small shops, their tables, and orders that no method makes. */
import { desk } from "../../../engine/client";
import { algorithmName, language } from "../../../i18n";
import { Bars, Chart, Facts } from "../../../lessons/figures";
import { example, metricOf, type Run } from "../../../lessons/running";
import { must } from "../../../lessons/script";
import type { Source } from "../../../wasm/dandori";
import type { MachinesDocument, MachinesJobEntry } from "../../../wasm/declarations";
import { edge } from "../edge";
import { t } from "./words";

export interface Shop {
  source: Source;
  document: MachinesDocument;
  names: string[];
}

async function shopIn(source: Source): Promise<Shop> {
  const document = await edge.read(source);
  return { source, document, names: document.jobs.map(({ name }) => String(name)) };
}

export const exampleShop = async (name: string) => shopIn(await example(`machines/${name}`));

/** A lesson's own. Its jobs are called A, B, C and so on. */
export async function shopOf(keys: Partial<MachinesDocument>, jobs: Omit<MachinesJobEntry, "name">[]) {
  const named = jobs.map((job, at) => ({ name: String.fromCharCode(65 + at), ...job }));
  const document = { model: "machines", ...keys, jobs: named };
  return shopIn({ text: must(await desk.call("rewriteDraft", { text: 'model = "machines"\n' }, document)) });
}

export const changed = async ({ source }: Shop, keys: Partial<MachinesDocument>) =>
  shopIn(await edge.edited(source, (document) => Object.assign(document, keys)));

/** Its first jobs alone, for a workspace that should not give the next step away. */
export const cutShort = (shop: Shop, jobs: number) =>
  changed(shop, { jobs: shop.document.jobs.slice(0, jobs) });

export const jobOf = ({ document }: Shop, name: string) =>
  must(document.jobs.find((job) => job.name === name));
export const rowsOf = ({ answer }: Run, name: string) =>
  answer.outcome.schedule.filter(({ item }) => item === name).sort((a, b) => a.start - b.start);
export const endOf = (solved: Run, name: string) => must(rowsOf(solved, name).at(-1)).end;
/** The jobs by their starts. */
export const orderOf = ({ answer }: Run) => edge.detailsOf(answer).homework.jobs.map(([name]) => name);
export const inWords = (parts: string[]) => new Intl.ListFormat(language.value).format(parts);
export const arrows = (names: string[]) => names.join(" → ");
/** A measure's formula with the schedule's numbers in it. */
export const formulaOf = ({ answer }: Run, measure: string) =>
  must(edge.detailsOf(answer).homework.formulas[measure])[1];
export const methodName = ({ settings }: Run) => algorithmName("machines", settings?.algorithm ?? "auto");

/** The checked schedule that takes the jobs in this order, and its chart with some of them outlined. */
export async function inOrder({ source, names }: Shop, order: string[]) {
  const queues = [order.map((name) => names.indexOf(name))];
  const { solution, frame, metrics } = await desk.call("attempt", source, { queues }, {});
  const rows = solution.schedule;
  return {
    metrics,
    endOf: (name: string) => must(rows.findLast(({ item }) => item === name)).end,
    chart: (title: string, outlined: string[] = []) => (
      <Chart model="machines" {...{ title, rows, frame }} marks={({ item }) => outlined.includes(item)} />
    ),
  };
}

/** A column for each job, as exercises in books have it. */
export function Jobs({ shop: { document, names } }: { shop: Shop }) {
  const { jobs, machines } = document;
  const times = Array.isArray(machines) && machines.length > 1 ? machines : [t("lessons.job.time")];
  const optional = (["release", "due", "weight", "after"] as const)
    .filter((key) => jobs.some((job) => job[key] !== undefined))
    .map((key) => [
      t(`lessons.job.${key}`),
      ...jobs.map((job) => String(job[key] ?? (key === "release" ? 0 : "–"))),
    ]);
  const timed = times.map((title, at) => [
    String(title),
    ...jobs.map(({ time }) => String([time].flat()[at])),
  ]);
  return (
    <Facts
      title={t("lessons.jobs")}
      headings={[t("machines.player.item"), ...names]}
      rows={[...timed, ...optional]}
    />
  );
}

/** One measure of several runs, each under its method's name unless `labels` has another. */
export function Compared({
  measure,
  runs,
  labels = [],
}: {
  measure: Measure;
  runs: Run[];
  labels?: (string | undefined)[];
}) {
  const bars = runs.map((each, at) => ({
    label: labels[at] ?? methodName(each),
    value: metricOf(each, measure),
  }));
  return <Bars title={t(`metric.${measure}`)} about={t("lessons.lessIsBetter")} bars={bars} />;
}

type Measure =
  "total_tardiness" | "total_completion" | "makespan" | "max_lateness" | "weighted_completion" | "late_jobs";
