import { useState } from "preact/hooks";
import { t, term } from "../../i18n";
import { Select } from "../../ui/controls";
import { Figure, Scroller } from "../../ui/layout";
import { type ShopDocument, ShopDocumentKeys } from "../../wasm/declarations";
import "./jobshop.css";

/** More cells than this are shown one team at a time. */
const MOST_CELLS = 700;
const MOST_SHIFTS_IN_CELL = 3;

/** Each worker's skill on each machine, by team, with the shifts in which they run it. */
export function SkillMap({ shop, roster }: { shop: ShopDocument; roster: string[][] }) {
  const { machines, workers = [], period = ShopDocumentKeys.period.default } = shop;
  const teamCount = workers.length / machines.length;
  const [picked, setPicked] = useState(0);
  const paged = workers.length * machines.length > MOST_CELLS;
  const teams = Array.from({ length: teamCount }, (_, team) => team);
  const top = workers.reduce((most, { skill }) => Math.max(most, ...skill), 0);

  const teamRows = (team: number) => {
    const members = workers.filter(({ name }) => roster[team]?.includes(String(name)));
    const shifts = roster.flatMap((names, index) => (index % teamCount === team ? [{ names, index }] : []));
    const hours = shifts
      .slice(0, MOST_SHIFTS_IN_CELL)
      .map(({ index }) =>
        t("jobshop.shift", { shift: index + 1, from: index * period, to: (index + 1) * period }),
      );
    return (
      <tbody key={team}>
        <tr>
          <th scope="rowgroup" colSpan={machines.length + 1}>
            {t("jobshop.team", { team: team + 1 })}{" "}
            <small>{hours.join(", ") + (shifts.length > hours.length ? ", …" : "")}</small>
          </th>
        </tr>
        {members.map((worker) => (
          <tr key={worker.name}>
            <th scope="row">
              {worker.name} <small>{worker.class && term("jobshop", "class", worker.class)}</small>
            </th>
            {worker.skill.map((skill, machine) => (
              <Cell
                key={machine}
                skill={skill}
                share={skill / top}
                shifts={shifts
                  .filter(({ names }) => names[machine] === String(worker.name))
                  .map(({ index }) => index + 1)}
              />
            ))}
          </tr>
        ))}
      </tbody>
    );
  };
  const tools = paged && (
    <Select
      aria-label={t("jobshop.teams")}
      value={picked % teamCount}
      options={teams.map((value) => ({ value, label: t("jobshop.team", { team: value + 1 }) }))}
      onChange={setPicked}
    />
  );
  return (
    <Figure title={t("jobshop.skills")} about={t("jobshop.skills.about")} tools={tools}>
      <Scroller label={t("jobshop.skills")}>
        <table class="skills">
          <thead>
            <tr>
              <th scope="col">{t("jobshop.worker")}</th>
              {machines.map((machine) => (
                <th key={machine} scope="col">
                  {machine}
                </th>
              ))}
            </tr>
          </thead>
          {(paged ? [picked % teamCount] : teams).map(teamRows)}
        </table>
      </Scroller>
    </Figure>
  );
}

function Cell({ skill, share, shifts }: { skill: number; share: number; shifts: number[] }) {
  if (skill === 0) return <td class="unable">✕</td>;
  const background = `color-mix(in oklab, #3f9ad6 ${Math.round(share ** 2 * 100)}%, #f6fafd)`;
  return (
    <td class={shifts.length > 0 ? "skill assigned" : "skill"} style={{ background }}>
      {skill.toFixed(2)}
      {shifts.length > 0 && (
        <b>
          <span class="visually-hidden">{t("jobshop.inShift")} </span>
          {shifts.slice(0, MOST_SHIFTS_IN_CELL).join(",") + (shifts.length > MOST_SHIFTS_IN_CELL ? "…" : "")}
        </b>
      )}
    </td>
  );
}
