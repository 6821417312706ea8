/** The controls for one rule set. */

import { useState } from "preact/hooks";
import { about, t, term } from "../../i18n";
import { update, work } from "../../state/workspace";
import { Choice, NumberBox } from "../../ui/controls";
import type { KitchenRules, Reading } from "../../wasm/dandori";
import { edge } from "./edge";
import { DISPATCH, isUniform, MOST_Q, RESTRICTION, rulesInForce, START, writtenRules } from "./rules";

const BY_TYPE = "by_type";
const PAIR_TYPES = [1, 2, 3] as const;

/** Writes rules into the text. Any that the run bar or a link had overridden go there too, so it is the one truth again. */
export function setRules(reading: Reading, change: Partial<KitchenRules>): Promise<void> {
  const rules = { ...rulesInForce(reading, work.peek()?.settings), ...change };
  const written = writtenRules(reading);
  const changed = (Object.keys(rules) as (keyof KitchenRules)[]).filter(
    (key) => key in change || String(rules[key]) !== String(written[key]),
  );
  const values = { ...rules, start: isUniform(rules.start) ? rules.start[0] : rules.start };
  update({ settings: {} });
  return edge.edit((document) => {
    document.rules = { ...document.rules, ...Object.fromEntries(changed.map((key) => [key, values[key]])) };
  });
}

const options = (kind: string, values: readonly string[]) =>
  values.map((value) => ({ value, label: term("kitchen", kind, value) }));

export function RuleFields({
  rules,
  onChange,
}: {
  rules: KitchenRules;
  onChange: (change: Partial<KitchenRules>) => void;
}) {
  const { dispatch, start, restriction, q } = rules;
  const [wantsTypes, setWantsTypes] = useState(false);
  const startChoice = wantsTypes || !isUniform(start) ? BY_TYPE : (start[0] ?? "");
  const chooseStart = (rule: string) => {
    setWantsTypes(rule === BY_TYPE);
    if (rule !== BY_TYPE) onChange({ start: [rule, rule, rule] });
  };
  return (
    <>
      <Choice
        label={t("kitchen.parameter.dispatch")}
        about={about("kitchen", "algorithm", dispatch)}
        value={dispatch}
        options={options("algorithm", DISPATCH)}
        onChange={(dispatch) => onChange({ dispatch })}
      />
      <Choice
        label={t("kitchen.parameter.start")}
        about={about("kitchen", "option", startChoice)}
        value={startChoice}
        options={options("option", [...START, BY_TYPE])}
        onChange={chooseStart}
      />
      {startChoice === BY_TYPE &&
        PAIR_TYPES.map((type) => (
          <Choice
            key={type}
            label={t("kitchen.pairType", { type })}
            about={t(`kitchen.pairType.${type}`)}
            value={start[type - 1] ?? ""}
            options={options("option", START)}
            onChange={(rule) => onChange({ start: start.with(type - 1, rule) })}
          />
        ))}
      <Choice
        label={t("kitchen.parameter.restriction")}
        about={about("kitchen", "option", restriction)}
        value={restriction}
        options={options("option", RESTRICTION)}
        onChange={(restriction) => onChange({ restriction })}
      />
      {restriction !== "i" && (
        <NumberBox
          label={t("kitchen.parameter.q")}
          min={0}
          max={MOST_Q}
          value={q}
          onChange={(q) => q !== undefined && onChange({ q })}
        />
      )}
    </>
  );
}
