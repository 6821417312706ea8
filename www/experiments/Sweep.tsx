/** The form of a sweep. The comparison of the two genetic algorithms is one with its setting fixed. */

import { type Signal, signal } from "@preact/signals";
import { useEffect } from "preact/hooks";
import { Refusal } from "../engine/client";
import { lookUp, say, term } from "../i18n";
import { isOffered, MODELS } from "../models";
import { versionOf } from "../state/examples";
import { explain } from "../state/notices";
import { isOwn, savedWork } from "../state/storage";
import { titleOf } from "../state/titles";
import { descriptions } from "../state/workspace";
import { Choice, NumberBox, TextBox } from "../ui/controls";
import { Fold } from "../ui/layout";
import type { Description, Design, Source } from "../wasm/dandori";
import { Parameters, type Values } from "../workspace/Parameters";
import { Bench } from "./bench";
import { Conclusion } from "./Conclusion";
import { Controls } from "./Controls";
import { sweepNaming } from "./naming";
import { Spread } from "./Spread";
import type { Study } from "./studies";
import { settingsOf, useReading } from "./subject";
import { t } from "./words";

const [GENERATED, PASTED, OTHER_KEY] = ["generated", "pasted", "."];

interface Form {
  model: string;
  /** An example's or saved work's id, `GENERATED` or `PASTED`. The first example if it is none of these. */
  subject: string;
  pasted: string;
  options: Values;
  algorithm: string;
  parameters: Values;
  vary: string;
  key: string;
  /** Until the user types, the setting's own suggestions. */
  values: string | undefined;
  seeds: number;
  evaluations: number | undefined;
}

/** What belongs to one model, as it is before the user has chosen. */
const UNCHOSEN = { options: {}, algorithm: "auto", parameters: {}, vary: "", values: undefined };

/** A study that fixes what is varied, and leaves the instance to the user. */
interface Fixed {
  name: string;
  model: string;
  /** Whose parameters are offered. */
  algorithm: string;
  evaluations: number;
}

/** The sweep, or a study that has its form. What is typed and run outlasts a visit to another page. */
export function sweepOf(fixed?: Fixed): Study {
  const { name = "sweep", model = MODELS.at(-1)?.name ?? "", evaluations } = fixed ?? {};
  const bench = new Bench();
  const form = signal<Form>({ ...UNCHOSEN, model, subject: "", pasted: "", key: "", seeds: 10, evaluations });
  return { name, View: () => <Sweep {...{ name, fixed, bench, form }} /> };
}

function subjectsOf(model: Description): { value: string; label: string; source?: Source }[] {
  const own = savedWork.value.filter((saved) => saved.model === model.name && isOwn(saved));

  return [
    ...model.examples
      .filter(({ id }) => isOffered(model.name, id))
      .map((example) => ({
        value: example.id,
        label: lookUp(`example.${example.id}`) ?? example.id,
        source: { text: versionOf(example).text },
      })),
    ...own.map((saved) => ({
      value: saved.id,
      label: t("experiment.own", { title: titleOf(saved) }),
      source: saved.source,
    })),
    { value: GENERATED, label: t("experiment.generated") },
    { value: PASTED, label: t("experiment.pasted") },
  ];
}

function located(error: unknown): string {
  const first = error instanceof Refusal ? error.diagnostics[0] : undefined;
  return first?.place
    ? `${t("instance.place", { line: first.place.line })} ${say(first.message)}`
    : explain(error);
}

