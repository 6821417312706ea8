/** The project: modes from skills, shifts, an absence, and the bottleneck. */
import { desk } from "../../engine/client";
import { Bars, Facts } from "../figures";
import { bestOf, documentOf, edited, example, type Run, run, runEach, scoreOf } from "../running";
import { type Lesson, least, must } from "../script";
import { t } from "../words";

const SEARCH = { algorithm: "auto", evaluations: 3000 };

interface Project {
  resources: { capacity: number }[];
  workers: { name: string; skills: string[]; shifts?: number[][] }[];
  tasks: { name: string; duration: number; crew: Record<string, number> }[];
}

function People({ project: { workers, tasks } }: { project: Project }) {
  return (
    <div class="pair">
      <Facts
        title={t("lessons.workers")}
        headings={[t("lessons.worker"), t("lessons.skills"), t("lessons.shift")]}
        rows={workers.map(({ name, skills, shifts }) => [
          name,
          skills.join(", "),
          shifts?.map((span) => span.join("–")).join(", ") ?? t("lessons.always"),
        ])}
      />
      <Facts
        title={t("lessons.tasks")}
        headings={[t("lessons.task"), t("lessons.crew"), t("lessons.hours")]}
        rows={tasks.map(({ name, duration, crew }) => [
          name,
          Object.entries(crew)
            .map((need) => need.join(" × "))
            .join(", "),
          duration,
        ])}
      />
    </div>
  );
}

/** Who does each of the two tasks, and from when. */
function crewsOf({ answer }: Run) {
  const told = answer.outcome.schedule.map(({ item, start, end, crew = {} }) =>
    t("lessons.crewOf", { task: item, start, end, crew: Object.values(crew).flat().join(" + ") }),
  );
  return told.join(" ");
}

async function modes() {
  const source = await example("project/five-workers");
  const project = await documentOf<Project>(source);
  const reply = await desk.call("ask", source, { about: "crews", task: 0, mode: 0 });
  const { count, crews } = reply as { count: number; crews: string[][] };
  const task = must(project.tasks[0]).name;
  return {
    values: { task, crews: crews.map((crew) => crew.join(" + ")).join(", ") },
    question: { answer: count },
    after: { ...(await run(source, SEARCH)), view: { view: "modes", task } },
    given: <People project={project} />,
  };
}

async function shifts() {
  const source = await example("project/five-workers");
  const after = await run(source, SEARCH);
  return {
    values: { crews: crewsOf(after), bound: must(after.answer.outcome.bound) },
    question: { answer: scoreOf(after) },
    after: { ...after, view: { view: "shifts" } },
    given: <People project={await documentOf<Project>(source)} />,
  };
}

async function absence() {
  const usual = await example("project/five-workers");
  const [late, away, arrival] = ["α1", "β2", 4];
  const source = await edited<Project>(usual, (project) => {
    project.workers = project.workers.filter(({ name }) => name !== away);
    must(project.workers.find(({ name }) => name === late)).shifts = [[arrival, 10]];
  });
  const after = await run(source, SEARCH);
  return {
    values: { late, away, arrival, crews: crewsOf(after), usual: scoreOf(await run(usual, SEARCH)) },
    question: { answer: scoreOf(after) },
    after,
    given: <People project={await documentOf<Project>(source)} />,
  };
}

async function bottleneck() {
  const source = await example("project/lunch-boxes");
  const hire = (skill: string) => ({
    label: t("lessons.hire", { skill }),
    change: (project: Project) => project.workers.push({ name: "Gen", skills: [skill] }),
  });
  const oven = {
    label: t("lessons.oven"),
    change: (project: Project) => must(project.resources[0]).capacity++,
  };
  const offers = [oven, hire("prep"), hire("heating"), hire("packing")];
  const before = await run(source, SEARCH);
  const runs = await runEach(offers, async ({ change }) => run(await edited(source, change), SEARCH));
  const bars = runs.map((each, at) => ({ label: must(offers[at]).label, value: scoreOf(each) }));
  const [now, best] = [scoreOf(before), scoreOf(bestOf(runs))];
  return {
    values: { now, best, worst: Math.max(...runs.map(scoreOf)), evaluations: SEARCH.evaluations },
    question: least(bars),
    before: { ...before, view: { view: "usage" } },
    after: { ...bestOf(runs), view: { view: "usage" } },
    worked: (
      <Bars
        title={t("metric.makespan")}
        about={t("lessons.lessIsBetter")}
        bars={[{ label: t("lessons.asItIs"), value: now }, ...bars]}
      />
    ),
  };
}

export const project: Lesson = {
  id: "project",
  model: "project",
  minutes: 13,
  steps: { modes, shifts, absence, bottleneck },
};
