/** Every quick algorithm against every measure, with the best marked. */
import { useRef } from "preact/hooks";
import { Client } from "../engine/client";
import { about, algorithmName, number, say, t, term } from "../i18n";
import { phase } from "../state/solving";
import { chooseAlgorithm } from "../state/stepping";
import { description, type Shown } from "../state/workspace";
import { useLatest } from "../ui/hooks";
import { Figure, Table, Term } from "../ui/layout";
import type { Algorithm, ComparedRun, Source } from "../wasm/dandori";
import type { Values } from "./Parameters";

/** On a very large instance, a rule that takes longer is left out. */
const SECONDS_EACH = 1;
const FEW_ROWS = 300;

/** A worker of its own, so that reading and stepping never wait for it. */
const client = new Client();

/** The rules run under each option of their first choice, such as a generation scheme. */
function variantsOf(rule: Algorithm | undefined): { option: string; parameters: Values }[] {
  const choice = rule?.parameters.find(({ range }) => range.kind === "choice");
  if (choice?.range.kind !== "choice") return [{ option: "", parameters: {} }];
  return choice.range.options.map((option) => ({ option, parameters: { [choice.name]: option } }));
}

function show(algorithm: string, parameters?: Values): void {
  chooseAlgorithm(algorithm, parameters);
  scrollTo({ top: 0 });
}

/** `leading` are the measures that come first after the goal. */
export function Rules({
  shown: { source, reading, answer },
  leading = [],
}: {
  shown: Shown;
  leading?: string[];
}) {
  const { model, goals } = reading;
  const rules =
    description.value?.algorithms.filter(({ name, quick }) => quick && reading.algorithms.includes(name)) ??
    [];
  const variants = variantsOf(rules[0]);
  const settings = rules.flatMap(({ name }) =>
    variants.map(({ parameters }) => ({ algorithm: name, parameters, time_limit: SECONDS_EACH })),
  );
  // Where the rules take real time, they would take it from a search against the clock.
  const begun = useRef<Source | undefined>(undefined);
  if (phase.value !== "running" || answer.outcome.schedule.length <= FEW_ROWS) begun.current = source;
  const found = useLatest(source, begun.current === source ? model : null, () =>
    client.call("compare", source, settings),
  );

  const differing = [...new Set([...leading, ...(found?.measures ?? [])])].filter(
    (key) => !goals.includes(key) && found?.runs.some(({ best }) => best.includes(key)),
  );
  const figure = (run: ComparedRun | undefined, measure: string) => {
    const value = run?.metrics[measure];
    if (!run) return "…";
    if (value === undefined) return <Term about={say(run.headline)}>–</Term>;
    return run.best.includes(measure) ? <strong class="best">★&nbsp;{number(value)}</strong> : number(value);
  };
  const columnsOf = (measure: string) =>
    variants.map(({ option, parameters }, variant) => ({
      title: (
        <>
          <Term about={about(model, "metric", measure)}>{term(model, "metric", measure)}</Term>
          {option && <small>{term(model, "option", option)}</small>}
        </>
      ),
      numeric: true,
      cell: ({ name }: Algorithm, row: number) => {
        const run = found?.runs[row * variants.length + variant];
        const value = run?.metrics[measure];
        if (!option || measure !== goals[0] || value === undefined) return figure(run, measure);
        const label = t("rules.show", {
          value,
          rule: term(model, "algorithm", name),
          option: term(model, "option", option),
        });
        return (
          <button type="button" class="quiet" aria-label={label} onClick={() => show(name, parameters)}>
            {figure(run, measure)}
          </button>
        );
      },
    }));
  const nameOf = ({ name }: Algorithm) => (
    <button type="button" class="quiet" title={about(model, "algorithm", name)} onClick={() => show(name)}>
      {algorithmName(model, name)}
    </button>
  );
  return (
    <Figure title={t("rules.title")} about={t("rules.about")}>
      <div class="rules" aria-busy={!found}>
        <Table
          label={t("rules.title")}
          rows={rules}
          columns={[{ title: t("rules.rule"), cell: nameOf }, ...[...goals, ...differing].flatMap(columnsOf)]}
        />
      </div>
    </Figure>
  );
}