function Sweep({
  name,
  fixed,
  bench,
  form,
}: {
  name: string;
  fixed?: Fixed;
  bench: Bench;
  form: Signal<Form>;
}) {
  const now = form.value;
  const change = (more: Partial<Form>) => {
    form.value = { ...form.value, ...more };
  };
  const describe = (wanted: string | undefined) => descriptions.value.find((model) => model.name === wanted);
  const chosen = describe(now.model) as Description;
  const subjects = subjectsOf(chosen);
  const subject = subjects.find(({ value }) => value === now.subject) ?? subjects[0];
  const generated = now.subject === GENERATED;
  const found = useReading(
    now.subject === PASTED && now.pasted.trim() ? { text: now.pasted } : subject?.source,
  );
  const valid = found && "reading" in found ? found : undefined;
  // Pasted text may be of any model.
  const model = (!fixed && describe(valid?.reading.model)) || chosen;

  const wanted = fixed?.algorithm ?? now.algorithm;
  const algorithm = model.algorithms.find((known) => known.name === wanted)?.name ?? "auto";
  const settings = settingsOf(model, algorithm, valid?.reading);
  const setting =
    now.vary === OTHER_KEY ? undefined : (settings.find((known) => known.name === now.vary) ?? settings[0]);
  const vary = fixed ? "" : (setting?.name ?? now.key.trim());
  const values = now.values ?? setting?.values.join(", ") ?? "";
  const free = (model.algorithms.find((known) => known.name === algorithm)?.parameters ?? []).filter(
    (parameter) => vary !== "algorithm" && parameter.name !== vary,
  );
  const parameters = Object.entries(now.parameters).filter(([key]) =>
    free.some((known) => known.name === key),
  );
  const design: Design = {
    name,
    seeds: now.seeds,
    ...(generated ? { generate: model.name, options: now.options } : { source: valid?.source }),
    settings: {
      parameters: Object.fromEntries(parameters),
      evaluations: now.evaluations,
      ...(!fixed && { algorithm }),
    },
    ...(!fixed && { vary, values: values.normalize("NFKC") }),
  };
  const ignoresSeeds = !generated && model.algorithms.every(({ stop }) => stop === "itself");
  // A study has a question to answer as it opens. A sweep waits to be told one.
  const opensItself =
    fixed && valid && now.subject === "" && bench.phase.value === "idle" && !bench.failure.value;
  useEffect(() => void (opensItself && bench.run(design)), [opensItself]);
  const naming = sweepNaming(bench.results.value?.findings.model ?? model.name);

  return (
    <>
      <Conclusion {...{ bench, naming }} />
      <div class="card">
        {fixed && (
          <p>
            <strong>{t("experiment.paper")}</strong> {lookUp(`experiment.${name}.paper`)}
          </p>
        )}
        <div class="fields wide">
          {!fixed && (
            <Choice
              label={t("experiment.model")}
              value={model.name}
              options={descriptions.value.map(({ name }) => ({
                value: name,
                label: term(name, "model", "name"),
              }))}
              onChange={(model) => change({ ...UNCHOSEN, model, subject: generated ? GENERATED : "" })}
            />
          )}
          <Choice
            label={t("instance.title")}
            about={ignoresSeeds ? t("experiment.noChance") : undefined}
            value={subject?.value ?? ""}
            options={subjects}
            onChange={(subject) =>
              change({ subject, ...(vary !== "algorithm" && { vary: "", values: undefined }) })
            }
          />
          {!fixed && (
            <>
              <Choice
                label={t("experiment.vary")}
                value={setting?.name ?? OTHER_KEY}
                options={[
                  ...settings.map(({ name, label }) => ({ value: name, label })),
                  { value: OTHER_KEY, label: t("experiment.otherKey") },
                ]}
                onChange={(vary) => change({ vary, values: undefined })}
              />
              {!setting && (
                <TextBox
                  label={t("experiment.key")}
                  about={t("experiment.key.about")}
                  autocapitalize="off"
                  value={now.key}
                  onInput={(key) => change({ key })}
                />
              )}
              <TextBox
                label={t("experiment.values")}
                about={t("experiment.values.about")}
                autocapitalize="off"
                value={values}
                onInput={(values) => change({ values })}
              />
              {vary !== "algorithm" && (
                <Choice
                  label={t("run.algorithm")}
                  value={algorithm}
                  options={model.algorithms.map(({ name }) => ({
                    value: name,
                    label: term(model.name, "algorithm", name),
                  }))}
                  onChange={(algorithm) => change({ algorithm })}
                />
              )}
            </>
          )}
          <NumberBox
            label={t("experiment.seeds")}
            about={t("experiment.seeds.about")}
            min={1}
            max={1000}
            value={now.seeds}
            onChange={(seeds = 1) => change({ seeds })}
          />
          {vary !== "evaluations" && (
            <NumberBox
              label={t("run.evaluations")}
              about={lookUp(`experiment.${name}.evaluations`)}
              min={1}
              max={1e12}
              value={now.evaluations}
              onChange={(evaluations) => change({ evaluations })}
            />
          )}
        </div>
        {now.subject === PASTED && (
          <textarea
            aria-label={t("experiment.pasted")}
            placeholder={t("experiment.pasted.about")}
            rows={6}
            spellcheck={false}
            value={now.pasted}
            onInput={(event) => change({ pasted: event.currentTarget.value })}
          />
        )}
        {found && "error" in found && (
          <p role="alert" class="refusal">
            {located(found.error)}
          </p>
        )}
        {(generated || free.length > 0) && (
          <Fold title={t("generator.more")}>
            {() => (
              <div class="fields">
                <Parameters
                  model={model.name}
                  declared={free}
                  values={now.parameters}
                  onChange={(parameters) => change({ parameters })}
                />
                <Parameters
                  model={model.name}
                  declared={model.generator.filter(
                    (option) =>
                      generated &&
                      ![{ name: "seed" }, { name: "names" }, { name: vary }, ...free].some(
                        ({ name }) => name === option.name,
                      ),
                  )}
                  values={now.options}
                  onChange={(options) => change({ options })}
                />
              </div>
            )}
          </Fold>
        )}
        <Controls bench={bench} design={generated || valid ? design : null} />
      </div>
      {bench.results.value && <Spread results={bench.results.value} naming={naming} />}
    </>
  );
}
