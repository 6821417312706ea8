/** The paper's Figures 3 and 4: a task's modes with skill groups, and with named workers. */

import { number, t } from "../../i18n";
import { textOrNull } from "../../state/found";
import { remembered } from "../../state/workspace";
import { Select } from "../../ui/controls";
import { Figure, Term } from "../../ui/layout";
import type { CrewModes as Modes, Source } from "../../wasm/dandori";
import { edge } from "./edge";
import type { Plan } from "./plan";

const chosenTask = remembered("task", textOrNull);

export function CrewModes({ plan, source }: { plan: Plan; source: Source }) {
  const crewed = plan.tasks.map((task, index) => ({ ...task, index })).filter((task) => task.has_crew);
  // It opens on a task that has something to show: a crew of several, with others to spare.
  const hasChoice = (task: number) => {
    const places = plan.workers.flatMap(({ duties }) => duties.filter((duty) => duty[0] === task));
    const able = plan.workers.filter(({ skills }) => places.some(([, skill]) => skills.includes(skill)));
    return places.length > 1 && able.length > places.length;
  };
  const opening = crewed.slice(0, 50).find(({ index }) => hasChoice(index)) ?? crewed[0];
  const task = crewed.find(({ name }) => name === chosenTask.value) ?? opening;
  const modes = edge.useAsk(source, "crews", task ? { task: task.index, mode: task.mode } : null);
  const tools = (
    <Select
      aria-label={t("project.task")}
      value={task?.name ?? ""}
      options={crewed.map(({ name }) => ({ value: name, label: name }))}
      onChange={(name) => (chosenTask.value = name)}
    />
  );
  const brings = (worker: Plan["workers"][number], skill: string) =>
    worker.duties.some((duty) => duty[0] === task?.index && duty[1] === skill);
  const picked = (modes?.needs ?? []).flatMap(({ skill }) =>
    plan.workers.filter((worker) => brings(worker, skill)).map(({ name }) => name),
  );
  return (
    <Figure title={t("project.view.modes")} about={t("project.modes.about")} tools={tools}>
      {modes && <Contrast modes={modes} picked={picked} />}
    </Figure>
  );
}

function countOf({ count }: Modes): string {
  if (count === null) return t("project.modes.countless");
  if (count === 1) return t("project.modes.one");
  return Number.isSafeInteger(count)
    ? t("project.modes.count", { count })
    : t("project.modes.roughly", { count: count.toExponential(2).replace("e+", " × 10^") });
}

function Contrast({ modes, picked }: { modes: Modes; picked: string[] }) {
  const isPicked = (crew: string[]) =>
    crew.length === picked.length && crew.every((name, at) => name === picked[at]);
  const places = modes.needs.flatMap(({ skill, count }) => Array.from({ length: count }, () => skill));
  const person = (name: string, at: number) => (
    <span key={at} class="person">
      {name}
      {modes.needs.length > 1 && <small> {places[at]}</small>}
    </span>
  );
  const isPartial = modes.count === null || modes.count > modes.crews.length;
  const crews =
    picked.length === places.length && !modes.crews.some(isPicked) ? [...modes.crews, picked] : modes.crews;
  return (
    <>
      <ul class="project-needs">
        {modes.needs.map(({ skill, count, able }) => (
          <li key={skill}>
            {t("project.modes.need", { count, skill, able: able.length })} <strong>{able.join(", ")}</strong>
          </li>
        ))}
      </ul>
      <div class="project-contrast">
        <section>
          <h3>
            <Term about={t("project.modes.groups.about")}>{t("project.modes.groups")}</Term>
          </h3>
          <p>{t("project.modes.one")}</p>
          <ul>
            <li class="unknown">{places.map((_, at) => person("?", at))}</li>
          </ul>
          <p class="about">{t("project.modes.groups.note")}</p>
        </section>
        <section>
          <h3>
            <Term about={t("project.modes.named.about")}>{t("project.modes.named")}</Term>
          </h3>
          <p>
            {countOf(modes)} {isPartial && t("project.modes.first", { count: number(modes.crews.length) })}
          </p>
          <ul aria-label={t("project.modes.named")}>
            {crews.map((crew, index) => (
              <li key={index} class={isPicked(crew) ? "picked" : undefined}>
                {crew.map(person)}
                {isPicked(crew) && <strong>{t("project.modes.picked")}</strong>}
              </li>
            ))}
          </ul>
          <p class="about">{t("project.modes.named.note")}</p>
        </section>
      </div>
    </>
  );
}
