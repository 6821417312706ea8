import { useId } from "preact/hooks";
import { showTime } from "../../charts/time";
import { t } from "../../i18n";
import { editSource } from "../../state/editing";
import { shown } from "../../state/workspace";
import { Slider } from "../../ui/controls";
import type { Reading } from "../../wasm/dandori";
import type { RiceLineEntry } from "../../wasm/declarations";
import { edge } from "./edge";
import { duration } from "./words";

const setLine = (change: RiceLineEntry) =>
  edge.edit((document) => {
    document.line = { ...document.line, ...change };
  });

export function Knobs({ reading }: { reading: Reading }) {
  const { line } = edge.documentOf(reading);
  const answer = shown.value?.answer;
  const details = answer?.frame ? edge.detailsOf(answer) : undefined;
  const [potSeconds, lead] = [line?.pot_seconds ?? details?.pot_seconds ?? 40, line?.lead_seconds ?? 0];
  const start = shown.value?.answer.frame?.clock ?? null;
  return (
    <>
      <Start start={start} isTable={reading.layout === "rice_table"} />
      <Slider
        label={t("rice.potSeconds")}
        min={Math.min(10, potSeconds)}
        max={Math.max(90, potSeconds)}
        value={potSeconds}
        show={(seconds) => t("rice.seconds", { seconds })}
        onChange={(pot_seconds) => setLine({ pot_seconds })}
      />
      <Slider
        label={t("rice.lead")}
        min={0}
        max={Math.max(7200, lead)}
        step={60}
        value={lead}
        show={(seconds) => (seconds > 0 ? duration(seconds) : t("rice.lead.none"))}
        onChange={(seconds) => setLine({ lead_seconds: seconds || undefined })}
      />
    </>
  );
}

/** The paper's table has no start, so there the start stands beside the text instead of in it. */
function Start({ start, isTable }: { start: number | null; isTable: boolean }) {
  const id = useId();
  const value = start === null ? "" : showTime({ clock: 0 }, start);
  const set = (start: string) =>
    isTable ? editSource(async ({ source }) => ({ ...source, start })) : edge.set({ start });
  return (
    <div class="field">
      <label for={id}>{t("rice.start")}</label>
      <input
        id={id}
        key={value}
        type="text"
        required
        placeholder="05:00"
        pattern="([01]?\d|2[0-3]):[0-5]\d(:[0-5]\d)?"
        defaultValue={value}
        onChange={({ currentTarget }) => currentTarget.reportValidity() && set(currentTarget.value)}
      />
    </div>
  );
}
