/** Who runs each machine of a job shop, a shift at a time. */

import { useState } from "preact/hooks";
import { t } from "../../../i18n";
import { Choice } from "../../../ui/controls";
import type { Edit, Reading } from "../../../wasm/dandori";
import { ShopDocumentKeys } from "../../../wasm/declarations";
import { edge } from "../edge";
import { SkillMap } from "../SkillMap";

interface Props {
  reading: Reading;
  roster: string[][];
  edit: (edit: Edit) => void;
}

export function Roster({ reading, roster, edit }: Props) {
  const shop = edge.documentOf(reading);
  const { machines, workers = [], period: length = ShopDocumentKeys.period.default } = shop;
  const [wanted, setPeriod] = useState(0);
  const period = Math.min(wanted, roster.length - 1);
  const teams = workers.length / machines.length;
  const teamOf = new Map(roster.slice(0, teams).flatMap((names, team) => names.map((name) => [name, team])));
  const options = (machine: number) =>
    workers.map(({ name, skill }, index) => {
      const values = { name: String(name), skill: (skill[machine] ?? 0).toFixed(2) };
      const team = teamOf.get(values.name) ?? 0;
      const label =
        team === period % teams
          ? t("challenge.roster.mate", values)
          : t("challenge.roster.other", { ...values, team: team + 1 });
      return { value: String(index), label };
    });
  const shift = (index: number) =>
    t("jobshop.shift", { shift: index + 1, from: index * length, to: (index + 1) * length });
  return (
    <div class="pair">
      <section class="card" aria-label={t("challenge.roster")}>
        <h2>{t("challenge.roster")}</h2>
        <p class="about">{t("challenge.roster.about")}</p>
        <Choice
          label={t("challenge.roster.shift")}
          value={String(period)}
          options={roster.map((_, index) => ({ value: String(index), label: shift(index) }))}
          onChange={(index) => setPeriod(Number(index))}
        />
        <div class="fields task-fields">
          {machines.map((machine, index) => {
            const present = workers.findIndex(({ name }) => String(name) === roster[period]?.[index]);
            return (
              <Choice
                key={machine}
                label={String(machine)}
                value={String(present)}
                options={options(index)}
                onChange={(other) => edit({ period, workers: [present, Number(other)] })}
              />
            );
          })}
        </div>
      </section>
      <SkillMap shop={shop} roster={roster} />
    </div>
  );
}
