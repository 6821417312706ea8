import type { ComponentChildren } from "preact";
import { useMemo } from "preact/hooks";
import { Gantt } from "../../charts/gantt/Gantt";
import { fill } from "../../charts/palette";
import { Evolution } from "../../evolution/Evolution";
import { number, t, term } from "../../i18n";
import { textOrNull } from "../../state/found";
import { remembered, type Shown } from "../../state/workspace";
import { Select } from "../../ui/controls";
import { Figure, Table, Term } from "../../ui/layout";
import type { Answer, ShopDetails } from "../../wasm/dandori";
import { AnswerTabs } from "../../workspace/AnswerTabs";
import { KeptRuns } from "../../workspace/KeptRuns";
import { later } from "../../workspace/later";
import { Measures } from "../../workspace/Measures";
import { Rules } from "../../workspace/Rules";
import type { ModelViews } from "..";
import { edge } from "./edge";
import { Knobs } from "./Knobs";

const GraphPlayer = later(async () => (await import("./graph/GraphPlayer")).GraphPlayer);
const SkillMap = later(async () => (await import("./SkillMap")).SkillMap);

/** The job whose critical path is shown. */
const chosenJob = remembered("job", textOrNull);

/** Stock is then a goal, and it is drawn in each job's own row. */
const isRanked = ({ outcome }: Answer) => outcome.objective === "tardiness_then_stock_then_work";

function ShopAnswer({ shown }: { shown: Shown }) {
  const { answer, reading } = shown;
  const { roster, metrics, objective } = answer.outcome;
  const { jobs } = edge.detailsOf(answer);
  const contents = {
    rules: () => <Rules shown={shown} />,
    jobs: () => <JobEnds jobs={jobs} weighted={objective === "weighted_tardiness"} />,
    skills: roster && (() => <SkillMap shop={edge.documentOf(reading)} roster={roster} />),
    measures: () => <Measures model="jobshop" metrics={metrics} />,
    runs: () => <KeptRuns suggested={["pga", "oga", objective === "makespan" ? "mwkr" : "atc"]} />,
  };
  const tabs = Object.entries(contents).flatMap(([name, content]) =>
    content ? [{ name, title: term("jobshop", "tab", name), content }] : [],
  );
  return (
    <>
      <Evolution shown={shown} chart={(answer, note) => <ShopChart answer={answer} note={note} />}>
        <GraphPlayer
          shown={shown}
          chart={(button, refusal) => (
            <ShopChart answer={answer} note={button}>
              {refusal}
            </ShopChart>
          )}
        />
      </Evolution>
      <AnswerTabs tabs={tabs} />
    </>
  );
}

interface ChartProps {
  answer: Answer;
  /** Among the tools. */
  note?: ComponentChildren;
  children?: ComponentChildren;
}

function ShopChart({ answer, note, children }: ChartProps) {
  const { schedule } = answer.outcome;
  const { jobs, causes } = edge.detailsOf(answer);
  const chosen = jobs.findIndex(({ name }) => name === chosenJob.value);
  const job = jobs[chosen];
  const choose = (index: number | null) => {
    chosenJob.value = jobs[index ?? -1]?.name ?? null;
  };
  const path = useMemo(() => {
    const rows = new Set<number>();
    for (let row = job?.last_row ?? null; row !== null; row = causes[row] ?? null) rows.add(row);
    return rows;
  }, [job, causes]);
  if (!answer.frame) return null;

  const paths = jobs.map(({ name }, value) => ({ value, label: t("jobshop.path.of", { job: name }) }));
  const tools = (
    <>
      {note}
      <Select
        aria-label={t("jobshop.path")}
        value={chosen}
        options={[{ value: -1, label: t("jobshop.path.none") }, ...paths]}
        onChange={choose}
      />
    </>
  );
  const foreign = [...path].filter((row) => schedule[row]?.item !== job?.name).length;
  return (
    <Gantt
      key={isRanked(answer)}
      model="jobshop"
      by={isRanked(answer) ? "item" : "resource"}
      rows={schedule}
      frame={answer.frame}
      marked={path}
      chosen={{ value: job ? chosen : null, onChange: choose }}
      tools={tools}
    >
      {children}
      {job && (
        <p>
          <Term about={t("jobshop.path.about")}>{t("jobshop.path")}</Term>
          {": "}
          {t(foreign > 0 ? "jobshop.path.held" : "jobshop.path.free", {
            job: job.name,
            end: job.end,
            steps: path.size,
            foreign,
          })}
        </p>
      )}
    </Gantt>
  );
}

function JobEnds({ jobs, weighted }: { jobs: ShopDetails["jobs"]; weighted: boolean }) {
  type Job = (typeof jobs)[number];
  const name = (job: Job, index: number) => (
    <span class="row">
      <i class="key" style={{ background: fill(index) }} />
      {job.name}
    </span>
  );
  const lateness = ({ tardiness }: Job) =>
    tardiness > 0 ? <span class="late">{number(tardiness)}</span> : "–";
  const dated = [
    { title: t("jobshop.due"), numeric: true, cell: ({ due }: Job) => (due === null ? "–" : number(due)) },
    { title: t("jobshop.lateBy"), numeric: true, cell: lateness },
    {
      title: t("jobshop.inStock"),
      numeric: true,
      cell: ({ earliness }: Job) => (earliness > 0 ? number(earliness) : "–"),
    },
  ];
  const columns = [
    { title: t("jobshop.job"), cell: name },
    ...(weighted
      ? [{ title: t("jobshop.weight"), numeric: true, cell: (job: Job) => number(job.weight) }]
      : []),
    { title: t("jobshop.end"), numeric: true, cell: (job: Job) => number(job.end) },
    ...(jobs.some(({ due }) => due !== null) ? dated : []),
  ];
  return (
    <Figure title={t("jobshop.tab.jobs")}>
      <Table label={t("jobshop.tab.jobs")} rows={jobs} columns={columns} />
    </Figure>
  );
}

export const views: ModelViews = {
  Knobs,
  Answer: ShopAnswer,
  tables: ({ answer }) => (answer.outcome.roster ? ["jobs", "roster"] : ["jobs", "graph"]),
};
