import { useState } from "preact/hooks";
import { warn } from "../state/notices";
import { openPart } from "../state/opening";
import { leavePage } from "../state/route";
import { Choice } from "../ui/controls";
import type { Part } from "../wasm/dandori";
import { t } from "./words";

const SHOWN_LINES = 10;

/** Which of a file's instances, or of a workbook's sheets, to open. */
export function Parts({
  parts,
  isWorkbook,
  close,
}: {
  parts: Part[];
  isWorkbook: boolean;
  close: () => void;
}) {
  const [index, setIndex] = useState("0");
  const part = parts[Number(index)];
  const open = (event: Event) => {
    event.preventDefault();
    close();
    if (part) leavePage(() => openPart(part, isWorkbook)).catch(warn);
  };
  const lines = part?.text
    .slice(0, 4000)
    .split("\n")
    .filter((line) => /[\p{L}\d]/u.test(line));
  return (
    <form class="stack" onSubmit={open}>
      <Choice
        label={t(isWorkbook ? "parts.sheets" : "parts.instances", { count: parts.length })}
        value={index}
        options={parts.map(({ name }, index) => ({ value: String(index), label: name }))}
        onChange={setIndex}
      />
      <pre class="excerpt">{lines?.slice(0, SHOWN_LINES).join("\n")}</pre>
      <div class="row">
        <button type="submit" class="primary">
          {t("question.open")}
        </button>
      </div>
    </form>
  );
}
