import { useState } from "preact/hooks";
import { desk } from "../engine/client";
import { t, term } from "../i18n";
import type { ModelViews } from "../models";
import { warn } from "../state/notices";
import { shown, valid, work } from "../state/workspace";
import { download } from "../ui/download";
import { Dialog } from "../ui/layout";
import type { Export } from "../wasm/dandori";

export function Downloads({ views }: { views: ModelViews | undefined }) {
  const [open, setOpen] = useState(false);
  return (
    <>
      <button type="button" onClick={() => setOpen(true)}>
        {t("download.title")}
      </button>
      {open && (
        <Dialog title={t("download.title")} onClose={() => setOpen(false)}>
          <div class="row">
            {files(views).map(({ label, name, content }) => (
              <button
                key={name}
                type="button"
                onClick={() => content().then((text) => download(name, text), warn)}
              >
                {label}
              </button>
            ))}
          </div>
        </Dialog>
      )}
    </>
  );
}

function files(views: ModelViews | undefined) {
  const { model = "", source } = work.value ?? {};
  const layout = valid.value?.reading.layout;
  const file = (label: string, ending: string, content: () => Promise<string | Blob>) => ({
    label,
    name: model + ending,
    content,
  });
  const ending = layout === "toml" || layout === "json" ? layout : "txt";
  const found = [file(t("download.instance"), `.${ending}`, async () => source?.text ?? "")];
  const solved = shown.value;
  if (!solved) return found;
  found.push(
    file(
      t("download.json"),
      "-result.json",
      async () => `${JSON.stringify(solved.answer.outcome, null, 2)}\n`,
    ),
  );
  if (!solved.answer.frame) return found;
  const exported = (kind: Export) => () => desk.call("export", solved.source, solved.answer.packed, kind);
  const csv = (table: string) =>
    file(
      t("download.csv", { table: term(model, "table", table) }),
      `-${table}.csv`,
      exported({ csv: table }),
    );
  const tables = ["schedule", "metrics", ...(views?.tables?.(solved) ?? [])];
  return [
    ...found,
    file(t("download.svg"), "-gantt.svg", exported("svg")),
    file(t("download.png"), "-gantt.png", async () =>
      (await import("../ui/picture")).toPng(await exported("svg")()),
    ),
    ...tables.map(csv),
  ];
}
