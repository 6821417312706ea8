/** A grid for each list of the open instance, and its other keys. */
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import { term } from "../i18n";
import { pressRow } from "../state/panes";
import { faults, shown } from "../state/workspace";
import type { Row } from "../wasm/dandori";
import { SCHEMAS } from "../wasm/declarations";
import { documentOnShow, editorOf, rearrange } from "./editor";
import { General } from "./General";
import { Grid } from "./Grid";
import type { Lists } from "./lists";
import { namesOfEntry } from "./names";
import { type Sheet, sheetsOf } from "./sheet";
import { entriesOf, keysOf, valueAt } from "./values";
import { t } from "./words";
import "./grid.css";

export function Grids({ model, lists }: { model: string; lists: Lists }) {
  const schema = SCHEMAS[model];
  const current = documentOnShow.value?.model === model ? documentOnShow.value : undefined;
  // While the text is half typed, the last document stays in view, out of reach.
  const last = useRef(current);
  last.current = current ?? last.current;
  const document = last.current;
  const editor = useMemo(() => document && editorOf(model, lists, document), [document]);
  const sheets = useMemo(() => (schema ? sheetsOf(schema, lists.blank({})) : []), []);
  const [opened, setOpened] = useState<Sheet[]>([]);
  const [wantsGeneral, setWantsGeneral] = useState(false);
  useEffect(() => {
    const lead = (event: Event) => {
      const [bar, answer, first = ""] = [
        (event as CustomEvent<Row>).detail,
        shown.peek(),
        sheets[0]?.key.name,
      ];
      const names = entriesOf(last.current?.[first]).map((entry) => namesOfEntry(entry)[0]);
      const [list, row] = (answer && lists.rowOf?.(bar, answer)) ?? [first, names.indexOf(bar.item)];
      const entry = valueAt(last.current, [list, row]);
      if (entry) pressRow(list, row, namesOfEntry(entry)[0] ?? t("grid.row", { number: row + 1 }));
    };
    addEventListener("rowpress", lead);
    return () => removeEventListener("rowpress", lead);
  }, []);
  if (!editor || !schema) return null;

  const found = (current && faults.value?.draft?.faults) || [];
  const faultsIn = (name: string) => found.filter(({ path }) => path[0] === name);
  const isShown = (sheet: Sheet) =>
    sheet.key.required || editor.document[sheet.key.name] !== undefined || opened.includes(sheet);
  const start = (sheet: Sheet) => {
    if (sheet.isMatrix) setOpened([...opened, sheet]);
    else rearrange(editor, sheet, () => [undefined]);
  };
  const others = keysOf(schema).filter(({ name }) => !sheets.some(({ key }) => key.name === name));
  const isElsewhere = (name: string) =>
    ["model", "format", "objective", ...(lists.onKnobs ?? [])].includes(name);
  const general = others.filter(({ name }) => !isElsewhere(name) || faultsIn(name).length > 0);
  const isGeneralOpen = wantsGeneral || general.some(({ name }) => faultsIn(name).length > 0);
  return (
    <div class="grids" inert={!current}>
      {sheets.filter(isShown).map((sheet) => (
        <Grid key={sheet.key.name} editor={editor} sheet={sheet} faults={faultsIn(sheet.key.name)} />
      ))}
      <div class="tools">
        {sheets
          .filter((sheet) => !isShown(sheet))
          .map((sheet) => (
            <button key={sheet.key.name} type="button" onClick={() => start(sheet)}>
              {term(model, "add", sheet.key.name)}
            </button>
          ))}
        <button type="button" aria-expanded={isGeneralOpen} onClick={() => setWantsGeneral(!isGeneralOpen)}>
          {t("grid.general")}
        </button>
      </div>
      {isGeneralOpen && (
        <General editor={editor} shape={{ kind: "record", name: "", keys: general }} faults={found} />
      )}
    </div>
  );
}
