import { useEffect, useState } from "preact/hooks";
import { desk } from "../engine/client";
import { about, term } from "../i18n";
import { replaceText } from "../state/editing";
import { warn } from "../state/notices";
import { modelName } from "../state/workspace";
import { Choice, NumberBox } from "../ui/controls";
import type { Outline, OutlineColumn, TableKind } from "../wasm/dandori";
import { useKinds } from "./kinds";
import { t } from "./words";

interface Props {
  text: string;
  close: () => void;
}

/** The engine's guess, unless a kind of the open model knows as many of the headings, and one of the two lacks some. */
function likeliest(kinds: TableKind[], { layout, columns }: Outline): TableKind | undefined {
  const known = (kind: TableKind) => columns.filter(({ guesses }) => guesses[kinds.indexOf(kind)]).length;
  const guess = kinds.find((kind) => kind.layout === layout);
  const own = kinds.filter(({ model }) => model === modelName.value);
  const has = (kind: TableKind, name: string) =>
    columns.some(({ guesses }) => guesses[kinds.indexOf(kind)] === name);
  const isWhole = (kind: TableKind) => kind.needed.every((any) => any.some((name) => has(kind, name)));
  if (guess && own.includes(guess)) return guess;
  const rivals = (kind: TableKind) =>
    !guess || (known(kind) >= known(guess) && !(isWhole(kind) && isWhole(guess)));
  return own.find(rivals) ?? guess;
}

/** Asks what kind of table a text is and which column is which, and writes the answer into its headings. */
export function Columns({ text, close }: Props) {
  const kinds = useKinds();
  const [outline, setOutline] = useState<Outline | null>();
  const [chosen, setChosen] = useState<string>();
  useEffect(() => void desk.call("outlineTable", text).then(setOutline, warn), [text]);
  const kind = kinds.find(({ layout }) => layout === chosen) ?? (outline && likeliest(kinds, outline));
  if (!outline || !kind) return outline === null ? <p>{t("columns.none")}</p> : null;
  const option = ({ model, layout }: TableKind) => ({
    value: layout,
    label: t("columns.option", {
      model: term(model, "model", "name"),
      rows: about(model, "layout", layout) ?? "",
    }),
  });
  return (
    <div class="stack">
      <Choice
        label={t("columns.kind")}
        value={kind.layout}
        options={kinds.map(option)}
        onChange={setChosen}
      />
      <Form key={kind.layout} {...{ text, close, outline, kind }} guess={kinds.indexOf(kind)} />
    </div>
  );
}

function Form({
  text,
  close,
  outline,
  kind,
  guess,
}: Props & { outline: Outline; kind: TableKind; guess: number }) {
  const guessed = ({ guesses }: OutlineColumn) => kind.columns.find((name) => name === guesses[guess]) ?? "";
  const [names, setNames] = useState(outline.columns.map(guessed));
  const [values, setValues] = useState<Record<string, number | undefined>>({});
  const word = (name: string) => term(kind.model, "column", name);
  const isSingle = (name: string) => name !== "" && !kind.repeating.includes(name);
  const missing = kind.needed.filter((any) => !any.some((name) => names.includes(name)));
  const twice = names.find((name, index) => isSingle(name) && names.indexOf(name) !== index);
  // A column that is given a name takes it from any other that had it.
  const choose = (at: number, name: string) =>
    setNames(
      names.map((other, index) => (index === at ? name : other === name && isSingle(name) ? "" : other)),
    );

  const submit = async (event: Event) => {
    event.preventDefault();
    const columns = outline.columns.flatMap(({ place }, index): [number, string][] =>
      names[index] ? [[place, names[index]]] : [],
    );
    const settings = Object.entries(values).filter(
      (entry): entry is [string, number] => entry[1] !== undefined,
    );
    close();
    await desk
      .call("headTable", text, { layout: kind.layout, columns, settings })
      .then(replaceText)
      .catch(warn);
  };
  const options = [
    { value: "", label: t("columns.unused") },
    ...kind.columns.map((value) => ({ value, label: word(value) })),
  ];
  const column = ({ place, heading, samples }: OutlineColumn, index: number) => (
    <Choice
      key={place}
      label={heading || t("columns.unheaded", { number: index + 1 })}
      about={samples.join(" · ")}
      value={names[index] ?? ""}
      options={options}
      onChange={(name) => choose(index, name)}
    />
  );
  const setting = (name: string) => (
    <NumberBox
      key={name}
      label={word(name)}
      min={0}
      max={1e9}
      value={values[name]}
      onChange={(value) => setValues({ ...values, [name]: value })}
    />
  );
  const settings = kind.settings.filter((name) => !outline.settings.includes(name));
  return (
    <form class="stack" onSubmit={submit}>
      <div class="fields columns">{outline.columns.map(column)}</div>
      {settings.length > 0 && (
        <>
          <h3>{t("columns.settings")}</h3>
          <div class="fields">{settings.map(setting)}</div>
        </>
      )}
      <p class={missing.length > 0 || twice ? "late" : "about"} aria-live="polite">
        {missing.length > 0
          ? t("columns.missing", { columns: missing.map(([name = ""]) => word(name)).join(", ") })
          : twice
            ? t("columns.twice", { column: word(twice) })
            : t("columns.ready")}
      </p>
      <div class="row">
        <button type="submit" class="primary" disabled={missing.length > 0 || twice !== undefined}>
          {t("columns.use")}
        </button>
      </div>
    </form>
  );
}
