/** The project's parts of the task panel. */

import type { ChosenTask } from "../../../challenges/TaskPanel";
import { t } from "../../../i18n";
import { Choice } from "../../../ui/controls";
import type { Reading } from "../../../wasm/dandori";
import type { ModeEntry } from "../../../wasm/declarations";
import { edge } from "../edge";

function modeText({ duration = 0, uses, crew }: ModeEntry): string {
  const needs = [...Object.entries(crew ?? {}), ...Object.entries(uses ?? {})].filter(
    ([, count]) => count > 0,
  );
  return [t("challenge.takes", { duration }), ...needs.map(([name, count]) => `${name} ×${count}`)].join(
    ", ",
  );
}

/** A project's workers, in the order of their numbers. */
export const staffOf = (reading: Reading) =>
  (edge.documentOf(reading).workers ?? []).map(({ name, skills }) => ({
    name: String(name),
    skills: [skills].flat().map(String),
  }));

/** A project task's mode, and who fills each place of its crew. */
export function Staffing({ reading, row, task, change }: ChosenTask & { reading: Reading }) {
  const written = edge.documentOf(reading).tasks[task];
  if (!written) return null;
  const staff = staffOf(reading);
  const number = (name: string) => staff.findIndex((worker) => worker.name === name);
  const places = Object.entries(row.crew ?? {}).flatMap(([skill, names]) =>
    names.map((name, index) => ({ skill, name, label: names.length > 1 ? `${skill} ${index + 1}` : skill })),
  );
  return (
    <>
      <Choice
        label={t("challenge.mode")}
        value={row.mode ?? "1"}
        options={(written.modes ?? [written]).map((mode, index) => ({
          value: String(index + 1),
          label: `${index + 1}: ${modeText(mode)}`,
        }))}
        onChange={(mode) => change({ mode: Number(mode) - 1 })}
      />
      {places.map(({ skill, name, label }) => (
        <Choice
          key={label}
          label={t("challenge.place", { skill: label })}
          value={name}
          options={staff
            .filter((worker) => worker.name === name || worker.skills.includes(skill))
            .map((worker) => ({ value: worker.name, label: worker.name }))}
          onChange={(other) => change({ workers: [number(name), number(other)] })}
        />
      ))}
    </>
  );
}

/** What a project's task must wait for, which the chart does not show. */
export function Conditions({ reading, task }: { reading: Reading; task: number }) {
  const { after, release, deadline } = edge.documentOf(reading).tasks[task] ?? {};
  const links = [after ?? []].flat().map((link) => {
    if (typeof link !== "object") return String(link);
    const how = [link.type?.replace("FS", ""), link.lag ? `+${link.lag}` : ""].filter(Boolean).join(" ");
    return how ? `${link.task} (${how})` : String(link.task);
  });
  const sentences = [
    links.length > 0 ? t("challenge.after", { tasks: links.join(", ") }) : t("challenge.after.none"),
    release ? t("challenge.release", { release }) : "",
    deadline === undefined ? "" : t("challenge.deadline", { deadline }),
  ];
  return <p>{sentences.join(" ")}</p>;
}
