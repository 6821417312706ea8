/** Beside a grid: adding a row or a column, and what can be done to the chosen row. */
import { term } from "../i18n";
import { notify } from "../state/notices";
import type { Offer } from "./columns";
import { type Editor, rearrange } from "./editor";
import type { Sheet } from "./sheet";
import { asKind } from "./values";
import { t } from "./words";

interface AddingProps {
  editor: Editor;
  sheet: Sheet;
  offers: Offer[];
  onAdded: () => void;
  onColumn: (id: string) => void;
}

export function AddingTools({ editor, sheet, offers, onAdded, onColumn }: AddingProps) {
  const add = () => {
    rearrange(editor, sheet, (rows) => [...rows, undefined]);
    onAdded();
  };
  return (
    <>
      <button type="button" onClick={add}>
        {term(editor.model, "add", sheet.key.name)}
      </button>
      {offers.length > 0 && (
        <select
          aria-label={t("grid.addColumn")}
          value=""
          onChange={(event) => onColumn(event.currentTarget.value)}
        >
          <option value="">{t("grid.addColumn")}</option>
          {offers.map(({ id, title }) => (
            <option key={id} value={id}>
              {title}
            </option>
          ))}
        </select>
      )}
    </>
  );
}

interface RowProps {
  editor: Editor;
  sheet: Sheet;
  count: number;
  at: number;
  name: string;
  move: (by: number, focus: boolean) => void;
  onAdded: (row: number) => void;
}

export function RowTools({ editor, sheet, count, at, name, move, onAdded }: RowProps) {
  const copy = () => {
    rearrange(editor, sheet, (rows) => [...rows.slice(0, at + 1), { copy: at }, ...rows.slice(at + 1)]);
    onAdded(at + 1);
  };
  const remove = () => {
    const dropped = rearrange(editor, sheet, (rows) => rows.toSpliced(at, 1));
    if (dropped > 0) notify({ text: t("grid.dropped", { name, dropped }) });
  };
  const tool = (face: string, label: string, run: () => void, disabled = false) => (
    <button type="button" aria-label={label} title={label} disabled={disabled} onClick={run}>
      {face}
    </button>
  );
  const isNeeded = count === 1 && asKind(sheet.key.shape, "list")?.filled;
  return (
    <div class="tools of-row">
      <span>{name}</span>
      {tool("↑", t("grid.up", { name }), () => move(-1, false), at === 0)}
      {tool("↓", t("grid.down", { name }), () => move(1, false), at === count - 1)}
      {tool(t("grid.copy", { name: "" }), t("grid.copy", { name }), copy)}
      {tool(t("grid.remove", { name: "" }), t("grid.remove", { name }), remove, isNeeded)}
    </div>
  );
}
