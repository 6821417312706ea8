/** The instance's keys that are not lists, and that no knob sets. */
import { useId } from "preact/hooks";
import { say } from "../i18n";
import { Term } from "../ui/layout";
import type { DraftFault, Shape } from "../wasm/dandori";
import { Cell } from "./Cell";
import { columnsOf } from "./columns";
import { change, type Editor } from "./editor";
import { withText, withTidied } from "./sheet";
import { type Document, valueAt } from "./values";

export function General({ editor, shape, faults }: { editor: Editor; shape: Shape; faults: DraftFault[] }) {
  const { model, document } = editor;
  const id = useId();
  const { columns } = columnsOf(shape, {
    model,
    list: "",
    document,
    held: new Map(),
    isWanted: () => true,
    spare: 0,
  });
  return (
    <div class="fields">
      {columns.map((column) => {
        const own = [id, ...column.path].join("-");
        const fault = faults.find(({ path }) => column.path.every((step, at) => step === path[at]));
        const commit = (text: string) =>
          change(
            editor,
            (old) => withTidied(withText(old, column, text, old), column.path.slice(0, 1)) as Document,
          );
        return (
          <div key={own} class="field">
            <label for={own}>
              <Term about={column.about}>{column.titles.at(-1)}</Term>
            </label>
            <Cell
              {...{ model, column }}
              value={valueAt(document, column.path)}
              box={{ id: own }}
              isFaulty={fault !== undefined}
              onCommit={commit}
            />
            {fault && <small class="late">{say(fault.message)}</small>}
          </div>
        );
      })}
    </div>
  );
}
