import { computed, signal } from "@preact/signals";
import { useEffect, useRef, useState } from "preact/hooks";
import { say, t, term } from "../i18n";
import type { ModelViews } from "../models";
import { editDocument, typeText } from "../state/editing";
import { warn } from "../state/notices";
import { openFile, openLink } from "../state/opening";
import { ask, openQuestion, question } from "../state/questions";
import { description, faults, valid, work } from "../state/workspace";
import { Choice } from "../ui/controls";
import { useLoaded } from "../ui/hooks";
import type { Diagnostic, Reading } from "../wasm/dandori";
import { Generator } from "./Generator";
import { Picker } from "./Picker";

const loadEditor = () => import("../editor/Editor");
/** The editor is a large download, so the answer gets a start on it. */
const EDITOR_WAIT_MS = 120;
const editorWanted = signal(false);
const text = computed(() => work.value?.source.text ?? "");

export function InstancePanel({ views }: { views: ModelViews | undefined }) {
  const reading = valid.value?.reading;
  const chooser = useRef<HTMLInputElement>(null);
  const [generating, setGenerating] = useState(false);
  const chosen = (input: HTMLInputElement) => {
    const file = input.files?.[0];
    if (file) openFile(file).catch(warn);
    input.value = "";
  };
  return (
    <aside class="instance card">
      <Picker>
        <button type="button" onClick={() => chooser.current?.click()}>
          {t("instance.open")}
        </button>
        <button type="button" onClick={() => setGenerating(true)}>
          {t("instance.generate")}
        </button>
        <button type="button" onClick={() => (question.value = { about: "templates" })}>
          {t("instance.template")}
        </button>
      </Picker>
      <input ref={chooser} type="file" hidden onChange={(event) => chosen(event.currentTarget)} />
      {generating && <Generator onClose={() => setGenerating(false)} />}
      {reading && views && (
        <fieldset class="knobs fields" disabled={faults.value !== null}>
          <Objective reading={reading} />
          <views.Knobs reading={reading} />
        </fieldset>
      )}
      <Text />
    </aside>
  );
}

function Objective({ reading: { model, objective } }: { reading: Reading }) {
  const options =
    description.value?.objectives.map((value) => ({ value, label: term(model, "metric", value) })) ?? [];
  return options.length > 1 ? (
    <Choice
      label={t("instance.objective")}
      value={objective}
      options={options}
      onChange={(objective) => editDocument((document) => Object.assign(document, { objective }))}
    />
  ) : null;
}

function Text() {
  useEffect(() => {
    const timer = setTimeout(() => (editorWanted.value = true), EDITOR_WAIT_MS);
    return () => clearTimeout(timer);
  }, []);
  const Editor = useLoaded(editorWanted.value ? loadEditor : undefined)?.Editor;
  const [reveal, setReveal] = useState<{ offset: number }>();
  const read = valid.value;
  const errors = faults.value?.diagnostics;
  const found = errors ?? read?.reading.notes ?? [];
  const current = (faults.value?.text ?? read?.source.text) === text.value;
  const unclear = openQuestion();
  const entry = ({ message, place }: Diagnostic, index: number) => (
    <li key={index}>
      {place && (
        <button type="button" class="quiet" onClick={() => setReveal({ offset: place.from })}>
          {t("instance.place", { line: place.line })}
        </button>
      )}{" "}
      {say(message)}
    </li>
  );
  return (
    <>
      <p class="about">
        <strong>{t("instance.title")}.</strong> {t("instance.about")}
      </p>
      <div class="editor">
        {Editor && (
          <Editor
            text={text.value}
            diagnostics={current ? found : undefined}
            severity={errors ? "error" : "warning"}
            reveal={reveal}
            onChange={typeText}
            onLink={(link) => openLink(link).catch(warn)}
          />
        )}
      </div>
      {found.length > 0 && (
        <div class={errors ? "findings errors" : "findings"} role={errors ? "alert" : undefined}>
          <ul>{found.map(entry)}</ul>
        </div>
      )}
      {unclear && (
        <button type="button" class="primary" onClick={() => ask().catch(warn)}>
          {t(`instance.${unclear}`)}
        </button>
      )}
      {read && !errors && (
        <p class="about">
          {t("instance.readAs", { layout: term(read.reading.model, "layout", read.reading.layout) })}{" "}
          {read.reading.layout.endsWith("_table") && (
            <button type="button" class="quiet" onClick={() => ask("columns")}>
              {t("instance.columnsAgain")}
            </button>
          )}{" "}
          {read.reading.layout !== "toml" && read.reading.layout !== "json" && (
            <button type="button" class="quiet" onClick={() => editDocument(() => {})}>
              {t("instance.toToml")}
            </button>
          )}
        </p>
      )}
    </>
  );
}
