/** Each worker's own day, on the screen and on paper. */

import { render } from "preact";
import { t, timed } from "../../i18n";
import { textOrNull } from "../../state/found";
import { remembered } from "../../state/workspace";
import { Select } from "../../ui/controls";
import { Figure, useMore } from "../../ui/layout";
import { dutiesOf, type Plan, shiftsIn, taskFill, type Worker } from "./plan";

const SHOWN_AT_FIRST = 6;

/** Null for everyone. */
const chosenWorker = remembered("worker", textOrNull);

/** For each task, the names of its crew. */
function crewsOf(plan: Plan): string[][] {
  const crews = plan.tasks.map((): string[] => []);
  for (const { name, duties } of plan.workers) for (const [task] of duties) crews[task]?.push(name);
  return crews;
}

/** Prints a page for each worker, and nothing else of the page. */
function print(plan: Plan, workers: Worker[]) {
  document.querySelector(".project-print")?.remove();
  const sheets = document.body.appendChild(document.createElement("div"));
  sheets.className = "project-print";
  render(<Cards plan={plan} workers={workers} />, sheets);
  addEventListener("afterprint", () => sheets.remove(), { once: true });
  window.print();
}

export function Timetables({ plan }: { plan: Plan }) {
  const chosen = plan.workers.findIndex(({ name }) => name === chosenWorker.value);
  const workers = chosen < 0 ? plan.workers : plan.workers.slice(chosen, chosen + 1);
  const [most, more] = useMore(workers.length, SHOWN_AT_FIRST);
  const names = plan.workers.map(({ name }, value) => ({ value, label: name }));
  const tools = (
    <>
      <Select
        aria-label={t("project.timetable.whose")}
        value={chosen}
        options={[{ value: -1, label: t("project.timetable.everyone") }, ...names]}
        onChange={(index) => (chosenWorker.value = plan.workers[index]?.name ?? null)}
      />
      <button type="button" onClick={() => print(plan, workers)}>
        {t("project.timetable.print")}
      </button>
    </>
  );
  return (
    <Figure title={t("project.view.timetables")} about={t("project.timetable.about")} tools={tools}>
      <div class="project-timetables">
        <Cards plan={plan} workers={workers.slice(0, most)} />
      </div>
      {more}
    </Figure>
  );
}

function Cards({ plan, workers }: { plan: Plan; workers: Worker[] }) {
  const crews = crewsOf(plan);
  return (
    <>
      {workers.map((worker) => (
        <Card key={worker.name} plan={plan} worker={worker} crews={crews} />
      ))}
    </>
  );
}

function Card({ plan, worker, crews }: { plan: Plan; worker: Worker; crews: string[][] }) {
  const shifts = shiftsIn(plan, worker);
  const duties = dutiesOf(plan, worker);
  const breaks = shifts.slice(1).map(([end], index) => ({ start: shifts[index]?.[1] ?? 0, end, duty: null }));
  const lines = [...duties.map((duty) => ({ ...duty, duty })), ...breaks].sort((a, b) => a.start - b.start);
  const hours = (worker.shifts ?? []).slice(0, Math.max(1, shifts.length)).map((shift) => shift.join("–"));
  const share = (time: number) =>
    `${(100 * Math.min(time, plan.makespan)) / Math.max(plan.frame.tick, plan.makespan)}%`;
  const place = (from: number, to: number) => ({ left: share(from), right: `calc(100% - ${share(to)})` });
  return (
    <article class="project-timetable" aria-label={worker.name}>
      <h3>
        {worker.name} <small>{worker.skills.join(", ")}</small>
      </h3>
      <p class="about">
        {worker.shifts
          ? t("project.timetable.shifts", { shifts: hours.join(", ") || "–" })
          : t("project.timetable.always")}{" "}
        {t("project.timetable.load", {
          working: timed(worker.working, plan.frame.time_unit),
          present: timed(worker.present, plan.frame.time_unit),
        })}
      </p>
      <div class="strip" aria-hidden="true">
        {shifts.map(([from, to]) => (
          <i key={from} style={place(from, to)} />
        ))}
        {duties.map(({ index, start, end }) => (
          <b key={index} style={{ ...place(start, end), background: taskFill(plan, index) }} />
        ))}
      </div>
      {duties.length === 0 ? (
        <p>{t("project.timetable.idle")}</p>
      ) : (
        <table>
          <thead class="visually-hidden">
            <tr>
              <th scope="col">{t("project.time")}</th>
              <th scope="col">{t("project.task")}</th>
            </tr>
          </thead>
          <tbody>
            {lines.map((line) => (
              <tr key={line.start}>
                <th scope="row">{`${line.start}–${line.end}`}</th>
                <td>
                  {line.duty ? (
                    <Duty
                      plan={plan}
                      duty={line.duty}
                      mates={crews[line.duty.index]?.filter((name) => name !== worker.name)}
                    />
                  ) : (
                    <small>{t("project.timetable.break")}</small>
                  )}
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
    </article>
  );
}

function Duty({
  plan,
  duty,
  mates,
}: {
  plan: Plan;
  duty: ReturnType<typeof dutiesOf>[number];
  mates?: string[];
}) {
  return (
    <>
      <i class="key" style={{ background: taskFill(plan, duty.index) }} /> {duty.name}{" "}
      <small>
        {mates?.length
          ? t("project.timetable.with", { skill: duty.skill, names: mates.join(", ") })
          : duty.skill}
      </small>
    </>
  );
}
